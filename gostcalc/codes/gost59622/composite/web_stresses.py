"""Service stresses in the web and in the contact joint, stage by stage: 8.2.5, 8.2.6 and 8.3.3."""

from math import pi

from gostcalc.codes.gost59622.beams import bars, cracks, elastic, inclined_cracks, shear
from gostcalc.codes.gost59622.composite import cracked, parts, solid
from gostcalc.codes.gost59622.composite.parts import CompositeBeam
from gostcalc.codes.gost59622.materials import concrete
from gostcalc.codes.gost59622.prestress import crack_width, principal
from gostcalc.mechanics.two_parts import about, added
from gostcalc.sheet import Sheet, _, check, formula


@formula(clause="11.1.3")
def Q_2_n(Q_n: float, Q_1_n: float) -> float:
    return abs(Q_n - Q_1_n)


@formula(clause="8.2.6", symbol="tau_q")
def tau_q_of_stages(
    Q_1_n: float, S_red1: float, I_red1: float, Q_2_n: float, S_red: float, I_red: float, b: float
) -> float:
    """Shear stress in the web: the greatest of each stage, added."""
    return abs(Q_1_n) * S_red1 / (I_red1 * b) + Q_2_n * S_red / (I_red * b)


@formula(clause="8.2.6")
def tau_joint(Q_2_n: float, S_red: float, I_red: float, b_joint: float) -> float:
    return Q_2_n * S_red / (I_red * b_joint)


@formula(clause="8.2.6")
def joint_holds(tau_joint: float, R_b_sh: float) -> bool:
    """Shear stress in the contact joint."""
    return tau_joint <= 0.5 * R_b_sh


@formula(clause="8.2.6", symbol="sigma_bx_c")
def as_tension(sigma_both_at: float) -> float:
    """The same, tension positive."""
    return -sigma_both_at


def _whole_sections(sheet: Sheet, member: CompositeBeam) -> dict[str, str]:
    """First moments of what lies below the centroid."""
    sheet.need(solid.transformed, member)
    found = {}
    for name, level, holder in (("S_red1", "y_red1", member), ("S_red", "y_red", parts.whole(sheet, member))):
        concrete_below = parts.profile(sheet, member, (1, sheet["alpha_2"])).between(0, sheet[level])
        below = added((1, concrete_below), (sheet["alpha_1"], parts.steel_moments(holder, 0, sheet[level])))
        found[name] = -about(below, sheet[level])[0]
    sheet.given(_("of the part below the centroid"), **found)
    return {}


def _cracked_sections(sheet: Sheet, member: CompositeBeam) -> dict[str, str]:
    """It returns the names of S and I of the composite section."""
    if member.first_stage.service.Q:
        sheet.heading(_("The girder alone"))
        sheet.need(cracked.girder_section, member)
        sheet.compute(elastic.S_red, into="S_red1", over=elastic.stretched_rows(sheet, member, True))
    sagging = bars.sags(sheet, parts.whole(sheet, member), member.forces.service.M, member.forces.design.M)
    sheet.need(cracked.pure_bending, member, sagging)
    return {"S_red": "S_compressed", "I_red": "I_axis"}


def _stages(sheet: Sheet, member: CompositeBeam) -> dict[str, str]:
    """The shear force of each stage, and the section on which it acts."""
    Q = parts.given_force(sheet, member, "service", "Q")
    names = (_whole_sections if member.tendons else _cracked_sections)(sheet, member)
    sheet.heading(_("Both stages"))
    sheet.given(Q_n=Q, Q_1_n=member.first_stage.service.Q)
    sheet.compute(Q_2_n)
    return names


def shear_stress(sheet: Sheet, member: CompositeBeam) -> None:
    names = sheet.need(_stages, member)
    inertia = "I_red1" if member.tendons else "I_crc1"
    sheet.compute(tau_q_of_stages, Q_1_n="Q_1_n" if member.first_stage.service.Q else 0, I_red1=inertia, **names)


@check("shear_stress", clause="8.2.6")
def shear_stress_in_web(sheet: Sheet, member: CompositeBeam) -> None:
    """Shear stress under service load."""
    sheet.need(shear_stress, member)
    sheet.need(concrete.resistance, member, "R_b_sh")
    sheet.require(shear.shear_stress_limit, m_b15=1, reason=_("The section must be made larger."))


@check("contact_joint", clause="8.2.6, 11.2.1.2")
def contact_joint(sheet: Sheet, member: CompositeBeam) -> None:
    """Contact joint between the girder and the slab."""
    sheet.leave(
        _("Strength of the contact joint, and punching"), _("the draft refers to SP 337.1325800"), clause="11.2.1.2"
    )
    names = sheet.need(_stages, member)
    sheet.note(_("The joint is taken to pass all the shear flow of the second stage at the neutral axis."))
    sheet.given(b_joint=member.joint_width)
    sheet.compute(tau_joint, **names)
    sheet.need(concrete.resistance, parts.weaker(sheet, member), "R_b_sh")
    sheet.require(joint_holds)


def _principal_stresses(sheet: Sheet, member: CompositeBeam) -> list[int]:
    """σ_mt and σ_mc at the centroid of the girder and at that of both parts. It returns their indices."""
    sheet.need(solid.second_stage, member)
    sheet.need(shear_stress, member)
    sheet.note(_("They are found at the centroid of the girder (1) and of both parts (2). Tension is positive."))
    for k, level in enumerate(("y_red1", "y_red"), 1):
        with sheet.index(k):
            sheet.given(y_level=min(sheet[level], member.girder.h))
            sheet.compute(solid.sigma_1_at, solid.sigma_both_at, as_tension)
            sheet.compute(principal.sigma_mt, principal.sigma_mc, sigma_by_c=0, tau_b="tau_q")
    if sheet.branch(sheet["sigma_both_at[1]"] <= sheet["sigma_1_at[1]"]):
        return [1, 2]
    sheet.note(_("The second stage compresses the web, so the first is also taken by itself (0)."))
    with sheet.index(0):
        sheet.compute(tau_q_of_stages, Q_2_n=0, caption=_("Shear stress in the web"))
        sheet.compute(as_tension, sigma_both_at="sigma_1_at[1]", caption=_("Normal stress, tension positive"))
        sheet.compute(principal.sigma_mt, principal.sigma_mc, sigma_by_c=0, tau_b="tau_q")
    return [1, 2, 0]


@check("principal_stresses", clause="8.2.5", when=lambda member: member.tendons)
def principal_stresses(sheet: Sheet, member: CompositeBeam) -> None:
    """Principal stresses in the web."""
    places = sheet.need(_principal_stresses, member)
    sheet.need(concrete.resistance, member, "R_b_mc2")
    sheet.omit(k_glued=1)
    for k in places:
        with sheet.index(k):
            sheet.require(principal.principal_compression_limit)
            limit = principal.limit_of_tension(sheet, member, False, "R_b_mc2")
            sheet.require(principal.principal_tension_limit, sigma_mt_max=limit)


@check("inclined_crack_width", clause="8.3.3")
def inclined_crack_width(sheet: Sheet, member: CompositeBeam) -> None:
    """Width of inclined cracks."""
    if not member.stirrups:
        sheet.skip(_("there is no transverse steel; condition (65) limits inclined cracks instead"))
    if member.tendons:
        worse, *others = sheet.need(_principal_stresses, member)
        for k in others:
            worse = k if sheet.branch(sheet[f"sigma_mt[{k}]"] > sheet[f"sigma_mt[{worse}]"]) else worse
        inclined_cracks.inclined_width(sheet, member, True, pi / 6, f"sigma_mt[{worse}]")
        crack_width.width_of_category(sheet, member, "3а")
    else:
        sheet.need(shear_stress, member)
        inclined_cracks.inclined_width(sheet, member, True, pi / 4, "tau_q")
        sheet.need(cracks.allowed_width, member)
    sheet.require(cracks.width_limit)
