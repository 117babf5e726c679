"""The dynamic factor of any kind of structure (2.22), and the limits on its periods of vibration (1.37)."""

from typing import Annotated, Literal, Self

from pydantic import model_validator

from gostcalc.codes.snip62 import TF_M, rail
from gostcalc.member import Member
from gostcalc.member.concrete import Concrete
from gostcalc.member.fields import Measured, Part, Span, key
from gostcalc.member.loads import needs
from gostcalc.sheet import Formula, InputError, Sheet, _, check, formula
from gostcalc.sheet.units import unit
from gostcalc.traffic.vehicles import dynamic_of_trucks

Period = Annotated[float, Measured("s", "positive")]
System = Literal[
    "concrete-girder", "open-arch", "massive-or-buried", "steel-span", "suspension", "timber", "timber-joint"
]
BETWEEN = _("The text gives only the values at the ends; between them a straight line is taken.")
SECOND = unit("s").size


class Structure(Part):
    system: System = key("Kind of structure")
    railway: bool = key("Part of a railway bridge", False)
    span: Span = key("Span")
    length: Span | None = key("Loaded length", None)
    rise: Span | None = key("Rise of the arch", None)
    vertical_period: Period | None = key("Period of vertical vibration", None)
    horizontal_period: Period | None = key("Period of horizontal vibration", None)

    @model_validator(mode="after")
    def _is_in_the_text(self) -> Self:
        if self.railway and self.system == "suspension":
            raise InputError("system", _("clause 2.22 gives no factor for a suspension bridge under a railway"))
        if self.railway and self.system == "open-arch":
            needs(self, "rise")
        return self


class Vibrating(Member):
    concrete: Concrete | None = key("Concrete", None)  # type: ignore[assignment]
    structure: Structure = key("Structure")


@formula(clause="2.22", symbol="dynamic", units=TF_M, empirical=True)
def of_steel_under_trains(lambda_: float) -> float:
    return max(1 + 18 / (30 + lambda_), 1.2)


@formula(clause="2.22", symbol="dynamic", units=TF_M, empirical=True)
def of_steel_under_trucks(lambda_: float) -> float:
    return 1 + 15 / (37.5 + lambda_)


@formula(clause="2.22", symbol="dynamic", units=TF_M, empirical=True)
def of_suspension(lambda_: float) -> float:
    return 1 + 50 / (70 + lambda_)


@formula(clause="2.22", units=TF_M, empirical=True, reading=BETWEEN)
def A_arch(l: float) -> float:
    return min(max(10 + 5 * (l - 110) / 30, 10), 15)


@formula(clause="2.22", symbol="dynamic", units=TF_M, empirical=True)
def of_arch_under_trains(A_arch: float, lambda_: float, l: float, f_arch: float) -> float:
    return 1 + A_arch / (100 + lambda_) * (1 + 0.4 * l / f_arch)


@formula(clause="2.22", symbol="dynamic", units=TF_M, empirical=True, reading=BETWEEN)
def of_arch_under_trucks(lambda_: float) -> float:
    return min(max(1.2 - 0.2 * (lambda_ - 20) / 50, 1), 1.2)


# Under trucks, and under trains.
FACTORS: dict[str, tuple[Formula | float, Formula | float]] = {
    "concrete-girder": (dynamic_of_trucks, rail.dynamic),
    "open-arch": (of_arch_under_trucks, of_arch_under_trains),
    "massive-or-buried": (1.0, 1.0),
    "steel-span": (of_steel_under_trucks, of_steel_under_trains),
    "suspension": (of_suspension, of_suspension),
    "timber": (1.0, 1.1),
    "timber-joint": (1.0, 1.2),
}


@formula(clause="1.37", units=("s", "m"), empirical=True, reading=_("The scan has 0.011; it is read as $0.01\\,l$."))
def sways_quickly(T_horizontal: float, l: float) -> bool:
    """Period of horizontal vibration."""
    return T_horizontal <= min(0.01 * l, 1.5)


@check("dynamic_factor", clause="2.22")
def dynamic_factor(sheet: Sheet, member: Vibrating) -> None:
    """Dynamic factor."""
    given = member.structure
    factor = FACTORS[given.system][given.railway]
    sheet.note(_("It is for the train СК and for columns of Н-30. НК-80, НГ-60, crowds and horizontal loads take 1."))
    if not isinstance(factor, Formula):
        sheet.given(_("clause {n}", n="2.22"), dynamic=factor)
        return
    sheet.given(lambda_=given.length or given.span)
    if factor is of_arch_under_trains:
        sheet.given(l=given.span, f_arch=given.rise or 0)
        sheet.compute(A_arch)
    if given.system == "concrete-girder":
        sheet.compute(factor, l="lambda_")
    else:
        sheet.compute(factor)


@check("periods", clause="1.37")
def periods(sheet: Sheet, member: Vibrating) -> None:
    """Periods of free vibration."""
    given = member.structure
    vertical, horizontal = given.vertical_period, given.horizontal_period
    if given.railway:
        if not horizontal:
            sheet.skip(_("{key} is not given", key="structure.horizontal_period"))
        sheet.given(T_horizontal=horizontal, l=given.span)
        sheet.require(sways_quickly)
        return
    if not vertical:
        sheet.skip(_("{key} is not given", key="structure.vertical_period"))
    sheet.given(T_vertical=vertical)
    apart = not 0.3 <= round(vertical / SECOND, 9) <= 0.7
    sheet.rule(_("Period of vertical vibration"), apart, _("it must lie outside 0.3 to 0.7 s"), clause="1.37")
    caption = _("Period of horizontal vibration")
    if not horizontal:
        sheet.leave(caption, _("{key} is not given", key="structure.horizontal_period"), clause="1.37")
        return
    sheet.given(T_horizontal=horizontal)
    ratio = horizontal / vertical
    finding = _("it must not be a multiple of the vertical one; the text sets no margin, and 5 % is taken")
    sheet.rule(caption, abs(ratio - max(round(ratio), 1)) > 0.05, finding, clause="1.37")
