"""The compression zone of a normal section, and the moment that the section then resists: 3.45 and 3.50.

Moments are taken about the resultant of the tension steel. N is positive in compression, and is omitted in bending.
"""

from collections.abc import Callable
from functools import partial
from typing import Any

from gostcalc.codes.snip62 import KGF_CM, inputs, materials, section, segment
from gostcalc.codes.snip62.inputs import Old
from gostcalc.drawing.pen import label
from gostcalc.drawing.stress_block import Resultant, block_size, draw_stress_block
from gostcalc.sheet import Amount, Sheet, _, formula


@formula(clause="3.45", units=KGF_CM)
def N_a(m_rows: float, R_n: float, F_n: float, R_a: float, F_a: float) -> float:
    return m_rows * (R_n * F_n + R_a * F_a)


@formula(clause="3.45", units=KGF_CM)
def F_b(N: float, N_a: float, R_ac: float, F_a_prime: float, sigma_c: float, F_n_prime: float, R_c: float) -> float:
    return (N + N_a - R_ac * F_a_prime - sigma_c * F_n_prime) / R_c


@formula(units=KGF_CM)
def zone_in_flange(F_b: float, b_f: float, h_f: float) -> bool:
    return F_b <= b_f * h_f


@formula(units=KGF_CM)
def x(F_b: float, b_f: float, b: float, h_f: float) -> float:
    return (F_b - (b_f - b) * h_f) / b


@formula(clause="3.45", units=KGF_CM)
def S_b(b: float, x: float, h_0: float, b_f: float, h_f: float) -> float:
    return b * x * (h_0 - x / 2) + (b_f - b) * h_f * (h_0 - h_f / 2)


@formula(clause="3.32", units=KGF_CM)
def zone_is_shallow(x: float, xi_max: float, h_0: float) -> bool:
    """Depth of the compression zone."""
    return x <= xi_max * h_0


@formula(clause="3.44", units=KGF_CM)
def z(S_b: float, F_b: float) -> float:
    return S_b / F_b


@formula(clause="3.44", units=KGF_CM)
def steel_is_compressed(z: float, h_0: float, a_a_prime: float) -> bool:
    return z <= h_0 - a_a_prime


@formula(clause="3.45", units=KGF_CM)
def M_limit(
    R_c: float, S_b: float, R_ac: float, F_a_prime: float, h_0: float, a_a_prime: float, sigma_c: float,
    F_n_prime: float, a_n_prime: float,
) -> float:  # fmt: skip
    return R_c * S_b + R_ac * F_a_prime * (h_0 - a_a_prime) + sigma_c * F_n_prime * (h_0 - a_n_prime)


@formula(clause="3.45", units=KGF_CM)
def M_of_steel(
    N: float, N_a: float, h_0: float, a_a_prime: float, sigma_c: float, F_n_prime: float, a_n_prime: float
) -> float:
    return (N + N_a) * (h_0 - a_a_prime) + sigma_c * F_n_prime * (a_a_prime - a_n_prime)


@formula(clause="3.45", symbol="M_limit", units=KGF_CM)
def M_of_the_better(M_of_concrete: float, M_of_steel: float) -> float:
    return max(M_of_concrete, M_of_steel)


def prepare(sheet: Sheet, member: Old, sagging: bool, factor: float) -> None:
    """The section, its steel, R_c, and the force N_a of the tension steel."""
    sheet.need(section.outline, member, sagging)
    sheet.need(materials.compression_zone, member, factor)
    sheet.need(section.tension_steel, member, sagging, factor)
    sheet.need(section.compression_steel, member, sagging, factor)
    inputs.named(sheet, member, "xi_max", "m_2")
    if section.has_layers(member, sagging) and member.snip62.m_rows:
        inputs.named(sheet, member, "m_rows")
    else:
        sheet.omit(m_rows=1)
    sheet.compute(N_a)


def lever_of_compression_steel(sheet: Sheet) -> str | None:
    """The name of a', if there is steel whose compression the section counts on."""
    if "F_a_prime" in sheet:
        return "a_a_prime"
    return "a_n_prime" if "F_n_prime" in sheet and sheet["sigma_c"] > 0 else None


def drop_compression_steel(sheet: Sheet) -> None:
    """Tendons that still pull stay in."""
    sheet.omit(F_a_prime=0, **({"F_n_prime": 0} if sheet.get("sigma_c") > 0 else {}))


def depth(sheet: Sheet, member: Old) -> Callable[[], object]:
    """x for the F_b on the sheet. It returns the step that finds S_b."""
    if segment.is_round(member):
        segment.depth_of_area(sheet, member)
        return partial(segment.first_moment, sheet, member)
    shape: dict[str, Any] = {}
    if "h_f" in sheet and sheet.decide(
        zone_in_flange, _("the compression zone lies in the flange"), _("the compression zone reaches the web")
    ):
        shape = {"b": "b_f", "h_f": 0}
    sheet.compute(x, **shape)
    return partial(sheet.compute, S_b, **shape)


def _draw(sheet: Sheet, member: Old, sagging: bool) -> None:
    concrete = sheet["R_c"] * sheet["F_b"]
    forces = [
        Resultant(label(sheet.value("N_a")), sheet["h_0"], False),
        Resultant(
            f"$R_c F_\\mathrm{{б}}$ = {label(Amount(concrete, 'tf'))}", sheet["h_0"] - sheet["S_b"] / sheet["F_b"], True
        ),
    ]
    if "F_a_prime" in sheet:
        steel = Amount(sheet["R_ac"] * sheet["F_a_prime"], "tf")
        forces.append(Resultant(f"$R_{{ac}} F'_a$ = {label(steel)}", sheet["a_a_prime"], True))
    paint = partial(
        draw_stress_block, member=member, sagging=sagging, x=sheet.value("x"), h_0=sheet.value("h_0"), forces=forces
    )
    sheet.draw(_("Stress block and internal forces at the limit"), paint, block_size(member))


def _without_compression_steel(sheet: Sheet, member: Old, lever: str) -> None:
    sheet.compute(M_of_steel, a_a_prime=lever)
    drop_compression_steel(sheet)
    sheet.compute(F_b, caption=_("The same without the compression steel"))
    first_moment = depth(sheet, member)
    if sheet.decide(zone_is_shallow, _("the concrete alone may be counted"), _("only the steel is counted")):
        first_moment()
        sheet.compute(M_limit, into="M_of_concrete")
        sheet.compute(M_of_the_better)
    else:
        sheet.given(M_limit=sheet["M_of_steel"])


def resist(sheet: Sheet, member: Old, sagging: bool) -> bool:
    """Find M_limit; or return False, with x on the sheet, where the zone is deeper than 3.32 allows."""
    lever = lever_of_compression_steel(sheet)
    sheet.compute(F_b)
    if lever and sheet.branch(sheet["F_b"] <= 0):
        sheet.note(_("The compression steel alone balances the tension steel."))
        _without_compression_steel(sheet, member, lever)
        return True
    first_moment = depth(sheet, member)
    if not sheet.decide(zone_is_shallow, _("the tension steel reaches its design resistance"), _("the zone is deep")):
        return False
    first_moment()
    if lever:
        sheet.compute(z)
        then, otherwise = _("the compression steel is counted"), _("the better of two calculations is taken")
        if not sheet.decide(steel_is_compressed, then, otherwise, a_a_prime=lever):
            _without_compression_steel(sheet, member, lever)
            return True
    if "N" not in sheet and sheet.get("m_stage", 1) >= 1:
        _draw(sheet, member, sagging)
    sheet.compute(M_limit)
    return True
