"""Stability of position: overturning (1.34) and sliding (1.35)."""

from collections.abc import Callable
from math import sqrt

from gostcalc.codes.snip62 import TF_M, loads
from gostcalc.codes.snip62.actions import OTHER, WORKED_OUT, Action, Support
from gostcalc.sheet import Series, Sheet, Text, _, check, formula

M_SLIDING = 0.8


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
    return any(load.kind in (*OTHER, "nosing", "braking") for load in member.loads)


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


def _factored(sheet: Sheet, member: Support, harms: Callable[[Action, float], bool], m: float) -> dict[int, Action]:
    """Choose each factor by what its load does, and return the loads that count.

    The text judges a dead load against the full resistance; a temporary one counts if it harms against m times that.
    """
    sheet.need(normative, member)
    counted = {}
    for k, load in enumerate(member.loads, 1):
        with sheet.index(k):
            if loads.dead_row(load.kind):
                loads.dead_factor(sheet, load.kind, "n_i", harms(load, 1))
            elif load.kind != "empty-train" and not harms(load, m):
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

    def harms(load: Action, m: float) -> bool:
        pushes = 0 if load.across else sheet.get("T_i") * (load.h or 0)
        return (load.P or 0) * (load.e - m * member.base.y) + pushes >= 0

    counted = _factored(sheet, member, harms, member.base.m or 0)
    sheet.compute(M_of_P, over=[k for k, load in counted.items() if load.P is not None])
    if pushing := _pushing(counted, across=False):
        sheet.compute(M_of_T, over=pushing)
    sheet.given(y_edge=member.base.y)
    sheet.given(_("an input: clause {n} only names it", n="1.34"), m=member.base.m or 0)
    if sheet.compute(e_resultant, M_of_T="M_of_T" if pushing else 0) < 0:
        sheet.skip(_("the resultant leans away from this edge: describe the opposite edge"))
    sheet.require(stays_upright)


@check("sliding", clause="1.35")
def sliding(sheet: Sheet, member: Support) -> None:
    """Stability against sliding."""
    psi = member.base.psi or 0
    sheet.need(normative, member)
    way = {}  # of the net force, towards the edge and along it
    for across in (False, True):
        net = sum(sheet[f"T_i[{k}]"] for k in _pushing(dict(enumerate(member.loads, 1)), across))
        way[across] = 1 if net >= 0 else -1

    def harms(load: Action, m: float) -> bool:
        return way[load.across] * sheet.get("T_i") >= m * psi * (load.P or 0)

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
