"""An exercise as a student sees it."""

import importlib
import pkgutil
from random import Random

from gostcalc.calculation import Page
from gostcalc.member.fields import spelt
from gostcalc.render import markdown
from gostcalc.render.reference import symbols_table
from gostcalc.render.words import say, sentence
from gostcalc.sheet import InputError, Symbol, _
from gostcalc.sheet.steps import Value
from gostcalc.teaching import exercises
from gostcalc.teaching.marking import TOLERANCE, mark
from gostcalc.teaching.problem import Exercise

_ATTEMPTS = 500


def names() -> list[str]:
    modules = pkgutil.iter_modules(exercises.__path__)
    return sorted(each.name.replace("_", "-") for each in modules if not each.name.startswith("_"))


def exercise_named(name: str) -> Exercise:
    if (name := spelt(name, names())) not in names():
        raise InputError("exercise", _("must be one of: {choices}", choices=names()))
    return importlib.import_module(f"{exercises.__name__}.{name.replace('-', '_')}").EXERCISE


class Marks(Page):
    """`right` tells, for each step, True, False, or None where there is no answer."""

    def __init__(self, text: str, right: dict[str, bool | None]) -> None:
        super().__init__(lambda: text, lambda: str(right))
        self.right = right


class Task(Page):
    """One variant of an exercise. It shows its statement; `check` marks your answers."""

    def __init__(self, name: str, variant: int = 0) -> None:
        draw, random = exercise_named(name).draw, Random(variant)
        self._problem = next(filter(None, (draw(random) for _attempt in range(_ATTEMPTS))))
        asked = [(self._problem.answer(each).symbol, each) for each in self._problem.questions]
        self._symbols = {_keyword(symbol): symbol for symbol, _question in asked}
        self._questions = {_keyword(symbol): question for symbol, question in asked}
        super().__init__(self._statement, lambda: "\n".join(map(str, self._problem.statement)))

    def _statement(self) -> str:
        find = _("Find, within {n} %:", n=100 * TOLERANCE)
        return "\n\n".join([*map(say, self._problem.statement), say(find), symbols_table(self._symbols)])

    def check(self, **answers: object) -> Marks:
        """Mark answers such as `h_0="845 мм"`, in any unit of the right kind. A step may be left out, or empty."""
        for name in answers.keys() - self._symbols.keys():
            raise InputError(name, _("must be one of: {choices}", choices=list(self._symbols)))
        marks = {name: mark(self._problem, question, answers.get(name)) for name, question in self._questions.items()}
        lines = [f"- {say(self._symbols[name])}: {sentence(say(words))}" for name, (_right, words) in marks.items()]
        right = {name: each.right for name, each in marks.items()}
        done = _("The exercise is solved.") if all(right.values()) else ""
        started = any(each is not None for each in right.values())
        return Marks("\n".join([*lines, "", say(done)]) if started else say(_("No answers yet.")), right)


def _keyword(symbol: Symbol) -> str:
    name = "_".join(filter(None, (symbol.name, symbol.index)))
    return "lambda_" if name == "lambda" else name


def exercise(name: str, variant: int = 0) -> Task:
    """An exercise of the course. Another `variant` has other numbers."""
    if isinstance(variant, bool) or not isinstance(variant, int) or variant < 0:
        raise InputError("variant", _("a whole number is needed"))
    return Task(name, variant)


def keywords_of(task: Task) -> list[str]:
    return list(task._symbols)


def answers_of(task: Task) -> list[Value]:
    return [task._problem.answer(each) for each in task._problem.questions]


def solution_of(task: Task) -> str:
    """For the teacher: the statement, the answers and the working."""
    problem = task._problem
    answers = "; ".join(map(say, answers_of(task)))
    workings = [f"### {say(each.check.title)}\n\n{markdown.workings(each)}" for each in problem.solution]
    return "\n\n".join([*map(say, problem.statement), f"> **{say(_('Answers'))}:** {answers}.", *workings])
