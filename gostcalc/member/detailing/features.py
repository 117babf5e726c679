"""Features that only some members have, each a table in `[detailing]`. A key's description names its rule."""

from typing import Literal, Self

from pydantic import model_validator

from gostcalc.member.detailing.splices import Share, only_for
from gostcalc.member.fields import Angle, Count, Distance, Factor, Length, Part, Span, Stress, key
from gostcalc.member.grades import ConcreteGrade, FrostMark, SteelGrade, WaterMark
from gostcalc.member.steel import Spaced


class Support(Part):
    bars: Count | None = key("Number of tension bars that reach the support", None)
    overhang: Distance | None = key("From the end of the beam to the axis of the bearing", None)
    to_plate: Distance | None = key("From the end of the beam to the bearing plate", None)
    bend_height: Distance | None = key("Height to which the outer bars are bent up at the end", None)


class Continuity(Part):
    bottom: Share | None = key("Share of the bottom steel that is continuous", None)
    top: Share | None = key("Share of the top steel that is continuous", None)


class WeldedCage(Part):
    weld_length: Length | None = key("Length of the welds that tie a group of bars", None)
    weld_thickness: Length | None = key("Thickness of the tying welds", None)
    weld_gap: Distance | None = key("Clear gap between tying welds on one bar", None)
    weld_stagger: Distance | None = key("Clear gap between tying welds on different bars", None)
    spacer_diameter: Length | None = key("Diameter of the spacers between groups of bars", None)
    spacer_spacing: Length | None = key("Spacing of the spacers", None)
    spacer_weld: Length | None = key("Length of the welds of a spacer", None)


class FlangeStirrups(Spaced):
    hoops: Count = key("Number of closed stirrups across the flange", 1)


class Chains(Part):
    length: Length | None = key("Length of a U-shaped stirrup", None)
    leg: Length | None = key("Anchoring leg of a U-shaped stirrup", None)
    post_diameter: Length | None = key("Diameter of the upright bars that hold the chains", None)
    tie_count: Count | None = key("Number of bars in a cross tie", None)
    tie_diameter: Length | None = key("Diameter of the cross ties", None)
    tie_spacing: Length | None = key("Spacing of the cross ties, in plan and in height", None)


class EndMeshes(Part):
    count: Count = key("Number of meshes at the end of the member")
    spacing: Length = key("Spacing of the meshes at the end of the member")


class Facing(Part):
    thickness: Length | None = key("Thickness of the facing blocks", None)
    height: Length | None = key("Height of the facing blocks", None)
    vertical_joint: Length | None = key("Width of the vertical joints of the facing", None)
    horizontal_joint: Length | None = key("Width of the horizontal joints of the facing", None)
    stone_strength: Stress | None = key("Compressive strength of the facing stone", None)
    heavy_ice: bool = key("Heavy ice drift", False)


class Overlay(Part):
    grade: ConcreteGrade = key("Grade")
    water: WaterMark | None = key("Water mark W of the concrete that replaces waterproofing", None)
    frost: FrostMark | None = key("Frost mark F₂ of the concrete that replaces waterproofing", None)
    overlap: Distance | None = key("Overlap of that concrete over the edge of the waterproofing", None)


class Anchors(Part):
    """The ends of tendons, and the indirect steel there."""

    grade: SteelGrade | None = key("Grade of the indirect steel", None)
    mesh_spacing: Length | None = key("Spacing of the meshes or closed stirrups at the anchors", None)
    spiral_pitch: Length | None = key("Pitch of the spirals at the anchors", None)
    spiral_diameter: Length | None = key("Diameter of the turns of the spirals at the anchors", None)
    casing_diameter: Length | None = key("Diameter of the meshes in the concrete that encases the anchors", None)
    strength_ratio: Share | None = key("Strength of anchors and couplers, as a share of the tendon's", None)
    stress_ratio: Share | None = key("Principal stresses at the anchors, as a share of their limits", None)
    to_tendon: Distance | None = key("Clear distance from an inner anchor to a tendon", None)
    to_anchor: Distance | None = key("Clear distance between inner anchors", None)
    to_end: Distance | None = key("From an inner anchor to the end of the concrete", None)
    sheathed: bool = key("Pretensioned tendons are sheathed", False)


class Ducts(Part):
    kind: Literal["left-in", "steel-pipe", "withdrawn", "open-channel"] = key("Kind", "left-in")
    bore: Length | None = key("Inner diameter of the ducts", None)
    bend_radius: Span | None = key("Least radius of a bend of the tendons", None)
    bend_angle: Angle | None = key("Angle of the largest bend of the tendons", None)
    straight_length: Span | None = key("From an anchor to the start of a bend", None)
    infill_cover: Distance | None = key("Cover to the bars in the infill of open channels", None)
    starter_spacing: Length | None = key("Spacing of the bars that project into the infill", None)
    water_cement: Factor | None = key("Water-cement ratio of the infill", None)

    @model_validator(mode="after")
    def _has_keys_of_its_kind(self) -> Self:
        closed, channel = ("left-in", "steel-pipe", "withdrawn"), ("open-channel",)
        only_for(self, self.kind, bore=closed, infill_cover=channel, starter_spacing=channel, water_cement=channel)
        return self
