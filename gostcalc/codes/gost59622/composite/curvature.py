"""Curvature and deflection: 11.2.4.10 to 11.2.4.12."""

from gostcalc.codes.gost59622.beams import deflection, stiffness
from gostcalc.codes.gost59622.composite import cracked, parts, solid
from gostcalc.codes.gost59622.composite.parts import CompositeBeam
from gostcalc.codes.gost59622.materials import concrete, creep
from gostcalc.codes.gost59622.nonlinear import diagrams
from gostcalc.sheet import Sheet, _, check, formula


@formula(clause="8.4.3")
def kappa_state(M_axis: float, k_stiffness: float, E_b_red: float, I_axis: float) -> float:
    return M_axis / (k_stiffness * E_b_red * I_axis)


@formula(clause="11.2.4.11")
def M_2_permanent(M_dead: float, M_1_n: float) -> float:
    return M_dead - M_1_n


@formula(clause="11.2.4.11", symbol="M_live")
def M_2_live(M_2_red: float, M_2_permanent: float) -> float:
    return M_2_red - M_2_permanent


@formula("147", clause="11.2.4.11", symbol="curvature")
def curvature_without_cracks(kappa_1: float, kappa_2: float, kappa_3: float) -> float:
    return kappa_1 + kappa_2 + kappa_3


@formula(
    "148", clause="11.2.4.12", symbol="curvature",
    reading=_("The second term is subtracted; added, as in the draft, it counts the permanent load three times."),
)  # fmt: skip
def curvature_with_cracks(kappa_2: float, kappa_3: float, kappa_4: float) -> float:
    return kappa_2 - kappa_3 + kappa_4


@formula("150", clause="11.2.4.12")
def alpha_s1(E_s_red: float, E_b_red: float) -> float:
    return E_s_red / E_b_red


@formula("151", clause="11.2.4.12")
def alpha_s2(E_s: float, E_b_red: float) -> float:
    return E_s / E_b_red


@formula("152", clause="11.2.4.12")
def E_b_red(R_b_ser: float, epsilon_b1_red: float) -> float:
    return R_b_ser / epsilon_b1_red


@formula(
    "152", clause="11.2.4.12", symbol="E_b_red",
    reading=_("The draft has no long-term strain; the creep of 6.1.15 is added to the short-term one."),
)  # fmt: skip
def E_b_red_long(R_b_ser: float, epsilon_b1_red: float, C_n: float, C_lim: float) -> float:
    return R_b_ser / (epsilon_b1_red + max(C_n, C_lim) * R_b_ser)


@formula("153", clause="11.2.4.12")
def E_s_red(E_s: float, psi_steel: float) -> float:
    return E_s / psi_steel


@formula("154", clause="11.2.4.12")
def psi_steel(M_first_crack: float, M_n: float) -> float:
    return max(1 - 0.8 * M_first_crack / M_n, 0.2)


def _creep(sheet: Sheet, member: CompositeBeam) -> None:
    sheet.note(_("Creep is that of the weaker concrete."))
    sheet.need(creep.limit_creep, parts.weaker(sheet, member), member.creep)


def _without_cracks(sheet: Sheet, member: CompositeBeam, live_only: bool) -> None:
    clause, factor = ("Б.1", 0.85) if member.tendons else ("8.4.3", 0.8)
    sheet.given(_("clause {n}", n=clause), k_stiffness=factor)
    sheet.compute(M_2_permanent, M_2_live)
    short = _("Curvature under the live load")
    sheet.compute(kappa_state, into="kappa_2", M_axis="M_live", E_b_red="E_b1", I_axis="I_red", caption=short)
    if live_only:
        sheet.omit(kappa_1=0, kappa_3=0)
    else:
        sheet.compute(stiffness.E_bt, E_b="E_b1")
        long = _("Curvature under the permanent load of the second stage")
        sheet.compute(kappa_state, into="kappa_3", M_axis="M_2_permanent", E_b_red="E_bt", I_axis="I_red", caption=long)
        first = solid.first_moment(member)
        modulus = "E_bt" if sheet[first] > 0 else "E_b1"  # creep is not let lessen the deflection
        sheet.compute(kappa_state, into="kappa_1", M_axis=first, E_b_red=modulus, I_axis="I_red1")
    sheet.compute(curvature_without_cracks)


def _cracked_state(sheet: Sheet, member: CompositeBeam, name: str, moment: str) -> None:
    """The curvature under one moment, for the E_b,red on the sheet."""
    if "N_tot" not in sheet and sheet.branch(sheet[moment] == 0):
        sheet.omit(**{name: 0})
        return
    if member.tendons or "N_n" in sheet:
        sheet.given(_("formula (154) is for bending alone"), psi_steel=1)
    else:
        sheet.compute(psi_steel, M_n=moment)
    sheet.compute(E_s_red, alpha_s1)
    sheet.compute(cracked.M_on_steel, M_n=moment)
    cracked.neutral_axis(sheet, member, True, "alpha_s1", "alpha_s2", brief=True)
    sheet.compute(kappa_state, into=name, M_axis=cracked.moment_about_axis(sheet), k_stiffness=1)


def _with_cracks(sheet: Sheet, member: CompositeBeam, live_only: bool) -> None:
    sheet.need(cracked.forces_on, member, True)
    sheet.need(parts.steel_modulus, member)
    sheet.need(concrete.resistance, member, "R_b_ser")
    sheet.given(diagrams.ANNEX, epsilon_b1_red=0.0015)
    sheet.compute(E_b_red, alpha_s2)
    sheet.heading(_("All the load, short-term"))
    _cracked_state(sheet, member, "kappa_2", "M_n")
    sheet.heading(_("The permanent load, short-term"))
    _cracked_state(sheet, member, "kappa_3", "M_dead")
    if live_only:
        sheet.omit(kappa_4=0)
    else:
        sheet.heading(_("The permanent load, long-term"))
        sheet.compute(E_b_red_long, alpha_s2)
        _cracked_state(sheet, member, "kappa_4", "M_dead")
    sheet.heading(_("Deflection"))
    sheet.compute(curvature_with_cracks)


@check("deflection", clause="11.2.4.10")
def deflection_of_span(sheet: Sheet, member: CompositeBeam) -> None:
    """Deflection and rotation."""
    wanted, first = member.deflection, member.first_stage.service.M
    if member.member.span is None:
        sheet.skip(_("{key} is not given", key="member.span"))
    moment, permanent = parts.given_force(sheet, member, "service", "M"), member.forces.service.M_permanent
    live_only = wanted.under == "live"
    if sheet.branch(moment < first) or (permanent is not None and sheet.branch(permanent < first)):
        sheet.skip(_("it needs a section in the span, whose service moments are no less than that of the first stage"))
    if not live_only:
        sheet.need(_creep, member)
    has_cracks = sheet.need(solid.cracking, member)
    sheet.given(l=member.member.span)
    if permanent is None:
        source = _("the permanent part is not given, so the worse case is taken")
        sheet.given(source, M_dead=first if live_only else moment)
    else:
        sheet.given(M_dead=permanent)
    (_with_cracks if has_cracks else _without_cracks)(sheet, member, live_only)
    deflection.of_standard_shape(sheet, wanted)
    deflection.against_limits(sheet, wanted)
    if member.tendons and not live_only:
        sheet.leave(_("Camber of the girder, with creep"), parts.AS_PRESTRESSED, clause="8.4")
