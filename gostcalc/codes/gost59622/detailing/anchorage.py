"""Anchorage of ordinary bars (9.5, 10.3.5) and laps (9.8.12, 9.10, 9.11.4)."""

from math import sqrt

from gostcalc.codes.gost59622.detailing.rules import Diameters, Item, at_least, at_most, compare, items, of, wanted
from gostcalc.codes.gost59622.materials import concrete, steel
from gostcalc.member import Member
from gostcalc.member.detailing.splices import Anchorage, Bar, Hooked, Lap
from gostcalc.sheet import Amount, Formula, Sheet, Text, Words, _, formula

OTHER_ANCHORAGES = {
    "past-support": ("9.5.4", 8),
    "re-entrant": ("9.5.5", 30),
    "in-pier-cap": ("10.3.5", 25),
    "in-pile-cap": ("10.3.5", 35),
}
UNSTAGGERED = _("Laps count as not staggered, and are doubled, unless their share is given and is within 9.10.2.")


@formula(clause="9.5.3")
def anchorage_length(given_size: float, k_rule: float, k_grade: float, d_bar: float, n_bundled: float) -> bool:
    """Length of anchorage."""
    return given_size >= (k_rule + k_grade) * d_bar * sqrt(n_bundled)


@formula(clause="9.10.2")
def lap_length(
    given_size: float, k_together: float, k_rule: float, k_grade: float, k_compressed: float, d_bar: float
) -> bool:
    """Length of the lap."""
    return given_size >= k_together * (k_rule + k_grade - k_compressed) * d_bar


def label(name: Words, number: int, bar: Bar, kind: str) -> Words:
    size = Amount(bar.diameter)
    return _("{name} {n}: Ø{d} {grade}, {kind}", name=name, n=number, d=size, grade=bar.grade, kind=Text(kind))


def _diameters(member: Member, grade: str) -> dict[str, float]:
    """The length of A300 in diameters, and the addition for other grades: the same in 9.5.3 and 9.10.2."""
    return {"k_rule": 25 if concrete.strength_class(member) >= 30 else 30, "k_grade": 0 if "300" in grade else 4}


def least_anchorage(member: Member, grade: str, diameter: float, bundle: int = 1) -> float:
    """l_s of 9.5.3 for ribbed bars, in mm."""
    return sum(_diameters(member, grade).values()) * diameter * sqrt(bundle)


def _hooks(sheet: Sheet, bar: Hooked, keys: dict[str, Item], needed: bool) -> None:
    if needed or bar.hook_diameter:
        at_least(sheet, "9.5.1", keys["hook_diameter"], Diameters(2.5, bar.diameter))
    if needed or bar.hook_tail:
        at_least(sheet, "9.5.1", keys["hook_tail"], Diameters(3, bar.diameter))


def _length(sheet: Sheet, item: Item, condition: Formula, least: float, reading: Words = "", **bind: float) -> None:
    if item.number is None:
        wanted(sheet, condition.clause, item, least)
    else:
        compare(sheet, condition.clause, item, condition, reading, **bind)


def anchorage(sheet: Sheet, member: Member, number: int, bar: Anchorage) -> None:
    keys = items(bar, f"detailing.anchorages[{number}]", label(_("Anchorage"), number, bar, bar.kind))
    smooth, d = bar.grade == steel.SMOOTH, bar.diameter
    if bar.kind in OTHER_ANCHORAGES:
        clause, times = OTHER_ANCHORAGES[bar.kind]
        at_least(sheet, clause, keys["length"], Diameters(times, d * sqrt(bar.bundle)))
    elif not smooth:
        sheet.given(d_bar=d)
        least, bind = least_anchorage(member, bar.grade, d, bar.bundle), _diameters(member, bar.grade)
        _length(sheet, keys["length"], anchorage_length, least, "", n_bundled=bar.bundle, **bind)
    elif bar.kind == "cut-off" or bar.length:
        sheet.leave(keys["length"].caption, _("the standard gives no length for smooth bars"), clause="9.5.3")
    if smooth and bar.kind == "in-compression":
        at_least(sheet, "9.5.2", keys["hook_tail"], Diameters(3, d))
    else:
        _hooks(sheet, bar, keys, smooth)
    if bar.bend_radius:
        at_least(sheet, "9.8.4", keys["bend_radius"], Diameters(3 if bar.kind == "past-support" else 10, d))


def lap(sheet: Sheet, member: Member, number: int, bar: Lap) -> None:
    which = label(_("Lap"), number, bar, bar.kind)
    keys, smooth, d = items(bar, f"detailing.laps[{number}]", which), bar.grade == steel.SMOOTH, bar.diameter
    if bar.kind == "torsion-stirrup":
        at_least(sheet, "9.8.12", keys["length"], Diameters(20 if bar.hook_tail and not smooth else 30, d))
    elif bar.kind in ("deck-hooks", "deck-loops"):
        sheet.rule(of(_("Ribbed bars"), which), not smooth, bar.grade, clause="9.11.4")
        at_least(sheet, "9.11.4", keys["length"], Diameters(15, d) if 15 * d > 250 else 250)
        if bar.kind == "deck-loops":
            at_least(sheet, "9.11.4", keys["loop_diameter"], Diameters(10, d))
        if bar.insert:
            at_least(sheet, "9.11.4", keys["insert"], bar.loop_diameter or Diameters(10, d))
    else:
        _main_lap(sheet, member, bar, keys, which)
    _hooks(sheet, bar, keys, smooth and bar.kind in ("in-tension", "in-compression"))


def _main_lap(sheet: Sheet, member: Member, bar: Lap, keys: dict[str, Item], which: Words) -> None:
    smooth = bar.grade == steel.SMOOTH
    if not smooth:
        at_most(sheet, "9.10.1", keys["diameter"], 36)
    staggered = bar.share is not None and bar.share <= (0.25 if smooth else 0.5)
    k = _diameters(member, bar.grade)
    k |= {"k_together": 1 if staggered else 2, "k_compressed": 5 if bar.kind == "in-compression" else 0}
    least = k["k_together"] * (k["k_rule"] + k["k_grade"] - k["k_compressed"]) * bar.diameter
    sheet.given(d_bar=bar.diameter)
    if bar.mesh and least < 250:
        at_least(sheet, "9.10.2", keys["length"], 250)
    else:
        _length(sheet, keys["length"], lap_length, least, "" if staggered else UNSTAGGERED, **k)
    if bar.kind == "in-tension":
        if bar.spiral:
            sheet.rule(of(_("A spiral round the lap"), which), True, _("yes"), clause="9.10.2")
        else:
            unspiralled = of(_("Stress at a lap without a spiral, as a share of the resistance"), which)
            at_most(sheet, "9.10.2", keys["stress_ratio"]._replace(caption=unspiralled), 0.75)
            at_most(sheet, "9.10.2", keys["stirrup_gap"], 60)
