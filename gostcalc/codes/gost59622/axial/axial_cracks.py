"""Cracks under an axial force with a moment: 8.2.2, 8.3.1 and 8.3.6."""

from math import pi, sqrt

import numpy as np

from gostcalc.codes.gost59622.axial import eccentricity, elastic_axial, stress_plane
from gostcalc.codes.gost59622.axial.elastic_axial import Zone
from gostcalc.codes.gost59622.axial.slenderness import SERVICE, View
from gostcalc.codes.gost59622.axial.stress_plane import Plane
from gostcalc.codes.gost59622.beams import bars, cracks, flanges
from gostcalc.codes.gost59622.materials import concrete, steel
from gostcalc.mechanics.moments import Outline
from gostcalc.member import Reinforced
from gostcalc.member.polygons import Point
from gostcalc.member.section import Ring, Round
from gostcalc.sheet import Series, Sheet, _, check, formula

DECOMPRESSED = _("the prestressed concrete is stretched, and this template does not check its cracks then")


@formula()
def M_n_both(M_n: float, M_n_lat: float) -> float:
    return sqrt(M_n**2 + M_n_lat**2)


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


@formula(
    "98",
    clause="8.3.6",
    symbol="R_r",
    reading=_("Under two moments $6d$ is laid off from the most stretched bar towards the neutral axis."),
)
def R_r_at_corner(A_r: float, beta: Series, n_near_i: Series, d_i: Series) -> float:
    return A_r / sum(beta * n_near_i * d_i)


@formula(clause="8.2.2")
def no_cracks_at_corner(sigma_bx: float, m_b13: float, R_b_mc2: float) -> bool:
    """No longitudinal cracks form."""
    return sigma_bx <= m_b13 * R_b_mc2


@formula(clause="8.3.6", symbol="psi")
def larger_psi(psi_face: float, psi_whole: float) -> float:
    """The larger of the two, since the whole section is stretched."""
    return max(psi_face, psi_whole)


def service_section(sheet: Sheet, member: Reinforced) -> Zone | Plane:
    """The elastic stresses under the service forces. A round section takes the resultant of two moments."""
    view = View(basis=SERVICE)
    sheet.need(eccentricity.axial_force, member, True)
    sheet.need(eccentricity.moment, member, view)
    sideways = eccentricity.bent_sideways(sheet, member, view)
    if member.tendons or (sideways and not eccentricity.is_alike_all_round(member)):
        return stress_plane.stress_plane(sheet, member)
    if sideways:
        sheet.need(eccentricity.moment, member, View(True, view.basis))
        sheet.compute(M_n_both)
    return elastic_axial.working_section(sheet, member, N="N_n", M="M_n_both" if sideways else "M_n")


def _at_corner(sheet: Sheet, member: Reinforced, sense: int, into: str = "") -> float:
    plane, corners = sheet.need(service_section, member), member.section.outline()[0]
    assert isinstance(plane, Plane)
    return plane.stress(sheet, corners[plane.extreme(sheet, corners, sense)], into=into)


def _greatest_compression(sheet: Sheet, member: Reinforced) -> float:
    return _at_corner(sheet, member, 1)


def _stays_compressed(sheet: Sheet, member: Reinforced) -> bool:
    return sheet.branch(_at_corner(sheet, member, -1, "sigma_bx_least") >= 0)


def _is_decompressed(sheet: Sheet, member: Reinforced) -> bool:
    return bool(member.tendons) and not sheet.need(_stays_compressed, member)


def _peaks_at_corner(sheet: Sheet, member: Reinforced) -> bool:
    """Whether each moment adds at least the tenth that m_b13 allows, so that a trace of one cannot earn a pass."""
    across = 2 * max(x for x, _y in member.section.outline()[0])
    lesser = np.minimum(abs(sheet["g_y"]) * member.section.h, abs(sheet["g_x"]) * across) / 2
    return sheet.branch((sheet["M_n"] != 0) & (sheet["M_n_lat"] != 0) & (lesser >= 0.1 * sheet["sigma_bx"]))


@check("longitudinal_cracks", clause="8.2.2")
def longitudinal_cracks(sheet: Sheet, member: Reinforced) -> None:
    """Longitudinal cracks."""
    state = sheet.need(service_section, member)
    if _is_decompressed(sheet, member):
        sheet.skip(DECOMPRESSED)
    sheet.need(concrete.resistance, member, "R_b_mc2")
    if isinstance(state, Plane):
        compressed = sheet.branch(sheet.need(_greatest_compression, member) > 0)
    elif compressed := state.compressed:
        elastic_axial.stress(sheet, "sigma_bx", state.face, "N_n")
    if not compressed:
        sheet.given(_("no concrete is compressed"), sigma_bx=0)
    if isinstance(state, Plane) and _peaks_at_corner(sheet, member):
        sheet.look_up("m_b13", concrete.TABLE_7, "8а", "m_b")
        sheet.require(no_cracks_at_corner)
    else:
        sheet.require(cracks.no_longitudinal_cracks)
    if member.tendons:
        sheet.leave(_("Stresses at transfer and under permanent loads alone"), _("only service forces are checked"))


def _psi(sheet: Sheet, member: Reinforced) -> None:
    sheet.compute(cracks.psi_of_smooth_bars if any(row.grade == steel.SMOOTH for row in member.bars) else cracks.psi)


def _of_whole_section(sheet: Sheet, member: Reinforced) -> None:
    area = elastic_axial.profile(member.section).part(0, member.section.h)[0]
    sheet.need(bars.areas, member)
    sheet.given(_("the whole section"), A_r=float(area))
    for k, row in enumerate(member.bars, 1):
        with sheet.index(k):
            sheet.look_up("beta", cracks.TABLE_25, str(row.bundle), "beta")
    sheet.compute(cracks.R_r)
    _psi(sheet, member)


def _or_of_whole_section(sheet: Sheet, member: Reinforced) -> None:
    sheet.given(psi_face=sheet["psi"])
    _of_whole_section(sheet, member)
    sheet.given(psi_whole=sheet["psi"])
    sheet.compute(larger_psi)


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
    if even:
        _of_whole_section(sheet, member)
    elif number:
        _of_most_stressed_bar(sheet, member, number)
    else:
        _at_face(sheet, member, zone.on_top)
    if not (even or zone.compressed):
        _or_of_whole_section(sheet, member)
    sheet.compute(cracks.a_cr)


def _of_inclined_zone(sheet: Sheet, member: Reinforced, bar: Point, diameter: float) -> None:
    """The zone ends at a line parallel to the neutral axis, or at that axis."""
    slope = np.hypot(sheet["g_y"], sheet["g_x"])
    up, right = sheet["g_y"] / slope, sheet["g_x"] / slope
    depth = np.minimum(6 * diameter, sheet["sigma_s"] / sheet["n_prime"] / slope)
    room = np.array([depth + up * bar[1] + right * bar[0], -up, -right])  # times (1, y, x): positive in the zone
    outline = Outline([np.array([(1, y, x) for x, y in ring]) for ring in member.section.outline()])
    area = outline.beyond(room.reshape(3, -1), np.zeros(1))[0, 0, 0]
    sheet.given(_("from the outline"), A_r=area if np.ndim(slope) else area[0])
    sheet.need(bars.areas, member)
    inside = []
    for k, (row, points) in enumerate(zip(member.bars, member.places(), strict=True), 1):
        count = (np.array([(1, y, x) for x, y in points]) @ room > 0).sum(axis=0)
        if sheet.branch(count > 0):
            inside.append(k)
            with sheet.index(k):
                sheet.given(n_near_i=count)
                sheet.look_up("beta", cracks.TABLE_25, str(row.bundle), "beta")
    sheet.compute(R_r_at_corner, over=inside)
    _psi(sheet, member)


def _width_at_corner(sheet: Sheet, member: Reinforced, plane: Plane) -> None:
    each = [(row, point) for row, points in zip(member.bars, member.places(), strict=True) for point in points]
    row, bar = each[plane.extreme(sheet, [point for _row, point in each], -1)]
    if not sheet.branch(plane.stress(sheet, bar, stress_plane.bar_tension) > 1e-6):
        sheet.given(_("no bar is stretched"), a_cr=0)
        return
    sheet.need(steel.look_up_modulus, member, row.grade, "E_s")
    if sheet.branch((sheet["g_y"] == 0) & (sheet["g_x"] == 0)):
        _of_whole_section(sheet, member)
    else:
        _of_inclined_zone(sheet, member, bar, row.diameter)
        if sheet.branch(sheet.need(_greatest_compression, member, values=False) <= 0):
            _or_of_whole_section(sheet, member)
    sheet.compute(cracks.a_cr)


@check("crack_width", clause="8.3.1")
def crack_width(sheet: Sheet, member: Reinforced) -> None:
    """Width of normal cracks."""
    state = sheet.need(service_section, member)
    if _is_decompressed(sheet, member):
        sheet.no_method(DECOMPRESSED)
    if member.tendons:
        sheet.rule("", True, _("the whole section is compressed"))
        return
    if isinstance(state, Plane):
        _width_at_corner(sheet, member, state)
    elif state.stretched:
        _width(sheet, member, state)
    else:
        sheet.given(_("the whole section is compressed"), a_cr=0)
    sheet.need(cracks.allowed_width, member)
    sheet.require(cracks.width_limit)
