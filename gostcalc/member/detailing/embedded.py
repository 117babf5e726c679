"""A steel plate that is cast into the concrete with its anchor bars."""

from typing import Annotated, Literal, Self

from pydantic import model_validator

from gostcalc.member.detailing.splices import Bar, only_for
from gostcalc.member.fields import Length, Measured, key
from gostcalc.member.model import Member


class Embedded(Bar):
    length: Length | None = key("Embedded length of the anchor bars", None)
    stress: Annotated[float, Measured("MPa")] | None = key("Compression across the bars under permanent loads", None)
    end: Literal["plain-end", "end-plate", "upset-head"] = key("End of the anchor bars", "plain-end")
    head_diameter: Length | None = key("Diameter of the head, or side of the end plate", None)
    thickness: Length | None = key("Thickness of the plate", None)
    weld: Literal["tee-automatic", "tee-manual", "countersunk", "lapped"] = key("Weld to the plate", "tee-manual")

    @model_validator(mode="after")
    def _has_keys_of_its_kind(self) -> Self:
        only_for(self, self.end, head_diameter=("end-plate", "upset-head"))
        return self


class EmbeddedPart(Member):
    embedded: Embedded = key("Embedded part")
