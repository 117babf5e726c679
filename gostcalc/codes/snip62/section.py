"""The section as the formulas see it: a web, a compressed flange, and the steel at each of two faces."""

from collections.abc import Mapping
from math import pi

from gostcalc.codes.snip62 import KGF_CM, inputs, materials
from gostcalc.codes.snip62.inputs import Old
from gostcalc.mechanics.cracked import Profile, Steel
from gostcalc.member.section import Beamlike, Box, Flanged, IShape
from gostcalc.member.steel import Bars, Row, Tendons
from gostcalc.sheet import Series, Sheet, _, formula


@formula(units=KGF_CM)
def F_i(n_bars_i: float, d_i: float, corrosion: float) -> float:
    return n_bars_i * pi * d_i**2 / 4 * (1 - corrosion)


@formula(symbol="F_i", units=KGF_CM)
def F_of_tendons(n_bars_i: float, f_n: float) -> float:
    return n_bars_i * f_n


@formula(clause="2.6", units=KGF_CM)
def sigma_n_i(sigma_nk: float, losses: float) -> float:
    return sigma_nk - losses


@formula(units=KGF_CM)
def F_a(F_i: Series) -> float:
    return sum(F_i)


@formula(units=KGF_CM)
def a_a(F_i: Series, a_i: Series, F_a: float) -> float:
    return sum(F_i * a_i) / F_a


@formula(clause="3.44", units=KGF_CM)
def a(R_a: float, F_a: float, a_a: float, R_n: float, F_n: float, a_n: float) -> float:
    return (R_a * F_a * a_a + R_n * F_n * a_n) / (R_a * F_a + R_n * F_n)


@formula(clause="3.44", units=KGF_CM)
def h_0(h: float, a: float) -> float:
    return h - a


@formula(clause="3.44", units=KGF_CM)
def sigma_c(R_nc: float, n_prestress: float, sigma_n_i: Series) -> float:
    return R_nc - n_prestress * max(sigma_n_i)


def rows_of(member: Old) -> dict[int, Bars | Tendons]:
    """The rows of bars, and after them those of tendons."""
    rows: list[Bars | Tendons] = [*member.bars, *member.tendons]
    return dict(enumerate(rows, 1))


def from_face(member: Old, row: Row, bottom: bool) -> float:
    assert row.y is not None
    return row.y if bottom else member.section.h - row.y


def levels(member: Old) -> dict[int, list[float]]:
    """The height of every bar and tendon, row by row."""
    return {k: [round(y, 6) for _x, y in points] for k, points in enumerate(member.places(), 1)}


def _in_half(member: Old, bottom: bool, stretched: bool = True) -> dict[int, list[float]]:
    """How deep each bar in one half of the depth lies. A bar at mid-depth goes with the stretched face."""
    h = member.section.h
    half = h / 2 + (1e-5 if stretched else -1e-5)
    depths = {k: [y if bottom else h - y for y in row] for k, row in levels(member).items()}
    return {k: inside for k, row in depths.items() if (inside := [depth for depth in row if depth < half])}


def at_face(member: Old, bottom: bool, stretched: bool = True) -> dict[int, Bars | Tendons]:
    """The rows that have steel in one half of the depth."""
    rows = rows_of(member)
    return {k: rows[k] for k in _in_half(member, bottom, stretched)}


def has_layers(member: Old, bottom: bool) -> bool:
    return len({depth for row in _in_half(member, bottom).values() for depth in row}) > 1


def sags(sheet: Sheet, member: Old, *moments: float | None) -> bool:
    """Whether the first moment that is given, and is not zero, stretches the bottom. Failing that, the steel says."""
    for moment in moments:
        if moment is not None and sheet.branch(moment != 0):
            return sheet.branch(moment > 0)
    return bool(at_face(member, True))


def areas(sheet: Sheet, member: Old) -> None:
    """The area of every row, and the prestress of each row of tendons."""
    rows = rows_of(member)
    if any(row.jacking_stress for row in member.tendons):
        inputs.named(sheet, member, "losses")
    for k, row in rows.items():
        with sheet.index(k):
            if isinstance(row, Tendons):
                stress = {"sigma_nk": row.jacking_stress} if row.jacking_stress else {"sigma_n_i": row.effective_stress}
                sheet.given("", n_bars_i=row.count, f_n=row.area, **stress)
            else:
                sheet.given("", n_bars_i=row.count, d_i=row.diameter)
                (sheet.given if row.corrosion else sheet.omit)(corrosion=row.corrosion)
    for k, row in rows.items():
        with sheet.index(k):
            sheet.compute(F_of_tendons if isinstance(row, Tendons) else F_i)
            if "sigma_nk" in sheet:
                sheet.compute(sigma_n_i)


def web(sheet: Sheet, member: Old) -> None:
    if isinstance(member.section, Beamlike):
        sheet.given(b=member.section.b)
    sheet.given(h=member.section.h)


def outline(sheet: Sheet, member: Old, sagging: bool) -> None:
    """b and h, with the compressed flange if there is one. Haunches are not counted."""
    sheet.need(web, member)
    section = member.section
    if sagging and isinstance(section, Flanged):
        outer = section.b_f_bottom if isinstance(section, Box) else sheet["b"]
        sheet.given(b_f=min(section.b_f, outer + (section.clear_spacing or section.b_f)), h_f=section.h_f)
    elif not sagging and isinstance(section, IShape | Box):
        sheet.given(b_f=section.b_f_bottom, h_f=section.h_f_bottom)
    else:
        sheet.omit(h_f=0)


def gross(member: Old) -> Steel:
    """The area of the concrete, the height of its centroid and its second moment."""
    return Steel(*map(float, Profile(member.section, member.section.h).part(0, member.section.h)))


def centroid(sheet: Sheet, member: Old, sagging: bool) -> None:
    y = round(gross(member).y, 8)
    sheet.given(y_c=member.section.h - y if sagging else y)


def _group(sheet: Sheet, member: Old, rows: Mapping[int, Row], bottom: bool, name: str) -> None:
    """F and a of some rows, under names such as F_a and a_a."""
    if not rows:
        sheet.omit(**{f"F_{name}": 0})
        return
    if any(row.radius for row in rows.values()):
        inside = _in_half(member, bottom, stretched=not name.endswith("prime"))
        bars = [(row.area_of_one, depth) for k, row in rows.items() for depth in inside[k]]
        area = sum(each for each, _depth in bars)
        found = {f"F_{name}": area, f"a_{name}": sum(each * depth for each, depth in bars) / area}
        sheet.given(_("summed over the {n} bars in this half of the section", n=len(bars)), **found)
        return
    sheet.compute(F_a, into=f"F_{name}", over=rows)
    depths = {k: from_face(member, row, bottom) for k, row in rows.items()}
    if len(set(depths.values())) == 1:
        sheet.given("", **{f"a_{name}": depths[min(depths)]})
        return
    for k, depth in depths.items():
        with sheet.index(k):
            sheet.given(a_i=depth)
    sheet.compute(a_a, into=f"a_{name}", over=rows, F_a=f"F_{name}")


def _groups(sheet: Sheet, member: Old, bottom: bool, prime: str) -> tuple[dict[int, Row], dict[int, Row]]:
    """The areas and places of the bars and of the tendons at one face; and their rows."""
    sheet.need(areas, member)
    rows = at_face(member, bottom, stretched=not prime)
    bars: dict[int, Row] = {k: row for k, row in rows.items() if isinstance(row, Bars)}
    tendons: dict[int, Row] = {k: row for k, row in rows.items() if k not in bars}
    _group(sheet, member, bars, bottom, f"a{prime}")
    _group(sheet, member, tendons, bottom, f"n{prime}")
    return bars, tendons


def _face(sheet: Sheet, member: Old, bottom: bool, prime: str, factor: float) -> tuple[list[int], list[int]]:
    """The steel at one face with its resistances; and the numbers of the rows of bars and of tendons."""
    bars, tendons = sheet.need(_groups, member, bottom, prime)
    if bars:
        sheet.need(materials.bar_strength, member, "R_ac" if prime else "R_a", materials.weakest(bars.values()), factor)
    if tendons:
        sheet.need(materials.tendon_strength, member, "R_n", factor)
    return list(bars), list(tendons)


def tension_steel(sheet: Sheet, member: Old, sagging: bool, factor: float) -> None:
    """The steel A and A_н, with h_0."""
    if not at_face(member, sagging):
        sheet.fail(_("there are no bars in the half of the section that the moment stretches"))
    sheet.need(web, member)
    bars, tendons = _face(sheet, member, sagging, "", factor)
    if bars and tendons:
        sheet.compute(a)
    sheet.compute(h_0, a="a" if bars and tendons else "a_a" if bars else "a_n")


def compression_steel(sheet: Sheet, member: Old, sagging: bool, factor: float) -> None:
    """The steel A' and A'_н, with σ'_c."""
    _bars, tendons = _face(sheet, member, not sagging, "_prime", factor)
    if tendons:
        materials.typed_strength(sheet, member, "R_nc", "3.12", factor)
        inputs.named(sheet, member, "n_prestress")
        sheet.compute(sigma_c, over=tendons)
