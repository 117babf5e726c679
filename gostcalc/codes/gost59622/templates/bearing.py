"""Concrete under a bearing or another local load."""

from gostcalc.codes.code import Template
from gostcalc.codes.gost59622 import bearing
from gostcalc.codes.gost59622.axial import indirect
from gostcalc.codes.gost59622.detailing import pier_cap
from gostcalc.codes.gost59622.materials import concrete
from gostcalc.member.bearing import Bearing
from gostcalc.sheet import _


def accept(member: Bearing) -> None:
    concrete.accept(member)
    indirect.accept(member)


TEMPLATE = Template(
    _("Concrete under a local load"),
    Bearing,
    checks=(bearing.bearing, pier_cap.rules),
    takes=(
        *concrete.STRENGTH_KEYS,
        "bearing",
        "meshes",
        "spiral",
        "detailing",
        "member.span",
        "member.footbridge",
        "forces.design.N",
    ),
    accept=accept,
    remark=_("Cracks from the local tension under the load (8.3.7) are not checked."),
)
