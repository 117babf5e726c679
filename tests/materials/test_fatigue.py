"""7.12.4 against a strip-by-strip solution written out here. B35: R_b = 17.5, β_b = 1.28, n' = 15. A400: R_s = 350."""

import math
import random

import numpy as np
import pytest

import gostcalc as gc
from gostcalc.codes.gost59622 import CODE
from gostcalc.codes.gost59622.fatigue import fatigue, fatigue_resistance
from gostcalc.member.steel import Tendons
from gostcalc.sheet import Sheet
from gostcalc.sheet.sheet import Stop
from tests.support.members import assert_can_be_followed, assert_rows_equal_sheets, row, shape

B, H = 1000, 300
BARS = ((10, 16, 40), (5, 14, 255))
EVEN = ((5, 16, 40), (5, 16, 260))
RHO_S = (-1, -0.5, -0.2, -0.1, 0, 0.1, 0.2, 0.3, 0.35, 0.4, 0.5, 0.6, 0.7, 0.75, 0.8)
EPSILON_S = (0.32, 0.40, 0.48, 0.51, 0.54, 0.57, 0.59, 0.65, 0.67, 0.70, 0.75, 0.81, 0.90, 0.95, 1)


def slab(bars=BARS, member=(), **of_bars):
    rows = [row(*each) | of_bars for each in bars]
    section = shape("rectangle", b=B, h=H)
    return gc.describe(template="slab", concrete={"grade": "B35"}, section=section, bars=rows, member=dict(member))


def loaded(member, M, N=(0, 0)):
    return member.with_forces(
        fatigue={"M_max": M[0] * 1e6, "M_min": M[1] * 1e6, "N_max": N[0] * 1e3, "N_min": N[1] * 1e3}
    )


def outcomes(member, M, N=(0, 0)):
    return [c.run(loaded(member, M, N), CODE.glossary) for c in (fatigue.fatigue_concrete, fatigue.fatigue_steel)]


def plane(bars, M, N):
    """The stress of the concrete at any level, compression positive: drop the stretched strips until none is left."""
    strips = (np.arange(6000) + 0.5) / 6000 * H
    y = np.concatenate([strips, [level for _n, _d, level in bars]]) - H / 2
    steel, working = [15 * n * math.pi * d**2 / 4 for n, d, _y in bars], np.ones(6000)
    for _again in range(40):
        area = np.concatenate([working * B * H / 6000, steel])
        even, slope = np.linalg.solve([[area.sum(), area @ y], [area @ y, area @ y**2]], [N * 1e3, M * 1e6])
        working = even + slope * (strips - H / 2) > 0
    return lambda level: even + slope * (level - H / 2)


def expected(bars, M, N):
    ends, concrete, steel = [plane(bars, *forces) for forces in zip(M, N, strict=True)], [], []
    for face in (0, H):
        low, high = sorted(max(end(face), 0) for end in ends)
        if high:
            epsilon = np.interp(low / high, (0.1, 0.5, 0.6), (1, 1.2, 1.24))
            concrete.append(high / (0.6 * 1.28 * epsilon * 17.5))
    for _n, _d, level in bars:
        low, high = sorted((-15 * end(level) for end in ends), key=abs)
        if max(low, high) > 0:
            steel.append(abs(high) / (np.interp(low / high, RHO_S, EPSILON_S) * 350))
    return [max(each, default=0) for each in (concrete, steel)]


CYCLES = {
    "sagging": (BARS, (60, 15), (0, 0), "83", "84"),
    "hogging": (BARS, (-30, -21), (0, 0), "83", "84"),
    "from rest": (BARS, (60, 0), (0, 0), "83", "84"),
    "steady": (BARS, (60, 60), (0, 0), "83", "84"),
    "reversing": (BARS, (60, -35), (0, 0), "83", "84"),
    "axial": (EVEN, (0, 0), (3000, 900), "85", None),
    "axial, with uneven bars": (BARS, (0, 0), (3000, 900), "86", None),
    "small eccentricity": (BARS, (40, 20), (2000, 1500), "86", None),
    "large eccentricity": (BARS, (90, 30), (300, 250), "86", "87"),
    "eccentric, from rest": (BARS, (90, 0), (300, 0), "86", "87"),
    "mostly compressed": (EVEN, (0, 0), (3000, -50), "86", "87"),
    "tension": (EVEN, (0, 0), (-300, -100), None, "87"),
    "eccentric tension": (BARS, (50, -10), (-100, -40), "86", "87"),
}


@pytest.mark.parametrize(("bars", "M", "N", "of_concrete", "of_steel"), CYCLES.values(), ids=CYCLES)
def test_cycles(bars, M, N, of_concrete, of_steel):
    found = outcomes(slab(bars), M, N)
    assert [each.utilisation or 0 for each in found] == pytest.approx(expected(bars, M, N), rel=1e-4)
    assert [each.worst and each.worst.working.formula.number for each in found] == [of_concrete, of_steel]
    assert None not in [each.ok for each in found]
    assert_can_be_followed(gc.calculate(loaded(slab(bars), M, N)))


def test_random_cycles_and_their_mirror_images():
    chance, member, mirrored = random.Random(22), slab(), slab([(n, d, H - y) for n, d, y in BARS])
    for _trial in range(15):
        M = sorted((chance.uniform(-80, 80) for _end in range(2)), key=abs, reverse=True)
        N = [chance.uniform(-200, 900) for _end in range(2)] if chance.random() < 0.6 else (0, 0)
        for found in (outcomes(member, M, N), outcomes(mirrored, [-each for each in M], N)):
            assert [each.utilisation or 0 for each in found] == pytest.approx(expected(BARS, M, N), rel=1e-3)


def test_a_slight_axial_force_or_reversal_changes_nothing():
    plain = [each.utilisation for each in outcomes(slab(), (60, 0))]
    for M, N in (((60, 0), (1e-6, 0)), ((60, -1e-6), (0, 0))):
        assert [each.utilisation for each in outcomes(slab(), M, N)] == pytest.approx(plain, rel=1e-4)


def test_rows_of_a_force_table():
    cycles = [(M, N) for bars, M, N, *_numbers in CYCLES.values() if bars is BARS] + [((0, 0), (0, 0))]
    M, N = np.array(cycles, float).transpose(1, 2, 0) * np.array([1e6, 1e3])[:, None, None]
    assert_rows_equal_sheets(slab(weld="bath"), fatigue={"M_max": M[0], "M_min": M[1], "N_max": N[0], "N_min": N[1]})


@pytest.mark.parametrize(
    ("rho", "diameter", "bars", "member", "beta"),
    [
        (0.3, 16, {"weld": "flash"}, {}, 0.70),
        (0.3, 16, {"weld": "flash-ground"}, {}, 0.70),
        (0.3, 16, {"weld": "cover-plates"}, {}, 0.65),
        (0.3, 16, {}, {"cage": "tied"}, 1),
        (0.3, 16, {"weld": "flash"}, {"cage": "welded"}, 0.65),
        (0.3, 16, {"weld": "bath", "grade": "A240"}, {}, 0.85),
        (0.3, 16, {"weld": "flash", "grade": "A240"}, {}, 0.925),
        (0.3, 16, {"weld": "spot", "grade": "Ac300"}, {}, 0.725),
        (0.3, 32, {"weld": "bath"}, {}, 0.70),
        (0.3, 36, {"weld": "bath"}, {}, 0.95 * 0.70),
        (0.3, 36, {}, {}, 1),
        (0.3, 16, {"weld": "spot-controlled", "steel": "25Г2С"}, {"cage": "welded"}, 1.5 * 0.65),
        (0.7, 16, {"weld": "spot-controlled", "steel": "25Г2С"}, {}, 1),
        (0.7, 36, {"weld": "spot-controlled", "steel": "25Г2С"}, {}, 0.95),
        (0.3, 16, {"weld": "spot-controlled", "steel": "25Г2С"}, {"footbridge": True}, 0.65),
        (0.95, 16, {"weld": "spot"}, {}, 0.85),
        (-0.1, 16, {"weld": "spot"}, {}, 0.60),
    ],
)
def test_welds(rho, diameter, bars, member, beta):
    rows, M = [(10, diameter, 40), (10, diameter, 260)], (60, 60 * rho)
    unwelded = slab(rows, member | {"cage": None}, grade=bars.get("grade", "A400"))
    ratio = outcomes(unwelded, M)[1].utilisation / outcomes(slab(rows, member, **bars), M)[1].utilisation
    assert ratio == pytest.approx(beta)


@pytest.mark.parametrize(("kind", "diameter", "beta"), [("butt", 16, 0.7), ("tack", 16, 0.65), ("tack", 20, 1)])
def test_welds_that_only_the_detailing_lists(kind, diameter, beta):
    welds = [{"kind": kind, "grade": "A400", "diameter": f"{diameter} mm"}]
    welded = gc.describe(**slab().model_dump(exclude_unset=True), detailing={"welds": welds})
    assert outcomes(slab(), (60, 18))[1].utilisation / outcomes(welded, (60, 18))[1].utilisation == pytest.approx(beta)


@pytest.mark.parametrize(("kind", "beta"), [("mesh-crossing", 1.5 * 0.65), ("bath", 0.7), ("tack", 0.65)])
def test_controlled_spot_welds_do_not_excuse_other_welds(kind, beta):
    keys = slab(BARS, weld="spot-controlled", steel="25Г2С").model_dump(exclude_unset=True)
    welded = gc.describe(**keys, detailing={"welds": [{"kind": kind, "grade": "A400", "diameter": "16 mm"}]})
    assert outcomes(slab(), (60, 18))[1].utilisation / outcomes(welded, (60, 18))[1].utilisation == pytest.approx(beta)


def test_an_inner_row_governs_if_it_is_welded():
    rows = [row(10, 16, 40), row(10, 16, 70, weld="spot")]
    member = gc.describe(template="slab", concrete={"grade": "B35"}, section=shape("rectangle", b=B, h=H), bars=rows)
    stress = -15 * plane([(10, 16, 40), (10, 16, 70)], 60, 0)(70)
    assert outcomes(member, (60, 0))[1].utilisation == pytest.approx(stress / (0.54 * 0.6 * 350), rel=1e-4)


def test_what_cannot_be_checked_fails():
    assert [each.ok for each in outcomes(slab(BARS[:1]), (60, -5))] == [False, False]  # no bars at the top
    assert outcomes(slab(EVEN, grade="Ac300"), (20, -20))[1].ok is True  # ρ > −0.2
    assert outcomes(slab(EVEN, grade="Ac300"), (0, 0), (-100, 900))[1].ok is False  # a dash in Table 17


@pytest.mark.parametrize(
    ("grade", "weld", "rho", "factor"),
    [("K7-1860", None, 0.825, 0.895), ("K7O-1820", None, 0.75, 0.78), ("B1400", None, 0.8, 0.97),
     ("Bp1400", None, 0.8, 0.82), ("A600", "flash-ground", 0.45, 0.435), ("A600", "flash", 0.8, 0.91 * 0.8),
     ("K7-1860", None, 0.74, None), ("A800", None, 0.9, None), ("A600", "bath", 0.9, None)],
)  # fmt: skip
def test_tendons(grade, weld, rho, factor):
    tendons = Tendons(grade=grade, count=1, diameter="15 mm", area="140 mm2", y="50 mm", weld=weld)
    sheet = Sheet(CODE.glossary)
    sheet.given(rho_p=rho, R_p=1000)
    if factor is None:
        with pytest.raises(Stop):
            fatigue_resistance.of_tendons(sheet, slab(), tendons)
    else:
        fatigue_resistance.of_tendons(sheet, slab(member={"cage": "welded"}), tendons)
        assert sheet["R_pf"] == pytest.approx(1000 * factor)


@pytest.mark.parametrize("cage", [None, "tied", "welded"])
def test_a_cage_that_may_be_welded_is_listed_as_not_checked(cage):
    _concrete, steel = outcomes(slab(member={"cage": cage}), (50, 10))
    assert bool(steel.not_made) is (cage is None) and steel.ok is not None
