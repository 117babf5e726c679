"""A beam, ordinary or prestressed."""

from gostcalc.codes.code import Template, keys
from gostcalc.codes.snip62 import bending, detailing, fatigue, materials, prestress, section, shear, unwritten
from gostcalc.codes.snip62.inputs import Old
from gostcalc.sheet import _

SHAPES = ("rectangle", "tee", "i", "box")
_ROW = "grade count diameter y width x radius"
TAKES = (
    "concrete.grade", "section", "snip62", *keys("bars", f"{_ROW} bundle corrosion"),
    *keys("tendons", f"{_ROW} area strands duct bonded angle profile effective_stress jacking_stress"),
    *keys("stirrups", "grade diameter spacing legs inclined"),
)  # fmt: skip


def accept(member: Old) -> None:
    needed = {
        "xi_max": True,
        "m_2": True,
        "m_rows": section.has_layers(member, True) or section.has_layers(member, False),
        "k_Qb": member.stirrups or member.bent_bars,
        "gamma_a": fatigue.on_railway(member) and not member.tendons,
    }
    materials.accept(member, *(name for name, wanted in needed.items() if wanted))


TEMPLATE = Template(
    _("Reinforced-concrete beam"),
    Old,
    checks=(
        materials.materials,
        bending.bending,
        bending.bending_permanent,
        shear.principal_stresses,
        shear.shear,
        unwritten.inclined_moment,
        prestress.jacking_stress,
        prestress.tendon_stress,
        prestress.decompression,
        fatigue.fatigue_concrete,
        fatigue.fatigue_steel,
        unwritten.crack_width,
        unwritten.deflection,
        detailing.of_beam,
    ),
    takes=(
        *TAKES, *keys("bent_bars", "grade diameter spacing count angle"),
        *keys("web_bars", "grade diameter spacing count"), "forces.design.M", "forces.design.M_permanent",
        "forces.design.Q", "forces.service.M", "forces.fatigue.M_*",
    ),
    shapes=SHAPES,
    accept=accept,
)  # fmt: skip
