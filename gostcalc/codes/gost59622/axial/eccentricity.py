"""The eccentricity of a compressive force, and the kern with which Table 20 compares it: 7.1.4 and 7.1.5."""

from math import isclose

from gostcalc.codes.gost59622.axial import elastic_axial, slenderness
from gostcalc.codes.gost59622.axial.slenderness import LATERAL, MAIN, SERVICE, View
from gostcalc.codes.gost59622.materials import concrete, steel
from gostcalc.codes.gost59622.prestress import tendon_steel
from gostcalc.member import Reinforced
from gostcalc.member.column import Column
from gostcalc.member.forces import Effects
from gostcalc.member.section import Round
from gostcalc.member.steel import Tendons
from gostcalc.sheet import Sheet, _, formula


@formula()
def A_red(A_b: float, n_1: float, A_s_tot: float) -> float:
    return A_b + n_1 * A_s_tot


@formula()
def y_c_red(A_b: float, y_b_c: float, n_1: float, A_s_tot: float, y_s_tot: float, A_red: float) -> float:
    return (A_b * y_b_c + n_1 * A_s_tot * y_s_tot) / A_red


@formula(clause="7.1.6")
def I_b_c(I_b: float, A_b: float, y_b_c: float, y_c_red: float) -> float:
    return I_b + A_b * (y_b_c - y_c_red) ** 2


@formula(clause="7.1.6")
def I_s_c(I_s_tot: float, A_s_tot: float, y_s_tot: float, y_c_red: float) -> float:
    return I_s_tot + A_s_tot * (y_s_tot - y_c_red) ** 2


@formula()
def I_red(I_b_c: float, n_1: float, I_s_c: float) -> float:
    return I_b_c + n_1 * I_s_c


@formula(clause="7.1.4")
def e_st(M: float, N: float, y_b_c: float, y_c_red: float) -> float:
    return abs(M / N + (y_b_c - y_c_red))


@formula(clause="7.1.4")
def e_a(l_0: float) -> float:
    return l_0 / 400


@formula(
    clause="7.1.4",
    symbol="e_a",
    reading=_("The text names both the geometric and the effective length; the larger is taken."),
)
def e_a_of_two_lengths(l_0: float, l_g: float) -> float:
    return max(l_0, l_g) / 400


@formula(clause="7.1.4")
def e_c(e_st: float, e_a: float) -> float:
    """Eccentricity in a statically determinate structure."""
    return e_st + e_a


@formula(clause="7.1.4", symbol="e_c")
def e_c_of_indeterminate(e_st: float, e_a: float) -> float:
    """Eccentricity in a statically indeterminate structure."""
    return max(e_st, e_a)


@formula(clause="7.1.7")
def r_kern(I_red: float, y_t: float, A_red: float) -> float:
    return I_red / (y_t * A_red)


@formula(clause="7.1.5")
def within_kern(e_c: float, r_kern: float) -> bool:
    """Choice of method by Table 20."""
    return e_c <= r_kern


def effects(member: Reinforced, view: View) -> Effects:
    return member.forces.service if view.basis == SERVICE else member.forces.design


def axial_force(sheet: Sheet, member: Reinforced, service: bool) -> None:
    """N or N_n, with its sign."""
    group = "service" if service else "design"
    if (force := getattr(member.forces, group).N) is None:
        sheet.skip(_("{key} is not given", key=f"forces.{group}.N"))
    sheet.given(**{"N_n" if service else "N": force})


def moment(sheet: Sheet, member: Reinforced, view: View) -> None:
    """The moment of a view, with its sign."""
    given = effects(member, view).M_lateral if view.lateral else effects(member, view).M
    sheet.given(_("not given") if given is None else "", **{view.names["M"]: 0.0 if given is None else given})


def bent_sideways(sheet: Sheet, member: Reinforced, view: View = MAIN) -> bool:
    """Whether there is a lateral moment, or the steel is heavier on one side."""
    given = effects(member, view).M_lateral
    rows = zip((*member.bars, *member.tendons), member.places(), strict=True)
    lopsided = any(abs(sum(x for x, _y in points)) > 1e-6 for row, points in rows if row.x)
    return lopsided or (given is not None and sheet.branch(given != 0))


def is_alike_all_round(member: Reinforced) -> bool:
    """Whether the section has the same second moments about every axis."""
    return isinstance(member.section, Round) and all(row.count > 2 for row in (*member.bars, *member.tendons))


def steel_points(member: Column, view: View) -> list[tuple[Tendons | None, float, float]]:
    """Each bar or tendon: its row if it is a tendon, its area, and its level in the concrete that counts."""
    shape = slenderness.shape_of(member, view)
    left, bottom = max(x for x, _y in shape.outline()[0]), (member.section.h - shape.h) / 2
    left = getattr(shape, "D", 2 * left) / 2
    return [
        (row if isinstance(row, Tendons) else None, row.area_of_one, x + left if view.lateral else y - bottom)
        for row, points in zip((*member.bars, *member.tendons), member.places(), strict=True)
        for x, y in points
    ]


def modular_ratio(sheet: Sheet, member: Reinforced) -> None:
    """n_1 of the steel with the least modulus."""
    sheet.need(concrete.modulus, member)
    if member.tendons:
        sheet.need(tendon_steel.modulus, member)
    else:
        grades = [row.grade for row in member.bars]
        sheet.need(steel.look_up_modulus, member, "A400" if "A400" in grades else grades[0], "E_s")
    sheet.compute(steel.n_1, E_s="E_p" if member.tendons else "E_s")


def _bonded_steel(sheet: Sheet, member: Column, view: View) -> str:
    """The centroid and the second moment of the steel that is bonded. It returns the name of its area."""
    if view == MAIN and not member.tendons:
        sheet.need(elastic_axial.all_bars, member)
        return "A_s_tot"
    each = [(area, y) for row, area, y in steel_points(member, view) if not row or row.bonded]
    total = sum(area for area, _y in each)
    level = sum(area * y for area, y in each) / total if each else sheet["y_b_c"]
    name = "A_bonded" if member.tendons else "A_s_tot"
    if member.tendons:
        sheet.given(A_bonded=total)
    source = _("summed over the bars and the bonded tendons") if member.tendons else _("summed bar by bar")
    sheet.given(source, y_s_tot=level, I_s_tot=sum(area * (y - level) ** 2 for area, y in each))
    return name


def transformed_section(sheet: Sheet, member: Column, view: View) -> dict[str, str]:
    """A_red, its centroid and I_red. It returns the names that stand for I_b,c, I_s,c and y_red."""
    sheet.need(slenderness.concrete_section, member, view)
    if view == LATERAL and is_alike_all_round(member):
        return sheet.need(transformed_section, member, MAIN)
    sheet.need(slenderness.all_steel, member)
    sheet.need(modular_ratio, member)
    with sheet.index(view.index):
        if view == MAIN:
            sheet.need(elastic_axial.centroid, member)
        else:
            sheet.given(y_b_c=sheet["h"] / 2)
        area = _bonded_steel(sheet, member, view)
        sheet.compute(A_red, A_s_tot=area)
        if isclose(sheet["y_s_tot"], sheet["y_b_c"], abs_tol=1e-6):
            sheet.compute(I_red, I_b_c="I_b", I_s_c="I_s_tot")
            return {"I_b_c": "I_b", "I_s_c": "I_s_tot", "y_c_red": "y_b_c"}
        sheet.compute(y_c_red, A_s_tot=area)
        sheet.compute(I_b_c)
        sheet.compute(I_s_c, A_s_tot=area)
        sheet.compute(I_red)
        return {name: name for name in ("I_b_c", "I_s_c", "y_c_red")}


def eccentricity(sheet: Sheet, member: Column, view: View) -> bool:
    """e_st, e_c and r under a compressive force. It returns whether the force lies above the centroid."""
    centre = sheet.need(transformed_section, member, view.outline)["y_c_red"]
    sheet.need(axial_force, member, view.basis == SERVICE)
    sheet.need(moment, member, View(view.lateral, SERVICE if view.basis == SERVICE else ""))
    with sheet.index(view.index):
        offset = sheet[view.names["M"]] / sheet[view.names["N"]] + (sheet["y_b_c"] - sheet[centre])
        above = sheet.branch(offset >= 0)
        view.compute(sheet, e_st, y_c_red=centre)
        view.compute(sheet, e_a_of_two_lengths if "l_g" in sheet else e_a)
        sheet.compute(e_c if member.member.determinate else e_c_of_indeterminate)
        sheet.given(y_t=sheet[centre] if above else sheet["h"] - sheet[centre])
        sheet.compute(r_kern)
    return above


def is_within_kern(sheet: Sheet, member: Column, view: View) -> bool:
    sheet.need(eccentricity, member, view)
    with sheet.index(view.index):
        return sheet.decide(
            within_kern, _("Table 20 calls for 7.4.1"), _("Table 20 calls for $\\eta$ in place of $\\varphi$")
        )
