"""Tables that a beam needs beyond its section: creep, deflection, and places where bars are cut off."""

from itertools import pairwise
from typing import Annotated, Literal, Self

from pydantic import model_validator

from gostcalc.member.fields import Count, Days, Factor, Force, Length, Measured, Moment, Part, key
from gostcalc.sheet import InputError, _

MAX_STATIONS = 41


class Creep(Part):
    age: Days = key("Age of the concrete at loading", 28.0)
    humidity: Annotated[float, Measured("%", "positive")] = key("Relative humidity of the air", 0.6)
    strength_ratio: Factor = key("Strength at loading, as a share of the grade", 1.0)
    surface_modulus: Annotated[float, Measured("1/m", "not negative")] | None = key(
        "Open surface per unit of volume", None
    )

    @model_validator(mode="after")
    def _are_shares(self) -> Self:
        for name, limit in (("humidity", "100 %"), ("strength_ratio", "1")):
            if getattr(self, name) > 1:
                raise InputError(name, _("must not exceed the limit of {limit}", limit=limit))
        return self


class Station(Part):
    x: Annotated[float, Measured("m", "not negative")] = key("From the left support, or from the root")
    M: Moment = key("Bending moment")
    M_permanent: Moment = key("Bending moment from permanent loads")


class Deflection(Part):
    scheme: Literal["simple", "cantilever"] = key("Static scheme", "simple")
    load: Literal["uniform", "point"] | None = key("Shape of the load", None)
    under: Literal["total", "live"] = key("Load under which the deflection is limited", "total")
    limit: Length | None = key("Limit of deflection", None)
    limit_ratio: Factor | None = key("Limit of deflection, as the span over it", None)
    rotation_limit: Annotated[float, Measured("rad", "positive")] | None = key("Limit of rotation", None)
    diagram: tuple[Station, ...] = key("Diagram of service moments", (), max_length=MAX_STATIONS)

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if self.limit and self.limit_ratio:
            raise InputError("limit", _("give only one of {a} and {b}", a="limit", b="limit_ratio"))
        if self.diagram and self.load:
            raise InputError("load", _("give only one of {a} and {b}", a="load", b="diagram"))
        xs = [station.x for station in self.diagram]
        if xs and (len(xs) < 2 or xs[0] != 0 or any(a >= b for a, b in pairwise(xs))):
            raise InputError("diagram", _("needs two or more stations, with x rising from 0"))
        return self


class CutOff(Part):
    """A place where bars end or are bent up. An inclined section starts there and rises into the span."""

    rows: tuple[Count, ...] = key("Rows of bars that run on, fully anchored", ())
    M: Moment = key("Design moment at this place")
    Q: Force = key("Design shear force at this place")
