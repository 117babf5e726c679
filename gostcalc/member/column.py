"""A compressed member: its lengths, or the frame from which its effective length follows."""

from typing import Self

from pydantic import model_validator

from gostcalc.member.fields import Distance, Factor, Part, Span, key
from gostcalc.member.indirect import Confined
from gostcalc.member.model import Reinforced
from gostcalc.member.particulars import Particulars
from gostcalc.sheet import InputError, _


class ColumnParticulars(Particulars):
    length: Span | None = key("Length between restraints", None)
    l_0_lateral: Span | None = key("Effective length out of the plane of the moment", None)
    from_support: Distance | None = key("From the section to the nearer support that does not sway", None)
    erection: bool = key("Checked at the stage of erection", False)


class Frame(Part):
    """A free-standing frame whose columns are rigidly joined to its beam. Their height is `member.length`."""

    span: Span = key("Span of the beam of the frame")
    stiffness_ratio: Factor = key("Stiffness of the beam over that of a column")


class Column(Confined, Reinforced):
    member: ColumnParticulars = key("Member", ColumnParticulars.model_construct())
    frame: Frame | None = key("Frame", None)

    @model_validator(mode="after")
    def _has_its_lengths(self) -> Self:
        given = self.member
        if (given.l_0 is None) == (self.frame is None):
            raise InputError("member.l_0", _("give either the effective length or the table [frame]"))
        if self.frame and given.l_0_lateral is None:
            raise InputError("member.l_0_lateral", _("Table 3 gives the length in the plane of the frame only"))
        if given.length is None and (self.frame or given.from_support is not None):
            raise InputError("member.length", _("this key is required"))
        if given.from_support is not None and self.frame:
            raise InputError("member.from_support", _("a free-standing frame sways"))
        if given.from_support is not None and given.from_support > (given.length or 0) / 2:
            raise InputError("member.from_support", _("must not exceed half of member.length"))
        return self
