"""Resistances and moduli of concrete: 6.1.7, 6.1.8, 6.1.15 and 6.2.15."""

from gostcalc.codes.gost59622 import CODE
from gostcalc.member import Member
from gostcalc.sheet import InputError, Sheet, _, formula

TABLE_6 = CODE.table("6", "6.1.7")
TABLE_7 = CODE.table("7", "6.1.8")
TABLE_11 = CODE.table("11", "6.1.15", unit="GPa")
N_PRIME = {20: 22.5, 22.5: 20, 25: 20, 27.5: 17, 30: 15, 35: 15}  # 6.2.15; 10 from B40 up


@formula(clause="6.1.8")
def R_b(m_b4: float, m_b7: float, m_b8: float, m_b9: float, m_b10: float, R_b_tab: float) -> float:
    return m_b4 * m_b7 * m_b8 * m_b9 * m_b10 * R_b_tab


@formula(clause="6.1.8")
def R_bt(m_b9: float, R_bt_tab: float) -> float:
    return m_b9 * R_bt_tab


@formula(clause="6.1.15")
def E_b(k_E1: float, k_E2: float, E_b_tab: float) -> float:
    return k_E1 * k_E2 * E_b_tab


def accept(member: Member) -> None:
    if member.concrete.grade not in TABLE_6.columns:
        raise InputError(
            "concrete.grade",
            _("Table 6 has no grade {grade}; it has {grades}", grade=member.concrete.grade, grades=TABLE_6.columns),
        )


def strength_class(member: Member) -> float:
    """30 for B30."""
    return float(member.concrete.grade[1:])


def is_very_cold(member: Member) -> bool:
    return member.concrete.coldest_five_days < -40


def _items_of_table_7(member: Member) -> dict[str, str]:
    """The factors of R_b that the conditions call for, each with its item."""
    conditions, items = member.concrete, {}
    if conditions.freeze_thaw:
        items["m_b8"] = "5.2" if is_very_cold(member) else "5.1"
    elif is_very_cold(member):
        items["m_b7"] = "4"
    if conditions.desert_sun:
        items["m_b9"] = "6"
    return items


def strength(sheet: Sheet, member: Member) -> None:
    """R_b and R_bt, with their working-condition factors."""
    grade, items = member.concrete.grade, _items_of_table_7(member)
    sheet.look_up("R_b_tab" if items else "R_b", TABLE_6, "R_b", grade)
    sheet.look_up("R_bt_tab" if "m_b9" in items else "R_bt", TABLE_6, "R_bt", grade)
    sheet.omit(m_b4=1, m_b7=1, m_b8=1, m_b9=1, m_b10=1)
    for name, item in items.items():
        sheet.look_up(name, TABLE_7, item, "m_b")
    if items:
        sheet.compute(R_b)
    else:
        sheet.note(_("No working-condition factor of Table 7 applies."))
    if "m_b9" in items:
        sheet.compute(R_bt)


def resistance(sheet: Sheet, member: Member, name: str) -> None:
    """A second-group resistance of Table 6."""
    sheet.look_up(name, TABLE_6, name, member.concrete.grade)


def modulus(sheet: Sheet, member: Member) -> None:
    """E_b, reduced as 6.1.15 requires."""
    conditions = member.concrete
    reductions = {"k_E1": 0.9} if conditions.steam_cured or conditions.freeze_thaw else {}
    reductions |= {"k_E2": 0.85} if conditions.desert_sun else {}
    sheet.look_up("E_b_tab" if reductions else "E_b", TABLE_11, "E_b", conditions.grade)
    if reductions:
        sheet.omit(k_E1=1, k_E2=1)
        sheet.given(_("clause {n}", n="6.1.15"), **reductions)
        sheet.compute(E_b)


def vibrocreep_ratio(sheet: Sheet, member: Member) -> None:
    """n', for fatigue and cracks in members without prestress."""
    sheet.given(_("clause {n}", n="6.2.15"), n_prime=N_PRIME.get(strength_class(member), 10))
