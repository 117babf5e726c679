"""The least steel of 8.1.1: along the tension zone, in the stirrups, and across a wide rib."""

from functools import reduce
from math import pi
from typing import NamedTuple

import numpy as np

from gostcalc.codes.gost59622.beams import bars, cracks
from gostcalc.codes.gost59622.detailing import cover, geometry
from gostcalc.codes.gost59622.detailing.rules import Item, at_most, compare, missing
from gostcalc.codes.gost59622.materials import concrete, steel
from gostcalc.codes.gost59622.prestress.crack_width import item_of_table_25
from gostcalc.mechanics.properties import between, properties
from gostcalc.member import Reinforced
from gostcalc.member.detailing import Detailed, DetailedBeam, DetailedSlab
from gostcalc.member.prestress import Prestressed
from gostcalc.member.section import Beamlike
from gostcalc.member.slab import Strip
from gostcalc.member.steel import Row, Spaced
from gostcalc.sheet import Amount, Sheet, Words, _, formula

RATIO = 0.002
ZONE = _("The tension zone of 8.1.1 is measured from the stretched face; only bonded steel that lies in it is counted.")
REDUCED = _(
    "For 8.1.1 the area of steel is reduced to A400: it is multiplied by the mean of "
    "$\\beta \\cdot \\min(R; 400) / 350$, with $R$ of Table 16 in MPa and $\\beta$ of Table 25."
)
STIRRUPS = _("The least ratio of the stirrups is taken on the width of the web times their spacing.")
ACROSS = _("The least ratio of the bars across a span is taken on half its depth times their spacing.")


@formula(clause="8.1.1", unit="cm2", units=("cm2",))
def least_steel(given_area: float, k_reduced: float, A_stretched: float) -> bool:
    """Least steel of the tension zone."""
    return k_reduced * given_area >= 0.002 * A_stretched


@formula(clause="8.1.1", unit="cm2", units=("cm", "cm2"))
def least_across(given_area: float, k_reduced: float, b_served: float, s_served: float) -> bool:
    return k_reduced * given_area >= 0.002 * b_served * s_served


class Bonded(NamedTuple):
    """One bar or tendon."""

    x: float
    y: float
    area: float
    worth: float  # in A400, of a unit of its area
    grouted: bool


def _worth(row: Row | Spaced) -> float:
    strength = 1 if row.grade == "A400" else min(steel.TABLE_16.cell(steel.row_of(row), "R_s"), 400) / 350
    return strength * (cracks.TABLE_25.cell(item_of_table_25(row), "beta") if isinstance(row, Row) else 1)


def _bonded(member: Reinforced) -> list[Bonded]:
    return [
        Bonded(x, y, row.total_area / row.count, _worth(row), bool(getattr(row, "duct", None)))
        for row, points in zip((*member.bars, *member.tendons), member.places(), strict=True)
        if getattr(row, "bonded", True)
        for x, y in points
    ]


def _reduction(sheet: Sheet, factor: float) -> dict[str, float]:
    """What to bind: a factor of 1 is left out, and any other is explained once."""
    if round(factor, 9) == 1:
        return {"k_reduced": 1}
    if "k_reduced" not in sheet:
        sheet.note(REDUCED)
    sheet.given(k_reduced=factor)
    return {}


def _reduced(pieces: list[Bonded]) -> float:
    return sum(piece.area * piece.worth for piece in pieces)


def _require(sheet: Sheet, member: Reinforced, zone: Words, inside: list[Bonded], area: float, reading: Words) -> None:
    """The clause advises against counting grouted tendons, so a zone that needs them gets no verdict."""
    caption = _("{what}: {why}", what=least_steel.caption, why=zone)
    if concrete.is_unreinforced(member):
        return
    counted = [piece for piece in inside if not piece.grouted]
    if member.tendons and not _bonded(member):
        sheet.leave(caption, _("the standard sets it only for members with bonded steel"), clause="8.1.1")
    elif _reduced(counted) < RATIO * area <= _reduced(inside):
        reason = _(
            "it holds only with the grouted tendons, which are best not counted; {area} of A400 bars would do",
            area=Amount(RATIO * area, "cm2"),
        )
        sheet.leave(caption, reason, clause="8.1.1")
    else:
        provided = sum(piece.area for piece in counted)
        bind = _reduction(sheet, _reduced(counted) / provided if provided else 1)
        sheet.given(A_stretched=area)
        compare(sheet, "8.1.1", Item(caption, provided, "cm2"), least_steel, reading, **bind)


def at_face(sheet: Sheet, member: Reinforced, bottom: bool) -> None:
    """The zone reaches half the depth, or the distance from the steel to the centroid if that is more."""
    outline, h = member.section.outline(), member.section.h
    pieces = [piece._replace(y=piece.y if bottom else h - piece.y) for piece in _bonded(member)]
    near = [piece for piece in pieces if piece.y <= h / 2]
    centroid = properties(outline).y if bottom else h - properties(outline).y
    a_s = sum(piece.y * piece.area for piece in near) / sum(piece.area for piece in near) if near else 0
    depth = max(h / 2, centroid - a_s)
    zone = between(outline, high=depth) if bottom else between(outline, low=h - depth)
    face = _("at the bottom") if bottom else _("at the top")
    _require(sheet, member, face, [piece for piece in pieces if piece.y <= depth], properties(zone).area, ZONE)


def _at_side(sheet: Sheet, member: Reinforced, left: bool) -> None:
    """The stretched half of a symmetric section under a lateral moment."""
    inside = [piece for piece in _bonded(member) if (piece.x if left else -piece.x) < -1e-6]
    half = properties(member.section.outline()).area / 2
    _require(sheet, member, _("on the left") if left else _("on the right"), inside, half, ZONE)


def _whole(sheet: Sheet, member: Reinforced, what: Words) -> None:
    _require(sheet, member, what, _bonded(member), properties(member.section.outline()).area, "")


def stretched_faces(sheet: Sheet, member: Reinforced) -> list[bool]:
    """True for the bottom and False for the top, if some given moment stretches it."""
    forces = member.forces
    moments = [forces.design.M, forces.service.M, forces.fatigue.M_max, forces.fatigue.M_min]
    moments += [forces.design.M_permanent, forces.service.M_permanent]
    moments += [stage.M for stage in member.stages] if isinstance(member, Prestressed) else []
    faces = {sheet.branch(moment > 0) for moment in moments if moment is not None and sheet.branch(moment != 0)}
    return sorted(faces, reverse=True)


def in_bending(sheet: Sheet, member: Detailed) -> None:
    for bottom in stretched_faces(sheet, member) or [bars.sags(sheet, member)]:
        at_face(sheet, member, bottom)
    joint = member.detailing.joint
    if (joint and joint.kind == "wide") or (isinstance(member, Strip) and member.slab.joint):
        _whole(sheet, member, _("the whole area of the joint"))


def _eccentric(sheet: Sheet, member: Reinforced) -> None:
    """Each face that a moment stretches, if the forces stretch a corner of the plain concrete section."""
    outline = member.section.outline()
    shape, faces, sides = properties(outline), set(), set()
    for forces in (member.forces.design, member.forces.service):
        N, M, lateral = (0.0 if each is None else each for each in (forces.N, forces.M, forces.M_lateral))
        pulls = [M * (shape.y - y) / shape.inertia - lateral * x / shape.lateral_inertia for x, y in outline[0]]
        if sheet.branch(reduce(np.maximum, pulls) > N / shape.area):
            faces |= {sheet.branch(M > 0)} if sheet.branch(M != 0) else set()
            sides |= {sheet.branch(lateral > 0)} if sheet.branch(lateral != 0) else set()
    for bottom in sorted(faces, reverse=True):
        at_face(sheet, member, bottom)
    for left in sorted(sides, reverse=True):
        _at_side(sheet, member, left)


def with_axial_force(sheet: Sheet, member: Reinforced, tie: bool) -> None:
    if tie:
        _whole(sheet, member, _("the whole section"))
    _eccentric(sheet, member)


def of_stirrups(sheet: Sheet, member: DetailedBeam | DetailedSlab) -> None:
    """For stirrups that the member must have. Their outer legs are taken to have the least cover."""
    section, hoops = member.section, member.stirrups
    assert hoops and isinstance(section, Beamlike)
    sheet.given(b_served=section.b, s_served=hoops.spacing)
    area = Item(_("Least area of the stirrups in one plane"), hoops.legs * pi * hoops.diameter**2 / 4, "cm2")
    compare(sheet, "8.1.1", area, least_across, STIRRUPS, **_reduction(sheet, _worth(hoops)))
    if geometry.web_thickness(member) > section.h:
        between_outer = section.b - 2 * cover.STIRRUPS.size - hoops.diameter
        apart = section.b / hoops.legs if isinstance(member, DetailedSlab) else between_outer / max(hoops.legs - 1, 1)
        at_most(sheet, "8.1.1", Item(_("Spacing of the legs of the stirrups across the width"), apart), section.h)


def across_wide_rib(sheet: Sheet, member: DetailedBeam | DetailedSlab) -> None:
    """Horizontal steel across a span whose rib is wider than it is deep; a slab span always is."""
    slab = member.element == "slab-span"
    if not (slab or (member.element.startswith("girder") and geometry.web_thickness(member) > member.section.h)):
        return
    caption = _("Least area of a horizontal bar across the span")
    if across := member.detailing.distribution:
        sheet.given(b_served=member.section.h / 2, s_served=across.spacing)
        area = Item(caption, pi * across.diameter**2 / 4, "cm2")
        compare(sheet, "8.1.1", area, least_across, ACROSS, **_reduction(sheet, _worth(across)))
    elif not slab:  # a slab span asks for its distribution bars under 9.7.2
        missing(sheet, "8.1.1", caption, "detailing.distribution")
