"""Finding A_s and A'_s for a moment: 4.1. The rows of the member give only the grades and the levels."""

from math import ceil, pi, sqrt

import numpy as np

from gostcalc.codes.snip84 import CODE, bending, loads, normal_section, section, steel
from gostcalc.codes.snip84.model import Element
from gostcalc.member.steel import Row
from gostcalc.sheet import Amount, Sheet, _, check, formula

TABLE_P2_2 = CODE.table("П2.2", file="P2.2")
MOST_BARS = 9  # as many as the table has
_PROPORTIONS = _(
    "The constants 0.4 and 0.55 hold only for $\\alpha_R$ of 0.4 or more, and $A'_s$ counts at $R_{sc}/R_s$."
)


@formula("4.8", clause="4.1.1")
def alpha_m(M: float, R_b: float, b: float, h_0: float) -> float:
    return M / (R_b * b * h_0**2)


@formula("4.24", clause="4.1.3", symbol="alpha_m")
def alpha_m_of_web(
    M: float, R_b: float, b_f_prime: float, b: float, h_f_prime: float, h_0: float, R_sc: float, A_s_prime: float,
    a_prime: float,
) -> float:  # fmt: skip
    return (M - R_b * (b_f_prime - b) * h_f_prime * (h_0 - 0.5 * h_f_prime) - R_sc * A_s_prime * (h_0 - a_prime)) / (
        R_b * b * h_0**2
    )


@formula(clause="4.1.1")
def single_is_enough(alpha_m: float, alpha_R: float) -> bool:
    return alpha_m <= alpha_R


@formula(clause="4.1.1", symbol="xi")
def xi_of_moment(alpha_m: float) -> float:
    return 1 - sqrt(1 - 2 * alpha_m)


@formula(clause="4.1.1")
def eta_z(xi: float) -> float:
    return 1 - 0.5 * xi


@formula("4.9", clause="4.1.1", symbol="A_s_req")
def A_s_single(M: float, R_s: float, eta_z: float, h_0: float) -> float:
    return M / (R_s * eta_z * h_0)


@formula("4.10", clause="4.1.2", symbol="A_s_req")
def A_s_with_given_bars(
    R_b: float, b: float, xi: float, h_0: float, R_sc: float, A_s_prime: float, R_s: float
) -> float:
    return (R_b * b * xi * h_0 + R_sc * A_s_prime) / R_s


@formula(symbol="A_s_req")
def A_s_about_bars(M: float, R_s: float, h_0: float, a_prime: float) -> float:
    """Tension steel, where the compression bars alone balance it."""
    return M / (R_s * (h_0 - a_prime))


@formula("4.15", clause="4.1.2", symbol="A_s_req_prime", reading=_PROPORTIONS)
def A_s_prime_double(M: float, R_b: float, b: float, h_0: float, R_sc: float, a_prime: float) -> float:
    return (M - 0.4 * R_b * b * h_0**2) / (R_sc * (h_0 - a_prime))


@formula("4.16", clause="4.1.2", symbol="A_s_req")
def A_s_double(R_b: float, b: float, h_0: float, R_s: float, A_s_req_prime: float, R_sc: float) -> float:
    return 0.55 * R_b * b * h_0 / R_s + A_s_req_prime * R_sc / R_s


@formula("4.19", clause="4.1.3")
def flange_is_enough(M: float, R_b: float, b_f_prime: float, h_f_prime: float, h_0: float) -> bool:
    return M <= R_b * b_f_prime * h_f_prime * (h_0 - 0.5 * h_f_prime)


@formula("4.23", clause="4.1.3", symbol="A_s_req")
def A_s_of_tee(
    R_b: float, xi: float, b: float, h_0: float, b_f_prime: float, h_f_prime: float, R_sc: float, A_s_prime: float,
    R_s: float,
) -> float:  # fmt: skip
    return (R_b * (xi * b * h_0 + (b_f_prime - b) * h_f_prime) + R_sc * A_s_prime) / R_s


@formula("4.25", clause="4.1.3", symbol="A_s_req_prime")
def A_s_prime_of_tee(
    M: float, alpha_R: float, R_b: float, b: float, h_0: float, b_f_prime: float, h_f_prime: float, R_sc: float,
    a_prime: float,
) -> float:  # fmt: skip
    return (M - alpha_R * R_b * b * h_0**2 - R_b * (b_f_prime - b) * h_f_prime * (h_0 - 0.5 * h_f_prime)) / (
        R_sc * (h_0 - a_prime)
    )


def _width(sheet: Sheet) -> str:
    """The name of the width b of the formulas. Where the zone is a rectangle, the overhangs are left out."""
    if "h_f_prime" not in sheet:
        return "b"
    if sheet["h_f_prime"] >= sheet["xi_R"] * sheet["h_0"]:
        sheet.note(_("The flange is thicker than $\\xi_R h_0$, so the section works as a rectangle of width $b'_f$."))
    elif not sheet.decide(flange_is_enough, *bending.IN_FLANGE_OR_WEB):
        return "b"
    sheet.omit(h_f_prime=0)
    return "b_f_prime"


def _double(sheet: Sheet, member: Element, rows: section.Rows, width: str) -> None:
    if "A_s_prime" not in sheet:
        sheet.given(
            _("as for the tension bars, and at most $h/4$"),
            a_prime=min(*(sheet[f"a_i[{k}]"] for k in rows), sheet["h"] / 4),
        )
        steel.compressive_strength(sheet, member, rows.values())
    rectangle = "h_f_prime" not in sheet
    usual = rectangle and sheet["alpha_R"] >= 0.4
    needed = sheet.compute(A_s_prime_double if usual else A_s_prime_of_tee, b=width)
    if rectangle and sheet.branch(needed < sheet["A_s_prime"]):
        sheet.note(_("The member has more compression steel than this, and all of it is counted."))
        if sheet.branch(sheet.compute(alpha_m_of_web, b=width) <= 0):
            sheet.compute(A_s_about_bars)
        else:
            sheet.compute(xi_of_moment)
            sheet.compute(A_s_with_given_bars, b=width)
    elif usual:
        sheet.compute(A_s_double, b=width)
    else:
        sheet.compute(A_s_of_tee, b=width, xi="xi_R", A_s_prime="A_s_req_prime")


def _propose(sheet: Sheet, row: Row) -> None:
    """The lightest sets of equal bars that are rolled in this grade."""
    columns = [c for name in (row.grade, steel.class_of(row)) for c in TABLE_P2_2.columns if name in c.split()]
    sizes = [float(d) for d in TABLE_P2_2.rows if columns and TABLE_P2_2.text(d, columns[0]) == "+"]
    alike = [d for d in sizes if steel.row_of(row.model_copy(update={"diameter": d})) == steel.row_of(row)]
    counts = {d: max(ceil(sheet["A_s_req"] / (pi * d**2 / 4)), 2) for d in alike}
    sets = sorted((n * pi * d**2 / 4, n, d) for d, n in counts.items() if n <= MOST_BARS)[:3]
    if sets:
        found = [_("{n}Ø{d} ({area})", n=n, d=d, area=Amount(area, "cm2")) for area, n, d in sets]
        sheet.note(_("Bars of Table П2.2 that give this area: {sets}. Whether they fit is not checked.", sets=found))


@check("required_steel", clause="4.1", when=lambda member: not member.tendons)
def required_steel(sheet: Sheet, member: Element) -> None:
    """Steel that the moment needs."""
    if loads.forces(sheet, member)[0].M is None:
        return
    sagging = bending.design_moment(sheet, member)
    rows = section.tension_rows(member, sagging)
    if not rows:
        return
    mixed = sheet.need(bending.limits, member, sagging)
    sheet.compute(normal_section.alpha_R)
    width = _width(sheet)
    if "h_f_prime" in sheet:
        sheet.compute(alpha_m_of_web, A_s_prime=0)
    else:
        sheet.compute(alpha_m, b=width)
    if not sheet.decide(single_is_enough, _("no compression bars are needed"), _("compression bars are needed")):
        _double(sheet, member, rows, width)
    elif "h_f_prime" in sheet:
        sheet.compute(xi_of_moment)
        sheet.compute(A_s_of_tee, A_s_prime=0)
    else:
        sheet.compute(xi_of_moment, eta_z, A_s_single)
    if np.ndim(sheet["A_s_req"]) == 0 and not mixed:
        _propose(sheet, next(iter(rows.values())))
