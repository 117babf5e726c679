"""Exact moments of the part of a polygon that lies beyond a straight cut, for many cuts at once."""

from collections.abc import Sequence

import numpy as np

from gostcalc.mechanics.diagram import Array

_SYMMETRIC = np.array([[0, 1, 2], [1, 3, 4], [2, 4, 5]])  # where 1, y, x, y², xy, x² stand in a 3 × 3 matrix


def _triangles(a: Array, b: Array) -> Array:
    """∫(1, y, x, y², xy, x²)·dA over the triangles of the origin, a and b, which are (y, x). Clockwise is negative."""
    (y_a, x_a), (y_b, x_b), (y, x) = a, b, a + b
    squares = (y * y - y_a * y_b) / 6, (x * y + x_a * y_a + x_b * y_b) / 12, (x * x - x_a * x_b) / 6
    return np.array([np.ones(len(y)), y / 3, x / 3, *squares]) * ((x_a * y_b - x_b * y_a) / 2)


class Outline:
    """Rings of corners (1, y, x). The polygon is the sum of the triangles that its edges make with the origin."""

    def __init__(self, rings: Sequence[Array]) -> None:
        self._arms = np.concatenate(rings).T
        ends = np.cumsum([len(ring) for ring in rings])
        self._next = np.concatenate(
            [np.roll(np.arange(end - len(ring), end), -1) for ring, end in zip(rings, ends, strict=True)]
        )
        self._corners = self._arms[1:]
        self._edges = _triangles(self._corners, self._corners[:, self._next])
        self.whole: Array = self._edges.sum(axis=1)[_SYMMETRIC]

    def beyond(self, planes: Array, levels: Array) -> Array:
        """∫(1, y, x)ᵀ(1, y, x)·dA where the strain exceeds each level: an array (3, 3, levels, planes).

        Each edge that starts beyond the cut counts whole, in one matrix product. Only the few that cross the cut
        are then put right, and joined along it through one of the crossings.
        """
        excess = (planes.T @ self._arms - levels[:, None, None]).reshape(-1, len(self._next))
        inside = excess > 0
        moments = self._edges @ inside.T.astype(float)
        cut, start = np.divmod(np.flatnonzero(inside != inside[:, self._next]), len(self._next))
        if len(cut):
            end = self._next[start]
            here, a, b = excess[cut, start], self._corners[:, start], self._corners[:, end]
            crossing = a + (b - a) * (here / (here - excess[cut, end]))
            new = np.concatenate([[True], cut[1:] != cut[:-1]])
            first = np.flatnonzero(new)
            changes = _triangles(crossing, b) - _triangles(crossing, crossing[:, first[new.cumsum() - 1]])
            moments[:, cut[first]] += np.add.reduceat(np.where(here > 0, -changes, changes), first, axis=1)
        return moments.reshape(6, len(levels), -1)[_SYMMETRIC]
