"""Reading the table of detailing rules in tests."""

import copy
from typing import NamedTuple

import pytest

import gostcalc as gc
from gostcalc import codes
from gostcalc.sheet.steps import Compared, Failed, Met, NotMade
from gostcalc.sheet.text import speaking
from tests.support.members import row, shape


class Line(NamedTuple):
    caption: str
    clause: str
    holds: bool | None
    required: float | None = None
    provided: float | None = None


def changed(keys, **changes):
    """A copy of the keys; `detailing__laps__0__length` is a path, and None removes a key."""
    keys = copy.deepcopy(keys)
    for path, value in changes.items():
        *above, last = [int(name) if name.isdigit() else name for name in path.split("__")]
        table = keys
        for name in above:
            table = table[name] if isinstance(name, int) else table.setdefault(name, {})
        table[last] = copy.deepcopy(value)
        if value is None:
            del table[last]
    return keys


def lines(keys):
    member, found = gc.describe(**keys), []
    checks = [check for check in codes.checks_of(member) if check.rules and check.clause[0] in "891"]
    with speaking("en"):
        for step in (s for check in checks for s in check.run(member, codes.codes()[member.code].glossary).steps):
            if isinstance(step, Compared):
                sides = (step.demand, step.capacity)
                required, provided = sides if ">" in step.working.relations[0] else reversed(sides)
                found.append(Line(str(step.caption), step.clause, step.holds, required, provided))
            elif isinstance(step, Met | Failed | NotMade):
                found.append(Line(str(step.caption), step.clause, {Met: True, Failed: False}.get(type(step))))
    return found


def rule(keys, words):
    """The one rule with these words in its name, or None."""
    found = [line for line in lines(keys) if words in line.caption]
    assert len(found) <= 1, found
    return found[0] if found else None


def assert_limit(keys, words, path, limit):
    """`limit` is as ">= 300 mm": the rule holds with the key at that value, and fails just beyond it."""
    sign, number, *unit = limit.split()
    step = (1 if not unit and "." not in number else 0.01) * (1 if sign == "<=" else -1)

    def typed(value):
        return f"{value:.4f} {unit[0]}" if unit else value if "." in number else int(value)

    assert rule(changed(keys, **{path: typed(float(number))}), words).holds is True
    assert rule(changed(keys, **{path: typed(float(number) + step)}), words).holds is False


def assert_sides(keys, words, required, provided):
    assert rule(keys, words)[3:] == pytest.approx((required, provided))


def spaced(diameter, spacing, grade="A400", **more):
    return {"grade": grade, "diameter": f"{diameter} mm", "spacing": f"{spacing} mm"} | more


def member(template, section, bars, **more):
    return {"template": template, "concrete": {"grade": "B30"}, "section": section, "bars": bars} | more


BEAM = member(
    "beam",
    shape("tee", b=300, h=1000, b_f=1200, h_f=180),
    [row(3, 28, 60, width="180 mm")],
    stirrups=spaced(10, 150, legs=2),
    forces={"design": {"M": "400 kN*m"}},
)
SLAB = member("slab", shape("rectangle", b=1000, h=200), [row(10, 14, 40)])
COLUMN = member(
    "column",
    shape("rectangle", b=500, h=500),
    [row(3, 20, 70, width="360 mm"), row(3, 20, 430, width="360 mm")],
    stirrups=spaced(10, 200, legs=2),
) | {"member": {"l_0": "4 m"}}
TIE = changed(COLUMN, template="tie", member=None)
