"""PDF, through Typst, with the fonts that come with it and with Matplotlib."""

import json
import re
import tempfile
from pathlib import Path
from typing import Any

import typst

from gostcalc.export import frame, pictures
from gostcalc.export.binding import Bound
from gostcalc.export.fonts import fonts, lacking
from gostcalc.export.maths import COMMA, marked
from gostcalc.export.tables import LONG_WORD
from gostcalc.export.tree import HERE, Node, found, node, rewritten, role_of, written
from gostcalc.render import lines
from gostcalc.sheet import InputError, _
from gostcalc.sheet.text import language

_TIMESTAMP = 946684800  # PDF/A needs a date, and the same input must give the same bytes
_PLAIN = re.compile(r"[^\W_]+[,:]?")
_ALIGNMENTS = {"AlignRight": "right", "AlignCenter": "center"}


def _string(text: str) -> str:
    return '"' + re.sub(r'["\\]|[^\S ]', lambda match: f"\\u{{{ord(match[0]):x}}}", text) + '"'


def _inline(code: str) -> Node:
    return node("RawInline", ["typst", code])


def _block(code: str) -> Node:
    return node("RawBlock", ["typst", code])


def _table(table: Node) -> list[Node]:
    """Pandoc would centre it in a figure, which does not break across pages."""
    _attributes, _caption, columns, (_attributes, head), [(*_rest, body)], _foot = table["c"]
    widths = "".join(f"{100 * width['c']:.2f}%," for _alignment, width in columns)
    aligned = "".join(f"{_ALIGNMENTS.get(alignment['t'], 'left')} + horizon," for alignment, _width in columns)

    def cells(row: list[Any]) -> list[Node]:
        tall = len(str(row)) > 6000 or any(found(row, "RawBlock", "LineBreak"))
        opening = f"table.cell(breakable: {str(tall).lower()}, colspan: "
        return [b for *_rest, span, blocks in row[1] for b in (_block(f"{opening}{span})["), *blocks, _block("],"))]

    def header(rows: list[Any], options: str) -> list[Node]:
        return [_block(f"table.header({options}"), *(each for row in rows for each in cells(row)), _block("),")]

    blocks = [_block(f"#table(columns: ({widths}), align: ({aligned}),"), *(header(head, "") if head else [])]
    for row in body:
        blocks += header([row], "level: 2, repeat: false,") if len(row[1]) == 1 < len(columns) else cells(row)
    if len(body) < 7 and len(str(body)) < 6000 and not any(found(body, "RawBlock", "LineBreak")):
        return [_block("#block(breakable: false)["), *blocks, _block(")]")]
    return [*blocks, _block(")")]


def _body(bound: Bound, folder: Path) -> str:
    """Typst source. All that a user wrote is in string literals, or has passed through pandoc's maths."""

    def change(each: Node) -> list[Node] | None:
        match each["t"], each.get("c", ""):
            case "Str", text if len(text) > LONG_WORD:
                return [_inline(f"#wrapped({_string(text)});")]
            case "Str", text if not _PLAIN.fullmatch(text):
                return [_inline(f"#{_string(text)};")]
            case "Code" | "CodeBlock" as kind, (_attributes, text):
                code = _string(re.sub(r"(\S{40})(?=\S)", "\\1\u200b", text))
                return [_inline(f"#raw({code});") if kind == "Code" else _block(f"#raw({code}, block: true)")]
            case "Math", (kind, latex):
                maths = node("Math", [kind, marked(latex)])
                if kind["t"] == "InlineMath" and lines.unbreakable(latex) > 28:
                    return [_inline("#box(fit["), maths, _inline("]);")]
                if kind["t"] == "InlineMath" and "=" in latex and lines.width(latex) < 24:  # a value stays whole
                    return [_inline("#box["), maths, _inline("];")]
                return [maths]
            case "Image", (_attributes, _description, (uri, _title)):
                name = f"picture-{len(list(folder.iterdir()))}.{re.split('[/+;]', uri[:30])[1]}"
                (folder / name).write_bytes(pictures.content_of(uri))
                return [_inline(f'#box(fit(image("{name}", width: {pictures.size_of(each)[0]:.2f}mm)));')]
            case "Table", _content:
                return _table(each)
            case "Div", (_attributes, blocks):
                return [_block(f"#role-{role_of(each)}["), *blocks, _block("]")]
        return None

    source = written(rewritten(bound.blocks, change), "--to=typst-smart", "--eol=lf").decode()
    return re.sub(rf' ?upright\("{COMMA}"\)(?: (?=\d))?', "#comma;", source).replace(COMMA, ",")


def _compiled(folder: Path, source: str, **options: Any) -> bytes:
    """Typst can read nothing outside the folder."""
    (folder / "main.typ").write_text(source, encoding="utf-8")
    try:
        return typst.compile(folder / "main.typ", root=folder, font_paths=fonts(), **options)
    except typst.TypstError as error:
        raise InputError("", _("the document cannot be typeset: {cause}", cause=error.diagnostic)) from None


def rasterised(svg: bytes, width: float) -> bytes:
    """A PNG of a picture `width` mm wide."""
    with tempfile.TemporaryDirectory() as name:
        (Path(name) / "picture.svg").write_bytes(svg)
        source = f'#set page(width: auto, height: auto, margin: 0mm)\n#image("picture.svg", width: {width}mm)'
        return _compiled(Path(name), source, format="png", ppi=250)


def convert(bound: Bound) -> bytes:
    data = {
        "title": bound.document.name,
        "language": language(),
        "framed": bound.document.frame,
        "pages": {name: [box._asdict() for box in boxes] for name, boxes in frame.pages(bound.document).items()},
        "cover": bound.cover,
        "contents": str(_("Contents")),
        "listed": [heading["c"][1][0] for heading in bound.contents],
    }
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        body = _body(bound, folder)
        data["lacking"] = {
            each: f"[U+{ord(each):04X}]" for each in lacking(body + json.dumps(data, ensure_ascii=False))
        }
        (folder / "data.json").write_text(json.dumps(data), encoding="utf-8")
        source = (HERE / "page.typ").read_text(encoding="utf-8") + body
        return _compiled(folder, source, pdf_standards="a-2b", pdf_tags=False, timestamp=_TIMESTAMP)
