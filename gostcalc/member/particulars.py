"""The `[member]` table: lengths, and what the member is for."""

from typing import Annotated, Literal

from gostcalc.member.fields import Factor, Length, Measured, Part, Span, key

Exposure = Literal["ordinary", "waterproofed-deck", "water-level", "deck-joint", "reservoir", "reservoir-50-cycles"]


class Particulars(Part):
    span: Span | None = key("Span", None)
    l_0: Span | None = key("Effective length", None)
    taper: Annotated[float, Measured("deg")] | None = key(
        "Angle between the chords, positive where the depth grows with the moment", None
    )
    chord_distance: Length | None = key("Distance between the axes of the chords", None)
    determinate: bool = key("Statically determinate", True)
    footbridge: bool = key("Part of a footbridge", False)
    exposure: Exposure = key("Exposure, for the limit of crack width", "ordinary")
    cage: Literal["welded", "tied"] | None = key("Reinforcing cage", None)
    part: Literal["superstructure", "support", "massive", "facing", "core"] | None = key("Part of the bridge", None)
    dynamic_factor: Factor | None = key("Dynamic factor of the live load", None)
