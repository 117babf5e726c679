"""Each branch of 7.5, 7.6 and 7.8.6, against a calculation written out here."""

import math

import pytest
from pytest import approx

from tests.column.support import FACE, R_B, R_S, circle_of, column, formulas, quick, strands, tie
from tests.support.members import row, shape

T = R_S * FACE
STIRRUPS = {"grade": "A400", "legs": 2, "diameter": "10 mm", "spacing": "200 mm"}


def test_central_tension():
    assert tie(N=-1000)["tension"].utilisation == approx(1e6 / (2 * T))
    found = tie(N=-1000, tendons=[strands(4, 120), strands(4, 680)])
    assert "48" in formulas(found) and found["tension"].utilisation == approx(1e6 / (2 * T + 1250 * 1120))
    found = tie(N=-1000, section=shape("circle", D=800), bars=[circle_of(10, 25, 330)])
    assert "48" in formulas(found) and found["tension"].utilisation == approx(1e6 / (2 * T))


@pytest.mark.parametrize("M", [0, 200, -200, 329])
def test_between_the_layers_each_takes_its_share(M):
    found = tie(bars=[row(5, 25, 70), row(3, 25, 730)], N=-1000, M=M)
    bottom = 1e6 * (330 + M) / 660
    assert {"49", "50"} <= formulas(found)
    assert found["tension"].utilisation == approx(max(bottom / T, (1e6 - bottom) / (0.6 * T)))


def test_tendons_between_the_layers():
    found = tie(tendons=[strands(6, 120), strands(2, 680)], N=-2000, M=100)["tension"]
    near, far = T + 1250 * 840, T + 1250 * 280
    a, a_prime = (T * 70 + 1250 * 840 * 120) / near, (T * 70 + 1250 * 280 * 120) / far
    lever = 800 - a - a_prime
    assert found.utilisation == approx(2e6 * max((450 - a_prime) / (near * lever), (350 - a) / (far * lever)))


def test_the_layer_of_steel_divides_the_two_cases():
    assert "50" in formulas(tie(N=-500, M=164.9)) and "51" in formulas(tie(N=-500, M=165.1))


@pytest.mark.parametrize(("count", "top", "number"), [(5, 5, "51"), (8, 5, "53"), (8, 1, "51"), (8, 0, "51")])
def test_outside_the_layers(count, top, number):
    diameter = 25 if count == 5 else 32
    found = tie(bars=[row(count, diameter, 70), *[row(top, 25, 730)] * bool(top)], N=-300, M=500)
    rest, other = R_S * count * math.pi * diameter**2 / 4 - 3e5, T * top / 5
    if (rest - other) / (R_B * 600) >= 140:
        capacity = (rest - other) * (730 - (rest - other) / (R_B * 600) / 2) + other * 660
    else:
        capacity = rest * (660 if rest / (R_B * 600) >= 140 else 730 - rest / (R_B * 600) / 2)
    assert number in formulas(found)
    assert found["tension"].utilisation == approx((500e6 - 3e5 * 330) / capacity)


def test_the_zone_is_limited():
    found = tie(section=shape("rectangle", b=300, h=500), bars=[row(5, 40, 60)], N=-100, M=300)
    x = 0.726 / (1 + 0.7 * (1 - 0.726 / 1.1)) * 440
    assert found["tension"].utilisation == approx((300e6 - 1e5 * 190) / (R_B * 300 * x * (440 - x / 2)))


def test_tendons_outside_the_layers():
    found = tie(bars=[], tendons=[strands(10, 120), strands(2, 680)], N=-300, M=700)["tension"]
    sigma_pc = 400 - 1.1 * 900
    x = (1250 * 1400 - sigma_pc * 280 - 3e5) / (R_B * 600)
    assert found.utilisation == approx((700e6 - 3e5 * 280) / (R_B * 600 * x * (680 - x / 2) + sigma_pc * 280 * 560))


def test_a_force_that_yields_the_near_layer_fails():
    assert tie(N=-900, M=300)["tension"].utilisation == approx(9e5 / T)


def test_a_compressive_force_fails_a_tie_and_a_tensile_one_is_checked_in_a_column():
    assert quick("tie", N=100)["tension"].ok is False
    assert column(N=-1000)["compression"].utilisation == approx(1e6 / (2 * T))


def test_stirrups_take_all_the_shear_where_there_is_no_compression_zone():
    assert tie(stirrups=STIRRUPS, N=-1000, M=50, Q=100)["shear"].utilisation == approx(1e5 / (3 * 280 * 50 * math.pi))
    assert quick("tie", N=-1000, Q=1)["shear"].ok is False


@pytest.mark.parametrize(("N", "k_t"), [(-500, 1 - 0.2 * 5e5 / (1.1 * 600 * 730)), (-2000, 0.2)])
def test_tension_reduces_the_share_of_the_concrete(N, k_t):
    assert tie(N=N, M=900, Q=50)["shear"].utilisation == approx(5e4 / (k_t * 1.1 * 600 * 730))


def test_tendons_without_bond_count_with_their_prestress_alone():
    loose, force = [strands(6, y, bonded=False) for y in (120, 680)], 0.9 * 900 * 840
    found = tie(bars=[], tendons=loose, N=-1000, M=56)["tension"]
    assert found.utilisation == approx(0.6e6 / force)
    found = column(bars=[], tendons=loose, N=1000, M=300)["compression"]
    assert found["x"] == approx((1e6 + force + 1.1 * 900 * 840) / (R_B * 600))


def test_a_force_just_outside_a_layer_shows_how_near_that_layer_is_to_yield():
    assert tie(N=-800, M=800 * 0.331)["tension"].utilisation == approx(8e5 / T)


def test_the_other_layer_may_have_rows_of_two_steels():
    far = [row(2, 20, 730), row(2, 20, 670, "A300")]
    found = tie(bars=[row(5, 25, 70), *far], N=-600)["tension"]
    assert found.utilisation == approx(6e5 * 330 / (265 * 400 * math.pi * 630))
