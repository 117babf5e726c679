"""Shear with an axial force: 7.8.6 for tension. Compression is not counted, so 7.8.1 and 7.8.2 stand as they are."""

from gostcalc.codes.gost59622 import (
    bars,
    concrete,
    eccentric_tension,
    eccentricity,
    inclined_section,
    shear,
    steel,
    tendons,
    web,
)  # fmt: skip
from gostcalc.member import Reinforced
from gostcalc.member.section import Round
from gostcalc.sheet import Sheet, _, check, formula


@formula("66", clause="7.8.6")
def k_t(N_t: float, R_bt: float, b: float, h_0: float) -> float:
    return max(1 - 0.2 * N_t / (R_bt * b * h_0), 0.2)


@formula(
    clause="7.8.6",
    symbol="c",
    reading=_("With no compression zone the section is taken at 45°, as in 7.8.3, between the layers of steel."),
)
def c_between_layers(h_0: float, a_prime: float) -> float:
    return h_0 - a_prime


def _design_shear(sheet: Sheet, member: Reinforced) -> tuple[bool, bool]:
    """Q, b, h_0 and the concrete. It returns whether the section sags, and whether all of it is stretched."""
    forces = member.forces.design
    if forces.Q is None:
        sheet.skip(_("{key} is not given", key="forces.design.Q"))
    if isinstance(member.section, Round):
        sheet.skip(_("the standard has no formulas for shear in a round section"))
    sheet.need(eccentricity.axial_force, member, False)
    sheet.need(concrete.strength, member)
    sheet.given(Q=abs(forces.Q))
    if sheet.branch(sheet["N"] < 0):
        return sheet.need(eccentric_tension.position, member)
    sagging = bars.sags(sheet, member, forces.M)
    sheet.need(tendons.tension_steel, member, sagging)
    return sagging, False


def _steel_alone(sheet: Sheet, member: Reinforced, sagging: bool) -> None:
    sheet.note(_("There is no compression zone, so the stirrups take the whole shear force (7.8.6)."))
    if not member.stirrups or not eccentric_tension.has_far_steel(member, sagging):
        if sheet.branch(sheet["Q"] == 0):
            sheet.rule("", True, _("the shear force is zero"))
            return
        sheet.fail(_("stirrups, and steel at both faces, are needed"))
    sheet.need(web.stirrups, member)
    sheet.need(steel.stirrup_strength, member)
    sheet.compute(c_between_layers, a_prime=sheet.need(eccentric_tension.far_steel, member, sagging))
    sheet.given(_("the fewest within $c$"), k_sw=inclined_section.fewest_crossed(sheet["c"], sheet["s_w"]))
    sheet.require(inclined_section.shear_strength, k_si=0, k_alpha=1, Q_b=0, Q_w_r=0)


@check("strut", clause="7.8.1", when=lambda member: member.stirrups and not isinstance(member.section, Round))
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
        return
    sheet.given(_("the least value"), m=1.3)
    if sheet.branch(sheet["N"] < 0):
        sheet.compute(k_t)
    else:
        sheet.omit(k_t=1)
    inclined_section.worst_section(sheet, member, sagging)
