"""Choosing bars, against a search that tries every choice."""

import math
import re
import tomllib

import pytest
import tomlkit

import gostcalc as gc
from gostcalc import codes
from gostcalc.workflows.design import layouts, space
from gostcalc.workflows.design.search import Search
from tests.support.documents import run
from tests.support.members import ROOT

ROW = {"grade": "A400", "count": 2, "diameter": "12 mm", "y": "60 mm"}
ROUND = {"grade": "A400", "count": 6, "diameter": "12 mm", "radius": "200 mm"}


def keys(template, section, forces, **others):
    return {
        "template": template,
        "concrete": {"grade": "B30"},
        "section": section,
        "bars": [ROW],
        "forces": forces,
    } | others


def rectangle(b, h):
    return {"shape": "rectangle", "b": f"{b} mm", "h": f"{h} mm"}


def loaded(M, Q=None, N=None):
    given = {"M": (M, "kN*m"), "Q": (Q, "kN"), "N": (N, "kN")}
    return {
        group: {name: f"{share * number:g} {unit}" for name, (number, unit) in given.items() if number}
        for group, share in (("design", 1), ("service", 0.7))
    }


def beam(M=300, Q=200, b=300, h=700, **others):
    return keys("beam", rectangle(b, h), loaded(M, Q)) | others


def column(section, M, N, **others):
    return keys("column", section, loaded(M, N=N), member={"l_0": "5 m"}) | others


def main_area(member):
    return sum(row.count * math.pi * row.diameter**2 / 4 for row in member.bars)


CASES = {
    "beam": beam(),
    "hogging": beam(-420, 120, b=350),
    "slab": keys("slab", rectangle(1000, 220), loaded(60) | {"fatigue": {"M_max": "36 kN*m", "M_min": "5 kN*m"}}),
    "column": column(rectangle(400, 450), 200, 1200),
    "least steel": column(rectangle(450, 1200), 786, 1800),
    "round": column({"shape": "circle", "D": "600 mm"}, 260, 1200, bars=[ROUND]),
}


@pytest.mark.parametrize("typed", CASES.values(), ids=CASES)
def test_no_lighter_choice_passes(typed, monkeypatch):
    """Every lighter choice is made into a member and checked in full, over shorter lists to keep this quick."""
    monkeypatch.setattr(space, "HOOP_DIAMETERS", (8, 12))
    monkeypatch.setattr(space, "SPACINGS", (100, 150, 200))
    monkeypatch.setattr(space, "DIAMETERS", (12, 16, 20, 25, 32))
    choices = space.Space(typed)
    best, *others = Search(choices).lightest()
    assert codes.run(gc.describe(**best.keys)).ok
    assert [each.mass for each in others] == sorted(each.mass for each in others if each.mass >= best.mass)
    hoops = [each for kind in choices.hoops for each in kind]
    every = [space.Choice(d, n, each) for d in space.DIAMETERS for n in choices.layouts.counts() for each in hoops]
    lighter = [(each, rows) for each in every if choices.mass(each) < best.mass and (rows := choices.rows(each))]
    assert len(lighter) > 10
    assert [each for each, rows in lighter if gc.calculate(gc.describe(**choices.keys_of(each, rows))).ok] == []


def test_a_slab_against_a_search_that_shares_no_code_with_it():
    def slab(count, d):
        row = {"grade": "A400", "count": count, "diameter": f"{d} mm", "y": f"{20 + d / 2} mm"}
        return gc.describe(**CASES["slab"] | {"bars": [row]})

    best = main_area(gc.design(gc.describe(**CASES["slab"])).member)
    every = [slab(n, d) for d in (10, 12, 14, 16, 18, 20, 22, 25) for n in range(2, 21) if n * d * d < 2000]
    assert best == min(main_area(member) for member in every if gc.calculate(member).ok)


def test_the_mass_of_a_metre():
    bars, stirrup = 4 * math.pi * 0.025**2 / 4, math.pi * 0.010**2 / 4 * 2 * (0.24 + 0.64) / 0.2
    assert space.Space(beam()).mass(space.Choice(25, 4, layouts.Hoops(10, 2, 200))) == pytest.approx(
        7850 * (bars + stirrup)
    )


def test_rows_have_the_least_cover_and_spacing():
    """Ø25 inside Ø8 stirrups: 30 + 8 + 12.5 to the axis; 198 between the outer axes holds 4 at 40 clear, 3 at 50."""
    place, hoops = space.Space(beam()).layouts.of, layouts.Hoops(8, 2)
    assert place(25, 4, hoops) == [(4, {"y": 51, "width": 198})]
    assert [(row.bars, row.lengths["y"]) for row in place(25, 5, hoops)] == [(3, 51), (2, 126)]
    assert [(row.bars, row.lengths["y"]) for row in place(25, 7, hoops)] == [(3, 51), (2, 136), (2, 221)]
    assert place(25, 40, hoops) == []


@pytest.mark.parametrize("name", ["beam", "slab", "column", "column-round"])
def test_the_command_writes_a_member_that_passes_and_keeps_the_comments(name, tmp_path):
    source, output = ROOT / "templates" / f"{name}.toml", tmp_path / "подбор.toml"
    assert run("design", source, "-o", output).exit_code == 0
    assert gc.calculate(output).ok and main_area(gc.load(output)) <= main_area(gc.load(source))
    before, after = (path.read_text(encoding="utf-8") for path in (source, output))
    assert re.findall("#.*", after) == re.findall("#.*", before)
    assert tomllib.loads(after)["forces"] == tomllib.loads(before)["forces"]


def test_the_command_never_overwrites(tmp_path):
    mine = tmp_path / "mine.toml"
    mine.write_bytes(text := (ROOT / "templates" / "slab.toml").read_bytes())
    assert run("design", mine, "-o", mine).exit_code == 2
    with pytest.raises(gc.InputError):
        gc.design(mine).save(mine)
    assert mine.read_bytes() == text


def test_when_nothing_fits_it_says_why_and_writes_nothing(tmp_path):
    source = tmp_path / "a.toml"
    source.write_text(tomlkit.dumps(keys("slab", rectangle(1000, 160), loaded(900))), encoding="utf-8")
    done = run("design", source, "-o", tmp_path / "b.toml", "--lang", "en")
    assert (done.exit_code, list(tmp_path.iterdir())) == (1, [source])
    assert "NOTHING FITS" in done.output and "Strength in bending" in done.output


def test_a_section_with_no_room(english):
    found = gc.design(gc.describe(**beam(5, 5, b=100, h=300)))
    assert (found.ok, found.member, found.options) == (False, None, []) and "no room" in repr(found)


def test_grades_cover_and_the_other_face_are_the_users():
    top = ROW | {"y": "640 mm", "width": "170 mm"}
    stirrups = {"grade": "A240", "legs": 2, "diameter": "8 mm", "spacing": "300 mm"}
    typed = beam(
        500,
        bars=[top, ROW | {"grade": "A300"}],
        stirrups=stirrups,
        cut_offs=[{"rows": [2], "M": "9 kN*m", "Q": "9 kN"}],
    )
    given = gc.describe(**typed)
    member = gc.design(given, cover="55 mm").member
    kept, *main = member.bars
    assert kept == given.bars[0] and {row.grade for row in main} == {"A300"} and member.stirrups.grade == "A240"
    assert main[0].y - main[0].diameter / 2 == pytest.approx(55, abs=0.5) and member.cut_offs[0].rows == (2,)


def test_a_slab_that_is_given_by_spacing_is_designed_by_spacing():
    row = {"grade": "A400", "spacing": "200 mm", "diameter": "12 mm", "y": "40 mm"}
    found = gc.design(gc.describe(**CASES["slab"] | {"bars": [row]}))
    assert {member.bars[0].spacing for member in found.options} <= set(layouts.SLAB_SPACINGS)
    assert gc.calculate(found.member).ok and "шаг" in found._repr_markdown_()


FLANGES = {"h": "1200 mm", "b_f": "1800 mm", "h_f": "200 mm", "h_f_bottom": "220 mm"}


@pytest.mark.parametrize(
    "section",
    [{"shape": "i", "b": "200 mm", "b_f_bottom": "600 mm"}, {"shape": "box", "t": "200 mm", "b_f_bottom": "900 mm"}],
)
def test_bars_spread_over_a_bottom_flange(section, monkeypatch):
    monkeypatch.setattr(space, "DIAMETERS", (25,))
    member = gc.design(gc.describe(**keys("beam", section | FLANGES, loaded(1500, 300)))).member
    assert member.bars[0].width > 450 and gc.calculate(member).ok


@pytest.mark.parametrize(
    ("typed", "options", "key"),
    [
        (beam() | {"template": "section", "forces": {"design": {"M": "1 kN*m"}}}, {}, "template"),
        (beam(code="snip-2.03.01-84"), {}, "template"),
        (CASES["column"] | {"code": "snip-2.03.01-84"}, {}, "template"),
        (beam(bars=[]), {}, "bars"),
        (beam(forces={}), {}, "forces"),
        (beam(), {"cover": "50"}, "cover"),
    ],
)
def test_what_cannot_be_designed_is_refused(typed, options, key):
    with pytest.raises(gc.InputError) as raised:
        gc.design(gc.describe(**typed), **options)
    assert list(raised.value.problems) == [key]


def test_each_leg_of_a_stirrup_has_a_bar():
    choices = space.Space(CASES["column"])
    assert [bool(choices.rows(space.Choice(20, n, layouts.Hoops(8, 4, 200)))) for n in (3, 4)] == [False, True]


def test_a_rule_that_no_bars_can_mend_is_the_reason(english, monkeypatch):
    monkeypatch.setattr(space, "DIAMETERS", (25,))
    web_bars = {"grade": "A400", "count": 2, "diameter": "8 mm", "spacing": "300 mm"}
    found = gc.design(gc.describe(**beam(web_bars=web_bars)))
    assert not found.ok and "stretched third of the web" in repr(found)


def test_a_moment_of_the_other_sign_is_named_as_the_obstacle(english):
    forces = {"design": {"M": "40 kN*m"}, "service": {"M": "-60 kN*m"}}
    found = gc.design(gc.describe(**keys("slab", {"shape": "rectangle", "b": "1 m", "h": "200 mm"}, forces)))
    assert not found.ok
    assert "The moments stretch both faces" in repr(found)
