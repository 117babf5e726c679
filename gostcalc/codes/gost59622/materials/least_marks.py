"""The least grade and marks of concrete: 6.1.2 to 6.1.5, Tables 4 and 5."""

from gostcalc.codes.gost59622 import CODE
from gostcalc.codes.gost59622.materials import concrete
from gostcalc.member import Member, Reinforced
from gostcalc.sheet import Sheet, Text, Words, _, formula

TABLE_4 = CODE.table("4", "6.1.2")
TABLE_5 = CODE.table("5", "6.1.3")


@formula(clause="6.1.2")
def strong_enough(B_mark: float, B_least: float) -> bool:
    return B_mark >= B_least


@formula(clause="6.1.3")
def resists_frost(F_mark: float, F_least: float) -> bool:
    return F_mark >= F_least


@formula(clause="6.1.3")
def resists_frost_in_tides(F_mark: float, F_least: float) -> bool:
    return F_mark >= F_least + 100


@formula(clause="6.1.5", reading=_("In de-icing salts, W12 and B35 are taken as required."))
def watertight_in_salts(W_mark: float, W_least: float) -> bool:
    return W_mark >= W_least


@formula(clause="6.1.5")
def watertight(W_mark: float, W_least: float) -> bool:
    return W_mark >= W_least


def part_of(member: Member) -> str | None:
    """As stated, or as the template implies."""
    return member.member.part or ("superstructure" if member.template in ("slab", "span") else None)


def _near_dam(member: Member) -> bool:
    return member.member.exposure.startswith("reservoir")


def _items_of_table_4(member: Member) -> dict[str, Words]:
    """The items that concern the member. One that may be a superstructure is first tried as one."""
    part = part_of(member)
    items: dict[str, Words] = {}
    if isinstance(member, Reinforced) and member.tendons:
        a600 = all(row.grade in ("A600", "At600") for row in member.tendons)
        items["3а.1" if a600 else "3"] = _("prestressed member")
    elif part == "facing":
        items["4.2" if concrete.is_very_cold(member) else "4.1"] = Text(part)
    elif part == "core":
        return {"4.4": Text(part)}
    elif part != "superstructure" and concrete.is_unreinforced(member):
        items["1"] = _("plain concrete")
    elif part == "superstructure" or (part is None and concrete.strength_class(member) >= 30):
        items["2б"] = Text(part) if part else _("any reinforced member")
    else:
        items["2а"] = _("reinforced member other than a superstructure")
    if part != "superstructure" and (member.concrete.zone == "tidal" or _near_dam(member)):
        items["4.3"] = _("support in tides, or near a dam")
    return items


def grade(sheet: Sheet, member: Member) -> None:
    sheet.given(B_mark=concrete.strength_class(member))
    items = _items_of_table_4(member)
    for item, case in items.items():
        sheet.look_up("B_least", TABLE_4, item, "B_least")
        sheet.require(strong_enough, caption=_("Strength class B: {case}", case=case))
    if "2а" in items and part_of(member) is None:
        caption = _("Strength class B: {case}", case=Text("superstructure"))
        sheet.leave(caption, _("B30 is needed, and {key} is not given", key="member.part"), clause="6.1.2")
    if member.concrete.zone == "de-icing-salts":
        sheet.given(B_least=35)
        sheet.require(strong_enough, caption=_("Strength class B: {case}", case=Text("de-icing-salts")), clause="6.1.5")


def filling(sheet: Sheet, member: Member) -> None:
    """The concrete of a cast joint. A lower ratio may be that of an early stage, so it does not fail."""
    joint = member.concrete.joint
    if not joint or joint.kind != "cast":
        return
    caption = _("Strength class B: {case}", case=_("filling of the joint"))
    own = concrete.strength_class(member)
    reached, least = round(own * (joint.strength_ratio or 0), 6), min(own, 35)
    if reached < least:
        sheet.leave(
            caption, _("it must reach {grade}; at this stage it is weaker", grade=f"B{least:g}"), clause="6.1.2"
        )
    else:
        sheet.given(B_mark=reached, B_least=least)
        sheet.require(strong_enough, caption=caption)


def _zone(member: Member) -> str | None:
    """The stated zone, or the one that other keys imply. A bare deck counts as at the water level (note 2)."""
    zone, exposure = member.concrete.zone, member.member.exposure
    bare_deck = member.template == "slab" and exposure != "waterproofed-deck"
    wet = member.concrete.freeze_thaw or concrete.is_at_water_level(member) or bare_deck
    return "water-level" if wet and zone in (None, "above-water", "below-frost") else zone


def _column_of_table_5(member: Member, zone: str) -> str:
    """Masonry that has steel in it counts as reinforced concrete."""
    part = member.member.part
    massive = part in ("massive", "core") and concrete.is_unreinforced(member)
    if zone == "above-water":
        return "dry massive" if massive else "dry"
    return f"wet {part}" if massive or part == "facing" else "wet"


def frost(sheet: Sheet, member: Member) -> None:
    mark, month, zone = member.concrete.frost, member.concrete.coldest_month, _zone(member)
    caption = _("Frost mark F: {case}", case=Text(zone)) if zone else _("Frost-resistance mark")
    if zone == "below-frost":
        return sheet.rule(caption, True, _("none is required"), clause="6.1.3")
    if _near_dam(member) and part_of(member) != "superstructure":
        case = _("Frost mark F: {case}", case=_("support near a dam"))
        sheet.leave(case, _("it is set for each bridge by the rules for river works"), clause="6.1.4")
    salts = zone == "de-icing-salts"
    if zone is None or mark is None or (month is None and not salts):
        missing = "zone" if zone is None else "frost" if mark is None else "coldest_month"
        return sheet.leave(caption, _("{key} is not given", key=f"concrete.{missing}"), clause="6.1.3")
    if salts and not mark.startswith("F2 "):
        return sheet.rule(
            caption, False, _("{mark} is not a mark in salts; F2 300 is needed", mark=mark), clause="6.1.3"
        )
    climate = "salts" if salts or month is None else ">=-10" if month >= -10 else ">=-20" if month >= -20 else "<-20"
    column = _column_of_table_5(member, zone)
    if TABLE_5.text(climate, column) == "-":
        return sheet.leave(caption, _("Table 5 gives no mark for facing blocks in a mild climate"), clause="6.1.3")
    sheet.given(F_mark=float(mark[1:].split()[-1]))
    sheet.look_up("F_least", TABLE_5, climate, column)
    return sheet.require(resists_frost_in_tides if zone == "tidal" else resists_frost, caption=caption)


def water(sheet: Sheet, member: Member) -> None:
    """6.1.5 concerns reinforced concrete, and any concrete in de-icing salts."""
    mark, salts = member.concrete.water, member.concrete.zone == "de-icing-salts"
    if concrete.is_unreinforced(member) and part_of(member) != "superstructure" and not salts:
        return
    caption = _("Watertightness mark W")
    if mark is None:
        sheet.leave(caption, _("{key} is not given", key="concrete.water"), clause="6.1.5")
    else:
        sheet.given(W_mark=float(mark[1:]), W_least=12 if salts else 8)
        sheet.require(watertight_in_salts if salts else watertight, caption=caption)
