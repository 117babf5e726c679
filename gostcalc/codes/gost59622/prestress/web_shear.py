"""Shear stress in the web of a prestressed beam, at the centroid: (89)."""

from math import sin
from typing import Any

from gostcalc.codes.gost59622.beams import flanges
from gostcalc.codes.gost59622.materials import concrete
from gostcalc.codes.gost59622.prestress import solid, stages, tendon_steel, web_tendons
from gostcalc.codes.gost59622.prestress.stages import State
from gostcalc.member import Reinforced
from gostcalc.member.prestress import Prestressed
from gostcalc.sheet import Series, Sheet, _, check, formula


@formula(clause="8.2.6")
def Q_p(k_zone_i: Series, sigma_p_i: Series, A_p_i: Series, alpha_p_i: Series) -> float:
    return sum(k_zone_i * sigma_p_i * A_p_i * sin(alpha_p_i))


@formula(clause="5.7")
def b_net(b: float, d_ducts: float) -> float:
    return b - d_ducts


@formula(clause="8.2.6")
def tau_q(Q_stage: float, Q_p: float, S_red: float, I_red: float, b: float) -> float:
    """Shear stress from the load and the prestress."""
    return abs(Q_stage - Q_p) * S_red / (I_red * b)


@formula("89", clause="8.2.6")
def tau_b(tau_q: float, tau_t: float) -> float:
    return tau_q + tau_t


@formula("89", clause="8.2.6")
def shear_stress_limit(tau_b: float, m_b6_sh: float, m_b14: float, m_b15: float, R_b_sh: float) -> bool:
    return tau_b <= m_b6_sh * m_b14 * m_b15 * R_b_sh


def _open_ducts(member: Reinforced, state: State) -> float:
    """The greatest width that ducts without grout take out of the web at one level."""
    top, bottom = ((flanges.flange_on(member, top) or (0, 0))[1] for top in (True, False))
    rows = [row for row in member.tendons_here() if row.duct and (state.kind == "transfer" or not row.bonded)]
    rows = [row for row in rows if bottom < (row.y or 0) < member.section.h - top]
    return max((sum(r.count * r.outer_diameter for r in rows if r.y == row.y) for row in rows), default=0)


def _shear_force(member: Reinforced, state: State) -> Any:
    return member.forces.service.Q if state.in_service else state.Q


def _shear_stress(sheet: Sheet, member: Reinforced, state: State, index: str) -> None:
    """τ_q and τ_b at the centroid."""
    sheet.need(solid.first_moment, member)
    inclined = [k for k, row in tendon_steel.rows(member).items() if row.angle]
    if inclined:
        stress = stages.tendon_stresses(sheet, member, state.age)
    torsion = member.prestress.torsion_stress if isinstance(member, Prestressed) and state.in_service else None
    with sheet.index(index):
        sheet.given(Q_stage=_shear_force(member, state))
        if inclined:
            sheet.compute(Q_p, sigma_p_i=stress, over=inclined)
        if ducts := _open_ducts(member, state):
            sheet.given(d_ducts=ducts)
            if sheet.compute(b_net) <= 0:
                sheet.fail(_("the ducts leave no web"))
        sheet.compute(tau_q, Q_p="Q_p" if inclined else 0, b="b_net" if ducts else "b")
        if torsion:
            sheet.given(tau_t=torsion)
            sheet.compute(tau_b)


def service_shear_stress(sheet: Sheet, member: Reinforced) -> None:
    """τ_q under the full service load, with no index."""
    _shear_stress(sheet, member, stages.in_service(member, "M"), "")


def tau_of(sheet: Sheet, member: Reinforced, state: State) -> str:
    """Put the shear stress of a state on the sheet, and return its name."""
    if not state.in_service:
        sheet.need(_shear_stress, member, state, state.label)
        return f"tau_q[{state.label}]"
    sheet.need(service_shear_stress, member)
    return "tau_b" if "tau_b" in sheet else "tau_q"


def states_with_shear(sheet: Sheet, member: Prestressed) -> list[State]:
    if member.forces.service.Q is None:
        sheet.skip(_("{key} is not given", key="forces.service.Q"))
    earlier = stages.before_service(member)
    if not earlier:
        sheet.leave(_("Stages before service"), _("{key} is not given", key="tendons.jacking_stress"))
    if lacking := [state.label for state in earlier if state.Q is None]:
        sheet.leave(_("The web at stages {stages}", stages=lacking), _("{key} is not given", key="stages.Q"))
    return [*(state for state in earlier if state.Q is not None), stages.in_service(member, "M")]


def has_no_shear(member: Prestressed, state: State) -> bool:
    return state.Q == 0 and not any(row.angle for row in member.tendons_here())


def _shear_factors(sheet: Sheet, member: Prestressed) -> None:
    """The factors of (89) in service. A given transverse prestress is already in R_b,sh."""
    if web_tendons.stirrups_of(member):
        sheet.need(web_tendons.compression_across, member)
        slight = sheet["sigma_b_across"] <= 0.98
        sheet.compute(concrete.m_b6_of_slight_prestress if slight else concrete.m_b6_sh, R_b_sh_tab="R_b_sh")
    if member.prestress.torsion_stress:
        sheet.look_up("m_b14", concrete.TABLE_7, "8б", "m_b")


@check("shear_stress", clause="8.2.6")
def shear_stress(sheet: Sheet, member: Prestressed) -> None:
    """Shear stress in the web."""
    sheet.omit(m_b6_sh=1, m_b14=1)
    sheet.need(concrete.contact_factor, member)
    for state in states_with_shear(sheet, member):
        if has_no_shear(member, state):
            sheet.note(_("{stage}: there is no shear.", stage=state.title))
            continue
        tau, limit = tau_of(sheet, member, state), stages.resistance_at(sheet, member, "R_b_sh", state)
        sheet.omit(m_b6_sh=1)
        if state.in_service:
            _shear_factors(sheet, member)
        sheet.require(shear_stress_limit, caption=state.title, tau_b=tau, R_b_sh=limit)
