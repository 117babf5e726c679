"""One member under each code: its keys are carried over as far as each code has them."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, get_args

from gostcalc import codes
from gostcalc.codes.code import Code
from gostcalc.member import Member
from gostcalc.member.fields import Part
from gostcalc.sheet import InputError, Report, Words, _


@dataclass
class Column:
    """A code with its result, or with the reasons why it gives none."""

    code: Code
    grade: str | None = None  # of the concrete
    dropped: list[str] = field(default_factory=list)  # keys that this code lacks
    member: Member | None = None
    report: Report | None = None
    refusals: list[Words] = field(default_factory=list)


def _strength(code: Code, grade: str) -> float:
    return float(code.classes.get(grade, grade).removeprefix("B"))


def concrete_under(target: Code, source: Code, grade: str) -> str | None:
    """The strongest grade of the target that is no stronger than the given one."""
    weaker = [g for g in target.grades("concrete:concrete.grade") if _strength(target, g) <= _strength(source, grade)]
    return max(weaker, key=lambda each: _strength(target, each), default=None)


def _parts_in(annotation: Any) -> Iterator[type[Part]]:
    if isinstance(annotation, type) and issubclass(annotation, Part):
        yield annotation
    for each in get_args(annotation):
        yield from _parts_in(each)


def _known(keys: Any, models: list[type[Part]], path: str, dropped: list[str]) -> Any:
    """The keys that one of the models has, at any depth. The paths of the others are added to `dropped`."""
    if isinstance(keys, list | tuple):
        return [_known(row, models, path, dropped) for row in keys]
    if not (models and isinstance(keys, Mapping)):
        return keys
    kept = {}
    for name, value in keys.items():
        if fields := [model.model_fields[name] for model in models if name in model.model_fields]:
            inner = [part for each in fields for part in _parts_in(each.annotation)]
            kept[name] = _known(value, inner, f"{path}{name}.", dropped)
        elif path + name not in dropped:
            dropped.append(path + name)
    return kept


def _carry_over(column: Column, member: Member, typed: Mapping[str, Any]) -> Member:
    code, source = column.code, codes.codes()[member.code]
    if member.template not in code.template_names():
        raise InputError("template", _('this code has no template "{name}"', name=member.template))
    keys = member.model_dump(mode="json", exclude_unset=True, exclude_none=True, exclude={source.own_table})
    if keys["concrete"].get("kind", "heavy") != "heavy":
        raise InputError("concrete.kind", _("this code is for heavy concrete"))
    column.grade = concrete_under(code, source, member.concrete.grade)
    if not column.grade:
        raise InputError("concrete.grade", _("this code has no grade as low as {grade}", grade=member.concrete.grade))
    keys = _known(keys, [code.template(member.template).model], "", column.dropped)
    keys["concrete"]["grade"] = column.grade
    own = {code.own_table: typed[code.own_table]} if code.own_table in typed else {}
    return codes.describe(keys | own | {"code": code.name})


def compare(typed: Mapping[str, Any]) -> list[Column]:
    """The member's own code comes first. Only a file that its own code refuses is an error."""
    member = codes.describe(typed)
    grade = member.concrete.grade if member.concrete else None
    columns = [Column(codes.codes()[member.code], grade, member=member, report=codes.run(member))]
    for code in codes.codes().values():
        if code.name != member.code:
            columns.append(column := Column(code))
            try:
                column.member = _carry_over(column, member, typed)
                column.report = codes.run(column.member)
            except InputError as error:
                column.refusals = [_("{what}: {why}", what=key, why=why) for key, why in error.problems.items()]
    return columns
