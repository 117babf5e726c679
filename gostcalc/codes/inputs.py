"""The opening of every calculation: the section to scale, and the inputs with their defaults."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from gostcalc.codes.code import Template
from gostcalc.drawing.section import draw_section, figure_size
from gostcalc.member import Member, Reinforced
from gostcalc.member.fields import Part, choices
from gostcalc.member.keys import Key, keys_of, leaves, rows_of
from gostcalc.sheet import Amount, Check, Sheet, Text, _, check

_HEADER = ("format", "template", "code", "title", "document")


def inputs_of(template: Template, practice: Mapping[str, str]) -> Check:
    @check("inputs")
    def inputs(sheet: Sheet, member: Member) -> None:
        """Inputs."""
        if isinstance(member, Reinforced):
            paint = partial(template.figure or draw_section, member=member)
            sheet.draw(_("Section; dimensions in mm"), paint, figure_size(member))
        lists: list[Key] = []
        lines = _lines(template, member, "", lists)
        sheet.tabulate("", [_("Input"), _("Key"), _("Value")], _in_units(lines, practice))
        for key in lists:
            _list(sheet, template, key, practice)
        unused = {key.path: None for key in leaves(member) if key.typed and key.value and not template.reads(key.path)}
        if unused:
            reason = _("no check of this template reads them")
            sheet.leave(_("Keys {keys}", keys=list(unused)), reason)

    return inputs


def _in_units(rows: Sequence[Sequence[object]], practice: Mapping[str, str]) -> list[list[object]]:
    def shown(cell: object) -> object:
        if isinstance(cell, list):
            return [shown(each) for each in cell]
        if type(cell) is str:
            return practice.get(cell, cell)
        return replace(cell, unit=practice.get(cell.unit, cell.unit)) if isinstance(cell, Amount) else cell

    return [[shown(cell) for cell in row] for row in rows]


def _is_shown(template: Template, key: Key) -> bool:
    return key.value not in (None, ()) and key.path.split(".")[0] not in _HEADER and template.reads(key.path)


def _lines(template: Template, part: Part, prefix: str, lists: list[Key]) -> list[list[object]]:
    """A line for each key under a heading for each table. Lists of rows are set aside in `lists`."""
    lines: list[list[object]] = []
    keys = sorted(keys_of(part, prefix), key=lambda key: key.path in ("member", "forces"))
    for key in keys:
        if not rows_of(key.value) and _is_shown(template, key):
            value = _shown(key, key.value)
            marked = value if key.typed else _("{value} (by default)", value=value)
            lines.append([key.description, key.path.removeprefix(prefix), marked])
    for key in keys:
        if isinstance(key.value, Part):
            inner = _lines(template, key.value, f"{key.path}.", lists)
            lines += [[key.description], *inner] if inner and len(inner[0]) > 1 else inner
        elif rows_of(key.value):
            lists.append(key)
    return lines


def _list(sheet: Sheet, template: Template, table: Key, practice: Mapping[str, str]) -> None:
    rows = [keys_of(row, f"{table.path}.") for row in table.value]
    columns = [column for column in zip(*rows, strict=True) if any(k.typed and _is_shown(template, k) for k in column)]
    cells = [[k.description for k in next(zip(*columns, strict=True), ())]]
    cells += [[_shown(key, key.value) for key in row] for row in zip(*columns, strict=True)]
    numbered = [[number or _("No."), *row] for number, row in enumerate(cells)]
    if len(columns) > max(7, len(rows)):  # too wide for the page: a column to a row
        numbered = [list(line) for line in zip(*numbered, strict=True)]
    if columns:
        sheet.tabulate(table.description, numbered[0], _in_units(numbered[1:], practice))


def _shown(key: Key, value: Any) -> object:
    if isinstance(value, Part):
        return [_("{key}: {value}", key=k.description, value=_shown(k, k.value)) for k in keys_of(value) if k.typed]
    if isinstance(value, tuple):
        return [_("({items})", items=_shown(key, v)) if isinstance(v, tuple) else _shown(key, v) for v in value]
    if isinstance(value, bool):
        return _("yes") if value else _("no")
    if isinstance(value, float) and key.measured:
        return Amount(value, key.measured.unit, digits=7)
    if isinstance(value, str) and value in choices(key.field.annotation):
        return Text(value)
    return "—" if value is None else value
