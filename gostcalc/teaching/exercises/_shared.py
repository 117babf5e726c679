"""Steps, slips and data that several exercises have in common."""

from gostcalc.codes.gost59622 import CODE
from gostcalc.member import Member
from gostcalc.sheet import Check, Outcome, Symbol, _
from gostcalc.teaching.problem import Question, Slip

GRADES = ("B25", "B30", "B35", "B40")
CAPACITY = Symbol("M_u", "kN*m", _("Moment that the section resists"))
WHOLE_DEPTH = _("you have taken $h$ for $h_0$")
ARM = _("the force in the concrete acts at the middle of the compression zone")
CHARACTERISTIC_STEEL = _("you have taken the characteristic resistance of the steel")
NORMATIVE = _("the second group takes the normative loads, not the design ones")
R_SN = 390  # of A400, in MPa

WORKING_DEPTH = Question("h_0", [Slip(WHOLE_DEPTH, lambda v: v.h)])
UTILISATION = Question(
    Symbol("u", "", _("Utilisation: the left side of the condition over its right side")),
    [Slip(_("the ratio is upside down"), lambda v: 1 / v.utilisation)],
    lambda v: v.utilisation,
)


def area_of_bars(count: int, name: str = "A_s") -> Question:
    slips = [
        Slip(_("this is the area of one bar"), lambda v: getattr(v, name) / count),
        Slip(_("you have taken the diameter for the radius"), lambda v: 4 * getattr(v, name)),
    ]
    return Question(name, slips)


def row(count: int, diameter: float, y: float, grade: str = "A400") -> dict[str, object]:
    """One of `[[bars]]`, from millimetres."""
    return {"grade": grade, "count": count, "diameter": f"{diameter} mm", "y": f"{y} mm"}


def section(shape: str, **sizes: float) -> dict[str, str]:
    """`[section]`, from millimetres."""
    return {"shape": shape} | {name: f"{size} mm" for name, size in sizes.items()}


def fits(b: float, count: int, diameter: float) -> bool:
    """Whether a row of bars has room in this width."""
    return b >= count * (diameter + 45) + 20


def worked(check: Check, member: Member | None, *symbols: Symbol) -> Outcome:
    """A check that names some values which the code has no symbol for."""
    return check.run(member, CODE.glossary | {each.name: each for each in symbols})
