"""A package imports only from those before it, and checking a member loads nothing heavy."""

import ast
import subprocess
import sys

import pytest

from tests.support.members import ROOT, TEMPLATES

LAYERS = [
    "version", "sheet", "files", "member", "mechanics", "drawing", "traffic", "codes", "workflows", "render", "export",
    "live", "calculation", "choosing", "comparing", "force_tables", "teaching", "widgets", "cli",
]  # fmt: skip


def imported(file):
    for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom):
            yield from (f"{node.module}.{alias.name}" for alias in node.names)
        elif isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)


@pytest.mark.parametrize("layer", LAYERS[:-1])
def test_imports_point_one_way(layer):
    allowed = LAYERS[: LAYERS.index(layer) + 1]
    files = [*(ROOT / "gostcalc" / layer).rglob("*.py"), *(ROOT / "gostcalc").glob(f"{layer}.py")]
    names = {(file.name, name) for file in files for name in imported(file) if name.startswith("gostcalc.")}
    assert {(file, name) for file, name in names if name.split(".")[1] not in allowed} == set()


def test_checking_loads_no_heavy_library():
    script = """
import sys
from gostcalc.cli import main
for file in sys.argv[1:]:
    try:
        main(["check", file, "--json"])
    except SystemExit as stop:
        assert stop.code == 0, file
heavy = {"pandas", "sympy", "matplotlib", "nbconvert", "ipywidgets"} & set(sys.modules)
assert not heavy, heavy
"""
    done = subprocess.run([sys.executable, "-c", script, *TEMPLATES], cwd=ROOT, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
