"""Cracks under an axial force with a moment: 8.2.2, 8.3.1 and 8.3.6."""

from math import pi

import numpy as np

from gostcalc.codes.gost59622 import concrete, cracks, eccentricity, elastic_axial, flanges, steel
from gostcalc.codes.gost59622.elastic_axial import Zone
from gostcalc.codes.gost59622.slenderness import SERVICE, View
from gostcalc.member import Reinforced
from gostcalc.member.section import Ring, Round
from gostcalc.sheet import Sheet, _, check, formula


@formula(clause="8.3.6", symbol="h_r")
def h_r_of_round(a_u: float, d_max: float, h: float, x_prime: float, h_r_max: float) -> float:
    return min(a_u + 6 * d_max, h - x_prime, h_r_max)


@formula(clause="8.3.6", symbol="A_r")
def A_r_of_round(h: float, h_r: float, n_i: float) -> float:
    """Area of the interaction zone of one bar: its share of the outer ring of concrete."""
    return pi * h_r * (h - h_r) / n_i


@formula("98", clause="8.3.6", symbol="R_r")
def R_r_of_one_bar(A_r: float, beta: float, d_max: float) -> float:
    return A_r / (beta * d_max)


@formula(clause="8.3.6", symbol="psi")
def larger_psi(psi_face: float, psi: float) -> float:
    """The larger of the two, since the whole section is stretched."""
    return max(psi_face, psi)


def service_section(sheet: Sheet, member: Reinforced) -> Zone:
    """The elastic section under the service forces. A round one takes the resultant of two moments."""
    view = View(basis=SERVICE)
    if member.tendons:
        sheet.skip(_("this template does not check the cracks of a prestressed member"))
    sheet.need(eccentricity.axial_force, member, True)
    sheet.need(eccentricity.moment, member, view)
    if eccentricity.bent_sideways(sheet, member, view):
        if not (isinstance(member.section, Round) and all(row.count > 2 for row in member.bars)):
            sheet.skip(_("the member is bent in both planes"))
        sheet.need(eccentricity.moment, member, view._replace(lateral=True))
        sheet.given(_("the resultant of the two moments"), M_n=np.hypot(sheet["M_n"], sheet["M_n_lat"]))
    return elastic_axial.working_section(sheet, member, N="N_n", M="M_n")


@check("longitudinal_cracks", clause="8.2.2")
def longitudinal_cracks(sheet: Sheet, member: Reinforced) -> None:
    """Longitudinal cracks."""
    zone = sheet.need(service_section, member)
    sheet.need(concrete.resistance, member, "R_b_mc2")
    if zone.compressed:
        elastic_axial.stress(sheet, "sigma_bx", zone.face, "N_n")
    else:
        sheet.given(_("no concrete is compressed"), sigma_bx=0)
    sheet.require(cracks.no_longitudinal_cracks)


def _psi(sheet: Sheet, member: Reinforced) -> None:
    sheet.compute(cracks.psi_of_smooth_bars if any(row.grade == steel.SMOOTH for row in member.bars) else cracks.psi)


def _of_whole_section(sheet: Sheet, member: Reinforced) -> None:
    area = elastic_axial.profile(member.section).part(0, member.section.h)[0]
    sheet.given(_("the whole section"), A_r=float(area))
    for k, row in enumerate(member.bars, 1):
        with sheet.index(k):
            sheet.look_up("beta", cracks.TABLE_25, str(row.bundle), "beta")
    sheet.compute(cracks.R_r)
    _psi(sheet, member)


def _of_most_stressed_bar(sheet: Sheet, member: Reinforced, number: int) -> None:
    section, row = member.section, member.bars[number - 1]
    sheet.given(h=section.h, d_max=sheet[f"d_i[{number}]"])
    sheet.given(h_r_max=section.t if isinstance(section, Ring) else section.h / 2)
    sheet.compute(h_r_of_round)
    sheet.compute(A_r_of_round, n_i=f"n_i[{number}]")
    sheet.look_up("beta", cracks.TABLE_25, str(row.bundle), "beta")
    sheet.compute(R_r_of_one_bar)
    _psi(sheet, member)


def _at_face(sheet: Sheet, member: Reinforced, sagging: bool) -> None:
    sheet.need(flanges.web, member)
    if flange := flanges.flange_on(member, top=sagging):
        sheet.given(b_f=flange[0], h_f_prime=flange[1])
    cracks.opening_factor(sheet, member, sagging)


def _outermost_bar(sheet: Sheet, member: Reinforced, sagging: bool) -> int:
    """a_u and E_s. Of a circle of bars, one is taken to lie in the plane of the moment; its row is returned."""
    if not isinstance(member.section, Round):
        sheet.need(cracks.outermost_row, member, sagging)
        return 0
    number, row = max(enumerate(member.bars, 1), key=lambda each: each[1].radius or 0)
    sheet.need(steel.look_up_modulus, member, row.grade, "E_s")
    sheet.given(a_u=member.section.h / 2 - (row.radius or 0))
    return number


def _width(sheet: Sheet, member: Reinforced, zone: Zone) -> None:
    number = _outermost_bar(sheet, member, zone.on_top)
    level = sheet["a_u"] if zone.on_top else member.section.h - sheet["a_u"]
    if not sheet.branch(elastic_axial.stress(sheet, "sigma_s", level, "N_n", elastic_axial.bar_tension) > 0):
        sheet.given(_("no bar is stretched"), a_cr=0)
        return
    even = not zone.compressed and sheet.branch(abs(sheet["M_crc_red"]) <= 1e-6 * abs(sheet["N_n"]))
    if not even:
        _of_most_stressed_bar(sheet, member, number) if number else _at_face(sheet, member, zone.on_top)
    if even:
        _of_whole_section(sheet, member)
    elif not zone.compressed:
        sheet.given(psi_face=sheet["psi"])
        _of_whole_section(sheet, member)
        sheet.compute(larger_psi)
    sheet.compute(cracks.a_cr)


@check("crack_width", clause="8.3.1")
def crack_width(sheet: Sheet, member: Reinforced) -> None:
    """Width of normal cracks."""
    zone = sheet.need(service_section, member)
    if zone.stretched:
        _width(sheet, member, zone)
    else:
        sheet.given(_("the whole section is compressed"), a_cr=0)
    sheet.need(cracks.allowed_width, member)
    sheet.require(cracks.width_limit)
