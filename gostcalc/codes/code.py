"""What a design code is to the kit: a package of formulas and tables, and its kinds of calculation."""

import importlib
import importlib.util
import pkgutil
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Any, TypeVar

from gostcalc.member import Member
from gostcalc.sheet import Check, Formula, Table, Words
from gostcalc.sheet.symbols import Glossary, glossary

T = TypeVar("T")
_ALWAYS_TAKEN = ("format", "template", "code", "title", "document")


def keys(table: str, names: str) -> tuple[str, ...]:
    """Some keys of one table, for `Template.takes`."""
    return tuple(f"{table}.{name}" for name in names.split())


@dataclass(frozen=True)
class Template:
    """A kind of calculation.

    model: the member's class, with the tables that this calculation needs.
    takes: the keys that its checks read, as dotted paths or patterns; a table stands for all its keys.
    shapes: the shapes of section that it can check.
    accept: raises `InputError` for a member that this code cannot check, such as a grade that it lacks.
    remark: printed under the summary.
    figure: paints `(axes, member)` above the inputs, in place of the plain section.
    """

    title: Words
    model: type[Member]
    checks: Sequence[Check]
    takes: Sequence[str]
    shapes: Sequence[str] = ()
    accept: Callable[[Any], object] | None = None
    remark: Words = ""
    figure: Callable[..., object] | None = None

    def reads(self, path: str) -> bool:
        return any(fnmatchcase(path, p) or fnmatchcase(path, f"{p}.*") for p in (*_ALWAYS_TAKEN, *self.takes))


@dataclass(frozen=True)
class Code:
    """Each package in `gostcalc.codes` has one, named CODE; each module in its `templates` has a TEMPLATE.

    units: those of the numbers in its formulas, if they are not N, mm and MPa.
    practice: its own name for each unit, or grade of steel, under which the inputs are otherwise listed.
    classes: the class of concrete that stands for each of its grades, if it has no classes itself.
    adopt: completes the keys of a member that `compare` brings from another code, and says what it has assumed.
    """

    name: str
    title: Words
    package: str
    units: Words = ""
    practice: Mapping[str, str] = field(default_factory=dict, compare=False)
    classes: Mapping[str, str] = field(default_factory=dict, compare=False)
    adopt: Callable[[dict[str, Any], Member], list[Words]] | None = None

    @property
    def own_table(self) -> str:
        """The name of a table in the member file that only this code reads, and that the others pass over."""
        return self.package.rpartition(".")[2]

    @property
    def folder(self) -> Path:
        return Path(importlib.import_module(self.package).__path__[0])

    @property
    def glossary(self) -> Glossary:
        return glossary(self.folder)

    def table(self, number: str, clause: str = "", *, file: str = "", **options: Any) -> Table:
        """The table in `tables/<number>.csv`, or in `tables/<file>.csv`."""
        return Table(number, self.folder / "tables" / f"{file or number}.csv", clause, **options)

    def template_names(self) -> list[str]:
        return sorted(each.name.replace("_", "-") for each in pkgutil.iter_modules([self.folder / "templates"]))

    def template(self, name: str) -> Template:
        return importlib.import_module(f"{self.package}.templates.{name.replace('-', '_')}").TEMPLATE

    def grades(self, path: str) -> Sequence[str]:
        """The grades to offer for a key, such as `steel:bars.grade`, by the first pattern of `GRADES` that fits."""
        name = f"{self.package}.grades"
        lists = importlib.import_module(name).GRADES if importlib.util.find_spec(name) else {}
        return next((grades for pattern, grades in lists.items() if fnmatchcase(path, pattern)), ())

    def _all(self, kind: type[T]) -> list[T]:
        modules = pkgutil.walk_packages([str(self.folder)], f"{self.package}.")
        things = (thing for each in modules for thing in vars(importlib.import_module(each.name)).values())
        held = (each for thing in things for each in (thing.values() if isinstance(thing, dict) else [thing]))
        return list(dict.fromkeys(each for each in held if isinstance(each, kind)))

    def formulas(self) -> list[Formula]:
        """Every formula that the package defines."""
        return [each for each in self._all(Formula) if each.function.__module__.startswith(f"{self.package}.")]

    def tables(self) -> list[Table]:
        return [each for each in self._all(Table) if each.file.is_relative_to(self.folder)]
