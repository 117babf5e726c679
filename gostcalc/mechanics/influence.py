"""Influence lines of a simply supported girder, and the exact worst position of a moving load."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise
from typing import NamedTuple

from gostcalc.member.polygons import Point

_CLOSE = 1e-6  # mm


@dataclass(frozen=True)
class Line:
    """Straight between its corners, and zero beyond them. Two corners at one x make a jump."""

    corners: tuple[Point, ...]

    def _pieces(self) -> Iterator[tuple[float, float, float, float]]:
        """Of each sloping piece: its ends, its first ordinate and its slope."""
        return ((a, b, ya, (yb - ya) / (b - a)) for (a, ya), (b, yb) in pairwise(self.corners) if b > a)

    def ordinate(self, x: float) -> float:
        """At a jump, the greater of the two."""
        found = [y + slope * (x - a) for a, b, y, slope in self._pieces() if a - _CLOSE <= x <= b + _CLOSE]
        return max(found, default=0.0)

    def area(self, start: float = -float("inf"), end: float = float("inf"), *, positive: bool = False) -> float:
        """Under a stretch of the line, or only under its positive parts."""
        total = 0.0
        for a, b, y, slope in self._pieces():
            low, high = max(a, start), min(b, end)
            if positive and slope:
                zero = a - y / slope
                low, high = (max(low, zero), high) if slope > 0 else (low, min(high, zero))
            if high > low and (y > 0 or slope or not positive):
                total += (high - low) * (y + slope * ((low + high) / 2 - a))
        return total


def moment_line(span: float, x: float) -> Line:
    return Line(((0.0, 0.0), (x, x * (span - x) / span), (span, 0.0)))


def shear_line(span: float, x: float) -> Line:
    return Line(((0.0, 0.0), (x, -x / span), (x, 1 - x / span), (span, 0.0)))


class Axle(NamedTuple):
    x: float
    load: float


class Patch(NamedTuple):
    start: float
    end: float
    load: float  # per unit of length


class Placing(NamedTuple):
    """What stands on the line, and its effect."""

    effect: float
    axles: tuple[Axle, ...] = ()
    patch: Patch | None = None


Truck = tuple[Axle, ...]


def truck(loads: Sequence[float], spacings: Sequence[float], start: float = 0.0) -> Truck:
    return tuple(map(Axle, accumulate(spacings, initial=start), loads))


def worst_axles(line: Line, trucks: Sequence[Truck]) -> Placing:
    """The greatest effect of a column, facing either way. A truck that would relieve the line is left out.

    The effect is straight until an axle passes a corner, so the greatest has an axle on a peak of the line.
    """
    start, end = line.corners[0][0] - _CLOSE, line.corners[-1][0] + _CLOSE

    def placed(way: int, shift: float) -> Placing:
        effect, standing = 0.0, []
        for each in trucks:
            axles = [Axle(x, load) for offset, load in each if start <= (x := shift + way * offset) <= end]
            if (part := sum(load * line.ordinate(x) for x, load in axles)) > 0:
                effect += part
                standing += axles
        return Placing(effect, tuple(sorted(standing)))

    peaks = {x for x, y in line.corners if y > 0}  # the other corners of a girder's line are hollows
    offsets = [axle.x for each in trucks for axle in each]
    trials = (placed(way, x - way * offset) for way in (1, -1) for x in sorted(peaks) for offset in offsets)
    return max(trials, key=lambda each: float(f"{each.effect:.12g}"), default=Placing(0.0))


def worst_patch(line: Line, length: float, load: float) -> Placing:
    """The greatest effect of a track: with an end at a corner, or with equal ordinates under its ends."""
    starts = sorted({x - behind for x, _y in line.corners for behind in (0, length)})
    for a, b in list(pairwise(starts)):
        near, far = a + (b - a) / 3, b - (b - a) / 3
        rises, falls = (line.ordinate(x + length) - line.ordinate(x) for x in (near, far))
        if rises > falls:
            starts.append(near + (far - near) * rises / (rises - falls))
    best = max(starts, key=lambda x: line.area(x, x + length))
    patch = Patch(max(best, line.corners[0][0]), min(best + length, line.corners[-1][0]), load)
    return Placing(load * line.area(patch.start, patch.end), patch=patch)


def greatest(effect: Callable[[float], float], xs: Sequence[float]) -> Point:
    """The place and the value of the highest peak of a function, refined from its values at some stations."""
    values = [effect(x) for x in xs]
    high = [k for k in range(len(xs) - 1) if max(values[k : k + 2]) >= 0.99 * max(values)]
    peaks = [_summit(effect, xs[k], xs[k + 1]) for k in high]
    station = max(zip(xs, values, strict=True), key=lambda point: point[1])
    return max([station, *peaks], key=lambda point: float(f"{point[1]:.12g}"))


def _summit(effect: Callable[[float], float], low: float, high: float) -> Point:
    """By golden section, to a thousandth of the stretch."""
    ratio = (5**0.5 - 1) / 2
    left, right = ((x, effect(x)) for x in (high - ratio * (high - low), low + ratio * (high - low)))
    for _step in range(15):
        if left[1] > right[1]:
            high, right = right[0], left
            left = (x := high - ratio * (high - low), effect(x))
        else:
            low, left = left[0], right
            right = (x := low + ratio * (high - low), effect(x))
    return max(left, right, key=lambda point: point[1])
