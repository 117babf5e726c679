"""The kinds of value in a member file, and what all its tables have in common."""

import difflib
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated, Any, Literal, get_args, get_origin

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, GetCoreSchemaHandler, model_validator
from pydantic_core import core_schema

from gostcalc.sheet import Amount, InputError, _
from gostcalc.sheet.units import decimal, fold, quantity, unit

LONGEST = 1e7  # mm
Sign = Literal["any", "positive", "not negative"]


@dataclass(frozen=True)
class Measured:
    """Marks a float that is typed with its unit and held in base units. `unit` is the one of practice."""

    unit: str
    sign: Sign = "any"

    def read(self, typed: object) -> float:
        if isinstance(typed, bool) or not isinstance(typed, str | int | float):
            raise ValueError(_("a number with its unit is needed, in quotes"))
        number = quantity(str(typed), self.unit)
        if unit(self.unit).dimension == unit("mm").dimension and abs(number) > LONGEST:
            raise ValueError(_("must not exceed the limit of {limit}", limit=Amount(LONGEST, "m")))
        if self.sign == "positive" and number <= 0:
            raise ValueError(_("must be greater than zero, and is {value}", value=str(typed)))
        if self.sign == "not negative" and number < 0:
            raise ValueError(_("must not be negative, and is {value}", value=str(typed)))
        return number

    def write(self, number: float) -> str | float:
        shown = unit(self.unit)
        return f"{decimal(number / shown.size, 14)} {shown.name}" if self.unit else number

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> Any:
        return core_schema.no_info_plain_validator_function(
            self.read, serialization=core_schema.plain_serializer_function_ser_schema(self.write)
        )


def _not_a_flag(typed: object) -> object:
    if isinstance(typed, bool):
        raise ValueError(_("a whole number is needed"))
    return typed


Length = Annotated[float, Measured("mm", "positive")]
Distance = Annotated[float, Measured("mm", "not negative")]
Coordinate = Annotated[float, Measured("mm")]
Span = Annotated[float, Measured("m", "positive")]
Area = Annotated[float, Measured("mm2", "positive")]
Force = Annotated[float, Measured("kN")]
Moment = Annotated[float, Measured("kN*m")]
Stress = Annotated[float, Measured("MPa", "positive")]
Angle = Annotated[float, Measured("deg", "positive")]
Temperature = Annotated[float, Measured("degC")]
Days = Annotated[float, Measured("d", "positive")]
Factor = Annotated[float, Measured("", "positive")]
Count = Annotated[int, BeforeValidator(_not_a_flag), Field(ge=1, le=100_000)]


def key(description: str, default: Any = ..., **limits: Any) -> Any:
    """Declare a key. Its description, which is translated, labels it on the sheet, in forms and in the docs."""
    return Field(default, description=description, **limits)


def choices(annotation: Any) -> tuple[Any, ...]:
    """The values of a `Literal`, also where it is optional or in a list."""
    if get_origin(annotation) is Literal:
        return get_args(annotation)
    return tuple(choice for each in get_args(annotation) for choice in choices(each))


def spelt(typed: Any, known: Any) -> Any:
    """The known name that differs from the typed one only in case or look-alike letters, if any."""
    if not isinstance(typed, str) or typed in known:
        return typed
    return next((name for name in known if fold(str(name)) == fold(typed.strip())), typed)


def nearest(typed: str, known: Any) -> str:
    folded = {fold(name): name for name in known}
    return folded[difflib.get_close_matches(fold(typed), folded, n=1, cutoff=0)[0]]


class Part(BaseModel):
    """A table of the member file. A validator names the key at fault by raising `InputError`."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _spell_keys(cls, typed: Any) -> Any:
        if not isinstance(typed, Mapping):
            return typed
        fields, table = cls.model_fields, {}
        for typed_name, value in typed.items():
            name = spelt(typed_name, fields)
            if name not in fields:
                hint = nearest(str(name), fields)
                raise InputError(str(name), _("unknown key; the nearest known one is {key}", key=hint))
            if name in table:
                raise InputError(name, _("the key is given twice"))
            table[name] = spelt(value, choices(fields[name].annotation))
        return table
