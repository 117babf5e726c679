"""GOST R 59622-2021: reinforced-concrete members of road bridges. A subpackage is a topic of the standard."""

from gostcalc.codes.code import Code
from gostcalc.sheet import _

CODE = Code("gost-r-59622", _("GOST R 59622-2021"), __name__)
