"""A member in tension, axial or eccentric."""

from gostcalc.codes.code import Template
from gostcalc.codes.snip62 import axial_stresses, detailing, fatigue, materials, prestress, tension, unwritten
from gostcalc.codes.snip62.inputs import Old
from gostcalc.codes.snip62.templates.beam import TAKES, figure
from gostcalc.codes.snip62.templates.column import FORCES, SHAPES, coefficients
from gostcalc.sheet import _

TEMPLATE = Template(
    _("Member in tension"),
    Old,
    checks=(
        materials.materials,
        tension.tension,
        tension.tension_permanent,
        prestress.jacking_stress,
        axial_stresses.tendon_stress,
        axial_stresses.decompression,
        axial_stresses.fatigue_concrete,
        axial_stresses.fatigue_steel,
        unwritten.crack_width,
        detailing.of_tie,
    ),
    takes=(*TAKES, *FORCES),
    shapes=SHAPES,
    accept=lambda member: materials.accept(member, *coefficients(member)),
    remark=fatigue.REMARK,
    figure=figure,
)
