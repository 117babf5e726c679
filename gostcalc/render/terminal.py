"""The summary as plain text."""

from collections.abc import Sequence

from gostcalc.render import summary
from gostcalc.sheet import Report, _


def columns(rows: Sequence[Sequence[object]]) -> str:
    cells = [[str(cell) for cell in row] for row in rows]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    return "\n".join("  ".join(map(str.ljust, row, widths)).rstrip() for row in cells)


def summary_text(report: Report) -> str:
    blocks = [f"{report.title}\n{report.code}"]
    if report.made:
        blocks.append(columns([summary.HEADER, *map(summary.line, report.made)]))
    blocks.append(f"{summary.conclusion(report)} {summary.governing(report)}".strip())
    for label, items in ((_("Failures"), summary.failures(report)), (_("Not checked"), summary.not_made(report))):
        if items:
            blocks.append("\n".join([f"{label}:", *(f"- {item}" for item in items)]))
    return "\n\n".join([*blocks, str(report.remark)]).strip()
