"""Exercises, their marking, and the teacher's variants."""

import math
import re

import nbformat
import pytest

import gostcalc as gc
from gostcalc.sheet.units import unit
from gostcalc.teaching import task as tasks
from tests.support.documents import run, text_of


def typed(number, symbol):
    return f"{number / unit(symbol.unit).size:.4g} {symbol.unit}"


@pytest.mark.parametrize("name", tasks.names())
def test_every_variant_is_solvable_and_every_slip_is_named_without_the_answer(name):
    named = set()
    for variant in range(6):
        task = gc.exercise(name, variant)
        answers = dict(zip(tasks.keywords_of(task), tasks.answers_of(task), strict=True))
        assert all(math.isfinite(each.number) for each in answers.values())
        assert all(task.check(**{k: typed(v.number, v.symbol) for k, v in answers.items()}).right.values())
        for (keyword, answer), question in zip(answers.items(), task._problem.questions, strict=True):
            for k, slip in enumerate(question.slips):
                marks = task.check(**{keyword: typed(slip.answer(task._problem.numbers), answer.symbol)})
                assert not slip.hint.fields
                if marks.right[keyword] is False and tasks.say(slip.hint) in marks._repr_markdown_():
                    named.add((keyword, k))
    assert len(named) >= 3


def test_marks_of_the_bending_exercise(english):
    task = gc.exercise("bending")
    b, h, grade, count, d, a = map(float, re.findall(r"(?<![A\d])\d+", repr(task))[:6])
    A_s, h_0 = count * math.pi * d**2 / 4, h - a
    x = 350 * A_s / ({25: 13, 30: 15.5, 35: 17.5, 40: 20}[grade] * b)
    marks = task.check(A_s=f"{A_s / 100:.1f} см2", h_0=f"{h} mm", x=f"{x:.1f} cm", xi=x / h_0, M_u=350 * A_s * h_0)
    assert marks.right == {"A_s": True, "h_0": False, "x": False, "xi": True, "xi_y": None, "M_u": False, "u": None}
    page = marks._repr_markdown_()
    for hint in ("you have taken $h$ for $h_0$", "the power of ten", "the unit is missing"):
        assert hint in page
    assert f"{h_0:g}" not in page
    assert task.check(M_u=f"{350 * A_s * (h_0 - x / 2) / 9806650:.2f} тс·м").right["M_u"]


def test_variants_differ_repeat_with_their_seed_and_keep_answers_from_students(tmp_path):
    def made(folder, seed):
        assert run("variants", "bending", tmp_path / folder, "-n", 4, "--seed", seed, "--lang", "en").exit_code == 0
        return [file.read_text(encoding="utf-8") for file in sorted((tmp_path / folder / "students").iterdir())]

    first = made("a", 7)
    assert first == made("b", 7) and len(set(first) | set(made("c", 8))) == 8
    solutions = text_of(tmp_path / "a" / "solutions.pdf")
    for k, text in enumerate(first, 1):
        statement, *cells = nbformat.reads(text, 4).cells
        exec("\n".join(cell.source for cell in cells), scope := {})
        moment = f"{tasks.answers_of(scope['task'])[-2].number / 1e6:.4g}"
        assert scope["task"]._repr_markdown_() in statement.source and moment not in text
        assert moment in solutions.split(f"Variant {k} A rectangular")[1][:600]
    assert run("variants", "bending", tmp_path / "a").exit_code == 2
    assert run("variants", "no such", tmp_path / "d").exit_code == 2


def test_the_hand_solution_of_the_deformation_model_agrees_with_the_solver(english):
    yielded = set()
    for variant in range(25):
        task = gc.exercise("deformation-model", variant)
        b, h, grade, count, d, a = re.findall(r"(?<![A\d])\d+", repr(task))[:6]
        member = gc.describe(
            template="section",
            concrete={"grade": f"B{grade}"},
            section={"shape": "rectangle", "b": f"{b} mm", "h": f"{h} mm"},
            bars=[{"grade": "A400", "count": int(count), "diameter": f"{d} mm", "y": f"{a} mm"}],
            forces={"design": {"M": "100 kN*m"}},
        )
        found = gc.calculate(member)["deformation_model"]
        _fullness, _x, strain, stress, moment = (each.number for each in tasks.answers_of(task))
        assert (strain, moment) == pytest.approx((found["epsilon_s_max"], found["M_carried"]), rel=1e-4)
        yielded.add(stress == 350)
    assert yielded == {True, False}
