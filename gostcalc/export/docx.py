"""Word: pandoc writes the text with native equations; the styles, the contents and the frame are added here."""

import io
import re
import zipfile
from xml.sax.saxutils import escape

from gostcalc.export import docx_frame, frame, maths, pdf, pictures
from gostcalc.export.binding import Bound
from gostcalc.export.docx_frame import field, twips
from gostcalc.export.tree import HERE, Node, node, rewritten, role_of, words, written
from gostcalc.render import lines
from gostcalc.sheet import _
from gostcalc.sheet.text import language

_RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_TYPES = "application/vnd.openxmlformats-officedocument.wordprocessingml"
_PAGE_BREAK = '<w:p><w:pPr><w:pStyle w:val="Header"/><w:pageBreakBefore/></w:pPr></w:p>'
_COMMA = re.compile(f"</m:t></m:r><m:r><m:rPr><m:nor />(?:<[^>]*/>)*</m:rPr><m:t>{maths.COMMA}</m:t></m:r><m:r><m:t>")
_WIDEST_IN_A_CELL = 12  # digits
_COVER = {"organisation": (14, 5), "project": (14, 25), "name": (22, 20), "designation": (14, 8), "date": (11, 20)}


def _raw(xml: str, kind: str = "RawInline") -> Node:
    return node(kind, ["openxml", xml])


def _styled(style: str, *blocks: Node) -> Node:
    return node("Div", [["", [], [["custom-style", style]]], list(blocks)])


def _section(first: str, later: str) -> str:
    """The page, with the headers and footers of these kinds of page."""
    references = "".join(
        f'<w:{part}Reference w:type="{place}" r:id="{part}-{kind}"/>'
        for part in ("header", "footer")
        for place, kind in (("first", first), ("default", later))
    )
    margins = {"top": 12, "right": 10, "bottom": 24, "left": 25, "header": 5, "footer": 5, "gutter": 0}
    sizes = " ".join(f'w:{side}="{twips(size)}"' for side, size in margins.items())
    return f'<w:sectPr>{references}<w:pgSz w:w="11906" w:h="16838"/><w:pgMar {sizes}/><w:titlePg/></w:sectPr>'


def _cover(bound: Bound) -> list[Node]:
    def paragraph(style: str, text: str) -> str:
        size, above = _COVER.get(style, (11, 8))
        size = size if len(text) < 120 else 11
        look = f'<w:pPr><w:spacing w:before="{twips(above)}"/><w:jc w:val="center"/></w:pPr>'
        letters = f'<w:rPr>{"<w:b/>" if style == "name" else ""}<w:sz w:val="{2 * size}"/></w:rPr>'
        return f'<w:p>{look}<w:r>{letters}<w:t xml:space="preserve">{escape(text)}</w:t></w:r></w:p>'

    end = f"<w:p><w:pPr>{_section('cover', 'cover')}</w:pPr></w:p>"
    return [_raw("".join(paragraph(*line) for line in bound.cover) + end, "RawBlock")] if bound.cover else []


def _contents(bound: Bound) -> list[Node]:
    """Each page number is a field, which Word and LibreOffice fill in when they open the file."""
    entries = [
        [*heading["c"][2], _raw("<w:r><w:tab/></w:r>" + field(rf"PAGEREF {heading['c'][1][0]} \h"))]
        for heading in bound.contents
    ]
    styled = [
        _styled(f"TOC{heading['c'][0]}", node("Para", entry))
        for heading, entry in zip(bound.contents, entries, strict=True)
    ]
    return [_styled("TOC Heading", node("Para", words(str(_("Contents"))))), *styled]


def _breakable(each: Node) -> list[Node] | None:
    """LibreOffice does not wrap a formula, and a table's cell would cut off its end."""

    def cut(inner: Node) -> list[Node] | None:
        if inner["t"] != "Math" or inner["c"][0]["t"] != "InlineMath" or r"\begin" in inner["c"][1]:
            return None
        pieces = [node("Math", [inner["c"][0], piece]) for piece in lines.in_pieces(inner["c"][1], _WIDEST_IN_A_CELL)]
        return [item for piece in pieces for item in ({"t": "Space"}, piece)][1:]

    return [rewritten(each, cut)] if each["t"] == "Table" else None


def _body(bound: Bound) -> list[Node]:
    def change(each: Node) -> list[Node] | None:
        match each["t"], each.get("c", ""):
            case "Image", (attributes, description, (uri, _title)) if uri.startswith(f"data:{pictures.SVG}"):
                png = pdf.rasterised(pictures.content_of(uri), pictures.size_of(each)[0])
                return [node("Image", [attributes, description, [pictures.data_uri("image/png", png), ""]])]
            case "Math", (kind, latex):
                return [node("Math", [kind, maths.with_plain_marks(maths.with_full_primes(maths.marked(latex)))])]
            case "Table", _content:
                return [each, _raw('<w:p><w:pPr><w:pStyle w:val="Gap"/></w:pPr></w:p>', "RawBlock")]
            case "Div", (_attributes, blocks):
                if (role := role_of(each)) == "contents":
                    return _contents(bound)
                if role == "keep" and blocks[0]["t"] == "Div":
                    (_id, _classes, [(_key, style)]), inner = blocks[0]["c"]
                    return [_styled(f"{style} Keep", *inner)]
                return [_raw(_PAGE_BREAK, "RawBlock")] if role == "break" else [_styled(role.title(), *blocks)]
        return None

    return [*_cover(bound), *rewritten(rewritten(bound.blocks, _breakable), change)]


def _finished(text: str) -> str:
    """Pandoc's `document.xml`, with what it has no options for."""
    text = _COMMA.sub(",", text).replace(maths.COMMA, ",")
    text = text.replace('<m:jc m:val="center" />', '<m:jc m:val="left" />')
    text = re.sub(r"<w:tr>(?:<w:trPr>(.*?)</w:trPr>)?", r"<w:tr><w:trPr><w:cantSplit />\1</w:trPr>", text)
    text = re.sub(r"<w:tbl>.*?</w:tbl>", lambda table: table[0].replace('"Compact"', '"TableText"'), text, flags=re.S)
    return text[: text.rindex("<w:sectPr")] + _section("first", "later") + "</w:body></w:document>"


def _add_frame(files: dict[str, bytes], bound: Bound) -> None:
    for k, (kind, boxes) in enumerate(frame.pages(bound.document).items(), 1):
        height = 43 if kind == "first" and bound.document.frame else 18
        for part, xml in (("header", docx_frame.header(boxes)), ("footer", docx_frame.footer(height))):
            files[f"word/{part}{k}.xml"] = xml.encode("utf-8", "replace")
            relation = f'<Relationship Id="{part}-{kind}" Type="{_RELATIONS}/{part}" Target="{part}{k}.xml"/>'
            _append(files, "word/_rels/document.xml.rels", relation)
            _append(
                files,
                "[Content_Types].xml",
                f'<Override PartName="/word/{part}{k}.xml" ContentType="{_TYPES}.{part}+xml"/>',
            )


def _append(files: dict[str, bytes], name: str, xml: str) -> None:
    start, bracket, end = files[name].rpartition(b"</")
    files[name] = start + xml.encode() + bracket + end


def convert(bound: Bound) -> bytes:
    with zipfile.ZipFile(io.BytesIO(written(_body(bound), "--to=docx", "--output=-"))) as archive:
        files = {name: archive.read(name) for name in archive.namelist()}
    styles = (HERE / "styles.xml").read_text(encoding="utf-8")
    files["word/styles.xml"] = styles.replace("{language}", {"ru": "ru-RU", "en": "en-GB"}[language()]).encode()
    files["word/numbering.xml"] = re.sub(
        rb'(?<=<w:ind w:left=")\d+', lambda m: b"%d" % (int(m[0]) // 2), files["word/numbering.xml"]
    )
    files["word/settings.xml"] = (HERE / "settings.xml").read_bytes()
    files["word/document.xml"] = _finished(files["word/document.xml"].decode()).encode()
    core = re.sub(r"<dcterms:(\w+).*?</dcterms:\1>|<dc:title>.*?</dc:title>", "", files["docProps/core.xml"].decode())
    files["docProps/core.xml"] = core.encode()
    _append(files, "docProps/core.xml", f"<dc:title>{escape(bound.document.name)}</dc:title>")
    _add_frame(files, bound)
    with zipfile.ZipFile(result := io.BytesIO(), "w") as archive:
        for name, content in files.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return result.getvalue()
