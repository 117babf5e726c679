"""Choosing bars and solving for one input, as a notebook or a program sees them."""

import os
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from gostcalc.calculation import Page
from gostcalc.files import create_all, read_text
from gostcalc.member import Member, file
from gostcalc.member.fields import Measured
from gostcalc.sheet import InputError, _

if TYPE_CHECKING:
    from gostcalc.render.design import Block
    from gostcalc.workflows.design.solving import Trial

Source = Member | str | os.PathLike[str]


def _read(member: Source) -> tuple[str, dict[str, Any]]:
    """The text of a member's file, if it has one, and its keys."""
    if isinstance(member, Member):
        return "", member.model_dump(mode="json", exclude_unset=True, exclude_none=True)
    text = read_text(Path(member), file.MAX_BYTES)
    return text, file.parse(text, str(member))


class _Found(Page):
    def __init__(self, blocks: "list[Block]", text: str, keys: dict[str, Any] | None) -> None:
        from gostcalc.render import design as render

        super().__init__(lambda: render.markdown(blocks), lambda: render.text(blocks))
        self._text, self._keys = text, keys

    def save(self, path: str | os.PathLike[str]) -> Path:
        """Write a new member file, with the comments of the old one. A file that exists is never replaced."""
        from gostcalc.member.editing import rewritten

        if self._keys is None:
            raise InputError(str(path), _("nothing fits, so there is nothing to write"))
        return create_all({Path(path): rewritten(self._text, self._keys).encode()})[0]


class Design(_Found):
    """`options` are the members that pass, the lightest first. `member` is that one, or None if nothing fits."""

    def __init__(self, blocks: "list[Block]", text: str, keys: dict[str, Any] | None, options: list[Member]) -> None:
        super().__init__(blocks, text, keys)
        self.options, self.member, self.ok = options, next(iter(options), None), bool(options)


class Solution(_Found):
    """`value` is in N, mm and MPa, on the side that passes. `member` has it; `ok` is that member's whole verdict."""

    def __init__(self, blocks: "list[Block]", text: str, trial: "Trial") -> None:
        super().__init__(blocks, text, trial.keys)
        self.value, self.member, self.ok = trial.value, trial.member, trial.report.ok


def design(member: Source, *, cover: str | None = None) -> Design:
    """The lightest main bars and stirrups, of the member's grades, with which a beam, a slab or a column passes.

    cover: the least clear cover to the main bars, such as "50 mm", if you want more than the standard asks.
    """
    from gostcalc.render import design as render
    from gostcalc.workflows.design.search import Search
    from gostcalc.workflows.design.space import Space

    text, keys = _read(member)
    try:
        least_cover = 0 if cover is None else Measured("mm", "positive").read(cover)
    except ValueError as error:
        raise InputError("cover", error.args[0]) from None
    search = Search(Space(keys, least_cover))
    options = search.lightest()
    blocks = render.design(search.space, options, None if options else search.nearest())
    return Design(blocks, text, options[0].keys if options else None, [option.member for option in options])


def solve(member: Source, key: str, *, check: str | None = None, between: Sequence[object] | None = None) -> Solution:
    """The value of one key, such as "section.h" or "forces.design.M", at which the member just passes.

    check: the name of the one check that is to hold; by default every calculated one, but not the detailing rules.
    between: two values with their units; by default the search goes outwards from the given value.
    """
    from gostcalc.render import design as render
    from gostcalc.workflows.design.solving import Unknown

    text, keys = _read(member)
    unknown = Unknown(keys, key, check)
    good, bad = unknown.solve(between)
    return Solution(render.solution(unknown, good, bad), text, good)
