"""7.2-7.3 against calculations written out here. B30: R_b = 15.5; A400: R_s = 350."""

import math
import random

import pytest

import gostcalc as gc
from tests.support.members import assert_rows_equal_sheets, calculate, effects, row, shape

RECTANGLE = shape("rectangle", b=300, h=800)
TEE = shape("tee", b=200, h=1000, b_f=800, h_f=150)


def area(count, diameter):
    return count * math.pi * diameter**2 / 4


def beam(section, bars, M=100, concrete=(), **more):
    concrete = {"grade": "B30", **dict(concrete)}
    return {"template": "beam", "concrete": concrete, "section": section, "bars": bars} | {
        "forces": {"design": effects(M=M)},
        **more,
    }


def capacity(section, bars, M=100, **more):
    return abs(M) * 1e6 / calculate(**beam(section, bars, M, **more))["bending"].utilisation


def test_rectangle():
    force = 350 * area(4, 25)
    assert capacity(RECTANGLE, [row(4, 25, 50)]) == pytest.approx(force * (750 - force / (15.5 * 300) / 2))


@pytest.mark.parametrize("diameter", [40, 36])  # 2199 and 1781 kN, either side of the flange's 1860 kN
def test_tee_on_both_sides_of_formula_20(diameter):
    force, flange = 350 * area(5, diameter), 15.5 * 800 * 150
    if force <= flange:
        expected = force * (940 - force / (15.5 * 800) / 2)
    else:
        below = (force - flange) / (15.5 * 200)
        expected = flange * (940 - 75) + (force - flange) * (940 - 150 - below / 2)
    assert capacity(TEE, [row(5, diameter, 60)]) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("bottom", "top", "arm"),
    [
        (row(2, 25, 50), row(2, 20, 750), "ignored"),  # x_1 = 74 < 100
        (row(3, 25, 50), row(2, 20, 750), "about the bars"),  # x_1 = 111, x_2 = 64
        (row(5, 25, 50), row(2, 20, 750), "in full"),  # x_2 = 137
    ],
)
def test_the_three_cases_of_compression_bars(bottom, top, arm):
    pull, push = 350 * area(bottom["count"], 25), 350 * area(2, 20)
    expected = {
        "ignored": pull * (750 - pull / 4650 / 2),
        "about the bars": pull * 700,
        "in full": push * 700 + (pull - push) * (750 - (pull - push) / 4650 / 2),
    }
    assert capacity(RECTANGLE, [bottom, top]) == pytest.approx(expected[arm])


def test_an_inner_row_is_reduced_by_formula_7():
    one = 350 * area(3, 25)
    factor = 1.1 - 0.5 * 300 / (800 - 2 * one / 4650)
    x = one * (1 + factor) / 4650
    expected = one * (750 - x / 2) + factor * one * (500 - x / 2)
    assert capacity(RECTANGLE, [row(3, 25, 50), row(3, 25, 300)]) == pytest.approx(expected)


def test_rows_of_different_grades():
    outer, inner = 350 * area(3, 25), 265 * area(2, 20)
    x = (outer + inner) / 4650
    expected = outer * (750 - x / 2) + inner * (700 - x / 2)
    assert capacity(RECTANGLE, [row(3, 25, 50), row(2, 20, 100, "A-II")]) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("more", "width"),
    [
        ({"b_f": 3000}, 200 + 12 * 150),
        ({"b_f": 3000, "clear_spacing": 1400}, 1600),
        ({"b_f": 3000, "haunch_width": 150, "haunch_height": 50}, 200 + 300 + 12 * 150),
        ({"b_f": 3000, "haunch_width": 280, "haunch_height": 50}, 200 + 12 * (150 + 280 * 50 / 2 / 1400)),
    ],
)
def test_width_of_the_flange(more, width):
    section = shape("tee", **{"b": 200, "h": 1000, "h_f": 150} | more)
    assert calculate(**beam(section, [row(2, 25, 50)]))["bending"]["b_f_prime"] == pytest.approx(width)


def test_a_box_counts_both_webs_and_limits_each_overhang():
    box = shape("box", t=200, h=1500, b_f=5000, h_f=200, b_f_bottom=4000, h_f_bottom=180)
    result = calculate(**beam(box, [row(20, 25, 60)]))["bending"]
    assert (result["b"], result["b_f_prime"]) == (400, 400 + 2 * 500 + 2 * 1200)


def test_a_tee_upside_down_is_a_rectangle():
    force = 350 * area(4, 20)
    assert capacity(TEE, [row(4, 20, 950)], M=-100) == pytest.approx(force * (950 - force / 3100 / 2))


def test_no_bars_on_the_stretched_side_fails():
    assert calculate(**beam(RECTANGLE, [row(4, 25, 50)], M=-1))["bending"].ok is False


@pytest.mark.parametrize(
    ("conditions", "R_b"),
    [
        ({"coldest_five_days": "-40 °C"}, 15.5),
        ({"coldest_five_days": "-41 °C"}, 15.5 * 0.9),
        ({"freeze_thaw": True}, 15.5 * 0.9),
        ({"freeze_thaw": True, "coldest_five_days": "-41 °C"}, 15.5 * 0.8),
        ({"desert_sun": True}, 15.5 * 0.85),
    ],
)
def test_working_conditions(conditions, R_b):
    result = calculate(**beam(RECTANGLE, [row(4, 25, 50)], concrete=conditions))["bending"]
    assert result["R_b"] == pytest.approx(R_b)


def test_a_footbridge_has_weaker_steel():
    result = calculate(**beam(RECTANGLE, [row(4, 25, 50)], member={"footbridge": True}))["bending"]
    assert result["R_s"] == pytest.approx(350 * 0.9 / 0.95)


@pytest.mark.parametrize("seed", range(12))
def test_mirroring_the_section_and_the_moment_changes_nothing(seed):
    chance = random.Random(seed)
    h, top, bottom = (
        chance.randrange(700, 1500),
        *[(chance.randrange(500, 1500), chance.randrange(120, 220)) for _ in "tb"],
    )
    levels = [(chance.randint(2, 6), chance.choice([16, 25, 32]), y) for y in (50, 100, h - 60)]

    def results(top, bottom, level, sign):
        section = shape("i", b=250, h=h, b_f=top[0], h_f=top[1], b_f_bottom=bottom[0], h_f_bottom=bottom[1])
        forces = {"design": effects(M=sign * 500, Q=200), "service": effects(M=sign * 400, Q=150)}
        stirrups = {"grade": "A400", "legs": 2, "diameter": "10 mm", "spacing": "150 mm"}
        keys = beam(section, [row(n, d, level(y)) for n, d, y in levels], forces=forces, stirrups=stirrups)
        keys |= {"member": {"exposure": "ordinary"}}  # or the top flange would be a waterproofed deck
        calculation = calculate(**keys)
        names = ("bending", "strut", "shear", "longitudinal_cracks", "crack_width", "inclined_crack_width")
        return [calculation[name].utilisation for name in names]

    assert results(top, bottom, lambda y: y, 1) == pytest.approx(results(bottom, top, lambda y: h - y, -1))


def test_capacity_is_continuous_where_the_zone_leaves_the_flange():
    diameter = math.sqrt(15.5 * 800 * 150 / 350 / area(5, 1))
    below, above = (capacity(TEE, [row(5, diameter + step, 60)]) for step in (-1e-4, 1e-4))
    assert below == pytest.approx(above, rel=1e-4)


def test_rows_of_forces_equal_their_sheets():
    stirrups = {"grade": "A400", "legs": 2, "diameter": "10 mm", "spacing": "150 mm"}
    keys = beam(TEE, [row(4, 28, 60), row(4, 16, 950)], stirrups=stirrups, member={"span": "10 m"})
    member = gc.describe(**keys, deflection={"limit_ratio": 400})
    chance = random.Random(2)
    M, Q = ([0, *(chance.uniform(-scale, scale) for _ in range(24))] for scale in (9e8, 6e5))
    service = {"M": [0.7 * each for each in M], "Q": [0.7 * each for each in Q]}
    assert_rows_equal_sheets(member, design={"M": M, "Q": Q}, service=service)


def test_an_over_reinforced_slab_without_stirrups_gains_nothing_from_its_top_bars():
    def utilisation(*top):
        keys = beam(shape("rectangle", b=1000, h=180), [row(10, 25, 45), *top], M=80) | {"template": "slab"}
        result = calculate(**keys)["bending"]
        assert result["xi"] > result["xi_y"]
        return result.utilisation

    assert utilisation(row(10, 16, 140)) == pytest.approx(utilisation())
