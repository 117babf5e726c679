"""Checks that the text demands without giving a method. They are listed as not made, so that none passes in silence."""

from gostcalc.sheet import Sheet, _, check

NO_METHOD = _("SNiP II-D.7-62 demands this check, and gives no formula for it")


@check("inclined_moment", clause="3.46")
def inclined_moment(sheet: Sheet, _member: object) -> None:
    """Bending on an inclined section."""
    sheet.skip(NO_METHOD)


@check("crack_width", clause="3.67", when=lambda member: not member.tendons)
def crack_width(sheet: Sheet, _member: object) -> None:
    """Width of normal cracks."""
    sheet.skip(NO_METHOD)


@check("deflection", clause="3.62")
def deflection(sheet: Sheet, _member: object) -> None:
    """Deflection and rotation."""
    sheet.skip(NO_METHOD)
