"""The tables of a girder that is checked from its loads: layers, vehicles, the deck and the footways."""

import re
from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, model_validator

from gostcalc.member.fields import Count, Factor, Measured, Part, Span, key
from gostcalc.member.model import Reinforced
from gostcalc.sheet import Amount, InputError, _
from gostcalc.sheet.units import fold

LineLoad = Annotated[float, Measured("kN/m", "positive")]
Weight = Annotated[float, Measured("kN", "positive")]
UnitWeight = Annotated[float, Measured("kN/m3", "positive")]
Offset = Annotated[float, Measured("m", "not negative")]
Share = Annotated[float, Measured("", "not negative")]
MAX_LANES = 12
LONGEST_SPAN = 300e3  # mm

_RUSSIAN = {"АК": "AK", "НК": "NK", "Н-30": "N-30", "НК-80": "NK-80", "Н-10": "N-10", "НГ-60": "NG-60", "СК": "SK"}


def _latin(typed: object) -> object:
    """`нк 80` is `NK-80`."""

    def squeezed(name: object) -> str:
        return re.sub(r"[\s\-–]", "", fold(str(name)))

    return next(
        (name for pair in _RUSSIAN.items() for name in pair[1:] if squeezed(typed) in map(squeezed, pair)), typed
    )


LoadName = Annotated[Literal["AK", "NK", "N-30", "NK-80", "N-10", "NG-60", "SK", "axles"], BeforeValidator(_latin)]


def needs(part: Part, *names: str) -> None:
    """Refuse a table that lacks one of these keys."""
    for name in names:
        if getattr(part, name) in (None, ()):
            raise InputError(name, _("this key is required"))


def takes_only(part: Part, kind: str, *names: str) -> None:
    """Refuse a table with a key that its kind has no use for."""
    for name in type(part).model_fields:
        if name in part.model_fields_set and name not in names:
            raise InputError(name, _('"{kind}" does not take this key', kind=kind))


class Layer(Part):
    """A dead load on one girder: `load`, or a thickness, a width and a unit weight. Own weight is of the section."""

    name: str = key("Name of the load", "", max_length=200)
    kind: Literal["own-weight", "structure", "surfacing", "ballast", "timber", "earth"] = key("Kind of load")
    load: LineLoad | None = key("Normative load", None)
    thickness: Annotated[float, Measured("mm", "positive")] | None = key("Thickness of the layer", None)
    width: Span | None = key("Width", None)
    unit_weight: UnitWeight | None = key("Unit weight", None)
    C: Factor | None = key("Factor of the vertical earth pressure", None)
    gamma_f: Factor | None = key("Load factor", None)

    @model_validator(mode="after")
    def _is_given_once(self) -> Self:
        sizes: tuple[str, ...] = (
            ("unit_weight",) if self.kind == "own-weight" else ("thickness", "width", "unit_weight")
        )
        if not any(getattr(self, name) for name in sizes):
            sizes = ("load",)
        elif self.load:
            raise InputError("load", _("give only one of {a} and {b}", a="load", b="unit_weight"))
        elif self.kind == "earth":
            sizes += ("C",)
            if (self.C or 0) < 1:
                raise InputError("C", _("give it: 1 on a support, and 1 or more on a culvert; the codes only name it"))
        needs(self, *sizes)
        takes_only(self, self.kind, "name", "kind", "gamma_f", *sizes)
        return self


class Vehicle(Part):
    """A standard load, whose factors the keys may replace, or the user's own axles."""

    load: LoadName = key("Traffic load")
    name: str = key("Name of the load", "", max_length=200)
    K: Factor | None = key("Load class", None)
    axles: tuple[Weight, ...] = key("Axle loads", (), max_length=30)
    spacings: tuple[Span, ...] = key("Distances between the axles", (), max_length=29)
    gauge: Span | None = key("Distance between the wheels", None)
    gamma_f: Factor | None = key("Load factor", None)
    gamma_f_lane: Factor | None = key("Load factor of the distributed part", None)
    dynamic: Factor | None = key("Dynamic factor", None)
    lane_factors: tuple[Factor, ...] = key("Factors of the lanes", (), max_length=4)
    fatigue_factor: Factor | None = key("Factor in fatigue", None)
    share: Share | None = key("Share that the girder takes", None)

    @model_validator(mode="after")
    def _has_its_keys(self) -> Self:
        own = {
            "AK": ("K", "gamma_f_lane", "lane_factors", "fatigue_factor"), "NK": ("K",), "NK-80": (),
            "SK": ("K", "fatigue_factor"), "axles": ("axles", "spacings", "gauge", "lane_factors", "fatigue_factor"),
        }.get(self.load, ("fatigue_factor",))  # fmt: skip
        takes_only(self, self.load, "load", "name", "gamma_f", "dynamic", "share", *own)
        if self.load == "axles":
            needs(self, "axles", "gamma_f", "dynamic", *(["gauge"] if self.share is None else []))
            if len(self.spacings) != len(self.axles) - 1:
                raise InputError("spacings", _("needs one distance fewer than there are axles"))
        if self.share is not None and self.lane_factors:
            raise InputError("share", _("give only one of {a} and {b}", a="share", b="lane_factors"))
        if self.dynamic and self.dynamic < 1:
            raise InputError("dynamic", _("must not be less than {other}", other=1))
        return self


class Deck(Part):
    """Equal girders at equal spacings, under a roadway that is centred on them."""

    method: Literal["lever", "eccentric"] = key("Method of sharing between girders")
    girders: Count = key("Number of girders", ge=2, le=40)
    spacing: Span = key("Distance between the girders")
    girder: Count = key("Girder to check, counted from the edge")
    width: Span = key("Width between the kerbs")
    lanes: Count | None = key("Number of lanes", None, le=MAX_LANES)

    @model_validator(mode="after")
    def _has_the_girder(self) -> Self:
        if self.girder > self.girders:
            raise InputError("girder", _("must not exceed the limit of {limit}", limit=self.girders))
        return self


class Footway(Part):
    """One on each side of the roadway."""

    width: Span = key("Width")
    offset: Offset = key("From the kerb to the footway", 0.0)
    load: Annotated[float, Measured("kPa", "positive")] | None = key("Normative load", None)
    gamma_f: Factor | None = key("Load factor", None)
    share: Share | None = key("Share that the girder takes", None)


class Place(Part):
    """A place where bars end or are bent up. Its forces come from the envelopes."""

    x: Offset = key("From the nearer support")
    rows: tuple[Count, ...] = key("Rows of bars that run on, fully anchored", min_length=1)


class Loaded(Reinforced):
    """A simply supported girder. A road bridge that names no vehicles has those that its code prescribes."""

    dead_loads: tuple[Layer, ...] = key("Dead loads on the girder", min_length=1, max_length=40)
    vehicles: tuple[Vehicle, ...] = key("Traffic loads", (), max_length=12)
    deck: Deck | None = key("Deck", None)
    footway: Footway | None = key("Footways", None)

    @model_validator(mode="after")
    def _is_a_span(self) -> Self:
        if self.member.span is None:
            raise InputError("member.span", _("this key is required"))
        if self.member.span > LONGEST_SPAN:
            raise InputError("member.span", _("must not exceed the limit of {limit}", limit=Amount(LONGEST_SPAN, "m")))
        if "forces" in self.model_fields_set:
            raise InputError("forces", _('a span finds its forces from its loads; to give them, use "beam"'))
        if self.footway and self.footway.share is None and not self.deck:
            raise InputError("footway.share", _("give it, or the table [deck] from which it is found"))
        if self.member.footbridge and not self.footway:
            raise InputError("footway", _("this key is required"))
        return self

    @property
    def span(self) -> float:
        assert self.member.span
        return self.member.span
