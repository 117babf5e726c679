"""Outlines, dimension lines and arrows."""

from collections.abc import Sequence
from typing import Any

from gostcalc.member.polygons import Point, Ring
from gostcalc.sheet import Amount, Symbol, Words
from gostcalc.sheet.steps import Value
from gostcalc.sheet.units import unit

Axes = Any
CONCRETE, COMPRESSED, THIN = "0.92", "0.7", 0.5


def label(thing: Value | Symbol | Words | Amount) -> str:
    """Text for a figure. A user's own string stays text."""
    if isinstance(thing, Value):
        return f"${thing.symbol.latex}$ = {Amount(thing.number, thing.symbol.unit)}"
    if isinstance(thing, Symbol):
        return f"${thing.latex}$" + (f", {unit(thing.unit)}" if thing.unit else "")
    if isinstance(thing, str | Amount):
        return str(thing).replace("$", r"\$")
    return thing.write(str, "${}$".format, lambda field: label(field if isinstance(field, _KNOWN) else str(field)))


_KNOWN = Value | Symbol | Words | Amount


def to_scale(axes: Axes) -> None:
    """A drawing, not a plot: equal scales and no frame."""
    axes.set_aspect("equal", adjustable="datalim")
    axes.set_axis_off()


def fill(axes: Axes, rings: Sequence[Ring], colour: str = CONCRETE, line: float = 1.0) -> None:
    """A shape with its holes, which run the other way round."""
    if rings:
        joined = [point for ring in rings for point in (*ring, ring[0], rings[0][0])]
        axes.fill(*zip(*joined, strict=True), facecolor=colour, edgecolor="none")
    for ring in rings if line else ():
        axes.plot(*zip(*ring, ring[0], strict=True), color="black", linewidth=line, linestyle="-")


def dimension(axes: Axes, start: Point, end: Point, at: float, text: str = "") -> None:
    """A dimension line at y = `at` between two points of one level, or else at x = `at` between their levels."""
    level = start[1] == end[1]
    a, b = [(x, at) if level else (at, y) for x, y in (start, end)]
    axes.plot(*zip(start, a, b, end, strict=True), color="black", linewidth=THIN * 0.7, linestyle="-")
    axes.plot(*zip(a, b, strict=True), linestyle="", marker=(2, 0, -45), markersize=5, color="black")
    write(
        axes, ((a[0] + b[0]) / 2, (a[1] + b[1]) / 2), text or str(Amount(abs(b[0] - a[0] + b[1] - a[1]), digits=5)),
        (0, 1.5) if level else (-1.5, 0), rotation=0 if level else 90,
    )  # fmt: skip


def write(axes: Axes, at: Point, text: str, offset: tuple[float, float] = (0, 0), **style: Any) -> None:
    """Text beside a point, on the side that `offset` (in points) leads to."""
    across = "center" if not offset[0] else "left" if offset[0] > 0 else "right"
    up = "center" if not offset[1] else "bottom" if offset[1] > 0 else "top"
    axes.annotate(text, at, offset, textcoords="offset points", ha=across, va=up, annotation_clip=False, **style)


def arrow(axes: Axes, tail: Point, head: Point, line: float = 1.0) -> None:
    style = {"arrowstyle": "-|>", "color": "black", "linewidth": line, "shrinkA": 0, "shrinkB": 0}
    axes.annotate("", head, tail, arrowprops=style, annotation_clip=False)
    axes.update_datalim([tail, head])
