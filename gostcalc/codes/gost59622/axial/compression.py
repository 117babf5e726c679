"""The checks of a compressed member, and the choice of their method: Table 20, 7.2.6, 7.4.4 and 7.4.5."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial, reduce
from typing import Any

import numpy as np

from gostcalc.codes.gost59622 import CODE
from gostcalc.codes.gost59622.axial import (
    capacity_curve,
    eccentric,
    eccentricity,
    elastic_axial,
    indirect,
    rings,
    second_order,
    slenderness,
    stability,
    tension,
    within_kern,
)
from gostcalc.codes.gost59622.axial.slenderness import CORE, MAIN, SERVICE, View
from gostcalc.codes.gost59622.nonlinear import deformation_model
from gostcalc.drawing.capacity import Line
from gostcalc.mechanics.properties import properties
from gostcalc.member.column import Column
from gostcalc.member.section import Circle, Ring, Round
from gostcalc.sheet import Sheet, Words, _, check, formula
from gostcalc.sheet.sheet import Stop
from gostcalc.sheet.steps import Compared, Failed


@formula(clause="7.1.5")
def M_eta(N: float, eta: float, e_c: float, y_c_red: float, y_b_c: float) -> float:
    return N * (eta * e_c + (y_c_red - y_b_c))


@formula(clause="7.1.5", symbol="M_eta")
def M_eta_reversed(N: float, eta: float, e_c: float, y_c_red: float, y_b_c: float) -> float:
    return -N * (eta * e_c + (y_b_c - y_c_red))


@formula(clause="7.4.4")
def core_is_stronger(u_core: float, u_plain: float) -> bool:
    return u_core < u_plain


@formula(clause="7.4.4")
def core_not_too_slender(lambda_i: float, lambda_max: float) -> bool:
    """Slenderness of the concrete inside the indirect steel."""
    return lambda_i <= lambda_max


def is_confined(member: Column) -> bool:
    return bool(member.meshes or member.spiral)


def _design_moment(sheet: Sheet, member: Column, view: View, written: bool = True) -> float:
    """The moment about the centroid of the concrete, with the accidental eccentricity and the deflection."""
    centre = sheet.need(eccentricity.transformed_section, member, view.outline)["y_c_red"]
    above = sheet.need(eccentricity.eccentricity, member, view)
    sheet.need(second_order.deflection_factor, member, view)
    each, names = M_eta if above else M_eta_reversed, view.names | {"y_c_red": centre}
    with sheet.index(view.index):
        if written:
            return view.compute(sheet, each, **names)
        return each(*(sheet[names.get(name, name)] for name in each.arguments))


def _show(sheet: Sheet, member: Column, view: View, last: Any, formulas: capacity_curve.Formulas | None) -> None:
    forces = eccentricity.effects(member, view)
    if view.basis != SERVICE:
        first = (sheet["M"], 0.0 if forces.M_lateral is None else forces.M_lateral)
        capacity_curve.show(sheet, member, sheet["N"], first, last, formulas)


def _doubt_within_kern(sheet: Sheet, member: Column, view: View) -> Words:
    """Why a pass by 7.4.1 cannot be trusted, if so: (25), (26) and φ_l take no account of the eccentricity."""
    if view.basis == SERVICE or sheet.branch(_utilisation(member, partial(_stability, basis=view.basis)) > 1):
        return ""
    if stability.overrates(member, view):
        why = _("with $\\varphi_m$ in place of $\\varphi$ the condition of stability would fail")
    elif not view.basis and sheet.branch(_utilisation(member, _under_given_forces) > 1 + 1e-6):
        why = _("by the model the section does not carry the given forces")
    else:
        return ""
    return _("7.4.1 б ignores the eccentricity, and {why}. Table 20 does not ask for this further check", why=why)


def _under_given_forces(sheet: Sheet, member: Column) -> None:
    sheet.need(eccentricity.eccentricity, member, MAIN)
    deformation_model.strength_by_model(sheet, member, sheet["N"], sheet["M"])


def _by_formulas(sheet: Sheet, member: Column, view: View) -> Words:
    """Strength by 7.4.1 б, 7.4.2 or 7.4.3. If the model is needed, it returns the reason."""
    shape = slenderness.shape_of(member, view)
    if eccentricity.bent_sideways(sheet, member, view):
        return _("the member is bent in both planes")
    if isinstance(shape, Circle) and not view.basis:
        return _("the section is solid and round")
    if isinstance(shape, Ring) and not rings.applies(member):
        return _("7.4.3 is only for a thin ring with at least six ordinary bars")
    above = sheet.need(eccentricity.eccentricity, member, view)
    if isinstance(shape, Ring):
        sheet.need(second_order.deflection_factor, member, view)
        rings.ring_strength(sheet, member)
        curve = partial(capacity_curve.ring_curve, member, above)
    elif sheet.need(eccentricity.is_within_kern, member, view):
        capacity = within_kern.central_strength(sheet, member, view)
        if sheet.branch(sheet[view.names["N"]] <= capacity) and (doubt := _doubt_within_kern(sheet, member, view)):
            return doubt
        with sheet.index(view.index):
            reach = (1 if above else -1) * capacity * sheet["r_kern"]
        line = Line(_("clause {n}", n="7.4.1"), [capacity] * 2, [0, reach])
        _show(sheet, member, view, None, lambda _greatest: line)
        return ""
    elif isinstance(shape, Round):
        return _("the section is solid and round")
    elif not (eccentric.is_concentrated(member) and eccentric.has_tension_steel(member, above)):
        return tension.SPREAD
    else:
        sheet.need(second_order.deflection_factor, member, view)
        if not eccentric.limit_forces(sheet, member, view, above):
            return _("$\\xi$ exceeds $\\xi_y$")
        level = elastic_axial.centroid_of(member)
        curve = partial(capacity_curve.rows_curve, member, view, above, member.section.h - level if above else level)
    _show(sheet, member, view, (_design_moment(sheet, member, view, written=False), 0.0), curve)
    return ""


def _by_model(sheet: Sheet, member: Column, view: View, reason: Words) -> None:
    moment, lateral = _design_moment(sheet, member, view), 0.0
    if eccentricity.bent_sideways(sheet, member, view):
        sheet.heading(_("Out of the plane of the moment"))
        lateral = _design_moment(sheet, member, View(True, view.basis))
    if view.basis == SERVICE:
        sheet.note(_("The design resistances are kept, which errs on the safe side."))
    else:
        sheet.hand_over("deformation_model")
    tension.by_model(sheet, member, reason, sheet[view.names["N"]], moment, lateral)
    _show(sheet, member, view, (moment, lateral), None)


def _strength(sheet: Sheet, member: Column, basis: str) -> None:
    view = View(basis=basis)
    if reason := _by_formulas(sheet, member, view):
        if basis == CORE:
            sheet.fail(reason)
        _by_model(sheet, member, view, reason)


def _stability(sheet: Sheet, member: Column, basis: str) -> None:
    if basis:
        sheet.note(_("Clause 7.4.4 names only strength; the stability of the core is checked as well."))
    main, lateral = View(basis=basis), View(True, basis)
    in_plane = sheet.need(eccentricity.is_within_kern, member, main)
    if in_plane:
        stability.buckling(sheet, member, main, centred=False)
    else:
        sheet.note(_("In the plane of the moment $e_c > r$, so Table 20 asks for no check."))
    if eccentricity.bent_sideways(sheet, member):
        if sheet.need(eccentricity.is_within_kern, member, lateral):
            stability.buckling(sheet, member, lateral, centred=False)
        else:
            sheet.note(_("Out of that plane $e_c > r$, so Table 20 asks for no check."))
        return
    sheet.need(slenderness.concrete_section, member, lateral)
    own = sheet[f"lambda_i[{CORE}]" if basis else "lambda_i"]
    if in_plane and sheet[f"lambda_i[{lateral.index}]"] <= own:
        sheet.note(_("Out of the plane of the moment the member is no more slender, so that plane does not govern."))
    else:
        stability.buckling(sheet, member, lateral, centred=True)


def _utilisation(member: Column, *parts: Callable[[Sheet, Column], object]) -> Any:
    """The greatest that these parts give on a sheet of their own; infinite for a failure without numbers."""
    sheet = Sheet(CODE.glossary)
    with suppress(Stop):
        for part in parts:
            part(sheet, member)
    if any(isinstance(step, Failed) for step in sheet.steps):
        return np.inf
    return reduce(np.maximum, [step.utilisation for step in sheet.steps if isinstance(step, Compared)])


def counted_concrete(sheet: Sheet, member: Column) -> str:
    """CORE if the indirect steel is to be counted: it meets its rules, and the core carries more than the whole."""
    if not is_confined(member):
        return ""
    if _utilisation(member, _indirect_rules) > 1:
        sheet.note(_("The indirect steel breaks its rules, and is not counted."))
        return ""
    core, plain = (_utilisation(member, *(partial(f, basis=b) for f in (_strength, _stability))) for b in (CORE, ""))
    if not sheet.branch(np.isfinite(core)):
        sheet.note(_("The formulas of 7.4.4 do not reach this load, so the indirect steel is not counted."))
        return ""
    if sheet.branch(np.isfinite(plain)):
        sheet.given(_("the greater of strength and stability"), u_core=core, u_plain=plain)
        if not sheet.decide(core_is_stronger, _("the indirect steel is counted"), _("it is not counted")):
            return ""
    sheet.note(_("Only the concrete inside the indirect steel works; its values have the index ef."))
    return CORE


def _ask_how_it_is_cast(sheet: Sheet, member: Column) -> None:
    """Most columns are cast upright, so the m_b4 of a small one is not left out in silence."""
    if "cast_upright" not in member.concrete.model_fields_set and properties(member.section.outline()).area <= 0.3e6:
        why = _("{key} is not given", key="concrete.cast_upright")
        sheet.leave(_("The factor 0.85 of a small section that is cast upright"), why, clause="6.1.8")


@check("compression", clause="7.4")
def compression(sheet: Sheet, member: Column) -> None:
    """Strength in compression."""
    sheet.need(eccentricity.axial_force, member, False)
    if sheet.branch(sheet["N"] > 0):
        _ask_how_it_is_cast(sheet, member)
        _strength(sheet, member, sheet.need(counted_concrete, member))
    elif rings.applies(member) and sheet.branch(sheet["N"] == 0) and not eccentricity.bent_sideways(sheet, member):
        sheet.need(eccentricity.moment, member, MAIN)
        sheet.given(_("bending alone, clause {n}", n="7.3.3"), M_ring=abs(sheet["M"]))
        rings.ring_strength(sheet, member, bent_only=True)
    else:
        sheet.note(_("The force does not compress the member."))
        tension.strength(sheet, member)


@check("stability", clause="7.4.1")
def buckling(sheet: Sheet, member: Column) -> None:
    """Stability."""
    sheet.need(eccentricity.axial_force, member, False)
    if sheet.branch(sheet["N"] > 0):
        _stability(sheet, member, sheet.need(counted_concrete, member))
    else:
        sheet.note(_("The force does not compress the member."))


@check("cover_cracks", clause="7.4.5", when=is_confined)
def cover_cracks(sheet: Sheet, member: Column) -> None:
    """Cracking of the cover."""
    sheet.need(eccentricity.axial_force, member, True)
    if sheet.branch(sheet["N_n"] > 0):
        sheet.note(_("The whole section is checked for strength under service loads; its values have the index ser."))
        _strength(sheet, member, SERVICE)
    else:
        sheet.note(_("The force does not compress the member."))


def _indirect_rules(sheet: Sheet, member: Column) -> None:
    views = View(basis=CORE), View(True, CORE)
    sheet.need(slenderness.concrete_section, member, views[1])
    sheet.given(lambda_max=55 if member.meshes else 35)
    sheet.require(core_not_too_slender, lambda_i=max((f"lambda_i[{v.index}]" for v in views), key=sheet.__getitem__))
    indirect.rules(sheet, member, min(member.section.h, getattr(member.section, "b", member.section.h)))


@check("indirect_steel", clause="9.8.17", rules=True, when=is_confined)
def indirect_steel(sheet: Sheet, member: Column) -> None:
    """Indirect reinforcement."""
    _indirect_rules(sheet, member)
