"""The moment that a rectangular section resists."""

from random import Random

from gostcalc import codes
from gostcalc.sheet import Amount, Symbol, _
from gostcalc.teaching.problem import Exercise, Problem, Question, Slip, solved

CAPACITY = Symbol("M_u", "kN*m", _("Moment that the section resists"))


def draw(random: Random) -> Problem | None:
    b, h = random.randrange(250, 501, 50), random.randrange(500, 1001, 50)
    count, d, a = random.randint(3, 6), random.choice([20, 22, 25, 28, 32]), random.choice([50, 55, 60, 65])
    grade = random.choice(["B25", "B30", "B35", "B40"])
    if b < count * (d + 45) + 20:
        return None
    member = codes.describe({
        "template": "beam",
        "concrete": {"grade": grade},
        "section": {"shape": "rectangle", "b": f"{b} mm", "h": f"{h} mm"},
        "bars": [{"grade": "A400", "count": count, "diameter": f"{d} mm", "y": f"{a} mm"}],
        "forces": {"design": {"M": f"{(M := 10 * round(count * d**2 * h * random.uniform(1.6, 2.4) / 1e5))} kN*m"}},
    })  # fmt: skip
    statement = _(
        "A rectangular beam {b} wide and {h} deep is of concrete {grade}. Its {count} bars of A400, {d} in diameter, "
        "lie {a} from the stretched face. The design moment is {M}.",
        b=Amount(b, "mm"), h=Amount(h, "mm"), grade=grade, count=count, d=Amount(d, "mm"), a=Amount(a, "mm"),
        M=Amount(M * 1e6, "kN*m"),
    )  # fmt: skip
    whole_depth = _("you have taken $h$ for $h_0$")
    arm = _("the force in the concrete acts at the middle of the compression zone")
    questions = [
        Question(
            "A_s",
            [
                Slip(_("this is the area of one bar"), lambda v: v.A_s / count),
                Slip(_("you have taken the diameter for the radius"), lambda v: 4 * v.A_s),
            ],
        ),
        Question("h_0", [Slip(whole_depth, lambda v: v.h)]),
        Question(
            "x", [Slip(_("you have taken the characteristic resistance of the steel"), lambda v: v.x * 390 / v.R_s)]
        ),
        Question("xi", [Slip(whole_depth, lambda v: v.x / v.h)]),
        Question("xi_y", [Slip(_("this is only the numerator, $\\omega$"), lambda v: v.omega)]),
        Question(
            CAPACITY,
            [
                Slip(whole_depth, lambda v: v.R_s * v.A_s * (v.h - v.x / 2)),
                Slip(arm, lambda v: v.R_s * v.A_s * (v.h_0 - v.x)),
                Slip(arm, lambda v: v.R_s * v.A_s * v.h_0),
            ],
            lambda v: v.capacity,
        ),
    ]
    problem = Problem([statement], solved(member, "bending"), questions)
    return problem if 0.08 < problem.numbers.xi < 0.5 else None


EXERCISE = Exercise(_("Strength of a rectangular section in bending"), draw)
