"""A table of a standard: a CSV file laid out as printed."""

import csv
import functools
import math
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Table:
    """The first row labels the columns and the first column the rows. A dash is an empty cell.

    Along a numeric axis a label such as `<=0.1` or `>=80` means that the value holds beyond it too.
    Cells are in `unit`, or else in the unit of practice of the symbol that is looked up, times `scale`.
    """

    number: str
    file: Path
    clause: str = ""
    unit: str | None = None
    scale: float = 1.0

    @functools.cached_property
    def grid(self) -> list[list[str]]:
        with self.file.open(encoding="utf-8", newline="") as lines:
            return [[cell.strip() for cell in line] for line in csv.reader(lines) if line]

    @functools.cached_property
    def columns(self) -> list[str]:
        return self.grid[0][1:]

    @functools.cached_property
    def rows(self) -> list[str]:
        return [line[0] for line in self.grid[1:]]

    def text(self, row: str, column: str) -> str:
        return self.grid[1 + self.rows.index(row)][1 + self.columns.index(column)]

    def cell(self, row: str, column: str) -> float:
        """The number as printed, or NaN where the table gives none."""
        if row not in self.rows or column not in self.columns:
            return math.nan
        text = self.text(row, column)
        return math.nan if text in ("-", "") else float(text) * self.scale

    def line(self, row: str | None, column: str | None) -> tuple[list[str], list[float]]:
        """The labels and cells along one row, or down one column."""
        if row is not None:
            return self.columns, [self.cell(row, each) for each in self.columns]
        return self.rows, [self.cell(each, column or "") for each in self.rows]


def position(label: str) -> float:
    """The number in the label of a numeric axis, or of a grade of concrete."""
    return float(label.lstrip("<>=B"))
