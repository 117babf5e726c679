"""Meshes and spirals: 7.4.4 and 7.4.5."""

import math

import pytest
from pytest import approx

import gostcalc as gc
from tests.column.support import E_B, FACE, MESHES, R_B, R_S, SPIRAL, circle_of, column, formulas, keys, quick, strands
from tests.support.members import shape

MU = (9 * 540 + 7 * 740) * math.pi * 25 / (540 * 740 * 80)
MESHED = R_B + MU * R_S / (0.23 + MU * R_S / (R_B + 10))
ROUND = {"section": shape("circle", D=800), "bars": [circle_of(12, 25, 340)], "spiral": SPIRAL}


def test_meshes_within_the_kern():
    found = column(meshes=MESHES, l_0=5.4, N=9000, N_permanent=0, service={"N": 7000})
    capacity = MESHED * 540 * 740 + R_S * 2 * FACE
    assert found["compression"].utilisation == approx(9e6 / capacity)
    assert found["stability"].utilisation == approx(9e6 / capacity)  # l_0/b = 10, so φ = 1
    assert found["cover_cracks"].utilisation == approx(7e6 / (22 * 480000 + 400 * 2 * FACE))


def test_meshes_outside_the_kern():
    found = column(meshes=MESHES, l_0=6, N=5000, M=1200, service={"N": 4000, "M": 900})
    e_c, ratio = 255, 6000 / 740
    delta = max(e_c / 740, 0.5 - 0.01 * ratio * (0.1 * ratio - 1) - 0.01 * R_B)
    critical = 6.4 * E_B * 540 * 740**3 / 12 / (2 * 6000**2) * (0.11 / (0.1 + delta) + 0.1) * (0.25 + 0.05 * ratio)
    x = 5e6 / (MESHED * 540)
    capacity = 5e6 * (700 - x / 2) + R_S * FACE * 660
    assert found["compression"].utilisation == approx(5e6 * (e_c / (1 - 5e6 / critical) + 330) / capacity)
    assert found["compression"]["omega[ef]"] == approx(0.85 - 0.008 * R_B + 0.15)
    cover = found["cover_cracks"]
    capacity = 4e6 * (730 - 4e6 / (22 * 600) / 2) + 400 * FACE * 660
    assert cover.utilisation == approx(4e6 * (240 * cover["eta[ser]"] + 330) / capacity)


def test_a_spiral():
    found = column(**ROUND, l_0=4, N=9000, M=90)
    mu = 4 * math.pi * 49 / (740 * 50)
    strength = R_B + 2 * mu * R_S * (1 - 7.5 * 20 / 740)
    assert found["compression"].utilisation == approx(9e6 / (strength * math.pi * 370**2 + R_S * 2.4 * FACE))


@pytest.mark.parametrize(
    "changes",
    [
        ROUND | {"l_0": 6.5, "N": 5000},  # l_0/i_ef = 35.1
        ROUND | {"l_0": 4, "N": 3000, "M": 500},  # outside the kern
        {"meshes": MESHES, "l_0": 8.6, "N": 5000},  # 55.2
        {"meshes": MESHES | {"spacing": "101 mm"}, "l_0": 4, "N": 5000},
        {"meshes": MESHES | {"length_y": "660 mm"}, "l_0": 4, "N": 5000},  # the bars are not enclosed
        {"meshes": MESHES, "l_0": 4, "N": 300, "M": 500},  # the whole section is stronger
    ],
)
def test_indirect_steel_that_does_not_count_changes_nothing(changes):
    found = quick(**changes)
    plain = quick(**{name: value for name, value in changes.items() if name not in ("meshes", "spiral")})
    assert found["compression"].utilisation == plain["compression"].utilisation
    assert not {"38", "42"} & formulas(found)


@pytest.mark.parametrize(("changes", "l_0", "ok"), [(ROUND, 6.4, 1), (ROUND, 6.5, 0), ({"meshes": MESHES}, 8.5, 1)])
def test_the_slenderness_of_the_core(changes, l_0, ok):
    assert quick(**changes, l_0=l_0, N=5000)["indirect_steel"].ok is bool(ok)


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"meshes": MESHES | {"length_x": "600 mm"}}, "meshes.length_x"),
        ({"spiral": SPIRAL}, "spiral.core_diameter"),
        ({"meshes": MESHES, "tendons": [strands(4, 120)]}, "meshes"),
        (ROUND | {"section": shape("ring", D=800, t=150)}, "spiral"),
    ],
)
def test_bad_input_names_its_key(changes, key):
    with pytest.raises(gc.InputError, match=key):
        gc.describe(**keys(N=1000, **changes))
