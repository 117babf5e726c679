"""Chapter 3 of SNiP II-D.7-62, against calculations written out here in kgf and cm."""

import math

import numpy as np
import pytest

import gostcalc as gc
from tests.support.members import ROOT, assert_rows_equal_sheets, calculate, keys_of, row, shape

KGF = 9.80665
TF, TFM, KSC = 1e3 * KGF, 1e6 * KGF, KGF / 100
MEMBERS = ROOT / "tests" / "members"
R_PR, R_A = 115, 2400  # mark 300 under conditions Б, and A-II


def area(count, mm):
    return count * math.pi * (mm / 10) ** 2 / 4


def member(template, bars, section=None, named=None, more=None, **forces):
    design = {name: f"{value} {'tf*m' if name[0] == 'M' else 'tf'}" for name, value in forces.items()}
    return {
        "template": template, "code": "snip-ii-d.7-62", "concrete": {"grade": "М300"},
        "section": section or shape("rectangle", b=400, h=600), "forces": {"design": design},
        "bars": [row(*each, grade="A-II") for each in bars],
        "snip62": {"xi_max": 0.55, "m_2": 1} | {"phi": 0.8, "eta": 1.1} | (named or {}),
    } | (more or {})  # fmt: skip


def limit(keys, check="bending", name="M_limit", size=KGF * 10):
    return calculate(**keys)[check][name] / size


def test_single_steel_and_the_factors_of_the_stages():
    T = R_A * area(4, 28)
    M = T * (55 - T / (R_PR * 40) / 2)
    keys = member("beam", [(4, 28, 50)], M=20, M_permanent=10)
    assert (limit(keys), limit(keys, "bending_permanent")) == pytest.approx((M, 0.8 * M))
    keys = member("beam", [(4, 28, 550)], named={"construction": True, "m_2": 0.9}, M=-20)
    assert calculate(**keys)["bending"].utilisation == pytest.approx(20e5 / (0.9 * 1.1 * M))


def test_a_tee_with_the_zone_in_the_web():
    T = 0.95 * R_A * area(8, 32)
    x = (T / 150 - 50 * 10) / 30
    named = {"m_rows": 0.95, "plant_made": True, "R_c": "150 kgf/cm2"}
    keys = member("beam", [(4, 32, 50), (4, 32, 110)], shape("tee", b=300, h=1000, b_f=800, h_f=100), named, M=100)
    assert limit(keys) == pytest.approx(150 * (30 * x * (92 - x / 2) + 500 * 87))


@pytest.mark.parametrize("top", [(2, 12), (3, 28), (5, 32)])
def test_compression_steel(top):
    T, C = R_A * area(4, 32), R_A * area(*top)
    x = (T - C) / (R_PR * 40)
    both = R_PR * 40 * x * (55 - x / 2) + C * 51
    expected = both if x >= 8 else max(T * 51, T * (55 - T / (R_PR * 40) / 2))
    assert limit(member("beam", [(4, 32, 50), (*top, 560)], M=20)) == pytest.approx(expected)


@pytest.mark.parametrize(("xi_max", "ok"), [(0.306, True), (0.304, False)])
def test_an_over_reinforced_beam_fails(xi_max, ok):
    assert 0.304 < R_A * area(4, 32) / (R_PR * 40 * 55) < 0.306
    assert calculate(**member("beam", [(4, 32, 50)], named={"xi_max": xi_max}, M=1))["bending"].ok is ok


def test_shear_of_the_example():
    calculation = calculate(**keys_of(ROOT / "templates" / "beam-1962.toml"))
    depths = 100 - np.array([4.6, 7.8, 11, 17.4, 20.6])
    c = np.arange(1, 400.0)
    crossed = 0.8 * (1900 * area(2, 8) * (np.ceil(c / 15) - 1) + R_A * area(2, 28) * 0.5**0.5 * (np.ceil(c / 40) - 1))
    assert calculation["shear"].utilisation == pytest.approx(
        42e3 / min(crossed + 0.15 * 140 * 20 * depths.mean() ** 2 / c)
    )
    steel = 2.1e6 / 315e3 * area(2, 32)
    x = max(np.roots([10, 146 * 15 + 5 * steel, -146 * 15 * 7.5 - steel * depths.sum()]))
    inertia = (166 * x**3 - 146 * (x - 15) ** 3) / 3 + steel * sum((depths - x) ** 2)
    assert calculation["shear_stress"].utilisation == pytest.approx(42e3 * steel * sum(depths - x) / inertia / 20 / 32)


def test_a_web_without_steel():
    calculation = calculate(**member("beam", [(4, 28, 50)], Q=15))
    assert calculation["shear"].utilisation == pytest.approx(calculation["shear_stress"].utilisation * 32 / 9.5)


BOTH = [(4, 25, 50), (4, 25, 550)]
STEEL = R_A * area(4, 25)


@pytest.mark.parametrize(("side", "m"), [(300, 1), (299, 0.85)])
def test_axial_compression(side, m):
    calculation = calculate(**member("column", [(2, 20, 50), (2, 20, 250)], shape("rectangle", b=250, h=side), N=50))
    capacity = m * (R_PR * 2.5 * side + R_A * area(4, 20))
    assert [calculation[name].utilisation for name in ("compression", "stability")] == pytest.approx(
        [50e3 / capacity, 50e3 / capacity / 0.8]
    )


@pytest.mark.parametrize("N", [20, 139, 140])
def test_eccentric_compression(N):
    x, demand = N * 1e3 / (R_PR * 40), 1.1 * 20e5 + N * 1e3 * 25
    if x > 0.55 * 55:
        capacity = R_PR * 40 * 55**2 / 2 + STEEL * 50
    elif x >= 10:
        capacity = N * 1e3 * (55 - x / 2) + STEEL * 50
    else:
        capacity = (N * 1e3 + STEEL) * max(50, 55 - (N * 1e3 + STEEL) / (R_PR * 40) / 2)
    found = calculate(**member("column", BOTH, N=N, M=20))["compression"]
    assert found.utilisation == pytest.approx(demand / capacity)


def test_the_less_compressed_face_can_govern():
    found = calculate(**member("column", [(2, 12, 50), (5, 32, 550)], N=300, M=0.3))["compression"]
    assert found.utilisation == pytest.approx(300e3 * 24.9 / (R_PR * 40 * 55**2 / 2 + R_A * area(2, 12) * 50))


def test_tension_with_a_small_eccentricity():
    found = calculate(**member("tie", [(4, 25, 50), (2, 20, 550)], N=-40, M=2))["tension"]
    assert found.utilisation == pytest.approx(max(40e3 * 30 / (STEEL * 50), 40e3 * 20 / (R_A * area(2, 20) * 50)))


def test_a_face_without_steel_fails_in_tension_and_a_central_row_does_not():
    assert calculate(**member("tie", [(4, 25, 50)], N=-1))["tension"].ok is False
    assert calculate(**member("tie", [(4, 25, 300)], N=-10))["tension"].utilisation == pytest.approx(10e3 / STEEL)


@pytest.mark.parametrize("top", [[], [(2, 12, 560)], [(4, 32, 560)]])
@pytest.mark.parametrize("section", [None, shape("tee", b=400, h=600, b_f=500, h_f=80)])
def test_tension_with_a_large_eccentricity_is_in_equilibrium(top, section):
    found = calculate(**member("tie", [(5, 32, 50), *top], section, N=-10, M=20))["tension"]
    N, e, T = found["N_limit"] / KGF, found["e"] / 10, R_A * area(5, 32)
    C, wings = R_A * area(*top[0][:2]) if top else 0, R_PR * 80 * bool(section)
    if C > T / 2:  # moments about the compression bars
        assert N * (e + 51) == pytest.approx(T * 51)
    else:
        x = (T - C - N - wings) / (R_PR * 40)
        assert N * e == pytest.approx(R_PR * 40 * x * (55 - x / 2) + wings * 51 + C * 51)


@pytest.mark.parametrize(("least", "k"), [(-3, 1), (1, 1), (7, 1.125), (19, 1.3)])
def test_fatigue_of_a_railway_beam(least, k):
    keys = member("beam", [(4, 28, 50), (4, 28, 550)], named={"railway": True, "gamma_a": 1.1})
    calculation = calculate(**keys | {"forces": {"fatigue": {"M_max": "20 tf*m", "M_min": f"{least} tf*m"}}})
    steel = 20 * area(4, 28)
    x = max(np.roots([20, 2 * steel, -steel * 60]))
    inertia = 40 * x**3 / 3 + steel * ((55 - x) ** 2 + (x - 5) ** 2)
    assert calculation["fatigue_concrete"].utilisation == pytest.approx(20e5 * x / inertia / (k * 105))
    assert calculation["fatigue_steel"].utilisation == pytest.approx(20 * 20e5 * (55 - x) / inertia / (1.1 * 1700))


def test_a_prestressed_beam():
    calculation = calculate(**keys_of(MEMBERS / "snip62-prestressed.toml"))
    F, n, pull = 3 * 4.71, 1.8e6 / 350e3, (1.1 * 9000 - 3600) * 2
    x = (9800 * F + pull) / (150 * 40)
    whole = 4000 + n * (F + 2)
    y = (4000 * 50 + n * (F * 10 + 2 * 92)) / whole
    inertia = 40 * 100**3 / 12 + 4000 * (50 - y) ** 2 + n * (F * (y - 10) ** 2 + 2 * (92 - y) ** 2)
    P, Pe = 9000 * (F + 2), 9000 * (F * (y - 10) - 2 * (92 - y))
    tau = 30e3 * (40 * (100 - y) ** 2 / 2 + n * 2 * (92 - y)) / inertia / 40
    high, low = (9000 + n * M * (y - 10) / inertia for M in (62e5, 20e5))
    assert low / high > 0.9
    least, most = (P / whole + (Pe - M) * y / inertia for M in (62e5, 20e5))  # at the bottom face
    expected = {
        "bending": 90e5 / (150 * 40 * x * (90 - x / 2) - pull * 82),
        "shear_stress": (math.hypot(P / whole / 2, tau) + P / whole / 2) / 130,
        "jacking_stress": 11000 / (0.65 * 17000),
        "tendon_stress": high / (0.6 * 17000),
        "decompression": 60e5 / (Pe + P * inertia / whole / y),
        "fatigue_steel": high / (0.58 * 17000),
        "fatigue_concrete": most / (150 * (1 + (least / most - 0.1) / 2)),
    }
    assert calculation["shear_stress"]["sigma_gr"] / KSC == pytest.approx(
        math.hypot(P / whole / 2, tau) - P / whole / 2
    )
    assert {name: calculation[name].utilisation for name in expected} == pytest.approx(expected)


@pytest.mark.parametrize("template", ["column", "tie"])
def test_tendons_under_an_axial_force(template):
    keys = keys_of(MEMBERS / "snip62-prestressed.toml", template=template, bars=[row(2, 20, 50), row(2, 20, 950)])
    keys["snip62"] |= {"phi": 0.8, "eta": 1}
    calculation = calculate(**keys | {"forces": {"design": {"N": "20 tf" if template == "column" else "-20 tf"}}})
    if template == "column":
        concrete_and_bars = 150 * 4000 + 3000 * area(4, 20)
        assert calculation["compression"].utilisation == pytest.approx(20e3 / (concrete_and_bars - 6300 * 16.13))
        assert calculation["stability"].utilisation == pytest.approx(20e3 / 0.8 / (concrete_and_bars + 3600 * 16.13))
    else:
        bars = 3000 * area(2, 20)
        a = (bars * 5 + 9800 * 14.13 * 10) / (bars + 9800 * 14.13)
        assert calculation["tension"].utilisation == pytest.approx(
            20e3 * (50 - a) / (bars * (95 - a) + 19600 * (92 - a))
        )


@pytest.mark.parametrize(("y", "count", "ok"), [(44, 4, True), (43, 4, False), (65, 4, False), (44, 6, False)])
def test_cover_and_spacing(y, count, ok):
    assert calculate(**member("beam", [(count, 28, y)], M=1))["detailing"].ok is ok


@pytest.mark.parametrize(
    ("name", "N"), [("beam", None), ("column", [-5, 20, 139, 300, 300]), ("tie", [5, -5, -40, -90, -10])]
)
def test_checks_run_on_a_table_of_forces(name, N):
    design = {"M": np.array([3, -20, 20, 0, 30]) * TFM} | (
        {"N": np.array(N) * TF} if N else {"Q": np.arange(5) * 9 * TF}
    )
    assert_rows_equal_sheets(gc.describe(**member(name, [(4, 32, 50), (2, 16, 550)])), design=design)


@pytest.mark.parametrize("railway", ["snip62-prestressed", None])
def test_fatigue_runs_on_a_table_of_forces(railway):
    plain = member("beam", BOTH, named={"railway": True, "gamma_a": 1})
    girder = gc.describe(**keys_of(MEMBERS / f"{railway}.toml") if railway else plain)
    cycle = {"M_max": np.array([20, -20, 60, 0]) * TFM, "M_min": np.array([-5, -12, 30, 0]) * TFM}
    assert_rows_equal_sheets(girder, fatigue=cycle, service={"M": np.array([30, -5, 50, 0]) * TFM})


def test_the_sheet_is_in_the_units_of_the_code():
    page = gc.calculate(ROOT / "templates" / "column-1962.toml")
    text = page.summary()._repr_markdown_() + page["inputs"]._repr_markdown_() + page["stability"]._repr_markdown_()
    assert "кгс и см" in text
    assert not any(unit in text for unit in ("МПа", "кН"))


def test_every_missing_coefficient_is_named_at_once(english):
    with pytest.raises(gc.InputError, match="only names") as raised:
        gc.describe(**keys_of(ROOT / "templates" / "beam-1962.toml", snip62=None))
    assert list(raised.value.problems) == ["snip62.xi_max", "snip62.m_2", "snip62.m_rows", "snip62.k_Qb"]


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"concrete": {"grade": "B30"}}, "concrete.grade"),
        ({"bars": [row(2, 20, 50, "A500")]}, "bars[1].grade"),
        ({"bars": [row(2, 45, 50)]}, "bars[1].diameter"),
        ({"snip62": {"xi_max": 0.55, "m_2": 1.1}}, "snip62.m_2"),
        ({"snip62": {"xi_max": 0.55, "m_2": 1, "R_c": "141 kgf/cm2"}}, "snip62.R_c"),
        ({"forces": {"design": {"N": "1 tf"}}}, "forces.design.N"),
    ],
)
def test_bad_input_names_its_key(changes, key):
    with pytest.raises(gc.InputError) as raised:
        gc.describe(**member("beam", [(4, 28, 50)], more=changes))
    assert list(raised.value.problems) == [key]
