"""The member file."""

import tomllib
from pathlib import Path
from typing import Any

from gostcalc.files import read_text
from gostcalc.sheet import InputError, _

MAX_BYTES = 256 * 1024


def read(path: Path) -> dict[str, Any]:
    """The keys of a member file, as typed."""
    return parse(read_text(path, MAX_BYTES), str(path))


def parse(text: str, name: str) -> dict[str, Any]:
    try:
        return tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(name, _("this is not valid TOML: {cause}", cause=str(error))) from None
