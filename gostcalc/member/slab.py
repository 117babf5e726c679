"""A strip of a deck slab."""

import math
from typing import Literal, Self

from pydantic import ValidationInfo, field_validator, model_validator

from gostcalc.member.fields import Count, Length, Part, key
from gostcalc.member.model import MAX_ROWS, Reinforced
from gostcalc.member.steel import Bars
from gostcalc.sheet import InputError, _

METRE = 1000.0


class SlabBars(Bars):
    """A row by its count, or by its spacing. With a spacing, `count` and `width` only place the bars in the strip."""

    count: Count = key("Number", None)
    spacing: Length | None = key("Spacing", None)

    @model_validator(mode="after")
    def _is_placed(self) -> Self:
        if self.y is None:
            raise InputError("y", _("this key is required"))
        for name in ("x", "radius"):
            if getattr(self, name) is not None:
                raise InputError(name, _("the bars of a slab are spread over its width"))
        if self.spacing is None:
            if not self.count:
                raise InputError("count", _("give either count or spacing"))
            return self
        if not max(self.diameter, 10) * self.bundle <= self.spacing <= METRE:
            raise InputError("spacing", _("must leave room for the bars, and not exceed 1 m"))
        places = math.floor(METRE / self.spacing + 1e-9)
        for name, value in (("count", places * self.bundle), ("width", (places - 1) * self.spacing)):
            if getattr(self, name) is not None and not math.isclose(getattr(self, name), value):
                raise InputError(name, _("give only one of {a} and {b}", a=name, b="spacing"))
            self.__dict__[name] = value
        return self

    @property
    def number(self) -> float:
        return self.bundle * METRE / self.spacing if self.spacing else self.count


class Deck(Part):
    joint: Literal["with-diaphragms", "without-diaphragms"] | None = key(
        "The section is a longitudinal joint of a ribbed span", None
    )


class Strip(Reinforced):
    bars: tuple[SlabBars, ...] = key("Bars", (), max_length=MAX_ROWS)
    slab: Deck = key("Slab", Deck.model_construct())

    @field_validator("bars")
    @classmethod
    def _are_in_a_metre(cls, rows: tuple[SlabBars, ...], read: ValidationInfo) -> tuple[SlabBars, ...]:
        if any(row.spacing for row in rows) and not math.isclose(getattr(read.data.get("section"), "b", METRE), METRE):
            raise ValueError(_("bars that are given by their spacing need a strip 1 m wide"))
        return rows
