"""7.8 and 8.2-8.3 against calculations written out here. B30: R_b = 15.5, R_bt = 1.1, R_b,sh = 2.9, n' = 15."""

import math

import numpy as np
import pytest

import gostcalc as gc
from tests.support.members import assert_rows_equal_sheets, calculate, effects, row, shape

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
    assert 450 < H_0 - X < 500
    c = np.arange(0.01, 2 * H_0, 0.01)
    planes = np.floor((c + 450) / 400)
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


@pytest.mark.parametrize("h", [850, 870, 890, 900, 910])
def test_the_worst_section_past_bent_bars_has_a_length_that_can_be_drawn(h):
    result = beam(section=shape("rectangle", b=300, h=h), stirrups=stirrups(), bent_bars=web_steel(2, 20, 500))["shear"]
    assert result["c"] >= 50


def test_a_service_shear_force_of_zero_does_not_earn_the_greatest_m():
    assert beam(0, stirrups=stirrups())["shear"].utilisation == pytest.approx(300e3 / (1.3 * 1.1 * 300 * H_0))


@pytest.mark.parametrize("flange", [0, 200])
def test_surplus_steel_at_a_cut_off_is_left_out(flange):
    omega = 0.85 - 0.008 * 15.5
    x = omega / (1 + 350 / 500 * (1 - omega / 1.1)) * 790
    section = shape("tee", b=300, h=900, b_f=300 + flange, h_f=100) if flange else shape("rectangle", b=300, h=900)
    place = {"rows": [1, 2]} | effects(M=1000, Q=0)
    result = beam(section=section, bars=[row(4, 40, 70), row(4, 40, 150)], cut_offs=[place])["inclined_moment"]
    assert result.utilisation == pytest.approx(1000e6 / (15.5 * (300 * x + flange * 100) * (790 - x / 2)))


@pytest.mark.parametrize(
    ("M", "more", "limit"),
    [
        (-300, {}, 0.2),
        (300, {}, 0.3),
        (-300, {"member": {"exposure": "ordinary"}}, 0.3),
        (-300, {"detailing": {"element": "girder-under-deck"}}, 0.3),
    ],
)
def test_a_stretched_deck_slab_counts_as_waterproofed(M, more, limit):
    tee, bars = shape("tee", b=300, h=900, b_f=1200, h_f=180), [row(4, 28, 60), row(8, 20, 840)]
    result = beam(section=tee, bars=bars, forces={"service": effects(M=M)}, **more)["crack_width"]
    assert result["Delta_cr"] == pytest.approx(limit)


def tapered(angle):
    return {"taper": f"{angle} deg", "chord_distance": "750 mm"}


@pytest.mark.parametrize("angle", [-10, 0, 10, 40])  # the last reverses the force
def test_sloping_chords_take_or_add_shear(angle):
    calculation, slope = beam(member=tapered(angle)), math.tan(math.radians(angle))
    assert calculation["shear"].utilisation == pytest.approx(abs(300e3 - 400e6 / 750 * slope) / (1.1 * 300 * H_0))
    assert calculation["shear_stress"]["tau_q"] == pytest.approx(abs(200e3 - 300e6 / 750 * slope) / (300 * Z))


def test_sloping_chords_need_the_moment_and_stop_the_checks_along_the_span():
    calculation = beam(
        member=tapered(-10) | {"span": "10 m"}, forces={"design": effects(Q=300), "service": effects(M=300)},
        deflection={"limit": "50 mm"}, cut_offs=[{"rows": [1]} | effects(M=100, Q=100)],
    )  # fmt: skip
    assert [calculation[name].ok for name in ("shear", "deflection", "inclined_moment")] == [None] * 3


def test_sloping_chords_on_rows_of_forces():
    forces = {"M": [0, 4e8, -2e8, 3e8], "Q": [2e5, -3e5, 1e5, 0]}
    member = beam(member=tapered(-8), stirrups=stirrups(), bars=[row(4, 28, 60), row(4, 20, 840)]).member
    assert_rows_equal_sheets(member, design=forces, service=forces)


@pytest.mark.parametrize(
    ("member", "key"),
    [
        ({"taper": "5 deg"}, "chord_distance"),
        ({"chord_distance": "750 mm"}, "taper"),
        (tapered(-50), "taper"),
        (tapered(5) | {"chord_distance": "75 mm"}, "chord_distance"),
    ],
)
def test_sloping_chords_are_described_in_full(member, key):
    with pytest.raises(gc.InputError, match=rf"member\.{key}"):
        beam(member=member)


def test_bent_bars_along_the_normal_to_the_crack_print_an_angle_of_zero():
    steps = beam(bent_bars=web_steel(2, 20, 400, angle="45 deg")).to_dict()["steps"]
    ratio = next(step for step in steps if step.get("symbol") == "mu")
    assert r"\cos\left(0^{\circ}\right)" in ratio["latex"]["substituted"]
