"""Concrete of every kind: 3.1 and Appendix 1."""

from typing import NamedTuple

from gostcalc.codes.snip84 import CODE
from gostcalc.codes.snip84.model import Concrete, Element
from gostcalc.sheet import InputError, Sheet, Table, Text, _, check, formula

TABLE_3_1 = CODE.table("3.1", "3.1")
TABLE_R_B, TABLE_R_BT, TABLE_R_B_SER, TABLE_R_BT_SER = (
    CODE.table("П1.1", file=f"P1.1-{name}") for name in ("R_b", "R_bt", "R_b_ser", "R_bt_ser")
)
TABLE_E_B = CODE.table("П1.2", file="P1.2", scale=1000)
DURATIONS = {
    "humid": _("sustained load, humid surroundings"),
    "other": _("sustained load, other surroundings"),
    "cellular": _("sustained load, cellular or porized concrete"),
    "brief": _("with loads of short duration"),
}


class Factors(NamedTuple):
    """What the text gives for each kind of concrete outside its tables."""

    family: str
    alpha_omega: float  # (4.7)
    beta_b1: float  # (4.27)
    alpha_b4: float  # (5.4)
    phi_b1_creep: float  # (5.10)
    beta_xi: float  # for ξ of (5.11)


KINDS = {
    "heavy": Factors("heavy", 0.85, 0.01, 0.01, 0.85, 1.8),
    "fine-a": Factors("fine", 0.80, 0.01, 0.02, 0.85, 1.6),
    "fine-b": Factors("fine", 0.75, 0.01, 0.02, 0.85, 1.6),
    "fine-c": Factors("fine", 0.75, 0.01, 0.02, 0.85, 1.6),
    "light-dense": Factors("light", 0.80, 0.02, 0.02, 0.85, 1.8),
    "light-porous": Factors("light", 0.80, 0.02, 0.02, 0.70, 1.8),
    "porized": Factors("light", 0.80, 0.02, 0.02, 0.70, 1.4),
    "cellular": Factors("cellular", 0.80, 0.01, 0.02, 0.70, 1.4),
}


@formula(clause="3.1")
def R_b(gamma_b2: float, R_b_table: float) -> float:
    return gamma_b2 * R_b_table


@formula(clause="3.1")
def R_bt(gamma_b2: float, R_bt_table: float) -> float:
    return gamma_b2 * R_bt_table


def family(member: Element) -> str:
    return KINDS[member.concrete.kind].family


def row_of(concrete: Concrete) -> str:
    """The row of a table that tells light concretes apart. Porized concrete takes that of porous sand."""
    return "light-porous" if concrete.kind == "porized" else concrete.kind


def grade_number(member: Element) -> float:
    return float(member.concrete.grade[1:])


def factor(sheet: Sheet, member: Element, name: str) -> None:
    """State one of the `Factors`."""
    sheet.given(Text(member.concrete.kind), **{name: getattr(KINDS[member.concrete.kind], name)})


def _modulus_row(concrete: Concrete) -> str:
    if concrete.density:
        return f"{KINDS[concrete.kind].family} D{concrete.density}"
    if concrete.kind == "fine-c":
        return concrete.kind
    return concrete.kind + (" autoclave" if concrete.autoclaved else " steam" if concrete.steam_cured else "")


def accept(member: Element) -> None:
    concrete, group = member.concrete, family(member)
    grades = [each for each in TABLE_R_BT.columns if TABLE_R_BT.cell(row_of(concrete), each) > 0]
    if concrete.grade not in grades:
        cause = _(
            "Table П1.1 has no grade {grade} of this concrete; it has {grades}", grade=concrete.grade, grades=grades
        )
        raise InputError("concrete.grade", cause)
    if (concrete.gamma_b2 or 0) > TABLE_3_1.cell("brief", "gamma_b2"):
        raise InputError("concrete.gamma_b2", _("must not exceed the limit of {limit}", limit=1.1))
    if concrete.autoclaved and concrete.kind in ("fine-a", "fine-b"):
        raise InputError("concrete.autoclaved", _('autoclaved fine-grained concrete is kind = "fine-c"'))
    if group in ("heavy", "fine"):
        if concrete.density:
            raise InputError("concrete.density", _("only light, porized and cellular concrete take this key"))
    elif not TABLE_E_B.cell(_modulus_row(concrete), concrete.grade) > 0:
        rows = [row for row in TABLE_E_B.rows if row.startswith(group) and TABLE_E_B.cell(row, concrete.grade) > 0]
        marks = [row.partition(" D")[2] for row in rows]
        raise InputError("concrete.density", _("must be one of: {choices}", choices=marks))


def _look_up(sheet: Sheet, member: Element, name: str, table: Table) -> None:
    row = row_of(member.concrete)
    if row not in table.rows:
        row = "light" if family(member) == "light" else "heavy"
    sheet.look_up(name, table, row, member.concrete.grade, row_name=Text(member.concrete.kind))


def strength(sheet: Sheet, member: Element) -> None:
    """R_b and R_bt, with γ_b2."""
    _look_up(sheet, member, "R_b_table", TABLE_R_B)
    _look_up(sheet, member, "R_bt_table", TABLE_R_BT)
    if member.concrete.gamma_b2:
        sheet.given(gamma_b2=member.concrete.gamma_b2)
    else:
        row = "humid" if member.creep.humidity > 0.75 else "other"
        row = "cellular" if member.concrete.kind in ("cellular", "porized") else row
        sheet.look_up("gamma_b2", TABLE_3_1, row, "gamma_b2", row_name=DURATIONS[row])
    sheet.compute(R_b, R_bt)


def service(sheet: Sheet, member: Element) -> None:
    """R_b,ser, R_bt,ser and E_b."""
    concrete = member.concrete
    _look_up(sheet, member, "R_b_ser", TABLE_R_B_SER)
    _look_up(sheet, member, "R_bt_ser", TABLE_R_BT_SER)
    row = _modulus_row(concrete)
    curing = _("heat-cured") if "steam" in row else _("naturally cured")
    curing = _("autoclaved") if "autoclave" in row or row == "fine-c" else curing
    name = _("{kind}, {state}", kind=Text(concrete.kind), state=f"D{concrete.density}" if concrete.density else curing)
    sheet.look_up("E_b", TABLE_E_B, row, concrete.grade, row_name=name)


@check("materials", clause="3")
def materials(sheet: Sheet, member: Element) -> None:
    """Materials."""
    sheet.need(strength, member)
    sheet.need(service, member)
    if sheet["gamma_b2"] > 1:
        sheet.leave(
            _("Strength without the loads of short duration"),
            _("Table 3.1 gives a lower factor for it; check those forces with that concrete.gamma_b2"),
        )
