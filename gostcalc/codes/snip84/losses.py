"""The eleven losses of prestress: 6.3."""

from math import exp

from gostcalc.codes.snip84 import CODE, concrete, section, steel
from gostcalc.codes.snip84.model import Element, Prestress
from gostcalc.sheet import Sheet, Text, _, formula

TABLE_6_1, TABLE_6_2, TABLE_6_3 = (CODE.table(number, "6.3") for number in ("6.1", "6.2", "6.3"))
LARGEST_WOUND = 3000  # mm
DUCTS = {
    "metal": _("metal duct"),
    "rigid-former": _("concrete, rigid former"),
    "flexible-former": _("concrete, flexible former"),
}
CREEP_FACTORS = {"fine-a": 1.3, "fine-b": 1.5, "light-porous": 1.3}
SHRINKAGE_FACTORS = {"fine-a": 1.3, "fine-b": 1.5}


@formula(clause="6.3", symbol="sigma_1")
def relaxation_of_wire(k_1: float, sigma_sp: float, R_sn: float) -> float:
    return max((k_1 * sigma_sp / R_sn - 0.1) * sigma_sp, 0)


@formula(clause="6.3", symbol="sigma_1", empirical=True)
def relaxation_of_bars(k_1: float, sigma_sp: float) -> float:
    return max(k_1 * sigma_sp - 20, 0)


@formula(clause="6.3", symbol="sigma_1")
def relaxation_after_heating(k_1: float, sigma_sp: float) -> float:
    return k_1 * sigma_sp


@formula(clause="6.3", empirical=True)
def sigma_2(k_2: float, Delta_t: float) -> float:
    return k_2 * Delta_t


@formula(clause="6.3", empirical=True)
def slip(d_p: float) -> float:
    return 1.25 + 0.15 * d_p


@formula(clause="6.3")
def sigma_3(slip: float, l_p: float, E_sp: float) -> float:
    return slip / l_p * E_sp


@formula(clause="6.3")
def sigma_4(sigma_sp: float, omega_duct: float, x_duct: float, delta_duct: float, theta_p: float) -> float:
    return sigma_sp * (1 - exp(-omega_duct * x_duct - delta_duct * theta_p))


@formula(clause="6.3", reading=_("$n$ is the number of groups that are stressed in turn."))
def sigma_5(n_g: float, k_5: float, Delta_l: float, l_p: float, E_sp: float) -> float:
    return (n_g - 1) / (k_5 * n_g) * Delta_l / l_p * E_sp


@formula()
def P_1(
    A_sp: float, sigma_sp: float, sigma_1: float, sigma_2: float, sigma_3: float, sigma_4: float, sigma_5: float
) -> float:
    return A_sp * (sigma_sp - sigma_1 - sigma_2 - sigma_3 - sigma_4 - sigma_5)


@formula(symbol="P_1")
def P_after_first_losses(A_sp: float, sigma_sp: float, sigma_los_1: float) -> float:
    """Force in the tendons after the first losses."""
    return A_sp * (sigma_sp - sigma_los_1)


@formula()
def e_0p(y_0: float, a_p: float) -> float:
    return y_0 - a_p


@formula()
def sigma_bp(P_1: float, A_red: float, e_0p: float, M_g: float, I_red: float) -> float:
    return max(P_1 / A_red + (P_1 * e_0p - M_g) * e_0p / I_red, 0)


@formula(clause="6.3", empirical=True)
def alpha_6(R_bp: float) -> float:
    return min(0.25 + 0.025 * R_bp, 0.8)


@formula(clause="6.3", empirical=True)
def beta_6(R_bp: float) -> float:
    return min(max(5.25 - 0.185 * R_bp, 1.1), 2.5)


@formula(clause="6.3", unit="")
def creep_is_linear(sigma_bp: float, R_bp: float, alpha_6: float) -> bool:
    return sigma_bp / R_bp <= alpha_6


@formula(clause="6.3", empirical=True)
def sigma_6(k_heat: float, k_6: float, sigma_bp: float, R_bp: float) -> float:
    return k_heat * k_6 * sigma_bp / R_bp


@formula(clause="6.3", symbol="sigma_6", empirical=True)
def sigma_6_beyond(k_heat: float, k_6: float, alpha_6: float, beta_6: float, sigma_bp: float, R_bp: float) -> float:
    return k_heat * (k_6 * alpha_6 + 85 * beta_6 * (sigma_bp / R_bp - alpha_6))


@formula(clause="6.3")
def sigma_8(k_8: float, sigma_8_table: float) -> float:
    return k_8 * sigma_8_table


@formula(clause="6.3", empirical=True)
def sigma_9(k_9: float, k_heat: float, sigma_bp: float, R_bp: float) -> float:
    return k_9 * 150 * k_heat * sigma_bp / R_bp


@formula(clause="6.3", symbol="sigma_9", empirical=True)
def sigma_9_beyond(k_9: float, k_heat: float, sigma_bp: float, R_bp: float) -> float:
    return k_9 * 300 * k_heat * (sigma_bp / R_bp - 0.375)


@formula(clause="6.3", units=("cm",), empirical=True)
def sigma_10(d_ext: float) -> float:
    return 70 - 0.22 * d_ext


@formula(clause="6.3")
def sigma_11(n_j: float, Delta_l_j: float, l_p: float, E_sp: float) -> float:
    return n_j * Delta_l_j / l_p * E_sp


@formula(clause="6.3")
def sigma_los_1(
    sigma_1: float, sigma_2: float, sigma_3: float, sigma_4: float, sigma_5: float, sigma_6: float
) -> float:
    return sigma_1 + sigma_2 + sigma_3 + sigma_4 + sigma_5 + sigma_6


@formula(clause="6.3")
def sigma_los_2(sigma_7: float, sigma_8: float, sigma_9: float, sigma_10: float, sigma_11: float) -> float:
    return sigma_7 + sigma_8 + sigma_9 + sigma_10 + sigma_11


@formula(clause="6.3", empirical=True)
def sigma_los(sigma_los_1: float, sigma_los_2: float) -> float:
    return max(sigma_los_1 + sigma_los_2, 100)


@formula(clause="6.3")
def sigma_sp2(sigma_sp: float, sigma_los: float) -> float:
    return sigma_sp - sigma_los


def _is_bar(member: Element) -> bool:
    return steel.grade_of(member.tendons[0]).form == "bar"


def _is_heated(member: Element) -> bool:
    given = member.concrete
    return given.steam_cured or bool(given.autoclaved) or given.kind == "fine-c"


def _relaxation(sheet: Sheet, member: Element, setup: Prestress, into: str) -> None:
    mechanical, bar = setup.way == "mechanical", _is_bar(member)
    row = "mechanical" if mechanical else "electrothermal"
    sheet.look_up("k_1", TABLE_6_1, row, "k_1_bar" if bar else "k_1_wire", row_name=Text(setup.way))
    by_jack = relaxation_of_bars if bar else relaxation_of_wire
    sheet.compute(by_jack if mechanical else relaxation_after_heating, into=into)


def _on_stops(sheet: Sheet, member: Element, setup: Prestress) -> None:
    """Losses 1 to 6."""
    _relaxation(sheet, member, setup, "sigma_1")
    difference = setup.heating
    if difference := (65 * _is_heated(member) if difference is None else difference):
        sheet.given(Delta_t=difference, k_2=1.25 if concrete.grade_number(member) <= 40 else 1)
        sheet.compute(sigma_2)
    if setup.way != "electrothermal":
        if setup.grips == "washers":
            sheet.given(Text("washers"), slip=2)
        else:
            sheet.given(Text("clamps"), d_p=member.tendons[0].diameter)
            sheet.compute(slip)
        sheet.compute(sigma_3)
    if setup.turn:
        sheet.given(theta_p=setup.turn, delta_duct=0.25)
        sheet.compute(sigma_4, omega_duct=0)
    on_form = setup.on_form is not False and setup.way != "electrothermal"
    if on_form and setup.groups and setup.form_shortening:
        sheet.given(n_g=setup.groups, Delta_l=setup.form_shortening)
        sheet.compute(sigma_5, k_5=2 if setup.way == "mechanical" else 4)
    elif on_form:
        sheet.given(_("clause 6.3, with no data on the form"), sigma_5=30)
    sheet.compute(P_1, sigma_bp, alpha_6)
    k_6 = 60 if concrete.family(member) == "light" and setup.cube_strength <= 11 else 40
    if sheet.decide(creep_is_linear, _("the early creep is linear"), _("the early creep is not linear")):
        sheet.compute(sigma_6, k_6=k_6)
    else:
        sheet.compute(beta_6)
        sheet.compute(sigma_6_beyond, k_6=k_6)


def _on_concrete(sheet: Sheet, member: Element, setup: Prestress) -> None:
    """Losses 3 and 4."""
    in_concrete = "rigid-former" if setup.rigid_former else "flexible-former"
    duct = in_concrete if setup.duct_surface == "concrete-or-plastic" else "metal"
    sheet.given(_("washers and anchors, 1 mm each"), slip=2)
    sheet.compute(sigma_3)
    sheet.given(x_duct=setup.x, theta_p=setup.turn or 0)
    sheet.look_up("omega_duct", TABLE_6_2, duct, "omega_duct", row_name=DUCTS[duct])
    column = "delta_bar" if _is_bar(member) else "delta_strand"
    sheet.look_up("delta_duct", TABLE_6_2, duct, column, row_name=DUCTS[duct])
    sheet.compute(sigma_4)


def _shrinkage(sheet: Sheet, member: Element, setup: Prestress) -> None:
    kind, grade = concrete.row_of(member.concrete), concrete.grade_number(member)
    by_grade = "а" if grade <= 35 else "б" if grade == 40 else "в"
    row = {"light-dense": "г", "light-porous": "д", "cellular": kind}.get(kind, by_grade)
    heated = member.concrete.steam_cured and kind != "fine-c"
    column = "sigma_8_post" if not setup.pretensioned else "sigma_8_heated" if heated else "sigma_8_natural"
    sheet.look_up("sigma_8_table" if kind in SHRINKAGE_FACTORS else "sigma_8", TABLE_6_3, row, column)
    if kind in SHRINKAGE_FACTORS:
        sheet.compute(sigma_8, k_8=SHRINKAGE_FACTORS[kind])


def _second(sheet: Sheet, member: Element, setup: Prestress) -> None:
    """Losses 7 to 11."""
    if not setup.pretensioned:
        _relaxation(sheet, member, setup, "sigma_7")
    _shrinkage(sheet, member, setup)
    sheet.compute(P_after_first_losses, sigma_bp)
    linear = sheet.decide(creep_is_linear, _("the creep is linear"), _("the creep is not linear"), alpha_6=0.75)
    sheet.compute(sigma_9 if linear else sigma_9_beyond, k_9=CREEP_FACTORS.get(concrete.row_of(member.concrete), 1))
    if setup.wound_diameter and setup.wound_diameter <= LARGEST_WOUND:
        sheet.given(d_ext=setup.wound_diameter)
        sheet.compute(sigma_10)
    if setup.joint_count:
        sheet.given(n_j=setup.joint_count, Delta_l_j=0.5 if setup.dry_joints else 0.3)
        sheet.compute(sigma_11)


def losses(sheet: Sheet, member: Element, setup: Prestress, bottom: bool) -> None:
    """σ_sp2 at the centroid of the tendons, whose A_sp and a_p from this face stand on the sheet."""
    sheet.need(section.reduced, member, bottom)
    if abs(sheet.compute(e_0p)) < 1e-6:
        sheet.omit(e_0p=0)
    steel.least(sheet, member, member.tendons, "E_s", "E_sp")
    sheet.omit(M_g=0, k_heat=1, **{f"sigma_{n}": 0 for n in range(1, 12)})
    if setup.M_transfer:
        sheet.given(M_g=setup.M_transfer if bottom else -setup.M_transfer)
    if member.concrete.steam_cured or member.concrete.kind == "fine-c":
        sheet.given(k_heat=0.85)
    sheet.heading(_("Losses up to transfer"))
    (_on_stops if setup.pretensioned else _on_concrete)(sheet, member, setup)
    sheet.compute(sigma_los_1)
    sheet.heading(_("Losses after transfer"))
    _second(sheet, member, setup)
    sheet.compute(sigma_los_2, sigma_los)
    if sheet.compute(sigma_sp2) <= 0:
        sheet.fail(_("the losses leave no prestress"))
