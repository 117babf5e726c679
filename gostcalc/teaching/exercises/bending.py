"""The moment that a rectangular section resists."""

from random import Random

from gostcalc.sheet import Amount, _
from gostcalc.teaching.exercises import _shared as shared
from gostcalc.teaching.exercises._rectangle import Rectangle
from gostcalc.teaching.problem import Exercise, Problem, Question, Slip, solved


def draw(random: Random) -> Problem | None:
    if not (beam := Rectangle.drawn(random)):
        return None
    M = beam.moment(random.uniform(270, 400))
    statement = [beam.words, _("The design moment is {M}.", M=Amount(M * 1e6, "kN*m"))]
    questions = [
        shared.area_of_bars(beam.count),
        shared.WORKING_DEPTH,
        Question("x", [Slip(shared.CHARACTERISTIC_STEEL, lambda v: v.x * shared.R_SN / v.R_s)]),
        Question("xi", [Slip(shared.WHOLE_DEPTH, lambda v: v.x / v.h)]),
        Question("xi_y", [Slip(_("this is only the numerator, $\\omega$"), lambda v: v.omega)]),
        Question(
            shared.CAPACITY,
            [
                Slip(shared.WHOLE_DEPTH, lambda v: v.R_s * v.A_s * (v.h - v.x / 2)),
                Slip(shared.ARM, lambda v: v.R_s * v.A_s * (v.h_0 - v.x)),
                Slip(shared.ARM, lambda v: v.R_s * v.A_s * v.h_0),
            ],
            lambda v: v.capacity,
        ),
        shared.UTILISATION,
    ]
    problem = Problem(statement, solved(beam.member(design={"M": f"{M} kN*m"}), "bending"), questions)
    return problem if 0.08 < problem.numbers.xi < 0.5 else None


EXERCISE = Exercise(_("Strength of a rectangular section in bending"), draw)
