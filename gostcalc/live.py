"""Sheets in a notebook that keep up with the form of their member file.

Each such sheet carries an unseen mark of the file and of the values that it shows. A form flags every sheet of its
file whose values are not its own, even one left from an earlier session, and writes again those that it can.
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

Bundle = tuple[dict[str, str], dict[str, Any]]  # an output by MIME type, and its metadata
EXPORTING = "GOSTCALC_EXPORTING"  # set in the kernel that runs a notebook for its document


def is_exporting() -> bool:
    return EXPORTING in os.environ


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()[:16]


def values_mark(member: Member | None) -> str:
    return f"gostcalc-values-{_digest(repr(member))}"


@dataclass
class Source:
    """A member file as this kernel knows it. `saved` is the member that a form last wrote to it or read from it."""

    mark: str
    saved: Member | None = None
    _outputs: dict[object, tuple[int, dict[str, Callable[[], Bundle]]]] = field(default_factory=dict)

    def show(self, bundle: Callable[[], Bundle]) -> None:
        """Display an output that a form can replace. Running a cell again forgets its earlier outputs."""
        from IPython.core.getipython import get_ipython
        from IPython.display import display

        shell: Any = get_ipython()
        if is_exporting() or not hasattr(shell, "kernel"):
            raise NotImplementedError  # IPython then shows the page in the ordinary way
        run, name = shell.execution_count, uuid.uuid4().hex
        cell = shell.get_parent().get("metadata", {}).get("cellId", run)
        if self._outputs.get(cell, (None,))[0] != run:
            self._outputs[cell] = (run, {})
        self._outputs[cell][1][name] = bundle
        data, metadata = bundle()
        display(data, raw=True, metadata=metadata, display_id=name)

    def refreshers(self) -> list[Callable[[], None]]:
        """A function for each output that writes it again, so that a form can attend to typing between them."""
        from IPython.display import update_display

        def refresher(name: str, bundle: Callable[[], Bundle]) -> Callable[[], None]:
            def refresh() -> None:
                data, metadata = bundle()
                update_display(data, raw=True, metadata=metadata, display_id=name)

            return refresh

        return [refresher(*each) for _run, outputs in list(self._outputs.values()) for each in outputs.items()]

    def marked(self, markdown: str, member: Member) -> str:
        return markdown and f'{markdown}\n\n<span class="{self.mark} {values_mark(member)}"></span>'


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
