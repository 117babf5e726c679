"""One strain plane, written so that it can be checked by hand: its forces part by part, and its strains."""

from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from gostcalc.codes.gost59622.nonlinear.diagrams import TENDON_LIMIT
from gostcalc.drawing.strains import draw_strains
from gostcalc.mechanics.diagram import Array
from gostcalc.mechanics.plane_section import PlaneSection
from gostcalc.mechanics.shares import Share, concrete_shares, steel_shares
from gostcalc.sheet import Amount, Sheet, Words, _, formula

Limits = Callable[[Sheet, PlaneSection, Array], None]  # writes the strains against their limits
MOST_LINES = 32  # of steel in the table of forces
_UNEVEN = _("Where strains are of one sign, the limit lies between the two of 6.1.15, as in SP 63.13330.")


@formula(clause="6.1.15", reading=_UNEVEN)
def epsilon_b_ult(epsilon_bu: float, epsilon_b0: float, epsilon_b_min: float, epsilon_b_max: float) -> float:
    return epsilon_bu - (epsilon_bu - epsilon_b0) * epsilon_b_min / epsilon_b_max


@formula(clause="6.1.15")
def concrete_within_limit(epsilon_b_max: float, epsilon_b_ult: float) -> bool:
    return epsilon_b_max <= epsilon_b_ult


@formula(clause="6.2.14")
def steel_within_limit(epsilon_s_max: float, epsilon_s_ult: float) -> bool:
    return epsilon_s_max <= epsilon_s_ult


def show_state(
    sheet: Sheet,
    section: PlaneSection,
    planes: Array,
    loads: Sequence[float],
    against: Words,
    limits: Limits | None = None,
    figure: bool = True,
) -> None:
    """The plane that the solver has verified for these loads, which `against` names. A table of forces has no page."""
    if any(map(np.ndim, loads)):
        return
    reach = np.abs(section.gauges[0].arms).max(axis=0)
    plane = np.where(np.abs(planes[:, 0]) * reach > 1e-9, planes[:, 0], 0)
    lateral = bool(plane[2] or loads[2])
    sheet.note(
        _(
            r"The strains are $\varepsilon = \varepsilon_0 + \kappa_x y + \kappa_y x$, plus any initial strain. "
            "Compression is positive; $y$ runs up and $x$ to the right from the centroid of the concrete, "
            "which in the axes of the inputs lies at $x$ = {x}, $y$ = {y}.",
            x=Amount(round(section.origin[0], 3), "mm"),
            y=Amount(section.origin[1], "mm"),
        )
    )
    names = ("epsilon_centre", "kappa_about_x", *["kappa_about_y"] * lateral)
    sheet.given(_("found by iteration"), **dict(zip(names, plane, strict=False)))
    if figure:
        paint = partial(draw_strains, section=section, plane=plane)
        sheet.draw(_("The compression zone, the strains and the stresses in the concrete"), paint, (160, 62))
    _forces(sheet, section, plane, loads, against, lateral)
    (limits or _strains)(sheet, section, planes)


def _forces(
    sheet: Sheet, section: PlaneSection, plane: Array, loads: Sequence[float], against: Words, lateral: bool
) -> None:
    steel = list(steel_shares(section, plane))
    shares = [*concrete_shares(section, plane)]
    shares += steel if len(steel) <= MOST_LINES else steel_shares(section, plane, brief=True)

    def fixed(number: float, decimals: int) -> Amount:
        return Amount(round(float(number), decimals), digits=9)

    largest = max((abs(share.forces[0]) for share in shares), default=0)
    decimals = 1 if largest > 1e5 else 2 if largest > 1e4 else 3

    def totals(forces: Sequence[float] | Array) -> list[Amount]:
        return [fixed(force / size, decimals) for force, size in zip(forces, (1e3, 1e6, 1e6), strict=True)]

    def line(share: Share) -> list[object]:
        name = share.part.name if share.bars else _("Concrete {grade}", grade=share.part.name)
        return [
            _("{row} (×{n})", row=name, n=share.bars) if share.bars > 1 else name,
            Amount(share.area / 100, digits=5), Amount(round(share.strain * 1e3, 6)), Amount(round(share.stress, 4)),
            fixed(share.y, 1), fixed(share.x, 1), *totals(share.forces),
        ]  # fmt: skip

    header = [
        _("Part"), _("$A$, cm²"), _(r"$\varepsilon$, ‰"), _(r"$\sigma$, MPa"), _("$y$, mm"), _("$x$, mm"),
        _(r"$\sigma A$, kN"), _(r"$\sigma A y$, kN·m"), _(r"$\sigma A x$, kN·m"),
    ]  # fmt: skip
    rows: list[Sequence[object]] = [header, *map(line, shares)]
    rows.append([_("Sum"), *[""] * 5, *totals(sum((share.forces for share in shares), np.zeros(3)))])
    rows.append([against, *[""] * 5, *totals(loads)])
    kept = [[cell for k, cell in enumerate(row) if lateral or k not in (5, 8)] for row in rows]
    caption = _(
        "Internal forces. Each line lies on one straight piece of its diagram, and gives the mean strain and "
        "stress and the point of the resultant"
    )
    sheet.tabulate(caption, kept[0], kept[1:])


def _strains(sheet: Sheet, section: PlaneSection, planes: Array) -> None:
    def verdict(ratio: float, what: Words) -> Words:
        if ratio > 1 - 1e-6:
            return _("{what} is at its limit", what=what)
        return _("{what} is within its limit", what=what)

    strains = section.gauges[0].strains(planes)
    least, greatest = strains.min(), strains.max()
    if section.cracking:
        sheet.given(epsilon_bt_max=-least)
        names = {"epsilon_b_max": "epsilon_bt_max", "epsilon_b_ult": "epsilon_btu"}
        if greatest < 0:
            sheet.given(epsilon_bt_min=-greatest)
            sheet.compute(
                epsilon_b_ult, into="epsilon_bt_ult", epsilon_bu="epsilon_btu", epsilon_b0="epsilon_bt0",
                epsilon_b_min="epsilon_bt_min", epsilon_b_max="epsilon_bt_max",
            )  # fmt: skip
            names["epsilon_b_ult"] = "epsilon_bt_ult"
        ratio = -least / sheet[names["epsilon_b_ult"]]
        sheet.decide(concrete_within_limit, verdict(ratio, _("the stretched concrete")), **names)
        return
    stretched: dict[str, float] = {}
    for name, tendons in (("s", False), ("p", True)):
        rows = [row for row in section.steels if (row.limit == TENDON_LIMIT) == tendons]
        most = max((-(section.arms(row.points) @ (planes[:, 0] + row.initial)).min() for row in rows), default=0)
        stretched |= {f"epsilon_{name}_max": most} if most > 0 else {}
    compressed = {"epsilon_b_max": greatest} if greatest > 0 else {}
    sheet.given(**compressed, **({"epsilon_b_min": least} if least > 0 else {}), **stretched)
    if compressed:
        if least > 0:
            sheet.compute(epsilon_b_ult)
        limit = "epsilon_b_ult" if least > 0 else "epsilon_bu"
        sheet.decide(concrete_within_limit, verdict(greatest / sheet[limit], _("the concrete")), epsilon_b_ult=limit)
    for name, strain in stretched.items():
        limit = name.replace("max", "ult")
        what = _("the steel of the bars") if name == "epsilon_s_max" else _("the steel of the tendons")
        sheet.decide(steel_within_limit, verdict(strain / sheet[limit], what), epsilon_s_max=name, epsilon_s_ult=limit)
