"""Strength in shear, by two schemes of which the better counts: 11.2.3.

Scheme 1 is the girder alone, which must also carry the first stage; scheme 2 is the whole depth in the slab's concrete.
"""

from gostcalc.codes.gost59622.beams import bars, inclined_moment, inclined_section, shear, tendons, web
from gostcalc.codes.gost59622.beams.inclined_section import MAX_PLANES, Capacity
from gostcalc.codes.gost59622.composite import parts, web_stresses
from gostcalc.codes.gost59622.composite.parts import CompositeBeam
from gostcalc.codes.gost59622.materials import concrete, steel
from gostcalc.sheet import Sheet, _, check, formula


@formula("126", clause="11.2.3.3")
def strut_strength(Q: float, Q_strut1: float, Q_strut2: float) -> bool:
    """Strength of the concrete between inclined cracks."""
    return Q <= max(Q_strut1, Q_strut2)


@formula("127", clause="11.2.3.3")
def Q_strut1(phi_w1: float, phi_b1: float, R_b1: float, b: float, h_0_girder: float) -> float:
    return 0.3 * phi_w1 * phi_b1 * R_b1 * b * h_0_girder


@formula("128", clause="11.2.3.3")
def Q_strut2(phi_w2: float, phi_b2: float, R_b2: float, b: float, h_0: float) -> float:
    return 0.3 * phi_w2 * phi_b2 * R_b2 * b * h_0


@formula("129", clause="11.2.3.3")
def mu_w(A_sw: float, b: float, s_w: float) -> float:
    return A_sw / (b * s_w)


@formula("130", clause="11.2.3.3", empirical=True)
def phi_b1(R_b1: float) -> float:
    return 1 - 0.01 * R_b1


@formula("131", clause="11.2.3.3", empirical=True)
def phi_b2(R_b2: float) -> float:
    return 1 - 0.01 * R_b2


@formula("132", clause="11.2.3.3", symbol="Q_b")
def Q_b_of_girder(R_bt1: float, b: float, h_0_girder: float, c: float, m: float) -> float:
    return min(2 * R_bt1 * b * h_0_girder**2 / c, m * R_bt1 * b * h_0_girder)


@formula("133", clause="11.2.3.3", symbol="Q_b")
def Q_b_of_whole(R_bt2: float, b: float, h_0: float, c: float, m: float) -> float:
    return min(2 * R_bt2 * b * h_0**2 / c, m * R_bt2 * b * h_0)


@formula("57", clause="7.8.2")
def Q_inclined1(k_sw: float, R_sw: float, A_sw: float, Q_b: float, Q_w_r: float) -> float:
    return k_sw * R_sw * A_sw + Q_b + Q_w_r


@formula(clause="11.2.3.2")
def inclined_strength(Q: float, Q_inclined1: float, Q_inclined2: float) -> bool:
    """Strength of the worst inclined section."""
    return Q <= max(Q_inclined1, Q_inclined2)


@formula(clause="11.1.3")
def girder_carries(Q_1: float, Q_inclined1: float) -> bool:
    """The girder alone, in the first stage."""
    return Q_1 <= Q_inclined1


def _schemes(sheet: Sheet, member: CompositeBeam) -> bool:
    """Q, Q_1, h_01 and h_0. It returns whether the section sags."""
    Q, both = parts.given_force(sheet, member, "design", "Q"), parts.whole(sheet, member)
    sagging = bars.sags(sheet, both, member.forces.design.M, member.forces.service.M)
    if (N := member.forces.design.N) is not None and sheet.branch(N < 0):
        sheet.no_method(_("section 11 of the draft does not provide for shear with axial tension"))
    sheet.need(parts.concretes, member)
    sheet.need(tendons.tension_steel, member, True)
    depth = sheet["h_0"]
    sheet.need(tendons.tension_steel, both, sagging)
    sheet.given(Q=abs(Q), Q_1=abs(member.first_stage.design.Q), h_0_girder=depth)
    if parts.slab_is_stronger(member):
        same = {f"{name}2": sheet[f"{name}1"] for name in ("R_b", "R_bt", "E_b")}
        sheet.given(_("the web is of the girder's concrete, which is the weaker"), **same)
    if not sagging:
        sheet.note(_("With the slab in tension, the girder's own depth counts only in the first stage."))
    return sagging


def _require(sheet: Sheet, sagging: bool, name: str) -> None:
    condition = strut_strength if name == "Q_strut" else inclined_strength
    if sheet["Q_1"]:
        sheet.require(girder_carries, Q_inclined1=f"{name}1")
    sheet.require(condition, **({} if sagging else {f"{name}1": f"{name}2"}))


@check("strut", clause="11.2.3.3", when=lambda member: member.stirrups)
def strut(sheet: Sheet, member: CompositeBeam) -> None:
    """Web concrete between inclined cracks."""
    assert member.stirrups
    sagging = sheet.need(_schemes, member)
    sheet.need(steel.look_up_modulus, member, member.stirrups.grade, "E_s")
    sheet.need(web.stirrups, member)
    sheet.given(_("clause {n}", n="7.8.1"), eta_w=5)
    sheet.compute(mu_w)
    sheet.compute(steel.n_1, E_b="E_b1")
    sheet.compute(shear.phi_w1, phi_b1, Q_strut1)
    sheet.compute(steel.n_1, into="n_2", E_b="E_b2")
    sheet.compute(shear.phi_w1, into="phi_w2", n_1="n_2")
    sheet.compute(phi_b2, Q_strut2)
    _require(sheet, sagging, "Q_strut")


def _working_factor(sheet: Sheet, member: CompositeBeam, view: CompositeBeam) -> None:
    """m of (60), for the concrete of the view."""
    if member.forces.service.Q is None:
        sheet.given(_("the least value, since the service shear force is not given"), m=1.3)
        return
    sheet.need(web_stresses.shear_stress, member)
    inclined_section.factor_of_stress(sheet, view, _("for this scheme"))


def _worst_section(sheet: Sheet, planes: inclined_section.Planes, k: int) -> None:
    """The capacity by one scheme, for the R_bt, h_0 and m on the sheet."""
    if any(2 * sheet["h_0"] / spacing > MAX_PLANES for spacing, _added in planes.values()):
        sheet.fail(_("more than the limit of {limit} planes of steel lie within $2h_0$", limit=MAX_PLANES))
    capacity = Capacity(sheet, planes)
    worst = capacity.worst() if planes else 2 * sheet["h_0"]
    sheet.given(_("the worst section"), c=worst, **capacity.counts(worst))
    sheet.compute(Q_b_of_girder if k == 1 else Q_b_of_whole)
    if "A_w_r" in sheet:
        sheet.compute(inclined_section.beta_c, h_0="h_0_girder" if k == 1 else "h_0")
        sheet.compute(inclined_section.K, inclined_section.Q_w_r)
    sheet.compute(Q_inclined1, into=f"Q_inclined{k}")


@check("shear", clause="11.2.3.3")
def inclined(sheet: Sheet, member: CompositeBeam) -> None:
    """Shear on an inclined section."""
    sagging = sheet.need(_schemes, member)
    sheet.omit(k_t=1)
    planes = inclined_section.web_steel(sheet, member, True)
    sheet.heading(_("By the depth and the concrete of the girder"))
    _working_factor(sheet, member, member)
    sheet.need(concrete.strength, member)
    sheet.need(tendons.tension_steel, member, True)
    _worst_section(sheet, planes, 1)
    sheet.heading(_("By the whole depth and the concrete of the slab"))
    _working_factor(sheet, member, parts.weaker(sheet, member))
    sheet.need(_schemes, member)
    sheet.need(concrete.strength, parts.weaker(sheet, member))
    if planes and not member.cast_slab.projecting_stirrups:
        sheet.note(_(r"The stirrups end in the girder, so they are counted over $c \cdot h_{01}/h_0$."))
        stretch = max(sheet["h_0"] / sheet["h_0_girder"], 1)
        planes = {name: (spacing * stretch, added) for name, (spacing, added) in planes.items()}
    _worst_section(sheet, planes, 2)
    _require(sheet, sagging, "Q_inclined")


@check("inclined_moment", clause="11.2.3.4")
def bending_of_inclined_section(sheet: Sheet, member: CompositeBeam) -> None:
    """Bending on an inclined section."""
    both = parts.weaker(sheet, member)
    if member.cut_offs:
        sheet.note(_("The whole depth is taken, in the weaker concrete."))
        sheet.leave(_("Cut-offs in the first stage"), _("check the girder alone as a beam"), clause="7.9.1")
        if member.stirrups and not member.cast_slab.projecting_stirrups:
            sheet.note(_("The stirrups end in the girder and are not counted."))
            both = both.model_copy(update={"stirrups": None})
    inclined_moment.inclined_moment.function(sheet, both)
