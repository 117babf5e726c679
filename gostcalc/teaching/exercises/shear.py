"""The worst inclined section of a beam with stirrups."""

from random import Random
from typing import Any

from gostcalc.codes.gost59622.beams import inclined_section, shear
from gostcalc.codes.gost59622.materials import concrete
from gostcalc.member import Reinforced
from gostcalc.sheet import Amount, Sheet, Symbol, _, check
from gostcalc.teaching.exercises import _shared as shared
from gostcalc.teaching.exercises._rectangle import Rectangle
from gostcalc.teaching.exercises._stirrups import Stirrups
from gostcalc.teaching.problem import Exercise, Problem, Question, Slip, solved

BETWEEN = Symbol("Q_1", "kN", _("Capacity of the section between two stirrups"))
LONGEST = Symbol("Q_2", "kN", _("Capacity of the section with $c = 2h_0$"))
WORST = Symbol("Q_u", "kN", _("Capacity of the worst inclined section"))


def _of_concrete(v: Any, c: float) -> float:
    return inclined_section.Q_b(1, v.R_bt, v.b, v.h_0, c, v.m)


def _capacity(v: Any, c: float) -> float:
    return _of_concrete(v, c) + v.R_sw * v.A_sw * float(inclined_section.fewest_crossed(c, v.s_w))


def draw(random: Random) -> Problem | None:
    if not (beam := Rectangle.drawn(random)):
        return None
    stirrups, tau_q = Stirrups.drawn(random), random.randrange(80, 141, 5) / 100
    if min(rest := 2 * (beam.h - beam.a) % stirrups.spacing, stirrups.spacing - rest) < 10:
        return None
    Q = 5 * round(tau_q * beam.b * (beam.h - beam.a) * 0.87 * random.uniform(1.35, 1.55) / 5e3)

    @check("shear", clause="7.8.2")
    def inclined(sheet: Sheet, member: Reinforced) -> None:
        """Shear on an inclined section."""
        shear.design_shear(sheet, member)
        concrete.resistance(sheet, member, "R_b_sh")
        sheet.given(tau_q=tau_q)
        sheet.compute(inclined_section.m)
        sheet.omit(k_t=1)
        inclined_section.worst_section(sheet, member, sagging=True)

    statement = [
        beam.words,
        stirrups.words(Q),
        _(
            "The normative load causes a shear stress of {tau}. Place each section so that it crosses the fewest "
            "stirrups: one that it only touches with its end does not count.",
            tau=Amount(tau_q, "MPa"),
        ),
    ]
    cap = _("the force in the concrete has an upper limit in formula (59)")
    not_worst = _("another section is weaker: try each $c$ that is a whole number of spacings")
    questions = [
        stirrups.area(),
        Question("R_sw", [Slip(_("the factor $m_{a4}$ of 6.2.8 is missing"), lambda v: v.R_s_w)]),
        Question(
            "m",
            [
                Slip(_("$m$ has an upper limit"), lambda v: 1.3 + 0.4 * (v.R_b_sh / tau_q - 1)),
                Slip(_("one is to be taken from the ratio of the stresses"), lambda v: 1.3 + 0.4 * v.R_b_sh / tau_q),
            ],
        ),
        Question(
            BETWEEN,
            [
                Slip(cap, lambda v: 2 * v.R_bt * v.b * v.h_0**2 / v.s_w),
                Slip(shared.WHOLE_DEPTH, lambda v: v.m * v.R_bt * v.b * v.h),
                Slip(_("this section crosses no stirrup"), lambda v: _capacity(v, v.s_w) + v.R_sw * v.A_sw),
            ],
            lambda v: _capacity(v, v.s_w),
        ),
        Question(
            LONGEST,
            [
                Slip(_("the stirrups are left out"), lambda v: _of_concrete(v, 2 * v.h_0)),
                Slip(_("one stirrup too many is counted"), lambda v: _capacity(v, 2 * v.h_0) + v.R_sw * v.A_sw),
            ],
            lambda v: _capacity(v, 2 * v.h_0),
        ),
        Question(
            WORST,
            [Slip(not_worst, lambda v: _capacity(v, v.s_w)), Slip(not_worst, lambda v: _capacity(v, 2 * v.h_0))],
            lambda v: v.capacity,
        ),
        shared.UTILISATION,
    ]
    member = beam.member(stirrups=stirrups.keys, design={"Q": f"{Q} kN"})
    problem = Problem(statement, solved(member, inclined), questions)
    v = problem.numbers
    clear = _capacity(v, v.s_w) > 1.03 * v.capacity if v.k_sw else random.random() < 0.3
    return problem if clear and v.utilisation > 0.6 else None


EXERCISE = Exercise(_("Shear on an inclined section"), draw)
