"""The steel of tendons: Tables 16 and 19, with the factors of 6.2.9 and 6.2.11."""

from gostcalc.codes.gost59622.materials import steel
from gostcalc.member import Reinforced
from gostcalc.member.prestress import Prestressed, PrestressedStirrups
from gostcalc.member.steel import Tendons
from gostcalc.sheet import Amount, InputError, Sheet, _, formula

Rows = dict[int, Tendons]  # by their numbers in the member file
Kind = tuple[str, bool, str | None, bool]  # the row of Table 16; welded; the coating; of more than 19 strands
ZINC = {"group-s": 0.94, "group-zh": 0.88}


@formula(clause="6.2.5")
def R_p(m_a5: float, m_a11: float, R_p_tab: float) -> float:
    return m_a5 * m_a11 * R_p_tab


@formula(clause="10.1.1", symbol="R_p")
def R_p_of_large_tendon(R_p_tab: float) -> float:
    """Design resistance of tendons of more than 19 strands."""
    return 0.95 * R_p_tab


@formula()
def A_p_i(n_p_i: float, A_p_one_i: float) -> float:
    return n_p_i * A_p_one_i


def is_bar(row: Tendons | PrestressedStirrups) -> bool:
    return row.grade.startswith("A")


def is_strand(row: Tendons) -> bool:
    return row.grade.startswith("K")


def is_old_strand(row: Tendons) -> bool:
    """To GOST 13840, and not to GOST R 53772."""
    return row.grade in ("K7-1400", "K7-1500")


def grades() -> tuple[str, ...]:
    names = (row.split(" Ø")[0] for row in steel.TABLE_16.rows)
    return tuple(dict.fromkeys(name for name in names if name not in steel.ORDINARY))


def accept_stress(key: str, row: Tendons | PrestressedStirrups) -> None:
    steel.accept_steel(key, row, grades())
    limit = 1.1 * steel.TABLE_16.cell(steel.row_of(row), "R_s")
    if (row.effective_stress or 0) > limit:
        cause = _("exceeds the greatest jacking stress of 6.2.12, {limit}", limit=Amount(limit, "MPa"))
        raise InputError(f"{key}.effective_stress", cause)


def accept(member: Reinforced) -> None:
    for k, row in enumerate(member.tendons, 1):
        key = f"tendons[{k}]"
        accept_stress(key, row)
        if not isinstance(member, Prestressed) and (row.jacking_stress or row.y_end):
            cause = _("losses and profiles need the template prestressed-beam; here give effective_stress")
            raise InputError(f"{key}.{'jacking_stress' if row.jacking_stress else 'profile'}", cause)
        if not (row.effective_stress or row.jacking_stress):
            raise InputError(f"{key}.effective_stress", _("give the stress after all losses, or jacking_stress"))
        if bool(row.jacking_stress) != bool(member.tendons[0].jacking_stress):
            raise InputError(f"{key}.jacking_stress", _("give it for every row of tendons, or for none"))
        if row.galvanised and not (row.grade == "B1400" and row.diameter == 5):
            raise InputError(f"{key}.galvanised", _("6.2.11 provides only for plain wire of 5 mm"))
        if row.weld and row.grade not in ("A600", "A800"):
            raise InputError(f"{key}.weld", _("only tendons of A600 and A800 may be welded"))
        if row.grade.startswith("K7O") and row.bonded:
            raise InputError(f"{key}.bonded", _("6.2.1 allows K7O strands only without bond"))


def rows(member: Reinforced) -> Rows:
    """The rows, at the levels that they have in the checked section."""
    return dict(enumerate(member.tendons_here(), 1))


def kind_of(row: Tendons) -> Kind:
    """What decides the resistance."""
    return steel.row_of(row), row.welded, row.galvanised, is_strand(row) and row.strand_count > 19


def areas(sheet: Sheet, member: Reinforced) -> None:
    """A_p,i of every row."""
    for k, row in rows(member).items():
        with sheet.index(k):
            sheet.given(n_p_i=row.count, A_p_one_i=row.area)
    for k in rows(member):
        with sheet.index(k):
            sheet.compute(A_p_i)


def look_up_resistance(sheet: Sheet, member: Reinforced, kind: Kind, name: str = "R_p") -> float:
    table_row, welded, zinc, large = kind
    steel.look_up_strength(sheet, member, table_row, "R_p_tab" if welded or zinc or large else name)
    if welded:
        sheet.given(_("clause {n}", n="6.2.9"), m_a5=0.9)
        sheet.compute(R_p, into=name, m_a11=1)
    elif zinc:
        sheet.given(_("clause {n}", n="6.2.11"), m_a11=ZINC[zinc])
        sheet.compute(R_p, into=name, m_a5=1)
    elif large:
        sheet.compute(R_p_of_large_tendon, into=name)
    return sheet[name]


def resistances(sheet: Sheet, member: Reinforced) -> None:
    """R_p,i of every row. It leaves R_p alone, which may stand on the sheet as the mean of a group."""
    kinds = set(map(kind_of, member.tendons))
    for k, row in rows(member).items():
        with sheet.index(k):
            if len(kinds) > 1:
                look_up_resistance(sheet, member, kind_of(row), "R_p_i")
            else:
                sheet.given(R_p_i=sheet.need(look_up_resistance, member, kind_of(row), values=False))


def _row_of_table_19(row: Tendons) -> str:
    if is_bar(row):
        return "A600, A800, A1000"
    return ("K7" if is_strand(row) else "B, Bp") + (" in bundles" if row.strand_count > 1 else "")


def _look_up_modulus(sheet: Sheet, row: Tendons) -> None:
    line = _row_of_table_19(row)
    single = line.removesuffix(" in bundles")
    sheet.look_up(
        "E_p", steel.TABLE_19, line, "E_p", row_name="" if line == single else _("bundles of {steel}", steel=single)
    )


def modulus(sheet: Sheet, member: Reinforced) -> None:
    """E_p. Where the rows differ in it, each has its own as well, and the plain one is of the heaviest row."""
    _look_up_modulus(sheet, max(member.tendons, key=lambda row: row.total_area))
    for k, row in rows(member).items():
        if steel.TABLE_19.cell(_row_of_table_19(row), "E_p") != sheet["E_p"]:
            with sheet.index(k):
                _look_up_modulus(sheet, row)
