"""Cracks under an axial force."""

import math

import numpy as np
import pytest
from pytest import approx

from tests.column.support import FACE, circle_of, column, quick, strands, tie
from tests.support.members import row, shape

AREA, INERTIA = 480000 + 30 * FACE, 600 * 800**3 / 12 + 30 * FACE * 330**2
CORNERS = [row(5, 25, y, width="460 mm") for y in (70, 730)]


def width(stress, radius):
    return stress / 200000 * 15 * math.sqrt(radius / 10)


def test_a_section_that_is_all_compressed():
    found = column(service={"N": 3000, "M": -200})
    assert found["longitudinal_cracks"].utilisation == approx((3e6 / AREA + 2e8 * 400 / INERTIA) / 14.6)
    assert found["crack_width"].utilisation == 0


def test_a_cracked_section():
    """The forces are worked back from a zone of 300 mm with 10 MPa at its face."""
    tension, compression = 150 * 430 / 300, 150 * 230 / 300
    N, M = 9e5 + FACE * (compression - tension), 9e5 * 300 + FACE * (compression + tension) * 330
    found = column(service={"N": N / 1e3, "M": M / 1e6})
    assert found["longitudinal_cracks"]["sigma_bx"] == approx(10)
    assert found["crack_width"]["a_cr"] == approx(width(tension, 600 * 220 / 125))


@pytest.mark.parametrize("M", [0, 33])
def test_a_section_that_is_all_stretched_takes_the_whole_area(M):
    stress = 1e6 * (330 + M) / 660 / FACE
    assert tie(service={"N": -1000, "M": M})["crack_width"]["a_cr"] == approx(width(stress, 480000 / 250))


def test_a_round_section_takes_the_zone_of_one_bar_and_the_resultant_moment():
    member = {"section": shape("circle", D=800), "bars": [circle_of(12, 25, 330)]}
    found = column(**member, service={"N": 500, "M": 240, "M_lateral": -320})["crack_width"]
    assert found["R_r"] == approx(math.pi * (400**2 - 180**2) / 12 / 25)
    assert found["a_cr"] == approx(quick(**member, service={"N": 500, "M": 400})["crack_width"]["a_cr"])


def test_two_moments_on_a_rectangle():
    """The forces are summed over a grid from a plane of stresses."""
    x, y = np.meshgrid(np.arange(-299.5, 300), np.arange(-399.5, 400))
    u, v = np.meshgrid(np.linspace(-230, 230, 5), [-330, 330])
    concrete, steel = np.maximum(1 + 0.015 * y - 0.01 * x, 0), 15 * FACE / 5 * (1 + 0.015 * v - 0.01 * u)
    N, M, lateral = ((concrete * a).sum() + (steel * b).sum() for a, b in ((1, 1), (y, v), (x, u)))
    found = column(bars=CORNERS, service={"N": N / 1e3, "M": M / 1e6, "M_lateral": lateral / 1e6})
    assert found["longitudinal_cracks"].utilisation == approx(10 / (1.1 * 14.6), rel=1e-4)
    edge = -6.25 + 150 * math.hypot(0.015, 0.01)  # the stress at 6d from the corner bar
    radius = (1 + 0.015 * y - 0.01 * x < edge).sum() / (25 * (1 + 0.015 * v - 0.01 * u < edge).sum())
    assert found["crack_width"]["a_cr"] == approx(width(15 * 6.25, radius), rel=1e-3)


@pytest.mark.parametrize(("N", "M"), [(200, 150), (-300, 10)])
def test_a_slight_lateral_moment_does_not_narrow_the_cracks(N, M):
    bars = [row(2, 25, y, width="460 mm") for y in (70, 730)]
    plain, skew = (column(bars=bars, service={"N": N, "M": M, "M_lateral": lateral}) for lateral in (0, 0.01))
    assert skew["crack_width"]["a_cr"] == approx(plain["crack_width"]["a_cr"], rel=2e-3)


def test_a_prestressed_section_is_checked_only_while_it_stays_compressed():
    tendons = [strands(6, 120), strands(6, 680)]
    found = tie(tendons=tendons, service={"N": -1500})
    assert found["longitudinal_cracks"]["sigma_bx"] == approx(12000 / (480000 + 6 * (2 * FACE + 1680)), rel=1e-4)
    assert found["crack_width"].ok is True
    found = tie(tendons=tendons, service={"N": -1520})
    assert (found["longitudinal_cracks"].ok, found["crack_width"].ok) == (None, False)


def test_a_slight_lateral_moment_does_not_earn_the_factor_for_a_corner():
    plain, skew = (column(service={"N": 2000, "M": 700, "M_lateral": lateral}) for lateral in (0, 0.01))
    assert skew["longitudinal_cracks"].utilisation == approx(plain["longitudinal_cracks"].utilisation, rel=1e-3)


@pytest.mark.parametrize(
    ("zone", "member", "limit"),
    [
        ("above-water", {}, 0.3),
        ("water-level", {}, 0.15),
        ("tidal", {"exposure": "ordinary"}, 0.15),
        ("water-level", {"exposure": "reservoir-50-cycles"}, 0.1),
        ("water-level", {"part": "superstructure"}, 0.3),
    ],
)
def test_a_pier_at_the_water_level_has_the_limit_of_note_4(zone, member, limit):
    found = column(concrete={"grade": "B30", "zone": zone}, member=member, service={"N": 1000, "M": 700})
    assert found["crack_width"]["Delta_cr"] == approx(limit)
