"""Chapters bound into one document: its title, its contents and, for several, a title page and a summary."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from gostcalc.export import frame
from gostcalc.export.layout import laid_out
from gostcalc.export.parts import Chapter, Piece
from gostcalc.export.reading import read
from gostcalc.export.tree import Node, div, node, text_of, words
from gostcalc.member.document import Document
from gostcalc.render.words import say, table
from gostcalc.sheet import _
from gostcalc.sheet.text import plain_maths


@dataclass(frozen=True)
class Bound:
    """What a writer takes. `cover` is the title page, a (style, text) for each line; only a volume has one."""

    blocks: list[Node]
    document: Document
    contents: list[Node]  # the headings that the contents list
    cover: Sequence[tuple[str, str]] = ()


def _headings(blocks: list[Node], *levels: int) -> list[Node]:
    return [block for block in blocks if block["t"] == "Header" and block["c"][0] in levels]


def _heading(text: str) -> Node:
    return node("Header", [1, ["", [], []], words(text)])


def _title(heading: Node) -> str:
    return "".join(plain_maths(each["c"][1]) if each["t"] == "Math" else text_of(each) for each in heading["c"][2])


def _line(value: Any) -> Any:
    return (
        " ".join(re.sub(r"[\x00-\x1f\x7f-\x9f\ufffe\uffff]", " ", value).split()) if isinstance(value, str) else value
    )


def _shared(chapters: Sequence[Chapter]) -> dict[str, Any]:
    """Each key of the title block from the first chapter that gives it."""
    given = [chapter.document.model_dump(exclude_unset=True) for chapter in reversed(chapters)]
    return {name: value for keys in given for name, value in keys.items() if value != ""}


def _summary(chapters: Sequence[Chapter]) -> Chapter:
    header = [
        _("No."),
        _("Member"),
        _("Governing check"),
        _("Clause"),
        _("Utilisation"),
        _("Checks not made"),
        _("Verdict"),
    ]
    verdicts = [(k, verdict) for k, chapter in enumerate(chapters, 1) for verdict in chapter.verdicts]
    rows = [[str(k), *v["cells"][:-1], v["cells"][-1] if v["ok"] else f"**{v['cells'][-1]}**"] for k, v in verdicts]
    if not rows:
        return Chapter([])
    ok = all(verdict["ok"] for _k, verdict in verdicts)
    conclusion = _("Every check that was made holds.") if ok else _("NOT EVERY MEMBER PASSES.")
    blocks = [
        f"# {say(_('Summary of the volume'))}",
        table([say(each) for each in header], rows),
        f"> **{say(conclusion)}**",
    ]
    if absent := [k for k, chapter in enumerate(chapters, 1) if not chapter.verdicts]:
        blocks.append(say(_("The table does not cover the sections that have no summary: {numbers}.", numbers=absent)))
    return Chapter([Piece("\n\n".join(blocks))])


def _cover(document: Document) -> list[tuple[str, str]]:
    top = [("organisation", document.organisation), ("project", document.project), ("name", document.name)]
    signed = [("signature", f"{role}  ______________  {name}") for role, name in frame.signatures(document) if name]
    return [*top, ("designation", document.designation), *signed, ("date", document.date)]


def _volume(chapters: Sequence[Chapter]) -> list[Node]:
    summary, *bodies = read([_summary(chapters), *chapters])
    blocks = [div("contents"), *laid_out(summary)]
    for number, (chapter, body) in enumerate(zip(chapters, bodies, strict=True), 1):
        if not _headings(body, 1):
            body.insert(0, _heading(chapter.name))
        title, *others = _headings(body, 1)
        title["c"][2].insert(0, node("Str", f"{number}. "))
        for heading in others:
            heading["c"][0] = 2
        blocks += [div("break"), *laid_out(body)]
    return blocks


def bind(chapters: Sequence[Chapter], **title_block: Any) -> Bound:
    """`title_block` has keys of `Document`, which prevail over those of the chapters."""
    is_volume = len(chapters) > 1
    blocks = _volume(chapters) if is_volume else laid_out(read(chapters)[0])
    for k, heading in enumerate(_headings(blocks, *range(1, 7))):
        heading["c"][1] = [f"section{k}", [], []]
    listed, titles = _headings(blocks, 1, 2), _headings(blocks, 1)
    name = str(_("Calculations")) if is_volume else _title(titles[0]) if titles else chapters[0].name
    keys = {"name": name} | _shared(chapters) | {key: value for key, value in title_block.items() if value is not None}
    document = Document.model_construct().model_copy(update={key: _line(value) for key, value in keys.items()})
    if is_volume:
        return Bound(blocks, document, listed, _cover(document))
    listed = listed[1:] if titles and titles[0] is listed[0] else listed
    if len(listed) > 2:
        blocks.insert(blocks.index(listed[0]), div("contents"))
    return Bound(blocks, document, listed)
