"""Rows of bars and tendons, and the steel of the web."""

import math
from typing import Annotated, Literal, Self

from pydantic import model_validator

from gostcalc.member.fields import Angle, Area, Coordinate, Count, Distance, Length, Measured, Part, Span, Stress, key
from gostcalc.member.grades import SteelGrade
from gostcalc.sheet import InputError, _

Weld = Literal["flash-ground", "flash", "bath", "cover-plates", "spot", "spot-controlled"]


class Row(Part):
    """Equal bars along a horizontal line, or round a circle."""

    grade: SteelGrade = key("Grade")
    count: Count = key("Number")
    diameter: Length = key("Diameter")
    y: Length | None = key("Above the bottom face", None)
    width: Distance | None = key("Between the outer axes", None)
    x: Coordinate | None = key("To the right of the axis", None)
    radius: Length | None = key("Radius", None)
    steel: str | None = key("Make of steel", None, max_length=20)
    weld: Weld | None = key("Welds", None)

    @model_validator(mode="after")
    def _is_placed(self) -> Self:
        if (self.y is None) == (self.radius is None):
            raise InputError("y", _("give either y, or radius for bars round a circle"))
        if self.radius is not None and (self.width is not None or self.x is not None):
            raise InputError("radius", _("bars round a circle take neither width nor x"))
        if self.x is not None and self.width is None and self.count > 1:
            raise InputError("width", _("a row that is moved by x needs its width"))
        return self

    @property
    def area_of_one(self) -> float:
        return math.pi * self.diameter**2 / 4

    @property
    def welded(self) -> bool:
        """Whether it has welds other than ground flash welds."""
        return self.weld not in (None, "flash-ground")

    @property
    def outer_diameter(self) -> float:
        """What one takes up in the section."""
        return self.diameter

    @property
    def number(self) -> float:
        """How many work in the section. It is not whole in a strip of a slab whose bars are given by their spacing."""
        return self.count

    @property
    def total_area(self) -> float:
        return self.number * self.area_of_one


class Bars(Row):
    bundle: Literal[1, 2, 3] = key("Bars in a bundle", 1)
    corrosion: Annotated[float, Measured("%", "not negative")] = key("Area lost to corrosion", 0.0)

    @model_validator(mode="after")
    def _has_steel_left(self) -> Self:
        if self.corrosion >= 1:
            raise InputError("corrosion", _("must be less than 100 %; leave out a row that is gone"))
        return self

    @property
    def area_of_one(self) -> float:
        """What corrosion has left. `diameter` stays nominal: it chooses the resistance, and sets cover and spacing."""
        return super().area_of_one * (1 - self.corrosion)


class Tendons(Row):
    """`diameter` is of one strand, wire or bar, and `area` of a whole tendon. With a profile, `y` is at mid-length."""

    area: Area = key("Area of one")
    strands: Count | None = key("Strands or wires in one tendon", None)
    duct: Length | None = key("Outer diameter of the duct", None)
    bonded: bool = key("Bonded", True)
    effective_stress: Stress | None = key("Stress after all losses", None)
    jacking_stress: Stress | None = key("Jacking stress", None)
    proof_stress: Stress | None = key("Guaranteed proof stress", None)
    angle: Angle | None = key("Angle to the axis", None)
    profile: Literal["straight", "draped", "parabolic"] = key("Profile", "straight")
    y_end: Length | None = key("Above the bottom face at the ends", None)
    bend_length: Span | None = key("From an end to the level part", None)
    galvanised: Literal["group-s", "group-zh"] | None = key("Zinc coating of the wire", None)

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if self.effective_stress and self.jacking_stress:
            raise InputError(
                "jacking_stress", _("give only one of {a} and {b}", a="effective_stress", b="jacking_stress")
            )
        if self.strands and not 0.7 <= self.area / (self.strands * super().area_of_one) <= 1.02:
            raise InputError("area", _("must be the area of a whole tendon, with all its strands"))
        if self.duct and self.duct < self.bundle_diameter:
            raise InputError("duct", _("the tendon does not fit in this duct"))
        if self.angle and self.angle > math.pi / 4:
            raise InputError("angle", _("must not exceed the limit of {limit}", limit="45°"))
        if self.profile == "straight":
            if self.y_end or self.bend_length:
                raise InputError("profile", _("a straight tendon takes neither y_end nor bend_length"))
        elif self.angle:
            raise InputError("angle", _("give only one of {a} and {b}", a="angle", b="profile"))
        elif not self.y_end or (self.profile == "draped" and not self.bend_length):
            raise InputError("bend_length" if self.y_end else "y_end", _("this profile needs the key"))
        return self

    @property
    def area_of_one(self) -> float:
        return self.area

    @property
    def strand_count(self) -> int:
        """As given, or the fewest that have the area."""
        return self.strands or math.ceil(self.area / super().area_of_one / 1.02)

    @property
    def bundle_diameter(self) -> float:
        """Of the circle round closely packed strands."""
        return self.diameter * (1.15 * math.sqrt(self.strand_count) if self.strand_count > 1 else 1)

    @property
    def outer_diameter(self) -> float:
        return self.duct or self.bundle_diameter


class Spaced(Part):
    """Steel of the web, which repeats at a spacing."""

    grade: SteelGrade = key("Grade")
    diameter: Length = key("Diameter")
    spacing: Length = key("Spacing")
    steel: str | None = key("Make of steel", None, max_length=20)

    @model_validator(mode="after")
    def _has_room(self) -> Self:
        if self.spacing < self.diameter:
            raise InputError("spacing", _("must not be less than {other}", other="diameter"))
        return self


class Stirrups(Spaced):
    legs: Count = key("Number of legs")
    inclined: bool = key("At 45° to the axis", False)


class BentBars(Spaced):
    count: Count = key("Number in one plane")
    angle: Angle = key("Angle to the axis", math.pi / 4)

    @model_validator(mode="after")
    def _is_inclined(self) -> Self:
        if self.angle >= math.pi / 2:
            raise InputError("angle", _("must be less than 90°"))
        return self


class WebBars(Spaced):
    """Horizontal bars spread over the depth of the web."""

    count: Count = key("Number at one level")
