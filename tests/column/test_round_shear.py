"""Shear in a round section: D = 800 mm, bars on a radius of 330 mm, hoops Ø10 at 200 mm."""

import math

import pytest
from pytest import approx

import gostcalc as gc
from tests.column.support import N_1, R_B, circle_of, column, keys
from tests.support.members import assert_rows_equal_sheets, shape

HOOPS = {"grade": "A400", "legs": 2, "diameter": "10 mm", "spacing": "200 mm"}
PIER = {"section": shape("circle", D=800), "bars": [circle_of(12, 25, 330)]}
B, H_0, A_SW = 800 / math.sqrt(2), 400 + 660 / math.pi, math.pi / 4 * 50 * math.pi


@pytest.mark.parametrize(("section", "b"), [(shape("circle", D=800), B), (shape("ring", D=800, t=140), 280)])
def test_without_hoops_the_concrete_takes_the_shear(section, b):
    found = column(**PIER | {"section": section}, N=1000, Q=-150)
    assert found["shear"].utilisation == approx(1.5e5 / (1.1 * b * H_0))


def test_with_hoops():
    found = column(**PIER, stirrups=HOOPS, N=1000, Q=600)
    strut = 0.3 * (1 + 5 * N_1 * A_SW / (B * 200)) * (1 - 0.01 * R_B) * R_B * B * H_0
    assert found["strut"].utilisation == approx(6e5 / strut)
    assert found["shear"].utilisation == approx(6e5 / (1.3 * 1.1 * B * H_0)) and not found.ok


@pytest.mark.parametrize(
    ("M", "capacity"), [(32, 2 * 280 * A_SW), (34, (1 - 0.2 * 1e5 / (1.1 * B * H_0)) * 1.3 * 1.1 * B * H_0)]
)
def test_tension_inside_and_outside_the_circle_of_bars(M, capacity):
    found = column(**PIER, stirrups=HOOPS, N=-100, M=0.6 * M, M_lateral=0.8 * M, Q=50)
    assert found["shear"].utilisation == approx(5e4 / capacity)


def test_what_is_left_unchecked_is_listed():
    assert any("8.3.3" in each["clause"] for each in column(N=1000, Q=50).to_dict()["not_checked"])


def test_a_table_of_forces():
    member = gc.describe(**keys(**PIER, stirrups=HOOPS, N=1))
    assert_rows_equal_sheets(
        member, design={"N": [1e6, -1e5, -1e5, 0], "M": [0, 1e7, 9e7, 1e8], "Q": [1e5, 0, 5e4, 9e5]}
    )
