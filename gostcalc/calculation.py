"""The kit as a notebook or a program sees it."""

import os
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from gostcalc import codes, export
from gostcalc.export import parts
from gostcalc.member import Member, file
from gostcalc.member.fields import nearest
from gostcalc.render import data, markdown, terminal
from gostcalc.sheet import Check, InputError, Outcome, _
from gostcalc.sheet.steps import Computed, Given, LookedUp
from gostcalc.sheet.text import language

if TYPE_CHECKING:
    import pandas


def describe(**keys: Any) -> Member:
    """A member written in Python, with the keys and the values of a member file."""
    return codes.describe(keys)


def load(path: str | os.PathLike[str]) -> Member:
    """The member of a member file."""
    return codes.describe(file.read(Path(path)))


def calculate(member: Member | str | os.PathLike[str], *, extra: Iterable[Check] = ()) -> "Calculation":
    """Make every check of a member, or of a member file, and then your own `extra` checks."""
    return Calculation(member if isinstance(member, Member) else load(member), extra)


class Page:
    """Something that Jupyter shows as Markdown. It is typeset only then."""

    def __init__(
        self, write: Callable[[], str], plain: Callable[[], str] = str, note: Callable[[], dict[str, Any]] = dict
    ) -> None:
        self._write, self._plain, self._note = write, plain, note

    def _repr_mimebundle_(self, **_options: object) -> tuple[dict[str, str], dict[str, Any]]:
        """Only metadata, from which the document of a notebook takes its language and its title block."""
        return {}, {parts.METADATA: {"language": language(), **self._note()}}

    def _repr_markdown_(self) -> str:
        return self._write()

    def __repr__(self) -> str:
        return self._plain()


class Result(Page):
    """One check. `ok` is None if it was not made; `result["x"]` is a value, in N, mm and MPa."""

    def __init__(self, outcome: Outcome) -> None:
        super().__init__(lambda: markdown.section(outcome), lambda: str(outcome.check.title))
        self.ok, self.utilisation = outcome.ok, outcome.utilisation
        named = [step.value for step in outcome.steps if isinstance(step, Given | LookedUp | Computed)]
        used = [value for step in outcome.steps if hasattr(step, "working") for value in step.working.inputs.values()]
        self._values = {value.symbol.key: value.number for value in (*used, *named)}

    def __getitem__(self, symbol: str) -> float:
        return self._values[symbol]


class Calculation(Page):
    """All the checks of a member. `calculation["bending"]` is one of them."""

    def __init__(self, member: Member, extra: Iterable[Check] = ()) -> None:
        self.member = member
        self._report = report = codes.run(member, extra)
        super().__init__(
            lambda: markdown.document(report), lambda: terminal.summary_text(report), lambda: parts.note(report, member)
        )

    @property
    def ok(self) -> bool:
        """Whether some check was made, and every check that was made holds."""
        return self._report.ok

    def summary(self) -> Page:
        """The title and the table of verdicts."""
        return Page(lambda: markdown.opening(self._report), self.__repr__, self._note)

    def __getitem__(self, name: str) -> Result:
        """A check by its name, or "inputs". One that does not apply to this member shows nothing."""
        names = [outcome.check.name for outcome in self._report.outcomes]
        if name in names:
            return Result(self._report[name])
        for check in codes.template_of(self.member).checks:
            if check.name == name:
                result = Result(Outcome(check, []))
                result._write = result._plain = str
                return result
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
