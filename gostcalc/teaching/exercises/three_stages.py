"""One section before it cracks, after it cracks, and at failure."""

from random import Random

from gostcalc.codes.gost59622.beams import bars, bending, cracks, flanges, stiffness
from gostcalc.codes.gost59622.materials import concrete, steel
from gostcalc.member import Reinforced
from gostcalc.sheet import Amount, Sheet, Symbol, _, check, formula
from gostcalc.teaching.exercises import _shared as shared
from gostcalc.teaching.exercises._rectangle import Rectangle
from gostcalc.teaching.problem import Exercise, Problem, Question, Slip

CRACKING = Symbol("M_crc", "kN*m", _("Moment at which the elastic stress at the face reaches $R_{bt,ser}$"))


@formula()
def M_crc(R_bt_ser: float, I_b_red: float, y_b_red: float) -> float:
    return R_bt_ser * I_b_red / y_b_red


@formula()
def M_u(R_s: float, A_s: float, h_0: float, x: float) -> float:
    return R_s * A_s * (h_0 - 0.5 * x)


@formula()
def A_b(b: float, h: float) -> float:
    return b * h


@formula()
def I_b(b: float, h: float) -> float:
    return b * h**3 / 12


@check()
def stages(sheet: Sheet, member: Reinforced) -> None:
    """The three stages."""
    sheet.heading(_("Stage I: no cracks"))
    sheet.need(flanges.web, member)
    sheet.need(bars.areas, member)
    sheet.need(concrete.modulus, member)
    sheet.need(concrete.resistance, member, "R_bt_ser")
    sheet.need(steel.look_up_modulus, member, member.bars[0].grade, "E_s")
    sheet.given(y_cb=sheet["h"] / 2)
    with sheet.index(1):
        sheet.given(y_bar_i=bars.from_face(member, member.bars[0], bottom=True))
    sheet.compute(steel.n_1, A_b, I_b, stiffness.y_b_red, stiffness.I_b_red, M_crc)
    sheet.heading(_("Stage II: cracked and elastic"))
    cracks.service_moment(sheet, member)
    sheet.need(cracks.outermost_row, member, True)
    sheet.compute(cracks.sigma_s)
    sheet.heading(_("Stage III: failure"))
    sheet.need(bending.limiting_depth, member, True)
    sheet.omit(A_p=0, A_p_prime=0, A_s_prime=0, m_j=1)
    sheet.compute(bending.x_of_rectangle, bending.xi)
    sheet.decide(bending.steel_yields, _("the tension bars reach their design resistance"))
    sheet.compute(M_u)


def draw(random: Random) -> Problem | None:
    if not (beam := Rectangle.drawn(random)):
        return None
    M_n = beam.moment(random.uniform(170, 240))
    member = beam.member(service={"M": f"{M_n} kN*m"})
    solution = [shared.worked(stages, member, CRACKING, shared.CAPACITY)]
    statement = [
        beam.words,
        _(
            "In stage I take the whole section as elastic, with $n_1 = E_s/E_b$, and do not deduct the bars from the "
            "concrete. In stage II the normative moment is {M_n}, the concrete takes no tension, and $n'$ = {n}.",
            M_n=Amount(M_n * 1e6, "kN*m"), n=beam.n_prime,
        ),
    ]  # fmt: skip
    no_steel = _("the bars are left out of the transformed section")
    questions = [
        Question(
            "y_b_red",
            [
                Slip(no_steel, lambda v: v.h / 2),
                Slip(_("this distance is from the other face"), lambda v: v.h - v.y_b_red),
            ],
        ),
        Question("I_b_red", [Slip(no_steel, lambda v: v.I_b)]),
        Question(
            "M_crc",
            [
                Slip(
                    _("cracking belongs to the second group: take $R_{bt,ser}$"),
                    lambda v: v.M_crc * v.R_bt / v.R_bt_ser,
                ),
                Slip(
                    _("this is the section modulus of the compressed face"),
                    lambda v: v.M_crc * v.y_b_red / (v.h - v.y_b_red),
                ),
            ],
        ),
        *beam.cracked_steps(),
        Question(
            "M_u",
            [
                Slip(shared.WHOLE_DEPTH, lambda v: v.R_s * v.A_s * (v.h - v.x / 2)),
                Slip(
                    _("at failure the depth of the zone is $x$, not $x'$"),
                    lambda v: v.R_s * v.A_s * (v.h_0 - v.x_prime / 2),
                ),
            ],
        ),
    ]
    problem = Problem(statement, solution, questions)
    return problem if 0.08 < problem.numbers.xi < 0.4 and M_n * 1e6 > 1.5 * problem.numbers.M_crc else None


EXERCISE = Exercise(_("A section from first load to failure"), draw)
