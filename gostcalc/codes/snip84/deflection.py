"""Curvature and deflection: 5.6."""

from typing import Any

from gostcalc.codes.snip84 import CODE, concrete, cracked, loads, section, steel
from gostcalc.codes.snip84.cracked import LASTING, LASTING_AT_FIRST, WHOLE
from gostcalc.codes.snip84.model import Flexural
from gostcalc.sheet import Amount, InputError, Sheet, Text, _, check, formula

TABLE_FLOOR, TABLE_LOW_FLOOR = (CODE.table("5.3", "5.6", file=f"5.3-{name}") for name in ("high", "low"))
TABLE_5_4 = CODE.table("5.4", "5.6")
TABLE_PHI_B2 = CODE.table("5.5", "5.6.1", file="5.5-phi_b2")
TABLE_5_6 = CODE.table("5.6", "5.6.2")
DURATIONS = {"ribbed": _("brief, ribbed bars"), "plain": _("brief, plain bars or wire"), "long": _("acting long")}
LONGEST_IN_TABLE = 24_000  # mm


@formula()
def M_sh(M_ser: float, M_l: float) -> float:
    return M_ser - M_l


@formula("5.10", clause="5.6.1", symbol="curvature")
def brief_curvature(M_sh: float, phi_b1_creep: float, E_b: float, I_red: float) -> float:
    """Curvature from short-term load."""
    return M_sh / (phi_b1_creep * E_b * I_red)


@formula("5.10", clause="5.6.1", symbol="curvature")
def lasting_curvature(M_l: float, phi_b2_creep: float, phi_b1_creep: float, E_b: float, I_red: float) -> float:
    """Curvature from permanent and long-term load."""
    return M_l * phi_b2_creep / (phi_b1_creep * E_b * I_red)


@formula("5.9", clause="5.6.1", symbol="curvature")
def uncracked_curvature(curvature_1: float, curvature_2: float) -> float:
    return curvature_1 + curvature_2


@formula("5.13", clause="5.6.2")
def phi_m(R_bt_ser: float, W_pl: float, M: float) -> float:
    return min(R_bt_ser * W_pl / M, 1)


@formula("5.12", clause="5.6.2")
def psi_s(phi_ls: float, phi_m: float) -> float:
    return min(1.25 - phi_ls * phi_m, 1)


@formula("5.12", clause="5.6.2", symbol="psi_s")
def psi_s_with_prestress(phi_ls: float, phi_m: float, e_s: float, h_0: float) -> float:
    return min(1.25 - phi_ls * phi_m - (1 - phi_m**2) / ((3.5 - 1.8 * phi_m) * max(e_s / h_0, 1.2 / phi_ls)), 1)


@formula("5.11", clause="5.6.2")
def curvature(
    M_s: float, h_0: float, z: float, psi_s: float, E_s: float, A_s: float, psi_b: float, phi_f_ser: float, xi: float,
    b: float, E_b: float, nu: float, P: float,
) -> float:  # fmt: skip
    return M_s / (h_0 * z) * (psi_s / (E_s * A_s) + psi_b / ((phi_f_ser + xi) * b * h_0 * E_b * nu)) - P * psi_s / (
        h_0 * E_s * A_s
    )


@formula(
    symbol="curvature",
    reading=_("The sum of the three curvatures is recalled from the SNiP; the textbook does not give it."),
)
def cracked_curvature(curvature_1: float, curvature_2: float, curvature_3: float) -> float:
    return curvature_1 - curvature_2 + curvature_3


@formula(
    symbol="curvature",
    reading=_(
        "The sum of the three curvatures is recalled from the SNiP. Creep of a section that the prestress keeps "
        "compressed is not allowed to lessen it."
    ),
)
def prestressed_curvature(curvature_1: float, curvature_2: float, curvature_3: float) -> float:
    return curvature_1 + max(curvature_3 - max(curvature_2, 0), 0)


@formula(symbol="curvature")
def camber(P: float, e_0p: float, phi_b1_creep: float, E_b: float, I_red: float) -> float:
    """Curvature from the prestress alone, at which the live load starts."""
    return -P * e_0p / (phi_b1_creep * E_b * I_red)


@formula(clause="5.6", symbol="rho_m")
def rho_m_of_two_forces(a_F: float, l: float) -> float:
    """Factor of Table 5.4 for two forces at $a$ from the supports."""
    return 1 / 8 - a_F**2 / (6 * l**2)


@formula(clause="5.6", symbol="rho_m")
def rho_m_of_cantilever(a_F: float, l: float) -> float:
    """Factor of Table 5.4 for a force at $a$ from the root."""
    return a_F / (6 * l) * (3 - a_F / l)


@formula("5.10", clause="5.6")
def f(rho_m: float, l: float, curvature: float) -> float:
    return rho_m * l**2 * curvature


@formula(clause="5.6")
def f_u(l: float, span_ratio: float) -> float:
    return l / span_ratio


@formula("2.5", clause="2.1")
def stiff_enough(f: float, f_u: float) -> bool:
    """Deflection."""
    return f <= f_u


@formula("2.2", clause="2.1")
def second_group(f: float, f_u: float) -> bool:
    """Deflection within the limit that was set."""
    return f <= f_u


def accept(member: Flexural) -> None:
    wanted, span = member.deflection, member.member.span
    if wanted.a is None:
        return
    if wanted.load != "point":
        raise InputError("deflection.a", _('needs load = "point"'))
    if wanted.scheme == "cantilever" and not wanted.a:
        raise InputError("deflection.a", _("must be greater than zero, and is {value}", value=0))
    if span and wanted.a > (reach := span / 2 if wanted.scheme == "simple" else span):
        raise InputError("deflection.a", _("must not exceed the limit of {limit}", limit=Amount(reach, "m")))


def _uncracked(sheet: Sheet, member: Flexural, live: bool) -> None:
    concrete.factor(sheet, member, "phi_b1_creep")
    sheet.compute(M_sh)
    if live:
        sheet.compute(brief_curvature)
        return
    sheet.compute(brief_curvature, into="curvature_1")
    cracked.look_up_creep(sheet, member, "phi_b2_creep", TABLE_PHI_B2)
    sheet.compute(lasting_curvature, into="curvature_2")
    sheet.compute(uncracked_curvature)
    if member.tendons:
        sheet.note(_("The textbook does not give the camber from prestress, and it is not deducted."))


def _cracked(sheet: Sheet, member: Flexural, forces: cracked.Service, live: bool) -> None:
    states = {"none": (WHOLE,), "all": (LASTING,), "part": (WHOLE, LASTING_AT_FIRST, LASTING)}[forces.lasting]
    ribbed = all(steel.grade_of(row).eta_crc == 1 for row in section.tension_rows(member, forces.sagging).values())
    sheet.given(_("clause {n}", n="5.6.2"), psi_b=0.9)
    sheet.omit(curvature_1=0, curvature_2=0, curvature_3=0)
    for state in states[:2] if live else states:
        written, zone = len(sheet.steps), cracked.state_of_zone(member, forces, state)
        moment, width = sheet.need(cracked.at_crack, member, zone)
        if len(sheet.steps) == written or zone != state:
            sheet.heading(cracked.STATES[state])
        with sheet.index(state):
            if zone != state:
                cracked.look_up_creep(sheet, member, "nu", cracked.TABLE_NU)
            row = "long" if state == LASTING else "ribbed" if ribbed else "plain"
            sheet.look_up("phi_ls", TABLE_5_6, row, "≥ B10", row_name=DURATIONS[row])
            sheet.compute(phi_m, M="M_ser" if state == WHOLE else "M_l")
            if member.tendons:
                sheet.compute(psi_s_with_prestress, e_s=f"e_s[{zone}]")
            else:
                sheet.compute(psi_s)
        names: dict[str, Any] = {name: f"{name}[{zone}]" for name in ("z", "phi_f_ser", "xi")}
        names |= {name: f"{name}[{state}]" for name in ("psi_s", "nu")}
        about_steel = f"M_s[{zone}]" if member.tendons else moment
        sheet.compute(curvature, into=f"curvature_{state}", M_s=about_steel, b=width, **names)
    sheet.heading(_("Deflection"))
    if member.tendons and live and forces.lasting == "none":
        concrete.factor(sheet, member, "phi_b1_creep")
        sheet.compute(camber, into="curvature_2")
    creeps = member.tendons and not live and forces.lasting == "part"
    sheet.compute(prestressed_curvature if creeps else cracked_curvature)


def _scheme(sheet: Sheet, member: Flexural) -> None:
    """ρ_m. An unstated load has the worse of the two usual shapes."""
    wanted = member.deflection
    load = wanted.load or ("point" if wanted.scheme == "cantilever" and not member.loads else "uniform")
    if wanted.a is None:
        name = _("{scheme}, {load}", scheme=Text(wanted.scheme), load=Text(load))
        sheet.look_up("rho_m", TABLE_5_4, f"{wanted.scheme} {load}", "rho_m", row_name=name)
    else:
        sheet.given(a_F=wanted.a)
        sheet.compute(rho_m_of_two_forces if wanted.scheme == "simple" else rho_m_of_cantilever)


def _limit(sheet: Sheet, member: Flexural) -> None:
    wanted, span = member.deflection, sheet["l"]
    panel = _("Table 5.3, wall panels")
    if wanted.limit:
        sheet.given(f_u=wanted.limit)
    elif wanted.limit_ratio:
        sheet.given(span_ratio=wanted.limit_ratio)
    elif wanted.element != "wall-panel":
        table = TABLE_FLOOR if wanted.element == "floor" else TABLE_LOW_FLOOR
        sheet.interpolate("span_ratio", table, "l", row=wanted.element, line_name=Text(wanted.element))
    elif 6000 <= span <= 7500:
        sheet.given(panel, f_u=30)
    else:
        sheet.given(panel, span_ratio=200 if span < 6000 else 250)
    if "f_u" not in sheet:
        sheet.compute(f_u)


@check("deflection", clause="5.6")
def deflection(sheet: Sheet, member: Flexural) -> None:
    """Deflection."""
    wanted, span = member.deflection, member.member.span
    stated = bool(wanted.limit or wanted.limit_ratio)
    live = stated and wanted.under == "live"
    if not span:
        sheet.skip(_("{key} is not given", key="member.span"))
    if wanted.diagram:
        sheet.skip(_("the textbook has only the schemes of Table 5.4, and takes no diagram"))
    if not stated and wanted.element != "wall-panel" and span > LONGEST_IN_TABLE:
        sheet.skip(_("Table 5.3 ends at 24 m; give deflection.limit or deflection.limit_ratio"))
    forces = sheet.need(cracked.resistance, member)
    if live and forces.reverses:
        sheet.skip(_("the live load reverses the moment, for which the textbook has no method"))
    cracks = sheet.need(cracked.cracks, member)
    if live and loads.forces(sheet, member)[1].M_permanent is None:
        forces = forces._replace(lasting="none")
        sheet.given(_("the whole moment is taken as live"), M_l=0)
    if not cracks or (live and forces.lasting == "all"):
        _uncracked(sheet, member, live)
    else:
        _cracked(sheet, member, forces, live)
    if not stated and wanted.under == "live":
        sheet.note(_("The limit of Table 5.3 is for the whole load."))
    sheet.given(l=span)
    _scheme(sheet, member)
    sheet.compute(f)
    _limit(sheet, member)
    sheet.require(second_group if stated else stiff_enough, clause="5.6")
