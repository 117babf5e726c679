"""A strip of a slab, or a ribbed or hollow slab as its equivalent tee or I. The textbook checks it as a beam."""

from dataclasses import replace

from gostcalc.codes.snip84.model import Slab
from gostcalc.codes.snip84.templates import beam
from gostcalc.sheet import _

TEMPLATE = replace(beam.TEMPLATE, title=_("Reinforced-concrete slab"), model=Slab)
