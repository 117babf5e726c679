"""The manual's examples run, its links lead somewhere, and its generated pages are current."""

import re
import runpy
import shlex
import shutil
import tomllib

import pytest

import gostcalc as gc
from docs import clause_map, member_reference
from tests.support.documents import run
from tests.support.members import ROOT

PAGES = sorted([*ROOT.glob("*.md"), *(ROOT / "docs").rglob("*.md"), *(ROOT / "notebooks").rglob("*.md")])


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), re.S | re.M)


def having(language):
    pages = [page for page in PAGES if blocks(page, language)]
    return pytest.mark.parametrize("page", pages, ids=lambda page: page.relative_to(ROOT).as_posix())


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """A user's folder with the templates in it, which also passes for a checkout."""
    shutil.copytree(ROOT / "templates", tmp_path, dirs_exist_ok=True)
    shutil.copytree(ROOT / "templates", tmp_path / "templates")
    monkeypatch.chdir(tmp_path)
    return tmp_path


@having("sh")
def test_commands(page, folder):
    """Those that install the kit are run by the CI script."""
    for line in "".join(blocks(page, "sh")).replace("\\\n", "").splitlines():
        program, *arguments = shlex.split(line, comments=True)
        assert program in ("gostcalc", "python3", "python", "conda")
        if program == "gostcalc":
            result = run(*arguments)
            assert result.exit_code == 0, (line, result.output)


@having("python")
def test_python(page, folder):
    (folder / "example.py").write_text("\n".join(blocks(page, "python")), encoding="utf-8")
    assert runpy.run_path("example.py", {"gc": gc, "gostcalc": gc})


@having("toml")
def test_toml(page):
    for keys in map(tomllib.loads, blocks(page, "toml")):
        assert keys
        if {"template", "concrete", "forces"} <= keys.keys():
            assert gc.calculate(gc.describe(**keys)).to_dict()["checks"]


def test_links():
    links = [(page, to) for page in PAGES for to in re.findall(r"\]\(([^)#:]+)[#)]", page.read_text(encoding="utf-8"))]
    assert [(page.name, to) for page, to in links if not (page.parent / to).exists()] == []
    linked = {(page.parent / to).resolve() for page, to in links}
    assert [page.name for page in PAGES if page.resolve() not in linked and page.name != "README.md"] == []


@pytest.mark.parametrize("writer", [member_reference, clause_map], ids=lambda module: module.__name__)
def test_a_generated_page_is_current(writer):
    assert writer.PAGE.read_text(encoding="utf-8") == writer.page(), f"run python -m {writer.__name__}"


def test_every_clause_has_a_check_or_a_reason():
    rows = clause_map.rows()
    assert [clause for clause, _subject, checks, _templates, remark in rows if not checks and not remark] == []
    named = {name for row in clause_map.clauses() for name in row["checks"].split()}
    assert named <= set(re.findall(r"`(\w+)`", "".join(row[2] for row in rows)))
