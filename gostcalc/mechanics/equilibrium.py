"""The strain plane that balances a load, and the multiple of a load at which a strain reaches its limit.

Loads and planes are columns, as in `plane_section`. Each column is solved by itself, so its answer does not depend
on the others. Every answer is tested afresh for equilibrium and against the strain limits; one that fails is NaN.
"""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from gostcalc.mechanics.diagram import Array
from gostcalc.mechanics.plane_section import Gauge, PlaneSection, evenness

TOLERANCE = 1e-11  # of forces out of balance, as a part of those that crush the section
_AIM = 1 - 1e-9  # of a strain limit: just short of it, so that rounding never passes it
_BLOCK = 100_000  # corners and bars, times loads, in one pass: the arrays then stay in the processor's cache


class Ultimate(NamedTuple):
    factor: Array  # λ, (n,)
    planes: Array  # (3, n)


def plane_under(section: PlaneSection, loads: Any) -> Array:
    """The plane that balances each load; NaN for a load that the section cannot carry."""
    space = _Space(section)

    def solve(loads: Array) -> Array:
        return space.verified(space.settle(0 * loads, loads, 0 * loads), loads)

    planes = space.to_plane @ space.in_blocks(solve, space.loads(loads))
    rising = plane_under(section.before_softening, loads) if section.before_softening else planes
    return np.where(np.isnan(rising), planes, rising)


def plane_along(section: PlaneSection, loads: Any, work: Any, held: Any = (0, 0, 0)) -> Ultimate:
    """The state under `held` + λ·load in which load·plane = `work`: for a unit moment, at a given curvature."""
    space = _Space(section)

    def solve(loads: Array, held: Array, work: Array) -> Array:
        size = _length(loads)
        return space.answer(space.settle(loads * work / size**2, held, loads / size), held, loads / size, size)

    found = space.in_blocks(solve, space.loads(loads), space.loads(held), np.atleast_2d(work) / space.energy)
    return Ultimate(found[0], space.to_plane @ found[1:])


def ultimate(section: PlaneSection, loads: Any, held: Any = (0, 0, 0)) -> Ultimate:
    """The λ > 0 at which `held` + λ·load brings a strain to its limit, and the plane there.

    It is NaN for a load of zero, and where the section cannot carry `held` or its own prestress.
    With a falling branch the forces may peak sooner, so the state at the peak of the diagram counts if it is better.
    """
    found = _at_limit(section, loads, held)
    if not section.before_softening:
        return found
    sooner = _at_limit(section.before_softening, loads, held)
    better = np.isnan(found.factor) | (sooner.factor > found.factor)
    return Ultimate(np.where(better, sooner.factor, found.factor), np.where(better, sooner.planes, found.planes))


def _at_limit(section: PlaneSection, loads: Any, held: Any) -> Ultimate:
    space = _Space(section)
    held = space.loads(held)
    rest = space.in_blocks(lambda held: space.verified(space.settle(0 * held, held, 0 * held), held), held)

    def solve(loads: Array, held: Array, rest: Array) -> Array:
        size = _length(loads)
        ways = loads / size
        return np.vstack([space.leap(rest, held, ways), ways, size])

    def finish(found: Array, held: Array, rest: Array) -> Array:
        planes, ways, size = found[:3], found[3:6], found[6]
        return space.answer(planes, held, ways, size, least=1e4 * TOLERANCE)

    found = space.in_blocks(solve, space.loads(loads), held, rest)
    held, rest = np.broadcast_arrays(held, rest, found[:3])[:2]
    hard = np.isnan(found[0]) & np.isfinite(found[3] + rest[0])
    if hard.any():
        found[:3, hard] = space.in_blocks(space.creep, rest[:, hard], held[:, hard], found[3:6, hard])
    found = space.in_blocks(finish, found, held, rest)
    return Ultimate(found[0], space.to_plane @ found[1:])


def _dot(a: Array, b: Array) -> Array:
    return np.add.reduce(a * b)


def _length(a: Array) -> Array:
    return np.sqrt(_dot(a, a))


def _across(a: Array, ways: Array) -> Array:
    """Without its part along a unit vector."""
    return a - ways * _dot(a, ways)


_NEXT, _LAST = np.array([1, 2, 0]), np.array([2, 0, 1])
_EYE = np.eye(3)[:, :, None]


def _inverse(matrices: Array) -> Array:
    """Of symmetric matrices (3, 3, n), by cofactors. A singular one gives NaN, and spoils no other."""
    below, further = matrices[_NEXT], matrices[_LAST]
    cofactors = below[:, _NEXT] * further[:, _LAST] - below[:, _LAST] * further[:, _NEXT]
    return cofactors / _dot(matrices[0], cofactors[0])


class _Space:
    """The section in coordinates in which its elastic stiffness is the unit matrix and a crushing strain is 1."""

    def __init__(self, section: PlaneSection) -> None:
        self.section = section
        self.energy = section.elastic[0, 0] * section.crushing.axial**2
        self.to_plane = np.linalg.inv(np.linalg.cholesky(section.elastic / self.energy)).T
        self.to_force = self.to_plane.T / self.energy
        self.to_stiffness = (self.to_force[:, None, :, None] * self.to_plane.T[:, None]).reshape(9, 9)
        self.gauges = [gauge._replace(arms=gauge.arms @ self.to_plane) for gauge in section.gauges]

    def loads(self, loads: Any) -> Array:
        return self.to_force @ np.array(np.broadcast_arrays(*loads), dtype=float).reshape(3, -1)

    def in_blocks(self, solve: Callable[..., Array], *columns: Array) -> Array:
        (count,) = np.broadcast_shapes(*(each.shape[1:] for each in columns))
        columns = tuple(np.broadcast_to(each, (len(each), count)) for each in columns)
        size = _BLOCK // (24 + sum(len(gauge.arms) for gauge in self.gauges)) + 1
        with np.errstate(all="ignore"):
            return np.hstack([solve(*(each[:, k : k + size] for each in columns)) for k in range(0, count or 1, size)])

    def respond(self, planes: Array) -> tuple[Array, Array]:
        forces, stiffness = self.section.respond(self.to_plane @ planes)
        return self.to_force @ forces, (self.to_stiffness @ stiffness.reshape(9, -1)).reshape(stiffness.shape)

    def usage(self, planes: Array) -> Array:
        return self.section.usage(self.to_plane @ planes)

    def verified(self, planes: Array, loads: Array) -> Array:
        good = (_length(self.respond(planes)[0] - loads) <= 10 * TOLERANCE) & (self.usage(planes) <= 1)
        return np.where(good, planes, np.nan)

    def answer(self, planes: Array, held: Array, ways: Array, size: Array, least: float = -np.inf) -> Array:
        """λ and the plane, if the plane is within the limits and its forces lie on the line of the load."""
        forces = self.respond(planes)[0] - held
        along = _dot(forces, ways)
        good = (_length(forces - along * ways) <= 10 * TOLERANCE) & (self.usage(planes) <= 1) & (along > least)
        return np.where(good, np.vstack([along / size, planes]), np.nan)

    def settle(self, start: Array, loads: Array, ways: Array) -> Array:
        """Balance the loads, with the planes held fast along `ways`, which are unit vectors or zero.

        This is the least of a convex energy, so Newton's method finds it if each step goes downhill. A step that
        overshoots is tried again with more stiffness added, which also carries it over yielded and cracked states.
        """
        found, rows = np.full(start.shape, np.nan), np.arange(start.shape[1])
        planes, (forces, stiffness) = start, self.respond(start)
        excess = _across(forces - loads, ways)
        best, reach = _length(excess), np.full(len(rows), 4.0)
        for _attempt in range(300):
            error = _length(excess)
            found[:, rows[error <= TOLERANCE]] = planes[:, error <= TOLERANCE]
            going = (error > TOLERANCE) & (_length(planes) < 1e5)
            if not going.any():
                break
            if not going.all():
                state: Any = rows, planes, loads, ways, excess, stiffness, error, best, reach
                rows, planes, loads, ways, excess, stiffness, error, best, reach = (a[..., going] for a in state)
            pull = _dot(stiffness, ways[:, None])
            pull -= ways * (_dot(pull, ways) + 1) / 2
            free = stiffness - pull * ways[:, None] - pull[:, None] * ways + _EYE * (error / reach + 1e-13)
            step = -_across(np.linalg.solve(free.T, excess.T[..., None])[..., 0].T, ways)
            forces, tried = self.respond(planes + step)
            left = _across(forces - loads, ways)
            good = (_dot(left, step) <= 0) | (_length(left) < best / 2)
            planes, excess = np.where(good, planes + step, planes), np.where(good, left, excess)
            stiffness, best = np.where(good, tried, stiffness), np.minimum(best, _length(excess))
            reach = np.where(good, np.maximum(reach, 3 * _length(step)), _length(step) / 2)
        return found

    def _room(self, gauge: Gauge, now: Array, start: Array, rate: Array) -> Array:
        """The λ at which the plane start + λ·rate reaches a limit. The limit is linearised about the plane `now`."""
        strains, rates, (bending, axial) = gauge.strains(start), gauge.arms @ rate, gauge.limit
        if bending != axial and ((present := gauge.strains(now)).min(axis=0) > 0).any():
            low, high = ((pick(present, axis=0), np.arange(now.shape[1])) for pick in (np.argmin, np.argmax))
            ratio = evenness(present[low], present[high])
            weight = np.where(ratio > 0, _AIM * (bending - axial) / present[high], 0)
            strains += weight * (present[low] + strains[low] - ratio * strains[high])
            rates += weight * (rates[low] - ratio * rates[high])
        return np.where(rates > 0, (_AIM * bending - strains) / rates, np.inf).min(axis=0)

    def _advance(self, now: Array, start: Array, rate: Array) -> Array:
        return start + rate * np.minimum.reduce([self._room(gauge, now, start, rate) for gauge in self.gauges])

    def leap(self, rest: Array, held: Array, ways: Array) -> Array:
        """Newton's method on equilibrium and the strain limit together. It is quick, but some columns stay NaN.

        Stiffness is added in proportion to the error, and more after a step that made the error worse.
        """
        found, rows = np.full(ways.shape, np.nan), np.arange(ways.shape[1])
        planes = self._advance(rest + ways, rest, ways)
        reach, before = np.ones(len(rows)), np.full(len(rows), np.inf)
        for _attempt in range(20):
            forces, stiffness = self.respond(planes)
            excess = _across(forces - held, ways)
            error = _length(excess)
            done = error <= TOLERANCE
            if done.any():
                done &= (np.abs(self.usage(planes) - _AIM) < 1e-10) & (_dot(forces - held, ways) > 0)
                found[:, rows[done]] = planes[:, done]
            going = ~done & (error < np.inf)
            if not going.any():
                break
            reach = np.where(error < before, reach * 1.5, reach / 4)
            if not going.all():
                state: Any = rows, planes, held, ways, excess, stiffness, error, reach
                rows, planes, held, ways, excess, stiffness, error, reach = (a[..., going] for a in state)
            flexibility = _inverse(stiffness + _EYE * (error / (reach * _length(planes)) + 1e-9))
            start = planes - _dot(flexibility, excess[:, None])
            planes, before = self._advance(planes, start, _dot(flexibility, ways[:, None])), error
        return found

    def creep(self, rest: Array, held: Array, ways: Array) -> Array:
        """The sure way: push the plane along the load, in balance all the time, and close in on the limit."""
        found, rows = np.full(ways.shape, np.nan), np.arange(ways.shape[1])
        low, high = rest, rest + ways
        short, over, side = _AIM - self.usage(low), np.full(len(rows), np.nan), np.zeros(len(rows))
        for _attempt in range(100):
            bracketed = over > 0
            guess = low + (high - low) * np.where(bracketed, short / (short + over), 1)
            planes = self.settle(guess, held, ways)
            miss = self.usage(planes) - _AIM
            done = (np.abs(miss) < 1e-10) | ((miss < 0) & (_length(high - low) < 1e-9))
            found[:, rows[done]] = planes[:, done]
            past = miss > 0  # regula falsi, with the Illinois rule for an end that stays put
            short = np.where(past, short / np.where(side > 0, 2, 1), -miss)
            over = np.where(past, miss, over / np.where(side < 0, 2, 1))
            high = np.where(past, planes, np.where(bracketed, high, rest + 3 * (planes - rest)))
            low, side = np.where(past, low, planes), np.sign(miss)
            if not (going := ~done & np.isfinite(miss)).any():
                break
            state: Any = rows, rest, held, ways, low, high, short, over, side
            rows, rest, held, ways, low, high, short, over, side = (a[..., going] for a in state)
        return found
