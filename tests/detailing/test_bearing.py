"""Local compression against calculations written out here, and the rules of pier caps."""

import math

import pytest
from matplotlib.figure import Figure

import gostcalc as gc
from gostcalc import codes
from gostcalc.sheet.steps import Drawn
from tests.support.members import ROOT, assert_rows_equal_sheets, calculate, keys_of
from tests.support.rules import assert_limit, changed, rule

MESHED = keys_of(ROOT / "templates" / "bearing.toml")
A_LOC, R_B, R_BT = 300 * 400, 15.5, 1.1


def loaded(steel=None, **sizes):
    area = {"length_x": "300 mm", "length_y": "400 mm"}
    area |= {k: v if k in ("uniform", "A_d") else f"{v} mm" for k, v in sizes.items()}
    return changed(MESHED, meshes=None, bearing=area) | (steel or {})


def capacity(keys):
    """In N. The plan is drawn too."""
    for step in codes.run(gc.describe(**keys))["bearing"].steps:
        if isinstance(step, Drawn):
            step.paint(Figure().subplots())
    return 4200e3 / calculate(**keys)["bearing"].utilisation


def plain(A_d, phi=0.75):
    return phi * 13.5 * min((A_d / A_LOC) ** (1 / 3), 2) * R_BT * A_LOC


def confined(A_d, A_ef, mu):
    phi = 1 / (0.23 + mu * 350 / (R_B + 10))
    return (R_B * min((A_d / A_LOC) ** (1 / 3), 3) + phi * mu * 350 * (4.5 - 3.5 * A_LOC / A_ef)) * A_LOC


@pytest.mark.parametrize(
    ("sizes", "expected"),
    [
        ({}, plain(A_LOC)),
        ({"uniform": True}, plain(A_LOC, 1)),
        ({"A_d": "9000 cm2"}, plain(9e5)),
        ({"A_d": "9700 cm2"}, plain(8 * A_LOC)),
        ({"edge_x": 0, "edge_y": 0}, plain(A_LOC)),
        ({"edge_x": 100, "edge_y": 0}, plain(500 * 400)),
        ({"edge_x": 5000, "edge_y": 50}, plain(1100 * 500)),
        ({"edge_x": 50, "edge_y": 5000}, plain(400 * 1000)),
        ({"edge_x": 300, "edge_y": 200, "gap_x": 200, "gap_y": 100}, plain(500 * 500)),
    ],
)
def test_without_indirect_steel(sizes, expected):
    assert capacity(loaded(**sizes)) == pytest.approx(expected)


MESHES = {"meshes": MESHED["meshes"]}
MU = (9 * 600 + 7 * 800) * math.pi * 25 / (600 * 800 * 100)
SPIRAL = {"spiral": {"grade": "A400", "diameter": "10 mm", "spacing": "60 mm", "core_diameter": "600 mm"}}


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        (MESHED, confined(700 * 900, 600 * 800, MU)),
        (loaded(MESHES, A_d="4 m2"), confined(27 * A_LOC, 600 * 800, MU)),
        (loaded(MESHES, A_d="3000 cm2"), confined(3e5, 3e5, MU)),
        (loaded(MESHES, edge_x=400, edge_y=300, gap_x=100), confined(400 * 1000, 400 * 800, MU)),
        (loaded(MESHES), plain(A_LOC)),
        (changed(MESHED, meshes__length_x="299 mm"), plain(700 * 900)),
        (loaded(SPIRAL, A_d="6000 cm2"), confined(6e5, math.pi * 300**2, 4 * math.pi * 25 / (600 * 60))),
        (changed(loaded(SPIRAL, A_d="6000 cm2"), spiral__core_diameter="499 mm"), plain(6e5)),
    ],
)
def test_with_indirect_steel(keys, expected):
    assert capacity(keys) == pytest.approx(expected)


def test_uplift_fails_and_rows_equal_sheets():
    assert calculate(**changed(MESHED, forces__design__N="-1 kN"))["bearing"].ok is False
    assert_rows_equal_sheets(gc.describe(**MESHED), design={"N": [1e6, -1e5, 0, 2e7]})


@pytest.mark.parametrize(
    ("changes", "words", "key", "limit"),
    [
        ({}, "massive pier", "detailing__cap_thickness", ">= 400 mm"),
        ({}, "Slope", "detailing__slope", ">= 0.1"),
        ({"meshes": None}, "side face", "bearing__edge_y", ">= 150 mm"),
        ({}, "Height", "detailing__pedestal_height", ">= 150 mm"),
        *(
            ({"member__span": f"{span} m"}, "along the", "detailing__pedestal_edge_x", f">= {least} mm")
            for span, least in ((15, 150), (29.9, 150), (30, 250), (100, 250), (100.1, 350))
        ),
        *(
            ({"detailing__carries": kind}, "across the", "detailing__pedestal_edge_y", f">= {least} mm")
            for kind, least in (("slab-span", 200), ("elastomeric", 200), ("sliding", 300), ("roller", 500))
        ),
        ({"detailing__rounded": True}, "across the", "detailing__pedestal_edge_y", ">= 250 mm"),
    ],
)
def test_pier_cap(changes, words, key, limit):
    assert_limit(changed(MESHED, **changes), words, key, limit)


def test_a_short_span_has_no_rule_along_the_bridge():
    assert rule(changed(MESHED, member__span="14.9 m"), "along the").holds is None
    assert rule(changed(MESHED, member__span=None), "along the").holds is None


@pytest.mark.parametrize(
    ("keys", "culprit"),
    [
        (loaded(A_d="1000 cm2"), "bearing.A_d"),
        (loaded(A_d="2000 cm2", edge_x=10, edge_y=10), "bearing.A_d"),
        (loaded(edge_x=10), "bearing.edge_y"),
        (loaded(MESHES, edge_x=100, edge_y=300), "meshes.length_x"),
        (loaded(SPIRAL, edge_x=100, edge_y=300), "spiral.core_diameter"),
    ],
)
def test_bad_input_names_its_key(keys, culprit):
    with pytest.raises(gc.InputError, match=culprit):
        gc.describe(**keys)
