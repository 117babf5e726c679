"""A compressive force within the kern: the conditions (23)-(26) of 7.4.1."""

from gostcalc.codes.gost59622.axial import eccentricity, indirect, slenderness
from gostcalc.codes.gost59622.axial.slenderness import CORE, SERVICE, View
from gostcalc.codes.gost59622.beams import tendons
from gostcalc.codes.gost59622.materials import concrete, steel
from gostcalc.member import Reinforced
from gostcalc.member.column import Column
from gostcalc.sheet import Formula, Sheet, Words, _, formula
from gostcalc.sheet.steps import Compared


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


def whole_section(sheet: Sheet, member: Column, basis: str) -> str:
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


def require(sheet: Sheet, member: Column, view: View, condition: Formula, caption: Words = "") -> Compared:
    area = sheet.need(whole_section, member, view.basis)
    with sheet.index(view.index):
        sheet.require(condition, caption=caption, **view.bind(condition, A_b=area, R_b=concrete_name(view)))
    assert isinstance(sheet.steps[-1], Compared)
    return sheet.steps[-1]


def central_strength(sheet: Sheet, member: Column, view: View) -> float:
    """(25), or (26) if no tendon is bonded. It returns the capacity."""
    if member.tendons:
        sheet.note(_("The whole prestress is deducted, as printed, although (15) would deduct less."))
    unbonded = member.tendons and not any(row.bonded for row in member.tendons)
    return require(sheet, member, view, strong_without_bond if unbonded else strong).capacity
