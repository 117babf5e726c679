"""The cracked elastic section in bending: no concrete in tension, and steel counted n' times (5.6, 6.2.15)."""

from math import sqrt

from gostcalc.codes.gost59622.beams import bars, flanges, taper
from gostcalc.codes.gost59622.materials import concrete
from gostcalc.member import Reinforced
from gostcalc.sheet import Series, Sheet, _, formula


@formula(unit="cm3")
def axis_in_flange(b_f_prime: float, h_f_prime: float, n_prime: float, A_s_i: Series, h_i: Series) -> bool:
    return b_f_prime * h_f_prime**2 / 2 >= n_prime * sum(A_s_i * (h_i - h_f_prime))


@formula()
def A_0(b_f_prime: float, b: float, h_f_prime: float, n_prime: float, A_s_i: Series) -> float:
    return (b_f_prime - b) * h_f_prime + n_prime * sum(A_s_i)


@formula()
def S_0(b_f_prime: float, b: float, h_f_prime: float, n_prime: float, A_s_i: Series, h_i: Series) -> float:
    return (b_f_prime - b) * h_f_prime**2 / 2 + n_prime * sum(A_s_i * h_i)


@formula(clause="7.12.4")
def x_prime(A_0: float, b: float, S_0: float) -> float:
    return (sqrt(A_0**2 + 2 * b * S_0) - A_0) / b


@formula(clause="7.12.4")
def I_red(
    b: float, x_prime: float, b_f_prime: float, h_f_prime: float, n_prime: float, A_s_i: Series, h_i: Series
) -> float:
    """Second moment of the transformed section about the neutral axis, without the concrete in tension."""
    return (
        b * x_prime**3 / 3
        + (b_f_prime - b) * h_f_prime * (h_f_prime**2 / 12 + (x_prime - h_f_prime / 2) ** 2)
        + n_prime * sum(A_s_i * (h_i - x_prime) ** 2)
    )


@formula()
def S_red(n_prime: float, A_s_i: Series, h_i: Series, x_prime: float) -> float:
    """First moment of the tension bars about the neutral axis."""
    return n_prime * sum(A_s_i * (h_i - x_prime))


@formula(clause="7.8.2")
def tau_q(Q_n: float, S_red: float, I_red: float, b: float) -> float:
    return Q_n * S_red / (I_red * b)


def cracked_section(sheet: Sheet, member: Reinforced, sagging: bool) -> None:
    """x' and I_red, with the depth h_i of every row."""
    if not bars.tension_rows(member, sagging):
        sheet.fail(_("there are no bars in the half of the section that the moment stretches"))
    sheet.need(flanges.compressed_flange, member, sagging)
    sheet.need(bars.areas, member)
    sheet.need(concrete.vibrocreep_ratio, member)
    for k, row in enumerate(member.bars, 1):
        with sheet.index(k):
            sheet.given(h_i=bars.from_face(member, row, not sagging))
    neutral_axis(sheet)


def neutral_axis(sheet: Sheet) -> None:
    """x' and I_red for the section and the n' that stand on the sheet."""
    in_flange = "h_f_prime" in sheet and sheet.decide(
        axis_in_flange,
        _("the neutral axis of the cracked elastic section lies in the flange"),
        _("the neutral axis of the cracked elastic section lies in the web"),
    )
    width, flange = ("b_f_prime", 0) if in_flange else ("b", "h_f_prime")
    sheet.compute(A_0, S_0, h_f_prime=flange)
    sheet.compute(x_prime, b=width)
    sheet.compute(I_red, b=width, h_f_prime=flange)


def stretched_rows(sheet: Sheet, member: Reinforced, sagging: bool) -> bars.Rows:
    """The rows below the neutral axis that stands on the sheet."""
    rows = enumerate(member.bars, 1)
    return {k: row for k, row in rows if sheet.branch(bars.from_face(member, row, not sagging) > sheet["x_prime"])}


def shear_stress(sheet: Sheet, member: Reinforced) -> bool:
    """τ_q at the neutral axis, under the service shear force. It returns whether the section sags."""
    forces = member.forces
    taper.shear_force(sheet, member, "service", "Q_n")
    sagging = bars.sags(sheet, member, forces.service.M, forces.design.M)
    sheet.need(cracked_section, member, sagging)
    sheet.compute(S_red, over=stretched_rows(sheet, member, sagging))
    sheet.compute(tau_q)
    return sagging
