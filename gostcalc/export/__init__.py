"""Documents: Markdown goes through pandoc to PDF, DOCX or HTML. `write` is the way in."""

import importlib
import os
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from gostcalc.export.parts import Chapter, Piece, of_report
from gostcalc.files import write_atomically
from gostcalc.sheet import InputError, _
from gostcalc.sheet.text import speaking

__all__ = ["Chapter", "Piece", "convert", "format_of", "of_report", "write"]

FORMATS = ("pdf", "docx", "html")
Content = str | Chapter | Sequence[str | Chapter]


def format_of(path: Path) -> str:
    """The format that a file's name asks for. Nothing but a document is ever replaced, even through a link."""
    name = path.suffix.lower()[1:]
    if name not in FORMATS or Path(os.path.realpath(path)).suffix.lower()[1:] != name:
        raise InputError(str(path), _("the name must end in one of: {choices}", choices=[f".{f}" for f in FORMATS]))
    return name


def convert(content: Content, to: str, **title_block: Any) -> bytes:
    """The document, in one of the FORMATS."""
    from gostcalc.export.binding import bind

    parts = [content] if isinstance(content, str | Chapter) else content
    chapters = [Chapter([Piece(part)]) if isinstance(part, str) else part for part in parts]
    with speaking(chapters[0].language if len(chapters) == 1 else None):
        return importlib.import_module(f"{__name__}.{to}").convert(bind(chapters, **title_block))


def write(content: Content, path: str | os.PathLike[str], **title_block: Any) -> Path:
    """Write Markdown or a chapter as a document; several make a volume. The suffix of `path` chooses the format.

    `title_block` takes the keys of a member's `[document]`, such as `frame=False`; None changes nothing.
    """
    path = Path(path)
    write_atomically(path, convert(content, format_of(path), **title_block))
    return path
