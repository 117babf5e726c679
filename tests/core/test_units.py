import math

import pytest

from gostcalc.member.grades import concrete_grade, steel_grade
from gostcalc.sheet.units import Amount, quantity


@pytest.mark.parametrize(
    ("text", "like", "expected"),
    [
        ("1450 кН·м", "kN*m", 1450e6), ("1450 kN*m", "kN*m", 1450e6), ("1 450 кНм", "kN*m", 1450e6),
        ("1\u00a0450,5 KN.M", "kN*m", 1450.5e6), ("147,9 тс·м", "kN*m", 147.9 * 9.80665e6), ("−5 kN-m", "kN*m", -5e6),
        ("1.1 m", "mm", 1100), ("1,100 м", "mm", 1100), ("30СМ", "mm", 300), ("49,3 см2", "mm2", 4930),
        ("139 мм²", "mm2", 139), ("1e3 mm^2", "mm2", 1000), ("200 кгс/см²", "MPa", 19.6133), ("2 Н/мм2", "MPa", 2),
        ("45°", "deg", math.pi / 4), ("-40 °С", "degC", -40), ("60 %", "%", 0.6), ("8 1/м", "1/m", 0.008),
        ("12 кH", "kN", 12e3), ("0,5", "", 0.5),
    ],
)  # fmt: skip
def test_quantities(text, like, expected):
    assert quantity(text, like) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("1450", "unit is missing"), ("1450 kN", "wrong kind"), ("nan kN*m", "does not begin"),
        ("inf kN*m", "does not begin"), ("1e999 kN*m", "sensible"), ("5 furlongs", "unknown unit"),
        ("1,450 kN*m", "decimals or thousands"), ("1.2.3 kN*m", "unknown unit"), ("14 50 kN*m", "unknown unit"),
        ("", "does not begin"),
    ],
)  # fmt: skip
def test_refused_quantities(text, cause, english):
    with pytest.raises(ValueError, match=cause):
        quantity(text, "kN*m")


@pytest.mark.parametrize(
    ("typed", "grade"),
    [
        ("А400", "A400"), ("a-iii", "A400"), ("А-ІІІ", "A400"), ("A 240", "A240"), ("Ас-II", "Ac300"),
        ("ат800", "At800"),
        ("К7-1860", "K7-1860"), ("к7о 1820", "K7O-1820"), ("Вр1400", "Bp1400"), ("вр-II", "Bp-II"),
    ],
)  # fmt: skip
def test_steel_grades(typed, grade):
    assert steel_grade(typed) == grade


def test_concrete_grades():
    assert [concrete_grade(typed) for typed in ("В22,5", "b30", " B 30.0")] == ["B22.5", "B30", "B30"]


def test_amounts_have_significant_figures_and_the_decimal_mark():
    amounts = [Amount(1655.6e6, "kN*m"), Amount(0.012345), Amount(-2.5e-6), Amount(4926, "cm2")]
    assert [str(each).replace("\u00a0", " ") for each in amounts] == ["1656 кН·м", "0,01235", "−2,5·10⁻⁶", "49,26 см²"]
