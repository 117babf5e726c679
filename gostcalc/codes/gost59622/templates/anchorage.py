"""Anchorages, laps and welds of bars, apart from any member."""

from gostcalc.codes.code import Template
from gostcalc.codes.gost59622.detailing import anchorage, checks, welds
from gostcalc.codes.gost59622.materials import concrete
from gostcalc.member import Member
from gostcalc.member.detailing.splices import Splices
from gostcalc.member.fields import key
from gostcalc.sheet import InputError, Sheet, _, check


class Spliced(Member):
    detailing: Splices = key("Detailing")


def _state_basis(sheet: Sheet, member: Spliced) -> None:
    times = round(anchorage.least_anchorage(member, "A300", 1))
    sheet.note(
        _(
            "In concrete {grade}, bars of A300 need {k}$d$; other grades need $4d$ more.",
            grade=member.concrete.grade,
            k=times,
        )
    )


@check("anchorage", clause="9.5", rules=True, when=lambda member: member.detailing.anchorages)
def anchorages(sheet: Sheet, member: Spliced) -> None:
    """Anchorages of bars."""
    if any(bar.kind not in anchorage.OTHER_ANCHORAGES for bar in member.detailing.anchorages):
        _state_basis(sheet, member)
    for k, bar in enumerate(member.detailing.anchorages, 1):
        anchorage.anchorage(sheet, member, k, bar)


@check("laps", clause="9.10", rules=True, when=lambda member: member.detailing.laps)
def laps(sheet: Sheet, member: Spliced) -> None:
    """Laps of bars."""
    kinds = {bar.kind for bar in member.detailing.laps}
    if kinds & {"in-tension", "in-compression"}:
        _state_basis(sheet, member)
    if "in-compression" in kinds:
        sheet.note(_("A lap in the compression zone may be $5d$ shorter."))
    for k, bar in enumerate(member.detailing.laps, 1):
        anchorage.lap(sheet, member, k, bar)


@check("welds", clause="9.9", rules=True, when=lambda member: member.detailing.welds)
def welded(sheet: Sheet, member: Spliced) -> None:
    """Welds of bars."""
    for k, bar in enumerate(member.detailing.welds, 1):
        welds.weld(sheet, member, k, bar)


def accept(member: Spliced) -> None:
    concrete.accept(member)
    given = member.detailing
    if not (given.anchorages or given.laps or given.welds):
        raise InputError("detailing", _("give at least one anchorage, lap or weld"))
    checks.accept_splices(given)


TEMPLATE = Template(
    _("Anchorage and splices of bars"),
    Spliced,
    checks=(anchorages, laps, welded),
    takes=("concrete.grade", "detailing"),
    accept=accept,
)
