"""A beam, with or without prestress."""

from gostcalc.codes.code import Template, keys
from gostcalc.codes.snip84 import (
    bending,
    concrete,
    cracked,
    cracks,
    deflection,
    inclined_cracks,
    loads,
    prestress,
    required_steel,
    section,
    shear,
    welding,
)
from gostcalc.codes.snip84.model import Beam, Flexural
from gostcalc.codes.snip84.templates import CRACKS, MATERIALS, PRESTRESS, REMARK, accept_materials
from gostcalc.sheet import _


def accept(member: Flexural) -> None:
    section.accept_rows(member)
    accept_materials(member)
    loads.accept(member)
    deflection.accept(member)


TEMPLATE = Template(
    _("Reinforced-concrete beam"),
    Beam,
    checks=(
        concrete.materials,
        loads.loads,
        prestress.prestress,
        prestress.prestressing_force,
        bending.bending,
        required_steel.required_steel,
        shear.strut,
        shear.shear,
        cracked.crack_formation,
        cracks.crack_width,
        inclined_cracks.inclined_crack_formation,
        inclined_cracks.inclined_crack_width,
        deflection.deflection,
        welding.welding,
    ),
    takes=(
        *MATERIALS, *PRESTRESS, *CRACKS, "loads", *keys("member", "span responsibility"),
        *keys("forces.design", "M Q"), *keys("forces.service", "M Q M_permanent"),
        *keys("deflection", "scheme load a element under limit limit_ratio"),
    ),
    shapes=("rectangle", "tee", "i", "box"),
    accept=accept,
    remark=REMARK,
)  # fmt: skip
