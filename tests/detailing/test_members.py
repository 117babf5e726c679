"""The rules of beams, slabs, columns and ties, each at its limit and just beyond. Limits are from the clauses."""

import math

import pytest

import gostcalc as gc
from tests.support.members import ROOT, assert_rows_equal_sheets, calculate, keys_of, row, shape
from tests.support.rules import BEAM, COLUMN, SLAB, TIE, assert_limit, assert_sides, changed, lines, rule, spaced

BOX = changed(BEAM, section=shape("box", t=200, h=1500, b_f=3000, h_f=200, b_f_bottom=1500, h_f_bottom=200))
ONE_MESH = changed(BEAM, stirrups__legs=1, bars=[row(1, 28, 60)])
TOP_BARS = changed(BEAM, bars=[row(3, 28, 60), row(2, 12, 940, width="180 mm")])
ENDS = changed(COLUMN, detailing__end_meshes={"count": 5, "spacing": "100 mm"})
BENT = changed(BEAM, bent_bars=spaced(20, 600, count=2))
WEB = changed(BEAM, web_bars=spaced(10, 100, count=2))
SPIRAL = changed(COLUMN, stirrups=None, spiral=spaced(10, 60))
CAGE = changed(BEAM, detailing__welded_cage={})
RING = changed(COLUMN, section=shape("ring", D=1200, t=300), bars=[{**row(12, 20, 0), "y": None, "radius": "530 mm"}])
LARGE = changed(COLUMN, section__b="900 mm", detailing__chains={})
TOP = changed(SLAB, bars=[row(10, 14, 40), row(10, 14, 160)])
SPREAD = changed(SLAB, detailing__distribution=spaced(8, 200))
SPAN = changed(SLAB, detailing__element="slab-span")
HEAVY = changed(COLUMN, section__b="400 mm", section__h="400 mm", bars=[row(3, 32, 70), row(3, 32, 330)])


def element(keys, name):
    return changed(keys, detailing__element=name)


LIMITS = [
    # 9.1
    (ONE_MESH, "Thickness of the web", "section__b", ">= 100 mm"),
    (changed(ONE_MESH, stirrups__legs=2), "Thickness of the web", "section__b", ">= 180 mm"),
    (BOX, "Thickness of the web", "section__t", ">= 120 mm"),
    (changed(BOX, stirrups__legs=4), "Thickness of the web", "section__t", ">= 180 mm"),
    (BOX, "Thickness of the bottom", "section__h_f_bottom", ">= 150 mm"),
    (BEAM, "Thickness of the deck slab", "section__h_f", ">= 180 mm"),
    (BEAM, "tip of a cantilever", "detailing__tip_thickness", ">= 120 mm"),
    (element(ONE_MESH, "diaphragm"), "of the diaphragm", "section__b", ">= 150 mm"),
    (element(BOX, "hollow-slab"), "Thinnest wall", "section__h_f", ">= 120 mm"),
    (SLAB, "Thickness of the slab", "section__h", ">= 180 mm"),
    (element(SLAB, "footway"), "Thickness of the slab", "section__h", ">= 120 mm"),
    (element(SLAB, "precast-footway"), "Thickness of the slab", "section__h", ">= 80 mm"),
    (element(SLAB, "box-bottom"), "Thickness of the slab", "section__h", ">= 150 mm"),
    (RING, "Thickness of the wall", "section__t", ">= 150 mm"),
    (changed(RING, member__exposure="water-level"), "Thickness of the wall", "section__t", ">= 250 mm"),
    # 9.3
    (BEAM, "Cover to the main", "bars__0__y", ">= 44 mm"),
    (BEAM, "Cover to the main", "bars__0__width", "<= 212 mm"),
    (BEAM, "Cover to the stirrups", "bars__0__y", ">= 54 mm"),
    (BEAM, "Cover to the stirrups", "detailing__stirrup_cover", ">= 30 mm"),
    (BEAM, "Cover to the ends", "detailing__end_cover", ">= 20 mm"),
    (changed(BEAM, member__part="support", bars=[row(1, 28, 99)]), "Cover to the main", "bars__0__y", ">= 64 mm"),
    (SLAB, "Cover to the bottom", "bars__0__y", ">= 27 mm"),
    (changed(SLAB, section__h="300 mm"), "Cover to the bottom", "bars__0__y", ">= 37 mm"),
    (TOP, "Cover to the top", "bars__1__y", "<= 163 mm"),
    (element(TOP, "footway"), "Cover to the top", "bars__1__y", "<= 173 mm"),
    (COLUMN, "Cover to the main", "bars__0__y", ">= 60 mm"),
    (element(COLUMN, "precast-pier"), "Cover to the main", "bars__0__y", ">= 50 mm"),
    (element(changed(RING, section__t="400 mm"), "ice-breaker"), "Cover to the main", "bars__0__radius", "<= 520 mm"),
    (SPIRAL, "Cover to the stirrups", "spiral__core_diameter", "<= 430 mm"),
    (TIE, "Cover to the main", "bars__0__y", ">= 40 mm"),
    # 9.4.2: three bars of 28 mm have two gaps, so the outer axes are 2·(28 + gap) apart
    (BEAM, "Clear distance", "bars__0__width", ">= 136 mm"),
    (changed(BEAM, bars=[row(3, 28, 60), row(3, 28, 200)]), "Clear distance", "bars__0__width", ">= 156 mm"),
    (changed(BEAM, bars=[row(3, 28, 60), row(3, 28, 200)]), "Clear distance", "bars__1__y", ">= 138 mm"),
    (changed(BEAM, bars=[row(3, 28, y) for y in (60, 200, 300)]), "Clear distance", "bars__0__width", ">= 176 mm"),
    (changed(BEAM, bars=[row(4, 28, 60, bundle=2)]), "Clear distance", "bars__0__width", ">= 134 mm"),
    (changed(BEAM, bars=[row(6, 20, 60, bundle=3)]), "Clear distance", "bars__0__width", ">= 160 mm"),
    (COLUMN, "Clear distance", "bars__0__width", ">= 140 mm"),
    (SLAB, "Clear distance", "bars__0__count", "<= 18"),
    (changed(SLAB, bars__0__count=None), "Clear distance", "bars__0__spacing", ">= 54 mm"),
    # 9.5.4, 9.7
    (BEAM, "to the axis of the bearing", "detailing__support__overhang", ">= 300 mm"),
    (BEAM, "to the bearing plate", "detailing__support__to_plate", ">= 150 mm"),
    (BEAM, "bent up at the end", "detailing__support__bend_height", ">= 500 mm"),
    (BEAM, "Number of tension bars", "detailing__support__bars", ">= 2"),
    (SLAB, "Number of tension bars", "detailing__support__bars", ">= 3"),
    (changed(SLAB, bars__0__count=12), "Area of the tension bars", "detailing__support__bars", ">= 4"),
    (CAGE, "welds that tie", "detailing__welded_cage__weld_length", ">= 112 mm"),
    (CAGE, "Thickness of the tying", "detailing__welded_cage__weld_thickness", "<= 4 mm"),
    (CAGE, "on one bar", "detailing__welded_cage__weld_gap", ">= 400 mm"),
    (CAGE, "on different bars", "detailing__welded_cage__weld_stagger", ">= 100 mm"),
    (CAGE, "Diameter of the spacers", "detailing__welded_cage__spacer_diameter", ">= 25 mm"),
    (CAGE, "Spacing of the spacers", "detailing__welded_cage__spacer_spacing", "<= 2500 mm"),
    (CAGE, "welds of a spacer", "detailing__welded_cage__spacer_weld", ">= 56 mm"),
    (BEAM, "bottom steel", "detailing__continuity__bottom", ">= 20 %"),
    (BEAM, "top steel", "detailing__continuity__top", ">= 15 %"),
    (SPREAD, "Spacing of the distribution", "detailing__distribution__spacing", "<= 250 mm"),
    (SLAB, "Spacing of the main", "bars__0__count", ">= 5"),
    (changed(SLAB, bars__0__count=None), "Spacing of the main", "bars__0__spacing", "<= 200 mm"),
    # 9.8
    (BENT, "Angle of the bent", "bent_bars__angle", ">= 30 deg"),
    (BENT, "Angle of the bent", "bent_bars__angle", "<= 60 deg"),
    (BENT, "to cross one", "bent_bars__spacing", "<= 880 mm"),
    (BENT, "Radius of the bends", "detailing__bend_radius", ">= 200 mm"),
    (WEB, "stretched third", "web_bars__spacing", "<= 120 mm"),
    (changed(WEB, web_bars__diameter="16 mm"), "stretched third", "web_bars__spacing", "<= 144 mm"),
    (WEB, "rest of the web", "detailing__web_bars_spacing", "<= 200 mm"),
    (changed(BEAM, section__b="500 mm"), "Spacing of the stirrups", "stirrups__spacing", "<= 150 mm"),
    (changed(BEAM, section__b="501 mm"), "Spacing of the stirrups", "stirrups__spacing", "<= 200 mm"),
    (changed(BEAM, detailing__zone="mid-span"), "Spacing of the stirrups", "stirrups__spacing", "<= 200 mm"),
    (element(BEAM, "slab-span"), "Spacing of the stirrups", "stirrups__spacing", "<= 150 mm"),
    (SLAB, "Thickness of a slab without", "section__h", "<= 300 mm"),
    (SPAN, "Thickness of a slab without", "section__h", "<= 400 mm"),
    (changed(BEAM, section__b="700 mm"), "Width that one", "bars__0__width", "<= 452 mm"),
    (BEAM, "Tension bars of a row", "bars__0__count", "<= 5"),
    (TOP_BARS, "Compression bars", "bars__1__count", "<= 3"),
    (COLUMN, "Spacing of the stirrups", "stirrups__spacing", "<= 240 mm"),
    (changed(COLUMN, member__cage="welded"), "Spacing of the stirrups", "stirrups__spacing", "<= 300 mm"),
    (HEAVY, "Spacing of the stirrups", "stirrups__spacing", "<= 300 mm"),  # 3.02 % of steel
    (changed(HEAVY, section__b="410 mm", member__cage="welded"), "Spacing of the s", "stirrups__spacing", "<= 400 mm"),
    (COLUMN, "Length of a leg", "bars__0__width", "<= 400 mm"),
    (COLUMN, "bars that a leg", "bars__0__count", "<= 4"),
    (LARGE, "Length of a U", "detailing__chains__length", "<= 400 mm"),
    (LARGE, "Anchoring leg", "detailing__chains__leg", ">= 200 mm"),
    (LARGE, "upright bars", "detailing__chains__post_diameter", ">= 10 mm"),
    (LARGE, "in a cross tie", "detailing__chains__tie_count", ">= 3"),
    (LARGE, "Diameter of the cross", "detailing__chains__tie_diameter", ">= 16 mm"),
    (LARGE, "Spacing of the cross", "detailing__chains__tie_spacing", "<= 1600 mm"),
    *(
        (ENDS, words, f"detailing__end_meshes__{k}", to)
        for words, k, to in (
            ("Number of meshes", "count", ">= 4"),
            ("Spacing of the meshes", "spacing", "<= 100 mm"),
            ("first mesh", "spacing", ">= 100 mm"),
        )
    ),
    # 9.11
    *(
        (changed(keys, detailing__joint__kind=kind), "Width of the joint", "detailing__joint__width", limit)
        for keys, kind, limit in (
            (BEAM, "wide", ">= 100 mm"), (BEAM, "narrow", "<= 30 mm"), (BEAM, "glued", "<= 3 mm"),
            (COLUMN, "glued", "<= 5 mm"), (BEAM, "glued-wedge", "<= 6 mm"), (COLUMN, "glued-wedge", "<= 9 mm"),
        )
    ),
    (changed(BEAM, detailing__joint__kind="glued"), "faces of the joint", "detailing__joint__mesh_diameter", ">= 6 mm"),
    (changed(BEAM, detailing__joint__kind="glued"), "shear key", "detailing__joint__key_diameter", ">= 10 mm"),
    # 10.3, 10.4
    (COLUMN, "Radius between", "detailing__corner_radius", ">= 750 mm"),
    (COLUMN, "enters the cap", "detailing__cap_embedment", "<= 50 mm"),
    (COLUMN, "Thickness of the facing", "detailing__facing__thickness", ">= 400 mm"),
    (COLUMN, "Height of the facing", "detailing__facing__height", ">= 400 mm"),
    (COLUMN, "vertical joints", "detailing__facing__vertical_joint", ">= 20 mm"),
    (COLUMN, "vertical joints", "detailing__facing__vertical_joint", "<= 30 mm"),
    (COLUMN, "horizontal joints", "detailing__facing__horizontal_joint", ">= 5 mm"),
    (COLUMN, "horizontal joints", "detailing__facing__horizontal_joint", "<= 15 mm"),
    (COLUMN, "facing stone", "detailing__facing__stone_strength", ">= 59 MPa"),
    (changed(COLUMN, detailing__facing__heavy_ice=True), "stone", "detailing__facing__stone_strength", ">= 98 MPa"),
    (changed(SLAB, detailing__overlay__grade="B35"), "Overlap of", "detailing__overlay__overlap", ">= 20 mm"),
]  # fmt: skip


@pytest.mark.parametrize(("keys", "words", "path", "limit"), LIMITS, ids=[f"{a[1]} {a[3]}" for a in LIMITS])
def test_limit(keys, words, path, limit):
    assert_limit(keys, words, path, limit)


@pytest.mark.parametrize(
    ("keys", "words", "required", "provided"),
    [
        (BEAM, "Diameter of the main", 12, 28),
        (SLAB, "Diameter of the main", 10, 14),
        (changed(BEAM, bars=[row(3, 28, 60), row(6, 10, 950)]), "Diameter of the main", 10, 10),
        (BEAM, "Diameter of the stirrups", 8, 10),
        (element(BOX, "hollow-slab"), "Diameter of the stirrups", 6, 10),
        (WEB, "Diameter of the horizontal", 8, 10),
        (changed(SPREAD, bars__0__diameter="25 mm"), "Diameter of the distribution", 6, 8),
        (changed(SPREAD, bars__0__diameter="28 mm"), "Diameter of the distribution", 7, 8),
        (LARGE, "of a large pier", 10, 10),
        (element(changed(BEAM, detailing__zone="mid-span"), "slab-span"), "Spacing of the stirrups", 250, 150),
        (changed(SLAB, detailing__levelling_grade="B22.5"), "levelling", 25, 22.5),
        (changed(SLAB, detailing__overlay={"grade": "B30"}), "Grade B of the concrete", 35, 30),
        (changed(SLAB, detailing__overlay={"grade": "B35", "water": "W8"}), "Water mark", 12, 8),
        (changed(SLAB, detailing__overlay={"grade": "B35", "frost": "F2 200"}), "Frost mark", 300, 200),
    ],
)
def test_required_and_provided(keys, words, required, provided):
    assert_sides(keys, words, required, provided)


def test_least_steel_of_a_tee_reaches_past_mid_depth():
    centroid = (300 * 820 * 410 + 1200 * 180 * 910) / (300 * 820 + 1200 * 180)
    assert_sides(BEAM, "Least steel", 0.002 * 300 * (centroid - 60), 3 * math.pi * 14**2)


def test_least_steel_follows_the_sign_of_each_moment():
    hogging = changed(BEAM, forces__design__M="-100 kN*m")
    assert_sides(hogging, "Least steel", 0.002 * (1200 * 180 + 300 * (500 - 180)), 0)
    reversing = changed(BEAM, forces__fatigue={"M_max": "200 kN*m", "M_min": "-20 kN*m"})
    assert [line.holds for line in lines(reversing) if "tension zone" in line.caption] == [True, False]


def test_a_column_has_least_steel_only_outside_the_core():
    def at(e):
        return changed(COLUMN, forces__design={"N": "1000 kN", "M": f"{e} kN*m"})

    assert rule(at(83), "Least steel") is None  # h/6 = 83.3 mm
    assert_sides(at(-84), "tension zone: at the top", 0.002 * 500 * 250, 3 * math.pi * 100)


def test_the_whole_of_a_tie_is_stretched_and_takes_no_laps():
    central = changed(TIE, forces__design__N="-500 kN", detailing__laps=[{"grade": "A400", "diameter": "20 mm"}])
    assert_sides(central, "Least steel", 0.002 * 500 * 500, 6 * math.pi * 100)
    assert rule(central, "No laps").holds is False
    assert rule(changed(central, forces__design__M="40 kN*m"), "No laps").holds is True


def test_a_slab_span_without_stirrups_needs_low_shear():
    n_area = 15 * 10 * math.pi * 49
    x = (-n_area + math.sqrt(n_area**2 + 2 * 1000 * n_area * 160)) / 1000
    Q = 0.25 * 2.9 * 1000 * (160 - x / 3) / 1e3
    assert rule(SPAN, "Shear stress").holds is None
    for factor, holds in ((0.999, True), (1.001, False)):
        assert rule(changed(SPAN, forces__service__Q=f"{factor * Q} kN"), "Shear stress").holds is holds


def test_stacked_bundles_touch_and_single_bars_may_not():
    def stack(levels, **more):
        return changed(BEAM, bars=[row(2, 28, y, width="180 mm", **more) for y in levels])

    assert_sides(stack((60, 88), bundle=2), "Clear distance", 50, 152)
    assert rule(stack((60, 88)), "Clear distance").holds is False
    assert rule(stack((60, 70), bundle=2), "Clear distance").holds is False
    assert_sides(stack((60, 88, 116, 144), bundle=3), "Bars in a bundle", 3, 4)
    spacers = stack((60, 88, 141, 169), bundle=2)
    assert_sides(spacers, "Clear distance", 60, 25)
    assert_sides(changed(spacers, member__cage="welded"), "Clear distance", 25, 25)


def test_bundles_round_a_circle():
    gap = 2 * 530 * math.sin(math.pi / 6 - math.asin(10 / 530)) - 20
    assert_sides(changed(RING, bars__0__bundle=2), "Clear distance", 50, gap)


def test_rules_without_numbers():
    assert rule(changed(BEAM, detailing__joint__kind="dry"), "dry joint").holds is False
    assert rule(changed(RING, concrete__freeze_thaw=True), "solid section").holds is False
    assert rule(changed(COLUMN, concrete__freeze_thaw=True), "solid section").holds is True
    assert rule(changed(BOX, detailing__flange_stirrups=spaced(8, 150, "A240")), "are ribbed").holds is False
    assert rule(changed(SLAB, detailing__overlay={"grade": "B35", "frost": "F300"}), "Frost").holds is False


def test_only_rules_of_the_members_features_are_left_unchecked():
    assert [line.clause for line in lines(BEAM) if line.holds is None] == ["9.3.1", "9.5.4, 9.7.2", "9.8.5", "9.5.3"]
    assert rule(changed(BEAM, member__determinate=False), "whole length").holds is None
    assert rule(changed(BEAM, bars__0__weld="flash"), "Welds of bars").holds is None


def test_a_reconstructed_bridge_is_free_of_tables_26_and_28():
    assert not {"9.1", "9.3.1"} & {line.clause for line in lines(changed(BEAM, detailing__reconstructed=True))}


@pytest.mark.parametrize(
    ("keys", "culprit"),
    [
        (changed(BEAM, detailing__support__bars=4), "detailing.support.bars"),
        (changed(BEAM, detailing__web_bars_spacing="200 mm"), "web_bars"),
        (changed(BEAM, concrete__joint={"kind": "glued"}, detailing__joint__kind="wide"), "detailing.joint.kind"),
        (keys_of(ROOT / "templates" / "span.toml", detailing={"zone": "mid-span"}), "detailing.zone"),
        (changed(BEAM, detailing__chains={}), "detailing.chains"),
        (changed(BEAM, detailing__ducts={}), "detailing.ducts"),
        (changed(BEAM, detailing__continuity__top="120 %"), "detailing.continuity.top"),
        (changed(SLAB, detailing__levelling_grade="M300"), "detailing.levelling_grade"),
        (changed(SLAB, detailing__distribution=spaced(8, 200, "A500")), "detailing.distribution.grade"),
    ],
)
def test_bad_input_names_its_key(keys, culprit):
    with pytest.raises(gc.InputError, match=culprit):
        gc.describe(**keys)


def test_rows_of_forces():
    assert_rows_equal_sheets(gc.describe(**BEAM), design={"M": [4e8, -1e8, 0]})
    assert_rows_equal_sheets(gc.describe(**COLUMN), design={"M": [1e7, -2e8, 2e8], "N": [1e6, 1e6, 5e5]})


def anchored(d, **more):
    return [{"grade": "A400", "diameter": f"{d} mm", "length": "2 m"} | more]


def cut_off(*rows):
    return [{"rows": list(rows), "M": "100 kN*m", "Q": "100 kN"}]


def test_the_anchorage_of_other_bars_does_not_answer_for_the_main_ones():
    def asks(keys, ends):
        return any(line.holds is None and line.clause == "9.5.3" for line in lines(changed(keys, detailing=ends)))

    assert not asks(BEAM, {"anchorages": anchored(28)})
    assert asks(BEAM, {"anchorages": anchored(12)})
    assert asks(changed(BEAM, bars=[row(4, 28, 60, bundle=2)]), {"anchorages": anchored(28)})
    assert asks(changed(BEAM, cut_offs=cut_off(1)), {"anchorages": anchored(28, kind="past-support")})


def test_a_support_asks_for_the_length_past_it():
    supported = changed(BEAM, detailing__support__bars=3)
    assert rule(supported, "Straight length").holds is None
    assert rule(changed(supported, detailing__anchorages=anchored(28, kind="past-support")), "Straight length") is None


def test_bars_that_are_cut_off_do_not_reach_the_support():
    keys = changed(BEAM, bars=[row(2, 16, 60), row(3, 28, 150)], cut_offs=cut_off(1), detailing__support__bars=5)
    assert_sides(keys, "Number of tension bars", 2, 2)
    assert_sides(keys, "Area of the tension bars", (128 + 588) * math.pi / 3, 128 * math.pi)


def test_a_slab_span_that_is_checked_as_a_beam_has_the_rules_of_slabs():
    hollow = changed(element(BOX, "slab-span"), detailing__support__bars=3)
    assert_sides(hollow, "Number of tension bars", 3 * 1.5, 3)
    assert_sides(hollow, "Thinnest wall", 120, 200)
    assert rule(hollow, "Distribution bars").holds is None
    assert_sides(changed(hollow, detailing__distribution=spaced(8, 300)), "Spacing of the distribution", 250, 300)


def test_a_slab_in_a_pier_needs_no_stirrups():
    assert rule(changed(element(SLAB, "cast-pier"), section__h="900 mm"), "without stirrups") is None


def test_two_diameters_with_one_cover_are_one_layer():
    mixed = changed(SLAB, bars=[row(5, 12, 36), row(5, 16, 38)])
    assert_sides(mixed, "Clear distance", 40, 100 - 16)
    assert_sides(mixed, "Spacing of the main", 200, 100)


def value(keys, symbol):
    return next(step["value"] for step in calculate(**keys).to_dict()["steps"] if step.get("symbol") == symbol)


def test_a_slab_without_stirrups_does_not_rely_on_compression_bars():
    heavy = changed(SLAB, section__h="300 mm", bars=[row(10, 25, 45), row(5, 10, 260)], forces__design__M="200 kN*m")
    A_s, A_top = 10 * math.pi * 12.5**2, 5 * math.pi * 25
    assert value(heavy, "x") == pytest.approx(350 * A_s / 15.5e3)
    assert value(changed(heavy, stirrups=spaced(8, 150, legs=5)), "x") == pytest.approx(350 * (A_s - A_top) / 15.5e3)


def test_the_calculation_takes_the_wider_spacing_of_the_bars_of_the_web():
    keys = changed(WEB, detailing__web_bars_spacing="200 mm", forces__service={"M": "300 kN*m", "Q": "300 kN"})
    assert value(keys, "s_sl") == 200


def test_the_member_prevails_over_the_keys_of_a_weld():
    weld = {"kind": "butt", "grade": "A400", "diameter": "28 mm", "share": "40 %", "fatigue": False}
    welded = changed(BEAM, detailing__welds=[weld], bars__0__steel="25Г2С")
    tired = changed(welded, forces__fatigue={"M_max": "200 kN*m", "M_min": "100 kN*m"})
    assert [rule(keys, "Share of the bars").holds for keys in (welded, tired)] == [True, False]
    assert rule(tired, "Stress in the bars") is None
    assert rule(changed(tired, concrete__coldest_five_days="-35 degC"), "Stress in the bars").holds is None


def test_every_part_of_a_pier_has_the_rules_of_piers():
    assert rule(changed(BOX, member={"part": "support", "exposure": "water-level"}), "solid section").holds is False
    assert rule(element(RING, "ice-breaker"), "solid section").holds is False
    assert_sides(changed(RING, template="tie", member={"part": "support"}), "Thickness of the wall", 150, 300)
    assert_sides(changed(SPIRAL, spiral=spaced(6, 60, core_diameter="400 mm")), "Diameter of the stirrups", 8, 6)
    wet = changed(COLUMN, member__exposure="water-level", concrete__coldest_five_days="-38 degC")
    assert rule(changed(wet, concrete__coldest_month="-20 degC"), "Facing") is None
    assert rule(changed(wet, concrete__coldest_month="-21 degC"), "Facing").holds is None


def test_joints_ask_for_their_rules():
    assert rule(changed(SLAB, slab__joint="with-diaphragms"), "in the joint of the slab").holds is None
    joint = keys_of(ROOT / "templates" / "joint.toml")
    assert_limit(joint, "Width of the joint", "detailing__joint__width", "<= 3 mm")
    assert rule(changed(joint, detailing=None), "Joint between").holds is None


def test_meshes_under_a_load_are_limited_even_without_edges():
    keys = keys_of(ROOT / "templates" / "bearing.toml")
    keys = changed(keys, bearing__edge_x=None, bearing__edge_y=None, meshes__spacing="101 mm", meshes__count_y=6)
    assert [line.provided for line in lines(keys) if line.holds is False] == [120, 101]
