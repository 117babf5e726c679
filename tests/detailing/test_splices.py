"""Anchorages, laps, welds and embedded parts, each at its limit and just beyond."""

import pytest

import gostcalc as gc
from tests.support.members import calculate
from tests.support.rules import assert_limit, changed, rule


def one(table, grade="A400", d=20, concrete="B30", **more):
    bar = {"grade": grade, "diameter": f"{d} mm"} | more
    return {"template": "anchorage", "concrete": {"grade": concrete}, "detailing": {table: [bar]}}


HALF, QUARTER = {"share": "50 %"}, {"share": "25 %"}
LIMITS = {
    "anchorages": [
        ({"grade": "A300"}, "Length", "length", ">= 500 mm"),
        ({"grade": "Ac300", "concrete": "B27.5"}, "Length", "length", ">= 600 mm"),
        ({}, "Length", "length", ">= 580 mm"),
        ({"concrete": "B27.5"}, "Length", "length", ">= 680 mm"),
        ({"bundle": 2}, "Length", "length", ">= 820.25 mm"),
        ({"kind": "past-support"}, "Length", "length", ">= 160 mm"),
        ({"kind": "re-entrant"}, "Length", "length", ">= 600 mm"),
        ({"kind": "in-pier-cap"}, "Length", "length", ">= 500 mm"),
        ({"kind": "in-pile-cap"}, "Length", "length", ">= 700 mm"),
        ({"grade": "A240"}, "Inner diameter", "hook_diameter", ">= 50 mm"),
        ({"grade": "A240"}, "Straight end", "hook_tail", ">= 60 mm"),
        ({"grade": "A240", "kind": "in-compression"}, "Straight end", "hook_tail", ">= 60 mm"),
        ({}, "Radius", "bend_radius", ">= 200 mm"),
        ({"kind": "past-support"}, "Radius", "bend_radius", ">= 60 mm"),
    ],
    "laps": [
        ({"grade": "A300", **HALF}, "Length", "length", ">= 500 mm"),
        ({"concrete": "B25", **HALF}, "Length", "length", ">= 680 mm"),
        ({"share": "51 %"}, "Length", "length", ">= 1160 mm"),
        ({}, "Length", "length", ">= 1160 mm"),
        ({"grade": "A240", **QUARTER}, "Length", "length", ">= 580 mm"),
        ({"grade": "A240", "share": "26 %"}, "Length", "length", ">= 1160 mm"),
        ({"kind": "in-compression", **HALF}, "Length", "length", ">= 480 mm"),
        ({"d": 8, "mesh": True, **HALF}, "Length", "length", ">= 250 mm"),
        ({"d": 10, "mesh": True, **HALF}, "Length", "length", ">= 290 mm"),
        ({}, "Diameter", "diameter", "<= 36 mm"),
        ({}, "without a spiral", "stress_ratio", "<= 75 %"),
        ({}, "Clear gap", "stirrup_gap", "<= 60 mm"),
        ({"kind": "torsion-stirrup", "d": 10}, "Length", "length", ">= 300 mm"),
        ({"kind": "torsion-stirrup", "d": 10, "hook_tail": "50 mm"}, "Length", "length", ">= 200 mm"),
        ({"kind": "torsion-stirrup", "d": 10, "hook_tail": "50 mm", "grade": "A240"}, "Length", "length", ">= 300 mm"),
        ({"kind": "deck-hooks"}, "Length", "length", ">= 300 mm"),
        ({"kind": "deck-hooks", "d": 16}, "Length", "length", ">= 250 mm"),
        ({"kind": "deck-loops"}, "of the loops", "loop_diameter", ">= 200 mm"),
        ({"kind": "deck-loops", "loop_diameter": "220 mm"}, "insert", "insert", ">= 220 mm"),
    ],
    "welds": [
        ({"kind": "butt"}, "Ratio", "other_diameter", "<= 21.44 mm"),
        ({"kind": "butt"}, "Share", "share", "<= 25 %"),
        ({"kind": "butt", "fatigue": False}, "Share", "share", "<= 40 %"),
        ({"kind": "butt", "share": "100 %"}, "Share", "stress_ratio", "<= 50 %"),
        ({"kind": "butt", "tied_only": True}, "Stress", "stress_ratio", "<= 50 %"),
        ({"kind": "mesh-crossing"}, "Share", "share", "<= 50 %"),
        ({"kind": "tack"}, "Share", "share", "<= 5 %"),
        ({"kind": "bath"}, "Length", "length", ">= 100 mm"),
        ({"kind": "bath"}, "Diameter", "diameter", ">= 20 mm"),
        ({"kind": "straps"}, "Length", "length", ">= 200 mm"),
        ({"kind": "one-sided"}, "Length", "length", ">= 240 mm"),
        ({"kind": "two-sided"}, "Length", "length", ">= 120 mm"),
        ({"kind": "one-sided"}, "Thickness", "thickness", ">= 5 mm"),
        ({"kind": "two-sided", "d": 12}, "Thickness", "thickness", ">= 4 mm"),
    ],
}


@pytest.mark.parametrize(("table", "bar", "words", "key", "limit"), [(t, *r) for t in LIMITS for r in LIMITS[t]])
def test_limit(table, bar, words, key, limit):
    assert_limit(one(table, **bar), words, f"detailing__{table}__0__{key}", limit)


def test_a_missing_length_is_told_and_gives_no_verdict(english):
    calculation = calculate(**one("anchorages"))
    assert not calculation.ok
    assert "at least 580\xa0mm" in calculation.to_dict()["not_checked"][0]["reason"]


def test_smooth_bars_have_no_anchorage_length():
    assert rule(one("anchorages", "A240", length="2 m"), "Length").holds is None


def test_a_spiral_frees_a_lap_of_the_limit_of_stress():
    lap = one("laps", stress_ratio="90 %", spiral=True)
    assert (rule(lap, "without a spiral"), rule(lap, "spiral round").holds) == (None, True)


@pytest.mark.parametrize(
    ("keys", "culprit"),
    [
        (one("laps", loop_diameter="100 mm"), "loop_diameter"),
        (one("welds", kind="butt", length="100 mm"), "length"),
        (one("laps", "A800"), "grade"),
        (changed(one("laps"), detailing__laps=[]), "detailing"),
    ],
)
def test_bad_input_names_its_key(keys, culprit):
    with pytest.raises(gc.InputError, match=culprit):
        gc.describe(**keys)


def part(grade="A400", d=20, ratio=None, **more):
    stress = {} if ratio is None else {"stress": f"{ratio * 15.5} MPa"}
    embedded = {"grade": grade, "diameter": f"{d} mm"} | stress | more
    return {"template": "embedded-part", "concrete": {"grade": "B30"}, "embedded": embedded}


@pytest.mark.parametrize(
    ("keys", "words", "key", "limit"),
    [
        *(
            (part(ratio=r), "Embedded", "length", f">= {k * 20} mm")
            for r, k in ((0.25, 30), (0.251, 12), (0.75, 12), (0.751, 30), (-0.5, 30))
        ),
        (part("A300"), "Embedded", "length", ">= 500 mm"),
        (part("A240", ratio=0.5), "Embedded", "length", ">= 400 mm"),
        (part("A240", 10, 0.5), "Embedded", "length", ">= 250 mm"),
        (part(end="upset-head"), "Embedded", "length", ">= 200 mm"),
        (part(end="upset-head", length="250 mm"), "of the head", "head_diameter", ">= 60 mm"),
        (part("A300", end="upset-head", length="250 mm"), "of the head", "head_diameter", ">= 40 mm"),
        (part("A300", weld="tee-automatic"), "Thickness", "thickness", ">= 13 mm"),
        (part(weld="tee-automatic"), "Thickness", "thickness", ">= 15 mm"),
        (part("A300"), "Thickness", "thickness", ">= 15 mm"),
        (part("A300", weld="countersunk"), "Thickness", "thickness", ">= 13 mm"),
        (part(weld="countersunk"), "Thickness", "thickness", ">= 15 mm"),
        (part(weld="lapped"), "Thickness", "thickness", ">= 6 mm"),
    ],
)
def test_embedded_part(keys, words, key, limit):
    assert_limit(keys, words, f"embedded__{key}", limit)


def test_a_shortened_anchor_leaves_its_pull_out_unchecked():
    assert rule(part(end="end-plate", length="599 mm"), "Pull-out").holds is None
    assert rule(part(end="end-plate", length="600 mm"), "Pull-out") is None
    assert rule(part("A240", length="2 m"), "Embedded").holds is False
