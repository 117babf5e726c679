"""The forces of one strain plane, part by part, so that they can be added up by hand."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from gostcalc.mechanics.diagram import Array
from gostcalc.mechanics.plane_section import Concrete, PlaneSection, Steel


class Share(NamedTuple):
    """Concrete or bars on one straight piece of their diagram, so that the mean strain gives the mean stress."""

    part: Concrete | Steel
    bars: int  # how many; 0 for concrete
    area: float
    strain: float  # at the centroid
    stress: float
    y: float  # of the resultant, from the section's origin
    x: float

    @property
    def forces(self) -> Array:
        return self.area * self.stress * np.array([1, self.y, self.x])


def concrete_shares(section: PlaneSection, plane: Array) -> Iterator[Share]:
    """The stressed concrete in bands between the corners of its diagram, the most compressed first."""
    for part in section.concretes:
        own, diagram = plane + part.initial, part.diagram
        beyond = section.moments(part, own[:, None], np.array([-1e3, *diagram.strains, 1e3]))[..., 0]
        for k in reversed(range(len(diagram.slopes))):
            band = beyond[..., k] - beyond[..., k + 1]
            if (area := band[0, 0]) > 1e-9 * beyond[0, 0, 0]:
                strain = band[0] @ own / area
                stress = diagram.stress(strain)
                forces = (stress - diagram.slopes[k] * strain) * band[0] + diagram.slopes[k] * band @ own
                if stress:
                    yield Share(part, 0, area, strain, stress, *forces[1:] / forces[0])


def steel_shares(section: PlaneSection, plane: Array, *, brief: bool = False) -> Iterator[Share]:
    """The bars of a row go together where they are strained alike, or, if brief, lie on one piece of the diagram."""
    for part in section.steels:
        arms = section.arms(part.points)
        strains = arms @ (plane + part.initial)
        groups = np.searchsorted(part.diagram.strains, strains) if brief else strains.round(9)
        for group in np.unique(groups)[::-1]:
            bars = groups == group
            stresses = part.diagram.stress(strains[bars])
            at = np.average(arms[bars], axis=0, weights=np.abs(stresses) + 1e-30)
            yield Share(part, len(stresses), part.area * len(stresses), strains[bars].mean(), stresses.mean(), *at[1:])
