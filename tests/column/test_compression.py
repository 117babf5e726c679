"""Each branch of 5.16, 7.1 and 7.4.1-7.4.3, against a calculation written out here."""

import math

import pytest
from pytest import approx

import gostcalc as gc
from tests.column.support import FACE, N_1, R_B, R_S, circle_of, column, critical_force, formulas, keys, quick, strands
from tests.support.members import row, shape

SQUASH = R_B * 480000 + R_S * 2 * FACE
KERN = (600 * 800**3 / 12 + N_1 * 2 * FACE * 330**2) / (400 * (480000 + N_1 * 2 * FACE))
RING = {"section": shape("ring", D=1200, t=160), "bars": [circle_of(24, 25, 520)]}


def framed(span, ratio):
    lengths = {"length": "10 m", "l_0_lateral": "8 m"}
    return quick(l_0=None, member=lengths, frame={"span": f"{span} m", "stiffness_ratio": ratio}, N=1000)


@pytest.mark.parametrize(("span", "ratio", "factor"), [(10, 1, 1.15), (2, 0.5, 1.1), (20, 3, (1.275 + 1.05) / 2)])
def test_effective_length_in_a_frame(span, ratio, factor):
    assert framed(span, ratio)["geometry"]["l_0"] == approx(factor * 10000)


@pytest.mark.parametrize(("span", "ratio"), [(1.9, 1), (31, 1), (10, 0.49), (10, 5.1)])
def test_table_3_is_not_extrapolated(span, ratio):
    assert framed(span, ratio)["compression"].ok is False


@pytest.mark.parametrize(("slenderness", "erection", "ok"), [(119, 0, 1), (121, 0, 0), (149, 1, 1), (151, 1, 0)])
def test_the_limit_of_slenderness_holds_in_the_weaker_plane(slenderness, erection, ok):
    found = quick(l_0=slenderness * 0.6 / 12**0.5, member={"erection": bool(erection)}, N=100)
    assert found["slenderness"].ok is bool(ok)


@pytest.mark.parametrize(("slenderness", "least"), [(10, 0.002), (60.5, 0.004), (110, 0.006)])
def test_least_steel(slenderness, least):
    found = quick(l_0=slenderness * 0.6 / 12**0.5, bars=[row(4, 18, 70), row(4, 18, 730)], N=100)  # 0.424 %
    assert found["geometry"]["mu_tot_min"] == approx(least)
    assert found["slenderness"].ok is (least < 0.00424)


@pytest.mark.parametrize(
    ("member", "M", "e_c"),
    [
        ({}, 10, 32.5),
        ({"length": "12 m"}, 10, 40),
        ({"determinate": False}, 10, 22.5),
        ({"determinate": False}, 30, 30),
    ],
)
def test_accidental_eccentricity(member, M, e_c):
    assert quick(member=member, N=1000, M=M)["compression"]["e_c"] == approx(e_c)


def test_the_kern_chooses_the_method():
    inside, outside = (column(N=2000, M=2 * (KERN - 22.5 + step)) for step in (-0.1, 0.1))
    assert inside["compression"].utilisation == approx(2e6 / SQUASH)
    assert "8" not in formulas(inside) and {"8", "27"} <= formulas(outside)


@pytest.mark.parametrize(
    ("permanent", "phi_l"),
    [
        ({"N_permanent": 1700, "M_permanent": 300}, 1 + (300 + 1700 * 0.4) / (900 + 2400 * 0.4)),
        ({"N_permanent": 1700, "M_permanent": -38}, 1 + (-38 + 1700 * 0.4) / (900 + 2400 * 0.4)),
        ({"N_permanent": 1700, "M_permanent": -39}, 1),  # beyond the accidental 1700 kN × 22.5 mm
        ({}, 2),
    ],
)
def test_eccentric_compression(permanent, phi_l):
    e_c, x = 375 + 22.5, 2.4e6 / (R_B * 600)
    eta = 1 / (1 - 2.4e6 / critical_force(e_c, phi_l))
    capacity = 2.4e6 * (730 - x / 2) + R_S * FACE * 660
    assert column(N=2400, M=900, **permanent)["compression"].utilisation == approx(2.4e6 * (eta * e_c + 330) / capacity)


@pytest.mark.parametrize(("M", "phi_l"), [(57, 1.05), (58, 1)])
def test_opposed_moments_either_side_of_a_tenth_of_the_depth(M, phi_l):
    found = quick(section=shape("circle", D=800), bars=[circle_of(12, 25, 330)], N=1000, M=M, M_permanent=-25)
    assert found["compression"]["phi_l"] == phi_l


@pytest.mark.parametrize("share", [0.69, 0.71, 1, 3])
def test_a_force_near_or_beyond_the_critical_one_fails(share):
    force = share * critical_force(200 + 65, 2, l_0=26000) / 1e3
    found = quick(l_0=26, N=force, M=0.2 * force)
    assert ("8" in formulas(found)) is (share < 0.7)
    if share > 0.7:
        assert (found["compression"].ok, found["compression"].utilisation) == (False, approx(share / 0.7))


@pytest.mark.parametrize(("distance", "share"), [(0, 0), (1.5, 0.5), (3, 1), (4.5, 1)])
def test_eta_falls_to_one_at_a_support(distance, share):
    full = 1 / (1 - 2.4e6 / critical_force(397.5, 2))
    found = quick(member={"length": "9 m", "from_support": f"{distance} m"}, N=2400, M=900)
    assert found["compression"]["eta"] == approx(1 + (full - 1) * share)


@pytest.mark.parametrize("N", [400, 480, 1290, 1310])  # the zone is 2a' = 140 mm deep at 443 kN, or 1302 kN with A'_s
def test_compression_bars_count_as_the_zone_allows(N):
    found, force = column(N=N, M=600)["compression"], N * 1e3
    alone, counted = (force + R_S * FACE) / (R_B * 600), force / (R_B * 600)
    if counted >= 140:
        capacity = force * (730 - counted / 2) + R_S * FACE * 660
    else:
        capacity = (force + R_S * FACE) * (660 if alone >= 140 else 730 - alone / 2)
    assert found.utilisation == approx(force * (found["eta"] * (600e6 / force + 22.5) + 330) / capacity)


@pytest.mark.parametrize("N", [1500, 2500])
def test_a_tee_with_the_zone_in_the_flange_and_in_the_web(N):
    section, force = shape("tee", b=300, h=800, b_f=1000, h_f=160), N * 1e3
    found = column(section=section, bars=[row(4, 25, 60)], N=N, M=900)["compression"]
    steel = 0.8 * FACE
    total, y_b = force + R_S * steel, (240000 * 400 + 112000 * 720) / 352000
    y_red = (352000 * y_b + N_1 * steel * 60) / (352000 + N_1 * steel)
    if total <= R_B * 1000 * 160:
        capacity = total * (740 - total / (R_B * 1000) / 2)
    else:
        web = total - R_B * 700 * 160
        capacity = web * (740 - web / (R_B * 300) / 2) + R_B * 700 * 160 * 660
    e_c = 900e6 / force + y_b - y_red + 22.5
    assert found.utilisation == approx(force * (found["eta"] * e_c + y_red - 60) / capacity)


def test_beyond_the_limiting_depth_the_model_takes_over():
    limit = 0.726 / (1 + 0.7 * (1 - 0.726 / 1.1)) * 730 * R_B * 600 / 1e3
    below, above = (column(N=limit + step, M=900) for step in (-1, 1))
    assert "27" in formulas(below) and "27" not in formulas(above)
    assert above["deformation_model"]["M_about_x"] == approx(
        below["compression"]["eta"] * (900e6 + limit * 22500), 1e-3
    )


@pytest.mark.parametrize(("y", "by_formula"), [(160, True), (161, False)])
def test_bars_away_from_the_faces_call_for_the_model(y, by_formula):
    bars = [row(5, 25, 70), row(2, 25, y), row(5, 25, 730)]
    assert ("27" in formulas(quick(bars=bars, N=2400, M=900))) is by_formula


def test_two_moments_take_eta_in_each_plane():
    bars = [row(5, 25, y, width="460 mm") for y in (70, 730)]
    found = column(bars=bars, member={"l_0_lateral": "6 m"}, N=2400, M=600, M_lateral=-300)["compression"]
    across = 2 * FACE / 5 * 2 * (230**2 + 115**2)
    assert found["M_about_x"] == approx(2.4e6 * 272.5 / (1 - 2.4e6 / critical_force(272.5, 2)))
    assert found["M_about_y"] == approx(-2.4e6 * 140 / (1 - 2.4e6 / critical_force(140, 2, 6000, 800, 600, across)))


def test_stability_out_of_plane():
    phi_m, phi_l = (0.90 + 0.86) / 2, (0.70 + 0.65) / 2  # l_0/b = 15
    phi = phi_m / (17 / 24 * phi_m / phi_l + 7 / 24)
    assert column(N=2400, M=900, N_permanent=1700)["stability"].utilisation == approx(2.4e6 / (phi * SQUASH))


@pytest.mark.parametrize(("relative", "phi_m"), [(0, 0.95), (0.1, 0.902), (0.375, 0.785), (0.75, 0.68)])
def test_table_21_is_entered_with_the_static_eccentricity(relative, phi_m):
    found = column(l_0=9.6, member={"l_0_lateral": "4 m"}, N=5000, M=5 * KERN * relative, N_permanent=0)
    assert found["stability"].utilisation == approx(5e6 / (phi_m * SQUASH))


@pytest.mark.parametrize(("permanent", "phi"), [({}, 0.79), ({"N_permanent": 6000}, 0.79), ({"N_permanent": -1}, 0.95)])
def test_a_permanent_force_that_is_missing_or_out_of_range(permanent, phi):
    assert quick(l_0=7.2, N=5000, **permanent)["stability"].utilisation == approx(5e6 / (phi * SQUASH))


def test_table_21_ends():
    assert quick(l_0=26, N=10)["stability"].ok is False  # l_0/b = 43.3


@pytest.mark.parametrize(("count", "deducted"), [(8, False), (9, True)])
def test_steel_above_three_percent_is_deducted(count, deducted):
    steel = 2 * count * math.pi * 32**2 / 4
    found = column(bars=[row(count, 32, 70), row(count, 32, 730)], N=5000)["compression"]
    assert found.utilisation == approx(5e6 / (R_B * (480000 - steel * deducted) + R_S * steel))


@pytest.mark.parametrize(
    ("count", "N", "number"), [(8, 0, "33"), (8, 390, "33"), (8, 410, "32"), (24, 7400, "32"), (24, 7440, "35")]
)
def test_ring(count, N, number):
    concrete, steel, force = R_B * math.pi * (600**2 - 440**2), R_S * count * math.pi * 25**2 / 4, N * 1e3
    found = column(**RING | {"bars": [circle_of(count, 25, 520)]}, N=N, M=800)
    xi, both = (force + steel) / (concrete + 2.7 * steel), (concrete + steel) * 520 / math.pi
    if xi <= 0.15:
        capacity = both * math.sin(math.pi * (force + 0.75 * steel) / (concrete + steel)) + 0.295 * steel * 520
    elif xi < 0.6:
        capacity = both * math.sin(math.pi * xi) + steel * 520 * (1 - 1.7 * xi) * (0.2 + 1.3 * xi)
    else:
        capacity = both * math.sin(math.pi * force / (concrete + steel))
    moment = (800e6 + force * 22.5) * (found["compression"]["eta"] if N else 1)
    assert number in formulas(found)
    assert found["compression"].utilisation == approx(moment / capacity)


@pytest.mark.parametrize("N", [13000, 30000])  # at the second the sine of (35) is positive again
def test_a_ring_beyond_its_squash_load_fails(N):
    assert quick(**RING, l_0=2, N=N, M=10)["compression"].ok is False


@pytest.mark.parametrize(("t", "count", "by_formula"), [(300, 6, True), (301, 6, False), (160, 5, False)])
def test_a_thick_ring_or_few_bars_call_for_the_model(t, count, by_formula):
    found = quick(section=shape("ring", D=1200, t=t), bars=[circle_of(count, 32, 520)], N=3000, M=800)
    assert ("31" in formulas(found)) is by_formula


def test_tendons_in_eccentric_compression():
    found = column(tendons=[strands(6, 120), strands(6, 680)], N=2400, M=900)["compression"]
    n_1, A_p, sigma_pc = 195000 / 32500, 840, 400 - 1.1 * 900
    phi_p = 1 + 12 * (2 * A_p * 900 / (480000 + n_1 * 2 * (FACE + A_p))) / R_B * 397.5 / 800
    eta = 1 / (1 - 2.4e6 / critical_force(397.5, 2, I_s=2 * (FACE * 330**2 + A_p * 280**2), phi_p=phi_p, n_1=n_1))
    h_0 = 800 - (R_S * FACE * 70 + 1250 * A_p * 120) / (R_S * FACE + 1250 * A_p)
    x = (2.4e6 + 1250 * A_p - sigma_pc * A_p) / (R_B * 600)
    assert x / h_0 > 0.726 / (1 + 850 / 500 * (1 - 0.726 / 1.1)) and found["eta"] == approx(eta)  # on to the model
    found = column(tendons=[strands(6, 120), strands(6, 680)], N=1000, M=900)["compression"]
    x = (1e6 + 1250 * A_p - sigma_pc * A_p) / (R_B * 600)
    capacity = R_B * 600 * x * (h_0 - x / 2) + R_S * FACE * (h_0 - 70) + sigma_pc * A_p * (h_0 - 120)
    assert found.utilisation == approx(1e6 * (found["eta"] * 922.5 + h_0 - 400) / capacity)


@pytest.mark.parametrize("bonded", [True, False])
def test_tendons_within_the_kern(bonded):
    found = column(l_0=9.6, tendons=[strands(6, y, bonded=bonded) for y in (120, 680)], N=4000, N_permanent=1000)
    prestress = 1.1 * 900 * 1680
    relief = 0 if bonded else 4e6 / 480000 * 6 * 1680 / (1 + 6 * 2 * FACE / 480000)
    assert found["compression"].utilisation == approx(4e6 / (SQUASH - prestress + relief))
    phi_m, share = (0.78, 0.25) if bonded else (0.86, (1e6 + prestress) / (4e6 + prestress))  # l_0/b = 16
    phi = phi_m / (share * phi_m / 0.65 + 1 - share)
    capacity = phi * (SQUASH + 400 * 1680) if bonded else phi * SQUASH - prestress + relief
    assert found["stability"].utilisation == approx(4e6 / capacity)


def test_a_moment_needs_its_axial_force():
    with pytest.raises(gc.InputError, match=r"forces\.design\.N"):
        quick(M=900, service={"N": 1000, "M": 100})


@pytest.mark.parametrize(("permanent", "listed"), [(300, False), (901, True), (-3000, True)])
def test_a_relieved_permanent_moment_is_listed_as_not_checked(permanent, listed, english):
    assert ("permanent loads alone" in repr(quick(N=2400, M=900, M_permanent=permanent))) is listed


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"l_0": None}, "member.l_0"),
        ({"frame": {"span": "6 m", "stiffness_ratio": 1}}, "member.l_0"),
        ({"l_0": None, "frame": {"span": "6 m", "stiffness_ratio": 1}}, "member.l_0_lateral"),
        ({"member": {"from_support": "1 m"}}, "member.length"),
        ({"member": {"from_support": "5 m", "length": "9 m"}}, "member.from_support"),
        ({"bars": []}, "bars"),
        ({"section": shape("circle", D=800), "bars": [row(2, 25, 100)]}, r"bars\[1\].y"),
        ({"bars": [circle_of(8, 25, 200)]}, r"bars\[1\].radius"),
    ],
)
def test_bad_input_names_its_key(changes, key):
    with pytest.raises(gc.InputError, match=key):
        gc.describe(**keys(N=1000, **changes))


@pytest.mark.parametrize(("N", "name", "ok"), [(6500, "compression", True), (7500, "deformation_model", False)])
def test_a_pass_that_rests_on_the_permanent_factor_alone_goes_to_the_model(N, name, ok):
    """φ_l = 1 and φ_m = 0.75; (23) and (25) would allow 9158 kN."""
    found = column(l_0=2, N=N, M=N * KERN * 0.75 / 1e3, N_permanent=N)
    assert found["stability"].utilisation == approx(N * 1e3 / (R_B * 480000 + 2 * R_S * FACE))
    assert found["compression"].ok is ok
    assert name in [each["name"] for each in found.to_dict()["checks"]]


@pytest.mark.parametrize(("N", "ok"), [(3500, True), (5000, False)])
def test_an_eccentric_prestress_within_the_kern_goes_to_the_model(N, ok):
    """P = 1.1·900·1680 N at 300 mm below the centroid leaves a block of 2·(400 − e) to carry N + P."""
    P = 1.1 * 900 * 1680
    block = R_B * 600 * 2 * (400 - P * 300 / (N * 1e3 + P))
    assert (N * 1e3 + P < block) is ok and N * 1e3 + P < R_B * 480000
    found = column(l_0=2, bars=[], tendons=[strands(6, y, bonded=False) for y in (70, 130)], N=N)
    assert found["stability"].ok and found["compression"].ok is ok


def test_tendons_without_bond_are_no_part_of_the_least_steel():
    assert quick(bars=[], tendons=[strands(8, y, bonded=False) for y in (70, 730)], N=100)["slenderness"].ok is False


def test_an_inclined_tendon_is_refused():
    with pytest.raises(gc.InputError, match=r"tendons\[1\].angle"):
        quick(tendons=[strands(4, 120, angle="10 deg")], N=100)


@pytest.mark.parametrize(
    ("h", "stated", "asked"), [(500, {}, True), (501, {}, False), (500, {"cast_upright": False}, False)]
)
def test_a_small_column_must_say_how_it_is_cast(h, stated, asked):
    member = {"section": shape("rectangle", b=600, h=h), "bars": [row(4, 20, y) for y in (70, h - 70)]}
    found = quick(**member, concrete={"grade": "B30"} | stated, N=1000).to_dict()
    assert any("cast_upright" in str(each) for each in found["not_checked"]) is asked
