"""11.2.3 by hand, the rules of 11.3, bad input, force tables, and the reach of section 11."""

import math

import numpy as np
import pytest

import gostcalc as gc
from gostcalc import codes
from gostcalc.sheet import InputError
from tests.support.composite import Run, area, first_stage, keys
from tests.support.coverage import MEMBERS
from tests.support.members import assert_rows_equal_sheets, effects, row

FILES = [file for file in MEMBERS if file.name.startswith("composite-")]


def slab(name, **changes):
    return keys(name)["cast_slab"] | changes


def test_every_formula_of_section_11_is_reached():
    steps = [step for file in FILES for outcome in codes.run(gc.load(file)).outcomes for step in outcome.steps]
    reached = {step.working.formula for step in steps if getattr(step, "working", None)}
    numbered = {each for each in codes.codes()["gost-r-59622"].formulas() if ".composite." in each.function.__module__}
    assert {str(n) for n in range(108, 157)} - {each.number for each in reached} == set()
    assert [each.function.__name__ for each in numbered - reached if each.number] == []


def test_the_sheet_says_where_section_11_is_from(english):
    assert "from the draft of the standard; the 2021 edition does not" in gc.calculate(FILES[0])._repr_markdown_()


@pytest.mark.parametrize(("grade", "R_b", "E_b"), [("B25", 13, 30000), ("B30", 15.5, 32500), ("B45", 17.5, 34500)])
def test_strut(grade, R_b, E_b):
    """The girder is of B35, so a stronger slab counts as B35."""

    def strut(R_b, E_b, h_0):
        return 0.3 * (1 + 5 * 2e5 / E_b * area(2, 10) / (400 * 150)) * (1 - R_b / 100) * R_b * 400 * h_0

    result = Run(keys("rib", cast_slab=slab("rib", grade=grade)), "strut")
    assert result.capacity == pytest.approx(max(strut(17.5, 34500, 805), strut(R_b, E_b, 985)))


@pytest.mark.parametrize("projecting", [False, True])
@pytest.mark.parametrize("spacing", [150, 450])
def test_the_better_scheme_on_the_worst_section(spacing, projecting):
    def least(R_bt, h_0, reach):
        c = np.arange(0.02, 2 * h_0, 0.02)
        planes = np.ceil(c * reach / spacing) - 1
        return min(planes * 245 * area(2, 8) + np.minimum(2 * R_bt * 400 * h_0**2 / c, 1.3 * R_bt * 400 * h_0))

    member = keys(
        "rib", cast_slab=slab("rib", grade="B35", projecting_stirrups=projecting), forces={"design": effects(Q=400)},
        stirrups={"grade": "A400", "legs": 2, "diameter": "8 mm", "spacing": f"{spacing} mm"},
    )  # fmt: skip
    result = Run(member, "shear")
    schemes = least(1.15, 805, 1), least(1.15, 985, 1 if projecting else 805 / 985)
    assert (result["Q_inclined1"], result["Q_inclined2"]) == pytest.approx(schemes, rel=1e-4)
    assert result.capacity == pytest.approx(max(schemes), rel=1e-4)


def test_stirrups_that_end_in_the_girder_can_cost_capacity():
    thin = {"grade": "A240", "legs": 2, "diameter": "6 mm", "spacing": "400 mm"}
    ended, projecting = (
        Run(keys("rib", cast_slab=slab("rib", projecting_stirrups=flag), stirrups=thin), "shear")["Q_inclined2"]
        for flag in (False, True)
    )
    assert ended < projecting


@pytest.mark.parametrize(("part", "verdict"), [(0.99, True), (1.01, False)])
def test_the_girder_alone_carries_the_shear_of_the_first_stage(part, verdict):
    Q = part * 1.25 * 300 * 1105 / 1e3  # without stirrups, at c = 2h_01
    member = keys("flange", first_stage=first_stage(100, Q), cast_slab=slab("flange", grade="B40"))
    assert Run(member | {"forces": {"design": effects(Q=Q)}}, "shear").outcome.ok is verdict


def test_over_a_pier_only_the_whole_depth_counts():
    result = Run(keys("pier", cast_slab=slab("pier", grade="B20")), "strut")
    assert result["Q_strut1"] > result["Q_strut2"] == result.capacity


def test_the_contact_joint_takes_the_second_stage_over_the_lever_arm():
    member = keys("rib", bars=[row(2, 20, 60)], first_stage=first_stage(50, 100))
    steel, width = 15 * area(2, 20), 800 * 30000 / 34500
    x = (math.sqrt(steel**2 + 2 * width * steel * 1020) - steel) / width
    result = Run(member, "contact_joint")
    assert (result["tau_joint"], result.capacity) == pytest.approx((200e3 / (400 * (1020 - x / 3)), 0.5 * 2.5))
    assert [step.clause for step in result.outcome.not_made] == ["11.2.1.2"]


@pytest.mark.parametrize(
    ("changes", "broken"),
    [
        ({}, set()), ({"h": "179 mm"}, {"11.3.5"}), ({"h": "180 mm"}, set()),
        ({"bars": [row(12, 20, 30)]}, set()), ({"bars": [row(12, 20, 29)]}, {"11.3.6"}),
        ({"bars": [row(12, 20, 140, width="1100 mm")]}, set()),
        ({"bars": [row(12, 20, 140, width="1090 mm")]}, {"11.3.7"}), ({"bars": [row(12, 20, 140, "A240")]}, {"11.3.7"}),
    ],
)  # fmt: skip
def test_rules_of_11_3(changes, broken):
    failures = Run(keys("pier", cast_slab=slab("pier", **changes)), "detailing").outcome.failures
    assert {step.clause for step in failures if step.clause.startswith("11.")} == broken


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"cast_slab": slab("", b="500 mm")}, "cast_slab.b"),
        ({"cast_slab": slab("", grade="B15")}, "cast_slab.grade"),
        ({"cast_slab": slab("", bars=[row(4, 12, 1100)])}, "cast_slab.bars[1].y"),
        ({"cast_slab": slab("", bars=[row(4, 50, 90)])}, "cast_slab.bars[1].diameter"),
        ({"stirrups": None}, "cast_slab.projecting_stirrups"),
        ({"stirrups": keys("")["stirrups"] | {"inclined": True}}, "stirrups.inclined"),
        ({"first_stage": None}, "first_stage"),
        ({"first_stage": first_stage(-1)}, "first_stage.design.M"),
        ({"handling": keys("")["handling"] | {"lifting_factor": 1.24}}, "handling.lifting_factor"),
        ({"handling": keys("")["handling"] | {"transport_overhang": "8 m"}}, "handling.transport_overhang"),
        ({"forces": {"design": effects(M=1, M_lateral=1)}}, "forces.design.M_lateral"),
        ({"deflection": {"scheme": "cantilever"}}, "deflection.scheme"),
    ],
)
def test_bad_input_names_its_key(changes, key):
    with pytest.raises(InputError) as caught:
        gc.describe(**keys("", **changes))
    assert key in caught.value.problems


@pytest.mark.parametrize("name", ["pier", "axial", "prestressed"])
def test_rows_equal_sheets(name):
    M = np.array([900, -700, 3300, 0, 1500, 2500]) * 1e6
    N, Q = np.array([0, 300, 0, 0, 5500, -200]) * 1e3, np.array([200, -400, 600, 0, 100, 300]) * 1e3
    forces = {"M": M, "N": N, "Q": Q}
    assert_rows_equal_sheets(gc.describe(**keys(name)), design=forces, service=forces)


@pytest.mark.parametrize("check", ["strut", "shear"])
def test_a_trace_of_tension_does_not_excuse_the_shear_force(check):
    assert Run(keys("", forces={"design": effects(M=1520, Q=5000, N=-0.01)}), check).outcome.ok is False
