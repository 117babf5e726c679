"""Least steel (8.1.1) and the detailing rules of sections 9 and 10.

A template derives its model from `DetailedBeam` or its like, calls `accept`, takes `TAKES` and lists one check:
`beam`, `slab`, `column` or `tie`, and `of_tendons` if it takes tendons.
The functions below give the limits themselves, in mm, for choosing bars.
"""

from gostcalc.codes.gost59622.detailing import cover, sizes
from gostcalc.codes.gost59622.detailing.anchorage import least_anchorage
from gostcalc.codes.gost59622.detailing.checks import TAKES, accept, beam, column, of_tendons, slab, tie
from gostcalc.codes.gost59622.detailing.spacing import least_clear_spacing
from gostcalc.codes.gost59622.detailing.transverse import largest_stirrup_spacing
from gostcalc.member.detailing import Detailed

__all__ = [
    "TAKES", "accept", "beam", "column", "largest_stirrup_spacing", "least_anchorage", "least_clear_spacing",
    "least_cover", "least_diameter", "of_tendons", "slab", "tie",
]  # fmt: skip


def least_cover(member: Detailed, top: bool = False) -> float:
    """To the main bars, at the top or at another face, with room for the member's stirrups and their own cover."""
    round_stirrups = cover.STIRRUPS.size + member.stirrups.diameter if member.stirrups else 0
    return max(cover.main_bars(member, top).size, round_stirrups)


def least_diameter(member: Detailed, y: float = 0) -> float:
    """Of the main bars at a level."""
    return sizes.main_bars(member, y).size
