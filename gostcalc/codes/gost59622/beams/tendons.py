"""Rows of tendons, gathered into the A_p and A'_p of the formulas of strength: 7.2.5 and 7.2.6.

Each part serves a member with or without tendons: what the member lacks is omitted from later formulas.
"""

from gostcalc.codes.gost59622.beams import bars, flanges
from gostcalc.codes.gost59622.materials import steel
from gostcalc.codes.gost59622.prestress import losses, solid, tendon_steel, transfer
from gostcalc.codes.gost59622.prestress.tendon_steel import Rows
from gostcalc.member import Reinforced
from gostcalc.sheet import Series, Sheet, _, formula


@formula()
def A_p(A_p_i: Series) -> float:
    return sum(A_p_i)


@formula()
def a_p(A_p_i: Series, a_p_i: Series, A_p: float) -> float:
    return sum(A_p_i * a_p_i) / A_p


@formula()
def sigma_p(sigma_p_i: Series, A_p_i: Series, A_p: float) -> float:
    return sum(sigma_p_i * A_p_i) / A_p


@formula(clause="7.3.4", symbol="R_pu_i")
def stress_without_bond(sigma_p_i: float, k_axial_i: float) -> float:
    """Stress counted in unbonded tendons: their prestress, with the load factor of 5.10."""
    return 0.9 * sigma_p_i * k_axial_i


@formula(symbol="R_pu_i")
def stress_along_axis(R_p_i: float, k_axial_i: float) -> float:
    """Part of the resistance of the tendons that acts along the axis."""
    return R_p_i * k_axial_i


@formula(symbol="R_p")
def mean_R_p(m_a6_p: Series, R_pu_i: Series, A_p_i: Series, A_p: float) -> float:
    """Mean stress counted in the tendons of the tension zone."""
    return sum(m_a6_p * R_pu_i * A_p_i) / A_p


@formula(symbol="a_p")
def a_p_of_resultant(m_a6_p: Series, R_pu_i: Series, A_p_i: Series, a_p_i: Series, R_p: float, A_p: float) -> float:
    """From the stretched face to the resultant of the tendons."""
    return sum(m_a6_p * R_pu_i * A_p_i * a_p_i) / (R_p * A_p)


@formula(clause="7.3.1", symbol="h_0")
def h_0_of_mixed_steel(h: float, R_s: float, A_s: float, a_s: float, R_p: float, A_p: float, a_p: float) -> float:
    """Effective depth, to the resultant of the bars and the tendons."""
    return h - (R_s * A_s * a_s + R_p * A_p * a_p) / (R_s * A_s + R_p * A_p)


@formula(clause="7.2.5")
def sigma_pc1(sigma_p_prime: float) -> float:
    return 1.1 * sigma_p_prime


@formula("15", clause="7.2.5")
def sigma_pc(R_pc: float, sigma_pc1: float) -> float:
    return min(R_pc - sigma_pc1, 0)


@formula(
    clause="7.2.6",
    symbol="sigma_1",
    empirical=True,
    reading=_("For tendons $\\sigma_1$ is found from $R_p$; the text prints $R_s$."),
)
def sigma_1(R_p: float, sigma_p: float) -> float:
    return R_p + 500 - sigma_p


def tension_rows(member: Reinforced, sagging: bool) -> Rows:
    """The rows in the half of the depth that the moment stretches."""
    rows = tendon_steel.rows(member).items()
    return {k: row for k, row in rows if bars.from_face(member, row, sagging) <= member.section.h / 2}


def compression_rows(member: Reinforced, sagging: bool) -> Rows:
    return {k: row for k, row in tendon_steel.rows(member).items() if k not in tension_rows(member, sagging)}


def stresses(sheet: Sheet, member: Reinforced) -> None:
    """A_p,i, and σ_p,i after all losses, of every row."""
    sheet.need(losses.effective_stresses, member)


def _gather(sheet: Sheet, member: Reinforced, numbers: tuple[int, ...], prime: str) -> None:
    """The area and the mean prestress of some rows."""
    sheet.need(stresses, member)
    sheet.compute(A_p, into=f"A_p{prime}", over=numbers)
    if len(found := {sheet[f"sigma_p_i[{k}]"] for k in numbers}) > 1:
        sheet.compute(sigma_p, into=f"sigma_p{prime}", over=numbers, A_p=f"A_p{prime}")
    else:
        sheet.given(**{f"sigma_p{prime}": found.pop()})


def _level(sheet: Sheet, member: Reinforced, rows: Rows, bottom: bool, prime: str) -> None:
    for k, row in rows.items():
        with sheet.index(k):
            sheet.given(**{f"a_p_i{prime}": bars.from_face(member, row, bottom)})
    if len(rows) > 1:
        sheet.compute(a_p, into=f"a_p{prime}", over=rows, a_p_i=f"a_p_i{prime}", A_p=f"A_p{prime}")
    else:
        sheet.given(**{f"a_p{prime}": bars.from_face(member, rows[min(rows)], bottom)})


def counted_stresses(sheet: Sheet, member: Reinforced, numbers: tuple[int, ...]) -> None:
    """R_pu,i: the stress at failure of each of some rows."""
    sheet.need(stresses, member)
    sheet.need(tendon_steel.resistances, member)
    sheet.need(solid.angles, member)
    rows, within = tendon_steel.rows(member), transfer.rows_within(member)
    for k in sorted(numbers, key=lambda k: (not rows[k].bonded, bool(rows[k].angle))):
        with sheet.index(k):
            if not rows[k].bonded:
                sheet.compute(stress_without_bond)
            elif rows[k].angle or k in within:
                sheet.compute(stress_along_axis)
            else:
                sheet.given(R_pu_i=sheet["R_p_i"])


def stretched(sheet: Sheet, member: Reinforced, numbers: tuple[int, ...]) -> bool:
    """A_p, σ_p and R_p of some rows in tension. It returns whether R_p is a mean of their R_pu,i."""
    _gather(sheet, member, numbers, "")
    rows = [tendon_steel.rows(member)[k] for k in numbers]
    whole = all(row.bonded and not row.angle for row in rows) and not transfer.rows_within(member)
    if len(kinds := set(map(tendon_steel.kind_of, rows))) == 1 and whole:
        sheet.need(tendon_steel.look_up_resistance, member, kinds.pop())
        return False
    sheet.need(counted_stresses, member, numbers)
    sheet.compute(mean_R_p, over=numbers, m_a6_p=1)
    return True


def compressed(sheet: Sheet, member: Reinforced, numbers: tuple[int, ...]) -> None:
    """A'_p, σ_pc1, R_pc and σ_pc of some rows in compression. One unbonded row makes R_pc zero for all."""
    _gather(sheet, member, numbers, "_prime")
    if all(member.tendons[k - 1].bonded for k in numbers):
        sheet.need(tendon_steel.resistances, member)
        weakest = min((f"R_p_i[{k}]" for k in numbers), key=sheet.__getitem__)
        sheet.compute(steel.R_sc, into="R_pc", R_s=weakest, caption=_("Greatest compressive stress in the tendons"))
    else:
        sheet.given(_("no bond, clause {n}", n="6.2.6"), R_pc=0)
    sheet.compute(sigma_pc1, sigma_pc)


def tension_tendons(sheet: Sheet, member: Reinforced, sagging: bool) -> None:
    """A_p, σ_p, R_p and a_p in the stretched half of the depth."""
    if not (rows := tension_rows(member, sagging)):
        sheet.omit(A_p=0)
        return
    mixed = sheet.need(stretched, member, tuple(rows))
    _level(sheet, member, rows, sagging, "")
    if mixed and len(rows) > 1:
        sheet.compute(a_p_of_resultant, over=rows, m_a6_p=1)


def compression_tendons(sheet: Sheet, member: Reinforced, sagging: bool) -> None:
    """A'_p, σ_pc and a'_p in the other half."""
    if not (rows := compression_rows(member, sagging)):
        sheet.omit(A_p_prime=0)
        return
    sheet.need(compressed, member, tuple(rows))
    _level(sheet, member, rows, not sagging, "_prime")


def effective_depth(sheet: Sheet) -> None:
    """h_0, for the tension steel that stands on the sheet; with bars and tendons, h_01 too."""
    if "A_p" in sheet and "A_s" in sheet:
        sheet.compute(bars.h_0, into="h_01")
        sheet.compute(h_0_of_mixed_steel)
    else:
        sheet.compute(bars.h_0, a_s="a_p" if "A_p" in sheet else "a_s")


def tension_steel(sheet: Sheet, member: Reinforced, sagging: bool) -> bool:
    """The bars and the tendons in tension, with h_0. It returns whether the bars have an R_s,i each."""
    if not tension_rows(member, sagging):
        sheet.omit(A_p=0)
        return sheet.need(bars.tension_steel, member, sagging)
    sheet.need(flanges.web, member)
    sheet.omit(A_s=0)
    mixed = bool(bars.tension_rows(member, sagging)) and sheet.need(bars.tension_bars, member, sagging)
    sheet.need(tension_tendons, member, sagging)
    effective_depth(sheet)
    return mixed


def limiting_stress(sheet: Sheet, member: Reinforced, sagging: bool) -> None:
    """σ_1 of (17), for a member with tendons in tension. Rows that differ are taken at the greatest."""
    rows = tension_rows(member, sagging)
    if not sheet.need(stretched, member, tuple(rows)):
        sheet.compute(sigma_1)
        return
    k = max(rows, key=lambda k: sheet[f"R_p_i[{k}]"] - sheet[f"sigma_p_i[{k}]"])
    sheet.compute(sigma_1, R_p=f"R_p_i[{k}]", sigma_p=f"sigma_p_i[{k}]")
