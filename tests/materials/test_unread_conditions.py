"""A condition that only GOST R 59622 knows is listed as unread wherever no check takes it."""

import pytest

import gostcalc as gc
from gostcalc import codes
from tests.support.members import ROOT, keys_of

CONDITIONS = "frost water zone coldest_month coldest_five_days freeze_thaw desert_sun cast_upright plain joint.kind"
ONLY_GOST = [
    *(f"concrete.{name}" for name in CONDITIONS.split()),
    *("bars.steel", "bars.weld", "stirrups.steel", "bent_bars.steel", "tendons.galvanised"),
]


@pytest.mark.parametrize("name", ["snip-2.03.01-84", "snip-ii-d.7-62"])
def test_other_codes_do_not_claim_to_read_them(name):
    code = codes.codes()[name]
    assert [(t, key) for t in code.template_names() for key in ONLY_GOST if code.template(t).reads(key)] == []


def test_a_template_without_material_rules_lists_the_marks():
    keys = keys_of(ROOT / "templates" / "section.toml")
    keys["concrete"] |= {"frost": "F50"}
    assert "concrete.frost" in str(gc.calculate(gc.describe(**keys)).to_dict()["not_checked"])
