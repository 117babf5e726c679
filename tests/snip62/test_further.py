"""Round sections, elastic stresses under an axial force, stages, and the rarer loads; in kgf, cm and tf."""

import math

import numpy as np
import pytest

import gostcalc as gc
from tests.snip62.test_loads import RAIL_SPAN, support
from tests.snip62.test_sections import BOTH, KSC, MEMBERS, R_A, R_PR, STEEL, TF, TFM, area, member
from tests.support.members import assert_rows_equal_sheets, calculate, keys_of, shape

ROUND, PRESTRESSED = MEMBERS / "snip62-round-column.toml", MEMBERS / "snip62-prestressed.toml"
BAR = area(1, 25)
ARM_OF_7, ARM_OF_5 = (34 * (2 + math.sqrt(3)) / count for count in (7, 5))  # from the centre to each group of bars


def segment(F):
    """From the centre of the circle to the centroid of a segment of this area."""
    angles = np.linspace(0, math.pi, 200001)
    angle = np.interp(F, 40**2 * (angles - np.sin(2 * angles) / 2), angles)
    return 2 / 3 * (40 * math.sin(angle)) ** 3 / F


@pytest.mark.parametrize(("N", "m_rows"), [(150, 0.9), (300, 1)], ids=["large", "small"])
def test_a_round_column(N, m_rows):
    F = (N * 1e3 + (7 * m_rows - 5) * BAR * R_A) / R_PR
    capacity = R_PR * F * (ARM_OF_7 + segment(F)) + 5 * BAR * R_A * (ARM_OF_7 + ARM_OF_5)
    calculation = calculate(**keys_of(ROUND, forces={"design": {"N": f"{N} tf", "M": "40 tf*m"}}))
    assert calculation["compression"].utilisation == pytest.approx((40e5 + N * 1e3 * ARM_OF_7) / capacity)
    assert calculation["stability"].utilisation == pytest.approx(
        N * 1e3 / 0.9 / (R_PR * math.pi * 1600 + 12 * BAR * R_A)
    )


def test_a_round_tie_with_a_large_eccentricity():
    found = calculate(**keys_of(ROUND, template="tie", forces={"design": {"N": "-10 tf", "M": "15 tf*m"}}))["tension"]
    e, T = 150 - ARM_OF_7, 0.9 * 7 * BAR * R_A
    F = (T - found["N_limit"] / TF * 1e3) / R_PR  # the concrete alone is the better of the two calculations
    assert T * e == pytest.approx(R_PR * F * (150 + segment(F)))


def test_round_sections_run_on_a_table_of_forces():
    cycle = {"N_max": np.array([90, 300, -20]) * TF, "M_max": np.array([25, 1, -9]) * TFM}
    design = {"N": np.array([100, 300, 500]) * TF, "M": np.array([40, -20, 1]) * TFM}
    assert_rows_equal_sheets(gc.load(ROUND), design=design, fatigue=cycle)


def test_stability_under_dead_load_alone():
    calculation = calculate(**member("column", BOTH, N=250, N_permanent=240))
    assert calculation["stability"].ok
    assert calculation["compression_permanent"].utilisation == pytest.approx(240e3 / 0.64 / (R_PR * 2400 + 2 * STEEL))
    assert not calculation.ok


def under_a_cycle(template, **cycle):
    keys = member(template, BOTH, named={"railway": True, "gamma_a": 1})
    forces = {name: f"{value} {'tf*m' if name[0] == 'M' else 'tf'}" for name, value in cycle.items()}
    return calculate(**keys | {"forces": {"fatigue": forces}})


def test_fatigue_under_a_central_force():
    column, tie = under_a_cycle("column", N_max=200, N_min=60), under_a_cycle("tie", N_max=-50, N_min=-10)
    assert column["fatigue_concrete"].utilisation == pytest.approx(200e3 / (2400 + 40 * area(4, 25)) / (1.1 * 85))
    assert tie["fatigue_steel"].utilisation == pytest.approx(50e3 / area(8, 25) / 1700)


def test_fatigue_of_a_cracked_column():
    """The neutral axis is put 25 cm down, with 80 kgf/cm² at the top, and the forces are found from the stresses."""
    concrete, top, bottom = 80 * 25 * 40 / 2, 20 * 80 * 20 / 25 * area(4, 25), 20 * 80 * 30 / 25 * area(4, 25)
    N, M = (concrete + top - bottom) / 1e3, (concrete * (30 - 25 / 3) + (top + bottom) * 25) / 1e5
    calculation = under_a_cycle("column", N_max=N, M_max=M, N_min=0, M_min=0)
    assert calculation["fatigue_concrete"].utilisation == pytest.approx(80 / 105)
    assert calculation["fatigue_steel"].utilisation == pytest.approx(20 * 80 * 30 / 25 / 1700)


N_RATIO = 1.8e6 / 350e3


def tendons(*levels, cm2=10):
    row = {"grade": "B-II", "count": 1, "diameter": "5 mm", "area": f"{cm2} cm2", "jacking_stress": "11000 kgf/cm2"}
    return [row | {"y": f"{y} cm"} for y in levels]


def test_a_prestressed_tie_in_service():
    forces = {"service": {"N": "-190 tf"}, "fatigue": {"N_max": "-200 tf", "N_min": "-90 tf"}}
    keys = keys_of(PRESTRESSED, template="tie", tendons=tendons(10, 90), forces=forces)
    keys["snip62"]["railway"] = False
    calculation = calculate(**keys)
    assert calculation["decompression"].utilisation == pytest.approx(190 / 180)
    stress = 9000 + N_RATIO * 200e3 / (4000 + 20 * N_RATIO)
    assert calculation["tendon_stress"].utilisation == pytest.approx(stress / (0.6 * 17000))


def transformed(parts):
    """Of (area, height, own inertia): the area, the height of the centroid and the inertia."""
    F = sum(part[0] for part in parts)
    y = sum(part[0] * part[1] for part in parts) / F
    return F, y, sum(own + each * (level - y) ** 2 for each, level, own in parts)


@pytest.mark.parametrize("M", [0, 30])
def test_stresses_at_transfer(M):
    keys = keys_of(PRESTRESSED, tendons=tendons(10), stages=[{"kind": "transfer", "M": f"{M} tf*m"}])
    keys["snip62"] |= {"transfer_grade": "М300", "R_p_normative": "21 kgf/cm2"}
    F, y, inertia = transformed([(4000, 50, 40e6 / 12), (10 * N_RATIO, 10, 0)])
    top, bottom = (110e3 / F + (110e3 * (y - 10) - M * 1e5) * (y - level) / inertia for level in (100, 0))
    found = calculate(**keys)["stages"]
    assert (found.utilisation, found.ok) == (pytest.approx(max(-top / 21, bottom / 125)), M > 0)
    keys["snip62"]["transfer_grade"] = "M500"
    with pytest.raises(gc.InputError, match="transfer_grade"):
        gc.describe(**keys)


def test_principal_tension_under_the_flange():
    forces = {"design": {"Q": "42 tf"}, "service": {"M": "0 tf*m"}}
    section = shape("tee", b=200, h=1000, b_f=1500, h_f=150)
    found = calculate(**keys_of(PRESTRESSED, section=section, tendons=tendons(20, cm2=20), forces=forces))
    F, y, inertia = transformed([(1700, 42.5, 20 * 85**3 / 12), (2250, 92.5, 150 * 15**3 / 12), (20 * N_RATIO, 20, 0)])
    tau, sigma = 42e3 * 2250 * (92.5 - y) / inertia / 20, 180e3 * (1 / F - (y - 20) * (85 - y) / inertia)
    assert found["shear_stress"].utilisation == pytest.approx((math.hypot(sigma / 2, tau) - sigma / 2) / 24)
    assert found["shear_stress"]["sigma_gr"] > 24 * KSC


def test_a_temporary_load_cannot_hide_the_sliding_that_it_opposes():
    earth, ice = {"kind": "earth", "T": "350 tf", "h": "1 m"}, {"kind": "ice", "T": "-360 tf", "h": "1 m", "n": 1.1}
    assert calculate(**support(earth, ice))["sliding"].utilisation == pytest.approx(1.2 * 350 / (0.4 * 900) / 0.8)


def test_traffic_is_not_reduced_in_an_earthquake():
    braking = {"kind": "braking", "traffic": "N-30", "length": "20 m", "h": "5 m"}
    found = calculate(**support(braking, {"kind": "seismic", "T": "50 tf", "h": "3 m", "n": 1}))
    assert found["sliding"].utilisation == pytest.approx((1.4 * 9 + 50) / (0.4 * 900) / 0.8)


@pytest.mark.parametrize("share", [0.1, 3])
def test_a_train_with_a_road_load(share):
    keys = keys_of(RAIL_SPAN)
    keys["vehicles"].append({"load": "NK-80", "share": share})
    dead = (1.1 * (0.5 * 1.04 + 2 * 0.16) * 2.5 + 1.3 * 2) * 4.5
    train, road = 0.5 * 1.273 * (1 + 10 / 29) * 14 * 1.822 * 4.5, share * 1.1 * 20 * (4 - 7.2 / 9)
    expected = dead + train + road - 0.25 * min(train, road)
    assert calculate(**keys)["envelopes"]["Q"] / TF == pytest.approx(expected, rel=1e-3)


def test_fill_over_a_culvert():
    fill = {"kind": "earth", "thickness": "3 m", "width": "1 m", "unit_weight": "1.8 tf/m3"}
    found = calculate(**keys_of(RAIL_SPAN, dead_loads=[fill | {"C": 1.3}]))["dead_loads"]
    assert found["g_design"] * 1e3 / TF == pytest.approx(1.2 * 1.3 * 3 * 1.8)
    with pytest.raises(gc.InputError, match=r"dead_loads\[1\].C"):
        gc.describe(**keys_of(RAIL_SPAN, dead_loads=[fill]))


def structure(system, railway, span, **more):
    given = {"system": system, "railway": railway, "span": f"{span} m", "rise": "25 m"} | more
    return calculate(template="dynamics", code="snip-ii-d.7-62", structure=given)


@pytest.mark.parametrize(
    ("system", "railway", "span", "factor"),
    [
        ("steel-span", True, 30, 1.3), ("steel-span", True, 90, 1.2), ("steel-span", False, 37.5, 1.2),
        ("suspension", False, 130, 1.25), ("concrete-girder", True, 20, 1.25), ("concrete-girder", False, 25, 1.15),
        ("open-arch", False, 15, 1.2), ("open-arch", False, 45, 1.1), ("open-arch", False, 80, 1),
        ("open-arch", True, 100, 1.13), ("open-arch", True, 125, 1 + 12.5 / 75), ("open-arch", True, 150, 1.204),
        ("timber", True, 9, 1.1), ("timber-joint", True, 9, 1.2), ("timber", False, 9, 1),
        ("massive-or-buried", True, 9, 1),
    ],
)  # fmt: skip
def test_dynamic_factors(system, railway, span, factor):
    assert structure(system, railway, span)["dynamic_factor"]["dynamic"] == pytest.approx(factor)


@pytest.mark.parametrize(
    ("railway", "span", "vertical", "horizontal", "ok"),
    [
        (True, 50, 1, 0.5, True), (True, 50, 1, 0.51, False), (True, 200, 1, 1.51, False),
        (False, 50, 0.29, 0.4, True), (False, 50, 0.3, 0.4, False), (False, 50, 0.7, 1, False),
        (False, 50, 0.2, 0.6, False),
    ],
)  # fmt: skip
def test_periods(railway, span, vertical, horizontal, ok):
    periods = {"vertical_period": f"{vertical} s", "horizontal_period": f"{horizontal} с"}
    assert structure("steel-span", railway, span, **periods)["periods"].ok is ok
