"""Fatigue, which only railway bridges are checked for: 3.15 to 3.19, 3.21, 3.59 and 3.60."""

from collections.abc import Iterable

from gostcalc.codes.snip62 import CODE, KGF_CM, elastic, inputs, materials, prestress, section
from gostcalc.codes.snip62.inputs import Old
from gostcalc.member.steel import Row
from gostcalc.sheet import Sheet, _, check, formula

TABLE_16 = CODE.table("16", "3.15")
TABLE_17 = CODE.table("17", "3.16")
TABLE_19 = CODE.table("19", "3.18")
TABLE_20 = CODE.table("20", "3.19")


@formula(clause="3.15", units=KGF_CM)
def rho(sigma_min: float, sigma_max: float) -> float:
    return sigma_min / sigma_max


@formula(clause="3.59", symbol="sigma_max", units=KGF_CM)
def sigma_of_concrete(M_n: float, x_prime: float, I_0: float) -> float:
    return M_n * x_prime / I_0


@formula(clause="3.60", units=KGF_CM)
def sigma_a(n_ratio: float, M_n: float, h_i: float, x_prime: float, I_0: float) -> float:
    return n_ratio * M_n * (h_i - x_prime) / I_0


@formula(clause="3.59", units=KGF_CM)
def concrete_endures(sigma_max: float, k_rho: float, R_bend_fatigue: float, R_bend: float) -> bool:
    """Fatigue of the concrete."""
    return sigma_max <= min(k_rho * R_bend_fatigue, R_bend)


@formula(clause="3.59", units=KGF_CM)
def tension_endured(sigma_min: float, R_p_fatigue: float) -> bool:
    """Fatigue of the concrete in tension."""
    return abs(sigma_min) <= R_p_fatigue


@formula(clause="3.60", units=KGF_CM)
def bars_endure(sigma_a: float, gamma_a: float, R_a_fatigue: float, R_a: float) -> bool:
    """Fatigue of the bars."""
    return sigma_a <= min(gamma_a * R_a_fatigue, R_a)


@formula(clause="3.60", units=KGF_CM)
def tendons_endure(sigma_max: float, k_tendon: float, R_n_normative: float) -> bool:
    """Fatigue of the tendons."""
    return sigma_max <= k_tendon * R_n_normative


REMARK = _("Fatigue is checked only on a railway, that is with snip62.railway = true.")


def on_railway(member: Old) -> bool:
    return member.snip62.railway or any(vehicle.load == "SK" for vehicle in getattr(member, "vehicles", ()))


def _cycle(sheet: Sheet, member: Old) -> tuple[float, float]:
    cycle = member.forces.fatigue
    if cycle.M_max is None or cycle.M_min is None:
        sheet.skip(_("{key} is not given", key="forces.fatigue.M_max"))
    return cycle.M_max, cycle.M_min


def _extremes(sheet: Sheet, member: Old) -> list[tuple[float, float]]:
    """For each face that the cycle stretches: the moment that does so, and the other one."""
    larger, smaller = _cycle(sheet, member)
    return [(larger, smaller), (smaller, larger)] if sheet.branch(larger * smaller < 0) else [(larger, smaller)]


def require_of_concrete(sheet: Sheet, member: Old, axial: bool = False) -> None:
    """For the σ_max and σ_min on the sheet. Table 17 gives 1 to a cycle that reaches tension."""
    if sheet.branch(sheet["sigma_min"] > 0):
        sheet.compute(rho)
        sheet.interpolate("k_rho", TABLE_17, "rho", row="k_rho")
    else:
        sheet.given(_("clause {n}", n="3.16"), k_rho=1)
    name, mark = "R_pr" if axial else "R_bend", member.concrete.grade
    sheet.look_up(f"{name}_fatigue", TABLE_16, materials.line_of(TABLE_16, member, materials.LINES[name]), mark)
    sheet.need(materials.concrete, member, name)
    sheet.require(concrete_endures, R_bend_fatigue=f"{name}_fatigue", R_bend=name)
    if member.tendons and sheet.branch(sheet["sigma_min"] < 0):
        sheet.look_up("R_p_fatigue", TABLE_16, "3", mark)
        sheet.require(tension_endured)


def require_of_tendons(sheet: Sheet, member: Old) -> None:
    """For the σ_max and σ_min on the sheet."""
    steel = materials.TENDONS[member.tendons[0].grade]
    sheet.compute(rho)
    sheet.interpolate("k_tendon", TABLE_20, "rho", column="B-II" if steel == "K" else steel)
    sheet.require(tendons_endure)


def resistances_of_bars(sheet: Sheet, member: Old, rows: Iterable[Row]) -> None:
    steel = materials.weakest(rows)
    sheet.look_up("R_a_fatigue", TABLE_19, steel, "R_a_fatigue")
    sheet.need(materials.bar_strength, member, "R_a", steel, 1.0)


def _ends(sheet: Sheet, member: Old, rising: bool) -> None:
    """The two moments of the cycle, named for a stress that rises, or falls, with a sagging moment."""
    one, other = _cycle(sheet, member)
    high, low = (one, other) if sheet.branch(one >= other) == rising else (other, one)
    sheet.given(M_high=high, M_low=low)


@check("fatigue_concrete", clause="3.59", when=on_railway)
def fatigue_concrete(sheet: Sheet, member: Old) -> None:
    """Fatigue of the concrete."""
    if member.tendons:
        sheet.need(elastic.whole, member)
        for face in ("y_top", "y_bottom"):
            _ends(sheet, member, rising=face == "y_top")
            sheet.compute(elastic.sigma_b, into="sigma_max", M_n="M_high", y=face)
            sheet.compute(elastic.sigma_b, into="sigma_min", M_n="M_low", y=face)
            require_of_concrete(sheet, member)
        return
    for moment, other in _extremes(sheet, member):
        sheet.need(elastic.cracked, member, section.sags(sheet, member, moment), True)
        sheet.given(M_high=abs(moment), M_low=abs(other) if sheet.branch(moment * other > 0) else 0)
        sheet.compute(sigma_of_concrete, M_n="M_high")
        sheet.compute(sigma_of_concrete, into="sigma_min", M_n="M_low")
        require_of_concrete(sheet, member)


def _of_tendons(sheet: Sheet, member: Old) -> None:
    sheet.need(elastic.whole, member)
    inputs.named(sheet, member, "R_n_normative")
    for k in elastic.tendon_rows(member):
        with sheet.index(k):
            _ends(sheet, member, rising=sheet["y_i"] > 0)
            sheet.compute(prestress.sigma_tendon, into="sigma_max", M_n="M_high")
            sheet.compute(prestress.sigma_tendon, into="sigma_min", M_n="M_low")
            require_of_tendons(sheet, member)


@check("fatigue_steel", clause="3.60", when=on_railway)
def fatigue_steel(sheet: Sheet, member: Old) -> None:
    """Fatigue of the steel."""
    if member.tendons:
        _of_tendons(sheet, member)
        return
    for moment, _other in _extremes(sheet, member):
        sagging = section.sags(sheet, member, moment)
        sheet.need(elastic.cracked, member, sagging, True)
        rows = section.at_face(member, sagging)
        inputs.named(sheet, member, "gamma_a")
        resistances_of_bars(sheet, member, rows.values())
        sheet.given(M_high=abs(moment))
        with sheet.index(min(rows, key=lambda k: section.from_face(member, rows[k], sagging))):
            sheet.compute(sigma_a, M_n="M_high")
            sheet.require(bars_endure)
