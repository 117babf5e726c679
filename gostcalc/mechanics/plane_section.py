"""A section whose strains lie in a plane: the forces and the stiffness that a plane gives, exactly.

Compression is positive. A plane is (ε_0, κ_x, κ_y), with ε = ε_0 + κ_x·y + κ_y·x, and the forces that answer to
it are (N, M_x, M_y) = ∫σ·(1, y, x)·dA. x and y are measured from the section's `origin`. Many planes, or many
loads, are the columns of an array of shape (3, n).
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from gostcalc.mechanics.diagram import Array, Diagram
from gostcalc.mechanics.moments import Outline
from gostcalc.member.polygons import Point, Ring, signed_area
from gostcalc.sheet import Words

Plane = tuple[float, float, float]
NO_STRAIN: Plane = (0.0, 0.0, 0.0)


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
    prestrain: float = 0.0  # the σ_p / E_p within `initial`

    @property
    def bonded(self) -> bool:
        """Without bond the diagram is level."""
        return bool(self.diagram.slopes.any())

    def factored(self, factor: float) -> "Steel":
        """With its prestress times a factor."""
        stretch, (centre, about_x, about_y) = (factor - 1) * self.prestrain, self.initial
        stresses = tuple(stress * (1 if self.bonded else factor) for stress in self.diagram.stresses)
        return replace(
            self, diagram=replace(self.diagram, stresses=stresses), initial=(centre - stretch, about_x, about_y),
            prestrain=factor * self.prestrain,
        )  # fmt: skip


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
        return self._outlines[id(concrete)].beyond(planes, levels)

    @cached_property
    def _outlines(self) -> dict[int, Outline]:
        return {id(part): Outline([self.arms(ring) for ring in part.rings]) for part in self.concretes}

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
        parts = [c.diagram.slopes.max() * self._outlines[id(c)].whole for c in self.concretes]
        parts += [d.slopes.max() * second.sum(axis=1).reshape(3, 3) for d, *_, second in self._bars]
        return np.sum(parts, axis=0)

    @cached_property
    def before_softening(self) -> "PlaneSection | None":
        """If a concrete has a falling branch, the same section limited to the strains before any stress falls."""
        parts = [replace(part, diagram=part.diagram.up_to_peak()) for part in self.concretes]
        peaks = [new.diagram.strains[-1] for new, old in zip(parts, self.concretes, strict=True) if new != old]
        if not peaks:
            return None
        return replace(self, concretes=parts, crushing=Limit(*(min(limit, *peaks) for limit in self.crushing)))

    def usage(self, planes: Array) -> Array:
        """The greatest ratio of a strain to its limit."""
        return np.maximum.reduce([gauge.usage(planes) for gauge in self.gauges])

    def respond(self, planes: Array) -> tuple[Array, Array]:
        """The forces, (3, n), and the tangent stiffness, (3, 3, n)."""
        forces, stiffness = np.zeros(planes.shape), np.zeros((3, *planes.shape))
        for concrete in self.concretes:
            own, (levels, changes) = planes + np.array(concrete.initial)[:, None], concrete.diagram.kinks
            moments = self.moments(concrete, own, levels)
            tangent = changes @ moments
            forces += (tangent * own).sum(axis=1) - (changes * levels) @ moments[0]
            forces += concrete.diagram.stresses[0] * self._outlines[id(concrete)].whole[:, :1]
            stiffness += tangent
        for diagram, arms, initial, first, second in self._bars:
            strains = arms @ planes + initial
            forces += first @ diagram.stress(strains)
            slopes = sum(change * (strains > level) for level, change in zip(*diagram.kinks, strict=True))
            stiffness += (second @ (slopes + 0 * strains)).reshape(stiffness.shape)
        return forces, stiffness
