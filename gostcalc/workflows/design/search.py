"""The lightest choice that passes: candidates are tried from the lightest up, each on the real checks.

Two things are assumed, so that most need not be tried. Bars that fail a calculated check in their best places and with
the strongest stirrups fail with any. Stirrups that fail at the closest spacing fail at any.
"""

import heapq
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

from gostcalc import codes
from gostcalc.member import Member
from gostcalc.sheet import InputError, Outcome, Report
from gostcalc.sheet.sheet import Derived
from gostcalc.workflows.design.layouts import Hoops, Place
from gostcalc.workflows.design.space import Choice, Space

RUNNERS_UP = 3
HEAVIEST_RUNNER_UP = 1.3  # times the mass of the best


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
        self._hopeful: set[tuple[float, float]] = set()

    def _fails(self, outcome: Outcome) -> bool:
        """Nor may a choice escape a check that was made on the user's own bars."""
        return outcome.ok is False or (outcome.abandoned and outcome.check.name in self._made)

    def _member(self, choice: Choice, rows: list[Place]) -> Member | None:
        try:
            return codes.describe(self.space.keys_of(choice, rows)) if rows else None
        except InputError:
            return None

    def _holds(self, choice: Choice, rows: list[Place], *, rules: bool = True) -> bool:
        """Stops at the first failure, and begins with the check that failed last."""
        if not (member := self._member(choice, rows)):
            return False
        derived: Derived = {}
        for check in sorted(codes.checks_of(member), key=lambda check: check.name != self._last_failed):
            if (rules or not check.rules) and self._fails(check.run(member, self._glossary, derived)):
                self._last_failed = check.name
                return False
        return True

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

    def _split(self, node: _Node) -> Iterator[_Node]:
        """The parts of a node, unless its best hope fails."""
        space, diameter, bars = self.space, node.diameter, node.bars
        if node.stage == 0:
            best_places = space.layouts.of(diameter, bars, space.roomiest())
            if self._holds(Choice(diameter, bars, space.strongest()), best_places, rules=False):
                self._hopeful.add((diameter, bars))
                yield from (self._node(diameter, bars, [kind], 1) for kind in node.hoops)
        elif self._holds(closest := Choice(diameter, bars, node.hoops[0][0]), space.rows(closest)):
            yield from (self._node(diameter, bars, [[each]], 2) for each in node.hoops[0])

    def lightest(self) -> list[Option]:
        """The best, then the best of a few other diameters; nothing if no choice passes."""
        hoops = self.space.hoops()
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
            elif self._holds(choice := Choice(node.diameter, node.bars, node.hoops[0][0]), self.space.rows(choice)):
                found += [option for option in [self.option(choice)] if option and option.report.ok]
        return found

    def nearest(self) -> Option | None:
        """After a search in vain: of a sample of choices, the one with the fewest and the least failures."""
        mains = sorted(self._hopeful or self.space.mains())
        kinds = self.space.hoops()
        sample = mains[:: len(mains) // 12 + 1] + mains[-1:]
        options = (self.option(Choice(*main, kind[0])) for main in sample for kind in kinds[:: len(kinds) // 12 + 1])
        return min(filter(None, options), key=self._distance, default=None)

    def _distance(self, option: Option) -> tuple[float, ...]:
        failed = [outcome for outcome in option.report.outcomes if self._fails(outcome)]
        worst = max((outcome.utilisation or 0 for outcome in failed), default=0)
        return sum(len(outcome.failures) or 1 for outcome in failed), round(worst, 2), option.mass
