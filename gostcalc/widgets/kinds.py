"""What a key of a model is, as far as a form needs to know."""

from dataclasses import dataclass
from types import NoneType, UnionType
from typing import Annotated, Any, Union, get_args, get_origin

from pydantic.fields import FieldInfo

from gostcalc.member.fields import Measured, Part
from gostcalc.member.grades import concrete_grade, steel_grade
from gostcalc.sheet import Text

MATERIALS = {concrete_grade: "concrete", steel_grade: "steel"}


@dataclass(frozen=True)
class Kind:
    """The types that a key may have, without None, and the notes that `Annotated` has put on them."""

    types: tuple[Any, ...]
    notes: tuple[Any, ...]

    @classmethod
    def of(cls, annotation: Any, *notes: Any) -> "Kind":
        if isinstance(annotation, FieldInfo):
            return cls.of(annotation.annotation, *annotation.metadata)
        if get_origin(annotation) is Annotated:
            return cls.of(*get_args(annotation), *notes)
        if get_origin(annotation) in (Union, UnionType):
            kinds = [cls.of(each) for each in get_args(annotation) if each is not NoneType]
            return cls(sum((kind.types for kind in kinds), ()), sum((kind.notes for kind in kinds), notes))
        return cls((annotation,), notes)

    @property
    def only(self) -> Any:
        return self.types[0] if len(self.types) == 1 else None

    @property
    def models(self) -> tuple[type[Part], ...]:
        """The tables that it may be, if it can be nothing else."""
        return self.types if all(isinstance(each, type) and issubclass(each, Part) for each in self.types) else ()

    @property
    def items(self) -> list["Kind"]:
        """The kinds in a tuple: one for a list of any length."""
        arguments = get_args(self.only) if get_origin(self.only) in (tuple, list) else ()
        return [Kind.of(each) for each in arguments if each is not ...]

    @property
    def is_list(self) -> bool:
        return get_origin(self.only) is list or ... in get_args(self.only)

    @property
    def measured(self) -> Measured | None:
        return next((note for note in self.notes if isinstance(note, Measured)), None)

    @property
    def spelling(self) -> Any:
        """The function that puts a grade into its usual spelling, if this is a grade."""
        return next((note.func for note in self.notes if getattr(note, "func", None) in MATERIALS), None)

    def labels(self, path: str) -> list[Text]:
        """The labels on the way to a dotted key; none if there is no such key."""
        name, _dot, rest = path.partition(".")
        for field in (model.model_fields[name] for model in self.models if name in model.model_fields):
            inner = Kind.of(field).labels(rest) if rest else []
            if inner or not rest:
                return [Text(field.description or name), *inner]
        return self.items[0].labels(path) if self.items else []

    def paths(self, path: str) -> list[str]:
        """The dotted keys of the plain values in it."""
        inner = [(Kind.of(f), f"{path}.{name}") for model in self.models for name, f in model.model_fields.items()]
        inner += [(item, path) for item in self.items]
        return [each for kind, at in inner for each in kind.paths(at)] if inner else [path]
