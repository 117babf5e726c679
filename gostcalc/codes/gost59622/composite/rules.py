"""Requirements for the materials of the slab (11.1.8), and detailing: sections 9 and 10, and 11.3."""

from itertools import pairwise

from gostcalc.codes.gost59622 import detailing
from gostcalc.codes.gost59622.composite import parts
from gostcalc.codes.gost59622.composite.parts import CompositeBeam
from gostcalc.codes.gost59622.detailing import checks, cover, least_steel
from gostcalc.codes.gost59622.detailing.rules import Cell, Item, at_least, missing
from gostcalc.codes.gost59622.materials import least_marks, permitted_steels, steel
from gostcalc.sheet import Sheet, _, check


@check("slab_material_rules", clause="11.1.8", rules=True)
def slab_materials(sheet: Sheet, member: CompositeBeam) -> None:
    """Requirements for the materials of the slab."""
    slab = member.slab_alone()
    slab = slab.model_copy(update={"concrete": slab.concrete.model_copy(update={"plain": False})})
    least_marks.grade(sheet, slab)
    for name, rule, caption, clause in (
        ("frost", least_marks.frost, _("Frost-resistance mark"), "6.1.3"),
        ("water", least_marks.water, _("Watertightness mark W"), "6.1.5"),
    ):
        if getattr(member.cast_slab, name):
            rule(sheet, slab)
        else:
            missing(sheet, clause, caption, f"cast_slab.{name}")
    permitted_steels.rules(sheet, slab)


def _over_pier(sheet: Sheet, member: CompositeBeam) -> None:
    slab = member.slab_alone()
    ribbed = bool(slab.bars) and all(row.grade != steel.SMOOTH for row in slab.bars)
    finding = _("the bars of the slab are ribbed") if ribbed else _("the slab has smooth bars, or none")
    sheet.rule(_("Ribbed bars in the slab over a pier"), ribbed, finding, clause="11.3.7")
    points = sorted((y, x) for row in slab.places() for x, y in row)
    if pitches := [right[1] - left[1] for left, right in pairwise(points) if left[0] == right[0]]:
        at_least(sheet, "11.3.7", Item(_("Spacing of the bars of the slab over a pier"), min(pitches)), 100)


def _two_parts(sheet: Sheet, member: CompositeBeam) -> None:
    slab, ties = member.cast_slab, _("Steel that projects from the girder into the slab")
    if slab.projecting_stirrups:
        sheet.rule(ties, True, _("the stirrups project"), clause="11.3.4")
    else:
        sheet.leave(ties, _("the stirrups do not project, so other bars must"), clause="11.3.4")
    at_least(sheet, "11.3.5", Item(_("Thickness of the cast slab"), slab.h), 180)
    if slab.bars:
        gap = min((row.y or 0) - row.diameter / 2 for row in slab.bars)
        least = Cell(cover.TABLE_28, "1 slabs under 30 cm" if slab.h < 300 else "1 spans; slabs of 30 cm or more")
        at_least(sheet, "11.3.6", Item(_("Gap between the bars of the slab and the girder"), gap), least)
    if False in least_steel.stretched_faces(sheet, member):
        _over_pier(sheet, member)


@check("detailing", clause=f"{checks.CLAUSES}, 11.3", rules=True)
def of_composite(sheet: Sheet, member: CompositeBeam) -> None:
    """Detailing rules."""
    _two_parts(sheet, member)
    detailing.beam.function(sheet, sheet.need(parts.in_girder_concrete, member))
