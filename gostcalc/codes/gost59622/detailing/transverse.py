"""Steel of the webs of beams and of slabs: 9.8.2-9.8.11."""

from math import ceil, radians, tan

from gostcalc.codes.gost59622.beams import bars, elastic
from gostcalc.codes.gost59622.detailing import geometry, least_steel
from gostcalc.codes.gost59622.detailing.longitudinal import SLAB_SPANS, is_slab
from gostcalc.codes.gost59622.detailing.rules import Diameters, Item, at_least, at_most, compare, items, missing
from gostcalc.codes.gost59622.materials import concrete, steel
from gostcalc.member.detailing import DetailedBeam, DetailedSlab
from gostcalc.member.section import Box, IShape
from gostcalc.sheet import Sheet, _, formula

LARGER_BARS = _("Bars of the web that are thicker than 9.8.5 names are spaced as the thickest that it names.")


@formula(clause="9.8.2")
def bent_bars_overlap(given_size: float, z_bent: float, alpha: float) -> bool:
    """Spacing of the bent bars, for every section to cross one."""
    return given_size <= z_bent / tan(alpha)


@formula(clause="9.8.8")
def low_shear_stress(given_stress: float, R_b_sh: float) -> bool:
    """Shear stress in a slab span without stirrups."""
    return given_stress <= 0.25 * R_b_sh


def bent_bars(sheet: Sheet, member: DetailedBeam | DetailedSlab) -> None:
    if not (bent := member.bent_bars):
        return
    angle = Item(_("Angle of the bent bars to the axis"), bent.angle, "deg")
    if bent.angle < radians(45):
        at_least(sheet, "9.8.2", angle, radians(30))
    else:
        at_most(sheet, "9.8.2", angle, radians(60))
    h = member.section.h
    edge = min((min(row.y, h - row.y) for row in member.bars if row.y), default=0)
    sheet.given(z_bent=h - 2 * edge, alpha=bent.angle)
    compare(sheet, "9.8.2", Item(bent_bars_overlap.caption, bent.spacing), bent_bars_overlap)
    at_least(sheet, "9.8.4", items(member.detailing)["bend_radius"], Diameters(10, bent.diameter))


def web_bars(sheet: Sheet, member: DetailedBeam) -> None:
    if member.tendons or member.element in SLAB_SPANS:
        return
    caption = _("Spacing of the bars in the stretched third of the web")
    if not (given := member.web_bars):
        missing(sheet, "9.8.5", caption, "web_bars")
        return
    d = given.diameter
    at_most(sheet, "9.8.5", Item(caption, given.spacing), Diameters(12, min(d, 12)), LARGER_BARS if d > 12 else "")
    if member.detailing.web_bars_spacing:
        rest = items(member.detailing)["web_bars_spacing"]
        at_most(sheet, "9.8.5", rest, Diameters(20, min(d, 10)), LARGER_BARS if d > 10 else "")


def largest_stirrup_spacing(member: DetailedBeam | DetailedSlab) -> float:
    """In mm, by 9.8.7 or 9.8.8."""
    middle = member.detailing.zone == "mid-span"
    if is_slab(member):
        return 250 if middle else 150
    return (200 if middle else 150) + (50 if geometry.web_thickness(member) > 500 else 0)


def stirrups(sheet: Sheet, member: DetailedBeam | DetailedSlab) -> None:
    """A slab of a superstructure may go without them only while it is thin. No clause asks them of a slab in a pier."""
    span = member.element in SLAB_SPANS
    if member.stirrups:
        near = member.detailing.zone == "near-support"
        caption = _("Spacing of the stirrups near a support") if near else _("Spacing of the stirrups at mid-span")
        spacing = Item(caption, member.stirrups.spacing)
        at_most(sheet, "9.8.8" if is_slab(member) else "9.8.7", spacing, largest_stirrup_spacing(member))
        if span or not is_slab(member) or member.section.h > 300:
            least_steel.of_stirrups(sheet, member)
    elif not is_slab(member):
        missing(sheet, "8.1.1, 9.8.7", _("Stirrups"), "stirrups")
    elif not member.is_pier:
        at_most(sheet, "9.8.8", Item(_("Thickness of a slab without stirrups"), member.section.h), 400 if span else 300)
        if span:
            _low_shear(sheet, member)


def _low_shear(sheet: Sheet, member: DetailedBeam | DetailedSlab) -> None:
    if member.forces.service.Q is None:
        missing(sheet, "9.8.8", low_shear_stress.caption, "forces.service.Q")
    elif member.tendons:
        sheet.leave(low_shear_stress.caption, _("it is not worked out for prestressed slabs"), clause="9.8.8")
    else:
        sheet.need(elastic.shear_stress, member)
        sheet.need(concrete.resistance, member, "R_b_sh")
        compare(sheet, "9.8.8", Item(low_shear_stress.caption, sheet["tau_q"], "MPa"), low_shear_stress)


def flanges(sheet: Sheet, member: DetailedBeam) -> None:
    """A bottom flange that is wider than the web has stirrups of its own; otherwise those of the web serve."""
    if is_slab(member):
        return
    section, own = member.section, member.detailing.flange_stirrups
    widened = isinstance(section, Box) or (isinstance(section, IShape) and section.b_f_bottom > section.b)
    if not own and widened:
        missing(sheet, "9.8.9–9.8.11", _("Stirrups of the bottom flange"), "detailing.flange_stirrups")
        return
    if hoops := own or member.stirrups:
        if not member.tendons:
            _bars_in_a_hoop(sheet, member, hoops.diameter)
        if own:
            sheet.rule(
                _("The stirrups of the flange are ribbed"), own.grade != steel.SMOOTH, own.grade, clause="9.8.10"
            )
        if member.tendons:
            limit = min(member.stirrups.spacing, 200) if own and member.stirrups else 200
            at_most(
                sheet, "9.8.11", Item(_("Spacing of the stirrups of the precompressed flange"), hoops.spacing), limit
            )


def _bars_in_a_hoop(sheet: Sheet, member: DetailedBeam, diameter: float) -> None:
    """The hoops share the outermost row evenly."""
    pieces, own = geometry.in_stirrups(member, geometry.bars_of(member)), member.detailing.flange_stirrups
    stretched = least_steel.stretched_faces(sheet, member) or [bars.sags(sheet, member)]
    web_hoops = max(member.stirrups.legs // 2, 1) if member.stirrups else 1
    widths: list[float] = []
    held: dict[bool, list[int]] = {True: [], False: []}
    for bottom in (True, False):
        near = [p for p in pieces if (p.y <= member.section.h / 2) == bottom]
        if not near or (isinstance(member.section, Box) and not bottom):
            continue
        outer = (min if bottom else max)(near, key=lambda p: p.y)
        row = [p for p in near if abs(p.y - outer.y) < outer.diameter]
        hoops = own.hoops if own and bottom else web_hoops
        widths.append((max(p.x for p in row) - min(p.x for p in row) + outer.diameter + 2 * diameter) / hoops)
        for tension in {face == bottom for face in stretched}:
            held[tension].append(ceil(len(row) / hoops))
    if widths:
        at_most(sheet, "9.8.9", Item(_("Width that one stirrup embraces"), max(widths)), 500)
    if held[True]:
        at_most(sheet, "9.8.9", Item(_("Tension bars of a row in one stirrup"), max(held[True]), ""), 5)
    if held[False]:
        at_most(sheet, "9.8.9", Item(_("Compression bars of a row in one stirrup"), max(held[False]), ""), 3)
