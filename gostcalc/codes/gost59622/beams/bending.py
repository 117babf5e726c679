"""Strength of normal sections in bending: 7.2.5, 7.2.6, 7.3.1 and 7.3.2."""

from collections.abc import Callable
from functools import partial

from gostcalc.codes.gost59622.beams import bars, flanges, over_reinforced, tendons
from gostcalc.codes.gost59622.materials import concrete
from gostcalc.drawing.pen import label
from gostcalc.drawing.stress_block import Resultant, block_size, draw_stress_block
from gostcalc.member import Reinforced
from gostcalc.sheet import Amount, Formula, Series, Sheet, _, check, formula


@formula(clause="7.2.6", empirical=True)
def omega(R_b: float) -> float:
    return 0.85 - 0.008 * R_b


@formula(clause="7.2.6")
def sigma_1(R_s: float) -> float:
    return R_s


@formula(clause="7.2.6", symbol="sigma_1")
def sigma_1_of_mixed_bars(R_s_i: Series) -> float:
    return max(R_s_i)


@formula("17", clause="7.2.6")
def xi_y(omega: float, sigma_1: float, sigma_2: float) -> float:
    return omega / (1 + sigma_1 / sigma_2 * (1 - omega / 1.1))


@formula(clause="7.2.6")
def xi(x: float, h_0: float) -> float:
    return x / h_0


@formula(clause="7.2.6")
def steel_yields(xi: float, xi_y: float) -> bool:
    """Depth of the compression zone."""
    return xi <= xi_y


@formula(clause="7.2.5")
def zone_reaches_bars(x: float, a_s_prime: float) -> bool:
    return x >= 2 * a_s_prime


@formula(clause="7.2.5", symbol="x")
def x_about_bars(a_s_prime: float) -> float:
    """Depth of a compression zone whose resultant lies at the compression bars."""
    return 2 * a_s_prime


@formula("16", clause="7.2.5")
def strength_about_bars(
    M: float, m_j: float, R_p: float, A_p: float, R_s: float, A_s: float, h_0: float, a_s_prime: float
) -> bool:
    """Strength of the section."""
    return M <= m_j * (R_p * A_p + R_s * A_s) * (h_0 - a_s_prime)


@formula("18", clause="7.3.1")
def strength_of_rectangle(
    M: float, m_j: float, R_b: float, b: float, x: float, h_0: float, R_sc: float, A_s_prime: float, h_01: float,
    a_s_prime: float, sigma_pc: float, A_p_prime: float, a_p_prime: float,
) -> bool:  # fmt: skip
    """Strength of the section."""
    return M <= m_j * (
        R_b * b * x * (h_0 - 0.5 * x) + R_sc * A_s_prime * (h_01 - a_s_prime) + sigma_pc * A_p_prime * (h_0 - a_p_prime)
    )


@formula("19", clause="7.3.1", symbol="x")
def x_of_rectangle(
    R_p: float, A_p: float, R_s: float, A_s: float, R_sc: float, A_s_prime: float, sigma_pc: float,
    A_p_prime: float, m_j: float, R_b: float, b: float,
) -> float:  # fmt: skip
    return (R_p * A_p + R_s * A_s - R_sc * A_s_prime - sigma_pc * A_p_prime) / (m_j * R_b * b)


@formula(
    "20",
    clause="7.3.2",
    unit="kN",
    reading=_("Formula (20) takes $h'_f$ for the printed $x$, with which it always holds."),
)
def zone_in_flange(
    R_p: float, A_p: float, R_s: float, A_s: float, R_b: float, b_f_prime: float, h_f_prime: float, R_sc: float,
    A_s_prime: float, sigma_pc: float, A_p_prime: float,
) -> bool:  # fmt: skip
    return R_p * A_p + R_s * A_s <= R_b * b_f_prime * h_f_prime + R_sc * A_s_prime + sigma_pc * A_p_prime


@formula("21", clause="7.3.2")
def strength_of_tee(
    M: float, R_b: float, b: float, x: float, h_0: float, b_f_prime: float, h_f_prime: float, R_sc: float,
    A_s_prime: float, h_01: float, a_s_prime: float, sigma_pc: float, A_p_prime: float, a_p_prime: float,
) -> bool:  # fmt: skip
    """Strength of the section."""
    return M <= (
        R_b * b * x * (h_0 - 0.5 * x)
        + R_b * (b_f_prime - b) * h_f_prime * (h_0 - 0.5 * h_f_prime)
        + R_sc * A_s_prime * (h_01 - a_s_prime)
        + sigma_pc * A_p_prime * (h_0 - a_p_prime)
    )


@formula("22", clause="7.3.2", symbol="x")
def x_of_tee(
    R_p: float, A_p: float, R_s: float, A_s: float, R_sc: float, A_s_prime: float, sigma_pc: float,
    A_p_prime: float, R_b: float, b_f_prime: float, b: float, h_f_prime: float,
) -> float:  # fmt: skip
    return (R_p * A_p + R_s * A_s - R_sc * A_s_prime - sigma_pc * A_p_prime - R_b * (b_f_prime - b) * h_f_prime) / (
        R_b * b
    )


@formula(clause="6.2.10")
def near_stretched_face(a_i: Series, h: float, x: float) -> bool:
    return max(a_i) <= 0.2 * (h - x)


@formula("7", clause="6.2.10")
def m_a6(a_i: float, h: float, x: float) -> float:
    return min(1.1 - 0.5 * (a_i / (h - x)), 1)


def limiting_depth(sheet: Sheet, member: Reinforced, sagging: bool) -> None:
    """ξ_y. Where there are tendons in tension, they decide it."""
    sheet.need(concrete.strength, member)
    mixed = sheet.need(tendons.tension_steel, member, sagging)
    sheet.compute(omega)
    if "A_p" in sheet:
        tendons.limiting_stress(sheet, member, sagging)
    else:
        sheet.compute(sigma_1_of_mixed_bars if mixed else sigma_1)
    sheet.given(_("clause {n}", n="7.2.6"), sigma_2=500)
    sheet.compute(xi_y)


Method = tuple[Formula, dict[str, str]]  # the condition of strength, and the names that it is to take


def _depth(sheet: Sheet, name: str) -> Method:
    """Find the depth of the compression zone from equilibrium, under this name."""
    width = "b"
    h_01 = "h_01" if "h_01" in sheet and sheet["h_01"] < sheet["h_0"] else "h_0"  # the shorter arm for A'_s
    if "h_f_prime" in sheet:
        if not sheet.decide(
            zone_in_flange,
            _("the compression zone lies in the flange, and the section works as a rectangle of width $b'_f$"),
            _("the compression zone reaches the web"),
        ):
            sheet.compute(x_of_tee, into=name)
            return strength_of_tee, {"h_01": h_01}
        width = "b_f_prime"
    sheet.compute(x_of_rectangle, into=name, b=width)
    return strength_of_rectangle, {"b": width, "h_01": h_01}


def compression_zone(
    sheet: Sheet, member: Reinforced, sagging: bool, depth: Callable[[Sheet, str], Method] = _depth, brief: bool = False
) -> Method:
    """Find x, counting the compression bars as far as 7.2.5 allows. `brief` does not work out those that it cannot."""
    sheet.omit(A_s_prime=0)
    depths = {k: bars.from_face(member, row, not sagging) for k, row in bars.compression_rows(member, sagging).items()}
    method = depth(sheet, "x_1" if depths else "x")
    if not depths:
        return method
    if bars.may_buckle(member):
        sheet.given(_("a slab without stirrups cannot rely on compression bars, clause 9.8.8"), x=sheet["x_1"])
        return method
    if brief and sheet.branch(sheet["x_1"] < 2 * min(depths.values())):
        sheet.given(_("$x_1 < 2a'_s$, so the compression bars are not counted, clause 7.2.5"), x=sheet["x_1"])
        return method
    inside = tuple(k for k, a in depths.items() if a == min(depths.values()) or a < sheet["x_1"])
    if len(inside) < len(depths):
        sheet.note(
            _("Rows {rows} lie below the compression zone and are not counted.", rows=sorted({*depths} - {*inside}))
        )
    sheet.need(bars.compression_steel, member, sagging, inside)
    if not sheet.decide(
        zone_reaches_bars, _("the compression bars may be counted"), _("the compression bars are not counted"), x="x_1"
    ):
        sheet.omit(A_s_prime=0)
        sheet.given(_("equal to $x_1$"), x=sheet["x_1"])
        return method
    method = depth(sheet, "x")
    if sheet.decide(
        zone_reaches_bars, _("they are counted in full"), _("moments are taken about the compression bars")
    ):
        return method
    if sheet.get("sigma_pc") < 0:
        sheet.note(
            _("Formula (16) has no term for tendons in the compression zone, so the bars there are not counted.")
        )
        sheet.omit(A_s_prime=0)
        return depth(sheet, "x")
    sheet.compute(x_about_bars)
    return strength_about_bars, {}


def _inner_row_factor(sheet: Sheet, distance: str, name: str) -> None:
    if sheet[distance] < sheet["h"] - sheet["x"]:
        sheet.compute(m_a6, into=name, a_i=distance)
    else:
        sheet.given(_("the row lies in the compression zone"), **{name: 0})


def _reduce_inner_bars(sheet: Sheet, member: Reinforced, sagging: bool, mixed: bool) -> bool:
    rows = bars.tension_rows(member, sagging)
    if not rows or sheet.decide(
        near_stretched_face, _("all tension bars work at their full resistance"),
        _("the inner rows take a reduced resistance, and $x$ is found again"), over=rows,
    ):  # fmt: skip
        return False
    for k in rows:
        with sheet.index(k):
            _inner_row_factor(sheet, "a_i", "m_a6")
    if not mixed:
        for k in rows:
            with sheet.index(k):
                sheet.given(R_s_i=sheet["R_s"])
    sheet.compute(bars.mean_R_s, bars.a_s_of_resultant, over=rows)
    return True


def _reduce_inner_tendons(sheet: Sheet, member: Reinforced, sagging: bool) -> bool:
    rows = tendons.tension_rows(member, sagging)
    bonded = [k for k, row in rows.items() if row.bonded]
    if not bonded or sheet.decide(
        near_stretched_face, _("all bonded tendons work at their full resistance"),
        _("the inner rows take a reduced resistance, and $x$ is found again"), over=bonded, a_i="a_p_i",
    ):  # fmt: skip
        return False
    sheet.need(tendons.counted_stresses, member, tuple(rows))
    for k in rows:
        with sheet.index(k):
            if k in bonded:
                _inner_row_factor(sheet, "a_p_i", "m_a6_p")
            else:
                sheet.given(_("no bond, clause {n}", n="6.2.12"), m_a6_p=1)
    sheet.compute(tendons.mean_R_p, tendons.a_p_of_resultant, over=rows)
    return True


def reduce_inner_rows(sheet: Sheet, member: Reinforced, sagging: bool, mixed: bool) -> bool:
    """Apply 6.2.10 once, with the x of the unreduced steel, which is the larger and so errs on the safe side."""
    reduced = _reduce_inner_bars(sheet, member, sagging, mixed) | _reduce_inner_tendons(sheet, member, sagging)
    if reduced:
        tendons.effective_depth(sheet)
    return reduced


def _draw(sheet: Sheet, member: Reinforced, sagging: bool) -> None:
    def force(name: str, value: float, depth: float, compressive: bool) -> Resultant:
        return Resultant(f"${name}$ = {label(Amount(value, 'kN'))}", depth, compressive)

    pulls = {f"R_{kind} A_{kind}": sheet[f"R_{kind}"] * sheet[f"A_{kind}"] for kind in "ps" if f"A_{kind}" in sheet}
    tension, x = sum(pulls.values()), sheet["x"]
    upper = -sheet.get("sigma_pc") * sheet.get("A_p_prime")
    full = "A_s_prime" in sheet and x > 2 * sheet["a_s_prime"]
    steel = sheet["R_sc"] * sheet["A_s_prime"] if full else 0
    wide = (sheet["b_f_prime"] - sheet["b"]) * min(x, sheet["h_f_prime"]) if "h_f_prime" in sheet else 0
    centroid = (sheet["b"] * x * x + wide * min(x, sheet["h_f_prime"])) / (2 * (sheet["b"] * x + wide))
    together = "A_s_prime" in sheet and not full
    forces = [
        force(" + ".join(pulls), tension, sheet["h_0"], False),
        force("N_b + N'_s" if together else "N_b", tension + upper - steel, x / 2 if together else centroid, True),
        *([force("R_{sc} A'_s", steel, sheet["a_s_prime"], True)] if full else []),
        *([force("-\\sigma_{pc} A'_p", upper, sheet["a_p_prime"], False)] if upper else []),
    ]
    paint = partial(
        draw_stress_block, member=member, sagging=sagging, x=sheet.value("x"), h_0=sheet.value("h_0"), forces=forces
    )
    sheet.draw(_("Stress block and internal forces at the limit"), paint, block_size(member))


def bending_strength(sheet: Sheet, member: Reinforced, moment: float | None = None, brief: bool = False) -> None:
    """The whole check, by default under the design moment. A factor m_j (7.3.1) counts if it stands on the sheet."""
    moment = member.forces.design.M if moment is None else moment
    if moment is None:
        sheet.skip(_("{key} is not given", key="forces.design.M"))
    sagging = bars.sags(sheet, member, moment)
    sheet.given(M=abs(moment))
    if not sagging:
        sheet.note(_("The moment stretches the top face, so the section is taken upside down."))
    sheet.need(concrete.strength, member)
    sheet.need(flanges.compressed_flange, member, sagging)
    mixed = sheet.need(tendons.tension_steel, member, sagging)
    sheet.need(tendons.compression_tendons, member, sagging)
    if "m_j" not in sheet:
        sheet.omit(m_j=1)
    if member.tendons:
        sheet.note(_("Terms for the kinds of steel that the section lacks are left out."))
    elif bars.compression_rows(member, sagging):
        sheet.note(_("There are no tendons; their terms are left out."))
    else:
        sheet.note(_("There are no tendons and no compression bars; their terms are left out."))
    condition, names = compression_zone(sheet, member, sagging, brief=brief)
    sheet.need(limiting_depth, member, sagging)
    sheet.compute(xi)
    if not sheet.decide(
        steel_yields,
        _("the tension bars reach their design resistance"),
        _("the concrete would crush before the steel yields, so 7.3 gives way to the nonlinear deformation model"),
    ):
        over_reinforced.strength(sheet, member, moment)
        return
    if reduce_inner_rows(sheet, member, sagging, mixed):
        condition, names = compression_zone(sheet, member, sagging, brief=brief)
    if not brief:
        _draw(sheet, member, sagging)
    sheet.require(condition, **names)


@check("bending", clause="7.3")
def bending(sheet: Sheet, member: Reinforced) -> None:
    """Strength in bending."""
    bending_strength(sheet, member)
