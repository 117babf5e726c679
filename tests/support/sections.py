"""Sections for the solver, made without a code, and a plain fibre sum to check it with."""

import numpy as np
import shapely

from gostcalc.mechanics.diagram import Diagram
from gostcalc.mechanics.plane_section import Concrete, Limit, PlaneSection, Steel
from gostcalc.mechanics.properties import properties
from gostcalc.member import polygons

CRUSHING = Limit(0.0035, 0.002)


def two_line(R_b):
    return Diagram.through((0.0015, R_b))


def three_line(R_b, E_b=32500):
    return Diagram.through((0.6 * R_b / E_b, 0.6 * R_b), (0.002, R_b))


def bars(points, area, R_s=350):
    return Steel(points, area, Diagram.through((R_s / 2e5, R_s), (-R_s / 2e5, -R_s)), 0.025)


def strands(points, area, stress):
    diagram = Diagram.through((-1250 / 195e3 - 0.002, -1250), (-1125 / 195e3, -1125), (400 / 195e3, 400))
    return Steel(points, area, diagram, 0.015, (-stress / 195e3, 0, 0))


def section(rings, diagram, steels, crushing=CRUSHING):
    rings = polygons.oriented(rings)
    whole = properties(rings)
    return PlaneSection([Concrete(rings, diagram)], steels, (whole.x, whole.y), crushing)


def rectangle(b, h, y=0):
    return [(-b / 2, y), (b / 2, y), (b / 2, y + h), (-b / 2, y + h)]


def tee(b, h, b_f, h_f):
    right = [(b / 2, 0), (b / 2, h - h_f), (b_f / 2, h - h_f), (b_f / 2, h)]
    return right + [(-x, y) for x, y in reversed(right)]


def star(random, corners, near, far, squeeze):
    angles = (np.arange(corners) + random.uniform(-0.3, 0.3, corners)) * 2 * np.pi / corners
    radii = random.uniform(near, far, corners)
    return list(zip(squeeze * radii * np.cos(angles), radii * np.sin(angles), strict=True))


def random_section(seed, *, varied=True, crushing=CRUSHING):
    """A lopsided polygon, half the time with a hole. A varied one may have three-line concrete and tendons."""
    random = np.random.default_rng(seed)
    squeeze, R_b = random.uniform(0.4, 1.5), random.uniform(10, 30)
    rings = [star(random, random.integers(6, 11), 500, 900, squeeze)]
    rings += [star(random, 5, 100, 200, squeeze)] if seed % 2 else []
    steels = [bars(star(random, random.integers(3, 10), 220, 330, squeeze), random.uniform(100, 1200))]
    if varied and seed % 3 == 0:
        steels.append(strands(star(random, 3, 220, 330, squeeze)[:2], 420, random.uniform(600, 1150)))
    return section(rings, three_line(R_b) if varied and seed % 4 > 1 else two_line(R_b), steels, crushing)


def fibre_forces(section, plane, cells=300):
    """N, M_x and M_y as sums over a grid of small squares, and over the bars."""

    def add(x, y, area, part):
        arms = np.array([np.ones(len(x)), y - section.origin[1], x - section.origin[0]])
        strains = (np.asarray(plane) + part.initial) @ arms
        return arms @ np.interp(strains, part.diagram.strains, part.diagram.stresses) * area

    total = sum(add(*np.transpose(part.points), part.area, part) for part in section.steels)
    for part in section.concretes:
        shape = shapely.Polygon(part.rings[0], part.rings[1:])
        left, bottom, right, top = shape.bounds
        steps = (np.arange(cells) + 0.5) / cells
        x, y = (each.ravel() for each in np.meshgrid(left + (right - left) * steps, bottom + (top - bottom) * steps))
        inside = shapely.contains_xy(shape, x, y)
        total = total + add(x[inside], y[inside], (right - left) * (top - bottom) / cells**2, part)
    return total


def in_structuralcodes(section, integrator="marin", **options):
    """The same section, of one two-line concrete and plain bars, about the same origin."""
    from structuralcodes.geometry import SurfaceGeometry, add_reinforcement
    from structuralcodes.materials.basic import GenericMaterial
    from structuralcodes.materials.constitutive_laws import BilinearCompression, ElasticPlastic
    from structuralcodes.sections import BeamSection

    (concrete,) = section.concretes
    outer, *holes = (np.subtract(ring, section.origin) for ring in concrete.rings)
    law = BilinearCompression(concrete.diagram.stresses[-1], 0.0015, 0.0035)
    geometry = SurfaceGeometry(shapely.Polygon(outer, holes), GenericMaterial(2400, law), concrete=True)
    for row in section.steels:
        steel = GenericMaterial(7850, ElasticPlastic(2e5, row.diagram.stresses[-1], eps_su=row.limit))
        for point in np.subtract(row.points, section.origin):
            geometry = add_reinforcement(geometry, point, np.sqrt(4 * row.area / np.pi), steel)
    return BeamSection(geometry, integrator=integrator, **options).section_calculator
