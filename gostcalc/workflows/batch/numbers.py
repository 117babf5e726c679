"""Numbers as people and programs write them. A column is read as one text, a cell to a line, for speed."""

import math
import re
from decimal import Decimal
from numbers import Real
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from gostcalc.sheet import Words, _
from gostcalc.workflows.batch.reading import Grid, is_blank

Floats = NDArray[np.float64]
LARGEST, SMALLEST = 1e18, 1e-18
_MARKS = {"point": ".", "comma": ","}
_OTHER = {".": ",", ",": "."}


def _grouped(mark: str) -> str:
    return rf"^[-+]?[1-9]\d{{0,2}}(?:[{mark}]\d{{3}})+(?!\d)"


def _doubtful(mark: str) -> str:
    """1,450: a fraction or a thousand."""
    return rf"^[-+]?[1-9]\d{{0,2}}[{mark}]\d{{3}}$"


def _has(pattern: str, text: str) -> bool:
    return bool(re.search(pattern, text, re.M))


def _without(marks: str, text: str) -> str:
    """The text without these marks where they group thousands."""
    if not any(mark in text for mark in marks):
        return text
    return re.sub(_grouped(marks), lambda number: re.sub(f"[{marks}]", "", number[0]), text, flags=re.M)


def _lines(column: pd.Series) -> str:
    """The cells that are text; any other is an empty line."""
    text = "\n".join([" ".join(cell.split()) if isinstance(cell, str) else "" for cell in column.tolist()])
    return _without(" '’", re.sub("[−–]", "-", text))


def _decimal_mark(text: str, separator: str) -> tuple[str, bool]:
    """The mark that the numbers themselves show, and whether the other one is shown to group thousands."""
    if "," not in text and separator == ",":
        return ".", False
    sure = [m for m in ".," if _has(rf"^(?!{_doubtful(m)})[-+]?\d*[{m}]\d*([eE][-+]?\d+)?$", text)]
    if "," not in text:  # 1.262 beside 960, or between semicolons, may be a thousand
        return "." if sure or not (separator == ";" or _has(r"^[-+]?[1-9]\d*$", text)) else "", False
    both = [m for m in ".," if _has(rf"{_grouped(_OTHER[m])}[{m}]\d+$", text)]
    if len(both) == 1 and set(sure) <= set(both):
        return both[0], True
    if len(sure) == 1 or (not sure and separator == ";"):
        return (sure or ",")[0], False
    return "", False


def _float(text: str) -> float:
    try:
        return float(text) if text else math.nan
    except ValueError:
        return math.nan


def _typed(cell: Any) -> float:
    """A cell that is not text. A date, or true, is not a number."""
    is_number = isinstance(cell, Real | Decimal) and not isinstance(cell, bool)
    return float(cell) if is_number and -math.inf < cell < 1e300 else math.nan


def _parsed(column: pd.Series, text: str, mark: str, groups: bool) -> Floats:
    if groups:
        text = re.sub(f"[{_OTHER[mark]}]", "?", _without(_OTHER[mark], text))
    for other in set(".,") - {mark}:
        if other in text:
            text = re.sub(_doubtful(other), "?", text, flags=re.M)
    lines = text.replace(",", ".").replace("_", "?").split("\n")
    if pd.api.types.is_any_real_numeric_dtype(column):
        return column.to_numpy(float, na_value=np.nan, copy=True)
    return np.array([_float(line) if line else _typed(cell) for line, cell in zip(lines, column.tolist(), strict=True)])


def loosely(column: pd.Series) -> Floats:
    """The numbers of a column on which no verdict rests; NaN for any other cell."""
    return _parsed(column, _lines(column).replace(",", "."), ".", False)


def read_numbers(grid: Grid, positions: list[int], decimal: str | None) -> dict[int, Floats]:
    """Some columns as numbers, with NaN for a blank cell. Any other cell that is not a number stops the run."""
    texts = {k: _lines(grid.cells[k]) for k in positions}
    mark, groups = (_MARKS[decimal], True) if decimal else _decimal_mark("\n".join(texts.values()), grid.separator)
    numbers = {k: _parsed(grid.cells[k], text, mark, groups) for k, text in texts.items()}

    def faults(k: int) -> Any:
        def say(row: int) -> Words:
            cell = str(grid.cells[k].iloc[row]).strip()[:60]
            if not decimal and _has(_grouped(".,") + "$", cell):
                cause = _('the mark in "{text}" may be of decimals or of thousands: give --decimal', text=cell)
            elif math.isfinite(numbers[k][row]):
                cause = _('"{text}" is outside any sensible range', text=cell)
            else:
                cause = _('"{text}" is not a number', text=cell)
            return _("{what}: {why}", what=grid.column(k), why=cause)

        rows = np.flatnonzero(~(np.abs(numbers[k]) < LARGEST))
        return rows[[not is_blank(cell) for cell in grid.cells[k].iloc[rows].tolist()]], say

    grid.refuse([faults(k) for k in positions])
    return {k: np.where(np.abs(column) < SMALLEST, 0.0, column) for k, column in numbers.items()}
