"""The member file under a form."""

from contextlib import suppress
from itertools import zip_longest
from pathlib import Path
from typing import Any

from gostcalc.files import read_bytes, read_text, write_atomically
from gostcalc.member import file
from gostcalc.member.editing import rewritten
from gostcalc.sheet import InputError, _


class OpenFile:
    """Remembers what it read, so that it never writes over a change that was made elsewhere."""

    def __init__(self, path: Path) -> None:
        self.path = path.absolute()
        self._text = read_text(path, file.MAX_BYTES)
        self._line_end = "\r\n" if b"\r" in read_bytes(path, file.MAX_BYTES) else "\n"
        self.keys = file.parse(self._text, str(path))
        self.earlier: list[str] = []

    def save(self, keys: dict[str, Any]) -> None:
        text, before = self._retyped(keys) or rewritten(self._text, keys), self._text
        self._write(text)
        if text != before:
            self.earlier.append(before)

    def _retyped(self, keys: dict[str, Any]) -> str:
        """A field that was cleared and then filled again gets its line back, in its place and with its comment."""
        old = self.earlier[-1] if self.earlier else ""
        if old.count("\n") > self._text.count("\n") and keys != self.keys:
            with suppress(InputError):
                text = rewritten(old, keys)
                if sum(a != b for a, b in zip_longest(old.splitlines(), text.splitlines())) <= 1:
                    return text
        return ""

    def undo(self) -> None:
        self._write(self.earlier[-1])
        self.earlier.pop()

    def was_changed(self) -> bool:
        return read_text(self.path, file.MAX_BYTES) != self._text

    def _write(self, text: str) -> None:
        if self.was_changed():
            raise InputError(self.path.name, _("was changed outside the form; reload it to go on"))
        if text != self._text:
            write_atomically(self.path, text.replace("\n", self._line_end).encode())
            self._text, self.keys = text, file.parse(text, self.path.name)
