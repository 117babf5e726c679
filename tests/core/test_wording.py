"""How a sheet cites its places, and what it prints only once."""

import tomllib

import pytest

from gostcalc import codes
from gostcalc.render import markdown
from gostcalc.render.lines import broken
from gostcalc.render.steps import label
from gostcalc.render.words import reference
from gostcalc.sheet.text import plain, speaking
from tests.core.test_typesetting import printed
from tests.support.members import ROOT


def page(name):
    member = codes.describe(tomllib.loads((ROOT / "templates" / f"{name}.toml").read_text(encoding="utf-8")))
    with speaking("en"):
        return "\n".join(markdown.workings(each) for each in codes.run(member).outcomes if each.check.name != "inputs")


@pytest.mark.parametrize(
    ("clause", "words"),
    [
        ("8.1.1, 9, 10", "clause 8.1.1, section 9, 10"),
        ("9, 10.1", "section 9, clause 10.1"),
        ("А.1", "Table А.1"),
        ("Б.1", "clause Б.1"),
        ("", ""),
    ],
)
def test_a_place_is_called_what_it_is(clause, words):
    with speaking("en"):
        assert plain(reference(clause)) == words


def test_only_rows_with_the_same_numbers_share_an_equation():
    text = page("span")
    assert "$n_{s,1} = n_{s,2} = 3$; $n_{s,3} = 2$" in text
    assert r"$$A_{s,1} = A_{s,2} = \frac" in text and r"$$A_{s,3} = \frac" in text


def test_russian_notation():
    with speaking("ru"):
        assert printed("atan(a)", {"a": 1.0}).symbolic == r"\operatorname{arctg}\left(a\right)"
        assert [label("K7-1860 Ø15.2/15.7"), label("A400 Ø10-40")] == ["K7-1860 Ø15,2/15,7", "A400 Ø10–40"]


def test_a_negative_number_has_brackets_unless_it_opens_a_sum():
    assert printed("a + a", {"a": -2.0}).substituted == r"-2 + \left(-2\right)"


def test_a_side_that_must_be_broken_begins_a_line():
    formula = "x = " + "a" * 45
    assert broken(f"{formula} = " + " + ".join(["1234567890"] * 10))[0] == formula + " = {}"
