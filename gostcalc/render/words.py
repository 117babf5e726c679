"""Words, tables and references in Markdown that JupyterLab and pandoc read alike."""

import re
from collections.abc import Iterable, Sequence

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


def reference(clause: str, number: str = "") -> list[Words]:
    place = _("section {n}", n=clause) if clause.isdigit() else _("clause {n}", n=clause)
    places = [place] if clause else []
    return [*places, _("formula ({n})", n=number)] if number else [*places]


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
