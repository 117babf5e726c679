"""The envelope of a force table: the greatest utilisation of each check, along the member or down the rows."""

import textwrap
from functools import partial

import numpy as np
import pandas as pd

from gostcalc.drawing.pen import Axes, label
from gostcalc.render.numbers import utilisation
from gostcalc.sheet import _
from gostcalc.sheet.steps import Drawn
from gostcalc.workflows.batch.cases import Positions
from gostcalc.workflows.batch.numbers import Floats, loosely
from gostcalc.workflows.batch.results import Results

POINTS = 400  # more are merged, keeping the greatest
CEILING = 3.0  # a utilisation above it is drawn at the top edge


def highest(x: Floats, used: Floats) -> tuple[Floats, Floats]:
    """The greatest value at each place, or in each of POINTS strips, and where it is."""
    x, used = x[~np.isnan(used)], used[~np.isnan(used)]
    strips = np.floor((x - x.min()) / (np.ptp(x) or 1) * POINTS)
    peaks = pd.Series(used).groupby(strips).idxmax().to_numpy()
    return x[peaks], used[peaks]


def _axis(results: Results, rows: Positions) -> tuple[Floats, str, bool]:
    """The place of each row, the name of the axis, and whether that is a position along the member."""
    grid, k = results.grid, results.columns.labels.get("x")
    if k is not None and np.isfinite(x := loosely(grid.cells[k].iloc[rows])).all():
        return x, label(grid.column(k)), True
    numbers = grid.cells.index[rows] if pd.api.types.is_integer_dtype(grid.cells.index) else rows + 1
    return np.asarray(numbers, float), label(_("Row")), False


def _paint(axes: Axes, results: Results, rows: Positions, names: list[str]) -> None:
    figure, columns = axes.figure, min(len(names), 2)
    axes.remove()
    x, along, joined = _axis(results, rows)
    for k, name in enumerate(names):
        panel = figure.add_subplot(-(-len(names) // columns), columns, k + 1)
        places, used = highest(x, results.checks[name].utilisation[rows])
        peak, shown = int(used.argmax()), np.minimum(used, CEILING)
        if joined:
            panel.plot(places, shown, "k-", marker="." if len(places) < 40 else "")
        else:
            panel.vlines(places, 0, shown, color="0.45", linewidth=min(max(100 / len(places), 0.5), 4))
            panel.xaxis.get_major_locator().set_params(integer=True, nbins=5)
        panel.plot(places[peak], shown[peak], "ko", markerfacecolor="white", clip_on=False)
        panel.axhline(1, color="black", linestyle="--", linewidth=0.8)
        margin = 0.03 * (np.ptp(x) or 1)
        panel.set(xlim=(x.min() - margin, x.max() + margin), ylim=(0, max(1.15, 1.08 * shown[peak])))
        title = f"{label(results.titles[name])}: {utilisation(used[peak], used[peak] <= 1)}"
        panel.set_title(textwrap.fill(title, 116 // columns), fontsize=8, loc="left")
        panel.set_xlabel(along if k >= len(names) - columns else "")


def envelope(results: Results, rows: Positions) -> Drawn | None:
    """A panel for each check, but the detailing rules, that has a utilisation in some of these rows."""
    checks = {name: each for name, each in results.checks.items() if name not in results.rules}
    names = [name for name, each in checks.items() if not np.isnan(each.utilisation[rows]).all()]
    caption = _("Envelope of utilisation. The dashed line is the limit; the circle is the governing row")
    size = (165, min(30 * -(-len(names) // 2) + 16, 220))
    return Drawn(caption, partial(_paint, results=results, rows=rows, names=names), size) if names else None
