"""Random expressions, printed and then keyed into a calculator that shares no code with the kit."""

import ast
import math
import random

import pytest
from handcalcs import global_config

from gostcalc.render.forms import forms, symbolic
from gostcalc.render.lines import WIDTH, broken, width
from gostcalc.sheet import Formula, Symbol
from gostcalc.sheet import expression as tree
from gostcalc.sheet.steps import Value, Working
from gostcalc.sheet.symbols import latex_of
from gostcalc.sheet.units import unit
from tests.support.calculator import assert_reproduces, key_in, printed_number

NAMES = ["a", "R_b", "b_f_prime", "E_def", "R_пр"]
PYTHON = {name: getattr(math, name) for name in ("sqrt", "cbrt", "sin", "atan", "exp", "log", "pi")}


def random_source(chance, depth):
    if depth == 0 or chance.random() < 0.15:
        return chance.choice([*NAMES, *NAMES, "2", "0.008", "pi"])
    a, b = random_source(chance, depth - 1), random_source(chance, depth - 1)
    shapes = [f"({a} {sign} {b})" for sign in "+-*/+-*/"]
    shapes += [f"(-{a})", f"({a})**2", f"({a})**(-{chance.randint(1, 3)})", f"min({a}, {b})", f"max({a}, {b}, 1)"]
    return chance.choice(
        [*shapes, *(f"{name}({a})" for name in chance.sample(["sqrt", "cbrt", "abs", "atan", "log"], 2))]
    )


def printed(source, values):
    sides, _relations = tree.read(ast.parse(source, mode="eval").body, NAMES)
    inputs = {name: Value(Symbol(name), number) for name, number in values.items()}
    working = Working(Formula(lambda: 0), sides, sides, inputs, {}, (tree.evaluate(sides[0], values),))
    return forms(working, 0, unit(""))


@pytest.mark.parametrize("seed", range(10))
def test_random_expressions(seed):
    chance, tried = random.Random(seed), 0
    while tried < 40:
        source = random_source(chance, 4)
        values = {name: chance.choice([1, 1, -1]) * 10 ** chance.uniform(-6, 8) for name in NAMES}
        try:
            expected = eval(source, PYTHON | values)
        except (ArithmeticError, ValueError):
            continue
        made, tried = printed(source, values), tried + 1
        assert_reproduces(made.substituted, made.result)
        assert printed_number(made.result) == pytest.approx(expected, rel=6e-4, abs=1e-12), source


@pytest.mark.parametrize(
    "source",
    ["a/sqrt(R_b)*(a+E_def)", "2*R_пр + a", "-(a+R_b)", "-a**2", "(-a)**2", "1 - -a", "a/R_b/E_def", "a**-0.5"],
)
def test_what_handcalcs_misprints_from_raw_source(source):
    values = {"a": 3.0, "R_b": 4.0, "E_def": 5.0, "R_пр": 7.0}
    assert key_in(printed(source, values).substituted) == pytest.approx(eval(source, PYTHON | values))


def test_digits_are_added_until_the_line_gives_its_result():
    made = printed("a - R_b", {"a": 1000.04321, "R_b": 1000.0})
    assert (made.substituted, made.result) == ("1000{,}04321 - 1000", "0{,}04321")


def test_names():
    names = ["b_f_prime", "R_b_ser", "Delta_sigma_p", "phi_w1", "R_пр"]
    assert list(map(latex_of, names)) == [
        "b'_{f}",
        "R_{b,ser}",
        r"\Delta \sigma_{p}",
        r"\varphi_{w1}",
        r"R_{\text{пр}}",
    ]


def test_the_users_handcalcs_options_are_left_alone_and_not_used(monkeypatch):
    monkeypatch.setitem(global_config._config, "custom_symbols", {"Z": "Q"})
    before = dict(global_config._config)
    sides, _relations = tree.read(ast.parse("a*a*a*a*a*a*a*a*a - a", mode="eval").body, NAMES)
    assert symbolic(sides[0], {"a": Symbol("a")}) == r" \cdot ".join("a" * 9) + " - a"
    assert global_config._config == before


def test_a_long_line_breaks_at_top_level_signs_and_repeats_them():
    lines = broken("x = " + " + ".join([r"1234 \cdot \left( 5678 - 1234 \right)"] * 12))
    assert len(lines) > 2
    assert all(width(line) <= WIDTH + 3 and line.count(r"\left") == line.count(r"\right") for line in lines)
    assert all(line.endswith("+ {}") for line in lines[:-1]) and all(line.startswith("{} +") for line in lines[1:])
