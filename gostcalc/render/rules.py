"""Detailing rules as one table of what is required against what is provided."""

from collections.abc import Sequence

from gostcalc.render.forms import SIGNS, Forms, forms, outcome_of
from gostcalc.render.steps import equal
from gostcalc.render.words import inline, say, table
from gostcalc.sheet import _
from gostcalc.sheet.steps import Compared, Failed, LookedUp, Met, NotMade, Step

Rule = Compared | Met | Failed | NotMade


def verdict(ok: bool | None) -> str:
    return say(_("not checked")) if ok is None else say(_("holds")) if ok else f"**{say(_('FAILS'))}**"


def _row(rule: Rule, steps: Sequence[Step]) -> list[str]:
    if not isinstance(rule, Compared):
        ok = None if isinstance(rule, NotMade) else isinstance(rule, Met)
        return [say(rule.caption), say(rule.clause), "", say(rule.reason), verdict(ok)]
    working = rule.working
    shown = outcome_of(working, rule.unit)[1]
    provided, required = (forms(working, k, rule.unit, shown) for k in (0, 1))
    used = [id(value) for value in working.inputs.values()]
    tables = dict.fromkeys(s.table.number for s in steps if isinstance(s, LookedUp) and id(s.value) in used)
    return [
        say(rule.caption),
        say([rule.clause, *(_("Table {n}", n=number) for number in tables)]),
        inline(f"{SIGNS[working.relations[0]]} {_worked(required)}"),
        inline(_worked(provided)),
        verdict(rule.holds),
    ]


def _worked(side: Forms) -> str:
    return side.practical if side.substituted == side.number else equal(side.substituted, side.result)


def rules_table(rules: Sequence[Rule], steps: Sequence[Step]) -> str:
    """The left side of a rule's comparison is what is provided, and the right what is required."""
    header = [_("Rule"), _("Clause"), _("Required"), _("Provided"), _("Verdict")]
    return table([say(each) for each in header], [_row(rule, steps) for rule in rules])
