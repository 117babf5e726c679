"""Curves of what a section carries. A point for which no balanced state exists is NaN."""

import numpy as np

from gostcalc.mechanics.diagram import Array
from gostcalc.mechanics.equilibrium import plane_along, plane_under, ultimate
from gostcalc.mechanics.plane_section import PlaneSection

Direction = tuple[float, float]  # of a moment: (M_x, M_y), of any size


def _unit_moment(direction: Direction) -> Array:
    return np.array([0, *direction]) / np.hypot(*direction)


def _pole(section: PlaneSection, sense: float) -> Array:
    """The forces under an even strain that yields everything: compression for 1, tension for −1."""
    return section.respond(np.array([[section.crushing.axial if sense > 0 else -1.0], [0], [0]]))[0][:, 0]


def _closed(section: PlaneSection, centre: Array, first: Array, second: Array, count: int) -> Array:
    """The loads at the limit round a centre, in the plane of two directions. The last is the first again."""
    angles = np.linspace(0, 2 * np.pi, count, endpoint=False)
    ways = np.outer(first, np.cos(angles)) + np.outer(second, np.sin(angles))
    loads = centre[:, None] + ultimate(section, ways, centre).factor * ways
    return np.hstack([loads, loads[:, :1]])


def interaction_curve(section: PlaneSection, direction: Direction = (1, 0), count: int = 120) -> Array:
    """The closed curve of (N, M), with M along this direction and no moment across it."""
    moment, top, bottom = _unit_moment(direction), _pole(section, 1)[0], _pole(section, -1)[0]
    radius = np.sqrt(moment @ section.elastic @ moment / section.elastic[0, 0])
    centre = np.array([(top + bottom) / 2, 0, 0])
    loads = _closed(section, centre, np.array([1.0, 0, 0]), radius * moment, count)
    return np.array([loads[0], moment @ loads])


def moment_contour(section: PlaneSection, N: float = 0, count: int = 96) -> Array:
    """The closed curve of (M_x, M_y) under this axial force. It need not go round the origin."""
    top, bottom = _pole(section, 1), _pole(section, -1)
    centre = bottom + (top - bottom) * (N - bottom[0]) / (top[0] - bottom[0])
    first, second = np.diag(np.sqrt(np.diag(section.elastic)))[1:]
    return _closed(section, centre, first, second, count)[1:]


def moment_curvature(section: PlaneSection, N: float = 0, direction: Direction = (1, 0), count: int = 60) -> Array:
    """(κ, M), both along this direction, from no moment up to a strain limit, under a constant axial force."""
    moment, held = _unit_moment(direction), (N, 0, 0)
    start, end = (moment @ plane[:, 0] for plane in (plane_under(section, held), ultimate(section, moment, held)[1]))
    curvatures = start + (end - start) * (1 - 1e-6) * np.linspace(0, 1, count) ** 2
    return np.array([curvatures, plane_along(section, moment, curvatures, held).factor])
