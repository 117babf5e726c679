"""The grades that a form offers."""

from gostcalc.codes.gost59622.materials.concrete import TABLE_6
from gostcalc.codes.gost59622.materials.steel import ORDINARY, TABLE_16

_STEEL = dict.fromkeys(row.split(" Ø")[0] for row in TABLE_16.rows)

GRADES = {
    "concrete:*": TABLE_6.columns,
    "steel:*tendons.*": [grade for grade in _STEEL if grade not in ORDINARY],
    "steel:bars.*": (*ORDINARY, "A600"),
    "steel:*": ORDINARY,
}
