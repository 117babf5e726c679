"""What an exercise is made of. Its answers and its worked solution come from the kit's own checks."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from random import Random
from types import SimpleNamespace
from typing import Any, NamedTuple

from gostcalc import codes
from gostcalc.member import Member
from gostcalc.sheet import Check, Outcome, Symbol, Words
from gostcalc.sheet.sheet import Derived
from gostcalc.sheet.steps import Computed, Given, LookedUp, Value

Numbers = Callable[[Any], float]
"""Takes the values of the solution as attributes, in N, mm and MPa: `lambda v: v.R_s * v.A_s`."""


class Slip(NamedTuple):
    """A usual mistake: what to say, without a number, and the answer that it leads to."""

    hint: Words
    answer: Numbers


@dataclass(frozen=True)
class Question:
    """One step. A name alone asks for that value of the solution; otherwise give its symbol and its answer."""

    what: str | Symbol
    slips: Sequence[Slip] = ()
    answer: Numbers | None = None


@dataclass(frozen=True)
class Problem:
    """One variant of an exercise."""

    statement: Sequence[Words]  # its paragraphs
    solution: Sequence[Outcome]
    questions: Sequence[Question]

    @property
    def values(self) -> Mapping[str, Value]:
        """The last value of each name; an index follows its name, as `a_i_2`."""
        steps = (step for outcome in self.solution for step in outcome.steps)
        named = [step.value for step in steps if isinstance(step, Given | LookedUp | Computed)]
        return {"_".join(filter(None, (each.symbol.name, each.symbol.index))): each for each in named}

    @property
    def numbers(self) -> Any:
        """These, with the `demand`, `capacity` and `utilisation` of the last check."""
        worst = self.solution[-1].worst
        sides = {name: getattr(worst, name) for name in ("demand", "capacity", "utilisation")} if worst else {}
        return SimpleNamespace(**{name: value.number for name, value in self.values.items()} | sides)

    def answer(self, question: Question) -> Value:
        if isinstance(question.what, str):
            return self.values[question.what]
        assert question.answer, "a question with a symbol of its own needs its answer"
        return Value(question.what, question.answer(self.numbers))


@dataclass(frozen=True)
class Exercise:
    """Each module in `exercises` has one, named EXERCISE. `draw` may return None, and is then called again.

    Students' notebooks hold only the number of a variant, so a released `draw` must go on drawing the same data.
    """

    title: Words
    draw: Callable[[Random], Problem | None]


def solved(member: Member, *checks: str | Check) -> list[Outcome]:
    """Some checks of the member's template by name, or checks of the exercise's own."""
    known = {check.name: check for check in codes.checks_of(member)}
    chosen: Iterable[Check] = (known[each] if isinstance(each, str) else each for each in checks)
    derived: Derived = {}
    return [check.run(member, codes.codes()[member.code].glossary, derived) for check in chosen]
