"""Forces and stresses in a joint between segments: the solid section (5.7), with the tendons as an outer force."""

from math import cos, sin, sqrt

from gostcalc.codes.gost59622.beams import flanges
from gostcalc.codes.gost59622.prestress import losses, tendon_steel
from gostcalc.mechanics.properties import properties
from gostcalc.member import Reinforced
from gostcalc.member.polygons import Point, circle
from gostcalc.sheet import Series, Sheet, Words, _, formula


@formula()
def P_j_i(sigma_p_i: float, A_p_i: float) -> float:
    return sigma_p_i * A_p_i


@formula()
def N_j_p(P_j_i: Series, alpha_j_i: Series) -> float:
    return sum(P_j_i * cos(alpha_j_i))


@formula()
def M_j_p(P_j_i: Series, alpha_j_i: Series, y_j_i: Series, y_b_c: float) -> float:
    return sum(P_j_i * cos(alpha_j_i) * (y_b_c - y_j_i))


@formula(symbol="N_j_p")
def N_j_p_of_level_tendons(P_j_i: Series) -> float:
    return sum(P_j_i)


@formula(symbol="M_j_p")
def M_j_p_of_level_tendons(P_j_i: Series, y_j_i: Series, y_b_c: float) -> float:
    return sum(P_j_i * (y_b_c - y_j_i))


@formula()
def Q_j_p(P_j_i: Series, alpha_j_i: Series) -> float:
    return sum(P_j_i * sin(alpha_j_i))


@formula(clause="7.10.1")
def gamma_j_spread(n_tendons: float) -> float:
    return 0.1 / sqrt(max(n_tendons - 9, 1))


@formula(clause="7.10.1", symbol="gamma_j")
def least_gamma(gamma_j_spread: float) -> float:
    return 1 - gamma_j_spread


@formula(clause="7.10.1", symbol="gamma_j")
def greatest_gamma(gamma_j_spread: float) -> float:
    return 1 + gamma_j_spread


@formula()
def N_j(N: float, gamma_j: float, N_j_p: float) -> float:
    return N + gamma_j * N_j_p


@formula()
def M_j(M: float, N: float, e_j: float, gamma_j: float, M_j_p: float) -> float:
    return M + N * e_j - gamma_j * M_j_p


@formula()
def sigma_j_top(N_j: float, A_b: float, M_j: float, h: float, y_b_c: float, I_b: float) -> float:
    return N_j / A_b + M_j * (h - y_b_c) / I_b


@formula()
def sigma_j_bottom(N_j: float, A_b: float, M_j: float, y_b_c: float, I_b: float) -> float:
    return N_j / A_b - M_j * y_b_c / I_b


@formula(unit="MPa")
def stays_closed(sigma_j_top: float, sigma_j_bottom: float) -> bool:
    return min(sigma_j_top, sigma_j_bottom) >= 0


def is_wet(member: Reinforced) -> bool:
    return bool(member.concrete.joint and member.concrete.joint.kind == "wet-glue")


def open_ducts(member: Reinforced) -> list[list[Point]]:
    """As holes in the outline: the ducts of unbonded tendons, and all ducts while the glue is wet."""
    rows = zip(member.tendons, member.places()[len(member.bars) :], strict=True)
    return [
        circle(row.duct, point, 12)[::-1]
        for row, points in rows
        for point in points
        if row.duct and (is_wet(member) or not row.bonded)
    ]


def section(sheet: Sheet, member: Reinforced) -> None:
    """The section of the joint, and the forces that the tendons put on it."""
    outline, ducts = member.section.outline(), open_ducts(member)
    found = properties([*outline, *ducts])
    sheet.need(flanges.web, member)
    source = _("from the outline, less the open ducts") if ducts else _("from the outline")
    sheet.given(source, A_b=found.area, y_b_c=found.y, I_b=found.inertia)
    if ducts:
        sheet.given(e_j=round(properties(outline).y - found.y, 6))
    else:
        sheet.omit(e_j=0)
    if not member.tendons:
        sheet.omit(N_j_p=0, M_j_p=0, Q_j_p=0)
        return
    sheet.need(losses.effective_stresses, member)
    for k, row in tendon_steel.rows(member).items():
        with sheet.index(k):
            sheet.given(y_j_i=row.y or 0, alpha_j_i=row.angle or 0)
    for k in range(1, len(member.tendons) + 1):
        with sheet.index(k):
            sheet.compute(P_j_i)
    if any(row.angle for row in member.tendons_here()):
        sheet.compute(N_j_p, M_j_p, Q_j_p)
    else:
        sheet.compute(N_j_p_of_level_tendons, M_j_p_of_level_tendons)
        sheet.omit(Q_j_p=0)


def _factors(sheet: Sheet, member: Reinforced) -> None:
    sheet.given(n_tendons=sum(row.count for row in member.tendons))
    sheet.compute(gamma_j_spread)
    for index, factor in (("1", least_gamma), ("2", greatest_gamma)):
        with sheet.index(index):
            sheet.compute(factor)


def cases(sheet: Sheet, member: Reinforced) -> dict[str, Words]:
    """The first group takes the prestress both low and high. It returns the index and the name of each case."""
    sheet.need(section, member)
    if not member.tendons:
        return {"": ""}
    sheet.need(_factors, member)
    return {"1": _("With the least prestress"), "2": _("With the greatest prestress")}


def outer_forces(sheet: Sheet, **forces: float | None) -> dict[str, str]:
    """State a moment, then an axial force that may be absent. It returns the names that `resultants` takes."""
    sheet.omit(**{name: 0 for name, force in forces.items() if force is None})
    sheet.given("", **{name: force for name, force in forces.items() if force is not None})
    return dict(zip(("M", "N"), forces, strict=True))


def resultants(sheet: Sheet, M: str, N: str, gamma_j: str | float = "gamma_j") -> None:
    """N_j and M_j, from the outer forces and the γ_f of these names."""
    sheet.compute(N_j, N=N, gamma_j=gamma_j)
    sheet.compute(M_j, M=M, N=N, gamma_j=gamma_j)


def under_design_forces(sheet: Sheet, member: Reinforced, case: str) -> None:
    """The stresses at both faces, in one case of the prestress."""
    cases(sheet, member)
    names = sheet.need(design_forces, member)
    with sheet.index(case):
        resultants(sheet, **names)
        sheet.compute(sigma_j_top, sigma_j_bottom)


def design_forces(sheet: Sheet, member: Reinforced) -> dict[str, str]:
    design = member.forces.design
    if design.M is None:
        sheet.skip(_("{key} is not given", key="forces.design.M"))
    return outer_forces(sheet, M=design.M, N=design.N)
