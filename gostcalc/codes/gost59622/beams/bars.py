"""Rows of bars, gathered into the tension and the compression steel of the standard's formulas."""

from math import pi, sqrt

from gostcalc.codes.gost59622.beams import flanges
from gostcalc.codes.gost59622.materials import steel
from gostcalc.member import Reinforced
from gostcalc.member.slab import Strip
from gostcalc.member.steel import Bars, Row
from gostcalc.sheet import Series, Sheet, _, formula

Rows = dict[int, Bars]  # by their numbers in the member file


@formula(symbol="d_i")
def d_of_corroded_bar(d_nominal: float, corrosion: float) -> float:
    """Diameter of a bar with the area that corrosion has left."""
    return d_nominal * sqrt(1 - corrosion)


@formula()
def A_s_i(n_i: float, d_i: float) -> float:
    return n_i * pi * d_i**2 / 4


@formula()
def A_s(A_s_i: Series) -> float:
    return sum(A_s_i)


@formula()
def a_s(A_s_i: Series, a_i: Series, A_s: float) -> float:
    return sum(A_s_i * a_i) / A_s


@formula(symbol="R_s")
def mean_R_s(m_a6: Series, R_s_i: Series, A_s_i: Series, A_s: float) -> float:
    """Mean design resistance of the tension bars."""
    return sum(m_a6 * R_s_i * A_s_i) / A_s


@formula(symbol="a_s")
def a_s_of_resultant(m_a6: Series, R_s_i: Series, A_s_i: Series, a_i: Series, R_s: float, A_s: float) -> float:
    """From the stretched face to the resultant of the tension bars."""
    return sum(m_a6 * R_s_i * A_s_i * a_i) / (R_s * A_s)


@formula()
def h_0(h: float, a_s: float) -> float:
    return h - a_s


def from_face(member: Reinforced, row: Row, bottom: bool) -> float:
    """The distance of a row's axis from the bottom or the top face."""
    assert row.y is not None
    return row.y if bottom else member.section.h - row.y


def tension_rows(member: Reinforced, sagging: bool) -> Rows:
    """The rows in the half of the depth that the moment stretches."""
    return {k: row for k, row in enumerate(member.bars, 1) if from_face(member, row, sagging) <= member.section.h / 2}


def compression_rows(member: Reinforced, sagging: bool) -> Rows:
    return {k: row for k, row in enumerate(member.bars, 1) if k not in tension_rows(member, sagging)}


def may_buckle(member: Reinforced) -> bool:
    """Whether it is a slab without stirrups, whose compression bars 9.8.8 keeps out of its strength."""
    return isinstance(member, Strip) and not member.stirrups


def sags(sheet: Sheet, member: Reinforced, *moments: float | None) -> bool:
    """Whether the first moment that is given, and is not zero, stretches the bottom. Failing that, the bars say."""
    for moment in moments:
        if moment is not None and sheet.branch(moment != 0):
            return sheet.branch(moment > 0)
    if member.tendons:
        return sum(row.total_area * (member.section.h / 2 - (row.y or 0)) for row in member.tendons) >= 0
    return bool(tension_rows(member, True)) or not member.bars


def areas(sheet: Sheet, member: Reinforced) -> None:
    """n_i, d_i and A_s,i of every row."""
    for k, row in enumerate(member.bars, 1):
        with sheet.index(k):
            sheet.given(n_i=row.number, **{"d_nominal" if row.corrosion else "d_i": row.diameter})
            if row.corrosion:
                sheet.given(corrosion=row.corrosion)
                sheet.compute(d_of_corroded_bar)
    for k in range(1, len(member.bars) + 1):
        with sheet.index(k):
            sheet.compute(A_s_i)


def _group(sheet: Sheet, member: Reinforced, rows: Rows, bottom: bool, prime: str) -> None:
    """The area of some rows and the distance of their centroid from a face."""
    sheet.need(areas, member)
    for k, row in rows.items():
        with sheet.index(k):
            sheet.given(**{f"a_i{prime}": from_face(member, row, bottom)})
    sheet.compute(A_s, into=f"A_s{prime}", over=rows)
    if len(rows) > 1:
        sheet.compute(a_s, into=f"a_s{prime}", over=rows, a_i=f"a_i{prime}", A_s=f"A_s{prime}")
    else:
        sheet.given(**{f"a_s{prime}": from_face(member, rows[min(rows)], bottom)})


def tension_bars(sheet: Sheet, member: Reinforced, sagging: bool) -> bool:
    """A_s, a_s and R_s. It returns whether the rows differ in resistance, and so have an R_s,i each."""
    rows = tension_rows(member, sagging)
    if not rows:
        sheet.fail(_("there are no bars in the half of the section that the moment stretches"))
    sheet.need(flanges.web, member)
    _group(sheet, member, rows, sagging, "")
    mixed = len({steel.row_of(row) for row in rows.values()}) > 1
    if mixed:
        for k, row in rows.items():
            with sheet.index(k):
                steel.look_up_strength(sheet, member, steel.row_of(row), "R_s_i")
        sheet.compute(mean_R_s, over=rows, m_a6=1)
        sheet.compute(a_s_of_resultant, over=rows, m_a6=1)
    else:
        sheet.need(steel.look_up_strength, member, steel.row_of(next(iter(rows.values()))), "R_s")
    return mixed


def tension_steel(sheet: Sheet, member: Reinforced, sagging: bool) -> bool:
    """The same, with h_0 to the bars alone."""
    mixed = sheet.need(tension_bars, member, sagging)
    sheet.compute(h_0)
    return mixed


def compression_steel(sheet: Sheet, member: Reinforced, sagging: bool, numbers: tuple[int, ...]) -> None:
    """A'_s, a'_s and R_sc of some rows. The weakest of them gives R_sc."""
    rows = {k: member.bars[k - 1] for k in numbers}
    _group(sheet, member, rows, not sagging, "_prime")
    weakest = min(map(steel.row_of, rows.values()), key=lambda row: steel.TABLE_16.cell(row, "R_s"))
    sheet.need(steel.look_up_strength, member, weakest, "R_s_prime")
    sheet.compute(steel.R_sc, R_s="R_s_prime")
