"""The whole form: fields on the left, results on the right, and the way from a keystroke to the file."""

import asyncio
import threading
import uuid
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import ipywidgets

from gostcalc import codes, export, live
from gostcalc.member import Member
from gostcalc.render import design
from gostcalc.sheet import InputError, Report, Words, _
from gostcalc.sheet.text import LANGUAGES, language, set_language
from gostcalc.widgets import results
from gostcalc.widgets.elements import box, button, fill, flag, say, text
from gostcalc.widgets.fields import Slot
from gostcalc.widgets.kinds import Kind
from gostcalc.widgets.saving import OpenFile
from gostcalc.widgets.tables import Table
from gostcalc.workflows.design.search import Search
from gostcalc.workflows.design.space import Space, can_design

PAUSE, LONG_PAUSE = 0.35, 1.0  # seconds without typing before the checks are made, and before the sheets follow
WATCH = 1.5  # seconds between looks at the file
DOCUMENTS = {"pdf": "PDF", "docx": "Word", "html": "HTML"}
STYLE = Path(__file__).with_name("form.css")


def _kernel_loop() -> asyncio.AbstractEventLoop | None:
    try:
        return asyncio.get_running_loop()
    except RuntimeError:
        return None


class Form(ipywidgets.Box):  # type: ignore[misc]
    """Every set of values that makes a member is saved at once, so the verdict shown is always that of the file."""

    def __init__(self, path: Path) -> None:
        self._file, self._source = OpenFile(path), live.source(path)
        codes.kind_of(self._file.keys)
        self._class = f"gc-{uuid.uuid4().hex}"
        self._timer: asyncio.TimerHandle | None = None
        self._made: tuple[Member, Report] | None = None
        super().__init__(_dom_classes=["gc-form", self._class])
        self._lock = threading.RLock()  # a kernel may take widgets' messages in another thread than that of the cells
        self._build(self._file.keys)
        self._source.form = self
        self._watch()

    def _build(self, keys: dict[str, Any]) -> None:
        code, name = codes.kind_of(keys)
        template = code.template(name)
        self.fields = Table(Slot(code, template, self._changed, Kind.of(template.model)), keys)
        self.verdict, self.drawing, self.checks = text(), text("drawing"), text("checks")
        self.status, self._flags = text("status"), text("hidden")
        self._undo = button(_("Undo"), self.undo, "tool")
        self._documents = [button(label, partial(self.export, to), "tool main") for to, label in DOCUMENTS.items()]
        other = next(each for each in LANGUAGES if each != language())
        tools = [
            self._undo,
            button(_("Reload"), self.reload, "tool", _("Read the member file again")),
            button({"ru": "Русский", "en": "English"}[other], partial(self.speak, other), "tool"),
        ]
        if can_design(code.name, template) and not keys.get("tendons"):
            hint = _("Put the lightest bars and stirrups that pass in place of these")
            tools.insert(0, button(_("Choose bars"), self.design, "tool", hint))
        title = text("title", f"{say(template.title)} <small>{say(code.title)}</small>")
        self._results = box("results", self.verdict, self.drawing, self.checks)
        fill(
            self,
            text("hidden", f"<style>{STYLE.read_text(encoding='utf-8')}</style>"),
            self._flags,
            box("toolbar", title, *tools, *self._documents),
            self.status,
            box("panes", box("inputs", self.fields.widget), self._results),
        )
        self.update()

    def _after(self, pause: float, action: Callable[[], object]) -> None:
        """Act after a pause, in place of whatever was waiting; outside a kernel, at once."""
        if self._timer:
            self._timer.cancel()
        if loop := _kernel_loop():
            self._timer = loop.call_later(pause, action)
        else:
            action()

    def _watch(self) -> None:
        """Take up a change that was made to the file elsewhere, unless that would lose what is being typed."""
        with self._lock:
            if self.fields.value == self._file.keys:
                self._attempt(self._catch_up)
        if (loop := _kernel_loop()) and self._source.form is self:
            loop.call_later(WATCH, self._watch)

    def _catch_up(self) -> None:
        """A file that could not be read may come back just as it was."""
        if self._file.was_changed():
            self.reload()
        elif self._out_of_reach:
            self.update()

    def _changed(self) -> None:
        flag(self._results, "waiting", True)
        self.status.value = say(_("Calculating…"))
        self._after(PAUSE, self.update)

    def update(self) -> None:
        """Check the values, save them, and show what comes of them."""
        self._made, self._out_of_reach, keys = None, False, self.fields.value
        problems: dict[str, Words] = {}
        try:
            member = codes.describe(keys)
            report = codes.run(member)
            with self._lock:
                self._file.save(keys)
            self._made, self._source.saved = (member, report), member
        except InputError as error:
            problems = error.problems
        except Exception as error:  # nobody would see it, and the last verdict would seem to stand
            problems = {"": _("the calculation has stopped: {cause}", cause=repr(error))}
        self._show(problems)

    def _show(self, problems: dict[str, Words]) -> None:
        marked = self.fields.mark({f".{key}": cause for key, cause in problems.items()})
        member, report = self._made or (None, None)
        self.verdict.value = results.verdict(report) if report else results.refusal(marked)
        self.checks.value = results.utilisations(report, self.fields.slot.kind) if report else ""
        self.status.value = say(_("Saved in {file}", file=self._file.path.name) if report else _("Not saved"))
        self._flags.value = results.out_of_date(self._class, self._source, member)
        self._undo.disabled = not self._file.earlier and self.fields.value == self._file.keys
        for each in self._documents:
            each.disabled = not report
        flag(self._results, "waiting", False)
        flag(self.drawing, "waiting", not report)
        if report:
            self.drawing.value = results.drawing(report)
            self._after(LONG_PAUSE, lambda: self._refresh(self._source.outputs()))

    def _refresh(self, sheets: list[live.Output]) -> None:
        """One sheet at a time, so that typing is not kept waiting."""
        if sheets:
            self._after(0.02, partial(self._refresh, sheets[1:]))
            sheets[0].write()

    def _attempt(self, action: Callable[[], object]) -> None:
        try:
            with self._lock:
                action()
        except InputError as error:
            self._made, self._out_of_reach = None, True
            self._show(error.problems)

    def undo(self) -> None:
        """Drop what is not saved; if all is saved, go back a step."""

        def step_back() -> None:
            if self.fields.value == self._file.keys and self._file.earlier:
                self._file.undo()
            self._build(self._file.keys)

        self._attempt(step_back)

    def reload(self) -> None:
        def read() -> None:
            opened = OpenFile(self._file.path)
            codes.kind_of(opened.keys)
            self._file = opened
            self._build(opened.keys)

        self._attempt(read)

    def speak(self, name: str) -> None:
        set_language(name)
        self._build(self.fields.value)

    def design(self) -> None:
        """Take the lightest bars; Undo brings back the user's own."""
        self.update()
        if not self._made:
            return
        self.status.value = say(_("Calculating…"))
        try:
            search = Search(Space(self._file.keys))
            options = search.lightest()
            found = design.design(search.space, options, None if options else search.nearest())
        except Exception as error:  # as above
            self.status.value = results.trouble(error)
            return
        if options:
            self._build(options[0].keys)
        if self._made:  # the checks that were not made are listed beside the fields
            self.status.value = results.blocks(found[:2] if options else found)

    def export(self, to: str) -> None:
        """Write the document of the values that are in the form now, beside the member file."""
        self.update()
        if self._made:
            member, report = self._made
            self.status.value = say(_("Writing the document…"))
            try:
                path = export.write(export.of_report(report, member), self._file.path.with_suffix(f".{to}"))
                self.status.value = results.download(path)
            except Exception as error:  # as above
                self.status.value = results.trouble(error)
