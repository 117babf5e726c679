"""A simply supported girder, from its loads to the checks of `beam`.

The standard leaves the loads to GOST 33390, which was not to hand: each default says where it comes from instead.
"""

from dataclasses import replace

from gostcalc.codes.gost59622.templates import beam
from gostcalc.member.fields import key
from gostcalc.member.loads import Loaded, Place
from gostcalc.member.serviceability import CutOff
from gostcalc.sheet import InputError, _
from gostcalc.traffic import girder
from gostcalc.traffic.rules import Rules
from gostcalc.traffic.vehicles import ROAD_LOADS

RECALLED = _("recalled from SP 35.13330, not verified")
LAYER_FACTORS = {"own-weight": 1.1, "structure": 1.1, "surfacing": 1.5, "ballast": 1.3, "timber": 1.2, "earth": 1.2}
RULES = Rules(
    force="kN",
    loads=ROAD_LOADS,
    prescribed=("AK", "NK"),
    layer_factor=lambda sheet, kind: sheet.given(RECALLED, gamma_layer_i=LAYER_FACTORS[kind]),
    footway_load=(4e-3, RECALLED),
    footway_factor=(1.4, RECALLED),
)


class Girder(Loaded, beam.Beam):
    cut_offs: tuple[Place, ...] = key("Places where bars are cut off", (), max_length=20)  # type: ignore[assignment]


def _with_cut_offs(member: Girder, envelope: girder.Envelope | None) -> Girder:
    """Each place takes the greatest M and the greatest Q there, although they do not act together."""

    def loaded(place: Place) -> CutOff:
        M, Q = (envelope.force(S, "design", place.x) if envelope else 0.0 for S in "MQ")
        return CutOff.model_construct(rows=place.rows, M=M, Q=Q)

    return member.model_copy(update={"cut_offs": tuple(map(loaded, member.cut_offs))})


def accept(member: Girder) -> None:
    RULES.accept(member)
    for k, place in enumerate(member.cut_offs, 1):
        if place.x > member.span / 2:
            raise InputError(f"cut_offs[{k}].x", _("must not exceed half of member.span"))
    for name in sorted({"scheme", "load", "diagram"} & member.deflection.model_fields_set):
        raise InputError(f"deflection.{name}", _('"{kind}" does not take this key', kind="span"))
    beam.accept(_with_cut_offs(member, None))


TEMPLATE = replace(
    beam.TEMPLATE,
    title=_("Simply supported girder"),
    model=Girder,
    checks=girder.checks(RULES, beam.TEMPLATE.checks, _with_cut_offs),
    takes=(*girder.TAKES, *(path for path in beam.TEMPLATE.takes if not path.startswith(("forces", "tendons")))),
    accept=accept,
    remark=_("Loads and factors marked as second-hand or recalled must be verified against GOST 33390 before signing."),
)
