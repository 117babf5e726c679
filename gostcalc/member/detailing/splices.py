"""The ends of bars: anchorages, laps and welds. A key's description is also the name of its rule."""

from typing import Annotated, Literal, Self

from pydantic import AfterValidator, model_validator

from gostcalc.member.fields import Distance, Length, Measured, Part, key
from gostcalc.member.grades import SteelGrade
from gostcalc.sheet import InputError, _

MAX_ENTRIES = 50


def _at_most_whole(share: float) -> float:
    if share > 1:
        raise ValueError(_("must not exceed the limit of {limit}", limit="100 %"))
    return share


Share = Annotated[float, Measured("%", "not negative"), AfterValidator(_at_most_whole)]


def only_for(part: Part, kind: str, **kinds: tuple[str, ...]) -> None:
    """Refuse a key that no rule of this kind would read. `kinds` has, for each such key, the kinds that read it."""
    for name, readers in kinds.items():
        if name in part.model_fields_set and getattr(part, name) is not None and kind not in readers:
            raise InputError(name, _("applies only to the kinds: {kinds}", kinds=list(readers)))


class Bar(Part):
    grade: SteelGrade = key("Grade")
    diameter: Length = key("Diameter")


class Hooked(Bar):
    hook_diameter: Length | None = key("Inner diameter of a hook", None)
    hook_tail: Length | None = key("Straight end of a hook", None)


class Anchorage(Hooked):
    kind: Literal["cut-off", "past-support", "in-compression", "re-entrant", "in-pier-cap", "in-pile-cap"] = key(
        "Kind", "cut-off"
    )
    length: Length | None = key("Length of anchorage", None)
    bundle: Literal[1, 2, 3] = key("Bars in a bundle", 1)
    bend_radius: Length | None = key("Radius of the bend", None)


class Lap(Hooked):
    kind: Literal["in-tension", "in-compression", "torsion-stirrup", "deck-hooks", "deck-loops"] = key(
        "Kind", "in-tension"
    )
    length: Length | None = key("Length of the lap", None)
    share: Share | None = key("Share of the bars that are spliced at one section", None)
    mesh: bool = key("Of welded meshes", False)
    stress_ratio: Share | None = key("Stress in the bars, as a share of their resistance", None)
    spiral: bool = key("With a spiral round it", False)
    stirrup_gap: Length | None = key("Clear gap between the stirrups at the lap", None)
    loop_diameter: Length | None = key("Diameter of the loops", None)
    insert: Length | None = key("Length of the straight insert between the loops", None)

    @model_validator(mode="after")
    def _has_keys_of_its_kind(self) -> Self:
        loops, tension = ("deck-loops",), ("in-tension",)
        only_for(self, self.kind, loop_diameter=loops, insert=loops, stress_ratio=tension, stirrup_gap=tension)
        return self


class Weld(Bar):
    kind: Literal["butt", "bath", "straps", "one-sided", "two-sided", "tack", "mesh-crossing"] = key("Kind")
    length: Length | None = key("Length of the welds, or of the backing plate", None)
    thickness: Length | None = key("Thickness of the weld", None)
    other_diameter: Length | None = key("Diameter of the other bar", None)
    share: Share | None = key("Share of the bars that are welded at one section", None)
    stress_ratio: Share | None = key("Stress in the bars, as a share of their resistance", None)
    fatigue: bool = key("The bars are checked for fatigue", True)
    erection: bool = key("In an erection joint of precast units", False)
    tied_only: bool = key("Table 14 allows this steel only in tied cages", False)

    @model_validator(mode="after")
    def _has_keys_of_its_kind(self) -> Self:
        fillets = ("one-sided", "two-sided")
        only_for(self, self.kind, length=("bath", "straps", *fillets), thickness=fillets, other_diameter=("butt",))
        return self


class UnitJoint(Part):
    kind: Literal["wide", "narrow", "glued", "glued-wedge", "dry"] = key("Kind")
    width: Distance | None = key("Width of the joint", None)
    mesh_diameter: Length | None = key("Diameter of the meshes at the faces of the joint", None)
    key_diameter: Length | None = key("Diameter of the bars of a shear key or a step", None)


class Splices(Part):
    anchorages: tuple[Anchorage, ...] = key("Anchorages of bars", (), max_length=MAX_ENTRIES)
    laps: tuple[Lap, ...] = key("Laps of bars", (), max_length=MAX_ENTRIES)
    welds: tuple[Weld, ...] = key("Welds of bars", (), max_length=MAX_ENTRIES)
