"""Turning what was typed into a member, or into messages that name each key and its cause."""

from collections.abc import Mapping
from typing import Any, TypeVar

from pydantic import ValidationError

from gostcalc.member.fields import Part
from gostcalc.member.section import SHAPES
from gostcalc.sheet import InputError, Text, Words, _

P = TypeVar("P", bound=Part)
MAX_PROBLEMS = 20


def validate(model: type[P], typed: Mapping[str, Any]) -> P:
    try:
        return model.model_validate(typed)
    except ValidationError as error:
        found = [problem for each in error.errors()[:MAX_PROBLEMS] for problem in _problems(each).items()]
        deepest = {k: v for k, v in found if not any(other.startswith((f"{k}.", f"{k}[")) for other, _v in found)}
        raise InputError(*next(iter(deepest.items())), deepest) from None


def _problems(error: Any) -> dict[str, Words]:
    """Keys are dotted, and rows are counted from 1: `bars[2].diameter`."""
    path = "".join(f"[{k + 1}]" if isinstance(k, int) else f".{k}" for k in error["loc"] if str(k)[0] != "<")
    context = error.get("ctx", {})
    raised = context.get("error")
    if isinstance(raised, InputError):
        return {f"{path}.{key}".strip("."): cause for key, cause in raised.problems.items()}
    if error["type"].startswith("union_tag"):
        return {f"{path}.shape".strip("."): _("must be one of: {choices}", choices=list(SHAPES))}
    if raised and isinstance(raised.args[0], Text):
        return {path.strip("."): raised.args[0]}
    return {path.strip("."): _cause(error["type"], context) or error["msg"]}


def _cause(kind: str, context: dict[str, Any]) -> Text | None:
    match kind.split("_"):
        case ["missing"]:
            return _("this key is required")
        case ["literal", "error"]:
            return _("must be one of: {choices}", choices=context["expected"].replace(" or ", ", "))
        case ["int" | "finite", *_rest]:
            return _("a whole number is needed")
        case ["bool", *_rest]:
            return _("must be true or false")
        case ["greater", "than", "equal"]:
            return _("must not be less than {other}", other=context["ge"])
        case ["less", "than", "equal"]:
            return _("must not exceed the limit of {limit}", limit=context["le"])
        case [*_rest, "too", "long"]:
            return _("is longer than the limit of {limit}", limit=context["max_length"])
        case ["too", "short"]:
            return _("needs at least {count} items", count=context["min_length"])
        case ["string", *_rest]:
            return _("text in quotes is needed")
        case ["tuple" | "list", "type"]:
            return _("a list is needed; rows are written as [[name]]")
        case ["model" | "dict", *_rest]:
            return _("a table is needed, written as [name]")
    return None
