"""A tensile force between or outside the layers of steel: (48)-(53)."""

from collections.abc import Mapping

from gostcalc.codes.gost59622.axial import eccentric, eccentricity, elastic_axial
from gostcalc.codes.gost59622.axial.slenderness import MAIN
from gostcalc.codes.gost59622.beams import bars, bending, tendons
from gostcalc.codes.gost59622.materials import steel
from gostcalc.member import Reinforced
from gostcalc.member.steel import Row
from gostcalc.sheet import Series, Sheet, _, formula


@formula("48", clause="7.5")
def central_strength(N_t: float, R_s: float, A_s: float, R_p: float, A_p: float) -> bool:
    """Strength of the steel."""
    return N_t <= R_s * A_s + R_p * A_p


@formula(clause="7.6")
def a_N(y_t_b: float, M_t: float, N_t: float) -> float:
    return y_t_b - M_t / N_t


@formula(clause="7.6")
def between_layers(a_N: float, h: float, h_0: float) -> bool:
    return a_N >= h - h_0


@formula(clause="7.6", symbol="e_steel")
def e_inside(a_N: float, h: float, h_0: float) -> float:
    return a_N - (h - h_0)


@formula(clause="7.6", symbol="e_steel")
def e_outside(a_N: float, h: float, h_0: float) -> float:
    return h - h_0 - a_N


@formula(clause="7.6")
def e_steel_prime(h: float, a_N: float, a_prime: float) -> float:
    return h - a_N - a_prime


@formula(clause="7.6")
def a_prime(R_s_far: float, A_s_far: float, a_s_far: float, R_p_prime: float, A_p_far: float, a_p_far: float) -> float:
    return (R_s_far * A_s_far * a_s_far + R_p_prime * A_p_far * a_p_far) / (R_s_far * A_s_far + R_p_prime * A_p_far)


@formula(clause="7.6")
def R_p_prime(R_pu_i: Series) -> float:
    return min(R_pu_i)


@formula("49", clause="7.6", unit="kN*m")
def far_layer(
    N_t: float, e_steel: float, R_s_far: float, A_s_far: float, h_01: float, a_s_far: float, R_p_prime: float,
    A_p_far: float, h_0: float, a_p_far: float,
) -> bool:  # fmt: skip
    """Strength of the steel that is further from the force."""
    return N_t * e_steel <= R_s_far * A_s_far * (h_01 - a_s_far) + R_p_prime * A_p_far * (h_0 - a_p_far)


@formula("50", clause="7.6", unit="kN*m")
def near_layer(
    N_t: float, e_steel_prime: float, R_s: float, A_s: float, h: float, a_s: float, a_s_far: float, R_p: float,
    A_p: float, a_p: float, a_p_far: float,
) -> bool:  # fmt: skip
    """Strength of the steel that is nearer to the force."""
    return N_t * e_steel_prime <= R_s * A_s * (h - a_s - a_s_far) + R_p * A_p * (h - a_p - a_p_far)


@formula("51", clause="7.6", unit="kN*m")
def strength_with_zone(
    N_t: float, e_steel: float, R_b: float, b: float, x: float, h_0: float, b_f_prime: float, h_f_prime: float,
    R_sc: float, A_s_prime: float, h_01: float, a_s_prime: float, sigma_pc: float, A_p_prime: float, a_p_prime: float,
) -> bool:  # fmt: skip
    """Strength of the section."""
    return N_t * e_steel <= (
        R_b * b * x * (h_0 - 0.5 * x)
        + R_b * (b_f_prime - b) * h_f_prime * (h_0 - 0.5 * h_f_prime)
        + R_sc * A_s_prime * (h_01 - a_s_prime)
        + sigma_pc * A_p_prime * (h_0 - a_p_prime)
    )


@formula(
    "52", clause="7.6", symbol="x", reading=_("The force $N$, which the printed (52) lacks, is needed for equilibrium.")
)
def x_under_tension(
    R_p: float, A_p: float, R_s: float, A_s: float, R_sc: float, A_s_prime: float, sigma_pc: float, A_p_prime: float,
    N_t: float, R_b: float, b_f_prime: float, b: float, h_f_prime: float,
) -> float:  # fmt: skip
    return (
        R_p * A_p + R_s * A_s - R_sc * A_s_prime - sigma_pc * A_p_prime - N_t - R_b * (b_f_prime - b) * h_f_prime
    ) / (R_b * b)


@formula(clause="7.6", symbol="x", reading=_("The text prints an inequality for this value."))
def x_at_limit(xi_y: float, h_0: float) -> float:
    return xi_y * h_0


@formula("53", clause="7.6", unit="kN*m")
def strength_about_bars(
    N_t: float, e_steel: float, R_p: float, A_p: float, R_s: float, A_s: float, h_0: float, a_s_prime: float
) -> bool:
    """Strength of the section."""
    return N_t * e_steel <= (R_p * A_p + R_s * A_s - N_t) * (h_0 - a_s_prime)


def level_of_force(sheet: Sheet, member: Reinforced) -> float:
    """Above the bottom face, for the N and M that stand on the sheet."""
    return elastic_axial.centroid_of(member) + sheet["M"] / sheet["N"]


def position(sheet: Sheet, member: Reinforced) -> tuple[bool, bool]:
    """a_N and h_0. It returns whether the force is nearer the bottom, and whether it lies between the layers."""
    sheet.need(tensile_force, member)
    sagging = sheet.branch(level_of_force(sheet, member) <= member.section.h / 2)
    if not sagging:
        sheet.note(_("The force lies nearer the top face, so the section is taken upside down."))
    sheet.need(tendons.tension_steel, member, sagging)
    centroid = elastic_axial.centroid_of(member)
    sheet.given(M_t=sheet["M"] if sagging else -sheet["M"], y_t_b=centroid if sagging else sheet["h"] - centroid)
    sheet.compute(a_N)
    return sagging, sheet.decide(
        between_layers,
        _("the force lies between the layers of steel, and the whole section is stretched"),
        _("the force lies outside the layers of steel, and there is a compression zone"),
    )


def has_far_steel(member: Reinforced, sagging: bool) -> bool:
    return bool(bars.compression_rows(member, sagging) or tendons.compression_rows(member, sagging))


def _far_group(sheet: Sheet, member: Reinforced, sagging: bool, rows: Mapping[int, Row], kind: str) -> None:
    """The area of the bars ("s") or the tendons ("p") of the other layer, and the depth of their centroid."""
    depths = {k: bars.from_face(member, row, not sagging) for k, row in rows.items()}
    area, each = f"A_{kind}_far", f"A_{kind}_i"
    sheet.compute(bars.A_s, into=area, over=rows, A_s_i=each)
    if len(rows) == 1:
        sheet.given(**{f"a_{kind}_far": depths[min(rows)]})
        return
    for k, depth in depths.items():
        with sheet.index(k):
            sheet.given(a_far_i=depth)
    sheet.compute(bars.a_s, into=f"a_{kind}_far", over=rows, A_s_i=each, a_i="a_far_i", A_s=area)


def far_steel(sheet: Sheet, member: Reinforced, sagging: bool) -> str:
    """The layer that is further from the force, as tension steel. It returns the name of its resultant's depth."""
    sheet.omit(A_s_far=0, A_p_far=0)
    rows, strands = bars.compression_rows(member, sagging), tendons.compression_rows(member, sagging)
    if rows:
        sheet.need(bars.areas, member)
        _far_group(sheet, member, sagging, rows, "s")
        weakest = min(map(steel.row_of, rows.values()), key=lambda row: steel.TABLE_16.cell(row, "R_s"))
        steel.look_up_strength(sheet, member, weakest, "R_s_far")
    if strands:
        sheet.need(tendons.counted_stresses, member, tuple(strands))
        _far_group(sheet, member, sagging, strands, "p")
        sheet.compute(R_p_prime, over=strands)
    if not (rows and strands):
        return "a_s_far" if rows else "a_p_far"
    sheet.compute(a_prime)
    return "a_prime"


def between(sheet: Sheet, member: Reinforced, sagging: bool) -> None:
    depth = sheet.need(far_steel, member, sagging)
    sheet.need(tendons.tension_steel, member, sagging)  # its R_p, not that of the steel, is the one that counts
    sheet.compute(e_inside)
    sheet.compute(e_steel_prime, a_prime=depth)
    sheet.require(far_layer, **eccentric.lever(sheet))
    sheet.require(near_layer, a_s_far=depth, a_p_far=depth)


def outside(sheet: Sheet, member: Reinforced, sagging: bool) -> None:
    mixed = sheet.need(eccentric.both_faces, member, sagging)
    sheet.require(central_strength, reason=_("The force alone makes the tension steel yield."))
    if sheet.branch(sheet["N_t"] > sheet.get("R_s") * sheet.get("A_s") + sheet.get("R_p") * sheet.get("A_p")):
        return
    sheet.compute(e_outside)
    names = eccentric.compression_zone(sheet, x_under_tension, eccentric.lever(sheet))
    if names is None:
        sheet.require(strength_about_bars)
        return
    eccentric.limiting_depth(sheet, member, sagging, mixed)
    sheet.compute(bending.xi)
    if not sheet.decide(bending.steel_yields, _("$x$ stands"), _("$x$ is limited")):
        sheet.compute(x_at_limit)
        if "h_f_prime" in sheet and sheet["x"] <= sheet["h_f_prime"]:
            names |= {"b": "b_f_prime", "h_f_prime": 0}
        if "A_s_prime" in sheet and sheet["x"] < 2 * sheet["a_s_prime"]:
            names |= {"A_s_prime": 0}
    sheet.require(strength_with_zone, **names)


def tensile_force(sheet: Sheet, member: Reinforced) -> None:
    """N and M with their signs, and the size of N."""
    sheet.need(eccentricity.axial_force, member, False)
    sheet.need(eccentricity.moment, member, MAIN)
    sheet.given(N_t=-sheet["N"])
