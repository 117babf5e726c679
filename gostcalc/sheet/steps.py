"""The kinds of step on a sheet. They hold numbers and messages; nothing here is typeset."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from gostcalc.sheet.expression import Expression
from gostcalc.sheet.formula import Formula
from gostcalc.sheet.symbols import Symbol
from gostcalc.sheet.table import Table
from gostcalc.sheet.text import Words
from gostcalc.sheet.units import Amount, Unit


@dataclass(frozen=True)
class Value:
    """A symbol with its number, in base units."""

    symbol: Symbol
    number: float

    def __str__(self) -> str:
        return f"{self.symbol} = {Amount(self.number, self.symbol.unit)}"


class Working(NamedTuple):
    """A formula as it was applied: with omitted terms dropped and its arguments found on the sheet."""

    formula: Formula
    symbolic: tuple[Expression, ...]  # the sides
    expanded: tuple[Expression, ...]  # the same, with sums written out
    inputs: dict[str, Value]  # for the names in `expanded`
    series: dict[str, Symbol]  # for the names in `symbolic` that stand for many values
    results: tuple[float, ...]  # of each side, in the formula's working units

    @property
    def relations(self) -> tuple[str, ...]:
        return self.formula.parts[1]


@dataclass(frozen=True)
class Given:
    """An input, a constant of a clause, or the finding of a solver."""

    value: Value
    source: Words = ""


@dataclass(frozen=True)
class LookedUp:
    value: Value
    table: Table
    row: Words | Symbol
    column: Words | Symbol
    interpolation: Working | None = None


@dataclass(frozen=True)
class Computed:
    value: Value
    working: Working
    caption: Words = ""


@dataclass(frozen=True)
class Decided:
    """A branch: a comparison, and what follows from the way it came out."""

    working: Working
    holds: bool
    consequence: Words


@dataclass(frozen=True)
class Compared:
    """A requirement. Demand and capacity are in base units."""

    working: Working
    holds: bool
    demand: float
    capacity: float
    utilisation: float
    unit: Unit
    caption: Words
    clause: str
    reason: Words = ""  # what a failure means


@dataclass(frozen=True)
class Failed:
    """A requirement that is broken, or cannot be shown to hold, with no numbers to compare."""

    reason: Words
    caption: Words = ""
    clause: str = ""
    no_method: bool = False  # the member may be sound, but the code has no way to show it


@dataclass(frozen=True)
class Met:
    """A requirement that holds, with no numbers to compare."""

    reason: Words
    caption: Words
    clause: str


@dataclass(frozen=True)
class NotMade:
    """A check, or with a caption one rule of it, that was not made."""

    reason: Words
    caption: Words = ""
    clause: str = ""


@dataclass(frozen=True)
class Noted:
    words: Words
    heading: bool = False


@dataclass(frozen=True)
class Tabulated:
    """Cells are words, numbers, `Amount`s or `Value`s."""

    caption: Words
    header: Sequence[object]
    rows: Sequence[Sequence[object]]


@dataclass(frozen=True)
class Drawn:
    """`paint` draws on Matplotlib axes when, and only when, someone looks."""

    caption: Words
    paint: Callable[[Any], object]
    size: tuple[float, float]  # mm


Step = Given | LookedUp | Computed | Decided | Compared | Failed | Met | NotMade | Noted | Tabulated | Drawn
