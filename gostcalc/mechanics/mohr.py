"""Mohr's integral for a simple span or a cantilever whose curvature is straight between stations."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

UnitMoment = Callable[[float], float]


class Stretch(NamedTuple):
    length: float
    curvature: float  # the mean
    unit_moment: float  # under the centroid of the curvature, which makes the product exact


def unit_force(cantilever: bool, span: float, at: float) -> UnitMoment:
    """Moments from a downward unit force. A cantilever is fixed at x = 0."""
    if cantilever:
        return lambda x: min(x - at, 0)
    return lambda x: min(x * (span - at), at * (span - x)) / span


def unit_couple(cantilever: bool, span: float, at: float) -> UnitMoment:
    """Moments from a unit couple at a support, or at a point of a cantilever."""
    if cantilever:
        return lambda x: -1.0 if x < at else 0.0
    return lambda x: x / span if at else 1 - x / span


def stretches(xs: Sequence[float], curvatures: Sequence[float], unit_moment: UnitMoment, at: float) -> list[Stretch]:
    """The span cut at the stations, at the unit load, and where the curvature changes sign."""
    points = list(zip(xs, curvatures, strict=True))
    zeros = [x0 + (x1 - x0) * k0 / (k0 - k1) for (x0, k0), (x1, k1) in pairwise(points) if k0 * k1 < 0]
    found = []
    for a, b in pairwise(sorted({*xs, *zeros, at})):
        k_a, k_b = np.interp([a, b], xs, curvatures)
        share = (k_a + 2 * k_b) / (3 * (k_a + k_b)) if k_a + k_b else 0.5
        found.append(Stretch(b - a, (k_a + k_b) / 2, unit_moment(a + (b - a) * share)))
    return found


def integral(parts: Sequence[Stretch]) -> float:
    return sum(part.length * part.curvature * part.unit_moment for part in parts)


def greatest(
    xs: Sequence[float], curvatures: Sequence[float], cantilever: bool, rotation: bool
) -> tuple[float, list[Stretch]]:
    """Where the deflection, or the rotation, is greatest (to 1/200 of the span), and the terms of its integral."""
    span, load = xs[-1], unit_couple if rotation else unit_force
    places = [0.0, span] if rotation and not cantilever else [span * k / 200 for k in range(200, 0, -1)]
    found = [(at, stretches(xs, curvatures, load(cantilever, span, at), at)) for at in places]
    return max(found, key=lambda each: abs(integral(each[1])))
