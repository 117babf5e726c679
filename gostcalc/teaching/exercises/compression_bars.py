"""A rectangular section with bars in its compression zone, in each of the three cases of 7.2.5."""

from random import Random
from typing import Any

from gostcalc import codes
from gostcalc.sheet import Amount, Symbol, _
from gostcalc.teaching.exercises import _shared as shared
from gostcalc.teaching.exercises._rectangle import Rectangle
from gostcalc.teaching.problem import Exercise, Problem, Question, Slip, solved

WITH_BARS = Symbol("x_2", "mm", _("Depth of the compression zone from equilibrium, with the compression bars"))


def _x_2(v: Any) -> float:
    return v.x_1 - v.R_sc * v.A_s_prime / (v.R_b * v.b)


def _of_concrete(v: Any, x: float) -> float:
    return v.R_b * v.b * x * (v.h_0 - x / 2)


def draw(random: Random) -> Problem | None:
    if not (beam := Rectangle.drawn(random)):
        return None
    count, d, a = random.randint(2, 4), random.choice([12, 14, 16, 18, 20]), random.choice([40, 45, 50, 55, 60])
    M = beam.moment(random.uniform(300, 400))
    member = codes.describe({
        "template": "beam",
        "concrete": {"grade": beam.grade},
        "section": shared.section("rectangle", b=beam.b, h=beam.h),
        "bars": [shared.row(beam.count, beam.d, beam.a), shared.row(count, d, beam.h - a)],
        "forces": {"design": {"M": f"{M} kN*m"}},
    })  # fmt: skip
    statement = [
        beam.words,
        _(
            "Another {count} bars of A400, {d} in diameter, lie {a} from the compressed face. "
            "The design moment is {M}.",
            count=count, d=Amount(d, "mm"), a=Amount(a, "mm"), M=Amount(M * 1e6, "kN*m"),
        ),
    ]  # fmt: skip
    branch = _("the wrong branch: compare $x_1$ and $x_2$ with $2a'_s$")
    questions = [
        shared.area_of_bars(beam.count),
        shared.area_of_bars(count, "A_s_prime"),
        Question("x_1", [Slip(_("this depth is found without the compression bars"), _x_2)]),
        Question(
            WITH_BARS,
            [Slip(_("the compression bars relieve the concrete: check the sign"), lambda v: 2 * v.x_1 - _x_2(v))],
            _x_2,
        ),
        Question(
            shared.CAPACITY,
            [
                Slip(shared.WHOLE_DEPTH, lambda v: v.capacity + v.R_s * v.A_s * beam.a),
                Slip(branch, lambda v: _of_concrete(v, v.x_1)),
                Slip(branch, lambda v: v.R_s * v.A_s * (v.h_0 - a)),
                Slip(branch, lambda v: _of_concrete(v, _x_2(v)) + v.R_sc * v.A_s_prime * (v.h_0 - a)),
                Slip(_("the moment of the compression bars is missing"), lambda v: _of_concrete(v, _x_2(v))),
            ],
            lambda v: v.capacity,
        ),
        shared.UTILISATION,
    ]
    problem = Problem(statement, solved(member, "bending"), questions)
    v = problem.numbers
    if not 0.1 < v.x_1 / v.h_0 < 0.5 or "m_a6_1" in problem.values or _x_2(v) < 30:
        return None
    return problem if all(abs(x / (2 * a) - 1) > 0.03 for x in (v.x_1, _x_2(v))) else None


EXERCISE = Exercise(_("Strength of a section with compression bars"), draw)
