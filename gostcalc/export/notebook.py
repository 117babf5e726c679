"""A notebook as a chapter: its Markdown cells and its outputs, without its code."""

import json
import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from urllib.parse import quote

from gostcalc.export.parts import METADATA, Chapter, Piece
from gostcalc.export.pictures import SVG, data_uri
from gostcalc.files import read_text
from gostcalc.member.document import Document
from gostcalc.sheet import InputError, _

LIMIT = 100 * 2**20
_PICTURES = (SVG, "image/png", "image/jpeg", "image/gif")
_WIDGET = "application/vnd.jupyter.widget-view+json"
_BY_PRODUCT = re.compile(r"\[?(<.*>|Text\(.*\))\]?|\(<Figure .*\)", re.S)  # as a plotting call returns


def load(path: Path) -> Any:
    import nbformat

    text = read_text(path, LIMIT)
    try:
        notebook = nbformat.convert(nbformat.reader.reads(text), 4)
        if not all(
            isinstance(cell.source, str) and cell.cell_type and cell.metadata is not None for cell in notebook.cells
        ):
            raise TypeError
        return notebook
    except (ValueError, TypeError, AttributeError, LookupError, RecursionError, nbformat.ValidationError):
        raise InputError(str(path), _("this is not a Jupyter notebook")) from None


def _picture(data: dict[str, str]) -> str | None:
    kind = next((kind for kind in _PICTURES if kind in data), None)
    if kind == SVG and data[kind].lstrip().startswith("<"):
        return data_uri(kind, data[kind].encode())
    return kind and f"data:{kind};base64,{''.join(data[kind].split())}"


def _prose(cell: Any) -> Piece:
    text = cell.source
    for name, data in sorted(cell.get("attachments", {}).items(), reverse=True):
        for spelling in (name, quote(name)):
            text = text.replace(f"attachment:{spelling}", _picture(data) or name)
    return Piece(text)


def _maths(latex: str) -> str:
    """SymPy's `$\\displaystyle …$` and bare LaTeX are displayed formulas."""
    latex = re.sub(r"^\$\\displaystyle([^$]*)\$$|^\\\[(.*)\\\]$", r"$$\1\2$$", latex.strip(), flags=re.S)
    return f"$${latex}$$" if "$" not in latex and "\\" in latex else latex


def _shown(output: Any) -> Piece | None:
    data = output.data
    if "text/markdown" in data:
        return Piece(data["text/markdown"])
    if _WIDGET in data:
        return None
    if "text/latex" in data and r"\begin{tabular}" not in data["text/latex"]:
        return Piece(_maths(data["text/latex"]))
    if uri := _picture(data):
        width = output.metadata.get(uri[5 : uri.index(";")], {}).get("width", "")
        return Piece(f'<p><img src="{uri}" width="{width}"></p>', "html")
    if "text/html" in data:
        return Piece(data["text/html"], "html")
    text = data.get("text/plain", "")
    return Piece(text, "plain") if text.strip() and not _BY_PRODUCT.fullmatch(text) else None


def _outputs(cell: Any) -> Iterator[Piece]:
    """Warnings, which go to the error stream, are for the author and are left out."""
    printed = ""
    for output in [*cell.get("outputs", []), None]:
        if output and output.output_type == "stream":
            printed += output.text if output.name == "stdout" else ""
            continue
        if printed.strip():
            yield Piece(re.sub(r"[^\n]*\r", "", printed.replace("\r\n", "\n")).strip("\n"), "plain")
        printed = ""
        if output and output.output_type == "error":
            yield Piece(f"{output.ename}: {output.evalue}", "plain")
        elif output and (piece := _shown(output)):
            yield piece


def notes(notebook: Any) -> list[dict[str, Any]]:
    """What the kit's own outputs say of themselves."""
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    return [note for output in outputs if (note := output.get("metadata", {}).get(METADATA))]


def chapter_of(notebook: Any, path: Path) -> Chapter:
    pieces: list[Piece] = []
    for cell in notebook.cells:
        if not {"remove-cell", "remove_cell"} & set(cell.metadata.get("tags", [])):
            pieces += [_prose(cell)] if cell.cell_type == "markdown" else _outputs(cell)
    said = notes(notebook)
    keys = {name: value for note in reversed(said) for name, value in note.get("document", {}).items()}
    verdicts = {json.dumps(note["verdict"]): note["verdict"] for note in said if "verdict" in note}
    name = os.fsencode(path.stem).decode("utf-8", "replace")
    spoken = said[0]["language"] if said else None
    return Chapter(pieces, Document(**keys), path.parent, list(verdicts.values()), name, spoken)
