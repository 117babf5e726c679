"""Camber and deflection of a simply supported prestressed beam: 8.4.1 and 8.4.2. Downward is positive."""

import math

from gostcalc.codes.gost59622.beams import deflection
from gostcalc.codes.gost59622.prestress import long_term, losses, solid, stages, transfer
from gostcalc.member.fields import key
from gostcalc.member.prestress import Prestressed
from gostcalc.member.serviceability import Deflection
from gostcalc.sheet import Series, Sheet, Text, _, check, formula

TAKES = ("member.span", *(f"deflection.{name}" for name in ("load", "under", "limit", "limit_ratio", "rotation_limit")))


class Cambered(Prestressed):
    deflection: Deflection = key("Deflection", Deflection.model_construct())


@formula("103", clause="8.4.2")
def curvature(M_p: float, B_star_p: float, M_dead: float, B_star_g: float, M_live: float, B_solid: float) -> float:
    return M_p / B_star_p + M_dead / B_star_g + M_live / B_solid


@formula("101", clause="8.4.1")
def f_p(
    M_p: float, l: float, k_bend_i: Series, sigma_p_i: Series, A_p_i: Series, e_rise_i: Series, l_bend_i: Series,
    B_star_p: float,
) -> float:  # fmt: skip
    return (M_p * l**2 / 8 + sum(k_bend_i * sigma_p_i * A_p_i * e_rise_i * l_bend_i**2)) / B_star_p


@formula("101", clause="8.4.1")
def alpha_p_rot(
    M_p: float, l: float, k_turn_i: Series, sigma_p_i: Series, A_p_i: Series, e_rise_i: Series, l_bend_i: Series,
    B_star_p: float,
) -> float:  # fmt: skip
    return (M_p * l / 2 + sum(k_turn_i * sigma_p_i * A_p_i * e_rise_i * l_bend_i)) / B_star_p


@formula("101", clause="8.4.1", symbol="f")
def f_total(f_p: float, k_deflection: float, curvature: float, M_p: float, B_star_p: float, l: float) -> float:
    """Deflection: that from the prestress, and that from the rest of the curvature."""
    return f_p + k_deflection * (curvature - M_p / B_star_p) * l**2


@formula("101", clause="8.4.1", symbol="alpha_rot")
def alpha_total(
    alpha_p_rot: float, k_rotation: float, curvature: float, M_p: float, B_star_p: float, l: float
) -> float:
    return alpha_p_rot + k_rotation * (curvature - M_p / B_star_p) * l


def _span(sheet: Sheet, member: Cambered) -> list[int]:
    """l, the shape of the load, and how each row rises between the supports. It returns the rows that do."""
    span = member.member.span
    assert span
    load = member.deflection.load or "uniform"
    k_f, k_alpha = deflection.SHAPES["simple", load]
    sheet.given(l=span)
    sheet.given(_("{scheme}, {load}", scheme=Text("simple"), load=Text(load)), k_deflection=k_f, k_rotation=k_alpha)
    overhang, bent = (member.prestress.length - span) / 2, []
    for k, path in enumerate(map(member.path, member.tendons), 1):
        if path.rise and path.bend > overhang:
            bent.append(k)
            with sheet.index(k):
                sheet.given(e_rise_i=path.level(overhang) - path.middle, l_bend_i=path.bend - overhang)
                sheet.given(k_bend_i=1 / (6 * path.power), k_turn_i=1 / (1 + path.power))
    return bent


def _camber(sheet: Sheet, member: Cambered, age: float | None) -> None:
    """f under the prestress of an age and the M_g on the sheet; in the end, the rotation from the prestress too."""
    bent = sheet.need(_span, member)
    stress = stages.tendon_stresses(sheet, member, age)
    sheet.compute(solid.M_p, sigma_p_i=stress)
    for each in (f_p, alpha_p_rot) if age is None and member.deflection.under == "total" else (f_p,):
        sheet.compute(each, over=bent, sigma_p_i=stress if bent else 0)
    sheet.compute(curvature, M_live=0)
    sheet.compute(f_total)


def _before_service(sheet: Sheet, member: Cambered) -> None:
    """The camber of a beam that carries what it carried at transfer."""
    for state in stages.before_service(member):
        if state.kind not in ("transfer", "erection"):
            continue
        sheet.heading(state.title)
        sheet.need(losses.transfer_moment, member)
        if state.age:
            sheet.need(long_term.stiffnesses, member, state.age)
        else:
            sheet.need(long_term.young_modulus, member)
            for name in ("B_star_p", "B_star_g"):
                sheet.compute(long_term.B_star, into=name, E_b="E_bp", phi_star=0)
        sheet.given(_("as at transfer"), M_dead=sheet["M_transfer"])
        _camber(sheet, member, state.age)


@check("deflection", clause="8.4.2")
def camber_and_deflection(sheet: Sheet, member: Cambered) -> None:
    """Camber and deflection."""
    process, service, wanted = member.prestress, member.forces.service, member.deflection
    if not member.member.determinate or wanted.scheme != "simple" or wanted.diagram:
        sheet.skip(_("with tendons it is found only for a simple span, from the forces at midspan"))
    if not math.isclose(process.x, process.length / 2):
        sheet.skip(_("the checked section is not at midspan"))
    if transfer.rows_within(member):
        sheet.skip(_("the checked section lies in the transfer zone"))
    if not member.member.span:
        sheet.skip(_("{key} is not given", key="member.span"))
    if service.M is None or service.M_permanent is None:
        sheet.skip(_("{key} is not given", key=f"forces.service.{'M' if service.M is None else 'M_permanent'}"))
    sheet.note(_("A deflection is positive and a camber negative. Each tendon has its midspan stress all along."))
    sheet.need(solid.transformed, member)
    sheet.need(_span, member)
    _before_service(sheet, member)
    sheet.heading(stages.in_service(member, "M_permanent").title)
    sheet.need(long_term.stiffnesses, member, None)
    sheet.given(M_dead=service.M_permanent)
    _camber(sheet, member, None)
    sheet.heading(stages.in_service(member, "M").title)
    sheet.given(M_total=service.M)
    sheet.compute(deflection.M_live)
    sheet.compute(long_term.B_star, into="B_solid", phi_star=0)
    if wanted.under == "live":
        sheet.note(_("The limit applies to the live load alone."))
        sheet.compute(curvature, M_p=0, M_dead=0)
        sheet.compute(deflection.f, deflection.alpha_rot)
    else:
        sheet.compute(curvature, f_total, alpha_total)
    deflection.against_limits(sheet, wanted)
