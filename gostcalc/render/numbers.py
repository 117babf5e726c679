"""Numbers and units in LaTeX."""

import math
import re

from gostcalc.sheet.text import language, localised
from gostcalc.sheet.units import Amount, Unit, decimal, significant

DIGITS = 4


def rounded(number: float, digits: int) -> float:
    return float(f"{number:.{digits}g}")


def number_latex(number: float, digits: int = DIGITS, exponent: int = 0) -> str:
    """Significant figures. `exponent` is the power of ten to prefer, so that 1450 kN·m reads 1450·10⁶."""
    if not math.isfinite(number):
        return r"\infty"
    if exponent and 0.01 <= abs(number) / 10**exponent < 1e6:
        mantissa = decimal(rounded(number, digits) / 10**exponent, digits)
    else:
        mantissa, exponent = significant(number, digits)
    if language() == "ru":
        mantissa = mantissa.replace(".", "{,}")
    return rf"{mantissa} \cdot 10^{{{exponent}}}" if exponent else mantissa


def exponent_between(practice: Unit, working: Unit) -> int:
    """The power of ten from kN to N, or from kN·m to N·mm; 0 for other quantities."""
    power = math.log10(practice.size / working.size)
    return round(power) if practice.dimension[0] == 1 and power >= 3 and math.isclose(power, round(power)) else 0


def unit_latex(unit: Unit) -> str:
    """With the space that parts it from its number."""
    if unit.name in ("", "deg"):
        return r"^{\circ}" if unit.name else ""
    pieces = re.split("([²³⁴⁵⁶⁷⁸⁹])", str(unit).replace("%", "％"))
    powers = "".join(
        f"^{{{'²³⁴⁵⁶⁷⁸⁹'.index(p) + 2}}}" if k % 2 else rf"\text{{{p}}}" for k, p in enumerate(pieces) if p
    )
    return r"\ " + powers.replace(r"\text{％}", r"\%").replace("％", "%")


def amount_latex(number: float, unit: Unit, digits: int = DIGITS) -> str:
    """A number in base units, shown in another unit."""
    return number_latex(number / unit.size, digits) + unit_latex(unit)


def utilisation(ratio: float, holds: bool) -> str:
    """Three decimals, or as many as it takes for a failure not to read as 1."""
    decimals = next((n for n in range(3, 15) if holds or round(ratio, n) != 1), 3)
    return localised(f"{ratio:.{decimals}f}") if ratio < 1000 else str(Amount(ratio))
