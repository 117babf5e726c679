"""The title of a table and its labels in words, from `legends.toml` beside the tables of a code."""

import re
import tomllib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any

from gostcalc.sheet import Table, Text, Words
from gostcalc.sheet.text import language, localised

_CYRILLIC = {"At": "Ат", "Ac": "Ас", "Bp": "Вр", "IIIb": "IIIв", "A": "А", "B": "В", "K": "К", "M": "М", "O": "О"}
_LETTERS = "|".join(_CYRILLIC)


@dataclass(frozen=True)
class Legend:
    """corner: what labels the rows. notes: numbered from 1. turned: the table prints with its rows as columns."""

    title: str = ""
    corner: str = ""
    labels: Mapping[str, str] = field(default_factory=dict)
    notes: Sequence[str] = ()
    turned: bool = False

    def words(self, label: str) -> Words:
        """A label or a cell, in the language of the reader."""
        return Text(self.labels[label]) if label in self.labels else _typeset(label)


@cache
def _read(folder: Path) -> dict[str, Any]:
    file = folder / "legends.toml"
    return tomllib.loads(file.read_text(encoding="utf-8")) if file.exists() else {}


def legend(table: Table) -> Legend:
    legends = _read(table.file.parent)
    own = legends.get(table.file.stem, {})
    return Legend(**own | {"labels": legends.get("labels", {}) | own.get("labels", {})})


def needs_words(label: str) -> bool:
    """Whether a label is more than numbers and grades."""
    return bool(re.search("[a-z]", re.sub(_LETTERS, "", label)))


def _typeset(label: str) -> str:
    """Numbers and grades, with the signs and letters of the language."""
    if needs_words(label):
        return label
    label = re.sub(r"^([<>]=?|[≤≥]) ?", r"\1", label).replace("<=", "≤").replace(">=", "≥")
    label = re.sub(r"(?<=\d)-(?=\d{1,2}\b)", "–", re.sub(r"^-(?=\d)", "−", "—" if label == "-" else label))
    label = re.sub(r"^(\d) (?=[A-Z])", r"\1. ", re.sub(r"(?<=\w\w) (?=[ABK])", ", ", label))
    if language() == "ru":
        label = re.sub(_LETTERS, lambda match: _CYRILLIC[match[0]], label)
    return re.sub(r"\d\.\d", lambda match: localised(match[0]), label)
