"""Welded cages (9.7.1), welds of bars (9.9) and joints of precast units (9.11)."""

from gostcalc.codes.gost59622.detailing.anchorage import label
from gostcalc.codes.gost59622.detailing.rules import Diameters, Item, at_least, at_most, items, missing, of
from gostcalc.codes.gost59622.materials import permitted_steels
from gostcalc.member import Member
from gostcalc.member.detailing import DetailedBeam
from gostcalc.member.detailing.splices import UnitJoint, Weld
from gostcalc.sheet import InputError, Sheet, _

LENGTHS = {"bath": 5, "straps": 10, "one-sided": 12, "two-sided": 6}  # in diameters, 9.9.6
GLUE = {"glued": (3, 5), "glued-wedge": (6, 9)}  # mm, in spans and in piers, 9.11.1


def cage(sheet: Sheet, member: DetailedBeam) -> None:
    given = member.detailing.welded_cage
    if given and member.bars:
        keys, d = items(given, "detailing.welded_cage"), max(row.diameter for row in member.bars)
        at_least(sheet, "9.7.1", keys["weld_length"], Diameters(4, d))
        at_most(sheet, "9.7.1", keys["weld_thickness"], 4)
        at_least(sheet, "9.7.1", keys["weld_gap"], 400)
        at_least(sheet, "9.7.1", keys["weld_stagger"], 100)
        at_least(sheet, "9.7.1", keys["spacer_diameter"], 25)
        at_most(sheet, "9.7.1", keys["spacer_spacing"], 2500)
        at_least(sheet, "9.7.1", keys["spacer_weld"], Diameters(2, d))
    elif member.member.cage == "welded" and any(row.bundle > 1 for row in member.bars):
        missing(sheet, "9.7.1", _("Welds and spacers of the cage"), "detailing.welded_cage")


def weld(sheet: Sheet, member: Member, number: int, bar: Weld) -> None:
    """What the member shows of fatigue and of Table 14 prevails over the keys of the weld."""
    rows = [row for row in getattr(member, "bars", ()) if (row.grade, row.diameter) == (bar.grade, bar.diameter)]
    fatigue = bar.fatigue or permitted_steels.has_fatigue(member)
    which = label(_("Weld"), number, bar, bar.kind)
    keys, d = items(bar, f"detailing.welds[{number}]", which), bar.diameter
    if bar.kind == "butt":
        small, large = sorted((d, bar.other_diameter or d))
        ratio = Item(of(_("Ratio of the areas of the butted bars"), which), (large / small) ** 2, "")
        at_most(sheet, "9.9.2", ratio, 1.15)
    if bar.tied_only or any(permitted_steels.is_tied_only(member, row) for row in rows):
        at_most(sheet, "9.9.4", keys["stress_ratio"], 0.5)
    if bar.kind == "mesh-crossing":
        at_most(sheet, "9.9.3", keys["share"], 0.5)
    elif bar.kind == "tack":
        at_most(sheet, "9.9.7", keys["share"], 0.05)
    elif bar.kind in ("butt", "bath", "straps"):
        if bar.erection or (bar.stress_ratio is not None and bar.stress_ratio <= 0.5):
            sheet.rule(keys["share"].caption, True, _("they need not be staggered"), clause="9.9.5")
        else:
            at_most(sheet, "9.9.5", keys["share"], 0.25 if fatigue else 0.4)
    if bar.kind in LENGTHS:
        at_least(sheet, "9.9.6", keys["length"], Diameters(LENGTHS[bar.kind], d))
    if bar.kind == "bath":
        at_least(sheet, "9.9.6", keys["diameter"], 20)
    if bar.kind in ("one-sided", "two-sided"):
        at_least(sheet, "9.9.6", keys["thickness"], Diameters(0.25, d) if d > 16 else 4)


def accept_joint(member: Member, joint: UnitJoint | None) -> None:
    """The two tables describe one joint."""
    segments = member.concrete.joint
    if joint and segments and segments.kind != "mortar":
        kinds = ["wide", "narrow"] if segments.kind == "cast" else list(GLUE)
        if joint.kind not in kinds:
            cause = _("to agree with {key}, must be one of: {choices}", key="concrete.joint.kind", choices=kinds)
            raise InputError("detailing.joint.kind", cause)


def unit_joint(sheet: Sheet, member: Member, joint: UnitJoint | None, pier: bool) -> None:
    segments = member.concrete.joint
    if not joint:
        if segments and segments.kind != "mortar":
            missing(sheet, "9.11", _("Joint between precast units"), "detailing.joint")
        return
    keys = items(joint, "detailing.joint")
    if joint.kind == "wide":
        at_least(sheet, "9.11.1", keys["width"], 100)
    elif joint.kind == "dry":
        sheet.rule(
            _("A dry joint"), pier, _("in a pier") if pier else _("it is not allowed in a span"), clause="9.11.1"
        )
    else:
        at_most(sheet, "9.11.1", keys["width"], GLUE[joint.kind][pier] if joint.kind in GLUE else 30)
    if joint.mesh_diameter or not (pier or joint.kind == "wide"):
        at_least(sheet, "9.11.2", keys["mesh_diameter"], 6)
    if joint.key_diameter:
        at_least(sheet, "9.11.2", keys["key_diameter"], 10)
