"""Cracks in members without prestress, normal to the axis and along it: 8.2.2, 8.3.1, 8.3.5 and 8.3.6."""

from collections import defaultdict
from collections.abc import Iterable
from math import sqrt

from gostcalc.codes.gost59622 import CODE
from gostcalc.codes.gost59622.beams import bars, elastic, flanges
from gostcalc.codes.gost59622.materials import concrete, least_marks, steel
from gostcalc.member import Member, Reinforced
from gostcalc.member.detailing import DetailedBeam
from gostcalc.member.section import Flanged
from gostcalc.member.steel import Row
from gostcalc.sheet import Series, Sheet, Text, _, check, formula

TABLE_23 = CODE.table("23", "8.1.1", unit="cm")
TABLE_25 = CODE.table("25", "8.3.6")


@formula(clause="8.2.2")
def sigma_bx(M_n: float, I_red: float, x_prime: float) -> float:
    return M_n / I_red * x_prime


@formula(clause="8.2.2")
def no_longitudinal_cracks(sigma_bx: float, R_b_mc2: float) -> bool:
    """No longitudinal cracks form."""
    return sigma_bx <= R_b_mc2


@formula(clause="8.3.1")
def sigma_s(n_prime: float, M_n: float, I_red: float, h: float, x_prime: float, a_u: float) -> float:
    """Stress in the outermost tension bars."""
    return n_prime * (M_n / I_red) * (h - x_prime - a_u)


@formula("90", clause="8.3.1")
def a_cr(sigma_s: float, E_s: float, psi: float) -> float:
    return sigma_s / E_s * psi


@formula("90", clause="8.3.1")
def width_limit(a_cr: float, Delta_cr: float) -> bool:
    """Width of the cracks."""
    return a_cr <= Delta_cr


@formula(clause="8.3.5", symbol="psi")
def psi_of_smooth_bars(R_r: float) -> float:
    """Crack-opening factor, for smooth bars."""
    return 0.35 * R_r


@formula(clause="8.3.5", units=("cm",), empirical=True)
def psi(R_r: float) -> float:
    return 1.5 * sqrt(R_r)


@formula("98", clause="8.3.6")
def R_r(A_r: float, beta: Series, n_i: Series, d_i: Series) -> float:
    return A_r / sum(beta * n_i * d_i)


@formula(clause="8.3.6")
def h_r(a_r: float, d_max: float, h: float, x_prime: float) -> float:
    return min(a_r + 6 * d_max, h - x_prime)


@formula(clause="8.3.6")
def A_r(b: float, h_r: float, b_ft: float, h_ft: float) -> float:
    return b * h_r + (b_ft - b) * min(h_r, h_ft)


@formula(clause="8.3.6", symbol="A_r")
def A_r_into_flange(A_r: float, b_f: float, b: float, h_r: float, h: float, h_f_prime: float) -> float:
    """The same, with the part of the zone that lies in the other flange."""
    return A_r + (b_f - b) * (h_r - (h - h_f_prime))


def only_without_tendons(sheet: Sheet, member: Reinforced) -> None:
    """End a check that rests on the cracked section of ordinary bars."""
    if member.tendons:
        sheet.skip(_("with tendons this is checked by the template prestressed-beam"))


def cite_table_23(sheet: Sheet, member: Member) -> None:
    sheet.note(_("The limit is taken from Table 23; the text cites it as Table 24."))


def exposure_of(member: Member) -> str:
    """As stated; but what may be a pier, and stands where the water level varies, gets at least that limit."""
    stated = member.member.exposure
    wet = concrete.is_at_water_level(member) and least_marks.part_of(member) != "superstructure"
    return "water-level" if wet and stated in ("ordinary", "waterproofed-deck") else stated


def allowed_width(sheet: Sheet, member: Member) -> None:
    """Δ_cr of category 3в, or of the note to Table 23 that the exposure calls for."""
    exposure = exposure_of(member)
    if exposure == "ordinary":
        sheet.look_up("Delta_cr", TABLE_23, "3в", "Delta_cr", row_name=_("category {name}", name="3в"))
    else:
        sheet.look_up("Delta_cr", TABLE_23, exposure, "Delta_cr", row_name=Text(exposure))
    sheet.need(cite_table_23, member)


def reference_level(member: Reinforced, rows: Iterable[Row], sagging: bool) -> float:
    """The innermost level of bars, or the one before it if it has under half the area of each other level."""
    areas: dict[float, float] = defaultdict(float)
    for row in rows:
        areas[bars.from_face(member, row, sagging)] += row.total_area
    *outer, inner = sorted(areas)
    return outer[-1] if outer and all(areas[inner] < areas[level] / 2 for level in outer) else inner


def _zone_area(sheet: Sheet, member: Reinforced, sagging: bool) -> None:
    """A_r within the outline. Haunches of a stretched flange count as extra thickness."""
    section = member.section
    if flange := flanges.flange_on(member, top=not sagging):
        b_h, h_h = section.haunch if isinstance(section, Flanged) and not sagging else (0, 0)
        haunches = b_h * h_h * (2 if section.shape == "box" else 1)
        sheet.given(b_ft=flange[0], h_ft=flange[1] + (haunches / (flange[0] - sheet["b"]) if haunches else 0))
    sheet.compute(A_r, b_ft="b_ft" if flange else "b")
    if "h_f_prime" in sheet and sheet.branch(sheet["h_r"] > sheet["h"] - sheet["h_f_prime"]):
        sheet.compute(A_r_into_flange)


def opening_factor(sheet: Sheet, member: Reinforced, sagging: bool) -> None:
    """ψ of normal cracks, for the b, h, h'_f and x' that stand on the sheet."""
    stretched = elastic.stretched_rows(sheet, member, sagging)
    rows = {k: row for k, row in stretched.items() if k in bars.tension_rows(member, sagging)} or stretched
    sheet.given(a_r=reference_level(member, rows.values(), sagging), d_max=max(row.diameter for row in rows.values()))
    sheet.compute(h_r)
    _zone_area(sheet, member, sagging)
    inside = {k: row for k, row in rows.items() if sheet.branch(bars.from_face(member, row, sagging) <= sheet["h_r"])}
    for k, row in inside.items():
        with sheet.index(k):
            sheet.look_up("beta", TABLE_25, str(row.bundle), "beta")
    sheet.compute(R_r, over=inside)
    sheet.compute(psi_of_smooth_bars if any(row.grade == steel.SMOOTH for row in inside.values()) else psi)


def outermost_row(sheet: Sheet, member: Reinforced, sagging: bool) -> None:
    """a_u and E_s of the row nearest the stretched face."""
    row = min(member.bars, key=lambda row: (bars.from_face(member, row, sagging), row.grade != "A400"))
    sheet.need(steel.look_up_modulus, member, row.grade, "E_s")
    sheet.given(a_u=bars.from_face(member, row, sagging))


def service_moment(sheet: Sheet, member: Reinforced) -> bool:
    """M_n, and the cracked section on which it acts. It returns whether the section sags."""
    only_without_tendons(sheet, member)
    moment = member.forces.service.M
    if moment is None:
        sheet.skip(_("{key} is not given", key="forces.service.M"))
    sagging = bars.sags(sheet, member, moment)
    sheet.need(elastic.cracked_section, member, sagging)
    sheet.given(M_n=abs(moment))
    return sagging


@check("longitudinal_cracks", clause="8.2.2")
def longitudinal_cracks(sheet: Sheet, member: Reinforced) -> None:
    """Longitudinal cracks."""
    sheet.need(service_moment, member)
    sheet.need(concrete.resistance, member, "R_b_mc2")
    sheet.compute(sigma_bx)
    sheet.require(no_longitudinal_cracks)


def normal_crack_width(sheet: Sheet, member: Reinforced) -> None:
    """a_cr under the service moment."""
    width_under_moment(sheet, member, sheet.need(service_moment, member))


def width_under_moment(sheet: Sheet, member: Reinforced, sagging: bool) -> None:
    """a_cr, for the M_n and the cracked section that stand on the sheet."""
    sheet.need(outermost_row, member, sagging)
    sheet.compute(sigma_s)
    opening_factor(sheet, member, sagging)
    sheet.compute(a_cr)


def _has_deck_slab(member: Reinforced) -> bool:
    return isinstance(member, DetailedBeam) and member.element == "girder" and isinstance(member.section, Flanged)


def allowed_width_of_deck(sheet: Sheet, member: Reinforced) -> None:
    """Δ_cr at the top of a deck slab."""
    if "exposure" in member.member.model_fields_set or exposure_of(member) != "ordinary":
        sheet.need(allowed_width, member)
        return
    sheet.note(_("The deck slab is stretched, and counts as waterproofed, since member.exposure is not given."))
    sheet.look_up("Delta_cr", TABLE_23, "waterproofed-deck", "Delta_cr", row_name=Text("waterproofed-deck"))


@check("crack_width", clause="8.3.1")
def crack_width(sheet: Sheet, member: Reinforced) -> None:
    """Width of normal cracks."""
    sheet.need(normal_crack_width, member)
    if _has_deck_slab(member) and not sheet.need(service_moment, member, values=False):
        allowed_width_of_deck(sheet, member)
    else:
        sheet.need(allowed_width, member)
    sheet.require(width_limit)
