"""The girder alone: under the wet slab (11.1.3), and while it is lifted and carried (11.1.7)."""

from itertools import product

from gostcalc.codes.gost59622.beams import bending
from gostcalc.codes.gost59622.composite import crack_width, parts, solid
from gostcalc.codes.gost59622.composite.parts import CompositeBeam
from gostcalc.codes.gost59622.materials import concrete
from gostcalc.mechanics.properties import properties
from gostcalc.sheet import Series, Sheet, _, check, formula


@formula(clause="11.1.7")
def g_handled(k_handling: float, gamma_own: float, w_girder: float, A_b: float) -> float:
    return k_handling * gamma_own * w_girder * A_b


@formula(clause="11.1.7")
def M_overhang(g_handled: float, a_overhang: float) -> float:
    return g_handled * a_overhang**2 / 2


@formula(clause="11.1.7")
def M_between(g_handled: float, l_girder: float, a_overhang: float) -> float:
    return g_handled * l_girder * (l_girder - 4 * a_overhang) / 8


@formula(clause="11.1.7")
def first_stage_is_worse(M_between: Series, M_1: float) -> bool:
    return max(M_between) <= M_1


@formula(clause="8.1.1", symbol="M_n")
def M_n_handled(M: float, gamma_own: float) -> float:
    """Service moment, with the dynamic factor."""
    return M / gamma_own


@formula(clause="8.1.1", symbol="sigma_bt")
def tension_at_top(M_n: float, h_girder: float, y_red1: float, I_red1: float) -> float:
    return M_n * (h_girder - y_red1) / I_red1


@formula(clause="8.1.1", symbol="sigma_bt")
def tension_at_bottom(M_n: float, y_red1: float, I_red1: float) -> float:
    return M_n * y_red1 / I_red1


@formula(clause="8.1.1")
def stays_whole_in_handling(sigma_bt: float, R_bt_ser: float) -> bool:
    return sigma_bt <= R_bt_ser


def _bend_girder(sheet: Sheet, member: CompositeBeam, moment: float) -> None:
    bending.bending_strength(sheet, member, moment, brief=True)
    sheet.hand_over("")  # whatever the method, the check keeps its name: the composite has a model of its own


def _cracks(sheet: Sheet, member: CompositeBeam, sagging: bool) -> None:
    """Under the M on the sheet: 8.1.1 asks the same of transport and erection as of service."""
    moment = sheet.compute(M_n_handled)
    sheet.need(solid.transformed_girder, member)
    sheet.need(concrete.resistance, member, "R_bt_ser")
    if not sagging:
        sheet.given(h_girder=member.girder.h)
    sheet.compute(tension_at_bottom if sagging else tension_at_top)
    if not sheet.decide(stays_whole_in_handling, _("normal cracks do not form"), _("normal cracks form")):
        sheet.need(crack_width.of_girder_alone, member, sagging, moment, True, values=False)


@check("first_stage", clause="11.1.3")
def first_stage(sheet: Sheet, member: CompositeBeam) -> None:
    """First stage: the girder alone in bending."""
    if moment := member.first_stage.design.M:
        _bend_girder(sheet, member, moment)
    else:
        sheet.rule("", True, _("the girder takes no moment before the slab has hardened"))


@check("handling", clause="11.1.7")
def handling(sheet: Sheet, member: CompositeBeam) -> None:
    """Lifting and transport of the girder."""
    if not (given := member.handling):
        sheet.skip(_("{key} is not given", key="handling"))
    sheet.given(l_girder=given.length, A_b=properties(member.section.outline()).area, w_girder=25e-6, gamma_own=1.1)
    sheet.note(_("Index $l$ stands for lifting and erection, and $t$ for transport."))
    cases = {
        "l": (given.lifting_factor, given.lifting_overhang),
        "t": (given.transport_factor, given.transport_overhang),
    }
    for case, (factor, overhang) in cases.items():
        with sheet.index(case):
            sheet.given(k_handling=factor, a_overhang=overhang)
    for each, case in product((g_handled, M_overhang, M_between), cases):
        with sheet.index(case):
            sheet.compute(each)
    hogging, sagging = (max(sheet[f"{name}[{case}]"] for case in cases) for name in ("M_overhang", "M_between"))
    sheet.given(M_1=member.first_stage.design.M)
    governs = not sheet.decide(
        first_stage_is_worse, _("between the supports the first stage governs"), _("handling governs the span too")
    )
    if governs or sagging / sheet["gamma_own"] > member.first_stage.service.M:
        sheet.heading(_("Between the supports"))
        _bend_girder(sheet, member, sagging) if governs else sheet.given(M=sagging)
        if not member.tendons:
            _cracks(sheet, member, True)
    sheet.heading(_("Over a support"))
    _bend_girder(sheet, member, -hogging)
    if not member.tendons:
        _cracks(sheet, member, False)
    shears = (sheet[f"g_handled[{case}]"] * max(a, given.length / 2 - a) for case, (_factor, a) in cases.items())
    if max(shears) > abs(member.first_stage.design.Q):
        reason = _("it exceeds the shear force of the first stage; check the girder alone as a beam")
        sheet.leave(_("Shear in handling"), reason, clause="11.1.7")
    if member.tendons:
        sheet.leave(_("Cracks in handling, under the early prestress"), parts.AS_PRESTRESSED, clause="8.1.1")
        sheet.leave(_("Tilt of the girder in transport"), _("the draft gives no method"), clause="11.1.7")
