"""A beam without prestress."""

from gostcalc.codes.code import Template
from gostcalc.codes.gost59622 import bending, cracks, inclined_cracks, inclined_section, materials, shear
from gostcalc.member import Reinforced
from gostcalc.sheet import _

TEMPLATE = Template(
    _("Reinforced-concrete beam"),
    Reinforced,
    checks=(
        materials.materials,
        bending.bending,
        shear.strut,
        shear.shear_stress,
        inclined_section.inclined_section,
        cracks.longitudinal_cracks,
        cracks.crack_width,
        inclined_cracks.inclined_crack_width,
    ),
    takes=(
        "concrete", "section", "bars", "stirrups", "bent_bars", "web_bars",
        "member.footbridge", "member.exposure", "member.cage", "forces.*.M", "forces.*.Q",
    ),
    shapes=("rectangle", "tee", "i", "box"),
    accept=materials.accept_rows,
)  # fmt: skip
