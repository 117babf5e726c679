"""The frame in Word: a header of text boxes, placed on the page as in the PDF. Their words can be edited."""

import math
from collections.abc import Sequence
from xml.sax.saxutils import escape

from gostcalc.export.frame import PAGE, Box
from gostcalc.export.tables import text_width

_NAMESPACES = (
    'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main" xmlns:v="urn:schemas-microsoft-com:vml"'
)


def twips(millimetres: float) -> int:
    return round(millimetres * 1440 / 25.4)


def field(code: str, style: str = "") -> str:
    """A number that the word processor fills in."""
    return f'<w:fldSimple w:instr=" {code} "><w:r>{style}<w:t>?</w:t></w:r></w:fldSimple>'


def _fitted(box: Box) -> tuple[float, float]:
    """The size of letters at which a box's words fit, in points, and the height that they take, in mm."""
    width, height = (box.height, box.width) if box.turned else (box.width, box.height)
    size = box.size
    while True:
        em = size * 25.4 / 72
        length = text_width(box.text) * em / (width - 0.6)
        taken = 1.15 * em * (1 if length <= 1 else math.ceil(1.2 * length))
        if size <= 2 or (taken <= height and (length <= 1 or " " in box.text or height > 5)):
            return size, min(taken, height)
        size -= 0.5


def _rectangle(box: Box, look: str, content: str = "") -> str:
    """In VML: LibreOffice misplaces the words of newer shapes in a first page's header."""
    place = (
        f"position:absolute;margin-left:{box.x:.2f}mm;margin-top:{box.y:.2f}mm;width:{box.width}mm;z-index:-1;"
        f"height:{box.height:.2f}mm;mso-position-horizontal-relative:page;mso-position-vertical-relative:page"
    )
    return f'<w:r><w:pict><v:rect style="{place}" filled="f" {look}>{content}</v:rect></w:pict></w:r>'


def _words(box: Box) -> str:
    size, height = _fitted(box)
    style = f'<w:rPr><w:sz w:val="{round(2 * size)}"/></w:rPr>'
    if box.counter:
        runs = field("PAGE" if box.counter == PAGE else "NUMPAGES", style)
    else:
        runs = f'<w:r>{style}<w:t xml:space="preserve">{escape(box.text)}</w:t></w:r>'
    paragraph = f'<w:p><w:pPr><w:pStyle w:val="Header"/><w:jc w:val="{box.align}"/>{style}</w:pPr>{runs}</w:p>'
    flow = "layout-flow:vertical;mso-layout-flow-alt:bottom-to-top" if box.turned else ""
    inset = "0.5mm,0,0,0" if box.align == "left" or box.turned else "0,0,0,0"
    content = f'<v:textbox style="{flow}" inset="{inset}"><w:txbxContent>{paragraph}</w:txbxContent></v:textbox>'
    above = 0 if box.turned else (box.height - height) / 2
    return _rectangle(box._replace(y=box.y + above, height=box.height - above), 'stroked="f"', content)


def header(boxes: Sequence[Box]) -> str:
    shapes = "".join(_rectangle(box, f'strokeweight="{box.line * 72 / 25.4:.2f}pt"') for box in boxes if box.line)
    shapes += "".join(_words(box) for box in boxes if box.text or box.counter)
    return f'<w:hdr {_NAMESPACES}><w:p><w:pPr><w:pStyle w:val="Header"/></w:pPr>{shapes}</w:p></w:hdr>'


def footer(height: float) -> str:
    """An empty one, which keeps the text off the title block."""
    spacing = f'<w:spacing w:before="{twips(height - 4)}" w:after="0" w:line="{twips(4)}" w:lineRule="exact"/>'
    return f"<w:ftr {_NAMESPACES}><w:p><w:pPr>{spacing}</w:pPr></w:p></w:ftr>"
