"""Width of inclined cracks in the web: 8.3.3, and (99) and (100) of 8.3.6."""

from math import cos, pi, sin, tan

from gostcalc.codes.gost59622.beams import cracks, elastic, web
from gostcalc.codes.gost59622.materials import steel
from gostcalc.member import Reinforced
from gostcalc.sheet import Sheet, _, check, formula


@formula(clause="8.3.3")
def l_i(h_w: float, theta: float) -> float:
    return h_w / sin(theta)


@formula(symbol="n_w")
def crossing_upright(n_sw: float, h_w: float, theta: float, s_w: float) -> float:
    return n_sw * h_w / (s_w * tan(theta))


@formula(symbol="n_inc")
def crossing_inclined(n_si: float, h_w: float, s_si: float, theta: float, alpha: float) -> float:
    return n_si * h_w / s_si * (1 / tan(theta) + 1 / tan(alpha))


@formula(symbol="n_l")
def crossing_horizontal(n_sl: float, h_w: float, s_sl: float) -> float:
    return n_sl * h_w / s_sl


@formula(symbol="alpha_inc", units=("deg",), empirical=True)
def angle_to_normal(theta: float, alpha: float) -> float:
    return abs(90 - theta - alpha)


@formula(clause="8.3.3")
def mu(
    n_inc: float, d_si: float, alpha_inc: float, n_w: float, d_w: float, alpha_w: float, n_l: float, d_sl: float,
    alpha_l: float, b: float, l_i: float,
) -> float:  # fmt: skip
    """Ratio of the steel that crosses the crack, projected on its normal."""
    return (
        pi / (4 * b * l_i)
        * (n_inc * d_si**2 * cos(alpha_inc) + n_w * d_w**2 * cos(alpha_w) + n_l * d_sl**2 * cos(alpha_l))
    )  # fmt: skip


@formula("93", clause="8.3.3", symbol="sigma_s")
def sigma_s_of_web(delta_w: float, sigma_bt: float, mu: float) -> float:
    """Stress in the steel of the web."""
    return delta_w * (sigma_bt / mu)


@formula("94", clause="8.3.3", units=("cm",), empirical=True)
def delta_w(l_i: float, mu: float) -> float:
    return max(1 / (1 + 0.5 / (l_i * mu)), 0.75)


@formula("99", clause="8.3.6", symbol="R_r")
def R_r_of_web(
    A_r: float, beta: float, n_inc: float, d_si: float, alpha_inc: float, n_w: float, d_w: float, alpha_w: float,
    n_l: float, d_sl: float, alpha_l: float,
) -> float:  # fmt: skip
    return A_r / (
        beta * n_inc * d_si * cos(alpha_inc) + beta * n_w * d_w * cos(alpha_w) + beta * n_l * d_sl * cos(alpha_l)
    )


@formula("100", clause="8.3.6", symbol="A_r")
def A_r_of_web(l_i: float, b: float) -> float:
    return l_i * b


def _crossing_steel(sheet: Sheet, member: Reinforced) -> None:
    """The mean number of bars of each kind in the crack, and their angles to its normal."""
    sheet.omit(n_w=0, n_inc=0, n_l=0)
    if member.stirrups:
        sheet.need(web.stirrups, member)
        sheet.given(alpha_sw=pi / 4 if member.stirrups.inclined else pi / 2)
        if member.stirrups.inclined:
            sheet.compute(crossing_inclined, into="n_w", n_si="n_sw", s_si="s_w", alpha="alpha_sw")
        else:
            sheet.compute(crossing_upright)
        sheet.compute(angle_to_normal, into="alpha_w", alpha="alpha_sw")
    if member.bent_bars:
        sheet.need(web.bent_bars, member)
        sheet.compute(crossing_inclined, angle_to_normal)
    if member.web_bars:
        sheet.need(web.horizontal_bars, member)
        sheet.compute(crossing_horizontal)
        sheet.compute(angle_to_normal, into="alpha_l", alpha=0)


def inclined_width(sheet: Sheet, member: Reinforced, sagging: bool, theta: float, stress: str) -> None:
    """a_cr of a crack at `theta` to the axis, under the stress of this name as σ_bt."""
    kinds = [kind for kind in (member.stirrups, member.bent_bars, member.web_bars) if kind]
    sheet.need(web.clear_height, member, sagging)
    sheet.given(_("clause {n}", n="7.8.3"), theta=theta)
    sheet.compute(l_i)
    _crossing_steel(sheet, member)
    sheet.compute(mu, delta_w)
    sheet.compute(sigma_s_of_web, sigma_bt=stress)
    sheet.compute(A_r_of_web)
    sheet.note(_("The bars of the web are single, so $\\beta = 1$ (Table 25)."))
    sheet.compute(R_r_of_web, beta=1)
    sheet.compute(cracks.psi)
    sheet.need(steel.look_up_modulus, member, min((kind.grade for kind in kinds), key=lambda g: g != "A400"), "E_s")
    sheet.compute(cracks.a_cr)


@check("inclined_crack_width", clause="8.3.3")
def inclined_crack_width(sheet: Sheet, member: Reinforced) -> None:
    """Width of inclined cracks."""
    cracks.only_without_tendons(sheet, member)
    if not (member.stirrups or member.bent_bars):
        sheet.skip(_("there is no transverse steel; condition (65) limits inclined cracks instead"))
    sagging = sheet.need(elastic.shear_stress, member)
    inclined_width(sheet, member, sagging, pi / 4, "tau_q")
    sheet.need(cracks.allowed_width, member)
    sheet.require(cracks.width_limit)
