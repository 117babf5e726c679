"""A load on part of a concrete face, and the pier cap under it. x runs along the bridge and y across it."""

from typing import Literal, Self

from pydantic import model_validator

from gostcalc.member.fields import Area, Distance, Factor, Length, Part, key
from gostcalc.member.indirect import Confined
from gostcalc.sheet import InputError, _


class LoadedArea(Part):
    length_x: Length = key("Size of the loaded area along x")
    length_y: Length = key("Size of the loaded area along y")
    uniform: bool = key("The pressure is uniform", False)
    edge_x: Distance | None = key("From the loaded area to the nearer edge along x", None)
    edge_y: Distance | None = key("From the loaded area to the nearer edge along y", None)
    gap_x: Distance | None = key("Clear gap to the next loaded area along x", None)
    gap_y: Distance | None = key("Clear gap to the next loaded area along y", None)
    A_d: Area | None = key("Design area, if it is not built from the edges", None)

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        for name, needed in (("edge_x", "edge_y"), ("edge_y", "edge_x"), ("gap_x", "edge_x"), ("gap_y", "edge_y")):
            if getattr(self, name) is not None and getattr(self, needed) is None:
                raise InputError(needed, _("is needed together with {other}", other=name))
        if self.A_d and self.edge_x is not None:
            raise InputError("A_d", _("give only one of {a} and {b}", a="A_d", b="edge_x, edge_y"))
        if self.A_d and self.A_d < self.length_x * self.length_y * (1 - 1e-12):
            raise InputError("A_d", _("must not be less than {other}", other="length_x · length_y"))
        return self

    @property
    def concrete(self) -> tuple[float, float] | None:
        """The sides of the part of the face that is symmetric about the load."""
        if self.edge_x is None or self.edge_y is None:
            return None
        return self.length_x + 2 * self.edge_x, self.length_y + 2 * self.edge_y


class PierCap(Part):
    cap_thickness: Length | None = key("Thickness of the cap of a massive pier", None)
    slope: Factor | None = key("Slope of the top of the cap under a movement joint", None)
    pedestal_height: Distance | None = key("Height of the pedestal above the pier", None)
    pedestal_edge_x: Distance | None = key("From the pedestal to the edge of the cap, along the bridge", None)
    pedestal_edge_y: Distance | None = key("From the pedestal to the edge of the cap, across the bridge", None)
    rounded: bool = key("The cap has rounded ends", False)
    carries: Literal["slab-span", "elastomeric", "sliding", "roller"] = key("What the pedestal carries", "roller")


class Bearing(Confined):
    bearing: LoadedArea = key("Loaded area")
    detailing: PierCap | None = key("Pier cap", None)

    @model_validator(mode="after")
    def _steel_fits(self) -> Self:
        sizes = {}
        if self.meshes:
            sizes = {"meshes.length_x": (self.meshes.length_x, 0), "meshes.length_y": (self.meshes.length_y, 1)}
        elif self.spiral and (sides := self.bearing.concrete):
            sizes = {"spiral.core_diameter": (self.spiral.core_diameter, sides.index(min(sides)))}
        for name, (size, axis) in sizes.items():
            if (sides := self.bearing.concrete) and size >= sides[axis]:
                raise InputError(name, _("the steel, centred on the load, reaches outside the concrete"))
        return self
