"""The checks of SNiP 2.03.01-84 against calculations written out here, in N and mm."""

import math
import random

import numpy as np
import pytest

import gostcalc as gc
from gostcalc import codes
from gostcalc.sheet import InputError
from gostcalc.sheet.steps import Computed, Given, LookedUp
from tests.support.members import CASES, ROOT, assert_rows_equal_sheets, effects, keys_of, row, shape

CODE = "snip-2.03.01-84"
approx = pytest.approx


def keys(name, **changes):
    folder = ROOT / "templates" if name.endswith("1984") else ROOT / "tests" / "members"
    return keys_of(folder / (f"{name}.toml" if name.endswith("1984") else f"snip84-{name}.toml"), **changes)


def run(name, **changes):
    return codes.run(gc.describe(**keys(name, **changes)))


def values(report, *checks):
    """The last value of each name, in these checks or in all."""
    outcomes = [report[name] for name in checks] or report.outcomes
    named = (step.value for each in outcomes for step in each.steps if isinstance(step, Given | LookedUp | Computed))
    return {value.symbol.key: value.number for value in named}


def area(count, diameter):
    return count * math.pi * diameter**2 / 4


def xi_R(R_b, stress, limit=500, alpha=0.85):
    omega = alpha - 0.008 * R_b
    return omega / (1 + stress / limit * (1 - omega / 1.1))


def forces(design=None, service=None):
    return {"design": effects(**design or {}), "service": effects(**service or {})}


def stirrups(diameter, spacing, grade="A240"):
    return {"grade": grade, "legs": 2, "diameter": f"{diameter} mm", "spacing": f"{spacing} mm"}


def capacity(report, check):
    return report[check].comparisons[0].capacity


# Bending


def test_bending_agrees_with_a_stress_block_found_by_bisection():
    chance, formulas = random.Random(84), set()
    for _trial in range(120):
        b, h, h_f = 300, chance.choice([400, 700]), chance.choice([80, 240])
        b_f, d, d_top = chance.choice([300, 420, 700]), chance.choice([12, 25, 32, 40]), chance.choice([0, 10, 20])
        report = run(
            "tee-web",
            section=shape("tee", b=b, h=h, b_f=b_f, h_f=h_f) if b_f > b else shape("rectangle", b=b, h=h),
            bars=[row(4, d, 50), *([row(2, d_top, h - 40)] if d_top else [])],
        )
        R_b, h_0, tension, top = 0.9 * 11.5, h - 50, 365 * area(4, d), 365 * area(2, d_top)
        low, high = 0, xi_R(R_b, 365) * h_0
        for _step in range(60):
            x = (low + high) / 2
            low, high = (x, high) if R_b * (b * x + (b_f - b) * min(x, h_f)) + top < tension else (low, x)
        t = min(x, h_f)
        expected = R_b * (b * x * (h_0 - x / 2) + (b_f - b) * t * (h_0 - t / 2)) + min(top, tension) * (h_0 - 40)
        assert capacity(report, "bending") == approx(expected)
        formulas.add(report["bending"].worst.working.formula.number)
    assert formulas == {"2.1", "4.2", "4.4", "4.5", "4.11", "4.13", "4.14", "4.20", "4.21"}


@pytest.mark.parametrize(("h_f", "width"), [(60, 920), (59, 554), (30, 380), (29, 200)])
def test_a_thin_flange_counts_less(h_f, width):
    report = run("tee-web", section=shape("tee", b=200, h=600, b_f=2000, h_f=h_f))
    assert values(report)["b_f_prime"] == width


def test_high_strength_bars_work_beyond_their_proof_stress():
    R_b, A = 0.9 * 17, area(3, 20)
    gamma = 1.2 - 0.2 * (2 * 510 * A / (R_b * 300 * 550) / xi_R(R_b, 910) - 1)
    force = min(gamma, 1.2) * 510 * A
    assert capacity(run("strong-bars"), "bending") == approx(force * (550 - force / (2 * R_b * 300)))


def test_tendons_and_bars_each_give_their_own_force():
    tendons = [row(6, 15, 110, "K7", area="141.6 mm2", effective_stress="900 MPa")]
    report, R_b = run("post-tensioned", tendons=tendons, prestress=None), 0.9 * 22
    T_p, T_s = 1080 * 6 * 141.6, 365 * area(2, 12)
    xi = (T_p + T_s) / (R_b * 500) / (900 - (110 * T_p + 40 * T_s) / (T_p + T_s))
    T_p *= min(1.15, 1.15 - 0.15 * (2 * xi / xi_R(R_b, 1080 + 400 - 810, alpha=0.8) - 1))
    x = (T_p + T_s) / (R_b * 500)
    assert capacity(report, "bending") == approx(T_p * (790 - x / 2) + T_s * (860 - x / 2))


@pytest.mark.parametrize(("y", "counted"), [(254, True), (255, False)])
def test_bars_deep_in_the_web_count_only_if_they_yield(y, counted):
    R_b, force = 0.9 * 14.5, 365 * area(3, 24.2)
    assert (2 * force / (R_b * 370) <= xi_R(R_b, 365) * (600 - y)) is counted
    changes = {"concrete": {"grade": "B25"}, "section": shape("rectangle", b=370, h=600)}
    report = run("strong-bars", bars=[row(3, 24.2, 50), row(3, 24.2, y)], **changes)
    force, h_0 = (2 * force, 600 - (50 + y) / 2) if counted else (force, 550)
    assert capacity(report, "bending") == approx(force * (h_0 - force / (2 * R_b * 370)))


@pytest.mark.parametrize(("gamma", "gaps"), [(1, 0), (1.1, 1)])
def test_brief_loads_leave_the_sustained_ones_to_be_checked(gamma, gaps):
    assert len(run("double", concrete={"grade": "B25", "gamma_b2": gamma})["materials"].not_made) == gaps


def test_corrosion_and_a_negative_moment():
    sound = run("strong-bars", bars=[row(4, 20, 50)])
    bars = [row(5, 20, 550, corrosion="20 %")]
    assert capacity(run("strong-bars", bars=bars, forces=forces({"M": -1})), "bending") == approx(
        capacity(sound, "bending")
    )
    assert run("strong-bars", bars=bars)["bending"].ok is False


@pytest.mark.parametrize("grade", ["B15", "B40"])
@pytest.mark.parametrize("b_f", [400, 700])
@pytest.mark.parametrize("share", [0.1, 0.3, 0.45, 0.6])
def test_the_steel_that_is_found_just_carries_the_moment(grade, b_f, share):
    moment = share * {"B15": 8.5, "B40": 22}[grade] * 0.9 * 400 * 550**2 / 1e6
    outline = shape("tee", b=400, h=600, b_f=b_f, h_f=60) if b_f > 400 else shape("rectangle", b=400, h=600)
    member = {"concrete": {"grade": grade}, "section": outline, "forces": forces({"M": moment})}
    found = values(run("tee-web", bars=[row(2, 20, 50)], **member))
    needed = [(found["A_s_req"], 50), (found.get("A_s_req_prime"), 550)]
    bars = [row(8, 40, y, corrosion=f"{100 * (1 - A / area(8, 40))} %", width="340 mm") for A, y in needed if A]
    # The textbook's 0.4 is 0.55 * (1 - 0.275) = 0.39875, rounded up.
    within = 0.004 if (grade, b_f) == ("B15", 400) and share > 0.4 else 1e-9
    assert run("tee-web", bars=bars, **member)["bending"].utilisation == approx(1, abs=within)


@pytest.mark.parametrize("top", [22, 40])
def test_the_tension_steel_for_given_compression_bars(top):
    needed = values(run("double", bars=[row(4, 32, 55), row(3, top, 555)]))["A_s_req"]
    bars = [row(4, 32, 55, corrosion=f"{100 * (1 - needed / area(4, 32))} %"), row(3, top, 555)]
    assert run("double", bars=bars)["bending"].utilisation == approx(1)


# Shear


def test_shear_with_stirrups_and_bent_bars():
    report, R_bt, h_0, A_sw = run("over-reinforced"), 0.9 * 0.75, 445, area(2, 10)
    q_sw, R_b = 175 * A_sw / 100, 0.9 * 8.5
    c_0 = math.sqrt(2 * R_bt * 250 * h_0**2 / q_sw)
    assert 400 < c_0 < 800
    assert capacity(report, "shear") == approx(0.6 * R_bt * 250 * h_0 + q_sw * c_0 + 290 * area(1, 16) / 2**0.5)
    phi_w1 = 1 + 5 * 210 / 23 * A_sw / (250 * 100)
    assert capacity(report, "strut") == approx(0.3 * phi_w1 * (1 - 0.01 * R_b) * R_b * 250 * h_0)


@pytest.mark.parametrize(("spacing", "planes"), [(700, 0), (300, 1)])
def test_a_steep_crack_passes_between_bent_bars(spacing, planes):
    bent = {"grade": "A400", "diameter": "16 mm", "count": 2, "spacing": f"{spacing} mm", "angle": "60 deg"}
    M_b, q_sw = 2 * (1 + 0.75 * 240 * 80 / (200 * 455)) * 0.945 * 200 * 455**2, 0.9 * 285 * area(2, 8) / 150
    c = (planes + 1) * spacing - 410 / 3**0.5
    expected = M_b / c + q_sw * c + planes * 290 * area(2, 16) * 3**0.5 / 2
    assert run("beam-1984", bent_bars=bent)["shear"].comparisons[1].capacity == approx(expected)


def test_a_prestressed_tie_takes_shear():
    report = run("tie-1984", forces=forces({"N": -950, "Q": 5}))
    assert capacity(report, "shear") == approx(0.6 * 0.2 * 0.9 * 1.4 * 250 * 220)


def test_shear_of_a_tee_with_thin_welded_stirrups():
    k, R_bt = 1 + 0.75 * 240 * 80 / (200 * 455), 0.9 * 1.05
    q_sw = 0.9 * 285 * area(2, 8) / 150
    expected = 0.6 * k * R_bt * 200 * 455 + math.sqrt(2 * k * R_bt * 200 * 455**2 * q_sw)
    assert capacity(run("beam-1984"), "shear") == approx(expected)


@pytest.mark.parametrize(("spacing", "extra"), [(195, 175 * area(2, 6) / 195 * 890), (196, 0)])
def test_stirrups_count_only_from_their_least_intensity(spacing, extra):
    report = run("over-reinforced", stirrups=stirrups(6, spacing), bent_bars=None)
    assert capacity(report, "shear") == approx(0.6 * 0.675 * 250 * 445 + extra)


@pytest.mark.parametrize(("span", "share"), [(5, 0.6), (0.89, 0.75), (0.1, 2.5)])
def test_concrete_alone_between_its_bounds(span, share):
    report = run("over-reinforced", stirrups=None, member={"shear_span": f"{span} m"})
    assert capacity(report, "shear") == approx(share * 0.675 * 250 * 445)


def test_an_axial_force_changes_the_shear_strength():
    assert capacity(run("column-with-shear"), "shear") == approx(0.6 * 1.5 * 0.945 * 400 * (400 - 110))
    assert capacity(run("tie-with-shear", stirrups=None), "shear") == approx(0.6 * 0.2 * 0.945 * 250 * 255)


# Axial force


def test_a_column_between_the_rows_and_columns_of_its_table():
    share, A_s, R_b = (1850 / 2300 - 0.5) / 0.5, area(4, 25), 0.9 * 14.5
    phi_b = np.interp(share, [0, 1], [0.90 - 0.01 / 4, 0.89 - 0.03 / 4])
    phi_sb = np.interp(share, [0, 1], [0.91 - 0.02 / 4, 0.90 - 0.01 / 4])
    phi = phi_b + 2 * (phi_sb - phi_b) * 365 * A_s / (R_b * 160_000)
    assert capacity(run("column-1984"), "compression") == approx(phi * (R_b * 160_000 + 365 * A_s))


@pytest.mark.parametrize(("cover", "phi_sb"), [(59, 0.74), (60, 0.63), (100, None)])
def test_the_part_of_table_4_2_follows_from_the_cover(cover, phi_sb):
    bars = [row(2, 25, cover), row(2, 25, 400 - cover)]
    report = run("column-1984", bars=bars, member={"l_0": "8 m"}, forces=forces({"N": 100}))
    assert (values(report).get("phi_sb"), report["compression"].ok) == (phi_sb, bool(phi_sb))


@pytest.mark.parametrize(
    ("name", "check", "changes", "ok"),
    [
        ("column-1984", "compression", {"forces": forces({"N": 300, "M": 1})}, False),
        ("column-with-shear", "compression", {"forces": forces({"N": 300, "M": 4})}, True),
        ("column-1984", "compression", {"member": {"l_0": "4 m", "l_0_lateral": "8.1 m"}}, False),
        ("column-with-shear", "compression", {"forces": forces({"N": 300, "M": -4.01})}, False),
        ("column-1984", "compression", {"forces": forces({"N": -1})}, False),
        ("column-1984", "compression", {"forces": forces({"N": 1}), "member": {"l_0": "8.01 m"}}, False),
        ("column-1984", "compression", {"bars": [row(2, 28, 50), row(2, 32, 350)]}, False),
        ("column-1984", "compression", {"concrete": {"grade": "B40", "kind": "fine-a"}}, False),
        ("tie-with-shear", "tension", {"forces": forces({"N": -100, "M": 1})}, False),
        ("tie-with-shear", "tension", {"forces": forces({"N": 100})}, False),
        ("tie-with-shear", "tension", {"bars": [row(3, 32, 45), row(3, 20, 255)]}, False),
        ("slab-1984", "bending", {"forces": forces({"M": -1}), "bars": [row(9, 10, 325)]}, False),
        ("tee-flange-double", "crack_formation", {"forces": forces(service={"M": 60})}, False),
        ("beam-1984", "welding", {"stirrups": stirrups(6, 100)}, False),
        ("beam-1984", "welding", {"bars": [row(2, 28, 45), row(2, 28, 104)]}, False),
        ("beam-1984", "welding", {"bars": [row(2, 28, 45), row(2, 28, 105)]}, True),
    ],
)
def test_the_edges_of_each_method(name, check, changes, ok):
    assert run(name, **changes)[check].ok is ok


def test_a_tie():
    assert capacity(run("tie-1984"), "tension") == approx(1.15 * 1080 * 6 * 141.6)
    found, A_s = values(run("tie-with-shear")), area(6, 20)
    per_newton = 1.2 / A_s / 2e5 * 20 * (3.5 - 2) * 20 ** (1 / 3)
    assert found["N_crc"] == approx(1.6 * (75_000 + 200 / 30 * A_s))
    assert (found["a_long"], found["a_short"]) == approx((1.2 * 250e3 * per_newton, 410e3 * per_newton))


def test_a_tie_that_must_not_crack():
    free = {"member": {"crack_free": True}}
    relieved = run("tie-1984", forces=forces(service={"N": -100, "N_permanent": -900}), **free)
    assert relieved["crack_formation"].worst.demand == 900e3
    # The bars balance the tendons in strength, but not their prestress.
    one_sided = {
        "tendons": [STRAND | {"y": "60 mm"}],
        "bars": [row(2, 20 * (1080 * 141.6 / 365 / 100 / math.pi) ** 0.5, 220)],
    }
    report = run("tie-1984", prestress=None, forces=forces({"N": -100}, {"N": -80}), **one_sided, **free)
    assert (report["tension"].ok, report["crack_formation"].ok) == (True, False)


# Cracks and deflection


def at_crack(M, b, h_0, A_s, alpha, R_ser):
    xi = 1 / (1.8 + (1 + 5 * M / (b * h_0**2 * R_ser)) / (10 * alpha * A_s / (b * h_0)))
    return xi, h_0 * (1 - xi / 2)


def test_cracks_and_deflection_of_a_rectangle():
    service = forces(service={"M": 120, "M_permanent": 80})
    report = run("strong-bars", bars=[row(3, 20, 50)], member={"span": "6 m"}, forces=service)
    found, A_s, alpha = values(report), area(3, 20), 200 / 32.5
    y = (180_000 * 300 + alpha * A_s * 50) / (180_000 + alpha * A_s)
    M_crc = 1.8 * 1.75 * (300 * (y**3 + (600 - y) ** 3) / 3 + alpha * A_s * (y - 50) ** 2) / y
    mu = A_s / (300 * 550)

    def width(M):
        return M / (A_s * at_crack(M, 300, 550, A_s, alpha, 22)[1]) / 2e5 * 20 * (3.5 - 100 * mu) * 20 ** (1 / 3)

    def curvature(M, nu, phi_ls):
        xi, z = at_crack(M, 300, 550, A_s, alpha, 22)
        return M / (550 * z) * ((1.25 - phi_ls * M_crc / M) / (2e5 * A_s) + 0.9 / (xi * 300 * 550 * 32500 * nu))

    assert found["M_crc"] == approx(M_crc)
    assert found["a_long"] == approx((1.6 - 15 * mu) * width(80e6))
    assert found["a_short"] == approx(width(120e6) + (0.6 - 15 * mu) * width(80e6))
    live = curvature(120e6, 0.45, 1.1) - curvature(80e6, 0.45, 1.1)
    assert found["f"] == approx(5 / 48 * 6000**2 * (live + curvature(80e6, 0.15, 0.8)))
    limited = {"bars": [row(3, 20, 50)], "deflection": {"under": "live", "limit_ratio": 400}}
    assert values(run("strong-bars", member={"span": "6 m"}, forces=service, **limited))["f"] == approx(3.75e6 * live)


@pytest.mark.parametrize(
    ("top", "bottom"), [(200, 200), (1500, 200), (400, 400), (200, 1600), (1600, 1600), (3000, 3000)]
)
def test_the_recalled_plastic_modulus_against_plane_sections(top, bottom):
    """Concrete in tension is all at R_bt, and cracks at twice its elastic strain."""
    y = np.arange(600) + 0.5
    width = np.select([y < 60, y > 540], [bottom, top], 200)

    def stress(axis):
        return np.where(y < axis, -1, 2 * (y - axis) / axis)

    axis = min(np.arange(10, 590, 0.25), key=lambda axis: abs(stress(axis) @ width))
    outline = shape("i", b=200, h=600, b_f=top, h_f=60, b_f_bottom=bottom, h_f_bottom=60)
    found = values(run("strong-bars", section=outline, bars=[row(2, 6, 30)], forces=forces(service={"M": 1})))
    ratio = found["W_pl"] / (stress(axis) * (y - axis) @ width)
    assert 0.75 < ratio < 1.05  # at its highest for a wide tee


@pytest.mark.parametrize("diameter", [12, 20, 32])
def test_the_recalled_lever_arm_against_an_elastic_cracked_section(diameter):
    A_s = area(3, diameter)
    found = values(run("strong-bars", bars=[row(3, diameter, 50)], forces=forces(service={"M": 0.2 * A_s * 0.7 + 30})))
    n = 200 / (0.85 * 32.5) * A_s / (300 * 550)
    assert found["z[1]"] == approx(550 * (1 - (math.sqrt(n**2 + 2 * n) - n) / 3), rel=0.03)


def test_cracks_are_those_at_the_outer_row():
    bars, A_s = [row(3, 20, 50), row(3, 20, 150)], area(6, 20)
    found = values(run("strong-bars", bars=bars, forces=forces(service={"M": 200})))
    xi, z = at_crack(200e6, 300, 500, A_s, 200 / 32.5, 22)
    assert found["sigma_s[1]"] == approx(200e6 / (A_s * z) * (550 - xi * 500) / (500 - xi * 500))


@pytest.mark.parametrize(("y", "gaps"), [(120, 0), (121, 1)])
def test_a_deep_cover_is_owned_up_to(y, gaps):
    report = run("strong-bars", bars=[row(3, 20, y)], forces=forces(service={"M": 120}))
    assert len(report["crack_width"].not_made) == gaps


def test_a_bundle_cracks_the_concrete_as_one_thick_bar():
    bundle = row(1, 15, 80, "K7", area="566 mm2", strands=4, effective_stress="800 MPa")
    found = values(run("strong-bars", tendons=[bundle], bars=None, forces=forces(service={"M": 280})))
    assert found["d"] == approx(1.15 * 2 * 15)


def test_lasting_load_never_lessens_the_deflection_of_a_prestressed_slab():
    def deflections(*lasting, **changes):
        each = (forces(service={"M": 69, "M_permanent": M}) for M in lasting)
        return [values(run("slab-1984", forces=given, **changes))["f"] for given in each]

    total = deflections(0, 1, 10, 25, 56, 69)
    assert total == sorted(total)
    from_rest, from_next_to_nothing = deflections(0, 0.01, deflection={"under": "live", "limit_ratio": 400})
    assert from_rest == approx(from_next_to_nothing, rel=0.05)


def test_a_cracked_prestressed_section():
    tendons = [row(2, 16, 50, "A800", area="201 mm2", effective_stress="500 MPa")]
    changes = {"bars": None, "tendons": tendons, "member": {"span": "6 m"}, "forces": forces(service={"M": 150})}
    found, P, M = values(run("strong-bars", **changes)), 0.9 * 500 * 402, 150e6
    xi = at_crack(M, 300, 550, 402, 190 / 32.5, 22)[0] + 1.5 / (11.5 * M / P / 550 - 5)
    z, W = 550 * (1 - xi / 2), found["I_red"] / found["y_0"]
    assert found["M_crc"] == approx(1.8 * 1.75 * W + P * (found["y_0"] - 50 + W / found["A_red"]))
    assert found["sigma_s[1]"] == approx((M / z - P) / 402)
    m = 1.8 * 1.75 * W / M
    psi = min(1.25 - 0.8 * m - (1 - m**2) / ((3.5 - 1.8 * m) * max(M / P / 550, 1.5)), 1)
    strains = psi * (M / z - P) / (402 * 19e4) + 0.9 * M / z / (xi * 300 * 550 * 32500 * 0.15)
    assert found["curvature"] == approx(strains / 550)


@pytest.mark.parametrize(("h_f", "top"), [(80, 0), (80, 12), (200, 0)])
def test_the_lasting_curvature_of_a_tee(h_f, top):
    changes = {"section": shape("tee", b=200, h=600, b_f=450, h_f=h_f), "member": {"span": "6 m"}}
    bars, A_s, alpha = [row(3, 28, 55), *([row(2, top, 560)] if top else [])], area(3, 28), 200 / 27
    found = values(run("tee-web", bars=bars, forces=forces(service={"M": 200}), **changes))
    b, phi = (200, (250 * h_f + alpha * area(2, top) / 0.3) / (200 * 545)) if h_f == 80 else (450, 0)
    xi = 1 / (1.8 + (1 + 5 * (200e6 / (b * 545**2 * 15) + phi * (1 - h_f / 1090))) * b * 545 / (10 * alpha * A_s))
    z = 545 - (phi * h_f + xi**2 * 545) / (2 * (phi + xi))
    psi = min(1.25 - 0.8 * found["M_crc"] / 200e6, 1)
    strains = 200e6 / z * (psi / (2e5 * A_s) + 0.9 / ((phi + xi) * b * 545 * 27_000 * 0.15))
    assert found["curvature"] == approx(strains / 545)


def test_compression_steel_is_found_for_bars_at_mid_depth():
    report = run("tee-web", bars=[row(3, 28, 300)])
    assert (report["required_steel"].ok, values(report)["a_prime"]) == (None, 150)


def test_an_uncracked_beam():
    found = values(run("tee-flange-double"))
    assert found["f"] == approx(5 / 48 * 5000**2 * (9e6 + 2 * 15e6) / (0.85 * 32500 * found["I_red"]))


def test_inclined_cracks():
    found, A_sw = values(run("over-reinforced"), "inclined_crack_width"), area(2, 10)
    assert found["tau_xy"] == approx(1.5 * 150e3 / (250 * 500), rel=0.06)  # the bars change it little
    per_newton = 0.6 * 100 / (A_sw * 445) * 10 * 1.3 / (21e4 * 10 / 445 + 3450 * (1 + 2 * 210 / 23 * A_sw / 25_000))
    whole, lasting = (per_newton * (Q - 0.6 * 1.15 * 250 * 445) for Q in (150e3, 100e3))
    assert (found["a_long"], found["a_short"]) == approx((1.5 * lasting, whole + 0.5 * lasting))


@pytest.mark.parametrize(
    ("deflection", "span", "rho", "limit"),
    [
        ({}, 4, 5 / 48, 20), ({}, 15, 5 / 48, 15_000 / 225), ({"element": "low-floor"}, 12, 5 / 48, 48),
        ({"load": "point", "element": "wall-panel"}, 5, 1 / 12, 25),
        ({"load": "point", "a": "3.5 m", "element": "wall-panel"}, 7, 1 / 12, 30),
        ({"load": "point", "a": "0 m", "element": "wall-panel"}, 10, 1 / 8, 40),
        ({"scheme": "cantilever", "limit": "9 mm"}, 2, 1 / 3, 9),
        ({"scheme": "cantilever", "load": "uniform"}, 2, 1 / 4, 10),
        ({"scheme": "cantilever", "load": "point", "a": "1 m"}, 2, 5 / 24, 10),
    ],
)  # fmt: skip
def test_schemes_and_limits_of_deflection(deflection, span, rho, limit):
    found = values(run("double", deflection=deflection, member={"span": f"{span} m"}))
    assert (found["rho_m"], found["f_u"]) == approx((rho, limit))


def test_the_second_category_lists_the_closing_of_cracks_as_not_checked():
    outcome = run("slab-1984", member={"environment": "groundwater"})["crack_width"]
    assert ([step.capacity for step in outcome.comparisons], len(outcome.not_made)) == ([0.2], 1)


# Loads and prestress


def test_loads_are_factored_and_combined():
    found = values(run("beam-1984"), "loads")
    assert found["M"] == approx(0.95 * (7.5 * 1.1 + 3 * 1.3 + 1.2 * (0.95 * 14 + 0.9 * 12)) * 4.5e6)
    assert (found["q_ser"], found["q_l"]) == approx((0.95 * (10.5 + 0.95 * 14 + 0.9 * 12), 0.95 * 24.5))


def test_a_small_second_load_does_not_lighten_the_beam():
    loads = [{"q": f"{q} kN/m", "duration": "short-term", "gamma_f": 1.2} for q in (20, 1)]
    assert values(run("beam-1984", loads=loads), "loads")["q"] == approx(0.95 * 24)


def stress_at_tendons(found, force, moment=0):
    return force / found["A_red"] + (force * found["e_0p"] - moment) * found["e_0p"] / found["I_red"]


def test_losses_of_bars_that_are_heated():
    found = values(run("slab-1984"))
    early = 0.85 * 40 * stress_at_tendons(found, 402 * (600 - 18), 15e6) / 20
    creep = 0.85 * 150 * stress_at_tendons(found, 402 * (600 - 18 - early), 15e6) / 20
    gamma = 1 - 0.5 * 90 / 600 * (1 + 2**-0.5)
    assert found["P"] == approx(gamma * 402 * (600 - max(18 + early + 35 + creep, 100)))


def test_losses_of_bars_that_are_jacked_against_a_form():
    found = values(run("pretensioned"))
    first = 54 + 4.25 / 6000 * 19e4 + 740 * (1 - math.exp(-0.25 * math.pi / 60)) + 1 / 3 / 6000 * 19e4
    first += 40 * 0.65 + 85 * 2.29 * (stress_at_tendons(found, 942 * (740 - first)) / 16 - 0.65)
    level = stress_at_tendons(found, 942 * (740 - first)) / 16
    assert level > 0.75
    assert found["sigma_los"] == approx(first + 40 + 300 * (level - 0.375))


def test_losses_of_strands_in_a_steamed_tie():
    found = values(run("tie-1984"))
    assert "10^{-15}" not in str(gc.calculate(gc.describe(**keys("tie-1984"))).to_dict())  # rounding noise in e_0p
    first = (0.22 * 1200 / 1295 - 0.1) * 1200 + 1.25 * 65 + 3.5 / 19_000 * 18e4
    first += 34 * 849.6 * (1200 - first) / found["A_red"] / 28
    assert found["sigma_los"] == approx(first + 40 + 127.5 * 849.6 * (1200 - first) / found["A_red"] / 28)


def test_losses_after_post_tensioning():
    found = values(run("post-tensioned", bars=None))
    first = 2 / 12_000 * 18e4 + 1150 * (1 - math.exp(-0.003 * 6 - 0.35 * math.pi / 30))
    creep = 1.3 * 150 * stress_at_tendons(found, 849.6 * (1150 - first)) / 30
    second = (0.22 * 1150 / 1295 - 0.1) * 1150 + 1.3 * 35 + creep + 3 * 0.3 / 12_000 * 18e4
    assert found["sigma_los"] == approx(first + second)
    assert values(run("wound-ring"))["sigma_10"] == approx(70 - 0.22 * 200)


def test_ordinary_bars_take_a_part_of_the_prestress():
    found = values(run("post-tensioned"))
    tendons, bars = 0.9 * found["sigma_sp2"] * 849.6, (1.3 * 35 + found["sigma_9"]) * area(2, 12)
    assert found["P"] == approx(tendons - bars)
    y_0, r = found["y_0"], found["r"]
    assert found["M_rp"] == approx(tendons * (y_0 - 110 + r) - bars * (y_0 - 40 + r))


@pytest.mark.parametrize(("stress", "ok"), [(695, True), (696, False), (326, True), (325, False)])
def test_the_level_of_prestress(stress, ok):
    tendons = [keys("slab-1984")["tendons"][0] | {"jacking_stress": f"{stress} MPa"}]
    assert run("slab-1984", tendons=tendons)["prestress"].ok is ok


# The member file


@pytest.mark.parametrize(
    ("concrete", "expected"),
    [
        ({"grade": "B25", "autoclaved": True, "gamma_b2": 1}, (14.5, 1.05, 22_500)),
        ({"grade": "B30", "kind": "fine-b", "steam_cured": True}, (15.3, 0.9, 20_500)),
        ({"grade": "B60", "kind": "fine-c"}, (29.7, 1.485, 25_000)),
        ({"grade": "B40", "kind": "light-dense", "density": 2000}, (19.8, 1.26, 23_500)),
        ({"grade": "B10", "kind": "porized", "density": 1200}, (5.1, 0.4845, 9500)),
        ({"grade": "B15", "kind": "cellular", "density": 1100}, (6.545, 0.391, 8600)),
    ],
)
def test_every_kind_of_concrete(concrete, expected):
    found = values(run("over-reinforced", concrete=concrete))
    assert (found["R_b"], found["R_bt"], found["E_b"]) == approx(expected)


@pytest.mark.parametrize(
    ("grade", "diameter", "R_s"),
    [("А-I", 12, 225), ("A-III", 8, 355), ("А-IIIв", 20, 450), ("Ат-IVС", 14, 510), ("Ат-VII", 14, 980),
     ("Вр-I", 4, 365), ("В500", 5, 360), ("В-II", 8, 915), ("Вр1400", 5, 1045)],
)  # fmt: skip
def test_grades_of_steel_as_they_are_written(grade, diameter, R_s):
    assert values(run("strong-bars", bars=[row(3, diameter, 50, grade)]))["R_s"] == R_s


STRAND = row(2, 15, 40, "K7", area="141.6 mm2", effective_stress="900 MPa")


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"concrete": {"grade": "B22.5"}}, "concrete.grade"),
        ({"concrete": {"grade": "B45", "kind": "light-dense", "density": 2000}}, "concrete.grade"),
        ({"concrete": {"grade": "B20", "kind": "light-dense"}}, "concrete.density"),
        ({"concrete": {"grade": "B20", "gamma_b2": 1.2}}, "concrete.gamma_b2"),
        ({"bars": [row(2, 20, 50, "A500")]}, "bars[1].grade"),
        ({"bars": [row(2, 15, 50, "K7")]}, "bars[1].grade"),
        ({"bars": [row(2, 6, 50, "Bp-I")]}, "bars[1].diameter"),
        ({"tendons": [STRAND | {"area": "176 mm2"}]}, "tendons[1].area"),
        ({"tendons": [STRAND | {"bonded": False}]}, "tendons[1].bonded"),
        ({"tendons": [STRAND | {"effective_stress": "1134 MPa"}]}, "tendons[1].effective_stress"),
        (
            {
                "tendons": keys("slab-1984")["tendons"],
                "prestress": keys("slab-1984")["prestress"] | {"transfer_strength": "31 MPa"},
            },
            "prestress.transfer_strength",
        ),
        (
            {
                "loads": [{"q": "1 kN/m", "gamma_f": 1.2}],
                "member": {"span": "6 m", "shear_span": "1 m"},
                "forces": None,
            },
            "member.shear_span",
        ),
        ({"tendons": [STRAND, STRAND | {"y": "560 mm"}]}, "tendons[2].y"),
        ({"forces": forces({"M": 1, "N": 1})}, "forces.design.N"),
        ({"loads": [{"q": "1 kN/m"}]}, "loads[1].gamma_f"),
        ({"loads": [{"q": "1 kN/m", "gamma_f": 1.2}], "member": {"span": "6 m"}}, "loads"),
        ({"member": {"responsibility": "class-3"}}, "member.responsibility"),
        ({"member": {"span": "6 m"}, "deflection": {"load": "point", "a": "4 m"}}, "deflection.a"),
    ],
)
def test_bad_input_names_its_key(changes, key):
    with pytest.raises(InputError) as error:
        run("strong-bars", **changes)
    assert list(error.value.problems) == [key]


@pytest.mark.parametrize(
    ("file", "check"),
    [(ROOT / "templates" / f"{name}.toml", check) for name, check in
     [("beam", "bending"), ("slab", "bending"), ("column", "compression"), ("tie", "tension")]]
    + [(CASES / f"{name}.toml", "bending") for name in ("beam-tee", "beam-top-bars", "slab")],
)  # fmt: skip
def test_a_gost_file_runs_by_changing_its_code(file, check):
    assert codes.run(gc.describe(**keys_of(file, code=CODE)))[check].ok is not None


@pytest.mark.parametrize("name", ["over-reinforced", "double", "tee-web-double", "post-tensioned", "beam-1984"])
def test_rows_of_beams_equal_their_sheets(name):
    M = np.array([-90, 0, 5, 60, 150, 260, 400, 700, 1500]) * 1e6
    Q, share = np.linspace(-5e4, 4e5, 9), np.array([1, 0.5, 0, 1.2, -0.3, 0.7, 1, 0.6, 0.2])
    groups = {"design": {"M": M, "Q": Q}, "service": {"M": 0.8 * M, "Q": Q, "M_permanent": 0.8 * M * share}}
    assert_rows_equal_sheets(gc.describe(**keys(name)), **groups)


@pytest.mark.parametrize(("name", "sign"), [("column-with-shear", 4), ("tie-with-shear", -1)])
def test_rows_of_columns_and_ties_equal_their_sheets(name, sign):
    N, share = sign * np.array([-1, 0, 0.5, 2, 4, 5, 6, 9]) * 1e5, np.array([1, 1, 0, 0.3, 0.5, 0.8, 1.2, -1])
    group = {"N": N, "N_permanent": N * share, "M": [0, 0, 0, 9e7, 0, 0, 0, 0]}
    assert_rows_equal_sheets(gc.describe(**keys(name)), design=group, service=group)
