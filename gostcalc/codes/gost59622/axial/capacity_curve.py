"""The N-M curve of a column or a tie. It is worked out only when the sheet is shown."""

from collections.abc import Callable
from contextlib import suppress

import numpy as np

from gostcalc.codes.gost59622 import CODE
from gostcalc.codes.gost59622.axial import eccentric, rings
from gostcalc.codes.gost59622.axial.slenderness import View
from gostcalc.codes.gost59622.nonlinear.model_section import section_of
from gostcalc.drawing.capacity import Line, draw_capacity
from gostcalc.drawing.pen import Axes
from gostcalc.mechanics.curves import interaction_curve
from gostcalc.member import Reinforced
from gostcalc.member.column import Column
from gostcalc.sheet import Sheet, _
from gostcalc.sheet.sheet import Stop
from gostcalc.sheet.steps import Compared

Formulas = Callable[[float], Line]  # takes the greatest force of the deformation model


def traced(strength: Callable[[Sheet, float], float], greatest: float) -> tuple[list[float], list[float]]:
    """N and the right side of a condition of strength, less what `strength(sheet, N)` returns; NaN ends it."""
    forces, moments = [], []
    for force in np.linspace(1, 1.3 * greatest, 120):
        sheet = Sheet(CODE.glossary)
        with suppress(Stop):
            less = strength(sheet, force)
            if isinstance(last := sheet.steps[-1], Compared):
                forces.append(force)
                moments.append(last.capacity - less)
    return forces, moments


def rows_curve(member: Column, view: View, sagging: bool, centroid: float, greatest: float) -> Line:
    """`centroid` is the depth of that of the concrete below the compressed face."""

    def strength(sheet: Sheet, force: float) -> float:
        sheet.given(N=force, e_c=0, y_t=0, eta=1)
        eccentric.limit_forces(sheet, member, view, sagging)
        return force * (sheet["h_0"] - centroid)

    forces, moments = traced(strength, greatest)
    return Line(
        _("clause {n}", n="7.4.4" if view.basis else "7.4.2"), forces, np.multiply(moments, 1 if sagging else -1)
    )


def ring_curve(member: Column, sagging: bool, greatest: float) -> Line:
    def strength(sheet: Sheet, force: float) -> float:
        sheet.given(N=force, e_c=0, eta=1)
        rings.ring_strength(sheet, member)
        return 0

    forces, moments = traced(strength, greatest)
    return Line(_("clause {n}", n="7.4.3"), forces, np.multiply(moments, 1 if sagging else -1))


def show(
    sheet: Sheet, member: Reinforced, N: float, first: tuple[float, float], last: tuple[float, float] | None = None,
    formulas: Formulas | None = None,
) -> None:  # fmt: skip
    """`first` is the given M and M_lateral; `last` the same with the accidental eccentricity and the deflection."""
    checked = last or first

    def paint(axes: Axes) -> None:
        size = float(np.hypot(*checked))
        way = (checked[0] / size, checked[1] / size) if checked[1] else (1.0, 0.0)
        forces, moments = interaction_curve(section_of(Sheet(CODE.glossary), member), way)
        found = np.isfinite(forces + moments)
        confined = getattr(member, "meshes", None) or getattr(member, "spiral", None)
        model = Line(
            _("model, no indirect steel") if confined else _("deformation model"), forces[found], moments[found]
        )
        loads = [Line(_("given load"), N, np.dot(first, way))]
        loads += [Line(_("load at $\\eta e_c$"), N, np.dot(last, way))] if last else []
        draw_capacity(axes, model, formulas and formulas(max(model.N, default=N)), loads)

    caption = _("Capacity of the section and the load; moments are about the centroid of the concrete")
    sheet.draw(caption, paint, (160, 70))
