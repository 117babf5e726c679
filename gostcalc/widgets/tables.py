"""Editors that hold others: a table of keys, and a list."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Any

from pydantic.fields import FieldInfo

from gostcalc.member.fields import Part, choices, spelt
from gostcalc.sheet import Text, _
from gostcalc.widgets.elements import box, button, fill, text
from gostcalc.widgets.fields import Choice, Editor, Field, Slot, field_for
from gostcalc.widgets.kinds import Kind

FIXED = ("format", "template", "code")  # they choose the form itself


def editor_for(slot: Slot, value: Any) -> Editor:
    if slot.kind.models:
        return Table(slot, value)
    return Items(slot, value) if slot.kind.items else field_for(slot, value)


def _tag_of(models: tuple[type[Part], ...]) -> str:
    """The key whose value tells these tables apart, such as `shape`."""
    tags = (name for name, field in models[0].model_fields.items() if len(choices(field.annotation)) == 1)
    return next((name for name in tags if all(name in model.model_fields for model in models)), "")


class Table(Editor):
    """Shows the keys that are required or given, and folds away the rest. Keys that it does not show are kept."""

    def __init__(self, slot: Slot, value: Any) -> None:
        super().__init__(slot, value, "table")
        models = slot.kind.models
        self._tag = _tag_of(models) if len(models) > 1 else ""
        self._models = {choices(m.model_fields[self._tag].annotation)[0] if self._tag else "": m for m in models}
        self._optional = not slot.required and slot.default is None
        self._present = value is not None or not self._optional
        self._keys: dict[str, Any] = dict(value) if isinstance(value, dict) else {}
        self._order = [self._tag, "title", *(spelt(typed, self._model_keys) for typed in self._keys)]
        self._aside: dict[str, Any] = {}  # the keys of other shapes, in case the user goes back to one
        self._unfolded = slot.required and not value
        self.editors: dict[str, Editor] = {}
        self.tools: list[Any] = []
        self.lay_out()

    def _typed(self, name: str) -> str:
        """A key as the file spells it."""
        return next((typed for typed in self._keys if spelt(typed, self._model_keys) == name), name)

    @property
    def _model_keys(self) -> set[str]:
        return {name for model in self._models.values() for name in model.model_fields}

    @property
    def _model(self) -> type[Part]:
        tag = spelt(self._keys.get(self._typed(self._tag)), self._models)
        return self._models.get(str(tag)) or self.slot.kind.models[0]

    def _slot(self, name: str, field: FieldInfo) -> Slot:
        path, default = f"{self.slot.path}.{name}".lstrip("."), None if field.is_required() else field.default
        label, required = Text(field.description or name), field.is_required()
        return replace(self.slot, kind=Kind.of(field), path=path, label=label, default=default, required=required)

    def _slots(self) -> dict[str, Slot]:
        """The keys that the template reads: in the order of the file, then those that it lacks."""
        slots = {name: self._slot(name, field) for name, field in self._model.model_fields.items()}
        known = [*self._order, *slots]
        order = sorted(slots, key=lambda name: (name == "document", known.index(name)))
        read = (name for name in order if any(map(self.slot.template.reads, slots[name].kind.paths(slots[name].path))))
        return {name: slots[name] for name in read if slots[name].path not in FIXED}

    def _editor(self, name: str, slot: Slot) -> Editor:
        value = self._keys.get(self._typed(name))
        if name != self._tag:
            return editor_for(slot, value)
        shapes = self.slot.template.shapes if slot.path == "section.shape" else ()
        return Choice(replace(slot, changed=self._reshape), value, {tag: Text(tag) for tag in shapes or self._models})

    def lay_out(self) -> None:
        slots = self._slots() if self._present else {}
        is_top = self.slot.path in ("", "forces")
        for name, slot in slots.items():
            shown = self._unfolded or is_top or slot.required or self._typed(name) in self._keys
            if shown and name not in self.editors:
                self.editors[name] = self._editor(name, slot)
        editors = [self.editors[name] for name in slots if name in self.editors]
        tools = []
        if folded := [str(slot.label) for name, slot in slots.items() if name not in self.editors]:
            label = _("More ({n})", n=len(folded)) if editors else _("Fill in")
            tools.append(button(label, self._unfold, tooltip="; ".join(folded)))
        if self._optional:
            tools.append(button(_("Remove") if self._present else _("Add"), self._toggle))
        head = box("head", text("title", self.slot.heading), *tools, *self.tools)
        fields = [editor.widget for editor in editors if isinstance(editor, Field)]
        others = [editor.widget for editor in editors if not isinstance(editor, Field)]
        fill(self.widget, head, self.message, *([box("fields", *fields)] if fields else []), *others)

    def _unfold(self) -> None:
        self._unfolded = True
        self.lay_out()

    def _toggle(self) -> None:
        self._keys, self.editors = self._gathered(), {}
        self._present = not self._present
        self._unfolded = not self._keys
        self.lay_out()
        self.slot.changed()

    def _reshape(self) -> None:
        self._keys = self._aside = self._aside | self._gathered()
        self._keys = {k: v for k, v in self._aside.items() if spelt(k, self._model_keys) in self._model.model_fields}
        self.editors = {self._tag: self.editors[self._tag]}
        self.lay_out()
        self.slot.changed()

    def _gathered(self) -> dict[str, Any]:
        keys = self._keys | {self._typed(name): editor.value for name, editor in self.editors.items()}
        return {name: value for name, value in keys.items() if value is not None}

    @property
    def value(self) -> Any:
        if not self._present:
            return None
        keys = self._gathered()
        return keys if keys or self._optional or self.slot.required or self._value == {} else None

    def parts(self) -> Iterator[tuple[str, Editor]]:
        return ((f".{name}", editor) for name, editor in self.editors.items())

    def reveal(self, key: str) -> None:
        name = key.lstrip(".").replace("[", ".").partition(".")[0]
        if self._present and name not in self.editors and name in self._slots():
            self._unfold()


class Items(Editor):
    """Rows, numbers or points that can be added and removed; or the fixed members of a pair."""

    def __init__(self, slot: Slot, value: Any) -> None:
        super().__init__(slot, value, "list" if slot.kind.is_list else "pair")
        given, kinds = value if isinstance(value, list) else [], slot.kind.items
        if slot.kind.is_list:
            self.editors = [self._editor(kinds[0], each) for each in given or [None] * slot.required]
        else:
            self.editors = [self._editor(kind, next(iter(given[k:]), None)) for k, kind in enumerate(kinds)]
        self._touched = False
        self.tools: list[Any] = []
        self.lay_out()

    def _editor(self, kind: Kind, value: Any) -> Editor:
        return editor_for(
            replace(self.slot, kind=kind, label="", default=None, required=True, changed=self._touch), value
        )

    def _touch(self) -> None:
        self._touched = True
        self.slot.changed()

    def lay_out(self) -> None:
        title = [text("title", self.slot.heading)] if self.slot.label else []
        if not self.slot.kind.is_list:
            fill(self.widget, *title, *(editor.widget for editor in self.editors), self.message)
            return
        rows = []
        for number, editor in enumerate(self.editors, 1):
            remove = button("✕", partial(self._remove, editor), "link remove", _("Remove"))
            if isinstance(editor, Table) or (isinstance(editor, Items) and editor.slot.kind.is_list):
                editor.slot, editor.tools = replace(editor.slot, label=_("No. {n}", n=number)), [remove]
                editor.lay_out()
                rows.append(editor.widget)
            else:
                rows.append(box("item", editor.widget, remove))
        head = box("head", *title, button(_("Add"), self._add), *self.tools)
        fill(self.widget, head, self.message, box("items", *rows))

    def _add(self) -> None:
        """A new item starts as a copy of the last."""
        self.editors.append(self._editor(self.slot.kind.items[0], self.editors[-1].value if self.editors else None))
        self.lay_out()
        self._touch()

    def _remove(self, editor: Editor) -> None:
        self.editors.remove(editor)
        self.lay_out()
        self._touch()

    @property
    def value(self) -> Any:
        if not self._touched:
            return self._value
        values = [editor.value for editor in self.editors]
        is_blank = not values if self.slot.kind.is_list else all(value is None for value in values)
        if is_blank and not self.slot.required and not (self.slot.kind.is_list and self.slot.default):
            return None
        return ["" if value is None else value for value in values]

    def parts(self) -> Iterator[tuple[str, Editor]]:
        return ((f"[{number}]", editor) for number, editor in enumerate(self.editors, 1))
