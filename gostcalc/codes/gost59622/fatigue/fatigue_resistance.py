"""Resistances under repeated load: 6.1.9 and 6.2.7.

Each function works on the sheet as it stands, under its index if it has one, and so is called directly.
"""

from gostcalc.codes.gost59622 import CODE
from gostcalc.codes.gost59622.materials import concrete
from gostcalc.member import Member
from gostcalc.member.steel import Row
from gostcalc.sheet import Sheet, Text, _, formula

TABLE_8 = CODE.table("8", "6.1.9")
TABLE_9 = CODE.table("9", "6.1.9")
TABLE_17 = CODE.table("17", "6.2.7")
TABLE_18 = {weld: CODE.table("18", "6.2.7", file=f"18-{weld}") for weld in ("flash", "bath", "spot")}
_BEST_FIRST = ("spot-controlled", "flash-ground", "flash", "bath", "cover-plates", "spot")
_LISTED = {"butt": "flash", "bath": "bath", "straps": "cover-plates"}  # the kinds of `[[detailing.welds]]`


@formula("4", clause="6.1.9")
def R_bf(beta_b: float, epsilon_b_f: float, R_b: float) -> float:
    return 0.6 * beta_b * epsilon_b_f * R_b


@formula("5", clause="6.2.7")
def R_sf(epsilon_rho_s: float, beta_rho_w: float, R_s: float) -> float:
    return epsilon_rho_s * beta_rho_w * R_s


@formula("6", clause="6.2.7")
def R_pf(epsilon_rho_p: float, beta_rho_w: float, R_p: float) -> float:
    return epsilon_rho_p * beta_rho_w * R_p


@formula(clause="6.2.7", symbol="beta_rho_w")
def beta_of_controlled_welds(beta_rho_w_tab: float) -> float:
    """The same, for spot welds made under a written procedure (footnote to Table 18)."""
    return min(1.5 * beta_rho_w_tab, 1)


@formula(clause="6.2.7", symbol="beta_rho_w")
def beta_of_thick_bars(beta_rho_w_tab: float) -> float:
    """The same, for bars thicker than 32 mm (note 1 to Table 18)."""
    return 0.95 * beta_rho_w_tab


@formula(clause="6.2.7", symbol="beta_rho_w")
def beta_of_thick_bars_with_controlled_welds(beta_rho_w_tab: float) -> float:
    """The same, for bars thicker than 32 mm with spot welds made under a written procedure."""
    return 0.95 * min(1.5 * beta_rho_w_tab, 1)


def _ageing(sheet: Sheet, member: Member) -> None:
    grade = member.concrete.grade
    sheet.look_up("beta_b", TABLE_8, "beta_b", grade if grade in TABLE_8.columns else "<=B27.5")


def of_concrete(sheet: Sheet, member: Member) -> None:
    """R_bf = m_b1·R_b by (4), for the rho_b that stands on the sheet."""
    sheet.need(concrete.strength, member)
    sheet.need(_ageing, member)
    sheet.interpolate("epsilon_b_f", TABLE_9, "rho_b", row="epsilon_b_f")
    sheet.compute(R_bf)


def weld_of(member: Member, row: Row) -> str | None:
    """The worst weld on a row: its own, that of a welded cage, or one that `[detailing]` lists for such bars."""
    if row not in getattr(member, "bars", ()):
        return row.weld
    listed = getattr(getattr(member, "detailing", None), "welds", ())
    kinds = [weld.kind for weld in listed if (weld.grade, weld.diameter) == (row.grade, row.diameter)]
    kinds += ["mesh-crossing"] if member.member.cage == "welded" else []
    crossings = "spot-controlled" if row.weld == "spot-controlled" else "spot"
    welds = [crossings if kind == "mesh-crossing" else _LISTED.get(kind, "spot") for kind in kinds]
    return max(filter(None, [row.weld, *welds]), key=_BEST_FIRST.index, default=None)


def weld_factor(sheet: Sheet, member: Member, row: Row, rho: str) -> None:
    """β_ρw of Table 18 at the ρ of this name. Only A600 gains from grinding a flash weld."""
    weld, grade = weld_of(member, row), row.grade.replace("Ac", "A")
    if weld is None or (weld, grade) == ("flash-ground", "A600"):
        sheet.given(_("no welds are stated") if weld is None else _("note 3 to Table 18"), beta_rho_w=1)
        return
    table = TABLE_18["flash" if weld.startswith("flash") else "bath" if weld == "bath" else "spot"]
    controlled, thick = weld == "spot-controlled" and not member.member.footbridge, row.diameter > 32
    line = _("{grade}, {weld}", grade=grade, weld=Text(weld))
    sheet.interpolate(
        "beta_rho_w_tab" if controlled or thick else "beta_rho_w", table, rho, column=grade, line_name=line
    )
    if sheet.branch(sheet[rho] > 0.9):
        sheet.note(_("Table 18 ends at $\\rho$ = 0.9. The factor only grows with $\\rho$, so its last value is taken."))
    if controlled:
        sheet.compute(beta_of_thick_bars_with_controlled_welds if thick else beta_of_controlled_welds)
    elif thick:
        sheet.compute(beta_of_thick_bars)


def of_bars(sheet: Sheet, member: Member, row: Row) -> None:
    """R_sf = m_as1·R_s by (5), for the rho_s and R_s that stand on the sheet."""
    sheet.interpolate("epsilon_rho_s", TABLE_17, "rho_s", row=row.grade)
    weld_factor(sheet, member, row, "rho_s")
    if member.member.cage is None and weld_of(member, row) is None:
        sheet.leave(_("Fatigue at the welds of a cage"), _("{key} is not given", key="member.cage"), clause="6.2.7")
    sheet.compute(R_sf)


def of_tendons(sheet: Sheet, member: Member, row: Row) -> None:
    """R_pf = m_ap1·R_p by (6), for the rho_p and R_p that stand on the sheet. A steel that Table 17 lacks fails."""
    kind = next((name for name in ("K7", "Bp", "B") if row.grade.startswith(name)), row.grade)
    sheet.interpolate("epsilon_rho_p", TABLE_17, "rho_p", row=kind)
    weld_factor(sheet, member, row, "rho_p")
    sheet.compute(R_pf)
