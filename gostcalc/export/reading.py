"""From Markdown and HTML, as Jupyter understands them, to pandoc's tree."""

import json
import re
from collections.abc import Sequence
from functools import partial

from gostcalc.export.parts import Chapter, Piece
from gostcalc.export.pictures import embedded
from gostcalc.export.tree import Node, pandoc, rewritten

_SPANS = re.compile(
    r"""(?P<code> ^[ ]*(?P<fence>`{3,}|~{3,}).*?(?:^[ ]*(?P=fence)|\Z) | (?P<ticks>`+)[^\n]+?(?P=ticks) )
      | \$\$(?P<display>.+?)\$\$
      | \\\\\[(?P<brackets>.+?)\\\\\]
      | (?P<environment>\\begin\{(?P<name>[a-zA-Z]+\*?)\}.*?\\end\{(?P=name)\})
      | \\\\\((?P<parentheses>.+?)\\\\\)
      | \\.
      | \$(?P<inline>(?:\\.|[^$\\\n]|\n(?!\s*\n))+)\$(?!\d)""",
    re.S | re.M | re.X,
)
_DATA = re.compile(r"(?<=\]\()data:image/[\w.+-]+;base64,[\w+/=]+(?=\))")
_CONTROL = re.compile(r"\x1b\[[0-9;?]*[A-Za-z]|[\x00-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]")


def _maths(match: re.Match[str]) -> str:
    """Jupyter finds maths before it reads Markdown. Put each formula on one line, where pandoc will find it too."""
    shown = match["display"] or match["brackets"] or match["environment"]
    latex = shown or match["inline"] or match["parentheses"]
    if not latex:
        return match[0]
    latex = " ".join(re.sub(r"(?<!\\)%.*\n|^> ", " ", latex, flags=re.M).split())
    latex += "{}" if latex.endswith("\\") or not latex else ""
    return f"$${latex}$$" if shown else f"${latex}$"


def read(chapters: Sequence[Chapter]) -> list[list[Node]]:
    """The blocks of each chapter, with every picture embedded."""
    held: dict[str, str] = {}

    def hold(match: re.Match[str]) -> str:
        """Pandoc would take longer over the pictures than over the text."""
        held[name := f"held:{len(held)}"] = match[0]
        return name

    def prepared(piece: Piece) -> Piece:
        text = _CONTROL.sub("", piece.text)
        return Piece(_SPANS.sub(_maths, _DATA.sub(hold, text)) if piece.kind == "markdown" else text, piece.kind)

    def picture(chapter: Chapter, each: Node) -> list[Node] | None:
        return (
            embedded(each, held.get(each["c"][2][0], each["c"][2][0]), chapter.folder) if each["t"] == "Image" else None
        )

    source = [[prepared(piece) for piece in chapter.pieces] for chapter in chapters]
    divs = json.loads(pandoc(source, "--from=reader.lua", "--to=json"))["blocks"]
    return [rewritten(each["c"][1], partial(picture, chapter)) for each, chapter in zip(divs, chapters, strict=True)]
