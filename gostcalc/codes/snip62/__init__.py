"""SNiP II-D.7-62, "Bridges and culverts", chapters 1 to 3 as amended up to 1971. Its formulas have no numbers."""

from gostcalc.codes.code import Code
from gostcalc.sheet import _

OWN_UNITS = {"kN": "tf", "kN*m": "tf*m", "kN/m": "tf/m", "kN/m3": "tf/m3", "kPa": "kgf/m2", "MPa": "kgf/cm2"}
OWN_STEELS = {"A240": "A-I", "A300": "A-II", "Ac300": "Ac-II", "A400": "A-III", "A600": "A-IV", "П7": "П-7"}
CODE = Code(
    "snip-ii-d.7-62",
    _("SNiP II-D.7-62"),
    __name__,
    units=_("kgf and cm"),
    practice=OWN_UNITS | OWN_STEELS,
    classes={"M200": "B15", "M250": "B20", "M300": "B22.5", "M400": "B30", "M500": "B40", "M600": "B45"},
)
KGF_CM = ("kgf", "cm", "cm2", "cm3", "cm4", "kgf*cm", "kgf/cm2")
TF_M = ("tf", "m", "m2", "tf*m", "tf/m", "tf/m2", "tf/m3")
