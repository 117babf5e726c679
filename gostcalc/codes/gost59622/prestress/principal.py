"""The web of a prestressed beam at the centroid: shear stress (89), principal stresses (88) and Table 24."""

from math import atan, pi, sin, sqrt
from typing import Any

import numpy as np

from gostcalc.codes.gost59622 import CODE, bars, concrete, cracks, flanges, inclined_cracks
from gostcalc.codes.gost59622.prestress import solid, stages, tendon_steel, web_tendons
from gostcalc.codes.gost59622.prestress.stages import State
from gostcalc.member import Reinforced
from gostcalc.member.prestress import Prestressed
from gostcalc.sheet import Series, Sheet, Words, _, check, formula

TABLE_24 = CODE.table("24", "8.2.5")


@formula(clause="8.2.6")
def Q_p(sigma_p_i: Series, A_p_i: Series, alpha_p_i: Series) -> float:
    return sum(sigma_p_i * A_p_i * sin(alpha_p_i))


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


@formula(clause="8.2.6")
def sigma_bx_c(sigma_bot: float, sigma_top: float, y_red: float, h: float) -> float:
    return -(sigma_bot + (sigma_top - sigma_bot) * y_red / h)


@formula(clause="8.2.6")
def sigma_by_c(sigma_b_across: float) -> float:
    return -sigma_b_across


@formula("88", clause="8.2.6")
def sigma_mt(sigma_bx_c: float, sigma_by_c: float, tau_b: float) -> float:
    return (sigma_bx_c + sigma_by_c) / 2 + sqrt((sigma_bx_c - sigma_by_c) ** 2 + 4 * tau_b**2) / 2


@formula("88", clause="8.2.6")
def sigma_mc(sigma_bx_c: float, sigma_by_c: float, tau_b: float) -> float:
    return (sigma_bx_c + sigma_by_c) / 2 - sqrt((sigma_bx_c - sigma_by_c) ** 2 + 4 * tau_b**2) / 2


@formula(clause="8.2.2")
def principal_compression_limit(sigma_mc: float, R_b_mc2: float) -> bool:
    """Principal compression."""
    return abs(sigma_mc) <= R_b_mc2


@formula(
    clause="8.2.5",
    empirical=True,
    reading=_("Table 24 is read with $R_{bt,ser}$; it prints the compressive resistance."),
)
def sigma_mt_low(k_mt: float, R_bt_ser: float) -> float:
    return min(k_mt * R_bt_ser, 2.15)


@formula(clause="8.2.5")
def sigma_mt_high(k_mt: float, R_bt_ser: float) -> float:
    return k_mt * R_bt_ser


@formula(clause="8.2.5")
def k_mc(sigma_mc: float, R_b_mc2: float) -> float:
    return min(max(abs(sigma_mc) / R_b_mc2, 0.52), 0.8)


@formula(clause="8.2.5")
def sigma_mt_max(k_glued: float, sigma_mt_low: float, sigma_mt_high: float, k_mc: float) -> float:
    return k_glued * (sigma_mt_low + (sigma_mt_high - sigma_mt_low) * (k_mc - 0.52) / (0.8 - 0.52))


@formula(clause="8.2.5")
def principal_tension_limit(sigma_mt: float, sigma_mt_max: float) -> bool:
    """Principal tension."""
    return sigma_mt <= sigma_mt_max


@formula(
    "64",
    clause="7.8.4",
    reading=_("Formula (64) is exact only without $\\sigma_{by}$, so the angle of Mohr's circle is taken as well."),
)
def alpha_mt(sigma_mt: float, sigma_by_c: float, tau_b: float) -> float:
    return atan((sigma_mt - sigma_by_c) / tau_b)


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
        sheet.need(web_tendons.angles, member)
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


def _tau(sheet: Sheet, member: Reinforced, state: State) -> str:
    """Put the shear stress of a state on the sheet, and return its name."""
    if not state.in_service:
        sheet.need(_shear_stress, member, state, state.index)
        return f"tau_q[{state.index}]"
    sheet.need(service_shear_stress, member)
    return "tau_b" if "tau_b" in sheet else "tau_q"


def _states_with_shear(sheet: Sheet, member: Prestressed) -> list[State]:
    if member.forces.service.Q is None:
        sheet.skip(_("{key} is not given", key="forces.service.Q"))
    earlier = stages.before_service(member)
    if not earlier:
        sheet.leave(_("Stages before service"), _("{key} is not given", key="tendons.jacking_stress"))
    if lacking := [state.index for state in earlier if state.Q is None]:
        sheet.leave(_("Stages {stages}", stages=lacking), _("{key} is not given", key="stages.Q"))
    return [*(state for state in earlier if state.Q is not None), stages.in_service(member, "M")]


def _resistance(sheet: Sheet, member: Prestressed, name: str, state: State) -> str:
    sheet.need(stages.resistance, member, name, state.young)
    return f"{name}_p" if state.young else name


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
    for state in _states_with_shear(sheet, member):
        tau, limit = _tau(sheet, member, state), _resistance(sheet, member, "R_b_sh", state)
        sheet.omit(m_b6_sh=1)
        if state.in_service:
            _shear_factors(sheet, member)
        sheet.require(shear_stress_limit, caption=state.title, tau_b=tau, R_b_sh=limit)


def principal_stresses(sheet: Sheet, member: Reinforced, state: State) -> str:
    """σ_mt and σ_mc, tension positive, under the index of the state. It returns the name of the shear stress."""
    sheet.need(stages.stresses, member, state)
    tau = _tau(sheet, member, state)
    sheet.omit(sigma_by_c=0)
    if state.in_service:
        sheet.need(web_tendons.compression_across, member)
        if "sigma_b_across" in sheet:
            sheet.compute(sigma_by_c)
    with sheet.index(state.index):
        sheet.compute(sigma_bx_c)
        sheet.compute(sigma_mt, sigma_mc, tau_b=tau)
    return tau


def ends_of_table_24(sheet: Sheet, member: Prestressed, young: bool) -> None:
    sheet.need(stages.resistance, member, "R_bt_ser", young)
    for row, end in zip(TABLE_24.rows, (sigma_mt_low, sigma_mt_high), strict=True):
        sheet.look_up("k_mt", TABLE_24, row, "k_mt")
        sheet.compute(end, R_bt_ser="R_bt_ser_p" if young else "R_bt_ser")


def _needs_service_moment(sheet: Sheet, member: Reinforced) -> None:
    for name in ("M", "Q"):
        if getattr(member.forces.service, name) is None:
            sheet.skip(_("{key} is not given", key=f"forces.service.{name}"))


@check("principal_stresses", clause="8.2.5")
def principal_stress_limits(sheet: Sheet, member: Prestressed) -> None:
    """Principal stresses in the web."""
    _needs_service_moment(sheet, member)
    sheet.note(_("They are found at the centroid of the section. Here tension is positive."))
    sheet.omit(k_glued=1)
    if member.concrete.joint and "glue" in member.concrete.joint.kind:
        sheet.given(_("note 2 to Table 24"), k_glued=0.9)
    for state in _states_with_shear(sheet, member):
        sheet.heading(state.title)
        sheet.need(principal_stresses, member, state)
        limit = _resistance(sheet, member, "R_b_mc2", state)
        with sheet.index(state.index):
            sheet.require(principal_compression_limit, R_b_mc2=limit)
            sheet.need(ends_of_table_24, member, state.young)
            sheet.compute(k_mc, R_b_mc2=limit)
            sheet.compute(sigma_mt_max)
            sheet.require(principal_tension_limit)


def crack_projections(sheet: Sheet, member: Reinforced, h_0: float) -> list[tuple[Words, Any]]:
    """The sections that 7.8.4 adds where stirrups are prestressed. The search for the worst covers them too."""
    service = member.forces.service
    if not web_tendons.stirrups_of(member) or service.M is None or service.Q is None:
        return []
    state = stages.in_service(member, "M")
    tau = sheet.need(principal_stresses, member, state)
    if not sheet.branch((sheet[tau] > 0) & (sheet[f"sigma_mt[{state.index}]"] > 0)):
        return []
    found: list[tuple[Words, Any]] = []
    for name, across in ((_("At the angle of (64)"), 0), (_("At the angle of Mohr's circle"), "sigma_by_c")):
        angle = sheet.compute(alpha_mt, sigma_mt=f"sigma_mt[{state.index}]", sigma_by_c=across, tau_b=tau)
        found.append((name, np.minimum(h_0 / np.tan(angle), 2 * h_0)))
    return found


@check("inclined_crack_width", clause="8.3.3")
def inclined_crack_width(sheet: Sheet, member: Prestressed) -> None:
    """Width of inclined cracks."""
    _needs_service_moment(sheet, member)
    state = stages.in_service(member, "M")
    sheet.need(principal_stresses, member, state)
    if not sheet.branch(sheet[f"sigma_mt[{state.index}]"] > 0):
        sheet.rule(_("Principal tension"), True, _("the web is in compression in every direction"))
        return
    if not (member.stirrups or member.bent_bars):
        sheet.skip(_("{key} is not given", key="stirrups"))
    sagging = bars.sags(sheet, member, member.forces.service.M)
    inclined_cracks.inclined_width(sheet, member, sagging, pi / 6, f"sigma_mt[{state.index}]")
    sheet.look_up("Delta_cr", cracks.TABLE_23, "3а", "Delta_cr", row_name=_("category {name}", name="3а"))
    sheet.need(cracks.cite_table_23, member)
    sheet.require(cracks.width_limit)
