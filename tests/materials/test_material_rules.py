"""Tables 4, 5 and 14, on both sides of their limits."""

import pytest

import gostcalc as gc
from gostcalc.codes.gost59622 import CODE
from gostcalc.codes.gost59622.materials import materials
from gostcalc.sheet.steps import Compared, Failed, Met, NotMade
from tests.support.members import effects, row, shape

CYCLE = {"fatigue": effects(M_max=50, M_min=10)}
TENDON = {"count": 1, "y": "150 mm", "effective_stress": "400 MPa"}


def rules(clause, concrete=(), member=(), bar=(), template="beam", **more):
    """The rules of one clause."""
    keys = {"section": shape("rectangle", b=500, h=600), "bars": [row(3, 20, 50) | dict(bar)]} | more
    tendons = keys.pop("tendons", None)
    if tendons:
        template, keys["tendons"] = "section", [TENDON | tendons]
    described = gc.describe(template=template, concrete={"grade": "B30", **dict(concrete)}, member=dict(member), **keys)
    steps = materials.material_rules.run(described, CODE.glossary).steps
    return [s for s in steps if isinstance(s, Compared | Met | Failed | NotMade) and s.clause == clause]


def verdict(step):
    return None if isinstance(step, NotMade) else step.holds if isinstance(step, Compared) else isinstance(step, Met)


def required(*args, **keys):
    return max(step.demand for step in rules(*args, **keys) if isinstance(step, Compared))


@pytest.mark.parametrize(
    ("concrete", "member", "least"),
    [
        ({"plain": True}, {"part": "support"}, 25),  # it has bars, and the checks count them
        ({"plain": True}, {"part": "superstructure"}, 30),
        ({}, {"part": "support"}, 25),
        ({}, {"part": "superstructure"}, 30),
        ({"coldest_five_days": "-40 °C"}, {"part": "facing"}, 35),
        ({"coldest_five_days": "-41 °C"}, {"part": "facing"}, 45),
        ({"zone": "tidal"}, {"part": "support"}, 45),
        ({}, {"part": "support", "exposure": "reservoir"}, 45),
        ({"zone": "tidal"}, {"part": "core"}, 20),
    ],
)
def test_least_grade(concrete, member, least):
    assert required("6.1.2", concrete, member) == least


def test_only_concrete_without_steel_has_the_rules_of_plain_concrete():
    assert required("6.1.2", bars=[]) == 20
    assert rules("6.1.5", bars=[]) == []


def test_a_slab_is_a_superstructure():
    assert [*map(verdict, rules("6.1.2", {"grade": "B27.5"}, template="slab"))] == [False]


@pytest.mark.parametrize(
    ("grade", "ratio", "holds"), [("B30", 1, True), ("B30", 0.9, None), ("B50", 0.7, True), ("B50", 0.6, None)]
)
def test_the_filling_of_a_cast_joint(grade, ratio, holds):
    joint = {"kind": "cast", "thickness": "200 mm", "strength_ratio": ratio}
    assert verdict(rules("6.1.2", {"grade": grade, "joint": joint})[-1]) is holds


def test_least_grade_with_tendons():
    assert required("6.1.2", tendons={"grade": "A600", "diameter": "20 mm", "area": "314 mm2"}) == 30
    assert required("6.1.2", tendons={"grade": "A800", "diameter": "20 mm", "area": "314 mm2"}) == 35


@pytest.mark.parametrize(("grade", "verdicts"), [("B22.5", [False, None]), ("B25", [True, None]), ("B30", [True])])
def test_an_unnamed_part_passes_only_a_grade_that_suits_a_superstructure(grade, verdicts):
    assert [*map(verdict, rules("6.1.2", {"grade": grade}))] == verdicts


@pytest.mark.parametrize(
    ("month", "zone", "part", "least"),
    [
        (-20, "above-water", "support", 200),
        (-21, "above-water", "support", 300),
        (-21, "above-water", "massive", 200),
        (-10, "water-level", "support", 200),
        (-11, "water-level", "support", 300),
        (-11, "water-level", "massive", 200),
        (-11, "water-level", "core", 100),
        (-21, "water-level", "facing", 400),
        (-11, "tidal", "support", 400),
    ],
)
def test_frost(month, zone, part, least):
    concrete = {"frost": "F300", "coldest_month": f"{month} °C", "zone": zone, "coldest_five_days": "-35 °C"}
    [rule] = rules("6.1.3", concrete, {"part": part}, **({"bars": []} if part in ("massive", "core") else {}))
    assert (rule.demand, rule.holds) == (least, least <= 300)


def test_other_keys_raise_the_zone():
    dry = {"frost": "F200", "coldest_month": "-15 °C", "zone": "above-water"}
    assert required("6.1.3", dry, {"exposure": "waterproofed-deck"}, template="slab") == 200
    assert required("6.1.3", dry, template="slab") == 300
    assert required("6.1.3", dry | {"freeze_thaw": True}) == 300
    assert required("6.1.3", dry | {"zone": "below-frost"}, {"exposure": "water-level"}) == 300
    assert required("6.1.3", dry | {"zone": "water-level", "plain": True}, {"part": "massive"}) == 300  # it has bars


@pytest.mark.parametrize(
    ("concrete", "holds"),
    [
        ({"zone": "de-icing-salts", "frost": "F2 300"}, True),
        ({"zone": "de-icing-salts", "frost": "F2 200"}, False),
        ({"zone": "de-icing-salts", "frost": "F600"}, False),
        ({"zone": "below-frost"}, True),
        ({"zone": "above-water", "frost": "F600"}, None),
        ({"coldest_month": "-5 °C", "frost": "F600"}, None),
    ],
)
def test_frost_in_salts_and_without_data(concrete, holds):
    assert [*map(verdict, rules("6.1.3", concrete))] == [holds]


def test_water():
    for concrete, verdicts in (
        ({"water": "W8"}, [True]),
        ({"water": "W6"}, [False]),
        ({}, [None]),
        ({"plain": True}, [None]),
        ({"water": "W12", "zone": "de-icing-salts"}, [False, True]),  # B35 is needed too
        ({"water": "W10", "zone": "de-icing-salts", "grade": "B35"}, [True, False]),
    ):
        assert [*map(verdict, rules("6.1.5", concrete))] == verdicts


@pytest.mark.parametrize(
    ("bar", "cold", "member", "forces", "holds"),
    [
        ({}, -30, {}, {}, True),  # either make
        ({}, -30, {}, CYCLE, None),  # only one of them
        ({"steel": "35ГС"}, -30, {}, CYCLE, False),
        ({"steel": "25g2s"}, -30, {"cage": "welded"}, CYCLE, True),
        ({"steel": "25Г2С"}, -31, {"cage": "welded"}, CYCLE, False),
        ({"steel": "25Г2С"}, -31, {"cage": "tied"}, CYCLE, True),
        ({"steel": "25Г2С", "weld": "spot"}, -31, {"cage": "tied"}, CYCLE, False),
        ({"steel": "25Г2С"}, -31, {}, CYCLE, None),
        ({}, -41, {"cage": "welded"}, {}, False),  # neither make
        ({"steel": "35GS"}, -40, {"cage": "welded", "dynamic_factor": 1.1}, {}, True),
        ({"steel": "35GS"}, -40, {"cage": "welded", "dynamic_factor": 1.11}, {}, False),
        ({"steel": "35GS"}, -40, {"cage": "welded"}, {}, None),
        ({"steel": "35GS"}, -40, {"cage": "tied"}, {}, True),
        ({"steel": "35GS"}, -41, {"cage": "tied"}, {}, False),
        ({"grade": "A300", "steel": "St5sp"}, -41, {"cage": "tied", "dynamic_factor": 1}, {}, True),
        ({"grade": "A300", "steel": "Ст5сп"}, -41, {"cage": "tied", "dynamic_factor": 1.2}, {}, False),
        ({"grade": "A240", "steel": "Ст3сп", "diameter": "10 mm"}, -41, {}, CYCLE, True),
        ({"grade": "A240", "steel": "Ст3сп", "diameter": "12 mm"}, -41, {}, CYCLE, False),
        ({"grade": "Ac300", "diameter": "32 mm"}, -50, {}, CYCLE, True),
        ({"grade": "Ac300", "diameter": "36 mm"}, -20, {}, {}, False),
    ],
)
def test_permitted_bars(bar, cold, member, forces, holds):
    assert [*map(verdict, rules("6.2.1", {"coldest_five_days": f"{cold} °C"}, member, bar, forces=forces))] == [holds]


@pytest.mark.parametrize(("part", "holds"), [("superstructure", False), ("support", True), (None, None)])
def test_stirrups_of_a_superstructure(part, holds):
    stirrups = {"grade": "A240", "steel": "Ст3пс", "diameter": "8 mm", "legs": 2, "spacing": "100 mm"}
    found = rules("6.2.1", {"coldest_five_days": "-45 °C"}, {"part": part, "cage": "tied"}, stirrups=stirrups)
    assert verdict(found[-1]) is holds


@pytest.mark.parametrize(
    ("grade", "diameter", "more", "holds"),
    [("B1400", 4, {}, False), ("B1400", 5, {}, True), ("Bp1400", 5, {}, True), ("Bp1200", 6, {}, False),
     ("K7-1860", 15.2, {}, None), ("A800", 20, {}, True), ("A800", 20, {"weld": "flash"}, False)],
)  # fmt: skip
def test_tendons_in_great_cold(grade, diameter, more, holds):
    tendons = {"grade": grade, "diameter": f"{diameter} mm", "area": "314 mm2"} | more
    assert verdict(rules("6.2.1", {"coldest_five_days": "-45 °C"}, tendons=tendons)[-1]) is holds


@pytest.mark.parametrize(("kind", "holds"), [("mesh-crossing", False), ("butt", True)])
def test_listed_welds_make_a_cage_welded(kind, holds):
    welds = {"welds": [{"grade": "A400", "diameter": "20 mm", "kind": kind}]}
    found = rules("6.2.1", {"coldest_five_days": "-45 °C"}, {"cage": "tied"}, {"steel": "25Г2С"}, detailing=welds)
    assert verdict(*found) is holds


def test_a_slab_always_counts_as_checked_for_fatigue():
    assert verdict(*rules("6.2.1", bar={"steel": "35ГС"}, template="slab")) is False


@pytest.mark.parametrize(
    ("bar", "key"),
    [({"steel": "Ст3сп"}, "steel"), ({"steel": ""}, "steel"), ({"weld": "spot-controlled"}, "weld"),
     ({"weld": "spot-controlled", "steel": "25Г2С", "diameter": "12 mm"}, "weld")],
)  # fmt: skip
def test_bad_steel_is_refused(bar, key):
    with pytest.raises(gc.InputError) as error:
        rules("6.2.1", bar=bar)
    assert list(error.value.problems) == [f"bars[1].{key}"]
