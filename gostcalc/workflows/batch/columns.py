"""Which column is which force, in what unit and with what sign. Whatever is in doubt stops the run."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from gostcalc.sheet import InputError, Words, _
from gostcalc.sheet.units import Unit, unit
from gostcalc.workflows.batch.headings import LABELS, Heading, force_unit, is_per_width, kind_of, squeezed, vocabulary
from gostcalc.workflows.batch.numbers import Floats, loosely, read_numbers
from gostcalc.workflows.batch.options import Options
from gostcalc.workflows.batch.project import FORCE, ForceKey, Project
from gostcalc.workflows.batch.reading import Grid


class ForceColumn(NamedTuple):
    position: int
    key: ForceKey  # with no group, where each row names its own
    unit: Unit
    reversed: bool
    numbers: Floats  # as written; NaN for a blank cell

    @property
    def per_width(self) -> bool:
        return is_per_width(self.unit)

    def forces(self, widths: Floats) -> Floats:
        """In N and mm, with the signs of the member file. `widths` are those of the strip that each row is for."""
        size = self.unit.size * (widths if self.per_width else 1.0)
        return self.numbers * (-size if self.reversed else size) + 0.0


class Columns(NamedTuple):
    forces: list[ForceColumn]
    labels: dict[str, int]  # the positions of "member", "group" and "x", if the table has them
    ignored: list[int]


def force_test(project: Project, options: Options) -> Callable[[Heading], bool]:
    """Whether a heading names a force: the header of a file is found by this."""
    known = vocabulary(project.keys)
    named = [typed for role, typed in options.columns.items() if squeezed(role) in known]
    return lambda heading: squeezed(heading.name) in known or any(map(heading.is_called, named))


def columns_of(grid: Grid, project: Project, options: Options) -> Columns:
    ignored = [k for typed in options.ignore for k in _called(grid, typed)]
    roles, reversed_ = _roles(grid, project, options, ignored)
    labels = {role: k for k, role in roles.items() if isinstance(role, str)}
    keys = {k: role for k, role in roles.items() if isinstance(role, ForceKey)}
    others = [k for k, each in enumerate(grid.headings) if each.like_a_force and k not in roles]
    cause = _("looks like a force, and would not be checked: say which it is with --column, or give --ignore")
    _stop(grid, {k: cause for k in others if k not in ignored and np.nan_to_num(loosely(grid.cells[k])).any()})
    if not keys:
        raise InputError(grid.name, _("the table has no column of forces"))
    if "group" not in labels:
        keys = _grouped(grid, keys, project)
    _once(grid, {**{k: role for role, k in labels.items()}, **keys})

    like = {key.name: unit(text) for key, text in project.keys.items()}
    units = _units(grid, {k: like[key.name] for k, key in keys.items()}, options)
    numbers = read_numbers(grid, list(keys), options.decimal)
    _stop(grid, {k: _("the column is empty: fill it, or give --ignore") for k in keys if np.isnan(numbers[k]).all()})

    axial = [k for k, key in keys.items() if key.name.split("_")[0] == "N"]
    foreign = others or any(squeezed(key.name) not in _parts(grid.headings[k]) for k, key in keys.items())
    if foreign and not options.positive_n and project.reads(ForceKey("design", "N")):
        cause = _("ЛИРА, SCAD and midas take tension as positive, and the kit compression: give --positive-n")
        _stop(grid, {k: cause for k in axial if k not in reversed_ and np.nan_to_num(numbers[k]).any()})
    if options.positive_n == "tension":
        reversed_ |= set(axial)
    return Columns([ForceColumn(k, keys[k], units[k], k in reversed_, numbers[k]) for k in keys], labels, ignored)


def _parts(heading: Heading) -> set[str]:
    """A name without its group, which stands before or after it."""
    name = squeezed(heading.name).removeprefix("forces")
    groups = ("design", "service", "fatigue", "n", squeezed("н"))
    return {name, *(name.removeprefix(group) for group in groups), *(name.removesuffix(group) for group in groups)}


def _stop(grid: Grid, causes: dict[int, Words]) -> None:
    if problems := {str(_('{file}, column "{name}"', file=grid.name, name=grid.column(k))): causes[k] for k in causes}:
        raise InputError(*next(iter(problems.items())), problems)


def _called(grid: Grid, typed: str) -> list[int]:
    """The columns that an option means, by heading or as `#3`."""
    exact = [k for k in range(len(grid.headings)) if typed.strip() in (grid.headings[k].text, f"#{k + 1}")]
    if found := exact or [k for k, each in enumerate(grid.headings) if each.is_called(typed)]:
        return found
    choices = [f'"{grid.column(k)}"' for k in range(len(grid.headings))]
    raise InputError(typed, _("there is no such column; the table has {choices}", choices=choices))


def _roles(
    grid: Grid, project: Project, options: Options, ignored: list[int]
) -> tuple[dict[int, ForceKey | str], set[int]]:
    """What each column is, by the options and then by its heading; and the columns whose sign is to be changed."""
    known: dict[str, ForceKey | str] = {**vocabulary(project.keys), **LABELS}
    roles: dict[int, ForceKey | str] = {}
    reversed_ = set()
    for role, typed in options.columns.items():
        if squeezed(role) not in known:
            names = dict.fromkeys(key.name if key.group == "design" else ".".join(key) for key in project.keys)
            raise InputError(role, _("must be one of: {choices}", choices=[*names, "member", "group", "x"]))
        k, *more = _called(grid, typed.removeprefix("-"))
        if more or k in roles or k in ignored:
            raise InputError(typed, _("the column is named twice; its position, such as #3, also names a column"))
        roles[k] = known[squeezed(role)]
        reversed_ |= {k} if typed.startswith("-") else set()
    chosen = set(roles.values())
    for k, heading in enumerate(grid.headings):
        found = known.get(squeezed(heading.name))
        if found and found not in chosen and k not in ignored:
            roles.setdefault(k, found)
    return dict(sorted(roles.items())), reversed_


def _grouped(grid: Grid, keys: dict[int, ForceKey], project: Project) -> dict[int, ForceKey]:
    """With no column of groups, a force that does not name its group is a design force, if there is such a one."""
    homes = {key.name: key for key in reversed(project.keys)}
    grouped = {k: key if key.group else homes[key.name] for k, key in keys.items()}
    if ForceKey("design", "M") not in grouped.values():
        cause = _("this may be an envelope of design forces, or a cycle of fatigue: say which with --column")
        _stop(grid, {k: cause for k, key in keys.items() if not key.group and grouped[k].group == "fatigue"})
    return grouped


def _once(grid: Grid, roles: dict[int, ForceKey | str]) -> None:
    first: dict[ForceKey | str, int] = {}
    for k, role in roles.items():
        if first.setdefault(role, k) != k and role != "x":
            other = grid.column(first[role])
            _stop(grid, {k: _('means the same as "{other}": choose with --column and --ignore', other=other)})


def _units(grid: Grid, like: dict[int, Unit], options: Options) -> dict[int, Unit]:
    given: dict[tuple[int, ...], Unit] = {}
    for text in options.units:
        if not (found := force_unit(text)) or given.setdefault(kind_of(found), found) != found:
            raise InputError(text, _("one unit of force and one of moment are needed, such as kN and kN*m"))
    units, causes = {}, dict[int, Words]()
    for k, wanted in like.items():
        written, option = grid.headings[k].unit, given.get(wanted.dimension)
        if not (found := force_unit(written) if written else option):
            example = "kN" if wanted == FORCE else "kN*m"
            missing = _("the unit is missing: write it in the header, or give --unit {unit}", unit=f'"{example}"')
            causes[k] = _('"{text}" is not a unit like {unit}', text=written, unit=wanted) if written else missing
        elif kind_of(found) != wanted.dimension:
            causes[k] = _('"{text}" is not a unit like {unit}', text=written, unit=wanted)
        elif option and (option.dimension != found.dimension or not np.isclose(option.size, found.size)):
            causes[k] = _("the header says {a}, and --unit says {b}", a=found, b=option)
        else:
            units[k] = found
    _stop(grid, causes)
    return units
