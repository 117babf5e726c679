"""The formulas of a normal section in bending: 4.1."""

from dataclasses import replace

from gostcalc.sheet import Series, _, formula


@formula("4.7", clause="4.1.1", empirical=True)
def omega(alpha_omega: float, R_b: float) -> float:
    return alpha_omega - 0.008 * R_b


@formula(clause="4.1.1")
def sigma_sR(R_s: float, sigma_sp: float) -> float:
    return R_s - sigma_sp


@formula(clause="4.1.1", symbol="sigma_sR", empirical=True)
def sigma_sR_of_strong_steel(R_s: float, sigma_sp: float, Delta_sigma_sp: float) -> float:
    return R_s + 400 - sigma_sp - Delta_sigma_sp


@formula(symbol="sigma_sR")
def sigma_sR_of_mixed_rows(sigma_sR_i: Series) -> float:
    return max(sigma_sR_i)


@formula(clause="4.1.1", empirical=True)
def Delta_sigma_sp(sigma_sp: float, R_s: float) -> float:
    return max(1500 * sigma_sp / R_s - 1200, 0)


@formula(
    "4.6",
    clause="4.1.1",
    reading=_("$\\sigma_{sc,u}$ is 500 MPa for $\\gamma_{b2} < 1$, as Table П3.1 requires; the text has 0.9."),
)
def xi_R(omega: float, sigma_sR: float, sigma_sc_u: float) -> float:
    return omega / (1 + sigma_sR / sigma_sc_u * (1 - omega / 1.1))


@formula(clause="4.1.1")
def alpha_R(xi_R: float) -> float:
    return xi_R * (1 - 0.5 * xi_R)


@formula()
def xi(x: float, h_0: float) -> float:
    return x / h_0


@formula(clause="4.1")
def steel_yields(xi: float, xi_R: float) -> bool:
    return xi <= xi_R


@formula()
def row_yields(x: float, xi_R: float, h: float, a_i: float) -> bool:
    return x <= xi_R * (h - a_i)


@formula(clause="4.1.3", symbol="x")
def x_at_limit(xi_R: float, h_0: float) -> float:
    return xi_R * h_0


@formula("3.1", clause="3.2")
def gamma_s6(eta: float, xi: float, xi_R: float) -> float:
    return min(eta - (eta - 1) * (2 * xi / xi_R - 1), eta)


@formula(clause="3.2")
def R_s6(gamma_s6: float, R_s: float) -> float:
    return gamma_s6 * R_s


@formula("4.1", clause="4.1.1", symbol="x")
def x_single(R_s: float, A_s: float, R_b: float, b: float) -> float:
    return R_s * A_s / (R_b * b)


@formula("4.2", clause="4.1.1")
def strength_by_concrete(M: float, R_b: float, b: float, x: float, h_0: float) -> bool:
    """Strength of the section."""
    return M <= R_b * b * x * (h_0 - 0.5 * x)


@formula("4.4", clause="4.1.1")
def strength_single(M: float, R_s: float, A_s: float, h_0: float, x: float) -> bool:
    """Strength of the section."""
    return M <= R_s * A_s * (h_0 - 0.5 * x)


@formula("4.5", clause="4.1.1")
def limit_single(M: float, alpha_R: float, R_b: float, b: float, h_0: float) -> bool:
    """Strength of the section."""
    return M <= alpha_R * R_b * b * h_0**2


@formula("4.12", clause="4.1.2", symbol="x")
def x_double(R_s: float, A_s: float, R_sc: float, A_s_prime: float, R_b: float, b: float) -> float:
    return (R_s * A_s - R_sc * A_s_prime) / (R_b * b)


@formula("4.13", clause="4.1.2")
def strength_double(
    M: float, R_b: float, b: float, x: float, h_0: float, R_sc: float, A_s_prime: float, a_prime: float
) -> bool:
    """Strength of the section."""
    return M <= R_b * b * x * (h_0 - 0.5 * x) + R_sc * A_s_prime * (h_0 - a_prime)


@formula("4.14", clause="4.1.2")
def limit_double(
    M: float, alpha_R: float, R_b: float, b: float, h_0: float, R_sc: float, A_s_prime: float, a_prime: float
) -> bool:
    """Strength of the section."""
    return M <= alpha_R * R_b * b * h_0**2 + R_sc * A_s_prime * (h_0 - a_prime)


# The textbook prints these two twice: as equilibrium, and as the check of a rectangle.
moments_about_concrete = replace(strength_single, number="4.3")
moments_about_steel = replace(strength_double, number="4.11")


@formula("4.17", clause="4.1.3", unit="kN")
def in_flange_single(R_s: float, A_s: float, R_b: float, b_f_prime: float, h_f_prime: float) -> bool:
    return R_s * A_s <= R_b * b_f_prime * h_f_prime


@formula("4.18", clause="4.1.3", unit="kN")
def in_flange_double(
    R_s: float, A_s: float, R_b: float, b_f_prime: float, h_f_prime: float, R_sc: float, A_s_prime: float
) -> bool:
    return R_s * A_s <= R_b * b_f_prime * h_f_prime + R_sc * A_s_prime


@formula("4.20", clause="4.1.3")
def tee_single(M: float, R_b: float, b: float, x: float, h_0: float, b_f_prime: float, h_f_prime: float) -> bool:
    """Strength of the section."""
    return M <= R_b * b * x * (h_0 - 0.5 * x) + R_b * (b_f_prime - b) * h_f_prime * (h_0 - 0.5 * h_f_prime)


@formula("4.21", clause="4.1.3")
def tee_double(
    M: float, R_b: float, b: float, x: float, h_0: float, b_f_prime: float, h_f_prime: float, R_sc: float,
    A_s_prime: float, a_prime: float,
) -> bool:  # fmt: skip
    """Strength of the section."""
    return M <= (
        R_b * b * x * (h_0 - 0.5 * x)
        + R_b * (b_f_prime - b) * h_f_prime * (h_0 - 0.5 * h_f_prime)
        + R_sc * A_s_prime * (h_0 - a_prime)
    )


@formula("4.22", clause="4.1.3", symbol="x")
def x_of_tee(
    R_s: float, A_s: float, R_sc: float, A_s_prime: float, R_b: float, b_f_prime: float, b: float, h_f_prime: float
) -> float:
    return (R_s * A_s - R_sc * A_s_prime - R_b * (b_f_prime - b) * h_f_prime) / (R_b * b)


@formula()
def zone_exists(x: float) -> bool:
    return x > 0


@formula(reading=_("The textbook has no case $x \\le 0$; moments are taken about the compression bars."))
def M_u(R_s: float, A_s: float, h_0: float, a_prime: float) -> float:
    return R_s * A_s * (h_0 - a_prime)


@formula("2.1", clause="2.1")
def first_group(M: float, M_u: float) -> bool:
    """Strength of the section."""
    return M <= M_u
