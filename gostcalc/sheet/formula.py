"""A formula: one Python expression that gives the value, the typeset forms and the SymPy form."""

import ast
import functools
import inspect
import textwrap
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeAlias

from gostcalc.sheet import expression as tree
from gostcalc.sheet.expression import Expression
from gostcalc.sheet.symbols import Glossary, Symbol, glossary
from gostcalc.sheet.text import Text, Words
from gostcalc.sheet.units import Unit, base_unit, unit

Series: TypeAlias = Any
"""Annotates an argument that has a value for each index, for use inside `sum`, `min` or `max`."""


def caption_of(function: Callable[..., Any]) -> Words:
    """The first paragraph of a docstring. The kit's are translated; a user's prints as typed."""
    words = " ".join(inspect.cleandoc(function.__doc__ or "").split("\n\n")[0].split()).removesuffix(".")
    return Text(words) if words and in_kit(function) else words


def in_kit(function: Callable[..., Any]) -> bool:
    return function.__module__.startswith("gostcalc.")


@dataclass(frozen=True, eq=False)
class Formula:
    """Made by `@formula`. It can still be called as a function, with numbers in N, mm and MPa."""

    function: Callable[..., Any]
    number: str = ""
    clause: str = ""
    symbol: str = ""  # the name of the result
    unit: str | None = None
    units: tuple[str, ...] = ()
    empirical: bool = False
    reading: Words = ""
    own_symbols: Glossary = field(default_factory=dict)

    @functools.cached_property
    def arguments(self) -> tuple[str, ...]:
        return tuple(inspect.signature(self.function).parameters)

    @functools.cached_property
    def series(self) -> frozenset[str]:
        return frozenset(a.arg for a in self._source.args.args if a.annotation and _is_series(a.annotation))

    @functools.cached_property
    def _source(self) -> ast.FunctionDef:
        try:
            definition = ast.parse(textwrap.dedent(inspect.getsource(self.function))).body[0]
        except OSError:
            raise SyntaxError(f"{self.symbol}: define a formula in a file or a notebook cell") from None
        if not isinstance(definition, ast.FunctionDef):
            raise SyntaxError("define a formula with `def`")
        return definition

    @functools.cached_property
    def parts(self) -> tuple[tuple[Expression, ...], tuple[str, ...]]:
        """The sides, and the relations between them if this is a comparison."""
        match self._source.body[1:] if ast.get_docstring(self._source) else self._source.body:
            case [ast.Return(value)] if value:
                return tree.read(value, self.arguments)
        raise SyntaxError(f"{self.symbol}: the body of a formula is one `return` with one expression")

    @functools.cached_property
    def caption(self) -> Words:
        return caption_of(self.function)

    @functools.cached_property
    def glossary(self) -> Glossary:
        """The symbols of the code in whose package the formula stands, and those it declares itself."""
        if not in_kit(self.function):
            return self.own_symbols
        folders = Path(inspect.getfile(self.function)).parents[:2]
        return next((found for found in map(glossary, folders) if found), self.own_symbols)

    def symbol_of(self, name: str) -> Symbol:
        return self.glossary.get(name) or Symbol(name)

    def working_unit(self, practice: str) -> Unit:
        """The unit in which this formula takes or gives a quantity: a declared one, or else the base unit."""
        dimension = unit(practice).dimension
        return next((u for u in map(unit, self.units) if u.dimension == dimension), base_unit(dimension))

    def __call__(self, *args: Any, **kwargs: Any) -> Any:
        values: dict[str, Any] = {}
        indices: list[str] = []
        for name, value in inspect.signature(self.function).bind(*args, **kwargs).arguments.items():
            size = self.working_unit(self.symbol_of(name).unit).size
            if name in self.series:
                if indices and len(value) != len(indices):
                    raise ValueError(f"{self.symbol}: the series differ in length")
                indices = [str(index) for index in range(len(value))]
                values |= {f"{name}[{index}]": each / size for index, each in enumerate(value)}
            else:
                values[name] = value / size
        sides, relations = self.parts
        results = [tree.evaluate(tree.expand(side, self.series, indices), values) for side in sides]
        if relations:
            return holds(results, relations)
        return results[0] * self.working_unit(self.symbol_of(self.symbol).unit).size

    def sympy(self) -> Any:
        """The expression or inequality in SymPy, over symbols named as the arguments, in working units."""
        from gostcalc.sheet.symbolic import to_sympy

        return to_sympy(*self.parts)


def _is_series(annotation: ast.expr) -> bool:
    return ast.unparse(annotation).endswith("Series")


def holds(sides: Sequence[Any], relations: Sequence[str]) -> Any:
    """Whether a chain of comparisons is true. Sides that differ only by rounding error count as equal."""
    truth: Any = True
    for left, relation, right in zip(sides, relations, sides[1:], strict=False):
        slack = 1e-12 * (abs(left) + abs(right))
        truth = truth & tree.RELATIONS[relation](left, right + (slack if relation in ("<=", ">") else -slack))
    return truth


def formula(
    number: str = "",
    *,
    clause: str = "",
    symbol: str = "",
    unit: str | None = None,
    units: Sequence[str] = (),
    empirical: bool = False,
    reading: Words = "",
    symbols: Mapping[str, str | tuple[str, Words]] | None = None,
) -> Callable[[Callable[..., Any]], Formula]:
    """Make a formula, or a comparison, of a function that returns one expression.

    number, clause: where it stands in the standard.
    symbol: the name of the result, if it is not the function's.
    unit: the unit of practice of the result, or of a comparison's sides, where the glossary does not give it.
    units: units that the expression needs in place of N, mm, MPa and radians, such as `("kgf", "cm2")`.
    empirical: its constants carry units, so its dimensions do not balance.
    reading: a note for the sheet, where the text of the standard is doubtful.
    symbols: for a formula outside a code, the unit, or unit and meaning, of each name that the glossary lacks.
    """
    if callable(number):
        return formula()(number)  # written without brackets

    def decorate(function: Callable[..., Any]) -> Formula:
        name = symbol or function.__name__
        own = {k: Symbol(k, v) if isinstance(v, str) else Symbol(k, *v) for k, v in (symbols or {}).items()}
        if unit is not None:
            own.setdefault(name, Symbol(name, unit, caption_of(function)))
        made = Formula(function, number, clause, name, unit, tuple(units), empirical, reading, own)
        if not in_kit(function):
            made.parts  # noqa: B018 - a user's mistake is reported where the formula is written
        return made

    return decorate
