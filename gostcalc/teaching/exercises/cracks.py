"""The width of normal cracks in a rectangular section."""

from math import sqrt
from random import Random

from gostcalc.sheet import Amount, _
from gostcalc.teaching.exercises import _shared as shared
from gostcalc.teaching.exercises._rectangle import Rectangle
from gostcalc.teaching.problem import Exercise, Problem, Question, Slip, solved


def draw(random: Random) -> Problem | None:
    if not (beam := Rectangle.drawn(random)):
        return None
    M_n = beam.moment(random.uniform(180, 260))
    M = 5 * round(M_n * random.uniform(1.25, 1.4) / 5)
    statement = [
        beam.words,
        _(
            "The bars are ribbed and stand singly. The design moment is {M} and the normative one {M_n}. "
            "Take $n'$ = {n} and the radius of interaction $r = 6d$.",
            M=Amount(M * 1e6, "kN*m"), M_n=Amount(M_n * 1e6, "kN*m"), n=beam.n_prime,
        ),
    ]  # fmt: skip
    centimetres = _("the formula takes $R_r$ in centimetres, and gives centimetres")
    questions = [
        *beam.cracked_steps(Slip(shared.NORMATIVE, lambda v: v.sigma_s * M / M_n)),
        Question(
            "A_r",
            [
                Slip(_("the zone runs from the stretched face, not from the bars"), lambda v: v.b * 6 * beam.d),
                Slip(_("this is the whole of the tension zone"), lambda v: v.b * (v.h - v.x_prime)),
                Slip(_("the zone of interaction ends at the neutral axis"), lambda v: v.b * (beam.a + 6 * beam.d)),
            ],
        ),
        Question("R_r", [Slip(_("divide by the sum of the diameters of all the bars"), lambda v: v.A_r / beam.d)]),
        Question(
            "psi",
            [
                Slip(centimetres, lambda v: 1.5 * sqrt(v.R_r)),
                Slip(centimetres, lambda v: 15 * sqrt(v.R_r)),
                Slip(_("this is the formula for smooth bars"), lambda v: 0.35 * v.R_r),
            ],
        ),
        Question(
            "a_cr",
            [
                Slip(shared.NORMATIVE, lambda v: v.a_cr * M / M_n),
                Slip(_("you have taken $R_s$ for the stress in the bars"), lambda v: v.a_cr * 350 / v.sigma_s),
            ],
        ),
    ]
    return Problem(statement, solved(beam.member(service={"M": f"{M_n} kN*m"}), "crack_width"), questions)


EXERCISE = Exercise(_("Width of normal cracks"), draw)
