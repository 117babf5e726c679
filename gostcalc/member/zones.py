"""Zones of a section that are of another concrete."""

from collections.abc import Sequence
from itertools import combinations
from typing import Self

from pydantic import model_validator

from gostcalc.member import polygons
from gostcalc.member.fields import Part, key
from gostcalc.member.grades import ConcreteGrade
from gostcalc.member.model import Reinforced
from gostcalc.member.polygons import Point, Ring, edges, signed_area
from gostcalc.member.section import Corners
from gostcalc.sheet import InputError, _


def _left_of(a: Point, b: Point, point: Point) -> float:
    return (b[0] - a[0]) * (point[1] - a[1]) - (b[1] - a[1]) * (point[0] - a[0])


def _clip(ring: Ring, a: Point, b: Point) -> list[Point]:
    """What lies to the left of the line from a to b."""
    kept = []
    for start, end in edges(ring) if ring else ():
        here, there = _left_of(a, b, start), _left_of(a, b, end)
        if here >= 0:
            kept.append(start)
        if here * there < 0:
            along = here / (here - there)
            kept.append((start[0] + along * (end[0] - start[0]), start[1] + along * (end[1] - start[1])))
    return kept


def within(rings: Sequence[Ring], window: Ring) -> list[Ring]:
    """The part of a shape inside a convex window, which runs anticlockwise."""
    for a, b in edges(window):
        rings = [_clip(ring, a, b) for ring in rings]
    return [ring for ring in rings if ring and abs(signed_area(ring)) > 1e-6]


def _area(rings: Sequence[Ring]) -> float:
    return sum(map(signed_area, rings))


class Zone(Part):
    grade: ConcreteGrade = key("Grade")
    points: Corners = key("Corners of a convex window: x, y")

    @property
    def window(self) -> Ring:
        return polygons.oriented([self.points])[0]

    @model_validator(mode="after")
    def _is_convex(self) -> Self:
        sides = edges(self.window) if signed_area(self.points) else None
        if not sides or any(_left_of(a, b, point) < -1e-6 for a, b in sides for point in self.points):
            raise InputError("points", _("the window must be a convex polygon; use several zones for another shape"))
        return self


class Zoned(Reinforced):
    zones: tuple[Zone, ...] = key("Zones of another concrete", (), max_length=20)

    def concretes(self) -> list[tuple[str, list[Ring]]]:
        """The grade and the outline of each concrete. The zones are holes in the first, which is `[concrete]`."""
        outline = self.section.outline()
        zones = [(zone.grade, within(outline, zone.window)) for zone in self.zones]
        return [(self.concrete.grade, [*outline, *(ring[::-1] for _grade, rings in zones for ring in rings)]), *zones]

    @model_validator(mode="after")
    def _zones_fit(self) -> Self:
        (_grade, rest), *zones = self.concretes()
        for k, (_grade, rings) in enumerate(zones, 1):
            if _area(rings) < 1:
                raise InputError(f"zones[{k}].points", _("the window holds no concrete"))
        for j, k in combinations(range(len(zones)), 2):
            if _area(within(zones[j][1], self.zones[k].window)) > 1:
                raise InputError(f"zones[{k + 1}].points", _("the zone overlaps zone {k}", k=j + 1))
        if zones and _area(rest) < 1:
            raise InputError("zones", _("the zones leave none of the main concrete"))
        return self
