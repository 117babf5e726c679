"""Pictures: found, proved to be pictures, sized for the page and embedded. Nothing is fetched from a network."""

import base64
import io
import re
from pathlib import Path
from urllib.parse import unquote, unquote_to_bytes
from xml.etree import ElementTree

from gostcalc.export.frame import TEXT_WIDTH
from gostcalc.export.tree import Node, node, text_of, words
from gostcalc.files import read_bytes
from gostcalc.sheet import _

LIMIT = 50 * 2**20
MAX_HEIGHT = 190.0  # mm: with its caption, a picture fits above the large title block
_MILLIMETRES = {"": 25.4 / 96, "px": 25.4 / 96, "pt": 25.4 / 72, "in": 25.4, "cm": 10.0, "mm": 1.0}
SVG = "image/svg+xml"


def data_uri(kind: str, content: bytes) -> str:
    return f"data:{kind};base64,{base64.b64encode(content).decode()}"


def content_of(uri: str) -> bytes:
    header, _comma, data = uri.partition(",")
    return base64.b64decode(unquote(data)) if header.endswith(";base64") else unquote_to_bytes(data)


def _fetched(source: str, folder: Path | None) -> bytes:
    if source.startswith("data:"):
        return content_of(source)
    name = unquote(source)
    if folder is None or re.match(r"[A-Za-z][\w+.-]+:|[/\\]{2}", name) or not (folder / name).is_file():
        raise ValueError(source)
    return read_bytes(folder / name, LIMIT)


def _length(text: str) -> float:
    """In mm; 0 if it is not stated."""
    match = re.fullmatch(r"(\d+\.?\d*)\s*(|px|pt|in|cm|mm|%)", text.strip())
    return float(match[1]) * _MILLIMETRES.get(match[2], TEXT_WIDTH / 100) if match else 0.0


def _vector(content: bytes) -> tuple[str, bytes, float, float]:
    _event, root = next(ElementTree.iterparse(io.BytesIO(content), ["start"]))
    if root.tag != "{http://www.w3.org/2000/svg}svg":
        raise ValueError(root.tag)
    box = root.get("viewBox", "0 0 300 150").replace(",", " ").split()
    stated = [root.get("width", "%"), root.get("height", "%")]
    width, height = map(_length, box[2:] if "%" in "".join(stated) else stated)
    return SVG, content, width, height


def _raster(content: bytes) -> tuple[str, bytes, float, float]:
    """A PNG or an upright JPEG, which every format takes."""
    from PIL import Image, ImageOps

    try:
        image = Image.open(io.BytesIO(content), formats=["PNG", "JPEG", "GIF", "BMP", "WEBP", "TIFF"])
    except Image.DecompressionBombError as error:
        raise ValueError from error
    upright = ImageOps.exif_transpose(image)
    kind = "jpeg" if image.format == "JPEG" else "png"
    if image.format not in ("PNG", "JPEG") or image.mode == "CMYK" or image.getexif():
        upright.convert("RGB" if kind == "jpeg" else "RGBA").save(file := io.BytesIO(), kind, quality=92)
        content = file.getvalue()
    dot = 25.4 / max(float(image.info.get("dpi", [0])[0]), 96)
    return f"image/{kind}", content, upright.width * dot, upright.height * dot


def embedded(image: Node, source: str, folder: Path | None) -> list[Node]:
    """The picture as a data URI with its size in mm, or else words that say what is missing."""
    (_id, _classes, attributes), description, _target = image["c"]
    try:
        content = _fetched(source, folder)
        kind, content, width, height = (_vector if content.lstrip(b"\xef\xbb\xbf \r\n\t")[:1] == b"<" else _raster)(
            content
        )
        asked = dict(attributes)
        scale = _length(asked.get("width", "")) / width or _length(asked.get("height", "")) / height or 1
        scale = min(scale, TEXT_WIDTH / width, MAX_HEIGHT / height)
    except (ValueError, OSError, SyntaxError, ZeroDivisionError):
        name = text_of(description) if source.startswith("data:") else unquote(source)
        return [node("Strong", words(f"[{_('Picture not included: {name}', name=name)}]"))]
    size = [["width", f"{width * scale:.2f}mm"], ["height", f"{height * scale:.2f}mm"]]
    return [node("Image", [["", [], size], words(text_of(description)), [data_uri(kind, content), ""]])]


def size_of(image: Node) -> tuple[float, float]:
    (_name, width), (_name, height) = image["c"][0][2]
    return _length(width), _length(height)
