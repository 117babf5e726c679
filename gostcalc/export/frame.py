"""The frame and the title blocks of GOST R 21.101, forms 5 and 6, as boxes on an A4 page. All sizes are in mm."""

from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

from gostcalc.member.document import Document
from gostcalc.sheet import Words, _
from gostcalc.version import __version__

LEFT, TOP, RIGHT, BOTTOM = 20, 5, 205, 292
TEXT_WIDTH = RIGHT - LEFT - 10
PAGE, PAGES = "page", "pages"
_REVISIONS = (10, 10, 10, 10, 15, 10)
_THIN = 0.18


class Box(NamedTuple):
    x: float
    y: float
    width: float
    height: float
    text: str = ""
    size: float = 8  # pt; a text that does not fit is made smaller
    line: float = 0.5
    align: str = "center"
    turned: bool = False
    counter: str = ""  # PAGE or PAGES, in place of a text


def _row(x: float, y: float, widths: Sequence[float], texts: Sequence[Words], line: float = 0.5) -> list[Box]:
    cells = zip(accumulate([x, *widths]), widths, texts, strict=False)
    return [Box(left, y, width, 5, str(text), line=line) for left, width, text in cells]


def _revisions(top: float) -> Iterator[Box]:
    yield from (Box(x, top, width, 10) for x, width in zip(accumulate([LEFT, *_REVISIONS]), _REVISIONS, strict=False))
    yield Box(LEFT, top, 65, 5, line=_THIN)
    yield from _row(
        LEFT, top + 10, _REVISIONS, [_("Rev."), _("Parts"), _("Sheet"), _("Doc. no."), _("Sign."), _("Date")]
    )


def version() -> str:
    return f"gostcalc {__version__}"


def border() -> list[Box]:
    """The frame, the archive strip beside it, and the kit's version under it."""
    boxes = [Box(LEFT, TOP, RIGHT - LEFT, BOTTOM - TOP)]
    for y, height, label in (
        (267, 25, _("Orig. inv. no.")),
        (232, 35, _("Sign. and date")),
        (207, 25, _("Repl. inv. no.")),
    ):
        boxes += [Box(8, y, 5, height, str(label), turned=True), Box(13, y, 7, height)]
    return [
        *boxes,
        Box(LEFT, BOTTOM, 60, 4, version(), 7, 0, "left"),
        Box(RIGHT - 40, BOTTOM, 40, 4, str(_("Format A4")), 7, 0),
    ]


def signatures(document: Document) -> list[tuple[Words, str]]:
    """The five rows of the title block. The chief engineer and the approver have theirs only if they are named."""
    return [
        (_("Prepared"), document.author),
        (_("Checked"), document.checker),
        (_("Chief eng.") if document.chief_engineer else "", document.chief_engineer),
        (_("Std. check"), document.standards_inspector),
        (_("Approved") if document.approver else "", document.approver),
    ]


def first_page(document: Document) -> list[Box]:
    top = BOTTOM - 40
    boxes = [*border(), *_revisions(top), Box(85, top, 120, 15, document.designation, 14)]
    boxes += [Box(x, top + 15, width, 25) for x, width in ((20, 20), (40, 20), (60, 15), (75, 10))]
    for k, (role, name) in enumerate(signatures(document)):
        row = _row(LEFT, top + 15 + 5 * k, (20, 20, 15, 10), [role, name, "", document.date if name else ""], _THIN)
        boxes += [box._replace(align="left") for box in row[:2]] + row[2:]
    stage, page, pages = _row(155, top + 20, (15, 15, 20), [document.stage, "", ""])
    boxes += [*_row(155, top + 15, (15, 15, 20), [_("Stage"), _("Sheet"), _("Sheets")]), stage]
    boxes += [page._replace(counter=PAGE), pages._replace(counter=PAGES)]
    return [*boxes, Box(85, top + 15, 70, 25, document.name, 11), Box(155, top + 25, 50, 15, document.organisation, 10)]


def later_page(document: Document) -> list[Box]:
    top = BOTTOM - 15
    number = [Box(195, top, 10, 7, str(_("Sheet"))), Box(195, top + 7, 10, 8, size=10, counter=PAGE)]
    return [*border(), *_revisions(top), Box(85, top, 110, 15, document.designation or document.name, 12), *number]


def footer(document: Document) -> list[Box]:
    """What stands at the foot of a page that has no frame."""
    return [
        Box(LEFT + 4, 281, 35, 6, version(), line=0, align="left"),
        Box(60, 281, 110, 6, document.designation, line=0),
        Box(RIGHT - 20, 281, 15, 6, size=10, line=0, counter=PAGE),
    ]


def pages(document: Document) -> dict[str, list[Box]]:
    """The boxes of a volume's title page, of the first page of text, and of the rest."""
    if document.frame:
        return {"cover": border(), "first": first_page(document), "later": later_page(document)}
    return {"cover": [], "first": footer(document), "later": footer(document)}
