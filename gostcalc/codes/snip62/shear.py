"""Inclined sections and principal stresses: 3.11, 3.46, 3.47 and 3.57."""

from math import ceil, pi, sin, sqrt

from gostcalc.codes.snip62 import KGF_CM, elastic, inputs, materials, section
from gostcalc.codes.snip62.inputs import Old
from gostcalc.member.loads import Loaded
from gostcalc.member.section import Box, Flanged, IShape
from gostcalc.sheet import Sheet, _, check, formula

MAX_PLANES = 500


@formula(clause="3.47", units=KGF_CM)
def shear_strength(
    Q: float, m_ax: float, R_ao: float, k_o: float, F_o: float, alpha: float, R_ax: float, k_x: float, f_ax: float,
    k_slope: float, Q_b: float,
) -> bool:  # fmt: skip
    """Strength of the worst inclined section."""
    return Q <= m_ax * R_ao * k_o * F_o * sin(alpha) + m_ax * R_ax * k_x * f_ax * k_slope + Q_b


@formula(
    clause="3.47",
    units=KGF_CM,
    reading=_("The text only names this force. The form of the expression is recalled from SN 200-62, not verified."),
)
def Q_b(k_Qb: float, R_bend: float, b: float, h_0: float, c: float) -> float:
    return k_Qb * R_bend * b * h_0**2 / c


@formula(units=KGF_CM)
def f_ax(n_x: float, d_x: float) -> float:
    return n_x * pi * d_x**2 / 4


@formula(
    clause="3.57",
    units=KGF_CM,
    reading=_("An amendment strikes the words on normative loads from 3.57, so the design force is taken."),
)
def tau(Q: float, S_cut: float, I_0: float, b: float) -> float:
    return Q * S_cut / (I_0 * b)


@formula(clause="3.57", units=KGF_CM)
def sigma_x(N_prestress: float, F_0: float) -> float:
    return N_prestress / F_0


@formula(clause="3.57", units=KGF_CM)
def sigma_gr(sigma_x: float, tau: float) -> float:
    return sqrt(sigma_x**2 / 4 + tau**2) - sigma_x / 2


@formula(clause="3.57", units=KGF_CM)
def sigma_gs(sigma_x: float, tau: float) -> float:
    return sqrt(sigma_x**2 / 4 + tau**2) + sigma_x / 2


@formula(clause="3.57", units=KGF_CM)
def principal_tension(sigma_gr: float, R_gro: float) -> bool:
    """Principal tensile stress."""
    return sigma_gr <= R_gro


@formula(clause="3.57", units=KGF_CM)
def principal_compression(sigma_gs: float, R_gsp: float) -> bool:
    """Principal compressive stress."""
    return sigma_gs <= R_gsp


@formula(clause="3.57", units=KGF_CM)
def shear_stress_limit(tau: float, R_sk: float) -> bool:
    """Shear stress in the web."""
    return tau <= R_sk


def _force(sheet: Sheet, member: Old) -> bool:
    forces = member.forces
    if forces.design.Q is None:
        sheet.skip(_("{key} is not given", key="forces.design.Q"))
    sheet.given(Q=abs(forces.design.Q))
    return section.sags(sheet, member, forces.design.M, forces.service.M)


def _stresses(sheet: Sheet, member: Old) -> None:
    """τ at the neutral axis, which without prestress is the principal tension there too."""
    sagging = sheet.need(_force, member)
    if member.tendons:
        sheet.need(elastic.whole, member)
        sheet.given(_("of the outline"), S_cut=elastic.S_above(sheet, member, sheet["y_bottom"]))
        sheet.compute(tau, sigma_x, sigma_gr, sigma_gs)
        return
    sheet.need(elastic.cracked, member, sagging, False)
    rows = [k for k, row in enumerate(member.bars, 1) if section.from_face(member, row, not sagging) > sheet["x_prime"]]
    sheet.compute(elastic.S_of_bars, over=rows)
    sheet.compute(tau, into="sigma_gr")


def _web_steel(sheet: Sheet, member: Old, factor: float) -> dict[str, tuple[float, float]]:
    """Under the name of each count: the spacing, and the shear that one plane takes."""
    planes = {}
    sheet.given(_("clause {n}", n="3.11"), m_ax=0.8)
    sheet.omit(k_x=0, k_o=0, k_slope=1)
    if stirrups := member.stirrups:
        sheet.given(n_x=stirrups.legs, d_x=stirrups.diameter, u_x=stirrups.spacing)
        if stirrups.inclined:
            sheet.given(k_slope=sin(pi / 4))
        materials.bar_strength(sheet, member, "R_ax", materials.BARS[stirrups.grade], factor)
        planes["k_x"] = stirrups.spacing, sheet.compute(f_ax) * sheet["m_ax"] * sheet["R_ax"] * sheet["k_slope"]
    if bent := member.bent_bars:
        sheet.given(n_o=bent.count, d_o=bent.diameter, u_o=bent.spacing, alpha=bent.angle)
        materials.bar_strength(sheet, member, "R_ao", materials.BARS[bent.grade], factor)
        area = sheet.compute(f_ax, into="F_o", n_x="n_o", d_x="d_o")
        planes["k_o"] = bent.spacing, area * sheet["m_ax"] * sheet["R_ao"] * sin(bent.angle)
    return planes


def _worst(sheet: Sheet, planes: dict[str, tuple[float, float]]) -> dict[str, float]:
    """The capacity falls until the section meets one more plane, so the least is at a whole number of spacings."""
    concrete = Q_b(*(sheet[name] for name in ("k_Qb", "R_bend", "b", "h_0")), c=1.0)

    def counts(c: float) -> dict[str, float]:
        return {name: ceil(c / spacing - 1e-9) - 1 for name, (spacing, _force) in planes.items()}

    def capacity(c: float) -> float:
        return concrete / c + sum(count * planes[name][1] for name, count in counts(c).items())

    worst = min((k * spacing for spacing, _force in planes.values() for k in range(1, MAX_PLANES + 1)), key=capacity)
    if any(worst >= MAX_PLANES * spacing for spacing, _force in planes.values()):
        sheet.fail(_("the worst section crosses more than the limit of {limit} planes of steel", limit=MAX_PLANES))
    return {"c": worst} | counts(worst)


def _own_up_to_dead_load(sheet: Sheet, member: Old) -> None:
    """Dead load alone is checked at 80 % of the resistances, so it governs where it is more than that of the whole."""
    design = member.forces.design
    if design.M is None or design.M_permanent is None or member.snip62.construction:
        return
    if sheet.branch(abs(design.M_permanent) > materials.DEAD_LOAD_ALONE * abs(design.M)):
        reason = _("it may govern: check a beam whose Q is that of the dead load over 0.8")
        sheet.leave(_("Shear under dead load alone"), reason, clause="1.32")


@check("shear", clause="3.47")
def shear(sheet: Sheet, member: Old) -> None:
    """Shear on an inclined section."""
    sagging, factor = sheet.need(_force, member), materials.stage(member)
    _own_up_to_dead_load(sheet, member)
    if not (member.stirrups or member.bent_bars):
        sheet.need(_stresses, member)
        sheet.need(materials.concrete, member, "R_p1")
        sheet.require(principal_tension, R_gro="R_p1", reason=_("The web needs stirrups or bent bars."))
        return
    sheet.need(section.tension_steel, member, sagging, factor)
    sheet.need(materials.concrete_strength, member, "R_bend", factor)
    inputs.named(sheet, member, "k_Qb")
    worst = _worst(sheet, _web_steel(sheet, member, factor))
    sheet.given(_("the worst section"), **worst)
    sheet.compute(Q_b)
    sheet.require(shear_strength)


def _at_the_flanges(sheet: Sheet, member: Old) -> None:
    """Where the web meets a flange τ is hardly less than at the centroid, and the compression may be far less."""
    shape = member.section
    if not isinstance(shape, Flanged):
        return
    levels = {_("Where the web meets the top flange"): shape.h - shape.h_f - shape.haunch[1]}
    if isinstance(shape, IShape | Box):
        levels[_("Where the web meets the bottom flange")] = shape.h_f_bottom
    if isinstance(member, Loaded):  # its shear force is that at the support
        sheet.omit(M_n=0)
    elif member.forces.service.M is None:
        sheet.leave(_("Stresses where the web meets a flange"), _("{key} is not given", key="forces.service.M"))
        return
    else:
        sheet.given(M_n=member.forces.service.M)
    for heading, level in levels.items():
        sheet.heading(heading)
        sheet.given(_("of the outline"), y=sheet["y_bottom"] - level, S_cut=elastic.S_above(sheet, member, level))
        sheet.compute(elastic.sigma_b)
        sheet.compute(tau)
        sheet.compute(sigma_gr, sigma_gs, sigma_x="sigma_b")
        sheet.require(principal_tension, R_gro="R_grp")
        sheet.require(principal_compression)


@check("shear_stress", clause="3.57")
def principal_stresses(sheet: Sheet, member: Old) -> None:
    """Principal stresses in the web."""
    sheet.need(_stresses, member)
    for name in ("R_grp", "R_gsp", "R_sk") if member.tendons else ("R_gro",):
        sheet.need(materials.concrete, member, name)
    sheet.require(principal_tension, R_gro="R_grp" if member.tendons else "R_gro")
    if member.tendons:
        sheet.require(principal_compression)
        sheet.require(shear_stress_limit)
        _at_the_flanges(sheet, member)
