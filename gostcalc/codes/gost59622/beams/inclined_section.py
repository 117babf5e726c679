"""Shear on the worst inclined section: 7.8.2, 7.8.3 and 7.8.5.

Steel is counted bar by bar: a crack of a given projection is placed so that it crosses the fewest bars.
Between two projections at which that number grows the capacity only falls, so the least capacity is
found exactly among those projections and 2h_0.
"""

from functools import partial
from math import atan, floor, pi, sin, tan
from typing import Any

import numpy as np

from gostcalc.codes.gost59622.beams import elastic, shear, web
from gostcalc.codes.gost59622.materials import concrete, steel
from gostcalc.codes.gost59622.prestress import principal, web_shear, web_tendons
from gostcalc.drawing.pen import Axes, label
from gostcalc.member import Reinforced
from gostcalc.sheet import Amount, Sheet, Words, _, check, formula

MAX_PLANES = 2000


@formula("57", clause="7.8.2")
def shear_strength(
    Q: float, k_si: float, R_swi: float, A_si: float, alpha: float, k_sw: float, R_sw: float, A_sw: float,
    k_alpha: float, Q_b: float, Q_w_r: float,
) -> bool:  # fmt: skip
    """Strength of the worst inclined section."""
    return Q <= k_si * R_swi * A_si * sin(alpha) + k_sw * R_sw * A_sw * k_alpha + Q_b + Q_w_r


@formula("58", clause="7.8.2")
def shear_strength_with_tendons(
    Q: float, Q_pi: float, k_si: float, R_swi: float, A_si: float, alpha: float, k_sw: float, R_sw: float,
    A_sw: float, k_alpha: float, k_pw: float, R_pw: float, A_pw: float, Q_b: float, Q_w_r: float,
) -> bool:  # fmt: skip
    """Strength of the worst inclined section."""
    return (
        Q <= Q_pi + k_si * R_swi * A_si * sin(alpha) + k_sw * R_sw * A_sw * k_alpha + k_pw * R_pw * A_pw + Q_b + Q_w_r
    )


@formula("65", clause="7.8.5")
def strength_without_web_steel(Q: float, Q_b: float, Q_w_r: float) -> bool:
    """Strength of the inclined section without transverse steel."""
    return Q <= Q_b + Q_w_r


@formula("59", clause="7.8.2")
def Q_b(k_t: float, R_bt: float, b: float, h_0: float, c: float, m: float) -> float:
    return k_t * min(2 * R_bt * b * h_0**2 / c, m * R_bt * b * h_0)


@formula("60", clause="7.8.2")
def m(R_b_sh: float, tau_q: float) -> float:
    return min(max(1.3 + 0.4 * (R_b_sh / tau_q - 1), 1.3), 2.5)


@formula("61", clause="7.8.2", units=("kgf", "cm2"), empirical=True)
def Q_w_r(A_w_r: float, K: float) -> float:
    return 1000 * A_w_r * K


@formula("62", clause="7.8.2", units=("deg",), empirical=True)
def K(beta_c: float) -> float:
    return min(max((beta_c - 50) / 40, 0), 1)


@formula("63", clause="7.8.2", symbol="Q_w_r", units=("kgf", "cm2"), empirical=True)
def Q_w_r_of_vertical_section(A_w_r: float) -> float:
    """Shear taken by the horizontal bars in a vertical section between stirrups."""
    return 1000 * A_w_r


@formula(clause="7.8.2")
def beta_c(h_0: float, c: float) -> float:
    return atan(h_0 / c)


@formula(clause="7.8.2")
def A_w_r(k_sl: float, A_sl: float) -> float:
    return k_sl * A_sl


@formula(empirical=True)
def c_add(h_0: float, x_prime: float, alpha: float) -> float:
    # Rounded down, since the tip of a crack is known no better; else the worst c can be a fraction of a millimetre.
    return 50 * floor((h_0 - x_prime) / (50 * tan(alpha)))


@formula()
def k_alpha(alpha_sw: float) -> float:
    return sin(alpha_sw)


def fewest_crossed(length: Any, spacing: float) -> Any:
    """The bars at a spacing that a stretch of this length cannot avoid."""
    return np.maximum(np.ceil(length / spacing - 1e-9) - 1, 0)


Planes = dict[str, tuple[float, float]]  # the name of a count: the spacing, and the length added to c by a slope


def web_steel(sheet: Sheet, member: Reinforced, sagging: bool) -> Planes:
    """Put the steel of the web on the sheet, and leave out what the member lacks."""
    planes: Planes = {}
    sheet.omit(k_sw=0, k_si=0, k_pw=0, Q_pi=0, Q_w_r=0, k_alpha=1)

    def added(angle: str, name: str) -> float:
        """An inclined bar meets the crack further along; the crack ends at the elastic neutral axis."""
        if member.tendons:
            return 0.0  # the neutral axis is not known, and this counts the fewest bars
        sheet.need(elastic.cracked_section, member, sagging)
        return sheet.compute(c_add, into=name, alpha=angle)

    if member.stirrups:
        sheet.need(web.stirrups, member)
        sheet.need(steel.stirrup_strength, member)
        planes["k_sw"] = (sheet["s_w"], 0.0)
        if member.stirrups.inclined:
            sheet.given(alpha_sw=pi / 4)
            sheet.compute(k_alpha)
            planes["k_sw"] = (sheet["s_w"], added("alpha_sw", "c_sw"))
    if member.bent_bars:
        sheet.need(web.bent_bars, member)
        sheet.need(steel.look_up_strength, member, steel.row_of(member.bent_bars), "R_s_si")
        sheet.need(steel.web_steel_factor, member)
        sheet.compute(steel.R_sw, into="R_swi", R_s="R_s_si")
        planes["k_si"] = (sheet["s_si"], added("alpha", "c_si"))
    if web_tendons.stirrups_of(member):
        sheet.need(web_tendons.stirrup_strength, member)
        planes["k_pw"] = (sheet["s_pw"], 0.0)
    if member.tendons and planes:
        web_tendons.inclined_tendons(sheet, member, sagging)
    if member.web_bars and planes:
        sheet.need(web.horizontal_bars, member)
        sheet.need(web.clear_height, member, sagging)
        sheet.given(_("the fewest within $h_w$"), k_sl=fewest_crossed(sheet["h_w"], sheet["s_sl"]))
        sheet.compute(A_w_r)
    return planes


def factor_of_stress(sheet: Sheet, member: Reinforced, source: Words = "") -> None:
    """m for the τ_q on the sheet. A zero is more likely a blank than a force, and must not earn the greatest m.

    With a `source` R_b,sh is stated again, for a check that has two concretes.
    """
    if sheet.branch(sheet["tau_q"] == 0):
        sheet.given(_("the least value, since the service shear stress is zero"), m=1.3)
    else:
        sheet.need(concrete.resistance, member, "R_b_sh")
        if source:
            sheet.given(source, R_b_sh=sheet["R_b_sh"])
        sheet.compute(m)


def working_factor(sheet: Sheet, member: Reinforced) -> None:
    """m of (60), from the service shear stress."""
    if member.forces.service.Q is None:
        sheet.given(_("the least value, since the service shear force is not given"), m=1.3)
        return
    sheet.need(web_shear.service_shear_stress if member.tendons else elastic.shear_stress, member)
    factor_of_stress(sheet, member)


class Capacity:
    """The right side of (57) against c, by the formulas above and the values on a sheet."""

    def __init__(self, sheet: Sheet, planes: Planes) -> None:
        self.planes = planes
        self.concrete = {name: sheet[name] for name in ("k_t", "R_bt", "b", "h_0", "m")}
        self.horizontal = sheet.get("A_w_r")
        self.of_one = {"k_sw": sheet["R_sw"] * sheet["A_sw"] * sheet["k_alpha"]} if "k_sw" in planes else {}
        if "k_si" in planes:
            self.of_one["k_si"] = sheet["R_swi"] * sheet["A_si"] * sin(sheet["alpha"])
        if "k_pw" in planes:
            self.of_one["k_pw"] = sheet["R_pw"] * sheet["A_pw"]
        self.tendons = sheet.get("Q_pi")

    def counts(self, c: Any) -> dict[str, Any]:
        return {name: fewest_crossed(c + added, spacing) for name, (spacing, added) in self.planes.items()}

    def parts(self, c: Any) -> tuple[Any, Any, Any]:
        """Of the transverse steel, the concrete and the horizontal bars."""
        transverse = self.tendons + sum(self.of_one[name] * count for name, count in self.counts(c).items())
        return (transverse, Q_b(c=c, **self.concrete), Q_w_r(self.horizontal, K(beta_c(self.concrete["h_0"], c))))

    def __call__(self, c: Any) -> Any:
        return sum(self.parts(c))

    def candidates(self) -> list[float]:
        longest = 2 * self.concrete["h_0"]
        jumps = (np.arange(1, (longest + added) // step + 1) * step - added for step, added in self.planes.values())
        return sorted({longest, *(float(c) for each in jumps for c in each if 1e-6 < c < longest)})

    def worst(self) -> Any:
        best: Any = np.nan
        least = np.inf
        for c in self.candidates():
            capacity = self(c)
            best, least = np.where(capacity < least, c, best), np.minimum(capacity, least)
        return best


def _plot(axes: Axes, capacity: Capacity, worst: float, demand: float) -> None:
    ends = np.array(capacity.candidates())
    c = np.sort(np.concatenate([np.linspace(ends[-1] / 400, ends[-1], 200), ends, ends[:-1] + 1e-3]))
    axes.plot(c, capacity(c) / 1e3, label=label(_("capacity")))
    axes.plot(c, capacity.parts(c)[1] / 1e3, label=label(_("of the concrete, $Q_b$")))
    axes.plot(c[[0, -1]], [demand / 1e3] * 2, label="$Q$")
    axes.plot(worst, capacity(worst) / 1e3, "ko", label=label(_("worst section")))
    axes.set(xlabel=label(_("$c$, mm")), ylabel=label(_("$Q$, kN")), xlim=(0, None), ylim=(0, None))
    axes.legend(loc="center left", bbox_to_anchor=(1, 0.5), frameon=False)


def _compare_sections(sheet: Sheet, member: Reinforced, capacity: Capacity, worst: float) -> None:
    h_0 = sheet["h_0"]
    usual = (_("At 60° to the vertical"), h_0 * tan(pi / 3)) if member.tendons else (_("At 45°"), h_0)
    named = [usual, *principal.crack_projections(sheet, member, h_0)]
    named += [(_("Longest, $2h_0$"), 2 * h_0), (_("Worst"), worst)]
    if "k_sw" in capacity.planes and "c_sw" not in sheet:
        named.insert(0, (_("Between stirrups"), min(sheet["s_w"], 2 * h_0)))
    rows = [[name, Amount(c, "mm"), *(Amount(f, "kN") for f in (*capacity.parts(c), capacity(c)))] for name, c in named]
    if capacity.horizontal:  # (63); the concrete and the bars crossed are those of a very short section
        vertical = (*capacity.parts(1e-3)[:2], sheet["Q_w_r"])
        rows.insert(0, [_("Vertical"), Amount(0, "mm"), *(Amount(f, "kN") for f in (*vertical, sum(vertical)))])
    header = [_("Section"), _("$c$"), _("Transverse steel"), _("$Q_b$"), _("$Q_w^r$"), _("Capacity")]
    kept = [k for k in range(len(header)) if k != 4 or capacity.horizontal]
    sheet.tabulate(
        _("Inclined sections compared, each placed to cross the fewest bars (7.8.3)"),
        [header[k] for k in kept], [[row[k] for k in kept] for row in rows],
    )  # fmt: skip
    paint = partial(_plot, capacity=capacity, worst=worst, demand=sheet["Q"])
    sheet.draw(_("Shear capacity against the projection of the inclined section"), paint, (160, 55))


def worst_section(sheet: Sheet, member: Reinforced, sagging: bool) -> None:
    """Condition (57) or (65), for the Q, b, h_0, R_bt, m and k_t that stand on the sheet."""
    planes = web_steel(sheet, member, sagging)
    if not planes:
        sheet.given(_("$2h_0$, at which the concrete takes the least"), c=2 * sheet["h_0"])
        sheet.compute(Q_b)
        sheet.note(_("There is no transverse steel; horizontal bars take nothing in so flat a section."))
        sheet.require(strength_without_web_steel)
        return
    if any((2 * sheet["h_0"] + added) / spacing > MAX_PLANES for spacing, added in planes.values()):
        sheet.fail(_("more than the limit of {limit} planes of steel lie within $2h_0$", limit=MAX_PLANES))
    if "A_w_r" in sheet:
        sheet.compute(Q_w_r_of_vertical_section)
    capacity = Capacity(sheet, planes)
    worst = capacity.worst()
    _compare_sections(sheet, member, capacity, worst)
    sheet.given(_("the worst section"), c=worst, **capacity.counts(worst))
    sheet.compute(Q_b)
    if "A_w_r" in sheet:
        sheet.compute(beta_c, K, Q_w_r)
    if not (member.stirrups and member.bent_bars and member.web_bars):
        sheet.note(_("Terms for the kinds of web steel that the member lacks are left out."))
    sheet.require(shear_strength_with_tendons if member.tendons else shear_strength)


@check("shear", clause="7.8.2")
def inclined_section(sheet: Sheet, member: Reinforced) -> None:
    """Shear on an inclined section."""
    sagging = sheet.need(shear.design_shear, member)
    sheet.need(working_factor, member)
    sheet.omit(k_t=1)
    worst_section(sheet, member, sagging)
