"""A slender column under a force outside the kern."""

from random import Random

from gostcalc import codes
from gostcalc.codes.gost59622.axial import second_order
from gostcalc.sheet import Amount, Symbol, _
from gostcalc.teaching.exercises import _shared as shared
from gostcalc.teaching.problem import Exercise, Problem, Question, Slip, solved

QUESTIONS = [
    Question("e_c", [Slip(_("the accidental eccentricity is left out"), lambda v: v.e_st)]),
    Question(
        "phi_l", [Slip(_("both moments are to be taken about the less compressed face"), lambda v: 1 + v.M_l / v.M)]
    ),
    Question(
        "N_cr",
        [
            Slip(
                _("the lasting load is left out: $\\varphi_l$ divides the stiffness of the concrete"),
                lambda v: second_order.N_cr(v.E_b, v.l_0, v.I_b, 1, v.delta_e, 1, v.n_1, v.I_s_tot),
            ),
            Slip(
                _("the bars are to be counted $n_1$ times"),
                lambda v: second_order.N_cr(v.E_b, v.l_0, v.I_b, v.phi_l, v.delta_e, 1, 1, v.I_s_tot),
            ),
        ],
    ),
    Question("eta", [Slip(_("deflection makes the eccentricity larger, not smaller"), lambda v: 1 / v.eta)]),
    Question(
        "x",
        [
            Slip(_("the axial force is left out of the equilibrium, or the compression bars are"), wrong)
            for wrong in (lambda v: v.R_s * v.A_s / (v.R_b * v.b), lambda v: (v.N + v.R_s * v.A_s) / (v.R_b * v.b))
        ],
    ),
    Question(
        Symbol("e_0", "mm", _("Arm of the force about the tension bars, with the deflection")),
        [
            Slip(_("the deflection is left out"), lambda v: v.e_steel),
            Slip(_("$\\eta$ multiplies only $e_c$, not the whole arm"), lambda v: v.eta * v.e_steel),
            Slip(_("the arm is measured from the tension bars, not from the centroid"), lambda v: v.eta * v.e_c),
        ],
        lambda v: v.e_0,
    ),
    shared.UTILISATION,
]


def draw(random: Random) -> Problem | None:
    b, h, a = random.randrange(400, 701, 50), random.randrange(500, 901, 50), random.choice([55, 60, 65, 70])
    count, d, grade = random.randint(4, 6), random.choice([20, 22, 25, 28, 32]), random.choice(shared.GRADES)
    l_0 = 500 * round(h * random.uniform(10, 18) / 500)
    N = 50 * round(b * h * random.uniform(3.5, 6) / 5e4)
    M = 10 * round(N * h * random.uniform(0.35, 0.6) / 1e4)
    N_l, M_l = 50 * round(N * random.uniform(0.55, 0.8) / 50), 10 * round(M * random.uniform(0.15, 0.4) / 10)
    if not shared.fits(b, count, d):
        return None
    member = codes.describe({
        "template": "column",
        "concrete": {"grade": grade},
        "section": shared.section("rectangle", b=b, h=h),
        "bars": [shared.row(count, d, a), shared.row(count, d, h - a)],
        "member": {"l_0": f"{l_0} mm", "determinate": True},
        "forces": {
            "design": {"N": f"{N} kN", "M": f"{M} kN*m", "N_permanent": f"{N_l} kN", "M_permanent": f"{M_l} kN*m"}
        },
    })  # fmt: skip
    statement = [
        _(
            "A statically determinate column of concrete {grade} is {b} wide, and {h} deep in the plane of the moment. "
            "Each of its two faces has {count} bars of A400, {d} in diameter, with their axes {a} from that face. "
            "Its effective length is {l_0}.",
            grade=grade, b=Amount(b, "mm"), h=Amount(h, "mm"), count=count, d=Amount(d, "mm"), a=Amount(a, "mm"),
            l_0=Amount(l_0, "m"),
        ),
        _(
            "The design forces are $N$ = {N} and $M$ = {M}, of which permanent loads give {N_l} and {M_l}. "
            "Check the strength by formula (27).",
            N=Amount(N * 1e3, "kN"), M=Amount(M * 1e6, "kN*m"), N_l=Amount(N_l * 1e3, "kN"),
            M_l=Amount(M_l * 1e6, "kN*m"),
        ),
    ]  # fmt: skip
    problem = Problem(statement, solved(member, "compression"), QUESTIONS)
    v = problem.numbers
    by_formula = problem.solution[0].name == "compression" and "e_0" in problem.values
    return problem if by_formula and v.N > 2.1 * a * v.R_b * b and 0.7 < v.utilisation < 1.2 else None


EXERCISE = Exercise(_("Strength of a slender column under an eccentric force"), draw)
