"""The table of rules of each kind of member, in the order of the clauses."""

import re

from gostcalc.codes.gost59622.beams import bars
from gostcalc.codes.gost59622.detailing import (
    anchorage,
    anchors,
    cover,
    ducts,
    geometry,
    least_steel,
    longitudinal,
    piers,
    sizes,
    spacing,
    tendons,
    transverse,
    waterproofing,
    welds,
)
from gostcalc.codes.gost59622.detailing.rules import Item, missing, wanted
from gostcalc.codes.gost59622.materials import steel
from gostcalc.member import Member
from gostcalc.member.detailing import Detailed, DetailedBeam, DetailedColumn, DetailedSlab, DetailedTie
from gostcalc.member.detailing.splices import Splices
from gostcalc.member.loads import Loaded
from gostcalc.member.prestress import Prestressed
from gostcalc.member.slab import Strip
from gostcalc.sheet import Amount, InputError, Sheet, Text, _, check

CLAUSES = "8.1.1, 9, 10"
TAKES = ("detailing", "member.part", "member.cage", "member.exposure")


def accept_splices(given: Splices, grades: tuple[str, ...] = steel.ORDINARY) -> None:
    for name in ("anchorages", "laps", "welds"):
        for k, bar in enumerate(getattr(given, name), 1):
            steel.accept_steel(f"detailing.{name}[{k}]", bar, (*grades, "A600") if name == "anchorages" else grades)


def _is_near_support(member: Detailed) -> bool:
    """Whether the member itself shows that its stirrups are checked in an end quarter of the span."""
    if isinstance(member, Prestressed):
        length, x = member.prestress.length, member.prestress.x
        return abs(x - length / 2) > (member.member.span or length) / 4
    return isinstance(member, Loaded)


def accept(member: Detailed) -> None:
    given = member.detailing
    accept_splices(given)
    welds.accept_joint(member, given.joint)
    if getattr(given, "zone", "") == "mid-span" and _is_near_support(member):
        raise InputError("detailing.zone", _("the section that is checked lies in an end quarter of the span"))
    if getattr(given, "web_bars_spacing", None) and not member.web_bars:
        raise InputError("web_bars", _("is needed together with {other}", other="detailing.web_bars_spacing"))
    if given.ducts and (given.ducts.bore or 0) > max((row.duct or 0 for row in member.tendons), default=0) > 0:
        raise InputError("detailing.ducts.bore", _("must be less than {other}", other="tendons.duct"))
    for name in ("distribution", "flange_stirrups"):
        if spaced := getattr(given, name, None):
            steel.accept_steel(f"detailing.{name}", spaced)
    if given.anchors and given.anchors.grade not in (None, *steel.ORDINARY):
        raise InputError("detailing.anchors.grade", _("must be one of: {choices}", choices=list(steel.ORDINARY)))
    for name, applies in (("anchors", member.tendons), ("ducts", not tendons.is_pretensioned(member))):
        if getattr(given, name) and not applies:
            raise InputError(f"detailing.{name}", _("the member has no tendons to which this applies"))
    if isinstance(member, DetailedSlab):
        overlay = member.detailing.overlay
        for key, grade in (
            ("levelling_grade", member.detailing.levelling_grade),
            ("overlay.grade", overlay and overlay.grade),
        ):
            if grade and not re.fullmatch(r"B\d{1,3}(\.\d)?", grade):
                raise InputError(f"detailing.{key}", _('a grade is needed, in quotes, such as "B30" or "A400"'))
    if isinstance(member, DetailedBeam | DetailedSlab):
        count = sum(
            row.count for row in member.bars if row.y and bars.from_face(member, row, True) <= member.section.h / 2
        )
        if (member.detailing.support.bars or 0) > count:
            raise InputError("detailing.support.bars", _("the section has only {n} bottom bars", n=count))


def splices(sheet: Sheet, member: Member, given: Splices) -> None:
    for k, end in enumerate(given.anchorages, 1):
        anchorage.anchorage(sheet, member, k, end)
    for k, weld in enumerate(given.welds, 1):
        welds.weld(sheet, member, k, weld)
    for k, lap in enumerate(given.laps, 1):
        anchorage.lap(sheet, member, k, lap)


def _bars(sheet: Sheet, member: Detailed) -> None:
    if not member.detailing.reconstructed:
        cover.covers(sheet, member)
    spacing.clear_spacing(sheet, member)


def _ask_for_anchorage(sheet: Sheet, member: Detailed) -> None:
    """Of the heaviest bar or bundle, unless an entry describes it. A support does not serve bars that stop short."""
    row = max(member.bars, key=lambda row: row.diameter**2 * row.bundle)
    curtailed = getattr(member, "cut_offs", ()) or member.bent_bars
    if any(
        end.grade == row.grade
        and end.diameter**2 * end.bundle >= row.diameter**2 * row.bundle
        and not (curtailed and end.kind == "past-support")
        for end in member.detailing.anchorages
    ):
        return
    bar = {"d": Amount(row.diameter), "grade": row.grade}
    caption = _("Anchorage of Ø{d} {grade}", **bar)
    if row.bundle > 1:
        caption = _("Anchorage of bundles of {n} Ø{d} {grade}", n=row.bundle, **bar)
    if row.grade == steel.SMOOTH or isinstance(member, DetailedColumn):
        missing(sheet, "9.5, 10.3.5" if member.is_pier else "9.5", caption, "detailing.anchorages")
    else:
        least = anchorage.least_anchorage(member, row.grade, row.diameter, row.bundle)
        wanted(sheet, "9.5.3", Item(caption, None, key="detailing.anchorages"), least)


def _ends(sheet: Sheet, member: Detailed) -> None:
    """Every bar ends somewhere, so anchorage is asked for; laps, welds and joints only where the member has them."""
    given = member.detailing
    if member.bars:
        _ask_for_anchorage(sheet, member)
    if isinstance(member, Strip) and member.slab.joint and not (given.laps or given.welds):
        missing(sheet, "9.11.4", _("Splice of the bars in the joint of the slab"), "detailing.laps")
    twisted = isinstance(member, Prestressed) and member.prestress.torsion_stress
    if twisted and all(lap.kind != "torsion-stirrup" for lap in given.laps):
        missing(sheet, "9.8.12", _("Laps of the closed stirrups, for torsion"), "detailing.laps")
    if any(row.weld for row in member.bars) and not given.welds:
        missing(sheet, "9.9", _("Welds of bars"), "detailing.welds")
    splices(sheet, member, given)
    welds.unit_joint(sheet, member, given.joint, member.is_pier)
    piers.in_water(sheet, member)


def _notes(sheet: Sheet, member: Detailed) -> None:
    if not member.detailing.element:
        kind = Text(member.element)
        sheet.note(
            _("The kind of element is taken to be: {kind} ({key} is not given).", kind=kind, key="detailing.element")
        )
    if member.detailing.reconstructed:
        sheet.note(_("Tables 26 and 28 do not apply to a bridge that is being reconstructed."))
    if not geometry.is_laid_out(member) and not isinstance(member, DetailedSlab):
        sheet.note(_("Rows that give no width are measured as they are drawn on the section."))
    if any(row.bundle > 1 for row in member.bars):
        sheet.note(_("The bars of a bundle are taken to touch, however they are drawn."))


@check("detailing", clause=CLAUSES, rules=True)
def beam(sheet: Sheet, member: DetailedBeam) -> None:
    """Detailing rules."""
    least_steel.in_bending(sheet, member)
    least_steel.across_wide_rib(sheet, member)
    if not member.detailing.reconstructed:
        sizes.beam_thickness(sheet, member)
    sizes.diameters(sheet, member)
    sizes.distribution_diameter(sheet, member)
    _bars(sheet, member)
    longitudinal.support(sheet, member)
    welds.cage(sheet, member)
    longitudinal.distribution(sheet, member)
    longitudinal.continuity(sheet, member)
    transverse.bent_bars(sheet, member)
    transverse.web_bars(sheet, member)
    transverse.stirrups(sheet, member)
    transverse.flanges(sheet, member)
    _ends(sheet, member)
    _notes(sheet, member)


@check("detailing", clause=CLAUSES, rules=True)
def slab(sheet: Sheet, member: DetailedSlab) -> None:
    """Detailing rules."""
    least_steel.in_bending(sheet, member)
    least_steel.across_wide_rib(sheet, member)
    if not member.detailing.reconstructed:
        sizes.slab_thickness(sheet, member)
    sizes.diameters(sheet, member)
    sizes.distribution_diameter(sheet, member)
    _bars(sheet, member)
    longitudinal.support(sheet, member)
    longitudinal.distribution(sheet, member)
    longitudinal.continuity(sheet, member)
    longitudinal.deck_spacing(sheet, member)
    transverse.bent_bars(sheet, member)
    transverse.stirrups(sheet, member)
    _ends(sheet, member)
    waterproofing.courses(sheet, member)
    _notes(sheet, member)


@check("detailing", clause=CLAUSES, rules=True)
def column(sheet: Sheet, member: DetailedColumn) -> None:
    """Detailing rules."""
    least_steel.with_axial_force(sheet, member, tie=False)
    if not member.detailing.reconstructed:
        sizes.pier_thickness(sheet, member)
    sizes.diameters(sheet, member)
    _bars(sheet, member)
    piers.stirrups(sheet, member)
    piers.chains(sheet, member)
    piers.end_meshes(sheet, member)
    _ends(sheet, member)
    piers.pier(sheet, member)
    _notes(sheet, member)


@check("detailing", clause=CLAUSES, rules=True)
def tie(sheet: Sheet, member: DetailedTie) -> None:
    """Detailing rules."""
    least_steel.with_axial_force(sheet, member, tie=True)
    if not member.detailing.reconstructed:
        sizes.pier_thickness(sheet, member)
    sizes.diameters(sheet, member)
    _bars(sheet, member)
    _ends(sheet, member)
    if any(lap.kind != "torsion-stirrup" for lap in member.detailing.laps):
        lateral = member.forces.design.M_lateral
        eccentric = bool(least_steel.stretched_faces(sheet, member)) or (
            lateral is not None and sheet.branch(lateral != 0)
        )
        finding = _("the force is eccentric") if eccentric else _("the force is central")
        sheet.rule(_("No laps in a member in central tension"), eccentric, finding, clause="9.10.1")
    _notes(sheet, member)


@check("tendon_detailing", clause="9, 10.1", rules=True, when=lambda member: member.tendons)
def of_tendons(sheet: Sheet, member: Detailed) -> None:
    """Detailing of tendons."""
    pieces, pretensioned = tendons.pieces_of(member), tendons.is_pretensioned(member)
    if not pretensioned:
        ducts.look_up(sheet, member)
    if not member.detailing.reconstructed:
        tendons.covers(sheet, member, pieces)
    if not anchors.is_anchored(member):
        tendons.transfer_cover(sheet, member, pieces)
    tendons.clear_spacing(sheet, member, pieces)
    if not anchors.is_anchored(member):
        anchors.without_anchors(sheet, member)
    anchors.anchor_zone(sheet, member)
    if not pretensioned:
        ducts.rules(sheet, member)
