"""The web of a prestressed beam at the centroid: principal stresses (88), Table 24, and inclined cracks."""

from math import atan, pi, sqrt
from typing import Any

import numpy as np

from gostcalc.codes.gost59622 import CODE
from gostcalc.codes.gost59622.beams import bars, cracks, inclined_cracks
from gostcalc.codes.gost59622.prestress import crack_width, solid, stages, web_shear, web_tendons
from gostcalc.codes.gost59622.prestress.stages import State
from gostcalc.member import Reinforced
from gostcalc.member.prestress import Prestressed
from gostcalc.sheet import Sheet, Words, _, check, formula

TABLE_24 = CODE.table("24", "8.2.5")


@formula(clause="8.2.6")
def sigma_bx_c(sigma_bot: float, sigma_top: float, y_red: float, h: float) -> float:
    return -(sigma_bot + (sigma_top - sigma_bot) * y_red / h)


@formula(clause="8.2.6")
def sigma_by_c(sigma_b_across: float, sigma_b_support: float) -> float:
    return -sigma_b_across - sigma_b_support


@formula(clause="8.2.6")
def reaction_reaches(x_bearing: float, y_red: float) -> bool:
    return x_bearing <= y_red


@formula(clause="8.2.6")
def sigma_b_support(R_bearing: float, b: float, y_red: float, l_overhang: float) -> float:
    return R_bearing / (b * (y_red + min(y_red, l_overhang)))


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
    return min(abs(sigma_mc) / R_b_mc2, 0.8)


@formula(clause="8.2.5")
def compression_is_low(k_mc: float) -> bool:
    return k_mc <= 0.52


@formula(clause="8.2.5")
def sigma_mt_max(k_glued: float, sigma_mt_low: float, sigma_mt_high: float, k_mc: float) -> float:
    return k_glued * (sigma_mt_low + (sigma_mt_high - sigma_mt_low) * (max(k_mc, 0.52) - 0.52) / (0.8 - 0.52))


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


def _compression_by_reaction(sheet: Sheet, member: Reinforced) -> None:
    """The reaction spreads from the axis of the support at 45°, as far as the end of the member lets it."""
    sheet.omit(sigma_b_support=0)
    if not (isinstance(member, Prestressed) and member.prestress.support_reaction and member.member.span):
        return
    sheet.need(solid.transformed, member)
    overhang = (member.prestress.length - member.member.span) / 2
    sheet.given(x_bearing=abs(member.prestress.from_end - overhang))
    if sheet.decide(reaction_reaches, _("the reaction compresses the web here"), _("the reaction does not reach here")):
        sheet.given(R_bearing=member.prestress.support_reaction, l_overhang=overhang)
        sheet.compute(sigma_b_support)


def principal_stresses(sheet: Sheet, member: Reinforced, state: State) -> str:
    """σ_mt and σ_mc, tension positive, under the index of the state. It returns the name of the shear stress."""
    sheet.need(stages.stresses, member, state)
    tau = web_shear.tau_of(sheet, member, state)
    sheet.omit(sigma_by_c=0)
    if state.in_service:
        sheet.need(web_tendons.compression_across, member)
        sheet.need(_compression_by_reaction, member)
        if "sigma_b_across" in sheet or "sigma_b_support" in sheet:
            sheet.compute(sigma_by_c)
    with sheet.index(state.label):
        sheet.compute(sigma_bx_c)
        sheet.compute(sigma_mt, sigma_mc, tau_b=tau)
    return tau


def _end_of_table_24(sheet: Sheet, member: Prestressed, young: bool, high: bool) -> None:
    sheet.need(stages.resistance, member, "R_bt_ser", young)
    sheet.look_up("k_mt", TABLE_24, TABLE_24.rows[high], "k_mt")
    sheet.compute(sigma_mt_high if high else sigma_mt_low, R_bt_ser="R_bt_ser_p" if young else "R_bt_ser")


def limit_of_tension(sheet: Sheet, member: Reinforced, young: bool, compressive: str) -> str:
    """Put σ_mt,max on the sheet, and return its name."""
    sheet.compute(k_mc, R_b_mc2=compressive)
    low = sheet.decide(compression_is_low, _("the first row of Table 24 applies"), _("Table 24 is interpolated"))
    sheet.need(_end_of_table_24, member, young, False)
    if not low:
        sheet.need(_end_of_table_24, member, young, True)
    elif "k_glued" not in sheet:
        return "sigma_mt_low"
    sheet.compute(sigma_mt_max, sigma_mt_high="sigma_mt_low" if low else "sigma_mt_high")
    return "sigma_mt_max"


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
    for state in web_shear.states_with_shear(sheet, member):
        sheet.heading(state.title)
        limit = stages.resistance_at(sheet, member, "R_b_mc2", state)
        if web_shear.has_no_shear(member, state):
            sheet.need(stages.stresses, member, state)
            with sheet.index(state.label):
                sheet.compute(sigma_bx_c)
                sheet.require(principal_compression_limit, sigma_mc="sigma_bx_c", R_b_mc2=limit)
            continue
        sheet.need(principal_stresses, member, state)
        with sheet.index(state.label):
            sheet.require(principal_compression_limit, R_b_mc2=limit)
            sheet.require(principal_tension_limit, sigma_mt_max=limit_of_tension(sheet, member, state.young, limit))


def crack_projections(sheet: Sheet, member: Reinforced, h_0: float) -> list[tuple[Words, Any]]:
    """The sections that 7.8.4 adds where stirrups are prestressed. The search for the worst covers them too."""
    service = member.forces.service
    if not web_tendons.stirrups_of(member) or service.M is None or service.Q is None:
        return []
    state = stages.in_service(member, "M")
    tau = sheet.need(principal_stresses, member, state)
    if not sheet.branch((sheet[tau] > 0) & (sheet[f"sigma_mt[{state.label}]"] > 0)):
        return []
    found: list[tuple[Words, Any]] = []
    for name, across in ((_("At the angle of (64)"), 0), (_("At the angle of Mohr's circle"), "sigma_by_c")):
        angle = sheet.compute(alpha_mt, sigma_mt=f"sigma_mt[{state.label}]", sigma_by_c=across, tau_b=tau)
        found.append((name, np.minimum(h_0 / np.tan(angle), 2 * h_0)))
    return found


@check("inclined_crack_width", clause="8.3.3")
def inclined_crack_width(sheet: Sheet, member: Prestressed) -> None:
    """Width of inclined cracks."""
    _needs_service_moment(sheet, member)
    state = stages.in_service(member, "M")
    sheet.need(principal_stresses, member, state)
    for earlier in stages.before_service(member):
        if earlier.Q is not None and not web_shear.has_no_shear(member, earlier):
            sheet.need(principal_stresses, member, earlier)
            if sheet.branch(sheet[f"sigma_mt[{earlier.label}]"] > sheet[f"sigma_mt[{state.label}]"]):
                state = earlier
    if not sheet.branch(sheet[f"sigma_mt[{state.label}]"] > 0):
        sheet.rule(_("Principal tension"), True, _("the web is in compression in every direction"))
        return
    if not (member.stirrups or member.bent_bars):
        sheet.skip(_("{key} is not given", key="stirrups"))
    sagging = bars.sags(sheet, member, member.forces.service.M)
    inclined_cracks.inclined_width(sheet, member, sagging, pi / 6, f"sigma_mt[{state.label}]")
    crack_width.width_of_category(sheet, member, "3а")
    sheet.require(cracks.width_limit)
