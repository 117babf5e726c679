"""The table of results as CSV, TSV or XLSX. The user's text never becomes a formula."""

import io
import math
import re
from typing import Any

import pandas as pd

from gostcalc.sheet import _
from gostcalc.workflows.batch.options import CHUNK, Progress, quietly
from gostcalc.workflows.batch.reading import is_blank

_NUMBER = r"-?(?:0|[1-9]\d{0,14})(?:[.,]\d+)?"  # 007 and a long serial number are text
_SIGNED = re.compile(r"\s*[-+]?\d*[.,]?\d+([eE][-+]?\d+)?\s*")
_FORMULA = re.compile(r"[\t\r\n]|\s*[-=+@＝＋－＠]")
_NOT_IN_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def _guarded(cell: Any) -> Any:
    """A spreadsheet takes a cell that begins with an apostrophe as text."""
    risky = isinstance(cell, str) and _FORMULA.match(cell) and not _SIGNED.fullmatch(cell)
    return f"'{cell}" if risky else cell


def _holds_numbers(cells: list[Any]) -> bool:
    """Whether every text among the cells of a column that is carried through is a plain number."""
    number = re.compile(f"(?:{_NUMBER})?")
    return all(number.fullmatch(cell) for cell in cells if isinstance(cell, str))


def _for_text(column: pd.Series, decimal: str) -> pd.Series:
    if pd.api.types.is_numeric_dtype(column):
        return column
    cells, other = column.tolist(), "," if decimal == "." else "."
    if _holds_numbers(cells):
        cells = [str(c).replace(other, decimal) if isinstance(c, str | float) and c == c else c for c in cells]
    else:
        guarded = {cell: _guarded(cell) for cell in {cell for cell in cells if isinstance(cell, str)}}
        cells = [guarded[c] if isinstance(c, str) else c if is_blank(c) else _guarded(str(c)) for c in cells]
    return pd.Series(cells, dtype=object, index=column.index)


def as_text(table: pd.DataFrame, separator: str, decimal: str, progress: Progress = quietly) -> bytes:
    """UTF-8. With decimal commas it is meant for Excel, which needs a byte-order mark to see that."""
    header = [_guarded(name) for name in table.columns]
    table = table.reset_index(drop=True)
    safe = pd.DataFrame({k: _for_text(table.iloc[:, k], decimal) for k in range(len(header))})
    file = io.BytesIO()
    file.write("\ufeff".encode() if decimal == "," else b"")
    for start in range(0, len(safe), CHUNK):
        part = safe.iloc[start : start + CHUNK]
        text = part.to_csv(
            sep=separator, decimal=decimal, header=False if start else header, index=False, lineterminator="\r\n"
        )
        file.write(text.encode(errors="replace"))
        progress(_("Writing"), start + len(part), len(safe))
    return file.getvalue()


def as_workbook(table: pd.DataFrame, first_result: int, progress: Progress = quietly) -> bytes:
    """One sheet with a filter. Utilisations, from column `first_result` on, are marked where they exceed 1."""
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.formatting.rule import FormulaRule
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter as letter

    book = Workbook(write_only=True)
    sheet = book.create_sheet("gostcalc")
    width, last = table.shape[1], len(table) + 1
    sheet.freeze_panes, sheet.auto_filter.ref = "A2", f"A1:{letter(width)}{last}"
    for k, name in enumerate(table.columns, 1):
        sheet.column_dimensions[letter(k)].width = min(max(len(name) + 4, 12), 40)
    corner = f"{letter(first_result + 1)}2"
    fails = f'IF(ISNUMBER({corner}),{corner}>1,OR({corner}="inf",{corner}="FAILS",{corner}="NOT CHECKED"))'
    rule = FormulaRule(formula=[fails], font=Font(bold=True, color="C00000"))
    sheet.conditional_formatting.add(f"{corner}:{letter(width)}{last}", rule)

    def cell(value: Any, numeric: bool = False) -> Any:
        if is_blank(value):
            return None
        if isinstance(value, str) and numeric:
            return float(value.replace(",", "."))
        if isinstance(value, int | float) and math.isfinite(value):
            return value
        if hasattr(value, "isoformat") and not getattr(value, "tzinfo", None):
            return value
        text = WriteOnlyCell(sheet, _NOT_IN_XML.sub(" ", str(value)))
        text.data_type = "s"
        return text

    sheet.append([cell(name) for name in table.columns])
    numeric = [_holds_numbers(table.iloc[:, k].tolist()) for k in range(width)]
    for done, row in enumerate(table.itertuples(index=False, name=None), 1):
        sheet.append(list(map(cell, row, numeric)))
        if done % 1000 == 0:
            progress(_("Writing"), done, len(table))
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()
