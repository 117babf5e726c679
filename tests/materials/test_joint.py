"""7.10 against calculations written out here, on a tee. B40: R_b = 20."""

import math

import pytest

import gostcalc as gc
from tests.support.members import assert_rows_equal_sheets, calculate, effects, row, shape

B, H, AREA = 400, 1500, 400 * 1300 + 1200 * 200
Y = (400 * 1300 * 650 + 1200 * 200 * 1400) / AREA
INERTIA = 400 * 1300**3 / 12 + 400 * 1300 * (Y - 650) ** 2 + 1200 * 200**3 / 12 + 1200 * 200 * (1400 - Y) ** 2
P = 4e6  # at 500 mm above the bottom


def joint(design, kind=(), count=5, angle=0, service=(), **more):
    tendons = {"grade": "K7-1860", "count": count, "diameter": "15.2 mm", "area": f"{4000 / count} mm2", "y": "500 mm"}
    tendons |= {"effective_stress": "1000 MPa"} | ({"angle": f"{angle} deg"} if angle else {})
    return {
        "template": "joint",
        "concrete": {"grade": "B40", "joint": dict(kind) or {"kind": "glued"}},
        "section": shape("tee", b=B, h=H, b_f=1200, h_f=200),
        "tendons": [tendons],
        "forces": {"design": effects(**design), "service": effects(**dict(service))},
    } | more


def stress(y, M, gamma, N=0, angle=0):
    force = gamma * P * math.cos(math.radians(angle))
    return (force + N * 1e3) / AREA + (M * 1e6 - force * (Y - 500)) * (y - Y) / INERTIA


def on_web(M, gamma, **more):
    return sum(max(stress((k + 0.5) * H / 3000, M, gamma, **more), 0) for k in range(3000)) * B * H / 3000


@pytest.mark.parametrize(
    ("kind", "m_sh"),
    [({"kind": "glued"}, 1.2), ({"kind": "cast", "thickness": "200 mm", "strength_ratio": 1}, 1),
     ({"kind": "wet-glue"}, 0.25), ({"kind": "wet-glue", "ribbed": True}, 0.45)],
)  # fmt: skip
def test_kinds_of_joint(kind, m_sh):
    found = calculate(**joint({"M": 1500, "Q": 300}, kind))["joint_shear"].utilisation
    assert found == pytest.approx(300e3 / (0.45 * m_sh * on_web(1500, 0.9)))


@pytest.mark.parametrize(("count", "gamma"), [(10, 0.9), (11, 1 - 0.1 / math.sqrt(2)), (13, 0.95)])
def test_many_tendons_are_more_certain(count, gamma):
    found = calculate(**joint({"M": 1500, "Q": 300, "N": 200}, count=count))["joint_shear"].utilisation
    assert found == pytest.approx(300e3 / (0.54 * on_web(1500, gamma, N=200)))


@pytest.mark.parametrize("Q", [900, 100, -300])
def test_inclined_tendons_may_help_or_harm(Q):
    shear = [abs(Q * 1e3 - g * P * math.sin(math.radians(5))) / (0.54 * on_web(1500, g, angle=5)) for g in (0.9, 1.1)]
    assert calculate(**joint({"M": 1500, "Q": Q}, angle=5))["joint_shear"].utilisation == pytest.approx(max(shear))


@pytest.mark.parametrize("M", [3500, -200, -3000])
def test_an_open_joint_counts_its_compressed_part_up_to_the_whole_force(M):
    calculation = calculate(**joint({"M": M, "Q": 300}))
    least = min(min(on_web(M, gamma), gamma * P) for gamma in (0.9, 1.1))
    assert calculation["joint_shear"].utilisation == pytest.approx(300e3 / (0.54 * least), rel=1e-5)


@pytest.mark.parametrize("M", [3500, 4700])
def test_a_hardened_joint_that_the_moment_opens_is_checked_in_bending(M):
    """R_p = 1250, and the zone is first just below the flange. Bars do not cross the joint."""
    x = (1250 * 4000 - 20 * 800 * 200) / (20 * B)
    force = (1.1 - 0.5 * 500 / (H - x)) * 1250 * 4000
    assert force / (20 * 1200) < 200
    result = calculate(**joint({"M": M}, bars=[row(4, 32, 60)]))["joint_compression"]
    assert result.utilisation == pytest.approx(M * 1e6 / (force * (1000 - force / (2 * 20 * 1200))))
    assert result.ok is (M == 3500)


@pytest.mark.parametrize(
    ("kind", "design", "R_b"),
    [("glued", {"M": -400}, 20), ("glued", {"M": -700, "N": 300}, 20), ("wet-glue", {"M": -600}, 16)],
)
def test_any_other_open_joint_has_a_triangular_diagram(kind, design, R_b):
    """The bottom of the web is compressed, over three times the height of the force."""
    stresses = []
    for gamma in (0.9, 1.1):
        force = gamma * P + design.get("N", 0) * 1e3
        height = Y + (design["M"] * 1e6 - gamma * P * (Y - 500)) / force
        assert stress(H, design["M"], gamma, design.get("N", 0)) < 0
        assert 3 * height < 1300
        stresses.append(2 * force / (3 * height * B))
    found = calculate(**joint(design, {"kind": kind}))["joint_compression"].utilisation
    assert found == pytest.approx(max(stresses) / R_b)


def test_ducts_raise_the_stress_of_an_open_joint():
    solid, ducted = (joint({"M": -600}, {"kind": "wet-glue"}, count=2) for _each in range(2))
    ducted["tendons"][0]["duct"] = "100 mm"
    without, with_ducts = (calculate(**keys)["joint_compression"].utilisation for keys in (solid, ducted))
    assert without < with_ducts < 1.05 * without


def test_wet_glue_fails_where_the_force_leaves_the_section():
    assert calculate(**joint({"M": 3700}, {"kind": "wet-glue"}))["joint_compression"].ok is False
    assert calculate(**joint({"M": 3700}))["joint_compression"].ok is True


@pytest.mark.parametrize(
    ("kind", "bonded", "deducted"), [("glued", True, 0), ("glued", False, 1), ("wet-glue", True, 1)]
)
def test_open_ducts_are_deducted(kind, bonded, deducted):
    keys = joint({"M": 1500, "Q": 300, "N": 500}, {"kind": kind}, count=2)
    keys["tendons"][0] |= {"duct": "100 mm", "bonded": bonded, "width": "200 mm"}
    holes = deducted * 2 * math.pi * 50**2
    area = AREA - holes
    y = (AREA * Y - holes * 500) / area
    inertia = INERTIA + AREA * (Y - y) ** 2 - holes * ((y - 500) ** 2 + 50**2 / 4)
    moment = 1500e6 + 500e3 * (Y - y) - 0.9 * P * (y - 500)
    top, bottom = ((0.9 * P + 500e3) / area + moment * (level - y) / inertia for level in (H, 0))
    friction = 0.45 * (1.2 if kind == "glued" else 0.25) * ((top + bottom) / 2 * B * H - max(top, bottom) * holes)
    assert calculate(**keys)["joint_shear"].utilisation == pytest.approx(300e3 / friction, rel=1e-6)


@pytest.mark.parametrize(
    ("kind", "limit"), [({"kind": "glued"}, 3.6), ({"kind": "cast", "thickness": "200 mm", "strength_ratio": 1}, 1.8)]
)
@pytest.mark.parametrize("Q", [900, -900])
def test_shear_stress_on_the_contact(kind, limit, Q):
    tau = abs(Q * 1e3 - P * math.sin(math.radians(5))) * (B * Y**2 / 2) / (INERTIA * B)
    found = calculate(**joint({}, kind, angle=5, service={"Q": Q}))["shear_stress"].utilisation
    assert found == pytest.approx(tau / limit)


def test_a_joint_that_is_pulled_apart_fails():
    assert calculate(**joint({"M": 1500, "Q": 1, "N": -3601}))["joint_shear"].ok is False


@pytest.mark.parametrize(("area", "share"), [(50_000, 0.7 * 2 * 50_000), (500_000, 150e3)])
def test_keys_take_at_most_half(area, share):
    found = calculate(**joint({"M": 1500, "Q": 300}, shear_keys={"area": f"{area} mm2"}))["joint_shear"].utilisation
    assert found == pytest.approx(300e3 / (0.54 * on_web(1500, 0.9) + share))


def test_wet_glue_lowers_the_compression_limit():
    greatest = max(stress(y, 1500, gamma) for y in (0, H) for gamma in (0.9, 1.1))
    found = calculate(**joint({"M": 1500}, {"kind": "wet-glue"}))["joint_compression"].utilisation
    assert found == pytest.approx(greatest / (0.8 * 20))


def opening_moment(y, gamma, least=0):
    """In kN·m: the stress at this face is linear in the moment."""
    return (least - stress(y, 0, gamma)) / (stress(y, 1, gamma) - stress(y, 0, gamma))


@pytest.mark.parametrize(("y", "gamma", "sign"), [(0, 0.9, 1), (H, 1.1, -1)])
def test_tension_at_either_face(y, gamma, sign):
    for step, holds in ((-1, True), (1, False)):
        design, service = (
            {"M_permanent": opening_moment(y, gamma) + sign * step},
            {"M": opening_moment(y, 1) + sign * step},
        )
        calculation = calculate(**joint(design, service=service))
        assert (calculation["joint_tension"].ok, calculation["joint_opening"].ok) == (holds, holds)
        service = {"M": 1500, "M_permanent": opening_moment(y, 1, least=0.5) + sign * step}
        assert calculate(**joint({}, service=service))["joint_opening"].ok is holds


def test_an_axial_force_needs_its_permanent_part():
    assert calculate(**joint({"M_permanent": 1500, "N": -500}))["joint_tension"].ok is None


def test_a_pull_is_not_dropped_in_service():
    assert calculate(**joint({"N": -500}, service={"M": 1500}))["joint_opening"].ok is None


def test_rows_of_a_force_table():
    member = gc.describe(**joint({"M": 0, "Q": 0}, angle=5, shear_keys={"area": "0.1 m2"}))
    M = [1500e6, 3500e6, -3000e6, 0, -200e6, -400e6, 3700e6]
    design = {
        "M": M,
        "M_permanent": M,
        "Q": [3e5, -3e5, 0, 1e5, 0, 0, 0],
        "N": [0, 0, 1e5, -5e6, 0, 0, 0],
        "N_permanent": [0, 0, 0, -5e6, 0, 0, 0],
    }
    assert_rows_equal_sheets(member, design=design, service={"M": M, "M_permanent": M})


@pytest.mark.parametrize(
    ("changes", "key"),
    [({"concrete": {"grade": "B40"}}, "concrete.joint"), ({"kind": {"kind": "mortar"}}, "concrete.joint.kind"),
     ({"kind": {"kind": "cast", "thickness": "70 mm", "strength_ratio": 1}, "shear_keys": {"area": "1 m2"}},
      "shear_keys"),
     ({"kind": {"kind": "cast", "thickness": "70 mm", "strength_ratio": 1, "thin_or_ducted": False},
       "tendons": [joint({}, count=2)["tendons"][0] | {"duct": "100 mm"}]}, "concrete.joint.thin_or_ducted")],
)  # fmt: skip
def test_bad_joints(changes, key):
    with pytest.raises(gc.InputError) as error:
        gc.describe(**joint({}, **changes))
    assert list(error.value.problems) == [key]
