"""What a design code says about the loads on a span."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from gostcalc.member.loads import Loaded, Vehicle
from gostcalc.sheet import Amount, Formula, InputError, Sheet, Words, _
from gostcalc.traffic.vehicles import Load


@dataclass(frozen=True, eq=False)
class Rules:
    force: str  # the unit of force; lengths are in metres
    loads: Mapping[str, Callable[[Vehicle, float], Load]]
    prescribed: tuple[str, ...]  # the loads of a file that names none
    layer_factor: Callable[[Sheet, str], object]  # puts gamma_layer_i on the sheet, for a kind of layer
    footway_load: tuple[float, Words]  # each with its source
    footway_factor: tuple[float, Words]
    further_cases: Callable[[Sheet, list[Any]], list[Any]] = lambda _sheet, _cases: []  # of loads that act together

    def __call__(self, statics: Formula) -> Formula:
        """The formula in this code's units."""
        return _in_units(statics, self.force)

    def vehicles(self, member: Loaded) -> tuple[Vehicle, ...]:
        if member.vehicles or member.member.footbridge:
            return member.vehicles
        return tuple(Vehicle.model_validate({"load": name}) for name in self.prescribed)

    def accept(self, member: Loaded) -> None:
        for k, typed in enumerate(self.vehicles(member), 1):
            if typed.load not in self.loads:
                raise InputError(f"vehicles[{k}].load", _("must be one of: {choices}", choices=list(self.loads)))
            across = self.loads[typed.load](typed, member.span).across
            if typed.share is not None:
                continue
            if not across:
                raise InputError(f"vehicles[{k}].share", _("this key is required"))
            if not member.deck:
                raise InputError("deck", _("give this table, or the share of each of [[vehicles]]"))
            if member.deck.width < 2 * across.edge:
                least = Amount(2 * across.edge, "m")
                raise InputError("deck.width", _("must not be less than {other}", other=least))


@cache
def _in_units(statics: Formula, force: str) -> Formula:
    return replace(statics, units=("m", "m2", *(force + per for per in ("", "*m", "/m", "/m2", "/m3"))))
