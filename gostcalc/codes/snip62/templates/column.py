"""A member in compression, axial or eccentric."""

from gostcalc.codes.code import Template
from gostcalc.codes.snip62 import compression, detailing, materials, section, unwritten
from gostcalc.codes.snip62.inputs import Old
from gostcalc.codes.snip62.templates.beam import SHAPES, TAKES
from gostcalc.sheet import InputError, _

FORCES = tuple(f"forces.design.{name}" for name in ("N", "M", "N_permanent", "M_permanent"))


def accept(member: Old) -> None:
    materials.accept(member, "xi_max", "m_2", "phi", "eta")
    if not (section.at_face(member, True) and section.at_face(member, False)):
        raise InputError("bars", _("a column needs steel in both halves of its depth"))


TEMPLATE = Template(
    _("Member in compression"),
    Old,
    checks=(
        materials.materials,
        compression.compression,
        compression.compression_permanent,
        compression.stability,
        unwritten.axial_fatigue,
        unwritten.crack_width,
        detailing.of_column,
    ),
    takes=(*TAKES, *FORCES),
    shapes=SHAPES,
    accept=accept,
)
