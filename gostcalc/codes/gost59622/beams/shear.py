"""The web in shear: the concrete between inclined cracks (7.8.1) and the limit of shear stress."""

from math import pi, sin

from gostcalc.codes.gost59622.beams import bars, cracks, elastic, taper, tendons, web
from gostcalc.codes.gost59622.materials import concrete, steel
from gostcalc.codes.gost59622.prestress import web_tendons
from gostcalc.member import Reinforced
from gostcalc.sheet import Sheet, _, check, formula


@formula("54", clause="7.8.1")
def strut_strength(Q: float, phi_w1: float, phi_b1: float, R_b: float, b: float, h_0: float) -> bool:
    """Strength of the concrete between inclined cracks."""
    return Q <= 0.3 * phi_w1 * phi_b1 * R_b * b * h_0


@formula(clause="7.8.1")
def phi_w1(eta_w: float, n_1: float, mu_w: float) -> float:
    return min(1 + eta_w * n_1 * mu_w, 1.3)


@formula(clause="7.8.1", symbol="phi_w1")
def phi_w1_of_inclined_stirrups(eta_w: float, n_1: float, mu_w: float) -> float:
    return 1 + eta_w * n_1 * mu_w


@formula(clause="7.8.1")
def S_w(s_w: float, alpha_sw: float) -> float:
    return s_w * sin(alpha_sw)


@formula("55", clause="7.8.1")
def mu_w(A_sw: float, b: float, S_w: float) -> float:
    return A_sw / (b * S_w)


@formula("56", clause="7.8.1", empirical=True)
def phi_b1(R_b: float) -> float:
    return 1 - 0.01 * R_b


@formula("89", clause="8.2.6")
def shear_stress_limit(tau_q: float, m_b15: float, R_b_sh: float) -> bool:
    """Shear stress in the web."""
    return tau_q <= m_b15 * R_b_sh


def design_shear(sheet: Sheet, member: Reinforced) -> bool:
    """Q, with b, h_0 and the concrete. It returns whether the section sags."""
    forces = member.forces
    if forces.design.Q is None:
        sheet.skip(_("{key} is not given", key="forces.design.Q"))
    sagging = bars.sags(sheet, member, forces.design.M, forces.service.M)
    sheet.need(concrete.strength, member)
    sheet.need(tendons.tension_steel, member, sagging)
    if member.tendons:
        web_tendons.shear_force(sheet, member, forces.design.Q)
    else:
        taper.shear_force(sheet, member, "design", "Q")
    return sagging


def strut_between_cracks(sheet: Sheet, member: Reinforced) -> None:
    """Condition (54), for the Q, b, h_0 and R_b that stand on the sheet."""
    if stirrups := member.stirrups:
        sheet.need(concrete.modulus, member)
        sheet.need(steel.look_up_modulus, member, stirrups.grade, "E_s")
        sheet.given(_("clause {n}", n="7.8.1"), eta_w=10 if stirrups.inclined else 5)
        sheet.need(web.stirrups, member)
        if stirrups.inclined:
            sheet.given(alpha_sw=pi / 4)
            sheet.compute(S_w, mu_w, steel.n_1, phi_w1_of_inclined_stirrups)
        else:
            sheet.compute(mu_w, S_w="s_w")
            sheet.compute(steel.n_1, phi_w1)
    else:
        sheet.given(_("no stirrups"), phi_w1=1)
    sheet.compute(phi_b1)
    sheet.require(strut_strength)


@check(
    "strut", clause="7.8.1", when=lambda member: member.stirrups or member.bent_bars or web_tendons.stirrups_of(member)
)
def strut(sheet: Sheet, member: Reinforced) -> None:
    """Web concrete between inclined cracks."""
    sheet.need(design_shear, member)
    strut_between_cracks(sheet, member)


@check("shear_stress", clause="7.8.2")
def shear_stress(sheet: Sheet, member: Reinforced) -> None:
    """Shear stress under service load."""
    cracks.only_without_tendons(sheet, member)
    sheet.need(elastic.shear_stress, member)
    sheet.need(concrete.resistance, member, "R_b_sh")
    sheet.need(concrete.contact_factor, member)
    sheet.require(shear_stress_limit, reason=_("The section must be made larger."))
