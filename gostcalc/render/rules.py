"""Detailing rules as one table of what is required against what is provided."""

from collections.abc import Sequence

from gostcalc.render.forms import SIGNS, forms, outcome_of
from gostcalc.render.words import inline, say, table
from gostcalc.sheet import Text, _
from gostcalc.sheet.steps import Compared, Failed, LookedUp, Met, NotMade, Step

Rule = Compared | Met | Failed | NotMade
HEADER = (_("Rule"), _("Clause"), _("Required"), _("Provided"), _("Verdict"))


def verdict(ok: bool | None) -> str:
    return say(_("not checked")) if ok is None else say(_("holds")) if ok else f"**{say(_('FAILS'))}**"


def _side(rule: Compared, position: int, sign: str = "") -> str:
    """The arithmetic, if there is any, and the result."""
    side = forms(rule.working, position, rule.unit, outcome_of(rule.working, rule.unit)[1])
    if side.substituted == side.number:
        return inline(f"{sign} {side.practical}")
    return inline(f"{sign} {side.substituted} = {side.result}")


def _named(rule: Rule) -> tuple[object, object]:
    """The group and the name of a rule. A caption with the fields `group` and `what` belongs under a subheading."""
    fields = rule.caption.fields if isinstance(rule.caption, Text) else {}
    return (fields["group"], fields["what"]) if "group" in fields else ("", rule.caption)


def _row(rule: Rule, steps: Sequence[Step]) -> list[str]:
    if not isinstance(rule, Compared):
        return [say(_named(rule)[1]), say(rule.clause), "—", say(rule.reason), verdict(isinstance(rule, Met))]
    used = [id(value) for value in rule.working.inputs.values()]
    tables = dict.fromkeys(s.table.number for s in steps if isinstance(s, LookedUp) and id(s.value) in used)
    return [
        say(_named(rule)[1]),
        say([rule.clause, *(_("Table {n}", n=number) for number in tables)]),
        _side(rule, 1, SIGNS[rule.working.relations[0]]),
        _side(rule, 0),
        verdict(rule.holds),
    ]


def rules_table(rules: Sequence[Rule], steps: Sequence[Step]) -> str:
    """The left side of a rule's comparison is what is provided, and the right what is required.

    Rules that were not checked follow in a table of their own, with the reasons.
    """
    groups: dict[str, list[list[str]]] = {"": []}
    for rule in rules:
        if not isinstance(rule, NotMade):
            groups.setdefault(say(_named(rule)[0]), []).append(_row(rule, steps))
    made = [row for group, rows in groups.items() for row in ([[group], *rows] if group else rows)]
    left = [[say(rule.caption), say(rule.clause), say(rule.reason)] for rule in rules if isinstance(rule, NotMade)]
    tables = ((HEADER, made), ((_("Not checked"), _("Clause"), _("Reason")), left))
    return "\n\n".join(table([say(each) for each in header], rows) for header, rows in tables if rows)
