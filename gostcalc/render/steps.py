"""Each kind of step in Markdown."""

import re
from collections.abc import Sequence

from gostcalc.render import figures
from gostcalc.render.forms import SIGNS, Forms, chain, forms, outcome_of
from gostcalc.render.lines import WIDTH, display, width
from gostcalc.render.numbers import amount_latex, exponent_between, utilisation
from gostcalc.render.words import cited, inline, reference, say, sentence, table, value_latex, values_latex
from gostcalc.sheet import Symbol, Text, Words, _
from gostcalc.sheet.expression import Node
from gostcalc.sheet.sheet import unit_of_sides
from gostcalc.sheet.steps import Compared, Computed, Decided, Drawn, Given, LookedUp, Tabulated, Working
from gostcalc.sheet.text import localised
from gostcalc.sheet.units import base_unit, unit


def equal(*parts: str) -> str:
    """`a = b = c`, without a part that only repeats the next."""
    kept = [
        a for a, b in zip(parts, [*parts[1:], ""], strict=True) if a != b and not b.startswith((a + r"\ ", a + "^"))
    ]
    return " = ".join(kept)


def _beside(words: str, latex: str) -> bool:
    """Whether an equation is short and flat enough to stand on the line of its words."""
    return r"\frac" not in latex and r"\sum" not in latex and 0.95 * len(words) + width(latex) < WIDTH


def _source(step: Given | LookedUp) -> Words:
    if isinstance(step, Given):
        return step.source
    return _(
        "Table {n}, row {row}, column {column}", n=step.table.number, row=label(step.row), column=label(step.column)
    )


def label(name: Words | Symbol) -> Words | Symbol:
    """A row or column of a table: words in quotes, and numbers with the decimal mark."""
    if isinstance(name, str):
        numeric = name.startswith(("<", ">")) or " … " in name or re.fullmatch(r"-?\d+\.\d+", name)
        if "Ø" in name or "%" in name:
            return re.sub(r"(?<=\d)-(?=\d{1,2}\b)", "–", localised(name))
        return localised(name).replace("<=", "≤").replace(">=", "≥") if numeric else name
    return _("“{words}”", words=name) if isinstance(name, Text) else name


def stated(steps: Sequence[Given | LookedUp]) -> str:
    """A list, in which the values of one meaning share a line."""
    lines: dict[tuple[str, str], list[Given | LookedUp]] = {}
    for step in steps:
        symbol = step.value.symbol
        lines.setdefault((say(symbol.meaning) or symbol.name, say(_source(step))), []).append(step)
    items = []
    for same in lines.values():
        meaning, source = same[0].value.symbol.meaning, _source(same[0])
        values = "; ".join(map(inline, values_latex(step.value for step in same)))
        items.append(
            f"- {say(meaning) + ': ' if meaning else ''}{values} {cited('', [source] if source else [])}".strip()
        )
    return "\n".join(items)


def interpolated(step: LookedUp, working: Working) -> str:
    symbol = step.value.symbol
    made = forms(working, 0, unit(symbol.unit))
    how = _("interpolated for {value}", value=working.inputs["x"])
    latex = equal(symbol.latex, made.substituted, made.result)
    return f"{cited(symbol.meaning, [_source(step), how])}:\n\n{display(latex)}"


def remarks(working: Working) -> list[str]:
    """The units in which a formula takes its values, unless they are the base units or a power of ten shows them."""
    formula, shown = working.formula, []
    for value in {value.symbol.key: value for value in working.inputs.values()}.values():
        held, practice = formula.working_unit(value.symbol.unit), unit(value.symbol.unit)
        if held not in (base_unit(held.dimension), practice) and not exponent_between(practice, held):
            shown.append(inline(f"{value_latex(value)} = {amount_latex(value.number, held)}"))
    return [f"{say(_('where'))} {'; '.join(shown)}."] if shown else []


def computed(step: Computed, with_caption: bool = True, alike: Sequence[Computed] = ()) -> list[str]:
    """`alike` are steps with the same numbers, whose symbols join this one's equation."""
    formula, symbol = step.working.formula, step.value.symbol
    made = forms(step.working, 0, unit(symbol.unit))
    names = [each.value.symbol.latex for each in (step, *alike)]
    latex = equal(*names, made.symbolic, made.substituted, made.result)
    places = reference(formula.clause, formula.number)
    words = cited(step.caption, places)
    if not with_caption or not words:
        return [display(latex), *remarks(step.working)]
    if not symbol.index and _beside(" ".join(map(str, [step.caption, *places])), latex):
        return [f"{words}: {inline(latex)}", *remarks(step.working)]
    return [f"{words}:", display(latex), *remarks(step.working)]


def _side(working: Working, position: int, made: Forms) -> str:
    side = working.expanded[position]
    if isinstance(side, Node):
        return equal(made.symbolic, made.substituted, made.result)
    return equal(made.symbolic, made.practical) if isinstance(side, str) else made.practical


def decided(step: Decided) -> list[str]:
    working, practice = step.working, unit(unit_of_sides(step.working))
    signs, shown = outcome_of(working, practice)
    sides = [forms(working, k, practice, shown) for k in range(len(signs) + 1)]
    latex = chain([_side(working, k, side) for k, side in enumerate(sides)], signs)
    places = reference(working.formula.clause, working.formula.number)
    consequence = say(step.consequence).removesuffix(".")
    if consequence and _beside("", latex):
        return [f"{say(_('Since'))} {inline(latex)}, {consequence} {cited('', places)}".strip() + "."]
    rows = [latex] if width(latex) <= WIDTH else _two_rows(sides, signs, signs)
    ending = [f"{say(_('Hence'))} {consequence}."] if consequence else []
    return [f"{cited(working.formula.caption or _('Comparison'), places)}:", display(*rows), *ending]


def _two_rows(sides: list[Forms], stated_signs: list[str], true_signs: list[str]) -> list[str]:
    """A comparison in symbols, and under it in numbers."""
    numbers = [equal(side.substituted, side.number) for side in sides]
    return [chain([side.symbolic for side in sides], stated_signs), chain(numbers, true_signs)]


def compared(step: Compared) -> list[str]:
    working = step.working
    signs, shown = outcome_of(working, step.unit)
    sides = [forms(working, k, step.unit, shown) for k in (0, 1)]
    words = cited(step.caption or _("Condition"), reference(step.clause, working.formula.number))
    rows = _two_rows(sides, [SIGNS[working.relations[0]]], signs)
    if any(isinstance(side, Node) for side in working.expanded):
        blocks = [f"{words}:", display(*rows)]
    else:
        blocks = [f"{words}: {inline(rows[0])}"]
    verdict = _("the condition holds") if step.holds else _("THE CONDITION FAILS")
    used = _("utilisation {n}", n=utilisation(step.utilisation, step.holds))
    why = f" {sentence(say(step.reason))}" if step.reason and not step.holds else ""
    numbers = inline(chain([side.practical for side in sides], signs))
    return [*blocks, *remarks(working), f"> {numbers} — **{say(verdict)}**; {say(used)}.{why}"]


def tabulated(step: Tabulated) -> list[str]:
    def cell(thing: object) -> str:
        return say(
            _("{symbol}, {unit}", symbol=thing, unit=unit(thing.unit))
            if isinstance(thing, Symbol) and thing.unit
            else thing
        )

    body = table([cell(each) for each in step.header], [[say(each) for each in row] for row in step.rows])
    return [f"{say(step.caption)}:", body] if step.caption else [body]


def drawn(step: Drawn) -> list[str]:
    """A picture, and under it its caption in italics."""
    return (
        [f"![]({figures.data_uri(step)})", f"*{say(step.caption).strip()}*"]
        if step.caption
        else [f"![]({figures.data_uri(step)})"]
    )


def reading(words: Words) -> str:
    return f"*{say(_('Reading of the text'))}.* {sentence(say(words))}"
