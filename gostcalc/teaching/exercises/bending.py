"""The moment that a rectangular section resists."""

from random import Random

from gostcalc import codes
from gostcalc.sheet import Amount, _
from gostcalc.teaching.exercises import _shared as shared
from gostcalc.teaching.problem import Exercise, Problem, Question, Slip, solved


def draw(random: Random) -> Problem | None:
    b, h = random.randrange(250, 501, 50), random.randrange(500, 1001, 50)
    count, d, a = random.randint(3, 6), random.choice([20, 22, 25, 28, 32]), random.choice([50, 55, 60, 65])
    grade = random.choice(shared.GRADES)
    if not shared.fits(b, count, d):
        return None
    M = 10 * round(count * d**2 * h * random.uniform(1.6, 2.4) / 1e5)
    member = codes.describe({
        "template": "beam",
        "concrete": {"grade": grade},
        "section": shared.section("rectangle", b=b, h=h),
        "bars": [shared.row(count, d, a)],
        "forces": {"design": {"M": f"{M} kN*m"}},
    })  # fmt: skip
    statement = _(
        "A rectangular beam {b} wide and {h} deep is of concrete {grade}. Its {count} bars of A400, {d} in diameter, "
        "lie {a} from the stretched face. The design moment is {M}.",
        b=Amount(b, "mm"), h=Amount(h, "mm"), grade=grade, count=count, d=Amount(d, "mm"), a=Amount(a, "mm"),
        M=Amount(M * 1e6, "kN*m"),
    )  # fmt: skip
    questions = [
        shared.area_of_bars(count),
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
    problem = Problem([statement], solved(member, "bending"), questions)
    return problem if 0.08 < problem.numbers.xi < 0.5 else None


EXERCISE = Exercise(_("Strength of a rectangular section in bending"), draw)
