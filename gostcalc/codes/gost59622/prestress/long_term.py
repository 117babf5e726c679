"""Stiffness of a prestressed section under lasting load: Annex Б. Lasting load is taken to act from transfer."""

from math import sqrt

from gostcalc.codes.gost59622 import CODE
from gostcalc.codes.gost59622.materials import concrete, creep
from gostcalc.codes.gost59622.prestress import solid, stages, transfer
from gostcalc.member.prestress import Prestressed
from gostcalc.sheet import Series, Sheet, _, formula

TABLE_B1 = CODE.table("Б.1", "Б.3", file="B1")


@formula("Б.1", clause="Б.1")
def B_star(E_b: float, I_red: float, phi_star: float) -> float:
    return 0.85 * E_b * I_red / (1 + phi_star)


@formula("Б.2", clause="Б.2")
def phi_star_p(Phi_t: float, rho_c: float, n_p: float, mu_p_c: float) -> float:
    return Phi_t / (rho_c * n_p * mu_p_c)


@formula(
    "Б.3", clause="Б.2", reading=_("The first term of (Б.3) has $\\varphi_t$, as in the draft; the scan has $\\Phi_t$.")
)
def phi_star_g(phi_t: float, rho_c: float, n_p: float, mu_p_c: float, Phi_t: float) -> float:
    return (phi_t * (1 + rho_c * n_p * mu_p_c) + Phi_t * (rho_c - 1) / (rho_c * n_p * mu_p_c)) / (
        rho_c * (1 + n_p * mu_p_c)
    )


@formula("Б.4", clause="Б.3")
def Phi_t(alpha_c: float, sigma_b_start: float, R_b_ser_p: float, beta_cr: float) -> float:
    return (
        1.5 * alpha_c / (1.6 + alpha_c)
        + alpha_c * (max(sigma_b_start, 0) / R_b_ser_p) ** 3 / (1 + alpha_c + beta_cr) ** 3
    )


@formula(clause="Б.3")
def alpha_c(rho_c: float, n_p: float, mu_p_c: float, phi_t: float) -> float:
    return rho_c * n_p * mu_p_c / (1 + rho_c * n_p * mu_p_c) * phi_t


@formula(clause="Б.3")
def beta_cr(phi_t: float, R_b_ser_p: float, E_bp: float) -> float:
    return 125 * phi_t * R_b_ser_p / E_bp


@formula(clause="Б.3")
def rho_c(A_b: float, I_b: float, y_cb: float, y_p_c: float) -> float:
    return 1 + A_b / I_b * (y_cb - y_p_c) ** 2


@formula()
def A_p_all(A_p_i: Series) -> float:
    return sum(A_p_i)


@formula()
def y_p_c(A_p_i: Series, y_p_i: Series, A_p_all: float) -> float:
    return sum(A_p_i * y_p_i) / A_p_all


@formula(clause="Б.3")
def bars_count(A_s_i: Series, A_p_all: float) -> bool:
    return sum(A_s_i) >= 0.2 * A_p_all


@formula(clause="Б.3")
def mu_p_c(A_s_i: Series, A_p_all: float, A_b: float) -> float:
    return (sum(A_s_i) + A_p_all) / A_b


@formula(clause="Б.3")
def phi_t(c_t: float, E_bp: float) -> float:
    return c_t * E_bp


@formula("Б.5", clause="Б.3", symbol="c_t")
def early_creep(C_lim: float, t_stage: float, a_m: float) -> float:
    return C_lim / 2 * sqrt(t_stage / a_m)


@formula(
    "Б.6",
    clause="Б.3",
    symbol="c_t",
    reading=_("Formula (Б.6) is taken without the printed 1/2, so that it meets (Б.5) and tends to $C_{lim}$."),
)
def late_creep(C_lim: float, t_stage: float, a_m: float) -> float:
    return C_lim * t_stage / (a_m + t_stage)


@formula(clause="Б.3")
def r_reduced(surface_modulus: float) -> float:
    return 1 / surface_modulus


@formula(clause="Б.3", symbol="a_m")
def a_m_in_summer(a_m_tab: float) -> float:
    """The same, in subregion IVA in August, when creep is fastest."""
    return 0.65 * a_m_tab


def young_modulus(sheet: Sheet, member: Prestressed) -> None:
    """E_bp at the transfer strength, with the reductions of E_b."""
    sheet.need(transfer.strength, member)
    sheet.need(concrete.modulus, member)
    reduced = "E_b_tab" in sheet
    sheet.interpolate("E_bp_tab" if reduced else "E_bp", concrete.TABLE_11, "R_bp", row="E_b")
    if reduced:
        sheet.compute(concrete.E_b, into="E_bp", E_b_tab="E_bp_tab")


def _section(sheet: Sheet, member: Prestressed) -> None:
    """What does not depend on the time."""
    sheet.need(solid.transformed, member)
    sheet.need(young_modulus, member)
    sheet.need(stages.resistance, member, "R_b_ser", True)
    ratio = member.prestress.transfer_strength / concrete.strength_class(member)
    sheet.need(creep.limit_creep, member, member.creep.model_copy(update={"strength_ratio": ratio}))
    sheet.compute(A_p_all, y_p_c, rho_c)
    counted = member.bars and sheet.decide(bars_count, _("the bars count with the tendons"), _("the bars do not count"))
    sheet.compute(mu_p_c, A_s_i="A_s_i" if counted else 0)
    first = [*stages.before_service(member), stages.in_service(member, "M_permanent")][0]
    sheet.need(stages.stresses, member, first)
    faces = {name: f"{name}[{first.label}]" for name in ("sigma_top", "sigma_bot")}
    sheet.compute(stages.sigma_b_between, into="sigma_b_start", over=None, caption="", y_level="y_p_c", **faces)


def _rate(sheet: Sheet, member: Prestressed) -> None:
    """a_m."""
    sheet.need(_section, member)
    sheet.compute(r_reduced)
    sheet.interpolate("a_m_tab" if member.concrete.desert_sun else "a_m", TABLE_B1, "r_reduced", column="a_m")
    if member.concrete.desert_sun:
        sheet.compute(a_m_in_summer)


def stiffnesses(sheet: Sheet, member: Prestressed, age: float | None) -> None:
    """B*_p and B*_g at a time after transfer, or in the end."""
    sheet.need(_section, member)
    if age is not None:
        sheet.need(_rate, member)
        sheet.given(t_stage=age)
        sheet.compute(early_creep if age <= sheet["a_m"] else late_creep)
    sheet.compute(phi_t, c_t="C_lim" if age is None else "c_t")
    sheet.compute(alpha_c, beta_cr, Phi_t, phi_star_p, phi_star_g)
    sheet.compute(B_star, into="B_star_p", E_b="E_bp", phi_star="phi_star_p")
    sheet.compute(B_star, into="B_star_g", E_b="E_bp", phi_star="phi_star_g")
