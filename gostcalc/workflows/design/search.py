"""The lightest choice that passes: candidates are tried from the lightest up, each on the real checks.

Three things are assumed, so that most need not be tried:
- bars that fail a calculated check in their best places and with the strongest stirrups fail with any;
- stirrups that fail at one spacing fail at a wider one;
- more bars of the same diameter mend neither a failure in shear nor a rule that does not count or place them.
"""

import heapq
import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import takewhile
from typing import Any, NamedTuple

from gostcalc import codes
from gostcalc.member import Member
from gostcalc.sheet import InputError, Outcome, Report
from gostcalc.sheet.sheet import Derived
from gostcalc.workflows.design.layouts import Hoops, Place
from gostcalc.workflows.design.space import Choice, Space

RUNNERS_UP = 3
HEAVIEST_RUNNER_UP = 1.3  # times the mass of the best
SHEAR = ("strut", "shear_stress", "shear", "inclined_crack_width")
# Materials, thicknesses, diameters, anchorage, and the spacing of the steel of the web.
RULES_BEYOND_NUMBER = ("6.", "9.1.", "9.2.", "9.5.", "9.8.5.", "9.8.7.", "9.8.8.", "9.8.14.")


@dataclass(frozen=True)
class Option:
    choice: Choice
    rows: list[Place]
    mass: float  # kg/m
    keys: dict[str, Any]
    member: Member
    report: Report


class _Node(NamedTuple):
    """Candidates with the same main bars, none of them lighter than `mass`."""

    mass: float
    diameter: float
    bars: float
    hoops: list[list[Hoops | None]]
    stage: int  # 0: every kind of stirrup; 1: one kind at every spacing; 2: one candidate


class Search:
    def __init__(self, space: Space) -> None:
        self.space = space
        self._glossary = codes.codes()[space.member.code].glossary
        self._made = {outcome.check.name for outcome in codes.run(space.member).made}
        self._last_failed = ""
        self._in_vain: dict[tuple[float, Hoops | None], float] = {}  # the fewest bars that more would not help
        self._hopeful: set[tuple[float, float]] = set()

    def _fails(self, outcome: Outcome) -> bool:
        """Nor may a choice escape a check that was made on the user's own bars."""
        return outcome.ok is False or (outcome.abandoned and outcome.check.name in self._made)

    def _member(self, choice: Choice, rows: list[Place]) -> Member | None:
        try:
            return codes.describe(self.space.keys_of(choice, rows)) if rows else None
        except InputError:
            return None

    def _failure(self, member: Member, *, rules: bool = True) -> Outcome | None:
        """The first check to fail, beginning with the one that failed last."""
        derived: Derived = {}
        for check in sorted(codes.checks_of(member), key=lambda check: check.name != self._last_failed):
            if (rules or not check.rules) and self._fails(outcome := check.run(member, self._glossary, derived)):
                self._last_failed = check.name
                return outcome
        return None

    def _is_in_vain(self, choice: Choice) -> bool:
        return choice.bars >= self._in_vain.get((choice.diameter, choice.hoops), math.inf)

    def _holds(self, choice: Choice) -> bool:
        if self._is_in_vain(choice) or not (member := self._member(choice, self.space.rows(choice))):
            return False
        if not (failure := self._failure(member)):
            return True
        beyond = any(f"{step.clause}.".startswith(RULES_BEYOND_NUMBER) for step in failure.failures)
        if (failure.check.rules and beyond) or failure.check.name in SHEAR:
            self._in_vain[choice.diameter, choice.hoops] = choice.bars
        return False

    def option(self, choice: Choice) -> Option | None:
        rows = self.space.rows(choice)
        if not (member := self._member(choice, rows)):
            return None
        return Option(
            choice, rows, self.space.mass(choice), self.space.keys_of(choice, rows), member, codes.run(member)
        )

    def _node(self, diameter: float, bars: float, hoops: list[list[Hoops | None]], stage: int) -> _Node:
        mass = min(self.space.mass(Choice(diameter, bars, kind[-1])) for kind in hoops)
        return _Node(mass, diameter, bars, hoops, stage)

    def _is_hopeful(self, diameter: float, bars: float) -> bool:
        best_places = self.space.layouts.of(diameter, bars, self.space.roomiest)
        member = self._member(Choice(diameter, bars, self.space.strongest), best_places)
        return bool(member and not self._failure(member, rules=False))

    def _split(self, node: _Node) -> Iterator[_Node]:
        """The parts of a node, unless its best hope fails. What is known to be in vain makes it heavier."""
        diameter, bars = node.diameter, node.bars
        kinds = [
            list(takewhile(lambda each: not self._is_in_vain(Choice(diameter, bars, each)), k)) for k in node.hoops
        ]
        if not (kinds := [kind for kind in kinds if kind]):
            return
        if (rest := self._node(diameter, bars, kinds, node.stage)).mass > node.mass:
            yield rest
        elif node.stage == 0:
            if self._is_hopeful(diameter, bars):
                self._hopeful.add((diameter, bars))
                yield from (self._node(diameter, bars, [kind], 1) for kind in kinds)
        elif self._holds(Choice(diameter, bars, kinds[0][0])):
            yield from (self._node(diameter, bars, [[each]], 2) for each in kinds[0])

    def lightest(self) -> list[Option]:
        """The best, then the best of a few other diameters; nothing if no choice passes."""
        hoops = self.space.hoops
        heap = sorted(self._node(*main, hoops, 0) for main in self.space.mains())
        found: list[Option] = []
        while heap and len(found) <= RUNNERS_UP:
            node = heapq.heappop(heap)
            if found and node.mass > HEAVIEST_RUNNER_UP * found[0].mass:
                break
            if any(each.choice.diameter == node.diameter for each in found):
                continue
            if node.stage < 2:
                for part in self._split(node):
                    heapq.heappush(heap, part)
            elif self._holds(choice := Choice(node.diameter, node.bars, node.hoops[0][0])):
                found += [option for option in [self.option(choice)] if option and option.report.ok]
        return found

    def nearest(self) -> Option | None:
        """After a search in vain: of a sample of choices, the one with the fewest and the least failures."""
        mains = sorted(self._hopeful or self.space.mains())
        kinds = self.space.hoops
        sample = mains[:: len(mains) // 12 + 1] + mains[-1:]
        options = (self.option(Choice(*main, kind[0])) for main in sample for kind in kinds[:: len(kinds) // 12 + 1])
        return min(filter(None, options), key=self._distance, default=None)

    def _distance(self, option: Option) -> tuple[float, ...]:
        failed = [outcome for outcome in option.report.outcomes if self._fails(outcome)]
        worst = max((outcome.utilisation or 0 for outcome in failed), default=0)
        return sum(len(outcome.failures) or 1 for outcome in failed), round(worst, 2), option.mass
