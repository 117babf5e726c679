"""Stirrups of columns (9.8.14-9.8.16), and piers (10.3.1-10.3.5, 10.3.8)."""

from gostcalc.codes.gost59622.detailing import geometry, sizes
from gostcalc.codes.gost59622.detailing.rules import Diameters, Item, at_least, at_most, items, missing
from gostcalc.codes.gost59622.materials import concrete
from gostcalc.codes.gost59622.prestress.tendon_steel import is_bar
from gostcalc.mechanics.properties import properties
from gostcalc.member.detailing import Detailed, DetailedColumn
from gostcalc.member.section import Box, Rectangle
from gostcalc.sheet import Sheet, _

LARGE_FACE = 800  # mm, 9.8.15


def stirrups(sheet: Sheet, member: DetailedColumn) -> None:
    """A spiral serves as the stirrups. A cage that is not stated to be welded counts as tied."""
    caption, hoops = _("Spacing of the stirrups"), member.stirrups or getattr(member, "spiral", None)
    if not member.bars:
        return
    if not hoops:
        missing(sheet, "9.8.14, 9.8.15", _("Stirrups"), "stirrups")
        return
    by_bars = Diameters(15 if member.member.cage == "welded" else 12, min(row.diameter for row in member.bars))
    ratio = sum(row.total_area for row in member.bars) / properties(member.section.outline()).area
    ceiling = 400 if ratio < 0.03 else 300
    at_most(
        sheet,
        "9.8.14",
        Item(caption, hoops.spacing),
        by_bars if by_bars.times * by_bars.diameter < ceiling else ceiling,
    )
    section, given = member.section, member.detailing
    if member.stirrups and isinstance(section, Rectangle | Box) and member.is_pier:
        large = max(section.b_f if isinstance(section, Box) else section.b, section.h) > LARGE_FACE
        if large:
            at_least(sheet, "9.8.15", Item(_("Diameter of the stirrups of a large pier"), hoops.diameter), 10)
        if given.leg_length or given.leg_bars or not (large and given.chains):
            _legs(sheet, member, member.stirrups.legs <= 2)
    elif given.leg_length or given.leg_bars:
        _legs(sheet, member, False)


def _legs(sheet: Sheet, member: DetailedColumn, one_hoop: bool) -> None:
    """The legs of a single hoop run from corner bar to corner bar."""
    keys, pieces = items(member.detailing), geometry.bars_of(member)
    length, held = keys["leg_length"], keys["leg_bars"]
    if one_hoop:
        axes = [p.x for p in pieces], [p.y for p in pieces]
        reach = max(p.diameter for p in pieces)
        on_a_face = [sum(abs(c - end(axis)) < reach for c in axis) for axis in axes for end in (min, max)]
        length = length._replace(number=length.number or max(max(axis) - min(axis) for axis in axes))
        held = held._replace(number=held.number or max(on_a_face))
    at_most(sheet, "9.8.15", length, 400)
    at_most(sheet, "9.8.15", held, 4)


def chains(sheet: Sheet, member: DetailedColumn) -> None:
    if member.detailing.chains:
        keys = items(member.detailing.chains, "detailing.chains")
        at_most(sheet, "9.8.15", keys["length"], 400)
        at_least(sheet, "9.8.15", keys["leg"], 200)
        at_least(sheet, "9.8.15", keys["post_diameter"], 10)
        at_least(sheet, "9.8.15", keys["tie_count"], 3)
        at_least(sheet, "9.8.15", keys["tie_diameter"], 16)
        at_most(sheet, "9.8.15", keys["tie_spacing"], 1600)


def end_meshes(sheet: Sheet, member: DetailedColumn) -> None:
    if meshes := member.detailing.end_meshes:
        keys, d = items(meshes), max((row.diameter for row in member.bars), default=0)
        at_least(sheet, "9.8.16", keys["count"], 4)
        at_most(sheet, "9.8.16", keys["spacing"], 100)
        length = Item(_("From the first mesh at the end to the last"), (meshes.count - 1) * meshes.spacing)
        at_least(sheet, "9.8.16", length, Diameters(20, d))


def in_water(sheet: Sheet, member: Detailed) -> None:
    """10.3.1 and 10.3.8, for any part of a pier."""
    if not member.is_pier:
        return
    if concrete.freezes_saturated(member) or member.element == "ice-breaker":
        solid = len(member.section.outline()) == 1
        sheet.rule(_("A solid section where water may freeze"), solid, _("yes") if solid else _("no"), clause="10.3.1")
    if member.tendons:
        caption = _("No prestressing wire in a pier in a watercourse")
        bars_only = all(map(is_bar, member.tendons))
        if bars_only or sizes.is_in_water(member):
            sheet.rule(caption, bars_only, ", ".join(sorted({row.grade for row in member.tendons})), clause="10.3.8")
        else:
            sheet.leave(caption, _("these tendons are allowed only if the pier stands on land"), clause="10.3.8")


def pier(sheet: Sheet, member: DetailedColumn) -> None:
    detailing, keys = member.detailing, items(member.detailing)
    if detailing.corner_radius or (member.element == "ice-breaker" and isinstance(member.section, Rectangle)):
        at_least(sheet, "10.3.2", keys["corner_radius"], 750)
    _facing(sheet, member)
    if detailing.cap_embedment is not None:
        at_most(sheet, "10.3.5", keys["cap_embedment"], 50)


def _facing(sheet: Sheet, member: DetailedColumn) -> None:
    if not (facing := member.detailing.facing):
        if member.is_pier and sizes.is_in_water(member) and (member.concrete.coldest_month or 0) < -20:
            missing(sheet, "10.3.3", _("Facing of the pier"), "detailing.facing")
        return
    keys = items(facing, "detailing.facing")
    at_least(sheet, "10.3.3", keys["thickness"], 400)
    at_least(sheet, "10.3.3", keys["height"], 400)
    for name, nominal in (("vertical_joint", 25), ("horizontal_joint", 10)):
        if (keys[name].number or 0) > nominal:
            at_most(sheet, "10.3.3", keys[name], nominal + 5)
        else:
            at_least(sheet, "10.3.3", keys[name], nominal - 5)
    if facing.stone_strength:
        at_least(sheet, "10.3.4", keys["stone_strength"], 98 if facing.heavy_ice else 59)
