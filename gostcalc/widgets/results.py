"""What a form shows beside its fields, as HTML."""

import base64
import html
import mimetypes
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from gostcalc import live
from gostcalc.member import Member
from gostcalc.render import figures, summary
from gostcalc.render.design import Block
from gostcalc.sheet import Outcome, Report, Text, Words, _
from gostcalc.sheet.steps import Drawn
from gostcalc.widgets.elements import say
from gostcalc.widgets.kinds import Kind

NAMED = 3  # checks under the verdict


def _banner(state: str, words: Words) -> str:
    return f'<div class="gc-verdict gc-{state}" role="status">{say(words)}</div>'


def _list(items: Iterable[str]) -> str:
    return f"<ul>{''.join(f'<li>{item}</li>' for item in items)}</ul>"


def _row(outcome: Outcome, governs: bool) -> str:
    title, clause, demand, capacity, used, verdict = map(say, summary.line(outcome))
    share = min(outcome.utilisation or 0, 1)
    bar = "" if used == "—" else f'<div class="gc-bar"><div style="width:{share:.0%}"></div></div>'
    state = ("gc-holds" if outcome.ok else "gc-fails") + (" gc-governs" if governs else "")
    return (
        f'<tr class="{state}" title="{clause}: {demand} / {capacity}"><td>{title}</td>'
        f"<td>{bar}</td><td>{used}</td>"
        f'<td aria-label="{verdict}">{"✓" if outcome.ok else "✗"}</td></tr>'
    )


def _named(state: str, label: Words, titles: list[Words]) -> str:
    if len(titles) > NAMED + 1:
        titles = [*titles[:NAMED], _("and {n} more, listed below", n=len(titles) - NAMED)]
    names = "; ".join(map(say, titles))
    return f'<div class="gc-named gc-{state}"><b>{say(label)}:</b> {names}</div>' if titles else ""


def verdict(report: Report) -> str:
    """It names the checks that fail or are missing, since on a small screen their lists are out of sight."""
    banner = _banner("idle" if report.idle else "holds" if report.ok else "fails", summary.conclusion(report))
    if failed := [each.check.title for each in report.made if not each.ok]:
        return banner + _named("fails", _("Failures"), failed)
    missing = [each.check.title for each in report.outcomes if each.not_made and each.ok is None]
    missing += [_("{title} (in part)", title=each.check.title) for each in report.made if each.not_made]
    return banner + _named("idle", _("Not checked"), missing)


def _by_label(words: object, member: Kind) -> object:
    """A missing key is named as the form names its field."""
    if not isinstance(words, Text):
        return words
    if words.message == "{key} is not given" and (labels := member.labels(str(words.fields["key"]).strip("[]"))):
        return _("fill in “{field}”", field=" → ".join(map(str, labels)))
    return replace(words, fields={name: _by_label(each, member) for name, each in words.fields.items()})


def utilisations(report: Report, member: Kind) -> str:
    """A bar for each check, the reasons of failures, and what was not checked."""
    blocks = [f"<table>{''.join(_row(each, each is report.governing) for each in report.made)}</table>"]
    for label, items in ((_("Failures"), summary.failures(report)), (_("Not checked"), summary.not_made(report))):
        if items:
            blocks.append(f"<b>{say(label)}</b>{_list(say(_by_label(each, member)) for each in items)}")
    return "".join([*blocks, say(report.remark)])


def drawing(report: Report) -> str:
    """The first figure of the calculation, which is the section if there is one."""
    for drawn in (step for outcome in report.outcomes for step in outcome.steps if isinstance(step, Drawn)):
        return f'<img src="{figures.data_uri(drawn)}" alt="{say(str(drawn.caption))}">'
    return ""


def refusal(problems: list[tuple[list[Words], Words]]) -> str:
    """Each problem with the labels that lead to its field."""
    lines = [f"<b>{' → '.join(map(say, trail))}</b>{': ' if trail else ''}{say(cause)}" for trail, cause in problems]
    return _banner("idle", _("There is no verdict, and nothing is saved, until this is put right:")) + _list(lines)


def trouble(error: Exception) -> str:
    return f'<span class="gc-fails">{say(str(error))}</span>'


def blocks(found: Iterable[Block]) -> str:
    def written(block: Block) -> str:
        if isinstance(block, tuple):
            rows = ("".join(f"<td>{say(cell)}</td>" for cell in row) for row in block)
            return f"<table>{''.join(f'<tr>{row}</tr>' for row in rows)}</table>"
        return _list(map(say, block)) if isinstance(block, list) else f"<div>{say(block)}</div>"

    return "".join(map(written, found))


def download(path: Path) -> str:
    """A link that holds the file, since a kernel does not know the address of its server."""
    kind = mimetypes.guess_type(path.name)[0] or "application/octet-stream"
    name, content = html.escape(path.name), base64.b64encode(path.read_bytes()).decode()
    link = f'<a download="{name}" href="data:{kind};base64,{content}">{name}</a>'
    return f"{say(_('Written beside the member file:'))} {link}"


def out_of_date(form: str, source: live.Source, member: Member | None) -> str:
    """A style that flags, in the notebook of the form with this class, each sheet that has other values."""
    sheet = f".jp-Notebook:has(.{form}) .jp-RenderedMarkdown:has(.{source.mark}:not(.{live.values_mark(member)}))"
    words = _("OUT OF DATE: this sheet does not show the values of the form. If it stays so, run all cells.")
    return (
        f"<style>{sheet} > * {{opacity: 0.35}} {sheet}::before {{content: '{words}'; display: block; "
        "padding: 4px 10px; font-weight: bold; color: #000; background: #ffd966}</style>"
    )
