"""The solver of strain planes, against published examples, a fibre sum, structuralcodes and its own invariants."""

import sys
from dataclasses import replace

import numpy as np
import pytest

from gostcalc.mechanics import curves
from gostcalc.mechanics.equilibrium import plane_under, ultimate
from gostcalc.mechanics.plane_section import Concrete, Limit
from gostcalc.mechanics.shares import concrete_shares, steel_shares
from gostcalc.member import polygons
from tests.support.sections import (
    bars,
    fibre_forces,
    in_structuralcodes,
    random_section,
    rectangle,
    section,
    strands,
    tee,
    three_line,
    two_line,
)

CORNERS = [(x, y) for x in (-150, 150) for y in (50, 550)]
COLUMN = section([rectangle(400, 600)], two_line(15.5), [bars(CORNERS, 500)])
SQUASH, PULL = 15.5 * 400 * 600 + 350 * 2000, 350 * 2000


def random_loads(seed, count):
    """In every direction, many of them near an axis or on it."""
    random = np.random.default_rng(seed)
    sizes = 10 ** random.uniform(-2, 0, (3, count)) * (random.random((3, count)) > 0.15)
    loads = random.normal(size=(3, count)) * sizes * [[1e6], [3e8], [2e8]]
    return loads[:, loads.any(axis=0)]


def handbook_tee(area):
    return section([tee(200, 600, 400, 120)], two_line(7.65), [bars([(0, 40), (0, 80)], area / 2)])


HANDBOOK_RECTANGLE = section(
    [rectangle(300, 600)],
    two_line(7.65),
    [bars([(0, 300 - y)], area) for y, area in ((-260, 339), (-100, 226), (100, 226), (260, 1140))],
)


@pytest.mark.parametrize(
    ("shape", "M", "book", "exact"),
    [
        (HANDBOOK_RECTANGLE, 200, (0.0001927, 0.005941), (0.0001956, 0.005928)),
        (handbook_tee(2463), 270, (-0.001188, 0.008985), (-0.001180, 0.008962)),
    ],
    ids=["IV.Б.2.2", "IV.Б.6.1"],
)
def test_planes_of_krakovskys_handbook(shape, M, book, exact):
    """The handbook to SP 63.13330.2012, second-hand, as quoted in the tests of OpenCS. Its tension is positive."""
    strain, curvature, lateral = plane_under(replace(shape, crushing=Limit(0.004, 0.002)), (0, M * 1e6, 0))[:, 0]
    assert (-strain, curvature * 1e3) == pytest.approx(exact, rel=5e-4)
    assert (-strain, curvature * 1e3) == pytest.approx(book, rel=0.02)
    assert lateral == pytest.approx(0, abs=1e-15)


def test_a_plane_just_past_the_limit_is_refused():
    """The plane of IV.Б.6.1 shortens the top face by 1.180 + 260 · 0.008962 = 3.51 ‰."""
    assert np.isnan(plane_under(handbook_tee(2463), (0, 270e6, 0))).all()
    assert 0.999 < ultimate(handbook_tee(2463), (0, 270e6, 0)).factor < 1


def test_the_over_reinforced_tee_of_the_handbook():
    """IV.Б.8.1, second-hand too. The stress block would give 277.1 kN·m."""
    assert ultimate(handbook_tee(1963), (0, 1e6, 0)).factor == pytest.approx(262.8, abs=0.06)


@pytest.mark.parametrize("seed", range(8))
def test_a_fibre_sum_balances_the_load(seed):
    shape, loads = random_section(seed), random_loads(seed, 3)
    factor, planes = ultimate(shape, loads)
    whole = fibre_forces(shape, (0.002, 0, 0))[0] * np.array([1, 500, 500])
    for k, plane in enumerate(planes.T):
        assert np.abs((fibre_forces(shape, plane) - factor[k] * loads[:, k]) / whole).max() < 5e-4


@pytest.mark.skipif(sys.version_info >= (3, 14), reason="structuralcodes cannot be installed")
@pytest.mark.parametrize("seed", range(10))
def test_structuralcodes_agrees(seed):
    """Its limit strain does not fall in a wholly compressed section, so the axial force is kept moderate."""
    shape, random = random_section(seed, varied=False), np.random.default_rng(seed)
    N = random.uniform(-0.01, 0.4) * shape.respond(np.array([[0.002], [0], [0]]))[0][0, 0]
    theirs = in_structuralcodes(shape).calculate_bending_strength(random.uniform(0, 2 * np.pi), -N, tol=1.0)
    assert ultimate(shape, (-theirs.n, -theirs.m_y, theirs.m_z)).factor == pytest.approx(1, abs=0.003)
    assert ultimate(shape, (0, -theirs.m_y, theirs.m_z), (N, 0, 0)).factor == pytest.approx(1, abs=0.003)


@pytest.mark.parametrize("seed", range(6))
def test_turning_and_moving_the_section_with_its_load_changes_nothing(seed):
    shape, (N, M_x, M_y) = random_section(seed), random_loads(seed, 40)
    cos, sin = np.cos(0.9 * seed + 0.4), np.sin(0.9 * seed + 0.4)

    def moved(points):
        return [(cos * x - sin * y + 7000, sin * x + cos * y - 300) for x, y in points]

    turned = replace(
        shape,
        concretes=[replace(part, rings=[*map(moved, part.rings)]) for part in shape.concretes],
        steels=[replace(row, points=moved(row.points)) for row in shape.steels],
        origin=moved([shape.origin])[0],
    )
    after = ultimate(turned, (N, cos * M_x + sin * M_y, cos * M_y - sin * M_x)).factor
    assert after == pytest.approx(ultimate(shape, (N, M_x, M_y)).factor, rel=1e-6)


@pytest.mark.parametrize("seed", range(6))
def test_every_load_has_a_limit_and_none_beyond_it_has_a_plane(seed):
    shape, loads = random_section(seed), random_loads(seed, 150)
    factor, planes = ultimate(shape, loads)
    assert shape.usage(planes) == pytest.approx(1, abs=1e-6)
    assert np.isfinite(plane_under(shape, 0.999 * factor * loads)).all()
    assert np.isnan(plane_under(shape, 1.001 * factor[:20] * loads[:, :20])).all()
    assert [ultimate(shape, load).factor[0] for load in loads.T[:5]] == pytest.approx(factor[:5], rel=1e-9)


def test_the_squash_and_tension_limits():
    assert ultimate(COLUMN, ([1, -1], 0, 0)).factor == pytest.approx([SQUASH, PULL])


def test_the_limit_strain_falls_as_the_strain_evens_out():
    for eccentricity in (5, 30, 60):
        strain, curvature, _lateral = ultimate(COLUMN, (1, eccentricity, 0)).planes[:, 0]
        least, greatest = strain - 300 * curvature, strain + 300 * curvature
        assert least > 0
        assert greatest == pytest.approx(0.0035 - 0.0015 * least / greatest)


def test_light_steel_reaches_its_own_limit():
    for row, limit, before in ((bars([(0, 50)], 50), 0.025, 0), (strands([(0, 50)], 50, 975), 0.015, 0.005)):
        strain, curvature, _lateral = ultimate(replace(COLUMN, steels=[row]), (0, 1, 0)).planes[:, 0]
        assert before + 250 * curvature - strain == pytest.approx(limit)


def test_what_cannot_be_balanced_is_not_a_number():
    plain = replace(COLUMN, steels=[])
    assert np.isnan(ultimate(plain, ([0, -1, 1, 0, np.nan], [1, 0, 301, 0, 1], 0)).factor).all()
    assert ultimate(plain, (1, 0, 0)).factor == pytest.approx(15.5 * 400 * 600)


def test_a_concrete_cut_in_two_is_the_same_section():
    halves = [Concrete([rectangle(400, h, y)], two_line(15.5)) for h, y in ((420, 0), (180, 420))]
    loads = random_loads(1, 40)
    assert ultimate(replace(COLUMN, concretes=halves), loads).factor == pytest.approx(ultimate(COLUMN, loads).factor)


def test_each_part_keeps_its_initial_strains():
    first = (1e-4, 2e-6, 0)
    parts = [Concrete([rectangle(400, 420)], three_line(20), first), Concrete([rectangle(900, 180, 420)], two_line(13))]
    shape = replace(COLUMN, concretes=parts, steels=[replace(bars(CORNERS[::2], 2500), initial=first)])
    (factor,), planes = ultimate(shape, (0, 1, 0.2))
    assert fibre_forces(shape, planes[:, 0]) == pytest.approx([0, factor, 0.2 * factor], rel=1e-3, abs=2e3)


def test_a_ring_is_its_circle_less_its_hole():
    rings = [polygons.circle(d, (0, 500)) for d in (1000, 700)]
    ring = section(rings, two_line(20), [], Limit(0.0035, 0.002))
    forces, stiffness = ring.respond(np.array([[7e-4], [1e-6], [0.5e-6]]))
    area, inertia = np.pi * (1000**2 - 700**2) / 4, np.pi * (1000**4 - 700**4) / 64
    assert forces[:, 0] / (20 / 0.0015) == pytest.approx([7e-4 * area, 1e-6 * inertia, 0.5e-6 * inertia], rel=1e-5)
    assert np.diag(stiffness[..., 0]) / (20 / 0.0015) == pytest.approx([area, inertia, inertia], rel=1e-5)


@pytest.mark.parametrize("brief", [False, True])
@pytest.mark.parametrize("seed", range(4))
def test_the_shares_add_up_to_the_load(seed, brief):
    shape, load = random_section(seed), np.array([1e6, 4e8, -2e8])
    (factor,), planes = ultimate(shape, load)
    shares = [*concrete_shares(shape, planes[:, 0]), *steel_shares(shape, planes[:, 0], brief=brief)]
    assert sum(share.forces for share in shares) == pytest.approx(factor * load)
    assert [share.stress for share in shares] == pytest.approx([s.part.diagram.stress(s.strain) for s in shares])


def test_the_interaction_curve_closes_through_the_axial_limits():
    N, M = curves.interaction_curve(COLUMN)
    assert (N[0], M[0]) == (N[-1], M[-1])
    assert (N.max(), N.min(), M.max()) == pytest.approx((SQUASH, -PULL, -M.min()))


@pytest.mark.parametrize("seed", range(3))
def test_the_curves_lie_on_the_limit(seed):
    shape = random_section(seed)
    N, M = curves.interaction_curve(shape, (3, 4), count=24)
    assert ultimate(shape, (N, 0.6 * M, 0.8 * M)).factor == pytest.approx(1, abs=1e-6)
    assert ultimate(shape, (2e6, *curves.moment_contour(shape, 2e6, count=24))).factor == pytest.approx(1, abs=1e-6)
    assert np.isnan(curves.moment_contour(shape, 1e9, count=4)).all()


def test_moment_curvature_runs_from_the_cracked_stiffness_to_the_capacity():
    beam = replace(COLUMN, steels=[bars([(0, 50)], 1500)])
    curvature, moment = curves.moment_curvature(beam)
    n_A = 2e5 / (15.5 / 0.0015) * 1500
    x = (np.sqrt(n_A**2 + 2 * 400 * n_A * 550) - n_A) / 400
    assert moment[5] / curvature[5] == pytest.approx(2e5 * 1500 * (550 - x) * (550 - x / 3))
    assert (np.diff(moment) > 0).all()
    assert moment[-1] == pytest.approx(ultimate(beam, (0, 1, 0)).factor[0], rel=1e-6)
