"""11.1.7, 11.2.1 and 11.2.2 against sums over strips, and against the plain section."""

import numpy as np
import pytest
from scipy.optimize import brentq

from tests.support.composite import PROPPED, R_B, Run, area, balance, first_stage, keys, strips
from tests.support.members import effects, row, shape

RECTANGLE = shape("rectangle", b=400, h=900), [(400, 900)]
TEE = shape("tee", b=300, h=1200, b_f=500, h_f=120), [(300, 1080), (500, 120)]


def composite(section, bars, slab=(700, 180), grades=("B40", "B25"), slab_bars=(), stage=PROPPED, **design):
    cast = {"b": f"{slab[0]} mm", "h": f"{slab[1]} mm", "grade": grades[1], "bars": list(slab_bars)}
    return {
        "template": "composite-beam", "concrete": {"grade": grades[0]}, "section": section, "bars": bars,
        "cast_slab": cast, "first_stage": stage, "forces": {"design": effects(**design or {"M": 1000})},
    }  # fmt: skip


def block(layers, strengths, force, h_0):
    """The depth of a stress block that balances `force(x)`, and its moment about the depth h_0."""
    levels, areas = strips(*layers)
    forces = areas * np.where(levels < sum(t for _w, t in layers[:-1]), *strengths)
    forces, edges = forces[::-1], levels + levels[0]
    x = brentq(lambda x: np.interp(x, edges, forces.cumsum()) - force(x), 1, edges[-1])
    return x, np.interp(x, edges, (forces * (h_0 - levels)).cumsum())


@pytest.mark.parametrize(
    ("girder", "count", "width", "numbers"),
    [  # 4Ø32 pull 1126 kN and 8Ø32 2252 kN; a slab takes 2.34 kN for each mm of width, and the flange 1200 kN
        (RECTANGLE, 4, 482, {"116", "117", "118"}), (RECTANGLE, 4, 480, {"116", "119", "120"}),
        (TEE, 8, 963, {"121", "117", "118"}), (TEE, 8, 961, {"121", "124", "125"}),
        (TEE, 9, 571, {"124", "125"}), (TEE, 9, 569, {"122", "123"}), (TEE, 9, 500, {"122", "123"}),
    ],
)  # fmt: skip
def test_each_place_of_the_zone(girder, count, width, numbers):
    result = Run(composite(girder[0], [row(count, 32, 60)], (width, 180)), "bending")
    layers = [*girder[1], (width, 180)]
    x, moment = block(layers, (20, 13), lambda _x: 350 * area(count, 32), sum(t for _w, t in layers) - 60)
    assert numbers <= result.formulas
    assert (result["x"], result.capacity) == pytest.approx((x, moment), rel=1e-5)


def test_bars_of_both_parts_in_compression():
    member = composite(TEE[0], [row(9, 32, 60), row(2, 12, 1160)], (500, 180), slab_bars=[row(4, 16, 140)])
    pushes = [(350 * area(2, 12), 220), (350 * area(4, 16), 40)]
    pull = 350 * area(9, 32) - sum(force for force, _depth in pushes)
    moment = block([*TEE[1], (500, 180)], (20, 13), lambda _x: pull, 1320)[1]
    assert Run(member, "bending").capacity == pytest.approx(moment + sum(f * (1320 - d) for f, d in pushes), rel=1e-5)


@pytest.mark.parametrize(("N", "number"), [(-300, "113"), (1500, "113"), (5200, "115"), (0, "114")])
def test_axial_force_and_bars_that_do_not_yield(N, number):
    bars, steel = ([row(4, 32, 60)], area(4, 32)) if N else ([row(7, 40, 40), row(7, 40, 80)], area(14, 40))
    layers, omega = [(400, 900), (500, 180)], 0.85 - 0.008 * 20
    xi_y = omega / (1 + 350 / 500 * (1 - omega / 1.1))

    def stress(x):  # straight from R_s at ξ_y to -R_sc at ξ = 1
        return np.interp(x / 1020, [xi_y, 1], [350, -350])

    result, (levels, areas) = Run(composite(RECTANGLE[0], bars, (500, 180), M=800, N=N), "bending"), strips(*layers)
    x, moment = block(layers, (20, 13), lambda x: 1e3 * N + stress(x) * steel, 1020)
    assert {number, "112"} <= result.formulas
    assert (result["x"], result.capacity) == pytest.approx((x, moment), rel=1e-5)
    assert result["M"] == pytest.approx(800e6 + 1e3 * N * (np.average(levels, weights=areas) - 60))


def test_the_slab_in_tension():
    result = Run(composite(TEE[0], [row(2, 12, 400)], slab_bars=[row(6, 25, 130)], M=-900), "bending")
    pull = 350 * area(6, 25)
    assert result.capacity == pytest.approx(pull * (1330 - pull / (20 * 300) / 2))


@pytest.mark.parametrize(("N", "verdict"), [(-2000, None), (20000, False)])
def test_an_axial_force_beyond_the_section_never_passes(N, verdict):
    member = composite(RECTANGLE[0], [row(4, 32, 60)], M=10, N=N)
    assert Run(member, "bending").outcome.ok is verdict
    assert Run(member, "deformation_model").outcome.ok is False


@pytest.mark.parametrize("moment", [1000, -300])
@pytest.mark.parametrize("count", [2, 5, 9])
def test_one_concrete_with_no_first_stage_is_the_plain_section(count, moment):
    low = [row(count, 32, 60), row(2, 25, 330)]
    member = composite(RECTANGLE[0], low, (600, 180), ("B30", "B30"), [row(4, 16, 130)], M=moment)
    plain = {name: member[name] for name in ("concrete", "forces")}
    plain |= {"section": shape("tee", b=400, h=1080, b_f=600, h_f=180), "bars": [*low, row(4, 16, 1030)]}
    for template, check in (("beam", "bending"), ("section", "deformation_model")):
        expected = Run(plain | {"template": template}, check).capacity
        assert Run(member, check).capacity == pytest.approx(expected, rel=1e-7)


@pytest.mark.parametrize("first", [0, 900])
def test_the_model_in_two_steps(first):
    """The section is over-reinforced, so the strains of the first stage change its strength."""
    member = keys("over-reinforced", first_stage=first_stage(first))
    result, bars = Run(member, "deformation_model"), (np.array([60, 140, 220]), area(5, 40))
    girder, slab = strips((400, 900), step=1), (strips((400, 180), step=1)[0] + 900, 400)

    def fibres(start=(0, 0)):
        def with_start(law):
            return lambda strain, y: law(strain + start[0] + start[1] * y)

        return [
            (*girder, with_start(lambda e: np.clip(e / 0.0015, 0, 1) * R_B["B25"])),
            (*bars, with_start(lambda e: np.clip(2e5 * e, -350, 350))),
        ]

    start = balance(fibres(), 0, first * 1e6, 0) if first else (0, 0)
    both = [*fibres(start), (*slab, lambda e, _y: np.clip(e / 0.0015, 0, 1) * R_B["B20"])]
    strain, curvature = balance(both, 0, result.capacity, 0)
    tops = strain + curvature * 1080, strain + start[0] + (curvature + start[1]) * 900
    assert max(tops) == pytest.approx(0.0035, rel=2e-3)
    assert result["epsilon_b2_max"] == pytest.approx(tops[0], rel=2e-3)
    assert result["epsilon_b1_0"] == pytest.approx(start[0] + start[1] * 900, rel=1e-4)
    assert result["sigma_s1_max"] == pytest.approx(
        min(-2e5 * (strain + start[0] + (curvature + start[1]) * 60), 350), rel=3e-3
    )


def test_a_girder_that_fails_under_the_wet_slab_fails():
    pull = 350 * area(4, 32)
    capacity = pull * (840 - pull / (20 * 400) / 2) / 1e6
    for part, verdict in ((0.99, True), (1.01, False)):
        member = composite(RECTANGLE[0], [row(4, 32, 60)], stage=first_stage(part * capacity), M=900)
        assert [Run(member, name).outcome.ok for name in ("first_stage", "deformation_model")] == [verdict] * 2


def test_tendons():
    result = Run(keys("prestressed"), "bending")
    pull = 18 * 139 * result["R_p"]
    assert result.capacity == pytest.approx(pull * (1400 - pull / (17.5 * 1800) / 2))
    assert Run(keys("prestressed"), "deformation_model").capacity == pytest.approx(result.capacity, rel=0.08)


@pytest.mark.parametrize(("first", "count"), [(480, 1), (250, 2)])
def test_handling(first, count):
    result = Run(keys("", first_stage=first_stage(first)), "handling")
    weight, pull = 1.1 * 25e-6 * (300 * 850 + 600 * 150), 350 * area(3, 14)
    *span, support = (each for each in result.outcome.comparisons if each.clause == "7.3.1")
    assert (support.demand, support.capacity) == pytest.approx(
        (1.6 * weight * 1500**2 / 2, pull * (950 - pull / (20 * 300) / 2))
    )
    assert result["M_overhang[l]"] == pytest.approx(1.4 * weight * 1200**2 / 2)
    assert [each.demand for each in span] == pytest.approx([1.6 * weight * (12000**2 / 8 - 1500**2 / 2)] * (count - 1))
