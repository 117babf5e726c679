"""A girder and the slab cast on it."""

from gostcalc.drawing.pen import Axes, dimension, label, write
from gostcalc.drawing.section import draw_section
from gostcalc.member.composite import Composite
from gostcalc.member.section import Flanged
from gostcalc.sheet import _


def draw_two_parts(axes: Axes, member: Composite) -> None:
    girder, slab = member.girder, member.cast_slab
    draw_section(axes, member.whole())
    half, top = slab.b / 2, girder.h + slab.h
    xs, ys = (-half, half, half, -half), (girder.h, girder.h, top, top)
    axes.fill(xs, ys, facecolor="none", edgecolor="0.6", hatch="////", linewidth=0, zorder=1)
    axes.plot(xs[:2], ys[:2], color="black", linewidth=1, linestyle="-")
    ground = {"facecolor": "white", "edgecolor": "none", "pad": 1}
    name = _("2: slab, {grade}", grade=slab.grade)
    level, drop = (girder.h, -3) if slab.bars else (girder.h + slab.h / 2, 0)  # it must not hide the bars
    write(axes, (-half, level), label(name), (4, drop), bbox=ground)
    write(axes, (-girder.b / 2, girder.h * 0.35), label(_("1: girder, {grade}", grade=member.concrete.grade)), (-4, 0))
    if isinstance(girder, Flanged):
        edge, under = girder.b_f / 2, girder.h - girder.h_f
        dimension(axes, (-edge, under), (edge, under), under - girder.haunch[1] - top / 9, " ")
        write(axes, (-edge, under - girder.haunch[1] - top / 9), f"{girder.b_f:g}×{girder.h_f:g}", (-3, 0))
