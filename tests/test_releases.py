"""What was written or saved with a release works with the kit as it is now."""

import json
import runpy

import pytest

import gostcalc as gc
from tests.support.release import RELEASES, answers, facts


def recorded(kind):
    return [
        pytest.param(name, entry, id=f"{file.parent.name}-{name}")
        for file in sorted(RELEASES.glob(f"*/{kind}.json"))
        for name, entry in json.loads(file.read_text(encoding="utf-8")).items()
    ]


def test_no_name_flag_or_key_is_lost():
    assert (RELEASES / gc.__version__).is_dir(), "run python -m tests.support.release"
    files = RELEASES.glob("*/interface.txt")
    assert {fact for file in files for fact in file.read_text(encoding="utf-8").splitlines()} - facts() == set()


@pytest.mark.parametrize(("name", "example"), recorded("templates"))
def test_a_member_file_opens_whole_and_its_notebook_runs(name, example, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / f"{name}.toml").write_text(example["file"], encoding="utf-8")
    (tmp_path / "cells.py").write_text("\n".join(example["cells"]), encoding="utf-8")
    result = runpy.run_path("cells.py")["calc"].to_dict()
    assert result["checks"] and "inputs" not in [each["name"] for each in result["not_checked"]]


@pytest.mark.parametrize(("name", "numbers"), recorded("exercises"))
def test_a_variant_keeps_its_answers(name, numbers):
    assert answers(name) == pytest.approx(numbers, rel=1e-4)
