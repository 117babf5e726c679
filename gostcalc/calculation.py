"""The kit as a notebook or a program sees it."""

import os
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from gostcalc import codes, export, live
from gostcalc.export import parts
from gostcalc.member import Member, file
from gostcalc.member.fields import nearest
from gostcalc.render import data, markdown, terminal
from gostcalc.sheet import Check, InputError, Outcome, Report, _
from gostcalc.sheet.steps import Computed, Given, LookedUp
from gostcalc.sheet.text import language

if TYPE_CHECKING:
    import pandas


def describe(**keys: Any) -> Member:
    """A member written in Python, with the keys and the values of a member file."""
    return codes.describe(keys)


def load(path: str | os.PathLike[str]) -> Member:
    """The member of a member file."""
    member = codes.describe(file.read(Path(path)))
    live.remember(member, Path(path))
    return member


def calculate(member: Member | str | os.PathLike[str], *, extra: Iterable[Check] = ()) -> "Calculation":
    """Make every check of a member, or of a member file, and then your own `extra` checks.

    The calculation of a file follows that file's form; the calculation of a member stays as it is.
    """
    if isinstance(member, Member):
        return Calculation(member, extra)
    return Calculation(load(member), extra, follows=True)


class Page:
    """Something that Jupyter shows as Markdown. It is typeset only then."""

    _of: "Calculation | None" = None

    def __init__(
        self, write: Callable[[], str], plain: Callable[[], str] = str, note: Callable[[], dict[str, Any]] = dict
    ) -> None:
        self._write, self._plain, self._note = write, plain, note

    def _repr_mimebundle_(self, **_options: object) -> tuple[dict[str, str], dict[str, Any]]:
        """Only metadata, from which the document of a notebook takes its language and its title block."""
        return {}, {parts.METADATA: {"language": language(), **self._note()}}

    def _ipython_display_(self) -> None:
        """A page of a member file is shown so that the file's form can reach it."""
        calculation = self._of
        if calculation is None or (source := calculation._source) is None:
            raise NotImplementedError
        source.show(
            lambda: calculation.member,
            lambda: ({"text/markdown": self._write(), "text/plain": self._plain()}, self._repr_mimebundle_()[1]),
        )

    def _repr_markdown_(self) -> str:
        return self._write()

    def __repr__(self) -> str:
        return self._plain()


class Result(Page):
    """One check. `ok` is None if it was not made; `result["x"]` is a value, in N, mm and MPa."""

    def __init__(self, calculation: "Calculation", name: str) -> None:
        self._of, self._outcome = calculation, lambda: calculation._outcome(name)
        super().__init__(
            lambda: markdown.section(outcome) if (outcome := self._outcome()) else "",
            lambda: str(outcome.check.title) if (outcome := self._outcome()) else "",
        )

    @property
    def ok(self) -> bool | None:
        return outcome.ok if (outcome := self._outcome()) else None

    @property
    def utilisation(self) -> float | None:
        return outcome.utilisation if (outcome := self._outcome()) else None

    def __getitem__(self, symbol: str) -> float:
        return self._values[symbol]

    @property
    def _values(self) -> dict[str, float]:
        steps = outcome.steps if (outcome := self._outcome()) else []
        named = [step.value for step in steps if isinstance(step, Given | LookedUp | Computed)]
        used = [value for step in steps if hasattr(step, "working") for value in step.working.inputs.values()]
        return {value.symbol.key: value.number for value in (*used, *named)}


class Calculation(Page):
    """All the checks of a member. `calculation["bending"]` is one of them."""

    def __init__(self, member: Member, extra: Iterable[Check] = (), *, follows: bool = False) -> None:
        self._of, self._source, self._extra, self._follows = self, live.origin(member), tuple(extra), follows
        self._seen = self._source and self._source.saved
        self._made = member, codes.run(member, self._extra)
        super().__init__(
            lambda: markdown.document(self._report),
            lambda: terminal.summary_text(self._report),
            lambda: parts.note(self._report, self.member),
        )

    def _current(self) -> tuple[Member, Report]:
        """Made again if a form has saved the file since."""
        if self._follows and self._source and (saved := self._source.saved) and saved is not self._seen:
            self._made, self._seen = (saved, codes.run(saved, self._extra)), saved
        return self._made

    @property
    def member(self) -> Member:
        return self._current()[0]

    @property
    def _report(self) -> Report:
        return self._current()[1]

    def _outcome(self, name: str) -> Outcome | None:
        return next((outcome for outcome in self._report.outcomes if name in (outcome.check.name, outcome.name)), None)

    @property
    def ok(self) -> bool:
        """Whether some check was made, and every check that was made holds."""
        return self._report.ok

    def summary(self) -> Page:
        """The title and the table of verdicts."""
        page = Page(lambda: markdown.opening(self._report), self.__repr__, self._note)
        page._of = self
        return page

    def __getitem__(self, name: str) -> Result:
        """A check by its name, or "inputs". One that does not apply to this member shows nothing."""
        names = [name for each in self._report.outcomes for name in (each.check.name, each.name)]
        if name in names or any(check.name == name for check in codes.template_of(self.member).checks):
            return Result(self, name)
        raise InputError(name, _("unknown check; the nearest known one is {name}", name=nearest(name, names)))

    def export(self, path: str | os.PathLike[str], *, frame: bool | None = None) -> Path:
        """Write the whole calculation as a `.pdf`, `.docx` or `.html` file. `frame` overrides `[document]`."""
        return export.write(export.of_report(self._report, self.member), path, frame=frame)

    def to_dict(self) -> dict[str, Any]:
        """What `gostcalc check --json` prints."""
        return data.report_data(self._report)

    def to_frame(self) -> "pandas.DataFrame":
        """A row for each check that was made."""
        import pandas

        return pandas.DataFrame(map(data.check_data, self._report.made))
