"""The grades that a form offers."""

from gostcalc.codes.snip84 import concrete, steel

GRADES = {
    "concrete:*": concrete.TABLE_R_B.columns,
    "steel:*tendons.*": [name for name, grade in steel.GRADES.items() if grade.eta > 1],
    "steel:*": [name for name, grade in steel.GRADES.items() if grade.form != "strand"],
}
