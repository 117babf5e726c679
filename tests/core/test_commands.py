"""`check`, `new` and `formulas`, and what they say to bad input."""

import json
import os
import subprocess
import sys

import pytest
from click.testing import CliRunner

import gostcalc as gc
from gostcalc.cli import main
from tests.support.members import CASES, ROOT, TEMPLATES

TEXT = (CASES / "beam-top-bars.toml").read_text(encoding="utf-8").replace("²", "2")


def run(*arguments):
    return CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)


def check(tmp_path, content, *options):
    (tmp_path / "m.toml").write_bytes(content.encode() if isinstance(content, str) else content)
    return run("check", tmp_path / "m.toml", *options)


def test_exit_status_and_json():
    passing, failing = (
        run("check", ROOT / "templates/beam.toml", "--json"),
        run("check", CASES / "beam-tee.toml", "--json"),
    )
    assert (passing.exit_code, failing.exit_code) == (0, 1)
    data = json.loads(failing.stdout)
    bending = next(each for each in data["checks"] if each["name"] == "bending")
    expected = {"clause": "7.3.1", "formula": "18", "demand": 1450, "unit": "kN*m", "ok": True}
    assert {key: bending[key] for key in expected} == expected
    step = next(each for each in data["steps"] if each.get("symbol") == "xi_y")
    assert (step["formula"], step["uses"], step["latex"]["result"]) == (
        "17",
        ["omega", "sigma_1", "sigma_2"],
        "0{,}5864",
    )
    assert "deflection" in [each["name"] for each in data["not_checked"]]


@pytest.mark.parametrize(
    "content",
    [
        *(TEXT.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251")),
        TEXT.replace("\n", "\r\n").encode("cp1251"),
        TEXT.upper().encode(),
        TEXT.replace("M =", '"М" =').replace("B35", "в35").encode(),
    ],
    ids=range(8),
)
def test_the_same_file_saved_another_way(tmp_path, content):
    assert check(tmp_path, content, "--json").stdout == check(tmp_path, TEXT, "--json").stdout != ""


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"400 мм"', "400", "section.b: the unit is missing"),
        ('"400 мм"', '"400 кН"', 'section.b: "400 кН" has a unit of the wrong kind'),
        ('"400 мм"', '"-400 мм"', "section.b: must be greater than zero"),
        ('"400 мм"', '"1e20 мм"', "section.b: must not exceed"),
        ('"980 кН·м"', "nan", 'forces.design.M: "nan" does not begin with a number'),
        ('"850 мм"', '"895 мм"', "bars[2].y: a bar lies outside the section"),
        ('y = "60 мм"', 'y = "60 мм"\nwidth = "390 мм"', "bars[1].width: a bar lies outside"),
        ("count = 5", "count = 13", "bars[1].count: the bars of this row do not fit"),
        ("count = 5", "count = 5000", "bars[1].count: more than the limit of 2000 bars"),
        ("count = 5", "count = 2.5", "bars[1].count: a whole number"),
        ("count = 5", "count = true", "bars[1].count: a whole number"),
        ("count = 5", "count = 0", "bars[1].count: must not be less than 1"),
        ("B35", "B33", "concrete.grade: Table 6 has no grade B33"),
        ("A400", "A500", "bars[1].grade: Table 16 has no grade A500"),
        ('"32 мм"', '"45 мм"', "bars[1].diameter: Table 16 has no A400 of 45"),
        ("diameter", "diametr", "bars[1].diametr: unknown key; the nearest known one is diameter"),
        ("rectangle", "oval", "section.shape: must be one of"),
        ('"beam"', '"bean"', "template: must be one of"),
        ('h = "900 мм"', "", "section.h: this key is required"),
        ("[forces.design]", '[forces.design]\nN = "5 кН"', 'forces.design.N: the template "beam" cannot take'),
        ("[concrete]", "format = 2\n[concrete]", "format: the file is from a newer gostcalc"),
        ("[concrete]", "[concrete", "this is not valid TOML"),
        ("[concrete]", "#" * 300_000 + "\n[concrete]", "larger than the limit of 256 KiB"),
    ],
    ids=lambda text: text[:20],
)
def test_bad_input_names_the_key_and_the_cause(tmp_path, old, new, message):
    result = check(tmp_path, TEXT.replace(old, new, 1), "--lang", "en")
    assert result.exit_code == 2
    assert message in result.stderr


def test_a_missing_file_and_a_folder(tmp_path):
    assert [run("check", path).exit_code for path in (tmp_path / "none.toml", tmp_path)] == [2, 2]


def test_a_member_with_no_forces_has_not_passed(tmp_path):
    result = check(tmp_path, (ROOT / "templates/beam.toml").read_text(encoding="utf-8").split("[forces")[0], "--json")
    assert result.exit_code == 2
    assert json.loads(result.stdout)["ok"] is False


def test_new_copies_a_template_and_never_overwrites(tmp_path):
    assert run("new", "beam", tmp_path / "a b").exit_code == 0
    assert gc.load(tmp_path / "a b" / "beam.toml") == gc.load(ROOT / "templates" / "beam.toml")
    (tmp_path / "a b" / "beam.ipynb").unlink()
    (tmp_path / "a b" / "beam.toml").write_text("mine")
    assert run("new", "beam", tmp_path / "a b").exit_code == 2
    assert [(file.name, file.read_text()) for file in (tmp_path / "a b").iterdir()] == [("beam.toml", "mine")]


def test_new_lists_a_template_a_line():
    assert sorted(line.split()[0] for line in run("new", "--list").stdout.splitlines()) == sorted(
        f.stem for f in TEMPLATES
    )


def test_formulas():
    listed = {(each["code"], each["formula"]): each for each in json.loads(run("formulas", "--json").stdout)}
    assert listed["gost-r-59622", "56"] == {
        "code": "gost-r-59622", "formula": "56", "clause": "7.8.1", "latex": r"\varphi_{b1} = 1 - 0{,}01 \cdot R_{b}",
    }  # fmt: skip


def test_a_cyrillic_path_under_an_ascii_locale(tmp_path):
    folder = tmp_path / "мост через реку"
    environment = os.environ | {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    for arguments in (["new", "beam", folder], ["check", folder / "beam.toml"]):
        done = subprocess.run(
            [sys.executable, "-m", "gostcalc", *arguments], env=environment, cwd=ROOT, capture_output=True
        )
        assert done.returncode == 0, done.stderr
    assert "Прочность" in done.stdout.decode()


@pytest.mark.parametrize("line", ['template =\u00a0"beam"', "template = «beam»"])
def test_a_character_from_a_word_processor_is_named(tmp_path, line, english):
    (file := tmp_path / "pasted.toml").write_text(f"# pasted\n{line}\n", encoding="utf-8")
    with pytest.raises(gc.InputError, match=r"line 2.*no-break space or a typographic"):
        gc.load(file)
