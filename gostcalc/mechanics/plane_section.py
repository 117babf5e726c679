"""A section whose strains lie in a plane: the forces and the stiffness that a plane gives, exactly.

Compression is positive. A plane is (ε_0, κ_x, κ_y), with ε = ε_0 + κ_x·y + κ_y·x, and the forces that answer to
it are (N, M_x, M_y) = ∫σ·(1, y, x)·dA. x and y are measured from the section's `origin`. Many planes, or many
loads, are the columns of an array of shape (3, n).
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from gostcalc.mechanics.diagram import Array, Diagram
from gostcalc.member.polygons import Point, Ring, edges, signed_area
from gostcalc.sheet import Words

Plane = tuple[float, float, float]
NO_STRAIN: Plane = (0.0, 0.0, 0.0)
_SYMMETRIC = np.array([[0, 1, 2], [1, 3, 4], [2, 4, 5]])  # where 1, y, x, y², xy, x² stand in a 3 × 3 matrix


@dataclass(frozen=True)
class Concrete:
    """Outlines, anticlockwise, with their holes, clockwise. Its strain is the section's plus `initial`."""

    rings: Sequence[Ring]
    diagram: Diagram
    initial: Plane = NO_STRAIN
    name: Words = ""

    @property
    def outer_rings(self) -> list[Ring]:
        return [ring for ring in self.rings if signed_area(ring) > 0]


@dataclass(frozen=True)
class Steel:
    """Equal bars, each of this `area`, which may stretch by `limit`. A tendon has `initial=(-σ_p / E_p, 0, 0)`."""

    points: Sequence[Point]
    area: float
    diagram: Diagram
    limit: float
    initial: Plane = NO_STRAIN
    name: Words = ""


class Limit(NamedTuple):
    """The greatest strain of the concrete.

    Where all the concrete is strained in one sense it passes from `bending` to `axial`, in proportion to the
    ratio of the least strain to the greatest.
    """

    bending: float
    axial: float

    def at(self, least: Any, greatest: Any) -> Any:
        return self.bending - (self.bending - self.axial) * evenness(least, greatest)


def evenness(least: Any, greatest: Any) -> Any:
    """1 for a uniform strain, falling to 0 where the strain changes sign."""
    return np.maximum(least, 0) / np.maximum(greatest, 1e-300)


class Gauge(NamedTuple):
    """Points that share a limit. Their strains, in the sense that is limited, are `arms @ plane + initial`."""

    arms: Array
    initial: Array
    limit: Limit

    def strains(self, planes: Array) -> Array:
        return self.arms @ planes + self.initial

    def usage(self, planes: Array) -> Array:
        strains = self.strains(planes)
        greatest = strains.max(axis=0)
        return greatest / self.limit.at(strains.min(axis=0), greatest)


def moments_beyond(starts: Array, ends: Array, planes: Array, levels: Array) -> Array:
    """∫(1, y, x, y², xy, x²)·dA where the strain exceeds each level: an array (6, levels, planes).

    The edges run from `starts` to `ends`, rows of (y, x). In axes u, up the slope of the plane, and v, across it,
    Green's theorem needs only the parts of the edges beyond the level: along the cut itself du = 0.
    """
    slope = np.hypot(planes[1], planes[2])
    level = slope < 1e-30
    slope = slope + level * 1e-30
    up = np.where(level, [[1.0], [0.0]], planes[1:] / slope)
    c, s = up
    across = np.array([s, -c])
    u_0, u_1, v_0, v_1 = starts @ up, ends @ up, starts @ across, ends @ across
    rise = u_1 - u_0
    lean = (v_1 - v_0) / np.where(np.abs(rise) > 1e-9, rise, np.inf)
    cut = np.minimum((levels[:, None] - planes[0]) / slope, u_0.max(axis=0))[:, None]
    a, b = np.maximum(u_0, cut), np.maximum(u_1, cut)
    du, u = b - a, (a + b) / 2  # each part of an edge by its length and its middle
    v, dv = v_0 + lean * (u - u_0), lean * du
    uu, uv, vv = du * du / 12, du * dv / 12, dv * dv / 12
    area, v_v = v * du, v * v
    terms = [area, area * u + du * uv, du * (v_v + vv), area * (u * u + uu) + 2 * du * u * uv]
    terms += [u * terms[2] + 2 * area * uv, area * (v_v + 3 * vv)]
    A, S_u, S_v, I_uu, I_uv, I_vv = np.add.reduce(terms, axis=2) * _GREEN
    cc, cs, ss = c * c, c * s, s * s
    turned = 2 * cs * I_uv
    return np.array([
        A, c * S_u + s * S_v, s * S_u - c * S_v,
        cc * I_uu + turned + ss * I_vv, cs * (I_uu - I_vv) + (ss - cc) * I_uv, ss * I_uu - turned + cc * I_vv,
    ])  # fmt: skip


_GREEN = -np.array([1, 1, 1 / 2, 1, 1 / 2, 1 / 3])[:, None, None]


@dataclass(frozen=True, eq=False)
class PlaneSection:
    """Concretes and steel, bonded together. With `cracking`, the concrete's stretch is limited too."""

    concretes: Sequence[Concrete]
    steels: Sequence[Steel]
    origin: Point
    crushing: Limit
    cracking: Limit | None = None

    def arms(self, points: Sequence[Point]) -> Array:
        """(1, y, x) of each point."""
        return np.array([(1, y - self.origin[1], x - self.origin[0]) for x, y in points]).reshape(-1, 3)

    def moments(self, concrete: Concrete, planes: Array, levels: Array) -> Array:
        """∫(1, y, x)ᵀ(1, y, x)·dA over the concrete whose own strain, `planes`, exceeds each level."""
        return moments_beyond(*self._edges[id(concrete)], planes, levels)[_SYMMETRIC]

    @cached_property
    def _edges(self) -> dict[int, tuple[Array, Array]]:
        sides = {id(c): zip(*(edge for ring in c.rings for edge in edges(ring)), strict=True) for c in self.concretes}
        return {key: (self.arms(starts)[:, 1:], self.arms(ends)[:, 1:]) for key, (starts, ends) in sides.items()}

    @cached_property
    def _wholes(self) -> list[Array]:
        return [self.moments(c, np.zeros((3, 1)), np.array([-1.0]))[:, :, 0, 0] for c in self.concretes]

    @cached_property
    def _bars(self) -> list[tuple[Diagram, Array, Array, Array, Array]]:
        """The bars of each diagram: their arms, initial strains, and first and second moments."""
        groups = []
        for diagram in dict.fromkeys(steel.diagram for steel in self.steels):
            rows = [steel for steel in self.steels if steel.diagram == diagram]
            arms, initial = self._strained([(row.points, row.initial) for row in rows])
            first = arms.T * [row.area for row in rows for _point in row.points]
            groups.append((diagram, arms, initial, first, (first[:, None] * arms.T).reshape(9, -1)))
        return groups

    def _strained(self, parts: Sequence[tuple[Sequence[Point], Plane]]) -> tuple[Array, Array]:
        arms = self.arms([point for points, _initial in parts for point in points])
        initial = np.array([initial for points, initial in parts for _point in points])
        return arms, (arms * initial).sum(axis=1, keepdims=True)

    @cached_property
    def gauges(self) -> list[Gauge]:
        """The crushing of the concrete comes first."""
        arms, initial = self._strained([(ring, each.initial) for each in self.concretes for ring in each.outer_rings])
        gauges = [Gauge(arms, initial, self.crushing)]
        gauges += [Gauge(-arms, -initial, self.cracking)] if self.cracking else []
        for limit in sorted({steel.limit for steel in self.steels} - {np.inf}):
            arms, initial = self._strained([(s.points, s.initial) for s in self.steels if s.limit == limit])
            gauges.append(Gauge(-arms, -initial, Limit(limit, limit)))
        return gauges

    @cached_property
    def elastic(self) -> Array:
        """The stiffness of the whole section, each material at its steepest."""
        parts = [c.diagram.slopes.max() * whole for c, whole in zip(self.concretes, self._wholes, strict=True)]
        return sum(parts + [d.slopes.max() * second.sum(axis=1).reshape(3, 3) for d, *_, second in self._bars])

    def usage(self, planes: Array) -> Array:
        """The greatest ratio of a strain to its limit."""
        return np.maximum.reduce([gauge.usage(planes) for gauge in self.gauges])

    def respond(self, planes: Array) -> tuple[Array, Array]:
        """The forces, (3, n), and the tangent stiffness, (3, 3, n)."""
        forces, stiffness = np.zeros(planes.shape), np.zeros((3, *planes.shape))
        for concrete, whole in zip(self.concretes, self._wholes, strict=True):
            own, (levels, changes) = planes + np.array(concrete.initial)[:, None], concrete.diagram.kinks
            moments = self.moments(concrete, own, levels)
            tangent = changes @ moments
            forces += (tangent * own).sum(axis=1) - (changes * levels) @ moments[0]
            forces += concrete.diagram.stresses[0] * whole[:, :1]
            stiffness += tangent
        for diagram, arms, initial, first, second in self._bars:
            strains = arms @ planes + initial
            forces += first @ diagram.stress(strains)
            slopes = sum(change * (strains > level) for level, change in zip(*diagram.kinks, strict=True))
            stiffness += (second @ (slopes + 0 * strains)).reshape(stiffness.shape)
        return forces, stiffness
