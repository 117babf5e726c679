"""The forming of cracks, normal to the axis and along it: 11.2.4.3, with 8.2.2 and Table 23."""

from gostcalc.codes.gost59622.beams import cracks
from gostcalc.codes.gost59622.composite import cracked, parts, solid
from gostcalc.codes.gost59622.composite.parts import CompositeBeam
from gostcalc.codes.gost59622.materials import concrete
from gostcalc.codes.gost59622.prestress import normal_stress
from gostcalc.sheet import Sheet, Words, _, check, formula

OTHER_FACE = _("the face that the moment compresses is in tension, which section 11 of the draft does not provide for")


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


def second_stage_sags(sheet: Sheet, member: CompositeBeam) -> bool:
    return sheet.branch(parts.given_force(sheet, member, "service", "M") >= member.first_stage.service.M)


def in_service(sheet: Sheet, member: CompositeBeam, sagging: bool) -> str:
    """Put the cracked section on the sheet, and return the name of the modular ratio."""
    if not sagging:
        sheet.heading(_("The slab in tension, in the second stage"))
    ratio = sheet.need(cracked.under_service_load, member, sagging)
    if sheet.branch((sheet.get("N_n") < 0) & ((sheet["x_axis"] < 0) | (sheet[cracked.moment_about_axis(sheet)] < 0))):
        sheet.skip(OTHER_FACE)
    return ratio


def _no_longitudinal_cracks(
    sheet: Sheet, view: CompositeBeam, where: Words, stress: str, limit: str = "R_b_mc2"
) -> None:
    sheet.need(concrete.resistance, view, limit)
    sheet.require(cracks.no_longitudinal_cracks, caption=where, sigma_bx=stress, R_b_mc2=limit)


def first_stage_faces(sheet: Sheet, member: CompositeBeam) -> None:
    """The stresses at the bottom and the top of a prestressed girder."""
    sheet.need(solid.first_stage, member)
    sheet.given(h_girder=member.girder.h)
    sheet.compute(solid.sigma_1_at, into="sigma_1_top", y_level="h_girder")


def service_bottom(sheet: Sheet, member: CompositeBeam) -> None:
    """σ_bot of a prestressed girder under all the load, without cracks."""
    sheet.need(first_stage_faces, member)
    sheet.need(solid.second_stage, member)
    sheet.compute(solid.sigma_both_at, into="sigma_bot", sigma_1_at="sigma_1_bot", y_level=0)


def _bottom_without_live_load(sheet: Sheet, member: CompositeBeam, axial: bool) -> bool:
    """σ_bot under the permanent load, if that is given. N may be live, so `axial` says whether it is taken."""
    if (permanent := member.forces.service.M_permanent) is None:
        return False
    sheet.need(solid.second_stage, member)
    sheet.given(M_dead=permanent)
    if "N_n" in sheet and not axial:
        sheet.note(_("The axial force may be live, and helps here, so it is left out."))
        sheet.omit(N_n=0)
    sheet.compute(solid.M_2_red, M_n="M_dead", caption=_("The same under the permanent load"))
    sheet.compute(solid.sigma_both_at, into="sigma_bot", sigma_1_at="sigma_1_bot", y_level=0)
    return True


def axial_force_is(sheet: Sheet, member: CompositeBeam, sign: int) -> bool:
    return member.forces.service.N is not None and sheet.branch(sign * member.forces.service.N > 0)


@check("longitudinal_cracks", clause="8.2.2")
def longitudinal_cracks(sheet: Sheet, member: CompositeBeam) -> None:
    """Longitudinal cracks."""
    sagging, early = second_stage_sags(sheet, member), _("The girder in the first stage")
    if member.tendons:
        sheet.need(first_stage_faces, member)
        _no_longitudinal_cracks(sheet, member, early, max("sigma_1_bot", "sigma_1_top", key=sheet.get), "R_b_mc1")
        known = sheet.need(_bottom_without_live_load, member, axial_force_is(sheet, member, 1))
        bottom = _("The bottom of the girder without live load")
        _no_longitudinal_cracks(sheet, member, bottom, "sigma_bot" if known else "sigma_1_bot")
    elif member.first_stage.service.M:
        sheet.need(cracked.girder_section, member)
        sheet.need(solid.first_stage_forces, member)
        sheet.compute(cracks.sigma_bx, M_n="M_1_n")
        _no_longitudinal_cracks(sheet, member, early, "sigma_bx")
    in_service(sheet, member, sagging)
    moment = cracked.moment_about_axis(sheet)
    prestress = "sigma_1_bot" if not sagging and sheet.get("sigma_1_bot") > 0 else 0
    depth = "h" if sheet.branch(sheet[moment] < 0) else "h_f_prime" if sagging else 0
    sheet.compute(sigma_in_girder, M_axis=moment, h_f_prime=depth, sigma_1_bot=prestress)
    _no_longitudinal_cracks(sheet, member, _("The girder in service"), "sigma_bx")
    if sagging and ("N_n" in sheet or sheet.branch(sheet["M_n"] > sheet["M_1_n"])):  # else the slab has no load
        sheet.compute(sigma_in_slab, M_axis=moment)
        _no_longitudinal_cracks(sheet, parts.whole(sheet, member), _("The slab"), "sigma_bx")


def _tension_limits(sheet: Sheet, member: CompositeBeam) -> None:
    """Table 23 and 8.1.4, for a prestressed girder."""
    category = normal_stress.category(member)
    name = normal_stress.category_name(category)
    sheet.need(service_bottom, member)
    if category != "3б":
        sheet.look_up("k_bt", normal_stress.TABLE_23, category, "k_bt", row_name=name)
        worse = "sigma_bot" if sheet.branch(sheet["sigma_bot"] <= sheet["sigma_1_bot"]) else "sigma_1_bot"
        sheet.require(normal_stress.tension_limit, caption=_("Tension at the bottom of the girder"), sigma_bot=worse)
    if category != "2а":
        sheet.given(_("clause {n}", n="8.1.4"), k_bt=0.8)
    top = _("Tension at the top of the girder in the first stage")
    sheet.require(normal_stress.tension_limit, caption=top, sigma_bot="sigma_1_top")
    pulled = axial_force_is(sheet, member, -1)
    if pulled or sheet.branch(sheet["M_2_red"] < 0):
        reason = _("the second stage may stretch it, and the slab over it may be cracked")
        sheet.leave(_("Tension at the top of the girder in service"), reason, clause="8.2.3")
    if category == "2б" and sheet.need(_bottom_without_live_load, member, pulled):
        sheet.given(_("Table {n}", n="23"), sigma_b_least=0.5)
        sheet.require(normal_stress.cracks_close)
    elif category == "2б":
        reason = _("{key} is not given", key="forces.service.M_permanent")
        sheet.leave(normal_stress.cracks_close.caption, reason, clause="8.2.4")
    sheet.leave(_("Transfer of the prestress"), parts.AS_PRESTRESSED, clause="8.2")


@check("crack_formation", clause="11.2.4.3")
def crack_formation(sheet: Sheet, member: CompositeBeam) -> None:
    """Forming of normal cracks."""
    sheet.need(solid.cracking, member)
    if member.tendons:
        _tension_limits(sheet, member)
