"""The width of normal cracks in both stages: 11.2.4.8 and 11.2.4.9, with 8.3 and Table 23."""

from gostcalc.codes.gost59622.beams import bars, cracks, elastic
from gostcalc.codes.gost59622.composite import cracked, normal_cracks, parts, solid
from gostcalc.codes.gost59622.composite.parts import CompositeBeam
from gostcalc.codes.gost59622.materials import concrete, steel
from gostcalc.codes.gost59622.prestress import crack_width as prestressed
from gostcalc.member.steel import Row, Tendons
from gostcalc.sheet import Sheet, Text, _, check, formula

Rows = dict[str, Row]
_DECK = "waterproofed-deck"


@formula("141", clause="11.2.4.9")
def width_limit(a_cr: float, Delta_cr: float) -> bool:
    """Width of the cracks."""
    return a_cr <= Delta_cr


@formula("142", clause="11.2.4.9")
def sigma_s_mean(M_on_steel: float, N_tot: float, z_b: float, A_tension: float) -> float:
    return (M_on_steel - N_tot * z_b) / (A_tension * z_b)


@formula(clause="11.2.4.9", reading=_("The draft gives no $z_b$; it is found from the cracked elastic section."))
def z_b(h_0: float, x_axis: float, I_axis: float, I_s0: float, alpha_s1: float, S_compressed: float) -> float:
    return h_0 - x_axis + (I_axis - I_s0 * alpha_s1) / S_compressed


@formula(clause="8.3.6", symbol="sigma_s")
def sigma_s_outermost(
    sigma_s_mean: float, alpha_s1: float, M_axis: float, I_axis: float, h: float, h_0: float, a_u: float
) -> float:
    """Stress in the outermost row, beyond any prestress."""
    return sigma_s_mean + alpha_s1 * M_axis / I_axis * (h - h_0 - a_u)


def of_girder_alone(sheet: Sheet, member: CompositeBeam, sagging: bool, moment: float, handled: bool) -> None:
    """A girder without prestress under the magnitude of a service moment. In handling, its longitudinal cracks too."""
    sheet.need(elastic.cracked_section, member, sagging)
    if handled:
        sheet.given(M_n=moment)
        sheet.need(concrete.resistance, member, "R_b_mc2")
        sheet.compute(cracks.sigma_bx)
        sheet.require(cracks.no_longitudinal_cracks)
    else:
        sheet.given(_("First stage"), M_n=moment)
    cracks.width_under_moment(sheet, member, sagging)
    sheet.need(cracks.allowed_width, member)
    sheet.require(cracks.width_limit)


def _is_smooth(row: Row) -> bool:
    return row.grade == steel.SMOOTH or (row.grade.startswith("B") and not row.grade.startswith("Bp"))


def _rows_within(sheet: Sheet, both: CompositeBeam, sagging: bool, depth: float) -> Rows:
    rows: Rows = {f"s{k}": row for k, row in enumerate(both.bars, 1)}
    rows |= {f"p{k}": row for k, row in enumerate(both.tendons, 1)}
    near = {k: (row, bars.from_face(both, row, sagging)) for k, row in rows.items()}
    return {k: row for k, (row, a) in near.items() if a <= both.section.h / 2 and sheet.branch(a < depth)}


def _gripped(rows: Rows) -> Rows:
    """The steel that lies in the concrete itself (8.3.6)."""
    return {k: row for k, row in rows.items() if not (isinstance(row, Tendons) and row.duct)}


def _limit_of(row: str) -> float:
    return cracks.TABLE_23.cell(row, "Delta_cr")


def _limit_width(sheet: Sheet, member: CompositeBeam, sagging: bool, rows: Rows, stress: str) -> None:
    prestressed.radius_of_reinforcement(sheet, parts.whole(sheet, member), sagging, rows)
    sheet.compute(cracks.psi_of_smooth_bars if any(map(_is_smooth, rows.values())) else cracks.psi)
    sheet.need(parts.steel_modulus, member)
    sheet.compute(cracks.a_cr, sigma_s=stress)
    if sagging:
        sheet.need(prestressed.allowed_width if member.tendons else cracks.allowed_width, member)
    else:
        sheet.look_up("Delta_cr", cracks.TABLE_23, _DECK, "Delta_cr", row_name=Text(_DECK))
        if (own := cracks.exposure_of(member)) != "ordinary" and _limit_of(own) < _limit_of(_DECK):
            sheet.need(cracks.allowed_width, member)
    sheet.require(width_limit)


def _by_tension_block(sheet: Sheet, member: CompositeBeam, early: bool) -> None:
    """(95): the steel takes all the tension of the whole section. Just after cracking it gives more than (142)."""
    sheet.need(normal_cracks.first_stage_faces if early else normal_cracks.service_bottom, member)
    bottom, top = ("sigma_1_bot", "sigma_1_top") if early else ("sigma_bot", "sigma_top")
    if sheet.branch(sheet[bottom] >= 0):
        sheet.rule("", True, _("the precompressed face stays in compression"))
        return
    if not early:
        sheet.compute(
            solid.sigma_both_at,
            into=top,
            sigma_1_at="sigma_1_top",
            y_level="h_girder",
            caption=_("Stress at the top of the girder"),
        )
    if sheet.branch(sheet[top] < 0):
        sheet.leave(_("Width of cracks by formula (95)"), _("the whole girder is in tension"), clause="8.3.4")
        return
    sheet.note(_("The width is found by 8.3.4, as in any prestressed beam: formula (142) can give less."))
    depth = sheet.compute(prestressed.h_t, h="h_girder", sigma_bot=bottom, sigma_top=top)
    rows = _rows_within(sheet, parts.whole(sheet, member), True, depth)
    if not _gripped(rows):
        sheet.note(_("No steel that limits the width of a crack lies in the tension zone."))
        sheet.need(concrete.resistance, member, "R_bt_ser")
        sheet.require(prestressed.stays_whole, sigma_bot=bottom)
        return
    area, first, _second = parts.profile(sheet, member).between(0, depth)
    sheet.given(_("from the outline"), A_bt=area, a_bt=first / area)
    sheet.given(A_tension=sum(row.total_area for row in rows.values()))
    sheet.compute(prestressed.sigma_bt, sigma_bot=bottom)
    sheet.compute(prestressed.mu_p_t, A_p_t="A_tension", A_s_t=0)
    sheet.compute(prestressed.Delta_sigma_p)
    _limit_width(sheet, member, True, _gripped(rows), "Delta_sigma_p")


def _by_cracked_section(sheet: Sheet, member: CompositeBeam, sagging: bool) -> None:
    ratio, both = normal_cracks.in_service(sheet, member, sagging), parts.whole(sheet, member)
    moment, h = cracked.moment_about_axis(sheet), sheet["h"]
    outermost = min(bars.from_face(both, row, sagging) for row in _rows_within(sheet, both, sagging, h).values())
    if sheet.branch(sheet[moment] * (h - sheet["x_axis"] - outermost) <= 0):
        sheet.rule("", True, _("the steel is not stretched beyond its prestress, so no crack opens at its level"))
        return
    if sheet.branch(sheet[moment] < 0):
        sheet.skip(normal_cracks.OTHER_FACE)
    if member.tendons and sagging:
        sheet.heading(_("By the cracked section"))
    sheet.given(a_u=outermost, h_t=h - sheet["x_axis"])
    sheet.compute(z_b, alpha_s1=ratio)
    sheet.compute(sigma_s_mean)
    sheet.compute(sigma_s_outermost, alpha_s1=ratio, M_axis=moment)
    if rows := _gripped(_rows_within(sheet, both, sagging, sheet["h_t"])):
        _limit_width(sheet, member, sagging, rows, "sigma_s")
    else:
        sheet.note(_("No steel that limits the width of a crack lies in the tension zone."))
        whole = sagging and not sheet.need(solid.cracking, member)
        sheet.rule("", whole, _("the concrete must not crack: condition (134)"))


@check("crack_width", clause="11.2.4.9")
def width_of_cracks(sheet: Sheet, member: CompositeBeam) -> None:
    """Width of normal cracks."""
    sagging, first = normal_cracks.second_stage_sags(sheet, member), member.first_stage.service.M
    if first and (not sagging or normal_cracks.axial_force_is(sheet, member, 1)):  # the second stage may close them
        sheet.heading(_("The bottom, in the first stage"))
        if member.tendons:
            sheet.need(_by_tension_block, member, True, values=False)
        else:
            sheet.need(of_girder_alone, member, True, first, False, values=False)
        if sagging:
            sheet.heading(_("Both stages"))
    if member.tendons and sagging:
        sheet.need(_by_tension_block, member, False, values=False)
    _by_cracked_section(sheet, member, sagging)
