"""A glued or cast joint between the segments of a span."""

from gostcalc.codes.code import Template
from gostcalc.codes.gost59622 import joint_section, joints, materials
from gostcalc.sheet import InputError, _


def accept(member: joints.Jointed) -> None:
    joint = member.concrete.joint
    if not joint:
        raise InputError("concrete.joint", _("this key is required"))
    if joint.kind == "mortar":
        raise InputError("concrete.joint.kind", _("must be one of: {choices}", choices=["cast", "glued", "wet-glue"]))
    if member.shear_keys and joint.kind == "cast":
        raise InputError("shear_keys", _("7.10.1 counts keys only in a glued joint"))
    materials.accept_rows(member)


TEMPLATE = Template(
    _("Joint between segments"),
    joints.Jointed,
    checks=(
        materials.materials,
        joints.joint_shear,
        joint_section.joint_compression,
        joints.joint_tension,
        joints.joint_opening,
        joint_section.shear_stress,
        materials.material_rules,
    ),
    takes=(
        "section", "tendons", "shear_keys", "forces.*.Q", "forces.*.M", "forces.*.N", "forces.*.M_permanent",
        "forces.*.N_permanent", *materials.TAKES,
    ),
    shapes=("rectangle", "tee", "i", "box"),
    accept=accept,
    remark=_(
        "Bars do not cross the joint. Inclined tendons oppose a positive shear force. Principal stresses, "
        "longitudinal cracks and inclined sections are checked in the template prestressed-beam."
    ),
)  # fmt: skip
