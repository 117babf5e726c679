"""Steel of every class: 3.2 and Appendix 2."""

from collections.abc import Collection, Iterable
from typing import NamedTuple

from gostcalc.codes.snip84 import CODE
from gostcalc.codes.snip84.model import Element
from gostcalc.member.steel import Row, Spaced, Tendons
from gostcalc.sheet import Amount, InputError, Sheet, _, formula

TABLE_3_2 = CODE.table("3.2", "3.2")
TABLE_P2_1 = CODE.table("П2.1", file="P2.1")
TABLE_P2_3 = CODE.table("П2.3", file="P2.3")
Steel = Row | Spaced


class Grade(NamedTuple):
    """What the text gives for each class of steel outside its tables."""

    form: str  # bar, wire or strand
    eta_crc: float  # (5.6)
    eta: float = 1  # (3.1) and (4.44); 1 for steel with a yield plateau


GRADES = {
    "A240": Grade("bar", 1.3), "A300": Grade("bar", 1), "A400": Grade("bar", 1), "A540": Grade("bar", 1),
    "A-IIIb": Grade("bar", 1), "A600": Grade("bar", 1, 1.2), "A800": Grade("bar", 1, 1.15),
    "A1000": Grade("bar", 1, 1.1), "At1200": Grade("bar", 1, 1.1), "Bp-I": Grade("wire", 1.2),
    "B-II": Grade("wire", 1.4, 1.15), "Bp-II": Grade("wire", 1.2, 1.15), "K7": Grade("strand", 1.2, 1.15),
    "K19": Grade("strand", 1.2, 1.15),
}  # fmt: skip
# Other names of a class, as the member file spells them: `Ativc` is what becomes of Ат-IVС.
_OTHER_NAMES = {
    "A300": "Ac300", "A600": "At600 At600c At600k Ativc Ativk", "A800": "At800 At800k Atvk",
    "A1000": "At1000 At1000k Atvik", "Bp-I": "B500 Bp500", "Bp-II": "Bp1200 Bp1300 Bp1400 Bp1500",
    "K7": "K1400 K7-1400", "K19": "K1500 K19-1500",
}  # fmt: skip
_CLASS = {other: name for name, others in _OTHER_NAMES.items() for other in others.split()}


@formula(clause="3.2", symbol="R_sw")
def R_sw_welded(gamma_s2: float, R_sw_table: float) -> float:
    """Resistance of thin stirrups in a welded cage."""
    return gamma_s2 * R_sw_table


@formula(clause="4.1.1")
def R_sc(R_sc_table: float, sigma_sc_u: float) -> float:
    """The bars shorten no more than the concrete."""
    return min(R_sc_table, sigma_sc_u)


def class_of(steel: Steel) -> str:
    return _CLASS.get(steel.grade, steel.grade)


def grade_of(steel: Steel) -> Grade:
    return GRADES[class_of(steel)]


def _first_to_cover(rows: Iterable[str], steel: Steel) -> str:
    """A diameter between those of a table takes the next larger one, which is the weaker."""
    name = class_of(steel)
    sized = (row for row in rows if row.startswith(f"{name} Ø"))
    return next((row for row in sized if steel.diameter <= float(row.partition("Ø")[2].split("-")[-1])), name)


def row_of(steel: Steel) -> str:
    """The row of Table П2.1."""
    if class_of(steel) == "A400" and steel.diameter < 10:
        return "A400 Ø6-8"
    return _first_to_cover(TABLE_P2_1.rows, steel)


def strand_row(steel: Steel) -> str:
    return _first_to_cover(TABLE_P2_3.rows, steel)


def cell(steel: Steel, column: str) -> float:
    return TABLE_P2_1.cell(row_of(steel), column)


def accept(member: Element) -> None:
    named: dict[str, Steel | None] = {f"bars[{k}]": row for k, row in enumerate(member.bars, 1)}
    named |= {f"tendons[{k}]": row for k, row in enumerate(member.tendons, 1)}
    for name, steel in (named | {"stirrups": member.stirrups, "bent_bars": member.bent_bars}).items():
        if steel is None:
            continue
        known = [each for each, grade in GRADES.items() if isinstance(steel, Tendons) or grade.form != "strand"]
        if class_of(steel) not in known:
            cause = _(
                "Table П2.1 has no grade {grade} for this steel; it has {grades}", grade=steel.grade, grades=known
            )
            raise InputError(f"{name}.grade", cause)
        if row_of(steel) not in TABLE_P2_1.rows:
            rows = [row for row in TABLE_P2_1.rows if row.startswith(f"{class_of(steel)} ")]
            cause = _("Table П2.1 has no {size}; it has {rows}", size=Amount(steel.diameter, "mm"), rows=rows)
            raise InputError(f"{name}.diameter", cause)


def _look_up(sheet: Sheet, member: Element, row: str, column: str, name: str) -> None:
    sheet.look_up(name, TABLE_P2_1, row, column)


def least(sheet: Sheet, member: Element, steels: Iterable[Steel], column: str, name: str = "") -> None:
    """A value of Table П2.1; of several steels, the least."""
    weakest = min(steels, key=lambda steel: cell(steel, column))
    sheet.need(_look_up, member, row_of(weakest), column, name or column)


def compressive_strength(sheet: Sheet, member: Element, steels: Collection[Steel]) -> None:
    """R_sc, for the γ_b2 on the sheet."""
    if min(cell(steel, "R_sc") for steel in steels) <= 400 or sheet["gamma_b2"] < 1:
        least(sheet, member, steels, "R_sc")
        return
    least(sheet, member, steels, "R_sc", "R_sc_table")
    if "sigma_sc_u" not in sheet:
        sheet.given(sigma_sc_u=400)
    sheet.compute(R_sc)


def stirrup_strength(sheet: Sheet, member: Element) -> None:
    """R_sw. A cage counts as welded unless it is said to be tied."""
    stirrups, welded = member.stirrups, member.member.cage != "tied"
    assert stirrups
    thickest = max((row.diameter for row in member.bars), default=0)
    if welded and class_of(stirrups) == "A400" and 3 * stirrups.diameter < thickest:
        least(sheet, member, [stirrups], "R_sw", "R_sw_table")
        sheet.look_up("gamma_s2", TABLE_3_2, "3б", "gamma_si")
        sheet.compute(R_sw_welded)
    else:
        least(sheet, member, [stirrups], "R_sw_tied" if class_of(stirrups) == "Bp-I" and not welded else "R_sw", "R_sw")
