"""Running the checks on every row, and what comes of it."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pandas as pd

from gostcalc import codes
from gostcalc.codes.inputs import inputs_of
from gostcalc.sheet import Check, InputError, Report, Text, Words, _
from gostcalc.sheet.rows import Rows, run_rows
from gostcalc.sheet.steps import NotMade
from gostcalc.workflows.batch import reading
from gostcalc.workflows.batch.cases import Case, Positions, cases_of
from gostcalc.workflows.batch.columns import Columns, columns_of, force_test
from gostcalc.workflows.batch.options import CHUNK, Options, Progress, quietly
from gostcalc.workflows.batch.project import Project
from gostcalc.workflows.batch.reading import Grid

VERDICT_COLUMNS = ("max_utilisation", "governing_check", "verdict")


@dataclass
class Gap:
    """Something that was not checked in some rows, as it is worded in the first of them."""

    check: Check | None
    step: NotMade
    first: int
    count: int = 0


class Governing(NamedTuple):
    """The worst row of one check of one member."""

    check: Check
    row: int
    utilisation: float
    checked: int  # rows
    failed: int


@dataclass
class MemberResult:
    name: str
    cases: list[Case] = field(default_factory=list)
    gaps: dict[object, Gap] = field(default_factory=dict)
    governing: list[Governing] = field(default_factory=list)

    @cached_property
    def rows(self) -> Positions:
        return np.sort(np.concatenate([case.rows for case in self.cases]))

    def sheet(self, row: int) -> Report:
        """The hand calculation of one row."""
        return codes.run(next(case for case in self.cases if row in case.rows).at(row))


@dataclass
class Results:
    """Rows are counted by their position in the grid."""

    project: Project
    grid: Grid
    columns: Columns
    members: dict[str, MemberResult] = field(default_factory=dict)
    checks: dict[str, Rows] = field(default_factory=dict)
    titles: dict[str, Words] = field(default_factory=dict)
    rules: set[str] = field(default_factory=set)
    loaded: list[Positions] = field(default_factory=list)  # rows whose own forces some check has judged

    def label(self, row: int) -> str:
        return str(self.grid.cells.index[row])

    @cached_property
    def failed(self) -> np.ndarray:
        return np.any([np.zeros(len(self.grid.cells), bool), *(each.failed for each in self.checks.values())], axis=0)

    @cached_property
    def unchecked(self) -> np.ndarray:
        """The rows whose forces met no check. A check that does not depend on them cannot pass a row."""
        unchecked = ~self.failed
        for rows in self.loaded:
            unchecked[rows] = False
        return unchecked

    @property
    def ok(self) -> bool:
        return not (self.failed | self.unchecked).any()

    def verdicts(self) -> pd.DataFrame:
        """A column for each check, and the verdict of each row. Detailing rules govern only when broken."""
        worst, governing = np.full(len(self.failed), np.nan), np.full(len(self.failed), "", dtype=object)
        for name, rows in self.checks.items():
            counts = rows.failed if name in self.rules else rows.made & (rows.failed == self.failed)
            higher = counts & ~np.isnan(rows.utilisation) & ~(rows.utilisation <= worst)
            worst[higher], governing[higher] = rows.utilisation[higher], name
        verdict = np.array(["holds", "FAILS", "NOT CHECKED"], dtype=object)[self.failed + 2 * self.unchecked]
        columns = {name: rows.utilisation for name, rows in self.checks.items()}
        for rows in self.checks.values():
            for method, handed in rows.methods.items():  # the name under which the row's own sheet reports it
                columns[method] = np.fmax(columns.get(method, np.nan), np.where(handed, rows.utilisation, np.nan))
        return pd.DataFrame(columns | dict(zip(VERDICT_COLUMNS, (worst, governing, verdict), strict=True)))

    def table(self) -> pd.DataFrame:
        """The same rows, with their forces as numbers in the table's own units, and then the verdicts."""
        table = self.grid.cells.copy(deep=False)
        for column in self.columns.forces:
            table[column.position] = column.numbers
        table = table.set_axis([each.text for each in self.grid.headings], axis=1).reset_index(drop=True)
        return pd.concat([table, self.verdicts()], axis=1).set_axis(self.grid.cells.index)


def run(project: Project, table: pd.DataFrame | Path, options: Options, progress: Progress = quietly) -> Results:
    if isinstance(table, Path):
        grid = reading.from_file(table, force_test(project, options), options.sheet, progress)
    else:
        grid = reading.from_frame(table)
    results = Results(project, grid, columns_of(grid, project, options))
    cases = cases_of(grid, results.columns, project)
    names = dict.fromkeys(check.name for case in cases for check in codes.checks_of(case.member))
    _keep_free(grid, [*names, *VERDICT_COLUMNS])

    done, total = 0, sum(len(case.rows) * len(codes.checks_of(case.member)) for case in cases)
    for case in cases:
        member = results.members.setdefault(case.name, MemberResult(case.name))
        member.cases.append(case)
        _note_unread(member, case)
        for start in range(0, len(case.rows), CHUNK):
            rows = case.rows[start : start + CHUNK]
            for check in codes.checks_of(case.member):
                _check(results, case, check, rows)
                progress(_("Checking"), done := done + len(rows), total)
    results.checks = {name: results.checks[name] for name in names if name in results.checks}
    _keep_free(grid, [method for rows in results.checks.values() for method in rows.methods])
    for member in results.members.values():
        member.governing = list(_governing(results, member))
    return results


def _keep_free(grid: Grid, names: list[str]) -> None:
    for heading in grid.headings:
        if heading.text in names:
            raise InputError(f"{grid.name}: {heading.text}", _("a column of results has this name; rename yours"))


def _check(results: Results, case: Case, check: Check, rows: Positions) -> None:
    glossary = codes.codes()[case.member.code].glossary
    found = run_rows(check, glossary, lambda part: case.at(rows[part]), len(rows))
    if not found.made.any() and not found.gaps:
        return  # workings, with nothing to check
    if check.name not in results.checks:
        results.checks[check.name] = Rows.empty(len(results.grid.cells))
        results.titles[check.name] = check.title
        results.rules |= {check.name} if check.rules else set()
    whole = results.checks[check.name]
    whole.utilisation[rows], whole.failed[rows], whole.made[rows] = found.utilisation, found.failed, found.made
    for method, handed in found.methods.items():
        whole.methods.setdefault(method, np.zeros_like(whole.made))[rows] = handed
    if not check.rules:
        constant = case.stands_unloaded and check.run(case.member, glossary).utilisation
        results.loaded.append(rows[found.made & (found.utilisation != (constant or np.nan))])
    _note_gaps(results.members[case.name].gaps, case, check, rows, found)


def _note_gaps(gaps: dict[object, Gap], case: Case, check: Check, rows: Positions, found: Rows) -> None:
    glossary = codes.codes()[case.member.code].glossary
    for steps, part in found.gaps:
        first = int(rows[part].min())
        for key, k in {(check.name, _kind(s.caption), _kind(s.reason)): k for k, s in enumerate(steps)}.items():
            if key not in gaps or first < gaps[key].first:
                worded = check.run(case.at(first), glossary).not_made[k]  # with numbers, in place of arrays
                gaps[key] = Gap(check, worded, first, gaps[key].count if key in gaps else 0)
            gaps[key].count += len(part)


def _kind(words: Words) -> object:
    """A message without its numbers."""
    if not isinstance(words, Text):
        return words
    return words.message, *(_kind(each) for each in words.fields.values() if isinstance(each, Words))


def _note_unread(member: MemberResult, case: Case) -> None:
    """The keys of the member file, and the forces of the table, that no check reads."""
    template = codes.template_of(case.member)
    for step in inputs_of(template, {}).run(case.member, {}).not_made:
        member.gaps.setdefault("keys", Gap(None, step, int(case.rows[0]))).count += len(case.rows)
    for key, column in case.forces.items():
        if not template.reads(str(key)) and len(rows := case.rows[column[case.rows] != 0]):
            step = NotMade(_("no check of this template reads this force"), str(key))
            member.gaps.setdefault(key, Gap(None, step, int(rows[0]))).count += len(rows)


def _governing(results: Results, member: MemberResult) -> Iterator[Governing]:
    """Of rows that are equally bad, one that governs another check is taken, so that the document is shorter."""
    taken: list[int] = []
    for check in codes.checks_of(member.cases[0].member):
        if (found := results.checks.get(check.name)) and len(made := member.rows[found.made[member.rows]]):
            failed = made[found.failed[made]]
            rows = failed if len(failed) else made
            used = np.nan_to_num(found.utilisation[rows], nan=-1)
            worst = rows[used == used.max()]
            taken.append(row := next((each for each in taken if each in worst), int(worst[0])))
            yield Governing(check, row, float(found.utilisation[row]), len(made), len(failed))
