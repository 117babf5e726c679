"""Inclined cracks: their formation (5.3) and their width (5.5)."""

from math import sqrt

from gostcalc.codes.snip84 import concrete, cracked, cracks, loads, prestress, section, shear, steel
from gostcalc.codes.snip84.model import Element
from gostcalc.mechanics.properties import between, properties
from gostcalc.sheet import Series, Sheet, _, check, formula


@formula()
def S_red(S_c: float, alpha: float, A_s_i: Series, a_i: Series, y_0: float) -> float:
    return S_c + alpha * sum(A_s_i * (y_0 - a_i))


@formula(reading=_("The textbook does not name the level to check; only the centroid is taken."))
def tau_xy(Q_ser: float, S_red: float, I_red: float, b: float) -> float:
    return Q_ser * S_red / (I_red * b)


@formula()
def sigma_x(P: float, A_red: float) -> float:
    return -P / A_red


@formula("5.5", clause="5.3")
def sigma_mt(sigma_x: float, sigma_y: float, tau_xy: float) -> float:
    return (sigma_x + sigma_y) / 2 + sqrt(((sigma_x - sigma_y) / 2) ** 2 + tau_xy**2)


@formula("5.5", clause="5.3")
def sigma_mc(sigma_x: float, sigma_y: float, tau_xy: float) -> float:
    return abs((sigma_x + sigma_y) / 2 - sqrt(((sigma_x - sigma_y) / 2) ** 2 + tau_xy**2))


@formula(clause="5.3", symbol="sigma_mt")
def in_pure_shear(tau_xy: float) -> float:
    return tau_xy


@formula("5.4", clause="5.3", empirical=True)
def gamma_b4(sigma_mc: float, R_b_ser: float, alpha_b4: float, B: float) -> float:
    return min((1 - sigma_mc / R_b_ser) / (0.2 + max(alpha_b4 * B, 0.3)), 1)


@formula("5.3", clause="5.3")
def web_stays_whole(sigma_mt: float, gamma_b4: float, R_bt_ser: float) -> bool:
    """No inclined cracks form."""
    return sigma_mt <= gamma_b4 * R_bt_ser


@formula(
    clause="5.5",
    reading=_(
        "$Q_{b1}$ is the right side of (4.40), not of (4.28), with $0.8\\varphi_{b4}$ and $c = 2h_0$, "
        "as recalled from the SNiP."
    ),
)
def Q_b1(phi_b4: float, phi_n: float, R_bt_ser: float, b: float, h_0: float) -> float:
    return 0.8 * phi_b4 * (1 + phi_n) * R_bt_ser * b * h_0 / 2


@formula("5.8", clause="5.5", reading=_("Formula (5.8) takes the spacing $s$, without which it is not a stress."))
def sigma_sw(Q_ser: float, Q_b1: float, s: float, A_sw: float, h_0: float) -> float:
    return max((Q_ser - Q_b1) * s / (A_sw * h_0), 0)


@formula("5.8", clause="5.5")
def stirrups_elastic(sigma_sw: float, R_s_ser: float) -> bool:
    """Stress in the stirrups."""
    return sigma_sw <= R_s_ser


@formula(symbol="Q_l")
def lasting_shear(Q_ser: float, M_l: float, M_ser: float) -> float:
    """The lasting part of the shear force, in the proportion of the moments."""
    return Q_ser * M_l / M_ser


@formula(
    "5.7",
    clause="5.5",
    symbol="a_0",
    reading=_("Formula (5.7) takes 0.6 for the printed 0.06, as recalled from the SNiP."),
)
def inclined_width(
    phi_l: float, sigma_sw: float, d_w: float, eta_crc: float, E_sw: float, h_0: float, E_b: float, alpha_w: float,
    mu_w: float,
) -> float:  # fmt: skip
    return phi_l * 0.6 * sigma_sw * d_w * eta_crc / (E_sw * d_w / h_0 + 0.15 * E_b * (1 + 2 * alpha_w * mu_w))


def _principal_stresses(sheet: Sheet, member: Element) -> None:
    """At the centroid of the transformed section, where the moment gives no stress."""
    design, service = loads.forces(sheet, member)
    if service.Q is None:
        sheet.skip(_("{key} is not given", key="forces.service.Q"))
    sagging = section.sags(sheet, member, service.M, design.M)
    sheet.given(Q_ser=abs(service.Q))
    sheet.need(section.tension_steel, member, sagging)
    if member.tendons:
        sheet.need(prestress.force, member)
    sheet.need(section.reduced, member, sagging)
    level, outline = sheet["y_0"] if sagging else sheet["h"] - sheet["y_0"], member.section.outline()
    part = properties(between(outline, high=level) if sagging else between(outline, low=level))
    sheet.given(_("from the outline"), S_c=part.area * abs(level - part.y))
    rows = [k for k in section.rows(member) if sheet[f"a_i[{k}]"] < sheet["y_0"]]
    sheet.compute(S_red, over=rows or None, alpha="alpha" if rows else 0)
    if member.tendons:
        sheet.omit(sigma_y=0)
        sheet.compute(tau_xy, sigma_x, sigma_mt, sigma_mc)
    else:
        sheet.compute(tau_xy, in_pure_shear)
        sheet.compute(in_pure_shear, into="sigma_mc")
    concrete.factor(sheet, member, "alpha_b4")
    sheet.given(B=concrete.grade_number(member))
    sheet.compute(gamma_b4)


@check("inclined_crack_formation", clause="5.3", when=lambda member: member.member.crack_free or not member.stirrups)
def inclined_crack_formation(sheet: Sheet, member: Element) -> None:
    """Formation of inclined cracks."""
    _principal_stresses(sheet, member)
    sheet.require(web_stays_whole)


@check("inclined_crack_width", clause="5.5", when=lambda member: member.stirrups and not member.member.crack_free)
def inclined_crack_width(sheet: Sheet, member: Element) -> None:
    """Width of inclined cracks."""
    assert member.stirrups
    _principal_stresses(sheet, member)
    whole = sheet.decide(web_stays_whole, _("no inclined cracks form"), _("inclined cracks form"))
    cracks.limits(sheet, member, [member.stirrups, *member.tendons])
    if whole:
        cracks.require_none(sheet, "5.5")
        return
    sheet.need(shear.stirrups, member)
    sheet.need(shear.factors, member)
    sheet.omit(phi_n=0)
    if member.tendons:
        sheet.compute(shear.phi_n, N="P", R_bt="R_bt_ser")
    steel.least(sheet, member, [member.stirrups], "R_s_ser")
    if member.bent_bars:
        sheet.note(_("Formula (5.8) has no bent bars, so the stirrups take their share too."))
    sheet.compute(Q_b1, sigma_sw)
    sheet.require(stirrups_elastic)
    sheet.given(_("clause {n}", n="5.4"), eta_crc=steel.grade_of(member.stirrups).eta_crc)
    cracks.lasting_factor(sheet, member, lambda: sheet.given(_("clause {n}", n="5.5"), phi_l=1.5))
    sheet.compute(inclined_width, into="a_whole", phi_l=1)
    in_part = loads.forces(sheet, member)[1].M is not None and sheet.need(cracked.service, member).lasting == "part"
    if in_part:
        sheet.compute(lasting_shear)
        sheet.compute(sigma_sw, into="sigma_sw_l", Q_ser="Q_l")
        sheet.compute(inclined_width, into="a_lasting", sigma_sw="sigma_sw_l", phi_l=1)
    else:
        sheet.note(_("The whole shear force is taken as lasting."))
    cracks.require_widths(sheet, "part" if in_part else "all", "5.5")
