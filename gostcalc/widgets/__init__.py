"""Forms, generated from the model of a template. ipywidgets is imported only when a form is asked for."""

import os
from pathlib import Path
from typing import Any

from gostcalc import live
from gostcalc.calculation import Page


def form(path: str | os.PathLike[str]) -> Any:
    """A widget that edits a member file, and shows its checks as you type. It leaves no trace in a document."""
    if live.is_exporting():
        return Page(str)
    from gostcalc.widgets.window import Form

    return Form(Path(path))
