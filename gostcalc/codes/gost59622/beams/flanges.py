"""The section as the formulas see it: a web, and the part of a compressed flange that counts (7.2.3)."""

from gostcalc.member import Reinforced
from gostcalc.member.section import Beamlike, Box, Flanged, IShape
from gostcalc.sheet import Sheet, _, formula


@formula(clause="7.2.3")
def l_f(b_f: float, b: float) -> float:
    return (b_f - b) / 2


@formula(clause="7.2.3", symbol="l_f")
def l_f_between_beams(b_f: float, b: float, l_c: float) -> float:
    return min((b_f - b) / 2, l_c / 2)


@formula(clause="7.2.3")
def h_f_prime(h_f: float, b_h: float, h_h: float, l_f: float) -> float:
    """Reduced thickness of the flange, since the haunches are flatter than 1:3."""
    return h_f + b_h * h_h / (2 * max(l_f, b_h))


@formula(clause="7.2.3")
def b_f_prime(b: float, b_h: float, h_f_prime: float, l_f: float, l_in: float) -> float:
    return b + 2 * min(b_h + 6 * h_f_prime, l_f) + 2 * min(b_h + 6 * h_f_prime, l_in)


@formula(clause="7.2.3", symbol="b_f_prime")
def b_f_prime_of_one_web(b: float, b_h: float, h_f_prime: float, l_f: float) -> float:
    return b + 2 * min(b_h + 6 * h_f_prime, l_f)


def flange_on(member: Reinforced, top: bool) -> tuple[float, float] | None:
    """The width and thickness of the flange at one face, if there is one."""
    section = member.section
    if top:
        return (section.b_f, section.h_f) if isinstance(section, Flanged) else None
    return (section.b_f_bottom, section.h_f_bottom) if isinstance(section, IShape | Box) else None


def web(sheet: Sheet, member: Reinforced) -> None:
    """b and h. The b of a box is its two webs together."""
    assert isinstance(member.section, Beamlike)
    sheet.given(b=member.section.b, h=member.section.h)


def compressed_flange(sheet: Sheet, member: Reinforced, sagging: bool) -> None:
    """b, h, b'_f and h'_f. Without a compressed flange h'_f is omitted, and the flange's terms with it."""
    sheet.need(web, member)
    section, flange = member.section, flange_on(member, top=sagging)
    if not flange or not isinstance(section, Flanged):
        sheet.omit(h_f_prime=0)
        if isinstance(section, Flanged):
            sheet.note(_("The flange is in tension and is not counted."))
        return
    b_h, h_h = section.haunch if sagging else (0, 0)
    flat = 3 * h_h < b_h
    sheet.omit(b_h=0)
    sheet.given(b_f=flange[0], **{"h_f" if flat else "h_f_prime": flange[1]})
    if b_h:
        sheet.given(b_h=b_h, h_h=h_h)
    outside = "b"
    if isinstance(section, Box):
        outside = "b_box"
        sheet.given(b_box=section.b_f_bottom)
        sheet.compute(l_f, into="l_in", b_f="b_box")
    if sagging and section.clear_spacing:
        sheet.given(l_c=section.clear_spacing)
        sheet.compute(l_f_between_beams, b=outside)
    else:
        sheet.compute(l_f, b=outside)
    if flat:
        sheet.compute(h_f_prime, l_f="l_in" if "l_in" in sheet and sheet["l_in"] > sheet["l_f"] else "l_f")
    sheet.compute(b_f_prime if isinstance(section, Box) else b_f_prime_of_one_web, b_h=0 if flat else "b_h")
