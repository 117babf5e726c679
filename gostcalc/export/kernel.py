"""Running a notebook afresh, with this Python, in the notebook's folder."""

import copy
import os
import subprocess
import sys
from pathlib import Path
from typing import Any

from jupyter_client.kernelspec import NATIVE_KERNEL_NAME, KernelSpecManager
from jupyter_client.manager import AsyncKernelManager
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError, DeadKernelError
from nbformat.v4 import new_code_cell

from gostcalc.sheet import InputError, _
from gostcalc.sheet.text import language

_OPENING = """\
__import__("gostcalc").set_language({language!r})
%config InlineBackend.figure_formats = ["retina"]"""


class _ThisPython(AsyncKernelManager):
    """With no folders to search, the only kernel is ipykernel's own, whatever others are installed."""

    def __init__(self, **options: Any) -> None:
        super().__init__(**options, kernel_spec_manager=KernelSpecManager(kernel_dirs=[]))


def _environment() -> dict[str, str]:
    """Plots go into the notebook, sets keep one order, and Cyrillic file names work in an ASCII locale too."""
    ours = {"MPLBACKEND": "module://matplotlib_inline.backend_inline", "PYTHONHASHSEED": "0"}
    ours["GOSTCALC_EXPORTING"] = "1"  # forms are not built
    return {**os.environ, **ours, **({"PYTHONUTF8": "1"} if sys.getfilesystemencoding() == "ascii" else {})}


def run(notebook: Any, path: Path) -> Any:
    """A copy with new outputs. An error names its cell, counting every cell from 1."""
    fresh = copy.deepcopy(notebook)
    for cell in fresh.cells:
        cell.pop("outputs", None)  # or a cell that is skipped would show its old ones
    fresh.cells.insert(0, new_code_cell(_OPENING.format(language=language())))
    started: list[int] = [0]
    client = NotebookClient(
        fresh,
        kernel_name=NATIVE_KERNEL_NAME,
        kernel_manager_class=_ThisPython,
        store_widget_state=False,
        record_timing=False,
        startup_timeout=300,
        on_cell_execute=lambda cell, cell_index: started.append(cell_index),
    )
    try:
        client.execute(
            cwd=str(path.parent.resolve()), env=_environment(), stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
        )
    except (CellExecutionError, DeadKernelError) as error:
        cause = f"{error.ename}: {error.evalue}" if isinstance(error, CellExecutionError) else _("Python has stopped")
        line = fresh.cells[started[-1]].source.strip().splitlines()[0][:80]
        raise InputError(
            str(path), _("cell {n} ({line}) fails: {cause}", n=started[-1], line=line, cause=cause)
        ) from None
    except (RuntimeError, OSError) as error:
        raise InputError(str(path), _("the notebook cannot be run: {cause}", cause=str(error))) from None
    del fresh.cells[0]
    return fresh
