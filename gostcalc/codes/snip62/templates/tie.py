"""A member in tension, axial or eccentric."""

from gostcalc.codes.code import Template
from gostcalc.codes.snip62 import detailing, materials, tension, unwritten
from gostcalc.codes.snip62.inputs import Old
from gostcalc.codes.snip62.templates.beam import SHAPES, TAKES
from gostcalc.codes.snip62.templates.column import FORCES
from gostcalc.sheet import _

TEMPLATE = Template(
    _("Member in tension"),
    Old,
    checks=(
        materials.materials,
        tension.tension,
        tension.tension_permanent,
        unwritten.axial_fatigue,
        unwritten.crack_width,
        detailing.of_tie,
    ),
    takes=(*TAKES, *FORCES),
    shapes=SHAPES,
    accept=lambda member: materials.accept(member, "xi_max", "m_2"),
)
