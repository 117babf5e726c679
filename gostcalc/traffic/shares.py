"""The share of a vehicle, and of the footway load, that the girder takes.

Near a support the cross-section cannot turn as a whole, so with eccentric compression the shear force takes the
lever rule's share where that is the greater.
"""

from functools import partial

from gostcalc.drawing.influence import draw_across
from gostcalc.mechanics import transverse
from gostcalc.mechanics.influence import Line
from gostcalc.member.loads import MAX_LANES, Loaded
from gostcalc.sheet import Series, Sheet, Text, _, formula
from gostcalc.traffic import dead
from gostcalc.traffic.rules import Rules
from gostcalc.traffic.vehicles import TYPED, Across

METHODS = {"lever": transverse.lever_rule, "eccentric": transverse.eccentric_compression}


@formula()
def share(s_lane: Series, eta_left: Series, eta_right: Series) -> float:
    return sum(s_lane * (eta_left + eta_right)) / 2


@formula(symbol="share")
def share_of_one(eta_left: float, eta_right: float) -> float:
    return (eta_left + eta_right) / 2


@formula()
def q_footway(p_footway: float, omega_footway: float) -> float:
    return p_footway * omega_footway


@formula()
def omega_footway(share: float, b_footway: float) -> float:
    return share * b_footway


def _footways(member: Loaded) -> list[tuple[float, float]]:
    if not (member.deck and member.footway):
        return []
    inner = member.deck.width / 2 + member.footway.offset
    return [(-inner - member.footway.width, -inner), (inner, inner + member.footway.width)]


def _line(member: Loaded, method: str) -> Line:
    deck = member.deck
    assert deck
    reach = max([deck.width / 2, *(end for _start, end in _footways(member))])
    return METHODS[method](transverse.girder_axes(deck.girders, deck.spacing), deck.girder - 1, reach)


def _worst(member: Loaded, across: Across, method: str) -> list[transverse.Lane]:
    """Of one lane, two lanes and so on, the arrangement that loads the girder most."""
    assert member.deck
    line, limit = _line(member, method), member.deck.width / 2 - across.edge
    most = min(member.deck.lanes or MAX_LANES, int(2 * limit / across.pitch + 1e-9) + 1) if across.pitch else 1
    arrangements = (
        transverse.worst_lanes(line, across.lane_factors(count), across.gauge, across.pitch or 1.0, limit)
        for count in range(1, most + 1)
    )
    return max(filter(None, arrangements), key=_total)


def _total(lanes: list[transverse.Lane]) -> float:
    return round(sum(lane.share for lane in lanes), 12)


def _write(sheet: Sheet, member: Loaded, across: Across, method: str, into: str) -> None:
    deck, lanes = member.deck, _worst(member, across, method)
    assert deck
    paint = partial(
        draw_across, line=_line(member, method), girders=transverse.girder_axes(deck.girders, deck.spacing),
        girder=deck.girder - 1, width=deck.width, lanes=lanes, gauge=across.gauge, footways=_footways(member),
    )  # fmt: skip
    caption = _("Across the deck: the load on girder {n} ({method})", n=deck.girder, method=Text(method))
    sheet.draw(caption, paint, (160, 38))
    if _total(lanes) <= 0:
        sheet.given(_("wherever it stands, the load relieves this girder"), **{into: 0})
    elif not across.pitch:
        sheet.given(eta_left=lanes[0].left, eta_right=lanes[0].right)
        sheet.compute(share_of_one, into=into)
    else:
        for k, lane in enumerate(lanes, 1):
            with sheet.index(k):
                sheet.given(eta_left=lane.left, eta_right=lane.right)
                sheet.given(across.source, s_lane=lane.factor)
        sheet.compute(share, into=into, over=range(1, len(lanes) + 1))


def of_vehicle(sheet: Sheet, member: Loaded, across: Across | None, typed: float | None) -> None:
    """`share`, and `share_support` where it differs."""
    if typed is not None:
        sheet.given(TYPED, share=typed)
        return
    assert member.deck and across
    _write(sheet, member, across, member.deck.method, "share")
    if _total(_worst(member, across, "lever")) > sheet["share"] + 1e-9:
        sheet.note(_("At the support the lever rule gives the girder more, and is taken for the shear force."))
        _write(sheet, member, across, "lever", "share_support")


def footway(sheet: Sheet, member: Loaded, rules: Rules) -> None:
    """The forces from the footway load, which stands only where it loads the girder."""
    given = member.footway
    assert given
    sheet.need(dead.dead_loads, member, rules)
    sheet.heading(_("Footway load"))
    for name, typed, usual in (
        ("p_footway", given.load, rules.footway_load),
        ("gamma_footway", given.gamma_f, rules.footway_factor),
    ):
        sheet.given(TYPED if typed else usual[1], **{name: typed or usual[0]})

    def area(method: str) -> float:
        return sum(_line(member, method).area(*strip, positive=True) for strip in _footways(member))

    if given.share is not None:
        sheet.given(b_footway=given.width, share=given.share)
        sheet.compute(rules(omega_footway))
    else:
        assert member.deck
        sheet.given(Text(member.deck.method), omega_footway=area(member.deck.method))
    sheet.compute(rules(q_footway))
    sheet.compute(rules(dead.of_uniform), into="M_of_footway", q="q_footway", omega="omega_M")
    at_support = "q_footway"
    if given.share is None and area("lever") > sheet["omega_footway"] + 1e-6:
        sheet.given(Text("lever"), omega_footway_support=area("lever"))
        at_support = "q_footway_support"
        sheet.compute(rules(q_footway), into=at_support, omega_footway="omega_footway_support")
    sheet.compute(rules(dead.of_uniform), into="Q_of_footway", q=at_support, omega="omega_Q")
