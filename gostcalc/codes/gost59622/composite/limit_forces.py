"""The formulas of strength by limit forces: 11.2.2.

The compression bars of both parts act as one A'_s, and tendons add their terms as in 7.3.
"""

from gostcalc.sheet import _, formula

_BY_EQUILIBRIUM = _("The depth is found from equilibrium; the formula of the draft does not satisfy it.")


@formula("112", clause="11.2.2.2")
def strength_of_any_section(
    M: float, R_b1: float, S_b1: float, R_b2: float, S_b2: float, R_sc: float, A_s_prime: float, h_0: float,
    a_s_prime: float, sigma_pc: float, A_p_prime: float, a_p_prime: float,
) -> bool:  # fmt: skip
    """Strength of the section."""
    return M <= R_b1 * S_b1 + R_b2 * S_b2 + R_sc * A_s_prime * (h_0 - a_s_prime) + sigma_pc * A_p_prime * (
        h_0 - a_p_prime
    )


@formula("113", clause="11.2.2.2")
def N_on_concrete(
    N: float, R_p: float, A_p: float, R_s: float, A_s: float, R_sc: float, A_s_prime: float, sigma_pc: float,
    A_p_prime: float,
) -> float:  # fmt: skip
    return N + R_p * A_p + R_s * A_s - R_sc * A_s_prime - sigma_pc * A_p_prime


@formula(
    "113", clause="11.2.2.2", symbol="N_on_concrete",
    reading=_("Both concretes are in compression; the draft prints a plus before the slab's term."),
)  # fmt: skip
def N_of_concrete(R_b1: float, A_b1: float, R_b2: float, A_b2: float) -> float:
    """The same, from the stresses in the concrete."""
    return R_b1 * A_b1 + R_b2 * A_b2


@formula(clause="11.2.2.2", symbol="M")
def M_about_steel(M: float, N: float, e_centroid: float) -> float:
    """Moment about the tension steel."""
    return M + N * e_centroid


@formula(clause="11.2.2.2")
def k_sc(R_sc_s: float, R_s: float) -> float:
    return R_sc_s / R_s


@formula("114", clause="11.2.2.2", symbol="sigma_s")
def sigma_s_by_xi(R_s: float, k_sc: float, xi: float, xi_y: float, R_sc_s: float) -> float:
    return max(R_s * ((1 + k_sc) * (1 - xi) / (1 - xi_y) - k_sc), -R_sc_s)


@formula(
    "115", clause="11.2.2.2", symbol="sigma_s",
    reading=_("The term in $x$ takes $R_s$, as formula (114) gives; the draft prints $R_{sc}$."),
)  # fmt: skip
def sigma_s_by_x(R_s: float, k_sc: float, xi_y: float, x: float, h_0: float, R_sc_s: float) -> float:
    return max(R_s * ((1 + k_sc) / (1 - xi_y) - k_sc) - R_s * (1 + k_sc) / (1 - xi_y) * x / h_0, -R_sc_s)


@formula("116", clause="11.2.2", unit="kN")
def zone_in_slab(N_on_concrete: float, R_b2: float, b_f_prime: float, h_f_prime: float) -> bool:
    return N_on_concrete <= R_b2 * b_f_prime * h_f_prime


@formula("121", clause="11.2.2", unit="kN")
def zone_above_flange(N_on_concrete: float, R_b2: float, b_f_prime: float, h: float, h_girder: float) -> bool:
    return N_on_concrete <= R_b2 * b_f_prime * (h - h_girder)


@formula(clause="11.2.2", unit="kN")
def zone_in_girder_flange(
    N_on_concrete: float, R_b2: float, b_f_prime: float, h_f_prime: float, R_b1: float, b_top: float, h_top: float
) -> bool:
    return N_on_concrete <= R_b2 * b_f_prime * h_f_prime + R_b1 * b_top * h_top


@formula("118", clause="11.2.2", symbol="x")
def x_in_slab(N_on_concrete: float, R_b2: float, b_f_prime: float) -> float:
    return N_on_concrete / (R_b2 * b_f_prime)


@formula("120", clause="11.2.2", symbol="x")
def x_in_rib(N_on_concrete: float, R_b2: float, b_f_prime: float, h_f_prime: float, R_b1: float, b: float) -> float:
    return (N_on_concrete - R_b2 * b_f_prime * h_f_prime + R_b1 * b * h_f_prime) / (R_b1 * b)


@formula("123", clause="11.2.2", symbol="x", reading=_BY_EQUILIBRIUM)
def x_in_web(
    h_f_prime: float, h_top: float, N_on_concrete: float, R_b2: float, b_f_prime: float, R_b1: float, b_top: float,
    b: float,
) -> float:  # fmt: skip
    return h_f_prime + h_top + (N_on_concrete - R_b2 * b_f_prime * h_f_prime - R_b1 * b_top * h_top) / (R_b1 * b)


@formula("125", clause="11.2.2", symbol="x", reading=_BY_EQUILIBRIUM)
def x_in_girder_flange(
    h_f_prime: float, N_on_concrete: float, R_b2: float, b_f_prime: float, R_b1: float, b_top: float
) -> float:
    return h_f_prime + (N_on_concrete - R_b2 * b_f_prime * h_f_prime) / (R_b1 * b_top)


@formula(
    clause="11.2.2", reading=_("The term of the compression bars is added; formula (117) of the draft subtracts it.")
)
def M_of_steel(
    R_sc: float, A_s_prime: float, h_0: float, a_s_prime: float, sigma_pc: float, A_p_prime: float, a_p_prime: float
) -> float:
    return R_sc * A_s_prime * (h_0 - a_s_prime) + sigma_pc * A_p_prime * (h_0 - a_p_prime)


@formula(clause="11.2.2")
def h_0_girder(h_0: float, h_f_prime: float) -> float:
    return h_0 - h_f_prime


@formula("117", clause="11.2.2")
def strength_in_slab(M: float, R_b2: float, b_f_prime: float, x: float, h_0: float, M_of_steel: float) -> bool:
    """Strength of the section."""
    return M <= R_b2 * b_f_prime * x * (h_0 - 0.5 * x) + M_of_steel


@formula("119", clause="11.2.2")
def strength_in_rib(
    M: float, R_b2: float, b_f_prime: float, h_f_prime: float, h_0: float, R_b1: float, b: float, x: float,
    h_0_girder: float, M_of_steel: float,
) -> bool:  # fmt: skip
    """Strength of the section."""
    return M <= (
        R_b2 * b_f_prime * h_f_prime * (h_0 - 0.5 * h_f_prime)
        + R_b1 * b * (x - h_f_prime) * (h_0_girder - (x - h_f_prime) / 2)
        + M_of_steel
    )


@formula("122", clause="11.2.2", reading=_("The arm of the web is shortened by $h_2$, which the draft leaves out."))
def strength_in_web(
    M: float, R_b2: float, b_f_prime: float, h_f_prime: float, h_0: float, R_b1: float, b_top: float, h_top: float,
    h_0_girder: float, b: float, x: float, M_of_steel: float,
) -> bool:  # fmt: skip
    """Strength of the section."""
    return M <= (
        R_b2 * b_f_prime * h_f_prime * (h_0 - 0.5 * h_f_prime)
        + R_b1 * b_top * h_top * (h_0_girder - 0.5 * h_top)
        + R_b1 * b * (x - h_f_prime - h_top) * (h_0_girder - h_top - (x - h_f_prime - h_top) / 2)
        + M_of_steel
    )


@formula("124", clause="11.2.2")
def strength_in_girder_flange(
    M: float, R_b2: float, b_f_prime: float, h_f_prime: float, h_0: float, R_b1: float, b_top: float, x: float,
    h_0_girder: float, M_of_steel: float,
) -> bool:  # fmt: skip
    """Strength of the section."""
    return M <= (
        R_b2 * b_f_prime * h_f_prime * (h_0 - 0.5 * h_f_prime)
        + R_b1 * b_top * (x - h_f_prime) * (h_0_girder - (x - h_f_prime) / 2)
        + M_of_steel
    )
