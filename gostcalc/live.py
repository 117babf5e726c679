"""Sheets in a notebook that keep up with the form of their member file.

Each such sheet carries an unseen mark of the file and of the values that it shows. A form flags every sheet of its
file whose values are not its own, even one left from an earlier run, and writes again those that it can.
"""

import hashlib
import os
import uuid
import weakref
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from gostcalc.member import Member
from gostcalc.sheet.text import language

Bundle = tuple[dict[str, str], dict[str, Any]]  # an output by MIME type, and its metadata
EXPORTING = "GOSTCALC_EXPORTING"  # set in the kernel that runs a notebook for its document


def is_exporting() -> bool:
    return EXPORTING in os.environ


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()[:16]


def values_mark(member: Member | None) -> str:
    return f"gostcalc-values-{_digest(repr(member))}"


class Output:
    """A sheet on the screen. `bundle` gives it as it should be, for the member that `member` gives."""

    def __init__(self, mark: str, member: Callable[[], Member], bundle: Callable[[], Bundle]) -> None:
        self._mark, self._member, self._bundle = mark, member, bundle
        self._name, self._shown = uuid.uuid4().hex, ("", "")

    def write(self) -> None:
        """Display it, or replace what was displayed if the values or the language have changed."""
        from IPython.display import display

        state = (values_mark(self._member()), language())
        if state != self._shown:
            data, metadata = self._bundle()
            data["text/markdown"] += f'\n\n<span class="{self._mark} {state[0]}"></span>' * bool(data["text/markdown"])
            display(data, raw=True, metadata=metadata, display_id=self._name, update=any(self._shown))
            self._shown = state


@dataclass
class Source:
    """A member file as this kernel knows it.

    saved: the member that a form last wrote to it or read from it. form: the newest form of it.
    """

    mark: str
    saved: Member | None = None
    form: object = None
    _cells: dict[object, tuple[int, list[Output]]] = field(default_factory=dict)

    def show(self, member: Callable[[], Member], bundle: Callable[[], Bundle]) -> None:
        """Display an output that a form can replace. Running a cell again forgets its earlier outputs."""
        from IPython.core.getipython import get_ipython

        shell: Any = get_ipython()
        if is_exporting() or not hasattr(shell, "kernel"):
            raise NotImplementedError  # IPython then shows the page in the ordinary way
        run, output = shell.execution_count, Output(self.mark, member, bundle)
        cell = shell.get_parent().get("metadata", {}).get("cellId", run)
        if self._cells.get(cell, (None,))[0] != run:
            self._cells[cell] = (run, [])
        output.write()
        self._cells[cell][1].append(output)

    def outputs(self) -> list[Output]:
        return [output for _run, outputs in list(self._cells.values()) for output in outputs]


_sources: dict[Path, Source] = {}
_origins: dict[int, Source] = {}


def source(path: Path) -> Source:
    """The mark comes from the path as typed, so it still fits after the folder has been moved."""
    return _sources.setdefault(path.resolve(), Source(f"gostcalc-file-{_digest(path.as_posix())}"))


def remember(member: Member, path: Path) -> None:
    """Note the file that a member came from, for as long as the member lives."""
    _origins[id(member)] = source(path)
    weakref.finalize(member, _origins.pop, id(member), None)


def origin(member: Member) -> Source | None:
    return _origins.get(id(member))
