"""One member under each code: its keys are carried over as far as each code has them."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, get_args

from gostcalc import codes
from gostcalc.codes.code import Code
from gostcalc.member import Member
from gostcalc.member.fields import Part
from gostcalc.member.grades import steel_grade
from gostcalc.member.keys import leaves
from gostcalc.sheet import InputError, Outcome, Report, Words, _
from gostcalc.sheet.steps import Failed
from gostcalc.traffic import girder


@dataclass
class Column:
    """A code with its result, or with the reasons why it gives none."""

    code: Code
    grade: str | None = None  # of the concrete
    dropped: list[str] = field(default_factory=list)  # keys that this code lacks
    member: Member | None = None
    report: Report | None = None
    refusals: list[Words] = field(default_factory=list)
    steel: dict[str, str | None] = field(default_factory=dict)  # this code's name for each grade of the member
    assumed: list[Words] = field(default_factory=list)

    @property
    def ok(self) -> bool | None:
        """None where there is no result, or where nothing fails but for want of a method."""
        if not self.report or self.report.idle:
            return None
        failed = [outcome for outcome in self.report.made if not outcome.ok]
        return None if failed and all(map(lacks_method, failed)) else not failed


def lacks_method(outcome: Outcome) -> bool:
    return outcome.ok is False and all(isinstance(step, Failed) and step.no_method for step in outcome.failures)


def _strength(code: Code, grade: str) -> float:
    return float(code.classes.get(grade, grade).removeprefix("B"))


def concrete_under(target: Code, source: Code, grade: str) -> str | None:
    """The strongest grade of the target that is no stronger than the given one."""
    weaker = [g for g in target.grades("concrete:concrete.grade") if _strength(target, g) <= _strength(source, grade)]
    return max(weaker, key=lambda each: _strength(target, each), default=None)


def steel_under(code: Code, member: Member) -> dict[str, str | None]:
    """The code's own name for each grade of steel in the member, or None if it has no such steel."""
    used = [key for key in leaves(member) if key.path.endswith(".grade") and key.path != "concrete.grade"]
    return {
        key.value: next((name for name in code.grades(f"steel:{key.path}") if steel_grade(name) == key.value), None)
        for key in used
    }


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


def _as_beam(keys: dict[str, Any], member: Member, report: Report) -> Member:
    """A span for a code without traffic loads: a beam under the forces that the span's own code has found."""
    forces = girder.forces_in(report)
    for name in ("dead_loads", "vehicles", "deck", "footway", "cut_offs"):
        keys.pop(name, None)
    keys["template"] = "beam"
    keys["forces"] = {
        group: {name: f"{value:.3f} {'N*mm' if name[0] == 'M' else 'N'}" for name, value in values.items()}
        for group, values in forces.items()
    }
    return member.with_forces(**forces)


def _carry_over(column: Column, member: Member, typed: Mapping[str, Any], report: Report) -> Member:
    code, source = column.code, codes.codes()[member.code]
    keys = member.model_dump(mode="json", exclude_unset=True, exclude_none=True, exclude={source.own_table})
    if member.template == "span" and "span" not in code.template_names():
        member = _as_beam(keys, member, report)
        column.assumed.append(_("It has no traffic loads, so it takes the forces found to {code}", code=source.title))
    if keys["template"] not in code.template_names():
        raise InputError("template", _('this code has no template "{name}"', name=member.template))
    if keys["concrete"].get("kind", "heavy") != "heavy":
        raise InputError("concrete.kind", _("this code is for heavy concrete"))
    column.grade = concrete_under(code, source, member.concrete.grade)
    if not column.grade:
        raise InputError("concrete.grade", _("this code has no grade as low as {grade}", grade=member.concrete.grade))
    keys = _known(keys, [code.template(keys["template"]).model], "", column.dropped)
    keys["concrete"]["grade"] = column.grade
    column.assumed += code.adopt(keys, member) if code.adopt else []
    own = {code.own_table: typed[code.own_table]} if code.own_table in typed else {}
    return codes.describe(keys | own | {"code": code.name})


def compare(typed: Mapping[str, Any]) -> list[Column]:
    """The member's own code comes first. Only a file that its own code refuses is an error."""
    member = codes.describe(typed)
    grade = member.concrete.grade if member.concrete else None
    report = codes.run(member)
    columns = [Column(codes.codes()[member.code], grade, member=member, report=report)]
    for code in codes.codes().values():
        if code.name != member.code:
            columns.append(column := Column(code))
            try:
                column.member = _carry_over(column, member, typed, report)
                column.report = codes.run(column.member)
            except InputError as error:
                column.refusals = [_("{what}: {why}", what=key, why=why) for key, why in error.problems.items()]
    for column in columns:
        column.steel = steel_under(column.code, member)
    return columns
