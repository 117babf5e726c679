"""Strength in bending: 3.45, and the separate check under dead load alone of 1.32 and 2.2."""

from gostcalc.codes.snip62 import KGF_CM, materials, section, zone
from gostcalc.codes.snip62.inputs import Old
from gostcalc.sheet import Sheet, _, check, formula


@formula(clause="3.45", units=KGF_CM)
def strength_in_bending(M: float, m_2: float, M_limit: float) -> bool:
    """Strength of the section."""
    return M <= m_2 * M_limit


def _bending(sheet: Sheet, member: Old, name: str, factor: float) -> None:
    moment = getattr(member.forces.design, name)
    if moment is None:
        sheet.skip(_("{key} is not given", key=f"forces.design.{name}"))
    sagging = section.sags(sheet, member, moment)
    sheet.given(M=abs(moment))
    if not sagging:
        sheet.note(_("The moment stretches the top face, so the section is taken upside down."))
    sheet.omit(N=0)
    zone.prepare(sheet, member, sagging, factor)
    if not zone.resist(sheet, member, sagging):
        sheet.insist(zone.zone_is_shallow, _("The section is over-reinforced, so 3.45 does not apply."))
    sheet.require(strength_in_bending)


@check("bending", clause="3.45")
def bending(sheet: Sheet, member: Old) -> None:
    """Strength in bending."""
    _bending(sheet, member, "M", materials.stage(member))


@check("bending_permanent", clause="1.32", when=lambda member: not member.snip62.construction)
def bending_permanent(sheet: Sheet, member: Old) -> None:
    """Strength in bending under dead load alone."""
    _bending(sheet, member, "M_permanent", materials.DEAD_LOAD_ALONE)
