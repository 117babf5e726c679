"""Strength of any normal section by the nonlinear deformation model: 7.2.1 and 7.2.6."""

from dataclasses import replace
from math import sqrt
from typing import Any

import numpy as np

from gostcalc.codes.gost59622.nonlinear.model_section import section_of
from gostcalc.codes.gost59622.nonlinear.strain_state import Limits, show_state
from gostcalc.mechanics.equilibrium import Ultimate, plane_under, ultimate
from gostcalc.mechanics.plane_section import PlaneSection
from gostcalc.member import Reinforced
from gostcalc.sheet import Sheet, _, formula


@formula()
def M_resultant(M_about_x: float, M_about_y: float) -> float:
    return sqrt(M_about_x**2 + M_about_y**2)


@formula(clause="7.2.6")
def M_carried(m_j: float, load_factor: float, M_about_x: float) -> float:
    return m_j * load_factor * M_about_x


@formula(clause="7.2.6")
def N_carried(load_factor: float, N: float) -> float:
    return load_factor * N


@formula(clause="7.2.6")
def moment_is_carried(M_about_x: float, M_carried: float) -> bool:
    """Strength of the section."""
    return M_about_x <= M_carried


@formula(clause="7.2.6")
def force_is_carried(N: float, N_carried: float) -> bool:
    """Strength of the section."""
    return N <= N_carried


def _stands_alone(section: PlaneSection) -> bool:
    """Whether the section carries its own prestress without a load."""
    return not np.isnan(plane_under(section, (0, 0, 0))).any()


def _limit(section: PlaneSection, loads: tuple[float, float, float]) -> Ultimate:
    """A prestress that only a load can balance leaves no state at λ = 0, so the search starts further on."""
    if _stands_alone(section):
        return ultimate(section, loads)
    factor, planes = np.array(np.nan), np.array(np.nan)
    for part in (1, 0.75, 0.5, 0.25):
        found = ultimate(section, loads, held=[part * force for force in loads])
        lacking = np.isnan(factor)
        factor, planes = np.where(lacking, part + found.factor, factor), np.where(lacking, found.planes, planes)
    return Ultimate(factor, planes)


def _with_design_prestress(
    sheet: Sheet, section: PlaneSection, loads: tuple[float, float, float], given: Ultimate
) -> tuple[PlaneSection, Ultimate]:
    """As in the formulas: times 1.1 in a row that is compressed at the limit (7.2.5), else 0.9 if it has no bond.

    The prestress as given stands if it is the worse.
    """
    steels, factors = list(section.steels), {}
    for number, (k, row) in enumerate([each for each in enumerate(steels) if each[1].prestrain], 1):
        strain = section.arms(row.points).mean(axis=0) @ (given.planes + np.array(row.initial)[:, None])
        if (compressed := sheet.branch(strain + row.prestrain > 0)) or not row.bonded:
            factors[number] = 1.1 if compressed else 0.9
            steels[k] = row.factored(factors[number])
    factored = replace(section, steels=steels)
    if not factors or sheet.branch((found := _limit(factored, loads)).factor >= given.factor):
        return section, given
    for number, factor in factors.items():
        with sheet.index(number):
            why = _("in the compression zone, clause 7.2.5") if factor > 1 else _("stretched, and without bond")
            sheet.given(why, gamma_j=factor)
    sheet.note(_("For strength, the prestress of these rows of tendons is multiplied by this factor."))
    return factored, found


def strength_by_model(
    sheet: Sheet,
    member: Reinforced,
    N: float,
    M: float,
    M_lateral: float = 0.0,
    section: PlaneSection | None = None,
    limits: Limits | None = None,
) -> None:
    """The whole calculation, ending in the requirement. Its utilisation is 1/λ.

    The forces have their signs, act about the section's origin, and may be arrays. Without a `section` it is the
    member's own, with two-line diagrams and any R_b that stands on the sheet. So does a factor m_j count (7.3.1).
    """
    section = section or section_of(sheet, member)
    biaxial = sheet.branch(M_lateral != 0)
    bent = biaxial or sheet.branch(M != 0)
    loaded = bent or sheet.branch(N != 0)
    sheet.given(N=N, M_about_x=M, **({"M_about_y": M_lateral} if biaxial else {}))
    if not loaded:
        if not _stands_alone(section):
            sheet.fail(_("the section cannot carry its own prestress"))
        sheet.rule("", True, _("all the forces are zero"))
        return
    size = "M_resultant" if biaxial else "M_about_x" if bent else "N"
    if biaxial:
        sheet.compute(M_resultant)
    elif sheet.branch(sheet[size] < 0):
        sheet.given(**{f"{size}_magnitude": -sheet[size]})
        size += "_magnitude"
    found = _limit(section, (N, M, M_lateral))
    if any(row.prestrain for row in section.steels) and sheet.branch(np.isfinite(found.factor)):
        section, found = _with_design_prestress(sheet, section, (N, M, M_lateral), found)
        if not _stands_alone(section):
            sheet.note(_("Without a load the section cannot carry its own prestress: check the least moment too."))
    factors, planes = found
    factor: Any = factors if any(map(np.ndim, (N, M, M_lateral))) else factors[0]
    if not sheet.branch(np.isfinite(factor)):
        sheet.fail(_("no strains within the limits balance these forces, or any part of them"))
    sheet.note(_(r"All the forces are multiplied by a factor $\lambda_u$ until a strain reaches its limit."))
    if section.before_softening:
        sheet.note(_("If the forces are greater with the concrete at the peak of its diagram, that state is taken."))
    sheet.given(_("found by iteration"), load_factor=factor)
    show_state(
        sheet, section, planes, [factor * force for force in (N, M, M_lateral)], _(r"Forces times $\lambda_u$"), limits
    )
    if bent:
        sheet.compute(M_carried, M_about_x=size, m_j="m_j" if "m_j" in sheet else 1)
        sheet.require(moment_is_carried, M_about_x=size)
    else:
        sheet.compute(N_carried, N=size)
        sheet.require(force_is_carried, N=size)
