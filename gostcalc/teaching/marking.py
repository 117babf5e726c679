"""Marking one answer. What is said never holds the right number."""

import math
from typing import NamedTuple

from gostcalc.sheet import Words, _
from gostcalc.sheet.units import quantity, split_quantity
from gostcalc.teaching.problem import Problem, Question

TOLERANCE = 0.01


class Mark(NamedTuple):
    right: bool | None  # None while there is no answer
    words: Words


def _near(typed: float, number: float) -> bool:
    return math.isclose(typed, number, rel_tol=TOLERANCE, abs_tol=1e-12)


def mark(problem: Problem, question: Question, typed: object) -> Mark:
    if typed is None or typed is ... or not str(typed).strip():
        return Mark(None, _("no answer yet"))
    answer = problem.answer(question)
    try:
        bare = answer.symbol.unit == "permille" and not split_quantity(str(typed))[1]  # a strain may be a plain ratio
        number = quantity(str(typed), "" if bare else answer.symbol.unit)
    except ValueError as error:
        return Mark(False, error.args[0])
    if _near(number, answer.number):
        return Mark(True, _("correct"))
    slips = [(slip.hint, slip.answer(problem.numbers)) for slip in question.slips]
    slips += [(_("the sign is wrong"), -answer.number)]
    unit = _("the digits are right but the power of ten is not: check the units")
    slips += [(unit, answer.number * 10.0**power) for power in range(-9, 10)]
    kilograms = _("kilograms-force and newtons are mixed up: check the units")
    slips += [(kilograms, answer.number * 9.80665**sign * 10.0**power) for sign in (1, -1) for power in range(-3, 4)]
    otherwise = _("wrong, and not by a usual slip: check the formula and the values that go into it")
    return Mark(False, next((hint for hint, wrong in slips if _near(number, wrong)), otherwise))
