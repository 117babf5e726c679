"""11.2.4 against elastic sums over strips, in which the slab really is added after the first stage."""

import numpy as np
import pytest

import gostcalc as gc
from tests.support.composite import E_B, PROPPED, Run, area, balance, first_stage, keys, strips
from tests.support.members import effects, row, shape

# The example, B40 under B30, and the prestressed member, B45 under B35.
GIRDER, SLAB = strips((300, 850), (600, 150), step=1), (strips((1600, 180), step=1)[0] + 1000, np.full(180, 1600))
BARS = np.array([60, 145, 950]), np.array([area(3, 32), area(3, 32), area(3, 14)])
I_GIRDER = strips((600, 250), (200, 900), (600, 150), step=1)
I_SLAB = strips((1800, 200), step=1)[0] + 1300, np.full(200, 1800)
I_STEEL = np.array([70, 130, 1250]), np.array([9 * 139, 9 * 139, area(4, 16)])
PRESTRESS, E_P = 18 * 139 * 1050, 195000


def service(name="", first=None, **forces):
    stage = {} if first is None else {"first_stage": first_stage(first)}
    return keys(name, forces={"service": effects(**forces)}, **stage)


def staged(girder, slab, steel, moduli, first, moment, N=0, pull=0, cracks=True):
    """The girder's strain, as a function of the level, after each stage, and the curvature."""
    E_1, E_2, E_s = moduli
    cut = 0 if cracks else -np.inf
    alone = [(*girder, lambda e, _y: E_1 * np.maximum(e, cut)), (*steel, lambda e, _y: E_s * e)]
    start = balance(alone, pull, first * 1e6, 100) if first or pull else (0, 0)
    fresh = (*slab, lambda e, y: E_2 * np.maximum(e - start[0] - start[1] * (y - 100), cut))
    centroid = np.average(np.concatenate([girder[0], slab[0]]), weights=np.concatenate([girder[1], slab[1]]))
    end = balance([*alone, fresh], pull + N * 1e3, moment * 1e6 + N * 1e3 * (centroid - 100), 100)
    return (lambda y: start[0] + start[1] * (y - 100)), (lambda y: end[0] + end[1] * (y - 100)), end[1]


def whole(*groups):
    """The area, centroid and second moment of groups (levels, areas, factor)."""
    levels = np.concatenate([group[0] for group in groups])
    areas = np.concatenate([group[1] * group[2] for group in groups])
    centroid = np.average(levels, weights=areas)
    return areas.sum(), centroid, areas @ (levels - centroid) ** 2


@pytest.mark.parametrize(("first", "N"), [(0, 0), (410, 0), (800, 0), (410, 500), (410, -200), (0, 500)])
def test_stresses_of_the_cracked_section(first, N):
    result = Run(service("", first, M=1150, N=N), "longitudinal_cracks", "crack_width")
    moduli = 2e4, 2e4 * E_B["B30"] / E_B["B40"], 2e5  # n' = 10
    start, end, _curvature = staged(GIRDER, SLAB, BARS, moduli, first, 1150, N)
    assert result["sigma_s"] == pytest.approx(-2e5 * end(60), rel=0.006)
    assert result["sigma_bx"] == pytest.approx(moduli[1] * (end(1180) - start(1180)), rel=0.01)
    psi = 15 * np.sqrt(300 * (145 + 6 * 32) / (6 * 32) / 10)
    assert result["a_cr"] == pytest.approx(-end(60) * psi, rel=0.006)
    assert ("156" if first or N else "155") in result.formulas


def test_one_concrete_with_no_first_stage_cracks_as_the_plain_beam():
    member = keys("rib", concrete={"grade": "B25"}, bars=[row(5, 32, 60)])
    plain = {name: member[name] for name in ("concrete", "bars", "stirrups", "forces")}
    plain |= {"template": "beam", "section": shape("tee", b=400, h=1080, b_f=800, h_f=180)}
    for check in ("crack_width", "longitudinal_cracks", "shear_stress"):
        assert Run(member, check).outcome.utilisation == pytest.approx(Run(plain, check).outcome.utilisation)


def test_the_slab_over_a_pier_takes_the_second_stage():
    girder = strips((300, 1080), (500, 120), step=1)
    steel = np.array([60, 1340]), np.array([area(3, 25), area(12, 20)])
    strain, curvature = balance(
        [(*girder, lambda e, _y: 2e4 * np.maximum(e, 0)), (*steel, lambda e, _y: 2e5 * e)], 0, -900e6, 0
    )
    result = Run(keys("pier"), "longitudinal_cracks", "crack_width")
    assert (result["sigma_s"], result["sigma_bx"]) == pytest.approx(
        (-2e5 * (strain + curvature * 1340), 2e4 * strain), rel=1e-4
    )
    assert len(result.outcome.comparisons) == 2  # the girder keeps its own cracks


@pytest.mark.parametrize(("first", "N"), [(0, 0), (150, 0), (150, 400), (410, 0)])
def test_cracking_moment(first, N):
    girder = [(*GIRDER, 1), (*BARS, 2e5 / 36000)]
    _A_1, y_1, I_1 = whole(*girder)
    A, y, I = whole(*girder, (*SLAB, 32500 / 36000))
    left = 1.3 * 2.1 - first * 1e6 * y_1 / I_1
    expected = first * 1e6 + (left + N * 1e3 / A) * I / y if left > 0 else 1.3 * 2.1 * I_1 / y_1
    assert Run(service("", first, M=500, N=N), "crack_formation")["M_first_crack"] == pytest.approx(expected, rel=1e-5)


def test_curvature_without_cracks_and_the_step_to_cracks():
    girder = [(*GIRDER, 1), (*BARS, 2e5 / 36000)]
    (_A_1, y_1, I_1), (_A, y, I) = whole(*girder), whole(*girder, (*SLAB, 32500 / 36000))
    cracking = 100 + (1.3 * 2.1 - 100e6 * y_1 / I_1) * I / y / 1e6
    below, above = (
        Run(service("", 100, M=cracking + step, M_permanent=140) | {"deflection": {"limit": "1 m"}}, "deflection")
        for step in (-1, 1)
    )
    E_long = 36000 / (1 + max(below["C_n"], below["C_lim"]) * 36000)
    curvature = (100e6 / (E_long * I_1) + 40e6 / (E_long * I) + (cracking - 141) * 1e6 / (36000 * I)) / 0.8
    assert below["f"] == pytest.approx(5 / 48 * curvature * 14400**2, rel=1e-5)
    assert ("147" in below.formulas, "148" in above.formulas) == (True, True)


@pytest.mark.parametrize(("first", "tolerance"), [(0, 1e-4), (410, 0.16)])
def test_curvature_with_cracks(first, tolerance):
    """The fictitious forces come from one section of the girder, with n', which errs towards more curvature."""
    result = Run(service("", first, M=1150, M_permanent=580) | {"deflection": {"limit": "1 m"}}, "deflection")

    def curvature(moment, strain):
        psi, E = 1 - 0.8 * result["M_first_crack"] / 1e6 / moment, 29 / strain
        steel = BARS[0], BARS[1] / [psi, psi, 1]
        return staged(GIRDER, SLAB, steel, (E, E * 32500 / 36000, 2e5), first, moment)[2]

    long = 0.0015 + 29 * max(result["C_n"], result["C_lim"])
    live = curvature(1150, 0.0015) - curvature(580, 0.0015)
    assert 0.9999 < result["curvature"] / (live + curvature(580, long)) < 1 + tolerance
    assert result["kappa_2"] - result["kappa_3"] == pytest.approx(live, rel=tolerance / 4)


def prestressed(moment, cracks):
    moduli = E_B["B45"], E_B["B35"], E_P
    return staged(I_GIRDER, I_SLAB, I_STEEL, moduli, 1380, moment, pull=PRESTRESS, cracks=cracks)


def test_stresses_of_a_prestressed_girder():
    start, end, _curvature = prestressed(3000, cracks=False)
    result = Run(keys("prestressed"), "crack_formation")
    bottom, top, closing = result.outcome.comparisons
    assert (bottom.demand, bottom.capacity) == pytest.approx((-37500 * end(0), 1.4 * 2.2), rel=1e-4)
    assert (top.demand, top.capacity) == pytest.approx((-37500 * start(1300), 0.8 * 2.2), rel=1e-4)
    assert closing.capacity == pytest.approx(37500 * prestressed(1900, cracks=False)[1](0), rel=1e-4)
    assert 37500 * prestressed(result["M_first_crack"] / 1e6, cracks=False)[1](0) == pytest.approx(-2.2, rel=1e-4)


def test_cracks_of_a_prestressed_girder():
    result = Run(service("prestressed", M=3500), "crack_width")
    assert result["sigma_s"] == pytest.approx(-E_P * prestressed(3500, cracks=True)[1](70), rel=0.01)
    assert result.capacity == 0.15
    assert Run(service("prestressed", M=3500), "crack_formation").outcome.ok is False
    closed = Run(service("prestressed", M=2000), "crack_width")
    assert (closed.outcome.ok, "a_cr" in closed.values) == (True, False)


def test_a_slab_under_fictitious_tension_still_works():
    """Under a small first-stage moment the prestress stretches the top of the girder."""
    result = Run(service("prestressed", 500, M=2000), "longitudinal_cracks")
    start, end, _k = staged(I_GIRDER, I_SLAB, I_STEEL, (37500, 34500, E_P), 500, 2000, pull=PRESTRESS, cracks=False)
    assert result["N_fictitious"] < 0
    assert result["sigma_bx"] == pytest.approx(34500 * (end(1500) - start(1500)), rel=1e-3)


def test_shear_stresses_of_a_prestressed_girder():
    girder = [(*I_GIRDER, 1), (*I_STEEL, E_P / 37500)]

    def flow(groups, Q):
        _A, centroid, inertia = whole(*groups)
        return Q * sum(k * (a * (y - centroid))[y > centroid].sum() for y, a, k in groups) / inertia

    first, second = flow(girder, 230e3), flow([*girder, (*I_SLAB, 34500 / 37500)], 240e3)
    result = Run(keys("prestressed"), "shear_stress", "principal_stresses", "contact_joint")
    assert (result["tau_q"], result["tau_joint"]) == pytest.approx(((first + second) / 200, second / 600), rel=1e-4)
    assert result.capacity == pytest.approx(0.5 * 3.25)
    along = 37500 * prestressed(3000, cracks=False)[1](whole(*girder)[1])
    tau = (first + second) / 200
    assert result["sigma_mt[1]"] == pytest.approx(max(np.linalg.eigvalsh([[-along, tau], [tau, 0]])), rel=1e-3)


@pytest.mark.parametrize("check", ["crack_width", "longitudinal_cracks"])
def test_a_section_all_in_tension_is_not_checked(check):
    assert Run(service("rib", M=10, N=-2000) | {"first_stage": PROPPED}, check).outcome.ok is not True


@pytest.mark.parametrize("moment", [3000, 3100])
def test_just_after_cracking_formula_95_gives_the_wider_crack(moment):
    end = prestressed(moment, cracks=False)[1]
    levels, areas = I_GIRDER
    tension = -37500 * np.minimum(end(levels), 0) @ areas
    steel = I_STEEL[1][end(I_STEEL[0]) < 0].sum()
    result = Run(service("prestressed", M=moment), "crack_width")
    assert result["Delta_sigma_p"] == pytest.approx(tension / steel, rel=1e-3)
    assert result["Delta_sigma_p"] > 1.2 * result["sigma_s"]
    assert result.outcome.worst is result.outcome.comparisons[0]


@pytest.mark.parametrize(("exposure", "limits"), [("ordinary", [0.3, 0.2]), ("deck-joint", [0.1, 0.1])])
def test_the_slab_has_the_limit_of_a_deck(exposure, limits):
    result = Run(keys("pier", member={"exposure": exposure}), "crack_width")
    assert [each.capacity for each in result.outcome.comparisons] == pytest.approx(limits)


def test_a_later_compression_does_not_hide_the_cracks_of_the_first_stage():
    start = staged(GIRDER, SLAB, BARS, (2e4, 2e4, 2e5), 800, 800)[0]
    psi = 15 * np.sqrt(300 * (145 + 6 * 32) / (6 * 32) / 10)
    result = Run(service("", 800, M=820, N=2000), "crack_width")
    assert result.outcome.worst.demand == pytest.approx(-start(60) * psi, rel=1e-3)


@pytest.mark.parametrize("N", [500, -500])
def test_an_axial_force_closes_no_crack(N):
    with_force, without = (
        Run(service("prestressed", M=3000, M_permanent=1900, N=force), "crack_formation").capacity for force in (N, 0)
    )
    assert with_force == pytest.approx(without) if N > 0 else with_force < without


def test_the_top_of_a_prestressed_girder_over_a_pier_is_listed():
    lists = [Run(service("prestressed", M=M), "crack_formation").outcome.not_made for M in (1379, 1381)]
    assert ["8.2.3" in [step.clause for step in each] for each in lists] == [True, False]


@pytest.mark.parametrize(("overhang", "cracks"), [(4.8, False), (5.0, True)])
def test_cracks_over_a_support_in_transport(overhang, cracks):
    moment = 1.6 * 25e-6 * 345000 * (overhang * 1e3) ** 2 / 2
    _A, y, I = whole((*GIRDER, 1), (*BARS, 2e5 / 36000))
    assert (moment * (1000 - y) / I > 2.1) == cracks
    handling = keys("")["handling"] | {"transport_overhang": f"{overhang} m"}
    result = Run(keys("", handling=handling), "handling")
    assert ("a_cr" in result.values) == cracks
    if cracks:
        fibres = [(*GIRDER, lambda e, _y: 2e4 * np.maximum(e, 0)), (*BARS, lambda e, _y: 2e5 * e)]
        assert result["sigma_s"] == pytest.approx(-2e5 * balance(fibres, 0, -moment, 950)[0], rel=1e-3)


def test_the_areas_of_the_bars_are_written_once():
    steps = gc.calculate(gc.describe(**keys(""))).to_dict()["steps"]
    assert [step.get("symbol") for step in steps].count("A_s_i[1]") == 1


def test_a_later_compression_does_not_hide_the_principal_tension_of_the_first_stage():
    girder = [(*I_GIRDER, 1), (*I_STEEL, E_P / 37500)]
    A, centroid, inertia = whole(*girder)
    tau = 230e3 * sum(k * (a * (y - centroid))[y > centroid].sum() for y, a, k in girder) / inertia / 200
    result = Run(service("prestressed", M=1400, Q=230, N=2000), "principal_stresses")
    expected = max(np.linalg.eigvalsh([[-PRESTRESS / A, tau], [tau, 0]]))
    assert result["sigma_mt[1]"] < result["sigma_mt[0]"] == pytest.approx(expected, rel=1e-3)


def test_a_slab_without_load_is_not_checked_for_compression():
    counts = [len(Run(service("", 410, M=M), "longitudinal_cracks").outcome.comparisons) for M in (410, 411)]
    assert counts == [2, 3]
