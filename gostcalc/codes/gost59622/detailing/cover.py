"""The cover to ordinary steel: 9.3.1."""

from gostcalc.codes.gost59622 import CODE
from gostcalc.codes.gost59622.detailing import geometry
from gostcalc.codes.gost59622.detailing.rules import Cell, Item, at_least, items
from gostcalc.member.detailing import Detailed, DetailedSlab
from gostcalc.sheet import Sheet, _

TABLE_28 = CODE.table("28", "9.3.1", unit="cm")
STIRRUPS = Cell(TABLE_28, "2 stirrups")
PIERS = {
    "precast-pier": "1 precast pier",
    "cast-pier": "1 rest of a cast pier",
    "ice-breaker": "1 ice-breaker of a cast pier",
}


def main_bars(member: Detailed, top: bool) -> Cell:
    """The line of Table 28 for main bars at the top, or at another face."""
    part = member.element
    if part in PIERS:
        return Cell(TABLE_28, PIERS[part])
    if part == "deck" and top:
        return Cell(TABLE_28, "1 top of a deck slab")
    thin = isinstance(member, DetailedSlab) and part != "slab-span" and member.section.h < 300
    return Cell(TABLE_28, "1 slabs under 30 cm" if thin else "1 spans; slabs of 30 cm or more")


def covers(sheet: Sheet, member: Detailed) -> None:
    pieces, half = geometry.bars_of(member), member.section.h / 2
    if isinstance(member, DetailedSlab):
        faces = [
            (_("Cover to the bottom bars"), False, [p for p in pieces if p.y <= half]),
            (_("Cover to the top bars"), True, [p for p in pieces if p.y > half]),
        ]
    else:
        faces = [(_("Cover to the main bars"), False, pieces)]
    for caption, top, near in faces:
        if near:
            least = min(geometry.cover(member, piece) for piece in near)
            at_least(sheet, "9.3.1", Item(caption, least), main_bars(member, top))
    _stirrups(sheet, member, pieces)
    at_least(sheet, "9.3.1", items(member.detailing)["end_cover"], Cell(TABLE_28, "7 ends"))


def _round_the_steel(member: Detailed, pieces: list[geometry.Piece], diameter: float) -> list[float]:
    """The covers of a hoop that lies tight round each bar and tendon."""
    rows = zip(member.tendons, member.places()[len(member.bars) :], strict=True)
    pieces = pieces + [geometry.Piece(x, y, row.outer_diameter, 0) for row, points in rows for x, y in points]
    return [geometry.cover(member, piece) - diameter for piece in geometry.in_stirrups(member, pieces)]


def _stirrups(sheet: Sheet, member: Detailed, pieces: list[geometry.Piece]) -> None:
    """The member file may put them nearer to the face. Tendons alone do not tell where they are."""
    hoops = [each for each in (member.stirrups, getattr(member.detailing, "flange_stirrups", None)) if each]
    spiral, item = getattr(member, "spiral", None), items(member.detailing)["stirrup_cover"]
    found = [] if item.number is None else [item.number]
    placed = bool(pieces) and (not member.tendons or any(piece.y <= member.section.h / 2 for piece in pieces))
    if hoops and (found or placed):
        found += _round_the_steel(member, pieces, max(each.diameter for each in hoops))
    if spiral:
        turns = geometry.Piece(0, member.section.h / 2, spiral.core_diameter + spiral.diameter, 0)
        found.append(geometry.cover(member, turns))
    if hoops or found:
        at_least(sheet, "9.3.1", item._replace(number=min(found, default=None)), STIRRUPS)
