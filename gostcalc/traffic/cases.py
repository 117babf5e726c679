"""A load case: the dead loads with one traffic load. Its forces at midspan and at the support go on the sheet."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, partial

from gostcalc.drawing.influence import draw_along
from gostcalc.mechanics.influence import Line, Placing, moment_line, shear_line
from gostcalc.member.loads import Loaded, Vehicle
from gostcalc.sheet import Formula, Series, Sheet, Text, Words, _, formula
from gostcalc.traffic import dead, shares
from gostcalc.traffic.rules import Rules
from gostcalc.traffic.vehicles import TYPED, Load

LINES = {"M": moment_line, "Q": shear_line}
Binding = dict[str, str | float]


@formula()
def of_axles(P_axle_i: Series, y: Series) -> float:
    return sum(P_axle_i * y)


@formula()
def combined(
    of_dead: float, k: float, share: float, gamma_axles: float, dynamic: float, of_axles: float, gamma_lane: float,
    of_lane: float, gamma_footway: float, of_footway: float,
) -> float:  # fmt: skip
    return of_dead + k * share * (gamma_axles * dynamic * of_axles + gamma_lane * of_lane) + gamma_footway * of_footway


_UNFACTORED: Binding = {"gamma_axles": 1, "gamma_lane": 1, "gamma_footway": 1}
GROUPS: dict[str, Binding] = {
    "design": {"k": 1},
    "service": _UNFACTORED | {"k": "k_service", "dynamic": 1},
    "fatigue": _UNFACTORED | {"k": "k_fatigue"},
}


@dataclass(frozen=True)
class Case:
    """`values` are the arguments of `combined` at midspan or at the support, for each force and group."""

    name: Words
    load: str  # the kind of vehicle, if there is one
    span: float
    place: Callable[[Line], Placing]
    values: dict[tuple[str, str], dict[str, float]]

    def force(self, S: str, group: str, x: float) -> float:
        """The greatest M or Q at a section of the left half."""
        return float(combined.function(**self._at(S, group, x)))

    def of_vehicle(self, S: str, group: str, x: float) -> float:
        """The part of that force which is neither from the dead load nor from the footways."""
        return float(combined.function(**self._at(S, group, x) | {"of_dead": 0, "of_footway": 0}))

    def _at(self, S: str, group: str, x: float) -> dict[str, float]:
        """Uniform loads scale with the areas of the lines."""
        line, shown = LINES[S](self.span, x), _shown_line(S, self.span).area()
        values = self.values[S, group]
        here = {name: values[name] * line.area(positive=True) / shown for name in ("of_lane", "of_footway")}
        here |= {"of_dead": values["of_dead"] * line.area() / shown, "of_axles": self.place(line).effect}
        return values | here


def _shown_line(S: str, span: float) -> Line:
    return LINES[S](span, span / 2 if S == "M" else 0)


def _factors(sheet: Sheet, typed: Vehicle, load: Load) -> None:
    own = {
        "gamma_axles": typed.gamma_f, "gamma_lane": typed.gamma_f_lane, "dynamic": typed.dynamic,
        "k_fatigue": typed.fatigue_factor,
    }  # fmt: skip
    for name, factor in (load.factors | {name: (value, TYPED) for name, value in own.items() if value}).items():
        if isinstance(factor, Formula):
            sheet.compute(factor, into=name)
        else:
            sheet.given(factor[1], **{name: factor[0]})


def _place(sheet: Sheet, rules: Rules, load: Load, S: str) -> None:
    """Draw the load at its worst, and sum loads times ordinates."""
    line = _shown_line(S, sheet["l"])
    placing = load.place(line)
    caption = (
        _("Influence line of the moment at midspan, m")
        if S == "M"
        else _("Influence line of the shear force at the support")
    )
    paint = partial(draw_along, line=line, placing=placing, ordinate_unit="m" * (S == "M"), lane=bool(load.lane))
    sheet.draw(caption, paint, (160, 38))
    if placing.patch:
        if load.intensity:
            load.intensity(sheet, line)
        else:
            sheet.given(q_track=placing.patch.load)
        sheet.given("", **{f"omega_track_{S}": line.area(placing.patch.start, placing.patch.end)})
        sheet.compute(rules(dead.of_uniform), into=f"{S}_of_axles", q="q_track", omega=f"omega_track_{S}")
    else:
        for k, axle in enumerate(placing.axles, 1):
            with sheet.index(k):
                sheet.given("", P_axle_i=axle.load, **{f"y_of_{S}_i": round(line.ordinate(axle.x), 9)})
        over = range(1, len(placing.axles) + 1)
        sheet.compute(rules(of_axles), into=f"{S}_of_axles", over=over, y=f"y_of_{S}_i")
    if load.lane:
        sheet.compute(rules(dead.of_uniform), into=f"{S}_of_lane", q="q_lane", omega=f"omega_{S}")


def _combine(sheet: Sheet, rules: Rules, S: str, group: str) -> dict[str, float]:
    bind: Binding = {name: f"{S}_{name}" for name in ("of_axles", "of_lane", "of_footway")} | GROUPS[group]
    bind["of_dead"] = f"{S}_of_dead" if group == "design" else f"{S}_of_dead_n"
    bind["share"] = "share_support" if S == "Q" and "share_support" in sheet else "share"
    sheet.compute(rules(combined), into=f"{S}_case_{group}", **bind)  # type: ignore[arg-type]
    sources = {name: bind.get(name, name) for name in combined.arguments}
    return {name: sheet[source] if isinstance(source, str) else source for name, source in sources.items()}


def _begin(sheet: Sheet, member: Loaded, rules: Rules, with_footway: bool) -> None:
    sheet.need(dead.dead_loads, member, rules)
    sheet.omit(gamma_axles=1, gamma_lane=1, gamma_footway=1, dynamic=1, k_service=1, k_fatigue=1, share=1)
    sheet.omit(**{f"{S}_of_{part}": 0 for S in LINES for part in ("axles", "lane", "footway")})
    if member.footway and with_footway:
        sheet.need(shares.footway, member, rules)


def _of_vehicle(sheet: Sheet, member: Loaded, rules: Rules, typed: Vehicle) -> Case:
    load = rules.loads[typed.load](typed, member.span)
    _begin(sheet, member, rules, load.with_footway)
    name = typed.name or Text(typed.load)
    sheet.heading(_("Load {name}", name=name))
    sheet.note(load.scheme)
    if load.K:
        sheet.given(K_class=load.K, **({"q_lane": load.lane} if load.lane else {}))
    _factors(sheet, typed, load)
    shares.of_vehicle(sheet, member, load.across, typed.share)
    values: dict[tuple[str, str], dict[str, float]] = {}
    for S in LINES:
        _place(sheet, rules, load, S)
        groups = [group for group in GROUPS if group != "fatigue" or (load.in_fatigue and S == "M")]
        values |= {(S, group): _combine(sheet, rules, S, group) for group in groups}
    return Case(name, typed.load, member.span, cache(load.place), values)


def _of_footway_alone(sheet: Sheet, member: Loaded, rules: Rules) -> Case:
    _begin(sheet, member, rules, True)
    values = {(S, group): _combine(sheet, rules, S, group) for S in LINES for group in ("design", "service")}
    return Case(_("Footway load"), "", member.span, lambda _line: Placing(0.0), values)


def load_cases(sheet: Sheet, member: Loaded, rules: Rules) -> list[Case]:
    """A case for each vehicle, and one for the footways if no vehicle is taken with them."""
    vehicles, cases = rules.vehicles(member), []
    if member.deck and member.deck.method == "eccentric":
        sheet.note(
            _(
                "By eccentric compression a load at $z$ gives a girder at $a$ the share $1/n + a z / \\sum a_i^2$,"
                " where $n$ is the number of girders."
            )
        )
    if member.footway:
        sheet.need(shares.footway, member, rules, values=False)
        if not any(rules.loads[typed.load](typed, member.span).with_footway for typed in vehicles):
            cases.append(sheet.need(_of_footway_alone, member, rules, values=False))
    cases += [sheet.need(_of_vehicle, member, rules, typed, values=False) for typed in vehicles]
    return cases + rules.further_cases(sheet, cases)
