"""Resistances and moduli of concrete: 6.1.7, 6.1.8, 6.1.10, 6.1.15 and 6.2.15."""

from gostcalc.codes.gost59622 import CODE
from gostcalc.codes.gost59622.materials import joint_factor
from gostcalc.mechanics.properties import properties
from gostcalc.member import Member, Reinforced
from gostcalc.member.slab import Strip
from gostcalc.sheet import InputError, Sheet, _, formula

TABLE_6 = CODE.table("6", "6.1.7")
TABLE_7 = CODE.table("7", "6.1.8")
TABLE_11 = CODE.table("11", "6.1.15", unit="GPa")
N_PRIME = {20: 22.5, 22.5: 20, 25: 20, 27.5: 17, 30: 15, 35: 15}  # 6.2.15; 10 from B40 up
# The keys that `strength` reads, for a template that reads no more of the concrete.
STRENGTH_KEYS = (
    "concrete.grade", "concrete.coldest_five_days", "concrete.freeze_thaw", "concrete.zone", "concrete.desert_sun",
    "concrete.cast_upright", "concrete.plain", "concrete.transverse_prestress", "concrete.joint", "member.exposure",
)  # fmt: skip


@formula(clause="6.1.8")
def R_b(
    k_plain: float, m_b4: float, m_b6: float, m_b7: float, m_b8: float, m_b9: float, m_b10: float, R_b_tab: float
) -> float:
    return k_plain * m_b4 * m_b6 * m_b7 * m_b8 * m_b9 * m_b10 * R_b_tab


@formula(clause="6.1.8")
def R_bt(m_b9: float, R_bt_tab: float) -> float:
    return m_b9 * R_bt_tab


@formula(clause="6.1.7", symbol="R_b_mc2")
def R_b_mc2_of_plain_concrete(k_plain: float, R_b_mc2_tab: float) -> float:
    return k_plain * R_b_mc2_tab


@formula(clause="6.1.10", symbol="R_b_sh")
def R_b_sh_under_prestress(m_b6_sh: float, R_b_sh_tab: float) -> float:
    return m_b6_sh * R_b_sh_tab


@formula(clause="6.1.8")
def is_small(A_b: float, A_b_small: float) -> bool:
    return A_b <= A_b_small


@formula(clause="6.1.10")
def prestress_counts(sigma_b_across: float, R_b_tab: float) -> bool:
    return sigma_b_across >= 0.1 * R_b_tab


@formula(clause="6.1.10")
def m_b6(sigma_b_across: float, R_b_tab: float) -> float:
    return min(max(1.1 + (1.2 - 1.1) * (sigma_b_across / R_b_tab - 0.2) / (0.6 - 0.2), 1.1), 1.2)


@formula(clause="6.1.10", symbol="m_b6_sh")
def m_b6_of_slight_prestress(sigma_b_across: float, R_b_sh_tab: float) -> float:
    return 1 + 1.15 * sigma_b_across / R_b_sh_tab


@formula(
    clause="6.1.10",
    empirical=True,
    reading=_("The factor itself is interpolated between 0.98 and 2.94 MPa, and does not grow beyond."),
)
def m_b6_sh(sigma_b_across: float, R_b_sh_tab: float) -> float:
    return 1 + (1.15 * 0.98 + (2.94 - 1.15 * 0.98) * (min(sigma_b_across, 2.94) - 0.98) / (2.94 - 0.98)) / R_b_sh_tab


@formula(clause="6.1.15")
def E_b(k_E1: float, k_E2: float, k_E3: float, E_b_tab: float) -> float:
    return k_E1 * k_E2 * k_E3 * E_b_tab


def accept(member: Member) -> None:
    if member.concrete.grade not in TABLE_6.columns:
        raise InputError(
            "concrete.grade",
            _("Table 6 has no grade {grade}; it has {grades}", grade=member.concrete.grade, grades=TABLE_6.columns),
        )
    month = member.concrete.coldest_month
    if month is not None and month < -20 and "coldest_five_days" not in member.concrete.model_fields_set:
        cause = _("its default is too mild where the coldest month is below −20 °C; give it")
        raise InputError("concrete.coldest_five_days", cause)
    joint_factor.accept(member)


def strength_class(member: Member) -> float:
    """30 for B30."""
    return float(member.concrete.grade[1:])


def is_very_cold(member: Member) -> bool:
    return member.concrete.coldest_five_days < -40


def is_at_water_level(member: Member) -> bool:
    exposure = member.member.exposure
    return member.concrete.zone in ("water-level", "tidal") or exposure.startswith(("water-level", "reservoir"))


def freezes_saturated(member: Member) -> bool:
    """As stated, or else wherever the water level varies."""
    return is_at_water_level(member) if member.concrete.freeze_thaw is None else member.concrete.freeze_thaw


def is_masonry(member: Member) -> bool:
    return bool(member.concrete.joint and member.concrete.joint.kind == "mortar")


def is_plain(member: Member) -> bool:
    """Concrete that is stated to be plain, masonry, and, unless stated otherwise, a section with no steel."""
    bare = isinstance(member, Reinforced) and not member.bars and not member.tendons
    return is_masonry(member) or (bare if member.concrete.plain is None else member.concrete.plain)


def is_unreinforced(member: Member) -> bool:
    """The checks count whatever steel there is, so the rules for plain concrete apply only where there is none."""
    return is_plain(member) and not (isinstance(member, Reinforced) and (member.bars or member.tendons))


def _items_of_table_7(member: Member) -> dict[str, str]:
    """The factors of R_b that the climate calls for, each with its item."""
    conditions, items = member.concrete, {}
    if freezes_saturated(member):
        items["m_b8"] = "5.2" if is_very_cold(member) else "5.1"
    elif is_very_cold(member):
        items["m_b7"] = "4"
    if conditions.desert_sun:
        items["m_b9"] = "6"
    return items


def _plain_factor(sheet: Sheet, member: Member) -> None:
    sheet.given(_("clause {n}", n="6.1.7"), k_plain=0.9)


def _upright_factor(sheet: Sheet, member: Member) -> None:
    """m_b4. A member that has no section is taken to be small."""
    if isinstance(member, Reinforced):
        sheet.given(A_b=properties(member.section.outline()).area)
        sheet.given(_("Table {n}", n="7"), A_b_small=0.3e6)
        if not sheet.decide(is_small, _("casting upright weakens the concrete"), _("$m_{b4}$ does not apply")):
            return
    sheet.look_up("m_b4", TABLE_7, "2", "m_b")


def _prestress_across(sheet: Sheet, member: Member) -> None:
    sheet.given(sigma_b_across=member.concrete.transverse_prestress or 0.0)


def strength(sheet: Sheet, member: Member) -> None:
    """R_b and R_bt, with their working-condition factors."""
    conditions, items = member.concrete, _items_of_table_7(member)
    factored = any(
        (items, is_plain(member), conditions.cast_upright, conditions.transverse_prestress, conditions.joint)
    )
    sheet.look_up("R_b_tab" if factored else "R_b", TABLE_6, "R_b", conditions.grade)
    sheet.look_up("R_bt_tab" if "m_b9" in items else "R_bt", TABLE_6, "R_bt", conditions.grade)
    sheet.omit(k_plain=1, m_b4=1, m_b6=1, m_b7=1, m_b8=1, m_b9=1, m_b10=1)
    if not factored:
        sheet.note(_("No working-condition factor of Table 7 applies."))
        return
    if conditions.freeze_thaw is None:
        sheet.note(
            _("Where the water level varies, the concrete is taken to freeze and thaw while saturated.")
            if "m_b8" in items
            else _("The concrete is taken not to freeze while saturated.")
        )
    for name, item in items.items():
        sheet.look_up(name, TABLE_7, item, "m_b", row_name=item.partition(".")[0])
    if is_plain(member):
        sheet.need(_plain_factor, member)
    if conditions.cast_upright:
        _upright_factor(sheet, member)
    if conditions.transverse_prestress:
        sheet.need(_prestress_across, member)
        if sheet.decide(prestress_counts, _("the prestress strengthens the concrete"), _("$m_{b6}$ does not apply")):
            sheet.compute(m_b6)
    if conditions.joint:
        joint_factor.factor(sheet, conditions.joint, strength_class(member))
    sheet.compute(R_b)
    if "m_b9" in items:
        sheet.compute(R_bt)


def shear_factor(sheet: Sheet, member: Member) -> None:
    """m_b6 of R_b,sh and R_b,cut, under the name m_b6_sh. It is omitted where no prestress acts across the member."""
    if not member.concrete.transverse_prestress:
        sheet.omit(m_b6_sh=1)
        return
    sheet.need(_prestress_across, member)
    sheet.look_up("R_b_sh_tab", TABLE_6, "R_b_sh", member.concrete.grade)
    sheet.compute(m_b6_of_slight_prestress if sheet["sigma_b_across"] <= 0.98 else m_b6_sh)


def contact_factor(sheet: Sheet, member: Member) -> None:
    """m_b15 of R_b,sh, where the section is a cast joint. Elsewhere it is omitted."""
    joint = member.concrete.joint
    if (joint and joint.kind == "cast") or (isinstance(member, Strip) and member.slab.joint):
        sheet.look_up("m_b15", TABLE_7, "8в", "m_b")
    else:
        sheet.omit(m_b15=1)


def resistance(sheet: Sheet, member: Member, name: str) -> None:
    """A second-group resistance of Table 6. R_b,sh comes with its m_b6, and R_b,mc2 of plain concrete is reduced."""
    if name == "R_b_sh" and member.concrete.transverse_prestress:
        sheet.need(shear_factor, member)
        sheet.compute(R_b_sh_under_prestress)
    elif name == "R_b_mc2" and is_plain(member):
        sheet.look_up("R_b_mc2_tab", TABLE_6, name, member.concrete.grade)
        sheet.need(_plain_factor, member)
        sheet.compute(R_b_mc2_of_plain_concrete)
    else:
        sheet.look_up(name, TABLE_6, name, member.concrete.grade)


def modulus(sheet: Sheet, member: Member) -> None:
    """E_b, reduced as 6.1.15 requires."""
    conditions = member.concrete
    reductions = {"k_E1": 0.9} if conditions.steam_cured or freezes_saturated(member) else {}
    reductions |= {"k_E2": 0.85} if conditions.desert_sun else {}
    reductions |= {"k_E3": 0.5 if strength_class(member) <= 35 else 0.6} if is_masonry(member) else {}
    sheet.look_up("E_b_tab" if reductions else "E_b", TABLE_11, "E_b", conditions.grade)
    if reductions:
        sheet.omit(k_E1=1, k_E2=1, k_E3=1)
        sheet.given(_("clause {n}", n="6.1.15"), **reductions)
        sheet.compute(E_b)


def vibrocreep_ratio(sheet: Sheet, member: Member) -> None:
    """n', for fatigue and cracks in members without prestress."""
    sheet.given(_("clause {n}", n="6.2.15"), n_prime=N_PRIME.get(strength_class(member), 10))
