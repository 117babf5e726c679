"""Stability: the buckling factor φ of 7.1.7, and 7.4.1 а."""

from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache, cached_property

import numpy as np

from gostcalc.codes.gost59622 import CODE
from gostcalc.codes.gost59622.axial import eccentricity, slenderness, within_kern
from gostcalc.codes.gost59622.axial.slenderness import View
from gostcalc.member.column import Column
from gostcalc.sheet import Sheet, Table, _, formula
from gostcalc.sheet.sheet import Stop
from gostcalc.sheet.steps import Compared


@dataclass(frozen=True)
class _Slenderness(Table):
    """Table 21. Any of its first three columns may label the rows."""

    entry: int = 2

    @cached_property
    def rows(self) -> list[str]:
        return [line[self.entry] for line in self.grid[1:]]


TABLE_21 = _Slenderness("21", CODE.table("21").file, "7.1.7")
RELATIVE = (0, 0.25, 0.5, 1)  # its columns of e_c/r


@cache
def _entered_by(column: int) -> Table:
    return replace(TABLE_21, entry=column)


@formula(clause="7.1.7", reading=_("The side that enters Table 21 is the one in the plane of buckling."))
def lambda_h(l_0: float, h: float) -> float:
    return l_0 / h


@formula(clause="7.1.7")
def e_relative(e_st: float, r_kern: float) -> float:
    """Relative eccentricity, without the accidental one, which Table 21 contains."""
    return e_st / r_kern


@formula(clause="7.1.7")
def phi_m(phi_m_1: float, phi_m_2: float, e_relative: float, e_relative_1: float, e_relative_2: float) -> float:
    return phi_m_1 + (phi_m_2 - phi_m_1) * (e_relative - e_relative_1) / (e_relative_2 - e_relative_1)


@formula(clause="7.1.7")
def N_m(N: float, N_l: float) -> float:
    return N - N_l


@formula("14", clause="7.1.7")
def phi(phi_m: float, N_l: float, N: float, phi_long: float, N_m: float) -> float:
    return phi_m / (N_l / N * (phi_m / phi_long) + N_m / N)


@formula(clause="7.1.7")
def N_with_tendons(N: float, sigma_pc1: float, A_p_prime: float) -> float:
    return N + sigma_pc1 * A_p_prime


def _tabulated(sheet: Sheet, member: Column, view: View, centred: bool) -> None:
    """φ_m and φ_l of Table 21."""
    entry = {"rectangle": 0, "circle": 1}.get(slenderness.shape_of(member, view).shape, 2)
    table, at = _entered_by(entry), "lambda_i" if entry == 2 else "lambda_h"
    bond = " bonded" if any(row.bonded for row in member.tendons) else ""
    if entry < 2:
        view.compute(sheet, lambda_h)

    def look_up(name: str, relative: float) -> None:
        words = (
            _("$e_c/r$ = {n}, with bonded tendons", n=float(relative))
            if bond
            else _("$e_c/r$ = {n}", n=float(relative))
        )
        sheet.interpolate(name, table, at, column=f"{relative}{bond}", line_name=words)

    if centred or sheet.branch(sheet["e_st"] == 0):
        look_up("phi_m", 0)
    else:
        relative = sheet.compute(e_relative)
        k = next((k for k in (1, 2) if sheet.branch(relative <= RELATIVE[k])), 3)
        look_up("phi_m_1", RELATIVE[k - 1])
        look_up("phi_m_2", RELATIVE[k])
        sheet.given(e_relative_1=RELATIVE[k - 1], e_relative_2=RELATIVE[k])
        sheet.compute(phi_m)
    sheet.interpolate("phi_long", table, at, column="phi_l", line_name=_("$\\varphi_l$"))


def _permanent_share(sheet: Sheet, member: Column) -> dict[str, str]:
    """N_l and N_m. It returns the names that (14) is to take."""
    sheet.need(eccentricity.axial_force, member, False)
    given = member.forces.design.N_permanent
    assert given is not None
    within = sheet.branch((given >= 0) & (given <= sheet["N"]))
    sheet.given("" if within else _("kept between zero and $N$"), N_l=np.clip(given, 0, sheet["N"]))
    sheet.compute(N_m)
    if all(row.bonded for row in member.tendons):
        return {}
    sheet.need(within_kern.whole_section, member, "")
    sheet.compute(N_with_tendons)
    sheet.compute(N_with_tendons, into="N_l_with_tendons", N="N_l")
    return {"N": "N_with_tendons", "N_l": "N_l_with_tendons"}


def buckling(sheet: Sheet, member: Column, view: View, centred: bool) -> Compared:
    """φ and (23) or (24) in one plane. Unless the force is centred, e_st and r stand on the sheet."""
    sheet.need(slenderness.concrete_section, member, view)
    sheet.need(within_kern.whole_section, member, view.basis)
    known = member.forces.design.N_permanent is not None
    names = sheet.need(_permanent_share, member) if known else {}
    with sheet.index(view.index):
        _tabulated(sheet, member, view, centred)
        if known:
            sheet.compute(phi, **names)
        else:
            source = _("the smaller of the two, since the permanent part of the force is not given")
            sheet.given(source, phi=np.minimum(sheet["phi_m"], sheet["phi_long"]))
    caption = (
        _("Stability out of the plane of the moment") if view.lateral else _("Stability in the plane of the moment")
    )
    bonded = all(row.bonded for row in member.tendons)
    return within_kern.require(
        sheet, member, view, within_kern.stable if bonded else within_kern.stable_without_bond, caption
    )


def overrates(member: Column, view: View) -> bool:
    """Whether φ exceeds φ_m, with which the member would fail. Table 21 does not reduce φ_l for eccentricity."""
    sheet = Sheet(CODE.glossary)
    with suppress(Stop):
        sheet.need(eccentricity.eccentricity, member, view)
        used = buckling(sheet, member, view, centred=False).utilisation
        with sheet.index(view.index):
            excess = sheet["phi"] / sheet["phi_m"]
        return sheet.branch((excess > 1 + 1e-9) & (used * excess > 1))
    return False
