"""Pandoc, and its document tree as JSON."""

import importlib.util
import json
import shutil
import subprocess
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from gostcalc.sheet import InputError, _

Node = dict[str, Any]
HERE = Path(__file__).parent
_API = [1, 23, 1]


def _program() -> str:
    """The pandoc of the pypandoc wheel, whose version is known; importing pypandoc to ask would run every other."""
    spec = importlib.util.find_spec("pypandoc")
    folder = Path(spec.origin).parent / "files" if spec and spec.origin else None
    return shutil.which("pandoc", path=folder) or "pandoc"


def pandoc(source: object, *options: str) -> bytes:
    """Run pandoc on JSON. In its sandbox it reads no other file and has no network."""
    text = json.dumps(source, ensure_ascii=False).encode("utf-8", "replace")
    command = [_program(), "+RTS", "-A32m", "-RTS", "--sandbox", "--quiet", *options]
    try:
        done = subprocess.run(command, input=text, capture_output=True, cwd=HERE, check=False)
    except OSError as error:
        raise InputError("pandoc", _("the document cannot be typeset: {cause}", cause=error.strerror)) from None
    if done.returncode:
        cause = done.stderr.decode("utf-8", "replace").strip()
        raise InputError("pandoc", _("the document cannot be typeset: {cause}", cause=cause))
    return done.stdout


def written(blocks: list[Node], *options: str, **metadata: str) -> bytes:
    meta = {name: node("MetaString", value) for name, value in metadata.items()}
    return pandoc({"pandoc-api-version": _API, "meta": meta, "blocks": blocks}, "--from=json", "--wrap=none", *options)


def node(kind: str, content: Any) -> Node:
    return {"t": kind, "c": content}


def words(text: str) -> list[Node]:
    return [node("Str", text)]


def div(role: str, *blocks: Node) -> Node:
    return node("Div", [["", [role], []], list(blocks)])


def role_of(block: Node) -> str:
    return block["c"][0][1][0] if block["t"] == "Div" else ""


def rewritten(tree: Any, change: Callable[[Node], list[Node] | None]) -> Any:
    """A copy in which, from the leaves up, each node gives way to what `change` returns, unless that is None."""
    if isinstance(tree, dict):
        return tree | {"c": rewritten(tree["c"], change)} if "c" in tree else tree
    if not isinstance(tree, list):
        return tree
    items: list[Any] = []
    for item in tree:
        item = rewritten(item, change)
        changed = change(item) if isinstance(item, dict) else None
        items += [item] if changed is None else changed
    return items


def found(tree: Any, *kinds: str) -> Iterator[Node]:
    """The nodes of these kinds, at any depth."""
    if isinstance(tree, list):
        for item in tree:
            yield from found(item, *kinds)
    elif isinstance(tree, dict):
        if tree["t"] in kinds:
            yield tree
        yield from found(tree.get("c"), *kinds)


def text_of(tree: Any) -> str:
    """The words without their formatting; maths as LaTeX."""
    leaves = found(tree, "Str", "Code", "Math", "CodeBlock", "Space", "SoftBreak", "LineBreak")
    return "".join(each["c"] if each["t"] == "Str" else each.get("c", ["", " "])[1] for each in leaves)
