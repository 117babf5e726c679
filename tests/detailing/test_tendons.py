"""The rules of tendons, ducts and anchors, each at its limit and just beyond."""

import math

import pytest

import gostcalc as gc
from tests.support.members import calculate, row, shape
from tests.support.rules import assert_limit, assert_sides, changed, member, rule, spaced


def strands(count, y, each=1, **more):
    tendon = row(count, 15.2, y, "K7-1860", area=f"{139 * each} mm2", strands=each, width="300 mm")
    return tendon | {"jacking_stress": "1300 MPa", "proof_stress": "1650 MPa"} | more


def bars(grade):
    return [row(2, 18, 100, grade, area="254 mm2", width="300 mm", jacking_stress="500 MPa")]


PRE = member(
    "prestressed-beam",
    shape("i", b=200, h=1500, b_f=1800, h_f=200, b_f_bottom=700, h_f_bottom=350),
    [],
    tendons=[strands(2, 100)],
    prestress={"method": "pretensioned", "length": "24 m", "transfer_strength": "35 MPa"},
    stirrups=spaced(10, 150, legs=1),
) | {"concrete": {"grade": "B45"}}
BUNDLES = changed(PRE, tendons=[strands(2, 100, 4)], prestress__anchored=True)
POST = changed(PRE, tendons=[strands(2, 150, 7, duct="70 mm")], prestress__method="post-tensioned")
POST = changed(POST, prestress__duct_surface="corrugated-steel")
CURVED = changed(POST, tendons=[strands(1, 150, 7, duct="70 mm", profile="draped", y_end="800 mm", bend_length="6 m")])
OPEN = changed(POST, detailing__ducts__kind="open-channel")
STRONG = changed(PRE, tendons=bars("A800"))
FLANGE = changed(PRE, detailing__flange_stirrups=spaced(8, 100))
MIXED = changed(PRE, bars=[row(2, 12, 200, width="300 mm")])
FOUR, SEVEN = 2 * 1.15 * 15.2, math.sqrt(7) * 1.15 * 15.2  # circles round 4 and 7 strands


def duct(size):
    return changed(POST, tendons__0__duct=f"{size} mm")


LIMITS = [
    (changed(CURVED, tendons__0__width=None), "Thickness of the web", "section__b", ">= 180 mm"),
    (PRE, "Thickness of the web", "section__b", ">= 100 mm"),
    (changed(PRE, tendons=[strands(2, 100), strands(2, 1400)]), "of the deck slab", "section__h_f", ">= 200 mm"),
    (changed(PRE, prestress__anchored=True), "Cover to the tendons", "tendons__0__y", ">= 47.6 mm"),
    (changed(PRE, prestress__anchored=True), "Cover to the tendons", "tendons__0__y", "<= 1442.4 mm"),
    (changed(BUNDLES, tendons=bars("A600")), "Cover to the tendons", "tendons__0__y", ">= 49 mm"),
    (changed(BUNDLES, tendons=bars("A800")), "Cover to the tendons", "tendons__0__y", ">= 59 mm"),
    (PRE, "transfer length", "tendons__0__y", ">= 38 mm"),
    (POST, "Cover to the ducts", "tendons__0__y", ">= 85 mm"),
    (changed(POST, detailing__ducts__kind="withdrawn"), "Cover to the ducts", "tendons__0__y", ">= 75 mm"),
    (duct(110), "Cover to the ducts", "tendons__0__y", ">= 115 mm"),
    (PRE, "between tendons", "tendons__0__width", ">= 50.2 mm"),
    (changed(PRE, detailing__anchors__sheathed=True), "between tendons", "tendons__0__width", ">= 45.2 mm"),
    (BUNDLES, "between tendons", "tendons__0__width", f">= {FOUR + 60.001} mm"),
    (STRONG, "between tendons", "tendons__0__width", ">= 58 mm"),
    (POST, "between tendons", "tendons__0__width", ">= 130 mm"),
    (duct(85), "between tendons", "tendons__0__width", ">= 160 mm"),
    (duct(100), "between tendons", "tendons__0__width", ">= 180 mm"),
    (OPEN, "between tendons", "tendons__0__width", f">= {SEVEN + 30.001} mm"),
    (MIXED, "from a bar", "bars__0__y", ">= 143.6 mm"),
    (BUNDLES, "anchor to a tendon", "detailing__anchors__to_tendon", ">= 40 mm"),
    (BUNDLES, "between inner", "detailing__anchors__to_anchor", ">= 30 mm"),
    (BUNDLES, "end of the concrete", "detailing__anchors__to_end", ">= 50 mm"),
    (POST, "Strength of anchors", "detailing__anchors__strength_ratio", ">= 95 %"),
    (POST, "Principal stresses", "detailing__anchors__stress_ratio", "<= 90 %"),
    (POST, "encases", "detailing__anchors__casing_diameter", ">= 10 mm"),
    (POST, "closed stirrups at", "detailing__anchors__mesh_spacing", "<= 100 mm"),
    (POST, "Pitch", "detailing__anchors__spiral_pitch", "<= 60 mm"),
    (STRONG, "closed stirrups at", "detailing__anchors__mesh_spacing", "<= 50 mm"),
    (STRONG, "turns of the spirals", "detailing__anchors__spiral_diameter", ">= 58 mm"),
    (FLANGE, "precompressed", "detailing__flange_stirrups__spacing", "<= 150 mm"),
    (PRE, "bottom steel", "detailing__continuity__bottom", ">= 10 %"),
    (PRE, "top steel", "detailing__continuity__top", ">= 5 %"),
    (POST, "Inner diameter", "detailing__ducts__bore", ">= 60 mm"),
    (changed(POST, tendons=[strands(2, 150, 9, duct="80 mm")]), "Inner diameter", "detailing__ducts__bore", ">= 68 mm"),
    (OPEN, "Cover to the bars in", "detailing__ducts__infill_cover", ">= 30 mm"),
    (OPEN, "that project", "detailing__ducts__starter_spacing", "<= 100 mm"),
    (OPEN, "Water-cement", "detailing__ducts__water_cement", "<= 0.4"),
]  # fmt: skip


@pytest.mark.parametrize(("keys", "words", "path", "limit"), LIMITS, ids=[f"{a[1]} {a[3]}" for a in LIMITS])
def test_limit(keys, words, path, limit):
    assert_limit(keys, words, path, limit)


SHARE = (7 * 139 * 1.3 - 1055) / (1808 - 1055)  # of the way from the third line of Table 30 to the fourth


@pytest.mark.parametrize(
    ("more", "factor"),
    [
        ({}, 1),
        ({"kind": "steel-pipe"}, 0.5),
        *(({"bend_angle": f"{angle} deg"}, k) for angle, k in ((90, 1), (135, 4.5), (180, 6), (270, 6))),
    ],
)
def test_bends_by_table_30(more, factor):
    keys = changed(CURVED, detailing__ducts={"bend_radius": "10 m", "straight_length": "1 m"} | more)
    assert_sides(keys, "Least radius", factor * (3000 + 1000 * SHARE), 10e3)
    assert_sides(keys, "start of a bend", 800 + 200 * SHARE, 1000)
    calculate(**keys)


def test_a_parabola_has_its_own_radius():
    assert rule(CURVED, "Least radius").holds is None
    assert rule(changed(CURVED, tendons__0__profile="parabolic"), "Least radius").provided == pytest.approx(
        6000**2 / 1300
    )


def test_what_the_tables_do_not_cover_is_not_checked():
    large = changed(CURVED, tendons__0__strands=22, tendons__0__area="3058 mm2", tendons__0__duct="120 mm")
    large = changed(large, detailing__ducts__bore="115 mm")
    assert [rule(large, words).holds for words in ("Bends", "Inner diam", "over 110")] == [None] * 3


def test_which_tendons_need_anchors():
    def in_beam(each, grade="K7-1400", diameter="15 mm"):
        tendon = strands(2, 100, each, jacking_stress=None, effective_stress="900 MPa", grade=grade, diameter=diameter)
        return changed(PRE, template="beam", prestress=None, tendons=[tendon])

    fatigue = {"M_max": "900 kN*m", "M_min": "500 kN*m"}
    cases = [
        (PRE, True), (changed(PRE, forces__fatigue=fatigue), False), (changed(STRONG, forces__fatigue=fatigue), True),
        (in_beam(4), True), (in_beam(5), None), (in_beam(2, "K7-1860", "15.2 mm"), None),
    ]  # fmt: skip
    assert [rule(keys, "without anchors").holds for keys, _holds in cases] == [holds for _keys, holds in cases]


def test_only_bonded_steel_is_least_steel():
    assert rule(PRE, "Least steel").provided == pytest.approx(2 * 139 * 400 / 350)
    assert rule(BUNDLES, "Least steel").provided == pytest.approx(0.75 * 8 * 139 * 400 / 350)
    assert rule(POST, "Least steel").holds is None  # only its grouted tendons would meet the rule
    assert rule(changed(POST, tendons=[strands(2, 150, duct="30 mm")]), "Least steel").holds is False
    assert rule(changed(POST, bars=[row(4, 20, 50)]), "Least steel").provided == pytest.approx(400 * math.pi)
    unbonded = changed(POST, tendons__0__bonded=False)
    assert rule(unbonded, "Least steel").holds is None
    assert rule(changed(unbonded, bars=MIXED["bars"]), "Least steel").holds is False


@pytest.mark.parametrize(("each", "factor"), [(19, 1), (20, 0.95)])
def test_large_tendons_lose_resistance(each, factor):
    def resistance(count):
        keys = changed(POST, tendons=[strands(1, 150, count, duct="110 mm")], forces__design__M="1000 kN*m")
        return next(step["value"] for step in calculate(**keys).to_dict()["steps"] if step.get("symbol") == "R_p")

    assert resistance(each) == pytest.approx(factor * resistance(7))


def test_a_stage_that_hogs_needs_least_steel_at_the_top():
    lifted = changed(PRE, stages=[{"kind": "transport", "age": "30 d", "M": "-200 kN*m"}])
    assert rule(lifted, "tension zone: at the top").holds is False


def test_a_tendon_that_ends_in_the_deck_slab_thickens_it():
    assert_sides(changed(CURVED, tendons__0__y_end="1350 mm"), "of the deck slab", 200, 200)


def test_wire_in_a_pier():
    pier = changed(PRE, member__part="support")
    assert rule(pier, "watercourse").holds is None
    assert rule(changed(pier, member__exposure="water-level"), "watercourse").holds is False
    assert rule(changed(pier, tendons=bars("A800")), "watercourse").holds is True


def test_keys_that_contradict_the_member():
    middle = changed(PRE, detailing__zone="mid-span", prestress__section_at="6 m")
    assert_sides(middle, "stirrups at mid-span", 200, 150)
    for keys, culprit in (
        (changed(middle, prestress__section_at="5.9 m"), "detailing.zone"),
        (changed(POST, detailing__ducts__bore="71 mm"), "detailing.ducts.bore"),
    ):
        with pytest.raises(gc.InputError, match=culprit):
            gc.describe(**keys)


def test_torsion_asks_for_closed_stirrups():
    assert rule(PRE, "for torsion") is None
    assert rule(changed(PRE, prestress__torsion_stress="0.5 MPa"), "for torsion").holds is None
