"""The elastic transformed section of 3.30: cracked for ordinary reinforced concrete, whole where it is prestressed."""

from math import sqrt
from statistics import fmean

from gostcalc.codes.snip62 import CODE, KGF_CM, materials, section
from gostcalc.codes.snip62.inputs import Old
from gostcalc.mechanics.cracked import Profile, Steel
from gostcalc.sheet import Series, Sheet, _, formula

TABLE_18 = CODE.table("18", "3.17")


@formula(units=KGF_CM)
def n_ratio(E_a: float, E_b: float) -> float:
    return E_a / E_b


@formula(units=KGF_CM, unit="cm3")
def axis_in_flange(b_f: float, h_f: float, n_ratio: float, F_i: Series, h_i: Series) -> bool:
    return b_f * h_f**2 / 2 >= n_ratio * sum(F_i * (h_i - h_f))


@formula(units=KGF_CM)
def F_1(b_f: float, b: float, h_f: float, n_ratio: float, F_i: Series) -> float:
    return (b_f - b) * h_f + n_ratio * sum(F_i)


@formula(units=KGF_CM)
def S_1(b_f: float, b: float, h_f: float, n_ratio: float, F_i: Series, h_i: Series) -> float:
    return (b_f - b) * h_f**2 / 2 + n_ratio * sum(F_i * h_i)


@formula(clause="3.30", units=KGF_CM)
def x_prime(F_1: float, b: float, S_1: float) -> float:
    return (sqrt(F_1**2 + 2 * b * S_1) - F_1) / b


@formula(clause="3.30", units=KGF_CM)
def I_0(b: float, x_prime: float, b_f: float, h_f: float, n_ratio: float, F_i: Series, h_i: Series) -> float:
    return (
        b * x_prime**3 / 3
        + (b_f - b) * h_f * (h_f**2 / 12 + (x_prime - h_f / 2) ** 2)
        + n_ratio * sum(F_i * (h_i - x_prime) ** 2)
    )


@formula(symbol="S_cut", units=KGF_CM)
def S_of_bars(n_ratio: float, F_i: Series, h_i: Series, x_prime: float) -> float:
    return n_ratio * sum(F_i * (h_i - x_prime))


@formula(units=KGF_CM)
def N_prestress(sigma_n_i: Series, F_i: Series) -> float:
    return sum(sigma_n_i * F_i)


@formula(units=KGF_CM)
def M_prestress(sigma_n_i: Series, F_i: Series, y_i: Series) -> float:
    return sum(sigma_n_i * F_i * y_i)


@formula(clause="3.30", units=KGF_CM)
def sigma_b(N_prestress: float, F_0: float, M_prestress: float, M_n: float, y: float, I_0: float) -> float:
    return N_prestress / F_0 + (M_prestress - M_n) * y / I_0


def cracked(sheet: Sheet, member: Old, sagging: bool, repeated: bool) -> None:
    """x' and I_0, with the modular ratio of Table 18 under repeated load."""
    if not section.at_face(member, sagging):
        sheet.fail(_("there are no bars in the half of the section that the moment stretches"))
    sheet.need(section.outline, member, sagging)
    sheet.need(section.areas, member)
    if repeated:
        sheet.look_up("n_ratio", TABLE_18, "n_fatigue", member.concrete.grade)
    else:
        sheet.need(materials.modulus, member)
        sheet.look_up("E_a", materials.TABLE_15, materials.weakest(member.bars), "E_a")
        sheet.compute(n_ratio)
    for k, row in enumerate(member.bars, 1):
        with sheet.index(k):
            sheet.given(h_i=section.from_face(member, row, not sagging))
    in_flange = "h_f" in sheet and sheet.decide(
        axis_in_flange,
        _("the neutral axis of the cracked elastic section lies in the flange"),
        _("the neutral axis of the cracked elastic section lies in the web"),
    )
    width, flange = ("b_f", 0) if in_flange else ("b", "h_f")
    sheet.compute(F_1, S_1, h_f=flange)
    sheet.compute(x_prime, b=width)
    sheet.compute(I_0, b=width, h_f=flange)


def tendon_rows(member: Old) -> list[int]:
    return list(section.rows_of(member))[len(member.bars) :]


def together(*parts: Steel) -> Steel:
    area = sum(part.area for part in parts)
    y = sum(part.area * part.y for part in parts) / area
    return Steel(area, y, sum(part.inertia + part.area * (part.y - y) ** 2 for part in parts))


def _bars(member: Old, ratio: float) -> list[Steel]:
    rows = section.rows_of(member)
    return [Steel(ratio * rows[k].area_of_one, y, 0) for k, row in section.levels(member).items() for y in row]


def steel_of(member: Old, ratio: float) -> Steel:
    return together(*_bars(member, ratio))


def whole(sheet: Sheet, member: Old) -> None:
    """The prestressed section. Each y runs down from its centroid, and a sagging moment is positive."""
    sheet.need(section.web, member)
    sheet.need(section.areas, member)
    sheet.need(materials.modulus, member)
    sheet.look_up("E_n", materials.TABLE_15, materials.TENDONS[member.tendons[0].grade], "E_n")
    ratio = sheet.compute(n_ratio, E_a="E_n")
    both = together(section.gross(member), steel_of(member, ratio))
    sheet.given(
        _("of the outline, with all steel taken $n$ times"),
        F_0=both.area, I_0=both.inertia, y_bottom=both.y, y_top=both.y - member.section.h,
    )  # fmt: skip
    levels = section.levels(member)
    for k in tendon_rows(member):
        with sheet.index(k):
            sheet.given(y_i=round(both.y - fmean(levels[k]), 8))
    sheet.compute(N_prestress, M_prestress, over=tendon_rows(member))


def S_above(sheet: Sheet, member: Old, level: float) -> float:
    """The first moment of the prestressed section above a level, about its centroid."""
    h, centroid = member.section.h, sheet["y_bottom"]
    parts = [Steel(*Profile(member.section, h).part(level, h))]
    parts += [bar for bar in _bars(member, sheet["n_ratio"]) if bar.y > level]
    return float(sum(part.area * (part.y - centroid) for part in parts))
