"""The envelopes, and the handing of their forces to the checks of a beam."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from functools import partial, wraps
from typing import Any

import numpy as np

from gostcalc.drawing.influence import draw_envelope
from gostcalc.mechanics.influence import greatest
from gostcalc.member.loads import Loaded
from gostcalc.sheet import Amount, Check, Report, Sheet, Words, _, check
from gostcalc.sheet.steps import Computed, Given
from gostcalc.traffic import dead
from gostcalc.traffic.cases import Case, load_cases
from gostcalc.traffic.rules import Rules

TAKES = ("member.span", "member.footbridge", "dead_loads", "vehicles", "deck", "footway")
_STATIONS = 21  # on half the span
_HANDED = (  # each force with its group, and its name on the sheet
    ("M", "design", "M"), ("M", "service", "M_n"), ("M", "fatigue", "M_case_fatigue"),
    ("Q", "design", "Q"), ("Q", "service", "Q_n"),
)  # fmt: skip
_GROUPS = {"design": _("design"), "service": _("normative"), "fatigue": _("for fatigue")}


@dataclass(frozen=True)
class Envelope:
    """The greatest forces over all load cases. The two halves of the span are alike."""

    cases: list[Case]
    span: float

    def of(self, S: str, group: str) -> list[Case]:
        return [case for case in self.cases if (S, group) in case.values]

    def force(self, S: str, group: str, x: float) -> float:
        return max(case.force(S, group, min(x, self.span - x)) for case in self.of(S, group))

    def peak(self, S: str, group: str) -> tuple[float, float, Words]:
        """The greatest force, where it acts, and the load that causes it."""
        found = []
        for case in self.of(S, group):
            force = partial(case.force, S, group)
            x, value = greatest(force, _half(self.span)) if S == "M" else (0.0, force(0.0))
            found.append((value, x, case.name))
        return max(found, key=lambda each: each[0])


def _half(span: float) -> list[float]:
    return [float(x) for x in np.linspace(0, span / 2, _STATIONS)]


def _plot(axes: Any, envelope: Envelope, of: Any) -> None:
    half, sign = _half(envelope.span), 1 if of.name == "M" else -1
    curves = []
    for group, name in _GROUPS.items():
        if envelope.of(of.name, group):
            left = [envelope.force(of.name, group, x) for x in half]
            curves.append((name, left + [sign * value for value in reversed(left)]))
    draw_envelope(axes, of, half + [envelope.span - x for x in reversed(half)], curves)


def _forces(found: Mapping[str, float]) -> dict[str, dict[str, float]]:
    forces = {
        "design": {"M": found["M"], "Q": found["Q"], "M_permanent": found["M_of_dead"]},
        "service": {"M": found["M_n"], "Q": found["Q_n"], "M_permanent": found["M_of_dead_n"]},
    }
    if "M_case_fatigue" in found:
        forces["fatigue"] = {"M_max": found["M_case_fatigue"], "M_min": found["M_of_dead_n"]}
    return forces


def forces_in(report: Report) -> dict[str, dict[str, float]]:
    """The forces that a span has handed to its checks."""
    steps = [step for name in ("dead_loads", "envelopes") for step in report[name].steps]
    return _forces({step.value.symbol.name: step.value.number for step in steps if isinstance(step, Given | Computed)})


def envelopes(sheet: Sheet, member: Loaded, rules: Rules) -> tuple[Envelope, dict[str, dict[str, float]]]:
    """The envelope, and the forces of each group under their names in `[forces]`."""
    sheet.need(dead.dead_loads, member, rules)
    envelope = Envelope(sheet.need(load_cases, member, rules), member.span)
    rows = []
    for S, group, name in _HANDED:
        if envelope.of(S, group):
            value, x, load = envelope.peak(S, group)
            where = _("{load}, at {x} from the support", load=load, x=Amount(x, "m", 3))
            rows.append((name, value, where if x else load))
    sheet.note(
        _(
            "The checks take the greatest moments, which under axles act a little off midspan, and the shear forces"
            " at the support."
        )
    )
    for name, value, source in rows:
        sheet.given(source, **{name: value})
    forces = _forces({name: sheet[name] for name in ("M_of_dead", "M_of_dead_n", *(row[0] for row in rows))})
    if "fatigue" in forces:
        sheet.note(_("The cycle for fatigue starts from the dead load: {moment}.", moment=sheet.value("M_of_dead_n")))
    else:
        sheet.note(_("None of these loads counts in fatigue, so there are no forces for it."))
    for S, caption in (("M", _("Envelopes of the bending moment")), ("Q", _("Envelopes of the shear force"))):
        sheet.draw(caption, partial(_plot, envelope=envelope, of=sheet.value(S).symbol), (160, 50))
    return envelope, forces


def checks(rules: Rules, of_beam: Iterable[Check], adapt: Callable[[Any, Envelope], Any] | None = None) -> list[Check]:
    """The sections that find the forces, then the checks of a beam under them.

    adapt: makes further changes to the member that the beam's checks see.
    """

    @check("dead_loads")
    def dead_loads(sheet: Sheet, member: Loaded) -> None:
        """Dead loads."""
        sheet.need(dead.dead_loads, member, rules)

    @check("traffic")
    def traffic(sheet: Sheet, member: Loaded) -> None:
        """Traffic, and the forces of each load case."""
        sheet.need(load_cases, member, rules)

    @check("envelopes")
    def forces(sheet: Sheet, member: Loaded) -> None:
        """Envelopes and the forces for the checks."""
        sheet.need(envelopes, member, rules)

    def as_beam(sheet: Sheet, member: Loaded) -> Any:
        envelope, found = sheet.need(envelopes, member, rules, values=False)
        beam = member.with_forces(**found)
        return adapt(beam, envelope) if adapt else beam

    def under_forces(each: Check) -> Check:
        @wraps(each.function)
        def function(sheet: Sheet, member: Loaded) -> None:
            each.function(sheet, sheet.need(as_beam, member))

        return replace(each, function=function)

    return [dead_loads, traffic, forces, *map(under_forces, of_beam)]
