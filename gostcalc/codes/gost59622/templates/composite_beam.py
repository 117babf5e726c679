"""A precast girder with a slab cast on it, by section 11 of the standard's draft."""

from gostcalc.codes.code import Template
from gostcalc.codes.gost59622 import detailing
from gostcalc.codes.gost59622.composite import (
    crack_width,
    curvature,
    first_stage,
    model,
    normal_cracks,
    parts,
    rules,
    shear,
    strength,
    web_stresses,
)
from gostcalc.codes.gost59622.materials import materials
from gostcalc.drawing.composite import draw_two_parts
from gostcalc.sheet import _

TEMPLATE = Template(
    _("Precast girder with a cast slab"),
    parts.CompositeBeam,
    checks=(
        parts.two_concretes,
        first_stage.first_stage,
        first_stage.handling,
        strength.limit_forces,
        model.deformation_model,
        web_stresses.shear_stress_in_web,
        web_stresses.contact_joint,
        shear.strut,
        shear.inclined,
        shear.bending_of_inclined_section,
        normal_cracks.crack_formation,
        normal_cracks.longitudinal_cracks,
        crack_width.width_of_cracks,
        web_stresses.principal_stresses,
        web_stresses.inclined_crack_width,
        curvature.deflection_of_span,
        materials.material_rules,
        rules.slab_materials,
        rules.of_composite,
        detailing.of_tendons,
    ),
    takes=(
        "section", "bars", "tendons", "stirrups", "web_bars", "cut_offs", "cast_slab", "first_stage", "handling",
        "model", "forces.design.M", "forces.design.Q", "forces.design.N", "forces.service.M", "forces.service.Q",
        "forces.service.N", "member.determinate", "member.span", "creep", "forces.service.M_permanent",
        "deflection.load", "deflection.under", "deflection.*limit*", *materials.TAKES, *detailing.TAKES,
    ),
    shapes=("rectangle", "tee", "i"),
    accept=parts.accept,
    remark=_(
        "Section 11 and formulas (108) to (156) are from the draft of the standard; the 2021 edition does not contain "
        "them. The forces are those of both stages together. Not checked: the slab between the girders, for strength "
        "and fatigue (template slab), and stresses from the different shrinkage and creep of the two concretes. "
        "Clause 7.12.1 does not ask for the fatigue of the girder."
    ),
    figure=draw_two_parts,
)  # fmt: skip
