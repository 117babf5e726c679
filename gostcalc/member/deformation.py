"""The `[model]` table: choices of the deformation model."""

from typing import Literal

from gostcalc.member.fields import Part, key

Kind = Literal["two-line", "three-line", "curved"]


class Model(Part):
    diagram: Kind = key("Diagram of the concrete", "two-line")
