"""Deflection and rotation: 8.4.1, and the curvature (104). The standard sets no limits, so they are inputs."""

import math
from collections.abc import Sequence

from gostcalc.codes.gost59622.beams import cracks, stiffness, taper
from gostcalc.codes.gost59622.materials import creep
from gostcalc.mechanics import mohr
from gostcalc.member import Reinforced
from gostcalc.member.fields import key
from gostcalc.member.serviceability import Creep, Deflection
from gostcalc.sheet import Amount, InputError, Series, Sheet, Text, _, check, formula

# f/(κl²) and α/(κl), where κ is the greatest curvature
SHAPES = {
    ("simple", "uniform"): (5 / 48, 1 / 3),
    ("simple", "point"): (1 / 12, 1 / 4),
    ("cantilever", "uniform"): (1 / 4, 1 / 3),
    ("cantilever", "point"): (1 / 3, 1 / 2),
}
TAKES = ("member.span", "creep", "deflection", "forces.service.M_permanent")


class Deflecting(Reinforced):
    creep: Creep = key("Creep and shrinkage", Creep.model_construct())
    deflection: Deflection = key("Deflection", Deflection.model_construct())


@formula(clause="8.4.3")
def M_live(M_total: float, M_dead: float) -> float:
    return M_total - M_dead


@formula("104", clause="8.4.3")
def curvature(M_dead: float, B_long: float, M_live: float, B_short: float) -> float:
    return M_dead / B_long + M_live / B_short


@formula("101", clause="8.4.1")
def f(k_deflection: float, curvature: float, l: float) -> float:
    """Deflection, with the integral taken for this scheme and load."""
    return k_deflection * curvature * l**2


@formula("101", clause="8.4.1")
def alpha_rot(k_rotation: float, curvature: float, l: float) -> float:
    """Rotation, with the integral taken for this scheme and load."""
    return k_rotation * curvature * l


@formula("102", clause="8.4.1", symbol="f")
def f_by_stretches(M_unit: Series, kappa_mean: Series, dx: Series) -> float:
    return sum(M_unit * kappa_mean * dx)


@formula("102", clause="8.4.1", symbol="alpha_rot")
def alpha_by_stretches(M_couple: Series, kappa_mean_r: Series, dx_r: Series) -> float:
    return sum(M_couple * kappa_mean_r * dx_r)


@formula()
def f_u(l: float, n_limit: float) -> float:
    return l / n_limit


@formula(clause="8.4", unit="mm")
def deflection_limit(f: float, f_u: float) -> bool:
    """Deflection within the limit that was set."""
    return abs(f) <= f_u


@formula(clause="8.4", unit="rad")
def rotation_limit(alpha_rot: float, alpha_u: float) -> bool:
    """Rotation within the limit that was set."""
    return abs(alpha_rot) <= alpha_u


def accept(member: Deflecting) -> None:
    span, diagram = member.member.span, member.deflection.diagram
    if span and diagram and not math.isclose(span, diagram[-1].x):
        raise InputError("deflection.diagram", _("the last station must be at the end of member.span"))


def of_standard_shape(sheet: Sheet, wanted: Deflection) -> None:
    """f and α, for the l and the greatest curvature on the sheet. An unstated load has the worse shape."""
    load = wanted.load or ("point" if wanted.scheme == "cantilever" else "uniform")
    k_f, k_alpha = SHAPES[wanted.scheme, load]
    sheet.given(
        _("{scheme}, {load}", scheme=Text(wanted.scheme), load=Text(load)), k_deflection=k_f, k_rotation=k_alpha
    )
    sheet.compute(f, alpha_rot)


def of_curvatures(sheet: Sheet, xs: Sequence[float], curvatures: Sequence[float], cantilever: bool) -> None:
    """The greatest f (downward is positive) and α, for curvatures that are straight between stations."""
    for rotation, place, names, total in (
        (False, "x_deflection", ("dx", "kappa_mean", "M_unit"), f_by_stretches),
        (True, "x_rotation", ("dx_r", "kappa_mean_r", "M_couple"), alpha_by_stretches),
    ):
        at, stretches = mohr.greatest(xs, curvatures, cantilever, rotation)
        sheet.given(**{place: at})
        for k, stretch in enumerate(stretches, 1):
            with sheet.index(k):
                sheet.given(**dict(zip(names, stretch, strict=True)))
        sheet.compute(total, over=range(1, len(stretches) + 1))


def against_limits(sheet: Sheet, wanted: Deflection) -> None:
    """Compare the f and α on the sheet, whose span is l, with the user's limits."""
    if wanted.limit_ratio:
        sheet.given(n_limit=wanted.limit_ratio)
        sheet.compute(f_u)
    elif wanted.limit:
        sheet.given(f_u=wanted.limit)
    if "f_u" in sheet:
        sheet.require(deflection_limit)
    if wanted.rotation_limit:
        sheet.given(alpha_u=wanted.rotation_limit)
        sheet.require(rotation_limit)
    if "f_u" not in sheet:
        reason = _("the standard sets no limit, and deflection.limit or deflection.limit_ratio is not given")
        if not wanted.rotation_limit:
            sheet.skip(reason)
        sheet.leave(_("Deflection"), reason, clause="8.4")


def _from_one_section(sheet: Sheet, member: Deflecting) -> None:
    service, live_only = member.forces.service, member.deflection.under == "live"
    if service.M is None:
        sheet.skip(_("{key} is not given", key="forces.service.M"))
    if member.deflection.scheme == "simple" and sheet.branch(service.M < 0):
        sheet.skip(_('a simple span does not hog: give deflection.scheme = "cantilever", or deflection.diagram'))
    if service.M_permanent is not None:
        # Creep would swell the part that is taken away, and the cracks would be those of the smaller moment.
        opposed = service.M_permanent * (service.M - service.M_permanent) < 0
        if sheet.branch(opposed) and (not live_only or sheet.branch(abs(service.M_permanent) > abs(service.M))):
            sheet.skip(_("the live load works against the permanent one, so this is not the greatest deflection"))
    sheet.need(stiffness.stiffnesses, member, None if live_only else member.creep)
    if service.M_permanent is None:
        sheet.given(
            _("the whole service moment, since its permanent part is not given"),
            **{"M_live" if live_only else "M_dead": service.M},
        )
        sheet.omit(**{"M_dead" if live_only else "M_live": 0})
    else:
        sheet.given(M_total=service.M, M_dead=service.M_permanent)
        sheet.compute(M_live)
    if live_only:
        sheet.omit(M_dead=0)
    sheet.compute(curvature)
    of_standard_shape(sheet, member.deflection)


def _from_diagram(sheet: Sheet, member: Deflecting) -> None:
    """Moments that work against the deflection keep the whole section's stiffness, which errs on the safe side."""
    wanted = member.deflection
    xs, cantilever = [station.x for station in wanted.diagram], wanted.scheme == "cantilever"
    moments = [station.M for station in wanted.diagram]
    downward = mohr.integral(mohr.greatest(xs, moments, cantilever, rotation=False)[1]) >= 0
    peak = max(moments) if downward != cantilever else min(moments)
    sheet.need(stiffness.whole_section, member, member.creep)
    whole = sheet["B_long"], sheet["B_short"]
    service = member.forces.service.M
    greater = service is not None and sheet.branch(service * peak > peak**2)  # its cracks stay open
    sheet.need(stiffness.stiffnesses, member, member.creep, None if greater else peak)
    curvatures = []
    for station in wanted.diagram:
        B_long, B_short = (sheet["B_long"], sheet["B_short"]) if station.M * peak > 0 else whole
        M_dead = 0 if wanted.under == "live" else station.M_permanent
        curvatures.append(curvature(M_dead, B_long, station.M - station.M_permanent, B_short))
    sheet.tabulate(
        _("Curvature at each station, by formula (104)"),
        [_("$x$"), _("$M_g$"), _("$M_v$"), _("$1/\\rho$")],
        [
            [Amount(s.x, "m"), Amount(s.M_permanent, "kN*m"), Amount(s.M - s.M_permanent, "kN*m"), Amount(k, "1/mm")]
            for s, k in zip(wanted.diagram, curvatures, strict=True)
        ],
    )
    of_curvatures(sheet, xs, curvatures, cantilever)


@check("deflection", clause="8.4")
def deflection(sheet: Sheet, member: Deflecting) -> None:
    """Deflection and rotation."""
    cracks.only_without_tendons(sheet, member)
    wanted = member.deflection
    span = wanted.diagram[-1].x if wanted.diagram else member.member.span
    if span is None:
        sheet.skip(_("{key} is not given", key="member.span"))
    taper.only_of_constant_depth(sheet, member)
    sheet.given(l=span)
    (_from_diagram if wanted.diagram else _from_one_section)(sheet, member)
    against_limits(sheet, wanted)


@check("creep", clause="6.1.15", when=lambda member: member.creep.model_fields_set)
def creep_and_shrinkage(sheet: Sheet, member: Deflecting) -> None:
    """Creep and shrinkage."""
    sheet.need(creep.limit_creep, member, member.creep)
    sheet.need(creep.limit_shrinkage, member, member.creep)
