"""Solving for one input, against the closed form of a singly reinforced rectangle."""

import math

import pytest

import gostcalc as gc
from tests.support.members import ROOT

ROW = {"grade": "A400", "count": 3, "diameter": "25 mm", "y": "60 mm"}
FORCE = 350 * 3 * math.pi * 25**2 / 4  # R_s·A_s
X = FORCE / (15.5 * 300)


def beam(M="300 kN*m", h="800 mm", bars=(ROW,)):
    section = {"shape": "rectangle", "b": "300 mm", "h": h}
    return gc.describe(
        template="beam", concrete={"grade": "B30"}, section=section, bars=list(bars), forces={"design": {"M": M}}
    )


@pytest.mark.parametrize("start", ["800 mm", "400 mm"], ids=["from passing", "from failing"])
def test_the_depth_at_which_the_utilisation_is_one(start, english):
    found = gc.solve(beam(h=start), "section.h")
    assert 0 <= found.value - (300e6 / FORCE + X / 2 + 60) < 0.02
    assert found.ok and found.member.section.h == pytest.approx(found.value)
    assert "at least" in repr(found) and "“Strength in bending” is then 1" in repr(found)


@pytest.mark.parametrize("between", [None, ("0 kN*m", "100 tf*m")])
def test_the_largest_moment(between):
    found = gc.solve(beam(), "forces.design.M", check="bending", between=between)
    assert 0 <= FORCE * (740 - X / 2) - found.value < 1e4


def test_top_bars_keep_their_cover_as_the_depth_changes():
    found = gc.solve(beam("-300 kN*m", bars=[ROW | {"y": "740 mm"}]), "section.h")
    assert found.value == pytest.approx(300e6 / FORCE + X / 2 + 60, abs=0.02)
    assert found.member.bars[0].y == pytest.approx(found.value - 60)


def test_a_whole_number(english):
    """Two bars carry 242 kN·m and three 353."""
    found = gc.solve(beam(bars=[ROW | {"count": 1}]), "bars[1].count")
    assert found.value == 3 and "does not pass through 1" in repr(found)


def test_it_tells_when_the_answer_breaks_another_check(english):
    found = gc.solve(beam("600 kN*m"), "bars[1].count", check="bending")
    assert (found.value, found.ok) == (6, False) and "OTHER CHECKS FAIL" in repr(found)


def test_the_saved_file_passes_and_keeps_its_comments(tmp_path):
    path = gc.solve(ROOT / "templates" / "slab.toml", "forces.design.M").save(tmp_path / "a.toml")
    assert gc.calculate(path).ok and gc.calculate(path)["bending"].utilisation == pytest.approx(1, abs=1e-4)
    assert "# first group" in path.read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("key", "options", "words"),
    [
        ("section.hh", {}, "nearest known one is h"),
        ("concrete.grade", {}, "not a number"),
        ("bars[2].y", {}, "not a number"),
        ("forces.design.Q", {}, "not a number"),
        ("", {}, "not a number"),
        ("section.h", {"check": "bent"}, "bending"),
        ("section.h", {"between": (1, 2)}, "unit is missing"),
        ("section.h", {"between": "1 m"}, "two values"),
        ("section.h", {"between": ("1 m", "2 m")}, "does not change"),
    ],
)
def test_bad_requests(key, options, words, english):
    with pytest.raises(gc.InputError, match=words):
        gc.solve(beam(), key, **options)
