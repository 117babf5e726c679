"""The three forms of a formula as it was applied: symbolic, substituted and the result.

The substituted form carries as many digits as it takes for a calculator to give the printed result.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from gostcalc.render.numbers import DIGITS, amount_latex, exponent_between, number_latex, rounded, unit_latex
from gostcalc.render.typeset import Place, bracketed, typeset
from gostcalc.sheet.expression import RELATIONS, Expression, evaluate, names_in
from gostcalc.sheet.formula import Formula, holds
from gostcalc.sheet.steps import Working
from gostcalc.sheet.symbols import Symbol
from gostcalc.sheet.text import language
from gostcalc.sheet.units import Unit, unit

SIGNS = {"<=": r"\le", "<": "<", ">=": r"\ge", ">": ">"}
_OPPOSITE = {"<=": ">", "<": ">=", ">=": "<", ">": "<="}
_MOST_DIGITS = 15
_DEGREE = unit("deg")


class Forms(NamedTuple):
    symbolic: str
    substituted: str
    number: str  # what the substituted form gives
    result: str  # the same with its unit, then in the unit of practice
    practical: str  # in the unit of practice alone


def _written(expression: Expression, leaf: Callable[[str | float, Place], str]) -> str:
    """Russian parts arguments with a semicolon, and has its own names for the tangent and its inverse."""
    if language() != "ru":
        return typeset(expression, leaf, r",\ ")
    latex = typeset(expression, leaf, r";\ ")
    return latex.replace(r"\tan", r"\operatorname{tg}").replace(r"\arctan", r"\operatorname{arctg}")


def _placed(number: str, place: Place) -> str:
    needs = (place != "alone" and number.startswith("-")) or (place == "base" and "^" in number)
    return bracketed(number) if needs else number


def symbolic(expression: Expression, symbols: dict[str, Symbol]) -> str:
    def leaf(name: str | float, place: Place) -> str:
        if not isinstance(name, str):
            return _placed(number_latex(name, _MOST_DIGITS), place)
        latex = symbols[name].latex
        return f"{{{latex}}}" if place == "base" and ("'" in latex or "^" in latex) else latex

    return _written(expression, leaf)


def equation(formula: Formula) -> str:
    """A formula whole, as the standard prints it."""
    sides, relations = formula.parts
    symbols = {name: formula.symbol_of(name) for name in formula.arguments}
    latex = [symbolic(side, symbols) for side in sides]
    if not relations:
        return f"{formula.symbol_of(formula.symbol).latex} = {latex[0]}"
    return chain(latex, [SIGNS[relation] for relation in relations])


def chain(sides: list[str], signs: list[str]) -> str:
    return " ".join([sides[0], *(f"{sign} {side}" for sign, side in zip(signs, sides[1:], strict=True))])


def _printed_in(working: Working, name: str) -> Unit:
    """An angle is printed in degrees, with the sign, which is only a number's way of saying π/180."""
    practice = working.inputs[name].symbol.unit
    return _DEGREE if practice == "deg" else working.formula.working_unit(practice)


def _calculator(working: Working, side: Expression, digits: int) -> float:
    """What the side comes to when its inputs are keyed in as printed."""
    keyed = {}
    for name in names_in(side):
        value, printed = working.inputs[name], _printed_in(working, name)
        size = printed.size / working.formula.working_unit(value.symbol.unit).size
        keyed[name] = rounded(value.number / printed.size, digits) * size
    with np.errstate(all="ignore"):
        return evaluate(side, keyed)


def _digits(working: Working, side: Expression, result: float, shown: int) -> tuple[int, float]:
    """The fewest digits that reproduce the result, and the result, with rounding error about zero removed.

    A result that lies half-way between two roundings is printed as whichever the calculator gives.
    """
    roundings = {rounded(result * k, shown) for k in (1 - 1e-13, 1 + 1e-13)}
    for digits in range(shown, _MOST_DIGITS):
        keyed = _calculator(working, side, digits)
        given = {rounded(keyed * k, shown) for k in (1 - 1e-13, 1 + 1e-13)}
        if len(given) == 1 and given <= roundings:
            return digits, result if len(roundings) == 1 else keyed
        if math.isclose(keyed, result, rel_tol=1e-13):  # a tie, which no further digit settles
            return digits, result
    return (12, 0.0) if _calculator(working, side, 12) == 0 else (_MOST_DIGITS, result)


def forms(working: Working, position: int, practice: Unit, shown: int = DIGITS) -> Forms:
    """The forms of one side, whose result is to have `shown` figures."""
    side, formula = working.expanded[position], working.formula
    digits, result = _digits(working, side, working.results[position], shown)

    def leaf(name: str | float, place: Place) -> str:
        if not isinstance(name, str):
            return _placed(number_latex(name, _MOST_DIGITS), place)
        value, printed = working.inputs[name], _printed_in(working, name)
        noise = printed == _DEGREE and abs(value.number) < 1e-12  # what is left of 90° − 45° − 45° in radians
        number = 0.0 if noise else value.number / printed.size
        latex = number_latex(number, digits, exponent_between(unit(value.symbol.unit), printed))
        in_radians = printed == _DEGREE and formula.working_unit("deg") != _DEGREE
        return _placed(latex + unit_latex(_DEGREE) if in_radians else latex, place)

    held = formula.working_unit(practice.name)
    number = number_latex(result, shown, exponent_between(practice, held))
    practical = amount_latex(result * held.size, practice, shown)
    return Forms(
        symbolic(working.symbolic[position], {k: v.symbol for k, v in working.inputs.items()} | working.series),
        _written(side, leaf),
        number,
        practical if math.isclose(held.size, practice.size) else f"{number}{unit_latex(held)} = {practical}",
        practical,
    )


def outcome_of(working: Working, practice: Unit) -> tuple[list[str], int]:
    """The signs that really hold between the sides, and the figures that it takes to see that they do."""
    pairs = list(zip(working.results, working.relations, working.results[1:], strict=False))
    true = [r if holds((a, b), (r,)) else _OPPOSITE[r] for a, r, b in pairs]
    sizes = (1.0, working.formula.working_unit(practice.name).size / practice.size)
    for shown in range(DIGITS, _MOST_DIGITS):
        printed = [
            (rounded(a * k, shown), r, rounded(b * k, shown))
            for (a, _r, b), r in zip(pairs, true, strict=True)
            for k in sizes
        ]
        if all(RELATIONS[relation](a, b) for a, relation, b in printed):
            break
    return [SIGNS[relation] for relation in true], shown
