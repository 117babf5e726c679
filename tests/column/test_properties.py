"""What mechanics demands of any column or tie."""

import random

import numpy as np
import pytest
from pytest import approx

import gostcalc as gc
from gostcalc.codes.gost59622.axial import eccentric, eccentric_tension
from gostcalc.codes.gost59622.beams import bending
from tests.column.support import FACE, MESHES, R_B, R_S, SPIRAL, circle_of, formulas, keys, quick, strands
from tests.support.members import assert_rows_equal_sheets, row, shape

STIRRUPS = {"grade": "A400", "legs": 2, "diameter": "10 mm", "spacing": "200 mm"}
MEMBERS = {
    "rectangle": {"bars": [row(6, 28, 70), row(3, 20, 740)], "stirrups": STIRRUPS},
    "tee": {"section": shape("tee", b=400, h=800, b_f=1000, h_f=160), "bars": [row(4, 25, 60), row(4, 16, 750)]},
    "ring": {"section": shape("ring", D=900, t=140), "bars": [circle_of(12, 25, 380)]},
    "meshes": {"meshes": MESHES, "l_0": 5},
    "spiral": {"section": shape("circle", D=800), "bars": [circle_of(12, 25, 340)], "spiral": SPIRAL, "l_0": 4},
    "tendons": {"tendons": [strands(6, 120), strands(4, 680)]},
}


def test_without_an_axial_force_the_zone_is_that_of_a_beam():
    chance = random.Random(3)
    for _trial in range(20):
        values = {name: chance.uniform(1, 500) for name in bending.x_of_tee.arguments}
        assert eccentric.x_under_compression(N=0, **values) == approx(bending.x_of_tee(**values))
        assert eccentric_tension.x_under_tension(N_t=0, **values) == approx(bending.x_of_tee(**values))


def test_the_forces_on_the_sheet_balance():
    chance, seen = random.Random(4), 0
    for _trial in range(12):
        N, top = chance.uniform(-400, 2500), chance.randint(2, 4)
        found = quick(bars=[row(8, 32, 70), row(top, 16, 760)], N=N, M=1500)
        if {"27", "51"} & formulas(found):
            inner = R_B * 600 * found["compression"]["x"] + R_S * np.pi * (top * 64 - 8 * 256)
            assert inner == approx(N * 1e3)
            seen += 1
    assert seen > 6


@pytest.mark.parametrize("seed", range(12))
def test_mirroring_the_section_and_the_moment_changes_nothing(seed):
    chance = random.Random(seed)
    flanges = [(chance.uniform(400, 900), chance.uniform(140, 220)) for _face in "tb"]
    rows = [(chance.randint(2, 5), chance.choice([20, 28]), y) for y in (60, 735)]
    N, M = chance.uniform(-600, 4000), chance.choice([0.1, 1]) * chance.uniform(-900, 900)

    def utilisations(sign):
        (b_f, h_f), (b_f_bottom, h_f_bottom) = flanges[::sign]
        found = quick(
            section=shape("i", b=300, h=800, b_f=b_f, h_f=h_f, b_f_bottom=b_f_bottom, h_f_bottom=h_f_bottom),
            bars=[row(count, diameter, 400 + sign * (y - 400)) for count, diameter, y in rows],
            N=N, M=sign * M, Q=50, N_permanent=0.6 * N, M_permanent=sign * 100, service={"N": N, "M": sign * M},
        )  # fmt: skip
        names = "compression", "stability", "shear", "crack_width", "longitudinal_cracks"
        return [found[name].utilisation or 0 for name in names]

    assert utilisations(1) == approx(utilisations(-1), rel=1e-6)


def test_turning_a_square_with_its_moments_changes_nothing():
    square = {"section": shape("rectangle", b=800, h=800), "bars": [row(2, 40, y, width="640 mm") for y in (80, 720)]}
    one = quick(**square, l_0=9, member={"l_0_lateral": "5 m"}, N=4000, M=700, M_lateral=200)
    other = quick(**square, l_0=5, member={"l_0_lateral": "9 m"}, N=4000, M=-200, M_lateral=700)
    for name in ("compression", "stability"):
        assert one[name].utilisation == approx(other[name].utilisation)


def greatest_moment(N, **member):
    low, high = 1.0, 4000.0
    for _step in range(16):
        middle = (low + high) / 2
        low, high = (middle, high) if quick(N=N, M=middle, **member)["compression"].ok else (low, middle)
    return low


@pytest.mark.parametrize(
    ("member", "N", "tolerance"),
    [
        ({}, 0, 1e-3),  # tension, bending and compression
        ({}, (R_B * 600 * 140 - R_S * FACE) / 1e3, 1e-3),  # (27) without the compression bars, and (30)
        ({}, R_B * 600 * 140 / 1e3, 1e-3),  # (30), and (27) with them
        ({}, -R_S * FACE / 1e3, 1e-3),  # (50) and (51)
        ({"section": shape("tee", b=400, h=800, b_f=1000, h_f=160), "bars": [row(5, 25, 60)]}, 1621, 1e-3),  # x = h'_f
        ({"section": shape("ring", D=1200, t=160), "bars": [circle_of(8, 25, 520)]}, 397.7, 0.02),
        ({"section": shape("ring", D=1200, t=160), "bars": [circle_of(24, 25, 520)]}, 7417.9, 0.02),
        ({}, 3981.3, 0.07),  # ξ = ξ_y: the model, which takes over, is the more cautious
    ],
)
def test_capacity_is_continuous(member, N, tolerance):
    step = 0.5 if tolerance > 1e-3 else 0.1
    assert greatest_moment(N - step, **member) == approx(greatest_moment(N + step, **member), rel=tolerance)


@pytest.mark.parametrize("name", MEMBERS)
def test_a_table_of_forces_gives_what_the_sheets_give(name):
    N = np.array([-600, -300, 0, 400, 2000, 2000, 5000, 7000, 3000, 3000, 60000]) * 1e3
    M = np.array([20, -400, 300, 400, -600, 30, 900, 0, 500, -10, 100]) * 1e6
    lateral = np.array([0, 0, 0, 0, 0, 0, 0, 0, 300, 20, 0]) * 1e6
    forces = {"N": N, "M": M, "M_lateral": lateral, "N_permanent": 0.7 * N, "M_permanent": abs(M) / 3}
    member = gc.describe(**keys(**MEMBERS[name]))
    assert_rows_equal_sheets(
        member, design=forces | {"Q": abs(N) / 20}, service={k: 0.8 * f for k, f in forces.items()}
    )


def test_rows_equal_sheets_where_the_model_confirms_and_the_zone_of_cracks_turns():
    N, M = [6.5e6, 7.5e6, 9.5e6, 2e6, -3e5, 5e5], [6.5e8, 7.5e8, 0, -5e8, 1e7, 3e8]
    design, service = {"N": N, "M": M, "N_permanent": N}, {"N": N, "M": M, "M_lateral": [0, 1e8, 0, 3e8, 1e6, -2e7]}
    loose = [strands(4, 120, bonded=False), strands(4, 680)]
    for tendons in ([], loose):
        assert_rows_equal_sheets(gc.describe(**keys(l_0=2, tendons=tendons, N=1)), design=design, service=service)
