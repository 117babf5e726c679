"""A check, and what comes of running it."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from gostcalc.sheet.formula import caption_of
from gostcalc.sheet.sheet import Derived, Sheet, Stop
from gostcalc.sheet.steps import Compared, Failed, Met, NotMade, Step
from gostcalc.sheet.symbols import Glossary
from gostcalc.sheet.text import Words


@dataclass(frozen=True, eq=False)
class Check:
    """Made by `@check`. One that requires nothing is a section of workings, with no line in the summary."""

    function: Callable[[Sheet, Any], object]
    name: str
    clause: str = ""
    rules: bool = False
    when: Callable[[Any], object] | None = None

    @property
    def title(self) -> Words:
        return caption_of(self.function) or self.name

    def applies(self, member: object) -> bool:
        return self.when is None or bool(self.when(member))

    def run(self, member: object, glossary: Glossary, derived: Derived | None = None) -> "Outcome":
        sheet = Sheet(glossary, derived)
        with suppress(Stop):
            self.function(sheet, member)
        return Outcome(self, sheet.steps, sheet.method)


def check(
    name: str = "", *, clause: str = "", rules: bool = False, when: Callable[[Any], object] | None = None
) -> Callable[[Callable[[Sheet, Any], object]], Check]:
    """Make a check of a function `(sheet, member)`. Its docstring is its title.

    rules: its requirements are detailing rules: they print as one table, and govern only when broken.
    when: a test of the member (never of its forces); where it is false the check does not appear at all.
    """
    if callable(name):
        return check()(name)  # type: ignore[return-value]  # written without brackets
    return lambda function: Check(function, name or function.__name__, clause, rules, when)


@dataclass(frozen=True, eq=False)
class Outcome:
    """The steps of one check on one member."""

    check: Check
    steps: list[Step]
    method: str = ""  # the name of the check to which it handed over, if it did

    @property
    def name(self) -> str:
        return self.method or self.check.name

    @property
    def comparisons(self) -> list[Compared]:
        return [step for step in self.steps if isinstance(step, Compared)]

    @property
    def failures(self) -> list[Compared | Failed]:
        return [s for s in self.steps if isinstance(s, Failed) or (isinstance(s, Compared) and not s.holds)]

    @property
    def not_made(self) -> list[NotMade]:
        return [step for step in self.steps if isinstance(step, NotMade)]

    @property
    def abandoned(self) -> bool:
        """Whether the check gave up before its end, so that what it had required by then proves nothing."""
        return any(not step.caption for step in self.not_made)

    @property
    def ok(self) -> bool | None:
        """True if it holds, False if it fails, None if it was not made or has nothing to check."""
        if self.failures:
            return False
        made = any(isinstance(step, Compared | Met) for step in self.steps)
        return True if made and not self.abandoned else None

    @property
    def worst(self) -> Compared | None:
        """The comparison that speaks for the check. A failure without numbers has none."""
        candidates = [step for step in self.comparisons if step.holds == self.ok]
        return max(candidates, key=lambda step: step.utilisation, default=None)

    @property
    def utilisation(self) -> float | None:
        """Demand over capacity: infinite for a failure without numbers, None where nothing was compared."""
        if self.worst:
            return self.worst.utilisation
        return float("inf") if self.ok is False else None
