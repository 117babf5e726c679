"""How a member is prestressed, and the stages that it passes through before service."""

import math
from typing import Annotated, Literal, Self

from pydantic import model_validator

from gostcalc.member.fields import Area, Count, Days, Distance, Force, Length, Measured, Moment, Part, Span, Stress, key
from gostcalc.member.grades import SteelGrade
from gostcalc.member.model import Reinforced
from gostcalc.member.serviceability import Creep
from gostcalc.member.steel import Spaced, Tendons
from gostcalc.sheet import InputError, _

Surface = Literal["smooth-steel", "concrete-or-plastic", "corrugated-steel", "corroded-corrugated-steel"]
Heating = Annotated[float, Measured("degC", "not negative")]
PRETENSIONING = ("bed_length", "on_form", "form_shortening", "groups", "heating", "sudden_release", "anchored")
POST_TENSIONING = ("duct_surface", "joint_count", "wound_diameter")


class Prestress(Part):
    method: Literal["pretensioned", "post-tensioned"] = key("Method of prestressing")
    length: Span = key("Length of the member and of its tendons")
    transfer_strength: Stress = key("Strength of the concrete at transfer")
    section_at: Span | None = key("From the jacked end to the checked section", None)
    jacked_ends: Literal[1, 2] = key("Ends that are jacked", 1)
    double_control: bool = key("Jacking is controlled by both gauge and elongation", False)
    electrothermal: bool = key("Bars are tensioned by electric heating", False)
    relaxation: Literal["low-relaxation", "overstressed", "not-overstressed"] | None = key(
        "Relaxation of wire or strand", None
    )
    anchor_set: Distance | None = key("Slip in one anchor", None)
    bed_length: Span | None = key("Between the abutments of the bed", None)
    on_form: bool | None = key("Tensioned against a steel form", None)
    form_shortening: Length | None = key("Shortening of the form", None)
    groups: Count | None = key("Groups of tendons that are jacked in turn", None)
    heating: Heating | None = key("Heating of the tendons above the abutments", None)
    sudden_release: bool = key("Released by cutting", False)
    anchored: bool = key("Pretensioned tendons have anchors", False)
    duct_surface: Surface | None = key("Surface of the ducts", None)
    joint_count: Count | None = key("Joints along a tendon", None)
    wound_diameter: Length | None = key("Diameter round which the tendons are wound", None)
    torsion_stress: Stress | None = key("Shear stress from service torsion", None)
    support_reaction: Force | None = key("Service reaction of the support beside the section", None)

    @property
    def pretensioned(self) -> bool:
        return self.method == "pretensioned"

    @property
    def x(self) -> float:
        return self.section_at or self.length / 2

    @property
    def from_end(self) -> float:
        """From the nearer end to the checked section."""
        return min(self.x, self.length - self.x)

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        for name in POST_TENSIONING if self.pretensioned else PRETENSIONING:
            if getattr(self, name) != type(self).model_fields[name].default:
                raise InputError(name, _("does not apply to this method of prestressing"))
        if self.x >= self.length:
            raise InputError("section_at", _("must be less than {other}", other="length"))
        if self.bed_length and self.bed_length < self.length:
            raise InputError("bed_length", _("must not be less than {other}", other="length"))
        if (self.support_reaction or 0) < 0:
            raise InputError("support_reaction", _("must not be less than {other}", other="0"))
        for name, needed in (("form_shortening", "groups"), ("groups", "form_shortening")):
            if getattr(self, name) and not getattr(self, needed):
                raise InputError(needed, _("is needed together with {other}", other=name))
        if self.groups and self.on_form is False:
            raise InputError("on_form", _("is needed together with {other}", other="groups"))
        return self


class Stage(Part):
    """The whole of the forces at one time before service, with any dynamic factor and without the prestress."""

    kind: Literal["transfer", "transport", "erection", "crane"] = key("Stage")
    age: Days | None = key("Time since transfer", None)
    M: Moment = key("Bending moment")
    Q: Force | None = key("Shear force", None)

    @model_validator(mode="after")
    def _has_a_time(self) -> Self:
        if (self.age is None) != (self.kind in ("transfer", "crane")):
            raise InputError("age", _("transport and erection need it; transfer and crane take none"))
        return self


class PrestressedStirrups(Spaced):
    legs: Count = key("Number of legs")
    area: Area = key("Area of one")
    effective_stress: Stress = key("Stress after all losses")
    bonded: bool = key("Bonded", True)


class Anchorage(Part):
    """The prism of concrete that is symmetric about an anchor, and the bars that cross its axis."""

    tendons: Count = key("Tendons that bear on the prism", 1)
    plate: Length = key("Depth of the loaded area")
    depth: Length = key("Depth of the prism")
    width: Length = key("Width of the prism")
    grade: SteelGrade = key("Grade")
    diameter: Length = key("Diameter")
    count: Count = key("Bars across the axis, within one depth of the end")

    @model_validator(mode="after")
    def _fits(self) -> Self:
        if self.plate >= self.depth:
            raise InputError("plate", _("must be less than {other}", other="depth"))
        return self


class Path:
    """The axis of a row of tendons. It is symmetric about mid-length, and x runs from the jacked end."""

    def __init__(self, row: Tendons, length: float) -> None:
        self.middle, self.length = row.y or 0.0, length
        self.rise = (row.y_end or self.middle) - self.middle
        self.bend = row.bend_length or length / 2
        self.power = 2 if row.profile == "parabolic" else 1

    def _share(self, x: float) -> float:
        """1 at the ends, 0 on the level part."""
        return max(1 - min(x, self.length - x) / self.bend, 0)

    def level(self, x: float) -> float:
        return self.middle + self.rise * self._share(x) ** self.power

    def slope(self, x: float) -> float:
        """The magnitude of the angle to the axis."""
        share = self._share(x)
        return math.atan(abs(self.rise) / self.bend * self.power * share ** (self.power - 1)) if share else 0.0

    def turn(self, x: float) -> float:
        """The sum of the angles through which the tendon has turned."""
        return self.slope(0) + (self.slope(x) if x > self.length / 2 else -self.slope(x))


class Prestressed(Reinforced):
    prestress: Prestress = key("Prestressing")
    creep: Creep = key("Creep and shrinkage", Creep.model_construct())
    stages: tuple[Stage, ...] = key("Stages before service", (), max_length=12)

    def path(self, row: Tendons) -> Path:
        return Path(row, self.prestress.length)

    def tendons_here(self, further: float = 0.0) -> tuple[Tendons, ...]:
        """A row that nears the precompressed face towards the ends adds to a positive Q: its angle is negative."""
        x = min(self.prestress.from_end + further, self.prestress.length / 2)
        low = sum(row.total_area * (self.section.h / 2 - (row.y or 0)) for row in self.tendons) >= 0

        def here(row: Tendons) -> Tendons:
            path = self.path(row)
            angle = path.slope(x) if (path.rise > 0) == low else -path.slope(x)
            return row.model_copy(update={"y": path.level(x), "angle": angle or None})

        return tuple(here(row) if row.y_end and row.y else row for row in self.tendons)

    @model_validator(mode="after")
    def _tendons_suit_the_method(self) -> Self:
        if not self.tendons:
            raise InputError("tendons", _("this key is required"))
        for k, row in enumerate(self.tendons, 1):
            if self.prestress.pretensioned:
                for name, wrong in (
                    ("duct", row.duct),
                    ("bonded", not row.bonded),
                    ("profile", self.path(row).power > 1),
                ):
                    if wrong:
                        raise InputError(f"tendons[{k}].{name}", _("does not apply to this method of prestressing"))
            elif not row.duct:
                raise InputError(f"tendons[{k}].duct", _("a post-tensioned tendon needs its duct or sheath"))
            if (row.bend_length or 0) > self.prestress.length / 2:
                raise InputError(f"tendons[{k}].bend_length", _("must not exceed half of prestress.length"))
            if row.y_end and not row.outer_diameter / 2 <= row.y_end <= self.section.h - row.outer_diameter / 2:
                raise InputError(f"tendons[{k}].y_end", _("a bar lies outside the section"))
            if row.y_end and not row.outer_diameter / 2 <= (row.y or 0) <= self.section.h - row.outer_diameter / 2:
                raise InputError(f"tendons[{k}].y", _("a bar lies outside the section"))
        if sum(stage.kind == "transfer" for stage in self.stages) > 1:
            raise InputError("stages", _("only one stage can be the transfer"))
        if self.prestress.joint_count and not self.concrete.joint:
            raise InputError("concrete.joint", _("is needed together with {other}", other="prestress.joint_count"))
        if self.prestress.support_reaction and not self.member.span:
            raise InputError("member.span", _("is needed together with {other}", other="prestress.support_reaction"))
        if (self.member.span or 0) > self.prestress.length:
            raise InputError("prestress.length", _("must not be less than {other}", other="member.span"))
        return self


class PrestressedWeb(Reinforced):
    prestressed_stirrups: PrestressedStirrups | None = key("Prestressed stirrups", None)
