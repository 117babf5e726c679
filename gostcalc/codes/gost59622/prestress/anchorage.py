"""The zone behind an anchor: 8.3.7. The standard leaves the local stresses to the theory of elasticity (5.12)."""

from math import pi

from gostcalc.codes.gost59622.beams import cracks
from gostcalc.codes.gost59622.materials import steel
from gostcalc.codes.gost59622.prestress import crack_width, losses, stages, tendon_steel
from gostcalc.member.fields import key
from gostcalc.member.prestress import Anchorage, Prestressed
from gostcalc.sheet import Sheet, _, check, formula

RECALLED = _(
    "The standard gives no formulas for local stresses. The factors 0.5 and 0.3 are the usual ones for a prism "
    "that is loaded on its axis; they are recalled, and not verified against a source."
)


class Anchored(Prestressed):
    anchorage: Anchorage | None = key("Anchorage zone", None)


@formula(clause="8.3.7")
def N_anchor(n_anchored: float, sigma_con_i: float, A_p_one_i: float) -> float:
    return n_anchored * sigma_con_i * A_p_one_i


@formula(clause="8.3.7")
def N_bearing(k_bearing: float, N_anchor: float) -> float:
    return k_bearing * N_anchor


@formula(clause="5.12", reading=RECALLED)
def sigma_burst(N_anchor: float, b_prism: float, h_prism: float, h_plate: float) -> float:
    return 0.5 * N_anchor / (b_prism * h_prism) * (1 - h_plate / h_prism)


@formula(clause="5.12", reading=RECALLED)
def T_burst(N_anchor: float, h_plate: float, h_prism: float) -> float:
    return 0.3 * N_anchor * (1 - h_plate / h_prism)


@formula(clause="8.3.7")
def local_tension_is_slight(sigma_burst: float, R_bt_ser_p: float) -> bool:
    """Local tension."""
    return sigma_burst <= 0.4 * R_bt_ser_p


@formula(clause="8.3.7", symbol="sigma_s")
def stress_in_cross_bars(T_burst: float, n_cross: float, d_cross: float) -> float:
    """Stress in the bars, which take all the tension."""
    return T_burst / (n_cross * pi * d_cross**2 / 4)


@formula("98", clause="8.3.6", symbol="R_r")
def R_r_of_prism(b_prism: float, h_prism: float, n_cross: float, d_cross: float) -> float:
    return b_prism * h_prism / (n_cross * d_cross)


@formula(clause="8.3.7")
def cross_bars_hold(sigma_s: float, R_s: float) -> bool:
    """Strength of the bars."""
    return sigma_s <= R_s


@check("anchorage_zone", clause="8.3.7")
def anchorage_zone(sheet: Sheet, member: Anchored) -> None:
    """Anchorage zone."""
    if not (prism := member.anchorage):
        sheet.skip(_("{key} is not given", key="anchorage"))
    if not losses.are_computed(member):
        sheet.skip(_("{key} is not given", key="tendons.jacking_stress"))
    sheet.need(tendon_steel.areas, member)
    sheet.need(losses.jacking_stresses, member)
    k = max(tendon_steel.rows(member), key=lambda k: sheet[f"sigma_con_i[{k}]"] * sheet[f"A_p_one_i[{k}]"])
    sheet.given(n_anchored=prism.tendons, h_plate=prism.plate, h_prism=prism.depth, b_prism=prism.width)
    sheet.compute(N_anchor, sigma_con_i=f"sigma_con_i[{k}]", A_p_one_i=f"A_p_one_i[{k}]")
    if member.prestress.anchored or not member.prestress.pretensioned:
        sheet.given(_("clause {n}", n="8.3.7"), k_bearing=0.3 if member.prestress.pretensioned else 1.0)
        sheet.compute(N_bearing)
        sheet.leave(_("Bearing under the anchor"), _("check $N_{loc}$ for local compression"), clause="7.11")
    sheet.need(stages.resistance, member, "R_bt_ser", True)
    sheet.compute(sigma_burst)
    if sheet.decide(local_tension_is_slight, _("nominal bars are enough"), _("bars must take all the tension")):
        sheet.require(local_tension_is_slight)
        return
    sheet.given(n_cross=prism.count, d_cross=prism.diameter)
    sheet.compute(T_burst, stress_in_cross_bars)
    sheet.need(steel.look_up_strength, member, steel.table_row(prism.grade, prism.diameter), "R_s")
    sheet.require(cross_bars_hold)
    sheet.need(steel.look_up_modulus, member, prism.grade, "E_s")
    sheet.compute(R_r_of_prism, cracks.psi_of_smooth_bars if prism.grade == steel.SMOOTH else cracks.psi, cracks.a_cr)
    name = "3в" if all(map(tendon_steel.is_bar, member.tendons)) else "3б"
    crack_width.width_of_category(sheet, member, name)
    sheet.require(cracks.width_limit)
