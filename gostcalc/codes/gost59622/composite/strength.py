"""The check by limit forces, 11.2.2: which of its formulas apply."""

from functools import partial
from typing import Any

from gostcalc.codes.gost59622.beams import bars, bending, tendons
from gostcalc.codes.gost59622.composite import limit_forces as forces
from gostcalc.codes.gost59622.composite import parts
from gostcalc.codes.gost59622.composite.parts import CompositeBeam
from gostcalc.codes.gost59622.materials import steel
from gostcalc.mechanics.two_parts import TwoParts, about
from gostcalc.member.section import Flanged
from gostcalc.sheet import Sheet, _, check


def _closed_form(sheet: Sheet, name: str) -> bending.Method:
    """The depth of a compression zone that starts in the slab, under a moment alone."""
    sheet.compute(forces.N_on_concrete)
    flanged = "b_top" in sheet
    if sheet.decide(
        forces.zone_above_flange if flanged else forces.zone_in_slab,
        _("the compression zone lies in the slab"), _("the compression zone reaches the girder"),
    ):  # fmt: skip
        depth, condition = forces.x_in_slab, forces.strength_in_slab
    elif not flanged:
        depth, condition = forces.x_in_rib, forces.strength_in_rib
    elif sheet.decide(forces.zone_in_girder_flange, _("it ends in the flange of the girder"), _("it reaches the web")):
        depth, condition = forces.x_in_girder_flange, forces.strength_in_girder_flange
    else:
        depth, condition = forces.x_in_web, forces.strength_in_web
    sheet.compute(depth, into=name)
    return condition, {}


def _pull(sheet: Sheet, stress: Any) -> Any:
    """The force on the concrete, with this stress in the tension bars."""
    return forces.N_on_concrete(**{name: sheet.get(name) for name in forces.N_on_concrete.arguments} | {"R_s": stress})


def _by_outline(sheet: Sheet, name: str, block: TwoParts, sagging: bool) -> bending.Method:
    force = _pull(sheet, sheet.get("R_s"))
    if sheet.branch(force <= 0) and "A_s_prime" not in sheet:
        sheet.skip(_("no concrete is compressed at failure, so only the deformation model applies"))
    sheet.given(_("from equation (113)"), **{name: block.block(lambda _x: force, sagging)})
    return forces.strength_of_any_section, {}


def _limiting_depth(sheet: Sheet, both: CompositeBeam, sagging: bool, mixed: bool) -> None:
    stronger = max("R_b1", "R_b2", key=sheet.__getitem__)
    sheet.compute(bending.omega, R_b=stronger, caption=_("Characteristic of the zone, by the stronger concrete"))
    if tendons.tension_rows(both, sagging):
        tendons.limiting_stress(sheet, both, sagging)
    else:
        sheet.compute(bending.sigma_1_of_mixed_bars if mixed else bending.sigma_1)
    sheet.given(_("clause {n}", n="7.2.6"), sigma_2=500)
    sheet.compute(bending.xi_y, bending.xi)


def _below_yield(sheet: Sheet, block: TwoParts, sagging: bool) -> None:
    """x, and the stress in tension bars that do not reach their resistance."""
    sheet.compute(steel.R_sc, into="R_sc_s")
    sheet.compute(forces.k_sc)

    def stress(x: Any) -> Any:
        return forces.sigma_s_by_xi(sheet["R_s"], sheet["k_sc"], x / sheet["h_0"], sheet["xi_y"], sheet["R_sc_s"])

    x = block.block(lambda x: _pull(sheet, stress(x)), sagging)
    if sheet.branch(x > block.height - 1e-6):
        sheet.fail(_("the whole section cannot balance the axial force"))
    sheet.given(_("from equation (113)"), x=x)
    sheet.compute(*([forces.sigma_s_by_x] if "N" in sheet else [bending.xi, forces.sigma_s_by_xi]))


def _any_section(sheet: Sheet, member: CompositeBeam, block: TwoParts, sagging: bool, stress: str) -> None:
    sign, level = (1, block.height - sheet["h_0"]) if sagging else (-1, sheet["h_0"])
    zones: dict[str, Any] = {}
    for k, moments in enumerate(block.parts(*block.zone(sheet["x"], sagging)), 1):
        if sheet.branch(moments[0] > 0):
            zones |= {f"A_b{k}": moments[0], f"S_b{k}": sign * about(moments, level)[0]}
        else:
            sheet.omit(**{f"A_b{k}": 0, f"S_b{k}": 0})
    sheet.given(_("from the outline"), **zones)
    sheet.compute(forces.N_on_concrete, R_s=stress)
    sheet.compute(forces.N_of_concrete)
    if "N" in sheet:
        area, first, _second = parts.profile(sheet, member).between(0, block.height)
        sheet.given(_("from the outline"), e_centroid=sign * (first / area - level))
        sheet.compute(forces.M_about_steel)
    sheet.require(forces.strength_of_any_section)


@check("bending", clause="11.2.2")
def limit_forces(sheet: Sheet, member: CompositeBeam) -> None:
    """Second stage: strength by limit forces."""
    moment, both = parts.given_force(sheet, member, "design", "M"), parts.whole(sheet, member)
    sagging = bars.sags(sheet, both, moment)
    sheet.given(M=abs(moment))
    axial = parts.axial_force(sheet, member.forces.design.N, "N")
    if not sagging:
        sheet.note(_("The moment stretches the top face, so the section is taken upside down."))
    sheet.need(parts.concretes, member)
    sheet.need(parts.section, member)
    mixed = sheet.need(tendons.tension_steel, both, sagging)
    sheet.need(tendons.compression_tendons, both, sagging)
    block = parts.profile(sheet, member, (sheet["R_b1"], sheet["R_b2"]))
    plain = sagging and not axial
    if plain and isinstance(member.girder, Flanged):
        sheet.given(h_girder=member.girder.h, b_top=member.girder.b_f, h_top=member.girder.h_f)
    depth = _closed_form if plain else partial(_by_outline, block=block, sagging=sagging)

    def compression_zone() -> bending.Method:
        method = bending.compression_zone(sheet, both, sagging, depth, brief=True)
        if axial and method[0] is bending.strength_about_bars:
            sheet.note(_("Formula (16) has no axial force, so the compression bars are left out instead."))
            sheet.omit(A_s_prime=0)
            return depth(sheet, "x")
        return method

    condition, names = compression_zone()
    _limiting_depth(sheet, both, sagging, mixed)
    if not sheet.decide(
        bending.steel_yields,
        _("the tension bars reach their design resistance"), _("the tension steel stays below its resistance"),
    ):  # fmt: skip
        if "A_p" in sheet:
            sheet.skip(_("formula (114) does not provide for tendons, so only the deformation model applies"))
        _below_yield(sheet, block, sagging)
        return _any_section(sheet, member, block, sagging, "sigma_s")
    if bending.reduce_inner_rows(sheet, both, sagging, mixed):
        condition, names = compression_zone()
    if condition is forces.strength_of_any_section:
        return _any_section(sheet, member, block, sagging, "R_s")
    if condition is not bending.strength_about_bars:
        if "A_s_prime" in sheet or "A_p_prime" in sheet:
            sheet.compute(forces.M_of_steel)
        else:
            sheet.omit(M_of_steel=0)
        if condition is not forces.strength_in_slab:
            sheet.compute(forces.h_0_girder)
    sheet.omit(m_j=1)
    return sheet.require(condition, **names)
