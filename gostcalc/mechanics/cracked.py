"""The elastic section without concrete in tension, under an axial force and a moment in its plane of symmetry.

Levels y are above the bottom face, and stresses are compression positive. Any force or level may be an array.
"""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from gostcalc.member.polygons import Point, chords
from gostcalc.member.section import Ring, Round, Shape

HALVINGS = 54


class Profile:
    """The area of a shape, and its first and second moments about the bottom face, between any two levels."""

    def __init__(self, shape: Shape, height: float, holes: Sequence[Sequence[Point]] = ()) -> None:
        self.height = height
        self._radii: list[float] = []
        self._strips: list[tuple[float, float, float, float]] = []  # low, high, and the width as p + q·y
        if isinstance(shape, Round):
            self._radii = [shape.D / 2, *([shape.D / 2 - shape.t] if isinstance(shape, Ring) else [])]
            return
        rings = [*shape.outline(), *holes]
        for low, high in pairwise(sorted({round(y, 9) for ring in rings for _x, y in ring})):
            levels = (2 * low + high) / 3, (low + 2 * high) / 3
            first, second = (sum(right - left for left, right in chords(rings, y)) for y in levels)
            slope = (second - first) / (levels[1] - levels[0])
            self._strips.append((low, high, first - slope * levels[0], slope))

    def below(self, level: Any) -> Any:
        """The three moments of the part below a level, stacked along the first axis."""
        total: Any = 0.0
        for low, high, p, q in self._strips:
            y = np.clip(level, low, high)
            powers = [(y**k - low**k) / k for k in (1, 2, 3, 4)]
            total = total + np.array([p * powers[k] + q * powers[k + 1] for k in range(3)])
        for radius, sign in zip(self._radii, (1, -1), strict=False):
            c = self.height / 2
            angle = np.arccos(np.clip((c - level) / radius, -1, 1))
            area = radius**2 * (angle - np.sin(2 * angle) / 2)
            first = -2 / 3 * (radius * np.sin(angle)) ** 3
            second = radius**4 * (angle - np.sin(4 * angle) / 4) / 4
            total = total + sign * np.array([area, first + c * area, second + 2 * c * first + c * c * area])
        return total

    def between(self, low: Any, high: Any) -> Any:
        low, high = np.broadcast_arrays(low, high)
        return self.below(high) - self.below(low)

    def part(self, low: Any, high: Any) -> tuple[Any, Any, Any]:
        """The area between two levels, the level of its centroid and its second moment about that."""
        area, first, second = self.between(low, high)
        centroid = np.where(area > 0, first / np.where(area > 0, area, 1), low)
        return area, centroid, np.maximum(second - area * centroid**2, 0)


class Steel(NamedTuple):
    """All the steel, already multiplied by the modular ratio."""

    area: float
    y: float  # of its centroid
    inertia: float  # about that centroid


class Zone(NamedTuple):
    """The compressed concrete."""

    depth: Any  # 0 if there is none, and the height of the section if all is compressed
    on_top: Any
    balanced: Any  # whether the stresses that go with it add up to the forces


def compressed_zone(profile: Profile, steel: Steel, N: Any, M: Any, y_c: float) -> Zone:
    """M > 0 stretches the bottom, and is about the level y_c.

    The stress is proportional to cos θ + sin θ·(y - y_c)/h. The forces are the gradient of a convex energy, so
    their direction turns with θ and stays within a right angle of it: θ is found by halving that range.
    """
    h = profile.height
    goal = np.arctan2(M / h, N)

    def state(angle: Any) -> tuple[Any, Any, Any]:
        middle, slope = np.cos(angle), np.sin(angle) / h
        on_top = slope >= 0
        axis = np.clip(y_c - middle / np.where(slope == 0, 1e-300, slope), 0, h)
        low, high = np.where(on_top, axis, 0), np.where(on_top, h, axis)
        area, first, second = profile.between(low, high)
        second = second - 2 * y_c * first + y_c**2 * area + steel.inertia + steel.area * (steel.y - y_c) ** 2
        first = first - y_c * area + steel.area * (steel.y - y_c)
        force, moment = middle * (area + steel.area) + slope * first, (middle * first + slope * second) / h
        miss = np.arctan2(moment * np.cos(goal) - force * np.sin(goal), force * np.cos(goal) + moment * np.sin(goal))
        return np.where((force == 0) & (moment == 0), angle - goal, miss), high - low, on_top

    angle, step = goal, math.pi / 4
    for _each in range(HALVINGS):
        angle, step = angle - step * np.sign(state(angle)[0]), step / 2
    miss, depth, on_top = state(angle)
    return Zone(depth, on_top, (abs(miss) < 1e-7) & ((depth > 0) | (steel.area > 0)))
