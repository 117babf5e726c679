"""Embedded parts: 10.2, with formula (107)."""

from gostcalc.codes.gost59622.detailing.rules import Diameters, Limit, at_least, items, size_of
from gostcalc.codes.gost59622.materials import concrete, steel
from gostcalc.member.detailing.embedded import EmbeddedPart
from gostcalc.sheet import Sheet, _, check, formula

# The least δ/d of 10.2.3, for A300 and for other grades.
PLATE = {"tee-automatic": (0.65, 0.75), "tee-manual": (0.75, 0.75), "countersunk": (0.65, 0.75), "lapped": (0.3, 0.3)}
RANGE = _("Clause 10.2.3 gives a range for automatic welding; its upper end is required.")


@formula("107", clause="10.2.2", unit="")
def is_gripped(sigma_bc_anchor: float, R_b: float) -> bool:
    return 0.75 >= sigma_bc_anchor / R_b > 0.25


def grip(sheet: Sheet, member: EmbeddedPart) -> bool:
    """Whether compression across the bars shortens their anchorage."""
    if member.embedded.stress is None:
        sheet.note(_("The stress in the concrete is not given, so the longer anchorage applies."))
        return False
    sheet.need(concrete.strength, member)
    sheet.given(sigma_bc_anchor=member.embedded.stress)
    return sheet.decide(is_gripped, _("the shorter anchorage applies"), _("the longer anchorage applies"))


@check("concrete_stress", clause="10.2.2")
def concrete_stress(sheet: Sheet, member: EmbeddedPart) -> None:
    """Stress in the concrete round the anchor bars."""
    sheet.need(grip, member)


def _plain_length(grade: str, d: float, gripped: bool) -> Limit | None:
    if grade == steel.SMOOTH:
        return None if not gripped else Diameters(20, d) if 20 * d > 250 else 250
    return Diameters(12 if gripped else 30 if grade == "A400" else 25, d)


@check("embedded_part", clause="10.2", rules=True)
def rules(sheet: Sheet, member: EmbeddedPart) -> None:
    """Anchor bars and plate."""
    part = member.embedded
    keys, d, soft = items(part, "embedded"), part.diameter, part.grade.endswith("300")
    plain = _plain_length(part.grade, d, sheet.need(grip, member))
    if plain is None:
        sheet.rule(keys["length"].caption, False, _("smooth bars are allowed only where (107) holds"), clause="10.2.2")
    elif part.end == "plain-end" or (part.length or 0) >= size_of(plain):
        at_least(sheet, "10.2.2", keys["length"], plain)
    else:
        at_least(sheet, "10.2.2", keys["length"], Diameters(10, d))
        at_least(sheet, "10.2.2", keys["head_diameter"], Diameters(2 if soft else 3, d))
        reason = _("the shortened length needs this calculation, for which the standard gives no formula")
        sheet.leave(_("Pull-out and crushing of the concrete at the ends of the bars"), reason, clause="10.2.2")
    thickness = Diameters(PLATE[part.weld][not soft], d)
    at_least(sheet, "10.2.3", keys["thickness"], thickness, RANGE if part.weld == "tee-automatic" else "")
