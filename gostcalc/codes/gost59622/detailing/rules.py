"""How a rule is written: `at_least(sheet, clause, what is provided, limit)` makes one line of the table."""

from dataclasses import replace
from functools import cache
from typing import Any, NamedTuple

from gostcalc.member.fields import Part
from gostcalc.member.keys import keys_of
from gostcalc.sheet import Amount, Formula, Sheet, Table, Words, _, formula

_SYMBOLS = {
    "mm": "given_size", "": "given_number", "%": "given_share", "cm2": "given_area", "deg": "given_angle",
    "MPa": "given_stress", "m": "given_span",
}  # fmt: skip


class Item(NamedTuple):
    """What is provided. Its number is None where `key` is missing from the member file."""

    caption: Words
    number: float | None
    unit: str = "mm"
    key: str = ""


class Diameters(NamedTuple):
    """A limit of `times` diameters."""

    times: float
    diameter: float


class Cell(NamedTuple):
    """A limit from a table, with what a clause adds to it."""

    table: Table
    row: str
    column: str = "least"
    added: float = 0

    @property
    def size(self) -> float:
        return self.table.cell(self.row, self.column) * (10 if self.table.unit == "cm" else 1) + self.added


Limit = float | Diameters | Cell


@formula()
def not_less(given_size: float, k_rule: float, size_limit: float, size_added: float) -> bool:
    return given_size >= k_rule * size_limit + size_added


@formula()
def not_more(given_size: float, k_rule: float, size_limit: float, size_added: float) -> bool:
    return given_size <= k_rule * size_limit + size_added


def of(what: Words, which: Words) -> Words:
    """The name of a rule for one of several things. The table of rules makes a subheading of `which`."""
    return _("{what} ({group})", what=what, group=which) if which else what


def items(table: Part, path: str = "detailing", which: Words = "") -> dict[str, Item]:
    """The keys of a table as things provided, each named by its description."""
    return {
        key.path: Item(
            of(key.description, which), key.value, key.measured.unit if key.measured else "", f"{path}.{key.path}"
        )
        for key in keys_of(table)
    }


def missing(sheet: Sheet, clause: str, caption: Words, key: str) -> None:
    sheet.leave(caption, _("{key} is not given", key=key), clause=clause)


@cache
def _with_reading(condition: Formula, reading: Words) -> Formula:
    return replace(condition, reading=reading)


def compare(sheet: Sheet, clause: str, item: Item, condition: Formula, reading: Words = "", **bind: Any) -> None:
    """Apply a comparison whose first argument is what is provided, or list the rule as not checked."""
    if item.number is None:
        missing(sheet, clause, item.caption, item.key)
        return
    sheet.given(**{_SYMBOLS[item.unit]: item.number})
    bind[condition.arguments[0]] = _SYMBOLS[item.unit]
    sheet.require(
        _with_reading(condition, reading) if reading else condition, caption=item.caption, clause=clause, **bind
    )


def _bound(sheet: Sheet, limit: Limit) -> dict[str, str | float]:
    if isinstance(limit, Diameters):
        sheet.given(d_bar=limit.diameter)
        return {"k_rule": limit.times, "size_limit": "d_bar", "size_added": 0}
    if isinstance(limit, Cell):
        sheet.look_up("size_limit", limit.table, limit.row, limit.column)
        return {"k_rule": 1, "size_added": limit.added}
    return {"k_rule": 1, "size_limit": limit, "size_added": 0}


def size_of(limit: Limit) -> float:
    if isinstance(limit, Diameters):
        return limit.times * limit.diameter
    return limit.size if isinstance(limit, Cell) else limit


def wanted(sheet: Sheet, clause: str, item: Item, least: float) -> None:
    """A rule that lacks its data still tells what to provide."""
    reason = _("{key} is not given; at least {least} is required", key=item.key, least=Amount(least, item.unit))
    sheet.leave(item.caption, reason, clause=clause)


def at_least(sheet: Sheet, clause: str, item: Item, limit: Limit, reading: Words = "") -> None:
    if item.number is None:
        wanted(sheet, clause, item, size_of(limit))
    else:
        compare(sheet, clause, item, not_less, reading, **_bound(sheet, limit))


def at_most(sheet: Sheet, clause: str, item: Item, limit: Limit, reading: Words = "") -> None:
    compare(sheet, clause, item, not_more, reading, **_bound(sheet, limit))
