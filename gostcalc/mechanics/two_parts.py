"""A section of two concretes, one above the other. Levels are above the bottom face; any force may be an array.

Moments of area are stacked along the first axis, as in `Profile`: the area, the first and the second.
"""

from collections.abc import Callable
from typing import Any

import numpy as np

from gostcalc.mechanics.cracked import HALVINGS, Profile, Steel, compressed_zone
from gostcalc.member.section import Shape


def about(moments: Any, level: Any) -> tuple[Any, Any]:
    """The first and the second moment about a level, from those about the bottom face."""
    area, first, second = moments
    return first - level * area, second - 2 * level * first + level**2 * area


def added(*terms: tuple[Any, Any]) -> list[Any]:
    """The sum of moments of area, each given with its factor."""
    return [sum(factor * moments[k] for factor, moments in terms) for k in range(3)]


class TwoParts(Profile):
    """The concrete below the joint counts `weights[0]` times, and that above it `weights[1]` times."""

    def __init__(self, shape: Shape, height: float, joint: float, weights: tuple[float, float] = (1, 1)) -> None:
        super().__init__(shape, height)
        self.joint, self.weights = joint, weights

    def _parts_below(self, level: Any) -> Any:
        lower = super().below(np.minimum(level, self.joint))
        return np.array([lower, super().below(level) - lower])

    def below(self, level: Any) -> Any:
        lower, upper = self._parts_below(level)
        return self.weights[0] * lower + self.weights[1] * upper

    def parts(self, low: Any, high: Any) -> Any:
        """The moments of each concrete between two levels, without their weights."""
        low, high = np.broadcast_arrays(low, high)
        return self._parts_below(high) - self._parts_below(low)

    def zone(self, depth: Any, on_top: Any) -> tuple[Any, Any]:
        """The levels between which a zone at one face lies."""
        return np.where(on_top, self.height - depth, 0), np.where(on_top, self.height, depth)

    def block(self, force: Callable[[Any], Any], on_top: bool) -> Any:
        """The depth at which a stress block, with the weights as stresses, balances a force that falls with it."""
        depth: Any = self.height / 2
        for k in range(HALVINGS):
            excess = self.between(*self.zone(depth, on_top))[0] - force(depth)
            depth = depth - np.sign(excess) * self.height / 2 ** (k + 2)
        return depth

    def neutral_axis(self, whole: Any, N: Any, M: Any, level: float) -> tuple[Any, tuple[Any, Any]]:
        """The level of zero stress, which may lie outside, and the zone of compressed concrete. NaN if none balances.

        `whole` holds the moments of what takes tension too. M > 0 stretches the bottom, and is about `level`.
        """
        y = whole[1] / whole[0]
        found = compressed_zone(self, Steel(whole[0], y, about(whole, y)[1]), N, M, level)
        zone = self.zone(found.depth, found.on_top)
        working = added((1, whole), (1, self.between(*zone)))
        centroid = working[1] / working[0]
        with np.errstate(all="ignore"):
            gradient = (M + N * (level - centroid)) / about(working, centroid)[1]
            return np.where(found.balanced, centroid - N / (working[0] * gradient), np.nan), zone
