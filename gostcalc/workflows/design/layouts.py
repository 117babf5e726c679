"""Where so many bars of one diameter go: as near to the face as section 9 allows, in as few rows as possible.

This only proposes. The detailing rules judge each proposal as they would the user's own.
"""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from gostcalc.codes.gost59622.detailing import cover, spacing
from gostcalc.member.detailing import Detailed, DetailedColumn, DetailedSlab
from gostcalc.member.section import Box, IShape, Round
from gostcalc.member.slab import METRE

MAX_ROWS = 8
BARS_IN_A_HOOP = 5  # 9.8.9
FEWEST_ON_A_CIRCLE = 6
MOST_BARS = 200  # at a face
SLAB_SPACINGS = (50, 60, 70, 75, 80, 90, 100, 110, 120, 125, 130, 140, 150, 160, 175, 180, 200, 225, 250)


class Hoops(NamedTuple):
    diameter: float
    legs: int
    spacing: float = 0


class Place(NamedTuple):
    """A row: its bars, and its lengths in mm by their keys."""

    bars: float  # whole, except in a slab whose rows are given by their spacing
    lengths: dict[str, float]


def faces(member: Detailed) -> tuple[bool, ...]:
    """Where the main bars lie: True for the bottom, False for the top. A column has the same steel at both."""
    if isinstance(member, DetailedColumn):
        return (True,) if isinstance(member.section, Round) else (True, False)
    forces = member.forces
    return ((forces.design.M or forces.service.M or forces.fatigue.M_max or 0) >= 0,)


def is_reversed(member: Detailed) -> bool:
    """Whether some moment stretches a face at which no bars are chosen."""
    forces = member.forces
    moments = (forces.design.M, forces.service.M, forces.fatigue.M_max, forces.fatigue.M_min)
    return not isinstance(member, DetailedColumn) and any((M > 0) not in faces(member) for M in moments if M)


def main_rows(member: Detailed) -> list[int]:
    """The rows that a design replaces, face by face and from the face inwards. The side bars of a column stay."""
    h, rows = member.section.h, member.bars
    if isinstance(member.section, Round):
        return list(range(len(rows)))
    reach, found = h / 3 if isinstance(member, DetailedColumn) else h / 2, []
    for bottom in faces(member):
        depths = {k: (row.y or 0) if bottom else h - (row.y or 0) for k, row in enumerate(rows)}
        found += sorted((k for k in depths if depths[k] <= reach), key=depths.__getitem__)
    return found


class Layouts:
    def __init__(self, member: Detailed, least_cover: float = 0) -> None:
        self.member, self.least_cover = member, least_cover
        self.section: Any = member.section
        self.flange_hoops = getattr(member.detailing, "flange_stirrups", None)
        self.by_spacing = any(getattr(member.bars[k], "spacing", None) for k in main_rows(member))

    def of(self, diameter: float, count: float, hoops: Hoops | None) -> list[Place]:
        """The rows for `count` bars at each face, or none if they do not fit."""
        if isinstance(self.section, Round):
            return self._circle(diameter, count, hoops)
        each = [self._face(diameter, count, hoops, bottom) for bottom in faces(self.member)]
        return [row for rows in each for row in rows] if all(each) else []

    def counts(self) -> Sequence[float]:
        if self.by_spacing:
            return sorted({rows * METRE / each for rows in (1, 2) for each in SLAB_SPACINGS})
        return range(FEWEST_ON_A_CIRCLE if isinstance(self.section, Round) else 2, MOST_BARS + 1)

    def edge(self, diameter: float, hoops: Hoops | None, bottom: bool) -> int:
        """From a face to the axis of a bar."""
        around = [cover.STIRRUPS.size + each.diameter for each in (hoops, self.flange_hoops) if each]
        return math.ceil(max(cover.main_bars(self.member, not bottom).size, self.least_cover, *around) + diameter / 2)

    def _circle(self, diameter: float, count: float, hoops: Hoops | None) -> list[Place]:
        radius = math.floor(self.section.D / 2 - self.edge(diameter, hoops, True))
        fits = 2 * radius * math.sin(math.pi / count) >= diameter + spacing.least_clear_spacing(self.member)
        return [Place(count, {"radius": radius})] if fits else []

    def _face(self, diameter: float, count: float, hoops: Hoops | None, bottom: bool) -> list[Place]:
        edge, h = self.edge(diameter, hoops, bottom), self.section.h
        for rows in range(1, MAX_ROWS + 1):
            pitch = diameter + spacing.least_clear_spacing(self.member, rows)
            depths = [edge + k * pitch for k in range(rows)]
            if depths[-1] + pitch / 2 > h / 2 and rows > 1:
                break
            room = [self._room(depth, edge, pitch, hoops, bottom) for depth in depths]
            if counts := self._shared(count, [each.bars for each in room]):
                step = {"spacing": round(METRE / counts[0])} if self.by_spacing else {}
                return [Place(n, each.lengths | step) for n, each in zip(counts, room, strict=True)]
        return []

    def _room(self, depth: float, edge: float, pitch: float, hoops: Hoops | None, bottom: bool) -> Place:
        """The fullest row at this depth: in the bottom flange if it lies there, otherwise in the web."""
        section = self.section
        y = depth if bottom else section.h - depth
        if isinstance(self.member, DetailedSlab):
            return Place(section.b / pitch, {"y": y})
        across, loops = section.b, max(hoops.legs // 2, 1) if hoops else math.inf
        if isinstance(section, Box | IShape):
            within = depth + edge <= (section.h_f_bottom if bottom else section.h_f)
            if within and (bottom or isinstance(section, Box)):
                across, loops = section.b_f_bottom, math.inf
            elif isinstance(section, Box):
                return Place(0, {})
        if self.flange_hoops and bottom:
            loops = self.flange_hoops.hoops
        most = math.inf if isinstance(self.member, DetailedColumn) else BARS_IN_A_HOOP * loops
        width = math.floor(across - 2 * edge)
        return Place(int(min(width // pitch + 1, most)), {"y": y, "width": width})

    def _shared(self, count: float, room: list[float]) -> list[float]:
        """The outer rows are filled first, and none has a lone bar. The rows of a slab are alike."""
        if isinstance(self.member, DetailedSlab):
            each = count / len(room)
            usual = round(METRE / each, 6) in SLAB_SPACINGS if self.by_spacing else each.is_integer()
            return [each] * len(room) if usual and each <= room[0] else []
        counts: list[float] = []
        for k, most in enumerate(room, 1):
            counts.append(min(most, count - sum(counts) - 2 * (len(room) - k)))
        return counts if sum(counts) == count and min(counts) >= 2 else []
