"""The members that the rows of a table may name, and the forces that they have keys for."""

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import NamedTuple

from gostcalc import codes
from gostcalc.member import Member, file
from gostcalc.member.keys import leaves
from gostcalc.sheet import InputError, _
from gostcalc.sheet.units import fold, unit

Source = Member | str | os.PathLike[str]
Members = Source | Iterable[Source] | Mapping[str, Source]
FORCE, MOMENT = unit("kN"), unit("kN*m")


class ForceKey(NamedTuple):
    group: str
    name: str

    def __str__(self) -> str:
        return f"forces.{self.group}.{self.name}"


class Project(NamedTuple):
    members: dict[str, Member]
    files: list[Path]

    @property
    def keys(self) -> dict[ForceKey, str]:
        """Each force that some member has a key for, with its unit of practice."""
        return {key: like for member in self.members.values() for key, like in force_keys(member).items()}

    def reads(self, key: ForceKey) -> bool:
        return any(codes.template_of(member).reads(str(key)) for member in self.members.values())


def force_keys(member: Member) -> dict[ForceKey, str]:
    found = ((key.path.split("."), key.measured.unit) for key in leaves(member.forces) if key.measured)
    return {ForceKey(*path): like for path, like in found if len(path) == 2 and unit(like) in (FORCE, MOMENT)}


def force_of(member: Member, key: ForceKey) -> float | None:
    return getattr(getattr(member.forces, key.group), key.name)


def project_of(members: Members) -> Project:
    """A member is named by its key in a mapping, or else by its file's name, or else by its title."""
    if isinstance(members, Mapping):
        named = [(str(name), source) for name, source in members.items()]
    else:
        sources = [members] if isinstance(members, Member | str | os.PathLike) else members
        named = [each for source in sources for each in _named(source)]
    if not named:
        raise InputError("FILE", _("no member file is given"))
    project, seen = Project({}, []), set()
    for name, source in named:
        if fold(name) in seen:
            raise InputError(name, _("two members have this name"))
        seen.add(fold(name))
        if not isinstance(source, Member):
            project.files.append(Path(source))
        project.members[name] = source if isinstance(source, Member) else _load(Path(source))
    return project


def _named(source: Source) -> list[tuple[str, Source]]:
    if isinstance(source, Member):
        return [(source.title or source.template, source)]
    path = Path(source)
    files = sorted(each for each in path.iterdir() if each.suffix.lower() == ".toml") if path.is_dir() else [path]
    return [(each.stem, each) for each in files]


def _load(path: Path) -> Member:
    typed = file.read(path)
    try:
        return codes.describe(typed)
    except InputError as error:
        problems = {f"{path}: {key}": cause for key, cause in error.problems.items()}
        raise InputError(*next(iter(problems.items())), problems) from None
