"""The value of one input at which a member just passes.

Bisection on the verdict, not a root of the utilisation: checks have steps and branches, and the answer must pass.
"""

import copy
import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from gostcalc import codes
from gostcalc.member import Member, Reinforced
from gostcalc.member.fields import Measured, Part, nearest, spelt
from gostcalc.member.keys import measure_of
from gostcalc.sheet import Amount, Check, InputError, Outcome, Report, _
from gostcalc.sheet.units import unit
from gostcalc.workflows.design.keys import entry, put

DIGITS = 5
STEP, STEPS = 1.15, 33  # without a range: up to a hundred times the given value, and down to a hundredth


@dataclass(frozen=True)
class Trial:
    value: float
    keys: dict[str, Any]
    member: Member
    report: Report
    passes: bool
    governing: Outcome | None


class Unknown:
    """One number of a member, such as `section.h` or `bars[2].count`, and the check that is to hold."""

    def __init__(self, keys: Mapping[str, Any], key: str, check: str | None = None) -> None:
        self.keys, self.key, self.check, self.member = keys, key, check, codes.describe(keys)
        self._steps: list[str | int] = []
        value: Any = self.member
        for name, number in re.findall(r"([^.\[\]]+)(?:\[(\d{1,6})\])?", key):
            if not isinstance(value, Part):
                raise InputError(key, _("this is not a number that the member file gives"))
            fields = type(value).model_fields
            if (name := spelt(name, fields)) not in fields:
                raise InputError(key, _("unknown key; the nearest known one is {key}", key=nearest(name, fields)))
            self.field, value = fields[name], getattr(value, name)
            self._steps.append(name)
            if number:
                value = value[int(number) - 1] if isinstance(value, tuple) and 0 < int(number) <= len(value) else None
                self._steps.append(int(number) - 1)
        if type(value) not in (int, float) or isinstance(self._steps[-1], int):
            raise InputError(key, _("this is not a number that the member file gives"))
        self.given, self.measured = value, measure_of(self.field) or Measured("")
        report = codes.run(self.member)
        made = [outcome.check.name for outcome in report.made]
        if check is not None and check not in made:
            raise InputError("check", _("must be one of: {choices}", choices=made))
        self._needed = [check] if check else made
        self._rules_only = all(outcome.check.rules for outcome in report.made)

    def amount(self, value: float) -> Amount:
        return Amount(value, self.measured.unit, DIGITS)

    def _rounded(self, value: float) -> float:
        size = unit(self.measured.unit).size
        return round(value) if isinstance(self.given, int) else float(f"{value / size:.{DIGITS}g}") * size

    def _keys(self, value: float) -> dict[str, Any]:
        keys = table = copy.deepcopy(dict(self.keys))
        for step in self._steps[:-1]:
            table = table[step] if isinstance(step, int) else table.setdefault(spelt(step, table), {})  # type: ignore[index]
        put(table, str(self._steps[-1]), self.measured.write(value))
        if isinstance(self.member, Reinforced) and self._steps in (["section", "h"], ["section", "D"]):
            self._keep_covers(keys, self.member, value - self.given)
        return keys

    @staticmethod
    def _keep_covers(keys: dict[str, Any], member: Reinforced, growth: float) -> None:
        """Steel in the upper half, or round a circle, moves with its face."""
        for name in ("bars", "tendons"):
            for typed, row in zip(entry(keys, name) or (), getattr(member, name), strict=True):
                if row.radius:
                    put(typed, "radius", Measured("mm").write(row.radius + growth / 2))
                elif row.y >= member.section.h / 2:
                    put(typed, "y", Measured("mm").write(row.y + growth / (2 if row.y == member.section.h / 2 else 1)))

    def _watches(self, check: Check) -> bool:
        """Unless one is named, every calculated check: a rule of detailing has no utilisation to bring to 1."""
        return check.name == self.check if self.check else self._rules_only or not check.rules

    def trial(self, value: float) -> Trial | None:
        """None where the value makes no member. A check that can no longer be made does not pass."""
        try:
            member = codes.describe(keys := self._keys(value))
            report = codes.run(member)
        except InputError:
            return None
        watched = Report("", "", [each for each in report.outcomes if self._watches(each.check)])
        lost = any(each.abandoned for each in watched.outcomes if each.check.name in self._needed)
        return Trial(value, keys, member, report, watched.ok and not lost, watched.governing)

    def _ways(self, between: Sequence[object] | None) -> list[list[float]]:
        """The values to try in turn: across the range, or outwards in both directions from the given one."""
        if between is None:
            if not self.given:
                raise InputError("between", _("is needed where the given value is zero"))
            return [[self.given * STEP ** (sign * k) for k in range(STEPS + 1)] for sign in (1, -1)]
        try:
            if isinstance(between, str) or len(between) != 2:
                raise ValueError(_("two values are needed, each with its unit"))
            low, high = map(self.measured.read, between)
        except ValueError as error:
            raise InputError("between", error.args[0]) from None
        return [[low + (high - low) * k / STEPS for k in range(STEPS + 1)]]

    def _walk(self, values: list[float]) -> Iterator[tuple[Trial, Trial] | None]:
        """For each step, the trials at its ends if their verdicts differ."""
        last, last_value = None, None
        for value in dict.fromkeys(map(self._rounded, values)):
            now = self.trial(value)
            if last and not now and last_value == last.value:  # the verdict may change short of the impossible
                now = self._close_in(last, value)[1]
            yield (last, now) if last and now and last.passes != now.passes else None
            last, last_value = now or last, value

    def _close_in(self, near: Trial, far_value: float, far: Trial | None = None) -> tuple[Trial, Trial | None]:
        """Neighbouring values: the last with the verdict of `near`, and the first without."""
        for _halving in range(100):
            if (middle := self._rounded((near.value + far_value) / 2)) in (near.value, far_value):
                break
            trial = self.trial(middle)
            if trial and trial.passes == near.passes:
                near = trial
            else:
                far, far_value = trial, middle
        return near, far

    def solve(self, between: Sequence[object] | None = None) -> tuple[Trial, Trial]:
        """The trial that just passes, and its neighbour that does not. The change nearest to the start is taken."""
        ways = self._ways(between)
        walks = [self._walk(values) for values in ways]
        for _step in range(STEPS + 1):
            for last, now in filter(None, (next(walk, None) for walk in walks)):
                good, bad = (last, now) if last.passes else (now, last)
                good, nearer = self._close_in(good, bad.value, bad)
                return good, nearer or bad
        ends = [self.amount(end(value for way in ways for value in way)) for end in (min, max)]
        raise InputError(self.key, _("the verdict does not change between {low} and {high}", low=ends[0], high=ends[1]))


def is_limit(trial: Trial) -> bool:
    """Whether a utilisation of 1 is what bounds the value, and not a step in a check or a whole number."""
    return bool(trial.governing and math.isclose(trial.governing.utilisation or 0, 1, abs_tol=2e-3))
