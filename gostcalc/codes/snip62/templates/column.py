"""A member in compression, axial or eccentric."""

from gostcalc.codes.code import Template, keys
from gostcalc.codes.snip62 import (
    axial_stresses,
    compression,
    detailing,
    fatigue,
    materials,
    prestress,
    section,
    segment,
    unwritten,
)
from gostcalc.codes.snip62.inputs import Old
from gostcalc.codes.snip62.templates import beam
from gostcalc.codes.snip62.templates.beam import TAKES, figure
from gostcalc.sheet import InputError, _

FORCES = (*keys("forces.design", "N M N_permanent M_permanent"), *keys("forces.service", "N M"), "forces.fatigue")
SHAPES = (*beam.SHAPES, "circle", "ring")


def coefficients(member: Old) -> list[str]:
    """Those that a column and a tie both need."""
    needed = {"m_rows": segment.is_round(member), "gamma_a": member.snip62.railway and not member.tendons}
    return ["xi_max", "m_2", *(name for name, wanted in needed.items() if wanted)]


def accept(member: Old) -> None:
    materials.accept(member, *coefficients(member), "phi", "eta")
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
        prestress.jacking_stress,
        axial_stresses.tendon_stress,
        axial_stresses.decompression,
        axial_stresses.fatigue_concrete,
        axial_stresses.fatigue_steel,
        unwritten.crack_width,
        detailing.of_column,
    ),
    takes=(*TAKES, *FORCES),
    shapes=SHAPES,
    accept=accept,
    remark=fatigue.REMARK,
    figure=figure,
)
