"""A glued or cast joint across a member of segments: 7.10, and the first row of Table 23."""

from functools import partial

from gostcalc.codes.gost59622.joints import joint_stresses
from gostcalc.codes.gost59622.materials import concrete
from gostcalc.drawing.joint import draw_joint, webs
from gostcalc.mechanics.properties import properties
from gostcalc.member import Reinforced
from gostcalc.member.fields import Area, Part, key
from gostcalc.member.zones import within
from gostcalc.sheet import Sheet, Text, Words, _, check, formula


class ShearKeys(Part):
    area: Area = key("Area across which the keys or ledges would shear off")


class Jointed(Reinforced):
    shear_keys: ShearKeys | None = key("Shear keys", None)


@formula(clause="7.10.1")
def Q_j(Q: float, gamma_j: float, Q_j_p: float) -> float:
    return abs(Q - gamma_j * Q_j_p)


@formula(clause="7.10.1")
def N_alpha(sigma_j_top: float, sigma_j_bottom: float, b: float, h: float, N_j_ducts: float) -> float:
    return (sigma_j_top + sigma_j_bottom) / 2 * b * h - N_j_ducts


@formula(clause="5.7")
def N_j_ducts(sigma_j_top: float, sigma_j_bottom: float, A_j_ducts: float) -> float:
    return max(sigma_j_top, sigma_j_bottom) * A_j_ducts


@formula()
def x_j(h: float, sigma_j_top: float, sigma_j_bottom: float) -> float:
    return h * max(sigma_j_top, sigma_j_bottom) / abs(sigma_j_top - sigma_j_bottom)


@formula(
    clause="7.10.1",
    symbol="N_alpha",
    reading=_("The compressed part of the elastic diagram counts, but no more than the whole force across the joint."),
)
def N_alpha_of_open_joint(
    sigma_j_top: float, sigma_j_bottom: float, b: float, x_j: float, N_j_ducts: float, N_j: float
) -> float:
    return min(max(sigma_j_top, sigma_j_bottom) / 2 * b * x_j - N_j_ducts, N_j)


@formula(clause="6.1.7")
def R_b_cut(m_b6_sh: float, k_cut: float, R_b: float, m_b6: float) -> float:
    return m_b6_sh * k_cut * R_b / m_b6


@formula(
    clause="7.10.1",
    reading=_("The text gives no capacity of keys; it is taken as $R_{b,cut}$ on the area that would shear off."),
)
def Q_keys(R_b_cut: float, A_keys: float, Q_j: float) -> float:
    return min(0.7 * R_b_cut * A_keys, 0.5 * Q_j)


@formula("69", clause="7.10.1")
def holds_by_friction(Q_j: float, m_sh: float, N_alpha: float, Q_keys: float) -> bool:
    return Q_j <= 0.45 * m_sh * N_alpha + Q_keys


@formula(clause="7.10.1")
def is_pressed_together(N_j: float) -> bool:
    return N_j > 0


@formula(clause="7.10.3", unit="MPa")
def no_tension(sigma_j_least: float, M_j: float, y_j_face: float, I_b: float, N_j: float, A_b: float) -> bool:
    return abs(M_j) * y_j_face / I_b + sigma_j_least <= N_j / A_b


def _joint_factor(sheet: Sheet, member: Jointed) -> None:
    joint = member.concrete.joint
    assert joint
    m_sh = {"glued": 1.2, "cast": 1.0, "wet-glue": 0.45 if joint.ribbed else 0.25}[joint.kind]
    sheet.given(_("clause 7.10.2, {kind}", kind=Text(joint.kind)), m_sh=m_sh)
    if not member.shear_keys:
        sheet.omit(Q_keys=0)
        return
    sheet.need(concrete.strength, member)
    sheet.need(concrete.shear_factor, member)
    sheet.given(A_keys=member.shear_keys.area)
    sheet.given(_("clause {n}", n="6.1.7"), k_cut=0.05 if concrete.is_plain(member) else 0.1)
    sheet.compute(R_b_cut)


def _ducts_in_webs(sheet: Sheet, member: Jointed) -> None:
    ducts = [duct[::-1] for duct in joint_stresses.open_ducts(member)]
    if area := sum(properties(within(ducts, web)).area for web in webs(member)):
        sheet.given(A_j_ducts=area)
    else:
        sheet.omit(N_j_ducts=0)


def _working_force(sheet: Sheet) -> None:
    """N_α, on the web continued through both flanges."""
    sheet.insist(is_pressed_together, _("Nothing presses the segments together."), then=_("friction can act"))
    if "A_j_ducts" in sheet:
        sheet.compute(N_j_ducts)
    if sheet.decide(
        joint_stresses.stays_closed, _("the whole joint is compressed"), _("a part of the joint is stretched")
    ):
        sheet.compute(N_alpha)
    else:
        sheet.compute(x_j, N_alpha_of_open_joint)


@check("joint_shear", clause="7.10.1")
def joint_shear(sheet: Sheet, member: Jointed) -> None:
    """Shear across the joint."""
    if member.forces.design.Q is None:
        sheet.skip(_("{key} is not given", key="forces.design.Q"))
    sheet.need(joint_stresses.design_forces, member)
    sheet.given(Q=member.forces.design.Q)
    cases, diagrams = joint_stresses.cases(sheet, member), []
    _joint_factor(sheet, member)
    _ducts_in_webs(sheet, member)
    for case, name in cases.items():
        if name:
            sheet.heading(name)
        sheet.need(joint_stresses.under_design_forces, member, case)
        with sheet.index(case):
            _working_force(sheet)
            sheet.compute(Q_j, *([Q_keys] if member.shear_keys else []))
            sheet.require(holds_by_friction, caption=name or _("Shear across the joint"))
            diagrams.append([sheet.value(each) for each in ("sigma_j_top", "sigma_j_bottom", "N_alpha")])
    paint = partial(draw_joint, member=member, diagrams=diagrams)
    sheet.draw(
        _("Working section of the joint, shaded, and its normal stresses, compression positive"), paint, (160, 60)
    )


def _stays_compressed(
    sheet: Sheet, names: dict[str, str], gamma: str | float, caption: Words, clause: str = ""
) -> None:
    """The tension from the moment, at the face that it stretches, against the compression from the axial force."""
    joint_stresses.resultants(sheet, **names, gamma_j=gamma)
    sagging = sheet.branch(sheet["M_j"] >= 0)
    face = _("bottom face") if sagging else _("top face")
    sheet.given(face, y_j_face=sheet["y_b_c"] if sagging else sheet["h"] - sheet["y_b_c"])
    sheet.require(no_tension, caption=caption, clause=clause)


def _permanent(sheet: Sheet, member: Jointed, group: str, M: str, N: str) -> dict[str, str] | Words:
    """The names of the permanent forces of a group, or what is missing."""
    forces = getattr(member.forces, group)
    if forces.M_permanent is None:
        return _("{key} is not given", key=f"forces.{group}.M_permanent")
    if forces.N_permanent is None and forces.N is not None and sheet.branch(forces.N != 0):
        return _("{key} is not given", key=f"forces.{group}.N_permanent")
    return joint_stresses.outer_forces(sheet, **{M: forces.M_permanent, N: forces.N_permanent})


@check("joint_tension", clause="7.10.3")
def joint_tension(sheet: Sheet, member: Jointed) -> None:
    """No tension in the joint under permanent design loads."""
    names = _permanent(sheet, member, "design", "M_j_g", "N_j_g")
    if not isinstance(names, dict):
        sheet.skip(names)
    sheet.omit(sigma_j_least=0)
    for case, name in joint_stresses.cases(sheet, member).items():
        with sheet.index(f"g{case}"):
            _stays_compressed(sheet, names, f"gamma_j[{case}]" if case else 1, name or _("No tension in the joint"))


def _lacks_bonded_steel(member: Reinforced) -> bool:
    """Bars cross only a cast joint."""
    joint = member.concrete.joint
    return bool(joint and not all(row.bonded for row in member.tendons) and not (joint.kind == "cast" and member.bars))


@check("joint_without_bond", clause="7.3.4", when=_lacks_bonded_steel)
def joint_without_bond(sheet: Sheet, member: Reinforced) -> None:
    """No tension in a joint with unbonded tendons under design loads."""
    names = sheet.need(joint_stresses.design_forces, member)
    cases = joint_stresses.cases(sheet, member)
    sheet.omit(sigma_j_least=0)
    for case, name in cases.items():
        with sheet.index(f"u{case}"):
            _stays_compressed(sheet, names, f"gamma_j[{case}]", name, "7.3.4")


@check("joint_opening", clause="8.1.1")
def joint_opening(sheet: Sheet, member: Jointed) -> None:
    """The joint stays closed in service."""
    service = member.forces.service
    if service.M is None:
        sheet.skip(_("{key} is not given", key="forces.service.M"))
    if service.N is None and (N := member.forces.design.N) is not None and sheet.branch(N < 0):
        sheet.skip(_("{key} is not given", key="forces.service.N"))
    sheet.need(joint_stresses.section, member)
    sheet.omit(sigma_j_least=0)
    names = joint_stresses.outer_forces(sheet, M_n=service.M, N_n=service.N)
    with sheet.index("n"):
        _stays_compressed(sheet, names, 1, _("No tension in the joint"), "8.1.1")
    caption = _("Least compression without live load")
    permanent = _permanent(sheet, member, "service", "M_j_gn", "N_j_gn")
    if isinstance(permanent, dict):
        sheet.given(_("Table {n}", n="23"), sigma_j_least=0.5)
        with sheet.index("gn"):
            _stays_compressed(sheet, permanent, 1, caption, "8.1.1")
    else:
        sheet.leave(caption, permanent, clause="8.1.1")
