"""A member in tension."""

from gostcalc.codes.code import Template
from gostcalc.codes.gost59622 import detailing
from gostcalc.codes.gost59622.axial import axial_cracks, axial_shear, tension
from gostcalc.codes.gost59622.fatigue import fatigue
from gostcalc.codes.gost59622.materials import materials
from gostcalc.member.detailing import DetailedTie
from gostcalc.sheet import _


def accept(member: DetailedTie) -> None:
    tension.accept(member)
    detailing.accept(member)


TEMPLATE = Template(
    _("Reinforced-concrete tie"),
    DetailedTie,
    checks=(
        materials.materials,
        tension.tension,
        axial_shear.strut,
        axial_shear.inclined,
        fatigue.fatigue_concrete,
        fatigue.fatigue_steel,
        axial_cracks.longitudinal_cracks,
        axial_cracks.crack_width,
        materials.material_rules,
        detailing.tie,
        detailing.of_tendons,
    ),
    takes=(
        "section", "bars", "tendons", "stirrups", "forces.*.N", "forces.*.M", "forces.*.M_lateral", "forces.design.Q",
        *materials.TAKES, *fatigue.TAKES_WITH_AXIAL_FORCE, *detailing.TAKES,
    ),
    shapes=("rectangle", "tee", "i", "box", "circle", "ring"),
    accept=accept,
)  # fmt: skip
