"""Shapes of a section. x runs to the right from the axis of symmetry and y up from the bottom face."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal, Self

from pydantic import Discriminator, Field, Tag, model_validator

from gostcalc.member import polygons
from gostcalc.member.fields import Coordinate, Distance, Length, Part, key, spelt
from gostcalc.member.polygons import Point
from gostcalc.sheet import InputError, _

MAX_POINTS = 400


def _mirrored(right: list[Point]) -> list[Point]:
    return right + [(-x, y) for x, y in reversed(right)]


def _at_least(part: Part, larger: str, smaller: str) -> None:
    if getattr(part, larger) < getattr(part, smaller):
        raise InputError(larger, _("must not be less than {other}", other=smaller))


class Shape(Part):
    def outline(self) -> list[list[Point]]:
        """The outer ring, anticlockwise, then the holes, clockwise."""
        raise NotImplementedError

    def clearance(self, point: Point) -> float:
        """The distance from a point to the nearest face, negative outside the concrete."""
        return polygons.clearance(self.outline(), point)


class Rectangle(Shape):
    shape: Literal["rectangle"] = key("Shape")
    b: Length = key("Width")
    h: Length = key("Depth")

    def outline(self) -> list[list[Point]]:
        return [_mirrored([(self.b / 2, 0), (self.b / 2, self.h)])]


class Flanged(Shape):
    """What the shapes with a top slab share."""

    h: Length = key("Depth")
    b_f: Length = key("Width of the top flange")
    h_f: Length = key("Thickness of the top flange")
    haunch_width: Length | None = key("Width of the haunches under the top flange", None)
    haunch_height: Length | None = key("Height of the haunches under the top flange", None)
    clear_spacing: Length | None = key("Clear distance to the web of the next beam", None)

    @property
    def haunch(self) -> tuple[float, float]:
        return self.haunch_width or 0.0, self.haunch_height or 0.0

    def _top(self, face: float, side: int = 1) -> list[Point]:
        """The haunch on one face of a web, going up."""
        return [(face, self.h - self.h_f - self.haunch[1]), (face + side * self.haunch[0], self.h - self.h_f)]

    def _edge(self) -> list[Point]:
        return [(self.b_f / 2, self.h - self.h_f), (self.b_f / 2, self.h)]

    def _fit(self, room: float, below: float = 0) -> None:
        if (self.haunch_width is None) != (self.haunch_height is None):
            raise InputError("haunch_width", _("a haunch needs both its width and its height"))
        if self.haunch[0] > room:
            raise InputError("haunch_width", _("the haunch is wider than the overhang"))
        if self.h_f + self.haunch[1] + below >= self.h:
            raise InputError("h_f", _("the flanges leave no web within the depth h"))


class Tee(Flanged):
    shape: Literal["tee"] = key("Shape")
    b: Length = key("Thickness of the web")

    @model_validator(mode="after")
    def _fits(self) -> Self:
        _at_least(self, "b_f", "b")
        self._fit((self.b_f - self.b) / 2)
        return self

    def outline(self) -> list[list[Point]]:
        return polygons.oriented([_mirrored([(self.b / 2, 0), *self._top(self.b / 2), *self._edge()])])


class IShape(Flanged):
    shape: Literal["i"] = key("Shape")
    b: Length = key("Thickness of the web")
    b_f_bottom: Length = key("Width of the bottom flange")
    h_f_bottom: Length = key("Thickness of the bottom flange")

    @model_validator(mode="after")
    def _fits(self) -> Self:
        _at_least(self, "b_f", "b")
        _at_least(self, "b_f_bottom", "b")
        self._fit((self.b_f - self.b) / 2, self.h_f_bottom)
        return self

    def outline(self) -> list[list[Point]]:
        foot = [(self.b_f_bottom / 2, 0), (self.b_f_bottom / 2, self.h_f_bottom), (self.b / 2, self.h_f_bottom)]
        return polygons.oriented([_mirrored([*foot, *self._top(self.b / 2), *self._edge()])])


class Box(Flanged):
    """One cell with vertical webs, which stand at the edges of the bottom slab."""

    shape: Literal["box"] = key("Shape")
    t: Length = key("Thickness of each web")
    b_f_bottom: Length = key("Width of the bottom flange")
    h_f_bottom: Length = key("Thickness of the bottom flange")

    @property
    def b(self) -> float:
        """The two webs together."""
        return 2 * self.t

    @model_validator(mode="after")
    def _fits(self) -> Self:
        _at_least(self, "b_f", "b_f_bottom")
        if self.b >= self.b_f_bottom:
            raise InputError("t", _("the walls leave no void"))
        self._fit((self.b_f_bottom - self.b) / 2, self.h_f_bottom)
        if 0 < (self.b_f - self.b_f_bottom) / 2 < self.haunch[0]:
            raise InputError("haunch_width", _("the haunch is wider than the overhang"))
        return self

    def outline(self) -> list[list[Point]]:
        outer, inner = self.b_f_bottom / 2, self.b_f_bottom / 2 - self.t
        cantilever = self._top(outer) if self.b_f > self.b_f_bottom else []
        void = [(inner, self.h_f_bottom), *self._top(inner, -1)]
        return polygons.oriented([_mirrored([(outer, 0), *cantilever, *self._edge()]), _mirrored(void)])


class Round(Shape):
    D: Length = key("Outer diameter")

    @property
    def h(self) -> float:
        return self.D

    def _from_centre(self, point: Point) -> float:
        return (point[0] ** 2 + (point[1] - self.D / 2) ** 2) ** 0.5


class Circle(Round):
    shape: Literal["circle"] = key("Shape")

    def outline(self) -> list[list[Point]]:
        return [polygons.circle(self.D, (0, self.D / 2))]

    def clearance(self, point: Point) -> float:
        return self.D / 2 - self._from_centre(point)


class Ring(Round):
    shape: Literal["ring"] = key("Shape")
    t: Length = key("Thickness of the wall")

    @model_validator(mode="after")
    def _fits(self) -> Self:
        if 2 * self.t >= self.D:
            raise InputError("t", _("the walls leave no void"))
        return self

    def outline(self) -> list[list[Point]]:
        return polygons.oriented([polygons.circle(d, (0, self.D / 2)) for d in (self.D, self.D - 2 * self.t)])

    def clearance(self, point: Point) -> float:
        return self.t / 2 - abs(self._from_centre(point) - (self.D - self.t) / 2)


Corners = Annotated[tuple[tuple[Coordinate, Distance], ...], Field(min_length=3, max_length=MAX_POINTS)]


class Polygon(Shape):
    shape: Literal["polygon"] = key("Shape")
    points: Corners = key("Corners of the outline: x, y")
    holes: tuple[Corners, ...] = key("Corners of each hole: x, y", ())

    @property
    def h(self) -> float:
        return max(y for _x, y in self.points)

    @model_validator(mode="after")
    def _is_simple(self) -> Self:
        if sum(map(len, (self.points, *self.holes))) > MAX_POINTS:
            raise InputError("holes", _("more than the limit of {limit} corners", limit=MAX_POINTS))
        if min(y for _x, y in self.points) != 0:
            raise InputError("points", _("the lowest corner must have y = 0"))
        for name, rings in (("points", [self.points]), ("holes", [self.points, *self.holes])):
            if not all(map(polygons.signed_area, rings)) or polygons.crosses_itself(polygons.oriented(rings)):
                raise InputError(name, _("the outline has no area, or its sides cross"))
        outer, *holes = self.outline()
        if any(polygons.clearance([outer, *(o for o in holes if o is not hole)], hole[0]) <= 0 for hole in holes):
            raise InputError("holes", _("a hole lies outside the concrete"))
        return self

    def outline(self) -> list[list[Point]]:
        return polygons.oriented([self.points, *self.holes])


SHAPES: dict[str, type[Shape]] = {
    "rectangle": Rectangle, "tee": Tee, "i": IShape, "box": Box, "circle": Circle, "ring": Ring, "polygon": Polygon,
}  # fmt: skip


def _tag(section: Any) -> str:
    """Tags are in angle brackets so that messages can tell them from keys."""
    if isinstance(section, Mapping):
        return f"<{spelt(next((v for k, v in section.items() if spelt(k, ['shape']) == 'shape'), ''), SHAPES)}>"
    return f"<{getattr(section, 'shape', '')}>"


Section = Annotated[
    Annotated[Rectangle, Tag("<rectangle>")]
    | Annotated[Tee, Tag("<tee>")]
    | Annotated[IShape, Tag("<i>")]
    | Annotated[Box, Tag("<box>")]
    | Annotated[Circle, Tag("<circle>")]
    | Annotated[Ring, Tag("<ring>")]
    | Annotated[Polygon, Tag("<polygon>")],
    Discriminator(_tag),
]
Beamlike = Rectangle | Tee | IShape | Box
