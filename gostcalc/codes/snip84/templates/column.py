"""A rectangular column with no more than an accidental eccentricity."""

from gostcalc.codes.code import Template, keys
from gostcalc.codes.snip84 import axial, concrete, section, shear, welding
from gostcalc.codes.snip84.model import Column
from gostcalc.codes.snip84.templates import MATERIALS, REMARK, accept_materials
from gostcalc.sheet import Sheet, _, check


@check("crack_width", clause="5.4")
def crack_width(sheet: Sheet, member: Column) -> None:
    """Width of normal cracks."""
    sheet.skip(_("the textbook does not give the stress in the steel of a compressed member"))


def accept(member: Column) -> None:
    section.accept_rows(member)
    accept_materials(member)


TEMPLATE = Template(
    _("Reinforced-concrete column"),
    Column,
    checks=(concrete.materials, axial.compression, shear.strut, shear.shear, crack_width, welding.welding),
    takes=(
        *MATERIALS,
        *keys("member", "l_0 l_0_lateral determinate"),
        *keys("forces.design", "N M Q N_permanent"),
        "forces.service.N",
    ),
    shapes=("rectangle",),
    accept=accept,
    remark=REMARK,
)
