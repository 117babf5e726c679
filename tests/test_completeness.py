"""Every formula and table of GOST R 59622-2021 is listed, and is reached by a check on some member."""

import json

import pytest

import gostcalc as gc
from gostcalc.codes.gost59622.axial.eccentricity import within_kern
from gostcalc.member.model import DEFAULT_CODE
from gostcalc.sheet.steps import Decided
from tests.support.coverage import MEMBERS, formulas_reached, steps, tables_reached
from tests.support.documents import run
from tests.support.members import assert_can_be_followed

FORMULAS = {*map(str, range(1, 108)), *(f"Б.{n}" for n in range(1, 7))}
# Three tables hold no values: Table 1 lists kinds of check, Table 20 is a branch, and Table 22 is formulas (83)-(87).
TABLES = {*map(str, range(1, 31)), "А.1", "А.2", "Б.1"} - {"1", "20", "22"}


def test_every_formula_is_listed():
    listed = json.loads(run("formulas", "--json").stdout)
    assert sorted(FORMULAS - {each["formula"] for each in listed if each["code"] == DEFAULT_CODE}) == []


def test_every_formula_is_reached():
    assert sorted(FORMULAS - {each.number for each in formulas_reached(DEFAULT_CODE)}) == []


def test_every_table_is_reached():
    assert sorted(TABLES - {each.number for each in tables_reached(DEFAULT_CODE)}) == []


def test_both_ways_of_table_20_are_taken():
    decided = [step for step in steps(DEFAULT_CODE, Decided) if step.working.formula is within_kern]
    assert {step.holds for step in decided} == {True, False}


@pytest.mark.parametrize("file", MEMBERS, ids=lambda file: f"{file.parent.name}/{file.stem}")
def test_every_sheet_can_be_followed_with_a_calculator(file):
    assert_can_be_followed(gc.calculate(file))
