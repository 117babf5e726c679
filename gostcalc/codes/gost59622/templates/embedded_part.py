"""The anchor bars and the plate of an embedded part."""

from gostcalc.codes.code import Template
from gostcalc.codes.gost59622.detailing import embedded
from gostcalc.codes.gost59622.materials import concrete, steel
from gostcalc.member.detailing.embedded import EmbeddedPart
from gostcalc.sheet import _


def accept(member: EmbeddedPart) -> None:
    concrete.accept(member)
    steel.accept_steel("embedded", member.embedded)


TEMPLATE = Template(
    _("Embedded part"),
    EmbeddedPart,
    checks=(embedded.concrete_stress, embedded.rules),
    takes=(*concrete.STRENGTH_KEYS, "embedded"),
    accept=accept,
    remark=_("These are the rules of 10.2. The forces in the bars, the plate and the welds are not checked."),
)
