"""Fatigue of members without prestress: 7.12.1, and the conditions of Table 22."""

from gostcalc.codes.gost59622.fatigue import cycle, fatigue_resistance
from gostcalc.codes.gost59622.materials import steel
from gostcalc.member import Reinforced
from gostcalc.sheet import Sheet, Words, _, check, formula

TAKES = ("forces.fatigue.M_max", "forces.fatigue.M_min", "member.cage")
TAKES_WITH_AXIAL_FORCE = ("forces.fatigue", "member.cage")


@formula(clause="6.1.9")
def rho_b(sigma_b_min: float, sigma_b_max: float) -> float:
    return sigma_b_min / sigma_b_max


@formula(clause="6.2.7")
def rho_s(sigma_s_min: float, sigma_s_max: float) -> float:
    return sigma_s_min / sigma_s_max


@formula("83", clause="7.12.4")
def concrete_in_bending(sigma_b_max: float, R_bf: float) -> bool:
    return sigma_b_max <= R_bf


@formula("84", clause="7.12.4")
def bars_in_bending(sigma_s_max: float, R_sf: float) -> bool:
    return sigma_s_max <= R_sf


@formula("85", clause="7.12.4")
def concrete_under_axial_force(sigma_b_max: float, R_bf: float) -> bool:
    return sigma_b_max <= R_bf


@formula("86", clause="7.12.4")
def concrete_under_eccentric_force(sigma_b_max: float, R_bf: float) -> bool:
    return sigma_b_max <= R_bf


@formula("87", clause="7.12.4")
def bars_under_eccentric_force(sigma_s_max: float, R_sf: float) -> bool:
    return sigma_s_max <= R_sf


@formula(
    "87",
    clause="7.12.4",
    unit="MPa",
    reading=_("Bars that are mostly compressed, but also stretched, are checked at their larger, compressive stress."),
)
def bars_mostly_compressed(sigma_s_max: float, R_sf: float) -> bool:
    return abs(sigma_s_max) <= R_sf


OF_CONCRETE = {
    "bending": concrete_in_bending,
    "axial": concrete_under_axial_force,
    "eccentric": concrete_under_eccentric_force,
}


def _ends(sheet: Sheet, stress: str) -> tuple[float, float]:
    """The stresses at the two ends of the cycle, the larger in magnitude first. Tension wins a tie."""
    if f"{stress}_I" not in sheet:
        return sheet[f"{stress}_max"], sheet[f"{stress}_min"]
    one, other = sheet[f"{stress}_I"], sheet[f"{stress}_II"]
    first = (abs(one) > abs(other)) | ((abs(one) == abs(other)) & (one >= other))
    return (one, other) if sheet.branch(first) else (other, one)


def _state(sheet: Sheet, stress: str) -> None:
    """Put σ_max and σ_min on the sheet, unless they stand there."""
    if f"{stress}_I" in sheet:
        sheet.given(**dict(zip((f"{stress}_max", f"{stress}_min"), _ends(sheet, stress), strict=True)))


def _name(index: str, place: cycle.Place) -> Words:
    if place.row.radius is None:
        return _("Bars of row {n}", n=place.number)
    highest = index.endswith("'")
    return _("Highest bar of row {n}", n=place.number) if highest else _("Lowest bar of row {n}", n=place.number)


@check("fatigue_concrete", clause="7.12")
def fatigue_concrete(sheet: Sheet, member: Reinforced) -> None:
    """Fatigue of the concrete."""
    found, exempt = sheet.need(cycle.stresses, member), True
    for face in found.faces:
        caption = {cycle.TOP: _("Concrete at the top face"), cycle.BOTTOM: _("Concrete at the bottom face")}.get(face)
        with sheet.index(face):
            if not sheet.branch(_ends(sheet, "sigma_b")[0] > 0):
                continue
            exempt = False
            if caption:
                sheet.heading(caption)
            _state(sheet, "sigma_b")
            sheet.compute(rho_b)
            fatigue_resistance.of_concrete(sheet, member)
            sheet.require(OF_CONCRETE[found.loading], caption=caption or _("Fatigue of the concrete"))
    if exempt:
        sheet.rule(_("Fatigue of the concrete"), True, _("the cycle compresses no concrete"), clause="7.12.1")


@check("fatigue_steel", clause="7.12")
def fatigue_steel(sheet: Sheet, member: Reinforced) -> None:
    """Fatigue of the bars."""
    found, exempt = sheet.need(cycle.stresses, member), []
    for index, place in found.places.items():
        caption = _name(index, place)
        with sheet.index(index):
            larger, smaller = _ends(sheet, "sigma_s")
            if not sheet.branch((larger > 0) | (smaller > 0)):
                exempt.append(index)
                continue
            if index:
                sheet.heading(caption)
            _state(sheet, "sigma_s")
            sheet.compute(rho_s)
            sheet.need(steel.look_up_strength, member, steel.row_of(place.row), "R_s")
            fatigue_resistance.of_bars(sheet, member, place.row)
            condition = bars_in_bending if found.loading == "bending" else bars_under_eccentric_force
            sheet.require(condition if sheet.branch(larger > 0) else bars_mostly_compressed, caption=caption)
    if len(exempt) == len(found.places):
        sheet.rule(_("Fatigue of the bars"), True, _("the cycle stretches no bars"), clause="7.12.1")
    elif exempt:
        sheet.note(_("Rows {rows} are never stretched, and 7.12.1 exempts them.", rows=exempt))
