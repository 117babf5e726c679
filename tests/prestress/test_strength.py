"""Tendons in the formulas of strength. B40 has R_b = 20 and R_bt = 1.25 MPa; K7-1860 has R_p = 1250 MPa."""

from math import atan, cos, pi, radians, sin

import pytest
from pytest import approx

import gostcalc as gc
from tests.support.members import calculate, effects, row, shape
from tests.support.prestress import cable, girder, section, strands

STIRRUPS = {"grade": "A400", "legs": 2, "diameter": "12 mm", "spacing": "200 mm"}
A_SW = 2 * pi * 36


def stressed(count=10, y=100, **more):
    return strands(count, y, **{"effective_stress": "1000 MPa"} | more)


def beam(tendons, M=1000, Q=None, **more):
    forces = {"design": effects(M=M, **({} if Q is None else {"Q": Q}))}
    keys = {"concrete": {"grade": "B40"}, "section": shape("rectangle", b=400, h=1000), "forces": forces}
    return calculate(template="beam", tendons=tendons, **keys | more)


def capacity(*pulls):
    """Of the rectangle, from (force, level) with tension positive: moments about the compression resultant."""
    x = sum(force for force, _y in pulls) / (20 * 400)
    return sum(force * (1000 - y - x / 2) for force, y in pulls)


A_S, A_TOP = 3 * pi * 100, 2 * pi * 36


@pytest.mark.parametrize(
    ("tendons", "bars", "pulls"),
    [
        ([stressed()], [], [(1250 * 1390, 100)]),
        ([stressed(angle="20°")], [], [(1250 * 1390 * cos(radians(20)), 100)]),
        ([stressed()], [row(3, 20, 50)], [(1250 * 1390, 100), (350 * A_S, 50)]),
        ([stressed()], [row(3, 20, 50), row(2, 12, 960)], [(1250 * 1390, 100), (350 * A_S, 50), (-350 * A_TOP, 960)]),
        ([stressed(), stressed(2, 940)], [], [(1250 * 1390, 100), (700 * 278, 940)]),
        ([stressed(), stressed(2, 940, effective_stress="360 MPa")], [], [(1250 * 1390, 100)]),
        ([stressed(), stressed(2, 940, bonded=False)], [], [(1250 * 1390, 100), (1100 * 278, 940)]),
        ([stressed(bonded=False), stressed(2, 940)], [], [(900 * 1390, 100), (700 * 278, 940)]),
        ([stressed(), stressed(4, 140, bonded=False)], [], [(1250 * 1390, 100), (900 * 556, 140)]),
        ([stressed(), stressed(2, 140, grade="K7-1670")], [], [(1250 * 1390, 100), (1100 * 278, 140)]),
    ],
)
def test_bending_by_equilibrium(tendons, bars, pulls):
    assert beam(tendons, bars=bars)["bending"].utilisation == approx(1e9 / capacity(*pulls))


def test_a_negative_moment_turns_the_section_over():
    assert beam([stressed(y=900)], M=-1000)["bending"].utilisation == approx(1e9 / capacity((1250 * 1390, 100)))
    assert beam([stressed()], M=-10)["bending"].ok is False


def test_an_inner_row_is_reduced():
    factor = 1.1 - 0.5 * 400 / (1000 - 1250 * 1946 / 8000)
    expected = capacity((1250 * 1390, 100), (factor * 1250 * 556, 400))
    assert beam([stressed(), stressed(4, 400)])["bending"].utilisation == approx(1e9 / expected)


def test_the_limiting_depth_follows_the_prestress():
    assert beam([stressed()])["bending"]["xi_y"] == approx(0.69 / (1 + 750 / 500 * (1 - 0.69 / 1.1)))


@pytest.mark.parametrize(
    ("steel", "expected"),
    [
        ({"grade": "B1400", "diameter": "5 mm", "galvanised": "group-zh"}, 0.88 * 1055),
        ({"grade": "A800", "diameter": "14 mm", "weld": "flash"}, 0.9 * 600),
        ({"grade": "A800", "diameter": "14 mm", "weld": "flash-ground"}, 600),
    ],
)
def test_factors_of_the_steel(steel, expected):
    assert beam([stressed(effective_stress="400 MPa", **steel)])["bending"]["R_p"] == approx(expected)


@pytest.mark.parametrize(("bonded", "Q", "stress"), [(True, 600, 0.7 * 1250), (False, 600, 1000)])
def test_inclined_tendons_oppose_a_positive_shear_force(bonded, Q, stress):
    found = beam([stressed(angle="6°", bonded=bonded)], Q=Q, stirrups=STIRRUPS)["shear"]
    between_stirrups = 1.3 * 1.25 * 400 * 900
    assert found.utilisation == approx(600e3 / (between_stirrups + stress * 1390 * sin(radians(6))))


def test_a_curved_tendon_is_taken_where_the_crack_meets_it():
    forces = {"design": effects(M=300, Q=400)}
    found = girder(
        [cable(profile="parabolic", y_end="650 mm")], {"section_at": "2 m"}, stirrups=STIRRUPS, forces=forces
    )
    level = 150 + 500 * 0.8**2
    assert found["shear"]["alpha_pc_i[1]"] == approx(atan(0.1 * (1 - (2000 + 2 * level) / 10_000)))


@pytest.mark.parametrize(("bonded", "in_shear", "in_bending"), [(True, 0.8 * 600, 600), (False, 400, 400)])
def test_prestressed_stirrups(bonded, in_shear, in_bending):
    hoops = {"grade": "A800", "legs": 1, "diameter": "10 mm", "area": "78 mm2", "spacing": "400 mm"}
    found = girder(
        [stressed()], prestressed_stirrups=hoops | {"effective_stress": "400 MPa", "bonded": bonded},
        forces={"design": effects(M=300, Q=400)}, cut_offs=[effects(M=300, Q=400)],
    )  # fmt: skip
    least = min(
        in_shear * 78 * planes + min(2 * 1.25 * 400 * 900**2 / c, 1.3 * 1.25 * 400 * 900)
        for c, planes in ((400, 0), (800, 1), (1200, 2), (1600, 3), (1800, 4))
    )
    assert found["shear"].utilisation == approx(400e3 / least)
    resisted = capacity((1250 * 1390, 100)) + in_bending * 78 * (1400 + 1000 + 600 + 200)
    assert found["inclined_moment"].utilisation == approx((300e6 + 400e3 * 1800) / resisted)


def test_the_inclined_section_in_bending():
    found = beam([stressed()], stirrups=STIRRUPS, cut_offs=[effects(M=900, Q=300)])["inclined_moment"]
    expected = max(
        (900e6 + 300e3 * c) / (capacity((1250 * 1390, 100)) + 350 * A_SW * sum(range(c - 200, 0, -200)))
        for c in range(0, 1801, 200)
    )
    assert found.utilisation == approx(expected)


def test_the_beam_makes_no_check_that_would_ignore_its_tendons():
    forces = {"service": effects(M=500, Q=100), "fatigue": effects(M_max=400, M_min=200)}
    found = beam(
        [stressed()], bars=[row(3, 20, 50)], stirrups=STIRRUPS, forces=forces, member={"span": "10 m"},
        deflection={"limit_ratio": 400},
    )  # fmt: skip
    names = (
        "shear_stress longitudinal_cracks crack_width inclined_crack_width deflection fatigue_concrete fatigue_steel"
    )
    assert [found[name].ok for name in names.split()] == [None] * 7


def test_the_beam_sends_losses_to_the_other_template():
    with pytest.raises(gc.InputError, match="prestressed-beam"):
        beam([strands()])


@pytest.mark.parametrize("web", [{"stirrups": STIRRUPS}, {}])
def test_inclined_tendons_add_to_a_negative_shear_force(web):
    found = beam([stressed(angle="6°")], Q=-600, **web)["shear"]
    of_concrete = (1.3 if web else 1) * 1.25 * 400 * 900
    assert found.utilisation == approx((600e3 + 1.1 * 1000 * 1390 * sin(radians(6))) / of_concrete)


def test_a_row_that_falls_towards_the_support_adds_to_the_shear():
    falling = stressed(count=2, y=450, profile="draped", y_end="150 mm", bend_length="6 m")
    forces = {"design": effects(M=300, Q=400), "service": effects(M=250, Q=300)}
    found = girder([stressed(), falling], {"section_at": "2 m"}, stirrups=STIRRUPS, forces=forces)
    added = 1000 * 278 * sin(atan(0.05))
    assert (found["shear_stress"]["Q_p"], found["shear"]["Q"]) == approx((-added, 400e3 + 1.1 * added))


@pytest.mark.parametrize(
    ("place", "sudden", "share"), [(585, False, 0.5), (19_415, False, 0.5), (585, True, 0.25), (1171, False, 1)]
)
def test_the_force_grows_along_the_transfer_zone(place, sudden, share):
    """Table 2 gives 1170 mm. After cutting, the zone starts a quarter of that from the end."""
    forces = {"design": effects(M=100), "service": effects(M=80)}
    found = girder([stressed()], {"section_at": f"{place} mm", "sudden_release": sudden}, forces=forces)
    assert found["stresses"]["N_p"] == approx(share * 1000 * 1390)
    assert found["bending"].utilisation == approx(100e6 / capacity((share * 1250 * 1390, 100)))


def test_unbonded_tendons_keep_their_reduced_stress_beside_others():
    rows = [stressed(bonded=False), stressed(count=4, y=140), stressed(count=2, y=930)]
    pulls, upper = ((900 * 1390, 100), (1250 * 556, 140)), (1.1 * 1000 - 400) * 278
    x = (sum(force for force, _a in pulls) + upper) / (20 * 400)
    resisted = sum(force * (1000 - a - x / 2) for force, a in pulls) + upper * (70 - x / 2)
    assert beam(rows, M=1000)["bending"].utilisation == approx(1000e6 / resisted)


@pytest.mark.parametrize(("share", "ok"), [(0.99, True), (1.01, False)])
def test_a_joint_with_unbonded_tendons_must_not_open_under_the_design_moment(share, ok):
    hole = 2 * 3 * 35**2  # each duct is taken out as a polygon of twelve sides
    area, centroid, inertia = section((-hole, 150))
    opening = 0.9 * 1946e3 * (centroid - 150 + inertia / (area * centroid))
    found = girder(
        [cable(effective_stress="1000 MPa", bonded=False)], concrete={"grade": "B40", "joint": {"kind": "glued"}},
        forces={"design": effects(M=share * opening / 1e6)},
    )  # fmt: skip
    assert found["bending"].ok and found["joint_without_bond"].ok is ok
