"""Write the notebook of every member file in templates/: `python -m docs.template_notebooks [NAME ...]`.

The notebooks hold only code, which a document hides, so each of them exports in either language.
"""

import json
import sys
from pathlib import Path

import gostcalc as gc
from gostcalc import codes

FORM = """\
# Чтобы начать, выберите в меню Run → Run All Cells. To begin, choose Run → Run All Cells.
import gostcalc as gc

gc.form("{name}")"""

SUMMARY = """\
# Элемент можно задать и здесь. The member can be written here too: gc.calculate(gc.describe(template=..., ...))
calc = gc.calculate("{name}")
calc.summary()"""


def notebook_of(file):
    member = gc.load(file)
    names = dict.fromkeys(["inputs", *(check.name for check in codes.template_of(member).checks)])
    sources = {"form": FORM.format(name=file.name), "summary": SUMMARY.format(name=file.name)}
    sources |= {name: f'calc["{name}"]' for name in names}
    cell = {"cell_type": "code", "execution_count": None, "metadata": {}, "outputs": []}
    return {
        "cells": [cell | {"id": name, "source": source.splitlines(keepends=True)} for name, source in sources.items()],
        "metadata": {
            "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
            "language_info": {"name": "python"},
        },
        "nbformat": 4,
        "nbformat_minor": 5,
    }


if __name__ == "__main__":
    for file in sorted((Path(__file__).parents[1] / "templates").glob("*.toml")):
        if file.stem in sys.argv[1:] or len(sys.argv) == 1:
            text = json.dumps(notebook_of(file), indent=1, ensure_ascii=False, sort_keys=True)
            file.with_suffix(".ipynb").write_text(text + "\n", encoding="utf-8", newline="\n")
