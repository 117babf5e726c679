"""Indirect reinforcement by meshes or a spiral: (38)-(43) of 7.4.4, and the rules of 9.8.17.

A model derives from `member.indirect.Confined`, and its template calls `accept`. A check then takes

    sheet.need(indirect.meshes, member); sheet.compute(indirect.R_b_red)            # (38)
    sheet.need(indirect.spiral, member); sheet.compute(indirect.R_b_red_of_spiral)  # (42), once e_c stands

and a check with `rules=True` calls `indirect.rules(sheet, member, least_side)`.
"""

from math import hypot, pi

from gostcalc.codes.gost59622.materials import concrete, steel
from gostcalc.member import Reinforced
from gostcalc.member.indirect import Confined, Meshes, Spiral
from gostcalc.sheet import Sheet, _, formula

GRADES = ("A300", "Ac300", "A400")
SINGLE_MESH = 70  # mm: the s of (39) for one mesh


@formula("38", clause="7.4.4")
def R_b_red(R_b: float, phi_ef: float, mu_s_xy: float, R_s_ef: float) -> float:
    return R_b + phi_ef * mu_s_xy * R_s_ef


@formula("39", clause="7.4.4")
def mu_s_xy(n_x: float, A_s_ef: float, l_x: float, n_y: float, l_y: float, A_ef: float, s_ef: float) -> float:
    return (n_x * A_s_ef * l_x + n_y * A_s_ef * l_y) / (A_ef * s_ef)


@formula("40", clause="7.4.4")
def phi_ef(psi_ef: float) -> float:
    return 1 / (0.23 + psi_ef)


@formula("41", clause="7.4.4", empirical=True)
def psi_ef(mu_s_xy: float, R_s_ef: float, R_b: float) -> float:
    return mu_s_xy * R_s_ef / (R_b + 10)


@formula("42", clause="7.4.4", symbol="R_b_red")
def R_b_red_of_spiral(R_b: float, mu_cir: float, R_s_ef: float, e_c: float, d_ef: float) -> float:
    return R_b + 2 * mu_cir * R_s_ef * max(1 - 7.5 * e_c / d_ef, 0)


@formula("43", clause="7.4.4")
def mu_cir(A_s_cir: float, d_ef: float, s_ef: float) -> float:
    return 4 * A_s_cir / (d_ef * s_ef)


@formula()
def A_s_ef(d_s_ef: float) -> float:
    return pi * d_s_ef**2 / 4


@formula()
def A_ef(l_x: float, l_y: float) -> float:
    return l_x * l_y


@formula(symbol="A_ef")
def A_ef_of_spiral(d_ef: float) -> float:
    return pi * d_ef**2 / 4


def accept(member: Confined) -> None:
    for name in ("meshes", "spiral"):
        if given := getattr(member, name):
            steel.accept_steel(name, given)


def _materials(sheet: Sheet, member: Confined, given: Meshes | Spiral) -> None:
    sheet.need(concrete.strength, member)
    steel.look_up_strength(sheet, member, steel.table_row(given.grade, given.diameter) or "", "R_s_ef")
    sheet.given(d_s_ef=given.diameter)


def meshes(sheet: Sheet, member: Confined) -> None:
    """R_b, R_s_ef, l_x, l_y, A_ef, mu_s_xy and phi_ef of `member.meshes`."""
    mesh = member.meshes
    assert mesh
    _materials(sheet, member, mesh)
    sheet.given(n_x=mesh.count_x, l_x=mesh.length_x, n_y=mesh.count_y, l_y=mesh.length_y)
    sheet.given("" if mesh.spacing else _("a single mesh, clause 7.4.4"), s_ef=mesh.spacing or SINGLE_MESH)
    sheet.compute(A_s_ef, A_ef, mu_s_xy, psi_ef, phi_ef)


def spiral(sheet: Sheet, member: Confined) -> None:
    """R_b, R_s_ef, d_ef, A_ef and mu_cir of `member.spiral`."""
    assert member.spiral
    _materials(sheet, member, member.spiral)
    sheet.given(d_ef=member.spiral.core_diameter, s_ef=member.spiral.spacing)
    sheet.compute(A_s_ef, into="A_s_cir")
    sheet.compute(A_ef_of_spiral, mu_cir)


# Rules


@formula(clause="9.8.17", empirical=True)
def thin_enough(d_s_ef: float) -> bool:
    """Diameter of the indirect steel."""
    return d_s_ef <= 14


@formula(clause="9.8.17", empirical=True)
def least_cell(c_mesh_min: float) -> bool:
    """Smaller side of a cell of the meshes."""
    return c_mesh_min >= 55


@formula(clause="9.8.17", empirical=True)
def largest_cell(c_mesh_max: float, b_min: float) -> bool:
    """Larger side of a cell of the meshes."""
    return c_mesh_max <= min(b_min / 4, 100)


@formula(clause="7.4.4")
def even_mesh(c_mesh_max: float, c_mesh_min: float) -> bool:
    """The two directions of a mesh differ at most 1.5 times: larger side of a cell."""
    return c_mesh_max <= 1.5 * c_mesh_min


@formula(clause="9.8.17", empirical=True)
def least_mesh_spacing(s_ef: float) -> bool:
    """Distance between meshes."""
    return s_ef >= 60


@formula(clause="9.8.17", empirical=True)
def largest_mesh_spacing(s_ef: float, b_min: float) -> bool:
    """Distance between meshes."""
    return s_ef <= min(b_min / 3, 100)


@formula(clause="9.8.17", empirical=True)
def least_core(d_ef: float) -> bool:
    """Diameter of the turns of the spiral."""
    return d_ef >= 200


@formula(clause="9.8.17", empirical=True)
def least_pitch(s_ef: float) -> bool:
    """Pitch of the spiral."""
    return s_ef >= 40


@formula(clause="9.8.17", empirical=True)
def largest_pitch(s_ef: float, b_min: float) -> bool:
    """Pitch of the spiral."""
    return s_ef <= min(b_min / 5, 100)


def rules(sheet: Sheet, member: Confined, least_side: float | None) -> None:
    """9.8.17, for a check with `rules=True`. `least_side` is the smaller side, or the diameter, of the section."""
    given = member.meshes or member.spiral
    assert given
    finding = _("{grade}; A300 or A400 is required", grade=given.grade)
    sheet.rule(_("Grade of the indirect steel"), given.grade in GRADES, finding, clause="9.8.17")
    sheet.given(d_s_ef=given.diameter, s_ef=given.spacing or SINGLE_MESH)
    if isinstance(given, Meshes):
        cells = given.length_x / (given.count_y - 1), given.length_y / (given.count_x - 1)
        sheet.given(c_mesh_min=min(cells), c_mesh_max=max(cells))
        conditions = [even_mesh, least_cell, largest_cell]
        conditions += [least_mesh_spacing, largest_mesh_spacing] if given.spacing else []
    else:
        sheet.given(d_ef=given.core_diameter)
        conditions = [least_core, least_pitch, largest_pitch]
    if least_side is not None:
        sheet.given(b_min=least_side)
    for condition in (thin_enough, *conditions):
        if least_side is None and "b_min" in condition.arguments:
            sheet.leave(condition.caption, _("the size of the section is not given"), clause="9.8.17")
        else:
            sheet.require(condition)
    if isinstance(member, Reinforced) and member.bars:
        outside = _rows_outside(member, given)
        finding = _("rows outside it: {rows}", rows=outside) if outside else _("all bars lie inside it")
        sheet.rule(_("The indirect steel encloses the main bars"), not outside, finding, clause="9.8.17")


def _rows_outside(member: Reinforced, given: Meshes | Spiral) -> list[int]:
    """A row that does not say where its bars lie is judged by its level alone."""

    def margin(x: float, y: float) -> float:
        if isinstance(given, Meshes):
            return min(given.length_x / 2 - abs(x), given.length_y / 2 - abs(y))
        return given.core_diameter / 2 - hypot(x, y)

    outside = []
    for k, (row, points) in enumerate(zip(member.bars, member.places(), strict=False), 1):
        placed = any(each is not None for each in (row.width, row.x, row.radius))
        if min(margin(x if placed else 0, y - member.section.h / 2) for x, y in points) < row.diameter / 2 - 1e-6:
            outside.append(k)
    return outside
