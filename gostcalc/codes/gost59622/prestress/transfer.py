"""The zone in which pretensioned steel without anchors passes its force to the concrete: 5.11."""

from gostcalc.codes.gost59622 import CODE
from gostcalc.codes.gost59622.materials import concrete, steel
from gostcalc.codes.gost59622.prestress import tendon_steel
from gostcalc.member import Reinforced
from gostcalc.member.prestress import Prestressed
from gostcalc.sheet import Amount, InputError, Sheet, _, formula

TABLE_2 = CODE.table("2", "5.11", unit="cm")
COLD_EXTRA = {9: 270, 12: 300, 15: 380}  # mm, by the diameter of a strand


@formula(clause="5.11")
def l_tr(k_tr: float, l_tr_tab: float, l_tr_cold: float) -> float:
    return k_tr * l_tr_tab + l_tr_cold


@formula(clause="5.11", symbol="l_tr")
def transfer_length_of_bars(n_tr: float, d_p: float) -> float:
    return n_tr * d_p


@formula(clause="5.11")
def x_tr(l_tr: float) -> float:
    return 0.25 * l_tr + l_tr


@formula(clause="5.11")
def x_force(x_tr: float, l_tr: float) -> float:
    return x_tr - l_tr / 3


@formula(
    clause="5.11", reading=_("Within the transfer zone the force in a tendon is taken to grow in a straight line.")
)
def k_zone_i(x_end: float, x_tr: float, l_tr: float) -> float:
    return 1 - (x_tr - x_end) / l_tr


def strength(sheet: Sheet, member: Prestressed) -> None:
    sheet.given(R_bp=member.prestress.transfer_strength)


def _length(sheet: Sheet, member: Prestressed, k: int) -> float:
    """l_tr of a row. It returns x_tr, from the end to where the zone ends."""
    row = member.tendons[k - 1]
    sheet.need(strength, member)
    sheet.heading(_("Transfer length of {grade}, {diameter}", grade=row.grade, diameter=Amount(row.diameter, "mm")))
    cold, sudden = concrete.is_very_cold(member), member.prestress.sudden_release
    if tendon_steel.is_bar(row):
        sheet.given(d_p=row.diameter)
        sheet.given(_("clause {n}", n="5.11"), n_tr=20 + 5 * sudden + 5 * cold)
        sheet.compute(transfer_length_of_bars)
    else:
        factor = 1.4 if row.strand_count > 1 else 1.05 if row.diameter == 15.7 else 1
        line = steel.row_of(row) if row.grade == "K7-1500" else row.grade
        sheet.interpolate("l_tr_tab" if cold or factor > 1 else "l_tr", TABLE_2, "R_bp", row=line)
        sheet.omit(k_tr=1, l_tr_cold=0)
        if factor > 1:
            sheet.given(_("clause {n}", n="5.11"), k_tr=factor)
        if cold:
            sheet.given(_("clause {n}", n="5.11"), l_tr_cold=COLD_EXTRA[int(row.diameter)])
        if cold or factor > 1:
            sheet.compute(l_tr)
    if sudden and not tendon_steel.is_bar(row):
        sheet.compute(x_tr)
    else:
        sheet.given(x_tr=sheet["l_tr"])
    sheet.compute(x_force)
    return sheet["x_tr"]


def _first_alike(member: Reinforced) -> dict[int, int]:
    """For each row that is held by bond alone, the number of the first with the same transfer length."""
    if not isinstance(member, Prestressed) or not member.prestress.pretensioned or member.prestress.anchored:
        return {}
    kinds = [(row.grade, row.diameter, row.strand_count) for row in member.tendons]
    return {k: kinds.index(kind) + 1 for k, kind in enumerate(kinds, 1)}


def zone(sheet: Sheet, member: Reinforced) -> float:
    """It returns how far from an end the last tendon reaches its full stress: zero where there are anchors."""
    return max((sheet.need(_length, member, k) for k in _first_alike(member).values()), default=0.0)


def rows_within(member: Reinforced) -> list[int]:
    """The rows whose transfer zone the checked section lies in."""
    if not isinstance(member, Prestressed):
        return []
    draft = Sheet(CODE.glossary)
    return [
        k for k, first in _first_alike(member).items() if member.prestress.from_end < draft.need(_length, member, first)
    ]


def shares(sheet: Sheet, member: Reinforced) -> None:
    """k_zone,i: the share of its force that each row has taken up. It is omitted beyond the zones of all."""
    if not (within := rows_within(member)):
        sheet.omit(k_zone_i=1)
        return
    assert isinstance(member, Prestressed)
    sheet.given(x_end=member.prestress.from_end)
    for k, first in _first_alike(member).items():
        sheet.need(_length, member, first)
        with sheet.index(k):
            if k in within and k == first:
                sheet.compute(k_zone_i)
            else:
                sheet.given(k_zone_i=sheet[f"k_zone_i[{first}]"] if k in within else 1)


def accept(member: Prestressed) -> None:
    draft = Sheet(CODE.glossary)
    shares(draft, member)
    if any(draft[f"k_zone_i[{k}]"] <= 0 for k in rows_within(member)):
        raise InputError("prestress.section_at", _("the section lies before the start of the transfer zone (5.11)"))
