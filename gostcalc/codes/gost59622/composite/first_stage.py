"""The girder alone: under the wet slab (11.1.3), and while it is lifted and carried (11.1.7)."""

from itertools import product

from gostcalc.codes.gost59622 import bending
from gostcalc.codes.gost59622.composite.parts import CompositeBeam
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


def _bend_girder(sheet: Sheet, member: CompositeBeam, moment: float) -> None:
    bending.bending_strength(sheet, member, moment)
    sheet.hand_over("")  # whatever the method, the check keeps its name: the composite has a model of its own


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
    if not sheet.decide(
        first_stage_is_worse, _("between the supports the first stage governs"), _("handling governs the span too")
    ):
        sheet.heading(_("Between the supports"))
        _bend_girder(sheet, member, sagging)
    sheet.heading(_("Over a support"))
    _bend_girder(sheet, member, -hogging)
    if member.tendons:
        sheet.leave(_("Tilt of the girder in transport"), _("the draft gives no method"), clause="11.1.7")
