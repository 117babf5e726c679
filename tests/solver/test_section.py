"""The `section` template and the over-reinforced beam, against calculations written out here."""

import math

import numpy as np
import pytest
from scipy.optimize import brentq

import gostcalc as gc
from gostcalc import codes
from gostcalc.render import figures
from gostcalc.sheet.steps import Decided, Drawn, Noted, Tabulated
from tests.support.members import CASES, ROOT, assert_rows_equal_sheets, calculate, effects, keys_of, row, shape

MEMBERS = [
    *(
        ROOT / "tests" / "members" / f"{name}.toml"
        for name in ("section-zones", "section-ring", "beam-over-reinforced")
    ),
    CASES / "section-biaxial.toml",
]
RECTANGLE = shape("rectangle", b=300, h=600)
LEVELS = (np.arange(60_000) + 0.5) / 60_000


def area(count, diameter):
    return count * math.pi * diameter**2 / 4


def member(bars, service=None, section=RECTANGLE, template="section", more=(), **design):
    forces = {"design": effects(**design)} | ({"service": effects(**service)} if service else {})
    keys = {"template": template, "concrete": {"grade": "B30"}, "section": section, "bars": bars, "forces": forces}
    return keys | dict(more)


def tendon(size, y, stress=1000, **more):
    return row(1, 15.2, y, "K7-1860", area=f"{size} mm2", effective_stress=f"{stress} MPa", **more)


def window(bottom, top, grade="B20"):
    corners = [(-900, bottom), (900, bottom), (900, top), (-900, top)]
    return {"grade": grade, "points": [[f"{x} mm", f"{y} mm"] for x, y in corners]}


def used(keys):
    return calculate(**keys)["deformation_model"].utilisation


def two_lines(R_b):
    return lambda strain, _depth: np.clip(strain / 0.0015, 0, 1) * R_b


def mild(strain):
    return np.clip(2e5 * strain, -350, 350)


def by_strips(stress, steel, h=600, width=lambda depth: 300, top=0.0035):
    """The moment at which the top is crushed. `steel` lists (depth, force of a strain)."""
    depth = h * LEVELS

    def forces(x):
        strips = stress(top * (1 - depth / x), depth) * width(depth) * h / len(depth)
        pulls = [(d, force(top * (1 - d / x))) for d, force in steel]
        return strips.sum() + sum(f for _d, f in pulls), -(strips @ depth + sum(d * f for d, f in pulls))

    return forces(brentq(lambda x: forces(x)[0], 1, 2 * h))[1] / 1e6


def steps_of(keys, check):
    return codes.run(gc.describe(**keys))[check].steps


def said(keys, check):
    steps = steps_of(keys, check)
    words = [s.words if isinstance(s, Noted) else s.consequence for s in steps if isinstance(s, Noted | Decided)]
    return " ".join(each.message for each in words)


HEAVY = [row(3, 40, 60), row(2, 32, 150)]
HEAVY_STEEL = [(540, lambda e: area(3, 40) * mild(e)), (450, lambda e: area(2, 32) * mild(e))]


@pytest.mark.parametrize("file", MEMBERS, ids=lambda file: file.stem)
def test_it_can_be_followed_and_drawn_and_its_tables_add_up(file):
    assert calculate(**keys_of(file))["deformation_model"].ok
    steps = [step for outcome in codes.run(gc.load(file)).outcomes[1:] for step in outcome.steps]
    tables = [step for step in steps if isinstance(step, Tabulated)]
    assert tables
    for table in tables:
        *lines, total, loads = ([getattr(cell, "number", 0) for cell in line] for line in table.rows)
        forces = 3 if len(total) == 9 else 2
        assert np.sum(lines, axis=0)[-forces:] == pytest.approx(total[-forces:], abs=0.05 * len(lines))
        assert total == pytest.approx(loads, abs=0.11)
        for line in lines:
            assert line[1] * line[3] / 10 == pytest.approx(line[-forces], rel=1e-3, abs=0.06)
            assert line[-forces] * line[4] / 1e3 == pytest.approx(line[1 - forces], rel=2e-3, abs=0.6)
    assert all(figures.svg(step) for step in steps if isinstance(step, Drawn) and "zones" in file.stem)


def test_two_lines():
    assert used(member(HEAVY, M=400)) == pytest.approx(400 / by_strips(two_lines(15.5), HEAVY_STEEL))


def test_three_lines():
    def stress(strain, _depth):
        return np.interp(strain, [0, 9.3 / 32500, 0.002], [0, 9.3, 15.5])

    keys = member(HEAVY, M=400, more={"model": {"diagram": "three-line"}})
    assert used(keys) == pytest.approx(400 / by_strips(stress, HEAVY_STEEL))


@pytest.mark.parametrize(("B", "R_b", "E_b"), [(30, 15.5, 32500), (60, 30, 40000)])
def test_chords_fall_just_short_of_the_curve_of_annex_g(B, R_b, E_b):
    peak = R_b / (B * (1 + 0.75 * B / 60 + 0.2 / B) / (0.12 + B / 60 + 0.2 / B))

    def branch(eta, start, omega, sign):
        nu = peak + sign * (start - peak) * np.sqrt(np.abs(1 - omega * eta - (1 - omega) * eta**2))
        return np.array([eta * R_b / (E_b * nu), eta * R_b])

    rising = branch(np.linspace(0, 1, 2000), 1, 2 - 2.5 * peak, 1)
    curve = np.hstack([rising, branch(np.linspace(1, 0.85, 500)[1:], 2.05 * peak, 1.95 * peak - 0.138, -1)])
    exact = by_strips(lambda strain, _depth: np.interp(strain, *curve), HEAVY_STEEL, top=min(0.0035, curve[0, -1]))
    keys = member(HEAVY, M=400, more={"model": {"diagram": "curved"}, "concrete": {"grade": f"B{B}"}})
    assert 0.995 < 400 / used(keys) / exact <= 1


def test_the_curved_diagram_carries_nearly_axial_loads():
    """Here the forces peak before the strain limit. R_b·A + R_sc·A_s bounds them, and is nearly reached."""
    squash = 15.5 * 180 + 0.35 * area(6, 20)
    for M in (0, 2, 6, 20):
        found = used(member(SYMMETRIC, N=2000, M=M, more={"model": {"diagram": "curved"}}))
        assert 2000 / squash < found < 2000 / squash * (1.001 + M / 200)


def test_a_zone_has_its_own_concrete():
    def stress(strain, depth):
        return two_lines(np.where(depth < 120, 10.5, 15.5))(strain, depth)

    keys = member(HEAVY, M=400, more={"zones": [window(480, 700)]})
    assert used(keys) == pytest.approx(400 / by_strips(stress, HEAVY_STEEL))


def test_a_zone_of_the_same_concrete_changes_nothing():
    keys = keys_of(CASES / "section-biaxial.toml")
    core = {"grade": "B30", "points": [["0 mm", "100 mm"], ["500 mm", "900 mm"], ["-200 mm", "700 mm"]]}
    assert used(keys | {"zones": [core]}) == pytest.approx(used(keys))


@pytest.mark.parametrize(
    ("zones", "key"),
    [
        ([window(700, 800)], r"zones\[1\].points"),
        ([window(300, 500), window(450, 600)], r"zones\[2\].points"),
        ([window(0, 600)], "zones"),
        ([window(300, 600, "B7")], r"zones\[1\].grade"),
        ([{"grade": "B20", "points": [window(0, 99)["points"][k] for k in (0, 2, 1, 3)]}], r"zones\[1\].points"),
        ([{"grade": "B20", "points": [*window(0, 99)["points"], ["0 mm", "50 mm"]]}], r"zones\[1\].points"),
    ],
)
def test_a_bad_zone_is_refused(zones, key):
    with pytest.raises(gc.InputError, match=f"^{key}:"):
        gc.describe(**member(HEAVY, M=1, more={"zones": zones}))


def strand(size, stress=1000):
    corners = [-1250 / 195e3 - 0.002, -1125 / 195e3, 400 / 195e3], [-1250, -1125, 400]
    return lambda strain: size * np.interp(strain - stress / 195e3, *corners)


def test_tendons_start_from_their_prestress_and_without_bond_keep_it():
    for bonded, force in ((True, strand(1112)), (False, lambda _strain: -0.9 * 1112 * 1000)):
        keys = member([], M=300, more={"tendons": [tendon(1112, 200, bonded=bonded)]})
        assert used(keys) == pytest.approx(300 / by_strips(two_lines(15.5), [(400, force)]))


def test_a_prestress_in_the_compression_zone_is_increased():
    loose = [tendon(1112, 70, bonded=False), tendon(556, 550, bonded=False)]
    forces = [(530, lambda _strain: -0.9 * 1112 * 1000), (50, lambda _strain: -1.1 * 556 * 1000)]
    assert used(member([], M=300, more={"tendons": loose})) == pytest.approx(300 / by_strips(two_lines(15.5), forces))
    squashed = member([], N=1000, more={"tendons": [tendon(1112, 300)]})
    left = 1.1 * 1000 - 0.002 * 195000
    assert used(squashed) == pytest.approx(1e6 / (15.5 * 180000 - 1112 * left))


def test_a_prestress_that_needs_its_load_is_carried_only_between_two_moments():
    def keys(M):
        return member([], M=M, more={"tendons": [tendon(2224, 70)]})

    capacity = by_strips(two_lines(15.5), [(530, strand(2224))])
    assert [used(keys(M)) for M in (500, 800)] == pytest.approx([500 / capacity, 800 / capacity])
    assert [calculate(**keys(M)).ok for M in (0, 10, -10)] == [False] * 3
    assert "least moment" in said(keys(500), "deformation_model")


SYMMETRIC = [row(3, 20, 50), row(3, 20, 550)]


@pytest.mark.parametrize(("N", "limit"), [(5000, 15.5 * 180 + 0.35 * area(6, 20)), (-700, 0.35 * area(6, 20))])
def test_a_force_beyond_the_axial_limits_fails_with_its_utilisation(N, limit):
    calculation = calculate(**member(SYMMETRIC, N=N))
    assert (calculation.ok, calculation["deformation_model"].utilisation) == (False, pytest.approx(abs(N) / limit))
    assert all(figures.svg(step) for step in steps_of(member(SYMMETRIC, N=N), "curves"))


def test_plain_concrete_in_bending_fails_and_no_forces_give_no_verdict():
    assert calculate(**member([], M=1))["deformation_model"].ok is False
    assert calculate(**member(SYMMETRIC))["deformation_model"].ok is None


def test_a_lateral_moment_compresses_the_right_side():
    left = [row(1, 32, 300, x="-100 mm")]
    assert used(member(left, M_lateral=20)) < 0.5 < 1 < used(member(left, M_lateral=-20))


def test_the_cracking_moment_of_a_plain_rectangle():
    """Elastic compression; tension rises to R_bt,ser at two thirds of the stretched depth t."""
    R, E, limit = 1.8, 32500, 0.00015
    t = brentq(lambda t: E * limit / t * (600 - t) ** 2 / 2 - R * t * 2 / 3, 1, 599)
    moment = 300 * (E * limit / t * (600 - t) ** 3 / 3 + R * t * t * (1 / 2 - (2 / 3) ** 2 / 6))
    for part, outcome in ((0.99, "cracks do not form"), (-1.01, "cracks form")):
        keys = member([], service={"M": part * moment / 1e6}, N=1)
        assert calculate(**keys)["cracking_moment"]["M_first_crack"] == pytest.approx(moment)
        assert outcome in said(keys, "cracking_moment")


def test_a_prestressed_section_may_crack_on_either_face():
    def finding(M):
        return said(member([], service={"M": M}, M=300, more={"tendons": [tendon(1112, 70)]}), "cracking_moment")

    assert "the opposite one does" in finding(10)
    assert "cracks do not form" in finding(250)
    assert "cracks form" in finding(500)
    assert "already crack" in said(member(SYMMETRIC, service={"N": -500}, N=1), "cracking_moment")


@pytest.mark.parametrize("file", MEMBERS[:2] + MEMBERS[3:], ids=lambda file: file.stem)
def test_rows_of_a_force_table_are_their_sheets(file):
    N, M = [0, 0, 3e6, -2e5, 9e7, 1e6, 0], [0, 4e8, -2e8, 0, 0, 9e9, 0]
    forces = {"N": N, "M": M, "M_lateral": [0, 0, 1e8, 0, 0, -1e8, 1e8]}
    assert_rows_equal_sheets(gc.load(file), design=forces, service=forces)


def test_a_beam_hands_over_just_beyond_the_limiting_depth():
    """ξ_y = 0.5864, which five bars of 28 mm reach at h_0 = 395.2 mm."""
    for h_0, name in ((396, "bending"), (395, "deformation_model")):
        keys = member([row(5, 28, 50)], section=shape("rectangle", b=300, h=h_0 + 50), template="beam", M=250)
        (made,) = [c for c in calculate(**keys).to_dict()["checks"] if c["name"] in ("bending", "deformation_model")]
        assert made["name"] == name
        assert ("nonlinear deformation model" in said(keys, "bending")) == (name != "bending")
    capacity = by_strips(two_lines(15.5), [(395, lambda e: area(5, 28) * mild(e))], h=445)
    assert (made["clause"], made["capacity"]) == ("7.2.6", pytest.approx(capacity))


@pytest.mark.parametrize(
    ("section", "counted"),
    [
        (shape("tee", b=400, h=900, b_f=1600, h_f=60), 400 + 12 * 60),
        (shape("tee", b=400, h=900, b_f=700, h_f=60), 700),
        (shape("box", t=200, h=900, b_f=2600, h_f=60, b_f_bottom=2000, h_f_bottom=200), 400 + 12 * 60 + 600),
        (shape("box", t=200, h=900, b_f=2600, h_f=60, b_f_bottom=900, h_f_bottom=200), 900 + 12 * 60),
    ],
)
def test_an_over_reinforced_beam_keeps_to_the_counted_flange(section, counted):
    steel = [(d, lambda e: area(5, 40) * mild(e)) for d in (840, 750)]
    capacity = by_strips(two_lines(15.5), steel, 900, lambda depth: np.where(depth < 60, counted, 400))
    keys = member([row(5, 40, 60), row(5, 40, 150)], section=section, template="beam", M=2000)
    assert calculate(**keys)["bending"].utilisation == pytest.approx(2000 / capacity)


def test_an_over_reinforced_beam_upside_down_and_in_a_force_table():
    keys = member([row(3, 40, 540), row(2, 32, 450)], template="beam", M=-400)
    assert calculate(**keys)["bending"].utilisation == pytest.approx(400 / by_strips(two_lines(15.5), HEAVY_STEEL))
    assert_rows_equal_sheets(gc.describe(**keys), design={"M": [-4e8, -9e8, 0, 1e7]})


def test_the_joint_of_an_over_reinforced_slab_lowers_its_capacity():
    capacity = by_strips(two_lines(15.5), [(170, lambda e: area(12, 25) * mild(e))], 220, lambda depth: 1000)
    keys = member([row(12, 25, 50)], section=shape("rectangle", b=1000, h=220), template="slab", M=100)
    assert used(keys) == pytest.approx(100 / capacity)
    assert used(keys | {"slab": {"joint": "without-diaphragms"}}) == pytest.approx(100 / (0.8 * capacity))


def test_holes_that_overlap_are_named():
    def square(a, b):
        return [[f"{x} mm", f"{y} mm"] for x, y in ((a, a), (b, a), (b, b), (a, b))]

    section = {"shape": "polygon", "points": square(0, 900), "holes": [square(100, 400), square(300, 600)]}
    with pytest.raises(gc.InputError, match=r"^section\.holes"):
        gc.describe(template="section", concrete={"grade": "B30"}, section=section)
