"""Members for tests, and what every calculation must satisfy."""

import json
import tomllib
from pathlib import Path

import numpy as np
import pytest

import gostcalc as gc
from gostcalc import codes
from gostcalc.sheet.rows import run_rows
from tests.support.calculator import assert_reproduces

ROOT = Path(__file__).parents[2]
CASES = ROOT / "tests" / "cases"
TEMPLATES = sorted((ROOT / "templates").glob("*.toml"))


def keys_of(path, **changes):
    """The keys of a member file, with some tables replaced, or removed by None."""
    keys = tomllib.loads(Path(path).read_text(encoding="utf-8")) | changes
    return {name: value for name, value in keys.items() if value is not None}


def row(count, diameter, y, grade="A400", **more):
    return {"grade": grade, "count": count, "diameter": f"{diameter} mm", "y": f"{y} mm"} | more


def shape(name, **sizes):
    return {"shape": name} | {key: f"{size} mm" for key, size in sizes.items()}


def effects(**forces):
    """Forces in kN and kN·m."""
    return {name: f"{value} {'kN*m' if name.startswith('M') else 'kN'}" for name, value in forces.items()}


def calculate(**keys):
    """The calculation of a member, with every printed line keyed in again."""
    calculation = gc.calculate(gc.describe(**keys))
    assert_can_be_followed(calculation)
    return calculation


def assert_can_be_followed(calculation):
    """Each formula uses only what stands above it, and its substitution gives its result."""
    above = set()
    for step in json.loads(json.dumps(calculation.to_dict(), allow_nan=False))["steps"]:
        assert set(step.get("uses", ())) <= above, step
        if step["kind"] == "formula":
            assert_reproduces(step["latex"]["substituted"], step["latex"]["result"])
        above.add(step.get("symbol"))


def assert_rows_equal_sheets(member, **groups):
    """Run every check on arrays of forces (in N and mm), as `design={"M": [...]}`, and compare row by row."""
    count = len(next(iter(next(iter(groups.values())).values())))

    def at(rows):
        return member.with_forces(
            **{g: {k: np.asarray(v, float)[rows] for k, v in f.items()} for g, f in groups.items()}
        )

    sheets = [{g: {n: float(v[k]) for n, v in f.items()} for g, f in groups.items()} for k in range(count)]
    reports = [codes.run(member.with_forces(**forces)) for forces in sheets]
    for check in codes.checks_of(member):
        rows = run_rows(check, codes.codes()[member.code].glossary, at, count)
        outcomes = [report[check.name] for report in reports]
        expected = [np.nan if each.utilisation is None else each.utilisation for each in outcomes]
        assert list(rows.failed) == [each.ok is False for each in outcomes], check.name
        assert list(rows.utilisation) == pytest.approx(expected, rel=1e-9, nan_ok=True), check.name
