"""The compression zone of a circle or a ring, for the formulas of 3.44, 3.50 and 3.51, which take any outline."""

from collections.abc import Callable
from typing import Any

from gostcalc.codes.snip62 import KGF_CM
from gostcalc.codes.snip62.inputs import Old
from gostcalc.mechanics.cracked import HALVINGS, Profile
from gostcalc.member.section import Round
from gostcalc.sheet import Sheet, _, formula


@formula(clause="3.50", symbol="S_b", units=KGF_CM)
def S_of_segment(F_b: float, h_0: float, a_b: float) -> float:
    return F_b * (h_0 - a_b)


def is_round(member: Old) -> bool:
    return isinstance(member.section, Round)


def to_depth(member: Old, x: Any) -> tuple[Any, Any]:
    """The area of the zone, and the depth of its centroid. The section is the same from either face."""
    return Profile(member.section, member.section.h).part(0, x)[:2]


def moment(member: Old, x: Any, arm: Any) -> Any:
    """The first moment of the zone about a line at the depth `arm`."""
    area, centroid = to_depth(member, x)
    return area * (arm - centroid)


def _depth_where(member: Old, grows: Callable[[Any], Any], goal: Any) -> Any:
    x, step = member.section.h / 2, member.section.h / 4
    for _each in range(HALVINGS):
        x, step = x + step * (1 - 2 * (grows(x) > goal)), step / 2
    return x


def depth_of_area(sheet: Sheet, member: Old) -> None:
    """x for the F_b on the sheet."""
    x = _depth_where(member, lambda x: to_depth(member, x)[0], sheet["F_b"])
    sheet.given(_("by iteration, from the outline"), x=x)


def depth_of_moment(sheet: Sheet, member: Old) -> None:
    """x and F_b for the S_bN on the sheet."""
    x = _depth_where(member, lambda x: moment(member, x, sheet["e"] + sheet["h_0"]), sheet["S_bN"])
    sheet.given(_("by iteration, from the outline"), x=x, F_b=to_depth(member, x)[0])


def first_moment(sheet: Sheet, member: Old, into: str = "") -> None:
    """S_b for the x and F_b on the sheet."""
    sheet.given(_("of the outline"), a_b=to_depth(member, sheet["x"])[1])
    sheet.compute(S_of_segment, into=into)
