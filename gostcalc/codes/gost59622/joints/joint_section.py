"""The concrete of the section that coincides with a joint between segments: 5.8, with m_b10 and m_b15."""

from gostcalc.codes.gost59622.beams import bending, shear, tendons
from gostcalc.codes.gost59622.joints import joint_stresses
from gostcalc.codes.gost59622.materials import concrete
from gostcalc.mechanics.cracked import Profile, Steel, compressed_zone
from gostcalc.mechanics.properties import between, properties
from gostcalc.member import Reinforced
from gostcalc.sheet import Sheet, Words, _, check, formula


@formula(clause="5.8", unit="MPa")
def does_not_crush(sigma_j_top: float, sigma_j_bottom: float, R_b: float) -> bool:
    return max(sigma_j_top, sigma_j_bottom) <= R_b


@formula(clause="5.8", unit="kN*m")
def force_is_inside(M_j: float, N_j: float, y_j_edge: float) -> bool:
    """The force lies within the depth of the joint."""
    return abs(M_j) < N_j * y_j_edge


@formula(clause="5.8")
def sigma_j_open(N_j: float, x_j_open: float, S_j_open: float) -> float:
    return N_j * x_j_open / S_j_open


@formula(clause="5.8")
def open_joint_does_not_crush(sigma_j_open: float, R_b: float) -> bool:
    return sigma_j_open <= R_b


@formula(clause="8.2.6", symbol="tau_q")
def tau_in_joint(Q_n: float, Q_j_p: float, S_j: float, I_b: float, b: float) -> float:
    return abs(Q_n - Q_j_p) * S_j / (I_b * b)


def _works_as_beam(sheet: Sheet, member: Reinforced) -> bool:
    """Whether 7.3 applies: the joint has hardened, and a moment alone opens it against the tendons."""
    if joint_stresses.is_wet(member) or not sheet.branch((sheet["N"] == 0) & (sheet["M_j"] * sheet["M"] > 0)):
        return False
    return bool(tendons.tension_rows(member, sheet.branch(sheet["M"] > 0)))


def _without_tension(sheet: Sheet, member: Reinforced, caption: Words) -> None:
    """The triangular diagram that balances N_j and M_j."""
    h, y, on_top = sheet["h"], sheet["y_b_c"], sheet.branch(sheet["M_j"] >= 0)
    sheet.given(_("top face") if on_top else _("bottom face"), y_j_edge=h - y if on_top else y)
    then = _("the open joint is taken without tension, and the tendons gain no stress")
    sheet.insist(force_is_inside, _("Nothing keeps the joint from opening."), then=then)
    profile = Profile(member.section, h, joint_stresses.open_ducts(member))
    zone = compressed_zone(profile, Steel(0, y, 0), sheet["N_j"], sheet["M_j"], y)
    if not sheet.branch(zone.balanced):
        sheet.fail(_("no elastic stresses balance these forces"))
    axis = h - zone.depth if on_top else zone.depth
    area, level, _inertia = profile.part(*((axis, h) if on_top else (0, axis)))
    sheet.given(_("found by iteration"), x_j_open=zone.depth, S_j_open=area * abs(level - axis))
    sheet.compute(sigma_j_open)
    sheet.require(open_joint_does_not_crush, caption=caption)


@check("joint_compression", clause="5.8")
def joint_compression(sheet: Sheet, member: Reinforced) -> None:
    """Strength of the normal section at the joint."""
    sheet.need(concrete.strength, member)
    as_beam = False
    for case, name in joint_stresses.cases(sheet, member).items():
        sheet.need(joint_stresses.under_design_forces, member, case)
        caption = name or _("Compression of the concrete at the joint")
        with sheet.index(case):
            if sheet.branch(joint_stresses.stays_closed(sheet["sigma_j_top"], sheet["sigma_j_bottom"])):
                sheet.require(does_not_crush, caption=caption)
            elif _works_as_beam(sheet, member):
                as_beam = True
            else:
                _without_tension(sheet, member, caption)
    if as_beam:
        sheet.note(_("The design moment opens the joint, so it is checked in bending by 7.3."))
        bending.bending_strength(sheet, member.model_copy(update={"bars": ()}) if member.bars else member)


@check("shear_stress", clause="8.2.6")
def shear_stress(sheet: Sheet, member: Reinforced) -> None:
    """Shear stress under service load."""
    if member.forces.service.Q is None:
        sheet.skip(_("{key} is not given", key="forces.service.Q"))
    sheet.need(joint_stresses.section, member)
    above = properties(between([*member.section.outline(), *joint_stresses.open_ducts(member)], sheet["y_b_c"]))
    sheet.given(Q_n=member.forces.service.Q, S_j=above.area * (above.y - sheet["y_b_c"]))
    sheet.compute(tau_in_joint)
    sheet.need(concrete.resistance, member, "R_b_sh")
    sheet.need(concrete.contact_factor, member)
    sheet.require(shear.shear_stress_limit)
