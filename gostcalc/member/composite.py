"""A precast girder with a slab cast on it. The section, concrete and steel at the top level are the girder's."""

from typing import Any, Self

from pydantic import model_validator

from gostcalc.member import polygons
from gostcalc.member.concrete import Zone
from gostcalc.member.fields import Factor, Force, Length, Moment, Part, Span, key
from gostcalc.member.grades import ConcreteGrade, FrostMark, WaterMark
from gostcalc.member.model import MAX_ROWS, Reinforced
from gostcalc.member.polygons import Point
from gostcalc.member.section import Flanged, IShape, Rectangle, Shape, Tee
from gostcalc.member.steel import Bars
from gostcalc.member.validation import validate
from gostcalc.sheet import InputError, _

LEAST_DYNAMIC_FACTOR = 1.25


class CastSlab(Part):
    b: Length = key("Width that belongs to one girder")
    h: Length = key("Thickness")
    grade: ConcreteGrade = key("Grade")
    frost: FrostMark | None = key("Frost-resistance mark", None)
    water: WaterMark | None = key("Watertightness mark", None)
    zone: Zone | None = key("Zone, for frost resistance", None)
    projecting_stirrups: bool = key("The stirrups project from the girder and are anchored in the slab", False)
    bars: tuple[Bars, ...] = key("Bars of the slab, above its bottom face", (), max_length=MAX_ROWS)


class GirderForces(Part):
    M: Moment = key("Bending moment")
    Q: Force = key("Shear force")

    @model_validator(mode="after")
    def _sags(self) -> Self:
        if self.M < 0:
            raise InputError("M", _("must not be negative: the girder is taken to rest on its ends"))
        return self


class FirstStage(Part):
    design: GirderForces = key("Design forces on the girder alone")
    service: GirderForces = key("Service forces on the girder alone")


class Handling(Part):
    length: Span = key("Length of the girder")
    lifting_overhang: Span = key("Overhang beyond a lifting point")
    transport_overhang: Span = key("Overhang beyond a support in transport")
    lifting_factor: Factor = key("Dynamic factor in lifting and erection", 1.4)
    transport_factor: Factor = key("Dynamic factor in transport", 1.6)

    @model_validator(mode="after")
    def _is_possible(self) -> Self:
        for case in ("lifting", "transport"):
            if 2 * getattr(self, f"{case}_overhang") > self.length:
                raise InputError(f"{case}_overhang", _("must not exceed half the length"))
            if getattr(self, f"{case}_factor") < LEAST_DYNAMIC_FACTOR:
                raise InputError(f"{case}_factor", _("must not be less than {other}", other=str(LEAST_DYNAMIC_FACTOR)))
        return self


class _Joined(Flanged):
    """The slab is the top flange. To the formulas the girder's own flange is a haunch; the outline is the true one."""

    girder: Shape

    def outline(self) -> list[list[Point]]:
        (ring,), joint = self.girder.outline(), self.h - self.h_f
        corner = ring.index(max(ring, key=lambda point: point[::-1])) + 1
        slab = [(self.b_f / 2, joint), (self.b_f / 2, self.h), (-self.b_f / 2, self.h), (-self.b_f / 2, joint)]
        return polygons.oriented([[*ring[:corner], *slab, *ring[corner:]]])


class _JoinedTee(_Joined, Tee):
    pass


class _JoinedI(_Joined, IShape):
    pass


class Composite(Reinforced):
    cast_slab: CastSlab = key("Slab cast on the girder")
    first_stage: FirstStage = key("First stage, before the slab has hardened")
    handling: Handling | None = key("Lifting and transport of the girder", None)

    @property
    def girder(self) -> Rectangle | Tee | IShape:
        assert isinstance(self.section, Rectangle | Tee | IShape)
        return self.section

    @property
    def joint_width(self) -> float:
        return self.girder.b if isinstance(self.girder, Rectangle) else self.girder.b_f

    def joined(self, width: float | None = None) -> Tee | IShape:
        """The shape of both parts, with all the slab or with a width of it."""
        girder, slab = self.girder, self.cast_slab
        sizes: dict[str, Any] = {"girder": girder, "b": girder.b, "h": girder.h + slab.h, "h_f": slab.h}
        sizes["b_f"] = width or slab.b
        if isinstance(girder, Flanged):
            sizes["clear_spacing"] = girder.clear_spacing
            if overhang := min((girder.b_f - girder.b) / 2, 3 * girder.h_f):
                sizes |= {"haunch_width": overhang, "haunch_height": girder.h_f}
        if isinstance(girder, IShape):
            return _JoinedI.model_construct(
                shape="i", b_f_bottom=girder.b_f_bottom, h_f_bottom=girder.h_f_bottom, **sizes
            )
        return _JoinedTee.model_construct(shape="tee", **sizes)

    def whole(self) -> Self:
        """One member of both parts, in the slab's concrete. The slab's bars follow the girder's."""
        slab = self.cast_slab
        marks = {"grade": slab.grade, "frost": slab.frost, "water": slab.water, "steam_cured": False}
        concrete = self.concrete.model_copy(update=marks | {"zone": slab.zone or self.concrete.zone})
        raised = [row.model_copy(update={"y": self.girder.h + (row.y or 0)}) for row in slab.bars]
        return self.model_copy(update={"section": self.joined(), "concrete": concrete, "bars": (*self.bars, *raised)})

    def slab_alone(self) -> Reinforced:
        """It is validated, so that it refuses bars that do not fit."""
        slab = self.cast_slab
        section = Rectangle.model_construct(shape="rectangle", b=slab.b, h=slab.h)
        keys = {"template": self.template, "concrete": self.whole().concrete, "member": self.member}
        return validate(Reinforced, keys | {"section": section, "bars": slab.bars})
