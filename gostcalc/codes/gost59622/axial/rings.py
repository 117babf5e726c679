"""Strength of a ring with bars spread round it: 7.4.3, and 7.3.3 for bending."""

from math import pi, sin

from gostcalc.codes.gost59622.axial import elastic_axial, slenderness, within_kern
from gostcalc.codes.gost59622.materials import concrete
from gostcalc.member.column import Column
from gostcalc.member.section import Ring
from gostcalc.sheet import Series, Sheet, _, formula

FROM_CENTRE = _("The force acts at $\\eta e_c$ from the centre of the ring, to which $r_m$ and $r_s$ also refer.")


@formula("31", clause="7.4.3")
def xi_cir(N: float, R_s: float, A_s_tot: float, R_b: float, A_b: float) -> float:
    return (N + R_s * A_s_tot) / (R_b * A_b + 2.7 * R_s * A_s_tot)


@formula(clause="7.4.3", reading=FROM_CENTRE)
def M_ring(N: float, eta: float, e_c: float) -> float:
    return N * eta * e_c


@formula(clause="7.4.3")
def small_zone(xi_cir: float) -> bool:
    return xi_cir <= 0.15


@formula(clause="7.4.3")
def large_zone(xi_cir: float) -> bool:
    return xi_cir >= 0.6


@formula("32", clause="7.4.3")
def strength(
    M_ring: float, R_b: float, A_b: float, r_m: float, R_s: float, A_s_tot: float, r_s: float, xi_cir: float
) -> bool:
    """Strength of the section."""
    return M_ring <= (R_b * A_b * r_m + R_s * A_s_tot * r_s) * sin(pi * xi_cir) / pi + R_s * A_s_tot * r_s * (
        1 - 1.7 * xi_cir
    ) * (0.2 + 1.3 * xi_cir)


@formula("33", clause="7.4.3")
def strength_of_small_zone(
    M_ring: float, R_b: float, A_b: float, r_m: float, R_s: float, A_s_tot: float, r_s: float, xi_cir1: float
) -> bool:
    """Strength of the section."""
    return M_ring <= (R_b * A_b * r_m + R_s * A_s_tot * r_s) * sin(pi * xi_cir1) / pi + 0.295 * R_s * A_s_tot * r_s


@formula("34", clause="7.4.3")
def xi_cir1(N: float, R_s: float, A_s_tot: float, R_b: float, A_b: float) -> float:
    return (N + 0.75 * R_s * A_s_tot) / (R_b * A_b + R_s * A_s_tot)


@formula("35", clause="7.4.3")
def strength_of_large_zone(
    M_ring: float, R_b: float, A_b: float, r_m: float, R_s: float, A_s_tot: float, r_s: float, xi_cir2: float
) -> bool:
    """Strength of the section."""
    return M_ring <= (R_b * A_b * r_m + R_s * A_s_tot * r_s) * sin(pi * xi_cir2) / pi


@formula("36", clause="7.4.3")
def xi_cir2(N: float, R_b: float, A_b: float, R_s: float, A_s_tot: float) -> float:
    return N / (R_b * A_b + R_s * A_s_tot)


@formula(clause="7.4.3")
def not_squashed(xi_cir2: float) -> bool:
    """Share of the ring that is compressed."""
    return xi_cir2 < 1


@formula("37", clause="7.4.3")
def r_m(r_inner: float, r_outer: float) -> float:
    return (r_inner + r_outer) / 2


@formula(clause="7.4.3")
def r_s(A_s_i: Series, r_s_i: Series, A_s_tot: float) -> float:
    return sum(A_s_i * r_s_i) / A_s_tot


def applies(member: Column) -> bool:
    """A thin ring with ordinary bars only, at least six on each circle."""
    ring = member.section
    thin = isinstance(ring, Ring) and ring.t <= ring.D / 4
    return thin and not member.tendons and all(row.count >= 6 for row in member.bars)


def ring_strength(sheet: Sheet, member: Column, bent_only: bool = False) -> bool:
    """(32), (33) or (35), for the N, e_c and η on the sheet, or for its M_ring alone."""
    sheet.need(slenderness.concrete_section, member, slenderness.MAIN)
    sheet.need(elastic_axial.all_bars, member)
    sheet.need(concrete.strength, member)
    sheet.need(within_kern.weakest_bars, member)
    if len(member.bars) > 1:
        sheet.compute(r_s)
    else:
        sheet.given(r_s=sheet["r_s_i[1]"])
    sheet.compute(r_m)
    if bent_only:
        sheet.omit(N=0)
    else:
        sheet.compute(M_ring)
    sheet.compute(xi_cir)
    if sheet.decide(small_zone, _("case б applies"), _("case б does not apply")):
        sheet.compute(xi_cir1)
        sheet.require(strength_of_small_zone)
    elif sheet.decide(large_zone, _("case в applies"), _("case а applies")):
        sheet.compute(xi_cir2)
        sheet.insist(not_squashed, _("The force alone crushes the section."), _("the section can take a moment"))
        sheet.require(strength_of_large_zone)
    else:
        sheet.require(strength)
    return True
