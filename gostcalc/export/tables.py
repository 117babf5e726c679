"""The widths of a table's columns. A table too wide for the page goes on in another, under it."""

import re
from collections.abc import Iterator
from itertools import groupby
from typing import Any

from gostcalc.export.frame import TEXT_WIDTH
from gostcalc.export.pictures import size_of
from gostcalc.export.tree import Node, found, node
from gostcalc.render import lines

EM = 9.5 * 25.4 / 72  # mm: the size of a table's letters
PADDING = 3.4
LONG_WORD = 24  # letters; a longer word may be broken anywhere
_WIDEST = 62.0  # mm that one word, formula or picture may claim; a wider one is scaled
Row = list[Any]  # attributes, cells; a cell is attributes, alignment, rows spanned, columns spanned, blocks
Line = list[list[Node]]  # the blocks of each column
_BARE: list[Any] = ["", [], []]


def text_width(text: str) -> float:
    """An estimate in ems, on the wide side."""
    return sum(
        1.0 if c in "MWmw@%ЖШЩЮМФЫ—№" else 0.75 if c.isupper() or c in "жшщюмфы" else 0.28 if c in " .,:;il" else 0.52
        for c in text
    )


def _code_width(text: str) -> float:
    return 0.6 * len(text)


def _extent(blocks: list[Node]) -> tuple[float, float]:
    """The least width of a cell, and its width on one line."""
    least = whole = 0.0
    size = EM * (1.16 if any(found(blocks, "Strong")) else 1)
    for each in found(blocks, "Str", "Code", "CodeBlock", "Space", "Math", "Image"):
        if each["t"] == "Math":
            part, full = (EM * 0.52 * measure(each["c"][1]) for measure in (lines.unbreakable, lines.width))
        elif each["t"] == "Image":
            part = full = size_of(each)[0]
        else:
            text = each["c"] if each["t"] == "Str" else each.get("c", ["", " "])[1]
            measured = text_width if each["t"] in ("Str", "Space") else _code_width
            part = size * max(measured(word[:LONG_WORD]) for word in re.split(r"\s", text))
            full = size * measured(text)
        least, whole = max(least, min(part, _WIDEST)), whole + full
    return least + PADDING, whole + PADDING


def _grid(rows: list[Row], count: int) -> list[Line]:
    """The blocks of each place. The places of a cell merged across share one list; those under it are empty."""
    grid: list[list[Any]] = [[None] * count for _row in rows]
    for r, (_attributes, cells) in enumerate(rows):
        for _attributes, _alignment, down, across, blocks in cells:
            c = grid[r].index(None)
            for k, line in enumerate(grid[r : r + down]):
                line[c : c + across] = [[] if k else blocks] * across
    return [[blocks or [] for blocks in line] for line in grid]


def _is_subheading(line: Line) -> bool:
    bold = len(line[0]) == 1 and line[0][0]["t"] == "Plain" and [each["t"] for each in line[0][0]["c"]] == ["Strong"]
    return bold and not any(line[1:])


def _row(line: Line) -> Row:
    runs = [list(run) for _key, run in groupby(line, id)]
    return [_BARE, [[_BARE, {"t": "AlignDefault"}, 1, len(run), run[0]] for run in runs]]


def _extents(line: Line) -> list[tuple[float, float]]:
    """A merged cell asks each of its columns for a share."""
    return [(a / span, b / span) for *_rest, span, blocks in _row(line)[1] for a, b in [_extent(blocks)] * span]


def _shared(least: list[float], wanted: list[float], weights: list[float]) -> list[float]:
    """The page's width shared out: narrow columns get all that they want, and the wide ones wrap by their weights."""
    if sum(wanted) <= TEXT_WIDTH:
        stretch = TEXT_WIDTH / sum(wanted) if sum(wanted) > 0.6 * TEXT_WIDTH else 1.15
        return [each * stretch for each in wanted]
    low, high = 0.0, float(TEXT_WIDTH)
    for _step in range(25):
        cap = (low + high) / 2
        widths = [max(a, min(b, cap * weight)) for a, b, weight in zip(least, wanted, weights, strict=True)]
        low, high = (cap, high) if sum(widths) < TEXT_WIDTH else (low, cap)
    return widths


def _groups(least: list[float]) -> Iterator[list[int]]:
    """Columns that fit across the page together; the first is in every group."""
    group = [0]
    for column in range(1, len(least)):
        if sum(least[k] for k in group) + least[column] > TEXT_WIDTH:
            yield group
            group = [0]
        group.append(column)
    yield group


def fitted(table: Node) -> list[Node]:
    """The caption as a paragraph, then the table with a width for each column."""
    _attributes, (_short, caption), columns, (_attributes, head), bodies, (_attributes, foot) = table["c"]
    rows = [*head, *(row for body in bodies for row in (*body[2], *body[3])), *foot]
    if not rows or not columns:
        return list(caption)
    for block in (block for row in head for cell in row[1] for block in cell[4] if block["t"] == "Plain"):
        block["c"] = [node("Strong", block["c"])]
    grid = _grid(rows, len(columns))
    grid[len(head) :] = [line[:1] * len(line) if _is_subheading(line) else line for line in grid[len(head) :]]
    extents = [_extents(line) for line in grid]
    least = [max(a for a, _b in column) for column in zip(*extents, strict=True)]
    whole = [max(b for _a, b in column) for column in zip(*extents, strict=True)]
    body = [max([0, *(b for _a, b in column[len(head) :])]) for column in zip(*extents, strict=True)]
    # A table is lowest where a column's width goes as the root of the length of all its text.
    weights = [sum(b for _a, b in column) ** 0.5 for column in zip(*extents, strict=True)]
    tables = []
    for group in _groups(least):
        tight, easy, loose = ([each[k] for k in group] for each in (least, list(map(max, least, body)), whole))
        bounds = (easy, loose) if sum(easy) <= TEXT_WIDTH else (tight, easy)  # the header wraps first
        widths = _shared(*bounds, [weights[k] for k in group])
        specs = [[columns[k][0], node("ColWidth", w / TEXT_WIDTH)] for k, w in zip(group, widths, strict=True)]
        made = [_row([line[k] for k in group]) for line in grid]
        top, rest = made[: len(head)], made[len(head) :]
        tables.append(node("Table", [_BARE, [None, []], specs, [_BARE, top], [[_BARE, 0, [], rest]], [_BARE, []]]))
    return [*caption, *tables]
