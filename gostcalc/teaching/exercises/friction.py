"""The friction of a parabolic tendon in its duct, and its elongation at the jack."""

from math import degrees, exp
from random import Random

from gostcalc.codes.gost59622 import CODE
from gostcalc.codes.gost59622.prestress import loss_formulas as loss
from gostcalc.codes.gost59622.prestress.losses import TABLE_A2
from gostcalc.sheet import Amount, Sheet, Symbol, Text, _, check, formula
from gostcalc.teaching.problem import Exercise, Problem, Question, Slip

E_P = 195_000


@formula(symbols={"f_p": ("mm", _("Sag of the tendon"))})
def theta_turn(f_p: float, l_tendon: float) -> float:
    return 4 * f_p / l_tendon


_ALL_ALONG = _("friction acts on the straight length and on the turn, and one of them is left out")
QUESTIONS = [
    Question("theta_turn", [Slip(_("this is the slope of the chord, not of the tangent"), lambda v: v.theta_turn / 2)]),
    Question(
        "sigma_loss_4",
        [
            Slip(_ALL_ALONG, lambda v: loss.sigma_loss_4(v.sigma_con_i, 0, 0, v.delta_f, v.theta_turn)),
            Slip(_ALL_ALONG, lambda v: loss.sigma_loss_4(v.sigma_con_i, v.omega_f, v.x_jack, 0, 0)),
            Slip(
                _("the angle is taken in radians"),
                lambda v: loss.sigma_loss_4(v.sigma_con_i, v.omega_f, v.x_jack, v.delta_f, degrees(v.theta_turn)),
            ),
        ],
    ),
    Question(
        Symbol("sigma_end", "MPa", _("Stress at the far end")),
        [Slip(_("this is the stress at midspan"), lambda v: v.sigma_con_i - v.sigma_loss_4)],
        lambda v: v.sigma_con_i - v.sigma_loss_4_end,
    ),
    Question(
        "Delta_p",
        [
            Slip(_("this is the elongation without friction"), lambda v: v.sigma_con_i * v.l_tendon / v.E_p),
            Slip(
                _("the stress at the far end is not the mean one"),
                lambda v: v.Delta_p * exp(-v.omega_f * v.x_jack - v.delta_f * v.theta_turn),
            ),
        ],
    ),
]


def draw(random: Random) -> Problem | None:
    length, jacked = random.randrange(24_000, 45_001, 1500), random.randrange(1150, 1351, 10)
    sag, surface = 50 * round(length * random.uniform(0.022, 0.04) / 50), random.choice(TABLE_A2.rows)

    @check()
    def friction(sheet: Sheet, _member: None) -> None:
        """Friction and elongation."""
        sheet.given(l_tendon=length, f_p=sag, sigma_con_i=jacked, E_p=E_P, x_jack=length / 2)
        for name in ("omega_f", "delta_f"):
            sheet.look_up(name, TABLE_A2, surface, name, row_name=Text(surface))
        turn = sheet.compute(theta_turn)
        sheet.compute(loss.sigma_loss_4)
        with sheet.index("end"):
            sheet.given(_("at the far end"), x_jack=length, theta_turn=2 * turn)
            sheet.compute(loss.sigma_loss_4)
        for k, share in enumerate((0.25, 0.75), 1):
            with sheet.index(k):
                sheet.given(dx_p=length / 2, x_mid=share * length, theta_mid=2 * share * turn)
        sheet.compute(loss.Delta_p, over=(1, 2))

    statement = _(
        "A tendon of strands, {length} long, follows a parabola with a sag of {sag}. Its duct is: {surface}. It is "
        "jacked from one end to {jacked}, and $E_p$ = {E_p}. Find the angle and the loss from friction between the "
        "jack and midspan. For the elongation, divide the tendon into two equal stretches.",
        length=Amount(length, "m"), sag=Amount(sag, "mm"), surface=Text(surface), jacked=Amount(jacked, "MPa"),
        E_p=Amount(E_P, "MPa"),
    )  # fmt: skip
    return Problem([statement], [friction.run(None, CODE.glossary | theta_turn.glossary)], QUESTIONS)


EXERCISE = Exercise(_("Friction and elongation of a tendon"), draw)
