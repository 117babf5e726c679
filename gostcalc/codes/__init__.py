"""The design codes, and the way from what the user typed to a report. A new code is a new package here."""

import importlib
import pkgutil
from collections.abc import Iterable, Mapping
from functools import cache
from typing import Any

from gostcalc.codes.code import Code, Template
from gostcalc.codes.inputs import inputs_of
from gostcalc.member import Member, Reinforced
from gostcalc.member.fields import spelt
from gostcalc.member.keys import leaves
from gostcalc.member.model import DEFAULT_CODE, FORMAT
from gostcalc.member.validation import validate
from gostcalc.sheet import Check, InputError, Report, _
from gostcalc.sheet.sheet import Derived

# Leaving these out would change the result of the checks that are made, so it is refused.
_NEVER_IGNORED = ("N", "M_lateral", "N_max", "N_min", "tendons")


@cache
def codes() -> dict[str, Code]:
    packages = [each.name for each in pkgutil.iter_modules(__path__, f"{__name__}.") if each.ispkg]
    return {code.name: code for code in (importlib.import_module(name).CODE for name in packages)}


def _chosen(key: str, typed: object, known: Iterable[str]) -> str:
    if not isinstance(typed, str) or (name := spelt(typed, known)) not in known:
        raise InputError(key, _("must be one of: {choices}", choices=list(known)))
    return name


def code_named(typed: object) -> Code:
    return codes()[_chosen("code", typed, codes())]


def template_of(member: Member) -> Template:
    return codes()[member.code].template(member.template)


def _header(typed: Mapping[str, Any]) -> dict[str, Any]:
    return {spelt(key, ("format", "code", "template")): value for key, value in typed.items()}


def kind_of(typed: Mapping[str, Any]) -> tuple[Code, str]:
    """The code and the name of the template that were asked for."""
    header = _header(typed)
    if isinstance(header.get("format"), int) and header["format"] > FORMAT:
        raise InputError("format", _("the file is from a newer gostcalc; this one reads format {n}", n=FORMAT))
    code = code_named(header.get("code", DEFAULT_CODE))
    return code, _chosen("template", header.get("template"), code.template_names())


def describe(typed: Mapping[str, Any]) -> Member:
    """Check what was typed against its template, and make the member."""
    header, (code, name) = _header(typed), kind_of(typed)
    template = code.template(name)
    foreign = [other.own_table for other in codes().values() if other is not code]
    header = {key: value for key, value in header.items() if key not in foreign}
    member = validate(template.model, header | {"template": name} | ({"code": code.name} if "code" in header else {}))
    if isinstance(member, Reinforced) and member.section.shape not in template.shapes:
        raise InputError("section.shape", _("must be one of: {choices}", choices=list(template.shapes)))
    for key in leaves(member):
        if key.typed and key.value and not template.reads(key.path) and set(key.path.split(".")) & {*_NEVER_IGNORED}:
            raise InputError(key.path, _('the template "{name}" cannot take this into account', name=name))
    if template.accept:
        template.accept(member)
    return member


def checks_of(member: Member) -> list[Check]:
    return [check for check in template_of(member).checks if check.applies(member)]


def run(member: Member, extra: Iterable[Check] = ()) -> Report:
    """Make every check of the member's template, in order, and then the extra ones."""
    code, template = codes()[member.code], template_of(member)
    checks = [
        inputs_of(template, code.practice),
        *checks_of(member),
        *(check for check in extra if check.applies(member)),
    ]
    names = [check.name for check in checks]
    if twice := [name for name in names if names.count(name) > 1]:
        raise InputError(twice[0], _("two checks have this name"))
    derived: Derived = {}
    outcomes = [check.run(member, code.glossary, derived) for check in checks]
    return Report(member.title or template.title, code.title, outcomes, template.remark, code.units)
