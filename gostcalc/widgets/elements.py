"""Plain widgets, styled by the classes of form.css."""

import html
import re
from collections.abc import Callable
from functools import cache
from typing import Any

import ipywidgets

from gostcalc.sheet import Text, Words
from gostcalc.sheet.text import plain, plain_maths


def subscripted(symbol: str) -> str:
    """form.css lowers `<em>`: a widget's label may not hold `<sub>`."""
    return re.sub(r"_([\w,.]*\w)", lambda match: f"<em>{match[1].replace('_', ',')}</em>", html.escape(symbol))


def say(thing: object) -> str:
    """Words as HTML. The user's own text stays text."""
    if isinstance(thing, Text):
        return thing.write(html.escape, lambda maths: subscripted(plain_maths(maths)), say)
    return html.escape(plain(thing))


@cache
def _shared(kind: Any) -> Any:
    return kind()


def make(kind: Any, classes: str = "", **options: Any) -> Any:
    """A widget. All share one layout and style, each of which would otherwise be a widget for the browser to build."""
    shared = {name: _shared(getattr(kind, name).klass) for name in ("layout", "style") if hasattr(kind, name)}
    return kind(_dom_classes=[f"gc-{name}" for name in classes.split()], **shared, **options)


def box(classes: str, *children: Any) -> Any:
    return make(ipywidgets.Box, classes, children=children)


def text(classes: str = "", value: str = "") -> Any:
    return make(ipywidgets.HTML, classes, value=value)


def button(label: Words, action: Callable[[], object], classes: str = "link", tooltip: Words = "") -> Any:
    made = make(ipywidgets.Button, classes, description=str(label), tooltip=str(tooltip or label))
    made.on_click(lambda _button: action())
    return made


def flag(widget: Any, name: str, on: object) -> None:
    (widget.add_class if on else widget.remove_class)(f"gc-{name}")


def _family(widget: Any) -> list[Any]:
    return [widget, *(each for child in getattr(widget, "children", ()) for each in _family(child))]


def fill(container: Any, *children: Any) -> None:
    """Replace the children of a box, and free those that have left it."""
    before = _family(container)
    container.children = children
    for widget in set(before) - set(_family(container)):
        widget.close()
