"""The template `span`, against calculations written out here in kN and metres."""

import numpy as np
import pytest

import gostcalc as gc
from gostcalc import codes
from tests.support.members import ROOT, calculate, effects, keys_of

FILE = ROOT / "templates" / "span.toml"
TF = 9.80665
DEAD = [{"kind": "structure", "load": "20 kN/m"}]


def girder(span=20, **changes):
    plain = {"member": {"span": f"{span} m"}, "dead_loads": DEAD, "deck": None, "footway": None, "cut_offs": None}
    return keys_of(FILE, **plain | changes)


def alone(load, span=20, **keys):
    return calculate(**girder(span, vehicles=[{"load": load, "share": 1} | keys]))


def test_the_example():
    calculation, l = gc.calculate(FILE), 14.4
    layers = [(0.3 * 1.02 + 1.7 * 0.18) * 25, 0.08 * 1.7 * 24, 0.07 * 1.7 * 23, 2.5]
    g_n, g = sum(layers), np.dot(layers, [1.1, 1.3, 1.5, 1.1])

    def eta(z):
        return 1 / 7 + 5.1 * z / (2 * (1.7**2 + 3.4**2 + 5.1**2))

    AK, NK = eta(3) + 0.6 * eta(0), eta(4.5 - 1.75)
    footway_at_support = 4 * (1 + 0.3 / 1.7)  # by the lever rule
    Q = g * l / 2 + AK * (1.5 * 1.3 * 140 * (2 - 1.5 / l) + 1.25 * 14 * l / 2) + 1.4 * footway_at_support * l / 2
    x = np.linspace(0, l, 14401)  # under the second of four axles, whose resultant is 0.6 m further on
    of_NK = NK * 252 * (4 * x * (l - x - 0.6) / l - 1.2)
    of_AK = AK * 140 * 2 * x * (l - x - 0.75) / l
    parabola = x * (l - x) / 2
    found = calculation["envelopes"]
    assert found["Q"] == pytest.approx(Q * 1e3)
    assert found["M"] == pytest.approx(max(g * parabola + 1.1 * of_NK) * 1e6)
    assert found["M_n"] == pytest.approx(max(g_n * parabola + 0.8 * of_NK) * 1e6)
    assert found["M_case_fatigue"] == pytest.approx(max((g_n + AK * 14 + 4 * eta(5.4)) * parabola + 1.3 * of_AK) * 1e6)


def test_the_checks_are_those_of_a_beam_under_these_forces():
    span = gc.calculate(gc.describe(**keys_of(FILE, cut_offs=None)))
    found, dead = span["envelopes"], span["dead_loads"]["M_of_dead_n"] / 1e6
    forces = {
        "design": effects(M=found["M"] / 1e6, Q=found["Q"] / 1e3),
        "service": effects(M=found["M_n"] / 1e6, Q=found["Q_n"] / 1e3, M_permanent=dead),
        "fatigue": effects(M_max=found["M_case_fatigue"] / 1e6, M_min=dead),
    }
    loads = dict.fromkeys(["dead_loads", "vehicles", "deck", "footway", "cut_offs"])
    beam = codes.run(gc.describe(**keys_of(FILE, template="beam", forces=forces, **loads)))
    assert len(beam.made) >= 8
    for outcome in beam.outcomes:
        assert span[outcome.check.name].utilisation == pytest.approx(outcome.utilisation), outcome.check.name


def test_a_cut_off_takes_its_forces_from_the_envelopes():
    keys = girder(vehicles=[{"load": "AK", "share": 0.5}], cut_offs=[{"x": "4 m", "rows": [1, 2]}])
    place = calculate(**keys)["inclined_moment"]
    axles, lane = 0.5 * 1.5 * 1.3 * 140, 0.5 * 1.25 * 14
    assert place["M_cut"] / 1e6 == pytest.approx((22 + lane) * 4 * 16 / 2 + axles * (16 + 14.5) * 4 / 20)
    assert place["Q"] / 1e3 == pytest.approx(22 * 6 + lane * 16**2 / 40 + axles * (16 + 14.5) / 20)


@pytest.mark.parametrize(
    ("load", "span", "M", "Q"),
    [
        ("НК", 20, 252 * (5 + 2 * 4.4 + 3.8), 252 * (4 - 7.2 / 20)),
        ("нк 80", 20, 20 * TF * (5 + 2 * 4.4 + 3.8), 20 * TF * (4 - 7.2 / 20)),
        ("НГ-60", 20, 60 * TF * (5 - 5 / 8), 60 * TF * (1 - 2.5 / 20)),
        ("Н-30", 20, TF * (12 * 5 + 12 * 4.2 + 6 * 2), TF * (12 + (12 * 18.4 + 6 * 12.4 + 12 * 2.4 + 12 * 0.8) / 20)),
        ("N-10", 10, TF * (9.5 * 2.5 + 3.5 * 0.5 + 3 * 0.5), TF * (9.5 + 3.5 * 0.6 + 7 * 0.2)),
    ],
)
def test_standard_loads(load, span, M, Q):
    traffic = alone(load, span)["traffic"]
    assert (traffic["M_of_axles"] / 1e6, traffic["Q_of_axles"] / 1e3) == pytest.approx((M, Q))


@pytest.mark.parametrize(("span", "dynamic"), [(4, 1.3), (5, 1.3), (25, 1.15), (45, 1), (60, 1)])
def test_dynamic_factor_of_the_1962_trucks(span, dynamic):
    assert alone("N-30", span)["traffic"]["dynamic"] == pytest.approx(dynamic)


def test_own_axles_with_their_factors():
    own = {"axles": ["60 kN", "100 kN"], "spacings": ["4 m"], "gamma_f": 1.2, "dynamic": 1.1}
    assert alone("axles", **own)["envelopes"]["Q"] / 1e3 == pytest.approx(220 + 1.2 * 1.1 * (100 + 60 * 0.8))


def deck(method, girder, girders=5, spacing=2, width=8, **more):
    sizes = {"spacing": f"{spacing} m", "width": f"{width} m"}
    return {"method": method, "girder": girder, "girders": girders} | sizes | more


def test_an_inner_girder_takes_the_lever_rule_at_the_support():
    traffic = calculate(**girder(deck=deck("eccentric", 3), vehicles=[{"load": "AK"}]))["traffic"]
    assert traffic["share"] == pytest.approx(1.6 / 5)
    assert traffic["share_support"] == pytest.approx((1 + 0.05 + 0.6 * 0.45) / 2)  # a wheel over the girder


@pytest.mark.parametrize(("span", "lanes", "share"), [(25, 3, 3 / 5), (26, 3, 2.4 / 5), (26, 2, 1.8 / 5), (26, 1, 0.2)])
def test_table_10_reduces_the_lanes_on_long_spans(span, lanes, share):
    keys = girder(span, deck=deck("eccentric", 3, width=9, lanes=lanes), vehicles=[{"load": "N-30"}])
    assert calculate(**keys)["traffic"]["share"] == pytest.approx(share)


def test_a_lane_that_would_relieve_the_girder_stays_empty():
    keys = girder(deck=deck("eccentric", 1, width=9), vehicles=[{"load": "AK", "lane_factors": [1]}])
    assert calculate(**keys)["traffic"]["share"] == pytest.approx((0.2 + 0.3) + 0.2)  # the third would add −0.1


def test_a_file_without_vehicles_has_the_prescribed_ones():
    assert (
        gc.calculate(gc.describe(**keys_of(FILE, vehicles=None))).to_dict()["checks"]
        == (gc.calculate(FILE).to_dict()["checks"])
    )


def test_a_footbridge_has_only_its_crowd():
    keys = girder(member={"span": "20 m", "footbridge": True}, vehicles=None, footway={"width": "3 m", "share": 0.5})
    assert calculate(**keys)["envelopes"]["M"] / 1e6 == pytest.approx((22 + 1.4 * 4 * 1.5) * 50)


def test_the_footways_count_even_if_no_vehicle_goes_with_them():
    keys = girder(vehicles=[{"load": "NK", "share": 0.01}], footway={"width": "3 m", "share": 1})
    assert calculate(**keys)["envelopes"]["M"] / 1e6 == pytest.approx((22 + 1.4 * 4 * 3) * 50)


def test_doubtful_sources_are_marked(english):
    page = gc.calculate(FILE)["traffic"]._repr_markdown_()
    assert "second-hand" in page
    assert "recalled" in page


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"member": {}}, "member.span"),
        ({"member": {"span": "301 m"}}, "member.span"),
        ({"dead_loads": None}, "dead_loads"),
        ({"dead_loads": [{"kind": "surfacing", "unit_weight": "23 kN/m3"}]}, "dead_loads[1].thickness"),
        ({"dead_loads": [{"kind": "own-weight", "unit_weight": "25 kN/m3", "load": "1 kN/m"}]}, "dead_loads[1].load"),
        ({"forces": {"design": {"M": "1 kN*m"}}}, "forces"),
        ({"deck": None, "footway": None}, "deck"),
        ({"deck": None}, "footway.share"),
        ({"deck": deck("lever", 6)}, "deck.girder"),
        ({"deck": deck("lever", 1, width=3.4)}, "deck.width"),
        ({"vehicles": [{"load": "A14"}]}, "vehicles[1].load"),
        ({"vehicles": [{"load": "SK"}]}, "vehicles[1].load"),
        ({"vehicles": [{"load": "N-30", "K": 11}]}, "vehicles[1].K"),
        ({"vehicles": [{"load": "AK", "dynamic": 0.3}]}, "vehicles[1].dynamic"),
        ({"vehicles": [{"load": "axles", "axles": ["1 kN"]}]}, "vehicles[1].gamma_f"),
        ({"cut_offs": [{"x": "8 m", "rows": [1]}]}, "cut_offs[1].x"),
        ({"cut_offs": [{"x": "1 m", "rows": [9]}]}, "cut_offs[1].rows"),
        ({"deflection": {"scheme": "cantilever"}}, "deflection.scheme"),
    ],
)
def test_bad_input_names_its_key(changes, key):
    with pytest.raises(gc.InputError) as raised:
        gc.describe(**keys_of(FILE, **changes))
    assert list(raised.value.problems) == [key]
