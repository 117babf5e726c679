"""Symbols: how a name is printed, its unit of practice and its meaning."""

import csv
import re
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

from gostcalc.sheet.text import GREEK, Text, Words, plain_maths

_LETTERS = {name: name for name in GREEK} | {"phi": "varphi", "epsilon": "varepsilon", "lambda_": "lambda"}


def latex_of(name: str) -> str:
    """`b_f_prime` is b'_f, `R_b_ser` is R_{b,ser} and `Delta_sigma_p` is Δσ_p."""
    head, *tail = [part for part in name.split("_") if part] or ["?"]
    prime = "'" if "prime" in tail else ""
    parts = [_letter(part) for part in tail if part != "prime"]
    base = _letter(head)
    if head == "Delta" and len(parts) > 1:
        base = f"{base} {parts.pop(0)}"
    elif len(head) > 1 and head not in _LETTERS and head.isascii():
        base = rf"\mathit{{{head}}}"
    return base + prime + (f"_{{{','.join(parts)}}}" if parts else "")


def _letter(part: str) -> str:
    if part in _LETTERS:
        return "\\" + _LETTERS[part]
    if part in ("min", "max"):
        return rf"\mathrm{{{part}}}"
    return part if part.isascii() or part in GREEK.values() else rf"\text{{{part}}}"


@dataclass(frozen=True)
class Symbol:
    name: str
    unit: str = ""
    meaning: Words = ""
    written: str = ""  # the LaTeX, where it does not follow from the name
    index: str = ""

    @property
    def key(self) -> str:
        """The name with its index, as the sheet knows it: `a_i[2]`."""
        return f"{self.name}[{self.index}]" if self.index else self.name

    @property
    def latex(self) -> str:
        """An index takes the place of a closing subscript i, or else is added to the subscript."""
        latex = self.written or latex_of(self.name)
        if not self.index:
            return latex
        index = _letter(self.index)
        if match := re.fullmatch(r"(.*?)_\{(.*)\}", latex):
            kept = re.sub(r"(^|,)i$", "", match[2]) if self.name.endswith(("_i", "_i_prime")) else match[2]
            return f"{match[1]}_{{{kept + ',' if kept else ''}{index}}}"
        return f"{{{latex}}}_{{{index}}}" if "_" in latex else f"{latex}_{{{index}}}"

    def __str__(self) -> str:
        return plain_maths(self.latex)

    def indexed(self, index: str) -> "Symbol":
        return replace(self, index=index) if index != self.index else self


Glossary = dict[str, Symbol]


def read_symbols(file: Path) -> list[Symbol]:
    """A file of `symbol;unit;en;ru;latex` lines. The last column is optional."""
    with file.open(encoding="utf-8", newline="") as lines:
        return [
            Symbol(row["symbol"], row["unit"], Text(row["en"], russian=row["ru"]), row["latex"] or "")
            for row in csv.DictReader(lines, delimiter=";")
        ]


@cache
def glossary(package: Path) -> Glossary:
    """The symbols of a code: every file in its `symbols` folder."""
    return {s.name: s for file in sorted(package.glob("symbols/*.csv")) for s in read_symbols(file)}
