"""The rectangular stress block beside its section, with the forces that balance."""

from collections.abc import Sequence
from typing import NamedTuple

from gostcalc.drawing.pen import COMPRESSED, THIN, Axes, arrow, dimension, fill, label, to_scale, write
from gostcalc.drawing.section import draw_steel, extent
from gostcalc.mechanics.properties import between
from gostcalc.member import Reinforced
from gostcalc.sheet.steps import Value


class Resultant(NamedTuple):
    text: str
    depth: float  # below the compressed face
    compressive: bool


def _gap(member: Reinforced) -> float:
    """The step, in mm of the section, by which the parts of the drawing are spaced."""
    left, right = extent(member)
    return max(member.section.h, (right - left) / 2) / 8


def block_size(member: Reinforced) -> tuple[float, float]:
    """In mm. A wide section gets no more height than it fills."""
    (left, right), gap = extent(member), _gap(member)
    return 160, min(55, 160 * (member.section.h + 1.4 * gap) / (right - left + 12.5 * gap) + 6)


def draw_stress_block(
    axes: Axes, member: Reinforced, sagging: bool, x: Value, h_0: Value, forces: Sequence[Resultant]
) -> None:
    (left, right), h, gap = extent(member), member.section.h, _gap(member)
    cut = right + 2.5 * gap

    def level(depth: float) -> float:
        return h - depth if sagging else depth

    to_scale(axes)
    outline = member.section.outline()
    low, high = sorted([level(0), level(max(x.number, 0))])
    fill(axes, outline)
    fill(axes, between(outline, low, high), COMPRESSED, line=0)
    draw_steel(axes, member)
    dimension(axes, (left, level(0)), (left, level(h_0.number)), left - 0.6 * gap, label(h_0))
    axes.plot([left, cut], [level(x.number)] * 2, color="black", linewidth=THIN, linestyle="--")
    write(axes, (right + 1.25 * gap, high if sagging else low), label(x), (0, 3 if sagging else -3))
    dimension(axes, (right, low), (right, high + 1e-9), right + 1.25 * gap, " ")
    axes.plot([cut, cut], [0, h], "k-")
    fill(axes, [[(cut, low), (cut + gap, low), (cut + gap, high), (cut, high)]], COMPRESSED, THIN)
    taken = -gap
    for text, depth, compressive in sorted(forces, key=lambda force: force.depth):
        near, far = (cut + (gap if depth < x.number else 0), level(depth)), (cut + 2.6 * gap, level(depth))
        arrow(axes, *((far, near) if compressive else (near, far)))
        taken = max(depth, taken + 0.75 * gap)
        write(axes, (far[0], level(taken)), text, (3, 0))
    axes.update_datalim([(left - 1.5 * gap, -0.7 * gap), (cut + 8.5 * gap, h + 0.7 * gap)])
