"""Plots of the deformation model: the diagrams of the materials, and the curves of what a section carries."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from gostcalc.drawing.pen import THIN, Axes, label, write
from gostcalc.mechanics import curves
from gostcalc.mechanics.diagram import Diagram
from gostcalc.mechanics.equilibrium import ultimate
from gostcalc.mechanics.plane_section import PlaneSection
from gostcalc.sheet import Amount, Words, _


def panels(axes: Axes, count: int) -> Any:
    """Plots side by side, in place of one."""
    figure = axes.figure
    axes.remove()
    return figure.subplots(1, count, squeeze=False)[0]


def _frame(axes: Axes, x: Words, y: Words) -> None:
    axes.set(xlabel=label(x), ylabel=label(y))
    axes.axhline(0, color="black", linewidth=THIN)
    axes.axvline(0, color="black", linewidth=THIN)
    axes.locator_params(nbins=6)


def _diagram(axes: Axes, diagram: Diagram, low: float, high: float, name: Words) -> None:
    strains = np.array([low, *(e for e in diagram.strains if low < e < high), high])
    axes.plot(1e3 * strains, diagram.stress(strains), label=label(name))


def draw_diagrams(axes: Axes, section: PlaneSection) -> None:
    """Each distinct diagram up to its limit strains, with the name of the first part that has it."""
    plots = panels(axes, 2 if section.steels else 1)
    crushing, cracking = section.crushing.bending, section.cracking.bending if section.cracking else 0
    for diagram, part in {part.diagram: part for part in section.concretes}.items():
        _diagram(plots[0], diagram, -cracking, crushing, _("Concrete {grade}", grade=part.name))
    for diagram in dict.fromkeys(row.diagram for row in section.steels):
        first, *others = (row for row in section.steels if row.diagram == diagram)
        name = _("{row} and others", row=first.name) if others else first.name
        _diagram(plots[1], diagram, -first.limit, crushing, name)
    for plot in plots:
        _frame(plot, _(r"$\varepsilon$, ‰"), _(r"$\sigma$, MPa"))
        plot.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=2, frameon=False, borderaxespad=0)


def _ray(axes: Axes, load: Sequence[float], factor: float) -> None:
    axes.plot([0, load[0] * max(factor, 1)], [0, load[1] * max(factor, 1)], "k:", linewidth=0.8)
    axes.plot(*np.multiply(load, factor), "ko", markerfacecolor="white")
    axes.plot(*load, "ko")


def draw_capacity(axes: Axes, section: PlaneSection, loads: Sequence[float]) -> None:
    """The N-M curve in the plane of the load, and the contour of moments under its axial force."""
    (N, M_x, M_y), (left, right) = loads, panels(axes, 2)
    direction = (M_x, M_y) if M_y else (1, 0)
    forces, moments = curves.interaction_curve(section, direction)
    left.plot(moments / 1e6, forces / 1e3)
    _ray(left, ((np.hypot(M_x, M_y) if M_y else M_x) / 1e6, N / 1e3), ultimate(section, loads).factor[0])
    _frame(left, _("$M_{xy}$, kN·m") if M_y else _("$M_x$, kN·m"), _("$N$, kN"))
    contour = curves.moment_contour(section, N) / 1e6
    right.plot(*contour[::-1])
    right.plot(M_y / 1e6, M_x / 1e6, "ko")
    right.set_title(f"$N$ = {Amount(N, 'kN')}", fontsize=9.5)
    _frame(right, _("$M_y$, kN·m"), _("$M_x$, kN·m"))
    if np.isnan(contour).all():
        right.text(0.5, 0.3, label(_("this force is not carried")), ha="center", transform=right.transAxes)


def draw_moment_curvature(axes: Axes, section: PlaneSection, loads: Sequence[float]) -> None:
    N, M_x, M_y = loads
    curvatures, moments = curves.moment_curvature(section, N, (M_x, M_y) if M_x or M_y else (1, 0))
    axes.plot(curvatures * 1e3, moments / 1e6)
    axes.plot(curvatures[-1] * 1e3, moments[-1] / 1e6, "ko", markerfacecolor="white")
    if size := np.hypot(M_x, M_y) / 1e6:
        axes.axhline(size, color="black", linestyle="--", linewidth=0.8)
        write(axes, (curvatures[-1] * 1e3, size), label(_("design moment")), (-2, -2))
    _frame(axes, _(r"$\kappa$, 1/m"), _("$M$, kN·m"))
