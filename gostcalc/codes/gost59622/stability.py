"""A compressive force within the kern: φ of 7.1.7, and stability and strength by 7.4.1."""

from dataclasses import dataclass, replace
from functools import cache, cached_property

import numpy as np

from gostcalc.codes.gost59622 import CODE, concrete, eccentricity, indirect, slenderness, steel, tendons
from gostcalc.codes.gost59622.slenderness import CORE, SERVICE, View
from gostcalc.member import Reinforced
from gostcalc.member.column import Column
from gostcalc.sheet import Formula, Sheet, Table, Words, _, formula
from gostcalc.sheet.steps import Compared


@dataclass(frozen=True)
class _Slenderness(Table):
    """Table 21. Any of its first three columns may label the rows."""

    entry: int = 2

    @cached_property
    def rows(self) -> list[str]:
        return [line[self.entry] for line in self._lines[1:]]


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


@formula(clause="7.4.1")
def heavily_reinforced(A_s_tot: float, A_p_prime: float, A_b: float) -> bool:
    return A_s_tot + A_p_prime > 0.03 * A_b


@formula(clause="7.4.1")
def A_b_net(A_b: float, A_s_tot: float, A_p_prime: float) -> float:
    return A_b - A_s_tot - A_p_prime


@formula(clause="7.4.1")
def mu_sc(A_s_tot: float, A_b: float) -> float:
    return A_s_tot / A_b


@formula(clause="7.4.1")
def sigma_b_mean(N: float, A_b: float) -> float:
    return N / A_b


@formula("23", clause="7.4.1")
def stable(
    N: float, phi: float, R_b: float, A_b: float, R_sc: float, A_s_tot: float, R_pc: float, A_p_prime: float
) -> bool:
    """Stability."""
    return N <= phi * (R_b * A_b + R_sc * A_s_tot + R_pc * A_p_prime)


@formula(
    "24",
    clause="7.4.1",
    reading=_(
        "Formula (24) takes $\\sigma_{pc1}$ and $n_1$, as (26) does, for the printed $\\sigma_{pc}$ and $\\eta_1$."
    ),
)
def stable_without_bond(
    N: float, phi: float, R_b: float, A_b: float, R_sc: float, A_s_tot: float, sigma_pc1: float, A_p_prime: float,
    sigma_b_mean: float, n_1: float, mu_sc: float,
) -> bool:  # fmt: skip
    """Stability."""
    return N <= (
        phi * (R_b * A_b + R_sc * A_s_tot) - sigma_pc1 * A_p_prime + sigma_b_mean * n_1 * A_p_prime / (1 + n_1 * mu_sc)
    )


@formula("25", clause="7.4.1")
def strong(N: float, R_b: float, A_b: float, R_sc: float, A_s_tot: float, sigma_pc1: float, A_p_prime: float) -> bool:
    """Strength of the section."""
    return N <= R_b * A_b + R_sc * A_s_tot - sigma_pc1 * A_p_prime


@formula("26", clause="7.4.1")
def strong_without_bond(
    N: float, R_b: float, A_b: float, R_sc: float, A_s_tot: float, sigma_pc1: float, A_p_prime: float,
    sigma_b_mean: float, n_1: float, mu_sc: float,
) -> bool:  # fmt: skip
    """Strength of the section."""
    return N <= (
        R_b * A_b + R_sc * A_s_tot - sigma_pc1 * A_p_prime + sigma_b_mean * n_1 * A_p_prime / (1 + n_1 * mu_sc)
    )


def weakest_bars(sheet: Sheet, member: Reinforced) -> None:
    """One R_s for all the bars."""
    rows = {steel.row_of(row) for row in member.bars}
    if len(rows) > 1:
        sheet.note(_("All the bars are taken at the resistance of the weakest."))
    sheet.need(steel.look_up_strength, member, min(rows, key=lambda row: steel.TABLE_16.cell(row, "R_s")), "R_s")


def _bars_in_compression(sheet: Sheet, member: Column) -> None:
    sheet.need(weakest_bars, member)
    sheet.compute(steel.R_sc)


def resistances(sheet: Sheet, member: Column, basis: str) -> None:
    """R_b of a confined core, or R_b, R_s and R_sc of the second group, under the index of that basis."""
    if basis == CORE:
        sheet.need(indirect.meshes if member.meshes else indirect.spiral, member)
        if member.spiral:
            sheet.need(eccentricity.eccentricity, member, View(basis=CORE))
            sheet.compute(indirect.R_b_red_of_spiral, e_c=f"e_c[{CORE}]")
        else:
            sheet.compute(indirect.R_b_red)
    elif basis == SERVICE:
        sheet.need(concrete.resistance, member, "R_b_ser")
        grade = min(int(row.grade.lstrip("Ac")) for row in member.bars)
        with sheet.index(SERVICE):
            sheet.given(_("the class of the steel, clause {n}", n="6.2.5"), R_s=grade)
            sheet.compute(steel.R_sc)
    else:
        sheet.need(concrete.strength, member)


def concrete_name(view: View) -> str:
    """What stands for R_b."""
    return {CORE: "R_b_red", SERVICE: "R_b_ser"}.get(view.basis, "R_b")


def _whole_section(sheet: Sheet, member: Column, basis: str) -> str:
    """What (23)-(26) share. It returns the name of the area of concrete."""
    view = View(basis=basis)
    sheet.need(slenderness.concrete_section, member, view.outline)
    sheet.need(slenderness.all_steel, member)
    if member.bars and basis != SERVICE:
        sheet.need(_bars_in_compression, member)
    sheet.need(resistances, member, basis)
    sheet.omit(A_p_prime=0)
    if member.tendons:
        sheet.need(tendons.compressed, member, tuple(range(1, len(member.tendons) + 1)))
    with sheet.index(view.outline.index):
        area = "A_b"
        if sheet.decide(heavily_reinforced, _("the steel is deducted"), _("the steel is not deducted")):
            area = "A_b_net"
            sheet.compute(A_b_net)
        if not all(row.bonded for row in member.tendons):
            sheet.need(eccentricity.modular_ratio, member)
            sheet.need(eccentricity.axial_force, member, False)
            sheet.compute(mu_sc, sigma_b_mean, A_b=area)
    return f"{area}[{CORE}]" if basis == CORE else area


def _require(sheet: Sheet, member: Column, view: View, condition: Formula, caption: Words = "") -> Compared:
    area = sheet.need(_whole_section, member, view.basis)
    with sheet.index(view.index):
        sheet.require(condition, caption=caption, **view.bind(condition, A_b=area, R_b=concrete_name(view)))
    assert isinstance(sheet.steps[-1], Compared)
    return sheet.steps[-1]


def central_strength(sheet: Sheet, member: Column, view: View) -> float:
    """(25), or (26) if no tendon is bonded. It returns the capacity."""
    unbonded = member.tendons and not any(row.bonded for row in member.tendons)
    return _require(sheet, member, view, strong_without_bond if unbonded else strong).capacity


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
    sheet.need(_whole_section, member, "")
    sheet.compute(N_with_tendons)
    sheet.compute(N_with_tendons, into="N_l_with_tendons", N="N_l")
    return {"N": "N_with_tendons", "N_l": "N_l_with_tendons"}


def buckling(sheet: Sheet, member: Column, view: View, centred: bool) -> None:
    """φ and (23) or (24) in one plane. Unless the force is centred, e_st and r stand on the sheet."""
    sheet.need(slenderness.concrete_section, member, view)
    sheet.need(_whole_section, member, view.basis)
    known = member.forces.design.N_permanent is not None
    names = sheet.need(_permanent_share, member) if known else {}
    with sheet.index(view.index):
        _tabulated(sheet, member, view, centred)
        if known:
            sheet.compute(phi, **names)
        else:
            source = _("the smaller of the two, since the permanent part of the force is not given")
            sheet.given(source, phi=np.minimum(sheet["phi_m"], sheet["phi_long"]))
        excess = sheet["phi"] / sheet["phi_m"]
    caption = (
        _("Stability out of the plane of the moment") if view.lateral else _("Stability in the plane of the moment")
    )
    bonded = all(row.bonded for row in member.tendons)
    made = _require(sheet, member, view, stable if bonded else stable_without_bond, caption)
    if sheet.branch(made.holds & (made.utilisation * excess > 1)):
        reason = _(
            "Table 21 does not reduce $\\varphi_l$ for eccentricity, and with $\\varphi_m$ alone the condition would "
            "fail; confirm the section with the template section"
        )
        sheet.leave(_("Eccentricity of the permanent load"), reason, clause="7.1.7")
