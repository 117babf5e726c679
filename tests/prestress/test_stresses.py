"""Stresses by stage, cracks, fatigue and camber. B40 has R_bt,ser = 2.1, R_b,mc2 = 19.6 and R_b,sh = 3.6 MPa."""

from math import atan, cos, hypot, pi, sin, sqrt

import numpy as np
import pytest
from pytest import approx

import gostcalc as gc
from gostcalc.codes.gost59622.prestress import long_term
from tests.support.members import ROOT, assert_rows_equal_sheets, effects, row, shape
from tests.support.prestress import E_B, E_P, B, H, L, cable, girder, section, strands

N_P, N_S = E_P / E_B, 200_000 / E_B
STAGES = [{"kind": "transfer", "M": "400 kN*m"}, {"kind": "transport", "age": "10 d", "M": "250 kN*m"}]
SERVICE = {"service": effects(M=1300, M_permanent=700)}
GIVEN = strands(effective_stress="1000 MPa")
A_RED, Y_RED, I_RED = section((N_P * 1390, 100))


def diagram(stresses, stage):
    top, bottom = stresses[f"sigma_top[{stage}]"], stresses[f"sigma_bot[{stage}]"]
    return lambda y: bottom + (top - bottom) * y / H


def resultants(stress, *points):
    """N, and M about the bottom face, of the concrete's diagram and of some (compressive force, level)."""
    y = np.arange(0.25, H, 0.5)
    forces = [(stress(y).sum() * B / 2, (stress(y) @ y) / stress(y).sum()), *points]
    return sum(force for force, _y in forces) / 1e3, sum(force * level for force, level in forces) / 1e6


@pytest.mark.parametrize(
    ("stage", "name", "M"), [("I", "p1", 400), ("II", "pt", 250), ("III", "p", 700), ("IV", "p", 1300)]
)
def test_a_pretensioned_section_is_in_equilibrium(stage, name, M):
    found = girder([strands(), strands(2, 900)], stages=STAGES, forces=SERVICE)["stresses"]
    stress = diagram(found, stage)
    steel = [
        ((N_P * stress(y) - found[f"sigma_{name}_i[{k}]"]) * area, y) for k, y, area in ((1, 100, 1390), (2, 900, 278))
    ]
    assert resultants(stress, *steel) == approx((0, M), abs=0.01)


@pytest.mark.parametrize(
    ("stage", "name", "M"), [("I", "p1", 400), ("II", "pt", 250), ("III", "p", 700), ("IV", "p", 1300)]
)
def test_a_post_tensioned_section_is_in_equilibrium(stage, name, M):
    """The grout and the bond take only what is added after transfer; the duct of the unbonded tendon stays empty."""
    found = girder([cable(), cable(1, 300, bonded=False)], stages=STAGES, forces=SERVICE)["stresses"]
    stress, at_transfer, duct = diagram(found, stage), diagram(found, "I"), pi * 35**2
    bonded = (
        -2 * duct * at_transfer(150) + (N_P * (stress(150) - at_transfer(150)) - found[f"sigma_{name}_i[1]"]) * 1946
    )
    unbonded = -duct * stress(300) - found[f"sigma_{name}_i[2]"] * 973
    assert resultants(stress, (bonded, 150), (unbonded, 300)) == approx((0, M), abs=0.01)


def test_bars_take_compression_from_creep_and_shrinkage():
    found = girder(bars=[row(4, 20, 50)], forces=SERVICE)
    lost, stress = found["losses"], diagram(found["stresses"], "III")
    in_bars = N_S * stress(50) + lost["sigma_loss_6[1]"] + 50 + lost["sigma_loss_8[1]"]
    points = ((N_P * stress(100) - lost["sigma_p_i[1]"]) * 1390, 100), (in_bars * 400 * pi, 50)
    assert resultants(stress, *points) == approx((0, 1300), abs=0.01)


def moment_for(tension, added=((N_P * 1390, 100),)):
    """The moment, in kN·m, under which the given prestress leaves this tension at the bottom face."""
    area, centroid, inertia = section(*added)
    return (1390e3 * (centroid - 100) + (tension + 1390e3 / area) * inertia / centroid) / 1e6


def in_service(tension, tendon=GIVEN, **more):
    return girder([tendon], forces={"service": effects(M=moment_for(tension))}, **more)


@pytest.mark.parametrize(
    ("change", "more", "share"),
    [
        ({}, {}, 1.4),
        ({"grade": "K7-1500", "diameter": "9 mm", "area": "55.6 mm2", "count": 25}, {}, 0.4),
        ({}, {"concrete": {"grade": "B40", "joint": {"kind": "glued"}}}, 0),
    ],
)
def test_the_tension_that_each_category_allows(change, more, share):
    verdicts = [in_service(share * 2.1 + step, GIVEN | change, **more)["crack_formation"].ok for step in (-0.01, 0.01)]
    assert verdicts == [True, False]


def test_young_concrete_and_the_face_that_service_compresses():
    found = girder(stages=[{"kind": "transfer", "M": "0 kN*m"}])
    top, bottom = (found["stresses"][f"sigma_{face}[I]"] for face in ("top", "bot"))
    assert found["crack_formation"].utilisation == approx(-top / (0.8 * 1.8))
    assert found["longitudinal_cracks"].utilisation == approx(bottom / 16.7)


@pytest.mark.parametrize(("compression", "ok"), [(0.51, True), (0.49, False)])
def test_cracks_must_close(compression, ok):
    forces = {"service": effects(M_permanent=moment_for(-compression))}
    assert girder([GIVEN], forces=forces)["crack_closing"].ok is ok


def test_crack_width_with_tendons_alone():
    top = 1390e3 / A_RED + (2.8 + 1390e3 / A_RED) * (H - Y_RED) / Y_RED
    depth = H * 2.8 / (2.8 + top)
    psi = 15 * sqrt(B * min(100 + 5 * 15.2, depth) / 152 / 10)
    assert in_service(2.8)["crack_width"]["a_cr"] == approx(1.4 * B * depth / 1390 / E_P * psi)


def test_crack_width_with_mixed_steel():
    A_s = 400 * pi
    area, centroid, _inertia = section(*(added := ((N_P * 1390, 100), (N_S * A_s, 50))))
    found = girder([GIVEN], bars=[row(4, 20, 50)], forces={"service": effects(M=moment_for(4, added))})
    depth = H * 4 / (4 + 1390e3 / area + (4 + 1390e3 / area) * (H - centroid) / centroid)
    over = depth * (1 - 2.94 / 4)
    in_bars, in_tendons = (4 + 2.94) / 2 * B * over / A_s, 2.94 / 2 * B * (depth - over) / 1390
    psi = 15 * sqrt(B * min(220, depth) / (80 + 152) / 10)
    assert found["crack_formation"].utilisation == approx(4 / 4.2)
    together = 4 / 2 * B * depth / (A_s + 1390) / E_P
    assert found["crack_width"]["epsilon_cr"] == approx((in_bars / 200_000 + in_tendons / E_P) / 2)
    assert found["crack_width"].utilisation == approx(together * psi / 0.15)


def test_the_width_does_not_drop_where_the_bars_take_over():
    added = ((N_P * 1390, 100), (N_S * 400 * pi, 50))
    below, above = (
        girder([GIVEN], bars=[row(4, 20, 50)], forces={"service": effects(M=moment_for(tension, added))})["crack_width"]
        for tension in (2.93, 2.95)
    )
    assert below.utilisation < above.utilisation < 1.02 * below.utilisation


@pytest.mark.parametrize(("M", "ok"), [(1000, True), (1250, False)])
def test_tension_that_no_bar_crosses_must_not_crack_the_concrete(M, ok):
    tendon = cable(2, 150, effective_stress="900 MPa")
    assert girder([tendon], forces={"service": effects(M=M)})["crack_width"].ok is ok


def test_the_section_upside_down_gives_the_same():
    def result(y, sign):
        forces = {"service": effects(M=sign * moment_for(2.8), M_permanent=sign * 600, Q=300)}
        forces["fatigue"] = effects(M_max=sign * 900, M_min=sign * 600)
        found = girder([GIVEN | {"y": f"{y} mm"}], forces=forces)
        names = "longitudinal_cracks crack_formation crack_closing crack_width principal_stresses fatigue_concrete"
        return [found[name].utilisation for name in (*names.split(), "fatigue_steel")]

    assert result(900, -1) == approx(result(100, 1))


@pytest.mark.parametrize(("count", "Q"), [(10, 500), (10, -500), (36, 700)])
def test_principal_stresses(count, Q):
    half = GIVEN | {"count": count // 2, "angle": "3°"}
    found = girder([half | {"y": "80 mm"}, half | {"y": "120 mm"}], forces={"service": effects(M=900, Q=Q)})
    force = count * 139e3
    area, centroid, inertia = section((N_P * count * 69.5, 80), (N_P * count * 69.5, 120))
    tau = abs(Q * 1e3 - force * sin(pi / 60)) * (H - centroid) ** 2 / 2 / inertia
    compression, tension = np.linalg.eigvalsh([[-force * cos(pi / 60) / area, tau], [tau, 0]])
    limit = np.interp(-compression / 19.6, [0.52, 0.8], [0.85 * 2.1, 0.53 * 2.1])
    assert (limit < 0.85 * 2.1) == (count == 36)
    assert found["shear_stress"].utilisation == approx(tau / 3.6)
    assert found["principal_stresses"].utilisation == approx(max(tension / limit, -compression / 19.6))


def test_prestressed_stirrups_and_torsion():
    hoops = {"grade": "A800", "legs": 2, "diameter": "16 mm", "area": "200 mm2", "spacing": "500 mm"}
    found = girder(
        [GIVEN], {"torsion_stress": "0.5 MPa"}, prestressed_stirrups=hoops | {"effective_stress": "400 MPa"},
        forces={"service": effects(M=900, Q=600), "design": effects(M=1100, Q=700)},
    )  # fmt: skip
    tau, along, across = 600e3 * (H - Y_RED) ** 2 / 2 / I_RED + 0.5, 1390e3 / A_RED, 0.8
    tension = hypot((along - across) / 2, tau) - (along + across) / 2
    assert found["shear_stress"].utilisation == approx(tau / (1.15 * (3.6 + 1.15 * across)))
    assert found["principal_stresses"]["sigma_mt[II]"] == approx(tension)
    assert found["shear"]["alpha_mt"] == approx(atan(2 * tau / (along - across)) / 2)


def test_fatigue():
    found = girder([GIVEN], forces={"fatigue": effects(M_max=1100, M_min=500)})
    e = Y_RED - 100

    def concrete(M, y):
        return 1390e3 / A_RED + (M * 1e6 - 1390e3 * e) * (y - Y_RED) / I_RED

    least, most = (1000 - N_P * concrete(M, 100) for M in (500, 1100))
    assert least / most > 0.9
    assert found["fatigue_steel"].utilisation == approx(most / 1250)
    factor = np.interp(concrete(500, H) / concrete(1100, H), [0.1, 0.5, 0.6], [1, 1.2, 1.24])
    assert found["fatigue_concrete"].utilisation == approx(concrete(1100, H) / (0.6 * 1.26 * factor * 20))


@pytest.mark.parametrize(("grade", "count", "ok"), [("A400", 12, True), ("A400", 3, False)])
def test_the_anchorage_zone(grade, count, ok):
    prism = {
        "plate": "200 mm",
        "depth": "400 mm",
        "width": "400 mm",
        "grade": grade,
        "diameter": "12 mm",
        "count": count,
    }
    found = girder([cable()], anchorage=prism)["anchorage_zone"]
    stress = 0.3 * 1300 * 973 * 0.5 / (count * 36 * pi)
    assert (found["N_bearing"], found["sigma_s"]) == approx((1300 * 973, stress))
    assert found["a_cr"] == approx(stress / 200_000 * 15 * sqrt(160_000 / (12 * count) / 10))
    assert found.ok is ok


@pytest.mark.parametrize(("profile", "power"), [("parabolic", 2), ("draped", 1)])
def test_deflection_against_annex_b_and_numerical_integration(profile, power):
    tendon = cable(effective_stress="1000 MPa", profile=profile, y_end="600 mm", bend_length="8 m")
    found = girder(
        [tendon], forces=SERVICE, member={"span": "19 m"}, deflection={"limit": "50 mm"},
        creep={"surface_modulus": "10 1/m"},
    )["deflection"]  # fmt: skip
    area, centroid, inertia = section((N_P * 1946, 150))
    phi = 67e-6 * (1.4 + 1.25) / 2 * 0.76 * 32_500
    rho, steel = 1 + 12 * 350**2 / H**2, N_P * 1946 / (B * H)
    alpha = phi * rho * steel / (1 + rho * steel)
    level = (1946e3 / area + (1946e3 * (centroid - 150) - 700e6) * (centroid - 150) / inertia) / 22
    Phi = 1.5 * alpha / (1.6 + alpha) + alpha * (level / (1 + alpha + 125 * phi * 22 / 32_500)) ** 3
    of_prestress = Phi / (rho * steel)
    of_weight = (phi * (1 + rho * steel) + of_prestress * (rho - 1)) / (rho * (1 + steel))
    x = np.arange(0.5, 19_000)
    near, parabola = np.minimum(x, 19_000 - x), 4 * x * (19_000 - x) / 19_000**2
    M_p = 1946e3 * (150 + 450 * np.maximum(1 - (near + (L - 19_000) / 2) / 8000, 0) ** power - centroid)
    lasting = (M_p * (1 + of_prestress) + 700e6 * parabola * (1 + of_weight)) / 32_500
    curvature = (lasting + 600e6 * parabola / E_B) / (0.85 * inertia)
    assert (found["f"], found["alpha_rot"]) == approx((curvature @ near / 2, curvature.sum() / 2), rel=1e-5)


def test_the_two_laws_of_creep_meet_and_tend_to_the_limit():
    assert long_term.early_creep(6e-5, 135, 135) == approx(3e-5) == long_term.late_creep(6e-5, 135, 135)
    assert long_term.late_creep(6e-5, 1e9, 135) == approx(6e-5)


@pytest.mark.parametrize(
    "file", ["templates/prestressed-beam", *(f"tests/members/prestress-{n}" for n in ("box", "mixed", "bars"))]
)
def test_a_table_of_forces_gives_what_the_sheets_give(file):
    member = gc.load(ROOT / f"{file}.toml")
    shares, M = np.array([-0.2, 0, 0.8, 0.95, 1, 1.15]), member.forces.service.M
    Q = (member.forces.service.Q or 2e5) * np.roll(shares, 2)
    assert_rows_equal_sheets(
        member,
        design={"M": 1.2 * M * shares, "Q": 1.3 * Q},
        service={"M": M * shares, "Q": Q, "M_permanent": 0.6 * M * shares},
        fatigue={"M_max": 0.8 * M * shares, "M_min": 0.6 * M * shares},
    )


def test_a_crane_on_a_member_of_category_2a():
    thin = strands(
        20, grade="K7-1500", diameter="9 mm", area="53 mm2", jacking_stress="1100 MPa", proof_stress="1400 MPa"
    )
    found = girder([thin], stages=[{"kind": "crane", "M": "640 kN*m"}])
    assert found["stresses"]["t_stage"] == 365
    assert found["crack_formation"].utilisation == approx(-found["stresses"]["sigma_bot[II]"] / (1.15 * 2.1))
    assert found["crack_width"]["Delta_cr"] == approx(0.1)


def test_strands_in_a_deck_slab_allow_less_tension():
    tee = shape("tee", b=400, h=1000, b_f=1200, h_f=200)
    for y, share in ((900, 0.8), (780, 1.4)):
        found = girder([GIVEN | {"y": f"{y} mm"}], section=tee, forces={"service": effects(M=-900)})
        assert found["crack_formation"].utilisation == approx(-found["stresses"]["sigma_top[II]"] / (share * 2.1))


def test_tendons_that_are_bars_limit_only_the_width():
    bar = {"grade": "A800", "count": 5, "diameter": "25 mm", "area": "491 mm2", "effective_stress": "450 MPa"}
    found = in_service(6, GIVEN | bar)
    assert found["crack_formation"].ok and found["crack_closing"].ok is None
    assert found["crack_width"]["Delta_cr"] == approx(0.2)
