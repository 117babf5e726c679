"""What a document is made of."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal, NamedTuple

from gostcalc.member import Member
from gostcalc.member.document import Document
from gostcalc.render import markdown, summary
from gostcalc.render.words import say
from gostcalc.sheet import Report, _

METADATA = "gostcalc"  # the key, in the metadata of a notebook's output, of its language and its `note`


class Piece(NamedTuple):
    """A cell or an output. Each is read alone, so an unclosed tag or fence cannot swallow the next."""

    text: str
    kind: Literal["markdown", "html", "plain"] = "markdown"


@dataclass(frozen=True)
class Chapter:
    """A document, or one member or notebook of a volume.

    folder: where its local pictures are; with None it has only embedded ones.
    verdicts: its rows in the summary of a volume, as `verdict` writes them.
    name: its title, if it has no heading of the first level.
    language: that of its sheets, if it may differ from the current one.
    """

    pieces: Sequence[Piece]
    document: Document = field(default_factory=Document.model_construct)
    folder: Path | None = None
    verdicts: Sequence[Mapping[str, Any]] = ()
    name: str = ""
    language: str | None = None


def verdict(report: Report) -> dict[str, Any]:
    """A report in one line, as Markdown cells."""
    check, clause, *_sides, used, _word = summary.line(report.governing) if report.governing else ["—"] * 4
    result = _("holds") if report.ok else _("FAILS") if report.made else _("not checked")
    cells = [report.title, check, clause, used, len(summary.not_made(report)), result]
    return {"ok": report.ok, "cells": [say(cell) for cell in cells]}


def note(report: Report, member: Member) -> dict[str, Any]:
    """What a document needs to know of a summary that a notebook shows."""
    return {"document": member.document.model_dump(exclude_unset=True), "verdict": verdict(report)}


def of_report(report: Report, member: Member) -> Chapter:
    return Chapter([Piece(markdown.document(report))], member.document, verdicts=[verdict(report)])
