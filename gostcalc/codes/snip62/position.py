"""Stability of position: overturning (1.34) and sliding (1.35)."""

from collections.abc import Callable
from functools import partial
from math import cos, hypot, inf, radians, sin, sqrt

from gostcalc.codes.snip62 import TF_M, loads
from gostcalc.codes.snip62.actions import OTHER, WORKED_OUT, Action, Support
from gostcalc.sheet import Series, Sheet, Text, _, check, formula

M_SLIDING = 0.8
Harms = Callable[[Action, float, float], bool]  # whether a load, with its T, harms against m times the resistance


@formula(clause="2.4", symbol="n_i")
def n_in_combination(k_combination: float, n_main: float) -> float:
    """Overload factor in an additional combination."""
    return k_combination * n_main


@formula(clause="1.34", units=TF_M)
def P_sum(n_i: Series, P_i: Series) -> float:
    return sum(n_i * P_i)


@formula(clause="1.34", units=TF_M)
def M_of_P(n_i: Series, P_i: Series, e_i: Series) -> float:
    return sum(n_i * P_i * e_i)


@formula(clause="1.34", units=TF_M)
def M_of_T(n_i: Series, T_i: Series, h_T_i: Series) -> float:
    return sum(n_i * T_i * h_T_i)


@formula(clause="1.34", units=TF_M)
def e_resultant(M_of_P: float, M_of_T: float, P_sum: float) -> float:
    return (M_of_P + M_of_T) / P_sum


@formula(clause="1.34", units=TF_M, unit="")
def stays_upright(e_resultant: float, y_edge: float, m: float) -> bool:
    """Stability against overturning."""
    return e_resultant / y_edge <= m


@formula(clause="1.35", units=TF_M)
def T_sum(n_i: Series, T_i: Series) -> float:
    return sum(n_i * T_i)


@formula(clause="1.35", units=TF_M)
def T_resultant(T_sum: float, T_across: float) -> float:
    return sqrt(T_sum**2 + T_across**2)


@formula(clause="1.35", units=TF_M, unit="")
def stays_in_place(T_resultant: float, psi: float, P_sum: float, m: float) -> bool:
    """Stability against sliding."""
    return abs(T_resultant) / (psi * P_sum) <= m


def _is_additional(member: Support) -> bool:
    """The text only names the factor of a special combination, so one with an earthquake is not reduced."""
    kinds = {load.kind for load in member.loads}
    return "seismic" not in kinds and bool(kinds & {*OTHER, "nosing", "braking"})


def normative(sheet: Sheet, member: Support) -> None:
    """P, e, T and h of each load, and n of each temporary one."""
    sheet.note(_("Loads and their forces are worked out in {force} and metres.", force=_("tf")))
    if _is_additional(member):
        sheet.given(_("clause {n}", n="2.4"), k_combination=0.8)
    for k, load in enumerate(member.loads, 1):
        sheet.heading(_("{n}. {name}", n=k, name=load.name or Text(load.kind)))
        with sheet.index(k):
            if load.P is not None:
                sheet.given(P_i=load.P, e_i=load.e)
            if load.kind in WORKED_OUT:
                loads.horizontal_force(sheet, load)
            elif load.T is not None:
                sheet.given(T_i=load.T)
            if load.h is not None:
                sheet.given(h_T_i=load.h)
            if not loads.dead_row(load.kind):
                reduced = _is_additional(member) and load.kind not in (*OTHER, "empty-train")
                loads.live_factor(sheet, load, "n_main" if reduced else "n_i")
                if reduced:
                    sheet.compute(n_in_combination)


def _factored(sheet: Sheet, member: Support, harms: Harms, m: float) -> dict[int, Action]:
    """Choose each factor by what its load does, and return the loads that count.

    The text judges a dead load against the full resistance; a temporary one counts if it harms against m times that.
    """
    sheet.need(normative, member)
    counted = {}
    for k, load in enumerate(member.loads, 1):
        with sheet.index(k):
            if loads.dead_row(load.kind):
                loads.dead_factor(sheet, load.kind, "n_i", harms(load, sheet.get("T_i"), 1))
            elif load.kind != "empty-train" and not harms(load, sheet.get("T_i"), m):
                continue
            counted[k] = load
    if absent := [k for k in range(1, len(member.loads) + 1) if k not in counted]:
        sheet.note(_("Temporary loads that would help are left out: {numbers}.", numbers=absent))
    if (
        not (pressing := [k for k, load in counted.items() if load.P is not None])
        or sheet.compute(P_sum, over=pressing) <= 0
    ):
        sheet.fail(_("nothing presses the support to its base"))
    return counted


def _pushing(counted: dict[int, Action], across: bool) -> list[int]:
    return [k for k, load in counted.items() if load.h is not None and load.across == across]


@check("loads", clause="2")
def normative_loads(sheet: Sheet, member: Support) -> None:
    """Normative loads."""
    sheet.need(normative, member)


@check("overturning", clause="1.34")
def overturning(sheet: Sheet, member: Support) -> None:
    """Stability against overturning."""

    def harms(load: Action, T: float, m: float) -> bool:
        pushes = 0 if load.across else T * (load.h or 0)
        return (load.P or 0) * (load.e - m * member.base.y) + pushes >= 0

    counted = _factored(sheet, member, harms, member.base.m or 0)
    sheet.compute(M_of_P, over=[k for k, load in counted.items() if load.P is not None])
    if pushing := _pushing(counted, across=False):
        sheet.compute(M_of_T, over=pushing)
    sheet.given(y_edge=member.base.y)
    sheet.given(_("an input: clause {n} only names it", n="1.34"), m=member.base.m or 0)
    if sheet.compute(e_resultant, M_of_T="M_of_T" if pushing else 0) < 0:
        reason = _("the resultant leans away from this edge: describe the opposite edge")
        if -sheet["e_resultant"] > sheet["m"] * sheet["y_edge"]:  # it would overturn a symmetrical base
            sheet.fail(reason)
        sheet.skip(reason)
    sheet.require(stays_upright)


def _slides(psi: float, way: tuple[float, float], load: Action, T: float, m: float) -> bool:
    """`way` is the direction of sliding: towards the edge, and along it."""
    return round(way[load.across], 9) * T >= m * psi * (load.P or 0)


def _sliding_ratio(sheet: Sheet, member: Support, harms: Harms) -> float:
    """The outcome of one choice of factors. A temporary load may be absent, so the net force does not show the way."""
    pressing, pushing = 0.0, [0.0, 0.0]
    for k, load in enumerate(member.loads, 1):
        T = sheet.get(f"T_i[{k}]")
        if row := loads.dead_row(load.kind):
            n = loads.TABLE_7.cell(row, "n_adds" if harms(load, T, 1) else "n_relieves")
        else:
            n = sheet[f"n_i[{k}]"] * (load.kind == "empty-train" or harms(load, T, M_SLIDING))
        pressing += n * (load.P or 0)
        pushing[load.across] += n * T
    return hypot(*pushing) / pressing if pressing > 0 else inf


@check("sliding", clause="1.35")
def sliding(sheet: Sheet, member: Support) -> None:
    """Stability against sliding."""
    psi = member.base.psi or 0
    sheet.need(normative, member)
    ways = [(cos(turn), sin(turn)) for turn in map(radians, range(0, 360, 15))]
    harms = max((partial(_slides, psi, way) for way in ways), key=partial(_sliding_ratio, sheet, member))
    counted = _factored(sheet, member, harms, M_SLIDING)
    along, across_it = _pushing(counted, False), _pushing(counted, True)
    if along and across_it:
        sheet.compute(T_sum, over=along)
        sheet.compute(T_sum, into="T_across", over=across_it)
        sheet.compute(T_resultant)
    elif along or across_it:
        sheet.compute(T_sum, into="T_resultant", over=along or across_it)
    else:
        sheet.given(T_resultant=0)
    sheet.given(_("an input: clause {n} only names it", n="1.35"), psi=psi)
    sheet.given(_("clause {n}", n="1.35"), m=M_SLIDING)
    sheet.require(stays_in_place)
