"""Strength under an axial force: compression with an accidental eccentricity (4.3), and central tension (4.4)."""

import math

from gostcalc.codes.snip84 import CODE, concrete, section, steel
from gostcalc.codes.snip84.model import Column, Element
from gostcalc.mechanics.properties import properties
from gostcalc.member.section import Rectangle
from gostcalc.sheet import Sheet, Table, Text, _, check, formula

TABLE_PHI_B, TABLE_PHI_SB_A, TABLE_PHI_SB_B = (
    CODE.table("4.2", "4.3", file=f"4.2-{name}") for name in ("phi_b", "phi_sb-A", "phi_sb-B")
)
CENTRED = 0.001  # of the depth: how far the steel may lie from where the formulas have it
ONLY_CENTRAL = _("the textbook has only central tension: there must be no moment, and the steel must be centred")


@formula()
def e_0(M: float, N: float) -> float:
    return M / N


@formula(unit="mm", reading=_("The accidental eccentricity is taken as $h/30$, as recalled from the SNiP."))
def is_accidental(e_0: float, h: float) -> bool:
    return e_0 <= h / 30


@formula()
def A(b: float, h: float) -> float:
    return b * h


@formula(clause="4.3")
def slenderness(l_0: float, h: float, l_0_lateral: float, b: float) -> float:
    return max(l_0 / h, l_0_lateral / b)


@formula(clause="4.3")
def lasting_share(N_l: float, N: float) -> float:
    return min(max(N_l / N, 0), 1)


@formula(symbol="phi_b")
def between_rows(phi_low: float, phi_high: float, lasting_share: float, share_low: float) -> float:
    return phi_low + (phi_high - phi_low) * (lasting_share - share_low) / 0.5


@formula("4.43", clause="4.3")
def alpha_s(R_s: float, A_s_tot: float, R_b: float, A: float) -> float:
    return R_s * A_s_tot / (R_b * A)


@formula("4.42", clause="4.3", reading=_("$\\varphi$ is at most $\\varphi_{sb}$ for any $\\alpha_s$."))
def phi(phi_b: float, phi_sb: float, alpha_s: float) -> float:
    return min(phi_b + 2 * (phi_sb - phi_b) * min(alpha_s, 0.5), phi_sb)


@formula("4.41", clause="4.3")
def compressive_strength(N: float, phi: float, R_b: float, A: float, R_sc: float, A_s_tot: float) -> bool:
    """Strength of the section."""
    return N <= phi * (R_b * A + R_sc * A_s_tot)


@formula("4.44", clause="4.4")
def tensile_strength(N: float, eta: float, R_sp: float, A_sp: float, R_s: float, A_s_tot: float) -> bool:
    """Strength of the section."""
    return N <= eta * R_sp * A_sp + R_s * A_s_tot


def _bars(member: Element) -> list[tuple[float, float, float]]:
    """x, y from the middle of the depth, and the area of each bar or tendon."""
    placed = zip(section.rows(member).values(), member.places(), strict=True)
    return [(x, y - member.section.h / 2, row.area_of_one) for row, points in placed for x, y in points]


def _table_for_bars(sheet: Sheet, member: Element) -> Table:
    """Part А or Б of Table 4.2, by whichever direction is the worse."""
    assert isinstance(member.section, Rectangle)
    bars, part_b = _bars(member), False
    total = sum(area for _x, _y, area in bars)
    for axis, size in enumerate((member.section.b, member.section.h)):
        low, high = min(bar[axis] for bar in bars), max(bar[axis] for bar in bars)
        if max(abs(low + high), abs(sum(bar[axis] * bar[2] for bar in bars)) / total) > CENTRED * size:
            sheet.no_method(_("Table 4.2 is for symmetrical bars, and these are not"))
        inner = sum(bar[2] for bar in bars if abs(bar[axis]) < high - 0.05 * size) / total
        cover = 0.5 - high / size
        if cover >= 0.25:
            sheet.no_method(_("Table 4.2 is for bars nearer than a quarter of the section to its faces"))
        part_b = part_b or cover > 0.15 - 1e-9 or inner > 1 / 3 - 1e-9
    sheet.note(
        _("Part Б of Table 4.2 applies: $a$ is $0.15h$ or more, or a third of the steel lies between the faces.")
        if part_b
        else _("Part А of Table 4.2 applies: $a < 0.15h$, and less than a third of the steel lies between the faces.")
    )
    return TABLE_PHI_SB_B if part_b else TABLE_PHI_SB_A


def _interpolate(sheet: Sheet, member: Element, name: str, table: Table) -> None:
    def along(into: str, share: float) -> None:
        words = _("{kind}, $N_l/N$ = {share}", kind=Text(member.concrete.kind), share=share)
        sheet.interpolate(into, table, "slenderness", row=f"{concrete.family(member)} {share:g}", line_name=words)

    for share in (0.0, 0.5, 1.0):
        if sheet.branch(sheet["lasting_share"] == share):
            along(name, share)
            return
    low = 0.5 if sheet.branch(sheet["lasting_share"] > 0.5) else 0.0
    along("phi_low", low)
    along("phi_high", low + 0.5)
    sheet.compute(between_rows, into=name, share_low=low)


def _steel(sheet: Sheet, member: Element, rows: section.Rows) -> None:
    sheet.need(section.areas, member)
    sheet.compute(section.A_s, into="A_s_tot", over=rows)
    section.resistance(sheet, member, rows, "A_s_tot")


@check("compression", clause="4.3")
def compression(sheet: Sheet, member: Column) -> None:
    """Strength in compression."""
    design, l_0 = member.forces.design, member.member.l_0
    if design.N is None or l_0 is None:
        sheet.skip(_("{key} is not given", key="forces.design.N" if l_0 else "member.l_0"))
    if sheet.branch(design.N <= 0):
        sheet.fail(_("the force does not compress the member"))
    if not member.bars:
        sheet.fail(_("the member has no longitudinal steel"))
    sheet.given(N=design.N, l_0=l_0)
    sheet.need(section.web, member)
    if design.M is not None and sheet.branch(design.M != 0):
        sheet.given(M=abs(design.M))
        sheet.compute(e_0)
        # In a determinate member the accidental eccentricity is added to that of the moment.
        if member.member.determinate or not sheet.decide(
            is_accidental, _("the eccentricity is no more than the accidental one"), _("the moment must be counted")
        ):
            sheet.no_method(
                _("formula (4.41) has no moment in it, and the textbook has no method for this eccentricity")
            )
    sheet.need(concrete.strength, member)
    _steel(sheet, member, section.rows(member))
    steel.compressive_strength(sheet, member, member.bars)
    sheet.compute(A, alpha_s)
    if member.member.l_0_lateral:
        sheet.given(l_0_lateral=member.member.l_0_lateral)
    sheet.compute(slenderness, l_0_lateral="l_0_lateral" if "l_0_lateral" in sheet else "l_0")
    if design.N_permanent is None:
        sheet.given(_("{key} is not given", key="forces.design.N_permanent"), lasting_share=1)
    else:
        sheet.given(N_l=design.N_permanent)
        sheet.compute(lasting_share)
    _interpolate(sheet, member, "phi_b", TABLE_PHI_B)
    _interpolate(sheet, member, "phi_sb", _table_for_bars(sheet, member))
    sheet.compute(phi)
    sheet.require(compressive_strength)


def off_axis(member: Element, rows: section.Rows) -> float:
    """From the centroid of the concrete to the resultant of some rows."""
    strengths = [
        steel.cell(row, "R_s") * (k in rows) for k, row in section.rows(member).items() for _bar in range(row.count)
    ]
    bars = [(x, y, area * strength) for (x, y, area), strength in zip(_bars(member), strengths, strict=True)]
    x, y = (sum(bar[axis] * bar[2] for bar in bars) / sum(bar[2] for bar in bars) for axis in (0, 1))
    whole = properties(member.section.outline())
    return math.hypot(x - whole.x, y + member.section.h / 2 - whole.y)


def central_tension(sheet: Sheet, member: Element, group: str) -> float:
    """The tensile force, which must pass through the resultant of the steel."""
    forces, rows = getattr(member.forces, group), section.rows(member)
    if forces.N is None:
        sheet.skip(_("{key} is not given", key=f"forces.{group}.N"))
    if sheet.branch(forces.N > 0):
        sheet.fail(_("the force compresses the member; tension is N < 0"))
    if not rows:
        sheet.fail(_("the member has no longitudinal steel"))
    off, h = off_axis(member, rows), member.section.h
    if sheet.branch(off * -forces.N + abs(0 if forces.M is None else forces.M) > CENTRED * h * -forces.N):
        sheet.no_method(ONLY_CENTRAL)
    return -forces.N


@check("tension", clause="4.4")
def tension(sheet: Sheet, member: Element) -> None:
    """Strength in tension."""
    sheet.given(N=central_tension(sheet, member, "design"))
    sheet.need(section.areas, member)
    sheet.omit(A_sp=0, A_s_tot=0)
    tendons = section.tendon_rows(member)
    if member.bars:
        _steel(sheet, member, {k: row for k, row in section.rows(member).items() if k not in tendons})
    if tendons:
        sheet.compute(section.A_s, into="A_sp", over=tendons)
        steel.least(sheet, member, member.tendons, "R_s", "R_sp")
        sheet.given(_("clause {n}", n="4.4"), eta=min(steel.grade_of(row).eta for row in member.tendons))
    sheet.require(tensile_strength)
