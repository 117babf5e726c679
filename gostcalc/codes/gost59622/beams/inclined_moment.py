"""Inclined sections in bending, where bars are cut off or bent up: 7.9.1.

The section starts at the cut-off and rises into the span, where the moment has grown by Q·c. The steel of the web
is placed so that a bar at the very start of the section is missed, which gives the least moment.
"""

from math import cos, pi, sin

from gostcalc.codes.gost59622.beams import bars, bending, flanges, taper, tendons, web
from gostcalc.codes.gost59622.beams.inclined_section import MAX_PLANES, fewest_crossed, k_alpha
from gostcalc.codes.gost59622.materials import concrete, steel
from gostcalc.codes.gost59622.prestress import web_tendons
from gostcalc.member import Reinforced
from gostcalc.member.fields import key
from gostcalc.member.serviceability import CutOff
from gostcalc.sheet import InputError, Series, Sheet, _, check, formula


class Curtailed(Reinforced):
    cut_offs: tuple[CutOff, ...] = key("Places where bars are cut off", (), max_length=20)


@formula("67", clause="7.9.1")
def inclined_moment_strength(
    M: float, k_used: float, R_s: float, A_s: float, z_s: float, R_s_w: float, A_sw: float, z_sw_sum: float,
    R_s_si: float, A_si: float, z_si_sum: float,
) -> bool:  # fmt: skip
    """Strength of the worst inclined section in bending."""
    return M <= k_used * R_s * A_s * z_s + R_s_w * A_sw * z_sw_sum + k_used * R_s_si * A_si * z_si_sum


@formula("68", clause="7.9.1")
def inclined_moment_strength_with_tendons(
    M: float, R_pu_i: Series, A_p_i: Series, z_p_i: Series, R_p_w: float, A_pw: float, z_pw_sum: float, R_s_w: float,
    A_sw: float, z_sw_sum: float,
) -> bool:  # fmt: skip
    """Strength of the worst inclined section in bending."""
    return M <= sum(R_pu_i * A_p_i * z_p_i) + R_p_w * A_pw * z_pw_sum + R_s_w * A_sw * z_sw_sum


@formula(clause="7.9.1")
def z_p_i(h: float, a_p_i: float, x: float) -> float:
    return h - a_p_i - 0.5 * x


@formula(symbol="T_cut")
def T_of_tendons(R_p: float, A_p: float, sigma_pc: float, A_p_prime: float) -> float:
    return R_p * A_p - sigma_pc * A_p_prime


@formula(clause="7.9.1", symbol="M")
def M_at_compressed_end(M_cut: float, Q: float, c: float) -> float:
    """Moment at the compressed end of the section."""
    return M_cut + Q * c


@formula(clause="7.9.1")
def z_s(h_0: float, x: float) -> float:
    return h_0 - 0.5 * x


@formula(clause="7.9.1")
def z_sw_sum(k_alpha: float, k_sw: float, c: float, s_w: float) -> float:
    return k_alpha * k_sw * (c - s_w * (k_sw + 1) / 2)


@formula(clause="7.9.1")
def z_si_sum(k_si: float, z_s: float, alpha: float, c: float, s_si: float) -> float:
    return k_si * (z_s * cos(alpha) + (c - s_si * (k_si + 1) / 2) * sin(alpha))


@formula()
def T_cut(R_s: float, A_s: float, k_si_max: float, R_s_si: float, A_si: float, alpha: float) -> float:
    return R_s * A_s + k_si_max * R_s_si * A_si * cos(alpha)


@formula(symbol="x")
def x_of_force(T_cut: float, R_b: float, b: float) -> float:
    return T_cut / (R_b * b)


@formula(symbol="x")
def x_of_force_with_flange(T_cut: float, R_b: float, b_f_prime: float, b: float, h_f_prime: float) -> float:
    return max(T_cut / (R_b * b_f_prime), (T_cut / R_b - (b_f_prime - b) * h_f_prime) / b)


@formula(clause="7.2.6", symbol="x")
def x_at_limit(xi_y: float, h_0: float) -> float:
    """Greatest depth of the compression zone at which the bars yield."""
    return xi_y * h_0


@formula(clause="7.2.4")
def k_used(R_b: float, b: float, x: float, b_f_prime: float, h_f_prime: float, T_cut: float) -> float:
    return R_b * (b * x + (b_f_prime - b) * min(x, h_f_prime)) / T_cut


def accept(member: Curtailed) -> None:
    for k, place in enumerate(member.cut_offs, 1):
        if not place.rows and not tendons.tension_rows(member, place.M >= 0):
            raise InputError(f"cut_offs[{k}].rows", _("this key is required"))
        stretched = list(bars.tension_rows(member, place.M >= 0))
        if len(set(place.rows)) < len(place.rows) or not set(place.rows) <= set(stretched):
            cause = _("must name, once each, rows that this moment stretches: {rows}", rows=stretched)
            raise InputError(f"cut_offs[{k}].rows", cause)


def _web_steel(sheet: Sheet, member: Reinforced, prestressed: bool = False) -> dict[str, float]:
    """Put the steel of the web on the sheet, and return the spacing under the name of each count."""
    spacings = {}
    sheet.omit(z_sw_sum=0, z_pw_sum=0, z_si_sum=0, k_si_max=0, k_alpha=1)
    if member.stirrups:
        sheet.need(web.stirrups, member)
        sheet.need(steel.look_up_strength, member, steel.row_of(member.stirrups), "R_s_w")
        spacings["k_sw"] = sheet["s_w"]
        if member.stirrups.inclined:
            sheet.given(alpha_sw=pi / 4)
            sheet.compute(k_alpha)
    if prestressed and web_tendons.stirrups_of(member):
        sheet.need(web_tendons.stirrup_resistance, member)
        spacings["k_pw"] = sheet["s_pw"]
    if member.bent_bars and not prestressed:
        sheet.need(web.bent_bars, member)
        sheet.need(steel.look_up_strength, member, steel.row_of(member.bent_bars), "R_s_si")
        spacings["k_si"] = sheet["s_si"]
        sheet.given(k_si_max=fewest_crossed(2 * sheet["h_0"], sheet["s_si"]))
    if any(2 * sheet["h_0"] / spacing > MAX_PLANES for spacing in spacings.values()):
        sheet.fail(_("more than the limit of {limit} planes of steel lie within $2h_0$", limit=MAX_PLANES))
    return spacings


def _worst_projection(sheet: Sheet, spacings: dict[str, float], main: float) -> float:
    """Demand and capacity are straight between the projections at which a plane is added, so the worst is one."""

    def utilisation(c: float) -> float:
        capacity = main
        if s := spacings.get("k_pw"):
            capacity += sheet["R_p_w"] * sheet["A_pw"] * z_sw_sum(1, fewest_crossed(c, s), c, s)
        if s := spacings.get("k_sw"):
            capacity += sheet["R_s_w"] * sheet["A_sw"] * z_sw_sum(sheet["k_alpha"], fewest_crossed(c, s), c, s)
        if s := spacings.get("k_si"):
            arms = z_si_sum(fewest_crossed(c, s), sheet["z_s"], sheet["alpha"], c, s)
            capacity += sheet["k_used"] * sheet["R_s_si"] * sheet["A_si"] * arms
        return M_at_compressed_end(sheet["M_cut"], sheet["Q"], c) / capacity

    longest = 2 * sheet["h_0"]
    jumps = [k * s for s in spacings.values() for k in range(int(longest / s) + 1)]
    return max([*jumps, longest], key=utilisation)


def _one_place(sheet: Sheet, member: Reinforced, place: CutOff) -> None:
    sagging, rows = place.M >= 0, {k: member.bars[k - 1] for k in place.rows}
    sheet.need(concrete.strength, member)
    sheet.need(flanges.compressed_flange, member, sagging)
    sheet.need(bending.limiting_depth, member, sagging)
    weakest = min(map(steel.row_of, rows.values()), key=lambda row: steel.TABLE_16.cell(row, "R_s"))
    sheet.need(steel.look_up_strength, member, weakest, "R_s")
    sheet.given(M_cut=abs(place.M), Q=abs(place.Q))
    sheet.compute(bars.A_s, bars.a_s, over=rows)
    sheet.compute(bars.h_0)
    spacings = _web_steel(sheet, member)
    sheet.compute(T_cut)
    _compression_zone(sheet)
    sheet.omit(k_used=1)
    if not sheet.decide(
        bending.steel_yields,
        _("the tension bars reach their design resistance"),
        _("only the steel that a compression zone of the limiting depth can balance is counted"),
    ):
        sheet.compute(x_at_limit)
        sheet.compute(k_used, b_f_prime="b_f_prime" if "h_f_prime" in sheet else "b")
    sheet.compute(z_s)
    _worst_section(sheet, spacings, sheet["k_used"] * sheet["R_s"] * sheet["A_s"] * sheet["z_s"])
    sheet.require(inclined_moment_strength)


def _compression_zone(sheet: Sheet) -> None:
    sheet.compute(x_of_force_with_flange if "h_f_prime" in sheet else x_of_force, bending.xi)


def _worst_section(sheet: Sheet, spacings: dict[str, float], main: float) -> None:
    """c, the lever arms of the web's steel, and M. `main` is the moment that the longitudinal steel takes."""
    c = _worst_projection(sheet, spacings, main)
    sheet.given(_("the worst section"), c=c, **{name: fewest_crossed(c, s) for name, s in spacings.items()})
    if "k_pw" in spacings:
        sheet.compute(z_sw_sum, into="z_pw_sum", k_alpha=1, k_sw="k_pw", s_w="s_pw")
    sheet.compute(
        *[arms for name, arms in (("k_sw", z_sw_sum), ("k_si", z_si_sum)) if name in spacings], M_at_compressed_end
    )


def _one_place_with_tendons(sheet: Sheet, member: Reinforced, place: CutOff) -> None:
    """Formula (68) has no term for ordinary longitudinal or bent bars."""
    sagging = place.M >= 0
    rows = tendons.tension_rows(member, sagging)
    sheet.need(concrete.strength, member)
    sheet.need(flanges.compressed_flange, member, sagging)
    sheet.need(bending.limiting_depth, member, sagging)
    sheet.need(tendons.compression_tendons, member, sagging)
    sheet.need(tendons.counted_stresses, member, tuple(rows))
    sheet.given(M_cut=abs(place.M), Q=abs(place.Q))
    spacings = _web_steel(sheet, member, prestressed=True)
    sheet.compute(T_of_tendons)
    _compression_zone(sheet)
    sheet.insist(
        bending.steel_yields,
        _("The section is over-reinforced: the concrete would crush before the bars yield, so 7.3 does not apply."),
        then=_("the tension bars reach their design resistance"),
    )
    main = 0.0
    for k in rows:
        with sheet.index(k):
            main += sheet["R_pu_i"] * sheet["A_p_i"] * sheet.compute(z_p_i)
    _worst_section(sheet, spacings, main)
    sheet.require(inclined_moment_strength_with_tendons, over=rows)


@check("inclined_moment", clause="7.9.1")
def inclined_moment(sheet: Sheet, member: Curtailed) -> None:
    """Bending on an inclined section."""
    if not member.cut_offs:
        sheet.skip(_("{key} is not given", key="cut_offs"))
    taper.only_of_constant_depth(sheet, member)
    for k, place in enumerate(member.cut_offs, 1):
        if tendons.tension_rows(member, place.M >= 0):
            sheet.heading(_("Place {n}: the tendons run on", n=k))
            _one_place_with_tendons(sheet, member, place)
            continue
        if member.tendons:
            sheet.fail(_("there are no tendons in the half of the section that the moment stretches"))
        sheet.heading(_("Cut-off {n}. Rows that run on: {rows}", n=k, rows=place.rows))
        _one_place(sheet, member, place)
