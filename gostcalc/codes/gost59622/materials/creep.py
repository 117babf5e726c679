"""Limiting creep and shrinkage of concrete: 6.1.15, Tables 12 and 13."""

import math

from gostcalc.codes.gost59622 import CODE
from gostcalc.mechanics.properties import properties
from gostcalc.member import Reinforced
from gostcalc.member.polygons import edges
from gostcalc.member.serviceability import Creep
from gostcalc.sheet import Sheet, _, formula

TABLE_12 = CODE.table("12", "6.1.15", scale=1e-6)
BY_STRENGTH, BY_AGE, BY_SURFACE, BY_HUMIDITY = (
    CODE.table("13", "6.1.15", file=f"13-{factor}") for factor in ("strength", "age", "surface", "humidity")
)


@formula(clause="6.1.15")
def surface_modulus(u_open: float, A_b: float) -> float:
    return u_open / A_b


@formula(clause="6.1.15", symbol="C_n")
def C_n_after_heat_curing(C_n_tab: float) -> float:
    return 0.9 * C_n_tab


@formula(clause="6.1.15")
def C_lim(C_n: float, xi_c1: float, xi_c2: float, xi_c3: float, xi_c4: float) -> float:
    return C_n * xi_c1 * xi_c2 * xi_c3 * xi_c4


@formula(clause="6.1.15")
def epsilon_s_lim(k_heat: float, epsilon_sn: float, xi_s3: float, xi_s4: float) -> float:
    return k_heat * epsilon_sn * xi_s3 * xi_s4


def drying(sheet: Sheet, member: Reinforced, conditions: Creep) -> None:
    """The humidity, and the surface modulus. Unless it is given, every face is taken as open."""
    sheet.given(humidity=conditions.humidity)
    if conditions.surface_modulus is not None:
        sheet.given(surface_modulus=conditions.surface_modulus)
        return
    outline = member.section.outline()
    sheet.given(u_open=sum(math.dist(*edge) for ring in outline for edge in edges(ring)), A_b=properties(outline).area)
    sheet.compute(surface_modulus)


def limit_creep(sheet: Sheet, member: Reinforced, conditions: Creep) -> None:
    """C_n, and C_lim with the factors of Table 13."""
    heated = member.concrete.steam_cured
    sheet.look_up("C_n_tab" if heated else "C_n", TABLE_12, "C_n", member.concrete.grade)
    if heated:
        sheet.compute(C_n_after_heat_curing)
    sheet.given(strength_ratio=conditions.strength_ratio, t_load=conditions.age)
    sheet.need(drying, member, conditions)
    for name, table, at in (
        ("xi_c1", BY_STRENGTH, "strength_ratio"),
        ("xi_c2", BY_AGE, "t_load"),
        ("xi_c3", BY_SURFACE, "surface_modulus"),
        ("xi_c4", BY_HUMIDITY, "humidity"),
    ):
        sheet.interpolate(name, table, at, column="creep", line_name=_("creep"))
    sheet.compute(C_lim)


def limit_shrinkage(sheet: Sheet, member: Reinforced, conditions: Creep) -> None:
    sheet.look_up("epsilon_sn", TABLE_12, "epsilon_sn", member.concrete.grade)
    if member.concrete.steam_cured:
        sheet.given(_("Table {n}", n="12"), k_heat=0.9)
    else:
        sheet.omit(k_heat=1)
    sheet.need(drying, member, conditions)
    sheet.interpolate("xi_s3", BY_SURFACE, "surface_modulus", column="shrinkage", line_name=_("shrinkage"))
    sheet.interpolate("xi_s4", BY_HUMIDITY, "humidity", column="shrinkage", line_name=_("shrinkage"))
    sheet.compute(epsilon_s_lim)
