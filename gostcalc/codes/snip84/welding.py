"""Bars of a spot-welded cage: Table П2.4."""

from itertools import pairwise

from gostcalc.codes.snip84 import CODE
from gostcalc.codes.snip84.model import Element
from gostcalc.sheet import Sheet, _, check, formula

TABLE_P2_4 = CODE.table("П2.4", file="P2.4")


@formula(clause="3.2")
def weldable(d_w: float, d_w_min: float) -> bool:
    """Diameter of stirrups that are welded to the bars."""
    return d_w >= d_w_min


@formula(clause="3.2")
def stirrups_apart(s: float, s_min: float) -> bool:
    """Spacing of welded stirrups."""
    return s >= s_min


@formula(clause="3.2")
def rows_apart(v: float, v_min: float) -> bool:
    """Distance between the rows of a welded cage."""
    return v >= v_min


def _look_up(sheet: Sheet, name: str, diameter: float) -> None:
    """A diameter that the table lacks takes the next larger one."""
    column = next((d for d in TABLE_P2_4.columns if float(d) >= diameter and TABLE_P2_4.cell(name, d) > 0), "")
    sheet.look_up(name, TABLE_P2_4, name, column or f"{diameter:g}")


@check("welding", clause="3.2", rules=True, when=lambda member: member.member.cage == "welded" and member.bars)
def welding(sheet: Sheet, member: Element) -> None:
    """Welded cage."""
    if member.stirrups:
        sheet.given(d_w=member.stirrups.diameter, s=member.stirrups.spacing)
        _look_up(sheet, "d_w_min", max(row.diameter for row in member.bars))
        _look_up(sheet, "s_min", member.stirrups.diameter)
        sheet.require(weldable)
        sheet.require(stirrups_apart)
    levels = {row.y: max(o.diameter for o in member.bars if o.y == row.y) for row in member.bars if row.y}
    for k, ((low, d_low), (high, d_high)) in enumerate(pairwise(sorted(levels.items())), 1):
        with sheet.index(k):
            sheet.given(v=high - low)
            _look_up(sheet, "v_min", max(d_low, d_high))
            sheet.require(rows_apart)
    if not member.stirrups and len(levels) < 2:
        sheet.skip(_("no stirrups"))
