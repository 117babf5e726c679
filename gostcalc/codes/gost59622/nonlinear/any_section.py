"""The checks of the `section` template: strength, strains, curves and cracking of any section by the model."""

from dataclasses import replace
from functools import partial

import numpy as np

from gostcalc.codes.gost59622.materials import concrete
from gostcalc.codes.gost59622.nonlinear import diagrams, model_section
from gostcalc.codes.gost59622.nonlinear.deformation_model import M_resultant, strength_by_model
from gostcalc.codes.gost59622.nonlinear.diagrams import CRACKING
from gostcalc.codes.gost59622.nonlinear.strain_state import show_state
from gostcalc.drawing.diagrams import draw_capacity, draw_moment_curvature
from gostcalc.mechanics.diagram import Diagram
from gostcalc.mechanics.equilibrium import plane_along, plane_under, ultimate
from gostcalc.mechanics.plane_section import PlaneSection, Steel
from gostcalc.member.deformation import Model
from gostcalc.member.fields import key
from gostcalc.member.forces import Effects
from gostcalc.member.zones import Zoned
from gostcalc.sheet import Sheet, _, check, formula

Loads = tuple[float, float, float]


class AnySection(Zoned):
    model: Model = key("Deformation model", Model.model_construct())

    def of_grade(self, grade: str) -> "AnySection":
        return self.model_copy(update={"concrete": self.concrete.model_copy(update={"grade": grade})})


@formula(clause="В.6")
def stays_uncracked(M_resultant: float, M_first_crack: float) -> bool:
    return M_resultant <= M_first_crack


def _loads(forces: Effects) -> Loads | None:
    N, M, M_lateral = (0.0 if force is None else force for force in (forces.N, forces.M, forces.M_lateral))
    return None if forces.N is forces.M is forces.M_lateral is None else (N, M, M_lateral)


def _shown(forces: Effects) -> Loads | None:
    """The forces of one sheet. The rows of a force table need no workings, since these give no verdict."""
    loads = _loads(forces)
    return None if not loads or any(map(np.ndim, loads)) else loads


def design_section(sheet: Sheet, member: AnySection) -> PlaneSection:
    sheet.note(model_section.ASSUMPTIONS)
    parts = [
        model_section.concrete_of(sheet, member.of_grade(grade), rings, member.model.diagram, k)
        if member.zones
        else model_section.concrete_of(sheet, member, rings, member.model.diagram)
        for k, (grade, rings) in enumerate(member.concretes(), 1)
    ]
    return model_section.assemble(sheet, parts, model_section.steel_of(sheet, member))


@check("diagrams", clause="7.2.1")
def material_diagrams(sheet: Sheet, member: AnySection) -> None:
    """Materials and their diagrams."""
    sheet.need(design_section, member)


@check("deformation_model", clause="7.2.6")
def deformation_model(sheet: Sheet, member: AnySection) -> None:
    """Strength by the deformation model."""
    if not (loads := _loads(member.forces.design)):
        sheet.skip(_("{key} is not given", key="forces.design"))
    strength_by_model(sheet, member, *loads, sheet.need(design_section, member))


@check("strains")
def strains(sheet: Sheet, member: AnySection) -> None:
    """Strains under the design forces."""
    if not (loads := _shown(member.forces.design)):
        return sheet.note(_("{key} is not given", key="forces.design"))
    section = sheet.need(design_section, member)
    planes = plane_under(section, loads)
    if np.isnan(planes).any():
        return sheet.note(_("No strains within the limits were found to balance the design forces."))
    return show_state(sheet, section, planes, loads, _("Design forces"))


@check("curves")
def curves(sheet: Sheet, member: AnySection) -> None:
    """Curves of the section."""
    if any(map(np.ndim, loads := _loads(member.forces.design) or (0.0, 0.0, 0.0))):
        return
    section = sheet.need(design_section, member)
    sheet.draw(
        _("Limit curves: axial force against moment, and the two moments. ● design forces; ○ the limit"),
        partial(draw_capacity, section=section, loads=loads), (160, 75),
    )  # fmt: skip
    if np.isfinite(plane_under(section, (loads[0], 0, 0))).all():
        sheet.draw(
            _("Moment against curvature, under the design axial force"),
            partial(draw_moment_curvature, section=section, loads=loads), (160, 55),
        )  # fmt: skip


def _elastic(row: Steel) -> Steel:
    stress = row.diagram.slopes.max() * row.limit
    return replace(row, diagram=Diagram.through((-row.limit, -stress), (row.limit, stress))) if stress else row


def _uncracked_section(sheet: Sheet, member: AnySection) -> PlaneSection:
    section, parts = sheet.need(design_section, member), []
    sheet.note(_("The concrete has its resistances of the second group and takes tension; the steel is elastic."))
    for k, (part, (grade, _rings)) in enumerate(zip(section.concretes, member.concretes(), strict=True), 1):
        with model_section.indexed(sheet, k if member.zones else 0):
            for name in ("R_b_ser", "R_bt_ser"):
                concrete.resistance(sheet, member.of_grade(grade), name)
            concrete.modulus(sheet, member.of_grade(grade))
            parts.append(replace(part, diagram=diagrams.concrete_before_cracking(sheet, member.model.diagram)))
    sheet.given(_("clause {n}", n="6.1.15"), epsilon_bt0=CRACKING.axial, epsilon_btu=CRACKING.bending)
    return replace(section, concretes=parts, steels=[*map(_elastic, section.steels)], cracking=CRACKING)


@check("cracking_moment", when=lambda member: _loads(member.forces.service))
def cracking_moment(sheet: Sheet, member: AnySection) -> None:
    """Cracking moment."""
    if not (loads := _shown(member.forces.service)):
        return None
    (N, M_x, M_y), section = loads, _uncracked_section(sheet, member)
    sheet.given(N_n=N, M_about_x=M_x, M_about_y=M_y)
    size = sheet.compute(M_resultant)
    way = np.array([0, M_x / size, M_y / size] if size else [0, 1, 0])
    (straight,) = plane_along(section, way, 0, (N, 0, 0)).factor  # the moment that undoes the camber of prestress
    (further,), planes = ultimate(section, way, (N, *straight * way[1:]))
    if not (moment := straight + further) > 0:
        return sheet.note(_("With no moment, the axial force and any prestress already crack or crush the concrete."))
    if section.gauges[1].usage(planes)[0] < 1 - 1e-6:
        return sheet.note(_("Under this axial force the section reaches another strain limit before it cracks."))
    sheet.note(_("The service moment grows, under a constant axial force, until the concrete cracks."))
    show_state(sheet, section, planes, (N, *moment * way[1:]), _("Forces at cracking"))
    sheet.given(_("the resultant of the sums"), M_first_crack=moment)
    whole = np.isfinite(plane_under(section, loads)).all()
    below = _("normal cracks do not form") if whole else _("this face does not crack, but the opposite one does")
    sheet.decide(stays_uncracked, below, _("normal cracks form"))
    return None
