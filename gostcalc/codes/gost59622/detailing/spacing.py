"""Clear distances between ordinary bars: 9.4.2, and the groups of a welded cage in 9.7.1."""

import numpy as np

from gostcalc.codes.gost59622.detailing import geometry
from gostcalc.codes.gost59622.detailing.rules import Item, at_least, at_most
from gostcalc.member.detailing import Detailed, DetailedColumn, DetailedSlab
from gostcalc.sheet import Sheet, _

SPACER = 25  # mm, 9.7.1


def is_cast_upright(member: Detailed) -> bool:
    """Whether the bars stand upright while the concrete is placed."""
    cast_pier = isinstance(member, DetailedColumn) and member.element in ("cast-pier", "ice-breaker")
    return cast_pier or member.concrete.cast_upright


def least_clear_spacing(member: Detailed, rows: int = 1, bundle: int = 1) -> float:
    """In mm, between bars that lie in so many rows, or across the width between bundles of so many bars."""
    if bundle > 1:
        return 50 if bundle == 2 else 60
    return 50 if is_cast_upright(member) else {1: 40, 2: 50}.get(rows, 60)


def _groups(touch: np.ndarray) -> np.ndarray:
    """A label for each bar, which those that touch one another share."""
    labels = np.arange(len(touch))
    for i, j in zip(*np.nonzero(touch), strict=True):
        labels[labels == labels[j]] = labels[i]
    return labels


def _require_worst(sheet: Sheet, provided: np.ndarray, required: np.ndarray) -> None:
    if np.isfinite(provided).any():
        worst = np.unravel_index(np.argmin(provided / required), provided.shape)
        at_least(sheet, "9.4.2", Item(_("Clear distance between bars"), provided[worst]), float(required[worst]))


def _by_rows(member: Detailed, pieces: list[geometry.Piece]) -> dict[int, float]:
    one_of_each = {piece.row: piece for piece in pieces}
    rows = {k: geometry.rows_near(member, pieces, piece, member.bars) for k, piece in one_of_each.items()}
    return {k: least_clear_spacing(member, count) for k, count in rows.items()}


def clear_spacing(sheet: Sheet, member: Detailed) -> None:
    pieces = geometry.bars_of(member)
    if not pieces:
        return
    by_rows = _by_rows(member, pieces)
    if isinstance(member, DetailedSlab):
        _in_slab(sheet, member, by_rows)
        return
    clear = geometry.gaps(pieces, pieces)
    bundle = np.array([member.bars[p.row].bundle for p in pieces])
    both_bundled = np.minimum.outer(bundle, bundle) > 1
    labels = _groups(both_bundled & (clear >= -0.5) & (clear <= geometry.TOUCHING))
    size = np.maximum(np.bincount(labels)[labels], bundle)
    if size.max() > 1:
        at_most(sheet, "9.4.2", Item(_("Bars in a bundle"), size.max(), ""), 3)
    single = np.array([by_rows[p.row] for p in pieces])
    across = np.where(size > 1, [least_clear_spacing(member, bundle=each) for each in size], single)
    level = np.array([member.bars[p.row].radius or p.y for p in pieces])
    beside = np.abs(np.subtract.outer(level, level)) < max(p.diameter for p in pieces)
    stacked = np.maximum.outer(single, single)
    if member.member.cage == "welded":
        stacked = np.where(np.maximum.outer(size, size) > 1, SPACER, stacked)
    required = np.where(beside, np.maximum.outer(across, across), stacked)
    _require_worst(sheet, np.where(np.equal.outer(labels, labels) & (clear >= -0.5), np.inf, clear), required)


def _in_slab(sheet: Sheet, member: DetailedSlab, by_rows: dict[int, float]) -> None:
    pitches, pairs = geometry.pitches(member), []
    for k, row in enumerate(member.bars):
        across = least_clear_spacing(member, bundle=row.bundle) if row.bundle > 1 else by_rows[k]
        pairs.append((pitches[row.y or 0][0] - row.bundle * row.diameter, across))
        for other in member.bars[:k]:
            if not geometry.are_level(row, other):
                pairs.append((abs((other.y or 0) - (row.y or 0)) - (other.diameter + row.diameter) / 2, by_rows[k]))
    _require_worst(sheet, *np.array(pairs, dtype=float).T)
