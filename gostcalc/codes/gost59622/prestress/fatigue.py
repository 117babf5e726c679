"""Fatigue of a prestressed member that is taken as uncracked: 7.12.2 and 7.12.3."""

from gostcalc.codes.gost59622 import bars, fatigue_resistance, tendons
from gostcalc.codes.gost59622.prestress import loss_formulas, losses, normal_stress, solid, stages, tendon_steel
from gostcalc.member.prestress import Prestressed
from gostcalc.sheet import Sheet, _, check, formula


@formula(clause="7.12.2")
def sigma_pg(n_p: float, M_f_min: float, y_red: float, y_p_i: float, I_red: float) -> float:
    return n_p * M_f_min * (y_red - y_p_i) / I_red


@formula(clause="7.12.2")
def sigma_pv(n_p: float, M_f_max: float, M_f_min: float, y_red: float, y_p_i: float, I_red: float) -> float:
    return n_p * (M_f_max - M_f_min) * (y_red - y_p_i) / I_red


@formula("77", clause="7.12.2")
def sigma_p_max(sigma_p_i: float, sigma_el_c: float, sigma_el: float, sigma_pg: float, sigma_pv: float) -> float:
    return sigma_p_i - sigma_el_c + sigma_el + sigma_pg + sigma_pv


@formula("78", clause="7.12.2")
def sigma_p_min(sigma_p_i: float, sigma_el_c: float, sigma_el: float, sigma_pg: float) -> float:
    return sigma_p_i - sigma_el_c + sigma_el + sigma_pg


@formula(clause="6.2.7")
def rho_p(sigma_p_min: float, sigma_p_max: float) -> float:
    return sigma_p_min / sigma_p_max


@formula("77", clause="7.12.2")
def tendons_endure(sigma_p_max: float, R_pf: float) -> bool:
    """Fatigue of the tendons."""
    return sigma_p_max <= R_pf


@formula(clause="7.12.2")
def sigma_bcv(M_f_max: float, M_f_min: float, y_level: float, y_red: float, I_red: float) -> float:
    return (M_f_max - M_f_min) * (y_level - y_red) / I_red


@formula("80", clause="7.12.2")
def sigma_bc_min(sigma_top: float) -> float:
    """Least compression, from the prestress and the permanent load together."""
    return sigma_top


@formula("79", clause="7.12.2")
def sigma_bc_max(sigma_bc_min: float, sigma_bcv: float) -> float:
    return sigma_bc_min + sigma_bcv


@formula(clause="6.1.9")
def rho_b(sigma_bc_min: float, sigma_bc_max: float) -> float:
    return sigma_bc_min / sigma_bc_max


@formula("79", clause="7.12.2")
def concrete_endures(sigma_bc_max: float, R_bf: float) -> bool:
    """Fatigue of the concrete."""
    return sigma_bc_max <= R_bf


def _cycle(sheet: Sheet, member: Prestressed) -> None:
    cycle = member.forces.fatigue
    assert cycle.M_max is not None and cycle.M_min is not None
    sheet.given(M_f_max=cycle.M_max, M_f_min=cycle.M_min)


def _uncracked(sheet: Sheet, member: Prestressed) -> bool:
    """It returns whether the greater moment sags. Category 3б may crack, and 7.12.2 then does not apply."""
    if member.forces.fatigue.M_max is None:
        sheet.skip(_("{key} is not given", key="forces.fatigue"))
    sheet.need(solid.transformed, member)
    sheet.need(_cycle, member)
    for kind in ("M_min", "M_max") if normal_stress.category(member) == "3б" else ():
        state = stages.in_service(member, kind)
        sheet.need(stages.stresses, member, state)
        if sheet.branch((sheet[f"sigma_top[{state.label}]"] < 0) | (sheet[f"sigma_bot[{state.label}]"] < 0)):
            sheet.skip(_("7.12.2 does not cover a member of category 3б whose concrete is in tension"))
    return bars.sags(sheet, member, member.forces.fatigue.M_max)


@check("fatigue_concrete", clause="7.12.2")
def fatigue_concrete(sheet: Sheet, member: Prestressed) -> None:
    """Fatigue of the concrete."""
    sagging = _uncracked(sheet, member)
    sheet.need(stages.stresses, member, stages.in_service(member, "M_min"))
    sheet.compute(sigma_bc_min, sigma_top="sigma_top[min]" if sagging else "sigma_bot[min]")
    sheet.compute(sigma_bcv, y_level="h" if sagging else 0)
    if not sheet.branch(sheet.compute(sigma_bc_max) > 0):
        sheet.rule(_("Fatigue of the concrete"), True, _("this face is not compressed at any point of the cycle"))
        return
    sheet.compute(rho_b)
    fatigue_resistance.of_concrete(sheet, member)
    sheet.require(concrete_endures)


def _shortening(sheet: Sheet, member: Prestressed) -> None:
    """Pretensioned steel loses σ_el,c. Of post-tensioned steel the last to be jacked governs: it has lost nothing."""
    sheet.omit(sigma_el_c=0)
    if "sigma_el" in sheet:
        sheet.note(_("The tendon that is jacked last governs, so the mean loss to shortening is added back."))
    else:
        sheet.omit(sigma_el=0)
    if member.prestress.pretensioned:
        sheet.need(stages.lasting_prestress, member)
        sheet.compute(solid.sigma_b_at, into="sigma_bp_own", over=None, y_level="y_p_i", M_stage=0, **solid.ALONE)
        sheet.compute(loss_formulas.sigma_el_c)


@check("fatigue_steel", clause="7.12.2")
def fatigue_steel(sheet: Sheet, member: Prestressed) -> None:
    """Fatigue of the tendons."""
    sagging = _uncracked(sheet, member)
    if not all(row.bonded for row in member.tendons):
        sheet.leave(_("Unbonded tendons"), _("6.2.12 refers their fatigue to GOST R 59623"), clause="6.2.12")
    if bars.tension_rows(member, sagging):
        sheet.leave(_("Bars beside the tendons"), _("7.12.2 has no formulas for them"), clause="7.12.2")
    stretched = {k: row for k, row in tendons.tension_rows(member, sagging).items() if row.bonded}
    if not stretched:
        sheet.skip(_("there are no bonded tendons in the half of the section that the moment stretches"))
    sheet.need(losses.effective_stresses, member)
    sheet.need(tendon_steel.resistances, member)
    for k, row in stretched.items():
        sheet.heading(_("Tendons of row {n}", n=k))
        with sheet.index(k):
            _shortening(sheet, member)
            sheet.compute(sigma_pg, sigma_pv, sigma_p_min, sigma_p_max)
            if sheet.branch(sheet["sigma_pv"] < 0):
                sheet.compute(rho_p, sigma_p_min="sigma_p_max", sigma_p_max="sigma_p_min")
            else:
                sheet.compute(rho_p)
            sheet.given(R_p=sheet["R_p_i"])
            fatigue_resistance.of_tendons(sheet, member, row)
            sheet.require(
                tendons_endure, sigma_p_max="sigma_p_min" if sheet.branch(sheet["sigma_pv"] < 0) else "sigma_p_max"
            )
