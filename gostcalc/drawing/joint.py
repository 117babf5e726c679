"""A joint between segments: its working section, and the diagrams of normal stress beside it."""

from collections.abc import Sequence

from gostcalc.drawing.pen import COMPRESSED, THIN, Axes, fill, label, to_scale, write
from gostcalc.drawing.section import draw_steel, extent
from gostcalc.mechanics.properties import between
from gostcalc.member import Reinforced
from gostcalc.member.polygons import Point
from gostcalc.member.section import Beamlike, Box
from gostcalc.sheet.steps import Value


def webs(member: Reinforced) -> list[list[Point]]:
    """Each web, continued through the flanges."""
    section = member.section
    assert isinstance(section, Beamlike)
    spans = [(-section.b / 2, section.b / 2)]
    if isinstance(section, Box):
        edge = section.b_f_bottom / 2
        spans = [(-edge, section.t - edge), (edge - section.t, edge)]
    return [[(left, 0), (right, 0), (right, section.h), (left, section.h)] for left, right in spans]


def draw_joint(axes: Axes, member: Reinforced, diagrams: Sequence[Sequence[Value]]) -> None:
    """Each diagram is the stress at the top, the stress at the bottom, and the force on the working section."""
    (left, right), h = extent(member), member.section.h
    width = max(h, (right - left) / 2) / 2
    scale = width / max(abs(stress.number) for top, bottom, _force in diagrams for stress in (top, bottom))
    to_scale(axes)
    fill(axes, member.section.outline())
    for web in webs(member):
        fill(axes, [web], COMPRESSED, line=0)
    draw_steel(axes, member)
    for k, (top, bottom, force) in enumerate(diagrams):
        axis = right + (0.8 + 2.4 * k) * width
        ring = [(axis, 0.0), (axis + scale * bottom.number, 0.0), (axis + scale * top.number, h), (axis, h)]
        zero = h * bottom.number / (bottom.number - top.number) if top.number * bottom.number < 0 else None
        low, high = (0.0, h) if zero is None else (zero, h) if top.number > 0 else (0.0, zero)
        fill(axes, [ring], "white", THIN)
        fill(axes, between([ring], low, high), COMPRESSED, THIN)
        write(axes, (axis + width / 2, h), label(top), (0, 3))
        write(axes, (axis + width / 2, 0), f"{label(bottom)}\n{label(force)}", (0, -3))
    axes.update_datalim([(left, -0.7 * width), (axis + 1.7 * width, h + 0.4 * width)])
