"""The kinds of calculation under this code, and what they share."""

from gostcalc.codes.code import keys
from gostcalc.codes.snip84 import concrete, prestress, steel
from gostcalc.codes.snip84.model import Element
from gostcalc.sheet import _

_ROW = "grade count diameter y width x radius"
MATERIALS = (
    *keys("concrete", "grade kind density steam_cured autoclaved gamma_b2"), "creep.humidity", "section",
    *keys("bars", f"{_ROW} spacing corrosion"), *keys("stirrups", "grade diameter spacing legs inclined"),
    *keys("bent_bars", "grade diameter spacing count angle"), *keys("member", "cage shear_span"),
)  # fmt: skip
PRESTRESS = (
    *keys("tendons", f"{_ROW} area strands effective_stress jacking_stress bonded profile"),
    *keys("prestress", "method length section_at bed_length transfer_grade transfer_strength M_transfer"),
    *keys("prestress", "electrothermal electrothermomechanical on_form form_shortening groups heating grips turn"),
    *keys("prestress", "duct_surface rigid_former joint_count dry_joints wound_diameter"),
)
REMARK = _(
    "The textbook does not cover detailing, bending on an inclined section, fatigue, local loads or the stages before "
    "service; they are not checked."
)
CRACKS = ("concrete.moisture", *keys("member", "environment crack_free"))


def accept_materials(member: Element) -> None:
    concrete.accept(member)
    steel.accept(member)
    prestress.accept(member)
