"""The member file."""

import re
import tomllib
from pathlib import Path
from typing import Any

from gostcalc.files import read_text
from gostcalc.sheet import InputError, _

MAX_BYTES = 256 * 1024
_FROM_A_WORD_PROCESSOR = tuple("\u00a0\u202f«»“”„‘’")


def read(path: Path) -> dict[str, Any]:
    """The keys of a member file, as typed."""
    return parse(read_text(path, MAX_BYTES), str(path))


def parse(text: str, name: str) -> dict[str, Any]:
    try:
        return tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        cause = _("this is not valid TOML: {cause}", cause=str(error))
        place = re.search(r"line (\d+), column (\d+)", str(error))
        if place and text.split("\n")[int(place[1]) - 1][int(place[2]) - 1 :].startswith(_FROM_A_WORD_PROCESSOR):
            hint = _("a no-break space or a typographic quotation mark stands there; type a plain one")
            cause = _("{what}: {why}", what=cause, why=hint)
        raise InputError(name, cause) from None
