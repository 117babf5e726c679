"""Longitudinal steel of beams and slabs: 9.5.4 and 9.7.2-9.7.4."""

from collections.abc import Iterable
from math import sqrt

from gostcalc.codes.gost59622.beams import bars
from gostcalc.codes.gost59622.detailing import geometry
from gostcalc.codes.gost59622.detailing.rules import Item, at_least, at_most, compare, items, missing
from gostcalc.member.detailing import DetailedBeam, DetailedSlab
from gostcalc.member.section import Box
from gostcalc.member.steel import Row
from gostcalc.sheet import Sheet, _, formula

SLAB_SPANS = ("slab-span", "hollow-slab")
SPANS = ("girder", "girder-under-deck", *SLAB_SPANS)


@formula(clause="9.5.4")
def bent_to_mid_depth(given_size: float, h: float) -> bool:
    return given_size >= h / 2


@formula(clause="9.7.2", units=("cm2",))
def third_to_support(given_area: float, A_s_span: float) -> bool:
    """Area of the tension bars that reach the support."""
    return given_area >= A_s_span / 3


def is_slab(member: DetailedBeam | DetailedSlab) -> bool:
    return isinstance(member, DetailedSlab) or member.element in SLAB_SPANS


def _areas(rows: Iterable[Row]) -> list[float]:
    return sorted(row.area_of_one for row in rows for _each in range(row.count))


def _bars_at_support(sheet: Sheet, member: DetailedBeam | DetailedSlab, stated: Item) -> None:
    """No more reach the support than run on past a cut-off."""
    areas, section = _areas(bars.tension_rows(member, True).values()), member.section
    left = [_areas(member.bars[k - 1] for k in end.rows) for end in getattr(member, "cut_offs", ()) if end.M >= 0]
    width = section.b_f_bottom if isinstance(section, Box) else geometry.web_thickness(member)
    if stated.number:
        left.append(areas[: int(stated.number)])
        stated = stated._replace(number=min(map(len, left)))
    at_least(sheet, "9.7.2", stated, 3 * width / 1000 if is_slab(member) else 2)
    if stated.number is not None:
        sheet.given(A_s_span=sum(areas))
        compare(sheet, "9.7.2", Item(third_to_support.caption, min(map(sum, left)), "cm2"), third_to_support)


def support(sheet: Sheet, member: DetailedBeam | DetailedSlab) -> None:
    """A span rests on bearings; any other beam or slab has these rules only if it gives the table."""
    given = member.detailing.support
    keys, span = items(given, "detailing.support"), member.element in SPANS
    if all(item.number is None for item in keys.values()):
        if span:
            missing(sheet, "9.5.4, 9.7.2", _("The end of the span, and the bars that reach it"), "detailing.support")
        return
    stretched = bars.tension_rows(member, True).values()
    ordinary = bool(stretched) and not member.tendons
    if span and ordinary and all(end.kind != "past-support" for end in member.detailing.anchorages):
        straight = Item(_("Straight length of the bars past the axis of the bearing"), None, key="detailing.anchorages")
        at_least(sheet, "9.5.4", straight, 8 * max(row.diameter * sqrt(row.bundle) for row in stretched))
    if span or given.overhang is not None or given.to_plate is not None:
        at_least(sheet, "9.5.4", keys["overhang"], 300)
        at_least(sheet, "9.5.4", keys["to_plate"], 150)
    if given.bend_height is not None or (ordinary and member.element.startswith("girder")):
        sheet.given(h=member.section.h)
        compare(sheet, "9.5.4", keys["bend_height"], bent_to_mid_depth)
    if given.bars or (ordinary and member.member.determinate):
        _bars_at_support(sheet, member, keys["bars"])


def continuity(sheet: Sheet, member: DetailedBeam | DetailedSlab) -> None:
    if given := member.detailing.continuity:
        keys = items(given, "detailing.continuity")
        at_least(sheet, "9.7.3", keys["bottom"], 0.10 if member.tendons else 0.20)
        at_least(sheet, "9.7.3", keys["top"], 0.05 if member.tendons else 0.15)
    elif not member.member.determinate and (isinstance(member, DetailedBeam) or member.element in SPANS):
        missing(sheet, "9.7.3", _("Steel that runs the whole length"), "detailing.continuity")


def distribution(sheet: Sheet, member: DetailedBeam | DetailedSlab) -> None:
    if steel := member.detailing.distribution:
        at_most(sheet, "9.7.2", Item(_("Spacing of the distribution bars"), steel.spacing), 250)
    elif is_slab(member):
        clauses = "8.1.1, 9.2, 9.7.2" if member.element == "slab-span" else "9.2, 9.7.2"
        missing(sheet, clauses, _("Distribution bars"), "detailing.distribution")


def deck_spacing(sheet: Sheet, member: DetailedSlab) -> None:
    if member.element == "deck" and member.bars:
        widest = max(largest for _least, largest in geometry.pitches(member).values())
        at_most(sheet, "9.7.4", Item(_("Spacing of the main bars"), widest), 200)
