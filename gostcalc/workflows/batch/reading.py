"""The cells of a force table, from CSV, TSV, XLSX or a DataFrame, with its header found."""

import csv
import io
import re
import warnings
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import closing, suppress
from dataclasses import dataclass
from itertools import chain, islice, repeat
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from gostcalc.files import read_bytes, read_text
from gostcalc.sheet import InputError, Words, _
from gostcalc.workflows.batch.headings import Heading, bare, force_unit, heading
from gostcalc.workflows.batch.options import CHUNK, MAX_BYTES, Progress, within_limits

HEADER_WITHIN = 100  # rows
MAX_PROBLEMS = 20
_SURE = 3  # the score of a heading that names a force and has no strange unit
_NUMBER = re.compile(r"\s*[-+−]?\d[\d\s.,]*([eE][-+]?\d+)?")
Row = Sequence[Any]
IsForce = Callable[[Heading], bool]


@dataclass(frozen=True)
class Grid:
    """`cells` has columns 0, 1, …; its index is the number of each row in its file, or a DataFrame's own."""

    name: str
    headings: list[Heading]
    cells: pd.DataFrame
    separator: str = ""

    def column(self, k: int) -> str:
        return self.headings[k].text or f"#{k + 1}"

    def refuse(self, problems: Sequence[tuple[NDArray[np.intp], Callable[[int], Words]]]) -> None:
        """Stop if any rows are at fault. Each problem is the positions of its rows, and what to say of one."""
        first = [(int(row), say) for rows, say in problems for row in rows[:MAX_PROBLEMS]]
        said: dict[str, Words] = {}
        for row, say in sorted(first, key=lambda each: each[0])[:MAX_PROBLEMS]:
            place = str(_("{file}, row {n}", file=self.name, n=str(self.cells.index[row])))
            said[place] = f"{said[place]}; {say(row)}" if place in said else say(row)
        if (more := sum(len(rows) for rows, _say in problems) - MAX_PROBLEMS) > 0:
            said[self.name] = _("more faults, not listed: {n}", n=more)
        if said:
            raise InputError(*next(iter(said.items())), said)


def is_blank(cell: object) -> bool:
    return not cell.strip() if isinstance(cell, str) else cell is None or pd.isna(cell) is True


def from_frame(frame: pd.DataFrame) -> Grid:
    within_limits("DataFrame", len(frame) + 1, frame.shape[1])
    labels = [" ".join(map(str, label)) if isinstance(label, tuple) else label for label in frame.columns]
    return _grid("DataFrame", labels, frame.set_axis(range(len(labels)), axis=1))


def from_file(path: Path, is_force: IsForce, sheet: str | None, progress: Progress) -> Grid:
    signature = read_bytes(path, MAX_BYTES)[:4]
    if signature == b"\xd0\xcf\x11\xe0":
        raise InputError(str(path), _("an XLS or password-protected workbook cannot be read; save it as XLSX or CSV"))
    if signature == b"PK\x03\x04":
        return _workbook(path, is_force, sheet, progress)
    return _text(path, is_force, progress)


def _header(rows: Iterable[Row], is_force: IsForce) -> tuple[tuple[int, int], int]:
    """The score and the position of the row that names forces best, above the first numbers that follow one."""
    best, position = (0, 0), 0
    with suppress(csv.Error):
        for k, row in enumerate(islice(rows, HEADER_WITHIN)):
            if best[0] >= _SURE and any(_NUMBER.fullmatch(str(cell)) for cell in row):
                break
            headings = [heading(cell) for cell in row if isinstance(cell, str)]
            named = sum(_SURE if force_unit(each.unit) or not each.unit else 1 for each in filter(is_force, headings))
            if (score := (named, sum(each.like_a_force for each in headings))) > best:
                best, position = score, k
    return best, position


def _merged(rows: Iterable[Row]) -> Row:
    """The last row is the header. In one of two tiers, its blank cells are merged with those above them."""
    *_titles, upper, header = chain([()], rows)
    tiers = list(zip(chain(upper, repeat(None)), header, strict=False))
    if not any(not is_blank(above) and not is_blank(cell) for above, cell in tiers[1:]):
        return header  # under a title, or under nothing
    return [above if is_blank(cell) else cell for above, cell in tiers]


def _no_header(name: str) -> InputError:
    return InputError(name, _('no header names a force, as "M, kN*m" does; name the columns with --column'))


def _text(path: Path, is_force: IsForce, progress: Progress) -> Grid:
    name, text = str(path), read_text(path, MAX_BYTES).rstrip("\x1a\n")
    within_limits(name, text.count("\n") + 1)
    lines = [line + "\n" for line in text.split("\n")]
    del text
    found = {mark: _header(csv.reader(lines, delimiter=mark, skipinitialspace=True), is_force) for mark in "\t;,|"}
    separator = max(found, key=lambda mark: found[mark][0])
    score, position = found[separator]
    if not any(score):
        raise _no_header(name)
    rest = iter(lines)
    header = _merged(islice(csv.reader(rest, delimiter=separator, skipinitialspace=True), position + 1))

    def body() -> Iterator[Row]:
        number = position + 2
        try:
            for row in csv.reader(rest, delimiter=separator, skipinitialspace=True, strict=True):
                yield row
                number += 1
        except csv.Error:
            place = _("{file}, row {n}", file=name, n=number)
            raise InputError(str(place), _("a quotation mark is unpaired, or a cell is too long")) from None

    return _grid(name, header, _cells(name, body(), position + 2, len(lines), progress), separator)


def _workbook(path: Path, is_force: IsForce, wanted: str | None, progress: Progress) -> Grid:
    import openpyxl

    name, content = str(path), io.BytesIO(read_bytes(path, MAX_BYTES))
    try:
        with (
            warnings.catch_warnings(action="ignore"),  # about styles and extensions, which are not read
            closing(openpyxl.load_workbook(content, read_only=True, data_only=True)) as book,
        ):
            sheets = {sheet.title: sheet for sheet in book.worksheets}
            stated = {title: sheet.max_row or 0 for title, sheet in sheets.items()}
            for sheet in sheets.values():
                sheet.reset_dimensions()  # some programs state too few rows
            titles = [title for title in sheets if wanted is None or title.casefold() == wanted.casefold()]
            found = {title: _header(sheets[title].values, is_force) for title in titles}
            tables = [t for t in titles if found[t][0][0]] or [t for t in titles if found[t][0][1]]
            if not titles or len(tables) > 1:
                raise InputError(name, _("choose a sheet with --sheet: {choices}", choices=tables or list(sheets)))
            if not tables:
                raise _no_header(name)
            rows, position = sheets[tables[0]].values, found[tables[0]][1]
            header = _merged(islice(rows, position + 1))
            return _grid(name, header, _cells(name, rows, position + 2, stated[tables[0]], progress))
    except InputError:
        raise
    except Exception as error:  # openpyxl lets through whatever a damaged archive or its XML raises
        raise InputError(name, _("this is not a readable XLSX workbook: {cause}", cause=str(error))) from None


def _cells(name: str, rows: Iterator[Row], first: int, expected: int, progress: Progress) -> pd.DataFrame:
    parts, count, width = [], 0, 0
    while part := list(islice(rows, CHUNK)):
        count, width = count + len(part), max(width, *map(len, part))
        within_limits(name, count + 1, width)
        parts.append(pd.DataFrame([[*row, *[None] * (width - len(row))] for row in part], dtype=object))
        progress(_("Reading"), count, max(expected, count))
    cells = pd.concat(parts) if parts else pd.DataFrame()
    return cells.set_axis(pd.RangeIndex(first, first + count))


def _grid(name: str, header: Row, cells: pd.DataFrame, separator: str = "") -> Grid:
    """Blank rows and blank unnamed columns are left out, and a row of units joins the header."""
    cells = cells.reindex(columns=range(max(len(header), cells.shape[1])))
    blank = np.arange(len(cells))
    for k in cells:
        blank = blank[[is_blank(cell) for cell in cells[k].iloc[blank].tolist()]]
    cells = cells.iloc[np.delete(np.arange(len(cells)), blank)]
    headings = [heading(cell) for cell in chain(header, [None] * (cells.shape[1] - len(header)))]
    if len(cells) and _are_units(under := ["" if is_blank(c) else str(c) for c in cells.iloc[0]], headings):
        headings, cells = list(map(_with_unit, headings, under)), cells.iloc[1:]
    if not len(cells):
        raise InputError(name, _("the table has no rows of forces"))

    grid = Grid(name, headings, cells, separator)
    unnamed = {k: ~cells[k].map(is_blank).to_numpy(bool) for k, each in enumerate(headings) if not each.text}
    last = max((k for k, each in enumerate(headings) if each.text), default=0)
    if separator and (beyond := [filled for k, filled in unnamed.items() if k > last]):
        cause = _("it has more cells than the header; a decimal comma may have split a number")
        grid.refuse([(np.flatnonzero(np.any(beyond, axis=0)), lambda _row: cause)])
    kept = [k for k in range(len(headings)) if k not in unnamed or unnamed[k].any()]
    return Grid(name, [headings[k] for k in kept], cells[kept].set_axis(range(len(kept)), axis=1), separator)


def _are_units(cells: list[str], headings: list[Heading]) -> bool:
    under = [cell for cell, above in zip(cells, headings, strict=True) if force_unit(cell) and not above.unit]
    return bool(under) and not any(bare(cell).lstrip("-+−")[:1].isdigit() and "/" not in cell for cell in cells)


def _with_unit(above: Heading, cell: str) -> Heading:
    if not bare(cell):
        return above
    return Heading(f"{above.text}, {cell.strip()}".lstrip(", "), above.name, f"{above.unit} {bare(cell)}".strip())
