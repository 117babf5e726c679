"""Area, centroid and second moments of an outline, or of the part of it between two levels."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from gostcalc.member.polygons import Point, Ring, edges


class Properties(NamedTuple):
    area: float
    x: float  # of the centroid
    y: float
    inertia: float  # about the horizontal axis through the centroid
    lateral_inertia: float  # about the vertical one


def properties(rings: Sequence[Ring]) -> Properties:
    """By Green's theorem. The outer ring runs anticlockwise and holes clockwise."""
    area = first_x = first_y = second_x = second_y = 0.0
    for ring in rings:
        for (x0, y0), (x1, y1) in edges(ring):
            cross = x0 * y1 - x1 * y0
            area += cross / 2
            first_x += cross * (x0 + x1) / 6
            first_y += cross * (y0 + y1) / 6
            second_x += cross * (x0 * x0 + x0 * x1 + x1 * x1) / 12
            second_y += cross * (y0 * y0 + y0 * y1 + y1 * y1) / 12
    x, y = (first_x / area, first_y / area) if area else (0.0, 0.0)
    return Properties(area, x, y, second_y - area * y * y, second_x - area * x * x)


def between(rings: Sequence[Ring], low: float = -math.inf, high: float = math.inf) -> list[list[Point]]:
    """The part of a shape between two levels."""
    clipped = [_clip(_clip(ring, low, 1), high, -1) for ring in rings]
    return [ring for ring in clipped if ring]


def _clip(ring: Ring, level: float, side: int) -> list[Point]:
    kept = []
    for (x0, y0), (x1, y1) in edges(ring) if ring else ():
        inside = side * (y0 - level) >= 0
        if inside:
            kept.append((x0, y0))
        if inside != (side * (y1 - level) >= 0):
            kept.append((x0 + (x1 - x0) * (level - y0) / (y1 - y0), level))
    return kept
