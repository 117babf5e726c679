"""Chapters 1 and 2 of SNiP II-D.7-62, in tf and metres."""

import math

import pytest

import gostcalc as gc
from gostcalc.codes.snip62 import rail
from tests.support.members import ROOT, calculate, keys_of

TF = 9806.65
ABUTMENT = ROOT / "templates" / "overturning-1962.toml"
RAIL_SPAN = ROOT / "tests" / "members" / "snip62-rail-span.toml"
TABLE_8 = """1 5 5; 1.5 3.992 3.493; 2 3.115 2.726; 3 2.464 2.156; 4 2.212 1.936; 5 2.077 1.817; 6 1.988 1.740;
7 1.921 1.681; 8 1.868 1.634; 9 1.822 1.594; 10 1.781 1.558; 12 1.711 1.497; 14 1.651 1.444; 16 1.597 1.398;
18 1.549 1.356; 20 1.505 1.317; 25 1.412 1.236; 30 1.336 1.169; 35 1.275 1.116; 40 1.225 1.072; 45 1.184 1.036;
50 1.151 1.007; 60 1.101 1; 70 1.068 1; 80 1.046 1; 90 1.030 1; 100 1.020 1; 110 1.014 1; 120 1.009 1; 130 1.006 1;
140 1.004 1; 150 1 1"""


def k(length, alpha, K=1):
    return rail.equivalent_load(length * 1e3, alpha, K) * 1e3 / TF


@pytest.mark.parametrize("line", TABLE_8.split(";"), ids=lambda line: line.split()[0])
def test_the_rail_load_reproduces_table_8(line):
    length, *printed = map(float, line.split())
    assert [k(length, 0), k(length, 0.5)] == pytest.approx(printed, abs=0.001)


def test_between_the_entries_of_table_8():
    assert [k(0.5, 0), k(1.25, 0.5), k(60, 0.25)] == pytest.approx([10, (5 + 3.493) / 2, 2.101 / 2], abs=0.001)


@pytest.mark.parametrize(
    ("length", "n", "dynamic"), [(5, 1.285, 1.4), (50, 1.15, 1.15), (100, 1.125, 1.15), (200, 1.1, 1.15)]
)
def test_factors_of_the_rail_load(length, n, dynamic):
    assert (rail.n_of_train(length * 1e3), rail.dynamic(length * 1e3)) == pytest.approx((n, dynamic))


def test_a_railway_span():
    found = calculate(**keys_of(RAIL_SPAN))["envelopes"]
    own, dynamic, n = (0.5 * 1.04 + 2 * 0.16) * 2.5, 1 + 10 / 29, 1.3 - 0.15 * 9 / 50
    assert found["Q"] / TF == pytest.approx((1.1 * own + 1.3 * 2 + 0.5 * n * dynamic * 14 * 1.822) * 4.5, rel=1e-3)
    x = [9 * step / 2000 for step in range(1001)]
    live = [0.5 * 0.9 * dynamic * 14 * 1.822 * (1 - at / 9 / 4) for at in x]
    peak = max((own + 2 + q) * at * (9 - at) / 2 for at, q in zip(x, live, strict=True))
    assert found["M_case_fatigue"] / TF / 1e3 == pytest.approx(peak, rel=1e-3)


def test_a_road_span_carries_the_loads_of_1962():
    traffic = calculate(**keys_of(ROOT / "templates" / "span-1962.toml"))["traffic"]
    g = 1.1 * (0.2 * 0.85 + 1.66 * 0.15) * 2.5 + 1.5 * 0.12 * 1.66 * 2.3 + 1.1 * 0.25
    share = 1 / 6 + 4.15 * 1.75 / (2 * (0.83**2 + 2.49**2 + 4.15**2))
    assert traffic["M_case_design"] / TF / 1e3 == pytest.approx(g * 14.4**2 / 8 + share * 1.1 * 20 * 12)  # НК-80
    assert traffic["p_footway"] * 1e6 / TF == pytest.approx(0.4)


def test_the_abutment():
    calculation = calculate(**keys_of(ABUTMENT))
    earth, braking = 1.2 * 0.33 * 1.8 * 6**2 / 2 * 9, 0.8 * 1.4 * 0.3 * 30
    P = 0.9 * (420 + 75 + 90)  # the trucks would help, and are left out
    moment = 0.9 * (-42 + 45 - 126) + earth * 2 + braking * 6
    assert calculation["overturning"].utilisation == pytest.approx(moment / P / 2 / 0.8)
    assert calculation["sliding"].utilisation == pytest.approx((earth + braking) / (0.4 * P) / 0.8)


def support(*loads):
    return keys_of(ABUTMENT, loads=[{"kind": "structure", "P": "1000 tf"}, *loads])


@pytest.mark.parametrize(("arm", "n"), [(1.99, 0.9), (2, 1.1)])
def test_a_dead_load_beyond_the_edge_takes_the_greater_factor(arm, n):
    calculation = calculate(**support({"kind": "structure", "P": "100 tf", "e": f"{arm} m"}))
    assert calculation["overturning"]["n_i[2]"] == n


def test_sliding_adds_forces_as_vectors():
    calculation = calculate(**keys_of(ROOT / "tests" / "members" / "snip62-pier.toml"))
    along = 0.8 * 1.21 * 180 / 2000 * 14 * 1.336 * 30 + 1.2 * 0.1 * 120
    expected = math.hypot(along, 1.1 * 10) / (0.5 * (810 + 30)) / 0.8
    assert calculation["sliding"].utilisation == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize(("arm", "ok"), [(-1.59, None), (-1.61, False)])
def test_a_resultant_far_towards_the_other_edge_fails(arm, ok):
    load = {"kind": "structure", "P": "100 tf", "e": f"{arm} m"}
    assert calculate(**keys_of(ABUTMENT, loads=[load]))["overturning"].ok is ok


def test_a_lifted_support_fails():
    assert calculate(**support({"kind": "ice", "P": "-900 tf", "n": 1.1}))["sliding"].ok is False


ROAD, TRAIN = {"traffic": "N-30", "length": "20 m"}, {"traffic": "SK", "length": "20 m"}


@pytest.mark.parametrize(
    ("kind", "keys", "force"),
    [
        ("braking", ROAD | {"length": "25 m", "lanes": 2}, 18),
        ("braking", ROAD | {"length": "50 m"}, 18),
        ("braking", {"traffic": "N-10", "length": "51 m"}, 0.9 * 13),
        ("braking", TRAIN, 0.1 * 14 * 1.505 * 20),
        ("nosing", ROAD, 8),
        ("nosing", ROAD | {"traffic": "N-10"}, 4),
        ("nosing", ROAD | {"traffic": "NK-80"}, 5),
        ("nosing", ROAD | {"traffic": "NG-60"}, 4),
        ("nosing", TRAIN | {"K": 10}, 12),
        ("centrifugal", TRAIN | {"radius": "600 m"}, 0.15 * 14 * 1.505 * 20),
        ("centrifugal", ROAD | {"radius": "50 m", "weight": "60 tf"}, 6),
        ("centrifugal", ROAD | {"radius": "249 m", "weight": "60 tf"}, 4.5),
        ("centrifugal", ROAD | {"radius": "250 m", "weight": "60 tf"}, 4.8),
        ("centrifugal", ROAD | {"radius": "600 m", "weight": "120 tf"}, 18 / 7),
        ("centrifugal", ROAD | {"radius": "601 m", "weight": "120 tf"}, 0),
        ("wind", {"area": "100 m2", "n": 1.5}, 18),
        ("wind", {"area": "100 m2", "n": 1.2, "traffic": "N-30"}, 5),
        ("surcharge", {"traffic": "N-30", "pressure": "2 tf/m2", "mu": 0.3, "height": "5 m", "width": "4 m"}, 12),
    ],
)
def test_horizontal_loads(kind, keys, force):
    found = calculate(**support({"kind": kind, "h": "5 m"} | keys))["loads"]
    assert found["T_i[2]"] / TF == pytest.approx(force, rel=1e-3)


@pytest.mark.parametrize(
    ("keys", "key"),
    [
        (keys_of(ABUTMENT, base={"y": "2 m", "psi": 0.4}), "base.m"),
        (keys_of(ABUTMENT, base={"y": "2 m", "m": 0.8}), "base.psi"),
        (support({"kind": "ice", "T": "1 tf", "h": "1 m"}), "loads[2].n"),
        (support({"kind": "bearing-friction", "reaction": "1 tf", "h": "1 m", "n": 1}), "loads[2].f"),
        (keys_of(RAIL_SPAN, vehicles=[{"load": "SK", "share": 0.5}]), "vehicles[1].fatigue_factor"),
    ],
)
def test_a_coefficient_that_is_only_named_is_required(keys, key, english):
    with pytest.raises(gc.InputError, match="only names") as raised:
        gc.describe(**keys)
    assert list(raised.value.problems) == [key]


def test_table_5_keeps_loads_apart(english):
    with pytest.raises(gc.InputError, match="Table 5"):
        gc.describe(**support(*({"kind": kind, "h": "5 m"} | ROAD for kind in ("braking", "nosing"))))
