"""The road loads as data. Each keeps the factors of the document that defines it, under any code."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from gostcalc.mechanics.influence import Line, Placing, Truck, truck, worst_axles, worst_patch
from gostcalc.member.loads import Vehicle
from gostcalc.sheet import Formula, Sheet, Words, _, formula
from gostcalc.sheet.units import unit

TF = unit("tf").size
USUAL_CLASS = 14.0
SECOND_HAND = _("GOST 32960, second-hand")
TYPED = _("from the member file")


@dataclass(frozen=True)
class Across:
    """How a load stands on the roadway."""

    gauge: float
    edge: float  # from its axis to the kerb, at least
    pitch: float = 0.0  # between the axes of lanes, at least; 0 for a load that stands alone
    lane_factors: Callable[[int], Sequence[float]] = lambda _lanes: (1.0,)
    source: Words = ""  # of the factors of the lanes


@dataclass(frozen=True)
class Load:
    """A traffic load. A factor is a number with its source, or a formula of the span."""

    scheme: Words  # with where it comes from
    place: Callable[[Line], Placing]
    across: Across | None
    factors: dict[str, tuple[float, Words] | Formula]
    K: float = 0.0
    lane: float = 0.0  # the distributed part
    with_footway: bool = True
    in_fatigue: bool = True
    intensity: Callable[[Sheet, Line], object] | None = None  # works out q_track of an equivalent load


def _by_rank(*factors: float) -> Callable[[int], Sequence[float]]:
    """The last factor holds for all further lanes."""
    return lambda lanes: [factors[min(k, len(factors) - 1)] for k in range(lanes)]


def _of_1962(clause: str) -> Words:
    return _("SNiP II-D.7-62, clause {n}", n=clause)


def AK(typed: Vehicle, _span: float) -> Load:
    K = typed.K or USUAL_CLASS
    lanes = _by_rank(*(typed.lane_factors or (1.0, 0.6, 0.3)))
    return Load(
        _(
            "In each lane, two axles of $10K$ kN, 1.5 m apart, and $K$ kN/m along it (second-hand). Wheels 1.9 m apart;"
            " lanes at least 3 m apart, and 1.5 m from the kerb (recalled, not verified)."
        ),
        partial(worst_axles, trucks=[truck([10e3 * K] * 2, [1500])]),
        Across(1900, 1500, 3000, lanes, TYPED if typed.lane_factors else SECOND_HAND),
        {"gamma_axles": (1.5, SECOND_HAND), "gamma_lane": (1.25, SECOND_HAND), "dynamic": (1.3, SECOND_HAND)},
        K, lane=K,
    )  # fmt: skip


def NK(typed: Vehicle, _span: float) -> Load:
    K = typed.K or USUAL_CLASS
    return Load(
        _(
            "One vehicle with four axles of $18K$ kN, 1.2 m apart, taken without the footway load and not in fatigue"
            " (second-hand). Wheels 2.7 m apart, 0.8 m wide (recalled, not verified)."
        ),
        partial(worst_axles, trucks=[truck([18e3 * K] * 4, [1200] * 3)]),
        Across(2700, 1750),
        {"gamma_axles": (1.1, SECOND_HAND), "dynamic": (1.0, SECOND_HAND), "k_service": (0.8, SECOND_HAND)},
        K, with_footway=False, in_fatigue=False,
    )  # fmt: skip


@formula(
    symbol="dynamic",
    units=("m",),
    empirical=True,
    reading=_("SNiP II-D.7-62, 2.22 gives 1.3 up to 5 m and 1 from 45 m; between them a straight line is taken."),
)
def dynamic_of_trucks(l: float) -> float:
    return min(max(1.3 - 0.3 * (l - 5) / 40, 1), 1.3)


def _column(scheme: Words, trucks: Sequence[Truck], span: float, gauge: float, body: float) -> Load:
    """Table 10 reduces all the lanes alike, and only on a loaded length over 25 m."""

    def lanes(count: int) -> Sequence[float]:
        return [(1.0, 0.9, 0.8, 0.7)[min(count, 4) - 1] if span > 25e3 else 1.0] * count

    return Load(
        scheme,
        partial(worst_axles, trucks=trucks),
        Across(gauge, body / 2, body + 100, lanes, _of_1962("2.13")),
        {"gamma_axles": (1.4, _of_1962("2.23")), "dynamic": dynamic_of_trucks},
    )


def N_30(_typed: Vehicle, span: float) -> Load:
    trucks = [truck([6 * TF, 12 * TF, 12 * TF], [6000, 1600], 17600 * k) for k in range(int(span / 17600) + 3)]
    scheme = _(
        "In each lane, a column of trucks with axles of 6, 12 and 12 tf (second-hand). Axles 6 and 1.6 m apart, 10 m"
        " to the next truck, 0.1 m between the bodies (recalled, not verified). Wheels 1.9 m apart, body 2.9 m wide"
        " (Table 9 of SNiP II-D.7-62)."
    )
    return _column(scheme, trucks, span, 1900, 2900)


def N_10(_typed: Vehicle, span: float) -> Load:
    starts = [side * (8000 + 12000 * k) for side in (-1, 1) for k in range(int(span / 12000) + 1)]
    trucks = [truck([3.5 * TF, 9.5 * TF], [4000]), *(truck([3 * TF, 7 * TF], [4000], start) for start in starts)]
    scheme = _(
        "In each lane, a column of trucks with axles of 3 and 7 tf, 4 m apart; one has 3.5 and 9.5 tf (second-hand)."
        " 4 m before and after that one, 8 m between the others, 0.1 m between the bodies (recalled, not verified)."
        " Wheels 1.7 m apart, body 2.7 m wide (Table 9 of SNiP II-D.7-62)."
    )
    return _column(scheme, trucks, span, 1700, 2700)


_HEAVY: dict[str, tuple[float, Words] | Formula] = {
    "gamma_axles": (1.1, _of_1962("2.23")),
    "dynamic": (1.0, _of_1962("2.22")),
}


def NK_80(_typed: Vehicle, _span: float) -> Load:
    scheme = _(
        "One vehicle with four axles of 20 tf, 1.2 m apart; wheels 2.7 m apart, 0.8 m wide (recalled, not verified)."
        " It is taken without the footway load and not in fatigue."
    )
    place = partial(worst_axles, trucks=[truck([20 * TF] * 4, [1200] * 3)])
    return Load(scheme, place, Across(2700, 1750), _HEAVY, with_footway=False, in_fatigue=False)


def NG_60(_typed: Vehicle, _span: float) -> Load:
    scheme = _(
        "One vehicle on two tracks of 5 by 0.7 m, 2.6 m apart, each with 6 tf/m (recalled, not verified)."
        " It is taken without the footway load."
    )
    place = partial(worst_patch, length=5000, load=12 * TF / 1000)
    return Load(scheme, place, Across(2600, 1650), _HEAVY, with_footway=False)


def own_axles(typed: Vehicle, _span: float) -> Load:
    gauge, factors = typed.gauge or 0.0, typed.lane_factors
    across = Across(gauge, gauge / 2, gauge + 1100, _by_rank(*factors), TYPED) if factors else Across(gauge, gauge / 2)
    return Load(
        _("The axles of the member file. A wheel may stand at the kerb, and 1.1 m from a wheel of the next lane."),
        partial(worst_axles, trucks=[truck(typed.axles, typed.spacings)]), across, {},
    )  # fmt: skip


ROAD_LOADS: dict[str, Callable[[Vehicle, float], Load]] = {
    "AK": AK, "NK": NK, "N-30": N_30, "NK-80": NK_80, "N-10": N_10, "NG-60": NG_60, "axles": own_axles,
}  # fmt: skip
