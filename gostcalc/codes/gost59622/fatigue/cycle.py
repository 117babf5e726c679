"""The stresses at the two ends of a cycle of load, in a member without prestress: 7.12.4 and Table 22.

Concrete counts compression as positive, and bars tension. Where both ends bend the section the same way, one cracked
section serves and the stresses are σ_max and σ_min at once. Otherwise they are σ^I and σ^II, found everywhere.
"""

import math
from typing import NamedTuple

from gostcalc.codes.gost59622.axial import elastic_axial
from gostcalc.codes.gost59622.beams import bars, elastic
from gostcalc.codes.gost59622.fatigue import fatigue_resistance
from gostcalc.codes.gost59622.materials import concrete, steel
from gostcalc.mechanics.properties import properties
from gostcalc.member import Reinforced
from gostcalc.member.section import Beamlike
from gostcalc.member.steel import Bars
from gostcalc.sheet import Sheet, _, formula

TOP, BOTTOM = "sup", "inf"  # the indices of the faces


@formula("83", clause="7.12.4")
def sigma_b_max(M_f_max: float, I_red: float, x_prime: float) -> float:
    return M_f_max / I_red * x_prime


@formula("84", clause="7.12.4")
def sigma_s_max(n_prime: float, M_f_max: float, I_red: float, h: float, x_prime: float, a_f: float) -> float:
    return n_prime * (M_f_max / I_red) * (h - x_prime - a_f)


@formula(clause="7.12.4", symbol="A_red")
def A_red_with_vibrocreep(A_b: float, n_prime: float, A_s_tot: float) -> float:
    return A_b + n_prime * A_s_tot


@formula("85", clause="7.12.4", symbol="sigma_b_max")
def sigma_b_under_axial_force(N_f_max: float, A_red: float) -> float:
    return N_f_max / A_red


class Place(NamedTuple):
    """Bars at one level."""

    number: int  # of their row
    row: Bars
    y: float


class End(NamedTuple):
    """The names of the forces at one end of the cycle, and of the stresses that they cause."""

    M: str
    N: str
    sigma_b: str
    sigma_s: str


class Cycle(NamedTuple):
    """Where the stresses have been found, by the indices that they have on the sheet."""

    loading: str  # "bending", "axial" or "eccentric"
    faces: tuple[str, ...]
    places: dict[str, Place]


ORDERED = End("M_f_max", "", "sigma_b_max", "sigma_s_max"), End("M_f_min", "", "sigma_b_min", "sigma_s_min")
ENDS = End("M_f_max", "N_f_max", "sigma_b_I", "sigma_s_I"), End("M_f_min", "N_f_min", "sigma_b_II", "sigma_s_II")


def _places(member: Reinforced) -> dict[str, Place]:
    """Every row. Of bars round a circle, the lowest and the highest, whose index has a prime."""
    places = {}
    for k, (row, ys) in enumerate(zip(member.bars, elastic_axial.levels(member), strict=True), 1):
        places[str(k)] = Place(k, row, min(ys))
        if max(ys) > min(ys):
            places[f"{k}'"] = Place(k, row, max(ys))
    return places


def _outermost(sheet: Sheet, member: Reinforced, sagging: bool) -> dict[str, Place]:
    """The most stretched row of each kind of steel. A single one needs no index."""
    found: dict[object, Place] = {}
    rows = elastic.stretched_rows(sheet, member, sagging)
    for k, row in sorted(rows.items(), key=lambda each: bars.from_face(member, each[1], sagging)):
        kind = row.grade, steel.row_of(row), row.diameter > 32, fatigue_resistance.weld_of(member, row)
        found.setdefault(kind, Place(k, row, row.y or 0))
    return {str(place.number) if len(found) > 1 else "": place for place in found.values()}


def _bar_in_bending(sheet: Sheet, member: Reinforced, place: Place, sagging: bool, *ends: End) -> None:
    sheet.given(a_f=bars.from_face(member, place.row, sagging))
    for end in ends:
        sheet.compute(sigma_s_max, into=end.sigma_s, M_f_max=end.M)


def _bent_one_way(sheet: Sheet, member: Reinforced, M_max: float, M_min: float) -> Cycle:
    sagging = bars.sags(sheet, member, M_max)
    sheet.need(elastic.cracked_section, member, sagging)
    sheet.given(M_f_max=abs(M_max), M_f_min=abs(M_min))
    for end in ORDERED:
        sheet.compute(sigma_b_max, into=end.sigma_b, M_f_max=end.M)
    places = _outermost(sheet, member, sagging)
    for index, place in places.items():
        with sheet.index(index):
            _bar_in_bending(sheet, member, place, sagging, *ORDERED)
    return Cycle("bending", ("",), places)


def _unstressed(sheet: Sheet, end: End, face: str) -> None:
    with sheet.index(face):
        sheet.given(_("this face is not compressed"), **{end.sigma_b: 0})


def _bent(sheet: Sheet, member: Reinforced, end: End, moment: float) -> None:
    sagging = bars.sags(sheet, member, moment)
    sheet.note(_("The moment stretches the bottom face.") if sagging else _("The moment stretches the top face."))
    sheet.need(elastic.cracked_section, member, sagging)
    sheet.given(**{end.M: abs(moment)})
    with sheet.index(TOP if sagging else BOTTOM):
        sheet.compute(sigma_b_max, into=end.sigma_b, M_f_max=end.M)
    _unstressed(sheet, end, BOTTOM if sagging else TOP)
    for index, place in _places(member).items():
        with sheet.index(index):
            _bar_in_bending(sheet, member, place, sagging, end)


def _whole_area(sheet: Sheet, member: Reinforced) -> None:
    sheet.need(elastic_axial.total_area, member)
    sheet.need(concrete.vibrocreep_ratio, member)
    sheet.given(A_b=properties(member.section.outline()).area)
    sheet.compute(A_red_with_vibrocreep)


def _is_centred(member: Reinforced) -> bool:
    """Whether the bars and the concrete have one centroid, so that an axial force stresses the section evenly."""
    y = properties(member.section.outline()).y
    rows = zip(member.bars, elastic_axial.levels(member), strict=True)
    offset = sum(row.area_of_one * (level - y) for row, ys in rows for level in ys)
    return math.isclose(offset, 0, abs_tol=1e-6 * member.section.h * sum(row.total_area for row in member.bars))


def _compressed_evenly(sheet: Sheet, member: Reinforced, N_max: float, N_min: float) -> Cycle:
    sheet.need(_whole_area, member)
    sheet.given(N_f_max=N_max, N_f_min=N_min)
    for end in ENDS:
        sheet.compute(sigma_b_under_axial_force, into=end.sigma_b, N_f_max=end.N)
    return Cycle("axial", ("",), {})


def _eccentric(sheet: Sheet, member: Reinforced, end: End, moment: float, force: float) -> None:
    sheet.given(**{end.M: moment, end.N: force})
    idle = sheet.branch((moment == 0) & (force == 0))
    zone = None if idle else elastic_axial.working_section(sheet, member, N=end.N, M=end.M)
    for face, y in ((TOP, member.section.h), (BOTTOM, 0.0)):
        if zone and zone.compressed and (y == zone.face or not zone.stretched):
            with sheet.index(face):
                elastic_axial.stress(sheet, end.sigma_b, y, N=end.N)
        else:
            _unstressed(sheet, end, face)
    for index, place in _places(member).items():
        with sheet.index(index):
            if idle:
                sheet.given(**{end.sigma_s: 0})
            else:
                elastic_axial.stress(sheet, end.sigma_s, place.y, N=end.N, of=elastic_axial.bar_tension)


def stresses(sheet: Sheet, member: Reinforced) -> Cycle:
    """The stresses of the concrete and the bars at both ends of the cycle."""
    cycle = member.forces.fatigue
    if cycle.M_max is None and cycle.N_max is None:
        sheet.skip(_("{key} is not given", key="forces.fatigue"))
    if member.tendons:
        sheet.skip(_("Table 22 is for members without prestress"))
    M_max, M_min, N_max, N_min = (0.0 if f is None else f for f in (cycle.M_max, cycle.M_min, cycle.N_max, cycle.N_min))
    in_rows = isinstance(member.section, Beamlike) and all(row.y is not None for row in member.bars)
    bending = in_rows and sheet.branch((N_max == 0) & (N_min == 0))
    if bending and sheet.branch((M_max * M_min >= 0) & (abs(M_min) <= abs(M_max))):
        return _bent_one_way(sheet, member, M_max, M_min)
    if _is_centred(member) and sheet.branch((M_max == 0) & (M_min == 0) & (N_max >= 0) & (N_min >= 0)):
        return _compressed_evenly(sheet, member, N_max, N_min)
    headings = _("End I of the cycle"), _("End II of the cycle")
    for heading, end, moment, force in zip(headings, ENDS, (M_max, M_min), (N_max, N_min), strict=True):
        sheet.heading(heading)
        if bending:
            _bent(sheet, member, end, moment)
        else:
            _eccentric(sheet, member, end, moment, force)
    return Cycle("bending" if bending else "eccentric", (TOP, BOTTOM), _places(member))
