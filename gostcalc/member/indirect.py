"""Indirect reinforcement: the `[meshes]` and `[spiral]` tables. Both are centred on the section or on the load."""

from typing import Self

from pydantic import model_validator

from gostcalc.member.fields import Count, Length, Part, key
from gostcalc.member.grades import SteelGrade
from gostcalc.member.model import Member
from gostcalc.member.steel import Spaced
from gostcalc.sheet import InputError, _


class Meshes(Part):
    """Welded meshes across the force. In a section, x runs along the width and y along the depth."""

    grade: SteelGrade = key("Grade")
    diameter: Length = key("Diameter")
    count_x: Count = key("Number of bars that run along x")
    length_x: Length = key("Size of a mesh along x, between the outer axes")
    count_y: Count = key("Number of bars that run along y")
    length_y: Length = key("Size of a mesh along y, between the outer axes")
    spacing: Length | None = key("Distance between meshes", None)
    layers: Count | None = key("Number of meshes", None)

    @model_validator(mode="after")
    def _is_a_mesh(self) -> Self:
        for name, count, across in (("count_x", self.count_x, self.length_y), ("count_y", self.count_y, self.length_x)):
            if count < 2:
                raise InputError(name, _("a mesh has at least two bars each way"))
            if across / (count - 1) < self.diameter:
                raise InputError(name, _("the bars of this row do not fit side by side"))
        if (self.spacing is None) != (self.layers == 1):
            raise InputError("spacing", _("give either the spacing, or layers = 1 for a single mesh"))
        if self.spacing is not None and self.spacing < self.diameter:
            raise InputError("spacing", _("must not be less than {other}", other="diameter"))
        return self


class Spiral(Spaced):
    """A spiral, or rings."""

    core_diameter: Length = key("Diameter of the turns, along their axis")


class Confined(Member):
    """Adds the two tables to a template's model: `class Column(Confined, Reinforced)`."""

    meshes: Meshes | None = key("Transverse meshes", None)
    spiral: Spiral | None = key("Spiral", None)

    @model_validator(mode="after")
    def _has_one_kind(self) -> Self:
        if self.meshes and self.spiral:
            raise InputError("spiral", _("give either meshes or a spiral"))
        return self
