"""Units. Inside the kit every number is a float in N, mm, days, radians and degrees Celsius."""

import math
import re
from dataclasses import dataclass
from decimal import Decimal
from functools import cache

from gostcalc.sheet.text import _, language, localised

Dimension = tuple[int, ...]
BASE = ("N", "mm", "d", "rad", "degC", "kg")
_G = 9.80665


def _of(**powers: int) -> Dimension:
    return tuple(powers.get(base, 0) for base in BASE)


_FORCE, _LENGTH, _STRESS = _of(N=1), _of(mm=1), _of(N=1, mm=-2)

# name: size in base units, dimension, English and Russian labels, other spellings
_SIMPLE: dict[str, tuple[float, Dimension, str, str, str]] = {
    "N": (1, _FORCE, "N", "Н", "H"),
    "kN": (1e3, _FORCE, "kN", "кН", "kH"),
    "MN": (1e6, _FORCE, "MN", "МН", "MH"),
    "kgf": (_G, _FORCE, "kgf", "кгс", ""),
    "tf": (1e3 * _G, _FORCE, "tf", "тс", "tonf т t"),
    "mm": (1, _LENGTH, "mm", "мм", ""),
    "cm": (10, _LENGTH, "cm", "см", ""),
    "m": (1e3, _LENGTH, "m", "м", ""),
    "Pa": (1e-6, _STRESS, "Pa", "Па", ""),
    "kPa": (1e-3, _STRESS, "kPa", "кПа", ""),
    "MPa": (1, _STRESS, "MPa", "МПа", ""),
    "GPa": (1e3, _STRESS, "GPa", "ГПа", ""),
    "d": (1, _of(d=1), "days", "сут", "day суток дней дня день"),
    "s": (1 / 86400, _of(d=1), "s", "с", "сек"),
    "rad": (1, _of(rad=1), "rad", "рад", ""),
    "deg": (math.pi / 180, _of(rad=1), "°", "°", "град º"),
    "degC": (1, _of(degC=1), "°C", "°С", "ºC ℃"),
    "kg": (1, _of(kg=1), "kg", "кг", ""),
    "%": (0.01, _of(), "%", "%", ""),
    "permille": (0.001, _of(), "‰", "‰", ""),
}
_LOOK_ALIKE = str.maketrans("авекмнорстух", "abekmhopctyx")


def fold(text: str) -> str:
    """Lower case, with Cyrillic letters replaced by the Latin ones that look the same."""
    return text.lower().translate(_LOOK_ALIKE)


_SPELLINGS = {
    fold(spelling): name
    for name, (_size, _dimension, english, russian, others) in _SIMPLE.items()
    for spelling in (name, english, russian, *others.split())
}
_FACTOR = re.compile(f"({'|'.join(map(re.escape, sorted(_SPELLINGS, key=len, reverse=True)))})" r"(?:\^?(-?[1-9]))?")
_POWERS = str.maketrans("¹²³⁴⁻", "1234-")
_SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


@dataclass(frozen=True)
class Unit:
    """A product of powers of simple units, such as kN*m or kgf/cm2."""

    powers: tuple[tuple[str, int], ...]
    size: float
    dimension: Dimension

    def _written(self, labels: list[str], times: str, digits: dict[int, int]) -> str:
        def side(sign: int) -> list[str]:
            return [
                label + (str(abs(power)).translate(digits) if abs(power) > 1 else "")
                for label, (_name, power) in zip(labels, self.powers, strict=True)
                if power * sign > 0
            ]

        above, below = times.join(side(1)), times.join(side(-1))
        if not below:
            return above
        return f"{above or 1}/({below})" if len(side(-1)) > 1 else f"{above or 1}/{below}"

    @property
    def name(self) -> str:
        """The ASCII name, for JSON."""
        return self._written([name for name, _power in self.powers], "*", {})

    def __str__(self) -> str:
        column = 3 if language() == "ru" else 2
        return self._written([str(_SIMPLE[name][column]) for name, _power in self.powers], "·", _SUPERSCRIPTS)


def _product(powers: list[tuple[str, int]]) -> Unit:
    size = math.prod(_SIMPLE[name][0] ** power for name, power in powers)
    dimension = tuple(sum(_SIMPLE[n][1][axis] * power for n, power in powers) for axis in range(len(BASE)))
    return Unit(tuple(powers), size, dimension)


@cache
def unit(text: str) -> Unit:
    """Read a unit in Russian or English: "кН·м", "kN*m", "кНм", "см2", "1/m", or "" for none."""
    above, *below = fold(text).translate(_POWERS).split("/")
    powers = []
    for sign, side in [(1, above.strip().removeprefix("1") if below else above), *((-1, b) for b in below)]:
        for word in re.split(r"[\s*·⋅∙•×.()]+|-(?!\d)", side):
            if _FACTOR.sub("", word):
                raise ValueError(_('unknown unit "{unit}"', unit=text))
            powers += [(_SPELLINGS[name], sign * int(power or 1)) for name, power in _FACTOR.findall(word)]
    return _product(powers)


@cache
def base_unit(dimension: Dimension) -> Unit:
    """The unit in which numbers of this dimension are held."""
    for name in ("MPa", "1/MPa"):
        if dimension == unit(name).dimension:
            return unit(name)
    return _product([(name, power) for name, power in zip(BASE, dimension, strict=True) if power])


_QUANTITY = re.compile(r"\s*([-+]?(?:\d{1,3}(?:\s\d{3})+(?!\d)|\d*)(?:[.,]\d*)?(?:[eE][-+]?\d+)?)\s*(.*?)\s*", re.S)
LARGEST, SMALLEST = 1e30, 1e-30  # products of a few such numbers still fit in a float


def split_quantity(text: str) -> tuple[float, str]:
    """The number of "1 450,5 кН·м" and the text of its unit."""
    match = _QUANTITY.fullmatch(re.sub("[−–]", "-", text))
    if not match or not re.search(r"\d", match[1].lower().partition("e")[0]):
        raise ValueError(_('"{text}" does not begin with a number', text=text))
    if re.fullmatch(r"[-+]?[1-9]\d{0,2},\d{3}", match[1]) and re.match("[A-Za-z]", match[2]):
        raise ValueError(_('the comma in "{text}" may mark decimals or thousands: use a point or a space', text=text))
    return float(re.sub(r"\s", "", match[1]).replace(",", ".")), match[2]


def quantity(text: str, like: str) -> float:
    """Read a number with its unit into base units. It must have the dimension of the unit `like`."""
    number, written = split_quantity(text)
    wanted, given = unit(like), unit(written)
    if like and not written:
        raise ValueError(_('the unit is missing: write, for example, "{n} {unit}"', n=number, unit=wanted))
    if given.dimension != wanted.dimension:
        raise ValueError(_('"{text}" has a unit of the wrong kind; one like {unit} is needed', text=text, unit=wanted))
    if number and not SMALLEST < abs(number) < LARGEST:
        raise ValueError(_('"{text}" is outside any sensible range', text=text))
    return float(f"{number * given.size:.15g}")  # so that 1.1 m is 1100 mm exactly


def significant(number: float, digits: int = 4) -> tuple[str, int]:
    """A number rounded to significant figures, as a mantissa and a power of ten (0 for ordinary sizes)."""
    rounded = float(f"{number:.{digits}g}")
    ordinary = rounded == 0 or not math.isfinite(rounded) or 1e-4 <= abs(rounded) < 1e6
    exponent = 0 if ordinary else 3 * math.floor(math.log10(abs(rounded)) / 3)
    return decimal(rounded / 10.0**exponent, digits), exponent


def decimal(number: float, digits: int) -> str:
    """A number rounded to significant figures, written without an exponent or trailing zeros."""
    return format(Decimal(f"{number + 0.0:.{digits}g}"), "f") if math.isfinite(number) else "∞"


@dataclass(frozen=True)
class Amount:
    """A number in base units with the unit in which to show it: a field of a message, a cell of a table."""

    number: float
    unit: str = ""
    digits: int = 4

    def __str__(self) -> str:
        shown = unit(self.unit)
        mantissa, exponent = significant(self.number / shown.size, self.digits)
        power = f"·10{str(exponent).translate(_SUPERSCRIPTS)}" if exponent else ""
        space = "\N{NO-BREAK SPACE}" if self.unit not in ("", "deg") else ""
        return f"{localised(mantissa).replace('-', '−')}{power}{space}{shown}"
