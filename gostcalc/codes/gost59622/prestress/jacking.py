"""Jacking: its limit (5.10, 6.2.12), the elongation (1) and the transfer length (5.11)."""

from itertools import pairwise

import numpy as np

from gostcalc.codes.gost59622 import CODE, concrete, materials, steel
from gostcalc.codes.gost59622.prestress import loss_formulas, losses, tendon_steel
from gostcalc.member.prestress import Prestressed
from gostcalc.member.steel import Tendons
from gostcalc.sheet import Amount, InputError, Sheet, _, check, formula

TABLE_2 = CODE.table("2", "5.11", unit="cm")
TAKES = ("prestress", "creep.age", "creep.humidity")
COLD_EXTRA = {9: 270, 12: 300, 15: 380}  # mm, by the diameter of a strand


@formula(clause="6.2.12", unit="MPa")
def jacking_limit(gamma_jack: float, sigma_con_i: float, m_jack: float, R_p_i: float) -> bool:
    """Stress at the jack."""
    return gamma_jack * sigma_con_i <= m_jack * R_p_i


@formula(clause="5.10")
def N_con_i(sigma_con_i: float, A_p_one_i: float) -> float:
    return sigma_con_i * A_p_one_i


@formula(clause="5.10", symbol="Delta_p")
def elongation_without_friction(sigma_con_i: float, E_p: float, l_jack: float) -> float:
    return sigma_con_i / E_p * l_jack


@formula(clause="5.11")
def l_tr(k_tr: float, l_tr_tab: float, l_tr_cold: float) -> float:
    return k_tr * l_tr_tab + l_tr_cold


@formula(clause="5.11", symbol="l_tr")
def transfer_length_of_bars(n_tr: float, d_p: float) -> float:
    return n_tr * d_p


@formula(clause="5.11")
def x_tr(l_tr: float) -> float:
    return 0.25 * l_tr + l_tr


@formula(clause="5.11")
def x_force(x_tr: float, l_tr: float) -> float:
    return x_tr - l_tr / 3


def _transfer_length(sheet: Sheet, member: Prestressed, row: Tendons) -> None:
    """l_tr, and x_tr from the end to where the zone ends."""
    cold, sudden = concrete.is_very_cold(member), member.prestress.sudden_release
    if tendon_steel.is_bar(row):
        sheet.given(d_p=row.diameter)
        sheet.given(_("clause {n}", n="5.11"), n_tr=20 + 5 * sudden + 5 * cold)
        sheet.compute(transfer_length_of_bars)
    else:
        factor = 1.4 if row.strand_count > 1 else 1.05 if row.diameter == 15.7 else 1
        line = steel.row_of(row) if row.grade == "K7-1500" else row.grade
        sheet.interpolate("l_tr_tab" if cold or factor > 1 else "l_tr", TABLE_2, "R_bp", row=line)
        sheet.omit(k_tr=1, l_tr_cold=0)
        if factor > 1:
            sheet.given(_("clause {n}", n="5.11"), k_tr=factor)
        if cold:
            sheet.given(_("clause {n}", n="5.11"), l_tr_cold=COLD_EXTRA[int(row.diameter)])
        if cold or factor > 1:
            sheet.compute(l_tr)
    if sudden and not tendon_steel.is_bar(row):
        sheet.compute(x_tr)
    else:
        sheet.given(x_tr=sheet["l_tr"])
    sheet.compute(x_force)


def transfer_zone(sheet: Sheet, member: Prestressed) -> float:
    """It returns how far from an end the last tendon reaches its full stress: zero where there are anchors."""
    if not member.prestress.pretensioned or member.prestress.anchored:
        return 0.0
    sheet.need(losses.transfer_strength, member)
    ends = []
    for row in {(row.grade, row.diameter, row.strand_count): row for row in member.tendons}.values():
        sheet.heading(_("Transfer length of {grade}, {diameter}", grade=row.grade, diameter=Amount(row.diameter, "mm")))
        _transfer_length(sheet, member, row)
        ends.append(sheet["x_tr"])
    return max(ends)


def _accept_row(key: str, member: Prestressed, row: Tendons) -> None:
    process, bar, strand = member.prestress, tendon_steel.is_bar(row), tendon_steel.is_strand(row)
    if strand and row.jacking_stress and not row.proof_stress:
        raise InputError(f"{key}.proof_stress", _("the standard does not give it for strands; take it from theirs"))
    if strand and (row.proof_stress or 0) > float(row.grade[-4:]):
        raise InputError(
            f"{key}.proof_stress", _("must be less than {other}", other=Amount(float(row.grade[-4:]), "MPa"))
        )
    if process.electrothermal and not bar:
        raise InputError("prestress.electrothermal", _("applies only to tendons that are bars"))
    if bar and "corrugated" in (process.duct_surface or ""):
        raise InputError("prestress.duct_surface", _("Table А.2 gives no friction for bars in corrugated ducts"))
    if process.pretensioned and not process.anchored:
        bundle_of_four = tendon_steel.is_old_strand(row) and row.strand_count == 4
        if not (bar or strand) or not (row.strand_count == 1 or bundle_of_four):
            raise InputError(
                "prestress.anchored", _("5.11 gives no transfer length for {key}: it needs anchors", key=key)
            )
        if bar and process.sudden_release and row.diameter > 18:
            raise InputError("prestress.sudden_release", _("5.11 allows it only for bars of up to 18 mm"))


def accept(member: Prestressed) -> None:
    materials.accept_rows(member)
    process = member.prestress
    if not 25 <= process.transfer_strength <= concrete.strength_class(member):
        raise InputError("prestress.transfer_strength", _("must lie between 25 MPa (6.1.14) and the concrete's grade"))
    if losses.are_computed(member) and not process.pretensioned:
        if not process.duct_surface:
            raise InputError("prestress.duct_surface", _("this key is required"))
        if member.concrete.joint and not process.joint_count:
            raise InputError("prestress.joint_count", _("is needed together with {other}", other="concrete.joint"))
    for k, row in enumerate(member.tendons, 1):
        _accept_row(f"tendons[{k}]", member, row)
    if min(process.x, process.length - process.x) < (end := transfer_zone(Sheet(CODE.glossary), member)):
        cause = _("the section lies in the transfer zone, which ends {x} from an end (5.11)", x=Amount(end, "m"))
        raise InputError("prestress.section_at", cause)


def _elongation(sheet: Sheet, member: Prestressed, numbers: tuple[int, ...]) -> None:
    """At one jack. The integral is a sum over short stretches, with the friction at the middle of each."""
    k, caption = numbers[0], _("Elongation at one jack, rows {rows}", rows=numbers)
    process, row = member.prestress, member.tendons[k - 1]
    path, length = member.path(row), process.length
    sheet.need(losses.jacking_stresses, member)
    sheet.need(losses.friction_factors, member)
    sheet.need(tendon_steel.modulus, member)
    own = {name: f"{name}[{k}]" for name in ("sigma_con_i", "E_p", "delta_f") if f"{name}[{k}]" in sheet}
    spare = ((process.bed_length or length) - length) / 2  # between an abutment and the member
    reach = (length + 2 * spare) / process.jacked_ends
    if process.pretensioned and not path.rise:
        sheet.given(l_jack=reach)
        sheet.compute(elongation_without_friction, into="Delta_p", over=None, caption=caption, **own)
        return
    nodes = {0.0, reach, *((spare + x) for x in (path.bend, length - path.bend) if path.rise and spare + x < reach)}
    pieces = 1 if process.pretensioned else 2
    cuts = [*(float(x) for a, b in pairwise(sorted(nodes)) for x in np.linspace(a, b, pieces + 1)[:-1]), reach]
    middles = [(a + b) / 2 for a, b in pairwise(cuts)]
    turns = [path.turn(min(max(x - spare, 0), length)) for x in middles]
    series = {
        "dx_p": [b - a for a, b in pairwise(cuts)],
        **({} if process.pretensioned else {"x_mid": middles}),
        "theta_mid": turns,
    }
    for name, values in series.items():
        for j, value in enumerate(values, 1):
            with sheet.index(j):
                sheet.given(**{name: value})
    sheet.compute(loss_formulas.Delta_p, into="Delta_p", over=range(1, len(cuts)), caption=caption, **own)


@check("jacking", clause="5.10", when=losses.are_computed)
def jacking(sheet: Sheet, member: Prestressed) -> None:
    """Jacking force and elongation."""
    sheet.need(losses.jacking_stresses, member)
    sheet.need(tendon_steel.areas, member)
    sheet.need(tendon_steel.resistances, member)
    sheet.given(_("clause {n}", n="6.2.12"), gamma_jack=1.0 if member.prestress.double_control else 1.1)
    alike = {(tendon_steel.kind_of(row), row.jacking_stress): k for k, row in enumerate(member.tendons, 1)}
    for k in alike.values():
        sheet.given(
            _("clause {n}", n="6.2.12"), m_jack=1.05 if tendon_steel.is_old_strand(member.tendons[k - 1]) else 1.1
        )
        with sheet.index(k):
            sheet.require(jacking_limit)
    for _row in losses.each_row(sheet, member):
        sheet.compute(N_con_i)
    groups: dict[object, tuple[int, ...]] = {}
    for k, row in enumerate(member.tendons, 1):
        path = member.path(row)
        kind = (row.grade, row.strand_count, row.jacking_stress, path.rise, path.bend, path.power)
        groups[kind] = (*groups.get(kind, ()), k)
    for numbers in groups.values():
        sheet.need(_elongation, member, numbers, values=False)
    sheet.need(transfer_zone, member)
