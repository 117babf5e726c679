"""What a search for bars or for one input has found, as blocks that Markdown and the terminal both print."""

from collections.abc import Sequence
from typing import Any

from gostcalc.render import summary, terminal
from gostcalc.render.words import say, sentence, table
from gostcalc.sheet import Amount, Report, Text, Words, _
from gostcalc.workflows.design.layouts import faces, is_reversed
from gostcalc.workflows.design.search import Option
from gostcalc.workflows.design.solving import Trial, Unknown, is_limit
from gostcalc.workflows.design.space import Space

Block = Words | list[Words] | tuple[Sequence[object], ...]  # a paragraph, a list, or a table under its header
HEADER = (_("No."), _("Main bars"), _("Cover"), _("Stirrups"), _("Steel, kg/m"), _("Governing check"), _("Utilisation"))


def markdown(blocks: list[Block]) -> str:
    def written(block: Any) -> str:
        if isinstance(block, tuple):
            header, *rows = ([say(cell) for cell in row] for row in block)
            return table(header, rows)
        return "\n".join(f"- {sentence(say(item))}" for item in block) if isinstance(block, list) else say(block)

    return "\n\n".join(map(written, blocks))


def text(blocks: list[Block]) -> str:
    def written(block: Any) -> str:
        if isinstance(block, tuple):
            return terminal.columns(block)
        return "\n".join(f"- {item}" for item in block) if isinstance(block, list) else str(block)

    return "\n\n".join(map(written, blocks))


def _line(number: int, option: Option, space: Space) -> list[object]:
    diameter, count, hoops = option.choice
    sides = len(faces(space.member))
    rows = [f"{row.bars:g}" for row in option.rows[: len(option.rows) // sides]]
    name: Words = f"{count:g}Ø{diameter} {space.grade}" + (f" ({' + '.join(rows)})" if len(rows) > 1 else "")
    if step := option.rows[0].lengths.get("spacing"):
        layers = f"{len(rows)} × " if len(rows) > 1 else ""
        name = _("{name} at {spacing}", name=f"{layers}Ø{diameter} {space.grade}", spacing=Amount(step, "mm"))
    cover = Amount(space.layouts.edge(diameter, hoops, faces(space.member)[0]) - diameter / 2, "mm")
    bars = _("{bars} at each face", bars=name) if sides > 1 else name
    kind = hoops and f"{hoops.legs}Ø{hoops.diameter} {space.hoop_grade}"
    stirrups = _("{name} at {spacing}", name=kind, spacing=Amount(hoops.spacing, "mm")) if hoops else "—"
    governing = option.report.governing
    check, *_numbers, used, _verdict = summary.line(governing) if governing else ["—"] * 3
    return [number, bars, cover, stirrups, Amount(option.mass, digits=3), check, used]


def _not_checked(report: Report) -> list[Block]:
    items = summary.not_made(report)
    return [_("{what}:", what=_("Not checked")), items] if items else []


def _failures(report: Report) -> list[Block]:
    """Each check that fails, with its numbers, then each reason."""
    failed = [summary.line(outcome) for outcome in report.made if not outcome.ok]
    blocks: list[Block] = [(summary.HEADER, *failed) if failed else (), summary.failures(report)]
    return [block for block in blocks if block]


def design(space: Space, options: list[Option], nearest: Option | None) -> list[Block]:
    if options:
        lines = [_line(number, option, space) for number, option in enumerate(options, 1)]
        opening = _("The lightest steel that passes every check that was made is No. 1.")
        return [opening, (HEADER, *lines), *_not_checked(options[0].report)]
    if not nearest:
        return [_("NOTHING FITS: the section has no room for bars with the cover and the spacing that they need.")]
    other_face = _("The moments stretch both faces, and bars are chosen at one: add bars at the other in the file.")
    return [
        _("NOTHING FITS: no bars pass every check in this section. A near miss, and what it fails:"),
        (HEADER[1:], _line(1, nearest, space)[1:]),
        *_failures(nearest.report),
        *([other_face] if is_reversed(space.member) else []),
        *_not_checked(nearest.report),
    ]


def solution(unknown: Unknown, good: Trial, bad: Trial) -> list[Block]:
    what, value = Text(unknown.field.description or unknown.key), unknown.amount(good.value)
    bound = _("at least") if good.value > bad.value else _("at most")
    blocks: list[Block] = [_("{what} ({key}): {bound} {value}.", what=what, key=unknown.key, bound=bound, value=value)]
    if is_limit(good) and good.governing:
        blocks.append(_("The utilisation of the check “{title}” is then 1.", title=good.governing.check.title))
    else:
        blocks.append(_("The utilisation does not pass through 1. At {value}:", value=unknown.amount(bad.value)))
        blocks += _failures(bad.report) or _not_checked(bad.report)
    if not good.report.ok:
        blocks += [_("OTHER CHECKS FAIL at {value}:", value=value), *_failures(good.report)]
    return [*blocks, *_not_checked(good.report)]
