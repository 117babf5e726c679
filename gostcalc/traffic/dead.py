"""Dead loads by layer, and their forces at midspan and at the support."""

from gostcalc.mechanics.properties import properties
from gostcalc.member.loads import Layer, Loaded
from gostcalc.sheet import Series, Sheet, _, formula
from gostcalc.sheet.units import unit
from gostcalc.traffic.rules import Rules
from gostcalc.traffic.vehicles import TYPED


@formula()
def g_layer_i(C_fill: float, t_layer: float, b_layer: float, w_layer: float) -> float:
    return C_fill * t_layer * b_layer * w_layer


@formula(symbol="g_layer_i")
def g_of_girder(A_girder: float, w_layer: float) -> float:
    """Weight of the girder."""
    return A_girder * w_layer


@formula()
def g_normative(g_layer_i: Series) -> float:
    return sum(g_layer_i)


@formula()
def g_design(gamma_layer_i: Series, g_layer_i: Series) -> float:
    return sum(gamma_layer_i * g_layer_i)


@formula()
def omega_M(l: float) -> float:
    return l**2 / 8


@formula()
def omega_Q(l: float) -> float:
    return l / 2


@formula()
def of_uniform(q: float, omega: float) -> float:
    return q * omega


def _state(sheet: Sheet, member: Loaded, rules: Rules, layer: Layer) -> None:
    if layer.load:
        sheet.given(layer.name, g_layer_i=layer.load)
    elif layer.kind == "own-weight":
        sheet.given(A_girder=properties(member.section.outline()).area, w_layer=layer.unit_weight or 0)
    else:
        sheet.given(t_layer=layer.thickness or 0, b_layer=layer.width or 0, w_layer=layer.unit_weight or 0)
    (sheet.given if layer.C else sheet.omit)(C_fill=layer.C or 1)
    if layer.gamma_f:
        sheet.given(TYPED, gamma_layer_i=layer.gamma_f)
    else:
        rules.layer_factor(sheet, layer.kind)


def dead_loads(sheet: Sheet, member: Loaded, rules: Rules) -> None:
    """The design and the normative load, the areas of the two influence lines, and the forces."""
    sheet.note(_("Loads and their forces are worked out in {force} and metres.", force=unit(rules.force)))
    for k, layer in enumerate(member.dead_loads, 1):
        with sheet.index(k):
            _state(sheet, member, rules, layer)
    for k, layer in enumerate(member.dead_loads, 1):
        with sheet.index(k):
            if not layer.load:
                sheet.compute(rules(g_of_girder if layer.kind == "own-weight" else g_layer_i), caption=layer.name)
    sheet.compute(rules(g_normative), rules(g_design), over=range(1, len(member.dead_loads) + 1))
    sheet.given(l=member.span)
    sheet.compute(rules(omega_M), rules(omega_Q))
    for S in "MQ":
        sheet.compute(rules(of_uniform), into=f"{S}_of_dead", q="g_design", omega=f"omega_{S}")
        sheet.compute(rules(of_uniform), into=f"{S}_of_dead_n", q="g_normative", omega=f"omega_{S}")
