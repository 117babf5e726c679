"""The section as the formulas see it: a web, a compressed flange, and the steel at each face."""

from math import pi

from gostcalc.codes.snip84 import CODE, concrete, steel
from gostcalc.codes.snip84.model import Element, Flexural
from gostcalc.mechanics.properties import properties
from gostcalc.member.section import Beamlike, Box, Flanged, IShape
from gostcalc.member.steel import Bars, Row, Tendons
from gostcalc.sheet import InputError, Series, Sheet, Text, _, formula

Rows = dict[str, Row]  # by their indices on the sheet: 1, 2 for bars, and p1, p2 for tendons


def recalled(name: str) -> Text:
    return _(
        "The textbook does not give {symbol}; it is recalled from the SNiP, and not verified against it.",
        symbol=CODE.glossary[name],
    )


@formula()
def A_s_i(n_i: float, d_i: float, corrosion: float) -> float:
    return n_i * pi * d_i**2 / 4 * (1 - corrosion)


@formula(symbol="A_s_i")
def A_of_tendons(n_i: float, A_one: float) -> float:
    return n_i * A_one


@formula()
def A_s(A_s_i: Series) -> float:
    return sum(A_s_i)


@formula()
def a(A_s_i: Series, a_i: Series, A_s: float) -> float:
    return sum(A_s_i * a_i) / A_s


@formula(symbol="R_s")
def mean_R_s(gamma_s6: Series, R_s_i: Series, A_s_i: Series, A_s: float) -> float:
    """Mean design resistance of the rows."""
    return sum(gamma_s6 * R_s_i * A_s_i) / A_s


@formula(symbol="a")
def a_of_resultant(gamma_s6: Series, R_s_i: Series, A_s_i: Series, a_i: Series, R_s: float, A_s: float) -> float:
    """From the stretched face to the resultant of the tension bars."""
    return sum(gamma_s6 * R_s_i * A_s_i * a_i) / (R_s * A_s)


@formula(clause="4.1.1")
def h_0(h: float, a: float) -> float:
    return h - a


@formula(reading=recalled("b_f_prime"))
def b_f_prime(b_f: float, b: float, k_f: float, h_f_prime: float) -> float:
    return min(b_f, b + 2 * k_f * h_f_prime)


@formula(symbol="b_f")
def b_f_within_span(b_f_full: float, b: float, l: float) -> float:
    """The flange within a sixth of the span on each side of the web."""
    return min(b_f_full, b + l / 3)


@formula()
def alpha(E_s: float, E_b: float) -> float:
    return E_s / E_b


@formula()
def A_red(A: float, alpha: float, A_s_i: Series) -> float:
    return A + alpha * sum(A_s_i)


@formula()
def y_0(A: float, y_c: float, alpha: float, A_s_i: Series, a_i: Series, A_red: float) -> float:
    return (A * y_c + alpha * sum(A_s_i * a_i)) / A_red


@formula()
def I_red(I_c: float, A: float, y_c: float, y_0: float, alpha: float, A_s_i: Series, a_i: Series) -> float:
    return I_c + A * (y_c - y_0) ** 2 + alpha * sum(A_s_i * (y_0 - a_i) ** 2)


def rows(member: Element) -> Rows:
    bars: Rows = {str(k): row for k, row in enumerate(member.bars, 1)}
    return bars | tendon_rows(member)


def tendon_rows(member: Element) -> Rows:
    return {f"p{k}": row for k, row in enumerate(member.tendons, 1)}


def accept_rows(member: Element) -> None:
    for table in ("bars", "tendons"):
        for k, row in enumerate(getattr(member, table), 1):
            if row.y is None:
                raise InputError(f"{table}[{k}].radius", _("this calculation needs horizontal rows: give y"))


def from_face(member: Element, row: Row, bottom: bool) -> float:
    """The distance of a row's centroid from the bottom or the top face."""
    h = member.section.h
    y = row.y or h / 2 - (row.count == 1) * (row.radius or 0)
    return y if bottom else h - y


def tension_rows(member: Element, sagging: bool, *without: str) -> Rows:
    """Bars and tendons in the half of the depth that the moment stretches."""
    half = {k: row for k, row in rows(member).items() if from_face(member, row, sagging) <= member.section.h / 2}
    return {k: row for k, row in half.items() if k not in without}


def compression_rows(member: Element, sagging: bool) -> Rows:
    """Bars in the quarter of the depth at the compressed face. Those further in are not counted."""
    near = {k: row for k, row in rows(member).items() if from_face(member, row, not sagging) <= member.section.h / 4}
    return {k: row for k, row in near.items() if isinstance(row, Bars)}


def sags(sheet: Sheet, member: Element, *moments: float | None) -> bool:
    """Whether the first moment that is given, and is not zero, stretches the bottom. Failing that, the steel says."""
    for moment in moments:
        if moment is not None and sheet.branch(moment != 0):
            return sheet.branch(moment > 0)
    if member.tendons:
        return "p1" in tension_rows(member, True)
    return bool(tension_rows(member, True)) or not member.bars


def flange_on(member: Element, top: bool) -> tuple[float, float] | None:
    """The width and thickness of the flange at one face, if there is one."""
    section = member.section
    if top:
        return (section.b_f, section.h_f) if isinstance(section, Flanged) else None
    return (section.b_f_bottom, section.h_f_bottom) if isinstance(section, IShape | Box) else None


def web(sheet: Sheet, member: Element) -> None:
    assert isinstance(member.section, Beamlike)
    sheet.given(b=member.section.b, h=member.section.h)


def flange(sheet: Sheet, member: Element, sagging: bool) -> None:
    """b, h, b'_f and h'_f. Without a compressed flange h'_f is omitted, and the flange's terms with it."""
    sheet.need(web, member)
    section, found = member.section, flange_on(member, sagging)
    if not found or not isinstance(section, Flanged):
        sheet.omit(h_f_prime=0)
        if isinstance(section, Flanged):
            sheet.note(_("The flange is in tension and is not counted."))
        return
    (width, thickness), spacing = found, section.clear_spacing if sagging else None
    sheet.given(
        h_f_prime=thickness,
        **{"b_f_full" if member.member.span else "b_f": min(width, sheet["b"] + (spacing or width))},
    )
    if member.member.span:
        sheet.given(l=member.member.span)
        sheet.compute(b_f_within_span)
    else:
        sheet.note(_("The span is not given, so an overhang is not limited to a sixth of it."))
    if spacing:
        sheet.given(_("the flange spans between webs"), k_f=6)
    else:
        share = thickness / section.h
        sheet.given(_("$h'_f/h$ = {share}", share=share), k_f=6 if share >= 0.1 else 3 if share >= 0.05 else 0)
    sheet.compute(b_f_prime)


def areas(sheet: Sheet, member: Element) -> None:
    """n_i, d_i and A_s,i of every row."""
    for k, row in rows(member).items():
        with sheet.index(k):
            sheet.given(n_i=row.number, d_i=row.diameter)
            if isinstance(row, Tendons):
                sheet.given(A_one=row.area)
            elif isinstance(row, Bars) and row.corrosion:
                sheet.given(corrosion=row.corrosion)
    sheet.omit(corrosion=0)
    for k, row in rows(member).items():
        with sheet.index(k):
            sheet.compute(A_of_tendons if isinstance(row, Tendons) else A_s_i)


def levels(sheet: Sheet, member: Element, bottom: bool) -> None:
    """A_s,i and a_i of every row."""
    sheet.need(areas, member)
    for k, row in rows(member).items():
        with sheet.index(k):
            sheet.given(a_i=from_face(member, row, bottom))


def tension_steel(sheet: Sheet, member: Element, sagging: bool, *without: str) -> None:
    """A_s, and a and h_0 to its centroid."""
    stretched = tension_rows(member, sagging, *without)
    if not stretched:
        sheet.fail(_("there are no bars in the half of the section that the moment stretches"))
    if isinstance(member, Flexural) and not tendon_rows(member).keys() <= stretched.keys():
        sheet.no_method(_("tendons lie in the half that the moment compresses, for which the textbook has no method"))
    sheet.need(web, member)
    sheet.need(levels, member, sagging)
    sheet.compute(A_s, over=stretched)
    if len(stretched) > 1:
        sheet.compute(a, over=stretched)
    else:
        sheet.given(a=from_face(member, stretched[min(stretched)], sagging))
    sheet.compute(h_0)


def compression_steel(sheet: Sheet, member: Element, sagging: bool) -> None:
    """A'_s and a'. Without such bars A'_s is omitted."""
    compressed = compression_rows(member, sagging)
    if ignored := [k for k in rows(member) if k not in compressed and k not in tension_rows(member, sagging)]:
        sheet.note(_("Rows {rows} lie more than $h/4$ from the compressed face and are not counted.", rows=ignored))
    if not compressed:
        sheet.omit(A_s_prime=0)
        return
    sheet.need(areas, member)
    sheet.compute(A_s, into="A_s_prime", over=compressed)
    if len(compressed) == 1:
        sheet.given(a_prime=from_face(member, compressed[min(compressed)], not sagging))
        return
    for k, row in compressed.items():
        with sheet.index(k):
            sheet.given(a_i_prime=from_face(member, row, not sagging))
    sheet.compute(a, into="a_prime", over=compressed, a_i="a_i_prime", A_s="A_s_prime")


def resistance(sheet: Sheet, member: Element, group: Rows, area: str = "A_s") -> bool:
    """R_s of some rows, whose area is on the sheet. It returns whether they differ, and so have an R_s,i each."""
    if len({steel.row_of(row) for row in group.values()}) == 1:
        steel.least(sheet, member, group.values(), "R_s")
        return False
    for k, row in group.items():
        with sheet.index(k):
            sheet.look_up("R_s_i", steel.TABLE_P2_1, steel.row_of(row), "R_s")
    sheet.compute(mean_R_s, over=group, gamma_s6=1, A_s=area)
    return True


def reduced_area(sheet: Sheet, member: Element) -> None:
    """A_red. All the steel takes the least modulus."""
    if not rows(member):
        sheet.fail(_("the member has no longitudinal steel"))
    sheet.need(concrete.service, member)
    sheet.need(areas, member)
    steel.least(sheet, member, rows(member).values(), "E_s")
    sheet.given(_("from the outline"), A=properties(member.section.outline()).area)
    sheet.compute(alpha, A_red)


def reduced(sheet: Sheet, member: Element, bottom: bool) -> None:
    """A_red, y_0 and I_red of the whole section, with levels measured from one face."""
    sheet.need(reduced_area, member)
    sheet.need(levels, member, bottom)
    whole = properties(member.section.outline())
    sheet.given(_("from the outline"), y_c=whole.y if bottom else member.section.h - whole.y, I_c=whole.inertia)
    sheet.compute(y_0, I_red)
