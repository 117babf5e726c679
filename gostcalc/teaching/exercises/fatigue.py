"""The fatigue of the bars of a deck slab."""

from math import sqrt
from random import Random
from typing import Any

from gostcalc import codes
from gostcalc.sheet import Amount, _
from gostcalc.teaching.exercises import _shared as shared
from gostcalc.teaching.problem import Exercise, Problem, Question, Slip, solved


def _axis(v: Any, ratio: float, depth: float) -> float:
    area = ratio * v.A_s_i_1
    return float(sqrt(area**2 + 2 * v.b * area * depth) - area) / float(v.b)


QUESTIONS = [
    Question(
        "x_prime",
        [
            Slip(_("fatigue takes $n'$ of 6.2.15, not the ratio of the moduli"), lambda v: _axis(v, 6, v.h_i_1)),
            Slip(shared.WHOLE_DEPTH, lambda v: _axis(v, v.n_prime, v.h)),
        ],
    ),
    Question(
        "I_red",
        [
            Slip(
                _("the second moment of the compression zone is taken about its edge, not about its middle"),
                lambda v: v.I_red - v.b * v.x_prime**3 / 4,
            ),
            Slip(_("this is the section without a crack"), lambda v: v.b * v.h**3 / 12),
        ],
    ),
    Question(
        "sigma_s_max",
        [
            Slip(_("the stress in the bars is $n'$ times as large"), lambda v: v.sigma_s_max / v.n_prime),
            Slip(_("this is the range of the stress, not its peak"), lambda v: v.sigma_s_max - v.sigma_s_min),
        ],
    ),
    Question("rho_s", [Slip(_("this is the share of the live load"), lambda v: 1 - v.rho_s)]),
    Question(
        "R_sf",
        [
            Slip(_("the weld is left out"), lambda v: v.epsilon_rho_s * v.R_s),
            Slip(shared.CHARACTERISTIC_STEEL, lambda v: v.R_sf * shared.R_SN / v.R_s),
        ],
    ),
    shared.UTILISATION,
]


def draw(random: Random) -> Problem | None:
    h, a, count = random.randrange(180, 261, 10), random.choice([35, 40, 45, 50]), random.randint(6, 10)
    d, grade, welded = random.choice([12, 14, 16, 18]), random.choice(shared.GRADES), random.random() < 0.5
    greatest = round(count * d**2 * (h - a) * random.uniform(70, 170) / 1e6)
    least = max(round(greatest * random.uniform(0.08, 0.4)), 1)
    member = codes.describe({
        "template": "beam",
        "concrete": {"grade": grade},
        "section": shared.section("rectangle", b=1000, h=h),
        "bars": [shared.row(count, d, a) | ({"weld": "flash"} if welded else {})],
        "forces": {"fatigue": {"M_max": f"{greatest} kN*m", "M_min": f"{least} kN*m"}},
    })  # fmt: skip
    statement = [
        _(
            "A deck slab {h} thick is of concrete {grade}. A strip 1 m wide has {count} bars of A400, {d} in diameter, "
            "with their axes {a} from the stretched face. Under traffic its moment goes from {least} to {greatest}.",
            h=Amount(h, "mm"), grade=grade, count=count, d=Amount(d, "mm"), a=Amount(a, "mm"),
            least=Amount(least * 1e6, "kN*m"), greatest=Amount(greatest * 1e6, "kN*m"),
        ),
        _("The bars have flash butt welds, which are not ground.") if welded else _("The bars have no welds."),
    ]  # fmt: skip
    problem = Problem(statement, solved(member, "fatigue_steel"), QUESTIONS)
    return problem if 0.7 < problem.numbers.utilisation < 1.25 else None


EXERCISE = Exercise(_("Fatigue of the bars of a deck slab"), draw)
