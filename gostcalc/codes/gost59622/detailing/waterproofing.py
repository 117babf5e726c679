"""Concrete courses on a deck: 10.4.1 and 10.4.4."""

from gostcalc.codes.gost59622.detailing.rules import Item, at_least, items
from gostcalc.member.detailing import DetailedSlab
from gostcalc.sheet import Sheet, _


def courses(sheet: Sheet, member: DetailedSlab) -> None:
    if overlay := member.detailing.overlay:
        keys = items(overlay, "detailing.overlay")
        grade = Item(_("Grade B of the concrete that replaces waterproofing"), float(overlay.grade[1:]), "")
        at_least(sheet, "10.4.1", grade, 35)
        at_least(
            sheet, "10.4.1", keys["water"]._replace(number=float(overlay.water[1:]) if overlay.water else None), 12
        )
        if overlay.frost and not overlay.frost.startswith("F2 "):
            finding = _("{mark} is not tested in salts", mark=overlay.frost)
            sheet.rule(keys["frost"].caption, False, finding, clause="10.4.1")
        else:
            cycles = float(overlay.frost[3:]) if overlay.frost else None
            at_least(sheet, "10.4.1", keys["frost"]._replace(number=cycles), 300)
        at_least(sheet, "10.4.1", keys["overlap"], 20)
    if levelling := member.detailing.levelling_grade:
        at_least(sheet, "10.4.4", Item(_("Grade B of the levelling course"), float(levelling[1:]), ""), 25)
