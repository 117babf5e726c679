"""Strength of normal sections in bending: 4.1."""

from functools import partial
from typing import Any

from gostcalc.codes.snip84 import concrete, loads, prestress, section, steel
from gostcalc.codes.snip84 import normal_section as normal
from gostcalc.codes.snip84.model import Element
from gostcalc.drawing.pen import label
from gostcalc.drawing.stress_block import Resultant, block_size, draw_stress_block
from gostcalc.member.steel import Row, Tendons
from gostcalc.sheet import Amount, Sheet, _, check

IN_FLANGE_OR_WEB = (
    _("only the flange is compressed, so the section works as a rectangle of width $b'_f$"),
    _("the compression zone reaches the web"),
)


def _limiting_stress(sheet: Sheet, member: Element, row: Row, into: str, strength: str) -> None:
    grade, stressed = steel.grade_of(row), isinstance(row, Tendons)
    bind: dict[str, Any] = {"R_s": strength, "sigma_sp": "sigma_sp_eff" if stressed else 0}
    if grade.eta == 1:
        sheet.compute(normal.sigma_sR, into=into, **bind)
        return
    sheet.omit(Delta_sigma_sp=0)
    if stressed and grade.form == "bar" and member.prestress and member.prestress.way != "electrothermal":
        sheet.compute(normal.Delta_sigma_sp, **bind)
    sheet.compute(normal.sigma_sR_of_strong_steel, into=into, **bind)


def limits(sheet: Sheet, member: Element, sagging: bool, *without: str) -> bool:
    """The section, its resistances and ξ_R. It returns whether the tension rows differ in resistance."""
    rows = section.tension_rows(member, sagging, *without)
    if member.tendons:
        sheet.need(prestress.stress, member)
    sheet.need(concrete.strength, member)
    sheet.need(section.flange, member, sagging)
    sheet.need(section.tension_steel, member, sagging, *without)
    if mixed := section.resistance(sheet, member, rows):
        sheet.compute(section.a_of_resultant, over=rows, gamma_s6=1)
        sheet.compute(section.h_0)
        for k, row in rows.items():
            with sheet.index(k):
                _limiting_stress(sheet, member, row, "sigma_sR_i", "R_s_i")
        sheet.compute(normal.sigma_sR_of_mixed_rows)
    else:
        _limiting_stress(sheet, member, next(iter(rows.values())), "sigma_sR", "R_s")  # bars come before tendons
    concrete.factor(sheet, member, "alpha_omega")
    sheet.given(_("clause {n}", n="4.1.1"), sigma_sc_u=500 if sheet["gamma_b2"] < 1 else 400)
    sheet.compute(normal.omega, normal.xi_R)
    sheet.need(section.compression_steel, member, sagging)
    if compressed := section.compression_rows(member, sagging):
        steel.compressive_strength(sheet, member, compressed.values())
    return mixed


def _depth(sheet: Sheet, strength: str) -> str:
    """Find x from equilibrium. It returns the name of the width of a rectangular zone, or nothing for a tee."""
    double, width = "A_s_prime" in sheet, "b"
    if "h_f_prime" in sheet:
        if not sheet.decide(
            normal.in_flange_double if double else normal.in_flange_single, *IN_FLANGE_OR_WEB, R_s=strength
        ):
            sheet.compute(normal.x_of_tee, R_s=strength)
            return ""
        width = "b_f_prime"
    sheet.compute(normal.x_double if double else normal.x_single, b=width, R_s=strength)
    return width


def _idle_row(sheet: Sheet, member: Element, rows: section.Rows, sagging: bool) -> str:
    """The innermost bars, if they lie deep in the section and too near the compression zone to yield."""
    depths = {k: section.from_face(member, row, sagging) for k, row in rows.items()}
    k = max((k for k in rows if not isinstance(rows[k], Tendons)), key=depths.__getitem__, default="")
    if not k or depths[k] <= max(member.section.h / 4, min(depths.values())):
        return ""
    works = _("row {n} reaches its design resistance", n=k)
    idle = _("row {n} is too near the compression zone, and the section is taken without it", n=k)
    return "" if sheet.decide(normal.row_yields, works, idle, a_i=f"a_i[{k}]") else k


def _yields(sheet: Sheet) -> bool:
    sheet.compute(normal.xi)
    return sheet.decide(
        normal.steel_yields,
        _("the tension bars reach their design resistance"),
        _("the section is over-reinforced, and the depth of its compression zone is taken at the limit"),
    )


def _harden(sheet: Sheet, rows: section.Rows, mixed: bool) -> None:
    """R_s with γ_s6, from the ξ that was found without it."""
    if not mixed:
        sheet.given(eta=steel.grade_of(next(iter(rows.values()))).eta)
        sheet.compute(normal.gamma_s6, normal.R_s6)
        return
    for k, row in rows.items():
        with sheet.index(k):
            if (eta := steel.grade_of(row).eta) > 1:
                sheet.given(eta=eta)
                sheet.compute(normal.gamma_s6)
            else:
                sheet.given(gamma_s6=1)
    sheet.compute(section.mean_R_s, into="R_s6", over=rows)
    sheet.compute(section.a_of_resultant, over=rows, R_s="R_s6")
    sheet.compute(section.h_0)


def _draw(sheet: Sheet, member: Element, sagging: bool) -> None:
    def force(name: str, value: float, depth: float, compressive: bool = True) -> Resultant:
        return Resultant(f"${name}$ = {label(Amount(value, 'kN'))}", depth, compressive)

    x, bars = sheet["x"], sheet.get("R_sc") * sheet["A_s_prime"]
    flange = min(x, sheet["h_f_prime"])
    web, wings = sheet["b"] * x, (sheet.get("b_f_prime") - sheet["b"]) * flange
    block = sheet["R_b"] * (web + wings)
    forces = [
        force("N_s", block + bars, sheet["h_0"], False),
        force("N_b", block, (web * x + wings * flange) / (2 * (web + wings))),
        *([force("N'_s", bars, sheet["a_prime"])] if bars else []),
    ]
    paint = partial(
        draw_stress_block, member=member, sagging=sagging, x=sheet.value("x"), h_0=sheet.value("h_0"), forces=forces
    )
    sheet.draw(_("Stress block and internal forces at the limit"), paint, block_size(member))


def design_moment(sheet: Sheet, member: Element) -> bool:
    """Put M on the sheet, and return whether it stretches the bottom."""
    moment = loads.forces(sheet, member)[0].M
    if moment is None:
        sheet.skip(_("{key} is not given", key="forces.design.M"))
    sagging = section.sags(sheet, member, moment)
    sheet.given(M=abs(moment))
    if not sagging:
        sheet.note(_("The moment stretches the top face, so the section is taken upside down."))
    return sagging


@check("bending", clause="4.1")
def bending(sheet: Sheet, member: Element) -> None:
    """Strength in bending."""
    sagging = design_moment(sheet, member)
    without: list[str] = []
    while True:
        mixed = sheet.need(limits, member, sagging, *without)
        rows, double, strength = section.tension_rows(member, sagging, *without), "A_s_prime" in sheet, "R_s"
        width = _depth(sheet, strength)
        if not (idle := _idle_row(sheet, member, rows, sagging)):
            break
        without.append(idle)
    yields = _yields(sheet)
    if yields and any(steel.grade_of(row).eta > 1 for row in rows.values()):
        _harden(sheet, rows, mixed)
        width = _depth(sheet, strength := "R_s6")
        yields = _yields(sheet)
    if sheet["x"] <= 0:
        sheet.decide(normal.zone_exists, otherwise=_("moments are taken about the compression bars"))
        sheet.compute(normal.M_u, R_s=strength)
        sheet.require(normal.first_group, clause="4.1.2")
        return
    if not yields:
        sheet.compute(normal.x_at_limit)
        width = width or ("b_f_prime" if sheet["x"] <= sheet["h_f_prime"] else "")
    _draw(sheet, member, sagging)
    if not width:
        sheet.require(normal.tee_double if double else normal.tee_single)
    elif not yields:
        sheet.compute(normal.alpha_R)
        sheet.require(normal.limit_double if double else normal.limit_single, b=width)
    elif width == "b_f_prime":
        sheet.require(normal.moments_about_steel if double else normal.strength_by_concrete, b=width)
    elif double:
        sheet.require(normal.strength_double)
    else:
        sheet.require(normal.strength_single if strength == "R_s" else normal.moments_about_concrete, R_s=strength)
