"""What every format does alike. Blocks are put in Divs that name their role, and each writer styles the roles.

The roles: equation, picture, caption, keep (stay on the page of the next block), contents, cover, break.
"""

from collections.abc import Iterator
from itertools import groupby

from gostcalc.export import maths, tables
from gostcalc.export.tree import Node, div, node, rewritten, role_of, text_of

_SPACES = ("Space", "SoftBreak", "LineBreak")


def _is_display(inline: Node) -> bool:
    return inline["t"] == "Math" and inline["c"][0]["t"] == "DisplayMath"


def _paragraphs(block: Node) -> Iterator[Node]:
    """A paragraph, parted at its displayed formulas."""
    for shown, group in groupby(block["c"], _is_display):
        run = list(group)
        kinds = [each["t"] for each in run if each["t"] not in _SPACES]
        if shown:
            for kind, latex in (each["c"] for each in run):
                rows = [div("equation", node("Para", [node("Math", [kind, row])])) for row in maths.rows(latex)]
                yield from [*(div("keep", row) for row in rows[:-1]), *rows[-1:]] if len(rows) < 8 else rows
        elif kinds == ["Image"] and block["t"] == "Para":
            yield div("picture", node("Para", run))
        elif kinds:
            yield node(block["t"], run)


def _shaped(block: Node) -> list[Node] | None:
    if block["t"] in ("Para", "Plain"):
        return list(_paragraphs(block))
    return tables.fitted(block) if block["t"] == "Table" else None


def _is_caption(block: Node) -> bool:
    return block["t"] == "Para" and [each["t"] for each in block["c"]] == ["Emph"]


def _leads(block: Node, following: Node) -> bool:
    """Whether a page may not end between the two."""
    if role_of(block) == "picture":
        return _is_caption(following)
    if block["t"] == "Para" and (role_of(following) in ("equation", "keep") or text_of(block).endswith(":")):
        return True
    return following["t"] == "BlockQuote" and (block["t"] == "Para" or role_of(block) == "equation")


def _opens(previous: Node, block: Node) -> bool:
    """Whether it is a short first paragraph, which would end a page alone with its heading."""
    return previous["t"] == "Header" and block["t"] == "Para" and len(block["c"]) < 40


def laid_out(blocks: list[Node]) -> list[Node]:
    blocks = rewritten(blocks, _shaped)
    result = []
    for k, block in enumerate(blocks):
        if k and role_of(blocks[k - 1]) == "picture" and _is_caption(block):
            result.append(div("caption", block))
        elif k + 1 < len(blocks) and (_leads(block, blocks[k + 1]) or (k and _opens(blocks[k - 1], block))):
            result.append(div("keep", block))
        else:
            result.append(block)
    return result
