"""Least steel (8.1.1) and the detailing rules of sections 9 and 10.

A template derives its model from `DetailedBeam` or its like, calls `accept`, takes `TAKES` and lists one check:
`beam`, `slab`, `column` or `tie`, and `of_tendons` if it takes tendons.
"""

from gostcalc.codes.gost59622.detailing.checks import TAKES, accept, beam, column, of_tendons, slab, tie

__all__ = ["TAKES", "accept", "beam", "column", "of_tendons", "slab", "tie"]
