"""The elastic stresses of 3.30 in a column or a tie: fatigue (3.59, 3.60), and prestress in service (3.56, 3.64)."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from gostcalc.codes.snip62 import KGF_CM, elastic, fatigue, inputs, prestress, section
from gostcalc.codes.snip62.inputs import Old
from gostcalc.mechanics.cracked import Profile, Steel, compressed_zone
from gostcalc.sheet import Sheet, _, check, formula

STATES = ("I", "II")  # the two ends of the cycle
FACES = ("top", "bottom")


@formula(units=KGF_CM)
def M_centroid(M_n: float, N_n: float, e_centroid: float) -> float:
    return M_n + N_n * e_centroid


@formula(clause="3.30", symbol="sigma_b", units=KGF_CM)
def in_concrete(
    N_prestress: float, N_n: float, F_0: float, M_prestress: float, M_centroid: float, y: float, I_0: float
) -> float:
    return (N_prestress + N_n) / F_0 - (M_centroid - M_prestress) * y / I_0


@formula(clause="3.30", symbol="sigma_a", units=KGF_CM)
def in_steel(
    sigma_n_i: float, n_ratio: float, M_centroid: float, y: float, I_0: float, N_n: float, F_0: float
) -> float:
    return sigma_n_i + n_ratio * (M_centroid * y / I_0 - N_n / F_0)


@formula(clause="3.30", units=KGF_CM)
def sigma_of_loads(M_centroid: float, y: float, I_0: float, N_n: float, F_0: float) -> float:
    return M_centroid * y / I_0 - N_n / F_0


@formula(clause="3.64", units=KGF_CM, reading=prestress.no_tension.reading)
def stays_compressed(sigma_of_loads: float, sigma_b: float) -> bool:
    """No tension in the concrete."""
    return sigma_of_loads <= sigma_b


def _cracked(sheet: Sheet, member: Old, profile: Profile, centroid: float) -> Any:
    """The section that works under the forces on the sheet. It returns the level of its centroid."""
    h, steel = member.section.h, elastic.steel_of(member, sheet["n_ratio"])
    zone = compressed_zone(profile, steel, sheet["N_n"], sheet["M_n"], centroid)
    if not sheet.branch(zone.balanced):
        sheet.fail(_("no elastic stresses balance these forces"))
    depth = zone.depth if sheet.branch(zone.depth > 1e-6 * h) else 0 * zone.depth
    whole = elastic.together(
        Steel(*profile.part(*((h - depth, h) if sheet.branch(zone.on_top) else (0, depth)))), steel
    )
    sheet.given(_("by iteration, from the outline"), x_prime=depth, F_0=whole.area, I_0=whole.inertia)
    sheet.given(y_bottom=whole.y, y_top=whole.y - h)
    return whole.y


def _states(sheet: Sheet, member: Old) -> None:
    """Under each index of STATES: the forces, and the section that they act on."""
    cycle = member.forces.fatigue
    if cycle.N_max is None:
        sheet.skip(_("{key} is not given", key="forces.fatigue.N_max"))
    if member.tendons:
        sheet.need(elastic.whole, member)
    elif member.bars:
        sheet.need(section.areas, member)
        sheet.look_up("n_ratio", elastic.TABLE_18, "n_fatigue", member.concrete.grade)
        sheet.omit(N_prestress=0, M_prestress=0)
    else:
        sheet.fail(_("there are no bars"))
    profile = Profile(member.section, member.section.h)
    centroid = section.gross(member).y
    for state, N, M in zip(STATES, (cycle.N_max, cycle.N_min), (cycle.M_max, cycle.M_min), strict=True):
        with sheet.index(state):
            sheet.given("", N_n=N, M_n=0 if M is None else M)  # type: ignore[arg-type]
            level = sheet["y_bottom"] if member.tendons else _cracked(sheet, member, profile, centroid)
            sheet.given(e_centroid=np.round(centroid - level, 8))
            if sheet.branch(sheet["I_0"] > 1e-6 * sheet["F_0"]):
                sheet.compute(M_centroid)
            else:  # steel at one level, pulled along its axis
                sheet.omit(M_centroid=0)


def _ends(sheet: Sheet, name: str) -> None:
    """σ_max and σ_min, from the values of one name in the two states."""
    one, other = (sheet[f"{name}[{state}]"] for state in STATES)
    high, low = (one, other) if sheet.branch(one >= other) else (other, one)
    sheet.given(sigma_max=high, sigma_min=low)


@check("fatigue_concrete", clause="3.59", when=fatigue.on_railway)
def fatigue_concrete(sheet: Sheet, member: Old) -> None:
    """Fatigue of the concrete."""
    sheet.need(_states, member)
    for state in STATES:
        with sheet.index(state):
            for face in FACES:
                sheet.compute(in_concrete, into=f"sigma_{face}", y=f"y_{face}")
    # Concrete that is compressed all over at the peak of the cycle has the resistance for axial compression.
    for face, other in (FACES, FACES[::-1]):
        sheet.heading(_("The top face") if face == "top" else _("The bottom face"))
        _ends(sheet, f"sigma_{face}")
        peak = STATES[0] if sheet.branch(sheet["sigma_max"] == sheet[f"sigma_{face}[I]"]) else STATES[1]
        fatigue.require_of_concrete(sheet, member, axial=sheet.branch(sheet[f"sigma_{other}[{peak}]"] > 0))


def _in_both_states(sheet: Sheet, level: float, initial: str | float) -> None:
    for state in STATES:
        with sheet.index(state):
            sheet.given(y=sheet["y_bottom"] - level)
            sheet.compute(in_steel, sigma_n_i=initial)
    _ends(sheet, "sigma_a")


def _outer_tendons(sheet: Sheet, member: Old) -> Iterator[int]:
    """Put σ_max and σ_min on the sheet for the lowest and the highest tendon of each row in turn."""
    inputs.named(sheet, member, "R_n_normative")
    levels = section.levels(member)
    for k in elastic.tendon_rows(member):
        for level in sorted({min(levels[k]), max(levels[k])}):
            sheet.given(sigma_n_i=sheet[f"sigma_n_i[{k}]"])
            _in_both_states(sheet, level, "sigma_n_i")
            yield k


@check("fatigue_steel", clause="3.60", when=fatigue.on_railway)
def fatigue_steel(sheet: Sheet, member: Old) -> None:
    """Fatigue of the steel."""
    sheet.need(_states, member)
    if not member.tendons:
        inputs.named(sheet, member, "gamma_a")
        fatigue.resistances_of_bars(sheet, member, member.bars)
        heights = [y for row in section.levels(member).values() for y in row]
        for level in sorted({min(heights), max(heights)}):
            _in_both_states(sheet, level, 0)
            sheet.require(fatigue.bars_endure, sigma_a="sigma_max")
        return
    for _tendon in _outer_tendons(sheet, member):
        fatigue.require_of_tendons(sheet, member)


@check("tendon_stress", clause="3.56", when=lambda member: member.tendons and not member.snip62.railway)
def tendon_stress(sheet: Sheet, member: Old) -> None:
    """Stress in the tendons in service."""
    sheet.need(_states, member)
    prestress.service_factor(sheet, member)
    for _tendon in _outer_tendons(sheet, member):
        sheet.require(prestress.service_limit, sigma_tendon="sigma_max")


@check("decompression", clause="3.64", when=lambda member: member.tendons)
def decompression(sheet: Sheet, member: Old) -> None:
    """Formation of transverse cracks."""
    forces = member.forces.service
    if forces.N is None:
        sheet.skip(_("{key} is not given", key="forces.service.N"))
    sheet.need(elastic.whole, member)
    sheet.given(N_n=forces.N, M_n=0 if forces.M is None else forces.M)
    sheet.given(e_centroid=round(section.gross(member).y - sheet["y_bottom"], 8))
    sheet.compute(M_centroid)
    for face in FACES:
        sheet.heading(_("The top face") if face == "top" else _("The bottom face"))
        sheet.compute(elastic.sigma_b, M_n=0, y=f"y_{face}")
        sheet.compute(sigma_of_loads, y=f"y_{face}")
        sheet.require(stays_compressed)
