"""The share of a load that one girder of a deck takes. z runs across the deck, to the right from its axis."""

from bisect import bisect
from collections.abc import Sequence
from typing import NamedTuple

from gostcalc.mechanics.influence import Line


def girder_axes(count: int, spacing: float) -> list[float]:
    return [spacing * (k - (count - 1) / 2) for k in range(count)]


def lever_rule(axes: Sequence[float], girder: int, reach: float) -> Line:
    """The slab is hinged over each inner girder, and runs on as a cantilever to ± `reach`."""
    ys = [float(k == girder) for k in range(len(axes))]
    over = max(reach - axes[-1], 0) / (axes[1] - axes[0])
    left, right = ys[0] + (ys[0] - ys[1]) * over, ys[-1] + (ys[-1] - ys[-2]) * over
    edge = max(reach, axes[-1])
    return Line(((-edge, left), *zip(axes, ys, strict=True), (edge, right)))


def eccentric_compression(axes: Sequence[float], girder: int, reach: float) -> Line:
    """The cross-section stays straight, and the girders are equally stiff."""
    edge, slope = max(reach, axes[-1]), axes[girder] / sum(z**2 for z in axes)
    return Line(tuple((z, 1 / len(axes) + slope * z) for z in (-edge, edge)))


class Lane(NamedTuple):
    z: float  # of its axis
    factor: float
    left: float  # the ordinates under its wheels
    right: float

    @property
    def share(self) -> float:
        return self.factor * (self.left + self.right) / 2


def worst_lanes(line: Line, factors: Sequence[float], gauge: float, pitch: float, limit: float) -> list[Lane]:
    """A lane for each factor, in any order, with axes within ± `limit` and at least `pitch` apart; none if too many.

    At the worst, each group of lanes that touch has a wheel on a corner of the line or a lane at the limit. So only
    those axes are tried, from left to right, keeping the best arrangement for each set of factors not yet used.
    """
    anchors = [-limit, limit, *(z + side * gauge / 2 for z, _y in line.corners for side in (-1, 1))]
    steps = range(1 - len(factors), len(factors))
    axes = sorted({round(z, 6) for at in anchors for k in steps if abs(z := at + k * pitch) <= limit + 1e-6})

    def total(lanes: list[Lane]) -> float:
        return round(sum(lane.share for lane in lanes), 12)

    best: list[dict[tuple[float, ...], list[Lane]]] = [{tuple(sorted(factors)): []}]  # with the first k axes
    for z in axes:
        wheels = line.ordinate(z - gauge / 2), line.ordinate(z + gauge / 2)
        found = dict(best[-1])
        for unused, lanes in best[bisect(axes, z - pitch + 1e-5)].items():
            for k, factor in enumerate(unused):
                rest, more = unused[:k] + unused[k + 1 :], [*lanes, Lane(z, factor, *wheels)]
                if rest not in found or total(more) > total(found[rest]):
                    found[rest] = more
        best.append(found)
    return best[-1].get((), [])
