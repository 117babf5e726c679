"""Members in compression: 3.38 to 3.41, 3.48, 3.50 and 3.51."""

from gostcalc.codes.snip62 import KGF_CM, inputs, materials, section, segment, zone
from gostcalc.codes.snip62.inputs import Old
from gostcalc.sheet import Sheet, _, check, formula

SMALL = 300  # mm


@formula(clause="3.48", units=KGF_CM)
def axial_strength(
    N: float, m_small: float, phi: float, R_pr: float, F_gross: float, R_ac: float, F_a_all: float, sigma_c: float,
    F_n_all: float,
) -> bool:  # fmt: skip
    """Resistance to axial compression."""
    return N <= m_small * phi * (R_pr * F_gross + R_ac * F_a_all + sigma_c * F_n_all)


@formula(units=KGF_CM)
def e_0(M: float, N: float) -> float:
    return M / N


@formula(clause="3.41", units=KGF_CM)
def e(eta: float, e_0: float, h_0: float, y_c: float) -> float:
    return eta * e_0 + h_0 - y_c


@formula(clause="3.51", symbol="e", units=KGF_CM)
def e_to_compressed_steel(h_0: float, y_c: float, e_0: float) -> float:
    """From the force to the steel at the more compressed face."""
    return h_0 - y_c - e_0


@formula(clause="3.50", units=KGF_CM, unit="tf*m")
def eccentric_strength(N: float, e: float, m_2: float, m_small: float, M_limit: float) -> bool:
    """Strength of the section."""
    return N * e <= m_2 * m_small * M_limit


def _force(sheet: Sheet, member: Old, part: str) -> float:
    """Put N on the sheet, and return M."""
    N, M = (getattr(member.forces.design, name + part) for name in "NM")
    if N is None:
        sheet.skip(_("{key} is not given", key=f"forces.design.N{part}"))
    if not sheet.branch(N > 0):
        sheet.fail(_('the force does not compress the member: check it as a "beam" or a "tie"'))
    if M is None and member.forces.design.M is not None:
        sheet.skip(_("{key} is not given", key=f"forces.design.M{part}"))
    sheet.given(N=N)
    return 0.0 if M is None else M


def _small_section(sheet: Sheet, member: Old) -> None:
    xs = [x for x, _y in member.section.outline()[0]]
    if max(member.section.h, max(xs) - min(xs)) < SMALL:
        sheet.given(_("clause {n}", n="3.39"), m_small=0.85)
    else:
        sheet.omit(m_small=1)


def _all_steel(sheet: Sheet, member: Old, factor: float) -> None:
    sheet.need(materials.concrete_strength, member, "R_pr", factor)
    sheet.need(_small_section, member)
    sheet.need(section.areas, member)
    sheet.given(F_gross=section.gross(member).area)
    sheet.omit(F_a_all=0, F_n_all=0)
    rows = list(section.rows_of(member))
    if bars := rows[: len(member.bars)]:
        sheet.compute(section.F_a, into="F_a_all", over=bars)
        sheet.need(materials.bar_strength, member, "R_ac", materials.weakest(member.bars), factor)
    if tendons := rows[len(member.bars) :]:
        sheet.compute(section.F_a, into="F_n_all", over=tendons)
        materials.typed_strength(sheet, member, "R_nc", "3.12", factor)
        inputs.named(sheet, member, "n_prestress")
        sheet.compute(section.sigma_c, over=tendons)


def _round_zone(sheet: Sheet, member: Old) -> None:
    """S_0 of a circle or a ring, which would be overrated by all the concrete above the far steel."""
    sheet.note(_("In a round section only the concrete that equilibrium compresses is counted, down to $h_0$ at most."))
    sheet.compute(zone.N_a, m_rows=1)
    sheet.compute(zone.F_b, R_c="R_pr")
    segment.depth_of_area(sheet, member)
    if sheet.branch(sheet["x"] > sheet["h_0"]):
        sheet.given(_("of the outline"), x=sheet["h_0"], F_b=segment.to_depth(member, sheet["h_0"])[0])
    segment.first_moment(sheet, member, "S_0")


def _whole_depth(sheet: Sheet, member: Old, factor: float) -> None:
    """The moment of 3.51, with all the concrete above the far steel at R_пр."""
    sheet.need(materials.concrete_strength, member, "R_pr", factor)
    sheet.need(_small_section, member)
    if segment.is_round(member):
        _round_zone(sheet, member)
    else:
        sheet.compute(zone.S_b, into="S_0", x="h_0")
    sheet.compute(zone.M_limit, R_c="R_pr", S_b="S_0")
    sheet.require(eccentric_strength, clause="3.51")


def _eccentric(sheet: Sheet, member: Old, moment: float, factor: float) -> None:
    sagging = section.sags(sheet, member, moment)
    sheet.given(M=abs(moment))
    zone.prepare(sheet, member, sagging, factor)
    sheet.need(section.centroid, member, sagging)
    inputs.named(sheet, member, "eta")
    sheet.compute(e_0, e)
    if zone.resist(sheet, member, sagging):
        sheet.require(eccentric_strength, m_small=1)
        return
    sheet.note(_("The eccentricity is small."))
    _whole_depth(sheet, member, factor)
    sheet.heading(_("The less compressed face"))
    sheet.need(section.outline, member, not sagging)
    sheet.need(section.tension_steel, member, not sagging, factor)
    sheet.need(section.compression_steel, member, not sagging, factor)
    sheet.need(section.centroid, member, not sagging)
    if sheet.branch(sheet.compute(e_to_compressed_steel) > 0):
        _whole_depth(sheet, member, factor)
    else:
        sheet.note(_("The force lies beyond the steel, so this face does not govern."))


def _compression(sheet: Sheet, member: Old, part: str, factor: float) -> None:
    moment = _force(sheet, member, part)
    if sheet.branch(moment == 0):
        sheet.need(_all_steel, member, factor)
        sheet.require(axial_strength, phi=1)
    else:
        _eccentric(sheet, member, moment, factor)


def _stability(sheet: Sheet, member: Old, factor: float) -> None:
    sheet.need(_all_steel, member, factor)
    inputs.named(sheet, member, "phi")
    if member.tendons:
        sheet.note(_("The tendons are bonded, so their prestress does not buckle the member."))
    sheet.require(axial_strength, caption=_("Stability of shape"), sigma_c="R_nc")


@check("compression", clause="3.48")
def compression(sheet: Sheet, member: Old) -> None:
    """Strength in compression."""
    _compression(sheet, member, "", materials.stage(member))


@check("compression_permanent", clause="1.32", when=lambda member: not member.snip62.construction)
def compression_permanent(sheet: Sheet, member: Old) -> None:
    """Strength in compression under dead load alone."""
    _compression(sheet, member, "_permanent", materials.DEAD_LOAD_ALONE)
    sheet.heading(_("Stability of shape"))
    _stability(sheet, member, materials.DEAD_LOAD_ALONE)


@check("stability", clause="3.48")
def stability(sheet: Sheet, member: Old) -> None:
    """Stability of shape."""
    _force(sheet, member, "")
    _stability(sheet, member, materials.stage(member))
