"""One beam under the code and the load of 1962, and under those of today."""

from random import Random

from gostcalc import codes
from gostcalc.codes.gost59622.beams import bending
from gostcalc.codes.snip62 import bending as old_bending
from gostcalc.member import Member
from gostcalc.sheet import Amount, Sheet, Symbol, _, check, formula
from gostcalc.teaching.exercises import _shared as shared
from gostcalc.teaching.problem import Exercise, Problem, Question, Slip, solved
from gostcalc.traffic.vehicles import TF

CLASS_OF_MARK = {"M300": "B22.5", "M400": "B30", "M500": "B40"}
_SYMBOLS = {
    "M_g": ("tf*m", _("Moment from the normative dead load")),
    "M_v": ("tf*m", _("Moment from the normative NK-80")),
    "P_80": ("tf", _("Axle load of NK-80")),
    "P_14": ("kN", _("Axle load of N14")),
    "M_1962": ("tf*m", _("Design moment in 1962")),
    "M_2021": ("kN*m", _("Design moment today")),
}


@formula(symbols=_SYMBOLS)
def M_1962(M_g: float, M_v: float) -> float:
    return 1.1 * M_g + 1.1 * M_v


@formula(symbols=_SYMBOLS)
def M_2021(M_g: float, M_v: float, P_80: float, P_14: float) -> float:
    return 1.1 * M_g + 1.1 * M_v * P_14 / P_80


@check()
def in_1962(sheet: Sheet, member: Member) -> None:
    """Strength to SNiP II-D.7-62."""
    old_bending.bending.function(sheet, member)


@check()
def today(sheet: Sheet, member: Member) -> None:
    """Strength to GOST R 59622-2021."""
    bending.bending.function(sheet, member)


QUESTIONS = [
    Question("M_1962", [Slip(_("the load factors are left out"), lambda v: v.M_g + v.M_v)]),
    Question(
        "M_limit",
        [
            Slip(shared.ARM, lambda v: v.N_a * v.h_0),
            Slip(shared.WHOLE_DEPTH, lambda v: v.M_limit + v.N_a * (v.h - v.h_0)),
        ],
    ),
    Question(
        Symbol("u_1962", "", _("Utilisation in 1962")),
        [Slip(_("the ratio is upside down"), lambda v: v.M_limit / v.M_1962)],
        lambda v: v.M_1962 / v.M_limit,
    ),
    Question(
        "M_2021",
        [
            Slip(_("only the live load has grown"), lambda v: v.M_1962 * v.P_14 / v.P_80),
            Slip(_("the new load is heavier than the old"), lambda v: v.M_1962),
        ],
    ),
    Question(
        shared.CAPACITY, [Slip(_("the design resistances have changed too"), lambda v: v.M_limit)], lambda v: v.capacity
    ),
    shared.UTILISATION,
]


def draw(random: Random) -> Problem | None:
    b, h, a = random.randrange(300, 501, 50), random.randrange(600, 1001, 50), random.choice([50, 55, 60])
    count, d, mark = random.randint(4, 6), random.choice([25, 28, 32]), random.choice(list(CLASS_OF_MARK))
    if not shared.fits(b, count, d):
        return None
    whole, share = count * d**2 * h * random.uniform(1.15, 1.5) / 1e5, random.uniform(0.25, 0.45)
    M_g, M_v = (round(whole * part) * TF * 1e3 for part in (share, 1 - share))
    given = {"M_g": M_g, "M_v": M_v, "P_80": 20 * TF, "P_14": 252e3}

    @check()
    def moments(sheet: Sheet, _member: None) -> None:
        """Design moments."""
        sheet.given(**given)
        sheet.compute(M_1962, M_2021)

    def beam(grade: str, moment: float, **keys: object) -> Member:
        return codes.describe({
            "template": "beam",
            "concrete": {"grade": grade},
            "section": shared.section("rectangle", b=b, h=h),
            "bars": [shared.row(count, d, a, "A300")],
            "forces": {"design": {"M": f"{moment / 1e6} kN*m"}},
            **keys,
        })  # fmt: skip

    old = beam(mark, M_1962(M_g, M_v), code="snip-ii-d.7-62", snip62={"xi_max": 0.55, "m_2": 1})
    new = beam(CLASS_OF_MARK[mark], M_2021(**given))
    solution = [moments.run(None, M_2021.glossary), *solved(old, in_1962), *solved(new, today)]
    v = Problem([], solution, QUESTIONS).numbers
    statement = [
        _(
            "A rectangular beam of the 1960s, {b} wide and {h} deep, is of concrete {mark}. Its {count} bars of A-II, "
            "{d} in diameter, lie {a} from the stretched face. It was designed with {R_c} for the concrete, {R_a} for "
            "the bars, and $m_2$ = 1. The normative moments are {M_g} from dead load and {M_v} from NK-80, whose axles "
            "carry 20 tf each.",
            b=Amount(b, "mm"), h=Amount(h, "mm"), mark=mark, count=count, d=Amount(d, "mm"), a=Amount(a, "mm"),
            R_c=Amount(v.R_c, "kgf/cm2"), R_a=Amount(v.R_a, "kgf/cm2"), M_g=Amount(M_g, "tf*m"),
            M_v=Amount(M_v, "tf*m"),
        ),
        _(
            "Today it is checked as concrete {grade} with bars A300, under N14: the same axles, of 252 kN each. "
            "Every load factor is 1.1, then and now, and there is no dynamic factor.",
            grade=CLASS_OF_MARK[mark],
        ),
    ]  # fmt: skip
    return Problem(statement, solution, QUESTIONS) if v.xi < 0.45 and v.M_1962 < v.M_limit else None


EXERCISE = Exercise(_("An old beam under two codes"), draw)
