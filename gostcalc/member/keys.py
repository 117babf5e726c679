"""Walking over the keys of a member, for the sheet's inputs, the forms and the docs."""

from collections.abc import Iterator
from typing import Any, NamedTuple, get_args

from pydantic.fields import FieldInfo

from gostcalc.member.fields import Measured, Part
from gostcalc.sheet import Text


class Key(NamedTuple):
    path: str  # dotted, with no row numbers: `bars.diameter`
    field: FieldInfo
    value: Any
    typed: bool  # False for a default

    @property
    def description(self) -> Text:
        return Text(self.field.description or self.path)

    @property
    def measured(self) -> Measured | None:
        return measure_of(self.field)


def measure_of(field: FieldInfo) -> Measured | None:
    """The unit of a key, also where the key is optional or a list."""

    def search(things: Any) -> Measured | None:
        found = (each if isinstance(each, Measured) else search(get_args(each)) for each in things)
        return next(filter(None, found), None)

    return search([*field.metadata, field.annotation])


def keys_of(part: Part, prefix: str = "") -> list[Key]:
    """The keys of one table; the shape of a section comes first."""
    fields = sorted(type(part).model_fields.items(), key=lambda each: each[0] != "shape")
    return [Key(prefix + name, field, getattr(part, name), name in part.model_fields_set) for name, field in fields]


def rows_of(value: Any) -> tuple[Part, ...]:
    """The rows of a list of tables, the one table, or nothing for a plain value."""
    if isinstance(value, Part):
        return (value,)
    return value if isinstance(value, tuple) and value and isinstance(value[0], Part) else ()


def leaves(part: Part, prefix: str = "") -> Iterator[Key]:
    """Every key that holds a plain value, at any depth."""
    for key in keys_of(part, prefix):
        for row in rows_of(key.value):
            yield from leaves(row, f"{key.path}.")
        if not rows_of(key.value):
            yield key
