"""A member in compression."""

from gostcalc.codes.code import Template, keys
from gostcalc.codes.gost59622 import detailing
from gostcalc.codes.gost59622.axial import axial_cracks, axial_shear, compression, indirect, slenderness, tension
from gostcalc.codes.gost59622.fatigue import fatigue
from gostcalc.codes.gost59622.materials import materials
from gostcalc.member.column import Column
from gostcalc.member.detailing import DetailedColumn
from gostcalc.member.section import Circle, Rectangle
from gostcalc.sheet import InputError, _


class Pier(Column, DetailedColumn):
    pass


def accept(member: Pier) -> None:
    tension.accept(member)
    detailing.accept(member)
    indirect.accept(member)
    section, mesh, spiral = member.section, member.meshes, member.spiral
    if (mesh or spiral) and member.tendons:
        raise InputError("meshes" if mesh else "spiral", _("7.4.4 is only for members without tendons"))
    if mesh:
        if not isinstance(section, Rectangle):
            raise InputError("meshes", _("meshes are counted only in a rectangular section"))
        if mesh.spacing is None:
            raise InputError("meshes.spacing", _("this key is required"))
        for name, size, room in (("length_x", mesh.length_x, section.b), ("length_y", mesh.length_y, section.h)):
            if size + mesh.diameter > room:
                raise InputError(f"meshes.{name}", _("a bar lies outside the section"))
    if spiral:
        if not isinstance(section, Rectangle | Circle):
            raise InputError("spiral", _("a spiral is counted only in a solid round or rectangular section"))
        if spiral.core_diameter + spiral.diameter > 2 * section.clearance((0, section.h / 2)):
            raise InputError("spiral.core_diameter", _("a bar lies outside the section"))


TEMPLATE = Template(
    _("Reinforced-concrete column"),
    Pier,
    checks=(
        materials.materials,
        slenderness.geometry,
        slenderness.slenderness,
        compression.compression,
        compression.buckling,
        axial_shear.strut,
        axial_shear.inclined,
        fatigue.fatigue_concrete,
        fatigue.fatigue_steel,
        axial_cracks.longitudinal_cracks,
        axial_cracks.crack_width,
        compression.cover_cracks,
        compression.indirect_steel,
        materials.material_rules,
        detailing.column,
        detailing.of_tendons,
    ),
    takes=(
        "section", "bars", "tendons", "stirrups", "meshes", "spiral", "frame", "member.l_0", "member.l_0_lateral",
        "member.length", "member.from_support", "member.erection", "member.determinate", "forces.design",
        *keys("forces.service", "N M M_lateral"), *materials.TAKES,
        *fatigue.TAKES_WITH_AXIAL_FORCE, *detailing.TAKES,
    ),
    shapes=("rectangle", "tee", "i", "box", "circle", "ring"),
    accept=accept,
)  # fmt: skip
