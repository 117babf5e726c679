"""All that users may rely on. `python -m tests.support.release` records it in `tests/releases/`, under the version."""

import inspect
import json

import click
import nbformat

import gostcalc as gc
from gostcalc import codes
from gostcalc.calculation import Result
from gostcalc.choosing import Design, Solution
from gostcalc.cli import main
from gostcalc.comparing import Comparison
from gostcalc.force_tables import Batch
from gostcalc.teaching import lookup, task
from gostcalc.widgets.kinds import Kind
from tests.support.members import ROOT

RELEASES = ROOT / "tests" / "releases"
RETURNED = [Result, Design, Solution, Comparison, Batch, lookup.Entry, task.Task]
SHEET = ["given", "compute", "decide", "require", "fail", "skip", "note", "heading", "tabulate", "draw"]


def _call(name, function):
    yield name
    if inspect.isfunction(function):
        for place, each in enumerate(inspect.signature(function).parameters.values()):
            if each.name != "self":
                positional = each.kind in (each.POSITIONAL_ONLY, each.POSITIONAL_OR_KEYWORD)
                optional = "" if each.default is each.empty else "="
                yield f"{name}({f'{place}: ' if positional else ''}{each.name}{optional})"


def _python():
    for name in gc.__all__:
        yield from _call(name, getattr(gc, name))
    for kind in (gc.Calculation, gc.Sheet, *RETURNED):
        for name in SHEET if kind is gc.Sheet else [name for name in dir(kind) if not name.startswith("_")]:
            yield from _call(f"{kind.__name__}.{name}", getattr(kind, name))


def _commands():
    context = click.Context(main)
    for name in main.list_commands(context):
        for each in main.get_command(context, name).params:
            yield from (f"gostcalc {name} {flag}" for flag in (*each.opts, *each.secondary_opts))


def _templates():
    for code in codes.codes().values():
        for name in code.template_names():
            template = code.template(name)
            yield from (f"check {code.name} {name} {check.name}" for check in template.checks)
            keys = (path for key, field in template.model.model_fields.items() for path in Kind.of(field).paths(key))
            yield from (f"key {code.name} {path}" for path in keys if template.reads(path))


def facts():
    return {*_python(), *_commands(), *_templates(), *(f"exercise {name}" for name in task.names())}


def answers(exercise):
    """Of one variant: a student's notebook holds only the exercise's name and the variant's number."""
    return [float(f"{value.number:.6g}") for value in task.answers_of(gc.exercise(exercise, 2027))]


def _example(file):
    cells = nbformat.read(file.with_suffix(".ipynb"), 4).cells
    return {"file": file.read_text(encoding="utf-8"), "cells": [c.source for c in cells if c.cell_type == "code"]}


def record(folder):
    folder.mkdir(parents=True)  # a recorded release never changes
    (folder / "interface.txt").write_text("\n".join(sorted(facts())) + "\n", encoding="utf-8")
    saved = {
        "templates": {file.stem: _example(file) for file in sorted((ROOT / "templates").glob("*.toml"))},
        "exercises": {name: answers(name) for name in task.names()},
    }
    for name, entries in saved.items():
        (folder / f"{name}.json").write_text(json.dumps(entries, ensure_ascii=False, indent=1) + "\n", encoding="utf-8")


if __name__ == "__main__":
    record(RELEASES / gc.__version__)
