"""Loads, their factors and their combination: 2.2 and 2.3."""

from gostcalc.codes.snip84 import CODE
from gostcalc.codes.snip84.model import Effects, Element, Flexural, Load
from gostcalc.sheet import InputError, Series, Sheet, Text, _, check, formula

TABLE_2_1 = CODE.table("2.1", "2.2")
TABLE_2_2 = CODE.table("2.2", "2.2")
CLASSES = {"class-1": "I", "class-2": "II", "class-3": "III", "temporary": "temporary"}
PSI = {"permanent": 1.0, "long-term": 0.95, "short-term": 0.9}


@formula("2.6", clause="2.3")
def q_i(q_n_i: float, gamma_f: float) -> float:
    return q_n_i * gamma_f


@formula(clause="2.3")
def q(gamma_n: float, psi: Series, q_i: Series) -> float:
    return gamma_n * sum(psi * q_i)


@formula(symbol="M")
def M_in_span(q: float, l: float) -> float:
    return q * l**2 / 8


@formula(symbol="Q")
def Q_at_support(q: float, l: float) -> float:
    return q * l / 2


@formula(symbol="M")
def M_at_root(q: float, l: float) -> float:
    return -q * l**2 / 2


@formula(symbol="Q")
def Q_at_root(q: float, l: float) -> float:
    return q * l


def accept(member: Flexural) -> None:
    if not member.loads:
        if member.member.responsibility:
            raise InputError("member.responsibility", _("applies only to [[loads]]; given forces must include it"))
        return
    if not member.member.span:
        raise InputError("member.span", _("this key is required"))
    if member.forces.design.model_fields_set or member.forces.service.model_fields_set:
        raise InputError("loads", _("give only one of {a} and {b}", a="[[loads]]", b="[forces]"))
    if member.member.shear_span:
        raise InputError("member.shear_span", _("applies to a point force, and [[loads]] are uniform"))
    if member.deflection.load == "point":
        raise InputError("deflection.load", _("must be one of: {choices}", choices="uniform"))


def _combine(sheet: Sheet, loads: dict[int, Load], into: str, each: str) -> None:
    """The worse of all the loads with their ψ, and the permanent ones with the largest temporary load in full."""
    values = {k: sheet[f"{each}[{k}]"] for k in loads}
    temporary = [k for k, load in loads.items() if load.duration != "permanent"]
    largest = max(temporary, key=values.__getitem__, default=0)
    if len(temporary) < 2:
        sheet.compute(q, into=into, q_i=each, psi=1)
    elif values[largest] > sum(PSI[loads[k].duration] * values[k] for k in temporary):
        sheet.note(_("Load {n} alone, in full, is worse than all the temporary loads with their $\\psi$.", n=largest))
        sheet.compute(q, into=into, q_i=each, psi=1, over=[k for k in loads if k == largest or k not in temporary])
    else:
        sheet.compute(q, into=into, q_i=each)


def _from_loads(sheet: Sheet, member: Flexural) -> tuple[Effects, Effects]:
    loads, building = dict(enumerate(member.loads, 1)), member.member.responsibility or "class-1"
    assert member.member.span
    sheet.given(l=member.member.span)
    sheet.look_up("gamma_n", TABLE_2_2, CLASSES[building], "gamma_n", row_name=Text(building))
    several = sum(load.duration != "permanent" for load in member.loads) > 1
    for k, load in loads.items():
        with sheet.index(k):
            sheet.given(q_n_i=load.q, **({"psi": PSI[load.duration]} if several else {}))
            if load.weight_of:
                sheet.look_up("gamma_f", TABLE_2_1, load.weight_of, "gamma_f", row_name=Text(load.weight_of))
            else:
                sheet.given(gamma_f=load.gamma_f or 1)
    for k in loads:
        with sheet.index(k):
            sheet.compute(q_i)
    moment, shear = (M_in_span, Q_at_support) if member.deflection.scheme == "simple" else (M_at_root, Q_at_root)
    _combine(sheet, loads, "q", "q_i")
    sheet.compute(moment, shear)
    _combine(sheet, loads, "q_ser", "q_n_i")
    sheet.compute(moment, into="M_ser", q="q_ser")
    sheet.compute(shear, into="Q_ser", q="q_ser")
    if lasting := [k for k, load in loads.items() if load.duration != "short-term"]:
        sheet.compute(q, into="q_l", q_i="q_n_i", psi=1, over=lasting)
        sheet.compute(moment, into="M_l", q="q_l")
    else:
        sheet.given(M_l=0)
    design = Effects.model_construct(M=sheet["M"], Q=sheet["Q"])
    return design, Effects.model_construct(M=sheet["M_ser"], Q=sheet["Q_ser"], M_permanent=sheet["M_l"])


def forces(sheet: Sheet, member: Element) -> tuple[Effects, Effects]:
    """The design and the service forces: those that are given, or else those of the loads."""
    given = member.forces.design, member.forces.service
    if not isinstance(member, Flexural) or not member.loads or any(v is not None for each in given for _k, v in each):
        return given
    return sheet.need(_from_loads, member, values=False)


@check("loads", clause="2.3", when=lambda member: member.loads)
def loads(sheet: Sheet, member: Flexural) -> None:
    """Loads and forces."""
    forces(sheet, member)
