"""What holds for every formula of every code."""

import math
import random
from collections import Counter

import pytest
import sympy

from gostcalc.codes import codes
from gostcalc.render.forms import equation, forms
from gostcalc.sheet.scope import Scope
from gostcalc.sheet.sheet import unit_of_sides
from gostcalc.sheet.symbols import read_symbols
from gostcalc.sheet.units import unit
from tests.support.calculator import assert_reproduces

FORMULAS = [each for code in codes().values() for each in code.formulas()]
each_formula = pytest.mark.parametrize(
    "formula", FORMULAS, ids=[f"{f.function.__module__.split('.', 2)[2]}.{f.function.__name__}" for f in FORMULAS]
)
NONE = (0,) * 5


class Unbalanced(Exception):
    pass


def of_unit(name):
    """Powers of N, mm, days, degrees Celsius and kg. An angle is a pure number."""
    force, length, time, _angle, temperature, mass = unit(name).dimension
    return force, length, time, temperature, mass


def dimension(expression, formula):
    """None stands for zero, which has any dimension."""
    if expression.is_number:
        return None if expression == 0 else NONE
    if expression.is_Symbol:
        return of_unit(formula.glossary[expression.name].unit)
    parts = [dimension(arg, formula) for arg in expression.args]
    if isinstance(expression, sympy.And):
        return None
    if expression.is_Mul:
        return tuple(map(sum, zip(*parts, strict=True)))
    if expression.is_Pow and expression.exp.is_number:
        return tuple(power * expression.exp for power in parts[0])
    found = {part for part in parts if part is not None}
    like_terms = expression.is_Add or expression.is_Relational
    like_terms = like_terms or type(expression).__name__ in ("Min", "Max", "Abs", "sum", "min", "max")
    if len(found) > 1 or (not like_terms and found != {NONE}):
        raise Unbalanced
    return found.pop()


def balances(formula):
    try:
        found = dimension(formula.sympy(), formula)
    except Unbalanced:
        return False
    return bool(formula.parts[1]) or found == of_unit(formula.glossary[formula.symbol].unit)


@each_formula
def test_every_symbol_is_in_the_glossary(formula):
    names = {*formula.arguments, *([] if formula.parts[1] else [formula.symbol])}
    assert names - formula.glossary.keys() == set()
    assert "\0" not in equation(formula)


@each_formula
def test_dimensions_balance_unless_declared_empirical(formula):
    assert formula.empirical or balances(formula)


def applied_at_random(formula, chance):
    scope = Scope()
    for name in formula.arguments:
        for scope.index in ("1", "2") if name in formula.series else ("",):
            symbol = formula.glossary[name]
            scope.define(symbol, 10 ** chance.uniform(-1.5, 1.5) * unit(symbol.unit).size)
    scope.index = ""
    return scope.apply(formula, {}, None)


@each_formula
def test_the_printed_substitution_gives_the_printed_result(formula):
    chance, seen = random.Random(59622), 0
    for _trial in range(400):
        working = applied_at_random(formula, chance)
        if not all(math.isfinite(result) and (result == 0 or 1e-30 < abs(result) < 1e30) for result in working.results):
            continue
        practice = unit(unit_of_sides(working) if working.relations else formula.glossary[formula.symbol].unit)
        for side in range(len(working.results)):
            made = forms(working, side, practice)
            if made.substituted.count("circ") != 1 or "(" in made.substituted:  # a bare angle is printed as it is
                assert_reproduces(made.substituted, made.result)
        if (seen := seen + 1) == 5:
            return
    pytest.fail("no arguments were found at which the formula has a value")


@each_formula
def test_a_comparison_knows_the_unit_of_its_sides(formula):
    if formula.parts[1] and not formula.empirical:
        sides = formula.sympy().atoms(sympy.core.relational.Relational).pop().args
        found = {dimension(side, formula) for side in sides} - {None}
        assert found == {of_unit(unit_of_sides(applied_at_random(formula, random.Random(1))))}, "declare unit="
    else:
        assert formula.empirical or formula.symbol in formula.glossary


@pytest.mark.parametrize("code", codes().values(), ids=list(codes()))
def test_a_symbol_is_defined_once_in_both_languages(code):
    symbols = [symbol for file in code.folder.glob("symbols/*.csv") for symbol in read_symbols(file)]
    assert [name for name, count in Counter(symbol.name for symbol in symbols).items() if count > 1] == []
    assert [s.name for s in symbols if not (s.meaning.message and s.meaning.russian and unit(s.unit))] == []
