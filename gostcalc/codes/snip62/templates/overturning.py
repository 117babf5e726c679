"""A support or a wall as a rigid body, under one combination of loads."""

from gostcalc.codes.code import Template
from gostcalc.codes.snip62 import position
from gostcalc.codes.snip62.actions import Support
from gostcalc.sheet import _

TEMPLATE = Template(
    _("Overturning and sliding of a support"),
    Support,
    checks=(position.normative_loads, position.overturning, position.sliding),
    takes=("base", "loads"),
)
