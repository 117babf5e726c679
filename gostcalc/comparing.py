"""Comparing codes, as a notebook or a program sees it."""

import os
from pathlib import Path
from typing import Any

from gostcalc import codes
from gostcalc.calculation import Calculation, Page
from gostcalc.member import Member, file
from gostcalc.render import comparison as render
from gostcalc.sheet import InputError
from gostcalc.workflows import compare as workflow


class Comparison(Page):
    """Utilisations side by side. `comparison["snip-ii-d.7-62"]` is the whole calculation under one code."""

    def __init__(self, columns: list[workflow.Column]) -> None:
        super().__init__(lambda: render.markdown(columns), lambda: render.text(columns))
        self._columns = columns

    def __getitem__(self, code: str) -> Calculation:
        column = next(each for each in self._columns if each.code is codes.code_named(code))
        if not column.member:
            raise InputError(code, column.refusals[0])
        return Calculation(column.member)

    def to_dict(self) -> dict[str, Any]:
        """What `gostcalc compare --json` prints."""
        return render.as_data(self._columns)


def compare(member: Member | str | os.PathLike[str]) -> Comparison:
    """Check a member, or a member file, under each code. Only a file can carry the inputs of a code not its own."""
    if isinstance(member, Member):
        return Comparison(workflow.compare(member.model_dump(mode="json", exclude_unset=True, exclude_none=True)))
    return Comparison(workflow.compare(file.read(Path(member))))
