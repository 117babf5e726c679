"""Stress-strain diagrams of concrete and steel: Annexes В and Г of the standard's draft, with 6.1.15 and 6.2.14.

Each function takes its resistance and modulus from the sheet. Compression is positive.
"""

from math import sqrt

from gostcalc.mechanics.diagram import Diagram
from gostcalc.mechanics.plane_section import Limit
from gostcalc.member.deformation import Kind
from gostcalc.sheet import Sheet, _, formula

CRUSHING, CRACKING = Limit(bending=0.0035, axial=0.002), Limit(bending=0.00015, axial=0.0001)
BAR_LIMIT, TENDON_LIMIT = 0.025, 0.015
ANNEX = _("Annex В of the draft of the standard")
_RISING, _FALLING = (0.25, 0.45, 0.6, 0.74, 0.85, 0.92, 0.97, 0.99), (0.99, 0.96, 0.91, 0.85)  # η at the corners


@formula(clause="В.2")
def epsilon_b1(R_b: float, E_b: float) -> float:
    return 0.6 * R_b / E_b


@formula(
    "Г.8", clause="Г.2", empirical=True,
    reading=_("Annex Г gives the curve with its peak at $R_{b,ser}$; for strength the peak is taken at $R_b$."),
)  # fmt: skip
def epsilon_peak(B_class: float, E_b: float) -> float:
    return B_class / E_b * (1 + 0.75 * B_class / 60 + 0.2 / B_class) / (0.12 + B_class / 60 + 0.2 / B_class)


@formula("Г.5", clause="Г.2")
def nu_peak(R_b: float, epsilon_peak: float, E_b: float) -> float:
    return R_b / (epsilon_peak * E_b)


@formula("Г.6", clause="Г.2")
def omega_rising(nu_peak: float) -> float:
    return 2 - 2.5 * nu_peak


@formula("Г.7", clause="Г.2")
def omega_falling(nu_peak: float) -> float:
    return 1.95 * nu_peak - 0.138


@formula("Г.2", clause="Г.1")
def nu_rising(nu_peak: float, omega_rising: float, eta_stress: float) -> float:
    return nu_peak + (1 - nu_peak) * sqrt(1 - omega_rising * eta_stress - (1 - omega_rising) * eta_stress**2)


@formula("Г.2", clause="Г.1")
def nu_falling(nu_peak: float, omega_falling: float, eta_stress: float) -> float:
    return nu_peak - (2.05 * nu_peak - nu_peak) * sqrt(
        1 - omega_falling * eta_stress - (1 - omega_falling) * eta_stress**2
    )


@formula("Г.1", clause="Г.1")
def epsilon_on_curve(eta_stress: float, R_b: float, E_b: float, nu_rising: float) -> float:
    return eta_stress * R_b / (E_b * nu_rising)


@formula("В.9", clause="В.11")
def epsilon_s0(R_s: float, E_s: float) -> float:
    return R_s / E_s


@formula(
    "В.10", clause="В.11", symbol="epsilon_s0",
    reading=_("The three-line diagram of steel is taken as elastic up to 0.9 of the resistance."),
)  # fmt: skip
def epsilon_s0_of_proof_stress(R_s: float, E_s: float) -> float:
    return R_s / E_s + 0.002


def concrete_in_compression(sheet: Sheet, kind: Kind, strength_class: float) -> Diagram:
    """From R_b and, unless it has two lines, E_b. The concrete takes no tension."""
    R_b = sheet["R_b"]
    if kind == "curved":
        return _curved(sheet, strength_class)
    if kind == "two-line":
        sheet.given(ANNEX, epsilon_b1_red=0.0015)
        return Diagram.through((0.0015, R_b))
    return Diagram.through((sheet.compute(epsilon_b1), 0.6 * R_b), (CRUSHING.axial, R_b))


def _curved(sheet: Sheet, strength_class: float) -> Diagram:
    """Chords of the curve. The sheet shows its peak and a corner on each branch; the falling one is its end."""
    sheet.given(B_class=strength_class)
    sheet.compute(epsilon_peak, nu_peak, omega_rising, omega_falling)
    sheet.given(_("clause {n}", n="Г.1"), eta_stress=0.85)
    sheet.compute(nu_rising, epsilon_on_curve, nu_falling)
    sheet.compute(epsilon_on_curve, into="epsilon_curve_end", nu_rising="nu_falling")
    sheet.note(_("The curve is replaced by chords, whose other corners are found in the same way."))
    peak, R_b = sheet["nu_peak"], sheet["R_b"]
    levels = [(eta, nu_rising(peak, sheet["omega_rising"], eta)) for eta in _RISING]
    levels += [(1, peak), *((eta, nu_falling(peak, sheet["omega_falling"], eta)) for eta in _FALLING)]
    return Diagram.through(*((epsilon_on_curve(eta, R_b, sheet["E_b"], nu), eta * R_b) for eta, nu in levels))


def concrete_before_cracking(sheet: Sheet, kind: Kind) -> Diagram:
    """From R_b,ser, R_bt,ser and E_b, by В.6: three lines on both sides, or two in tension and elastic compression."""
    R_b, R_bt = sheet["R_b_ser"], sheet["R_bt_ser"]
    if kind == "two-line":
        sheet.given(ANNEX, epsilon_bt1_red=0.0001)
        return Diagram.through((-0.0001, -R_bt), (R_b / sheet["E_b"], R_b))
    compressed = sheet.compute(epsilon_b1, R_b="R_b_ser")
    stretched = sheet.compute(epsilon_b1, into="epsilon_bt1", R_b="R_bt_ser")
    return Diagram.through(
        (-CRACKING.axial, -R_bt), (-stretched, -0.6 * R_bt), (compressed, 0.6 * R_b), (CRUSHING.axial, R_b)
    )


def steel_diagram(sheet: Sheet, yields: bool, R: str, R_c: str, E: str) -> Diagram:
    """Two lines for steel that yields, three for steel with a proof stress. The arguments are names on the sheet."""
    formula = epsilon_s0 if yields else epsilon_s0_of_proof_stress
    end = sheet.compute(formula, into="epsilon_p0" if E == "E_p" else "", R_s=R, E_s=E)
    elastic = sheet[R] * (1 if yields else 0.9)
    compressed = min(sheet[R_c], elastic)
    return Diagram.through((-end, -sheet[R]), (-elastic / sheet[E], -elastic), (compressed / sheet[E], compressed))
