"""The concrete of a web between inclined cracks."""

from random import Random

from gostcalc.sheet import Symbol, _
from gostcalc.teaching.exercises import _shared as shared
from gostcalc.teaching.exercises._rectangle import Rectangle
from gostcalc.teaching.exercises._stirrups import Stirrups
from gostcalc.teaching.problem import Exercise, Problem, Question, Slip, solved

CAPACITY = Symbol("Q_u", "kN", _("Shear force that crushes the web"))


def draw(random: Random) -> Problem | None:
    if not (beam := Rectangle.drawn(random)):
        return None
    stirrups, Q = Stirrups.drawn(random), 10 * round(random.uniform(2, 4) * beam.b * beam.h / 1e4)
    questions = [
        stirrups.area(),
        Question(
            "mu_w",
            [Slip(_("divide by the spacing of the stirrups, not by the depth"), lambda v: v.A_sw / (v.b * v.h_0))],
        ),
        Question(
            "phi_w1",
            [
                Slip(_("this $\\eta$ is for inclined stirrups"), lambda v: 1 + 10 * v.n_1 * v.mu_w),
                Slip(_("you have taken $n'$ for $n_1 = E_s/E_b$"), lambda v: 1 + 5 * beam.n_prime * v.mu_w),
            ],
        ),
        Question("phi_b1", [Slip(_("you have taken the grade for $R_b$"), lambda v: 1 - float(beam.grade[1:]) / 100)]),
        Question(
            CAPACITY,
            [
                Slip(shared.WHOLE_DEPTH, lambda v: v.capacity * v.h / v.h_0),
                Slip(_("the strut is compressed: take $R_b$"), lambda v: v.capacity * v.R_bt / v.R_b),
            ],
            lambda v: v.capacity,
        ),
        shared.UTILISATION,
    ]
    member = beam.member(stirrups=stirrups.keys, design={"Q": f"{Q} kN"})
    return Problem([beam.words, stirrups.words(Q)], solved(member, "strut"), questions)


EXERCISE = Exercise(_("Web concrete between inclined cracks"), draw)
