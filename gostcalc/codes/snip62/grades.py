"""The grades that a form offers."""

from gostcalc.codes.snip62.materials import TABLE_11, TABLE_12

GRADES = {
    "concrete:*": TABLE_11.columns,
    "steel:*tendons.*": ("B-II", "Bp-II", "П-7", "K", "A-IV"),
    "steel:*": TABLE_12.rows,
}
