"""The worst positions, against closed forms, a search by small steps, and PyCBA."""

import itertools
import random

import numpy as np
import pytest

from gostcalc.mechanics import transverse
from gostcalc.mechanics.influence import greatest, moment_line, shear_line, truck, worst_axles, worst_patch

L = 20e3


def test_areas_of_the_lines():
    assert moment_line(L, 5e3).area() == pytest.approx(5e3 * 15e3 / 2)
    assert shear_line(L, 5e3).area() == pytest.approx(L / 2 - 5e3)
    assert shear_line(L, 5e3).area(positive=True) == pytest.approx(15e3**2 / (2 * L))


def test_the_greatest_moment_of_two_axles_is_off_midspan():
    pair = [truck([1, 1], [3e3])]
    x, moment = greatest(lambda x: worst_axles(moment_line(L, x), pair).effect, np.linspace(0, L / 2, 21))
    assert (x, moment) == (pytest.approx(L / 2 - 3e3 / 4, abs=1), pytest.approx((L - 3e3 / 2) ** 2 / (2 * L)))


def test_axles_that_do_not_fit_stay_off_the_span():
    placing = worst_axles(moment_line(2e3, 1e3), [truck([5, 7], [1.5e3])])
    assert placing.effect == pytest.approx(7 * 500)
    assert [axle.load for axle in placing.axles] == [7]


def test_a_truck_that_would_relieve_the_line_is_left_out():
    column = [truck([1], [], start) for start in range(0, 60_000, 6000)]
    assert worst_axles(shear_line(L, L / 2), column).effect == pytest.approx(0.5 + 0.2)


@pytest.mark.parametrize("x", [2e3, 7e3, L / 2])
def test_a_track(x):
    assert worst_patch(moment_line(L, x), 5e3, 2).effect == pytest.approx(1e4 * x * (L - x) / L * (1 - 5e3 / (2 * L)))
    assert worst_patch(shear_line(L, x), 5e3, 2).effect == pytest.approx(1e4 * (L - x - 2.5e3) / L)
    assert worst_patch(moment_line(L, x), 2 * L, 2).effect == pytest.approx(x * (L - x))


@pytest.mark.parametrize("seed", range(3))
def test_envelopes_of_any_axles_agree_with_pycba(seed):
    """All sizes are multiples of the step, so PyCBA passes through every worst position."""
    cba = pytest.importorskip("pycba")
    chance, span = random.Random(seed), 10
    loads = [chance.uniform(40, 200) for _ in range(seed + 2)]
    spacings = [chance.choice([1.0, 1.5, 4.0]) for _ in loads[1:]]
    moments, shears = [], []
    for way in (1, -1):
        vehicle = cba.Vehicle(np.array(spacings[::way]), np.array(loads[::way]))
        envelope = cba.BridgeAnalysis(cba.BeamAnalysis([span], 1e5, [-1, 0, -1, 0]), vehicle).run_vehicle(0.5)
        xs = np.arange(0.5, 5.1, 0.5)
        moments.append([envelope.Mmax[np.isclose(envelope.x, x)].max() for x in xs])
        shears.append([envelope.Vmax[np.isclose(envelope.x, x - 0.1)].max() for x in xs])  # just before an axle
    ours = [truck(loads, spacings)]
    assert [worst_axles(moment_line(span, x), ours).effect for x in xs] == pytest.approx(np.max(moments, axis=0))
    assert [worst_axles(shear_line(span, x), ours).effect for x in xs] == pytest.approx(np.max(shears, axis=0))


@pytest.mark.parametrize("method", [transverse.lever_rule, transverse.eccentric_compression])
def test_the_girders_together_balance_the_load(method):
    axes = transverse.girder_axes(5, 2000)
    for z in (-5500, -3100, 0, 700, 4000):
        shares = [method(axes, k, 6000).ordinate(z) for k in range(5)]
        assert (sum(shares), np.dot(shares, axes)) == pytest.approx((1, z), abs=1e-9)


@pytest.mark.parametrize("girder", range(3))
@pytest.mark.parametrize("factors", [(1,), (1, 0.6), (1, 0.6, 0.3)])
def test_no_arrangement_of_lanes_is_worse(girder, factors):
    line = transverse.lever_rule(transverse.girder_axes(5, 2700), girder, 6000)
    grid = {z: (line.ordinate(z - 900) + line.ordinate(z + 900)) / 2 for z in range(-4500, 4501, 300)}
    searched = max(
        sum(factor * grid[z] for factor, z in zip(factors, zs, strict=True))
        for zs in itertools.permutations(grid, len(factors))
        if all(b - a >= 3000 for a, b in itertools.pairwise(sorted(zs)))
    )
    lanes = transverse.worst_lanes(line, factors, 1800, 3000, 4500)
    assert sum(lane.share for lane in lanes) == pytest.approx(searched)
