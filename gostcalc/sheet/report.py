"""All the checks of one member."""

from dataclasses import dataclass

from gostcalc.sheet.check import Outcome
from gostcalc.sheet.text import Words


@dataclass(frozen=True)
class Report:
    title: Words
    code: Words  # the name of the standard
    outcomes: list[Outcome]
    remark: Words = ""  # what a reader of the summary must know of this kind of calculation
    units: Words = ""  # of the numbers in formulas, if they are not N, mm and MPa

    def __getitem__(self, name: str) -> Outcome:
        return ({o.name: o for o in self.outcomes} | {o.check.name: o for o in self.outcomes})[name]

    @property
    def made(self) -> list[Outcome]:
        return [outcome for outcome in self.outcomes if outcome.ok is not None]

    @property
    def idle(self) -> bool:
        """Whether nothing fails only because nothing was calculated. Detailing rules alone prove no strength."""
        calculated = [outcome for outcome in self.outcomes if not outcome.check.rules]
        wanted = calculated if any(outcome.abandoned for outcome in calculated) else self.outcomes
        return all(outcome.ok is None for outcome in wanted) and all(outcome.ok for outcome in self.made)

    @property
    def ok(self) -> bool:
        """Whether some check was made, and every check that was made holds."""
        return not self.idle and all(outcome.ok for outcome in self.made)

    @property
    def governing(self) -> Outcome | None:
        """The check with the highest utilisation. Detailing rules count only when broken."""
        candidates = [outcome for outcome in self.made if not (outcome.check.rules and outcome.ok)]
        return max(candidates, key=lambda each: (not each.ok, each.utilisation or 0), default=None)
