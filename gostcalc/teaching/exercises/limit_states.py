"""From loads to the moments of the two groups of limit states."""

from random import Random

from gostcalc.sheet import Amount, Sheet, Symbol, _, check, formula
from gostcalc.teaching.exercises import _shared as shared
from gostcalc.teaching.problem import Exercise, Problem, Question, Slip

SYMBOLS = (
    Symbol("g_1", "kN/m", _("Weight of the girder")),
    Symbol("g_2", "kN/m", _("Weight of the surfacing")),
    Symbol("gamma_1", "", _("Load factor of the girder's weight"), r"\gamma_{f,1}"),
    Symbol("gamma_2", "", _("Load factor of the surfacing"), r"\gamma_{f,2}"),
    Symbol("gamma_P", "", _("Load factor of the axle"), r"\gamma_{f,P}"),
    Symbol("mu", "", _("Dynamic allowance")),
    Symbol("P", "kN", _("Load that the axle puts on the girder")),
    Symbol("g", "kN/m", _("Design dead load")),
    Symbol("M_g", "kN*m", _("Design moment of the dead load")),
    Symbol("M_P", "kN*m", _("Design moment of the axle")),
    shared.CAPACITY,
)
IN_METRES = ("m", "kN", "kN/m", "kN*m")


@formula(units=IN_METRES)
def g(gamma_1: float, g_1: float, gamma_2: float, g_2: float) -> float:
    return gamma_1 * g_1 + gamma_2 * g_2


@formula(units=IN_METRES)
def M_g(g: float, l: float) -> float:
    return g * l**2 / 8


@formula(units=IN_METRES)
def M_P(gamma_P: float, mu: float, P: float, l: float) -> float:
    return gamma_P * (1 + mu) * P * l / 4


@formula(units=IN_METRES)
def M(M_g: float, M_P: float) -> float:
    return M_g + M_P


@formula(units=IN_METRES)
def M_n(g_1: float, g_2: float, P: float, l: float) -> float:
    return (g_1 + g_2) * l**2 / 8 + P * l / 4


@formula(units=IN_METRES)
def strength(M: float, M_u: float) -> bool:
    """Strength of the section."""
    return M <= M_u


def draw(random: Random) -> Problem:
    l, P = 100 * random.randrange(84, 175, 6), 1e3 * random.randrange(80, 201, 10)
    g_1, g_2 = random.randrange(20, 37) / 2, random.randrange(8, 19) / 2
    M_u = round(random.uniform(1.4, 1.9) * M_n(g_1, g_2, P, l), -7)

    @check()
    def moments(sheet: Sheet, _member: None) -> None:
        """Moments at midspan."""
        sheet.given(l=l, g_1=g_1, g_2=g_2, P=P, gamma_1=1.1, gamma_2=1.5, gamma_P=1.5, mu=0.3, M_u=M_u)
        sheet.compute(g, M_g, M_P, M, M_n)
        sheet.require(strength)

    statement = _(
        "A simply supported girder spans {l}. It weighs {g_1} and carries {g_2} of surfacing; an axle at midspan puts "
        "{P} on it. These loads are normative. Take their load factors as 1.1, 1.5 and 1.5, and the dynamic factor "
        "of the axle as 1.3. The second group takes none of these factors. The section at midspan resists {M_u}.",
        l=Amount(l, "m"), g_1=Amount(g_1, "kN/m"), g_2=Amount(g_2, "kN/m"), P=Amount(P, "kN"), M_u=Amount(M_u, "kN*m"),
    )  # fmt: skip
    unfactored = _("the first group takes the loads with their factors")
    questions = [
        Question(
            "g",
            [
                Slip(unfactored, lambda v: g_1 + g_2),
                Slip(_("each load has a factor of its own"), lambda v: 1.1 * (g_1 + g_2)),
            ],
        ),
        Question("M_g", [Slip(unfactored, lambda v: M_g(g_1 + g_2, l))]),
        Question(
            "M_P",
            [
                Slip(_("the dynamic factor is missing"), lambda v: v.M_P / 1.3),
                Slip(unfactored, lambda v: v.M_P / 1.5),
                Slip(unfactored, lambda v: P * l / 4),
                Slip(_("the axle is a point load, not a distributed one"), lambda v: v.M_P / 2),
            ],
        ),
        Question("M", [Slip(unfactored, lambda v: v.M_n)]),
        Question(
            "M_n",
            [
                Slip(shared.NORMATIVE, lambda v: v.M),
                Slip(_("the second group takes no dynamic factor"), lambda v: M_n(g_1, g_2, 1.3 * P, l)),
            ],
        ),
        Question(
            shared.UTILISATION.what,
            [*shared.UTILISATION.slips, Slip(unfactored, lambda v: v.M_n / M_u)],
            shared.UTILISATION.answer,
        ),
    ]
    return Problem([statement], [shared.worked(moments, None, *SYMBOLS)], questions)


EXERCISE = Exercise(_("Moments for the two groups of limit states"), draw)
