"""A member in central tension, with or without prestress."""

from gostcalc.codes.code import Template, keys
from gostcalc.codes.snip84 import axial, concrete, cracks, prestress, shear, welding
from gostcalc.codes.snip84.model import Tie
from gostcalc.codes.snip84.templates import CRACKS, MATERIALS, PRESTRESS, REMARK, accept_materials
from gostcalc.member.section import SHAPES
from gostcalc.sheet import _

TEMPLATE = Template(
    _("Reinforced-concrete tie"),
    Tie,
    checks=(
        concrete.materials,
        prestress.prestress,
        prestress.prestressing_force,
        axial.tension,
        shear.strut,
        shear.shear,
        cracks.tie_crack_formation,
        cracks.tie_crack_width,
        welding.welding,
    ),
    takes=(
        *MATERIALS,
        *PRESTRESS,
        *CRACKS,
        *keys("forces.design", "N M Q"),
        *keys("forces.service", "N M N_permanent"),
    ),
    shapes=tuple(SHAPES),
    accept=accept_materials,
    remark=REMARK,
)
