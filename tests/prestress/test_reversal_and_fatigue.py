"""Tendons at both faces, moments that reverse, bars beside tendons, cracked sections, and the web at a support."""

from math import hypot, pi

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

import gostcalc as gc
from tests.support.members import assert_rows_equal_sheets, effects, row
from tests.support.prestress import E_B, E_P, B, H, cable, girder, keys, section, strands

N_P, N_S = E_P / E_B, 200_000 / E_B
GIVEN = strands(effective_stress="1000 MPa")
BOTH = [GIVEN, GIVEN | {"y": "900 mm", "count": 9}]
BAR = GIVEN | {"grade": "A600", "count": 5, "diameter": "20 mm", "area": "314 mm2", "effective_stress": "400 MPa"}
STIRRUPS = {"grade": "A400", "legs": 2, "diameter": "12 mm", "spacing": "150 mm"}


def solid(M, y, pulls=((1390e3, 100), (1251e3, 900)), added=((N_P * 1390, 100), (N_P * 1251, 900))):
    area, centroid, inertia = section(*added)
    moment = M * 1e6 + sum(force * (level - centroid) for force, level in pulls)
    return sum(force for force, _y in pulls) / area + moment * (y - centroid) / inertia


@pytest.mark.parametrize("M", [300, -500])
def test_cracks_must_close_at_whichever_face_the_load_stretches(M):
    found = girder(BOTH, forces={"service": effects(M=M, M_permanent=-450)})
    assert solid(-450, H) < 0.5 < solid(-450, 0)
    assert found["crack_closing"].ok is False


def test_a_hogging_moment_cracks_the_top_face_where_it_has_tendons():
    found = girder(BOTH, forces={"service": effects(M=-550)})
    assert found["crack_formation"].utilisation == approx(-solid(-550, H) / (1.4 * 2.1))
    assert found["crack_width"]["a_cr"] > 0


def test_a_reversing_cycle_is_checked_at_both_faces():
    heavy = [GIVEN, GIVEN | {"y": "200 mm"}, GIVEN | {"y": "900 mm", "count": 2}]
    found = girder(heavy, forces={"fatigue": effects(M_max=600, M_min=-100)})
    steel = {"pulls": ((1390e3, 100), (1390e3, 200), (278e3, 900))}
    steel["added"] = [(N_P * force / 1000, y) for force, y in steel["pulls"]]
    least, most = solid(600, 0, **steel), solid(-100, 0, **steel)
    factor = np.interp(least / most, [0.1, 0.5, 0.6], [1, 1.2, 1.24])
    assert found["fatigue_concrete"].utilisation == approx(most / (0.6 * 1.26 * factor * 20))
    assert found["fatigue_concrete"].ok is False
    assert found["fatigue_steel"]["sigma_p_min[3]"] == approx(1000 - N_P * solid(-100, 900, **steel))


def test_bars_beside_the_tendons():
    steel = {"pulls": ((1390e3, 100),), "added": ((N_P * 1390, 100), (N_S * 400 * pi, 50))}
    found = girder([GIVEN], bars=[row(4, 20, 50)], forces={"fatigue": effects(M_max=1100, M_min=700)})["fatigue_steel"]
    most, least = (-N_S * solid(M, 50, **steel) for M in (1100, 700))
    assert most > -least > 0
    assert found["R_sf[1]"] == approx(350 * np.interp(least / most, [-1, -0.5, -0.2], [0.32, 0.40, 0.48]))


def test_bars_beside_unbonded_tendons_are_checked_and_creep_compresses_them():
    found = girder([cable(bonded=False)], bars=[row(4, 20, 50)], forces={"fatigue": effects(M_max=900, M_min=700)})
    steel, lost = found["fatigue_steel"], found["losses"]
    concrete = 0.95 * steel["sigma_bot[max]"] + 0.05 * steel["sigma_top[max]"]
    assert steel["sigma_s_I[1]"] == approx(-N_S * concrete - 35 - lost["sigma_loss_8[1]"])
    assert steel.ok


def test_a_cracked_member_of_category_3b():
    found = girder([BAR], forces={"fatigue": effects(M_max=620, M_min=560)})
    n = 190_000 / E_B

    def state(x):
        """The tendon's stress, the concrete's, and their moment, for a compression zone of this depth."""
        top = 400 * 1570 / (B * x / 2 - n * 1570 * (900 - x) / x)
        return 400 + n * top * (900 - x) / x, top, top * B * x / 2 * (900 - x / 3)

    (most, top, _M), (least, *_rest) = (state(brentq(lambda x, M=M: state(x)[2] - M, 200, 900)) for M in (620e6, 560e6))
    assert (found["fatigue_steel"]["sigma_p_max[1]"], found["fatigue_steel"]["sigma_p_min[1]"]) == approx((most, least))
    assert found["fatigue_concrete"]["sigma_bc_max"] == approx(top)


def test_a_table_of_cycles_gives_what_the_sheets_give():
    member = gc.describe(**keys([BAR, BAR | {"y": "900 mm", "count": 2}], bars=[row(2, 16, 50), row(2, 16, 950)]))
    cycles = {"M_max": [200e6, 600e6, 600e6, -300e6], "M_min": [100e6, 500e6, -200e6, 100e6]}
    assert_rows_equal_sheets(member, fatigue=cycles)


@pytest.mark.parametrize(("place", "reaches"), [(780, True), (810, False)])
def test_the_reaction_compresses_the_web_near_the_support(place, reaches):
    found = girder(
        [GIVEN], {"section_at": f"{place} mm", "anchored": True, "support_reaction": "500 kN"},
        member={"span": "19.4 m"}, forces={"service": effects(M=200, Q=450)},
    )  # fmt: skip
    area, centroid, inertia = section((N_P * 1390, 100))
    tau, along = 450e3 * (H - centroid) ** 2 / 2 / inertia, 1390e3 / area
    across = 500e3 / (B * (centroid + 300)) if reaches else 0
    assert found["principal_stresses"]["sigma_mt[II]"] == approx(
        hypot((along - across) / 2, tau) - (along + across) / 2
    )


def test_a_given_transverse_prestress_raises_the_shear_resistance_once():
    concrete = {"grade": "B40", "transverse_prestress": "0.8 MPa"}
    found = girder([GIVEN], concrete=concrete, forces={"service": effects(M=900, Q=600)})["shear_stress"]
    assert found.utilisation == approx(found["tau_q"] / (3.6 + 1.15 * 0.8))


def test_inclined_cracks_take_the_worst_stage_and_the_exposure():
    found = girder(
        stirrups=STIRRUPS, stages=[{"kind": "crane", **effects(M=500, Q=700)}],
        member={"exposure": "reservoir-50-cycles"}, forces={"service": effects(M=500, Q=200)},
    )  # fmt: skip
    width = found["inclined_crack_width"]
    assert width["sigma_s"] == approx(0.75 * found["principal_stresses"]["sigma_mt[II]"] / width["mu"])
    assert width["Delta_cr"] == approx(0.1)


@pytest.mark.parametrize(("M", "listed"), [(500, False), (950, True)])
def test_a_stage_whose_cracks_stay_open_is_listed(M, listed):
    stage = {"kind": "erection", "age": "40 d", **effects(M=M)}
    found = girder(stages=[stage], forces={"service": effects(M_permanent=500)})
    assert (found["stresses"]["sigma_bot[II]"] < 0.5) is listed
    assert ("8.1.1" in found["crack_closing"]._repr_markdown_()) is listed
