"""Members in tension: 3.42 to 3.44. Here N is the size of the tensile force."""

from math import sqrt
from typing import Any

from gostcalc.codes.snip62 import KGF_CM, compression, materials, section, segment, zone
from gostcalc.codes.snip62.inputs import Old
from gostcalc.sheet import Sheet, _, check, formula


@formula(clause="3.42", units=KGF_CM)
def axial_tension(N: float, R_n: float, F_n_all: float, R_a: float, F_a_all: float) -> bool:
    """Resistance to axial tension."""
    return N <= R_n * F_n_all + R_a * F_a_all


@formula(clause="3.43", units=KGF_CM, unit="cm")
def force_is_outside(e_0: float, h_0: float, y_c: float) -> bool:
    return e_0 > h_0 - y_c


@formula(clause="3.44", symbol="e", units=KGF_CM)
def e_outside(e_0: float, h_0: float, y_c: float) -> float:
    return e_0 - (h_0 - y_c)


@formula(clause="3.43", symbol="e", units=KGF_CM)
def e_inside(h_0: float, y_c: float, e_0: float) -> float:
    return h_0 - y_c - e_0


@formula(clause="3.43", units=KGF_CM)
def a_prime(R_ac: float, F_a_prime: float, a_a_prime: float, R_n: float, F_n_prime: float, a_n_prime: float) -> float:
    return (R_ac * F_a_prime * a_a_prime + R_n * F_n_prime * a_n_prime) / (R_ac * F_a_prime + R_n * F_n_prime)


@formula(clause="3.43", units=KGF_CM)
def e_prime(h_0: float, a_prime: float, e: float) -> float:
    return h_0 - a_prime - e


@formula(
    clause="3.43",
    units=KGF_CM,
    unit="tf*m",
    reading=_("The moment about one group of steel is resisted by the other; the scan has lost the primes."),
)
def small_eccentricity(
    N: float, e_prime: float, m_2: float, R_n: float, F_n: float, R_a: float, F_a: float, h_0: float, a_prime: float
) -> bool:
    """Strength of the steel at the face that the moment stretches."""
    return N * e_prime <= m_2 * (R_n * F_n + R_a * F_a) * (h_0 - a_prime)


@formula(clause="3.44", units=KGF_CM)
def S_bN(
    N_a: float, e: float, R_ac: float, F_a_prime: float, h_0: float, a_a_prime: float, sigma_c: float,
    F_n_prime: float, a_n_prime: float, R_c: float,
) -> float:  # fmt: skip
    return (N_a * e - R_ac * F_a_prime * (e + h_0 - a_a_prime) - sigma_c * F_n_prime * (e + h_0 - a_n_prime)) / R_c


@formula(units=KGF_CM)
def moment_within_flange(S_bN: float, b_f: float, h_f: float, e: float, h_0: float) -> bool:
    return S_bN <= b_f * h_f * (e + h_0 - h_f / 2)


@formula(clause="3.44", symbol="x", units=KGF_CM)
def x_in_tension(e: float, h_0: float, S_bN: float, b_f: float, b: float, h_f: float) -> float:
    return e + h_0 - sqrt((e + h_0) ** 2 - 2 * (S_bN - (b_f - b) * h_f * (e + h_0 - h_f / 2)) / b)


@formula(symbol="F_b", units=KGF_CM)
def F_of_zone(b: float, x: float, b_f: float, h_f: float) -> float:
    return b * x + (b_f - b) * h_f


@formula(clause="3.44", units=KGF_CM)
def N_limit(
    N_a: float, sigma_c: float, F_n_prime: float, R_ac: float, F_a_prime: float, R_c: float, F_b: float
) -> float:
    return N_a - sigma_c * F_n_prime - R_ac * F_a_prime - R_c * F_b


@formula(clause="3.44", units=KGF_CM)
def N_of_steel(M_of_steel: float, e: float, h_0: float, a_a_prime: float) -> float:
    return M_of_steel / (e + h_0 - a_a_prime)


@formula(
    clause="3.44",
    symbol="N_limit",
    units=KGF_CM,
    reading=_("Where $z > h_0 - a'$ the better of two calculations is taken, as 3.45 does in bending."),
)
def N_of_the_better(N_of_concrete: float, N_of_steel: float) -> float:
    return max(N_of_concrete, N_of_steel)


@formula(clause="3.44", units=KGF_CM)
def large_eccentricity(N: float, m_2: float, N_limit: float) -> bool:
    """Strength of the section."""
    return N <= m_2 * N_limit


def _axial(sheet: Sheet, member: Old, factor: float) -> None:
    sheet.need(section.areas, member)
    sheet.omit(F_a_all=0, F_n_all=0)
    rows = list(section.rows_of(member))
    if bars := rows[: len(member.bars)]:
        sheet.compute(section.F_a, into="F_a_all", over=bars)
        sheet.need(materials.bar_strength, member, "R_a", materials.weakest(member.bars), factor)
    if tendons := rows[len(member.bars) :]:
        sheet.compute(section.F_a, into="F_n_all", over=tendons)
        sheet.need(materials.tendon_strength, member, "R_n", factor)
    sheet.require(axial_tension)


def _zone(sheet: Sheet, member: Old) -> None:
    """The zone whose moment about the force balances that of the steel, for the S_bN on the sheet."""
    if segment.is_round(member):
        segment.depth_of_moment(sheet, member)
        segment.first_moment(sheet, member)
        return
    shape: dict[str, Any] = {}
    if "h_f" in sheet and sheet.decide(
        moment_within_flange, _("the compression zone lies in the flange"), _("the compression zone reaches the web")
    ):
        shape = {"b": "b_f", "h_f": 0}
    sheet.compute(x_in_tension, F_of_zone, zone.S_b, **shape)


def _outside(sheet: Sheet, member: Old) -> None:
    lever = zone.lever_of_compression_steel(sheet)
    sheet.compute(e_outside, S_bN)
    counted = not lever or sheet.branch(sheet["S_bN"] > 0)
    if counted:
        _zone(sheet, member)
        sheet.insist(zone.zone_is_shallow, _("The section is over-reinforced, so 3.44 does not apply."))
    if counted and lever:
        sheet.compute(zone.z)
        then, otherwise = _("the compression steel is counted"), _("the better of two calculations is taken")
        counted = sheet.decide(zone.steel_is_compressed, then, otherwise, a_a_prime=lever)
    if counted:
        sheet.compute(N_limit)
    else:
        sheet.compute(zone.M_of_steel, N=0, a_a_prime=lever)
        sheet.compute(N_of_steel, a_a_prime=lever)
        zone.drop_compression_steel(sheet)
        sheet.compute(S_bN, caption=_("The same without the compression steel"))
        if sheet.branch(sheet["S_bN"] <= _deepest(sheet, member)):
            _zone(sheet, member)
            sheet.compute(N_limit, into="N_of_concrete")
            sheet.compute(N_of_the_better)
        else:
            sheet.given(_("only the steel is counted"), N_limit=sheet["N_of_steel"])
    sheet.require(large_eccentricity)


def _deepest(sheet: Sheet, member: Old) -> float:
    """S_bN of the deepest zone that 3.32 allows."""
    x = sheet["xi_max"] * sheet["h_0"]
    if segment.is_round(member):
        return segment.moment(member, x, sheet["e"] + sheet["h_0"])
    return zone.S_b(sheet["b"], x, sheet["e"] + sheet["h_0"], sheet.get("b_f"), min(sheet["h_f"], x))


def _inside(sheet: Sheet) -> None:
    sheet.compute(e_inside)
    if "F_a_prime" not in sheet and "F_n_prime" not in sheet:
        if sheet.branch(sheet["e"] > 1e-6):
            sheet.fail(_("the force lies between the faces, and one of them has no steel"))
        return
    lever = "a_n_prime" if "F_a_prime" not in sheet else "a_a_prime" if "F_n_prime" not in sheet else "a_prime"
    if lever == "a_prime":
        sheet.compute(a_prime)
    sheet.compute(e_prime, a_prime=lever)
    if sheet.branch(sheet["e_prime"] < 0):
        sheet.fail(_("the force lies beyond the steel of the other face"))
    sheet.require(small_eccentricity, a_prime=lever)
    other: dict[str, Any] = {"e_prime": "e", "F_n": "F_n_prime", "R_a": "R_ac", "F_a": "F_a_prime"}
    sheet.require(small_eccentricity, caption=_("Strength of the steel at the other face"), a_prime=lever, **other)


def _tension(sheet: Sheet, member: Old, part: str, factor: float) -> None:
    N, M = (getattr(member.forces.design, name + part) for name in "NM")
    if N is None or (M is None and member.forces.design.M is not None):
        sheet.skip(_("{key} is not given", key=f"forces.design.{'N' if N is None else 'M'}{part}"))
    if not sheet.branch(N < 0):
        sheet.fail(_('the force does not stretch the member: check it as a "beam" or a "column"'))
    sheet.given(N=-N, M=0 if M is None else abs(M))
    _axial(sheet, member, factor)
    sagging = section.sags(sheet, member, M)
    zone.prepare(sheet, member, sagging, factor)
    sheet.need(section.centroid, member, sagging)
    sheet.compute(compression.e_0)
    if sheet.decide(force_is_outside, _("the eccentricity is large"), _("the eccentricity is small")):
        _outside(sheet, member)
    else:
        _inside(sheet)


@check("tension", clause="3.42")
def tension(sheet: Sheet, member: Old) -> None:
    """Strength in tension."""
    _tension(sheet, member, "", materials.stage(member))


@check("tension_permanent", clause="1.32", when=lambda member: not member.snip62.construction)
def tension_permanent(sheet: Sheet, member: Old) -> None:
    """Strength in tension under dead load alone."""
    _tension(sheet, member, "_permanent", materials.DEAD_LOAD_ALONE)
