"""The moment that a tee resists, with the compression zone in the flange or in the web."""

from random import Random
from typing import Any

from gostcalc import codes
from gostcalc.sheet import Amount, _
from gostcalc.teaching.exercises import _shared as shared
from gostcalc.teaching.problem import Exercise, Problem, Question, Slip, solved


def _as_rectangle(v: Any, width: float) -> float:
    return v.R_s * v.A_s / (v.R_b * width)


def _with_whole_overhangs(v: Any) -> float:
    return _as_rectangle(v, v.b) - (v.b_f_prime - v.b) * v.h_f_prime / v.b


def draw(random: Random) -> Problem | None:
    b, h = random.randrange(250, 451, 50), random.randrange(900, 1401, 50)
    b_f, h_f = random.randrange(800, 2101, 100), random.randrange(100, 181, 20)
    count, d, grade = random.randint(3, 5), random.choice([28, 32, 36, 40]), random.choice(shared.GRADES[:3])
    low, high = 65, 65 + random.choice([80, 90, 100])
    if not shared.fits(b, count, d):
        return None
    M = 10 * round(count * d**2 * (h - 200) * random.uniform(4.4, 6) / 1e5)
    member = codes.describe({
        "template": "beam",
        "concrete": {"grade": grade},
        "section": shared.section("tee", b=b, h=h, b_f=b_f, h_f=h_f),
        "bars": [shared.row(count, d, y) for y in (low, high)],
        "forces": {"design": {"M": f"{M} kN*m"}},
    })  # fmt: skip
    statement = _(
        "A single tee {h} deep, of concrete {grade}, has a web {b} thick and a flange {b_f} wide and {h_f} thick, "
        "without haunches. Two rows of {count} bars of A400, {d} in diameter, lie {low} and {high} above the bottom "
        "face, which the design moment of {M} stretches.",
        h=Amount(h, "mm"), grade=grade, b=Amount(b, "mm"), b_f=Amount(b_f, "mm"), h_f=Amount(h_f, "mm"), count=count,
        d=Amount(d, "mm"), low=Amount(low, "mm"), high=Amount(high, "mm"), M=Amount(M * 1e6, "kN*m"),
    )  # fmt: skip
    branch = _("the wrong branch: test by condition (20) where the compression zone ends")
    questions = [
        Question(
            "b_f_prime",
            [
                Slip(_("only a part of so wide an overhang counts"), lambda v: b_f),
                Slip(_("an overhang cannot count for more than it has"), lambda v: b + 12 * h_f),
                Slip(_("there are two overhangs"), lambda v: (v.b_f_prime + b) / 2),
            ],
        ),
        Question("A_s", [Slip(_("this is the area of one row"), lambda v: v.A_s / 2)]),
        Question(
            "h_0", [*shared.WORKING_DEPTH.slips, Slip(_("measure to the centroid of both rows"), lambda v: h - low)]
        ),
        Question(
            "x",
            [
                Slip(branch, lambda v: _as_rectangle(v, v.b_f_prime)),
                Slip(branch, _with_whole_overhangs),
                Slip(_("the overhangs are left out"), lambda v: _as_rectangle(v, b)),
            ],
        ),
        Question(
            shared.CAPACITY,
            [
                Slip(shared.WHOLE_DEPTH, lambda v: v.capacity + v.R_s * v.A_s * v.a_s),
                Slip(_("the overhangs are left out"), lambda v: v.R_b * b * v.x * (v.h_0 - v.x / 2)),
                Slip(_("the overhangs have a lever arm of their own"), lambda v: v.R_s * v.A_s * (v.h_0 - v.x / 2)),
            ],
            lambda v: v.capacity,
        ),
        shared.UTILISATION,
    ]
    problem = Problem([statement], solved(member, "bending"), questions)
    v = problem.numbers
    if "x" not in problem.values or v.xi > 0.45 or high > 0.2 * (h - v.x) or "m_a6_1" in problem.values:
        return None
    return problem if v.x > 1.2 * h_f or (v.x < 0.9 * h_f and random.random() < 0.4) else None


EXERCISE = Exercise(_("Strength of a tee in bending"), draw)
