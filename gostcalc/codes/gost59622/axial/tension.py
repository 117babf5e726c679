"""Strength of a member in tension, and the choice of its method: 7.5, 7.6 and 7.2.6."""

from gostcalc.codes.gost59622.axial import (
    capacity_curve,
    eccentric,
    eccentric_tension,
    eccentricity,
    elastic_axial,
    within_kern,
)
from gostcalc.codes.gost59622.axial.slenderness import MAIN
from gostcalc.codes.gost59622.beams import bending, tendons
from gostcalc.codes.gost59622.materials import materials, steel
from gostcalc.codes.gost59622.nonlinear import deformation_model
from gostcalc.member import Reinforced
from gostcalc.member.section import Round
from gostcalc.sheet import InputError, Sheet, Words, _, check

SPREAD = _("the steel is not concentrated at the two faces")


def accept(member: Reinforced) -> None:
    """For a tie or a column: there is steel, round a circle in a round section and in rows in any other."""
    if not (member.bars or member.tendons):
        raise InputError("bars", _("this key is required"))
    design = member.forces.design
    if design.N is None and (design.M, design.M_lateral) != (None, None):
        raise InputError("forces.design.N", _("this key is required"))
    if member.stirrups and member.stirrups.inclined:
        raise InputError("stirrups.inclined", _("the stirrups of a column or a tie stand across its axis"))
    for k, tendon in enumerate(member.tendons, 1):
        if tendon.angle:
            raise InputError(f"tendons[{k}].angle", _("the tendons of a column or a tie run along its axis"))
    if not isinstance(member.section, Round):
        materials.accept_rows(member)
        return
    materials.accept(member)
    for name in ("bars", "tendons"):
        for k, row in enumerate(getattr(member, name), 1):
            if row.radius is None:
                raise InputError(f"{name}[{k}].y", _("in a round section give radius"))


def by_model(sheet: Sheet, member: Reinforced, reason: Words, N: float, M: float, lateral: float) -> None:
    sheet.heading(_("Nonlinear deformation model"))
    sheet.note(_("The method changes to the deformation model (7.2.6), because {reason}.", reason=reason))
    deformation_model.strength_by_model(sheet, member, N, M, lateral)


def _is_central(sheet: Sheet, member: Reinforced) -> bool:
    """Whether the bars are of one steel, and the force passes through their centroid and that of each tendon's kind."""
    groups: dict[object, list[tuple[float, float]]] = {}
    for row, points in zip((*member.bars, *member.tendons), member.places(), strict=True):
        kind = steel.row_of(row) if row in member.bars else row.model_copy(update={"y": 0, "count": 1, "width": 0})
        groups.setdefault(kind, []).extend((row.area_of_one, y) for _x, y in points)
    centroids = [sum(area * y for area, y in each) / sum(area for area, _y in each) for each in groups.values()]
    alike = len({steel.row_of(row) for row in member.bars}) <= 1
    return alike and all(
        sheet.branch(abs(eccentric_tension.level_of_force(sheet, member) - y) < 1e-6) for y in centroids
    )


def _central(sheet: Sheet, member: Reinforced) -> None:
    sheet.note(_("The force passes through the centroid of the steel, which takes all of it."))
    sheet.omit(A_s_tot=0, A_p=0)
    if member.bars:
        sheet.need(elastic_axial.total_area, member)
        sheet.need(within_kern.weakest_bars, member)
    if member.tendons:
        sheet.need(tendons.stretched, member, tuple(range(1, len(member.tendons) + 1)))
    sheet.require(eccentric_tension.central_strength, A_s="A_s_tot")


def _by_formulas(sheet: Sheet, member: Reinforced) -> Words:
    """Strength by 7.3, 7.5 or 7.6. If none applies, it returns the reason."""
    if eccentricity.bent_sideways(sheet, member):
        return _("the member is bent in both planes")
    stretched = sheet.branch(sheet["N"] < 0)
    if stretched:
        sheet.need(eccentric_tension.tensile_force, member)
        if _is_central(sheet, member):
            _central(sheet, member)
            return ""
    if isinstance(member.section, Round):
        return _("the section is round")
    if not stretched:
        if member.forces.design.M is None or member.tendons:
            return _("there is no axial force")
        if not eccentric.is_concentrated(member):
            return SPREAD
        bending.bending_strength(sheet, member)
        return ""
    if not eccentric.has_tension_steel(
        member, sheet.branch(eccentric_tension.level_of_force(sheet, member) <= member.section.h / 2)
    ):
        return SPREAD
    sagging, between = sheet.need(eccentric_tension.position, member)
    if between and eccentric_tension.has_far_steel(member, sagging):
        eccentric_tension.between(sheet, member, sagging)
    elif not between and eccentric.is_concentrated(member):
        eccentric_tension.outside(sheet, member, sagging)
    else:
        return SPREAD
    return ""


def strength(sheet: Sheet, member: Reinforced) -> None:
    """The whole calculation, for an N that is not compressive."""
    sheet.need(eccentricity.axial_force, member, False)
    sheet.need(eccentricity.moment, member, MAIN)
    N, M, given = sheet["N"], sheet["M"], member.forces.design.M_lateral
    lateral = 0.0 if given is None else given
    if reason := _by_formulas(sheet, member):
        sheet.hand_over("deformation_model")
        by_model(sheet, member, reason, N, M, lateral)
    capacity_curve.show(sheet, member, N, (M, lateral))


@check("tension", clause="7.6")
def tension(sheet: Sheet, member: Reinforced) -> None:
    """Strength in tension."""
    sheet.need(eccentricity.axial_force, member, False)
    if sheet.branch(sheet["N"] > 0):
        sheet.fail(_("a positive N compresses: give a tensile force with a minus sign, or use the template column"))
    strength(sheet, member)
