"""The tree of an arithmetic expression: read from Python, simplified, evaluated."""

import ast
import functools
import math
import operator
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np


class Node(NamedTuple):
    op: str
    args: tuple["Expression", ...]


Expression = Node | str | float  # an operation, a name or a number


def _divide(a: Any, b: Any) -> Any:
    """Division by zero gives NaN, which, unlike infinity, no later `min` can turn into a number."""
    if isinstance(b, np.ndarray):
        return a / np.where(b == 0, np.nan, b)
    return a / b if b else a * math.nan


def _finite(function: Callable[..., Any]) -> Callable[..., Any]:
    def guarded(*args: Any) -> Any:
        result = function(*args)
        return result + 0.0 * result + 0.0 * sum(args)  # NaN if the result or an argument is not finite

    return guarded


OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": _divide, "neg": operator.neg,
    "**": _finite(np.float_power), "exp": _finite(np.exp), "log": _finite(np.log),
    "sqrt": np.sqrt, "cbrt": np.cbrt, "abs": abs, "floor": np.floor, "ceil": np.ceil,
    "sin": np.sin, "cos": np.cos, "tan": np.tan, "atan": np.arctan,
    "min": lambda *args: functools.reduce(np.minimum, args),
    "max": lambda *args: functools.reduce(np.maximum, args),
    "sum": lambda term: term, "pi": lambda: math.pi,
}  # fmt: skip
RELATIONS = {"<=": operator.le, "<": operator.lt, ">=": operator.ge, ">": operator.gt}
_SIGNS: dict[type, str] = {
    ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**",
    ast.LtE: "<=", ast.Lt: "<", ast.GtE: ">=", ast.Gt: ">",
}  # fmt: skip
FUNCTIONS = sorted(name for name in OPERATIONS if name.isalpha() and name not in ("neg", "pi"))


def read(tree: ast.expr, names: Sequence[str]) -> tuple[tuple[Expression, ...], tuple[str, ...]]:
    """The sides of a comparison and the relations between them; a plain expression is one side."""

    def refuse(node: ast.AST) -> SyntaxError:
        return SyntaxError(
            f"cannot typeset `{ast.unparse(node)}`: a formula is made of its own arguments, numbers, pi, "
            f"+ - * / ** and {', '.join(FUNCTIONS)}"
        )

    def called(node: ast.expr) -> str:
        return node.attr if isinstance(node, ast.Attribute) else getattr(node, "id", "")

    def convert(node: ast.expr) -> Expression:
        match node:
            case ast.Name(name) if name in names:
                return name
            case ast.Name() | ast.Attribute() if called(node) == "pi":
                return Node("pi", ())
            case ast.Constant(int() | float() as number):
                return float(number)
            case ast.BinOp(left, op, right) if type(op) in _SIGNS:
                return Node(_SIGNS[type(op)], (convert(left), convert(right)))
            case ast.UnaryOp(ast.USub(), operand):
                return Node("neg", (convert(operand),))
            case ast.Call(function, args, []) if called(function) in FUNCTIONS and (
                len(args) == 1 or (args and called(function) in ("min", "max"))
            ):
                return Node(called(function), tuple(map(convert, args)))
        raise refuse(node)

    if not isinstance(tree, ast.Compare):
        return (convert(tree),), ()
    if any(type(op) not in _SIGNS for op in tree.ops):
        raise refuse(tree)
    return tuple(map(convert, [tree.left, *tree.comparators])), tuple(_SIGNS[type(op)] for op in tree.ops)


def names_in(expression: Expression) -> Iterator[str]:
    if isinstance(expression, str):
        yield expression
    elif isinstance(expression, Node):
        for arg in expression.args:
            yield from names_in(arg)


def evaluate(
    expression: Expression, values: Mapping[str, Any], operations: Mapping[str, Callable[..., Any]] = OPERATIONS
) -> Any:
    """The value, for floats, arrays, or whatever else `operations` can work on."""
    if isinstance(expression, Node):
        return operations[expression.op](*[evaluate(arg, values, operations) for arg in expression.args])
    return values[expression] if isinstance(expression, str) else expression


@functools.lru_cache(maxsize=4096)
def substitute(expression: Expression, changes: frozenset[tuple[str, str | float]]) -> Expression:
    """Put other names or numbers in place of names, and drop the terms and factors that then do nothing."""
    if not isinstance(expression, Node):
        return dict(changes).get(expression, expression) if isinstance(expression, str) else expression
    args = tuple(substitute(arg, changes) for arg in expression.args)
    if args == expression.args:
        return expression
    match expression.op, args:
        case ("*", (0, _) | (_, 0)) | ("/", (0, str() | Node())) | ("neg" | "sum" | "abs" | "sqrt", (0,)):
            return 0.0
        case "sqrt", (1,):
            return 1.0
        case "**" | "/", (0, float(number)) if number > 0:
            return 0.0
        case ("+", (0, a)) | ("+" | "-", (a, 0)) | ("*", (1, a)) | ("*" | "/", (a, 1)):
            return a
        case "-", (a, b) if a == b:
            return 0.0
        case "-", (0, a):
            return Node("neg", (a,))
        case "+", (a, Node("neg", (b,))):
            return Node("-", (a, b))
        case "min" | "max", (a, b) if a == b:
            return a
    return Node(expression.op, args)


def expand(expression: Expression, series: frozenset[str], indices: Sequence[str]) -> Expression:
    """Write out `sum(...)`, and `min` or `max` of one argument, term by term: `a_i` becomes `a_i[1]`, ..."""
    if not series or not isinstance(expression, Node):
        return expression
    if expression.op in ("sum", "min", "max") and len(expression.args) == 1:
        terms = [
            substitute(expression.args[0], frozenset((name, f"{name}[{index}]") for name in series))
            for index in indices
        ]
        if expression.op == "sum":
            return functools.reduce(lambda a, b: Node("+", (a, b)), terms)
        return Node(expression.op, tuple(terms)) if len(terms) > 1 else terms[0]
    return Node(expression.op, tuple(expand(arg, series, indices) for arg in expression.args))
