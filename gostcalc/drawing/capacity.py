"""What a section carries, in the plane of M and N, with the load."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from gostcalc.drawing.pen import Axes, label
from gostcalc.sheet import Words, _


class Line(NamedTuple):
    name: Words
    N: Any
    M: Any


def draw_capacity(axes: Axes, model: Line, formulas: Line | None, loads: Sequence[Line]) -> None:
    """The last load is the one that is checked."""
    axes.fill(model.M / 1e6, model.N / 1e3, facecolor="0.94", edgecolor="none")
    axes.plot(model.M / 1e6, model.N / 1e3, "k--", linewidth=0.8, label=label(model.name))
    if formulas:
        axes.plot(
            np.divide(formulas.M, 1e6), np.divide(formulas.N, 1e3), "k-", linewidth=1.8, label=label(formulas.name)
        )
    for load in loads:
        colour = "black" if load is loads[-1] else "white"
        axes.plot(load.M / 1e6, load.N / 1e3, "ko", markerfacecolor=colour, markersize=5, label=label(load.name))
    axes.axhline(0, color="black", linewidth=0.4, linestyle="-")
    axes.axvline(0, color="black", linewidth=0.4, linestyle="-")
    axes.set(xlabel=label(_("$M$, kN·m")), ylabel=label(_("$N$, kN")))
    axes.legend(loc="center left", bbox_to_anchor=(1, 0.5), frameon=False)
