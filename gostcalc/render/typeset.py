"""An expression as LaTeX with slots, to be filled with symbols or with numbers.

handcalcs misprints calls, unary minus and long names without warning. So it is given only arithmetic on
placeholders, and each shape of arithmetic is typeset once.
"""

import re
from collections.abc import Callable
from functools import lru_cache
from typing import Literal

from gostcalc.sheet.expression import Expression, Node

Place = Literal["alone", "operand", "base"]
"""Where a name or number stands, which decides whether it needs brackets."""

_CONFIG = {
    "decimal_separator": ".", "latex_block_start": "", "latex_block_end": "", "line_break": r"\\",
    "math_environment_start": "aligned", "math_environment_end": "aligned", "use_scientific_notation": False,
    "display_precision": 3, "underscore_subscripts": True, "greek_exclusions": [], "param_columns": 3,
    "preferred_string_formatter": "L", "custom_symbols": {}, "custom_brackets": {},
}  # fmt: skip
_CALLS = {
    "sqrt": r"\sqrt{%s}", "cbrt": r"\sqrt[3]{%s}", "abs": r"\left| %s \right|", "exp": "e^{%s}",
    "floor": r"\left\lfloor %s \right\rfloor", "ceil": r"\left\lceil %s \right\rceil", "pi": r"\pi%s",
    "log": r"\ln\left(%s\right)", "atan": r"\arctan\left(%s\right)",
}  # fmt: skip
_SLOT, _SEPARATOR = "\0", "\1"


def bracketed(latex: str) -> str:
    return rf"\left({latex}\right)"


@lru_cache(maxsize=1024)
def _handcalcs(source: str) -> str:
    from handcalcs.handcalcs import latex

    block = latex(f"y = {source}", {"y": 0}, "symbolic", dict(_CONFIG))
    return block.split("&=", 1)[1].split(r"\end{aligned}")[0].strip().removesuffix(r"\;").strip()


def _arithmetic(source: str, parts: list[str]) -> str:
    return re.sub(r"\\mathrm\{Z(\d+)\}", lambda match: parts[int(match[1])], _handcalcs(source))


def _op(expression: Expression) -> str:
    return expression.op if isinstance(expression, Node) else ""


def _run(expression: Expression, parts: list[str], opens: bool) -> str:
    """Python source for a run of +, - and *, with a placeholder for everything else."""
    if not isinstance(expression, Node) or expression.op not in ("+", "-", "*"):
        latex = _template(expression, "operand")
        parts.append(bracketed(latex) if _op(expression) == "neg" and not opens else latex)
        return f"Z{len(parts) - 1}"
    op, (left, right) = expression
    enclosed = (op == "*" and _op(left) in ("+", "-"), op != "+" and _op(right) in ("+", "-"))
    if opens and op != "*" and not isinstance(left, Node):  # a negative number that opens a sum needs no brackets
        parts.append(_template(left, "alone"))
        first = f"Z{len(parts) - 1}"
    else:
        first = _run(left, parts, opens or enclosed[0])
    if op == "*" and _op(left) == "sum":
        parts[-1] = bracketed(parts[-1])
    second = _run(right, parts, enclosed[1])
    return f" {op} ".join(f"({s})" if e else s for s, e in zip((first, second), enclosed, strict=True))


def _template(expression: Expression, place: Place) -> str:
    if not isinstance(expression, Node):
        return f"{_SLOT}{place} {'#' if isinstance(expression, float) else ''}{expression}{_SLOT}"
    op, args = expression
    if op in ("+", "-", "*"):
        parts: list[str] = []
        return _arithmetic(_run(expression, parts, opens=True), parts)
    if op == "/":
        return _arithmetic("Z0 / Z1", [_template(arg, "alone") for arg in args])
    if op == "**":
        power = _arithmetic("Z0 ** Z1", [_SEPARATOR, _template(args[1], "alone")])
        if _op(args[0]):
            return power.replace(_SEPARATOR, _template(args[0], "alone"), 1)
        return power.replace(rf"\left( {_SEPARATOR} \right) ", _template(args[0], "base"), 1)
    if op in ("neg", "sum"):
        latex = _template(args[0], "operand")
        additive = _op(args[0]) in ("+", "-") or latex.startswith("-")
        return ("-" if op == "neg" else r"\sum ") + (bracketed(latex) if additive else latex)
    return _CALLS.get(op, rf"\{op}\left(%s\right)") % _SEPARATOR.join(_template(arg, "alone") for arg in args)


@lru_cache(maxsize=4096)
def _pieces(expression: Expression) -> list[str]:
    return _template(expression, "alone").split(_SLOT)


def typeset(expression: Expression, leaf: Callable[[str | float, Place], str], separator: str) -> str:
    """The LaTeX of an expression, in which `leaf` writes each name and number."""
    pieces = list(_pieces(expression))
    for k in range(1, len(pieces), 2):
        place, _space, name = pieces[k].partition(" ")
        pieces[k] = leaf(float(name[1:]) if name[0] == "#" else name, place)  # type: ignore[arg-type]
    return "".join(pieces).replace(_SEPARATOR, separator)
