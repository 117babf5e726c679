"""The web and its steel, as shear and inclined cracks both need them."""

from math import pi

from gostcalc.codes.gost59622.beams import bars, flanges
from gostcalc.member import Reinforced
from gostcalc.member.detailing import DetailedBeam
from gostcalc.member.section import Flanged, Round
from gostcalc.sheet import Sheet, _, formula


@formula()
def A_sw(n_sw: float, d_w: float) -> float:
    return n_sw * pi * d_w**2 / 4


@formula(symbol="A_sw")
def A_sw_of_hoops(n_sw: float, d_w: float) -> float:
    """Area of the legs of the hoops in one plane, projected on the force: on average by π/4."""
    return pi / 4 * (n_sw * pi * d_w**2 / 4)


@formula(clause="8.3.3")
def h_w(h: float, h_w_top: float, h_w_bottom: float) -> float:
    return h - h_w_top - h_w_bottom


def stirrups(sheet: Sheet, member: Reinforced) -> None:
    assert member.stirrups
    sheet.given(n_sw=member.stirrups.legs, d_w=member.stirrups.diameter, s_w=member.stirrups.spacing)
    sheet.compute(A_sw_of_hoops if isinstance(member.section, Round) else A_sw)


def bent_bars(sheet: Sheet, member: Reinforced) -> None:
    bent = member.bent_bars
    assert bent
    sheet.given(n_si=bent.count, d_si=bent.diameter, s_si=bent.spacing, alpha=bent.angle)
    sheet.compute(A_sw, into="A_si", n_sw="n_si", d_w="d_si")


def horizontal_bars(sheet: Sheet, member: Reinforced) -> None:
    level = member.web_bars
    assert level
    rest = (isinstance(member, DetailedBeam) and member.detailing.web_bars_spacing) or 0
    sheet.given(n_sl=level.count, d_sl=level.diameter)
    sheet.given(_("the wider of the two spacings") if rest > level.spacing else "", s_sl=max(level.spacing, rest))
    sheet.compute(A_sw, into="A_sl", n_sw="n_sl", d_w="d_sl")


def clear_height(sheet: Sheet, member: Reinforced, sagging: bool) -> None:
    """h_w: between the haunches of the flanges, or from the innermost tension row where there is no flange."""
    section, ends = member.section, {}
    for name, top in (("h_w_top", True), ("h_w_bottom", False)):
        if flange := flanges.flange_on(member, top):
            ends[name] = flange[1] + (section.haunch[1] if top and isinstance(section, Flanged) else 0)
        elif top != sagging and (rows := bars.tension_rows(member, sagging)):
            ends[name] = max(bars.from_face(member, row, sagging) for row in rows.values())
    sheet.need(flanges.web, member)
    sheet.omit(h_w_top=0, h_w_bottom=0)
    sheet.given("", **ends)
    if sheet.compute(h_w) <= 0:
        sheet.fail(_("no web is left between the flange and the tension bars"))
