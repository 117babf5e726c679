"""Jacking: its limit (5.10, 6.2.12), the elongation (1) and the transfer length (5.11)."""

from itertools import pairwise

import numpy as np

from gostcalc.codes.gost59622.materials import concrete, materials
from gostcalc.codes.gost59622.prestress import loss_formulas, losses, tendon_steel, transfer
from gostcalc.member.prestress import Prestressed
from gostcalc.member.steel import Tendons
from gostcalc.sheet import Amount, InputError, Sheet, _, check, formula

TAKES = ("prestress", "creep.age", "creep.humidity")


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


def _accept_row(key: str, member: Prestressed, row: Tendons) -> None:
    process, bar, strand = member.prestress, tendon_steel.is_bar(row), tendon_steel.is_strand(row)
    if strand and row.jacking_stress and not row.proof_stress:
        raise InputError(f"{key}.proof_stress", _("the standard does not give it for strands; take it from theirs"))
    if strand and (row.proof_stress or 0) > float(row.grade[-4:]):
        raise InputError(
            f"{key}.proof_stress", _("must be less than {other}", other=Amount(float(row.grade[-4:]), "MPa"))
        )
    if row.angle and row.jacking_stress:
        raise InputError(f"{key}.angle", _("friction needs the whole path of the tendon: give its profile instead"))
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
    transfer.accept(member)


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
    losses.once_for_like_rows(sheet, member, [N_con_i] * len(member.tendons))
    groups: dict[object, tuple[int, ...]] = {}
    for k, row in enumerate(member.tendons, 1):
        path = member.path(row)
        kind = (row.grade, row.strand_count, row.jacking_stress, path.rise, path.bend, path.power)
        groups[kind] = (*groups.get(kind, ()), k)
    for numbers in groups.values():
        sheet.need(_elongation, member, numbers, values=False)
    transfer.zone(sheet, member)
