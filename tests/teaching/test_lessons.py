"""Every lesson is copied out, runs and exports."""

import re

import nbformat
import pytest

from gostcalc.teaching import task
from tests.support.documents import assert_is_readable, run
from tests.support.members import ROOT

LESSONS = sorted((ROOT / "notebooks" / "lessons").glob("*.ipynb"))


def code_of(lesson):
    return "\n".join(cell.source for cell in nbformat.read(lesson, 4).cells if cell.cell_type == "code")


@pytest.mark.parametrize("lesson", LESSONS, ids=lambda file: file.stem)
def test_a_lesson_runs_and_exports(lesson, tmp_path):
    assert run("lessons", tmp_path).exit_code == 0
    assert run("export", tmp_path / lesson.name, "-o", tmp_path / "a.pdf").exit_code == 0
    assert_is_readable(tmp_path / "a.pdf")
    assert "gc.explore(" in code_of(lesson) and "gc.exercise(" in code_of(lesson)


def test_every_exercise_has_its_lesson():
    assert set(re.findall(r'gc\.exercise\("([\w-]+)"', "".join(map(code_of, LESSONS)))) == set(task.names())


def test_lessons_are_never_overwritten(tmp_path):
    (tmp_path / LESSONS[0].name).write_text("mine")
    assert run("lessons", tmp_path).exit_code == 2
    assert [file.read_text() for file in tmp_path.iterdir()] == ["mine"]
