"""Looking up clauses, formulas and tables; the handbook; sliders."""

import html

import pytest
import sympy

import gostcalc as gc
from gostcalc import codes
from gostcalc.codes.snip62 import rail
from gostcalc.codes.usage import usage
from tests.support.documents import run, text_of


@pytest.mark.parametrize("typed", [17, "17", "(17)", "формула (17)", "Formula 17", "xi_y", "7.2.6", "п. 7.2.6", "7.2"])
def test_a_formula_is_found_with_its_symbols_and_its_uses(typed, english):
    page = gc.look_up(typed)._repr_markdown_()
    for expected in (r"\xi_{y} = \frac{ \omega }", "formula (17)", "| `sigma_1` |", "| MPa |", "Used in “"):
        assert expected in page


@pytest.mark.parametrize("typed", ["Table 6", "табл. 6", "таблица 6"])
def test_a_table_is_found(typed, english):
    assert "| 15.50 |" in gc.look_up(typed)._repr_markdown_()


def test_a_clause_is_not_the_start_of_a_longer_number():
    assert "6.2.15" in gc.look_up("6.2")._repr_markdown_()
    assert "6.2.15" not in gc.look_up("6.2.1")._repr_markdown_()


def test_a_formula_is_worked_out_with_ones_own_numbers_in_any_units(english):
    result = gc.look_up(17).evaluate(omega=0.7, sigma_1="3500 кгс/см2", sigma_2="500 MPa")
    assert result.value == pytest.approx(0.7 / (1 + 3500 * 0.0980665 / 500 * (1 - 0.7 / 1.1)))
    assert r"\frac{ 343.2 }{ 500 }" in result._repr_markdown_()
    assert gc.look_up("A_s").evaluate(A_s_i=["2 cm2", "300 mm2"]).value == 500


@pytest.mark.parametrize(
    ("values", "message"),
    [
        ({"omega": 0.7, "sigma_1": 350, "sigma_2": "500 MPa"}, "sigma_1: the unit is missing"),
        ({"omega": 0.7, "sigma_1": "350 MPa"}, "sigma_2: the formula takes exactly"),
        ({"omega": 0.7, "sigma_1": "350 MPa", "sigma_2": "0 MPa"}, "xi_y: "),
    ],
)
def test_bad_numbers_are_named(values, message, english):
    with pytest.raises(gc.InputError, match=message):
        gc.look_up(17).evaluate(**values)


def test_a_derivation_is_confirmed_only_if_it_is_the_formula(english):
    omega, s_1 = sympy.symbols("omega sigma_1", positive=True)
    derived = 550 * omega / (550 + s_1 * (1.1 - omega))
    assert "SymPy confirms" in gc.look_up(17).confirm(derived, sigma_2=500)._repr_markdown_()
    with pytest.raises(gc.InputError, match="differ"):
        gc.look_up(17).confirm(derived, sigma_2=400)


@pytest.mark.parametrize("code", codes.codes().values(), ids=lambda code: code.name)
def test_the_handbook_has_every_numbered_formula_and_each_says_where_it_is_used(code, tmp_path):
    numbered = [each for each in code.formulas() if each.number]
    assert [each.function.__name__ for each in code.formulas() if each not in usage(code)] == []
    assert run("handbook", "--code", code.name, "-o", tmp_path / "a.pdf", "--lang", "en").exit_code == 0
    text = text_of(tmp_path / "a.pdf")
    assert [each.number for each in numbered if f"({each.number})" not in text] == []
    assert "$" not in text


def test_a_figure_follows_its_slider_and_has_a_still():
    seen = []

    def paint(axes, k):
        seen.append(k)
        axes.plot([0, 1], [0, k])

    shown = gc.explore(paint, k=("Slope $5", 2, 0, 10, 0.5))
    assert shown.sliders["k"].readout_format == ".1f"
    still = shown.picture.value
    shown.sliders["k"].value = 7.5
    assert seen == [2, 7.5] and shown.picture.value != still
    bundle = shown._repr_mimebundle_()
    assert "application/vnd.jupyter.widget-view+json" in bundle and "data:image/svg+xml" in bundle["text/markdown"]


def test_replaced_names_choose_the_formula_and_leave_a_sum_one_term():
    b, x, n, area, h_0 = sympy.symbols("b x_prime n_prime A_s h_0")
    one_row = {"h_f_prime": 0, "A_s_i": area, "h_i": h_0}
    gc.look_up("I_red").confirm(b * x**3 / 3 + n * area * (h_0 - x) ** 2, **one_row)
    a = sympy.Symbol("a_s")
    assert "h - a_{s}" in gc.look_up("h_0")["h_0"].confirm(sympy.Symbol("h") - a, a_s=a)._repr_markdown_()
    with pytest.raises(gc.InputError):
        gc.look_up("I_red").confirm(b * x**3 / 12 + n * area * (h_0 - x) ** 2, **one_row)
    assert gc.look_up("I_red").sympy(h_f_prime=0).has(sympy.Function("sum"))


@pytest.mark.parametrize(
    ("code", "typed", "expected"),
    [
        ("gost-r-59622", "табл. 6", ["Расчётные сопротивления бетона", "| В22,5 |", "| $R_{b}$, МПа | 10,50 |"]),
        ("gost-r-59622", "табл. 7", ["| 5.1. Замораживание"]),  # an item, and not the number 5,1
        ("gost-r-59622", "табл. 18", ["контактной сварке", "ванной сварке", "точечной сварке"]),
        ("gost-r-59622", "табл. 21", ["| $l_0/b$ | $l_0/d$ | $l_0/i$ |", "| 12 | 10,4 | 40 | 0,95 |"]),
        ("gost-r-59622", "табл. 27", ["значения в мм", "Рабочая арматура | 12 |"]),
        ("snip-2.03.01-84", "табл. 3.2", ["А400 Ø6–8 | 1,10 |"]),
        ("snip-2.03.01-84", "табл. 5.4", ["| 5/48 |"]),
        ("snip-2.03.01-84", "табл. П1.2", ["$10^{3}$", "| тяжёлый, тепловая обработка | 16,0 |"]),
        ("snip-ii-d.7-62", "табл. 11", ["кгс/см²", "Условное главное растяжение | 24 |"]),
    ],
)
def test_a_table_says_in_russian_what_it_gives(code, typed, expected):
    page = html.unescape(gc.look_up(typed, code=code)._repr_markdown_())
    assert [each for each in expected if each not in page] == []


def test_uses_are_named_by_title_and_are_few(english):
    def uses(typed):
        return gc.look_up(typed)._repr_markdown_().splitlines()[-1]

    assert uses("Table 6") == "Used in “Materials”, among others."
    assert "“Stability”" in uses("Table 21") and "column" in uses("Table 21")


def test_the_loads_that_a_code_hands_to_the_traffic_rules_are_followed():
    code = codes.code_named("snip-ii-d.7-62")
    assert "span" in {use.template for use in usage(code)[rail.dynamic]}


def test_a_slider_has_room_for_its_label_and_says_why_there_is_no_picture():
    label = "Напряжение в долях сопротивления, %"
    shown = gc.explore(lambda axes, k: axes.plot([0, 1 / k]), k=(label, 1, 0, 2, 1))
    assert float(shown.sliders["k"].style.description_width.removesuffix("em")) > 0.6 * len(label)
    shown.sliders["k"].value = 0
    assert shown.picture.layout.visibility == "hidden" and "ZeroDivisionError" in shown._trouble.value
