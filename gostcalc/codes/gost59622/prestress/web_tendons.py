"""Prestressed steel that crosses an inclined section: inclined tendons and prestressed stirrups (7.8.2).

A positive shear force is the one that inclined tendons oppose. A row that does not oppose the force adds to it.
"""

from math import sin

from gostcalc.codes.gost59622.beams import bars, flanges
from gostcalc.codes.gost59622.materials import steel
from gostcalc.codes.gost59622.prestress import losses, solid, tendon_steel
from gostcalc.member import Reinforced
from gostcalc.member.prestress import PrestressedStirrups, PrestressedWeb
from gostcalc.sheet import Series, Sheet, _, formula

CROSSED = 0.75  # of the depth: a crack is taken not to reach tendons further than this from the stretched face


@formula(clause="7.8.2", reading=_("The factor printed as $m_{p4}$ is taken to be $m_{a4}$ of 6.2.8."))
def R_pw_i(m_a4_p: float, R_p_i: float) -> float:
    return m_a4_p * R_p_i


@formula(clause="7.8.2")
def Q_pi(k_zone_i: Series, R_pw_i: Series, A_p_i: Series, alpha_pc_i: Series) -> float:
    return sum(k_zone_i * R_pw_i * A_p_i * sin(alpha_pc_i))


@formula(clause="5.10", symbol="Q")
def Q_with_tendons(Q_load: float, sigma_p_i: Series, A_p_i: Series, alpha_p_i: Series) -> float:
    """Shear force, with that of the inclined tendons that add to it."""
    return Q_load + 1.1 * abs(sum(sigma_p_i * A_p_i * sin(alpha_p_i)))


@formula()
def A_pw(n_pw: float, A_pw_one: float) -> float:
    return n_pw * A_pw_one


@formula(clause="8.2.6", symbol="sigma_b_across")
def compression_by_stirrups(sigma_pw: float, A_pw: float, b: float, s_pw: float) -> float:
    return sigma_pw * A_pw / (b * s_pw)


def stirrups_of(member: Reinforced) -> PrestressedStirrups | None:
    return member.prestressed_stirrups if isinstance(member, PrestressedWeb) else None


def _stirrups(sheet: Sheet, member: Reinforced) -> PrestressedStirrups:
    stirrups = stirrups_of(member)
    assert stirrups
    sheet.given(n_pw=stirrups.legs, A_pw_one=stirrups.area, s_pw=stirrups.spacing, sigma_pw=stirrups.effective_stress)
    sheet.compute(A_pw)
    return stirrups


def stirrup_resistance(sheet: Sheet, member: Reinforced) -> PrestressedStirrups:
    """A_pw, and the stress that the stirrups reach."""
    stirrups = sheet.need(_stirrups, member)
    if stirrups.bonded:
        steel.look_up_strength(sheet, member, steel.row_of(stirrups), "R_p_w")
    else:
        sheet.given(_("no bond, clause {n}", n="7.9.3"), R_p_w=stirrups.effective_stress)
    return stirrups


def stirrup_strength(sheet: Sheet, member: Reinforced) -> None:
    """A_pw and R_pw."""
    stirrups = sheet.need(stirrup_resistance, member)
    if stirrups.bonded:
        sheet.given(_("clause {n}", n="6.2.8"), m_a4_p=0.8 if tendon_steel.is_bar(stirrups) else 0.7)
        sheet.compute(R_pw_i, into="R_pw", R_p_i="R_p_w")
    else:
        sheet.given(_("no bond, clause {n}", n="7.8.2"), R_pw=stirrups.effective_stress)


def compression_across(sheet: Sheet, member: Reinforced) -> None:
    """σ_by: from the prestressed stirrups, or as given. It is omitted where there is none."""
    if stirrups_of(member):
        sheet.need(flanges.web, member)
        sheet.need(_stirrups, member)
        sheet.compute(compression_by_stirrups)
    elif member.concrete.transverse_prestress:
        sheet.given(sigma_b_across=member.concrete.transverse_prestress)
    else:
        sheet.omit(sigma_b_across=0)


def _inclined_rows(sheet: Sheet, member: Reinforced, opposing: bool) -> tuple[int, ...]:
    """The inclined rows that oppose the design shear force, or those that add to it."""
    angles = {k: row.angle for k, row in tendon_steel.rows(member).items() if row.angle}
    force = member.forces.design.Q
    positive = not angles or force is None or sheet.branch(force >= 0)
    return tuple(k for k, angle in angles.items() if ((angle > 0) == positive) == opposing)


def shear_force(sheet: Sheet, member: Reinforced, force: float) -> None:
    """Q: the magnitude of the design force, and what the prestress adds to it."""
    if not (adding := _inclined_rows(sheet, member, opposing=False)):
        sheet.given(Q=abs(force))
        return
    sheet.need(losses.effective_stresses, member)
    sheet.need(solid.angles, member)
    sheet.given(Q_load=abs(force))
    sheet.compute(Q_with_tendons, over=adding)


def _crossing(sheet: Sheet, member: Reinforced, sagging: bool, numbers: tuple[int, ...]) -> None:
    """Q_pi. A curved tendon is taken at its slope where the flattest crack, of projection 2h_0, meets it."""
    slopes = {}
    for k in numbers:
        distance = bars.from_face(member, tendon_steel.rows(member)[k], sagging)
        slope = member.tendons_here(2 * distance)[k - 1].angle
        if slope and distance <= CROSSED * member.section.h:
            slopes[k] = abs(slope)
    if not slopes:
        return
    sheet.need(losses.effective_stresses, member)
    sheet.need(tendon_steel.resistances, member)
    sheet.need(solid.angles, member)
    for k, slope in slopes.items():
        with sheet.index(k):
            row = member.tendons[k - 1]
            sheet.given(alpha_pc_i=slope)
            if row.bonded:
                sheet.given(_("clause {n}", n="6.2.8"), m_a4_p=0.8 if tendon_steel.is_bar(row) else 0.7)
            else:
                sheet.given(_("no bond, clause {n}", n="7.8.2"), R_pw_i=sheet["sigma_p_i"])
    for k in (k for k in slopes if member.tendons[k - 1].bonded):
        with sheet.index(k):
            sheet.compute(R_pw_i)
    sheet.compute(Q_pi, over=slopes)


def inclined_tendons(sheet: Sheet, member: Reinforced, sagging: bool) -> None:
    """Q_pi, if there are inclined tendons and they oppose the design shear force."""
    sheet.need(_crossing, member, sagging, _inclined_rows(sheet, member, opposing=True))
