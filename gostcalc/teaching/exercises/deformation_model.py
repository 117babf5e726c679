"""The limit state of a rectangle by the deformation model, which two-line diagrams let one find by hand."""

from math import sqrt
from random import Random

from gostcalc import codes
from gostcalc.codes.gost59622.beams import bars, flanges
from gostcalc.codes.gost59622.materials import concrete, steel
from gostcalc.codes.gost59622.nonlinear import diagrams
from gostcalc.member import Reinforced
from gostcalc.sheet import Amount, Sheet, _, check, formula
from gostcalc.teaching.exercises import _shared as shared
from gostcalc.teaching.problem import Exercise, Problem, Question, Slip, solved

_FULLNESS = {"k_A": ("", _("Area of the stress diagram over $R_b x$"))}
_CENTRE = {"k_x": ("", _("Depth of its resultant over $x$"))}
_RESISTED = {"M_u": (shared.CAPACITY.unit, shared.CAPACITY.meaning)}


@formula(symbols=_FULLNESS)
def k_A(epsilon_b1_red: float, epsilon_bu: float) -> float:
    return 1 - epsilon_b1_red / (2 * epsilon_bu)


@formula(symbols=_FULLNESS | _CENTRE)
def k_x(k_A: float) -> float:
    return k_A / 2 + (1 - k_A) ** 2 / (6 * k_A)


@formula(symbols=_FULLNESS)
def x(R_s: float, A_s: float, k_A: float, R_b: float, b: float) -> float:
    return R_s * A_s / (k_A * R_b * b)


@formula(symbol="x", symbols=_FULLNESS)
def x_of_elastic_bars(h_0: float, k_A: float, R_b: float, b: float, E_s: float, A_s: float, epsilon_bu: float) -> float:
    return 2 * h_0 / (1 + sqrt(1 + 4 * k_A * R_b * b * h_0 / (E_s * A_s * epsilon_bu)))


@formula()
def epsilon_s_max(epsilon_bu: float, h_0: float, x: float) -> float:
    return epsilon_bu * (h_0 - x) / x


@formula()
def bars_yield(epsilon_s_max: float, epsilon_s0: float) -> bool:
    return epsilon_s_max >= epsilon_s0


@formula()
def sigma_s(E_s: float, epsilon_s_max: float, R_s: float) -> float:
    return min(E_s * epsilon_s_max, R_s)


@formula(symbols=_CENTRE | _RESISTED)
def M_u(sigma_s: float, A_s: float, h_0: float, k_x: float, x: float) -> float:
    return sigma_s * A_s * (h_0 - k_x * x)


@check()
def by_hand(sheet: Sheet, member: Reinforced) -> None:
    """The section as its concrete crushes."""
    sheet.need(concrete.strength, member)
    sheet.need(flanges.web, member)
    sheet.need(bars.tension_steel, member, True)
    sheet.need(steel.look_up_modulus, member, "A400", "E_s")
    sheet.given(epsilon_b1_red=0.0015, epsilon_bu=diagrams.CRUSHING.bending)
    sheet.compute(diagrams.epsilon_s0, k_A, k_x, x, epsilon_s_max)
    if not sheet.decide(bars_yield, _("the bars yield"), _("the bars stay elastic, so $x$ is found again")):
        sheet.compute(x_of_elastic_bars, epsilon_s_max)
    sheet.compute(sigma_s, M_u)


_ELASTIC = _("the bars do not yield: their stress follows from their strain")
QUESTIONS = [
    Question("k_A", [Slip(_("the sloping part of the diagram is left out"), lambda v: 2 * v.k_A - 1)]),
    Question(
        "x",
        [
            Slip(_("this is the depth of a rectangular block"), lambda v: v.R_s * v.A_s / (v.R_b * v.b)),
            Slip(_ELASTIC, lambda v: x(v.R_s, v.A_s, v.k_A, v.R_b, v.b)),
        ],
    ),
    Question(
        "epsilon_s_max",
        [
            Slip(shared.WHOLE_DEPTH, lambda v: epsilon_s_max(v.epsilon_bu, v.h, v.x)),
            Slip(_("strains grow from the neutral axis, not from the face"), lambda v: v.epsilon_bu * v.h_0 / v.x),
        ],
    ),
    Question(
        "sigma_s",
        [
            Slip(_("the bars yield, so the stress grows no further"), lambda v: v.E_s * v.epsilon_s_max),
            Slip(_ELASTIC, lambda v: v.R_s),
        ],
    ),
    Question(
        "M_u",
        [
            Slip(shared.WHOLE_DEPTH, lambda v: M_u(v.sigma_s, v.A_s, v.h, v.k_x, v.x)),
            Slip(
                _("the resultant of this diagram lies above the middle of the compression zone"),
                lambda v: M_u(v.sigma_s, v.A_s, v.h_0, 0.5, v.x),
            ),
        ],
    ),
]


def draw(random: Random) -> Problem | None:
    b, h = random.randrange(250, 451, 50), random.randrange(300, 701, 20)
    count, d, a = random.randint(3, 5), random.choice([25, 28, 32, 36, 40]), random.choice([55, 60, 65, 70])
    grade = random.choice(("B20", *shared.GRADES))
    if not shared.fits(b, count, d):
        return None
    member = codes.describe({
        "template": "section",
        "concrete": {"grade": grade},
        "section": shared.section("rectangle", b=b, h=h),
        "bars": [shared.row(count, d, a)],
    })  # fmt: skip
    statement = [
        _(
            "A rectangular section {b} wide and {h} deep is of concrete {grade}. Its {count} bars of A400, {d} in "
            "diameter, lie {a} from the stretched face. There is no axial force.",
            b=Amount(b, "mm"), h=Amount(h, "mm"), grade=grade, count=count, d=Amount(d, "mm"), a=Amount(a, "mm"),
        ),
        _(
            "The stress in the concrete grows evenly to $R_b$ at a strain of 1.5 ‰, and then stays level. The bars are "
            "elastic up to $R_s$, and then yield. Consider the state in which the compressed face has shortened by "
            "3.5 ‰."
        ),
    ]  # fmt: skip
    problem = Problem(statement, solved(member, by_hand), QUESTIONS)
    return problem if 0.001 < problem.numbers.epsilon_s_max < 0.008 else None


EXERCISE = Exercise(_("Limit moment by the deformation model"), draw)
