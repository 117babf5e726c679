"""Plane geometry of outlines. A shape is a list of rings: the outer one, then its holes."""

import math
from collections.abc import Iterator, Sequence
from itertools import combinations

Point = tuple[float, float]
Ring = Sequence[Point]


def edges(ring: Ring) -> Iterator[tuple[Point, Point]]:
    return zip(ring, [*ring[1:], ring[0]], strict=True)


def signed_area(ring: Ring) -> float:
    return sum(x0 * y1 - x1 * y0 for (x0, y0), (x1, y1) in edges(ring)) / 2


def oriented(rings: Sequence[Ring]) -> list[list[Point]]:
    """The outer ring anticlockwise and the holes clockwise, with no point repeated."""
    distinct = [[a for a, b in edges(ring) if a != b] for ring in rings]
    return [ring if (signed_area(ring) > 0) == (k == 0) else ring[::-1] for k, ring in enumerate(distinct)]


def chords(rings: Sequence[Ring], y: float) -> list[tuple[float, float]]:
    """The stretches of a horizontal line that lie in the material, from left to right."""
    crossings = sorted(
        x0 + (x1 - x0) * (y - y0) / (y1 - y0)
        for ring in rings
        for (x0, y0), (x1, y1) in edges(ring)
        if (y0 <= y) != (y1 <= y)
    )
    return list(zip(crossings[::2], crossings[1::2], strict=True))


def clearance(rings: Sequence[Ring], point: Point) -> float:
    """The distance from a point to the nearest face: positive inside the material, negative outside."""
    x, y = point

    def distance(a: Point, b: Point) -> float:
        dx, dy = b[0] - a[0], b[1] - a[1]
        along = min(max(((x - a[0]) * dx + (y - a[1]) * dy) / (dx * dx + dy * dy), 0), 1)
        return math.hypot(x - a[0] - along * dx, y - a[1] - along * dy)

    least = min(distance(a, b) for ring in rings for a, b in edges(ring))
    return least if any(left <= x <= right for left, right in chords(rings, y)) else -least


def crosses_itself(rings: Sequence[Ring]) -> bool:
    """Whether two edges cross, or two rings touch."""

    def side(a: Point, b: Point, c: Point) -> float:
        return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])

    def meet(a: Point, b: Point, c: Point, d: Point) -> bool:
        boxes = all(max(min(a[k], b[k]), min(c[k], d[k])) <= min(max(a[k], b[k]), max(c[k], d[k])) for k in (0, 1))
        return boxes and side(a, b, c) * side(a, b, d) <= 0 and side(c, d, a) * side(c, d, b) <= 0

    segments = [(k, i, len(ring), *edge) for k, ring in enumerate(rings) for i, edge in enumerate(edges(ring))]
    return any(
        meet(a, b, c, d)
        for (k, i, n, a, b), (m, j, _n, c, d) in combinations(segments, 2)
        if k != m or j - i not in (1, n - 1)
    )


def circle(diameter: float, centre: Point, sides: int = 96) -> list[Point]:
    """A regular polygon with the area of the circle, and a flat side at the top and the bottom."""
    step = 2 * math.pi / sides
    radius = diameter / 2 * math.sqrt(step / math.sin(step))
    angles = [(k + 0.5) * step for k in range(sides)]
    return [(centre[0] + radius * math.cos(angle), centre[1] + radius * math.sin(angle)) for angle in angles]
