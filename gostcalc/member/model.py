"""The member: everything that the user describes."""

import functools
import math
from typing import Any, Self

from pydantic import model_validator

from gostcalc.member.concrete import Concrete
from gostcalc.member.document import Document
from gostcalc.member.fields import Count, Part, key
from gostcalc.member.forces import Forces
from gostcalc.member.layout import lay_out
from gostcalc.member.particulars import Particulars
from gostcalc.member.polygons import Point
from gostcalc.member.section import Section
from gostcalc.member.steel import Bars, BentBars, Row, Stirrups, Tendons, WebBars
from gostcalc.sheet import InputError, _

FORMAT = 1
DEFAULT_CODE = "gost-r-59622"
MAX_BARS = 2000
MAX_ROWS = 200


class Member(Part):
    """What every member file has. Each template has a subclass with the tables that it needs."""

    format: Count = key("Version of the file format", FORMAT)
    template: str = key("Kind of calculation")
    code: str = key("Design code", DEFAULT_CODE)
    title: str = key("Title", "", max_length=500)
    concrete: Concrete = key("Concrete")
    member: Particulars = key("Member", Particulars.model_construct())
    forces: Forces = key("Forces", Forces.model_construct())
    document: Document = key("Title block", Document.model_construct())

    def with_forces(self, **groups: dict[str, Any]) -> Self:
        """A copy with some forces replaced, unchecked: numbers or arrays in N and mm, as `design={"M": 1e9}`."""
        changed = {name: getattr(self.forces, name).model_copy(update=new) for name, new in groups.items()}
        return self.model_copy(update={"forces": self.forces.model_copy(update=changed)})


class Reinforced(Member):
    """A member with a section and steel in it."""

    section: Section = key("Section")
    bars: tuple[Bars, ...] = key("Bars", (), max_length=MAX_ROWS)
    tendons: tuple[Tendons, ...] = key("Tendons", (), max_length=MAX_ROWS)
    stirrups: Stirrups | None = key("Stirrups", None)
    bent_bars: BentBars | None = key("Bent bars", None)
    web_bars: WebBars | None = key("Horizontal bars of the web", None)

    def tendons_here(self, further: float = 0.0) -> tuple[Tendons, ...]:
        """The tendons with the `y` and `angle` that they have in the checked section, or further into the span."""
        return self.tendons

    def places(self) -> list[list[Point]]:
        """The axes of the steel: a list for each row of bars, then for each row of tendons."""
        return _places(self.section, (*self.bars, *self.tendons_here()))

    @model_validator(mode="after")
    def _steel_fits(self) -> Self:
        rows: dict[str, Row] = {f"bars[{k}]": row for k, row in enumerate(self.bars, 1)}
        rows |= {f"tendons[{k}]": row for k, row in enumerate(self.tendons, 1)}
        total = 0
        for name, row in rows.items():
            if (total := total + row.count) > MAX_BARS:
                raise InputError(f"{name}.count", _("more than the limit of {limit} bars in all", limit=MAX_BARS))
        for (name, row), points in zip(rows.items(), self.places(), strict=True):
            outside = [point for point in points if self.section.clearance(point) < row.outer_diameter / 2 - 1e-6]
            if outside:
                level = (
                    row.y is not None and not row.outer_diameter / 2 <= row.y <= self.section.h - row.outer_diameter / 2
                )
                culprit = "radius" if row.radius else "y" if level else "x" if row.x else "width" if row.width else "y"
                raise InputError(f"{name}.{culprit}", _("a bar lies outside the section"))
            if row.count > 1 and math.dist(*points[:2]) < row.outer_diameter - 1e-6:
                raise InputError(f"{name}.count", _("the bars of this row do not fit side by side"))
        return self


_places = functools.lru_cache(maxsize=64)(lay_out)
