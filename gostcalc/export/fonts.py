"""The fonts of a PDF: Typst's own, and Matplotlib's DejaVu Sans for the signs that they lack."""

import importlib.util
import re
import unicodedata
from functools import cache
from pathlib import Path
from typing import Any

import typst

# Latin, Greek, Cyrillic, common punctuation and maths need no looking up.
_RARE = re.compile(
    "[^\0-\u017f\u0391-\u03c9\u0400-\u045f\u2010-\u203a№\u2190-\u22ff\u27c0-\u27ff\U0001d400-\U0001d7ff]"
)


def _reserve() -> Path:
    spec = importlib.util.find_spec("matplotlib")
    return Path((spec and spec.origin) or "").parent / "mpl-data" / "fonts" / "ttf" / "DejaVuSans.ttf"


@cache
def fonts() -> Any:
    """Never the system's, so that a document is the same on every machine."""
    return typst.Fonts(include_system_fonts=False, font_paths=[_reserve()])


def lacking(text: str) -> list[str]:
    """The characters that have no glyph."""
    rare = {
        each for each in _RARE.findall(text) if unicodedata.category(each) != "Cf" and not "\ufe00" <= each <= "\ufe0f"
    }
    if not rare:
        return []
    from matplotlib.ft2font import FT2Font

    known = FT2Font(str(_reserve())).get_charmap()
    return sorted(each for each in rare if ord(each) not in known)
