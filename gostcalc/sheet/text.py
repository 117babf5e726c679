"""Messages that are put into a language only when someone reads them."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

LANGUAGES = ("ru", "en")
LOCALE = Path(__file__).parent.parent / "locale"
_FIELD = re.compile(r"(\$[^$]+\$|\{\w+\})")

_default = ["ru"]
_chosen: ContextVar[str | None] = ContextVar("language", default=None)


def language() -> str:
    """The language in which text is being written."""
    return _chosen.get() or _default[0]


def set_language(name: str) -> None:
    """Write sheets and messages in "ru" or "en" from now on."""
    _default[0] = _known(name)


@contextmanager
def speaking(name: str | None) -> Iterator[None]:
    """Write in this language inside the block; None changes nothing."""
    token = _chosen.set(_known(name) if name else _chosen.get())
    try:
        yield
    finally:
        _chosen.reset(token)


def _known(name: str) -> str:
    if name.lower() not in LANGUAGES:
        raise ValueError(f"unknown language {name!r}: use one of {', '.join(LANGUAGES)}")
    return name.lower()


@cache
def catalogue(name: str) -> dict[str, str]:
    """All the gettext catalogues of a language, which are kept one to a topic."""
    import polib

    files = sorted((LOCALE / name).rglob("*.po"))
    return {e.msgid: e.msgstr for file in files for e in polib.pofile(str(file), encoding="utf-8")}


@dataclass(frozen=True)
class Text:
    """A message of the kit, in English, with `$maths$` and `{fields}`.

    A plain `str`, as a field or in place of a `Text`, is the user's own: it prints as typed.
    """

    message: str
    fields: dict[str, object] = field(default_factory=dict, hash=False)
    russian: str | None = None  # for messages that come from a bilingual data file

    def translated(self) -> str:
        if language() == "ru" and self.russian:
            return self.russian
        return catalogue(language()).get(self.message, self.message)

    def write(self, words: Callable[[str], str], maths: Callable[[str], str], value: Callable[[object], str]) -> str:
        """The translated message, with each kind of piece passed through its own function."""

        def piece(position: int, text: str) -> str:
            if position % 2 == 0:
                return words(text)
            return maths(text[1:-1]) if text[0] == "$" else value(self.fields[text[1:-1]])

        return "".join(piece(*each) for each in enumerate(_FIELD.split(self.translated())))

    def __str__(self) -> str:
        return self.write(str, plain_maths, plain)


Words = Text | str


def _(message: str, /, **fields: object) -> Text:
    """Mark a message for translation."""
    return Text(message, fields)


def plain(thing: object) -> str:
    """A field as plain text. A list or tuple is written with commas."""
    if isinstance(thing, list | tuple):
        return ", ".join(map(plain, thing))
    if isinstance(thing, float):
        return localised(f"{thing:.6g}")
    return str(thing)


def localised(number: str) -> str:
    """A written number with the decimal mark of the language."""
    return number.replace(".", ",") if language() == "ru" else number


_GREEK_NAMES = "alpha beta gamma delta varepsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau"
GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθκλμνξπρστ", strict=True)) | {
    "varphi": "φ", "chi": "χ", "psi": "ψ", "omega": "ω", "Delta": "Δ", "Phi": "Φ", "Sigma": "Σ",
}  # fmt: skip
_SIGNS = GREEK | {"le": "≤", "ge": "≥", "cdot": "·", "sum": "Σ", "circ": "°", "min": "min", "max": "max"}


def plain_maths(latex: str) -> str:
    """Simple inline maths for a terminal."""
    text = re.sub(r"\\([A-Za-z]+)", lambda match: _SIGNS.get(match[1], ""), latex)
    return re.sub(r"[{}]|\\,", "", text)
