"""Strength of inclined sections under a shear force: 4.2."""

from math import pi, sqrt

from gostcalc.codes.snip84 import CODE, bent_bars, concrete, loads, prestress, section, steel
from gostcalc.codes.snip84.model import Element
from gostcalc.member.section import Beamlike
from gostcalc.sheet import Sheet, Text, _, check, formula

TABLE_4_1 = CODE.table("4.1", "4.2")


@formula()
def A_sw(n_w: float, d_w: float) -> float:
    return n_w * pi * d_w**2 / 4


@formula(clause="4.2")
def mu_w(A_sw: float, b: float, s: float) -> float:
    return A_sw / (b * s)


@formula("4.27", clause="4.2")
def phi_w1(alpha_w: float, mu_w: float) -> float:
    return min(1 + 5 * alpha_w * mu_w, 1.3)


@formula(clause="4.2", empirical=True)
def phi_b1(beta_b1: float, R_b: float) -> float:
    return 1 - beta_b1 * R_b


@formula("4.26", clause="4.2")
def strut_strength(Q: float, phi_w1: float, phi_b1: float, R_b: float, b: float, h_0: float) -> bool:
    """Strength of the concrete between inclined cracks."""
    return Q <= 0.3 * phi_w1 * phi_b1 * R_b * b * h_0


@formula("4.31", clause="4.2")
def phi_f(b_f_prime: float, b: float, h_f_prime: float, h_0: float) -> float:
    return min(0.75 * min(b_f_prime - b, 3 * h_f_prime) * h_f_prime / (b * h_0), 0.5)


@formula("4.32", clause="4.2")
def phi_n(N: float, R_bt: float, b: float, h_0: float) -> float:
    return min(0.1 * N / (R_bt * b * h_0), 0.5)


@formula("4.33", clause="4.2", symbol="phi_n")
def phi_n_in_tension(N: float, R_bt: float, b: float, h_0: float) -> float:
    return -min(0.2 * N / (R_bt * b * h_0), 0.8)


@formula(clause="4.2")
def k_fn(phi_f: float, phi_n: float) -> float:
    return min(1 + phi_f + phi_n, 1.5)


@formula("4.30", clause="4.2")
def M_b(phi_b2: float, k_fn: float, R_bt: float, b: float, h_0: float) -> float:
    return phi_b2 * k_fn * R_bt * b * h_0**2


@formula("4.34", clause="4.2", reading=_("Formula (4.34) takes $\\varphi_n$ too, as (4.30) does."))
def Q_b_min(phi_b3: float, k_fn: float, R_bt: float, b: float, h_0: float) -> float:
    return phi_b3 * k_fn * R_bt * b * h_0


@formula(symbol="c")
def longest_c(phi_b2: float, phi_b3: float, h_0: float) -> float:
    """Projection at which the concrete takes the least."""
    return phi_b2 / phi_b3 * h_0


@formula("4.29", clause="4.2", reading=_("$Q_b$ is at most $2.5 R_{bt} b h_0$, as recalled from the SNiP."))
def Q_b(M_b: float, c: float, Q_b_min: float, R_bt: float, b: float, h_0: float) -> float:
    return min(max(M_b / c, Q_b_min), 2.5 * R_bt * b * h_0)


@formula("4.36", clause="4.2")
def q_sw(R_sw: float, A_sw: float, s: float) -> float:
    return R_sw * A_sw / s


@formula(clause="4.2")
def stirrups_count(q_sw: float, phi_b3: float, k_fn: float, R_bt: float, b: float) -> bool:
    return q_sw >= phi_b3 * k_fn * R_bt * b / 2


@formula("4.37", clause="4.2", reading=_("$c_0$ is limited to $2h_0$; the text has $2h$."))
def c_0(M_b: float, q_sw: float, h_0: float, c: float) -> float:
    return min(sqrt(M_b / q_sw), 2 * h_0, c)


@formula("4.35", clause="4.2")
def Q_sw(q_sw: float, c_0: float) -> float:
    return q_sw * c_0


@formula("4.39", clause="4.2")
def with_stirrups(Q: float, Q_b: float, Q_sw: float) -> bool:
    """Strength of the worst inclined section."""
    return Q <= Q_b + Q_sw


@formula(
    "4.40",
    clause="4.2",
    reading=_("The right side of (4.40) is at most $2.5 R_{bt} b h_0$, as recalled from the SNiP."),
)
def concrete_alone(Q: float, phi_b4: float, phi_n: float, R_bt: float, b: float, h_0: float, c: float) -> bool:
    """Strength of the inclined section without transverse steel."""
    return Q <= min(phi_b4 * (1 + phi_n) * R_bt * b * h_0**2 / c, 2.5 * R_bt * b * h_0)


@formula("4.40", clause="4.2")
def between_stirrups(Q: float, phi_b4: float, phi_n: float, R_bt: float, b: float, h_0: float, s: float) -> bool:
    """Strength of an inclined section between two stirrups."""
    return Q <= phi_b4 * (1 + phi_n) * R_bt * b * h_0**2 / s


def stirrups(sheet: Sheet, member: Element) -> None:
    """A_sw, s, μ_w and α_w."""
    assert member.stirrups
    sheet.need(section.web, member)
    sheet.need(concrete.service, member)
    sheet.given(n_w=member.stirrups.legs, d_w=member.stirrups.diameter, s=member.stirrups.spacing)
    steel.least(sheet, member, [member.stirrups], "E_s", "E_sw")
    sheet.compute(A_sw, mu_w)
    sheet.compute(section.alpha, into="alpha_w", E_s="E_sw")
    if member.stirrups.inclined:
        sheet.note(_("The textbook has no inclined stirrups; they are counted as normal ones, which take less."))


def factors(sheet: Sheet, member: Element) -> None:
    """φ_b2, φ_b3 and φ_b4."""
    row = concrete.family(member)
    if row == "light":
        row = "light D1900" if (member.concrete.density or 0) >= 1900 else concrete.row_of(member.concrete)
    for name in TABLE_4_1.columns:
        sheet.look_up(name, TABLE_4_1, row, name, row_name=Text(member.concrete.kind))


def _shear_force(sheet: Sheet, member: Element) -> bool:
    design, service = loads.forces(sheet, member)
    if design.Q is None:
        sheet.skip(_("{key} is not given", key="forces.design.Q"))
    sagging = section.sags(sheet, member, design.M, service.M)
    sheet.given(Q=abs(design.Q))
    sheet.need(concrete.strength, member)
    sheet.need(section.tension_steel, member, sagging)
    return sagging


def _has_web(member: Element) -> bool:
    return isinstance(member.section, Beamlike)


@check("strut", clause="4.2", when=_has_web)
def strut(sheet: Sheet, member: Element) -> None:
    """Web concrete between inclined cracks."""
    _shear_force(sheet, member)
    sheet.omit(phi_w1=1)
    if member.stirrups and not member.stirrups.inclined:
        sheet.need(stirrups, member)
        sheet.compute(phi_w1)
    concrete.factor(sheet, member, "beta_b1")
    sheet.compute(phi_b1)
    sheet.require(strut_strength)


def _axial_factor(sheet: Sheet, member: Element) -> None:
    """φ_n. The prestress of a member in tension is not counted."""
    force = member.forces.design.N
    sheet.omit(phi_n=0)
    if force is not None and sheet.branch(force != 0):
        sheet.given(N=abs(force))
        sheet.compute(phi_n if sheet.branch(force > 0) else phi_n_in_tension)
    elif member.tendons:
        sheet.need(prestress.force, member)
        sheet.compute(phi_n, N="P")


def _projection(sheet: Sheet, member: Element, factor: str) -> None:
    """Q is taken as constant, so the longest section is the worst."""
    longest, span = sheet[factor] / sheet["phi_b3"] * sheet["h_0"], member.member.shear_span
    if span and span < longest:
        sheet.given("member.shear_span", c=span)
    else:
        sheet.compute(longest_c, phi_b2=factor)


def _stirrups_work(sheet: Sheet, member: Element, sagging: bool) -> bool:
    sheet.need(stirrups, member)
    sheet.need(steel.stirrup_strength, member)
    sheet.need(section.flange, member, sagging)
    sheet.omit(phi_f=0, k_fn=1)
    if "h_f_prime" in sheet:
        sheet.compute(phi_f)
    if "phi_f" in sheet or "phi_n" in sheet:
        sheet.compute(k_fn)
    sheet.compute(q_sw)
    return sheet.decide(stirrups_count, _("the stirrups are counted"), _("the stirrups are too light to be counted"))


@check("shear", clause="4.2", when=_has_web)
def shear(sheet: Sheet, member: Element) -> None:
    """Shear on an inclined section."""
    sagging, bent = _shear_force(sheet, member), member.bent_bars
    sheet.need(factors, member)
    _axial_factor(sheet, member)
    if not member.stirrups or not _stirrups_work(sheet, member, sagging):
        if bent:
            sheet.note(_("Bent bars are counted only together with stirrups."))
        _projection(sheet, member, "phi_b4")
        sheet.require(concrete_alone)
        return
    _projection(sheet, member, "phi_b2")
    sheet.compute(M_b, Q_b_min, Q_b, c_0, Q_sw)
    if bent:
        bent_bars.require(sheet, member, bent)
    else:
        sheet.require(with_stirrups)
    sheet.require(between_stirrups)
