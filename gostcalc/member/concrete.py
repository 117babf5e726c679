"""The `[concrete]` table: the grade, and the conditions from which its factors are chosen."""

from typing import Literal, Self

from pydantic import model_validator

from gostcalc.member.fields import Factor, Length, Part, Stress, Temperature, key
from gostcalc.member.grades import ConcreteGrade, FrostMark, WaterMark
from gostcalc.sheet import InputError, _

Zone = Literal["above-water", "water-level", "tidal", "de-icing-salts", "below-frost"]
# For each kind of joint: the keys that it needs, and those that it may have.
_JOINT_KEYS = {
    "cast": (("thickness", "strength_ratio"), ("thin_or_ducted",)),
    "glued": ((), ("ribbed", "closely_spaced")),
    "wet-glue": ((), ("ribbed", "closely_spaced")),
    "mortar": ((), ("thickness", "strength_ratio")),
}


class Joint(Part):
    """The joints across a member that is made of segments or blocks."""

    kind: Literal["cast", "glued", "wet-glue", "mortar"] = key("Kind of joint")
    thickness: Length | None = key("Thickness of the joint", None)
    strength_ratio: Factor | None = key("Strength of the filling over that of the segments", None)
    thin_or_ducted: bool | None = key("Segments have ducts, or parts thinner than 120 mm", None)
    ribbed: bool | None = key("The end faces are ribbed", None)
    closely_spaced: bool | None = key("Joints closer than the section's largest size, or at a diaphragm", None)

    @model_validator(mode="after")
    def _suits_its_kind(self) -> Self:
        needed, allowed = _JOINT_KEYS[self.kind]
        for name, value in self:
            if name in needed and value is None:
                raise InputError(name, _("this key is required"))
            if name not in ("kind", *needed, *allowed) and value is not None:
                raise InputError(name, _('a joint of kind "{kind}" does not take this key', kind=self.kind))
        return self


class Concrete(Part):
    grade: ConcreteGrade = key("Grade of the concrete")
    frost: FrostMark | None = key("Frost-resistance mark", None)
    water: WaterMark | None = key("Watertightness mark", None)
    coldest_five_days: Temperature = key("Mean air temperature of the coldest five days", -30.0)
    coldest_month: Temperature | None = key("Mean air temperature of the coldest month", None)
    zone: Zone | None = key("Zone, for frost resistance", None)
    freeze_thaw: bool | None = key("Freezes and thaws while saturated with water", None)
    desert_sun: bool = key("Unshaded, in climatic subregion IVA", False)
    steam_cured: bool = key("Cured with heat and moisture", False)
    cast_upright: bool = key("A compression member, cast upright", False)
    plain: bool | None = key("Plain concrete, with no designed steel", None)
    transverse_prestress: Stress | None = key("Stress from prestress across the member", None)
    joint: Joint | None = key("Joints between segments", None)

    @model_validator(mode="after")
    def _has_one_climate(self) -> Self:
        if self.coldest_month is not None and self.coldest_month < self.coldest_five_days:
            raise InputError("coldest_month", _("must not be less than {other}", other="coldest_five_days"))
        return self
