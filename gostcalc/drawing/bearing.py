"""A loaded area in plan, with its design area, the edges of the concrete and the indirect steel."""

import numpy as np

from gostcalc.drawing.pen import COMPRESSED, CONCRETE, THIN, Axes, dimension, label, to_scale
from gostcalc.member.bearing import Bearing
from gostcalc.member.polygons import circle
from gostcalc.sheet import _

FAR = 2.5  # an edge beyond this many of the larger side of the load is left off the drawing


def _rectangle(axes: Axes, a: float, b: float, **style: object) -> None:
    axes.fill([-a / 2, a / 2, a / 2, -a / 2], [-b / 2, -b / 2, b / 2, b / 2], **style)


def _steel(axes: Axes, member: Bearing) -> tuple[float, float]:
    """It returns the size of what it drew."""
    style = {"color": "0.25", "linewidth": THIN}
    if mesh := member.meshes:
        x, y = mesh.length_x / 2, mesh.length_y / 2
        axes.hlines(np.linspace(-y, y, mesh.count_x), -x, x, label=label(_("Transverse meshes")), **style)
        axes.vlines(np.linspace(-x, x, mesh.count_y), -y, y, **style)
        return mesh.length_x, mesh.length_y
    if member.spiral:
        turn = circle(member.spiral.core_diameter, (0, 0))
        axes.plot(*zip(*turn, turn[0], strict=True), linestyle="-", label=label(_("Spiral")), **style)
        return member.spiral.core_diameter, member.spiral.core_diameter
    return 0, 0


def draw_plan(axes: Axes, member: Bearing, spreads: tuple[float, float] | None) -> None:
    """`spreads` are how far the design area reaches past the load. A given A_d is drawn in the load's proportions."""
    load = member.bearing
    a, b = load.length_x, load.length_y
    scale = (load.A_d / (a * b)) ** 0.5 if load.A_d else 1
    a_d, b_d = (a + 2 * spreads[0], b + 2 * spreads[1]) if spreads else (a * scale, b * scale)
    _rectangle(axes, a_d, b_d, facecolor=CONCRETE, edgecolor="black", linestyle="--", linewidth=0.9, label="$A_d$")
    _rectangle(axes, a, b, facecolor=COMPRESSED, edgecolor="black", linewidth=1.1, label="$A_{loc}$")
    steel = _steel(axes, member)
    near = [edge if edge is not None and edge <= FAR * max(a, b) else None for edge in (load.edge_x, load.edge_y)]
    x, y = (
        max(d / 2, s / 2, side / 2 + (edge or 0))
        for d, s, side, edge in zip((a_d, b_d), steel, (a, b), near, strict=True)
    )
    step = 0.24 * max(x, y)
    left, low = (-side / 2 - edge if edge is not None else None for side, edge in zip((a, b), near, strict=True))
    edge_style = {"color": "black", "linewidth": 1.8, "linestyle": "-", "label": label(_("Edge of the concrete"))}
    if left is not None:
        axes.plot([left, left], [-y - step / 2 if low is None else low, y + step / 2], **edge_style)
        del edge_style["label"]
        if load.edge_x:
            dimension(axes, (left, -b / 2), (-a / 2, -b / 2), -y - step)
    if low is not None:
        axes.plot([-x - step / 2 if left is None else left, x + step / 2], [low, low], **edge_style)
        if load.edge_y:
            dimension(axes, (-a / 2, low), (-a / 2, -b / 2), -x - step)
    dimension(axes, (-a / 2, -b / 2), (a / 2, -b / 2), -y - step)
    dimension(axes, (-a / 2, -b / 2), (-a / 2, b / 2), -x - step)
    if spreads and any(spreads):
        dimension(axes, (-a_d / 2, b_d / 2), (a_d / 2, b_d / 2), y + step)
        dimension(axes, (a_d / 2, -b_d / 2), (a_d / 2, b_d / 2), x + 1.3 * step)
    axes.update_datalim([(-x - 2 * step, y + 1.6 * step), (x + 7 * step, -y - step)])
    axes.legend(loc="center right", frameon=False, title=label(_("$x$ runs to the right")))
    to_scale(axes)
