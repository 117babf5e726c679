"""What the rules measure on the section: covers, clear gaps and the number of rows."""

import math
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from gostcalc.member import Reinforced
from gostcalc.member.detailing import DetailedSlab
from gostcalc.member.polygons import Point
from gostcalc.member.section import Box, Flanged
from gostcalc.member.steel import Row

TOUCHING = 5  # mm: ribs hold bars that touch this far apart, at most


class Piece(NamedTuple):
    """One bar, tendon or duct."""

    x: float
    y: float
    diameter: float
    row: int  # from 0, in `member.bars` or in `member.tendons`


def bars_of(member: Reinforced) -> list[Piece]:
    """The bars. Those of a bundled row stand in groups side by side, unless they lie on another bundled row."""
    pieces = []
    for k, (row, points) in enumerate(zip(member.bars, member.places(), strict=False)):
        if row.bundle > 1 and row.count % row.bundle == 0 and not _is_stacked(member, k):
            points = _grouped(points, row, row.bundle, member.section.h / 2)
        pieces += [Piece(x, y, row.diameter, k) for x, y in points]
    return pieces


def _level(row: Row) -> float:
    return row.y if row.y is not None else -(row.radius or 0)


def _is_stacked(member: Reinforced, number: int) -> bool:
    row = member.bars[number]
    others = [other for k, other in enumerate(member.bars) if k != number and other.bundle > 1]
    return any(0 < abs(_level(o) - _level(row)) <= (o.diameter + row.diameter) / 2 + TOUCHING for o in others)


def _grouped(points: list[Point], row: Row, size: int, centre: float) -> list[Point]:
    offsets = [(k - (size - 1) / 2) * row.diameter for k in range(size)]
    if row.radius:
        step = 2 * math.asin(min(row.diameter / 2 / row.radius, 1)) / row.diameter  # of angle, for a chord of 1 mm
        turns = [math.tau * k / row.count + o * step for k in range(0, row.count, size) for o in offsets]
        return [(row.radius * math.sin(t), centre - row.radius * math.cos(t)) for t in turns]
    (first, y), (last, _y) = points[0], points[-1]
    groups = row.count // size
    middles = np.linspace(first - offsets[0], last - offsets[-1], groups) if groups > 1 else [(first + last) / 2]
    return [(float(middle + offset), y) for middle in middles for offset in offsets]


def cover(member: Reinforced, piece: Piece) -> float:
    """To the nearest face. The sides of a strip of slab are no faces."""
    if isinstance(member, DetailedSlab):
        return min(piece.y, member.section.h - piece.y) - piece.diameter / 2
    return member.section.clearance((piece.x, piece.y)) - piece.diameter / 2


def gaps(these: list[Piece], those: list[Piece]) -> np.ndarray:
    """The clear distance from each of these to each of those; infinite from a piece to itself."""
    a, b = (np.array(each, dtype=float).reshape(-1, 4) for each in (these, those))
    clear = np.hypot(a[:, None, 0] - b[:, 0], a[:, None, 1] - b[:, 1]) - (a[:, None, 2] + b[:, 2]) / 2
    if these is those:
        np.fill_diagonal(clear, np.inf)
    return np.round(clear, 6)


def rows_near(member: Reinforced, pieces: list[Piece], piece: Piece, rows: tuple[Row, ...]) -> int:
    """How many rows stand in the same half of the depth as this piece. A circle of bars is one row."""
    half = member.section.h / 2
    near = {p.row for p in pieces if rows[p.row].radius or (p.y <= half) == (piece.y <= half)}
    levels = sorted((_level(rows[k]), rows[k].diameter) for k in near)
    return 1 + sum(b - a >= min(d_a, d_b) / 2 for (a, d_a), (b, d_b) in pairwise(levels))


def in_top_flange(member: Reinforced, y: float) -> bool:
    return isinstance(member.section, Flanged) and y > member.section.h - member.section.h_f


def in_stirrups(member: Reinforced, pieces: list[Piece]) -> list[Piece]:
    """The pieces that stirrups go round: all but those in the overhangs of the top flange, or between its webs."""
    section = member.section
    if not isinstance(section, Flanged):
        return pieces
    outer = section.b_f_bottom / 2 if isinstance(section, Box) else section.b / 2
    inner = outer - section.t if isinstance(section, Box) else 0
    return [p for p in pieces if not in_top_flange(member, p.y) or inner <= abs(p.x) < outer]


def web_thickness(member: Reinforced) -> float:
    """Of one web."""
    return getattr(member.section, "t", None) or getattr(member.section, "b", None) or member.section.h


def are_level(row: Row, other: Row) -> bool:
    """Bars of two diameters that have the same cover lie in one layer, although their axes differ."""
    return abs(_level(row) - _level(other)) <= abs(row.diameter - other.diameter) / 2


def pitches(member: DetailedSlab) -> dict[float, tuple[float, float]]:
    """The least and the largest spacing at each level of a strip of slab, which repeats sideways."""
    found = {}
    for each in member.bars:
        rows = [row for row in member.bars if are_level(row, each)]
        steps = [web_thickness(member) / sum(getattr(row, "number", row.count) / row.bundle for row in rows)]
        steps += [r.width / (r.count - 1) for r in rows if r.width and r.count > 1 and len(rows) == r.bundle == 1]
        found[each.y or 0.0] = min(steps), max(steps)
    return found


def is_laid_out(member: Reinforced) -> bool:
    """Whether the member file says where, across the section, all its steel lies."""
    return all(row.count == 1 or row.width is not None or row.radius for row in (*member.bars, *member.tendons))
