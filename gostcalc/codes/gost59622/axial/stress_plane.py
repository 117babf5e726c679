"""Elastic service stresses of a section that is bent both ways, or is prestressed. Concrete takes no tension."""

from typing import Any, NamedTuple

import numpy as np

from gostcalc.codes.gost59622.axial import eccentricity, elastic_axial
from gostcalc.codes.gost59622.axial.slenderness import SERVICE, View
from gostcalc.codes.gost59622.materials import concrete
from gostcalc.mechanics.diagram import Diagram
from gostcalc.mechanics.equilibrium import plane_under
from gostcalc.mechanics.plane_section import Concrete, Limit, PlaneSection, Steel
from gostcalc.mechanics.shares import concrete_shares
from gostcalc.member import Reinforced
from gostcalc.member.polygons import Point
from gostcalc.sheet import Amount, Formula, Sheet, _, formula

MODULUS = 1e5  # MPa. Stresses do not depend on it; it only turns them into the solver's strains


@formula(clause="5.6", symbol="sigma_bx")
def concrete_compression(sigma_centre: float, g_y: float, y_point: float, g_x: float, x_point: float) -> float:
    return sigma_centre + g_y * y_point + g_x * x_point


@formula(clause="5.6", symbol="sigma_s")
def bar_tension(n_prime: float, sigma_centre: float, g_y: float, y_point: float, g_x: float, x_point: float) -> float:
    return -n_prime * (sigma_centre + g_y * y_point + g_x * x_point)


class Plane(NamedTuple):
    """The origin of the plane of stresses that stands on the sheet."""

    level: float

    def extreme(self, sheet: Sheet, points: list[Point], sense: int) -> int:
        """The point with the greatest compression for 1, or with the least for -1."""
        stresses = np.array([sense * (sheet["g_y"] * y + sheet["g_x"] * x) for x, y in points])
        best = np.round(stresses, 9).argmax(axis=0)
        return next(k for k in range(len(points)) if sheet.branch(best == k))

    def stress(self, sheet: Sheet, point: Point, of: Formula = concrete_compression, into: str = "") -> float:
        sheet.given(x_point=point[0], y_point=point[1] - self.level)
        return sheet.compute(of, into=into)


def _section(member: Reinforced, ratio: float) -> PlaneSection:
    steel = Diagram.through((-1, -ratio * MODULUS), (1, ratio * MODULUS))
    rows = zip((*member.bars, *member.tendons), member.places(), strict=True)
    return PlaneSection(
        [Concrete(member.section.outline(), Diagram.through((1, MODULUS)))],
        [Steel(points, row.area_of_one, steel, 0.5) for row, points in rows if getattr(row, "bonded", True)],
        (0.0, elastic_axial.centroid_of(member)),
        Limit(0.01, 0.01),
    )


def _prestress(member: Reinforced, section: PlaneSection) -> Any:
    """The N, M and M_lateral with which the tendons load the section."""
    rows = zip(member.tendons, member.places()[len(member.bars) :], strict=True)
    return sum((row.effective_stress or 0) * row.area * section.arms(points).sum(axis=0) for row, points in rows)


def _tabulate(sheet: Sheet, section: PlaneSection, plane: Any, loads: list[Any]) -> None:
    def cells(forces: Any) -> list[Amount]:
        return [Amount(round(float(f) / size, 1), digits=9) for f, size in zip(forces, (1e3, 1e6, 1e6), strict=True)]

    in_concrete = sum((share.forces for share in concrete_shares(section, plane)), np.zeros(3))
    total = section.respond(plane[:, None])[0][:, 0]
    lines = (_("Concrete"), in_concrete), (_("Bars"), total - in_concrete), (_("Sum"), total), (_("Load"), loads)
    header = [_("Part"), _(r"$\sigma A$, kN"), _(r"$\sigma A y$, kN·m"), _(r"$\sigma A x$, kN·m")]
    sheet.tabulate(_("Forces of these stresses"), header, [[name, *cells(forces)] for name, forces in lines])


def stress_plane(sheet: Sheet, member: Reinforced) -> Plane:
    """The stress at the centroid of the concrete and its two gradients. Tendons count as a load, and with n_1."""
    sheet.need(eccentricity.axial_force, member, True)
    for lateral in (False, True):
        sheet.need(eccentricity.moment, member, View(lateral, SERVICE))
    sheet.need(eccentricity.modular_ratio if member.tendons else concrete.vibrocreep_ratio, member)
    section = _section(member, sheet["n_1" if member.tendons else "n_prime"])
    loads = [sheet["N_n"], sheet["M_n"], sheet["M_n_lat"]]
    if member.tendons:
        own = _prestress(member, section)
        sheet.given(_("from the stresses after all losses"), N_tendons=own[0], M_tendons=own[1])
        loads = [load + extra for load, extra in zip(loads, own, strict=True)]
    many = any(map(np.ndim, loads))
    planes = plane_under(section, loads)
    planes = planes if many else planes[:, 0]
    if not sheet.branch(np.isfinite(planes[0])):
        sheet.fail(_("no elastic stresses balance these forces"))
    centre, g_y, g_x = (np.round(each * MODULUS, digits) for each, digits in zip(planes, (6, 9, 9), strict=True))
    sheet.note(_("The stresses lie in a plane; $x$ and $y$ run to the right and up from the centroid of the concrete."))
    sheet.given(_("found by iteration"), sigma_centre=centre, g_y=g_y, g_x=g_x)
    if not many:
        _tabulate(sheet, section, planes, loads)
    return Plane(section.origin[1])
