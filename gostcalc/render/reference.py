"""Formulas and tables on their own, as a handbook shows them."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence

from gostcalc.codes.code import Code
from gostcalc.codes.usage import Use, usage
from gostcalc.render.forms import equation
from gostcalc.render.legends import Legend, legend
from gostcalc.render.lines import display
from gostcalc.render.steps import reading
from gostcalc.render.words import cited, is_table, reference, say, table
from gostcalc.sheet import Formula, Symbol, Table, Text, Words, _
from gostcalc.sheet.units import base_unit, unit

FEW = 4  # checks or templates that are worth naming


def in_order(number: str) -> list[tuple[int, str]]:
    """7.9 comes before 7.10, and the annexes after the sections."""
    return [(int(part), "") if part.isdigit() else (10**6, part) for part in re.findall(r"\d+|[^\W\d]+", number)]


def _used(code: Code, things: Sequence[Formula | Table]) -> list[str]:
    """The checks by their titles. Of many, only those that stand in the same section of the code."""

    def titles(uses: Sequence[Use]) -> list[Words]:
        return list({str(use.check.title): _("“{words}”", words=use.check.title) for use in uses}.values())

    uses = [use for thing in things for use in usage(code).get(thing, ())]
    checks, templates = titles(uses), list(dict.fromkeys(use.template for use in uses))
    if not uses:
        return []
    if len(checks) <= FEW and len(templates) <= FEW:
        return [say(_("Used in {checks} (templates: {templates}).", checks=checks, templates=templates))]
    if len(checks) <= FEW:
        return [say(_("Used in {checks}.", checks=checks))]
    for depth in (2, 1):
        places = [in_order(thing.clause)[:depth] for thing in things if thing.clause]
        if near := titles([use for use in uses if in_order(use.check.clause)[:depth] in places]):
            return [say(_("Used in {checks}, among others.", checks=near[: FEW - 1]))]
    return [say(_("Used in many checks."))]


def _units(formula: Formula) -> str:
    own = [each for each in map(unit, formula.units) if each != base_unit(each.dimension)]
    return say(_("The formula takes its values in {units}.", units=own)) if own else ""


def _formula(formula: Formula, with_units: bool) -> Iterator[str]:
    meaning = _("Condition") if formula.parts[1] else formula.symbol_of(formula.symbol).meaning
    yield f"{cited(formula.caption or meaning, reference(formula.clause, formula.number))}:"
    yield display(equation(formula))
    if with_units and _units(formula):
        yield _units(formula)
    if formula.empirical:
        yield say(_("It is empirical: its constants carry units."))
    if formula.reading:
        yield reading(formula.reading)


def symbols_table(symbols: Mapping[str, Symbol]) -> str:
    rows = [[say(s), f"`{name}`", say(s.meaning), say(unit(s.unit)) or "—"] for name, s in symbols.items()]
    return table([say(each) for each in (_("Symbol"), _("Name"), _("Meaning"), _("Unit"))], rows)


def formulas_page(code: Code, formulas: Sequence[Formula]) -> str:
    """The equations, then their symbols, then the checks that use them."""
    shared = _units(formulas[0]) if len(formulas) > 1 and len(set(map(_units, formulas))) == 1 else ""
    equations = [block for each in formulas for block in _formula(each, not shared)] + [shared] * bool(shared)
    named = [(each, name) for each in formulas for name in (*([] if each.parts[1] else [each.symbol]), *each.arguments)]
    symbols = symbols_table({name: each.symbol_of(name) for each, name in named})
    return "\n\n".join([*equations, symbols, *_used(code, formulas)])


def _body(code: Code, printed: Table) -> str:
    key = legend(printed)

    def heading(text: str) -> str:
        symbol = None if text in key.labels else code.glossary.get(text)
        if symbol and symbol.unit and printed.unit is None:
            return say(_("{symbol}, {unit}", symbol=symbol, unit=unit(symbol.unit)))
        return say(symbol or key.words(text))

    def cell(text: str) -> str:
        """An item's number is a label, but the same digits in a cell are only a number."""
        return say((Legend() if text in labels else key).words(text))

    (corner, *columns), *lines = zip(*printed.grid, strict=True) if key.turned else printed.grid
    labels = {*columns, *(line[0] for line in lines)}
    header = [say(Text(key.corner)) if key.corner else heading(corner), *map(heading, columns)]
    return table(header, [[heading(row), *map(cell, cells)] for row, *cells in lines])


def table_page(code: Code, printed: Table) -> str:
    """The title with the clause and the unit, the table, and its notes."""
    key = legend(printed)
    places = [] if is_table(printed.clause) else reference(printed.clause)
    places += [_("values in {unit}", unit=unit(printed.unit))] if printed.unit else []
    places += [_("multiply the values by {scale}", scale=_power(printed.scale))] if printed.scale != 1 else []
    caption = f"**{say(_('Table {number}.', number=printed.number))}** {cited(Text(key.title), places)}"
    notes = [
        say(f"{k}) ") + say(Text(note)) if key.notes[1:] else say(Text(note)) for k, note in enumerate(key.notes, 1)
    ]
    return "\n\n".join([f"{caption}:", _body(code, printed), *(["; ".join(notes) + "."] if notes else [])])


def _power(scale: float) -> Text:
    return Text(f"$10^{{{round(math.log10(scale))}}}$")


def tables_page(code: Code, tables: Sequence[Table]) -> str:
    """The parts of one table stand together, and under them the checks that use them."""
    blocks = []
    for number in sorted({each.number for each in tables}, key=in_order):
        parts = [each for each in tables if each.number == number]
        blocks += [*(table_page(code, each) for each in parts), *_used(code, parts)]
    return "\n\n".join(blocks)


def _heading(section: str) -> Words:
    if is_table(section):
        return _("Table {number}.", number=section)
    return _("Clause {n}", n=section) if section else _("Geometry and statics")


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
            blocks.append(f"## {say(_heading(section)).removesuffix('.')}")
        blocks.append(formulas_page(code, [each for each in formulas if each.clause == clause]))
    warning = _("Only the rows that the kit uses are given, and most of the notes are left out.")
    return "\n\n".join([*blocks, f"## {say(_('Tables'))}", say(warning), tables_page(code, code.tables())])
