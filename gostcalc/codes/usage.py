"""Which checks can reach a formula or a table, found by following the names in their code."""

import functools
import inspect
from collections.abc import Iterator, Mapping
from dataclasses import fields, is_dataclass
from types import CodeType, FunctionType, ModuleType
from typing import NamedTuple

from gostcalc.codes.code import Code
from gostcalc.sheet import Check, Formula, Table

FOLLOWED = ("gostcalc.codes", "gostcalc.traffic")


class Use(NamedTuple):
    template: str
    check: Check


def _names(code: CodeType) -> set[str]:
    return set(code.co_names).union(*(_names(each) for each in code.co_consts if isinstance(each, CodeType)))


def _named(namespace: Mapping[str, object], names: set[str], modules: set[ModuleType]) -> Iterator[object]:
    """What these names stand for here, and in the kit's modules that they name."""
    for thing in (namespace[name] for name in names if name in namespace):
        if not isinstance(thing, ModuleType):
            yield thing
        elif thing.__name__.startswith(FOLLOWED) and thing not in modules:
            modules.add(thing)
            yield from _named(vars(thing), names, modules)


def _held(thing: object) -> list[object]:
    """What a function, a class, a record or a container refers to."""
    match thing:
        case Code():
            return []
        case Check():
            return [thing.function]
        case FunctionType() if thing.__module__.startswith(FOLLOWED):
            enclosed = [cell.cell_contents for cell in thing.__closure__ or ()]
            defaults = [thing.__defaults__, thing.__kwdefaults__]
            return [*_named(thing.__globals__, _names(thing.__code__), set()), *enclosed, *defaults]
        case functools.partial():
            return [thing.func, thing.args, thing.keywords]
        case property():
            return [thing.fget]
        case Mapping():
            return list(thing.values())
        case list() | tuple():
            return list(thing)
        case type() if thing.__module__.startswith(FOLLOWED):
            return list(vars(thing).values())
        case _ if is_dataclass(thing) and type(thing).__module__.startswith(FOLLOWED):
            return [getattr(thing, each.name) for each in fields(thing)]
    return [inspect.unwrap(thing)] if callable(thing) and hasattr(thing, "__wrapped__") else []


@functools.cache
def reach(check: Check) -> list[Formula | Table]:
    seen: dict[int, object] = {}
    waiting: list[object] = [check]
    while waiting:
        if id(thing := waiting.pop()) not in seen:
            seen[id(thing)] = thing
            waiting += _held(thing)
    return [thing for thing in seen.values() if isinstance(thing, Formula | Table)]


@functools.cache
def usage(code: Code) -> dict[Formula | Table, list[Use]]:
    uses: dict[Formula | Table, list[Use]] = {}
    for name in code.template_names():
        for check in code.template(name).checks:
            for thing in reach(check):
                uses.setdefault(thing, []).append(Use(name, check))
    return uses
