"""The share of bent bars in the strength of an inclined section: 4.2."""

from math import floor, inf, pi, sin, tan

from gostcalc.codes.snip84 import steel
from gostcalc.codes.snip84.model import Element
from gostcalc.member.steel import BentBars
from gostcalc.sheet import Sheet, _, formula


@formula()
def A_s_inc_1(n_inc: float, d_inc: float) -> float:
    return n_inc * pi * d_inc**2 / 4


@formula()
def A_s_inc(c_0: float, s_inc: float, A_s_inc_1: float) -> float:
    return floor(c_0 / s_inc) * A_s_inc_1


@formula("4.38", clause="4.2")
def Q_s_inc(R_sw_inc: float, A_s_inc: float, theta: float) -> float:
    return R_sw_inc * A_s_inc * sin(theta)


@formula("4.28", clause="4.2")
def with_bent_bars(Q: float, Q_b: float, Q_sw: float, Q_s_inc: float) -> bool:
    """Strength of the worst inclined section."""
    return Q <= Q_b + Q_sw + Q_s_inc


@formula(symbol="c_n")
def c_between_bends(n_pl: float, s_inc: float, h_0: float, a: float, theta: float) -> float:
    return (n_pl + 1) * s_inc - (h_0 - a) / tan(theta)


@formula(clause="4.2", reading=_("A steeper crack misses some of the bent bars, so (4.28) is checked for it too."))
def past_bent_bars(
    Q: float, M_b: float, c_n: float, q_sw: float, n_pl: float, A_s_inc_1: float, R_sw_inc: float, theta: float
) -> bool:
    """Strength of a section that crosses fewer bent bars."""
    return Q <= M_b / c_n + q_sw * c_n + n_pl * R_sw_inc * A_s_inc_1 * sin(theta)


def _steeper_crack(sheet: Sheet) -> None:
    """The weakest of the cracks that cross fewer planes of bent bars than the one of projection c_0."""
    spacing, theta = sheet["s_inc"], sheet["theta"]
    reach, plane = (sheet["h_0"] - sheet["a"]) / tan(theta), sheet["R_sw_inc"] * sheet["A_s_inc_1"] * sin(theta)
    planes, worst, least = 0, None, inf
    while sheet.branch((planes + 1) * spacing <= sheet["c_0"]):
        if (c := (planes + 1) * spacing - reach) > 0:
            strength = sheet["M_b"] / c + sheet["q_sw"] * c + planes * plane
            if sheet.branch(strength < least):
                worst, least = planes, strength
        planes += 1
    if worst is not None:
        sheet.given(n_pl=worst)
        sheet.compute(c_between_bends)
        sheet.require(past_bent_bars)


def require(sheet: Sheet, member: Element, bent: BentBars) -> None:
    """Formula (4.28), with the shares of the concrete and the stirrups on the sheet."""
    sheet.given(n_inc=bent.count, d_inc=bent.diameter, s_inc=bent.spacing, theta=bent.angle)
    steel.least(sheet, member, [bent], "R_sw", "R_sw_inc")
    sheet.compute(A_s_inc_1, A_s_inc, Q_s_inc)
    sheet.require(with_bent_bars)
    _steeper_crack(sheet)
