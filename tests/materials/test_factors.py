"""The factors of section 6, against the values that its clauses state."""

import pytest

import gostcalc as gc
from gostcalc.codes.gost59622 import CODE
from gostcalc.codes.gost59622.materials import concrete, steel
from gostcalc.sheet import Sheet
from tests.support.members import row, shape


def member(h=1000, **conditions):
    keys = {"concrete": {"grade": "B30"} | conditions, "section": shape("rectangle", b=500, h=h)}
    return gc.describe(template="beam", bars=[row(3, 20, 50)], **keys)


def found(name, part, *args, **conditions):
    sheet = Sheet(CODE.glossary)
    sheet.need(part, member(**conditions), *args)
    return sheet[name]


def cast(thickness, ratio, **more):
    return {"joint": {"kind": "cast", "thickness": f"{thickness} mm", "strength_ratio": ratio} | more}


@pytest.mark.parametrize(
    ("conditions", "factor"),
    [
        ({}, 1),
        ({"coldest_five_days": "-40 °C"}, 1),
        ({"coldest_five_days": "-41 °C"}, 0.9),
        ({"freeze_thaw": True, "coldest_five_days": "-40 °C"}, 0.9),
        ({"freeze_thaw": True, "coldest_five_days": "-41 °C"}, 0.8),
        ({"zone": "water-level"}, 0.9),
        ({"zone": "tidal", "coldest_five_days": "-41 °C"}, 0.8),
        ({"zone": "water-level", "freeze_thaw": False}, 1),
        ({"zone": "above-water"}, 1),
        ({"desert_sun": True, "plain": True}, 0.85 * 0.9),
        ({"cast_upright": True, "h": 600}, 0.85),
        ({"cast_upright": True, "h": 601}, 1),
        ({"transverse_prestress": "1.54 MPa"}, 1),
        ({"transverse_prestress": "1.55 MPa"}, 1.1),
        ({"transverse_prestress": "3.1 MPa"}, 1.1),
        ({"transverse_prestress": "6.2 MPa"}, 1.15),
        ({"transverse_prestress": "12 MPa"}, 1.2),
        (cast(20, 0.5, thin_or_ducted=False), 0.88),
        (cast(40, 0.5), 0.72),
        (cast(70, 0.5, thin_or_ducted=False), 0.72),
        (cast(70, 0.5, thin_or_ducted=True), 0.5),
        (cast(300, 0.1), 0.2),
        (cast(200, 1.3), 1),
        ({"joint": {"kind": "glued", "closely_spaced": True}}, 1),
        ({"joint": {"kind": "wet-glue"}}, 0.8),
        ({"joint": {"kind": "wet-glue", "closely_spaced": False}}, 0.85),
        ({"joint": {"kind": "wet-glue", "ribbed": True, "closely_spaced": False}}, 0.9),
        ({"joint": {"kind": "wet-glue", "closely_spaced": True}}, 0.8),
    ],
)
def test_R_b(conditions, factor):
    assert found("R_b", concrete.strength, **conditions) == pytest.approx(15.5 * factor)


@pytest.mark.parametrize(
    ("grade", "R_b", "m_b10", "E_b"),
    [("B22.5", 11.75, 0.85, 0.5 * 28500), ("B25", 13, 0.75, 0.5 * 30000), ("B35", 17.5, 0.75, 0.5 * 34500),
     ("B40", 20, 0.7, 0.6 * 36000)],
)  # fmt: skip
def test_masonry(grade, R_b, m_b10, E_b):
    masonry = {"grade": grade, "joint": {"kind": "mortar"}}
    assert found("R_b", concrete.strength, **masonry) == pytest.approx(0.9 * m_b10 * R_b)
    assert found("E_b", concrete.modulus, **masonry) == pytest.approx(E_b)


@pytest.mark.parametrize(("exposure", "factor"), [("water-level", 0.9), ("reservoir", 0.9), ("waterproofed-deck", 1)])
def test_an_exposure_at_water_brings_in_freezing(exposure, factor):
    exposed, sheet = member(), Sheet(CODE.glossary)
    exposed = exposed.model_copy(update={"member": exposed.member.model_copy(update={"exposure": exposure})})
    sheet.need(concrete.strength, exposed)
    sheet.need(concrete.modulus, exposed)
    assert (sheet["R_b"], sheet["E_b"]) == pytest.approx((15.5 * factor, 32500 * factor))


@pytest.mark.parametrize(
    ("template", "more", "m_b15"),
    [("beam", {}, 1), ("beam", {"concrete": {"grade": "B30", "joint": {"kind": "glued"}}}, 1),
     ("beam", {"concrete": {"grade": "B30"} | cast(200, 1)}, 0.5), ("slab", {}, 1),
     ("slab", {"slab": {"joint": "with-diaphragms"}}, 0.5)],
)  # fmt: skip
def test_a_cast_joint_halves_the_shear_stress_allowed(template, more, m_b15):
    keys = {"concrete": {"grade": "B30"}, "section": shape("rectangle", b=500, h=600), "bars": [row(3, 20, 50)]} | more
    described = gc.describe(template=template, forces={"service": {"Q": "100 kN"}}, **keys)
    result = gc.calculate(described)["shear_stress"]
    assert result.utilisation == pytest.approx(result["tau_q"] / (m_b15 * 2.9))


def test_plain_concrete_cracks_lengthwise_sooner():
    assert found("R_b_mc2", concrete.resistance, "R_b_mc2", plain=True) == pytest.approx(0.9 * 14.6)


@pytest.mark.parametrize(
    ("stress", "gain"), [(0.5, 0.575), (0.98, 1.127), (1.96, (1.127 + 2.94) / 2), (2.94, 2.94), (5, 2.94)]
)
def test_prestress_across_raises_the_shear_resistance(stress, gain):
    R_b_sh = found("R_b_sh", concrete.resistance, "R_b_sh", transverse_prestress=f"{stress} MPa")
    assert R_b_sh == pytest.approx(2.9 + gain)


@pytest.mark.parametrize(
    ("conditions", "key"),
    [
        (cast(19, 0.5), "joint.thickness"),
        (cast(41, 0.5), "joint.thickness"),
        (cast(199, 0.5), "joint.thickness"),
        (cast(70, 0.55), "joint.strength_ratio"),
        (cast(70, 0.5, ribbed=True), "joint.ribbed"),
        ({"joint": {"kind": "cast", "thickness": "70 mm"}}, "joint.strength_ratio"),
        ({"joint": {"kind": "mortar", "thickness": "16 mm"}}, "joint.thickness"),
        ({"joint": {"kind": "mortar", "strength_ratio": 0.9}}, "joint.strength_ratio"),
        ({"frost": 300}, "frost"),
        ({"water": "8"}, "water"),
        ({"coldest_month": "-35 °C"}, "coldest_month"),
        ({"coldest_month": "-21 °C"}, "coldest_five_days"),
    ],
)
def test_what_the_tables_lack_is_refused(conditions, key):
    with pytest.raises(gc.InputError) as error:
        member(**conditions)
    assert list(error.value.problems) == [f"concrete.{key}"]


@pytest.mark.parametrize(
    ("typed", "mark"),
    [
        ("f200", "F200"),
        ("F1 200", "F200"),
        ("F₂300", "F2 300"),
        ("F2300", "F2 300"),
        ("F1000", "F1000"),
        ("F150", "F150"),
    ],
)
def test_frost_marks(typed, mark):
    assert member(frost=typed).concrete.frost == mark


@pytest.mark.parametrize(
    ("of_15", "of_16", "yield_stress"),
    [("A240", "A240 Ø6-40", 235), ("A300", "A300 Ø10-40", 295), ("A400 Ø6/8", "A400 Ø6/8", 390),
     ("A400 Ø10-40", "A400 Ø10-40", 390), ("A600", "A600 Ø10-32", 590), ("A800", "A800 Ø10-32", 785)],
)  # fmt: skip
def test_table_16_contains_the_factors_of_table_15_and_of_road_bridges(of_15, of_16, yield_stress):
    design = 0.95 * yield_stress / steel.TABLE_15.cell(of_15, "gamma_steel")
    assert steel.TABLE_16.cell(of_16, "R_s") == pytest.approx(design, abs=5)
