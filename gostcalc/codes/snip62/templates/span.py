"""A simply supported girder, from the loads of chapter 2 to the checks of `beam`."""

from dataclasses import replace

from gostcalc.codes.snip62 import combined, inputs, loads, rail
from gostcalc.codes.snip62.templates import beam
from gostcalc.member.loads import Loaded
from gostcalc.sheet import InputError, _
from gostcalc.traffic import girder
from gostcalc.traffic.rules import Rules
from gostcalc.traffic.vehicles import ROAD_LOADS, TF

RULES = Rules(
    force="tf",
    loads=ROAD_LOADS | {"SK": rail.SK},
    prescribed=("N-30", "NK-80"),
    layer_factor=loads.dead_factor,
    footway_load=(0.4 * TF / 1e6, _("clause {n}", n="2.21")),
    footway_factor=(1.4, _("clause {n}", n="2.23")),
    further_cases=combined.with_trains,
)


class Girder(Loaded, inputs.Beam):
    pass


def accept(member: Girder) -> None:
    RULES.accept(member)
    trains = {k: vehicle for k, vehicle in enumerate(member.vehicles, 1) if vehicle.load == "SK"}
    if member.snip62.railway and not member.vehicles:
        raise InputError("vehicles", _("this key is required"))
    for k, train in trains.items():
        if not train.fatigue_factor:
            raise InputError(f"vehicles[{k}].fatigue_factor", inputs.only_named("2.12"))
    if trains and member.footway and not member.footway.load:
        raise InputError("footway.load", _("give it for a railway bridge: 2.21 sets 1000 kgf/m² on ballast, else 400"))
    beam.accept(member)


TEMPLATE = replace(
    beam.TEMPLATE,
    title=_("Simply supported girder"),
    model=Girder,
    checks=girder.checks(RULES, beam.TEMPLATE.checks),
    takes=(*girder.TAKES, *(path for path in beam.TEMPLATE.takes if not path.startswith("forces"))),
    accept=accept,
    remark=_("Schemes of vehicles marked as second-hand or recalled must be verified against Figure 2 of the code."),
)
