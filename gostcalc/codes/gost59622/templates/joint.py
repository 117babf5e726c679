"""A glued or cast joint between the segments of a span."""

from gostcalc.codes.code import Template
from gostcalc.codes.gost59622.detailing import welds
from gostcalc.codes.gost59622.joints import joint_section, joints
from gostcalc.codes.gost59622.materials import materials
from gostcalc.member.detailing import JointDetailing
from gostcalc.member.fields import key
from gostcalc.sheet import InputError, Sheet, _, check


class Segments(joints.Jointed):
    detailing: JointDetailing = key("Detailing", JointDetailing.model_construct())


@check("detailing", clause="9.11", rules=True)
def detailing(sheet: Sheet, member: Segments) -> None:
    """Detailing rules."""
    welds.unit_joint(sheet, member, member.detailing.joint, pier=False)


def accept(member: Segments) -> None:
    joint = member.concrete.joint
    if not joint:
        raise InputError("concrete.joint", _("this key is required"))
    if joint.kind == "mortar":
        raise InputError("concrete.joint.kind", _("must be one of: {choices}", choices=["cast", "glued", "wet-glue"]))
    if member.shear_keys and joint.kind == "cast":
        raise InputError("shear_keys", _("7.10.1 counts keys only in a glued joint"))
    materials.accept_rows(member)
    welds.accept_joint(member, member.detailing.joint)


TEMPLATE = Template(
    _("Joint between segments"),
    Segments,
    checks=(
        materials.materials,
        joints.joint_shear,
        joint_section.joint_compression,
        joints.joint_tension,
        joints.joint_without_bond,
        joints.joint_opening,
        joint_section.shear_stress,
        materials.material_rules,
        detailing,
    ),
    takes=(
        "section", "tendons", "shear_keys", "forces.*.Q", "forces.*.M", "forces.*.N", "forces.*.M_permanent",
        "forces.*.N_permanent", "detailing", *materials.TAKES,
    ),
    shapes=("rectangle", "tee", "i", "box"),
    accept=accept,
    remark=_(
        "Bars do not cross the joint. Inclined tendons oppose a positive shear force. Principal stresses, "
        "longitudinal cracks and inclined sections are checked in the template prestressed-beam."
    ),
)  # fmt: skip
