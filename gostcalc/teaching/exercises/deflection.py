"""The deflection of a beam with narrow cracks, with creep."""

from random import Random

from gostcalc import codes
from gostcalc.sheet import Amount, _
from gostcalc.teaching.exercises import _shared as shared
from gostcalc.teaching.problem import Exercise, Problem, Question, Slip, solved

_CRACKS = _("the factor of formula (105) is left out")
QUESTIONS = [
    Question(
        "I_b_red",
        [
            Slip(_("the bars are left out"), lambda v: v.I_b),
            Slip(_("this is the section with a crack; formula (105) takes the whole one"), lambda v: v.I_red),
        ],
    ),
    Question("B_short", [Slip(_CRACKS, lambda v: v.E_b * v.I_b_red)]),
    Question("E_bt", [Slip(_("the elastic strain is left out; creep adds to it"), lambda v: 1 / v.C_n)]),
    Question("B_long", [Slip(_CRACKS, lambda v: v.E_bt * v.I_b_red)]),
    Question(
        "curvature",
        [
            Slip(_("the permanent load causes creep"), lambda v: v.M_total / v.B_short),
            Slip(_("the live load causes no creep"), lambda v: v.M_total / v.B_long),
            Slip(_("the permanent moment is counted twice"), lambda v: v.M_dead / v.B_long + v.M_total / v.B_short),
        ],
    ),
    Question(
        "f",
        [
            Slip(_("this factor is for a force at midspan"), lambda v: v.curvature * v.l**2 / 12),
            Slip(_("this factor goes with the load, not with the curvature"), lambda v: v.f / 8),
        ],
    ),
]


def draw(random: Random) -> Problem | None:
    b, h = random.randrange(300, 501, 50), random.randrange(600, 1101, 50)
    count, d, a = random.randint(4, 6), random.choice([25, 28, 32]), random.choice([55, 60, 65, 70])
    grade, span = random.choice(shared.GRADES), 500 * round(h * random.uniform(10, 15) / 500)
    if not shared.fits(b, count, d):
        return None
    M = 10 * round(count * d**2 * h * random.uniform(0.9, 1.4) / 1e5)
    M_dead = 10 * round(M * random.uniform(0.4, 0.65) / 10)
    member = codes.describe({
        "template": "beam",
        "concrete": {"grade": grade},
        "section": shared.section("rectangle", b=b, h=h),
        "bars": [shared.row(count, d, a)],
        "member": {"span": f"{span} mm"},
        "deflection": {"limit_ratio": 400},
        "forces": {"service": {"M": f"{M} kN*m", "M_permanent": f"{M_dead} kN*m"}},
    })  # fmt: skip
    statement = [
        _(
            "A simply supported beam of concrete {grade} spans {span}, and is {b} wide and {h} deep. Its {count} bars "
            "of A400, {d} in diameter, lie {a} from the bottom face. Evenly spread normative loads give a moment of "
            "{M} at midspan, of which {M_dead} is permanent.",
            grade=grade, span=Amount(span, "m"), b=Amount(b, "mm"), h=Amount(h, "mm"), count=count, d=Amount(d, "mm"),
            a=Amount(a, "mm"), M=Amount(M * 1e6, "kN*m"), M_dead=Amount(M_dead * 1e6, "kN*m"),
        ),
        _("The cracks are no wider than 0.15 mm. Take the creep $C_n$ from Table 12, without corrections."),
    ]  # fmt: skip
    problem = Problem(statement, solved(member, "deflection"), QUESTIONS)
    return problem if (v := problem.numbers).a_cr <= 0.15 and v.C_lim <= v.C_n else None


EXERCISE = Exercise(_("Deflection of a beam, with creep"), draw)
