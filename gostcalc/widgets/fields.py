"""Editors of single values. A value is as in the member file, and None where the key is left out."""

import math
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import ipywidgets
import tomlkit

from gostcalc.codes.code import Code, Template
from gostcalc.member.fields import choices, spelt
from gostcalc.sheet import Text, Words, _
from gostcalc.sheet.text import localised
from gostcalc.sheet.units import decimal, split_quantity, unit
from gostcalc.widgets.elements import box, flag, make, say, subscripted, text
from gostcalc.widgets.kinds import MATERIALS, Kind

UNITS = (
    "mm", "cm", "m", "mm2", "cm2", "m2", "kN", "tf", "MN", "kN*m", "tf*m", "MN*m", "MPa", "kPa", "kgf/cm2", "tf/m2",
    "kN/m", "tf/m", "kN/m3", "tf/m3", "deg", "rad",
)  # fmt: skip


@dataclass(frozen=True)
class Slot:
    """The place of an editor in a form. `path` is dotted and has no row numbers; `default` is None if there is none."""

    code: Code
    template: Template
    changed: Callable[[], None]
    kind: Kind
    path: str = ""
    label: Words = ""
    default: Any = None
    required: bool = True

    @property
    def heading(self) -> str:
        """The label in HTML, with the key if that is a symbol."""
        name = self.path.rpartition(".")[2]
        is_symbol = (
            self.label and len(name.partition("_")[0]) == 1 and len(name) < 7 and name not in str(self.label).split()
        )
        return f"{say(self.label)}\N{NO-BREAK SPACE}<i>{subscripted(name)}</i>" if is_symbol else say(self.label)


class Editor:
    """Until it is touched, an editor gives back exactly the value that it was given."""

    def __init__(self, slot: Slot, value: Any, classes: str) -> None:
        self.slot, self._value = slot, value
        self.message = text("message")
        self.widget = box(classes)

    @property
    def value(self) -> Any:
        return self._value

    def parts(self) -> Iterator[tuple[str, "Editor"]]:
        """The editors in it, each with what it adds to the key: `.grade` or `[2]`."""
        return iter(())

    def reveal(self, key: str) -> None:
        """Show the part with this key, if it is folded away."""

    def mark(self, problems: dict[str, Words], trail: tuple[Words, ...] = ()) -> list[tuple[list[Words], Words]]:
        """Show each problem at the deepest editor that its key leads to. Returns each with the labels on the way."""
        for key in problems:
            self.reveal(key)
        own, found, trail = dict(problems), [], (*trail, self.slot.label)
        for step, part in self.parts():
            keys = [key for key in own if key == step or key.startswith((f"{step}.", f"{step}["))]
            found += part.mark({key.removeprefix(step): own.pop(key) for key in keys}, trail)
        self.message.value = "<br>".join(say(f"{key.strip('.')}: " if key else "") + say(own[key]) for key in own)
        flag(self.widget, "wrong", own)
        return [([w for w in (*trail, key.strip(".")) if w], cause) for key, cause in own.items()] + found


class Field(Editor):
    """A label over one or two controls."""

    def __init__(self, slot: Slot, value: Any, kind: Any, /, *beside: Any, classes: str = "", **options: Any) -> None:
        is_long = re.search(r".{29}|\w{17}", str(slot.label))
        super().__init__(slot, value, f"field {classes} {'long' if is_long else ''}")
        self.control = make(kind, description=slot.heading, description_allow_html=True, tooltip=slot.path, **options)
        self.widget.children = [box("controls", self.control, *beside), self.message]
        for control in (self.control, *beside):
            control.observe(self._touch, "value")

    def _touch(self, _change: object) -> None:
        self._value = self.read()
        self.slot.changed()

    def read(self) -> Any:
        return self.control.value


class Flag(Field):
    def __init__(self, slot: Slot, value: Any) -> None:
        ticked = (slot.default if value is None else value) is True
        super().__init__(slot, value, ipywidgets.Checkbox, classes="flag", indent=False, value=ticked)


class Choice(Field):
    """A list. A value of the file that is not in it is added to it, so that it can be seen to be wrong."""

    def __init__(self, slot: Slot, value: Any, labels: dict[Any, Words], spelling: Any = None) -> None:
        chosen = slot.default if value is None else value
        with suppress(ValueError):
            chosen = spelling(chosen) if spelling else spelt(chosen, labels)
            if spelling and chosen not in labels:  # an older code lists A300 as A-II
                chosen = next((each for each in labels if spelling(each) == chosen), chosen)
        options = [(str(label), each) for each, label in labels.items()]
        if chosen is not None and chosen not in list(labels):
            options.append((str(chosen), chosen))
        if chosen is None or (slot.default is None and not slot.required):
            options.insert(0, ("—", None))
        longest = max(len(label) for label, _each in options)
        wide = "long" if longest > 12 else ""
        index = [each for _label, each in options].index(chosen)
        self._options = [each for _label, each in options]
        numbered = [(label, k) for k, (label, _each) in enumerate(options)]
        super().__init__(slot, value, ipywidgets.Dropdown, classes=wide, options=numbered, value=index)

    def read(self) -> Any:
        return self._options[self.control.value]


class Line(Field):
    """Free text."""

    def __init__(self, slot: Slot, value: Any, *beside: Any, shown: str | None = None, hint: str = "") -> None:
        longest = max((getattr(note, "max_length", 0) for note in slot.kind.notes), default=0)
        classes = "wide" if longest >= 100 else "long" if longest > 20 else ""
        shown = ("" if value is None else str(value)) if shown is None else shown
        super().__init__(slot, value, ipywidgets.Text, *beside, classes=classes, value=shown, placeholder=hint)

    def read(self) -> Any:
        return self.control.value or None


class Number(Line):
    """A number without a unit. What is not a number is passed on as text, for the model to refuse or to read."""

    def __init__(self, slot: Slot, value: Any) -> None:
        shown = localised(str(value)) if isinstance(value, float) else None
        super().__init__(slot, value, shown=shown, hint="" if slot.default is None else localised(str(slot.default)))

    def read(self) -> Any:
        typed = self.control.value.strip()
        with suppress(ValueError):
            number, rest = split_quantity(typed)
            if not rest and math.isfinite(number):
                return int(number) if number.is_integer() and abs(number) < 1e15 else number
        return typed or None


class Quantity(Line):
    """A number and a list of units. A unit that is typed after the number takes the place of the list."""

    def __init__(self, slot: Slot, value: Any, usual: str) -> None:
        shown, chosen = "" if value is None else str(value), unit(usual)
        self._spellings: dict[str, str] = {}  # the file's own unit stays as it is written there
        with suppress(ValueError):
            written = split_quantity(shown)[1]
            if written and unit(written).dimension == chosen.dimension:
                shown, chosen = shown.rstrip().removesuffix(written).strip(), unit(written)
                self._spellings[str(chosen)] = written
        units = [each for each in map(unit, UNITS) if each.dimension == chosen.dimension]
        labels = list(dict.fromkeys(map(str, [*units, unit(usual), chosen])))
        self.unit = make(ipywidgets.Dropdown, "unit", options=labels, value=str(chosen), disabled=len(labels) == 1)
        super().__init__(slot, value, self.unit, shown=shown)
        self._hint()

    def _hint(self) -> None:
        if isinstance(self.slot.default, int | float):
            self.control.placeholder = localised(decimal(self.slot.default / unit(self.unit.value).size, 6))

    def read(self) -> Any:
        typed, own_unit = self.control.value.strip(), ""
        with suppress(ValueError):
            own_unit = split_quantity(typed)[1]
        flag(self.unit, "hidden", own_unit)
        self._hint()
        chosen = self._spellings.get(self.unit.value, self.unit.value)
        return typed if own_unit else f"{typed} {chosen}" if typed else None


class Source(Line):
    """Anything else, written as in the member file. Text needs no quotes."""

    def __init__(self, slot: Slot, value: Any) -> None:
        shown = None if value is None or isinstance(value, str) else tomlkit.item([value]).as_string()[1:-1]
        super().__init__(slot, value, shown=shown)

    def read(self) -> Any:
        with suppress(ValueError):
            return tomlkit.value(self.control.value.strip()).unwrap()
        return self.control.value.strip() or None


def field_for(slot: Slot, value: Any) -> Field:
    kind = slot.kind
    if kind.spelling and (grades := slot.code.grades(f"{MATERIALS[kind.spelling]}:{slot.path}")):
        return Choice(slot, value, {grade: localised(grade) for grade in grades}, kind.spelling)
    if kind.only is bool:
        return Choice(slot, value, {True: _("yes"), False: _("no")}) if slot.default is None else Flag(slot, value)
    if all(map(choices, kind.types)):
        named = [each for literal in kind.types for each in choices(literal)]
        return Choice(slot, value, {each: Text(each) if isinstance(each, str) else str(each) for each in named})
    if kind.only is float and kind.measured and kind.measured.unit:
        return Quantity(slot, value, kind.measured.unit)
    if kind.only in (int, float):
        return Number(slot, value)
    return Line(slot, value) if kind.only is str else Source(slot, value)
