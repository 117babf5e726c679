"""Resistances and moduli of steel: 6.2.5, 6.2.6, 6.2.8 and 6.2.14."""

from functools import cache

from gostcalc.codes.gost59622 import CODE
from gostcalc.member import Member, Reinforced
from gostcalc.member.detailing.splices import Bar
from gostcalc.member.prestress import Anchorage
from gostcalc.member.steel import Row, Spaced
from gostcalc.sheet import Amount, InputError, Sheet, _, formula

TABLE_15 = CODE.table("15", "6.2.5")
TABLE_16 = CODE.table("16", "6.2.5")
TABLE_19 = CODE.table("19", "6.2.14")
ORDINARY = ("A240", "A300", "Ac300", "A400")
SMOOTH = "A240"


@formula(
    clause="6.2.5",
    symbol="R_s",
    reading=_("Table 16 is taken to contain the factor 0.95 of road bridges; a footbridge has 0.90 in its place."),
)
def R_s_of_footbridge(R_s_tab: float) -> float:
    return 0.9 / 0.95 * R_s_tab


@formula(clause="6.2.6", empirical=True)
def R_sc(R_s: float) -> float:
    """Design compressive resistance of the bars, with the limit for short-term load."""
    return min(R_s, 400)


@formula(clause="6.2.8")
def R_sw(m_a4: float, R_s: float) -> float:
    return m_a4 * R_s


@formula(clause="6.2.8", symbol="R_sw")
def R_sw_in_welded_cage(m_a4: float, R_s: float, R_sw_max: float) -> float:
    return min(m_a4 * R_s, R_sw_max)


@formula(clause="6.2.15")
def n_1(E_s: float, E_b: float) -> float:
    return E_s / E_b


def _sizes(grade: str) -> dict[str, str]:
    """The rows of Table 16 for a grade, each with its diameters."""
    rows = (row.split(" Ø") for row in TABLE_16.rows)
    return {f"{name} Ø{sizes}": sizes for name, sizes in rows if name == grade.replace("Ac", "A")}


@cache
def table_row(grade: str, diameter: float) -> str | None:
    for row, sizes in _sizes(grade).items():
        for size in sizes.split("/"):
            if float(size.split("-")[0]) <= diameter <= float(size.split("-")[-1]):
                return row
    return None


def row_of(steel: Row | Spaced | Bar | Anchorage) -> str:
    """The row of Table 16 for steel that has been accepted."""
    return table_row(steel.grade, steel.diameter) or ""


def accept_steel(key: str, steel: Row | Spaced | Bar | Anchorage, grades: tuple[str, ...] = ORDINARY) -> None:
    if steel.grade not in grades:
        cause = _("Table 16 has no grade {grade} for this steel; it has {grades}", grade=steel.grade, grades=grades)
        raise InputError(f"{key}.grade", cause)
    if not row_of(steel):
        cause = _(
            "Table 16 has no {grade} of {diameter}; its diameters in mm are {sizes}",
            grade=steel.grade, diameter=Amount(steel.diameter, "mm"), sizes=list(_sizes(steel.grade).values()),
        )  # fmt: skip
        raise InputError(f"{key}.diameter", cause)


def accept(member: Reinforced) -> None:
    """A600 may stand as ordinary steel only beside tendons (the note to Table 16)."""
    for k, row in enumerate(member.bars, 1):
        accept_steel(f"bars[{k}]", row, (*ORDINARY, "A600") if member.tendons else ORDINARY)
        if row.grade == "A600" and row.welded:
            raise InputError(f"bars[{k}].weld", _('ordinary bars of A600 are taken only unwelded or "flash-ground"'))
    for key in ("stirrups", "bent_bars", "web_bars"):
        if steel := getattr(member, key):
            accept_steel(key, steel)


def look_up_strength(sheet: Sheet, member: Member, row: str, name: str = "R_s") -> None:
    """The design tensile resistance in a row of Table 16."""
    if member.member.footbridge:
        sheet.look_up("R_s_tab", TABLE_16, row, "R_s")
        sheet.compute(R_s_of_footbridge, into=name)
    else:
        sheet.look_up(name, TABLE_16, row, "R_s")


def material_factor(sheet: Sheet, row: Row) -> None:
    """γ_s of ordinary bars. It is for the reader: Table 16 has it already."""
    label = row_of(row) if row.grade == "A400" else row.grade
    sheet.look_up("gamma_steel", TABLE_15, label, "gamma_steel")


def look_up_modulus(sheet: Sheet, member: Member, grade: str, name: str = "E_s") -> None:
    """The modulus of ordinary bars."""
    row = next(row for row in TABLE_19.rows if grade.replace("Ac", "A") in row.split(", "))
    sheet.look_up(name, TABLE_19, row, "E_p" if grade == "A600" else "E_s")


def stirrup_strength(sheet: Sheet, member: Reinforced) -> None:
    """R_sw of the stirrups. A cage that is not stated to be tied counts as welded."""
    stirrups = member.stirrups
    assert stirrups
    sheet.need(look_up_strength, member, row_of(stirrups), "R_s_w")
    sheet.need(web_steel_factor, member)
    thin = stirrups.diameter < max((row.diameter for row in member.bars), default=0) / 3
    if thin and stirrups.grade == "A400" and member.member.cage != "tied":
        sheet.given(_("clause {n}", n="6.2.8"), R_sw_max=245 if stirrups.diameter < 10 else 255)
        sheet.compute(R_sw_in_welded_cage, R_s="R_s_w")
    else:
        sheet.compute(R_sw, R_s="R_s_w")


def web_steel_factor(sheet: Sheet, member: Member) -> None:
    sheet.given(_("clause {n}", n="6.2.8"), m_a4=0.8)
