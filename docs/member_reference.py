"""Write the list of keys in docs/member-file.md from the templates' models: `python -m docs.member_reference`."""

from collections.abc import Iterator
from pathlib import Path

from gostcalc import codes
from gostcalc.member.fields import Part, choices
from gostcalc.member.model import DEFAULT_CODE
from gostcalc.sheet.text import plain_maths, speaking
from gostcalc.widgets.kinds import Kind

PAGE = Path(__file__).with_name("member-file.md")
MARK = "<!-- The rest is written by `python -m docs.member_reference`. -->"
_WORDS = {bool: "true or false", int: "whole number", str: "text", float: "number"}


def _value(kind: Kind) -> str:
    if kind.items:
        return f"list of {_value(kind.items[0])}" if kind.is_list else f"[{', '.join(map(_value, kind.items))}]"
    if options := [option for each in kind.types for option in choices(each)]:
        return ", ".join(f"`{option}`" for option in options)
    if kind.measured:
        return kind.measured.unit.replace("*", "·") or "number"
    return " or ".join(_WORDS.get(each, "text") for each in kind.types)


def _default(field, kind: Kind) -> str:
    if field.is_required():
        return "required"
    if field.default in (None, "", ()):
        return ""
    if kind.measured and not kind.items:
        return str(kind.measured.write(field.default))
    return f"`{str(field.default).lower() if isinstance(field.default, bool) else field.default}`"


def _keys(model: type[Part], heading: str = "The top of the file", prefix: str = "") -> Iterator[tuple[str, ...]]:
    """The heading, path, meaning, kind of value and default of each plain key."""
    for name, field in model.model_fields.items():
        kind = Kind.of(field)
        rows = kind.items[0].models if kind.is_list else ()
        for inner in kind.models or rows:
            title = f"`[[{prefix}{name}]]`" if rows else f"`[{prefix}{name}]`"
            yield from _keys(inner, f"{title}: {field.description}", f"{prefix}{name}.")
        if not (kind.models or rows):
            yield heading, prefix + name, field.description, _value(kind), _default(field, kind)


def _shapes(model: type[Part]) -> dict[str, list[str]]:
    shapes = Kind.of(model.model_fields["section"]).models if "section" in model.model_fields else ()
    named = [each for each in shapes if "shape" in each.model_fields]
    return {choices(each.model_fields["shape"].annotation)[0]: list(each.model_fields) for each in named}


def _readers(names: list[str], everyone: list[str]) -> str:
    others = [name for name in everyone if name not in names]
    if len(others) < len(names) / 2:
        return f"all but {', '.join(others)}" if others else "all"
    return ", ".join(names)


def reference() -> str:
    tables: dict[str, dict[tuple[str, ...], dict[str, None]]] = {}
    titles: dict[str, str] = {}
    shapes: dict[str, list[str]] = {}
    everyone = []
    for code in sorted(codes.codes().values(), key=lambda code: code.name != DEFAULT_CODE):
        for name in code.template_names():
            template = code.template(name)
            everyone.append(label := name if code.name == DEFAULT_CODE else f"{name}-19{code.name[-2:]}")
            shapes = _shapes(template.model) | shapes
            for heading, path, *cells in _keys(template.model):
                if template.reads(path) and path != "section.shape":
                    table = titles.setdefault(heading.split(":")[0], heading)
                    tables.setdefault(table, {}).setdefault((f"`{path.split('.')[-1]}`", *cells), {})[label] = None
    lines = []
    for heading, rows in tables.items():
        lines += ["", f"### {heading}", ""]
        if heading.startswith("`[section]`"):
            lines += ["| `shape` | Keys |", "|---|---|"]
            lines += [f"| `{s}` | {', '.join(f'`{k}`' for k in keys if k != 'shape')} |" for s, keys in shapes.items()]
            lines.append("")
        readers = {row: _readers(list(names), everyone) for row, names in rows.items()}
        if alike := len(set(readers.values())) == 1:
            lines += [f"Templates: {next(iter(readers.values()))}.", ""]
        header = ["Key", "Meaning", "Value", "Default", *([] if alike else ["Templates"])]
        lines += [f"| {' | '.join(header)} |", "|---" * len(header) + "|"]
        for (key, meaning, *rest), names in readers.items():
            meaning = plain_maths(meaning).replace("$", "")
            lines.append(f"| {' | '.join([key, meaning, *rest, *([] if alike else [names])])} |")
    return "\n".join(lines)


def page() -> str:
    with speaking("en"):
        return f"{PAGE.read_text(encoding='utf-8').split(MARK)[0]}{MARK}\n{reference()}\n"


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8", newline="\n")
