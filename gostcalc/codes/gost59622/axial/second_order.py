"""The factor η, by which deflection increases the eccentricity: (8)-(13), and (44)-(47) for a confined core."""

from gostcalc.codes.gost59622.axial import eccentricity
from gostcalc.codes.gost59622.axial.slenderness import CORE, View
from gostcalc.codes.gost59622.materials import concrete
from gostcalc.member.column import Column
from gostcalc.sheet import Sheet, _, formula


@formula("8", clause="7.1.6")
def eta(N: float, N_cr: float) -> float:
    return 1 / (1 - N / N_cr)


@formula("9", clause="7.1.6")
def N_cr(
    E_b: float, l_0: float, I_b_c: float, phi_l: float, delta_e: float, phi_p: float, n_1: float, I_s_c: float
) -> float:
    return 6.4 * E_b / l_0**2 * (I_b_c / phi_l * (0.11 / (0.1 + delta_e / phi_p) + 0.1) + n_1 * I_s_c)


@formula("10", clause="7.1.6")
def phi_l(M_face_l: float, M_face: float) -> float:
    return 1 + M_face_l / M_face


@formula(clause="7.1.6")
def M_face(N: float, e_st: float, y_t: float) -> float:
    return N * (e_st + y_t)


@formula(clause="7.1.6")
def M_face_l(M_l: float, N_l: float, y_t_b: float) -> float:
    return M_l + N_l * y_t_b


@formula(clause="7.1.6")
def clearly_eccentric(e_c: float, h: float) -> bool:
    return e_c >= 0.1 * h


@formula("11", clause="7.1.6", empirical=True)
def delta_min(l_0: float, h: float, R_b: float) -> float:
    return 0.5 - 0.01 * l_0 / h - 0.01 * R_b


@formula(clause="7.1.6")
def delta_e(e_c: float, h: float, delta_min: float) -> float:
    return max(e_c / h, delta_min)


@formula("12", clause="7.1.6")
def phi_p(sigma_bp_steel: float, R_b_tab: float, e_c: float, h: float) -> float:
    return 1 + 12 * sigma_bp_steel / R_b_tab * min(e_c / h, 1.5)


@formula(clause="7.1.6")
def sigma_bp_steel(P_tot: float, A_red: float, y_P_tot: float, y_s_tot: float, y_c_red: float, I_red: float) -> float:
    return max(P_tot / A_red + P_tot * (y_P_tot - y_c_red) * (y_s_tot - y_c_red) / I_red, 0)


@formula("13", clause="7.1.6")
def far_from_critical(N: float, N_cr: float) -> bool:
    """Margin against the critical force."""
    return N <= 0.7 * N_cr


@formula(clause="7.1.6", symbol="eta")
def eta_near_support(eta: float, x_support: float, l_g: float) -> float:
    """The same, for the place of the section between supports that do not sway."""
    return 1 + (eta - 1) * min(3 * x_support / l_g, 1)


@formula(
    "44",
    clause="7.4.4",
    symbol="N_cr",
    reading=_("The denominator has $\\varphi_l$ of (10), as in the draft; the printed $\\varphi_1$ would cancel."),
)
def N_cr_of_core(E_b: float, I_b: float, phi_l: float, l_0: float, delta_e: float, phi_1: float) -> float:
    return 6.4 * E_b * I_b / (phi_l * l_0**2) * (0.11 / (0.1 + delta_e) + 0.1) * phi_1


@formula("45", clause="7.4.4")
def phi_1(l_0: float, h: float) -> float:
    return min(0.25 + 0.05 * l_0 / h, 1)


@formula("46", clause="7.4.4", symbol="delta_min", empirical=True)
def delta_min_of_core(l_0: float, h: float, phi_2: float, R_b: float) -> float:
    return 0.5 - 0.01 * (l_0 / h) * phi_2 - 0.01 * R_b


@formula("47", clause="7.4.4")
def phi_2(l_0: float, h: float) -> float:
    return min(0.1 * l_0 / h - 1, 1)


ALL_PERMANENT = _("not given, so all is taken as permanent")


def _long_term(sheet: Sheet, member: Column, view: View, above: bool) -> None:
    """φ_l. The permanent moment is stated with the sign that adds to the eccentricity."""
    forces, total = eccentricity.effects(member, view), sheet[view.names["M"]]
    force, moment = forces.N_permanent, None if view.lateral else forces.M_permanent
    sheet.given(ALL_PERMANENT if force is None else "", N_l=forces.N if force is None else force)  # type: ignore[arg-type]
    source, moment = (ALL_PERMANENT, total) if moment is None else ("", moment)
    sheet.given(source, M_l=moment if above else -moment)
    # Within the accidental eccentricity, which may lie on either side, a permanent moment has no sure sign.
    opposed = sheet.branch((moment * total < 0) & (abs(moment) > abs(sheet["N_l"]) * sheet["e_a"]))
    if opposed or sheet.branch(abs(moment) > abs(total)):
        sheet.leave(_("Strength under the permanent loads alone"), _("the live load relieves their moment"))
    if not opposed:
        sheet.given(y_t_b=sheet["y_b_c"] if above else sheet["h"] - sheet["y_b_c"])
        opposed = sheet.branch(sheet.compute(M_face_l) < 0)
    if not opposed:
        view.compute(sheet, M_face, phi_l)
        return
    sheet.note(_("The moments of the permanent and of the whole load differ in sign."))
    clearly = sheet.decide(clearly_eccentric, _("creep does not add to the deflection"), _("creep adds little to it"))
    sheet.given(_("clause {n}", n="7.1.6"), phi_l=1 if clearly else 1.05)


def _prestress(sheet: Sheet, member: Column, view: View, centre: str) -> None:
    """φ_p. Tendons without bond load the member as any force does, so they do not stiffen it."""
    points = eccentricity.steel_points(member, view)
    forces = [((row.effective_stress or 0) * area, y) for row, area, y in points if row and row.bonded]
    if not forces:
        sheet.omit(phi_p=1)
        return
    total = sum(force for force, _y in forces)
    sheet.given(P_tot=total, y_P_tot=sum(force * y for force, y in forces) / total)
    sheet.look_up("R_b_tab", concrete.TABLE_6, "R_b", member.concrete.grade)
    sheet.compute(sigma_bp_steel, y_c_red=centre)
    sheet.compute(phi_p)


def deflection_factor(sheet: Sheet, member: Column, view: View) -> None:
    """η. The check fails here if the force is too near the critical one."""
    names = sheet.need(eccentricity.transformed_section, member, view.outline)
    above = sheet.need(eccentricity.eccentricity, member, view)
    sheet.need(concrete.strength, member)
    with sheet.index(view.index):
        _long_term(sheet, member, view, above)
        if view.basis == CORE:
            view.compute(sheet, phi_1, phi_2, delta_min_of_core, delta_e, N_cr_of_core)
        else:
            view.compute(sheet, delta_min, delta_e)
            _prestress(sheet, member, view, names["y_c_red"])
            view.compute(sheet, N_cr, **names)
        reason = _("The member is too slender for this force.")
        sheet.insist(far_from_critical, reason, _("the member is stiff enough"), **view.bind(far_from_critical))
        view.compute(sheet, eta)
        if member.member.from_support is not None and not view.lateral:
            sheet.given(x_support=member.member.from_support)
            sheet.compute(eta_near_support)
