"""A report in Markdown with LaTeX: what Jupyter shows and what pandoc turns into a document."""

from collections.abc import Iterator
from itertools import groupby

from gostcalc.render import steps as render
from gostcalc.render import summary
from gostcalc.render.reference import in_order
from gostcalc.render.rules import Rule, rules_table
from gostcalc.render.words import cited, inline, reference, say, sentence, table, values_latex
from gostcalc.sheet import Outcome, Report, Text, _
from gostcalc.sheet.steps import (
    Compared,
    Computed,
    Decided,
    Drawn,
    Failed,
    Given,
    LookedUp,
    Met,
    Noted,
    NotMade,
    Step,
    Tabulated,
    Value,
)  # fmt: skip


def document(report: Report) -> str:
    return "\n\n".join([opening(report), *map(section, report.outcomes)])


def opening(report: Report) -> str:
    """The title, and the summary."""
    units = report.units or _("N, mm and MPa")
    blocks = [
        f"# {say(report.title).strip()}",
        say(
            _("Calculation to {code}. Numbers in formulas are in {units} unless stated.", code=report.code, units=units)
        ),
        f"## {say(_('Summary'))}",
    ]
    if report.made:
        rows = [[say(cell) for cell in summary.line(outcome)] for outcome in report.made]
        for outcome, row in zip(report.made, rows, strict=True):
            bold = range(len(row)) if outcome is report.governing else () if outcome.ok else (-1,)
            for k in bold:
                row[k] = f"**{row[k].strip()}**" if row[k].strip() else ""
        blocks.append(table([say(each) for each in summary.HEADER], rows))
    governs = sentence(say(words)) if (words := summary.governing(report)) else ""
    blocks.append(f"> **{say(summary.conclusion(report))}** {governs}")
    for label, items in ((_("Failures"), summary.failures(report)), (_("Not checked"), summary.not_made(report))):
        if items:
            blocks += [f"{say(label)}:", "\n".join(f"- {sentence(say(item))}" for item in items)]
    return "\n\n".join([*blocks, say(report.remark)]).strip()


def section(outcome: Outcome) -> str:
    """One check: its heading and its steps."""
    return f"## {cited(outcome.check.title, reference(outcome.check.clause))}\n\n{workings(outcome)}"


def workings(outcome: Outcome) -> str:
    return "\n\n".join([*_recalled(outcome), *_blocks(outcome)])


def _recalled(outcome: Outcome) -> list[str]:
    """The values that this check takes from earlier ones."""
    own = {id(step.value) for step in outcome.steps if isinstance(step, Given | LookedUp | Computed)}
    workings = [step.working for step in outcome.steps if isinstance(step, Computed | Decided | Compared)]
    taken = (v for each in workings for v in each.inputs.values() if id(v) not in own)
    used: dict[object, Value] = {(v.symbol.key, v.number): v for v in taken}
    if not used or outcome.check.rules:
        return []
    names = [value.symbol.name for value in used.values()]
    ordered = sorted(used.values(), key=lambda value: (names.index(value.symbol.name), in_order(value.symbol.index)))
    return [say(_("Found earlier: {values}.", values=Text("; ".join(map(inline, values_latex(ordered))))))]


def _blocks(outcome: Outcome) -> Iterator[str]:
    rules = outcome.check.rules

    def kind(step: Step) -> str:
        if isinstance(step, Given) or (isinstance(step, LookedUp) and not step.interpolation):
            return "stated"
        return "rule" if rules and isinstance(step, Rule) and step.caption else "other"

    shown = [step for step in outcome.steps if not (rules and kind(step) == "stated")]
    readings: set[str] = set()
    for name, group in groupby(shown, kind):
        run = list(group)
        if name == "stated":
            yield render.stated([step for step in run if isinstance(step, Given | LookedUp)])
        elif name == "rule":
            yield rules_table([step for step in run if isinstance(step, Rule)], outcome.steps)
        previous = None
        for step, *alike in (list(same) for _key, same in groupby(run, _arithmetic)):
            if name == "other":
                yield from _step(step, previous, [each for each in alike if isinstance(each, Computed)])
            previous = step
            words = step.working.formula.reading if isinstance(step, Computed | Decided | Compared) else ""
            if words and (note := render.reading(words)) not in readings:
                readings.add(note)
                yield note


def _arithmetic(step: Step) -> object:
    """What the steps of like rows have in common: one formula on the same numbers. Any other step is its own."""
    if not (isinstance(step, Computed) and step.value.symbol.index):
        return object()
    numbers = [value.number for value in step.working.inputs.values()]
    return id(step.working.formula), step.value.symbol.name, step.caption, numbers, step.value.number


def _heading(step: Step | None) -> object:
    if isinstance(step, Computed):
        return step.caption, step.working.formula.clause, step.working.formula.number
    return None


def _step(step: Step, previous: Step | None, alike: list[Computed]) -> list[str]:
    match step:
        case LookedUp(interpolation=working) if working:
            return [render.interpolated(step, working)]
        case Computed():
            return render.computed(step, _heading(step) != _heading(previous), alike)
        case Decided():
            return render.decided(step)
        case Compared():
            return render.compared(step)
        case Met(reason, caption, clause) | Failed(reason, caption, clause) | NotMade(reason, caption, clause):
            verdict = {Met: _("The condition holds"), Failed: _("THE CHECK FAILS"), NotMade: _("Not checked")}
            what = f"{cited(caption, reference(clause))}. " if caption else ""
            return [f"> {what}**{say(verdict[type(step)])}**: {sentence(say(reason))}"]
        case Noted(words, heading):
            return [f"### {say(words)}" if heading else sentence(say(words))]
        case Tabulated():
            return render.tabulated(step)
        case Drawn():
            return render.drawn(step)
    return []
