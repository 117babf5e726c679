"""The `[detailing]` table: what only the detailing rules read. Each kind of member has its own keys."""

from typing import ClassVar, Literal

from gostcalc.member.detailing import features
from gostcalc.member.detailing.splices import Splices, UnitJoint
from gostcalc.member.fields import Count, Distance, Length, Part, key
from gostcalc.member.grades import ConcreteGrade
from gostcalc.member.model import Reinforced
from gostcalc.member.steel import Spaced


class Detailing(Splices):
    element: str | None = key("Kind of element", None)
    reconstructed: bool | None = key("Part of a bridge that is being reconstructed", None)
    end_cover: Distance | None = key("Cover to the ends of the steel", None)
    stirrup_cover: Distance | None = key("Cover to the stirrups", None)
    joint: UnitJoint | None = key("Joint between precast units", None)
    anchors: features.Anchors | None = key("Anchors of the tendons, and the steel round them", None)
    ducts: features.Ducts | None = key("Ducts of the tendons", None)


class SpanDetailing(Detailing):
    zone: Literal["near-support", "mid-span"] = key("Quarters of the span in which the section lies", "near-support")
    bend_radius: Length | None = key("Radius of the bends of the bent bars", None)
    tip_thickness: Length | None = key("Thickness of the deck slab at the tip of a cantilever", None)
    distribution: Spaced | None = key("Distribution bars", None)
    support: features.Support = key("At the end support", features.Support.model_construct())
    continuity: features.Continuity | None = key("Steel that runs the whole length", None)


class BeamDetailing(SpanDetailing):
    element: (
        Literal["girder", "girder-under-deck", "slab-span", "hollow-slab", "diaphragm", "precast-pier", "cast-pier"]
        | None
    ) = key("Kind of element", None)
    web_bars_spacing: Length | None = key("Spacing of the bars in the rest of the web", None)
    prestressed_stirrup_cover: Distance | None = key("Cover to the prestressed stirrups", None)
    flange_stirrups: features.FlangeStirrups | None = key("Stirrups of the bottom flange", None)
    welded_cage: features.WeldedCage | None = key("Welds and spacers of the cage", None)


class SlabDetailing(SpanDetailing):
    element: (
        Literal["deck", "footway", "precast-footway", "box-bottom", "slab-span", "precast-pier", "cast-pier"] | None
    ) = key("Kind of element", None)
    levelling_grade: ConcreteGrade | None = key("Grade of the levelling course", None)
    overlay: features.Overlay | None = key("Concrete that replaces waterproofing", None)


class ColumnDetailing(Detailing):
    element: Literal["cast-pier", "precast-pier", "ice-breaker", "span-member"] | None = key("Kind of element", None)
    leg_length: Length | None = key("Length of a leg of a stirrup along a face", None)
    leg_bars: Count | None = key("Number of bars that a leg of a stirrup holds", None)
    cap_embedment: Distance | None = key("Depth to which the column enters the cap", None)
    corner_radius: Length | None = key("Radius between the faces of the pier, at the level of ice drift", None)
    chains: features.Chains | None = key("Chains of U-shaped stirrups", None)
    end_meshes: features.EndMeshes | None = key("Meshes at an end without projecting bars", None)
    facing: features.Facing | None = key("Facing of the pier", None)


class TieDetailing(Detailing):
    element: Literal["span-member", "precast-pier", "cast-pier"] | None = key("Kind of element", None)


class JointDetailing(Part):
    joint: UnitJoint | None = key("Joint between precast units", None)


class Detailed(Reinforced):
    detailing: Detailing
    # The element where none is stated: in a superstructure, in a pier, and where `member.part` does not say.
    usual: ClassVar[tuple[str, str, str]]

    @property
    def element(self) -> str:
        part = self.member.part
        return self.detailing.element or self.usual[2 if part is None else 0 if part == "superstructure" else 1]

    @property
    def is_pier(self) -> bool:
        return self.element in ("precast-pier", "cast-pier", "ice-breaker")


class DetailedBeam(Detailed):
    detailing: BeamDetailing = key("Detailing", BeamDetailing.model_construct())
    usual = ("girder", "cast-pier", "girder")


class DetailedSlab(Detailed):
    detailing: SlabDetailing = key("Detailing", SlabDetailing.model_construct())
    usual = ("deck", "cast-pier", "deck")


class DetailedColumn(Detailed):
    detailing: ColumnDetailing = key("Detailing", ColumnDetailing.model_construct())
    usual = ("span-member", "cast-pier", "cast-pier")


class DetailedTie(Detailed):
    detailing: TieDetailing = key("Detailing", TieDetailing.model_construct())
    usual = ("span-member", "cast-pier", "span-member")
