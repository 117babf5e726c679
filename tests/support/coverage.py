"""What the checks reach on the example and test members."""

import functools
from unittest import mock

import gostcalc as gc
from gostcalc import codes
from gostcalc.member.model import DEFAULT_CODE
from gostcalc.sheet import Table
from gostcalc.sheet.steps import Compared, Computed, Decided
from tests.support.members import CASES, ROOT, TEMPLATES, keys_of

MEMBERS = [*TEMPLATES, *sorted(CASES.glob("*.toml")), *sorted((ROOT / "tests" / "members").glob("*.toml"))]


@functools.cache
def outcomes(code):
    """Each (template, outcome) of the members of one code."""
    members = [gc.load(file) for file in MEMBERS if keys_of(file).get("code", DEFAULT_CODE) == code]
    return [(member.template, outcome) for member in members for outcome in codes.run(member).outcomes]


def steps(code, *kinds):
    return [step for _template, outcome in outcomes(code) for step in outcome.steps if isinstance(step, kinds)]


def formulas_reached(code):
    return {step.working.formula for step in steps(code, Computed, Decided, Compared)}


def tables_reached(code):
    """A table of words, such as Table 14, puts no value on a sheet, so the reading of its cells is watched."""
    members = [gc.load(file) for file in MEMBERS if keys_of(file).get("code", DEFAULT_CODE) == code]
    with mock.patch.object(Table, "text", autospec=True, side_effect=Table.text) as read:
        for member in members:
            codes.run(member)
    return {call.args[0] for call in read.call_args_list}
