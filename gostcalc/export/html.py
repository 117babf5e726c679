"""One HTML file that needs no network and no script: MathML, embedded pictures and its own styles."""

import re
from html import escape

from gostcalc.export import frame
from gostcalc.export.binding import Bound
from gostcalc.export.maths import COMMA, marked, with_full_primes
from gostcalc.export.tree import HERE, Node, div, node, rewritten, role_of, words, written
from gostcalc.sheet import _
from gostcalc.sheet.text import language

_PAGE = """\
<!DOCTYPE html>
<html lang="{language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<title>{title}</title>
<style>
{style}</style>
</head>
<body class="{framed}">
<main>
{body}</main>
{block}
<footer>{version}</footer>
</body>
</html>
"""


def _contents(bound: Bound) -> Node:
    entries = [
        div(f"level{level}", node("Plain", [node("Link", [["", [], []], text, [f"#{name}", ""]])]))
        for level, (name, *_rest), text in (heading["c"] for heading in bound.contents)
    ]
    return div("contents", node("Para", [node("Strong", words(str(_("Contents"))))]), *entries)


def _title_block(bound: Bound) -> str:
    """A page without end has no sheets to number, so the block is only a list of what it was given."""
    document = bound.document
    rows = [(_("Designation of the document"), document.designation), (_("Organisation"), document.organisation)]
    rows += [(_("Stage"), document.stage), *frame.signatures(document), (_("Date"), document.date)]  # type: ignore[list-item]
    cells = "".join(f"<tr><th>{escape(str(label))}</th><td>{escape(text)}</td></tr>" for label, text in rows if text)
    return f'<table class="title-block">{cells}</table>' if cells and document.frame else ""


def convert(bound: Bound) -> bytes:
    def change(each: Node) -> list[Node] | None:
        if each["t"] == "Math":
            return [node("Math", [each["c"][0], with_full_primes(marked(each["c"][1]))])]
        return [_contents(bound)] if role_of(each) == "contents" else None

    cover = [div(style, node("Para", words(text))) for style, text in bound.cover if text]
    blocks = [*([div("cover", *cover)] if cover else []), *rewritten(bound.blocks, change)]
    body = written(blocks, "--to=html", "--mathml", "--eol=lf").decode()
    body = re.sub("<annotation .*?</annotation>", "", body, flags=re.S).replace(f"&#{ord(COMMA)};", COMMA)
    body = re.sub(f"</mn><mtext[^>]*>{COMMA}</mtext><mn>", ",", body).replace(COMMA, ",")
    return _PAGE.format(
        language=language(),
        title=escape(bound.document.name),
        style=(HERE / "page.css").read_text(encoding="utf-8"),
        framed="framed" if bound.document.frame else "plain",
        body=body,
        block=_title_block(bound),
        version=frame.version(),
    ).encode("utf-8", "replace")
