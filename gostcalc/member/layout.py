"""Where each bar of a row lies."""

import math
from collections.abc import Sequence

from gostcalc.member.polygons import Point, chords
from gostcalc.member.section import Section
from gostcalc.member.steel import Row


def lay_out(section: Section, rows: Sequence[Row]) -> list[list[Point]]:
    """The axes of the bars, row by row. Rows at one level that give no width share that level evenly."""
    places = [_placed(section, row) for row in rows]
    loose = {k: row.y or 0.0 for k, row in enumerate(rows) if not places[k]}
    edge = min((min(row.y, section.h - row.y) for row in rows if row.y), default=0.0)
    for y in set(loose.values()):
        bars = [k for k, level in loose.items() if level == y for _each in range(rows[k].count)]
        xs = _spread(section, y, len(bars), max(rows[k].outer_diameter for k in bars), edge)
        outermost_first = sorted(range(len(xs)), key=lambda i: min(i, len(xs) - 1 - i))
        for k, i in zip(bars, outermost_first, strict=True):
            places[k].append((xs[i], y))
    return [sorted(row) if k in loose else row for k, row in enumerate(places)]


def _evenly(centre: float, width: float, count: int) -> list[float]:
    return [centre + width * (k / (count - 1) - 0.5) for k in range(count)] if count > 1 else [centre] * count


def _placed(section: Section, row: Row) -> list[Point]:
    """The bars of a row that says where they are; none for one that leaves it open."""
    if row.radius is not None:
        angles = [2 * math.pi * k / row.count for k in range(row.count)]
        return [(row.radius * math.sin(a), section.h / 2 - row.radius * math.cos(a)) for a in angles]
    if row.width is None and row.x is None:
        return []
    return [(x, row.y or 0.0) for x in _evenly(row.x or 0.0, row.width or 0.0, row.count)]


def _spread(section: Section, y: float, count: int, diameter: float, edge: float) -> list[float]:
    """Across the concrete at this level, as far from the sides as the outermost row is from its face."""
    outline, reach = section.outline(), 0.499 * diameter
    stretches = [
        (max(a, c), min(b, d))
        for a, b in chords(outline, y - reach)
        for c, d in chords(outline, y + reach)
        if max(a, c) < min(b, d)
    ] or [(0.0, 0.0)]
    total = sum(right - left for left, right in stretches) or 1.0
    xs: list[float] = []
    covered = 0.0
    for left, right in stretches:
        covered += right - left
        here = (round(count * covered / total) if right > left else count) - len(xs)
        width = max(right - left - max(2 * edge, diameter), min((here - 1) * diameter, right - left - diameter))
        xs += _evenly((left + right) / 2, max(width, 0), here)
    return xs
