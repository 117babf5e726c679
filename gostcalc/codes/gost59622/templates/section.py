"""Any section under an axial force and two moments, by the deformation model."""

from gostcalc.codes.code import Template
from gostcalc.codes.gost59622.materials import concrete, materials
from gostcalc.codes.gost59622.nonlinear import any_section
from gostcalc.codes.gost59622.nonlinear.any_section import AnySection
from gostcalc.member.section import SHAPES
from gostcalc.sheet import InputError, _


def accept(member: AnySection) -> None:
    materials.accept(member)
    for k, zone in enumerate(member.zones, 1):
        try:
            concrete.accept(member.of_grade(zone.grade))
        except InputError as error:
            raise InputError(f"zones[{k}].grade", error.problems["concrete.grade"]) from None


TEMPLATE = Template(
    _("Section by the nonlinear deformation model"),
    AnySection,
    checks=(
        any_section.material_diagrams,
        any_section.deformation_model,
        any_section.strains,
        any_section.curves,
        any_section.cracking_moment,
    ),
    takes=(
        *concrete.STRENGTH_KEYS, "concrete.steam_cured", "section", "zones", "bars", "tendons", "model",
        "member.footbridge",
        "forces.*.N", "forces.*.M", "forces.*.M_lateral",
    ),
    shapes=tuple(SHAPES),
    accept=accept,
    remark=_(
        "The section and the forces are taken as given: no accidental eccentricity, no effect of deflection "
        "and no limit on the width of a flange is applied. "
        "Service forces only show whether cracks form. "
        "Shear, the width of cracks and the requirements for materials and detailing are not checked."
    ),
)  # fmt: skip
