"""Cracks normal to the axis and along it: 11.2.4.3, 11.2.4.8 and 11.2.4.9, with 8.2.2 and Table 23."""

from gostcalc.codes.gost59622 import bars, concrete, cracks, steel
from gostcalc.codes.gost59622.composite import cracked, parts, solid
from gostcalc.codes.gost59622.composite.parts import CompositeBeam
from gostcalc.codes.gost59622.prestress import crack_width, normal_stress
from gostcalc.member.steel import Row, Tendons
from gostcalc.sheet import Sheet, Words, _, check, formula

_OTHER_FACE = _("the face that the moment compresses is in tension, which section 11 of the draft does not provide for")
State = tuple[bool, str]  # whether the bottom is stretched, and the name of the moment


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


@formula(clause="8.2.2", symbol="sigma_bx")
def sigma_in_girder(M_axis: float, I_axis: float, x_axis: float, h_f_prime: float, sigma_1_bot: float) -> float:
    """Stress at the compressed face of the girder."""
    return M_axis / I_axis * (x_axis - h_f_prime) + sigma_1_bot


@formula(clause="8.2.2", symbol="sigma_bx")
def sigma_in_slab(
    alpha_2: float, M_axis: float, I_axis: float, x_axis: float, N_fictitious: float, A_slab: float,
    M_fictitious: float, y_slab_prime: float, I_slab: float,
) -> float:  # fmt: skip
    """Stress at the top of the slab, less that of the fictitious forces."""
    return alpha_2 * M_axis / I_axis * x_axis - N_fictitious / A_slab - M_fictitious * y_slab_prime / I_slab


def _states(sheet: Sheet, member: CompositeBeam) -> list[State]:
    """A second stage that hogs cracks the slab, while the girder keeps the cracks of the first."""
    moment, first = parts.given_force(sheet, member, "service", "M"), member.first_stage.service.M
    if sheet.branch(moment >= first):
        return [(True, "M_n")]
    return [*([(True, "M_1_n")] if first else []), (False, "M_hogging")]


def _take(sheet: Sheet, member: CompositeBeam, state: State) -> str:
    """Put a state on the sheet, and return the name of the modular ratio."""
    if state[1] != "M_n":
        sheet.heading(
            _("The bottom, in the first stage") if state[0] else _("The slab in tension, in the second stage")
        )
    ratio = sheet.need(cracked.under_service_load, member, *state)
    if sheet.branch((sheet.get("N_n") < 0) & ((sheet["x_axis"] < 0) | (sheet[cracked.moment_about_axis(sheet)] < 0))):
        sheet.skip(_OTHER_FACE)
    return ratio


def _no_longitudinal_cracks(
    sheet: Sheet, view: CompositeBeam, where: Words, stress: str, limit: str = "R_b_mc2"
) -> None:
    sheet.need(concrete.resistance, view, limit)
    sheet.require(cracks.no_longitudinal_cracks, caption=where, sigma_bx=stress, R_b_mc2=limit)


def _first_stage_faces(sheet: Sheet, member: CompositeBeam) -> None:
    """The stresses at the bottom and the top of a prestressed girder."""
    sheet.need(solid.first_stage, member)
    sheet.given(h_girder=member.girder.h)
    sheet.compute(solid.sigma_1_at, into="sigma_1_top", y_level="h_girder")


def _bottom_without_live_load(sheet: Sheet, member: CompositeBeam) -> bool:
    """σ_bot under the permanent load, if that is given."""
    if (permanent := member.forces.service.M_permanent) is None:
        return False
    sheet.need(solid.second_stage, member)
    sheet.given(M_dead=permanent)
    sheet.compute(solid.M_2_red, M_n="M_dead", caption=_("The same under the permanent load"))
    sheet.compute(solid.sigma_both_at, into="sigma_bot", sigma_1_at="sigma_1_bot", y_level=0)
    return True


@check("longitudinal_cracks", clause="8.2.2")
def longitudinal_cracks(sheet: Sheet, member: CompositeBeam) -> None:
    """Longitudinal cracks."""
    states, early = _states(sheet, member), _("The girder in the first stage")
    if member.tendons:
        sheet.need(_first_stage_faces, member)
        _no_longitudinal_cracks(sheet, member, early, max("sigma_1_bot", "sigma_1_top", key=sheet.get), "R_b_mc1")
        known = sheet.need(_bottom_without_live_load, member)
        bottom = _("The bottom of the girder without live load")
        _no_longitudinal_cracks(sheet, member, bottom, "sigma_bot" if known else "sigma_1_bot")
    elif member.first_stage.service.M:
        sheet.need(cracked.girder_section, member)
        sheet.need(solid.first_stage_forces, member)
        sheet.compute(cracks.sigma_bx, M_n="M_1_n")
        _no_longitudinal_cracks(sheet, member, early, "sigma_bx")
    _take(sheet, member, states[-1])
    moment, sagging = cracked.moment_about_axis(sheet), states[-1][0]
    prestress = "sigma_1_bot" if not sagging and sheet.get("sigma_1_bot") > 0 else 0
    depth = "h" if sheet.branch(sheet[moment] < 0) else "h_f_prime" if sagging else 0
    sheet.compute(sigma_in_girder, M_axis=moment, h_f_prime=depth, sigma_1_bot=prestress)
    _no_longitudinal_cracks(sheet, member, _("The girder in service"), "sigma_bx")
    if sagging:
        sheet.compute(sigma_in_slab, M_axis=moment)
        _no_longitudinal_cracks(sheet, parts.whole(sheet, member), _("The slab"), "sigma_bx")


def _tension_limits(sheet: Sheet, member: CompositeBeam) -> None:
    """Table 23 and 8.1.4, for a prestressed girder."""
    category = normal_stress.category(member)
    name = normal_stress.category_name(category)
    sheet.need(_first_stage_faces, member)
    sheet.compute(solid.sigma_both_at, into="sigma_bot", sigma_1_at="sigma_1_bot", y_level=0)
    if category != "3б":
        sheet.look_up("k_bt", normal_stress.TABLE_23, category, "k_bt", row_name=name)
        worse = "sigma_bot" if sheet.branch(sheet["sigma_bot"] <= sheet["sigma_1_bot"]) else "sigma_1_bot"
        sheet.require(normal_stress.tension_limit, caption=_("Tension at the bottom of the girder"), sigma_bot=worse)
    if category != "2а":
        sheet.given(_("clause {n}", n="8.1.4"), k_bt=0.8)
    top = _("Tension at the top of the girder in the first stage")
    sheet.require(normal_stress.tension_limit, caption=top, sigma_bot="sigma_1_top")
    if category == "2б" and sheet.need(_bottom_without_live_load, member):
        sheet.given(_("Table {n}", n="23"), sigma_b_least=0.5)
        sheet.require(normal_stress.cracks_close)
    elif category == "2б":
        reason = _("{key} is not given", key="forces.service.M_permanent")
        sheet.leave(normal_stress.cracks_close.caption, reason, clause="8.2.4")
    sheet.leave(_("Transfer of the prestress"), _("check the girder alone as a prestressed beam"), clause="8.2")


@check("crack_formation", clause="11.2.4.3")
def crack_formation(sheet: Sheet, member: CompositeBeam) -> None:
    """Forming of normal cracks."""
    sheet.need(solid.cracking, member)
    if member.tendons:
        _tension_limits(sheet, member)


def _is_smooth(row: Row) -> bool:
    return row.grade == steel.SMOOTH or (row.grade.startswith("B") and not row.grade.startswith("Bp"))


def _width(sheet: Sheet, member: CompositeBeam, state: State) -> None:
    ratio, both, sagging = _take(sheet, member, state), parts.whole(sheet, member), state[0]
    moment, h = cracked.moment_about_axis(sheet), sheet["h"]
    rows: dict[str, Row] = {f"s{k}": row for k, row in bars.tension_rows(both, sagging).items()}
    rows |= {f"p{k}": row for k, row in enumerate(both.tendons, 1) if bars.from_face(both, row, sagging) <= h / 2}
    outermost = min(bars.from_face(both, row, sagging) for row in rows.values())
    if sheet.branch(sheet[moment] * (h - sheet["x_axis"] - outermost) <= 0):
        sheet.rule("", True, _("the steel is not stretched beyond its prestress, so no crack opens at its level"))
        return
    if sheet.branch(sheet[moment] < 0):
        sheet.skip(_OTHER_FACE)
    sheet.given(a_u=outermost, h_t=h - sheet["x_axis"])
    sheet.compute(z_b, alpha_s1=ratio)
    sheet.compute(sigma_s_mean)
    sheet.compute(sigma_s_outermost, alpha_s1=ratio, M_axis=moment)
    bare = {name: row for name, row in rows.items() if not (isinstance(row, Tendons) and row.duct)}
    gripped = {k: row for k, row in bare.items() if sheet.branch(bars.from_face(both, row, sagging) < sheet["h_t"])}
    if not gripped:
        sheet.note(_("No steel that limits the width of a crack lies in the tension zone."))
        sheet.rule(
            "", sagging and not sheet.need(solid.cracking, member), _("the concrete must not crack: condition (134)")
        )
        return
    crack_width.radius_of_reinforcement(sheet, both, sagging, gripped)
    sheet.compute(cracks.psi_of_smooth_bars if any(map(_is_smooth, gripped.values())) else cracks.psi)
    sheet.need(parts.steel_modulus, member)
    sheet.compute(cracks.a_cr)
    sheet.need(crack_width.allowed_width if member.tendons and sagging else cracks.allowed_width, member)
    sheet.require(width_limit)


@check("crack_width", clause="11.2.4.9")
def width_of_cracks(sheet: Sheet, member: CompositeBeam) -> None:
    """Width of normal cracks."""
    for state in _states(sheet, member):
        _width(sheet, member, state)
