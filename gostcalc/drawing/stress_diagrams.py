"""Straight diagrams of stress over the depth, side by side and to one scale, each between its limits."""

from collections.abc import Sequence
from typing import NamedTuple

from gostcalc.drawing.pen import COMPRESSED, THIN, Axes, write
from gostcalc.sheet import Amount

PER_LINE = 5


class Diagram(NamedTuple):
    """Compression is positive; both limits are magnitudes."""

    title: str
    top: float
    bottom: float
    compression_limit: float
    tension_limit: float | None


def draw_stress_diagrams(axes: Axes, diagrams: Sequence[Diagram]) -> None:
    right = max(max(each.top, each.bottom, each.compression_limit) for each in diagrams)
    left = max(max(-each.top, -each.bottom, each.tension_limit or 0) for each in diagrams)
    pitch, lines = 1.5 * (left + right), 1 + (len(diagrams) - 1) // PER_LINE
    axes.set_axis_off()
    axes.set(xlim=(-left - 0.15 * pitch, min(len(diagrams), PER_LINE) * pitch - left), ylim=(1.4 - 1.6 * lines, 1.4))
    for k, each in enumerate(diagrams):
        x, y = k % PER_LINE * pitch, -1.6 * (k // PER_LINE)
        corners = [x, x + each.bottom, x + each.top, x], [y, y, y + 1, y + 1]
        axes.fill(*corners, facecolor=COMPRESSED, edgecolor="black", linewidth=0.8, linestyle="-")
        write(axes, (x + each.top, y + 1), _number(each.top), (0, 2))
        write(axes, (x + each.bottom, y), _number(each.bottom), (0, -3))
        write(axes, (x + right / 2, y + 1.2), each.title, (0, 1), weight="bold")
        for limit in (each.compression_limit, *(() if each.tension_limit is None else (-each.tension_limit,))):
            axes.plot([x + limit] * 2, [y, y + 1], color="black", linewidth=THIN, linestyle="--")
            write(axes, (x + limit, y + 0.5), _number(limit), (2 if limit > 0 else -2, 0), rotation=90, size=8)


def _number(stress: float) -> str:
    return str(Amount(round(stress, 2) + 0.0)).replace("-", "−")
