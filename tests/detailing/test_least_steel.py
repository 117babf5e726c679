"""Clause 8.1.1: the least steel of the tension zone, of stirrups and across a wide rib."""

import math

import pytest

import gostcalc as gc
from tests.support.members import assert_rows_equal_sheets, calculate, effects, row, shape
from tests.support.rules import BEAM, COLUMN, SLAB, TIE, assert_limit, assert_sides, changed, lines, rule, spaced

WIDE = changed(BEAM, section=shape("rectangle", b=1270, h=600), stirrups=spaced(10, 100, legs=4))
SPAN = changed(SLAB, section__h="500 mm", detailing__element="slab-span", stirrups=spaced(10, 150, legs=4))


@pytest.mark.parametrize(
    ("bars", "factor"),
    [
        (row(4, 20, 60, "A240"), 210 / 350),
        (row(4, 20, 60, "A300"), 265 / 350),
        (row(4, 20, 60, bundle=2), 0.85),
        (row(4, 20, 60, corrosion="10 %"), 0.9),
    ],
)
def test_the_area_is_reduced_to_a400(bars, factor):
    keys = changed(BEAM, section=shape("rectangle", b=300, h=1000), bars=[bars])
    assert_sides(keys, "Least steel", 0.002 * 300 * 500, factor * 400 * math.pi)
    calculate(**keys)


def test_a_slab_counts_the_bars_of_a_metre_and_its_joint_is_reinforced_throughout():
    slab = changed(SLAB, bars__0__count=None, bars__0__spacing="175 mm", slab__joint="with-diaphragms")
    assert_sides(slab, "at the bottom", 0.002 * 1000 * 100, 1000 / 175 * 49 * math.pi)
    assert_sides(slab, "whole area of the joint", 0.002 * 1000 * 200, 1000 / 175 * 49 * math.pi)
    assert_sides(changed(BEAM, detailing__joint__kind="wide"), "area of the joint", 0.002 * 462e3, 588 * math.pi)


def test_stirrups():
    assert_sides(BEAM, "Least area of the stirrups", 0.002 * 300 * 150, 50 * math.pi)
    assert_limit(BEAM, "Least area of the stirrups", "section__b", "<= 523.59 mm")
    assert_sides(changed(BEAM, stirrups__grade="A240"), "Least area of the stirrups", 90, 0.6 * 50 * math.pi)
    assert rule(changed(SLAB, stirrups=spaced(8, 150, legs=2)), "Least area of the stirrups") is None  # not obligatory


def test_a_rib_that_is_wider_than_it_is_deep():
    assert rule(BEAM, "across the") is None
    assert_sides(WIDE, "legs of the stirrups", 600, (1270 - 2 * 30 - 10) / 3)
    assert rule(changed(WIDE, stirrups__legs=2), "legs of the stirrups").holds is False
    assert_sides(SPAN, "legs of the stirrups", 500, 250)
    assert rule(WIDE, "horizontal bar across").holds is None
    for keys, h in ((WIDE, 600), (SPAN, 500)):
        keys = changed(keys, detailing__distribution=spaced(12, 200))
        assert_sides(keys, "horizontal bar across", 0.002 * h / 2 * 200, 36 * math.pi)
        calculate(**keys)


def test_a_lateral_moment_stretches_a_side():
    def zones(keys, **forces):
        found = lines(changed(keys, forces__design=effects(**forces)))
        return [line.caption.split(": ")[1] for line in found if line.clause == "8.1.1"]

    assert zones(COLUMN, N=1000, M_lateral=83) == []  # b/6 = 83.3 mm
    assert zones(COLUMN, N=1000, M_lateral=84) == ["on the left"]
    assert zones(COLUMN, N=1000, M=42, M_lateral=-42) == ["at the bottom", "on the right"]
    assert zones(TIE, N=-500, M_lateral=5) == ["the whole section", "on the left"]
    assert_sides(changed(COLUMN, forces__design=effects(N=1, M_lateral=9)), "on the left", 250, 200 * math.pi)
    forces = {"M": [0, 1e7, -2e8], "N": [1e6] * 3, "M_lateral": [-2e8, 0, 1e8]}
    assert_rows_equal_sheets(gc.describe(**COLUMN), design=forces)
