"""Influence lines with their loads, along the span and across the deck, and the envelopes."""

from collections.abc import Sequence
from itertools import pairwise

from gostcalc.drawing.pen import COMPRESSED, CONCRETE, THIN, Axes, arrow, label, write
from gostcalc.mechanics.influence import Line, Placing
from gostcalc.mechanics.transverse import Lane
from gostcalc.sheet import Amount, Symbol, Words, _
from gostcalc.sheet.units import unit

_SMALL = 8.5  # points


def _line(axes: Axes, line: Line, across: Words) -> float:
    """Positive ordinates hang below the base, at most 1 deep. It returns the ordinate that is drawn as 1."""
    xs, ys = zip(*line.corners, strict=True)
    scale = max(map(abs, ys))
    xs_m, depths = [x / 1e3 for x in (xs[0], *xs, xs[-1])], [-y / scale for y in (0, *ys, 0)]
    axes.fill(xs_m, depths, facecolor=CONCRETE, edgecolor="black", linewidth=1)
    axes.set(xlabel=label(across), yticks=[], ylim=(-1.6, 1.2))
    axes.grid(False)
    axes.spines[["left", "right", "top"]].set_visible(False)
    return scale


def _load(axes: Axes, x: float, depth: float, name: str, ordinate: str, upright: bool) -> None:
    arrow(axes, (x / 1e3, 0.75), (x / 1e3, 0))
    axes.plot([x / 1e3] * 2, [0, -depth], color="black", linewidth=THIN, linestyle="-")
    write(axes, (x / 1e3, 0.75), name, (0, 1), fontsize=_SMALL)
    write(axes, (x / 1e3, min(-depth, 0)), ordinate, (0, -3), fontsize=_SMALL, rotation=0 if upright else 90)


def _band(axes: Axes, start: float, end: float, low: float, high: float, hatch: str = "") -> None:
    corners = [start / 1e3, end / 1e3, end / 1e3, start / 1e3], [low, low, high, high]
    axes.fill(*corners, facecolor="none" if hatch else COMPRESSED, edgecolor="black", linewidth=THIN, hatch=hatch)


def draw_along(axes: Axes, line: Line, placing: Placing, ordinate_unit: str, lane: bool) -> None:
    scale, span = _line(axes, line, _("$x$, m")), line.corners[-1][0]
    xs, size = [axle.x for axle in placing.axles], unit(ordinate_unit).size
    roomy = all(b - a > span / 18 for a, b in pairwise(xs))
    for k, x in enumerate(xs, 1):
        y = line.ordinate(x)
        _load(axes, x, y / scale, f"$P_{{{k}}}$" if roomy else str(k), str(Amount(round(y / size, 3))), roomy)
    if not roomy:
        axes.set_ylim(bottom=-2)
    if lane:
        _band(axes, 0, span, 0, 0.22, "||")
    if placing.patch:
        _band(axes, placing.patch.start, placing.patch.end, 0, 0.4)
        peak = max(line.corners, key=lambda corner: corner[1])
        write(axes, (peak[0] / 1e3, -1), str(Amount(peak[1] / size)), (0, -3), fontsize=_SMALL)


def draw_across(
    axes: Axes, line: Line, girders: Sequence[float], girder: int, width: float, lanes: Sequence[Lane], gauge: float,
    footways: Sequence[tuple[float, float]],
) -> None:  # fmt: skip
    """The girders are triangles; the one that is checked is black."""
    scale = _line(axes, line, _("$z$, m"))
    for k, z in enumerate(girders):
        axes.plot(z / 1e3, -0.09, "^", color="black", markerfacecolor="black" if k == girder else "white", markersize=7)
    for kerb in (-width / 2e3, width / 2e3):
        axes.plot([kerb] * 2, [0, 0.35], color="black", linewidth=2.5, linestyle="-")
    for lane in lanes:
        axes.plot([(lane.z + side * gauge / 2) / 1e3 for side in (-1, 1)], [0.75] * 2, "k-")
        write(
            axes,
            (lane.z / 1e3, 0.75),
            f"$s$ = {Amount(lane.factor)}" if len(lanes) > 1 else "",
            (0, 1),
            fontsize=_SMALL,
        )
        for side, y in ((-1, lane.left), (1, lane.right)):
            _load(axes, lane.z + side * gauge / 2, y / scale, "", str(Amount(round(y, 3))), True)
    for start, end in footways:
        _band(axes, start, end, 0, 0.22, "||")


def draw_envelope(axes: Axes, of: Symbol, xs: Sequence[float], curves: Sequence[tuple[Words, Sequence[float]]]) -> None:
    """Moments are drawn on the stretched side."""
    for name, values in curves:
        axes.plot([x / 1e3 for x in xs], [value / unit(of.unit).size for value in values], label=label(name))
    axes.axhline(0, color="black", linewidth=THIN, linestyle="-")
    axes.set(xlabel=label(_("$x$, m")), ylabel=label(of))
    if of.name == "M":
        axes.invert_yaxis()
    axes.legend(loc="center left", bbox_to_anchor=(1, 0.5), frameon=False)
