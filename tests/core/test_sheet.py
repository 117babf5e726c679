"""Formulas and checks as a user writes them, and the promise that nothing passes in silence."""

from math import sqrt

import numpy as np
import pytest
import sympy

import gostcalc as gc
from gostcalc.sheet import Series, Table
from gostcalc.sheet.rows import run_rows
from tests.support.members import CASES, assert_can_be_followed


@gc.formula(unit="MPa", symbols={"F": "kN"})
def pressure(F, b, h):
    """Pressure under a $5 *plate*."""
    return F / (b * h)


@gc.formula
def pressure_limit(pressure, R_b):
    return pressure <= 0.5 * R_b


@gc.formula()
def ratio(p, q):
    return min(sqrt(p) / q, 2)


@gc.formula()
def fits(p, q):
    return p <= q


@gc.formula()
def total(p: Series, q, r):
    return sum(p * q) + r * q


def outcome(write):
    return gc.check("test")(lambda sheet, member: write(sheet)).run(None, {})


def test_a_users_check_joins_the_summary_and_the_verdict():
    @gc.check("plate", clause="own")
    def plate(sheet, member):
        """Plate #1."""
        sheet.given(F="3000 кН", b=member.section.b, h=member.section.h, R_b=16)
        sheet.compute(pressure)
        sheet.require(pressure_limit)

    calculation = gc.calculate(CASES / "beam-top-bars.toml", extra=[plate])
    assert_can_be_followed(calculation)
    assert calculation["plate"].utilisation == pytest.approx(3e6 / (400 * 900) / 8)
    assert not calculation.ok
    assert "Plate &#35;1" in calculation.summary()._repr_markdown_()
    assert "<span>&#36;</span>5 &#42;plate&#42;" in calculation["plate"]._repr_markdown_()


def test_a_formula_is_still_a_function_and_has_a_sympy_form():
    F, b, h = sympy.symbols("F b h")
    assert pressure(600, 2, h=3) == 100
    assert list(pressure(np.array([6, 12]), 2, 3)) == [1, 2]
    assert pressure.sympy() == F / (b * h)
    assert total([1, 2], 10, 3) == 60


def test_what_cannot_be_typeset_is_refused_where_it_is_written():
    with pytest.raises(SyntaxError, match="cannot typeset `a if a > b else b`"):

        @gc.formula()
        def larger(a, b):
            return a if a > b else b


@pytest.mark.parametrize(("p", "q"), [(1, 0), (-1, 1), (float("nan"), 1), (float("inf"), 1)])
def test_no_number_comes_of_a_division_by_zero_or_a_nan(p, q):
    def write(sheet):
        sheet.given(p=p, q=q)
        sheet.compute(ratio, into="p")
        sheet.given(q=10)
        sheet.require(fits)

    assert outcome(write).ok is False


@pytest.mark.parametrize(
    ("p", "q", "ok", "utilisation"),
    [(1, 2, True, 0.5), (0.1 + 0.2, 0.3, True, 1), (1, 0, False, np.inf), (1, -2, False, np.inf), (-1, 2, True, 0)],
)
def test_utilisation(p, q, ok, utilisation):
    result = outcome(lambda sheet: (sheet.given(p=p, q=q), sheet.require(fits)))
    assert (result.ok, result.utilisation) == (ok, utilisation)


def test_a_narrow_failure_does_not_read_as_an_equality():
    @gc.check()
    def narrow(sheet, member):
        sheet.given(p=1000.02, q=1000)
        sheet.require(fits)

    page = gc.calculate(CASES / "beam-top-bars.toml", extra=[narrow])["narrow"]._repr_markdown_()
    assert "1000{,}02 > 1000" in page and "1,00002" in page


def test_a_check_that_gives_up_has_not_passed():
    assert outcome(lambda sheet: (sheet.given(p=1, q=2), sheet.require(fits), sheet.skip("no data"))).ok is None


def test_omitted_terms_leave_the_formula_and_sums_are_written_out():
    def write(sheet):
        for k in (1, 2):
            with sheet.index(k):
                sheet.given(p=k)
        sheet.given(q=10)
        sheet.omit(r=0)
        sheet.compute(total)

    step = outcome(write).steps[-1]
    assert (step.value.number, list(step.working.inputs)) == (30, ["p[1]", "q", "p[2]"])


@pytest.fixture
def table(tmp_path):
    (tmp_path / "t.csv").write_text("x,<=0,1,2,3,4\nk,10,20,-,40,50\n", encoding="utf-8")
    return Table("1", tmp_path / "t.csv")


POINTS = {-5: 10, 0.25: 12.5, 1: 20, 1.5: None, 2: None, 3: 40, 4: 50, 4.01: None}


def test_interpolation_neither_crosses_a_dash_nor_extrapolates(table):
    @gc.check()
    def look(sheet, x):
        sheet.given(x=x, q=100)
        sheet.interpolate("p", table, "x", row="k")
        sheet.require(fits)

    expected = [np.inf if value is None else value / 100 for value in POINTS.values()]
    assert [look.run(x, {}).utilisation for x in POINTS] == pytest.approx(expected)
    rows = run_rows(look, {}, lambda rows: np.array(list(POINTS))[rows], len(POINTS))
    assert list(rows.utilisation) == pytest.approx(expected)


def test_a_result_half_way_between_roundings_needs_no_long_number():
    @gc.check()
    def half(sheet, member):
        sheet.given(F=1.2345 * 7 / 3, b=7, h=1 / 3)
        sheet.compute(pressure)

    step = gc.calculate(CASES / "beam-top-bars.toml", extra=[half]).to_dict()["steps"][-1]
    assert "33333" not in step["latex"]["substituted"]
    assert step["latex"]["result"].startswith(("1{,}234", "1{,}235"))


def test_the_summary_shows_a_least_value_as_the_limit(english):
    @gc.formula()
    def thick_enough(h, b):
        return h >= b

    @gc.check()
    def thickness(sheet, member):
        sheet.given(h=5, b=20)
        sheet.require(thick_enough)

    summary = gc.calculate(CASES / "beam-top-bars.toml", extra=[thickness]).summary()
    assert "thickness 5 mm ≥ 20 mm 4.000 FAILS" in " ".join(repr(summary).split())
