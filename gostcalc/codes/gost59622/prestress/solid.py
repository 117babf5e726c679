"""The uncracked section of a prestressed member: net while its ducts are open, and then transformed (5.7)."""

from math import cos, pi
from typing import Any

from gostcalc.codes.gost59622.beams import bars, flanges
from gostcalc.codes.gost59622.materials import concrete, steel
from gostcalc.codes.gost59622.prestress import tendon_steel, transfer
from gostcalc.mechanics.properties import between, properties
from gostcalc.member import Reinforced
from gostcalc.sheet import Series, Sheet, _, check, formula

NET = {"A_red": "A_net", "y_red": "y_net", "I_red": "I_net"}  # what a formula takes to work on the net section


@formula(clause="6.2.15")
def n_p(E_p: float, E_b: float) -> float:
    return E_p / E_b


@formula(symbol="Delta_A")
def added_by_bars(n_1: float, A_s_i: float) -> float:
    """Transformed area of a row of bars."""
    return n_1 * A_s_i


@formula(symbol="Delta_A")
def added_by_tendons(n_p: float, A_p_i: float) -> float:
    """Transformed area of a row of bonded tendons."""
    return n_p * A_p_i


@formula(symbol="Delta_A")
def taken_by_ducts(n_p_i: float, d_duct_i: float) -> float:
    """Area taken out by a row of ducts."""
    return -n_p_i * pi * d_duct_i**2 / 4


@formula(clause="5.7")
def A_red(A_b: float, Delta_A: Series) -> float:
    return A_b + sum(Delta_A)


@formula(clause="5.7")
def y_red(A_b: float, y_cb: float, Delta_A: Series, y_part: Series, A_red: float) -> float:
    return (A_b * y_cb + sum(Delta_A * y_part)) / A_red


@formula(clause="5.7")
def I_red(I_b: float, A_b: float, y_cb: float, y_red: float, Delta_A: Series, y_part: Series) -> float:
    return I_b + A_b * (y_cb - y_red) ** 2 + sum(Delta_A * (y_part - y_red) ** 2)


@formula()
def S_red(A_b_up: float, y_b_up: float, y_red: float, Delta_A_up: float, y_part_up: float) -> float:
    """First moment of the part of the section above the centroid."""
    return A_b_up * (y_b_up - y_red) + Delta_A_up * (y_part_up - y_red)


@formula()
def k_axial_i(k_zone_i: float, alpha_p_i: float) -> float:
    return k_zone_i * cos(alpha_p_i)


@formula()
def N_p(sigma_p_i: Series, A_p_i: Series, k_axial_i: Series) -> float:
    return sum(sigma_p_i * A_p_i * k_axial_i)


@formula()
def M_p(sigma_p_i: Series, A_p_i: Series, k_axial_i: Series, y_p_i: Series, y_red: float) -> float:
    return sum(sigma_p_i * A_p_i * k_axial_i * (y_p_i - y_red))


@formula(clause="5.7")
def sigma_b_at(
    sigma_b_before: float, N_p: float, N_s_c: float, A_red: float, M_p: float, M_s_c: float, M_stage: float,
    M_transfer: float, y_level: float, y_red: float, I_red: float,
) -> float:  # fmt: skip
    return sigma_b_before + (N_p - N_s_c) / A_red + (M_p - M_s_c + M_stage - M_transfer) * (y_level - y_red) / I_red


ALONE: dict[str, Any] = {
    "sigma_b_before": 0,
    "N_s_c": 0,
    "M_s_c": 0,
    "M_transfer": 0,
}  # no earlier stage, and no stress in the bars


def gross(sheet: Sheet, member: Reinforced) -> None:
    """h, A_b, y_b and I_b of the outline."""
    sheet.need(flanges.web, member)
    whole = properties(member.section.outline())
    sheet.given(_("from the outline"), A_b=whole.area, y_cb=whole.y, I_b=whole.inertia)


def angles(sheet: Sheet, member: Reinforced) -> None:
    """α_p,i, and the share of each row's force that acts along the axis, which is omitted if it is all of it."""
    rows, within = tendon_steel.rows(member), transfer.rows_within(member)
    sheet.need(transfer.shares, member)
    if not within and not any(row.angle for row in rows.values()):
        sheet.omit(k_axial_i=1)
        return
    for k, row in rows.items():
        with sheet.index(k):
            sheet.given("", **{"alpha_p_i": row.angle} if row.angle else {"k_axial_i": sheet["k_zone_i"]})
    for k in (k for k, row in rows.items() if row.angle):
        with sheet.index(k):
            sheet.compute(k_axial_i)


def levels(sheet: Sheet, member: Reinforced) -> None:
    """A_p,i, y_p,i and the angles."""
    sheet.need(tendon_steel.areas, member)
    sheet.need(angles, member)
    for k, row in tendon_steel.rows(member).items():
        with sheet.index(k):
            sheet.given(y_p_i=row.y or 0.0)


def modular_ratio(sheet: Sheet, member: Reinforced) -> None:
    """n_p; a row with its own modulus has its own ratio."""
    sheet.need(concrete.modulus, member)
    sheet.need(tendon_steel.modulus, member)
    sheet.compute(n_p)
    for k in tendon_steel.rows(member):
        if f"E_p[{k}]" in sheet:
            with sheet.index(k):
                sheet.compute(n_p)


def _parts(sheet: Sheet, member: Reinforced) -> None:
    """The area and the level of what is added to the outline: bars s, bonded tendons p and ducts d."""
    sheet.need(gross, member)
    sheet.need(levels, member)
    sheet.need(modular_ratio, member)
    rows, heights = tendon_steel.rows(member), {}
    if member.bars:
        sheet.need(bars.areas, member)
        sheet.need(steel.look_up_modulus, member, min((r.grade for r in member.bars), key=lambda g: g != "A400"), "E_s")
        sheet.compute(steel.n_1)
    for k, bar in enumerate(member.bars, 1):
        with sheet.index(label := f"s{k}"):
            sheet.compute(added_by_bars, A_s_i=f"A_s_i[{k}]")
        heights[label] = bar.y
    for k in (k for k, row in rows.items() if row.bonded):
        with sheet.index(label := f"p{k}"):
            sheet.compute(added_by_tendons, A_p_i=f"A_p_i[{k}]", n_p=f"n_p[{k}]" if f"n_p[{k}]" in sheet else "n_p")
        heights[label] = rows[k].y
    ducts = {k: row.duct for k, row in rows.items() if row.duct}
    for k, duct in ducts.items():
        with sheet.index(k):
            sheet.given(d_duct_i=duct)
    for k in ducts:
        with sheet.index(label := f"d{k}"):
            sheet.compute(taken_by_ducts, n_p_i=f"n_p_i[{k}]", d_duct_i=f"d_duct_i[{k}]")
        heights[label] = rows[k].y
    for label, y in heights.items():
        with sheet.index(label):
            sheet.given(y_part=y or 0.0)


def labels(member: Reinforced, grouted: bool) -> list[str]:
    labels = [f"s{k}" for k in range(1, len(member.bars) + 1)]
    for k, row in enumerate(member.tendons, 1):
        labels += [f"p{k}"] if row.bonded and grouted else [f"d{k}"] if row.duct else []
    return labels


def _section(sheet: Sheet, member: Reinforced, grouted: bool) -> None:
    sheet.need(_parts, member)
    area, centroid, inertia = NET if grouted else NET.values()
    if not (over := labels(member, grouted)):
        sheet.given(**{area: sheet["A_b"], centroid: sheet["y_cb"], inertia: sheet["I_b"]})
        return
    sheet.compute(A_red, into=area, over=over)
    sheet.compute(y_red, into=centroid, over=over, A_red=area)
    sheet.compute(I_red, into=inertia, over=over, y_red=centroid)


def transformed(sheet: Sheet, member: Reinforced) -> None:
    """A_red, y_red and I_red: with the bonded steel and the grout, and without the ducts of unbonded tendons."""
    _section(sheet, member, grouted=True)


def at_transfer(sheet: Sheet, member: Reinforced) -> dict[str, str]:
    """The section that takes the prestress. It returns the names of its properties."""
    if not any(row.duct and row.bonded for row in member.tendons):
        sheet.need(transformed, member)
        return {name: name for name in NET}
    _section(sheet, member, grouted=False)
    return NET


def first_moment(sheet: Sheet, member: Reinforced) -> None:
    """S_red at the centroid."""
    sheet.need(transformed, member)
    upper = properties(between(member.section.outline(), low=sheet["y_red"]))
    sheet.given(_("from the outline"), A_b_up=upper.area, y_b_up=upper.y)
    parts = [(sheet[f"Delta_A[{k}]"], sheet[f"y_part[{k}]"]) for k in labels(member, grouted=True)]
    parts = [(area, y) for area, y in parts if y > sheet["y_red"]]
    if total := sum(area for area, _y in parts):
        sheet.given(Delta_A_up=total, y_part_up=sum(area * y for area, y in parts) / total)
    sheet.compute(S_red, Delta_A_up="Delta_A_up" if total else 0)


@check("section_properties", clause="5.7")
def section_properties(sheet: Sheet, member: Reinforced) -> None:
    """Properties of the section."""
    sheet.need(at_transfer, member)
    sheet.need(transformed, member)
