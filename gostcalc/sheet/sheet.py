"""The sheet on which a check writes."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import cache
from typing import Any, NoReturn, TypeVar

import numpy as np

from gostcalc.sheet import steps
from gostcalc.sheet.errors import InputError
from gostcalc.sheet.expression import names_in
from gostcalc.sheet.formula import Formula, formula, holds
from gostcalc.sheet.scope import Scope
from gostcalc.sheet.steps import Step, Value, Working
from gostcalc.sheet.symbols import Glossary, Symbol
from gostcalc.sheet.table import Table, position
from gostcalc.sheet.text import Words, _
from gostcalc.sheet.units import quantity, split_quantity, unit

T = TypeVar("T")
Derived = dict[tuple[object, ...], tuple[Scope, Any]]


class Stop(Exception):
    """The check has ended early; its last step says why."""


class Split(BaseException):
    """A condition differs between the rows of a force table: run the check again on each part."""

    def __init__(self, mask: Any) -> None:
        self.mask = mask


@formula()
def _between(x: float, x_1: float, x_2: float, y_1: float, y_2: float) -> float:
    return y_1 + (y_2 - y_1) * (x - x_1) / (x_2 - x_1)


@cache
def _between_in(*units: str) -> Formula:
    """Interpolation in the units that the table is printed in."""
    return replace(_between, units=units)


class Sheet:
    """A list of steps, and the values that they have named. Any number may be an array, a value to a row."""

    def __init__(self, glossary: Glossary | None = None, derived: Derived | None = None) -> None:
        self.steps: list[Step] = []
        self._glossary = glossary or {}
        self._derived: Derived = {} if derived is None else derived
        self._scope = Scope()
        self.method = ""

    # What stands above

    def __getitem__(self, name: str) -> float:
        """The number of a name, in base units."""
        found = self._scope.find(name)
        if found is None:
            raise NameError(f"{name} does not stand on the sheet")
        return found.number if isinstance(found, Value) else found

    def __contains__(self, name: str) -> bool:
        """Whether the name has a value, and is not omitted."""
        return isinstance(self._scope.find(name), Value)

    def get(self, name: str, default: float = 0.0) -> float:
        found = self._scope.find(name)
        return found.number if isinstance(found, Value) else default

    def value(self, name: str) -> Value:
        """A name with its number, which prints as `symbol = number unit` in a message or a table."""
        found = self._scope.find(name)
        return found if isinstance(found, Value) else Value(self._symbol(name), self[name])

    def _symbol(self, name: str, formula: Formula | None = None) -> Symbol:
        return (formula and formula.glossary.get(name)) or self._glossary.get(name) or Symbol(name)

    def _label(self, label: str) -> Symbol | str:
        """A table's row or column may be labelled by a symbol."""
        return self._glossary.get(label, label)

    def _define(self, symbol: Symbol, number: Any) -> Value:
        if not self.branch(np.isfinite(number)):
            self.fail(_("{symbol} cannot be found from these values", symbol=symbol))
        return self._scope.define(symbol, number if np.ndim(number) else float(number))

    def omit(self, **numbers: float) -> None:
        """Leave names out of every later formula: a term as 0, a factor as 1."""
        for name, number in numbers.items():
            self._scope.omit(name, number)

    @contextmanager
    def index(self, label: object) -> Iterator[None]:
        """Give each value that is named inside the block an index, such as a row's number or a stage."""
        scope, outer = self._scope, self._scope.index
        scope.index = str(label)
        try:
            yield
        finally:
            scope.index = outer

    def need(self, part: Callable[..., T], member: Any, *args: object, values: bool = True) -> T:
        """Take the values of a derivation that checks share. Only the first to need it writes it out.

        `part(sheet, member, *args)` starts from an empty scope, so it must `need` what it uses in turn.
        With `values=False` only its result is taken.
        """
        if shared := self._derived.get((Sheet.share, part, id(member))):
            member = shared[1][0]
        key = (part, id(member), *args)
        if key not in self._derived:
            outer, self._scope = self._scope, Scope()
            try:
                self._derived[key] = (self._scope, (part(self, member, *args), member))
            finally:
                self._scope = outer
        scope, (result, _kept_alive) = self._derived[key]
        if values:
            self._scope.absorb(scope)
        return result

    def share(self, member: Any, view: Any, *parts: Callable[..., object]) -> None:
        """These derivations give the same for a changed copy of a member, so they are not written again for it."""
        for part in parts:
            self._derived[Sheet.share, part, id(view)] = (Scope(), (member, view))

    # Steps that name a value

    def given(self, source: Words = "", /, **numbers: float | str) -> None:
        """State values: numbers in base units, or strings with their unit, such as "12 kN/m"."""
        for name, number in numbers.items():
            symbol = self._symbol(name)
            if isinstance(number, str):
                symbol, number = _with_unit(symbol, number)
            self.steps.append(steps.Given(self._define(symbol, number), source))

    def look_up(self, name: str, table: Table, row: str, column: str, *, row_name: Words = "") -> float:
        """Take a cell. `row_name` says in words what the row's label stands for."""
        symbol, cell = self._symbol(name), table.cell(row, column)
        if np.isnan(cell):
            self.fail(_("Table {n} gives no {symbol} for {at}", n=table.number, symbol=symbol, at=(row, column)))
        value = self._define(symbol, cell * unit(symbol.unit if table.unit is None else table.unit).size)
        self.steps.append(steps.LookedUp(value, table, row_name or self._label(row), self._label(column)))
        return value.number

    def interpolate(
        self, name: str, table: Table, at: str, *, row: str | None = None, column: str | None = None,
        line_name: Words = "",
    ) -> float:  # fmt: skip
        """Interpolate along a row, or down a column, at the value named `at`. It never extrapolates."""
        symbol, argument = self._symbol(name), self.value(at)
        labels, cells = table.line(row, column)
        xs = np.array([position(label) for label in labels]) * unit(argument.symbol.unit).size
        ys = np.array(cells) * unit(symbol.unit if table.unit is None else table.unit).size
        x = np.clip(argument.number, xs[0] if "<" in labels[0] else -np.inf, xs[-1] if ">" in labels[-1] else np.inf)
        nearest = np.abs(np.subtract.outer(x, xs)).argmin(axis=-1)
        on_node = np.isclose(x, xs[nearest], rtol=1e-12, atol=0)
        number = np.where(on_node, ys[nearest], np.interp(x, xs, ys, left=np.nan, right=np.nan))
        if not self.branch(np.isfinite(number)):
            self.fail(_("Table {n} gives no {symbol} for {at}", n=table.number, symbol=symbol, at=argument))
        value, between, working = self._define(symbol, number), "", None
        if np.ndim(x) == 0 and on_node:
            between = labels[nearest]
        elif np.ndim(x) == 0:
            k = int(np.searchsorted(xs, x))
            between = f"{labels[k - 1]} … {labels[k]}"
            ends = {"x_1": xs[k - 1], "x_2": xs[k], "y_1": ys[k - 1], "y_2": ys[k]}
            inputs = {n: Value(Symbol(n, (symbol if "y" in n else argument.symbol).unit), v) for n, v in ends.items()}
            working = Scope({"x": argument} | inputs).apply(_between_in(argument.symbol.unit, symbol.unit), {}, None)
        line = line_name or self._label(row or column or "")
        cell = (line, between) if row else (between, line)
        self.steps.append(steps.LookedUp(value, table, cell[0], cell[1], working))
        return value.number

    def compute(
        self, *formulas: Formula, into: str = "", over: Iterable[object] | None = None, caption: Words = "",
        **bind: Any,
    ) -> float:  # fmt: skip
        """Work out formulas in turn, and return the last result.

        into: another name for the result. over: the indices of a sum, if not all. caption: other words.
        bind: `b="b_f_prime"` takes an argument from another name; `A_s_prime=0` drops its terms.
        """
        for each in formulas:
            working = self._scope.apply(each, bind, over)
            symbol = self._symbol(into or each.symbol, each)
            value = self._define(symbol, working.results[0] * each.working_unit(symbol.unit).size)
            self.steps.append(steps.Computed(value, working, caption or each.caption or symbol.meaning))
        return value.number

    # Branches and verdicts

    def branch(self, condition: Any) -> bool:
        """The door for every `if` on a number that depends on the forces. It records nothing."""
        if not isinstance(condition, np.ndarray):
            return bool(condition)
        if condition.any() and not condition.all():
            raise Split(condition)
        return bool(condition.all())

    def _compare(self, condition: Formula, bind: dict[str, Any]) -> tuple[Working, Any]:
        working = self._scope.apply(condition, bind, bind.pop("over", None))
        if not working.relations:
            raise TypeError(f"{condition.symbol} is not a comparison")
        if not self.branch(np.isfinite(sum(working.results))):
            self.fail(_("a comparison cannot be made with these values"))
        return working, holds(working.results, working.relations)

    def decide(self, condition: Formula, then: Words = "", otherwise: Words = "", **bind: Any) -> bool:
        """Record a comparison and its consequence, and return whether it is true."""
        working, truth = self._compare(condition, bind)
        truth = self.branch(truth)
        self.steps.append(steps.Decided(working, truth, then if truth else otherwise))
        return truth

    def require(
        self, condition: Formula, *, caption: Words = "", clause: str = "", reason: Words = "", **bind: Any
    ) -> None:
        """Record a requirement `demand <= capacity` (or `provided >= required`) and its utilisation."""
        working, truth = self._compare(condition, bind)
        if len(working.relations) > 1:
            raise TypeError(f"{condition.symbol}: a requirement has two sides")
        shown = unit_of_sides(working)
        sides = [side * condition.working_unit(shown).size for side in working.results]
        demand, capacity = sides if "<" in working.relations[0] else reversed(sides)
        with np.errstate(all="ignore"):
            ratio = np.where(capacity > 0, np.maximum(np.divide(demand, capacity), 0), np.where(truth, 0, np.inf))
        used: Any = np.where(truth, np.minimum(ratio, 1), ratio)
        self.steps.append(
            steps.Compared(
                working, truth if np.ndim(truth) else bool(truth), demand, capacity,
                used if used.ndim else float(used), unit(shown),
                caption or condition.caption, clause or condition.clause, reason,
            )
        )  # fmt: skip

    def insist(self, condition: Formula, reason: Words, then: Words = "", **bind: Any) -> None:
        """A condition without which the method does not apply. If it is false the check fails here."""
        working, truth = self._compare(condition, dict(bind))
        if self.branch(truth):
            self.steps.append(steps.Decided(working, True, then))
            return
        self.require(condition, reason=reason, **bind)
        raise Stop

    def rule(self, caption: Words, met: bool, finding: Words, *, clause: str = "") -> None:
        """Record a requirement that has no numbers to compare, such as a permitted grade."""
        self.steps.append((steps.Met if self.branch(met) else steps.Failed)(finding, caption, clause))

    def fail(self, reason: Words) -> NoReturn:
        """End the check as failed."""
        self.steps.append(steps.Failed(reason))
        raise Stop

    def no_method(self, reason: Words) -> NoReturn:
        """End the check as failed, because the code has no method for this case. `compare` tells the two apart."""
        self.steps.append(steps.Failed(reason, no_method=True))
        raise Stop

    def skip(self, reason: Words) -> NoReturn:
        """End the check as not made."""
        self.steps.append(steps.NotMade(reason))
        raise Stop

    def leave(self, caption: Words, reason: Words, *, clause: str = "") -> None:
        """List one rule of the check as not checked, and go on."""
        self.steps.append(steps.NotMade(reason, caption, clause))

    def hand_over(self, name: str) -> None:
        """The check goes on by another method, and its verdict is reported under that method's name."""
        self.method = name

    # For the reader

    def note(self, words: Words) -> None:
        self.steps.append(steps.Noted(words))

    def heading(self, words: Words) -> None:
        self.steps.append(steps.Noted(words, heading=True))

    def tabulate(self, caption: Words, header: Sequence[object], rows: Sequence[Sequence[object]]) -> None:
        self.steps.append(steps.Tabulated(caption, header, rows))

    def draw(self, caption: Words, paint: Callable[[Any], object], size: tuple[float, float] = (150, 70)) -> None:
        """Add a figure, of a size in mm. `paint(axes)` is called only when the sheet is shown."""
        self.steps.append(steps.Drawn(caption, paint, size))


def unit_of_sides(working: Working) -> str:
    """The declared unit, or that of a side that is a bare name, or else that of the first name in a side."""
    if working.formula.unit is not None:
        return working.formula.unit
    bare = [side for side in working.expanded if isinstance(side, str)]
    names = bare or [name for side in working.expanded for name in names_in(side)]
    return working.inputs[names[0]].symbol.unit if names else ""


def _with_unit(symbol: Symbol, text: str) -> tuple[Symbol, float]:
    """A value typed with its unit; a symbol that the glossary lacks takes that unit."""
    try:
        like = symbol.unit if symbol.meaning else split_quantity(text)[1]
        return replace(symbol, unit=like), quantity(text, like)
    except ValueError as error:
        raise InputError(symbol.name, error.args[0]) from None
