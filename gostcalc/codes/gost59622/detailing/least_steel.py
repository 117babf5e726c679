"""The least steel of the tension zone: 8.1.1."""

from gostcalc.codes.gost59622 import bars, concrete
from gostcalc.codes.gost59622.detailing.rules import Item, compare
from gostcalc.mechanics.properties import between, properties
from gostcalc.member import Reinforced
from gostcalc.sheet import Sheet, Words, _, formula

ZONE = _("The tension zone of 8.1.1 is measured from the stretched face; only bonded steel that lies in it is counted.")


@formula(clause="8.1.1", units=("cm2",))
def least_steel(given_area: float, A_stretched: float) -> bool:
    """Least steel of the tension zone."""
    return given_area >= 0.002 * A_stretched


def _bonded(member: Reinforced) -> list[tuple[float, float]]:
    """The level and the area of each bonded bar or tendon."""
    rows = zip((*member.bars, *member.tendons), member.places(), strict=True)
    return [(y, row.area_of_one) for row, points in rows if getattr(row, "bonded", True) for _x, y in points]


def _require(sheet: Sheet, member: Reinforced, zone: Words, steel: float, zone_area: float, reading: Words) -> None:
    caption = _("{what}: {why}", what=least_steel.caption, why=zone)
    if concrete.is_plain(member):
        return
    if member.tendons and not _bonded(member):
        sheet.leave(caption, _("the standard sets it only for members with bonded steel"), clause="8.1.1")
    else:
        sheet.given(A_stretched=zone_area)
        compare(sheet, "8.1.1", Item(caption, steel, "cm2"), least_steel, reading)


def at_face(sheet: Sheet, member: Reinforced, bottom: bool) -> None:
    """The zone reaches half the depth, or the distance from the steel to the centroid if that is more."""
    outline, h = member.section.outline(), member.section.h
    steel = [(y if bottom else h - y, area) for y, area in _bonded(member)]
    near = [(a, area) for a, area in steel if a <= h / 2]
    centroid = properties(outline).y if bottom else h - properties(outline).y
    a_s = sum(a * area for a, area in near) / sum(area for _a, area in near) if near else 0
    depth = max(h / 2, centroid - a_s)
    zone = between(outline, high=depth) if bottom else between(outline, low=h - depth)
    provided = sum(area for a, area in steel if a <= depth)
    face = _("at the bottom") if bottom else _("at the top")
    _require(sheet, member, face, provided, properties(zone).area, ZONE)


def stretched_faces(sheet: Sheet, member: Reinforced) -> list[bool]:
    """True for the bottom and False for the top, if some given moment stretches it."""
    forces = member.forces
    moments = [forces.design.M, forces.service.M, forces.fatigue.M_max, forces.fatigue.M_min]
    faces = {sheet.branch(moment > 0) for moment in moments if moment is not None and sheet.branch(moment != 0)}
    return sorted(faces, reverse=True)


def in_bending(sheet: Sheet, member: Reinforced) -> None:
    for bottom in stretched_faces(sheet, member) or [bars.sags(sheet, member)]:
        at_face(sheet, member, bottom)


def in_compression(sheet: Sheet, member: Reinforced) -> None:
    """Only where the force lies outside the core of the concrete section, so that there is a tension zone."""
    shape, faces = properties(member.section.outline()), set()
    for forces in (member.forces.design, member.forces.service):
        for bottom, lever in ((True, shape.y), (False, shape.y - member.section.h)):
            N = 0 if forces.N is None else forces.N
            if forces.M is not None and sheet.branch(forces.M * lever / shape.inertia > N / shape.area):
                faces.add(bottom)
    for bottom in sorted(faces, reverse=True):
        at_face(sheet, member, bottom)


def in_tension(sheet: Sheet, member: Reinforced) -> None:
    steel = sum(area for _y, area in _bonded(member))
    _require(sheet, member, _("the whole section"), steel, properties(member.section.outline()).area, "")
    for bottom in stretched_faces(sheet, member):
        at_face(sheet, member, bottom)
