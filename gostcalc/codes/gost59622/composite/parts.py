"""The two parts as the checks see them: their materials, their outline and their steel (11.1.8)."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np

from gostcalc.codes.gost59622 import detailing
from gostcalc.codes.gost59622.beams import bars, flanges, inclined_moment, tendons
from gostcalc.codes.gost59622.beams.deflection import Deflecting
from gostcalc.codes.gost59622.materials import concrete, materials, steel
from gostcalc.codes.gost59622.prestress import tendon_steel
from gostcalc.mechanics.two_parts import TwoParts
from gostcalc.member import Reinforced
from gostcalc.member.composite import Composite
from gostcalc.member.deformation import Model
from gostcalc.member.detailing import DetailedBeam
from gostcalc.member.fields import key
from gostcalc.member.section import Flanged
from gostcalc.sheet import InputError, Sheet, _, check, formula

AS_PRESTRESSED = _("check the girder alone as a prestressed beam")
_OF_TENDONS = (
    tendons.stresses, tendons.stretched, tendons.compressed, tendon_steel.modulus, tendon_steel.resistances,
    tendon_steel.look_up_resistance,
)  # fmt: skip


class CompositeBeam(Composite, Deflecting, inclined_moment.Curtailed, DetailedBeam):
    model: Model = key("Deformation model", Model.model_construct())


@formula(clause="11.2.4.7")
def alpha_2(E_b2: float, E_b1: float) -> float:
    return E_b2 / E_b1


@contextmanager
def _in_slab() -> Iterator[None]:
    """An error of the slab, taken as a member, names the key under `cast_slab`."""
    try:
        yield
    except InputError as error:
        name, cause = next(iter(error.problems.items()))
        raise InputError(f"cast_slab.{name.removeprefix('concrete.')}", cause) from None


def accept(member: CompositeBeam) -> None:
    materials.accept_rows(member)
    girder, slab = member.girder, member.cast_slab
    if slab.b < member.joint_width:
        raise InputError("cast_slab.b", _("must not be less than the width of the top of the girder"))
    if isinstance(girder, Flanged):
        reach = min(3 * girder.h_f + 6 * slab.h, (girder.clear_spacing or np.inf) / 2)
        if (girder.b_f - girder.b) / 2 > reach:
            raise InputError("section.b_f", _("the flange of the girder is wider than 7.2.3 lets the slab work"))
    with _in_slab():
        for k, row in enumerate(slab.bars, 1):
            if row.y is None:
                raise InputError(f"bars[{k}].radius", _("this calculation needs horizontal rows: give y"))
        materials.accept(member.slab_alone())
    inclined_moment.accept(member.whole())
    detailing.accept(member.whole())
    upright = _("section 11 of the draft provides only for stirrups normal to the axis")
    beyond = _('the template "{name}" cannot take this into account', name=member.template)
    for name, given, cause in (
        ("stirrups.inclined", member.stirrups and member.stirrups.inclined, upright),
        ("bent_bars", member.bent_bars, upright),
        ("cast_slab.projecting_stirrups", slab.projecting_stirrups and not member.stirrups, _("there are no stirrups")),
        ("concrete.joint", member.concrete.joint, beyond),
        ("deflection.diagram", member.deflection.diagram, beyond),
        ("deflection.scheme", member.deflection.scheme != "simple", beyond),
        *((f"tendons[{k}].bonded", not row.bonded, beyond) for k, row in enumerate(member.tendons, 1)),
        *((f"tendons[{k}].angle", row.angle, beyond) for k, row in enumerate(member.tendons, 1)),
    ):
        if given:
            raise InputError(name, cause)


def _whole(sheet: Sheet, member: CompositeBeam) -> CompositeBeam:
    both = member.whole()
    sheet.share(member, both, steel.look_up_strength, steel.look_up_modulus, *_OF_TENDONS)
    if not member.cast_slab.bars:
        sheet.share(member, both, bars.areas)
    return both


def whole(sheet: Sheet, member: CompositeBeam) -> CompositeBeam:
    """Both parts, in the slab's concrete. It is always the same object, so what is derived for it is written once."""
    return sheet.need(_whole, member)


def in_girder_concrete(sheet: Sheet, member: CompositeBeam) -> CompositeBeam:
    view = whole(sheet, member).model_copy(update={"concrete": member.concrete})
    sheet.share(member, view, concrete.strength, concrete.modulus, concrete.resistance)
    return view


def slab_is_stronger(member: CompositeBeam) -> bool:
    return concrete.strength_class(member.whole()) > concrete.strength_class(member)


def weaker(sheet: Sheet, member: CompositeBeam) -> CompositeBeam:
    """Both parts, in the concrete of the lower class."""
    return sheet.need(in_girder_concrete, member) if slab_is_stronger(member) else whole(sheet, member)


def concretes(sheet: Sheet, member: CompositeBeam) -> None:
    """R_b, R_bt and E_b of each concrete under the draft's names, and α_2."""
    found: dict[str, float] = {}
    for k, part, name in ((1, member, _("The girder")), (2, whole(sheet, member), _("The slab"))):
        sheet.heading(_("{part}: index {k}", part=name, k=k))
        sheet.need(concrete.modulus, part)
        sheet.need(concrete.strength, part)
        found |= {f"{symbol}{k}": sheet[symbol] for symbol in ("R_b", "R_bt", "E_b")}
    sheet.heading(_("Both parts"))
    sheet.given(**found)
    sheet.compute(alpha_2)


def section(sheet: Sheet, member: CompositeBeam) -> None:
    """b, h, b'_f and h'_f of the composite section."""
    both = whole(sheet, member)
    if isinstance(both.section, Flanged) and both.section.haunch_width:
        sheet.note(_("For the width of the slab that works, the flange of the girder counts as a haunch of up to 1:3."))
    sheet.need(flanges.compressed_flange, both, True)


def profile(sheet: Sheet, member: CompositeBeam, weights: tuple[float, float] = (1, 1)) -> TwoParts:
    """The concrete that works, with the b'_f that stands on the sheet."""
    shape = member.joined(sheet["b_f_prime"])
    return TwoParts(shape, shape.h, member.girder.h, weights)


def centroid(sheet: Sheet, member: CompositeBeam) -> None:
    """The level about which the given moments act."""
    sheet.need(section, member)
    area, first, _second = profile(sheet, member).between(0, sheet["h"])
    sheet.given(_("from the outline"), y_cb=first / area)


def steel_moments(member: Reinforced, low: float, high: float) -> Any:
    """The area of the bars and tendons between two levels, and its moments about the bottom face."""
    rows = [(row.total_area, row.y or 0.0) for row in (*member.bars, *member.tendons)]
    return sum((area * y ** np.arange(3) for area, y in rows if low < y <= high), np.zeros(3))


def steel_modulus(sheet: Sheet, member: CompositeBeam) -> None:
    """One E_s for all the steel in the second group: the least."""
    moduli = []
    for grade in dict.fromkeys(row.grade for row in (*member.bars, *member.cast_slab.bars)):
        sheet.need(steel.look_up_modulus, member, grade, "E_s")
        moduli.append(sheet["E_s"])
    if member.tendons:
        sheet.need(tendon_steel.modulus, member)
        moduli += [sheet.get(f"E_p[{k}]", sheet["E_p"]) for k in tendon_steel.rows(member)]
    if not moduli:
        sheet.fail(_("there are no bars in the half of the section that the moment stretches"))
    if sheet.get("E_s") != min(moduli):
        sheet.given(_("the least modulus is taken for all the steel"), E_s=min(moduli))


def given_force(sheet: Sheet, member: CompositeBeam, group: str, name: str) -> float:
    """A force of both stages together, or the end of the check."""
    force = getattr(getattr(member.forces, group), name)
    if force is None:
        sheet.skip(_("{key} is not given", key=f"forces.{group}.{name}"))
    return force


def axial_force(sheet: Sheet, force: float | None, name: str) -> bool:
    """State an axial force, or omit it if there is none. It returns whether there is one."""
    if force is not None and sheet.branch(force != 0):
        sheet.given(**{name: force})
    else:
        sheet.omit(**{name: 0})
    return name in sheet


@check("materials", clause="11.1.8")
def two_concretes(sheet: Sheet, member: CompositeBeam) -> None:
    """Materials and section."""
    sheet.need(concretes, member)
    sheet.need(section, member)
    if slab_is_stronger(member):
        sheet.note(_("The slab is of a higher class than the girder, which 11.1.8 advises against."))
    if member.cast_slab.bars:
        sheet.note(_("The rows of bars of the slab are numbered from {k}.", k=len(member.bars) + 1))
