"""Painting a figure. Matplotlib is slow to import, so it is imported only here, and late."""

import base64
import io
from functools import partial
from typing import Any

from gostcalc.sheet.steps import Drawn
from gostcalc.sheet.text import localised

STYLE: dict[Any, Any] = {
    "font.family": "STIXGeneral", "mathtext.fontset": "stix", "font.size": 9.5, "svg.hashsalt": "gostcalc",
    "lines.linewidth": 1.2, "lines.markersize": 4, "axes.linewidth": 0.6, "axes.grid": True,
    "grid.color": "0.85", "grid.linewidth": 0.4, "axes.axisbelow": True, "legend.fontsize": 8.5,
    "axes.prop_cycle": "cycler(color=['black', 'black', 'dimgray', 'dimgray'], linestyle=['-', '--', '-.', ':'])",
    "axes.xmargin": 0.02, "axes.ymargin": 0.04, "svg.fonttype": "path",
}  # fmt: skip


def svg(drawn: Drawn) -> bytes:
    """The same figure always gives the same bytes, whatever the user's own Matplotlib settings."""
    import matplotlib
    from matplotlib.figure import Figure
    from matplotlib.transforms import Bbox

    defaults = {key: value for key, value in matplotlib.rcParamsDefault.items() if key != "backend"}
    with matplotlib.rc_context(defaults | STYLE):
        figure = Figure(figsize=(drawn.size[0] / 25.4, drawn.size[1] / 25.4))
        first: Any = figure.add_subplot()
        first.fill = partial(first.fill, linestyle="-")  # the dashes that tell curves apart are not for outlines
        drawn.paint(first)
        plots = [axes for axes in figure.axes if axes.axison]
        for axis in (axis for axes in plots for axis in (axes.xaxis, axes.yaxis)):
            if isinstance(axis.get_major_formatter(), matplotlib.ticker.ScalarFormatter):
                axis.set_major_formatter(lambda x, _position: localised(f"{x + 0:.6g}").replace("-", "−"))
        if plots:
            figure.set_layout_engine("constrained")
        else:
            figure.subplots_adjust(0, 0, 1, 1)
        # A drawing grows to hold a label that would be cut off.
        box = None if plots else Bbox.union([figure.bbox_inches, figure.get_tightbbox()])
        metadata = {"Date": None, "Creator": None, "Type": None, "Format": None}
        figure.savefig(file := io.BytesIO(), format="svg", metadata=metadata, bbox_inches=box)
    return file.getvalue()


def embedded(picture: bytes) -> str:
    return "data:image/svg+xml;base64," + base64.b64encode(picture).decode()


def data_uri(drawn: Drawn) -> str:
    return embedded(svg(drawn))
