"""Losses of prestress: Table А.1 item by item, their sums (5.14), their course in time (5.15), and 7.12.3."""

from math import exp, sqrt

from gostcalc.sheet import Series, _, formula

_HALVED = _("The length in items 3 and 10 of Table А.1 is halved, which gives the larger loss.")


@formula(clause="А.1")
def sigma_loss_1(k_relax: float, sigma_con_i: float, sigma_loss_4: float, R_pn_i: float) -> float:
    return k_relax * max((0.22 * (sigma_con_i - sigma_loss_4) / R_pn_i - 0.1) * (sigma_con_i - sigma_loss_4), 0)


@formula(clause="А.1", symbol="sigma_loss_1", empirical=True)
def relaxation_of_bars(sigma_con_i: float, sigma_loss_4: float) -> float:
    return max(0.1 * (sigma_con_i - sigma_loss_4) - 20, 0)


@formula(clause="А.1", symbol="sigma_loss_1")
def relaxation_of_heated_bars(sigma_con_i: float, sigma_loss_4: float) -> float:
    return 0.03 * (sigma_con_i - sigma_loss_4)


@formula(clause="А.1")
def sigma_loss_2(k_heating: float, Delta_T_bed: float) -> float:
    return k_heating * Delta_T_bed


@formula(clause="А.1", reading=_HALVED)
def sigma_loss_3(n_jacks: float, Delta_l_2: float, E_p: float, l_bed: float) -> float:
    return n_jacks * Delta_l_2 * E_p / (0.5 * l_bed)


@formula(symbol="p_friction")
def mean_friction(sigma_con_i: float, omega_f: float, l_jack: float, delta_f: float, theta_far: float) -> float:
    return sigma_con_i * (1 - exp(-(omega_f * l_jack + delta_f * theta_far))) / l_jack


@formula()
def l_set(Delta_l_1: float, Delta_l_2: float, E_p: float, p_friction: float, l_jack: float) -> float:
    return min(sqrt((Delta_l_1 + Delta_l_2) * E_p / p_friction), l_jack)


@formula(
    clause="А.1",
    symbol="sigma_loss_3",
    reading=_(
        "Item 3б gives the loss at the anchor, over half the length that slips. "
        "Friction reverses over that length, so the loss falls along it and is zero beyond."
    ),
)
def anchor_set_against_friction(
    Delta_l_1: float, Delta_l_2: float, E_p: float, l_set: float, p_friction: float, x_jack: float
) -> float:
    return max((Delta_l_1 + Delta_l_2) * E_p / l_set + p_friction * (l_set - 2 * x_jack), 0)


@formula(clause="А.1")
def sigma_loss_4(sigma_con_i: float, omega_f: float, x_jack: float, delta_f: float, theta_turn: float) -> float:
    return sigma_con_i * (1 - exp(-(omega_f * x_jack + delta_f * theta_turn)))


@formula(clause="А.1")
def sigma_loss_5(n_groups: float, Delta_l_form: float, l_bed: float, E_form: float) -> float:
    return (n_groups - 1) / (2 * n_groups) * (Delta_l_form / l_bed) * E_form


@formula(clause="А.1", empirical=True)
def sigma_loss_6(k_cure: float, sigma_bp_0: float, R_bp: float) -> float:
    return k_cure * 40 * max(sigma_bp_0, 0) / R_bp


@formula(clause="А.1", symbol="sigma_loss_6", empirical=True)
def rapid_creep_at_high_stress(k_cure: float, sigma_bp_0: float, R_bp: float) -> float:
    return k_cure * (32 + 94 * (sigma_bp_0 / R_bp - 0.8))


@formula(clause="5.15")
def sigma_loss_7(k_climate: float, sigma_loss_7_tab: float) -> float:
    return k_climate * sigma_loss_7_tab


@formula(clause="А.1", empirical=True)
def sigma_loss_8(k_climate: float, k_cure: float, sigma_bp_1: float, R_bp: float) -> float:
    return k_climate * 150 * k_cure * max(sigma_bp_1, 0) / R_bp


@formula(clause="А.1", symbol="sigma_loss_8", empirical=True)
def creep_at_high_stress(k_climate: float, k_cure: float, sigma_bp_1: float, R_bp: float) -> float:
    return k_climate * 300 * k_cure * (sigma_bp_1 / R_bp - 0.375)


@formula(clause="А.1", units=("cm",), empirical=True, reading=_("The diameter in item 9 is taken in centimetres."))
def sigma_loss_9(d_ext: float) -> float:
    return 70 - 0.22 * d_ext


@formula(clause="А.1", reading=_HALVED)
def sigma_loss_10(n_joints: float, Delta_l_joint: float, l_tendon: float, E_p: float) -> float:
    return n_joints * (Delta_l_joint / (0.5 * l_tendon)) * E_p


@formula(clause="5.14")
def sigma_p0_i(
    sigma_con_i: float, sigma_loss_1: float, sigma_loss_2: float, sigma_loss_3: float, sigma_loss_4: float,
    sigma_loss_5: float,
) -> float:  # fmt: skip
    return sigma_con_i - 0.5 * sigma_loss_1 - sigma_loss_2 - sigma_loss_3 - sigma_loss_4 - sigma_loss_5


@formula(clause="5.14")
def sigma_p1_i(sigma_p0_i: float, sigma_loss_6: float, sigma_el: float) -> float:
    return sigma_p0_i - sigma_loss_6 - sigma_el


@formula(clause="5.14")
def sigma_loss_II(
    sigma_loss_1: float, sigma_loss_7: float, sigma_loss_8: float, sigma_loss_9: float, sigma_loss_10: float
) -> float:
    return 0.5 * sigma_loss_1 + sigma_loss_7 + sigma_loss_8 + sigma_loss_9 + sigma_loss_10


@formula(clause="5.14", empirical=True)
def sigma_p_i(sigma_p1_i: float, sigma_loss_II: float, sigma_con_i: float, sigma_el: float) -> float:
    """Prestress after all losses, which are taken as no less than 98 MPa."""
    return min(sigma_p1_i - sigma_loss_II, sigma_con_i - sigma_el - 98)


@formula("2", clause="5.15", empirical=True)
def k_creep_t(t_stage: float, t_load: float) -> float:
    return 1 - exp(-0.1 * sqrt(t_stage + t_load))


@formula(clause="5.14", empirical=True)
def k_relax_t(t_stage: float) -> float:
    return min(t_stage / 30, 1)


@formula(clause="5.15")
def sigma_pt_i(
    sigma_p1_i: float, k_relax_t: float, sigma_loss_1: float, k_shrink_t: float, sigma_loss_7: float,
    k_creep_t: float, sigma_loss_8: float, sigma_loss_9: float, sigma_loss_10: float,
) -> float:  # fmt: skip
    return (
        sigma_p1_i - k_relax_t * 0.5 * sigma_loss_1 - k_shrink_t * sigma_loss_7 - k_creep_t * sigma_loss_8
        - sigma_loss_9 - sigma_loss_10
    )  # fmt: skip


@formula("81", clause="7.12.3")
def sigma_el_c(n_p: float, sigma_bp_own: float) -> float:
    return n_p * sigma_bp_own


@formula(clause="7.12.3")
def Delta_sigma_b(N_p0: float, A_red: float, M_p0: float, I_red: float, n_tendons: float) -> float:
    return (N_p0 / A_red + M_p0**2 / (N_p0 * I_red)) / n_tendons


@formula(clause="7.12.3")
def m_later(n_tendons: float) -> float:
    return (n_tendons - 1) / 2


@formula("82", clause="7.12.3")
def sigma_el(n_p: float, Delta_sigma_b: float, m_later: float) -> float:
    return n_p * Delta_sigma_b * m_later


@formula()
def g_own(gamma_rc: float, A_b: float) -> float:
    return gamma_rc * A_b


@formula()
def M_transfer(g_own: float, x_section: float, l_tendon: float) -> float:
    """Moment at transfer, from the member's own weight on supports at its ends."""
    return g_own * x_section * (l_tendon - x_section) / 2


@formula("1", clause="5.10")
def Delta_p(
    sigma_con_i: float, E_p: float, dx_p: Series, omega_f: float, x_mid: Series, delta_f: float, theta_mid: Series
) -> float:
    return sigma_con_i / E_p * sum(dx_p * exp(-(omega_f * x_mid + delta_f * theta_mid)))
