"""A report as plain data, for JSON."""

import math
from typing import Any

from gostcalc.render.forms import SIGNS, chain, forms, outcome_of
from gostcalc.sheet import Outcome, Report
from gostcalc.sheet.sheet import unit_of_sides
from gostcalc.sheet.steps import Compared, Computed, Decided, Given, LookedUp, Step, Value, Working
from gostcalc.sheet.units import Unit, base_unit, unit

Data = dict[str, Any]


def _finite(number: float | None) -> float | None:
    """JSON has no infinity."""
    return float(number) if number is not None and math.isfinite(number) else None


def check_data(outcome: Outcome) -> Data:
    worst = outcome.worst
    reasons = [str(step.reason or step.caption) for step in outcome.failures]
    return {
        "name": outcome.name,
        "title": str(outcome.check.title),
        "clause": (worst and worst.clause) or outcome.check.clause,
        "formula": worst.working.formula.number if worst else "",
        "demand": float(worst.demand / worst.unit.size) if worst else None,
        "capacity": float(worst.capacity / worst.unit.size) if worst else None,
        "unit": worst.unit.name if worst else "",
        "utilisation": _finite(outcome.utilisation),
        "ok": outcome.ok,
    } | ({"reason": "; ".join(reasons)} if reasons else {})


def _value(value: Value, held: Unit | None = None) -> Data:
    held = held or base_unit(unit(value.symbol.unit).dimension)
    return {"symbol": value.symbol.key, "value": value.number / held.size, "unit": held.name}


def _place(working: Working) -> Data:
    uses = list(dict.fromkeys(value.symbol.key for value in working.inputs.values()))
    return {"clause": working.formula.clause, "formula": working.formula.number, "uses": uses}


def _comparison(working: Working) -> Data:
    practice = unit(unit_of_sides(working))
    signs, shown = outcome_of(working, practice)
    sides = [forms(working, k, practice, shown) for k in range(len(signs) + 1)]
    latex = {
        "symbolic": chain([side.symbolic for side in sides], [SIGNS[r] for r in working.relations]),
        "substituted": chain([side.substituted for side in sides], signs),
        "result": chain([side.practical for side in sides], signs),
    }
    return _place(working) | {"latex": latex}


def step_data(step: Step) -> Data | None:
    """Steps that only speak to a reader (notes, tables, figures) have no data."""
    match step:
        case Given(value, source):
            return {"kind": "given"} | _value(value) | {"source": str(source)}
        case LookedUp(value, table, row, column):
            place = {"clause": table.clause, "table": table.number, "row": str(row), "column": str(column)}
            return {"kind": "table"} | _value(value) | place
        case Computed(value, working):
            made = forms(working, 0, unit(value.symbol.unit))
            latex = {"symbolic": made.symbolic, "substituted": made.substituted, "result": made.result}
            held = working.formula.working_unit(value.symbol.unit)
            return {"kind": "formula"} | _place(working) | _value(value, held) | {"latex": latex}
        case Decided(working, holds, consequence):
            return {"kind": "decision"} | _comparison(working) | {"holds": holds, "then": str(consequence)}
        case Compared():
            result = {"clause": step.clause, "ok": step.holds, "utilisation": _finite(step.utilisation)}
            return {"kind": "comparison", "title": str(step.caption)} | _comparison(step.working) | result
    return None


def report_data(report: Report) -> Data:
    return {
        "ok": report.ok,
        "title": str(report.title),
        "checks": [check_data(outcome) for outcome in report.made],
        "not_checked": [
            {"name": outcome.name, "clause": step.clause or outcome.check.clause, "reason": str(step.reason)}
            | ({"rule": str(step.caption)} if step.caption else {})
            for outcome in report.outcomes
            for step in outcome.not_made
        ],
        "steps": [
            data | {"check": outcome.name}
            for outcome in report.outcomes
            for data in filter(None, map(step_data, outcome.steps))
        ],
    }
