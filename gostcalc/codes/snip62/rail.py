"""The railway load СК, as an equivalent uniform load: 2.12, with its factors of 2.22 and 2.23."""

from math import exp

from gostcalc.codes.snip62 import TF_M
from gostcalc.mechanics.influence import Line, Patch, Placing
from gostcalc.member.loads import Vehicle
from gostcalc.sheet import Formula, Sheet, _, formula
from gostcalc.traffic.vehicles import USUAL_CLASS, Load


@formula(clause="2.12", symbol="q_track", units=TF_M, empirical=True)
def k(lambda_: float, alpha_peak: float, K_class: float) -> float:
    """Equivalent load."""
    return (1 + 1.1 / exp(0.04 * lambda_) + 4.4 / lambda_**2) * (1 - alpha_peak / 4) * K_class


@formula(clause="2.12", symbol="q_track", units=TF_M, empirical=True)
def k_of_one_axle(K_class: float, lambda_: float) -> float:
    """Equivalent load."""
    return 5 * K_class / lambda_


@formula(clause="2.12", symbol="q_track", units=TF_M, empirical=True)
def k_of_short_line(lambda_: float, alpha_peak: float, K_class: float) -> float:
    """Equivalent load, interpolated in Table 8."""
    return (5 + (3.992 * (1 - alpha_peak / 4) - 5) * (lambda_ - 1) / 0.5) * K_class


@formula(clause="2.12", symbol="q_track", units=TF_M, empirical=True)
def k_of_long_line(lambda_: float, alpha_peak: float, K_class: float) -> float:
    """Equivalent load."""
    return (1 + (1.1 / exp(0.04 * lambda_) + 4.4 / lambda_**2) * (1 - 2 * alpha_peak)) * K_class


@formula(clause="2.12", symbol="q_track", units=TF_M, empirical=True)
def k_of_longest_line(K_class: float) -> float:
    """Equivalent load."""
    return K_class


@formula(clause="2.22", units=TF_M, empirical=True)
def dynamic(l: float) -> float:
    return max(1 + 10 / (20 + l), 1.15)


@formula(
    clause="2.23",
    symbol="gamma_axles",
    units=TF_M,
    empirical=True,
    reading=_("The text gives 1.3, 1.15 and 1.1 at 0, 50 and 150 m; between them straight lines are taken."),
)
def n_of_train(l: float) -> float:
    return max(1.3 - 0.15 * l / 50, 1.15 - 0.05 * (l - 50) / 100, 1.1)


def rule_for(length: float) -> Formula:
    if length < 1500:
        return k_of_one_axle if length <= 1000 else k_of_short_line
    return k if length <= 50e3 else k_of_long_line if length < 150e3 else k_of_longest_line


def equivalent_load(length: float, alpha: float, K: float) -> float:
    rule, known = rule_for(length), {"lambda_": length, "alpha_peak": alpha, "K_class": K}
    return float(rule(*(known[name] for name in rule.arguments)))


def write_equivalent_load(sheet: Sheet, length: float, alpha: float) -> None:
    """k, for the K on the sheet."""
    sheet.given(lambda_=length, alpha_peak=alpha)
    sheet.compute(rule_for(length))


def _triangle(line: Line) -> tuple[float, float, float]:
    """The start, the length and α of the positive part of a girder's line."""
    peak = max(range(len(line.corners)), key=lambda corner: line.corners[corner][1])
    (start, _y), (top, _y), (end, _y) = line.corners[max(peak, 1) - 1 :][:3]
    return start, end - start, min(top - start, end - top) / (end - start)


def SK(typed: Vehicle, _span: float) -> Load:
    K = typed.K or USUAL_CLASS

    def place(line: Line) -> Placing:
        start, length, alpha = _triangle(line)
        load = equivalent_load(length, alpha, K)
        return Placing(load * line.area(positive=True), patch=Patch(start, start + length, load))

    return Load(
        _("The train on one track, as an equivalent uniform load. The ballast is 40 cm deep or more."),
        place, None, {"gamma_axles": n_of_train, "dynamic": dynamic}, K,
        intensity=lambda sheet, line: write_equivalent_load(sheet, *_triangle(line)[1:]),
    )  # fmt: skip
