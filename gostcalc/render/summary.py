"""The summary of a report, as words and amounts that Markdown and the terminal both print."""

from gostcalc.render.forms import outcome_of
from gostcalc.render.numbers import utilisation
from gostcalc.sheet import Amount, Outcome, Report, Words, _
from gostcalc.sheet.steps import Failed

HEADER = (_("Check"), _("Clause"), _("Demand"), _("Capacity"), _("Utilisation"), _("Verdict"))


def line(outcome: Outcome) -> list[object]:
    """The cells of a check that was made. Rules that all hold have no one demand to show."""
    worst, check = outcome.worst, outcome.check
    verdict = _("holds") if outcome.ok else _("FAILS")
    if worst is None or (check.rules and outcome.ok):
        return [check.title, check.clause, "—", "—", "—", verdict]
    digits = outcome_of(worst.working, worst.unit)[1]
    sides: list[object] = [Amount(side, worst.unit.name, digits) for side in (worst.demand, worst.capacity)]
    if ">" in worst.working.relations[0]:  # a least value is shown as the limit of what is provided
        sides = [sides[1], f"≥\N{NO-BREAK SPACE}{sides[0]}"]
    return [check.title, worst.clause or check.clause, *sides, utilisation(worst.utilisation, worst.holds), verdict]


def conclusion(report: Report) -> Words:
    if report.idle:
        return _("There is no verdict: the data allow no calculation.")
    if not report.ok:
        return _("THE MEMBER DOES NOT PASS.")
    return _("Every check that was made holds.")


def governing(report: Report) -> Words:
    found = report.governing
    return _("Governing check: {title}", title=found.check.title) if found else ""


def failures(report: Report) -> list[Words]:
    """Why checks fail, where the numbers of the table do not say it all."""
    found: list[Words] = []
    for outcome in report.outcomes:
        for step in outcome.failures:
            named = step.caption if isinstance(step, Failed) or len(outcome.comparisons) > 1 else ""
            if said := [words for words in (named, step.reason) if words]:
                why = _("{what}: {why}", what=said[0], why=said[1]) if len(said) > 1 else said[0]
                found.append(_("{what} — {why}", what=outcome.check.title, why=why))
    return found


def not_made(report: Report) -> list[Words]:
    """The checks that were not made. Rules are only counted, since their own table lists them."""
    found: list[Words] = []
    for outcome in report.outcomes:
        title, steps = outcome.check.title, outcome.not_made
        if outcome.check.rules and not outcome.abandoned and len(steps) > 1:
            found.append(_("{what}: rules that lack data: {n}", what=title, n=len(steps)))
        else:
            found += [_("{what}: {why}", what=step.caption or title, why=step.reason) for step in steps]
    return [words for k, words in enumerate(found) if words not in found[:k]]
