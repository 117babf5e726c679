"""From cube tests and working conditions to the values that a calculation takes."""

from random import Random

from gostcalc import codes
from gostcalc.codes.gost59622.materials import concrete, steel
from gostcalc.codes.gost59622.nonlinear import diagrams
from gostcalc.member import Reinforced
from gostcalc.sheet import Amount, Sheet, Symbol, _, check, formula
from gostcalc.teaching.exercises import _shared as shared
from gostcalc.teaching.problem import Exercise, Problem, Question, Slip

SYMBOLS = (
    Symbol("R_m", "MPa", _("Mean strength of the cubes")),
    Symbol("v", "", _("Coefficient of variation")),
    Symbol("R_95", "MPa", _("Strength that 95 % of the cubes exceed")),
)
CHARACTERISTIC = {"A240": 235, "A300": 295, "A400": shared.R_SN}


@formula()
def R_95(R_m: float, v: float) -> float:
    return R_m * (1 - 1.645 * v)


def _grade(strength: float) -> str:
    """The highest of Table 6 that this strength reaches."""
    return [grade for grade in concrete.TABLE_6.columns if float(grade[1:]) <= strength][-1]


def draw(random: Random) -> Problem | None:
    R_m, scatter = random.randrange(340, 601, 5) / 10, random.randrange(14, 31) / 200
    side, cold = random.choice([350, 400, 450, 500, 600, 700]), random.choice([-28, -32, -36, -43, -47])
    wet, bars, d = random.random() < 0.6, random.choice([*CHARACTERISTIC]), random.choice([16, 20, 25, 28])
    assured = R_95(R_m, scatter)
    if (grade := _grade(0.985 * assured)) != _grade(1.015 * assured):
        return None
    member = codes.describe({
        "template": "section",
        "concrete": {"grade": grade, "cast_upright": True, "freeze_thaw": wet, "coldest_five_days": f"{cold} °C"},
        "section": shared.section("rectangle", b=side, h=side),
        "bars": [shared.row(2, d, y, bars) for y in (60, side - 60)],
    })  # fmt: skip

    @check(clause="6")
    def properties(sheet: Sheet, member: Reinforced) -> None:
        """Materials."""
        sheet.given(R_m=R_m, v=scatter)
        sheet.compute(R_95)
        sheet.note(_("The highest grade of Table 6 that this strength reaches is {grade}.", grade=grade))
        concrete.strength(sheet, member)
        concrete.modulus(sheet, member)
        steel.look_up_strength(sheet, member, steel.row_of(member.bars[0]))
        steel.look_up_modulus(sheet, member, bars)
        sheet.compute(steel.n_1, diagrams.epsilon_s0)

    statement = [
        _(
            "A square pier column, {side} a side, is cast upright and hardens without heating. Its cubes have a mean "
            "strength of {R_m} and a coefficient of variation of {v}; the strength is normally distributed. Give the "
            "concrete the highest grade of Table 6 that the cubes justify. The bars are of {bars}, {d} in diameter. "
            "The bridge carries a road, and the coldest five days average {cold}.",
            side=Amount(side, "mm"), R_m=Amount(R_m, "MPa"), v=Amount(scatter, "%"), bars=bars, d=Amount(d, "mm"),
            cold=Amount(cold, "degC"),
        ),
        _("The column freezes and thaws while saturated with water.") if wet else _("The column stays dry."),
    ]  # fmt: skip
    table = concrete.TABLE_6
    questions = [
        Question(
            "R_95",
            [
                Slip(_("you have stepped back by one standard deviation only"), lambda v: R_m * (1 - scatter)),
                Slip(_("the assured strength lies below the mean"), lambda v: 2 * R_m - assured),
            ],
        ),
        Question(
            "R_b",
            [
                Slip(_("the factors of Table 7 are missing"), lambda v: table.cell("R_b", grade)),
                Slip(_("this is the resistance of the second group"), lambda v: table.cell("R_b_ser", grade)),
                Slip(_("check the area of the section against item 2 of Table 7"), lambda v: v.R_b * 0.85),
                Slip(_("check the area of the section against item 2 of Table 7"), lambda v: v.R_b / 0.85),
            ],
        ),
        Question("E_b", [Slip(_("see the reductions that follow Table 11"), lambda v: v.E_b / (0.9 if wet else 1))]),
        Question("R_s", [Slip(shared.CHARACTERISTIC_STEEL, lambda v: CHARACTERISTIC[bars])]),
        Question("n_1", [Slip(_("the ratio is upside down"), lambda v: 1 / v.n_1)]),
        Question("epsilon_s0", [Slip(shared.CHARACTERISTIC_STEEL, lambda v: CHARACTERISTIC[bars] / v.E_s)]),
    ]
    return Problem(statement, [shared.worked(properties, member, *SYMBOLS)], questions)


EXERCISE = Exercise(_("Design values of concrete and steel"), draw)
