"""Every formula and table of GOST R 59622-2021 is listed, and is reached by a check on some member."""

import json

import pytest

import gostcalc as gc
from gostcalc.member.model import DEFAULT_CODE
from tests.support.coverage import MEMBERS, formulas_reached, tables_reached
from tests.support.documents import run
from tests.support.members import assert_can_be_followed

FORMULAS = {*map(str, range(1, 108)), *(f"Б.{n}" for n in range(1, 7))}
TABLES = {*map(str, range(2, 31)), "А.1", "А.2", "Б.1"}  # Table 1 only lists the kinds of check


def test_every_formula_is_listed():
    listed = json.loads(run("formulas", "--json").stdout)
    assert sorted(FORMULAS - {each["formula"] for each in listed if each["code"] == DEFAULT_CODE}) == []


def test_every_formula_is_reached():
    assert sorted(FORMULAS - {each.number for each in formulas_reached(DEFAULT_CODE)}) == []


def test_every_table_is_reached():
    assert sorted(TABLES - {each.number for each in tables_reached(DEFAULT_CODE)}) == []


@pytest.mark.parametrize("file", MEMBERS, ids=lambda file: f"{file.parent.name}/{file.stem}")
def test_every_sheet_can_be_followed_with_a_calculator(file):
    assert_can_be_followed(gc.calculate(file))
