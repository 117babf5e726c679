"""Formulas, tables and the sheet. This package knows no standard."""

from gostcalc.sheet.check import Check, Outcome, check
from gostcalc.sheet.errors import InputError
from gostcalc.sheet.formula import Formula, Series, formula
from gostcalc.sheet.report import Report
from gostcalc.sheet.sheet import Sheet
from gostcalc.sheet.symbols import Symbol
from gostcalc.sheet.table import Table
from gostcalc.sheet.text import Text, Words, _
from gostcalc.sheet.units import Amount

__all__ = [
    "Amount", "Check", "Formula", "InputError", "Outcome", "Report", "Series", "Sheet", "Symbol", "Table",
    "Text", "Words", "_", "check", "formula",
]  # fmt: skip
