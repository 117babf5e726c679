"""Strength under a compressive force outside the kern, by limit forces: 7.4.2. Ties share its compression zone."""

from typing import Any

from gostcalc.codes.gost59622.axial import within_kern
from gostcalc.codes.gost59622.axial.slenderness import CORE, SERVICE, View
from gostcalc.codes.gost59622.beams import bars, bending, flanges, tendons
from gostcalc.codes.gost59622.materials import concrete
from gostcalc.member import Reinforced
from gostcalc.member.column import Column
from gostcalc.sheet import Formula, Sheet, _, formula

Names = dict[str, Any]  # what a formula is to take for some of its arguments
WITH_TENDONS = _(
    "The equation for $x$ takes $R_p A_p$ for the printed $R_b A_p$, and $h_{01}$ is taken no greater than $h_0$."
)


@formula("27", clause="7.4.2", unit="kN*m")
def strength(
    N: float, e_0: float, R_b: float, b: float, x: float, h_0: float, b_f_prime: float, h_f_prime: float, R_sc: float,
    A_s_prime: float, h_01: float, a_s_prime: float, sigma_pc: float, A_p_prime: float, a_p_prime: float,
) -> bool:  # fmt: skip
    """Strength of the section."""
    return N * e_0 <= (
        R_b * b * x * (h_0 - 0.5 * x)
        + R_b * (b_f_prime - b) * h_f_prime * (h_0 - 0.5 * h_f_prime)
        + R_sc * A_s_prime * (h_01 - a_s_prime)
        + sigma_pc * A_p_prime * (h_0 - a_p_prime)
    )


@formula(clause="7.4.2")
def e_steel(e_c: float, y_t: float, h: float, h_0: float) -> float:
    return e_c + y_t - (h - h_0)


@formula("28", clause="7.4.2")
def e_0(e_steel: float, e_c: float, eta: float) -> float:
    return e_steel + e_c * (eta - 1)


@formula("29", clause="7.4.2", symbol="x")
def x_under_compression(
    N: float, R_p: float, A_p: float, R_s: float, A_s: float, R_sc: float, A_s_prime: float, sigma_pc: float,
    A_p_prime: float, R_b: float, b_f_prime: float, b: float, h_f_prime: float,
) -> float:  # fmt: skip
    return (N + R_p * A_p + R_s * A_s - R_sc * A_s_prime - sigma_pc * A_p_prime - R_b * (b_f_prime - b) * h_f_prime) / (
        R_b * b
    )


@formula("30", clause="7.4.2", unit="kN*m")
def strength_about_bars(
    N: float, e_0: float, R_p: float, A_p: float, R_s: float, A_s: float, h_0: float, a_s_prime: float
) -> bool:
    """Strength of the section."""
    return N * e_0 <= (R_p * A_p + R_s * A_s + N) * (h_0 - a_s_prime)


@formula(clause="7.3.2")
def within_flange(x: float, h_f_prime: float) -> bool:
    return x <= h_f_prime


@formula(clause="7.2.6", symbol="omega", empirical=True)
def omega_of_core(R_b: float, mu_s_xy: float) -> float:
    return min(0.85 - 0.008 * R_b + min(10 * mu_s_xy, 0.15), 0.9)


@formula(clause="7.4.4", symbol="a_s_prime")
def less_cover(a_s_prime: float, c_cover: float) -> float:
    return a_s_prime - c_cover


def taken_by(each: Formula, names: Names) -> Names:
    return {name: source for name, source in names.items() if name in each.arguments}


def is_concentrated(member: Reinforced) -> bool:
    """Whether the steel lies at the two faces (7.2.6): each row is the outermost, or within h/5 of its face."""
    h, levels = member.section.h, [row.y or 0.0 for row in (*member.bars, *member.tendons)]
    return all(min(y, h - y) <= h / 5 or y in (min(levels), max(levels)) for y in levels)


def has_tension_steel(member: Reinforced, sagging: bool) -> bool:
    return bool(bars.tension_rows(member, sagging) or tendons.tension_rows(member, sagging))


def both_faces(sheet: Sheet, member: Reinforced, sagging: bool) -> bool:
    """The section, and the steel of both faces. It returns whether the tension bars have an R_s,i each."""
    sheet.need(concrete.strength, member)
    sheet.need(flanges.compressed_flange, member, sagging)
    sheet.note(WITH_TENDONS if member.tendons else _("There are no tendons; their terms are left out."))
    sheet.omit(A_s_prime=0)
    if rows := bars.compression_rows(member, sagging):
        sheet.need(bars.compression_steel, member, sagging, tuple(rows))
    sheet.need(tendons.compression_tendons, member, sagging)
    return sheet.need(tendons.tension_steel, member, sagging)


def lever(sheet: Sheet) -> Names:
    """What stands for h_01: the lesser of it and h_0, to which equilibrium refers."""
    return {"h_01": "h_01" if "h_01" in sheet and sheet["h_01"] < sheet["h_0"] else "h_0"}


def _depth(sheet: Sheet, equilibrium: Formula, into: str, names: Names) -> Names:
    if "h_f_prime" in sheet:
        wide = names | {"b": "b_f_prime", "h_f_prime": 0}
        sheet.compute(equilibrium, into=into, **taken_by(equilibrium, wide))
        if sheet.decide(
            within_flange,
            _("the compression zone lies in the flange, and the section works as a rectangle of width $b'_f$"),
            _("the compression zone reaches the web"),
            x=into,
        ):
            return wide
    sheet.compute(equilibrium, into=into, **taken_by(equilibrium, names))
    return names


def compression_zone(sheet: Sheet, equilibrium: Formula, names: Names) -> Names | None:
    """x, with the compression bars as 7.2.5 allows. None means that moments are to be taken about those bars."""
    counted = _depth(sheet, equilibrium, "x", names)
    if "A_s_prime" not in sheet or sheet.decide(
        bending.zone_reaches_bars, _("the compression bars are counted in full"), _("$x$ is found again without them")
    ):
        return counted
    without = _depth(sheet, equilibrium, "x", names | {"A_s_prime": 0})
    if sheet.get("sigma_pc") < 0:
        sheet.note(
            _(
                "Formulas (30) and (53) have no term for tendons in the compression zone, so "
                "the bars there are not counted."
            )
        )
        return without
    if sheet.decide(
        bending.zone_reaches_bars,
        _("moments are taken about the compression bars"),
        _("the compression bars are not counted"),
    ):
        sheet.compute(bending.x_about_bars)
        return None
    return without


def limiting_depth(sheet: Sheet, member: Reinforced, sagging: bool, mixed: bool, basis: str = "") -> None:
    """ξ_y, for the steel that stands on the sheet."""
    if basis == CORE:
        sheet.compute(omega_of_core)
    else:
        sheet.compute(bending.omega, R_b="R_b_ser" if basis == SERVICE else "R_b")
    if "A_p" in sheet:
        tendons.limiting_stress(sheet, member, sagging)
        sheet.need(tendons.tension_steel, member, sagging)  # its R_p, not that of the steel, is the one that counts
    else:
        sheet.compute(bending.sigma_1_of_mixed_bars if mixed and basis != SERVICE else bending.sigma_1)
    sheet.given(_("clause {n}", n="7.2.6"), sigma_2=500)
    sheet.compute(bending.xi_y)


def _inside_meshes(sheet: Sheet, member: Column) -> None:
    assert member.meshes
    sheet.given(b=member.meshes.length_x, h=member.meshes.length_y)
    sheet.given(c_cover=(member.section.h - member.meshes.length_y) / 2)
    for name in ("h_0", "a_s_prime") if "A_s_prime" in sheet else ("h_0",):
        sheet.compute(less_cover, into=name, a_s_prime=name)


def limit_forces(sheet: Sheet, member: Column, view: View, sagging: bool) -> bool:
    """(27) or (30), for the N, e_c, y_t and η that stand on the sheet. It returns False if ξ exceeds ξ_y."""
    mixed = sheet.need(both_faces, member, sagging)
    sheet.need(within_kern.resistances, member, view.basis)
    with sheet.index(view.index):
        if view.basis == CORE:
            _inside_meshes(sheet, member)
        limiting_depth(sheet, member, sagging, mixed, view.basis)
        basic = view.names | lever(sheet) | {"R_b": within_kern.concrete_name(view)}
        names = compression_zone(sheet, x_under_compression, basic)
        sheet.compute(bending.xi)
        if not sheet.decide(
            bending.steel_yields,
            _("the tension bars reach their design resistance"),
            _("the concrete would crush before the tension steel yields, so 7.4.2 does not apply"),
        ):
            return False
        sheet.compute(e_steel, e_0)
        condition = strength_about_bars if names is None else strength
        sheet.require(condition, **taken_by(condition, names or basic))
    return True
