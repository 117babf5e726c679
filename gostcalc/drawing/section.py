"""The section to scale, with its steel and dimensions."""

from collections import defaultdict
from itertools import pairwise

from gostcalc.drawing.pen import THIN, Axes, dimension, fill, label, to_scale, write
from gostcalc.member import Reinforced, polygons
from gostcalc.member.section import Box, Flanged, IShape, Ring, Round, Tee
from gostcalc.member.steel import Row, Tendons
from gostcalc.sheet import Amount, _


def extent(member: Reinforced) -> tuple[float, float]:
    """The x of the left and the right edge."""
    if isinstance(member.section, Round):
        return -member.section.D / 2, member.section.D / 2
    xs = [x for x, _y in member.section.outline()[0]]
    return min(xs), max(xs)


def draw_steel(axes: Axes, member: Reinforced) -> None:
    """Bars black and tendons white, to scale, but never smaller than a dot."""
    left, right = extent(member)
    least = max(right - left, member.section.h) / 150
    for row, points in zip((*member.bars, *member.tendons), member.places(), strict=True):
        circles = [zip(*polygons.circle(max(row.outer_diameter, least), point, 16), strict=True) for point in points]
        colour = "white" if isinstance(row, Tendons) else "black"
        outlines = [xy for circle in circles for xy in circle]
        axes.fill(*outlines, facecolor=colour, edgecolor="black", linewidth=THIN, linestyle="-")


def _scale(member: Reinforced) -> float:
    """The millimetres of the section in one of the page."""
    left, right = extent(member)
    return max((right - left) / 90, member.section.h / 50)


def figure_size(member: Reinforced) -> tuple[float, float]:
    """In mm, with room for the dimensions and a line for each level of steel."""
    levels = len({row.y or -(row.radius or 0) for row in (*member.bars, *member.tendons)}) + bool(member.stirrups)
    return 160, max(member.section.h / _scale(member), min(4 * levels, 50)) + 20


def draw_section(axes: Axes, member: Reinforced) -> None:
    gap = 5 * _scale(member)
    to_scale(axes)
    fill(axes, member.section.outline())
    draw_steel(axes, member)
    _dimensions(axes, member, gap)
    _callouts(axes, member, gap)


def _dimensions(axes: Axes, member: Reinforced, gap: float) -> None:
    section, (left, right) = member.section, extent(member)
    h = section.h
    dimension(axes, (left, h), (right, h), h + gap * 0.7)
    axes.update_datalim([(left - 3 * gap, h + 1.6 * gap), (left, -1.6 * gap)])
    levels = [0.0, h]
    if isinstance(section, Flanged):
        levels.insert(1, h - section.h_f)
    if isinstance(section, IShape | Box):
        levels.insert(1, section.h_f_bottom)
        dimension(axes, (-section.b_f_bottom / 2, 0), (section.b_f_bottom / 2, 0), -1.2 * gap)
    if isinstance(section, Tee):
        dimension(axes, (-section.b / 2, 0), (section.b / 2, 0), -1.2 * gap)
    if isinstance(section, IShape | Box | Ring):
        a, b = polygons.chords(section.outline(), h / 2)[0]
        dimension(axes, (a, h / 2), (b, h / 2), h / 2, " ")
        write(axes, (b, h / 2), str(Amount(section.b if isinstance(section, IShape) else section.t)), (4, 0))
    if len(levels) > 2:
        for low, high in pairwise(levels):
            _depth(axes, left, low, high, h, gap)
    dimension(axes, (left, 0), (left, h), left - gap * (1.9 if len(levels) > 2 else 0.7))


def _depth(axes: Axes, left: float, low: float, high: float, h: float, gap: float) -> None:
    """A number that does not fit between its ticks stands beyond the face; that of a web is then left out."""
    at, fits = left - 0.7 * gap, high - low > 1.6 * gap
    dimension(axes, (left, low), (left, high), at, "" if fits else " ")
    if not fits and (low == 0 or high == h):
        y, side = (0, -3) if low == 0 else (h, 3)
        write(axes, (at, y), str(Amount(high - low, digits=5)), (-1.5, side), rotation=90)


def _name(row: Row) -> str:
    if spacing := getattr(row, "spacing", None):
        return label(_("{name} at {spacing}", name=f"Ø{Amount(row.diameter)} {row.grade}", spacing=Amount(spacing)))
    if isinstance(row, Tendons) and not row.strands and row.strand_count > 1:
        return label(f"{row.count} × {Amount(row.area, 'mm2')} {row.grade}")
    strands = f"×{row.strands}" if isinstance(row, Tendons) and row.strands else ""
    return label(f"{row.count}{strands}Ø{Amount(row.diameter)} {row.grade}")


def _callouts(axes: Axes, member: Reinforced, gap: float) -> None:
    """A line for each level of steel, at the right, pushed apart where levels are close."""
    right, h = extent(member)[1], member.section.h
    levels = defaultdict(list)
    for row, points in zip((*member.bars, *member.tendons_here()), member.places(), strict=True):
        where = f"y = {Amount(row.y)}" if row.y is not None else f"r = {Amount(row.radius or 0)}"
        levels[where].append((_name(row), max(points)))
    notes = [(max(p for _n, p in rows), " + ".join(n for n, _p in rows) + f", {at}") for at, rows in levels.items()]
    if stirrups := member.stirrups:
        y = h * 0.45
        edge = polygons.chords(member.section.outline(), y)[-1][1]
        name = f"{stirrups.legs}Ø{Amount(stirrups.diameter)} {stirrups.grade}"
        notes.append(((edge, y), label(_("stirrups {name} at {spacing}", name=name, spacing=Amount(stirrups.spacing)))))
    step = min(0.8 * gap, 11 * gap / max(len(notes), 1))
    height = -step
    for (x, y), text in sorted(notes, key=lambda note: note[0][1]) if len(notes) <= 18 else ():
        height = max(y, height + step)
        axes.plot(
            [x, right + 0.3 * gap, right + 0.8 * gap],
            [y, y, height],
            color="black",
            linewidth=THIN * 0.7,
            linestyle="-",
        )
        write(axes, (right + 0.8 * gap, height), text, (2, 0))
    axes.update_datalim([(right + 10 * gap, height)])
