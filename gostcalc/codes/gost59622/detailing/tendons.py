"""Cover (9.3) and clear distances (9.4.3) of tendons and ducts."""

import numpy as np

from gostcalc.codes.gost59622 import CODE
from gostcalc.codes.gost59622.detailing import geometry, spacing
from gostcalc.codes.gost59622.detailing.cover import TABLE_28
from gostcalc.codes.gost59622.detailing.geometry import Piece
from gostcalc.codes.gost59622.detailing.rules import Cell, Diameters, Item, Limit, at_least, items, size_of
from gostcalc.codes.gost59622.prestress.tendon_steel import is_bar
from gostcalc.member.detailing import Detailed
from gostcalc.member.detailing.features import Anchors, Ducts
from gostcalc.member.prestress import Prestressed
from gostcalc.member.steel import Tendons
from gostcalc.sheet import Sheet, _

TABLE_29 = CODE.table("29", "9.4.3", unit="cm")
LARGEST_DUCT = 110  # mm: beyond it Tables 28 and 29 call for a calculation


def ducts_of(member: Detailed) -> Ducts:
    return member.detailing.ducts or Ducts()


def anchors_of(member: Detailed) -> Anchors:
    return member.detailing.anchors or Anchors()


def is_pretensioned(member: Detailed) -> bool:
    """Without `[prestress]`, tendons that have no ducts are taken to be."""
    if isinstance(member, Prestressed):
        return member.prestress.pretensioned
    return not any(row.duct for row in member.tendons)


def is_strong_bar(row: Tendons) -> bool:
    """A800, At800 or At1000."""
    return is_bar(row) and "600" not in row.grade


def closed_duct(member: Detailed, row: Tendons) -> float:
    """Its diameter, or 0."""
    return 0 if ducts_of(member).kind == "open-channel" else row.duct or 0


def pieces_of(member: Detailed) -> list[Piece]:
    """Where the tendons or their ducts cross the section that is checked."""
    if isinstance(member, Prestressed):
        member = member.model_copy(update={"tendons": member.tendons_here()})
    rows = enumerate(zip(member.tendons, member.places()[len(member.bars) :], strict=True))
    return [
        Piece(x, y, closed_duct(member, row) or row.bundle_diameter, k) for k, (row, points) in rows for x, y in points
    ]


def _least_cover(member: Detailed, piece: Piece) -> Cell:
    row, part = member.tendons[piece.row], member.element
    duct = closed_duct(member, row)
    if part == "deck" or (part == "girder" and geometry.in_top_flange(member, piece.y)):
        line = "5 tendons in a waterproofed deck slab"
    elif duct >= LARGEST_DUCT:
        line = "4а ducts of 11 cm"
    else:
        line = "4б A800" if is_strong_bar(row) else "4б A600" if is_bar(row) else "4а wire and strand"
    return Cell(TABLE_28, line, added=10 if duct and ducts_of(member).kind != "withdrawn" else 0)


def covers(sheet: Sheet, member: Detailed, pieces: list[Piece]) -> None:
    found = [(geometry.cover(member, piece), _least_cover(member, piece)) for piece in pieces]
    provided, required = min(found, key=lambda each: each[0] / each[1].size)
    ducts = any(closed_duct(member, row) for row in member.tendons)
    caption = _("Cover to the ducts") if ducts else _("Cover to the tendons")
    at_least(sheet, "9.3.1, 10.1.2" if required.added else "9.3.1", Item(caption, provided), required)
    if hasattr(member, "prestressed_stirrups") and member.prestressed_stirrups:
        item = items(member.detailing)["prestressed_stirrup_cover"]
        at_least(sheet, "9.3.1", item, Cell(TABLE_28, "6 prestressed stirrups"))


def transfer_cover(sheet: Sheet, member: Detailed, pieces: list[Piece]) -> None:
    """The end is taken to have the section that is checked, with the tendons no further from its top and bottom."""

    def cover(piece: Piece) -> float:
        row = member.tendons[piece.row]
        level = row.y_end or piece.y
        return min(geometry.cover(member, piece), min(level, member.section.h - level) - piece.diameter / 2)

    worst = min(pieces, key=lambda piece: cover(piece) / piece.diameter)
    item = Item(_("Cover to the tendons along the transfer length"), cover(worst))
    at_least(sheet, "9.3.2", item, Diameters(2, worst.diameter))


def _least_gap(member: Detailed, pieces: list[Piece], piece: Piece) -> Limit:
    row = member.tendons[piece.row]
    rows = geometry.rows_near(member, pieces, piece, member.tendons)
    if is_pretensioned(member):
        less = -5 if anchors_of(member).sheathed else 0
        if row.strand_count > 1:
            return (
                Cell(TABLE_29, "1 pretensioned bundles", added=less) if piece.diameter <= 60 else piece.diameter + less
            )
        if row.grade.startswith("K"):
            return Cell(TABLE_29, "4 single strands", added=less)
        return spacing.least_clear_spacing(member, rows)
    duct = closed_duct(member, row)
    if isinstance(member, Prestressed) and member.prestress.electrothermal:
        return Cell(TABLE_29, "8а heated bars in ducts" if duct else "8б heated bars in open channels")
    if not duct:
        return Cell(TABLE_29, "7а open channels; one row" if rows == 1 else "7б open channels; two rows")
    if duct > 90:
        return Cell(TABLE_29, "6 ducts over 9 cm")
    return Cell(TABLE_29, "6 ducts up to 9 cm") if duct <= 70 else duct - 10


def clear_spacing(sheet: Sheet, member: Detailed, pieces: list[Piece]) -> None:
    if len(pieces) > 1:
        limits = {k: _least_gap(member, pieces, piece) for k, piece in {p.row: p for p in pieces}.items()}
        nearest = geometry.gaps(pieces, pieces).min(axis=1)
        worst = int(np.argmin(nearest / [size_of(limits[piece.row]) for piece in pieces]))
        item = Item(_("Clear distance between tendons or ducts"), nearest[worst])
        at_least(sheet, "9.4.3", item, limits[pieces[worst].row])
    if member.bars:
        gap = geometry.gaps(geometry.bars_of(member), pieces).min()
        at_least(sheet, "9.4.3", Item(_("Clear distance from a bar to a tendon or duct"), gap), 30)
    if any(closed_duct(member, row) > LARGEST_DUCT for row in member.tendons):
        caption = _("Cover and spacing of ducts over 110 mm")
        sheet.leave(caption, _("they need a calculation for the forces and the grout pressure"), clause="9.3.1, 9.4.3")
