"""The section under service load: whether it cracks (5.2), and its state at a crack (5.6.2)."""

from typing import NamedTuple

import numpy as np

from gostcalc.codes.snip84 import CODE, concrete, loads, losses, prestress, section
from gostcalc.codes.snip84.model import Element
from gostcalc.sheet import Sheet, Table, Text, _, check, formula

TABLE_NU = CODE.table("5.5", "5.6.1", file="5.5-nu")
# The states of 5.6.2, by their indices on the sheet.
WHOLE, LASTING_AT_FIRST, LASTING = 1, 2, 3
STATES = {
    WHOLE: _("1. All the load, acting briefly"),
    LASTING_AT_FIRST: _("2. Permanent and long-term load, acting briefly"),
    LASTING: _("3. Permanent and long-term load, acting long"),
}
_BY_STATICS = _("The textbook does not give $z$; it is the arm of an evenly stressed compression zone.")


@formula(reading=section.recalled("W_pl"))
def W_pl(gamma_pl: float, I_red: float, y_0: float) -> float:
    return gamma_pl * I_red / y_0


@formula()
def sigma_b(P: float, A_red: float, M_ser: float, e_0p: float, h: float, y_0: float, I_red: float) -> float:
    return P / A_red + (M_ser - P * e_0p) * (h - y_0) / I_red


@formula(reading=section.recalled("r"))
def r(sigma_b: float, R_b_ser: float, I_red: float, y_0: float, A_red: float) -> float:
    return min(max(1.6 - sigma_b / R_b_ser, 0.7), 1) * I_red / (y_0 * A_red)


@formula(reading=section.recalled("M_rp"))
def M_rp(P: float, e_0p: float, r: float) -> float:
    return P * (e_0p + r)


@formula("5.2", clause="5.2")
def M_crc(R_bt_ser: float, W_pl: float, M_rp: float) -> float:
    return R_bt_ser * W_pl + M_rp


@formula("5.1", clause="5.2")
def stays_whole(M_ser: float, M_crc: float) -> bool:
    """No normal cracks form."""
    return M_ser <= M_crc


@formula(clause="5.6.2")
def M_s(M: float, P: float, a_p: float, a: float) -> float:
    return M + P * (a_p - a)


@formula(reading=section.recalled("e_s"))
def e_s(M_s: float, P: float, h_0: float) -> float:
    return max(M_s / P, 0.5 * h_0)


@formula()
def mu_alpha(alpha: float, A_s: float, b: float, h_0: float) -> float:
    return alpha * A_s / (b * h_0)


@formula()
def delta_m(M_s: float, b: float, h_0: float, R_b_ser: float) -> float:
    return M_s / (b * h_0**2 * R_b_ser)


@formula("5.12", clause="5.6.2")
def phi_f_ser(
    h_f_prime: float, b_f_prime: float, b: float, alpha: float, A_s_prime: float, nu: float, h_0: float
) -> float:
    return (h_f_prime * (b_f_prime - b) + alpha * A_s_prime / (2 * nu)) / (b * h_0)


@formula(symbol="xi", reading=section.recalled("xi"))
def xi_at_crack(mu_alpha: float, beta_xi: float, delta_m: float, lambda_f: float) -> float:
    return 10 * mu_alpha / (10 * mu_alpha * beta_xi + 1 + 5 * (delta_m + lambda_f))


@formula()
def lambda_f(phi_f_ser: float, t_f: float, h_0: float) -> float:
    return phi_f_ser * (1 - t_f / (2 * h_0))


@formula(symbol="xi", reading=section.recalled("xi"))
def xi_with_prestress(xi_0: float, phi_f_ser: float, e_s: float, h_0: float) -> float:
    return min(xi_0 + (1.5 + phi_f_ser) / (11.5 * e_s / h_0 - 5), 1)


@formula()
def below_flange(xi: float, t_f: float, h_0: float) -> bool:
    return xi >= t_f / h_0


@formula(reading=_BY_STATICS)
def z(h_0: float, phi_f_ser: float, t_f: float, xi: float) -> float:
    return h_0 * (1 - (phi_f_ser * t_f / h_0 + xi**2) / (2 * (phi_f_ser + xi)))


@formula(symbol="z", reading=_BY_STATICS)
def z_of_rectangle(h_0: float, xi: float) -> float:
    return h_0 * (1 - 0.5 * xi)


@formula(symbol="z", reading=_("The limit of $z$ is recalled from the SNiP."))
def z_with_prestress(z_0: float, e_s: float) -> float:
    return min(z_0, 0.97 * e_s)


class Service(NamedTuple):
    sagging: bool
    lasting: str  # how much of the moment is permanent or long-term: all, part or none
    reverses: bool  # whether that part stretches the other face


def service(sheet: Sheet, member: Element) -> Service:
    """M_ser and its lasting part M_l. Where that part is not given, it is the whole."""
    forces = loads.forces(sheet, member)[1]
    if forces.M is None:
        sheet.skip(_("{key} is not given", key="forces.service.M"))
    sagging = section.sags(sheet, member, forces.M, forces.M_permanent)
    whole = abs(forces.M)
    part = whole if forces.M_permanent is None else forces.M_permanent * (1 if sagging else -1)
    sheet.given(M_ser=np.maximum(whole, part))
    source = _("the whole service moment, since its permanent part is not given") if forces.M_permanent is None else ""
    sheet.given(source, M_l=np.maximum(part, 0))
    lasting = "all" if sheet.branch(part >= whole) else "part" if sheet.branch(part > 0) else "none"
    return Service(sagging, lasting, sheet.branch(part < 0))


def _plastic_factor(member: Element, sagging: bool, b: float) -> float:
    stretched = section.flange_on(member, not sagging)
    return 1.75 if not stretched or stretched[0] == b else 1.25 if stretched[0] <= 8 * b else 1.1


def resistance(sheet: Sheet, member: Element) -> Service:
    """M_crc."""
    state = sheet.need(service, member)
    sheet.need(section.tension_steel, member, state.sagging)
    sheet.omit(M_rp=0, P=0)
    if member.tendons:
        sheet.need(prestress.force, member)
    sheet.need(section.reduced, member, state.sagging)
    sheet.given(gamma_pl=_plastic_factor(member, state.sagging, sheet["b"]))
    sheet.compute(W_pl)
    if member.tendons:
        sheet.compute(*([] if "e_0p" in sheet else [losses.e_0p]), sigma_b, r, M_rp)
    sheet.compute(M_crc)
    return state


def cracks(sheet: Sheet, member: Element) -> bool:
    """Whether normal cracks form."""
    sheet.need(resistance, member)
    return not sheet.decide(stays_whole, _("no normal cracks form"), _("normal cracks form"))


@check("crack_formation", clause="5.2")
def crack_formation(sheet: Sheet, member: Element) -> None:
    """Formation of normal cracks."""
    if member.member.crack_free:
        if sheet.need(resistance, member).reverses:
            leave_other_face(sheet)
        sheet.require(stays_whole)
    elif loads.forces(sheet, member)[1].M is not None:
        sheet.need(cracks, member)


def leave_other_face(sheet: Sheet) -> None:
    sheet.leave(_("Cracks at the other face"), _("the permanent load alone stretches it; check that moment by itself"))


def look_up_creep(sheet: Sheet, member: Element, name: str, table: Table) -> None:
    """A value of Table 5.5."""
    kind, humidity = member.concrete.kind, member.creep.humidity
    column = "<40 %" if humidity < 0.4 else ">75 %" if humidity > 0.75 else "40-75 %"
    sheet.look_up(name, table, "heavy" if kind.startswith("light") else kind, column, row_name=Text(kind))


def _constants(sheet: Sheet, member: Element) -> None:
    """What the states share. Compression bars without a flange count as one of thickness 2a'."""
    sagging = sheet.need(resistance, member).sagging
    sheet.need(section.flange, member, sagging)
    sheet.need(section.compression_steel, member, sagging)
    concrete.factor(sheet, member, "beta_xi")
    if "h_f_prime" not in sheet and "A_s_prime" in sheet:
        sheet.given(_("$2a'$"), t_f=2 * sheet["a_prime"])


def _depth(sheet: Sheet, width: str, moment: str) -> None:
    sheet.compute(mu_alpha, b=width)
    sheet.compute(delta_m, b=width, M_s=moment)
    sheet.compute(xi_at_crack, into="xi_0" if "P" in sheet else "xi")
    if "P" in sheet:
        sheet.compute(xi_with_prestress)


def state_of_zone(member: Element, forces: Service, state: int) -> int:
    """The state whose ξ and z serve this one. They depend on the duration only through compression bars."""
    if state != LASTING or section.compression_rows(member, forces.sagging):
        return state
    return WHOLE if forces.lasting == "all" else LASTING_AT_FIRST


def at_crack(sheet: Sheet, member: Element, state: int) -> tuple[str, str]:
    """ν, φ_f, ξ and z, indexed by the state. It returns the names of the moment M_s and of the width b."""
    sheet.need(_constants, member)
    sheet.heading(STATES[state])
    moment, width, arm = "M_ser" if state == WHOLE else "M_l", "b", "z_0" if member.tendons else "z"
    thickness = "h_f_prime" if "h_f_prime" in sheet else "t_f" if "t_f" in sheet else ""
    with sheet.index(state):
        if state == LASTING:
            look_up_creep(sheet, member, "nu", TABLE_NU)
        else:
            sheet.given(_("clause {n}", n="5.6.2"), nu=0.45)
        if member.tendons:
            sheet.compute(M_s, M=moment, a_p="a_P" if "a_P" in sheet else "a_p")
            sheet.compute(e_s)
            moment = "M_s"
        if thickness:
            sheet.compute(phi_f_ser)
            sheet.compute(lambda_f, t_f=thickness)
            _depth(sheet, width, moment)
            if not sheet.decide(
                below_flange, _("the flange or the compression bars are counted"),
                _("the compression zone is taken as a plain rectangle"), t_f=thickness,
            ):  # fmt: skip
                width, thickness = "b_f_prime" if thickness == "h_f_prime" else "b", ""
        if not thickness:
            sheet.omit(phi_f_ser=0, lambda_f=0)
            _depth(sheet, width, moment)
            sheet.compute(z_of_rectangle, into=arm)
        else:
            sheet.compute(z, into=arm, t_f=thickness)
        if member.tendons:
            sheet.compute(z_with_prestress)
    return moment, width
