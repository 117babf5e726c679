"""Pier caps and pedestals: 10.3.6 and 10.3.7."""

from gostcalc.codes.gost59622.axial import indirect
from gostcalc.codes.gost59622.detailing.rules import Item, at_least, at_most, items, missing
from gostcalc.member.bearing import Bearing, PierCap
from gostcalc.sheet import Sheet, _, check

ACROSS = {"slab-span": 200, "elastomeric": 200, "sliding": 300, "roller": 500}  # mm


def _by_span(sheet: Sheet, member: Bearing, item: Item) -> None:
    span = member.member.span
    if span is None:
        missing(sheet, "10.3.7", item.caption, "member.span")
    elif span < 15e3:
        sheet.leave(item.caption, _("the standard sets it only for spans of 15 m or more"), clause="10.3.7")
    else:
        at_least(sheet, "10.3.7", item, 150 if span < 30e3 else 250 if span <= 100e3 else 350)


def _cap(sheet: Sheet, member: Bearing, cap: PierCap) -> None:
    keys, load = items(cap), member.bearing
    if cap.cap_thickness:
        at_least(sheet, "10.3.6", keys["cap_thickness"], 400)
    if cap.slope:
        at_least(sheet, "10.3.6", keys["slope"], 0.1)
    edge = min((each for each in (load.edge_x, load.edge_y) if each is not None), default=None)
    at_least(sheet, "10.3.7", Item(_("From the bearing plate to a side face"), edge, key="bearing.edge_x"), 150)
    if any(each is not None for each in (cap.pedestal_height, cap.pedestal_edge_x, cap.pedestal_edge_y)):
        at_least(sheet, "10.3.7", keys["pedestal_height"], 150)
        _by_span(sheet, member, keys["pedestal_edge_x"])
        if cap.rounded:
            _by_span(sheet, member, keys["pedestal_edge_y"])
        else:
            at_least(sheet, "10.3.7", keys["pedestal_edge_y"], ACROSS[cap.carries])


def _widest(sheet: Sheet, member: Bearing) -> None:
    """The 10 cm of 9.8.17 holds whatever the size of the section."""
    if member.meshes:
        at_most(sheet, "9.8.17", Item(indirect.largest_cell.caption, sheet["c_mesh_max"]), 100)
    if member.spiral or (member.meshes and member.meshes.spacing):
        caption = (indirect.largest_pitch if member.spiral else indirect.largest_mesh_spacing).caption
        at_most(sheet, "9.8.17", Item(caption, sheet["s_ef"]), 100)


@check("detailing", clause="9.8.17, 10.3", rules=True)
def rules(sheet: Sheet, member: Bearing) -> None:
    """Detailing rules."""
    if member.meshes or member.spiral:
        sides = member.bearing.concrete
        indirect.rules(sheet, member, min(sides) if sides else None)
        if not sides:
            _widest(sheet, member)
    if member.detailing:
        _cap(sheet, member, member.detailing)
    else:
        missing(sheet, "10.3.6, 10.3.7", _("Pier cap"), "detailing")
