"""The section of a sheet that states the materials, and the test that the tables know them."""

from gostcalc.codes.gost59622.materials import concrete, least_marks, permitted_steels, steel
from gostcalc.codes.gost59622.prestress import tendon_steel
from gostcalc.member import Member, Reinforced
from gostcalc.sheet import InputError, Sheet, _, check

TAKES = ("concrete", "member.part", "member.dynamic_factor", "member.exposure", "member.cage", "member.footbridge")


def accept(member: Member) -> None:
    concrete.accept(member)
    if isinstance(member, Reinforced):
        steel.accept(member)
        tendon_steel.accept(member)
    permitted_steels.accept(member)


def accept_rows(member: Reinforced) -> None:
    """For the formulas that need their steel in horizontal rows."""
    accept(member)
    for name in ("bars", "tendons"):
        for k, row in enumerate(getattr(member, name), 1):
            if row.y is None:
                raise InputError(f"{name}[{k}].radius", _("this calculation needs horizontal rows: give y"))


@check("materials", clause="6")
def materials(sheet: Sheet, member: Member) -> None:
    """Materials."""
    sheet.need(concrete.modulus, member)
    sheet.need(concrete.strength, member)
    if isinstance(member, Reinforced) and len(rows := {steel.row_of(row) for row in member.bars}) == 1:
        sheet.need(steel.look_up_modulus, member, member.bars[0].grade, "E_s")
        sheet.need(steel.look_up_strength, member, rows.pop(), "R_s")
        steel.material_factor(sheet, member.bars[0])


@check("material_rules", clause="6", rules=True)
def material_rules(sheet: Sheet, member: Member) -> None:
    """Requirements for the materials."""
    least_marks.grade(sheet, member)
    least_marks.filling(sheet, member)
    least_marks.frost(sheet, member)
    least_marks.water(sheet, member)
    permitted_steels.rules(sheet, member)
