"""The width of normal cracks, and its limits: 5.1 and 5.4."""

from collections.abc import Callable, Collection
from math import cbrt

from gostcalc.codes.snip84 import CODE, axial, concrete, cracked, prestress, section, steel
from gostcalc.codes.snip84.model import Element
from gostcalc.sheet import Formula, Series, Sheet, Text, _, check, formula

TABLE_A_CRC1, TABLE_A_CRC2 = (CODE.table("5.1", "5.1", file=f"5.1-a_crc{n}") for n in (1, 2))
TABLE_5_2 = CODE.table("5.2", "5.4")


@formula(clause="5.4", reading=_("$\\mu$ is taken on $b h_0$, with the overhangs of a stretched flange."))
def mu(A_s: float, b: float, h_0: float, b_ft: float, h_ft: float, a: float) -> float:
    return min(A_s / (b * h_0 + (b_ft - b) * max(h_ft - a, 0)), 0.02)


@formula(clause="5.4", symbol="mu", reading=_("$\\mu$ is taken on $b h_0$, as recalled from the SNiP."))
def mu_of_rectangle(A_s: float, b: float, h_0: float) -> float:
    return min(A_s / (b * h_0), 0.02)


@formula(clause="5.4", symbol="mu")
def mu_of_tie(A_s: float, A: float) -> float:
    return min(A_s / A, 0.02)


@formula()
def d(n_i: Series, d_i: Series) -> float:
    return sum(n_i * d_i**2) / sum(n_i * d_i)


@formula(
    reading=_("The textbook does not give $\\sigma_s$; it follows from equilibrium, and is that of the outer row.")
)
def sigma_s(delta_n: float, M_s: float, P: float, z: float, A_s: float) -> float:
    return delta_n * max((M_s - P * z) / (A_s * z), 0)


@formula(reading=section.recalled("delta_n"))
def delta_n(a: float, a_out: float, xi: float, h_0: float) -> float:
    return 1 + (a - a_out) / ((1 - min(xi, 0.5)) * h_0)


@formula(clause="5.4", symbol="sigma_s")
def sigma_s_of_tie(N_ser: float, P: float, A_s: float) -> float:
    return max((N_ser - P) / A_s, 0)


@formula(clause="5.4")
def phi_l(mu: float) -> float:
    return 1.6 - 15 * mu


@formula("5.6", clause="5.4", empirical=True)
def a_0(delta: float, phi_l: float, eta_crc: float, sigma_s: float, E_s: float, mu: float, d: float) -> float:
    return delta * phi_l * eta_crc * sigma_s / E_s * 20 * (3.5 - 100 * mu) * cbrt(d)


@formula()
def a_long(phi_l: float, a_0: float) -> float:
    return phi_l * a_0


@formula(reading=_("The sum of the three widths is recalled from the SNiP; the textbook does not give it."))
def a_short(a_whole: float, a_lasting: float, a_long: float) -> float:
    return a_whole - a_lasting + a_long


@formula("2.4", clause="2.1")
def narrow_enough(a_crc: float, a_crc1: float) -> bool:
    """Width of the cracks."""
    return a_crc <= a_crc1


@formula(clause="5.2", reading=section.recalled("N_crc"))
def N_crc(R_bt_ser: float, A_red: float, P: float) -> float:
    return R_bt_ser * A_red + P


@formula("2.3", clause="2.1")
def tie_stays_whole(N_ser: float, N_crc: float) -> bool:
    """No normal cracks form."""
    return N_ser <= N_crc


def _column(sheet: Sheet, row: steel.Steel) -> str:
    """The column of Table 5.1."""
    grade, size = steel.grade_of(row), row.diameter
    if grade.eta == 1 or steel.class_of(row) == "A600":
        return "1"
    if grade.form == "strand":
        size = sheet.look_up("d_wire", steel.TABLE_P2_3, steel.strand_row(row), "d_wire")
    return "2" if grade.form == "bar" or size >= 3.5 else "3"


def limits(sheet: Sheet, member: Element, steels: Collection[steel.Steel]) -> None:
    """a_crc1, and for the third category a_crc2, by the most sensitive of these steels."""
    alike = {(steel.row_of(row), row.diameter): row for row in steels}
    column, row = max(_column(sheet, each) for each in alike.values()), member.member.environment
    sheet.look_up("a_crc1", TABLE_A_CRC1, row, column, row_name=Text(row))
    if column == "1" and any(steel.class_of(each) in ("A540", "A-IIIb", "A600") for each in steels):
        sheet.note(_("Table 5.1 lacks A-IIIв and A-IV; they take its first column, as recalled from the SNiP."))
    if TABLE_A_CRC2.cell(row, column) > 0:
        sheet.look_up("a_crc2", TABLE_A_CRC2, row, column, row_name=Text(row))


def lasting_factor(sheet: Sheet, member: Element, of_dry_heavy: Callable[[], object]) -> None:
    """φ_l of Table 5.2 for a load that acts long."""
    given = member.concrete
    row = given.moisture if given.kind == "heavy" else "light" if concrete.family(member) == "light" else given.kind
    if row == "natural":
        of_dry_heavy()
    else:
        name = Text(given.moisture if given.kind == "heavy" else given.kind)
        sheet.look_up("phi_l", TABLE_5_2, row, "phi_l", row_name=name)


def require_none(sheet: Sheet, clause: str = "5.4") -> None:
    sheet.given(_("no cracks form"), a_short=0)
    sheet.require(narrow_enough, clause=clause, a_crc="a_short")


def require_widths(sheet: Sheet, lasting: str, clause: str = "5.4") -> None:
    """Compare the widths, from a_whole and, where only a part of the load lasts, a_lasting."""
    if lasting == "none":
        sheet.require(narrow_enough, clause=clause, a_crc="a_whole")
    else:
        sheet.compute(a_long, a_0="a_whole" if lasting == "all" else "a_lasting")
        if "a_crc2" in sheet:
            sheet.require(
                narrow_enough, clause=clause, a_crc="a_long", a_crc1="a_crc2", caption=_("Lasting width of the cracks")
            )
        if lasting == "part":
            sheet.compute(a_short)
        if lasting == "part" or "a_crc2" not in sheet:
            sheet.require(narrow_enough, clause=clause, a_crc="a_short" if lasting == "part" else "a_long")
    if "a_crc2" not in sheet:
        sheet.leave(_("Closing of the cracks"), _("the second category needs it, and the textbook has no method"))


def _steel(sheet: Sheet, member: Element, rows: section.Rows, ratio: Formula, delta: float) -> None:
    """What (5.6) takes besides the stress."""
    sheet.given(_("clause {n}", n="5.4"), delta=delta, eta_crc=max(steel.grade_of(r).eta_crc for r in rows.values()))
    bundles = [row.bundle_diameter for row in member.tendons if row.strand_count > 1]
    diameters = {row.diameter for row in rows.values()}
    if bundles:
        sheet.given(_("the largest bundle or bar"), d=max(*bundles, *diameters))
    elif len(diameters) > 1:
        sheet.compute(d, over=rows)
    else:
        sheet.given(d=diameters.pop())
    sheet.compute(ratio)
    lasting_factor(sheet, member, lambda: sheet.compute(phi_l))


def _may_crack(member: Element) -> bool:
    return not member.member.crack_free


@check("crack_width", clause="5.4", when=_may_crack)
def crack_width(sheet: Sheet, member: Element) -> None:
    """Width of normal cracks."""
    state = sheet.need(cracked.resistance, member)
    rows = section.tension_rows(member, state.sagging)
    limits(sheet, member, rows.values())
    if state.reverses:
        cracked.leave_other_face(sheet)
    if not sheet.need(cracked.cracks, member):
        require_none(sheet)
        return
    if flange := section.flange_on(member, not state.sagging):
        sheet.given(b_ft=flange[0], h_ft=flange[1])
    _steel(sheet, member, rows, mu if flange else mu_of_rectangle, 1)
    outer = min(section.from_face(member, row, state.sagging) for row in rows.values())
    sheet.omit(delta_n=1)
    if layered := outer < sheet["a"] - 1e-6:
        sheet.given(a_out=outer)
    if outer > 0.2 * sheet["h"]:
        sheet.leave(
            _("Widening of the cracks in a deep cover"), _("the bars lie more than a fifth of the depth from the face")
        )
    widths = {cracked.WHOLE: "a_whole"} | ({cracked.LASTING_AT_FIRST: "a_lasting"} if state.lasting == "part" else {})
    for k, name in widths.items():
        moment, _width = sheet.need(cracked.at_crack, member, k)
        with sheet.index(k):
            if layered:
                sheet.compute(delta_n)
            sheet.compute(sigma_s, M_s=moment)
        sheet.compute(a_0, into=name, sigma_s=f"sigma_s[{k}]", phi_l=1)
    require_widths(sheet, state.lasting)


def _tie_resistance(sheet: Sheet, member: Element) -> None:
    whole, part = axial.central_tension(sheet, member, "service"), member.forces.service.N_permanent
    if part is not None and sheet.branch(-part > whole):
        sheet.given(_("the permanent load alone, which is the larger"), N_ser=-part)
    else:
        sheet.given(N_ser=whole)
    sheet.omit(P=0)
    if member.tendons:
        if axial.off_axis(member, section.tendon_rows(member)) > axial.CENTRED * member.section.h:
            sheet.no_method(axial.ONLY_CENTRAL)
        sheet.need(prestress.force, member)
    sheet.need(section.reduced_area, member)
    sheet.compute(N_crc)


@check("crack_formation", clause="5.2", when=lambda member: member.member.crack_free)
def tie_crack_formation(sheet: Sheet, member: Element) -> None:
    """Formation of normal cracks."""
    sheet.need(_tie_resistance, member)
    sheet.require(tie_stays_whole, clause="5.2")


@check("crack_width", clause="5.4", when=_may_crack)
def tie_crack_width(sheet: Sheet, member: Element) -> None:
    """Width of normal cracks."""
    sheet.need(_tie_resistance, member)
    rows, part = section.rows(member), member.forces.service.N_permanent
    lasting = "all"
    if part is not None and sheet.branch(-part < sheet["N_ser"]):
        lasting = "part" if sheet.branch(part < 0) else "none"
    limits(sheet, member, rows.values())
    if sheet.decide(tie_stays_whole, _("no normal cracks form"), _("normal cracks form")):
        require_none(sheet)
        return
    sheet.compute(section.A_s)
    _steel(sheet, member, rows, mu_of_tie, 1.2)
    sheet.compute(sigma_s_of_tie)
    sheet.compute(a_0, into="a_whole", phi_l=1)
    if part is not None and lasting == "part":
        sheet.given(N_l=-part)
        sheet.compute(sigma_s_of_tie, into="sigma_s_l", N_ser="N_l")
        sheet.compute(a_0, into="a_lasting", sigma_s="sigma_s_l", phi_l=1)
    require_widths(sheet, lasting)
