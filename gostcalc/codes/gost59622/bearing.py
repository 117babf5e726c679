"""Local compression: 7.11, formulas (70)-(76)."""

from functools import partial
from math import cbrt, hypot

from gostcalc.codes.gost59622.axial import indirect
from gostcalc.codes.gost59622.materials import concrete
from gostcalc.drawing.bearing import draw_plan
from gostcalc.member.bearing import Bearing
from gostcalc.sheet import Sheet, _, check, formula

SPREAD = _(
    "Figure 7.7 is taken as in the building codes: the area spreads equally both ways, "
    "by no more than the other side of the loaded area."
)


@formula("70", clause="7.11.1")
def plain_strength(N: float, phi_loc: float, R_b_loc: float, A_loc: float) -> bool:
    """Strength in local compression, without indirect steel."""
    return N <= phi_loc * R_b_loc * A_loc


@formula("71", clause="7.11.1")
def R_b_loc(phi_loc1: float, R_bt: float) -> float:
    return 13.5 * phi_loc1 * R_bt


@formula("72", clause="7.11.1")
def phi_loc1(A_d: float, A_loc: float) -> float:
    return min(cbrt(A_d / A_loc), 2)


@formula("73", clause="7.11.2")
def confined_strength(N: float, R_b_red: float, A_loc: float) -> bool:
    """Strength in local compression, with indirect steel."""
    return N <= R_b_red * A_loc


@formula("74", clause="7.11.2")
def R_b_red(R_b: float, phi_loc_b: float, phi_ef: float, mu_s_xy: float, R_s_ef: float, phi_loc_s: float) -> float:
    return R_b * phi_loc_b + phi_ef * mu_s_xy * R_s_ef * phi_loc_s


@formula("75", clause="7.11.2")
def phi_loc_b(A_d: float, A_loc: float) -> float:
    return min(cbrt(A_d / A_loc), 3)


@formula("76", clause="7.11.2")
def phi_loc_s(A_loc: float, A_ef_d: float) -> float:
    return 4.5 - 3.5 * A_loc / A_ef_d


@formula()
def A_loc(a_loc: float, b_loc: float) -> float:
    return a_loc * b_loc


@formula(clause="7.11.1")
def c_loc_x(edge_x: float, b_loc: float) -> float:
    return min(edge_x, b_loc)


@formula(clause="7.11.1", symbol="c_loc_x")
def c_loc_beside_another(edge_x: float, gap_x: float, b_loc: float) -> float:
    return min(edge_x, gap_x / 2, b_loc)


@formula(clause="7.11.1", reading=SPREAD)
def A_d(a_loc: float, c_loc_x: float, b_loc: float, c_loc_y: float) -> float:
    return (a_loc + 2 * c_loc_x) * (b_loc + 2 * c_loc_y)


@formula(clause="7.11.2")
def A_ef_d(A_ef: float, A_d: float) -> float:
    return min(A_ef, A_d)


@formula(clause="7.11.2", symbol="A_ef_d")
def A_ef_d_of_meshes(l_x: float, a_loc: float, c_loc_x: float, l_y: float, b_loc: float, c_loc_y: float) -> float:
    return min(l_x, a_loc + 2 * c_loc_x) * min(l_y, b_loc + 2 * c_loc_y)


@formula(clause="7.11.2")
def steel_counts(A_loc: float, A_ef_d: float) -> bool:
    return A_loc < A_ef_d


def areas(sheet: Sheet, member: Bearing) -> None:
    """A_loc and A_d."""
    load = member.bearing
    sheet.given(a_loc=load.length_x, b_loc=load.length_y)
    if load.edge_x is not None and load.edge_y is not None:
        gaps = {name: gap for name in ("gap_x", "gap_y") if (gap := getattr(load, name)) is not None}
        sheet.given(edge_x=load.edge_x, edge_y=load.edge_y, **gaps)
        for axis, other_side in (("x", "b_loc"), ("y", "a_loc")):
            gap = {"gap_x": f"gap_{axis}"} if f"gap_{axis}" in gaps else {}
            spread = c_loc_beside_another if gap else c_loc_x
            sheet.compute(spread, into=f"c_loc_{axis}", edge_x=f"edge_{axis}", b_loc=other_side, **gap)
        sheet.compute(A_loc, A_d)
    else:
        loaded = sheet.compute(A_loc)
        sheet.given("" if load.A_d else _("no edges are given, so the load does not spread"), A_d=load.A_d or loaded)
    spreads = (sheet["c_loc_x"], sheet["c_loc_y"]) if "c_loc_x" in sheet else None
    sheet.draw(_("Plan; dimensions in mm"), partial(draw_plan, member=member, spreads=spreads), (160, 78))


def _encloses_load(member: Bearing) -> bool:
    load = member.bearing
    if member.meshes:
        return member.meshes.length_x >= load.length_x and member.meshes.length_y >= load.length_y
    return bool(member.spiral and member.spiral.core_diameter >= hypot(load.length_x, load.length_y))


def _confinement(sheet: Sheet, member: Bearing) -> bool:
    """Whether the indirect steel counts. If it does, R_b,red stands on the sheet."""
    if not _encloses_load(member):
        sheet.note(_("The indirect steel does not enclose the loaded area, and is not counted."))
        return False
    sheet.need(indirect.meshes if member.meshes else indirect.spiral, member)
    sheet.compute(A_ef_d_of_meshes if member.meshes and "c_loc_x" in sheet else A_ef_d)
    if not sheet.decide(steel_counts, _("the indirect steel is counted"), _("the indirect steel is not counted")):
        return False
    ratio = "mu_s_xy" if member.meshes else "mu_cir"
    if member.spiral:
        sheet.compute(indirect.psi_ef, mu_s_xy=ratio)
        sheet.compute(indirect.phi_ef)
    sheet.compute(phi_loc_b, phi_loc_s)
    sheet.compute(R_b_red, mu_s_xy=ratio)
    return True


@check("bearing", clause="7.11")
def bearing(sheet: Sheet, member: Bearing) -> None:
    """Local compression."""
    N = member.forces.design.N
    if N is None:
        sheet.skip(_("{key} is not given", key="forces.design.N"))
    if sheet.branch(N < 0):
        sheet.fail(_("the force lifts off the concrete: local compression needs N ≥ 0"))
    sheet.need(concrete.strength, member)
    sheet.given(N=N)
    areas(sheet, member)
    if (member.meshes or member.spiral) and _confinement(sheet, member):
        sheet.require(confined_strength)
        return
    uniform = member.bearing.uniform
    sheet.given(_("uniform pressure") if uniform else _("uneven pressure"), phi_loc=1 if uniform else 0.75)
    sheet.compute(phi_loc1, R_b_loc)
    sheet.require(plain_strength)
