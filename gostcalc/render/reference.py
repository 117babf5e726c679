"""Formulas and tables on their own, as a handbook shows them."""

import re
from collections.abc import Iterator, Mapping, Sequence

from gostcalc.codes.code import Code
from gostcalc.codes.usage import usage
from gostcalc.render.forms import equation
from gostcalc.render.lines import display
from gostcalc.render.steps import label, reading
from gostcalc.render.words import cited, reference, say, table
from gostcalc.sheet import Formula, Symbol, Table, _
from gostcalc.sheet.units import base_unit, unit


def in_order(number: str) -> list[tuple[int, str]]:
    """7.9 comes before 7.10, and the annexes after the sections."""
    return [(int(part), "") if part.isdigit() else (10**6, part) for part in re.findall(r"\d+|[^\W\d]+", number)]


def _used(code: Code, things: Sequence[Formula | Table]) -> list[str]:
    uses = [use for thing in things for use in usage(code).get(thing, ())]
    checks, templates = dict.fromkeys(use.check.name for use in uses), dict.fromkeys(use.template for use in uses)
    words = _("Used in the checks {checks} of the templates {templates}.", checks=[*checks], templates=[*templates])
    return [say(words)] if uses else []


def _formula(formula: Formula) -> Iterator[str]:
    meaning = _("Condition") if formula.parts[1] else formula.symbol_of(formula.symbol).meaning
    yield f"{cited(formula.caption or meaning, reference(formula.clause, formula.number))}:"
    yield display(equation(formula))
    if own := [each for each in map(unit, formula.units) if each != base_unit(each.dimension)]:
        yield say(_("The formula takes its values in {units}.", units=own))
    if formula.empirical:
        yield say(_("It is empirical: its constants carry units."))
    if formula.reading:
        yield reading(formula.reading)


def symbols_table(symbols: Mapping[str, Symbol]) -> str:
    rows = [[say(s), f"`{name}`", say(s.meaning), say(unit(s.unit)) or "—"] for name, s in symbols.items()]
    return table([say(each) for each in (_("Symbol"), _("Name"), _("Meaning"), _("Unit"))], rows)


def formulas_page(code: Code, formulas: Sequence[Formula]) -> str:
    """The equations, then their symbols, then the checks that use them."""
    equations = [block for each in formulas for block in _formula(each)]
    named = [(each, name) for each in formulas for name in (*([] if each.parts[1] else [each.symbol]), *each.arguments)]
    symbols = symbols_table({name: each.symbol_of(name) for each, name in named})
    return "\n\n".join([*equations, symbols, *_used(code, formulas)])


def table_page(code: Code, printed: Table) -> str:
    def heading(text: str) -> str:
        symbol = code.glossary.get(text)
        measured = symbol and printed.unit is None and symbol.unit
        return say(_("{symbol}, {unit}", symbol=symbol, unit=unit(measured)) if measured else symbol or label(text))

    rows = [
        [heading(row), *(say(label(printed.text(row, column))) for column in printed.columns)] for row in printed.rows
    ]
    notes = [_("clause {n}", n=printed.clause)] if printed.clause else []
    notes += [_("values in {unit}", unit=unit(printed.unit))] if printed.unit else []
    notes += [_("values times {scale}", scale=float(printed.scale))] if printed.scale != 1 else []
    caption = cited(_("Table {number}", number=printed.number), notes)
    body = table([heading(printed.corner), *map(heading, printed.columns)], rows)
    return "\n\n".join([f"{caption}:", body, *_used(code, [printed])])


def handbook(code: Code) -> str:
    """Every formula of a code, clause by clause, and then its tables."""
    blocks = [
        f"# {say(_('Formula handbook: {code}', code=code.title))}",
        say(
            _("The formulas as the kit applies them, which is not always as they are printed. It is not the standard.")
        ),
    ]
    formulas = sorted(code.formulas(), key=lambda each: (not each.clause, in_order(each.clause)))
    section = None
    for clause in dict.fromkeys(each.clause for each in formulas):
        if section != (section := ".".join(clause.split()[0].split(".")[:2]) if clause else ""):
            blocks.append(f"## {say(_('Clause {n}', n=section) if clause else _('Geometry and statics'))}")
        blocks.append(formulas_page(code, [each for each in formulas if each.clause == clause]))
    tables = sorted(code.tables(), key=lambda each: in_order(each.number))
    return "\n\n".join([*blocks, f"## {say(_('Tables'))}", *(table_page(code, each) for each in tables)])
