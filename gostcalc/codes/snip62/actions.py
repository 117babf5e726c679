"""The `[[loads]]` on a support, and the `[base]` on which it may overturn or slide."""

from typing import Annotated, Literal, Self

from pydantic import model_validator

from gostcalc.codes.snip62.inputs import only_named
from gostcalc.member import Member
from gostcalc.member.concrete import Concrete
from gostcalc.member.fields import Count, Factor, Force, Measured, Part, Span, key
from gostcalc.member.loads import LoadName, Offset, UnitWeight, Weight, needs, takes_only
from gostcalc.sheet import InputError, _

Kind = Literal[
    "structure", "ballast", "surfacing", "timber", "earth", "shrinkage", "settlement", "earth-pressure", "traffic",
    "crowd", "empty-train", "surcharge", "centrifugal", "nosing", "braking", "wind", "ice", "ship", "temperature",
    "bearing-friction", "frost-heave", "construction", "seismic",
]  # fmt: skip

# The keys from which a horizontal load is worked out. The other kinds give P and T.
WORKED_OUT = {
    "earth-pressure": ("height", "width", "unit_weight", "mu"),
    "surcharge": ("traffic", "pressure", "height", "width", "mu"),
    "centrifugal": ("traffic", "length", "radius"),
    "nosing": ("traffic", "length"),
    "braking": ("traffic", "length"),
    "wind": ("area",),
    "bearing-friction": ("reaction", "f"),
}
# Part В of Table 5.
OTHER = ("wind", "ice", "ship", "temperature", "bearing-friction", "frost-heave", "construction", "seismic")
_OPTIONAL = {"centrifugal": ("lanes", "weight"), "braking": ("lanes",), "wind": ("traffic",), "traffic": ("length",)}
_ONLY_NAMED = {"mu": "2.7", "f": "2.29", "pressure": "2.16", "n": "2.32"}
_APART = {  # Table 5
    "nosing": ("centrifugal", "braking", "wind"),
    "braking": ("ice", "ship", "bearing-friction"),
    "ship": ("ice", "temperature", "bearing-friction"),
}


class Action(Part):
    """A normative load. P presses on the base; e and T are positive towards the edge that is checked."""

    name: str = key("Name of the load", "", max_length=200)
    kind: Kind = key("Kind of load")
    P: Force | None = key("Force normal to the base", None)
    e: Annotated[float, Measured("m")] = key("Its arm from the centroid", 0.0)
    T: Force | None = key("Force along the base", None)
    h: Offset | None = key("Height of the force along the base", None)
    across: bool = key("Acts parallel to the edge", False)
    n: Factor | None = key("Load factor", None)
    traffic: LoadName | None = key("Traffic load", None)
    K: Factor | None = key("Load class", None)
    length: Span | None = key("Loaded length", None)
    lanes: Count = key("Number of lanes", 1)
    radius: Span | None = key("Radius", None)
    weight: Weight | None = key("Weight of the trucks in one lane", None)
    height: Span | None = key("Height of the fill", None)
    width: Span | None = key("Width", None)
    unit_weight: UnitWeight | None = key("Unit weight", None)
    mu: Factor | None = key("Factor of lateral pressure", None)
    pressure: Annotated[float, Measured("kPa", "positive")] | None = key("Vertical pressure from traffic", None)
    area: Annotated[float, Measured("m2", "positive")] | None = key("Area exposed to wind", None)
    reaction: Weight | None = key("Reaction of the bearing", None)
    f: Factor | None = key("Friction factor of the bearing", None)

    @model_validator(mode="after")
    def _has_its_keys(self) -> Self:
        needed = [*WORKED_OUT.get(self.kind, ()), *(["n"] * (self.kind in OTHER))]
        needed += ["traffic"] * (self.kind == "traffic") + ["h"] * (self.kind in WORKED_OUT or self.T is not None)
        if self.traffic == "SK" and self.kind != "wind":
            needed.append("length")
        elif self.kind == "centrifugal":
            needed.append("weight")
        for name in needed:
            if name in _ONLY_NAMED and getattr(self, name) is None:
                raise InputError(name, only_named(_ONLY_NAMED[name]))
        needs(self, *needed)
        forces = () if self.kind in WORKED_OUT else ("P", "e", "T")
        if forces and self.P is None and self.T is None:
            raise InputError("P", _("this key is required"))
        rail = ["K"] * (self.traffic == "SK" and self.kind in ("centrifugal", "nosing", "braking"))
        takes_only(self, self.kind, "name", "kind", "across", *needed, *forces, *rail, *_OPTIONAL.get(self.kind, ()))
        known = ["SK", "N-30", "N-10", *([] if self.kind in ("centrifugal", "braking") else ["NK-80", "NG-60"])]
        if self.traffic and self.traffic not in known:
            raise InputError("traffic", _("must be one of: {choices}", choices=known))
        return self


class Base(Part):
    y: Span = key("From the centroid to the edge that is checked")
    m: Factor | None = key("Working factor against overturning", None)
    psi: Factor | None = key("Friction factor of the base", None)

    @model_validator(mode="after")
    def _has_its_factors(self) -> Self:
        for name, clause in (("m", "1.34"), ("psi", "1.35")):
            if getattr(self, name) is None:
                raise InputError(name, only_named(clause))
        if (self.m or 0) >= 1:
            raise InputError("m", _("must be less than 1"))
        return self


class Support(Member):
    concrete: Concrete | None = key("Concrete", None)  # type: ignore[assignment]
    base: Base = key("Base of the support")
    loads: tuple[Action, ...] = key("Loads of one combination", min_length=1, max_length=40)

    @model_validator(mode="after")
    def _act_together(self) -> Self:
        kinds = {load.kind for load in self.loads}
        for k, load in enumerate(self.loads, 1):
            apart = ("ice", "ship") if load.kind == "wind" and not load.traffic else _APART.get(load.kind, ())
            if clash := sorted(kinds & {*apart}):
                raise InputError(f"loads[{k}].kind", _("Table 5 does not combine it with {kinds}", kinds=clash))
        return self
