"""The least thickness (9.1) and the least diameters (9.2)."""

from gostcalc.codes.gost59622 import CODE
from gostcalc.codes.gost59622.detailing import geometry
from gostcalc.codes.gost59622.detailing.rules import Cell, Diameters, Item, at_least, items
from gostcalc.codes.gost59622.materials import concrete
from gostcalc.member.detailing import Detailed, DetailedBeam, DetailedSlab
from gostcalc.member.section import Box, Flanged, IShape, Ring
from gostcalc.sheet import Sheet, Words, _

TABLE_26 = CODE.table("26", "9.1", unit="cm")
TABLE_27 = CODE.table("27", "9.2", unit="mm")
NOMINAL = Cell(TABLE_27, "3 stirrups and nominal bars")
DISTRIBUTION = Cell(TABLE_27, "4 distribution bars; stirrups of hollow slabs")
DECK = "2а deck slab between webs"
SLABS = {
    "deck": DECK, "footway": "2в cast footway slab", "precast-footway": "2в precast footway slab",
    "box-bottom": "2б bottom slab of a box",
}  # fmt: skip
TWO_MESHES = _("A web with two legs of stirrups, or two bars at a level, is taken to have two meshes (Table 26, note).")


def _thickness(sheet: Sheet, caption: Words, size: float, row: str, tendons: bool = False, reading: Words = "") -> None:
    at_least(sheet, "9.1", Item(caption, size), Cell(TABLE_26, row, "with tendons" if tendons else "plain"), reading)


def _web(sheet: Sheet, member: DetailedBeam) -> None:
    section, size, caption = member.section, geometry.web_thickness(member), _("Thickness of the web")
    foot = section.h_f_bottom if isinstance(section, IShape | Box) else 0
    reaches = [sorted((row.y or 0, row.y_end or row.y or 0)) for row in member.tendons]
    tendons = any(high > foot and not geometry.in_top_flange(member, low) for low, high in reaches)
    layers = max(member.stirrups.legs if member.stirrups else 0, member.web_bars.count if member.web_bars else 0)
    meshes = layers >= (4 if isinstance(section, Box) else 2)
    row = "1б web of a box" if isinstance(section, Box) else "1а web of a ribbed beam"
    _thickness(
        sheet, caption, size, row, tendons or meshes, TWO_MESHES if meshes and not tendons and size < 180 else ""
    )


def _tip(sheet: Sheet, member: DetailedBeam | DetailedSlab) -> None:
    if member.detailing.tip_thickness:
        tip = Cell(TABLE_26, "2а deck slab at a cantilever tip", "plain")
        at_least(sheet, "9.1", items(member.detailing)["tip_thickness"], tip)


def beam_thickness(sheet: Sheet, member: DetailedBeam) -> None:
    section, part = member.section, member.element
    if part in ("girder", "girder-under-deck"):
        _web(sheet, member)
        if part == "girder" and isinstance(section, Flanged):
            tendons = any(geometry.in_top_flange(member, max(row.y or 0, row.y_end or 0)) for row in member.tendons)
            _thickness(sheet, _("Thickness of the deck slab"), section.h_f, DECK, tendons)
        if isinstance(section, Box):
            _thickness(sheet, _("Thickness of the bottom flange"), section.h_f_bottom, SLABS["box-bottom"])
    elif part == "diaphragm":
        _thickness(sheet, _("Thickness of the diaphragm"), geometry.web_thickness(member), "3 diaphragm")
    elif part == "hollow-slab" or (part == "slab-span" and isinstance(section, Box)):
        _thickness(sheet, _("Thinnest wall of the hollow unit"), _thinnest_wall(member), "4 hollow slab unit")
    else:
        pier_thickness(sheet, member)
    _tip(sheet, member)


def slab_thickness(sheet: Sheet, member: DetailedSlab) -> None:
    if row := SLABS.get(member.element):
        _thickness(sheet, _("Thickness of the slab"), member.section.h, row, bool(member.tendons))
    _tip(sheet, member)


def _thinnest_wall(member: Detailed) -> float:
    slabs = (getattr(member.section, name, member.section.h) for name in ("h_f", "h_f_bottom"))
    return min(geometry.web_thickness(member), *slabs)


def pier_thickness(sheet: Sheet, member: Detailed) -> None:
    if isinstance(member.section, Box | Ring) and member.is_pier:
        where = "where the water level varies" if is_in_water(member) else "elsewhere"
        _thickness(sheet, _("Thickness of the wall"), _thinnest_wall(member), f"5 hollow pier {where}")


def is_in_water(member: Detailed) -> bool:
    return concrete.is_at_water_level(member) or member.element == "ice-breaker"


def main_bars(member: Detailed, y: float = 0) -> Cell:
    """The line of Table 27 for main bars at a level."""
    part = member.element
    deck = part in ("deck", "footway", "precast-footway") or (part == "girder" and geometry.in_top_flange(member, y))
    return Cell(TABLE_27, "2 main bars of a deck or footway" if deck else "1 main bars")


def diameters(sheet: Sheet, member: Detailed) -> None:
    if member.bars:
        row = min(member.bars, key=lambda row: row.diameter / main_bars(member, row.y or 0).size)
        at_least(sheet, "9.2", Item(_("Diameter of the main bars"), row.diameter), main_bars(member, row.y or 0))
    hoops = member.stirrups or getattr(member, "spiral", None)
    for caption, steel, least in (
        (_("Diameter of the bent bars"), member.bent_bars, main_bars(member)),
        (_("Diameter of the stirrups"), hoops, DISTRIBUTION if member.element == "hollow-slab" else NOMINAL),
        (_("Diameter of the horizontal bars of the web"), member.web_bars, NOMINAL),
        (_("Diameter of the stirrups of the flange"), getattr(member.detailing, "flange_stirrups", None), NOMINAL),
    ):
        if steel:
            at_least(sheet, "9.2", Item(caption, steel.diameter), least)


def distribution_diameter(sheet: Sheet, member: DetailedBeam | DetailedSlab) -> None:
    if steel := member.detailing.distribution:
        main = max((row.diameter for row in member.bars), default=0)
        least = Diameters(0.25, main) if main >= 28 else DISTRIBUTION
        at_least(sheet, "9.2", Item(_("Diameter of the distribution bars"), steel.diameter), least)
