"""A stress-strain diagram of straight pieces. Compression is positive."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]


@dataclass(frozen=True)
class Diagram:
    """Straight between its corners, which are in order of strain, and level beyond the first and the last."""

    strains: tuple[float, ...]
    stresses: tuple[float, ...]

    @classmethod
    def through(cls, *corners: tuple[float, float]) -> Self:
        """From the origin through these corners (strain, stress), on either side of it."""
        strains, stresses = zip(*sorted({(0.0, 0.0), *corners}), strict=True)
        return cls(strains, stresses)

    def stress(self, strain: Any) -> Any:
        return np.interp(strain, self.strains, self.stresses)

    def up_to_peak(self) -> Self:
        """Without a falling branch."""
        end = len(self.stresses) - int(np.argmax(self.stresses[::-1]))
        return type(self)(self.strains[:end], self.stresses[:end])

    @cached_property
    def slopes(self) -> Array:
        """Before the first corner, and after each."""
        return np.concatenate([[0], np.diff(self.stresses) / np.diff(self.strains), [0]])

    @cached_property
    def kinks(self) -> tuple[Array, Array]:
        """The strains at which the slope changes, and by how much: σ = σ_first + Σ change·max(ε − strain, 0)."""
        changes = np.diff(self.slopes)
        real = np.abs(changes) > 1e-12 * np.abs(changes).max()
        return np.array(self.strains)[real], changes[real]
