"""A beam, ordinary or prestressed."""

from gostcalc.codes.code import Template, keys
from gostcalc.codes.snip62 import (
    OWN_STEELS,
    bending,
    detailing,
    fatigue,
    materials,
    prestress,
    section,
    shear,
    stages,
    unwritten,
)
from gostcalc.codes.snip62.inputs import Beam, Old
from gostcalc.drawing.pen import Axes
from gostcalc.drawing.section import draw_section
from gostcalc.member.fields import Part
from gostcalc.member.steel import Row, Spaced
from gostcalc.sheet import _

SHAPES = ("rectangle", "tee", "i", "box")
_ROW = "grade count diameter y width x radius"
TAKES = (
    "concrete.grade", "section", "snip62", *keys("bars", f"{_ROW} bundle corrosion"),
    *keys("tendons", f"{_ROW} area strands duct bonded angle profile effective_stress jacking_stress"),
    *keys("stirrups", "grade diameter spacing legs inclined"),
)  # fmt: skip


def figure(axes: Axes, member: Old) -> None:
    """The section, with its steel under the names of this code."""

    def renamed(steel: Row | Spaced) -> Part:
        return steel.model_copy(update={"grade": OWN_STEELS.get(steel.grade, steel.grade)})

    rows = {name: tuple(map(renamed, getattr(member, name))) for name in ("bars", "tendons")}
    draw_section(axes, member.model_copy(update=rows | {"stirrups": member.stirrups and renamed(member.stirrups)}))


def accept(member: Beam) -> None:
    needed = {
        "xi_max": True,
        "m_2": True,
        "m_rows": section.has_layers(member, True) or section.has_layers(member, False),
        "k_Qb": member.stirrups or member.bent_bars,
        "gamma_a": fatigue.on_railway(member) and not member.tendons,
    }
    materials.accept(member, *(name for name, wanted in needed.items() if wanted))
    stages.accept(member)


TEMPLATE = Template(
    _("Reinforced-concrete beam"),
    Beam,
    checks=(
        materials.materials,
        bending.bending,
        bending.bending_permanent,
        shear.principal_stresses,
        shear.shear,
        unwritten.inclined_moment,
        prestress.jacking_stress,
        stages.stages,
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
        "forces.design.Q", "forces.service.M", "forces.fatigue.M_*", *keys("stages", "kind age M"),
    ),
    shapes=SHAPES,
    accept=accept,
    remark=fatigue.REMARK,
    figure=figure,
)  # fmt: skip
