"""The detailing rules that a section can show: 3.78 to 3.90."""

from collections import defaultdict
from itertools import pairwise
from math import dist, tan

from gostcalc.codes.snip62 import KGF_CM, section
from gostcalc.codes.snip62.inputs import Old
from gostcalc.member.section import Rectangle, Ring
from gostcalc.member.steel import Bars, Tendons
from gostcalc.sheet import Formula, Sheet, Words, _, check, formula


@formula(units=KGF_CM)
def at_least(size: float, size_limit: float) -> bool:
    return size >= size_limit


@formula(units=KGF_CM)
def at_most(size: float, size_limit: float) -> bool:
    return size <= size_limit


@formula(clause="3.85")
def enough_steel(mu: float, mu_min: float) -> bool:
    """Least share of longitudinal steel."""
    return mu >= mu_min


def _rule(sheet: Sheet, rule: Formula, caption: Words, clause: str, size: float, limit: float) -> None:
    sheet.given(size=size, size_limit=limit)
    sheet.require(rule, caption=caption, clause=clause)


def _covers(member: Old, kind: type) -> list[float]:
    rows = zip(section.rows_of(member).values(), member.places(), strict=True)
    return [
        member.section.clearance(point) - row.outer_diameter / 2
        for row, points in rows
        if isinstance(row, kind)
        for point in points
    ]


def _gaps(member: Old, kind: type) -> list[float]:
    """Clear distances along each level or circle. The bars of a bundle touch, so rows of bundles are not measured."""
    levels: dict[float | None, list[tuple[float, float]]] = defaultdict(list)
    round_about = []
    for row, points in zip(section.rows_of(member).values(), member.places(), strict=True):
        if not isinstance(row, kind) or getattr(row, "bundle", 1) > 1:
            continue
        if row.radius:
            round_about += [dist(*pair) - row.outer_diameter for pair in pairwise(points[:2])]
        else:
            levels[row.y] += [(x, row.outer_diameter / 2) for x, _y in points]
    return round_about + [b - a - r - s for level in levels.values() for (a, r), (b, s) in pairwise(sorted(level))]


def _of_bars(sheet: Sheet, member: Old) -> None:
    cover = min(_covers(member, Bars))
    width = member.section.b if isinstance(member.section, Rectangle) else 0.0
    slab = member.section.h <= min(300, width / 3)
    shell = isinstance(member.section, Ring) and member.section.t <= min(300, member.section.D / 6)
    _rule(sheet, at_least, _("Least cover of the bars"), "3.80", cover, 20 if slab or shell else 30)
    _rule(sheet, at_most, _("Greatest cover of the outer bars"), "3.80", cover, 50)
    if member.stirrups:
        _rule(sheet, at_least, _("Cover of the stirrups"), "3.80", cover - member.stirrups.diameter, 15)
    if gaps := _gaps(member, Bars):
        layers = max(len({row.y for row in section.at_face(member, bottom).values()}) for bottom in (True, False))
        least = max(50, 2 * max(row.diameter for row in member.bars) if layers >= 3 else 0)
        _rule(sheet, at_least, _("Clear distance between the bars of a row"), "3.78", min(gaps), least)
    if any(row.bundle > 1 for row in member.bars):
        sheet.leave(_("Clear distance between bundles"), _("their places are not given"), clause="3.78")
    if slab:
        widest = max(width / row.count for row in member.bars)
        _rule(sheet, at_most, _("Spacing of the bars of a slab"), "3.79", widest, min(200, 2 * member.section.h))
        sheet.leave(_("Distribution bars"), _("their places are not given"), clause="3.84")
    if any(row.grade == "A240" for row in member.bars):
        sheet.leave(_("Hooks of plain bars"), _("their places are not given"), clause="3.90")


def _of_tendons(sheet: Sheet, member: Old) -> None:
    unanchored = max(2 * row.diameter * (not row.duct) for row in member.tendons)
    _rule(sheet, at_least, _("Cover of the tendons"), "3.81", min(_covers(member, Tendons)), max(40, unanchored))
    levels, rows = section.levels(member), section.rows_of(member)
    top = max(max(levels[k]) + row.outer_diameter / 2 for k, row in rows.items() if isinstance(row, Tendons))
    if member.section.h - top < 50:
        sheet.leave(_("Top cover of the tendons"), _("under 5 cm it needs waterproofing"), clause="3.81")
    if gaps := _gaps(member, Tendons):
        row = max(member.tendons, key=lambda row: row.outer_diameter)
        if row.duct or row.strand_count > 1:
            least = max(60, row.outer_diameter)
        else:
            least = 10 if row.grade in ("B-II", "Bp-II") else max(30, 1.5 * row.diameter)
        _rule(sheet, at_least, _("Clear distance between the tendons of a row"), "3.78", min(gaps), least)


def _of_web(sheet: Sheet, member: Old) -> None:
    if bent := member.bent_bars:
        levels = [row.y or 0.0 for row in section.rows_of(member).values()]
        reach = (member.section.h - 2 * min(min(y, member.section.h - y) for y in levels)) / tan(bent.angle)
        _rule(sheet, at_most, _("Spacing of bent bars, against their projection"), "3.82", bent.spacing, reach)
    elif member.bars and not member.tendons and member.stirrups:
        deformed = all(row.grade != "A240" for row in member.bars)
        sheet.rule(
            _("Longitudinal bars, where none is bent up"), deformed, _("they must be deformed bars"), clause="3.87"
        )
    if member.tendons or member.section.shape == "rectangle":
        return
    caption = _("Horizontal bars of the web")
    if not (bars := member.web_bars):
        sheet.leave(caption, _("{key} is not given", key="web_bars"), clause="3.83")
        return
    sheet.rule(caption, bars.grade != "A240", _("they must be deformed bars"), clause="3.83")
    _rule(sheet, at_least, _("Diameter of the horizontal bars"), "3.83", bars.diameter, 8)
    _rule(sheet, at_most, _("Spacing of the horizontal bars"), "3.83", bars.spacing, 12 * bars.diameter)


def _of_steel(sheet: Sheet, member: Old) -> None:
    if member.bars:
        _of_bars(sheet, member)
    if member.tendons:
        _of_tendons(sheet, member)


@check("detailing", clause="3.78", rules=True, when=lambda member: member.bars or member.tendons)
def of_beam(sheet: Sheet, member: Old) -> None:
    """Detailing rules."""
    _of_steel(sheet, member)
    _of_web(sheet, member)


@check("detailing", clause="3.78", rules=True)
def of_column(sheet: Sheet, member: Old) -> None:
    """Detailing rules."""
    _of_steel(sheet, member)
    steel = sum(row.total_area for row in section.rows_of(member).values())
    sheet.given(mu=steel / section.gross(member).area, mu_min=0.004)
    sheet.require(enough_steel)


@check("detailing", clause="3.78", rules=True)
def of_tie(sheet: Sheet, member: Old) -> None:
    """Detailing rules."""
    _of_steel(sheet, member)
