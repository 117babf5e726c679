"""Ducts and open channels of post-tensioned tendons: 10.1.2 and Table 30."""

from math import degrees

from gostcalc.codes.gost59622 import CODE
from gostcalc.codes.gost59622.detailing.cover import TABLE_28
from gostcalc.codes.gost59622.detailing.rules import Cell, Item, at_least, at_most, compare, items, missing
from gostcalc.codes.gost59622.detailing.tendons import ducts_of
from gostcalc.member.detailing import Detailed
from gostcalc.member.prestress import Prestressed
from gostcalc.sheet import Sheet, _, formula
from gostcalc.sheet.table import position

TABLE_30 = CODE.table("30", "10.1.2")
BORES = CODE.table("30", "10.1.2", file="30-bore")
STRAND = 139  # mm²: the 15 mm strand of the table
BEYOND = _("the tendon is larger than those of Table 30")


@formula(clause="10.1.2", units=("m",))
def least_radius(given_span: float, k_rule: float, r_duct: float) -> bool:
    return given_span >= k_rule * r_duct


@formula(clause="10.1.2")
def least_straight(given_span: float, l_straight: float) -> bool:
    return given_span >= l_straight


@formula(clause="10.1.2")
def least_bore(given_size: float, d_bore: float) -> bool:
    return given_size >= d_bore


def _is_curved(member: Detailed) -> bool:
    given = ducts_of(member)
    return bool(given.bend_radius or given.straight_length) or any(row.y_end or row.angle for row in member.tendons)


def look_up(sheet: Sheet, member: Detailed) -> None:
    """The limits of Table 30 for the largest tendon, as far as the table goes."""
    force = max(row.area * (row.jacking_stress or float("inf")) for row in member.tendons)
    if _is_curved(member) and force <= position(TABLE_30.rows[-1]) * 1e3:
        sheet.given(P_duct=force)
        for name in ("r_duct", "l_straight"):
            sheet.interpolate(name, TABLE_30, "P_duct", column=name)
    strands = max(row.area for row in member.tendons) / STRAND
    if ducts_of(member).bore and strands <= position(BORES.rows[-1]):
        sheet.given(n_duct=strands)
        sheet.interpolate("d_bore", BORES, "n_duct", column="d_bore")


def _radius(member: Detailed, typed: Item) -> Item:
    """A parabola is most curved at its vertex; a draped tendon's radius must be given."""
    radii = [] if typed.number is None else [typed.number]
    if isinstance(member, Prestressed) and (radii or all(row.profile != "draped" for row in member.tendons)):
        paths = [member.path(row) for row in member.tendons if row.profile == "parabolic"]
        radii += [path.bend**2 / (2 * abs(path.rise)) for path in paths if path.rise]
    return typed._replace(number=min(radii, default=None))


def _bends(sheet: Sheet, member: Detailed, keys: dict[str, Item]) -> None:
    given, caption = ducts_of(member), _("Bends of the tendons")
    if not all(row.jacking_stress for row in member.tendons):
        missing(sheet, "10.1.2", caption, "tendons.jacking_stress")
    elif "r_duct" not in sheet:
        sheet.leave(caption, BEYOND, clause="10.1.2")
    else:
        angle = round(degrees(given.bend_angle or 0), 6)
        factor = (1 if angle <= 90 else min(3 * angle / 90, 6)) * (0.5 if given.kind == "steel-pipe" else 1)
        compare(sheet, "10.1.2", _radius(member, keys["bend_radius"]), least_radius, k_rule=factor)
        compare(sheet, "10.1.2", keys["straight_length"], least_straight)


def rules(sheet: Sheet, member: Detailed) -> None:
    given = ducts_of(member)
    keys = items(given, "detailing.ducts")
    if _is_curved(member):
        _bends(sheet, member, keys)
    if given.kind == "open-channel":
        at_least(sheet, "9.3.1", keys["infill_cover"], Cell(TABLE_28, "3 bars in concrete cast round tendons"))
        at_most(sheet, "10.1.2", keys["starter_spacing"], 100)
        at_most(sheet, "10.1.2", keys["water_cement"], 0.4)
    elif given.bore and "d_bore" not in sheet:
        sheet.leave(keys["bore"].caption, BEYOND, clause="10.1.2")
    else:
        compare(sheet, "10.1.2", keys["bore"], least_bore)
