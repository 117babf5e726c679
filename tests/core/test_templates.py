"""What holds for every template that is shipped."""

import json
import re

import pytest

import gostcalc as gc
from docs.template_notebooks import notebook_of
from gostcalc import codes
from gostcalc.sheet.steps import Computed, Given, LookedUp
from tests.support.members import TEMPLATES, assert_can_be_followed

each_template = pytest.mark.parametrize("file", TEMPLATES, ids=lambda file: file.stem)


@each_template
def test_it_passes_and_can_be_followed(file):
    calculation = gc.calculate(file)
    assert calculation.ok, repr(calculation)
    assert_can_be_followed(calculation)


@each_template
def test_no_symbol_is_unexplained(file):
    steps = [step for outcome in codes.run(gc.load(file)).outcomes for step in outcome.steps]
    named = [step.value.symbol for step in steps if isinstance(step, Given | LookedUp | Computed)]
    assert {symbol.name for symbol in named if not symbol.meaning} == set()


@each_template
def test_the_english_sheet_has_no_russian_words(file, english):
    calculation = gc.calculate(gc.load(file).model_copy(update={"title": ""}))
    typed = " ".join(re.findall(r"(?m)^name = (.*)", file.read_text(encoding="utf-8")))
    assert [word for word in re.findall(r"[а-яё]{3,}", calculation._repr_markdown_()) if word not in typed] == []


@each_template
def test_its_notebook_has_a_cell_for_each_check(file):
    saved = json.loads(file.with_suffix(".ipynb").read_text(encoding="utf-8"))
    assert saved == notebook_of(file), "run: python -m docs.template_notebooks"


def test_every_template_of_every_code_is_shipped():
    shipped = {(member.code, member.template) for member in map(gc.load, TEMPLATES)}
    assert shipped == {(code.name, name) for code in codes.codes().values() for name in code.template_names()}
