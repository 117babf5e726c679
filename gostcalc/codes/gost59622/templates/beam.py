"""A beam. With tendons, only its strength and detailing are checked."""

from gostcalc.codes.code import Template
from gostcalc.codes.gost59622 import detailing
from gostcalc.codes.gost59622.beams import (
    bending,
    cracks,
    deflection,
    inclined_cracks,
    inclined_moment,
    inclined_section,
    shear,
    taper,
)
from gostcalc.codes.gost59622.fatigue import fatigue
from gostcalc.codes.gost59622.joints import joints
from gostcalc.codes.gost59622.materials import materials
from gostcalc.member.detailing import DetailedBeam
from gostcalc.sheet import _


class Beam(deflection.Deflecting, inclined_moment.Curtailed, DetailedBeam):
    pass


def accept(member: Beam) -> None:
    materials.accept_rows(member)
    deflection.accept(member)
    inclined_moment.accept(member)
    taper.accept(member)
    detailing.accept(member)


TEMPLATE = Template(
    _("Reinforced-concrete beam"),
    Beam,
    checks=(
        materials.materials,
        bending.bending,
        joints.joint_without_bond,
        shear.strut,
        shear.shear_stress,
        inclined_section.inclined_section,
        inclined_moment.inclined_moment,
        fatigue.fatigue_concrete,
        fatigue.fatigue_steel,
        cracks.longitudinal_cracks,
        cracks.crack_width,
        inclined_cracks.inclined_crack_width,
        deflection.creep_and_shrinkage,
        deflection.deflection,
        materials.material_rules,
        detailing.beam,
        detailing.of_tendons,
    ),
    takes=(
        "concrete", "section", "bars", "tendons", "stirrups", "bent_bars", "web_bars", "cut_offs",
        "member.footbridge", "member.exposure", "member.cage", "forces.*.M", "forces.*.Q", *deflection.TAKES,
        *materials.TAKES, *fatigue.TAKES, *detailing.TAKES, *taper.TAKES, "member.determinate",
    ),
    shapes=("rectangle", "tee", "i", "box"),
    accept=accept,
    remark=_("The forces are taken as given: they must include the factors for load, dynamics and responsibility."),
)  # fmt: skip
