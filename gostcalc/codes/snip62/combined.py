"""A girder that carries a railway and a road together: 2.14."""

from dataclasses import dataclass

from gostcalc.codes.snip62 import TF_M
from gostcalc.sheet import Sheet, _, formula
from gostcalc.traffic.cases import Case


@formula(clause="2.14", symbol="M_case_design", units=TF_M)
def both_moments(M_rest: float, M_train: float, M_road: float) -> float:
    return M_rest + max(M_train, M_road) + 0.75 * min(M_train, M_road)


@formula(clause="2.14", symbol="Q_case_design", units=TF_M)
def both_shears(Q_rest: float, Q_train: float, Q_road: float) -> float:
    return Q_rest + max(Q_train, Q_road) + 0.75 * min(Q_train, Q_road)


@dataclass(frozen=True)
class Together(Case):
    """A road case with a train added. The footways are loaded if the road vehicle allows it."""

    train: Case

    def parts(self, S: str, group: str, x: float) -> tuple[float, float, float]:
        road = self.of_vehicle(S, group, x)
        return super().force(S, group, x) - road, self.train.of_vehicle(S, group, x), road

    def force(self, S: str, group: str, x: float) -> float:
        return float(both_moments.function(*self.parts(S, group, x)))


def with_trains(sheet: Sheet, cases: list[Case]) -> list[Case]:
    """A further case for each train with each road vehicle."""
    added: list[Case] = []
    for train in (case for case in cases if case.load == "SK"):
        for road in (case for case in cases if case.load not in ("SK", "")):
            name = _("{one} with {other}", one=train.name, other=road.name)
            added.append(both := Together(name, road.load, road.span, road.place, road.values, train))
            sheet.heading(_("Load {name}", name=name))
            for S, group in both.values:
                parts = both.parts(S, group, both.span / 2 * (S == "M"))
                sheet.given("", **dict(zip((f"{S}_rest", f"{S}_train", f"{S}_road"), parts, strict=True)))
                sheet.compute(both_moments if S == "M" else both_shears, into=f"{S}_case_{group}")
    return added
