"""The results of a force table in words: for the terminal, for Jupyter and for a document."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import PurePath

from gostcalc import codes
from gostcalc.render import markdown
from gostcalc.render.envelope import envelope
from gostcalc.render.numbers import utilisation
from gostcalc.render.steps import drawn
from gostcalc.render.terminal import columns
from gostcalc.render.words import say, sentence, table
from gostcalc.sheet import Words, _
from gostcalc.workflows.batch.project import force_keys, force_of
from gostcalc.workflows.batch.reading import is_blank
from gostcalc.workflows.batch.results import Governing, MemberResult, Results

_HEADER = (
    _("Check"), _("Column of results"), _("Utilisation"), _("Governing row"), _("Rows checked"), _("Rows failing"),
    _("Verdict"),
)  # fmt: skip
Lists = list[tuple[Words, Sequence[Words]]]


def _title(results: Results) -> Words:
    return _("Checks for the force table {name}", name=PurePath(results.grid.name).name)


def _name(results: Results, member: MemberResult) -> str:
    title = results.project.members[member.name].title
    return f"{member.name} — {title}" if title and title != member.name else member.name


def _code(member: MemberResult) -> Words:
    return codes.codes()[member.cases[0].member.code].title


def _has_a_row(found: Governing) -> bool:
    """Rules that hold in every row have no worst one."""
    return bool(found.failed) or not found.check.rules


def _line(results: Results, found: Governing) -> list[object]:
    shown = _has_a_row(found) and not math.isnan(found.utilisation)
    used = utilisation(found.utilisation, not found.failed) if shown else "—"
    row = results.label(found.row) if _has_a_row(found) else "—"
    verdict = _("FAILS") if found.failed else _("holds")
    return [found.check.title, found.check.name, used, row, found.checked, found.failed, verdict]


def _conclusion(results: Results) -> list[Words]:
    total, said = len(results.failed), list[Words]()
    if results.failed.any():
        said.append(_("ROWS THAT FAIL: {n} of {total}.", n=int(results.failed.sum()), total=total))
    if results.unchecked.any():
        count, first = int(results.unchecked.sum()), results.label(int(results.unchecked.argmax()))
        said.append(_("ROWS WITH NO CHECK MADE: {n} of {total}; the first is {row}.", n=count, total=total, row=first))
    return said or [_("Every check that was made holds, in every row. Rows: {total}.", total=total)]


def _gaps(results: Results, member: MemberResult) -> Iterator[Words]:
    for gap in member.gaps.values():
        what = _("{what}: {why}", what=gap.step.caption or (gap.check.title if gap.check else ""), why=gap.step.reason)
        some = _("{what} (rows: {n}; the first is {row})", what=what, n=gap.count, row=results.label(gap.first))
        yield what if gap.count == len(member.rows) else some


def _handed_over(results: Results, member: MemberResult) -> Iterator[Words]:
    for name, found in results.checks.items():
        for method, handed in found.methods.items():
            if len(rows := member.rows[handed[member.rows]]):
                what = _("{what}: also in the column {name}", what=results.titles[name], name=method)
                yield _("{what} (rows: {n}; the first is {row})", what=what, n=len(rows), row=results.label(rows[0]))


def _notes(results: Results, member: MemberResult) -> Lists:
    return [
        (_("Checked by the deformation model"), list(_handed_over(results, member))),
        (_("Not checked"), list(_gaps(results, member))),
    ]


def _as_read(results: Results) -> Iterator[Words]:
    grid, found = results.grid, results.columns
    for column in found.forces:
        key = str(column.key) if column.key.group else column.key.name
        said = _('"{name}" is {key}, in {unit}', name=grid.column(column.position), key=key, unit=column.unit)
        if column.per_width:
            said = _("{what}, times the width of the strip", what=said)
        yield _("{what}, with its sign changed", what=said) if column.reversed else said
    if "group" in found.labels:
        yield _('"{name}" gives the limit-state group of each row', name=grid.column(found.labels["group"]))
    if "member" in found.labels:
        yield _('"{name}" gives the member of each row', name=grid.column(found.labels["member"]))
    if any(force_of(member, key) for member in results.project.members.values() for key in force_keys(member)):
        yield _("The [forces] of the member file are not used: each row has only its own")


def _closing(results: Results) -> Lists:
    left: list[Words] = [_('Column "{name}" is ignored', name=results.grid.column(k)) for k in results.columns.ignored]
    if absent := [name for name in results.project.members if name not in results.members]:
        left.append(_("Members that no row names: {names}", names=absent))
    return [(_("How the table was read"), list(_as_read(results))), (_("Left out"), left)]


def _remark(member: MemberResult) -> Words:
    return codes.template_of(member.cases[0].member).remark


def summary_text(results: Results) -> str:
    def listed(lists: Lists) -> list[str]:
        return ["\n".join([f"{label}:", *(f"- {item}" for item in items)]) for label, items in lists if items]

    blocks = [str(_title(results)), *listed(_closing(results))]
    for member in results.members.values():
        blocks.append(f"{_name(results, member)}\n{_code(member)}")
        blocks.append(columns([_HEADER, *(_line(results, each) for each in member.governing)]))
        blocks += [*listed(_notes(results, member)), str(_remark(member))]
    return "\n\n".join(filter(None, [*blocks, " ".join(map(str, _conclusion(results)))]))


def summary(results: Results) -> str:
    """In Markdown, with an envelope for each member."""

    def listed(lists: Lists) -> list[str]:
        return [
            f"{say(label)}:\n\n" + "\n".join(f"- {sentence(say(item))}" for item in items)
            for label, items in lists
            if items
        ]

    conclusion = f"> **{' '.join(map(say, _conclusion(results)))}**"
    blocks = [f"# {say(_title(results))}", conclusion, *listed(_closing(results))]
    for member in results.members.values():
        lines = [[say(cell) for cell in _line(results, each)] for each in member.governing]
        marked = [
            [f"**{cell}**" for cell in line] if each.failed else line
            for line, each in zip(lines, member.governing, strict=True)
        ]
        blocks += [f"## {say(_name(results, member))}", sentence(say(_code(member)))]
        blocks += [table([say(each) for each in _HEADER], marked)] if marked else []
        blocks += [*listed(_notes(results, member)), say(_remark(member))]
        blocks += drawn(figure) if (figure := envelope(results, member.rows)) else []
    return "\n\n".join(filter(None, blocks))


def sheets(results: Results) -> Iterator[str]:
    """The whole hand calculation of each row that governs a check, in Markdown."""
    for member in results.members.values():
        governs: dict[int, list[Words]] = {}
        for found in filter(_has_a_row, member.governing):
            governs.setdefault(found.row, []).append(found.check.title)
        for row, titles in governs.items():
            report = member.sheet(row)
            title = _("{file}, row {n}", file=member.name, n=results.label(row))
            nested = re.sub("^#", "##", markdown.document(replace(report, title=title)), flags=re.M)
            heading, rest = nested.split("\n\n", 1)
            cells = {k: column.iloc[row] for k, column in results.grid.cells.items() if not is_blank(column.iloc[row])}
            as_given = [_("{key}: {value}", key=results.grid.column(k), value=str(cells[k])) for k in cells]
            source = _("The row reads — {cells}", cells="; ".join(map(str, as_given)))
            why = _("It governs — {checks}", checks="; ".join(map(str, titles)))
            yield "\n\n".join([heading, sentence(say(source)), sentence(say(why)), rest])
