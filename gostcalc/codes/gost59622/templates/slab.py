"""A strip of a deck slab without prestress."""

from dataclasses import replace

from gostcalc.codes.code import Template
from gostcalc.codes.gost59622 import detailing
from gostcalc.codes.gost59622.beams import bending, cracks, deflection, inclined_cracks, inclined_section, shear
from gostcalc.codes.gost59622.fatigue import fatigue
from gostcalc.codes.gost59622.materials import materials
from gostcalc.member.detailing import DetailedSlab
from gostcalc.member.slab import Strip
from gostcalc.sheet import Sheet, Text, _, check

JOINT_FACTORS = {"without-diaphragms": 0.8, "with-diaphragms": 0.9}  # 7.3.1


class Slab(Strip, deflection.Deflecting, DetailedSlab):
    pass


@check("bending", clause="7.3")
def bending_of_slab(sheet: Sheet, member: Slab) -> None:
    """Strength in bending."""
    if joint := member.slab.joint:
        sheet.given(_("clause 7.3.1, {span}", span=Text(joint)), m_j=JOINT_FACTORS[joint])
    bending.bending_strength(sheet, member)


@check("crack_width", clause="8.3.1")
def crack_width(sheet: Sheet, member: Slab) -> None:
    """Width of normal cracks."""
    sheet.need(cracks.normal_crack_width, member)
    sagging = sheet.need(cracks.service_moment, member)
    if sagging:
        sheet.need(cracks.allowed_width, member)
    elif member.slab.joint:
        sheet.look_up("Delta_cr", cracks.TABLE_23, "deck-joint", "Delta_cr", row_name=Text("deck-joint"))
    else:
        cracks.allowed_width_of_deck(sheet, member)
    sheet.require(cracks.width_limit)
    if sagging and "exposure" not in member.member.model_fields_set:
        reason = _("{key} is not given", key="member.exposure")
        sheet.leave(_("The limit of 0.2 mm for cracks in a waterproofed deck"), reason, clause="8.1.1")


def accept(member: Slab) -> None:
    materials.accept_rows(member)
    deflection.accept(member)
    detailing.accept(member)


TEMPLATE = Template(
    _("Deck slab"),
    Slab,
    checks=(
        materials.materials,
        bending_of_slab,
        shear.strut,
        shear.shear_stress,
        inclined_section.inclined_section,
        fatigue.fatigue_concrete,
        fatigue.fatigue_steel,
        cracks.longitudinal_cracks,
        crack_width,
        replace(inclined_cracks.inclined_crack_width, when=shear.strut.when),
        deflection.creep_and_shrinkage,
        deflection.deflection,
        materials.material_rules,
        detailing.slab,
    ),
    takes=(
        "section", "bars", "stirrups", "bent_bars", "slab", "forces.*.M", "forces.*.Q",
        *materials.TAKES, *fatigue.TAKES, *deflection.TAKES, *detailing.TAKES,
    ),
    shapes=("rectangle",),
    accept=accept,
    remark=_("Forces and steel are those of a strip of the slab, of width $b$."),
)  # fmt: skip
