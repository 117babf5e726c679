"""Strength by the deformation model in two steps: 11.2.1.5 and 11.2.1.6. Compression is positive."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import TypeVar

import numpy as np

from gostcalc.codes.gost59622.composite import parts
from gostcalc.codes.gost59622.composite.parts import CompositeBeam
from gostcalc.codes.gost59622.materials import concrete
from gostcalc.codes.gost59622.nonlinear import diagrams, model_section, strain_state
from gostcalc.codes.gost59622.nonlinear.deformation_model import strength_by_model
from gostcalc.codes.gost59622.nonlinear.diagrams import TENDON_LIMIT
from gostcalc.mechanics.diagram import Array, Diagram
from gostcalc.mechanics.equilibrium import plane_under
from gostcalc.mechanics.plane_section import Concrete, PlaneSection, Steel
from gostcalc.member.polygons import Ring
from gostcalc.sheet import Sheet, Words, _, check, formula

Part = TypeVar("Part", Concrete, Steel)
_FRESH = _("The slab has no initial strain, as in (111); formula (109) of the draft prints one.")


@formula("108", clause="11.2.1.6")
def sigma_b1_max(E_b1: float, nu_b1: float, epsilon_b1_max: float, epsilon_b1_0: float) -> float:
    return E_b1 * nu_b1 * (epsilon_b1_max + epsilon_b1_0)


@formula("108", clause="11.2.1.6")
def sigma_s1_max(E_s: float, nu_s1: float, epsilon_s1_max: float, epsilon_s1_0: float) -> float:
    return E_s * nu_s1 * (epsilon_s1_max + epsilon_s1_0)


@formula("109", clause="11.2.1.6", reading=_FRESH)
def sigma_b2_max(E_b2: float, nu_b2: float, epsilon_b2_max: float) -> float:
    return E_b2 * nu_b2 * epsilon_b2_max


@formula("109", clause="11.2.1.6")
def sigma_s2_max(E_s: float, nu_s2: float, epsilon_s2_max: float) -> float:
    return E_s * nu_s2 * epsilon_s2_max


@formula("110", clause="11.2.1.6")
def girder_within_limit(epsilon_b1_max: float, epsilon_b1_0: float, epsilon_b_ult: float) -> bool:
    return epsilon_b1_max + epsilon_b1_0 <= epsilon_b_ult


@formula("110", clause="11.2.1.6")
def girder_steel_within_limit(epsilon_s1_max: float, epsilon_s1_0: float, epsilon_s_ult: float) -> bool:
    return epsilon_s1_max + epsilon_s1_0 <= epsilon_s_ult


@formula("111", clause="11.2.1.6")
def slab_within_limit(epsilon_b2_max: float, epsilon_b_ult: float) -> bool:
    return epsilon_b2_max <= epsilon_b_ult


@formula("111", clause="11.2.1.6")
def slab_steel_within_limit(epsilon_s2_max: float, epsilon_s_ult: float) -> bool:
    return epsilon_s2_max <= epsilon_s_ult


_OF_CONCRETE = {1: (sigma_b1_max, girder_within_limit), 2: (sigma_b2_max, slab_within_limit)}
_OF_STEEL = {1: (sigma_s1_max, girder_steel_within_limit), 2: (sigma_s2_max, slab_steel_within_limit)}


def _in_slab(member: CompositeBeam, row: Steel) -> bool:
    return row.points[0][1] > member.girder.h


def _concrete(sheet: Sheet, view: CompositeBeam, rings: Sequence[Ring], k: int) -> Concrete:
    sheet.need(concrete.strength, view)
    sheet.need(concrete.modulus, view)
    with sheet.index(k):
        diagram = diagrams.concrete_in_compression(sheet, view.model.diagram, concrete.strength_class(view))
    return Concrete(rings, diagram, name=view.concrete.grade)


def staged_section(sheet: Sheet, member: CompositeBeam) -> PlaneSection:
    """The composite section, whose girder starts with the strains of the first stage."""
    both, h = parts.whole(sheet, member), member.girder.h
    sheet.need(parts.section, member)
    sheet.note(model_section.ASSUMPTIONS)
    half, top = sheet["b_f_prime"] / 2, sheet["h"]
    girder = _concrete(sheet, member, member.section.outline(), 1)
    slab = _concrete(sheet, both, [[(-half, h), (half, h), (half, top), (-half, top)]], 2)
    section = model_section.assemble(sheet, [girder, slab], model_section.steel_of(sheet, both))
    moment = member.first_stage.design.M
    if not (moment or member.tendons):
        return section
    sheet.heading(_("First step: the girder alone"))
    alone = replace(section, concretes=[girder], steels=[row for row in section.steels if not _in_slab(member, row)])
    planes = plane_under(alone, (0, moment, 0))
    if np.isnan(planes).any():
        sheet.fail(_("no strains within the limits balance the forces of the first stage"))
    strain_state.show_state(sheet, alone, planes, (0, moment, 0), _("First stage"), lambda *_state: None, figure=False)

    def strained(part: Part) -> Part:
        return replace(part, initial=tuple(planes[:, 0] + part.initial))

    sheet.heading(_("Second step: the girder, with those strains as initial ones, and the slab"))
    steels = [row if _in_slab(member, row) else strained(row) for row in section.steels]
    return replace(section, concretes=[strained(girder), slab], steels=steels)


def _extreme(section: PlaneSection, part: Concrete | Steel, plane: Array) -> tuple[float, float]:
    """The added and the initial strain where concrete is the most compressed, or steel the most stretched."""
    points, sign = (part.rings[0], 1) if isinstance(part, Concrete) else (part.points, -1)
    added, initial = (sign * section.arms(points) @ each for each in (plane, np.array(part.initial)))
    k = np.argmax(added + initial)
    return added[k], initial[k]


def _state_strains(sheet: Sheet, name: str, strains: tuple[float, float], diagram: Diagram, modulus: float) -> None:
    total = sum(strains)
    sheet.given(**{f"epsilon_{name}_max": strains[0]}, **({f"epsilon_{name}_0": strains[1]} if "1" in name else {}))
    stress = abs(diagram.stress(total if "b" in name else -total))
    sheet.given(_("from the diagram"), **{f"nu_{name}": stress / (modulus * total)})


def _verdict(ratio: float, what: Words) -> Words:
    return _("{what} is at its limit", what=what) if ratio > 1 - 1e-6 else _("{what} is within its limit", what=what)


def _limits(sheet: Sheet, section: PlaneSection, planes: Array, member: CompositeBeam) -> None:
    """(108) to (111), for the worst fibre of each concrete and the worst row of its steel."""
    strains, limit = section.gauges[0].strains(planes), "epsilon_bu"
    if strains.min() > 0:
        sheet.given(epsilon_b_max=strains.max(), epsilon_b_min=strains.min())
        sheet.compute(strain_state.epsilon_b_ult)
        limit = "epsilon_b_ult"
    extreme = partial(_extreme, section, plane=planes[:, 0])
    for k, part in enumerate(section.concretes, 1):
        if (strain := sum(extreme(part))) > 0:
            _state_strains(sheet, f"b{k}", extreme(part), part.diagram, sheet[f"E_b{k}"])
            sheet.compute(_OF_CONCRETE[k][0])
            sheet.decide(_OF_CONCRETE[k][1], _verdict(strain / sheet[limit], _("the concrete")), epsilon_b_ult=limit)
        rows = [row for row in section.steels if _in_slab(member, row) == (k == 2) and sum(extreme(row)) > 0]
        if rows:
            row = max(rows, key=lambda row: sum(extreme(row)) / row.limit)
            tendon = row.limit == TENDON_LIMIT
            sheet.given(row.name, **{"E_p" if tendon else "E_s": (modulus := row.diagram.slopes.max())})
            _state_strains(sheet, f"s{k}", extreme(row), row.diagram, modulus)
            sheet.compute(_OF_STEEL[k][0], E_s="E_p" if tendon else "E_s")
            what = _("the steel of the tendons") if tendon else _("the steel of the bars")
            verdict = _verdict(sum(extreme(row)) / row.limit, what)
            sheet.decide(_OF_STEEL[k][1], verdict, epsilon_s_ult="epsilon_p_ult" if tendon else "epsilon_s_ult")


@check("deformation_model", clause="11.2.1.6")
def deformation_model(sheet: Sheet, member: CompositeBeam) -> None:
    """Both stages by the deformation model."""
    moment, N = parts.given_force(sheet, member, "design", "M"), member.forces.design.N
    sheet.need(parts.concretes, member)
    section = sheet.need(staged_section, member)
    strength_by_model(sheet, member, 0.0 if N is None else N, moment, 0.0, section, partial(_limits, member=member))
    if N is not None and sheet.branch(N > 0):
        sheet.leave(_("Buckling under the axial force"), _("the draft gives no method"), clause="11.2.2.2")
