"""The shear force in the web of a beam whose depth varies: 7.8.2."""

from math import pi, tan

from gostcalc.member import Reinforced
from gostcalc.sheet import InputError, Sheet, _, formula

TAKES = ("member.taper", "member.chord_distance")


@formula(
    clause="7.8.2",
    symbol="Q",
    reading=_("The term has the tangent of the angle; with the printed cosine it would remain for parallel chords."),
)
def Q_of_web(Q_ext: float, M_ext: float, z_chords: float, alpha_chords: float) -> float:
    """Shear force in the web, allowing for the slope of the chords."""
    return abs(Q_ext - M_ext / z_chords * tan(alpha_chords))


def accept(member: Reinforced) -> None:
    angle, distance = member.member.taper, member.member.chord_distance
    if angle is None and distance is None:
        return
    if angle is None or distance is None:
        raise InputError("member.taper" if angle is None else "member.chord_distance", _("this key is required"))
    if abs(angle) > pi / 4:
        raise InputError("member.taper", _("must not exceed the limit of {limit}", limit="45°"))
    if not member.section.h / 2 <= distance <= member.section.h:
        raise InputError("member.chord_distance", _("must lie between half the depth and the whole depth"))
    if member.tendons:
        raise InputError("member.taper", _("with tendons, give shear forces that already allow for the slope"))


def shear_force(sheet: Sheet, member: Reinforced, group: str, name: str) -> None:
    """Put the magnitude of a group's shear force on the sheet under this name, or end the check as not made."""
    forces, angle, distance = getattr(member.forces, group), member.member.taper, member.member.chord_distance
    for needed in ("Q", "M") if angle else ("Q",):
        if getattr(forces, needed) is None:
            sheet.skip(_("{key} is not given", key=f"forces.{group}.{needed}"))
    if not (angle and distance):
        sheet.given(**{name: abs(forces.Q)})
        return
    source = _("design forces that act together") if group == "design" else _("service forces that act together")
    sheet.given(source, Q_ext=abs(forces.Q), M_ext=abs(forces.M))
    sheet.given(z_chords=distance, alpha_chords=angle)
    sheet.compute(Q_of_web, into=name)


def only_of_constant_depth(sheet: Sheet, member: Reinforced) -> None:
    """End a check that takes the section along the span."""
    if member.member.taper:
        sheet.skip(_("the depth varies, and this check needs a constant section"))
