"""8.4 against the elastic formulas. B30: E_b = 32500, C_n = 84e-6."""

import math

import pytest

import gostcalc as gc
from tests.support.members import calculate, effects, row, shape

AREA, L = 4 * math.pi * 28**2 / 4, 10_000
STEEL = 200000 / 32500 * AREA
CENTROID = (270000 * 450 + STEEL * 60) / (270000 + STEEL)
I = 300 * 900**3 / 12 + 270000 * (450 - CENTROID) ** 2 + STEEL * (CENTROID - 60) ** 2
E_LONG = 32500 / (1 + 84e-6 * 32500)
B, B_LONG = 0.8 * 32500 * I, 0.8 * E_LONG * I


def beam(M=200, M_permanent=120, y=60, creep=None, **deflection):
    return calculate(
        template="beam", concrete={"grade": "B30"}, section=shape("rectangle", b=300, h=900), bars=[row(4, 28, y)],
        member={"span": "10 m"}, forces={"service": effects(M=M, M_permanent=M_permanent)}, creep=creep or {},
        deflection={"limit": "30 mm"} | deflection,
    )  # fmt: skip


@pytest.mark.parametrize(
    ("scheme", "load", "deflection", "rotation"),
    [  # the textbook formulas, with q or P written through the greatest moment
        ("simple", "uniform", 5 * 8 / 384, 8 / 24),
        ("simple", "point", 4 / 48, 4 / 16),
        ("cantilever", "uniform", 2 / 8, 2 / 6),
        ("cantilever", "point", 1 / 3, 1 / 2),
    ],
)
def test_standard_schemes(scheme, load, deflection, rotation):
    sign, y = (1, 60) if scheme == "simple" else (-1, 840)
    result = beam(sign * 200, sign * 120, y, scheme=scheme, load=load)["deflection"]
    curvature = 120e6 / B_LONG + 80e6 / B
    assert result.utilisation == pytest.approx(deflection * curvature * L**2 / 30)
    assert abs(result["alpha_rot"]) == pytest.approx(rotation * curvature * L)


def test_live_load_alone():
    assert beam(under="live")["deflection"]["f"] == pytest.approx(5 / 48 * 80e6 / B * L**2)


def test_wide_cracks_leave_only_the_cracked_section():
    def stiffness(n):
        x = (math.sqrt((n * AREA) ** 2 + 600 * n * AREA * 840) - n * AREA) / 300
        return 200000 * AREA * (840 - x) * (840 - x / 3)

    calculation = beam(600, 300)
    assert calculation["crack_width"]["a_cr"] > 0.15
    curvature = 300e6 / min(stiffness(200000 / E_LONG), B_LONG) + 300e6 / stiffness(15)
    assert calculation["deflection"]["f"] == pytest.approx(5 / 48 * curvature * L**2)


def stations(*points):
    return [{"x": f"{x} m"} | effects(M=M, M_permanent=0) for x, M in points]


def test_a_diagram_finds_the_greatest_deflection_under_an_eccentric_force():
    force, b = 100e6 * L / (2000 * 8000), 2000
    result = beam(diagram=stations((0, 0), (8, 100), (10, 0)))["deflection"]
    assert result["f"] == pytest.approx(force * b * (L**2 - b**2) ** 1.5 / (9 * math.sqrt(3) * L * B), rel=1e-4)
    assert result["alpha_rot"] == pytest.approx(force * 8000 * b * (L + 8000) / (6 * L * B))


def test_a_diagram_on_a_cantilever():
    result = beam(y=840, scheme="cantilever", diagram=stations((0, -100), (10, 0)))["deflection"]
    assert (result["f"], result["alpha_rot"]) == pytest.approx((100e6 * L**2 / (3 * B), 100e6 * L / (2 * B)))


def test_a_diagram_with_end_moments():
    result = beam(diagram=stations((0, -50), (5, 50), (10, -50)))["deflection"]  # a clamped beam: PL/8 = 50
    assert result["f"] == pytest.approx(8 * 50e6 * L**2 / (192 * B))


def test_without_a_limit_nothing_passes():
    keys = {"template": "beam", "concrete": {"grade": "B30"}, "section": shape("rectangle", b=300, h=900)}
    result = calculate(**keys, bars=[row(4, 28, 60)], member={"span": "10 m"}, forces={"service": effects(M=200)})
    assert result["deflection"].ok is None
    assert result["deflection"]["f"] == pytest.approx(5 / 48 * 200e6 / B_LONG * L**2)


def test_tables_12_and_13():
    result = beam(creep={"age": "75 сут", "humidity": "45 %", "strength_ratio": 0.8})["creep"]
    surface = 2400 / 270000 * 1000  # 8.9 per metre
    assert result["C_lim"] == pytest.approx(84e-6 * 1.25 * 0.75 * (0.65 + 0.11 * (surface - 5) / 5) * 1.2)
    assert result["epsilon_s_lim"] == pytest.approx(400e-6 * (0.54 + 0.12 * (surface - 5) / 5) * 1.11)


def test_a_strength_below_table_13_is_not_extrapolated():
    assert beam(creep={"strength_ratio": 0.4})["deflection"].ok is False


def test_a_diagram_must_end_at_the_span():
    with pytest.raises(gc.InputError, match=r"deflection\.diagram"):
        beam(diagram=stations((0, 0), (8, 100)))


def test_a_hogging_moment_is_not_taken_for_a_simple_span():
    assert beam(-200, -120, y=840)["deflection"].ok is None


@pytest.mark.parametrize(
    ("M", "M_permanent", "under", "ok"),
    [(200, -70, "total", None), (100, 600, "total", None), (100, 600, "live", None), (200, -70, "live", True)],
)
def test_loads_that_work_against_each_other_do_not_cancel(M, M_permanent, under, ok):
    assert beam(M, M_permanent, under=under)["deflection"].ok is ok


def test_a_diagram_keeps_the_cracks_of_a_greater_service_moment():
    x = (math.sqrt((15 * AREA) ** 2 + 600 * 15 * AREA * 840) - 15 * AREA) / 300
    cracked = 200000 * AREA * (840 - x) * (840 - x / 3)
    result = beam(600, 300, diagram=stations((0, 0), (5, 100), (10, 0)))["deflection"]
    assert result["f"] == pytest.approx(100e6 * L**2 / (12 * cracked))


def test_a_diagram_without_bars_fails():
    stations = [{"x": f"{x} m"} | effects(M=M, M_permanent=0) for x, M in ((0, 0), (2.5, 170), (5, 0))]
    keys = {"template": "beam", "concrete": {"grade": "B30"}, "section": shape("rectangle", b=300, h=600)}
    assert calculate(**keys, deflection={"limit_ratio": 300, "diagram": stations})["deflection"].ok is False
