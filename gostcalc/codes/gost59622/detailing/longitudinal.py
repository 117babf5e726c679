"""Longitudinal steel of beams and slabs: 9.5.4 and 9.7.2-9.7.4."""

from gostcalc.codes.gost59622 import bars
from gostcalc.codes.gost59622.detailing import geometry
from gostcalc.codes.gost59622.detailing.rules import Item, at_least, at_most, compare, items, missing
from gostcalc.member.detailing import DetailedBeam, DetailedSlab
from gostcalc.sheet import Sheet, _, formula

SPANS = ("girder", "girder-under-deck", "slab-span", "hollow-slab")


@formula(clause="9.5.4")
def bent_to_mid_depth(given_size: float, h: float) -> bool:
    return given_size >= h / 2


@formula(clause="9.7.2", units=("cm2",))
def third_to_support(given_area: float, A_s_span: float) -> bool:
    """Area of the tension bars that reach the support."""
    return given_area >= A_s_span / 3


def support(sheet: Sheet, member: DetailedBeam | DetailedSlab) -> None:
    """A span rests on bearings; any other beam or slab has these rules only if it gives the table."""
    given = member.detailing.support
    keys, span = items(given, "detailing.support"), member.element in SPANS
    if all(item.number is None for item in keys.values()):
        if span:
            missing(sheet, "9.5.4, 9.7.2", _("The end of the span, and the bars that reach it"), "detailing.support")
        return
    stretched = bars.tension_rows(member, True).values()
    areas = sorted(row.area_of_one for row in stretched for _each in range(row.count))
    ordinary = bool(areas) and not member.tendons
    if span or given.overhang is not None or given.to_plate is not None:
        at_least(sheet, "9.5.4", keys["overhang"], 300)
        at_least(sheet, "9.5.4", keys["to_plate"], 150)
    if given.bend_height is not None or (ordinary and member.element.startswith("girder")):
        sheet.given(h=member.section.h)
        compare(sheet, "9.5.4", keys["bend_height"], bent_to_mid_depth)
    if given.bars or (ordinary and member.member.determinate):
        slab = isinstance(member, DetailedSlab) or member.element == "slab-span"
        at_least(sheet, "9.7.2", keys["bars"], 3 * geometry.web_thickness(member) / 1000 if slab else 2)
    if given.bars:
        sheet.given(A_s_span=sum(areas))
        compare(sheet, "9.7.2", Item(third_to_support.caption, sum(areas[: given.bars]), "cm2"), third_to_support)


def continuity(sheet: Sheet, member: DetailedBeam | DetailedSlab) -> None:
    if given := member.detailing.continuity:
        keys = items(given, "detailing.continuity")
        at_least(sheet, "9.7.3", keys["bottom"], 0.10 if member.tendons else 0.20)
        at_least(sheet, "9.7.3", keys["top"], 0.05 if member.tendons else 0.15)
    elif not member.member.determinate and isinstance(member, DetailedBeam):
        missing(sheet, "9.7.3", _("Steel that runs the whole length"), "detailing.continuity")


def slab_spacing(sheet: Sheet, member: DetailedSlab) -> None:
    if steel := member.detailing.distribution:
        at_most(sheet, "9.7.2", Item(_("Spacing of the distribution bars"), steel.spacing), 250)
    else:
        missing(sheet, "9.2, 9.7.2", _("Distribution bars"), "detailing.distribution")
    if member.element == "deck" and member.bars:
        widest = max(largest for _least, largest in geometry.pitches(member).values())
        at_most(sheet, "9.7.4", Item(_("Spacing of the main bars"), widest), 200)
