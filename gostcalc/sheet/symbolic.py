"""The SymPy form of an expression. SymPy is slow to import, so nothing imports this module early."""

import operator
from collections.abc import Callable, Sequence
from typing import Any

import sympy
from sympy.printing.latex import LatexPrinter

from gostcalc.sheet.expression import RELATIONS, Expression, Node

_OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "**": operator.pow,
    "neg": operator.neg, "abs": sympy.Abs, "ceil": sympy.ceiling, "pi": lambda: sympy.pi,
    "min": sympy.Min, "max": sympy.Max,
}  # fmt: skip


def _convert(expression: Expression) -> Any:
    if isinstance(expression, str):
        return sympy.Symbol(expression)
    if not isinstance(expression, Node):
        return sympy.Rational(repr(expression))
    if expression.op in ("sum", "min", "max") and len(expression.args) == 1:  # over a series
        return sympy.Function(expression.op)(_convert(expression.args[0]))
    operation = _OPERATIONS.get(expression.op) or getattr(sympy, expression.op)
    return operation(*map(_convert, expression.args))


def to_sympy(sides: Sequence[Expression], relations: Sequence[str]) -> Any:
    forms = [_convert(side) for side in sides]
    if not relations:
        return forms[0]
    return sympy.And(*[RELATIONS[r](a, b) for a, r, b in zip(forms, relations, forms[1:], strict=False)])


class _Printer(LatexPrinter):  # type: ignore[misc]
    def _as_ordered_terms(self, expr: Any, order: Any = None) -> list[Any]:
        """h_0 - a, not -a + h_0."""
        return sorted(super()._as_ordered_terms(expr, order), key=lambda term: term.could_extract_minus_sign())


def latex(form: Any, names: dict[Any, str]) -> str:
    return str(_Printer({"symbol_names": names, "mul_symbol": "dot"}).doprint(form))
