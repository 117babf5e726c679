"""Shear with an axial force: 7.8.6 for tension. Compression is not counted, so 7.8.1 and 7.8.2 stand as they are."""

from math import pi, sqrt

import numpy as np

from gostcalc.codes.gost59622.axial import eccentric_tension, eccentricity
from gostcalc.codes.gost59622.beams import bars, inclined_section, shear, tendons, web
from gostcalc.codes.gost59622.materials import concrete, steel
from gostcalc.member import Reinforced
from gostcalc.member.section import Ring, Round
from gostcalc.sheet import Sheet, _, check, formula

AT_45 = _("With no compression zone the section is taken at 45°, as in 7.8.3, between the layers of steel.")


@formula("66", clause="7.8.6")
def k_t(N_t: float, R_bt: float, b: float, h_0: float) -> float:
    return max(1 - 0.2 * N_t / (R_bt * b * h_0), 0.2)


@formula(clause="7.8.6", symbol="c", reading=AT_45)
def c_between_layers(h_0: float, a_prime: float) -> float:
    return h_0 - a_prime


@formula(symbol="b")
def b_of_circle(D: float) -> float:
    """Width that takes the shear: the side of the inscribed square."""
    return D / sqrt(2)


@formula(symbol="b")
def b_of_ring(t_ring: float, D: float) -> float:
    """Width that takes the shear: the two walls."""
    return min(2 * t_ring, D / sqrt(2))


@formula(
    symbol="h_0",
    reading=_("The standard has no rule for shear in a round section, so 7.8 is applied to this width and depth."),
)
def h_0_of_round(D: float, r_s: float) -> float:
    """Effective depth, to the centroid of the steel in the stretched half."""
    return D / 2 + 2 * r_s / pi


@formula(symbol="c", clause="7.8.6", reading=AT_45)
def c_of_round(r_s: float) -> float:
    return 4 * r_s / pi


@formula(clause="7.8.6")
def inside_the_steel(e_tensile: float, r_s: float) -> bool:
    return e_tensile <= r_s


def _round_section(sheet: Sheet, member: Reinforced, section: Round) -> bool:
    """b and h_0. It returns whether all the section is stretched."""
    rows, forces = (*member.bars, *member.tendons), member.forces.design
    radius = sum(row.total_area * (row.radius or 0) for row in rows) / sum(row.total_area for row in rows)
    sheet.given(D=section.D, **({"t_ring": section.t} if isinstance(section, Ring) else {}))
    sheet.given(_("the mean of the circles") if len(rows) > 1 else "", r_s=radius)
    sheet.compute(b_of_ring if isinstance(section, Ring) else b_of_circle, h_0_of_round)
    if forces.M_lateral is not None:
        sheet.note(_("$Q$ is taken to be the resultant of the shear forces in the two planes."))
    if not sheet.branch(sheet["N"] < 0):
        return False
    sheet.need(eccentric_tension.tensile_force, member)
    sheet.given(e_tensile=np.hypot(sheet["M"], 0 if forces.M_lateral is None else forces.M_lateral) / sheet["N_t"])
    return sheet.decide(inside_the_steel, _("the whole section counts as stretched"), _("there is a compression zone"))


def _design_shear(sheet: Sheet, member: Reinforced) -> tuple[bool, bool]:
    """Q, b, h_0 and the concrete. It returns whether the section sags, and whether all of it is stretched."""
    forces = member.forces.design
    if forces.Q is None:
        sheet.skip(_("{key} is not given", key="forces.design.Q"))
    sheet.need(eccentricity.axial_force, member, False)
    sheet.need(concrete.strength, member)
    sheet.given(Q=abs(forces.Q))
    if isinstance(member.section, Round):
        return True, _round_section(sheet, member, member.section)
    if sheet.branch(sheet["N"] < 0):
        return sheet.need(eccentric_tension.position, member)
    sagging = bars.sags(sheet, member, forces.M)
    sheet.need(tendons.tension_steel, member, sagging)
    return sagging, False


def _steel_alone(sheet: Sheet, member: Reinforced, sagging: bool) -> None:
    sheet.note(_("There is no compression zone, so the stirrups take the whole shear force (7.8.6)."))
    is_round = isinstance(member.section, Round)
    if not member.stirrups or not (is_round or eccentric_tension.has_far_steel(member, sagging)):
        if sheet.branch(sheet["Q"] == 0):
            sheet.rule("", True, _("the shear force is zero"))
            return
        sheet.fail(_("stirrups, and steel at both faces, are needed"))
    sheet.need(web.stirrups, member)
    sheet.need(steel.stirrup_strength, member)
    if is_round:
        sheet.compute(c_of_round)
    else:
        sheet.compute(c_between_layers, a_prime=sheet.need(eccentric_tension.far_steel, member, sagging))
    sheet.given(_("the fewest within $c$"), k_sw=inclined_section.fewest_crossed(sheet["c"], sheet["s_w"]))
    sheet.require(inclined_section.shear_strength, k_si=0, k_alpha=1, Q_b=0, Q_w_r=0)


@check("strut", clause="7.8.1", when=lambda member: member.stirrups)
def strut(sheet: Sheet, member: Reinforced) -> None:
    """Web concrete between inclined cracks."""
    sheet.need(_design_shear, member)
    shear.strut_between_cracks(sheet, member)


@check("shear", clause="7.8.2")
def inclined(sheet: Sheet, member: Reinforced) -> None:
    """Shear on an inclined section."""
    sagging, all_stretched = sheet.need(_design_shear, member)
    if all_stretched:
        _steel_alone(sheet, member, sagging)
    else:
        sheet.given(_("the least value"), m=1.3)
        if sheet.branch(sheet["N"] < 0):
            sheet.compute(k_t)
        else:
            sheet.omit(k_t=1)
        inclined_section.worst_section(sheet, member, sagging)
    if sheet.branch(sheet["Q"] > 0):
        left = _("Shear stress, inclined cracks and the moment on an inclined section")
        sheet.leave(left, _("this template does not check them"), clause="7.8.2, 7.9, 8.3.3")
