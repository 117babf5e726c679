"""Words, tables and references in Markdown that JupyterLab and pandoc read alike."""

import re
from collections.abc import Iterable, Sequence
from itertools import groupby

from gostcalc.render.numbers import amount_latex
from gostcalc.sheet import Amount, Symbol, Text, Words, _
from gostcalc.sheet.steps import Value
from gostcalc.sheet.units import unit

_SPECIAL = re.compile(r"[\\$`*_\[\]<>|#&~@{}^!]|^[-+=]|(?<=^\d)[.)](?= )|(?<=^\d\d)[.)](?= )")


def escape(text: str) -> str:
    """Text that prints as typed. `$` and `\\` stand in spans of their own, where MathJax cannot pair them."""

    def escaped(match: re.Match[str]) -> str:
        return f"<span>&#{ord(match[0])};</span>" if match[0] in "$\\" else f"&#{ord(match[0])};"

    return _SPECIAL.sub(escaped, re.sub(r"[\x00-\x20\x7f-\x9f\u2028\u2029]+", " ", text))


def inline(latex: str) -> str:
    return f"${latex.strip()}$"


def value_latex(value: Value, digits: int = 4) -> str:
    return f"{value.symbol.latex} = {amount_latex(value.number, unit(value.symbol.unit), digits)}"


def values_latex(values: Iterable[Value]) -> list[str]:
    """An equation for each run of values of one quantity that are equal: `d_1 = d_2 = 32 mm`."""
    distinct = {(value.symbol.key, value.number): value for value in values}.values()
    runs = [list(run) for _key, run in groupby(distinct, lambda value: (value.symbol.name, value.number))]
    return [" = ".join([*(value.symbol.latex for value in run[:-1]), value_latex(run[-1])]) for run in runs]


def say(thing: object) -> str:
    """Anything that can be a field of a message or a cell of a table."""
    match thing:
        case Text():
            return thing.write(escape, inline, say)
        case Value():
            return inline(value_latex(thing))
        case Symbol():
            return inline(thing.latex)
        case list() | tuple():
            return ("; " if any(isinstance(each, Value | Amount) for each in thing) else ", ").join(map(say, thing))
        case float():
            return say(Amount(thing))
    return escape(str(thing))


def sentence(text: str) -> str:
    return text if text.endswith((".", ":", "?")) else f"{text}."


def is_table(clause: str) -> bool:
    """Annex А of GOST R 59622 has no clauses: its formulas stand in tables, whose numbers take the place of one."""
    return clause.startswith("А.")


def reference(clause: str, number: str = "") -> list[Words]:
    """`clause` may be a list, such as "8.1.1, 9, 10", in which a whole number is a section."""
    places: list[Words] = []
    for whole, run in groupby(clause.split(", ") if clause else (), str.isdigit):
        n = ", ".join(run)
        places.append(_("section {n}", n=n) if whole else _("Table {n}", n=n) if is_table(n) else _("clause {n}", n=n))
    return [*places, _("formula ({n})", n=number)] if number else places


def cited(words: object, places: Sequence[object]) -> str:
    """Words with their place in the standard."""
    return f"{say(words)} &#91;{', '.join(map(say, places))}&#93;".strip() if places else say(words)


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """A pipe table of cells that are already Markdown. A row of one cell is a subheading."""

    def line(cells: Sequence[str]) -> str:
        cells = [f"**{cells[0]}**"] if len(cells) == 1 < len(header) else cells
        padded = [*cells, *[""] * (len(header) - len(cells))]
        return "| " + " | ".join(cell.replace("|", r"\vert ") for cell in padded) + " |"

    return "\n".join([line(header), "|" + ":--|" * len(header), *map(line, rows)])
