"""7.8 and 8.2-8.3 against calculations written out here. B30: R_b = 15.5, R_bt = 1.1, R_b,sh = 2.9, n' = 15."""

import math

import numpy as np
import pytest

from tests.support.members import calculate, effects, row, shape

H_0, AREA = 840, 4 * math.pi * 28**2 / 4
X = (math.sqrt((15 * AREA) ** 2 + 2 * 300 * 15 * AREA * H_0) - 15 * AREA) / 300
Z = H_0 - X / 3


def web_steel(number, diameter, spacing, count="count", **more):
    return {"grade": "A400", count: number, "diameter": f"{diameter} mm", "spacing": f"{spacing} mm"} | more


def stirrups(diameter=10, spacing=200, **more):
    return web_steel(2, diameter, spacing, "legs", **more)


def beam(Q_n=200, **more):
    service = effects(M=300) | (effects(Q=Q_n) if Q_n is not None else {})
    keys = {"template": "beam", "concrete": {"grade": "B30"}, "section": shape("rectangle", b=300, h=900)}
    keys |= {"bars": [row(4, 28, 60)], "forces": {"design": effects(M=400, Q=300), "service": service}}
    return calculate(**keys | more)


def m_of(Q_n):
    return min(max(1.3 + 0.4 * (2.9 / (Q_n * 1e3 / (300 * Z)) - 1), 1.3), 2.5)


@pytest.mark.parametrize(("diameter", "spacing"), [(10, 200), (20, 100)])  # φ_w1 below and above 1.3
def test_strut(diameter, spacing):
    phi_w1 = min(1 + 5 * 200000 / 32500 * 2 * math.pi * diameter**2 / 4 / (300 * spacing), 1.3)
    expected = 300e3 / (0.3 * phi_w1 * (1 - 0.155) * 15.5 * 300 * H_0)
    assert beam(stirrups=stirrups(diameter, spacing))["strut"].utilisation == pytest.approx(expected)


@pytest.mark.parametrize("Q_n", [50, 200, 400, 700])
@pytest.mark.parametrize(("diameter", "spacing", "R_sw"), [(10, 200, 280), (8, 350, 245), (12, 100, 280)])
@pytest.mark.parametrize("horizontal", [False, True])
def test_the_worst_section_is_that_of_a_fine_search(Q_n, diameter, spacing, R_sw, horizontal):
    c = np.arange(0.25, 2 * H_0 + 0.1, 0.25)
    crossed = np.floor((c - 1e-6) / spacing)
    concrete = np.minimum(2 * 1.1 * 300 * H_0**2 / c, m_of(Q_n) * 1.1 * 300 * H_0)
    K = np.clip((np.degrees(np.arctan(H_0 / c)) - 50) / 40, 0, 1)
    levels = 5 * 2 * math.pi * 12**2 / 4 * 98.0665 * K if horizontal else 0  # five levels within 840 mm
    least = (crossed * R_sw * 2 * math.pi * diameter**2 / 4 + concrete + levels).min()
    more = {"web_bars": web_steel(2, 12, 150)} if horizontal else {}
    result = beam(Q_n, stirrups=stirrups(diameter, spacing), **more)["shear"]
    assert result.utilisation == pytest.approx(300e3 / least)


def test_a_tied_cage_lifts_the_limit_on_thin_stirrups():
    assert beam(stirrups=stirrups(8), member={"cage": "tied"})["shear"]["R_sw"] == pytest.approx(0.8 * 340)


def test_bent_bars_cross_a_vertical_section_too():
    c = np.arange(0.01, 2 * H_0, 0.01)
    planes = np.floor((c + H_0 - X) / 400)
    concrete = np.minimum(2 * 1.1 * 300 * H_0**2 / c, m_of(200) * 1.1 * 300 * H_0)
    least = (planes * 280 * 2 * math.pi * 20**2 / 4 * math.sqrt(0.5) + concrete).min()
    assert beam(bent_bars=web_steel(2, 20, 400))["shear"].utilisation == pytest.approx(300e3 / least, rel=1e-4)


def test_without_web_steel():
    assert beam()["shear"].utilisation == pytest.approx(300e3 / (1.1 * 300 * H_0))


def test_without_a_service_shear_force_m_is_least():
    calculation = beam(None, stirrups=stirrups())
    assert (calculation["shear"]["m"], calculation["shear_stress"].ok) == (1.3, None)


@pytest.mark.parametrize(("share", "ok"), [(0.999, True), (1.001, False)])
def test_the_limit_of_shear_stress(share, ok):
    assert beam(share * 2.9 * 300 * Z / 1e3)["shear_stress"].ok is ok


def test_longitudinal_cracks():
    assert beam()["longitudinal_cracks"].utilisation == pytest.approx(2 * 300e6 / (300 * X * Z) / 14.6)


@pytest.mark.parametrize(
    ("grade", "bundle", "E_s", "psi"),
    [
        ("A400", 1, 2e5, 1.5 * math.sqrt(30 * 22.8 / 11.2)),
        ("A400", 2, 2e5, 1.5 * math.sqrt(30 * 22.8 / (0.85 * 11.2))),
        ("A240", 1, 2.1e5, 0.35 * 30 * 22.8 / 11.2),
    ],
)
def test_width_of_normal_cracks(grade, bundle, E_s, psi):
    result = beam(bars=[row(4, 28, 60, grade, bundle=bundle)])["crack_width"]
    assert result.utilisation == pytest.approx(300e6 / (AREA * Z) / E_s * psi / 0.03)


@pytest.mark.parametrize(("inner", "height"), [(row(2, 28, 130), 130 + 168), (row(2, 25, 130), 60 + 168)])
def test_a_light_inner_row_does_not_raise_the_interaction_zone(inner, height):
    assert beam(bars=[row(4, 28, 60), inner])["crack_width"]["h_r"] == height


def test_the_interaction_zone_follows_a_stretched_flange():
    section = shape("i", b=200, h=900, b_f=600, h_f=150, b_f_bottom=500, h_f_bottom=160)
    assert beam(section=section)["crack_width"]["A_r"] == 500 * 160 + 200 * (228 - 160)


@pytest.mark.parametrize(("exposure", "limit"), [("ordinary", 0.3), ("water-level", 0.15), ("deck-joint", 0.1)])
def test_the_limit_of_width(exposure, limit):
    assert beam(member={"exposure": exposure})["crack_width"]["Delta_cr"] == pytest.approx(limit)


@pytest.mark.parametrize(("diameter", "spacing"), [(10, 200), (20, 50)])  # δ at its floor, and above it
def test_width_of_inclined_cracks(diameter, spacing):
    length, half = 84 * math.sqrt(2), math.sqrt(0.5)  # cm
    crossing = [(2 * 840 / spacing, diameter / 10), (2 * 840 / 150, 1.0)]
    mu = sum(n * math.pi * d * d / 4 * half for n, d in crossing) / (30 * length)
    stress = max(1 / (1 + 0.5 / (length * mu)), 0.75) * 200e3 / (300 * Z) / mu
    width = stress / 2e5 * 1.5 * math.sqrt(30 * length / sum(n * d * half for n, d in crossing))
    result = beam(stirrups=stirrups(diameter, spacing), web_bars=web_steel(2, 10, 150))["inclined_crack_width"]
    assert result.utilisation == pytest.approx(width / 0.03)


@pytest.mark.parametrize("Q", [50, 400])
def test_an_inclined_section_in_bending(Q):
    force, leg = 350 * AREA, 350 * 2 * math.pi * 10**2 / 4
    worst = max(
        (300e6 + Q * 1e3 * c) / (force * (H_0 - force / 4650 / 2) + leg * sum(range(c - 200, 0, -200)))
        for c in range(2 * H_0 + 1)
    )
    place = {"rows": [1]} | effects(M=300, Q=Q)
    result = beam(bars=[row(4, 28, 60), row(2, 28, 130)], stirrups=stirrups(), cut_offs=[place])["inclined_moment"]
    assert result.utilisation == pytest.approx(worst)
