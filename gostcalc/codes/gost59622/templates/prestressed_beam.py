"""One section of a prestressed beam, from jacking to service."""

from gostcalc.codes.code import Template
from gostcalc.codes.gost59622 import detailing
from gostcalc.codes.gost59622.beams import bending, inclined_moment, inclined_section, shear
from gostcalc.codes.gost59622.joints import joints
from gostcalc.codes.gost59622.materials import materials, steel
from gostcalc.codes.gost59622.prestress import (
    anchorage,
    camber,
    crack_width,
    fatigue,
    jacking,
    loss_account,
    normal_stress,
    principal,
    solid,
    stages,
    tendon_steel,
    web_shear,
)
from gostcalc.member.detailing import DetailedBeam
from gostcalc.member.prestress import PrestressedWeb
from gostcalc.sheet import InputError, _


class PrestressedBeam(inclined_moment.Curtailed, camber.Cambered, anchorage.Anchored, PrestressedWeb, DetailedBeam):
    pass


def accept(member: PrestressedBeam) -> None:
    jacking.accept(member)
    inclined_moment.accept(member)
    detailing.accept(member)
    if member.prestressed_stirrups:
        tendon_steel.accept_stress("prestressed_stirrups", member.prestressed_stirrups)
        if member.concrete.transverse_prestress:
            cause = _("give only one of {a} and {b}", a="concrete.transverse_prestress", b="prestressed_stirrups")
            raise InputError("concrete.transverse_prestress", cause)
    if member.anchorage:
        steel.accept_steel("anchorage", member.anchorage)


TEMPLATE = Template(
    _("Prestressed beam"),
    PrestressedBeam,
    checks=(
        materials.materials,
        solid.section_properties,
        jacking.jacking,
        loss_account.losses_of_prestress,
        stages.stresses_by_stage,
        normal_stress.longitudinal_cracks,
        normal_stress.crack_formation,
        normal_stress.crack_closing,
        crack_width.crack_width,
        web_shear.shear_stress,
        principal.principal_stress_limits,
        principal.inclined_crack_width,
        anchorage.anchorage_zone,
        bending.bending,
        joints.joint_without_bond,
        shear.strut,
        inclined_section.inclined_section,
        inclined_moment.inclined_moment,
        fatigue.fatigue_concrete,
        fatigue.fatigue_steel,
        camber.camber_and_deflection,
        materials.material_rules,
        detailing.beam,
        detailing.of_tendons,
    ),
    takes=(
        "concrete", "section", "bars", "tendons", "stirrups", "prestressed_stirrups", "bent_bars", "web_bars",
        "cut_offs", *jacking.TAKES, "creep.surface_modulus", "stages", "anchorage", "member.footbridge",
        "member.exposure", "member.cage", "member.determinate", "forces.*.M", "forces.*.Q",
        "forces.service.M_permanent", "forces.fatigue.M_*", *camber.TAKES, *materials.TAKES, *detailing.TAKES,
    ),
    shapes=("rectangle", "tee", "i", "box"),
    accept=accept,
)  # fmt: skip
