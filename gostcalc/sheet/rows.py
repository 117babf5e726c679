"""One check on many rows of forces at once. It is the same check: only its numbers are arrays."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from gostcalc.sheet.check import Check
from gostcalc.sheet.sheet import Split
from gostcalc.sheet.steps import Compared, Failed, Met, NotMade
from gostcalc.sheet.symbols import Glossary


class Rows(NamedTuple):
    utilisation: NDArray[np.float64]  # NaN where nothing was compared; infinite for a failure without numbers
    failed: NDArray[np.bool_]
    made: NDArray[np.bool_]  # whether there is a verdict
    gaps: list[tuple[list[NotMade], NDArray[np.intp]]]  # what was not checked, and in which rows
    methods: dict[str, NDArray[np.bool_]]  # the rows that were handed over to each other method

    @classmethod
    def empty(cls, count: int) -> "Rows":
        return cls(np.full(count, np.nan), np.zeros(count, dtype=bool), np.zeros(count, dtype=bool), [], {})


def run_rows(check: Check, glossary: Glossary, member_of: Callable[[NDArray[np.intp]], object], count: int) -> Rows:
    """`member_of(rows)` is the member with the forces of those rows as arrays."""
    result = Rows.empty(count)
    pending = [np.arange(count)] if count else []
    while pending:
        rows = pending.pop()
        try:
            outcome = check.run(member_of(rows), glossary)
        except Split as split:
            pending += [rows[split.mask], rows[~split.mask]]
            continue
        held, broken = np.full(len(rows), np.nan), np.full(len(rows), np.nan)
        for step in outcome.comparisons:
            held = np.fmax(held, step.utilisation)
            broken = np.fmax(broken, np.where(step.holds, np.nan, step.utilisation))
        if any(isinstance(step, Failed) for step in outcome.steps):
            broken[np.isnan(broken)] = np.inf
        result.failed[rows] = ~np.isnan(broken)
        result.utilisation[rows] = np.where(np.isnan(broken), np.nan if outcome.abandoned else held, broken)
        finished = not outcome.abandoned and any(isinstance(step, Compared | Met) for step in outcome.steps)
        result.made[rows] = result.failed[rows] | finished
        if outcome.method:
            result.methods.setdefault(outcome.method, np.zeros(count, dtype=bool))[rows] = True
        if outcome.not_made:
            result.gaps.append((outcome.not_made, rows))
    return result
