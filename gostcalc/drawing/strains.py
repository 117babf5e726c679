"""A strain plane: the section turned so that its neutral axis is level, beside its strains and stresses."""

from collections.abc import Callable, Sequence

import numpy as np

from gostcalc.drawing.pen import COMPRESSED, THIN, Axes, arrow, fill, label, to_scale, write
from gostcalc.mechanics.diagram import Array
from gostcalc.mechanics.plane_section import Concrete, PlaneSection
from gostcalc.mechanics.properties import between
from gostcalc.member import polygons
from gostcalc.member.polygons import Point
from gostcalc.sheet import Amount, _


def draw_strains(axes: Axes, section: PlaneSection, plane: Array) -> None:
    slope = np.hypot(*plane[1:])
    cos, sin = plane[1:] / slope * (-1 if plane[1] < 0 else 1) if slope else (1.0, 0.0)

    def turned(points: Sequence[Point]) -> list[Point]:
        return [(cos * x - sin * y, cos * y + sin * x) for _one, y, x in section.arms(points)]

    def strain(part_initial: Sequence[float], level: Array) -> Array:
        own = plane + part_initial
        return own[0] + (own[1] * cos + own[2] * sin) * level

    shapes = [[turned(ring) for ring in part.rings] for part in section.concretes]
    corners = np.concatenate([ring for rings in shapes for ring in rings])
    (left, bottom), (right, top) = corners.min(axis=0), corners.max(axis=0)
    gap = max(top - bottom, (right - left) / 1.3) / 8
    to_scale(axes)
    for part, rings in zip(section.concretes, shapes, strict=True):
        low, high = strain(part.initial, np.array([bottom, top]))
        fill(axes, rings, line=0)
        if max(low, high) > 0:
            zero = bottom + (top - bottom) * low / (low - high) if min(low, high) < 0 else None
            zone = rings if zero is None else between(rings, low=zero) if high > 0 else between(rings, high=zero)
            fill(axes, zone, COMPRESSED, line=0)
            if zero is not None and between(rings, low=zero) and between(rings, high=zero):
                axes.plot([left, right + 10 * gap], [zero, zero], color="black", linewidth=THIN, linestyle="--")
    for ring in (ring for rings in shapes for ring in rings):
        axes.plot(*zip(*ring, ring[0], strict=True), "k-", linewidth=1)
    for row in section.steels:
        size = max(np.sqrt(4 * row.area / np.pi), gap / 9)
        circles = [xy for point in turned(row.points) for xy in zip(*polygons.circle(size, point, 12), strict=True)]
        axes.fill(*circles, facecolor="white" if row.limit < 0.02 else "black", edgecolor="black", linewidth=THIN)
    if abs(sin) > 1e-3:
        for name, tip in (("$x$", (cos, sin)), ("$y$", (-sin, cos))):
            arrow(axes, (0, 0), (1.3 * gap * tip[0], 1.3 * gap * tip[1]), THIN)
            write(axes, (1.65 * gap * tip[0], 1.65 * gap * tip[1]), name, bbox={"color": "white", "pad": 0.5})

    levels = [_levels(rings, part, strain) for part, rings in zip(section.concretes, shapes, strict=True)]
    strains = [1e3 * strain(part.initial, at) for part, at in zip(section.concretes, levels, strict=True)]
    stresses = [part.diagram.stress(each / 1e3) for part, each in zip(section.concretes, strains, strict=True)]
    for start, values, title in ((1.6, strains, _(r"$\varepsilon$, ‰")), (7.4, stresses, _(r"$\sigma_b$, MPa"))):
        base = _profile(axes, right + start * gap, (3.6 if values is strains else 2.2) * gap, levels, values)
        write(axes, (base, top), label(title), (0, 13))
    axes.update_datalim([(left - 0.3 * gap, bottom - 0.8 * gap), (right + 11 * gap, top + 1.5 * gap)])


def _levels(rings: list[list[Point]], part: Concrete, strain: Callable[..., Array]) -> Array:
    """Levels through this concrete, with the corners of its diagram among them."""
    marks = np.unique(np.round([y for ring in rings for _x, y in ring], 6))
    middles = (marks[1:] + marks[:-1]) / 2
    solid = np.flatnonzero([sum(b - a for a, b in polygons.chords(rings, y)) > 1e-3 for y in middles])
    ends = marks[[solid[0], solid[-1] + 1]]
    low, high = strain(part.initial, ends)
    parts = (np.array(part.diagram.strains) - low) / (high - low) if high != low else np.zeros(0)
    return ends[0] + (ends[1] - ends[0]) * np.unique([0, 1, *parts[(parts > 0) & (parts < 1)]])


def _profile(axes: Axes, left: float, width: float, levels: list[Array], values: list[Array]) -> float:
    """Values against levels, compression to the right, with those at the faces written. It returns the x of zero."""
    least, most = min(0, *map(min, values)), max(0, *map(max, values))
    scale = width / (most - least) if most > least else 0
    base = left - least * scale
    bottom, top = min(map(min, levels)), max(map(max, levels))
    written = set()
    for at, each in zip(levels, values, strict=True):
        outline = [(base, at[0]), *zip(base + scale * each, at, strict=True), (base, at[-1])]
        fill(axes, [outline], "0.85", 0.8)
        for k, up in ((0, -1), (-1, 1)):
            text = str(Amount(each[k], digits=3))
            if abs(each[k]) > 1e-6 and at[k] in (bottom, top):
                write(axes, (base + scale * each[k], at[k]), text, (0, 2 * up))
            elif abs(each[k]) > 1e-6 and (round(at[k]), text) not in written:
                write(axes, (base + scale * most, at[k]), text, (3, -up), bbox={"color": "white", "pad": 0})
                written.add((round(at[k]), text))
    return base
