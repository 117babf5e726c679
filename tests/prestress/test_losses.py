"""Losses, elongation and transfer length against calculations that are written out here."""

from math import atan, exp, pi, sqrt

import numpy as np
import pytest
from pytest import approx

import gostcalc as gc
from gostcalc.codes.gost59622.prestress import loss_account
from tests.support.prestress import E_B, E_P, L, cable, girder, keys, section, strands

M_OWN = 25e-6 * 400 * 1000 * L**2 / 8
PARABOLA = {"profile": "parabolic", "y_end": "650 mm"}
BAR = {"grade": "A800", "count": 4, "diameter": "18 mm", "area": "254 mm2", "y": "100 mm", "jacking_stress": "600 MPa"}


def losses(*args, **more):
    return girder(*args, template="prestress-losses", **more)["losses"]


def test_pretensioned_losses_step_by_step():
    found = losses(process={"bed_length": "22 m"}, concrete={"grade": "B40", "steam_cured": True})
    area, centroid, inertia = section((E_P / (0.9 * E_B) * 1390, 100))

    def concrete(stress):
        return stress * 1390 / area + (stress * 1390 * (centroid - 100) - M_OWN) * (centroid - 100) / inertia

    relaxation = (0.22 * 1300 / 1650 - 0.1) * 1300 / 2
    released = 1300 - relaxation / 2 - 1.25 * 65 - 2 * E_P / 11_000 - 30
    first = released - 0.85 * 40 * concrete(released) / 30
    assert found["sigma_p1_i[1]"] == approx(first)
    assert found["sigma_p_i[1]"] == approx(first - relaxation / 2 - 40 - 150 * 0.85 * concrete(first) / 30)


def test_post_tensioned_losses_step_by_step():
    found = losses([cable(**PARABOLA)], {"jacked_ends": 2})
    area, centroid, inertia = section((-2 * pi * 35**2, 150))
    e = centroid - 150
    friction = 1300 * (1 - exp(-(0.0016 * 10 + 0.2 * atan(2 * 500 / 10_000))))
    anchors = 10 * E_P / 10_000 - friction  # the slip reaches midspan, where it is least
    relaxation = (0.22 * (1300 - friction) / 1650 - 0.1) * (1300 - friction) / 2
    anchored = 1300 - friction - anchors - relaxation / 2
    first = anchored - E_P / E_B * anchored * 973 * (1 / area + e * e / inertia) / 2
    concrete = first * 1946 / area + (first * 1946 * e - M_OWN) * e / inertia
    assert found["sigma_p1_i[1]"] == approx(first)
    assert found["sigma_p_i[1]"] == approx(first - relaxation / 2 - 35 - 150 * concrete / 30)


@pytest.mark.parametrize("slip", [0, 8])
def test_the_loss_in_the_anchor_shortens_the_tendon_by_its_slip(slip):
    process = {"anchor_set": f"{slip} mm", "duct_surface": "concrete-or-plastic"}
    member = gc.describe(**keys([cable(**PARABOLA)], process))
    xs = np.linspace(100, L - 100, 100)
    lost = [loss_account.stresses_at(member, x)["sigma_loss_3[1]"] for x in xs]
    assert sum(lost) * 200 / E_P == approx(2 + slip, rel=2e-3)
    assert lost[-1] == 0


@pytest.mark.parametrize("ends", [1, 2])
@pytest.mark.parametrize(
    ("profile", "power", "bend"), [("parabolic", 2, 10_000), ("parabolic", 2, 6000), ("draped", 1, 7000)]
)
def test_elongation_against_numerical_integration(profile, power, bend, ends):
    row = cable(profile=profile, y_end="850 mm", bend_length=f"{bend} mm")
    found = girder([row], {"jacked_ends": ends, "duct_surface": "concrete-or-plastic"})["jacking"]["Delta_p"]
    x = np.linspace(0, L / ends, 20_001)
    y = 700 * np.maximum(1 - np.minimum(x, L - x) / bend, 0) ** power
    slope = np.arctan(np.diff(y) / np.diff(x))
    turned = np.concatenate([[0], np.cumsum(abs(np.diff(slope)))])
    stress = 1300 * np.exp(-(0.005e-3 * (x[1:] + x[:-1]) / 2 + 0.55 * turned))
    assert found == approx(stress @ np.diff(x) / E_P, rel=5e-4)


def test_elongation_on_a_bed():
    assert girder(process={"bed_length": "24 m"})["jacking"]["Delta_p"] == approx(1300 / E_P * 24_000)
    draped = strands(2, profile="draped", y_end="800 mm", bend_length="7 m")
    kept = exp(-0.25 * atan(0.1))
    expected = 1300 / E_P * (9000 + 6000 * kept + 9000 * kept**2)
    assert girder([draped], {"bed_length": "24 m"})["jacking"]["Delta_p"] == approx(expected)


@pytest.mark.parametrize(
    ("row", "process", "expected"),
    [
        (strands(), {"relaxation": "overstressed"}, (0.22 * 1300 / 1650 - 0.1) * 1300),
        (strands(), {"relaxation": "not-overstressed"}, 2 * (0.22 * 1300 / 1650 - 0.1) * 1300),
        (strands(jacking_stress="700 MPa"), {}, 0),
        (BAR, {}, 40),
        (BAR, {"electrothermal": True}, 18),
    ],
)
def test_relaxation(row, process, expected):
    assert losses([row], process)["sigma_loss_1[1]"] == approx(expected)


def test_forms_turns_and_joints():
    assert losses(process={"form_shortening": "4 mm", "groups": 2})["sigma_loss_5"] == approx(206_000 / 4 * 4 / L)
    joint = {"grade": "B40", "joint": {"kind": "cast", "thickness": "70 mm", "strength_ratio": 1}}
    found = losses([cable()], {"wound_diameter": "2 m", "joint_count": 5}, concrete=joint)
    assert (found["sigma_loss_9"], found["sigma_loss_10"]) == approx((70 - 0.22 * 200, 5 * 0.3 / 10_000 * E_P))


def test_creep_of_highly_compressed_concrete():
    found = losses([strands(22, 60), strands(22, 100), strands(14, 140)], {"transfer_strength": "25 MPa"})
    released, first = found["sigma_bp_0[1]"] / 25, found["sigma_bp_1[1]"] / 25
    assert released > first > 0.8
    assert found["sigma_loss_6[1]"] == approx(32 + 94 * (released - 0.8))
    assert found["sigma_loss_8[1]"] == approx(300 * (first - 0.375))


@pytest.mark.parametrize(("humidity", "sun", "factor"), [(40, False, 1), (39, False, 1.25), (39, True, 1.5)])
def test_climate(humidity, sun, factor):
    found = losses(concrete={"grade": "B40", "desert_sun": sun}, creep={"humidity": f"{humidity} %"})
    assert found["sigma_loss_7"] == approx(50 * factor)
    assert found["sigma_loss_8[1]"] == approx(factor * 150 * found["sigma_bp_1[1]"] / 30)


def test_losses_are_never_less_than_98_mpa():
    row = BAR | {"count": 1, "jacking_stress": "300 MPa"}
    assert losses([row], {"on_form": False})["sigma_p_i[1]"] == approx(202)


@pytest.mark.parametrize("days", [15, 100])
def test_losses_in_time(days):
    stages = [{"kind": "erection", "age": f"{days} d", "M": "0 kN*m"}]
    found = girder(template="prestress-losses", stages=stages, creep={"age": "4 d"})
    final = found["losses"]
    lost = min(days / 30, 1) * final["sigma_loss_1[1]"] / 2 + (1 - exp(-0.1 * sqrt(days + 4))) * 50
    lost += (1 - exp(-0.1 * sqrt(days))) * final["sigma_loss_8[1]"]
    assert found["losses_in_time"]["sigma_pt_i[1]"] == approx(final["sigma_p1_i[1]"] - lost)


@pytest.mark.parametrize(
    ("stress", "control", "ok"), [(1375, True, True), (1376, True, False), (1250, False, True), (1251, False, False)]
)
def test_the_jacking_limit(stress, control, ok):
    assert girder([strands(jacking_stress=f"{stress} MPa")], {"double_control": control})["jacking"].ok is ok


def test_old_strands_have_a_lower_jacking_limit():
    row = strands(grade="K7-1400", diameter="15 mm", jacking_stress="1000 MPa", proof_stress="1180 MPa")
    assert girder([row])["jacking"].utilisation == approx(1000 / (1.05 * 1025))


@pytest.mark.parametrize(
    ("row", "process", "cold", "length", "end"),
    [
        (strands(), {}, -40, 1170, 1170),
        (strands(), {"transfer_strength": "32.5 MPa", "sudden_release": True}, -40, 1140, 1425),
        (strands(diameter="15.7 mm"), {}, -41, 1.05 * 1170 + 380, 1.05 * 1170 + 380),
        (BAR, {}, -40, 360, 360),
        (BAR, {"sudden_release": True}, -41, 540, 540),
    ],
)
def test_transfer_length(row, process, cold, length, end):
    found = girder([row], process, concrete={"grade": "B40", "coldest_five_days": f"{cold} degC"})["jacking"]
    assert (found["l_tr"], found["x_tr"], found["x_force"]) == approx((length, end, end - length / 3))


@pytest.mark.parametrize(
    ("tendons", "process", "key"),
    [
        ([strands(proof_stress=None)], {}, "tendons[1].proof_stress"),
        ([strands(), strands(y=200, effective_stress="1000 MPa")], {}, "tendons[2].jacking_stress"),
        ([strands(effective_stress="1400 MPa")], {}, "tendons[1].effective_stress"),
        ([strands(grade="A400")], {}, "tendons[1].grade"),
        ([strands(bonded=False)], {}, "tendons[1].bonded"),
        ([strands(profile="draped", y_end="500 mm")], {}, "tendons[1].bend_length"),
        ([strands(2, profile="draped", y_end="1200 mm", bend_length="5 m")], {}, "tendons[1].y_end"),
        ([strands()], {"section_at": "0.29 m", "sudden_release": True}, "prestress.section_at"),
        ([strands()], {"section_at": "19.71 m", "sudden_release": True}, "prestress.section_at"),
        ([strands(angle="3°")], {}, "tendons[1].angle"),
        ([strands()], {"support_reaction": "300 kN"}, "member.span"),
        ([strands()], {"support_reaction": "-300 kN"}, "prestress.support_reaction"),
        ([strands()], {"transfer_strength": "24 MPa"}, "prestress.transfer_strength"),
        ([strands()], {"transfer_strength": "41 MPa"}, "prestress.transfer_strength"),
        ([strands()], {"method": "post-tensioned"}, "tendons[1].duct"),
        ([strands(3, strands=7, area="973 mm2")], {}, "prestress.anchored"),
        ([cable(area="139 mm2")], {}, "tendons[1].area"),
        ([cable(duct="30 mm")], {}, "tendons[1].duct"),
        ([cable()], {"duct_surface": None}, "prestress.duct_surface"),
        ([cable()], {"bed_length": "30 m"}, "prestress.bed_length"),
        ([cable(grade="K7O-1820")], {}, "tendons[1].bonded"),
        ([BAR | {"diameter": "20 mm"}], {"sudden_release": True}, "prestress.sudden_release"),
    ],
)
def test_bad_input_names_its_key(tendons, process, key):
    with pytest.raises(gc.InputError) as error:
        gc.describe(**keys(tendons, process))
    assert key in error.value.problems


def test_losses_that_leave_nothing_fail():
    found = girder([strands(jacking_stress="60 MPa")], forces={"design": {"M": "1 kN*m"}})
    assert found["losses"].ok is False and found["bending"].ok is False


def test_rows_that_share_a_line_keep_their_own_losses():
    found = losses([strands(4), strands(4, 150, jacking_stress="1000 MPa"), strands(4, 200)], {"on_form": False})
    for k, stress in ((1, 1300), (2, 1000), (3, 1300)):
        relaxation = (0.22 * stress / 1650 - 0.1) * stress / 2
        assert found[f"sigma_p0_i[{k}]"] == approx(stress - relaxation / 2 - 2 * E_P / 10_000)


def test_elastic_shortening_does_not_count_towards_the_least_losses():
    tendon = cable(3, 500, jacking_stress="600 MPa")
    found = losses([tendon], {"transfer_strength": "40 MPa", "anchor_set": "0 mm"})
    assert found["sigma_el"] > 5
    assert found["sigma_p_i[1]"] == approx(600 - 98 - found["sigma_el"])
