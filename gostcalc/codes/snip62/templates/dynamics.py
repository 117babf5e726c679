"""The dynamic factor of a span of any material, and its periods of vibration."""

from gostcalc.codes.code import Template
from gostcalc.codes.snip62 import dynamics
from gostcalc.sheet import _

TEMPLATE = Template(
    _("Dynamic factor and periods of vibration"),
    dynamics.Vibrating,
    checks=(dynamics.dynamic_factor, dynamics.periods),
    takes=("structure",),
)
