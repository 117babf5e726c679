"""One member under each code, as Markdown, plain text and JSON."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from gostcalc.render import data, summary, terminal
from gostcalc.render.numbers import utilisation
from gostcalc.render.words import say, sentence, table
from gostcalc.sheet import Outcome, Report, Words, _
from gostcalc.workflows.compare import Column, lacks_method


def _name(column: Column) -> str:
    """The designation of the code, without what its title adds after a comma."""
    return str(column.code.title).split(", ")[0]


def _checks(report: Report | None) -> dict[str, Outcome]:
    outcomes = report.outcomes if report else []
    return {each.check.name: each for each in outcomes if each.ok is not None or each.abandoned}


def _cell(outcome: Outcome | None) -> Words:
    if outcome is None or outcome.ok is None:
        return _("not checked") if outcome else "—"
    if lacks_method(outcome):
        return _("no method")
    if outcome.worst is None or outcome.check.rules:
        return _("holds") if outcome.ok else _("FAILS")
    used = utilisation(outcome.worst.utilisation, outcome.ok)
    return used if outcome.ok else _("{what}, {why}", what=used, why=_("FAILS"))


def _verdict(column: Column) -> Words:
    return _("no verdict") if column.ok is None else _("holds") if column.ok else _("FAILS")


def _rows(columns: Sequence[Column]) -> list[list[object]]:
    checks = [_checks(column.report) for column in columns]
    made = dict.fromkeys(name for each in checks for name, outcome in each.items() if outcome.ok is not None)
    rows: list[list[object]] = [[_("Check"), *map(_name, columns)]]
    if columns[0].grade:
        rows.append([_("Concrete"), *(column.grade or "—" for column in columns)])
    if columns[0].steel:
        rows.append([_("Class of steel"), *(", ".join(n or "—" for n in column.steel.values()) for column in columns)])
    for name in made:
        title = next(each[name].check.title for each in checks if name in each)
        rows.append([title, *(_cell(each.get(name)) for each in checks)])
    return [*rows, [_("Verdict"), *map(_verdict, columns)]]


def _mapping(columns: Sequence[Column]) -> list[Words]:
    member = columns[0].member
    assert member
    if len(compared := [column for column in columns if column.grade]) < 2:
        return []
    notes: list[Words] = [
        _("Under another code the concrete takes the strongest grade that is no stronger than its own.")
    ]
    for marks in filter(None, (column.code.classes for column in compared)):
        pairs = [f"{mark} = {name}" for mark, name in marks.items()]
        notes.append(_("Marks stand for classes as follows (recalled, not verified): {pairs}.", pairs=pairs))
    notes.append(_("Steel keeps its class, with each code's own name and resistance."))
    if not hasattr(member, "vehicles"):
        notes.append(_("The forces are the same under each code; their load factors are not changed."))
    elif not member.vehicles:
        notes.append(_("Each code applies its own traffic loads, and its own factors where the file gives none."))
    else:
        notes.append(_("The vehicles of the file, with their factors, are the same under each code."))
    return notes


def _remarks(column: Column) -> list[Words]:
    if not column.report:
        return column.refusals
    dropped = [_("Keys that this code lacks are left out: {keys}", keys=column.dropped)] if column.dropped else []
    checks = replace(column.report, outcomes=[each for each in column.report.outcomes if each.check.name != "inputs"])
    skipped = [_("{what} — {why}", what=_("Not checked"), why=why) for why in summary.not_made(checks)]
    failed = [
        _("{what} — {why}", what=_("No method") if lacks_method(outcome) else _("Fails"), why=why)
        for outcome in column.report.outcomes
        for why in summary.failures(replace(column.report, outcomes=[outcome]))
    ]
    return [*column.assumed, *dropped, *failed, *skipped]


def _title(columns: Sequence[Column]) -> Words:
    assert columns[0].report
    return _("{title}: utilisation under each code", title=columns[0].report.title)


def text(columns: Sequence[Column]) -> str:
    blocks = [str(_title(columns)), terminal.columns(_rows(columns)), "\n".join(map(str, _mapping(columns)))]
    for column in filter(_remarks, columns):
        blocks.append("\n".join([f"{_name(column)}:", *(f"- {remark}" for remark in _remarks(column))]))
    return "\n\n".join(filter(None, blocks))


def markdown(columns: Sequence[Column]) -> str:
    header, *rows = ([say(cell) for cell in row] for row in _rows(columns))
    rows[-1] = [f"**{cell}**" for cell in rows[-1]]
    blocks = [f"### {say(_title(columns))}", table(header, rows), " ".join(map(say, _mapping(columns)))]
    for column in filter(_remarks, columns):
        blocks += [f"{say(_name(column))}:", "\n".join(f"- {sentence(say(remark))}" for remark in _remarks(column))]
    return "\n\n".join(filter(None, blocks))


def as_data(columns: Sequence[Column]) -> dict[str, Any]:
    def of(column: Column) -> dict[str, Any]:
        made = data.report_data(column.report) if column.report else {"checks": [], "not_checked": []}
        return {
            "code": column.code.name,
            "concrete": column.grade,
            "steel": column.steel,
            "ok": column.ok,
            "assumed": list(map(str, column.assumed)),
            "no_method": [name for name, outcome in _checks(column.report).items() if lacks_method(outcome)],
            "checks": made["checks"],
            "not_checked": made["not_checked"],
            "keys_left_out": column.dropped,
            "refused": list(map(str, column.refusals)),
        }

    return {"codes": [of(column) for column in columns]}
