"""The rows of a table, sorted by member and by the forces that they give.

A row is the member file with the row's forces in place of *all* the file's own, and it is refused where that
file would be. Forces of different load cases therefore never meet in one check.
"""

from collections.abc import Callable, Iterator, Mapping
from itertools import combinations
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from gostcalc import codes
from gostcalc.member import Member, Reinforced
from gostcalc.member.section import Rectangle
from gostcalc.sheet import InputError, Words, _
from gostcalc.sheet.units import fold
from gostcalc.workflows.batch.columns import Columns
from gostcalc.workflows.batch.headings import GROUPS, squeezed
from gostcalc.workflows.batch.numbers import Floats
from gostcalc.workflows.batch.project import ForceKey, Project, force_keys, force_of
from gostcalc.workflows.batch.reading import Grid, is_blank

Positions = NDArray[np.intp]
Problem = tuple[Positions, Callable[[int], Words]]
Forces = dict[ForceKey, Floats]  # for every row of the table; NaN where the row does not give the force


class Case(NamedTuple):
    """Rows of one member that give the same kinds of force."""

    name: str
    member: Member  # with none of its own forces
    rows: Positions
    forces: Forces
    stands_unloaded: bool  # whether a file with no forces would be accepted

    def at(self, rows: Positions | int) -> Member:
        """The member with the forces of some rows of the table as arrays, or of one row as numbers."""
        return _loaded(self.member, {k: f[rows] if np.ndim(rows) else float(f[rows]) for k, f in self.forces.items()})


def _loaded(member: Member, forces: Mapping[ForceKey, Any]) -> Member:
    groups: dict[str, dict[str, Any]] = {}
    for key, value in forces.items():
        groups.setdefault(key.group, {})[key.name] = value
    return member.with_forces(**groups)


def _all(rows: Positions, words: Words) -> Problem:
    return rows, lambda _row: words


def _count(problems: list[Problem]) -> int:
    return sum(len(rows) for rows, _say in problems)


def cases_of(grid: Grid, columns: Columns, project: Project) -> list[Case]:
    members = _members(grid, columns, project)
    forces = _forces(grid, columns, project, _widths(grid, columns, project, members))
    given = {key: ~np.isnan(column) for key, column in forces.items()}
    problems = [_all(np.flatnonzero(~np.any(list(given.values()), axis=0)), _("the row gives no force"))]
    cases = []
    for name, rows in members.items():
        member = project.members[name]
        if not any(codes.template_of(member).reads(str(key)) for key in force_keys(member)):
            raise InputError(name, _('the template "{name}" takes no forces from a table', name=member.template))
        problems += _blanks(rows, given)
        unloaded = _loaded(member, dict.fromkeys(force_keys(member)))
        stands = not _objection(unloaded, {})
        for alike in _alike(rows, [each[rows] for each in given.values()]):
            cases.append(Case(name, unloaded, alike, {k: forces[k] for k in forces if given[k][alike[0]]}, stands))
    grid.refuse(problems)
    for case in cases:
        _nothing_is_lost(case, project.members[case.name])
    problems = [problem for case in cases for problem in _refused(case)]
    if len(causes := {str(say(rows[0])) for rows, say in problems}) == 1 and _count(problems) == len(grid.cells) > 2:
        raise InputError(grid.name, _("{what}: {why}", what=_("every row"), why=causes.pop()))
    grid.refuse(problems)
    return cases


def _alike(rows: Positions, features: list[NDArray[Any]]) -> list[Positions]:
    """The rows, parted so that each feature is the same within a part."""
    parts = pd.DataFrame(dict(enumerate(features))).groupby(list(range(len(features))), sort=False).indices
    return [rows[part] for part in parts.values()]


def _labelled(grid: Grid, k: int, meaning: Callable[[str], str | None], choices: list[str]) -> dict[str, Positions]:
    """The rows by what their cell in a column means."""
    which, cells = pd.factorize(grid.cells[k], use_na_sentinel=False)
    texts = ["" if is_blank(c) else str(int(c) if isinstance(c, float) and c.is_integer() else c) for c in cells]
    meanings = pd.Series(np.array([meaning(text.strip()) or "" for text in texts], dtype=object)[which])
    found = {str(name): np.asarray(rows) for name, rows in meanings.groupby(meanings, sort=False).indices.items()}

    def say(row: int) -> Words:
        cause = _('"{text}" is not one of: {choices}', text=texts[which[row]][:60], choices=choices[:20])
        return _("{what}: {why}", what=grid.column(k), why=cause)

    grid.refuse([(found[""], say)] if "" in found else [])
    return found


def _members(grid: Grid, columns: Columns, project: Project) -> dict[str, Positions]:
    names = list(project.members)
    if "member" not in columns.labels:
        if len(names) > 1:
            raise InputError(grid.name, _("with several members, each row must name its own: give --column member=…"))
        return {names[0]: np.arange(len(grid.cells))}
    titles = [fold(member.title) for member in project.members.values()]
    known = {title: name for title, name in zip(titles, names, strict=True) if title and titles.count(title) == 1}
    known |= {fold(name + suffix): name for suffix in (".toml", "") for name in names}
    return _labelled(grid, columns.labels["member"], lambda text: known.get(fold(text)), names)


def _widths(grid: Grid, columns: Columns, project: Project, members: dict[str, Positions]) -> Floats:
    """The width of each row's strip. For any other member, kN/m is more likely a load than a force."""
    widths = np.full(len(grid.cells), np.nan)
    for name, rows in members.items():
        member = project.members[name]
        if isinstance(member, Reinforced) and member.template == "slab" and isinstance(member.section, Rectangle):
            widths[rows] = member.section.b
    for column in columns.forces:
        if column.per_width and (np.isnan(widths) & ~np.isnan(column.numbers)).any():
            place = _('{file}, column "{name}"', file=grid.name, name=grid.column(column.position))
            raise InputError(str(place), _("a force per unit of width is taken only for a rectangular strip of a slab"))
    return widths


def _forces(grid: Grid, columns: Columns, project: Project, widths: Floats) -> Forces:
    forces = {column.key: column.forces(widths) for column in columns.forces if column.key.group}
    if "group" not in columns.labels:
        return forces
    keys = project.keys
    names = list(dict.fromkeys(key.group for key in keys))
    known = GROUPS | {squeezed(name): name for name in names}
    groups = _labelled(grid, columns.labels["group"], lambda text: known.get(squeezed(text)), names)
    problems = []
    for column in (each for each in columns.forces if not each.key.group):
        for group, rows in groups.items():
            key, rows = ForceKey(group, column.key.name), rows[~np.isnan(column.numbers[rows])]
            if key not in keys:
                problems.append(_all(rows, _("the group {group} has no force {name}", group=group, name=key.name)))
                continue
            target = forces.setdefault(key, np.full(len(grid.cells), np.nan))
            problems.append(_all(rows[~np.isnan(target[rows])], _("{key} is given twice", key=str(key))))
            target[rows] = column.forces(widths)[rows]
    grid.refuse(problems)
    return forces


def _blanks(rows: Positions, given: dict[ForceKey, NDArray[np.bool_]]) -> Iterator[Problem]:
    """A row may leave out a whole group of forces, but not one force that the member's other rows give."""
    for key, filled in given.items():
        if filled[rows].any():
            in_group = np.any([each[rows] for other, each in given.items() if other.group == key.group], axis=0)
            cause = _("the cell of {key} is blank; write 0 if the force is zero", key=str(key))
            yield _all(rows[in_group & ~filled[rows]], cause)


def _nothing_is_lost(case: Case, original: Member) -> None:
    """A force that acts together with the table's, and that the member file shows to exist, is not taken as zero."""
    for key in force_keys(original):
        beside = {other.name for other in case.forces if other.group == key.group}
        axial = key.name in ("N", "M_lateral", "N_max", "N_min") and beside
        bending = key.name == "M" and beside & {"N", "M_lateral"}
        if (axial or bending) and key not in case.forces and force_of(original, key):
            cause = _("the member file gives this force and the table does not: add its column, with 0 if it is zero")
            raise InputError(f"{case.name}: {key}", cause)


def _refused(case: Case) -> Iterator[Problem]:
    """What a member file may hold depends on the signs of forces and on their order of magnitude within a group.

    So one row is described in full for all those that are alike in these.
    """
    forces = {key: column[case.rows] for key, column in case.forces.items()}
    features = [np.sign(column).astype(np.int8) for column in forces.values()]
    pairs = [(a, b) for a, b in combinations(forces, 2) if a.group == b.group and a.name[0] == b.name[0]]
    features += [np.sign(np.abs(forces[a]) - np.abs(forces[b])).astype(np.int8) for a, b in pairs]
    for rows in _alike(case.rows, features):
        if objection := _objection(case.member, {key: float(column[rows[0]]) for key, column in case.forces.items()}):
            yield _all(rows, objection)


def _objection(member: Member, forces: Mapping[ForceKey, float]) -> str:
    """Why the member's file would be refused with these forces added, if it would."""
    typed = member.model_dump(exclude_unset=True, exclude_none=True, by_alias=True)
    for key, number in forces.items():
        typed["forces"].setdefault(key.group, {})[key.name] = f"{number!r} {'N*mm' if key.name[0] == 'M' else 'N'}"
    try:
        codes.describe(typed)
    except InputError as error:
        return str(error).replace("\n", "; ")
    return ""
