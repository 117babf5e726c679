"""The slab, against calculations written out here. B35: R_b = 17.5, R_bt = 1.15. A400: R_s = 350."""

import math

import pytest

import gostcalc as gc
from tests.support.members import ROOT, assert_rows_equal_sheets, calculate, effects, row, shape

BAR = {"grade": "A400", "diameter": "14 mm", "y": "35 mm"}


def slab(bars=(BAR | {"count": 10},), b=1000, M=60, **more):
    keys = {"concrete": {"grade": "B35"}, "section": shape("rectangle", b=b, h=240), "bars": list(bars)}
    return {"template": "slab", "forces": {"design": effects(M=M, Q=100), "service": effects(M=M / 2)}} | keys | more


def capacity(count, factor=1):
    tension = 350 * count * math.pi * 14**2 / 4
    return tension * (205 - tension / (factor * 17.5 * 1000) / 2) / 1e6


@pytest.mark.parametrize(("joint", "factor"), [(None, 1), ("with-diaphragms", 0.9), ("without-diaphragms", 0.8)])
def test_the_joint_factor_enters_both_the_depth_and_the_capacity(joint, factor):
    assert calculate(**slab(slab={"joint": joint}))["bending"].utilisation == pytest.approx(60 / capacity(10, factor))


def test_shear_without_stirrups():
    assert calculate(**slab())["shear"].utilisation == pytest.approx(100e3 / (1.15 * 1000 * 205))


@pytest.mark.parametrize(
    ("M", "joint", "limit"), [(60, "with-diaphragms", 0.2), (-60, "with-diaphragms", 0.1), (-60, None, 0.2)]
)
def test_the_top_of_a_joint_has_its_own_crack_width(M, joint, limit):
    bars = [row(10, 14, 35), row(10, 14, 205)]
    calculation = calculate(**slab(bars, M=M, slab={"joint": joint}, member={"exposure": "waterproofed-deck"}))
    assert next(c for c in calculation.to_dict()["checks"] if c["name"] == "crack_width")["capacity"] == pytest.approx(
        limit
    )


def test_a_spacing_gives_the_steel_of_a_metre():
    spaced = calculate(**slab([BAR | {"spacing": "150 mm"}]))
    assert spaced["bending"].utilisation == pytest.approx(60 / capacity(1000 / 150))
    counted = calculate(**slab([BAR | {"count": 20}], b=3000, M=180))
    assert spaced["crack_width"].utilisation == pytest.approx(counted["crack_width"].utilisation)


def test_a_spacing_survives_saving():
    member = gc.describe(**slab([BAR | {"spacing": "150 mm"}]))
    for options in ({"exclude_unset": True}, {"exclude_none": True}):
        assert gc.describe(**member.model_dump(**options)).bars[0].total_area == member.bars[0].total_area


@pytest.mark.parametrize(
    ("bar", "b", "key"),
    [({}, 1000, "bars[1].count"), ({"count": 5, "spacing": "150 mm"}, 1000, "bars[1].count"),
     ({"spacing": "13 mm"}, 1000, "bars[1].spacing"), ({"spacing": "1001 mm"}, 1000, "bars[1].spacing"),
     ({"spacing": "150 mm", "x": "5 mm"}, 1000, "bars[1].x"), ({"spacing": "150 mm"}, 1200, "bars"),
     ({"spacing": "150 mm"}, 500, "bars")],
)  # fmt: skip
def test_bad_rows(bar, b, key):
    with pytest.raises(gc.InputError) as error:
        gc.describe(**slab([BAR | bar], b))
    assert list(error.value.problems) == [key]


def test_rows_of_a_force_table():
    moments = [70e6, -20e6, 0]
    member = gc.load(ROOT / "templates" / "slab.toml")
    assert_rows_equal_sheets(member, design={"M": moments}, service={"M": moments})


@pytest.mark.parametrize(("M", "limit", "listed"), [(60, 0.3, True), (-60, 0.2, False)])
def test_a_slab_of_unstated_exposure(M, limit, listed, english):
    calculation = calculate(**slab([row(10, 14, 35), row(10, 14, 205)], M=M))
    assert calculation["crack_width"]["Delta_cr"] == pytest.approx(limit)
    assert ("member.exposure is not given" in repr(calculation)) is listed
