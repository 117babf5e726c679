"""Anchors of tendons and the steel round them: 9.3.2, Table 29, 9.6 and 9.8.13."""

from gostcalc.codes.gost59622.detailing.rules import Cell, Item, at_least, at_most, compare, items, missing
from gostcalc.codes.gost59622.detailing.tendons import TABLE_29, anchors_of, is_pretensioned, is_strong_bar
from gostcalc.codes.gost59622.materials import permitted_steels, steel
from gostcalc.codes.gost59622.prestress.tendon_steel import is_bar, is_old_strand
from gostcalc.member.detailing import Detailed
from gostcalc.member.prestress import Prestressed
from gostcalc.member.steel import Tendons
from gostcalc.sheet import Sheet, _, formula


@formula(clause="9.3.2", empirical=True)
def spiral_round_bar(given_size: float, d_bar: float) -> bool:
    return given_size >= d_bar + 40


def is_anchored(member: Detailed) -> bool:
    return not is_pretensioned(member) or (isinstance(member, Prestressed) and member.prestress.anchored)


def _holds_by_bond(row: Tendons, fatigue: bool) -> bool:
    """9.6.1."""
    if is_bar(row):
        return row.diameter <= 36
    most = 4 if is_old_strand(row) else 1 if row.grade.startswith(("K7", "Bp")) else 0
    return not fatigue and row.strand_count <= most


def without_anchors(sheet: Sheet, member: Detailed) -> None:
    caption, fatigue = _("Tendons may go without anchors"), permitted_steels.has_fatigue(member)
    rows = [k for k, row in enumerate(member.tendons, 1) if not _holds_by_bond(row, fatigue)]
    if rows and not isinstance(member, Prestressed):
        sheet.leave(caption, _("this template does not say whether they have any"), clause="9.6.1")
    elif rows:
        sheet.rule(caption, False, _("rows that need anchors: {rows}", rows=rows), clause="9.6.1")
    else:
        bars_only = all(map(is_bar, member.tendons))
        finding = _("ribbed bars up to 36 mm") if bars_only else _("yes, as they are not checked for fatigue")
        sheet.rule(caption, True, finding, clause="9.6.1")


def anchor_zone(sheet: Sheet, member: Detailed) -> None:
    given, anchored = anchors_of(member), is_anchored(member)
    keys = items(given, "detailing.anchors")
    strong = [row.diameter for row in member.tendons if is_strong_bar(row) and is_pretensioned(member)]
    confined = anchored or bool(strong) or any(row.strand_count > 1 for row in member.tendons)
    if not given.model_fields_set - {"sheathed"}:
        if confined:
            missing(sheet, "9.6, 9.8.13", _("Anchors of the tendons, and the steel round them"), "detailing.anchors")
        return
    _indirect_steel(sheet, member, keys, confined, max(strong, default=0))
    inner = anchored and is_pretensioned(member)
    less = -5 if given.sheathed else 0
    for name, least in (
        ("to_tendon", Cell(TABLE_29, "2 bundle and inner anchor", added=less)),
        ("to_anchor", Cell(TABLE_29, "3 inner anchors")),
        ("to_end", Cell(TABLE_29, "5 inner anchor and end")),
    ):
        if inner or keys[name].number is not None:
            at_least(sheet, "9.4.3", keys[name], least)
    if not is_pretensioned(member) or given.strength_ratio is not None:
        at_least(sheet, "9.6.1", keys["strength_ratio"], 0.95)
    if anchored or given.stress_ratio is not None:
        at_most(sheet, "9.6.2", keys["stress_ratio"], 0.9)
    if not is_pretensioned(member) or given.casing_diameter:
        at_least(sheet, "9.6.4", keys["casing_diameter"], 10)


def _indirect_steel(sheet: Sheet, member: Detailed, keys: dict[str, Item], needed: bool, strong_bar: float) -> None:
    """`strong_bar` is the diameter of pretensioned bars of A800 or above, whose steel is closer (9.3.2)."""
    given, clause = anchors_of(member), "9.3.2" if strong_bar else "9.8.13"
    if given.grade:
        sheet.rule(_("The steel at the anchors is ribbed"), given.grade != steel.SMOOTH, given.grade, clause="9.8.13")
    elif needed:
        missing(sheet, "9.8.13", _("The steel at the anchors is ribbed"), keys["grade"].key)
    if given.mesh_spacing or (needed and not given.spiral_pitch):
        at_most(sheet, clause, keys["mesh_spacing"], 50 if strong_bar else 100)
    if given.spiral_pitch:
        at_most(sheet, clause, keys["spiral_pitch"], 50 if strong_bar else 60)
    if strong_bar and (given.spiral_pitch or given.spiral_diameter):
        sheet.given(d_bar=strong_bar)
        compare(sheet, "9.3.2", keys["spiral_diameter"], spiral_round_bar)
