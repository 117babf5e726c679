"""The stability of a column under a force within the kern."""

from random import Random

from gostcalc import codes
from gostcalc.sheet import Amount, Symbol, _
from gostcalc.teaching.exercises import _shared as shared
from gostcalc.teaching.problem import Exercise, Problem, Question, Slip, solved

_SWAPPED = _("the columns of Table 21 for permanent and for live load are mixed up")
QUESTIONS = [
    Question("lambda_h", [Slip(_("this is $l_0/i$; a rectangle enters by its side"), lambda v: v.lambda_i)]),
    Question("phi_m", [Slip(_SWAPPED, lambda v: v.phi_long)]),
    Question("phi_long", [Slip(_SWAPPED, lambda v: v.phi_m)]),
    Question(
        "phi",
        [
            Slip(_("the permanent part of the force is left out"), lambda v: v.phi_m),
            Slip(
                _("the permanent and the live parts of the force have changed places"),
                lambda v: v.N / (v.N_m / v.phi_long + v.N_l / v.phi_m),
            ),
        ],
    ),
    Question(
        Symbol("N_u", "kN", _("Force that the column resists")),
        [
            Slip(_("this is the strength of a short column, without $\\varphi$"), lambda v: v.capacity / v.phi),
            Slip(
                _("the bars of both faces are compressed"), lambda v: v.phi * (v.R_b * v.A_b + v.R_sc * v.A_s_tot / 2)
            ),
        ],
        lambda v: v.capacity,
    ),
    shared.UTILISATION,
]


def draw(random: Random) -> Problem | None:
    h, count, d = random.randrange(350, 651, 50), random.randint(2, 4), random.choice([20, 22, 25, 28])
    grade, l_0 = random.choice(shared.GRADES), 100 * round(h * random.uniform(12, 22) / 100)
    N = 50 * round(h * h * random.uniform(9, 17) / 5e4)
    N_l = 50 * round(N * random.uniform(0.6, 0.85) / 50)
    if not 0.008 < count * d**2 * 1.57 / h**2 < 0.028:
        return None
    member = codes.describe({
        "template": "column",
        "concrete": {"grade": grade},
        "section": shared.section("rectangle", b=h, h=h),
        "bars": [shared.row(count, d, 60), shared.row(count, d, h - 60)],
        "member": {"l_0": f"{l_0} mm"},
        "forces": {"design": {"N": f"{N} kN", "M": "0 kN*m", "N_permanent": f"{N_l} kN"}},
    })  # fmt: skip
    statement = _(
        "A square column with a side of {h} is of concrete {grade}. Each of two opposite faces has {count} bars of "
        "A400, {d} in diameter. The effective length is {l_0} in both planes. The design force of {N} is central, and "
        "permanent loads give {N_l} of it. Check the stability.",
        h=Amount(h, "mm"), grade=grade, count=count, d=Amount(d, "mm"), l_0=Amount(l_0, "m"), N=Amount(N * 1e3, "kN"),
        N_l=Amount(N_l * 1e3, "kN"),
    )  # fmt: skip
    problem = Problem([statement], solved(member, "stability"), QUESTIONS)
    return problem if 0.7 < problem.numbers.utilisation < 1.2 else None


EXERCISE = Exercise(_("Stability of a centrally loaded column"), draw)
