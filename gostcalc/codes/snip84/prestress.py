"""The level of prestress, its accuracy, and the force that it leaves: 6.2."""

from math import pi, sqrt

from gostcalc.codes.snip84 import concrete, losses, section, steel
from gostcalc.codes.snip84.model import Element, Flexural
from gostcalc.sheet import Amount, InputError, Series, Sheet, _, check, formula


@formula("6.2", clause="6.2")
def p(sigma_sp: float) -> float:
    return 0.05 * sigma_sp


@formula("6.3", clause="6.2", symbol="p", units=("m",), empirical=True)
def p_after_heating(l_p: float) -> float:
    return 30 + 360 / l_p


@formula("6.1", clause="6.2")
def not_too_high(sigma_sp: float, p: float, R_sn: float) -> bool:
    """Greatest prestress."""
    return sigma_sp + p <= R_sn


@formula("6.1", clause="6.2")
def not_too_low(sigma_sp: float, p: float, R_sn: float) -> bool:
    """Least prestress."""
    return sigma_sp - p >= 0.3 * R_sn


@formula(clause="6.2")
def strong_at_transfer(R_bp: float, R_bp_min: float, B: float) -> bool:
    """Cube strength of the concrete at transfer."""
    return R_bp >= max(R_bp_min, 0.5 * B)


@formula("6.5", clause="6.2")
def Delta_gamma_sp(p: float, sigma_sp: float, n_p: float) -> float:
    return max(0.5 * p / sigma_sp * (1 + 1 / sqrt(n_p)), 0.1)


@formula("6.4", clause="6.2")
def gamma_sp(Delta_gamma_sp: float) -> float:
    return 1 - Delta_gamma_sp


@formula(clause="4.1.1")
def sigma_sp_eff(gamma_sp: float, sigma_sp2: float) -> float:
    return gamma_sp * sigma_sp2


@formula()
def P(sigma_sp_eff: float, A_sp: float, sigma_s0: float, A_s0: float) -> float:
    return sigma_sp_eff * A_sp - sigma_s0 * A_s0


@formula(reading=section.recalled("sigma_s0"))
def sigma_s0(sigma_6: float, sigma_8: float, sigma_9: float) -> float:
    return sigma_6 + sigma_8 + sigma_9


@formula()
def a_P(sigma_sp_eff: float, A_sp: float, a_p: float, sigma_s0: float, A_s_i: Series, a_i: Series, P: float) -> float:
    return (sigma_sp_eff * A_sp * a_p - sigma_s0 * sum(A_s_i * a_i)) / P


def accept(member: Element) -> None:
    tendons, setup = member.tendons, member.prestress
    if setup and not tendons:
        raise InputError("tendons", _("this key is required"))
    if setup and setup.cube_strength > concrete.grade_number(member):
        name = "transfer_strength" if setup.transfer_strength else "transfer_grade"
        raise InputError(f"prestress.{name}", _("must not exceed the limit of {limit}", limit=member.concrete.grade))
    for k, row in enumerate(tendons, 1):
        # The most that (6.1) and the least losses can leave.
        name, strength = f"tendons[{k}]", steel.cell(row, "R_s_ser") / 1.05 - 100
        if not row.bonded:
            raise InputError(f"{name}.bonded", _("the textbook has only bonded tendons"))
        if row.profile != "straight" or row.angle:
            cause = _("the textbook has no inclined tendons; for friction give prestress.turn")
            raise InputError(f"{name}.{'angle' if row.angle else 'profile'}", cause)
        if setup and not row.jacking_stress:
            raise InputError(f"{name}.jacking_stress", _("is needed together with {other}", other="[prestress]"))
        if not setup and not row.effective_stress:
            cause = _("give one of {a} and {b}", a="effective_stress", b="[prestress]")
            raise InputError(f"{name}.effective_stress", cause)
        if (row.effective_stress or 0) > strength:
            limit = Amount(strength, "MPa")
            raise InputError(f"{name}.effective_stress", _("must not exceed the limit of {limit}", limit=limit))
        strand = steel.grade_of(row).form == "strand"
        area = steel.TABLE_P2_3.cell(steel.strand_row(row), "A_strand") if strand else pi * row.diameter**2 / 4
        if row.area > 1.02 * area * (row.strands or 1):
            raise InputError(
                f"{name}.area", _("one strand, wire or bar of this size has {area}", area=Amount(area, "mm2"))
            )
        if setup and any(getattr(row, k) != getattr(tendons[0], k) for k in ("grade", "diameter", "jacking_stress")):
            raise InputError(name, _("losses are found only for tendons of one grade, diameter and jacking stress"))
        if isinstance(member, Flexural) and f"p{k}" not in section.tension_rows(member, _at_bottom(member)):
            raise InputError(f"{name}.y", _("the textbook has no method for tendons in both halves of a beam"))


def _at_bottom(member: Element) -> bool:
    return not isinstance(member, Flexural) or "p1" in section.tension_rows(member, True)


def _initial(sheet: Sheet, member: Element) -> None:
    """σ_sp and its tolerance p."""
    setup = member.prestress
    assert setup
    sheet.given(
        sigma_sp=member.tendons[0].jacking_stress or 0, l_p=setup.bed_length or setup.length, R_bp=setup.cube_strength
    )
    steel.least(sheet, member, member.tendons, "R_s_ser", "R_sn")
    sheet.compute(p if setup.way == "mechanical" else p_after_heating)


def stress(sheet: Sheet, member: Element) -> None:
    """The prestress after all losses, with γ_sp < 1, and a_p from the face at which the tendons lie."""
    rows, setup, bottom = section.tendon_rows(member), member.prestress, _at_bottom(member)
    sheet.need(section.levels, member, bottom)
    sheet.compute(section.A_s, into="A_sp", over=rows)
    if len(rows) > 1:
        sheet.compute(section.a, into="a_p", over=rows, A_s="A_sp")
    else:
        sheet.given(a_p=sheet["a_i[p1]"])
    if setup:
        sheet.need(_initial, member)
        losses.losses(sheet, member, setup, bottom)
    else:
        sheet.given(_("the least of the rows"), sigma_sp2=min(row.effective_stress or 0 for row in member.tendons))
    if setup and setup.way != "mechanical":
        sheet.given(n_p=sum(row.count for row in member.tendons))
        sheet.compute(Delta_gamma_sp)
    else:
        sheet.given(_("clause {n}", n="6.2"), Delta_gamma_sp=0.1)
    if sheet.compute(gamma_sp, sigma_sp_eff) <= 0:
        sheet.fail(_("the losses leave no prestress"))


def force(sheet: Sheet, member: Element) -> None:
    """P and its place. Shrinkage and creep hand a part of it to the ordinary bars that lie beside the tendons."""
    sheet.need(stress, member)
    bent = isinstance(member, Flexural)
    beside = section.tension_rows(member, _at_bottom(member)) if bent else section.rows(member)
    bars = [k for k in beside if k not in section.tendon_rows(member)]
    if not bars or not member.prestress:
        sheet.compute(P, A_s0=0, sigma_s0=0)
        if bars:
            sheet.note(_("The losses are not known, so the share of $P$ that the ordinary bars take is not deducted."))
        return
    sheet.compute(section.A_s, into="A_s0", over=bars)
    if sheet.compute(sigma_s0, P) <= 0:
        sheet.fail(_("the losses leave no prestress"))
    if bent:
        sheet.compute(a_P, over=bars)
        sheet.compute(losses.e_0p, a_p="a_P")


@check("prestress", clause="6.2", when=lambda member: member.tendons)
def prestress(sheet: Sheet, member: Element) -> None:
    """Level of prestress."""
    if not member.prestress:
        sheet.skip(_("{key} is not given", key="[prestress]"))
    sheet.need(_initial, member)
    sheet.require(not_too_high)
    sheet.require(not_too_low)
    wire = steel.grade_of(member.tendons[0]).form == "wire"
    sheet.given(R_bp_min=11 if wire else 15.5, B=concrete.grade_number(member))
    sheet.require(strong_at_transfer)


@check("losses", clause="6.3", when=lambda member: member.tendons)
def prestressing_force(sheet: Sheet, member: Element) -> None:
    """Losses, and the force that they leave."""
    sheet.need(force, member)
