"""The effective length, the slenderness and the least steel of a compressed member: 5.16."""

from dataclasses import dataclass, replace
from math import pi, sqrt
from typing import Any

from gostcalc.codes.gost59622 import CODE
from gostcalc.codes.gost59622.axial import elastic_axial
from gostcalc.mechanics.properties import properties
from gostcalc.member.column import Column
from gostcalc.member.section import Circle, Rectangle, Ring, Round, Section
from gostcalc.sheet import Formula, Sheet, _, check, formula
from gostcalc.sheet.table import position

TABLE_3 = CODE.table("3", "5.16")
CORE, SERVICE = "ef", "ser"


@dataclass(frozen=True)
class View:
    """A way to look at a column. What is found in it is written under its index, such as `i[ef,lat]`.

    lateral: it bends sideways, and the left side takes the place of the bottom.
    basis: CORE for the concrete inside indirect steel (7.4.4), SERVICE for the check of the cover (7.4.5).
    """

    lateral: bool = False
    basis: str = ""

    @property
    def index(self) -> str:
        if not self.lateral:
            return self.basis
        return f"{CORE},lat" if self.basis == CORE else "lat"

    @property
    def outline(self) -> "View":
        """The view with the same concrete, whatever the forces."""
        return replace(self, basis="") if self.basis == SERVICE else self

    @property
    def names(self) -> dict[str, str]:
        """The names under which its length and forces stand."""
        group, side = "_n" if self.basis == SERVICE else "", "_lat" if self.lateral else ""
        return {"l_0": f"l_0{side}", "N": f"N{group}", "M": f"M{group}{side}"}

    def bind(self, each: Formula, **more: Any) -> dict[str, Any]:
        return {name: source for name, source in (self.names | more).items() if name in each.arguments}

    def compute(self, sheet: Sheet, *formulas: Formula, into: str = "", **more: Any) -> float:
        return [sheet.compute(each, into=into, **self.bind(each, **more)) for each in formulas][-1]


MAIN, LATERAL = View(), View(lateral=True)


@formula(clause="5.16")
def frame_aspect(L_frame: float, l_g: float) -> float:
    return L_frame / l_g


@formula(clause="5.16")
def mu_frame(mu_frame_1: float, mu_frame_2: float, B_ratio: float, B_ratio_1: float, B_ratio_2: float) -> float:
    return mu_frame_1 + (mu_frame_2 - mu_frame_1) * (B_ratio - B_ratio_1) / (B_ratio_2 - B_ratio_1)


@formula(clause="5.16")
def l_0(mu_frame: float, l_g: float) -> float:
    return mu_frame * l_g


@formula()
def A_b(b: float, h: float) -> float:
    return b * h


@formula()
def I_b(b: float, h: float) -> float:
    return b * h**3 / 12


@formula(symbol="A_b")
def A_b_of_ring(r_outer: float, r_inner: float) -> float:
    return pi * (r_outer**2 - r_inner**2)


@formula(symbol="I_b")
def I_b_of_ring(r_outer: float, r_inner: float) -> float:
    return pi * (r_outer**4 - r_inner**4) / 4


@formula("3", clause="5.16")
def i_b(I_b: float, A_b: float) -> float:
    return sqrt(I_b / A_b)


@formula(clause="5.16")
def lambda_i(l_0: float, i_b: float) -> float:
    return l_0 / i_b


@formula(clause="5.16")
def not_too_slender(lambda_i: float, lambda_max: float) -> bool:
    """Slenderness in the plane of the moment."""
    return lambda_i <= lambda_max


@formula(clause="5.16")
def mu_tot(A_s_tot: float, A_p_tot: float, A_b: float) -> float:
    return (A_s_tot + A_p_tot) / A_b


@formula(clause="5.16")
def mu_tot_min(lambda_i: float) -> float:
    return min(max(0.002 + 0.004 * (lambda_i - 17) / (104 - 17), 0.002), 0.006)


@formula(clause="5.16")
def enough_steel(mu_tot: float, mu_tot_min: float) -> bool:
    """Least longitudinal steel of a compressed member."""
    return mu_tot >= mu_tot_min


def _from_frame(sheet: Sheet, member: Column) -> None:
    assert member.frame
    sheet.given(L_frame=member.frame.span, B_ratio=member.frame.stiffness_ratio)
    sheet.compute(frame_aspect)
    ratio, columns = sheet["B_ratio"], TABLE_3.columns
    if not position(columns[0]) <= ratio <= position(columns[-1]):
        sheet.fail(_("Table {n} gives no {symbol} for {at}", n="3", symbol=_("$l_0$"), at=sheet.value("B_ratio")))
    k = next(k for k, column in enumerate(columns) if ratio <= position(column))
    if ratio == position(columns[k]):
        sheet.interpolate("mu_frame", TABLE_3, "frame_aspect", column=columns[k])
    else:
        for end, column in enumerate(columns[k - 1 : k + 1], 1):
            sheet.interpolate(f"mu_frame_{end}", TABLE_3, "frame_aspect", column=column)
        sheet.given(B_ratio_1=position(columns[k - 1]), B_ratio_2=position(columns[k]))
        sheet.compute(mu_frame)
    sheet.compute(l_0)


def lengths(sheet: Sheet, member: Column) -> None:
    """l_0 and l_0,lat, and the geometric length if it is given."""
    given = member.member
    if given.length:
        sheet.given(l_g=given.length)
    if given.l_0:
        sheet.given(l_0=given.l_0)
    else:
        _from_frame(sheet, member)
    source = "" if given.l_0_lateral else _("not given, and taken equal to $l_0$")
    sheet.given(source, l_0_lat=given.l_0_lateral or sheet["l_0"])


def shape_of(member: Column, view: View) -> Section:
    """The concrete that counts."""
    if view.basis == CORE and member.meshes:
        return Rectangle.model_construct(shape="rectangle", b=member.meshes.length_x, h=member.meshes.length_y)
    if view.basis == CORE and member.spiral:
        return Circle.model_construct(shape="circle", D=member.spiral.core_diameter)
    return member.section


def concrete_section(sheet: Sheet, member: Column, view: View) -> None:
    """h in the plane of bending, A_b, I_b, i and the slenderness."""
    sheet.need(lengths, member)
    if view.lateral:
        sheet.need(concrete_section, member, View(basis=view.basis))
    shape = shape_of(member, view)
    with sheet.index(view.index):
        if view == LATERAL and isinstance(shape, Round):
            view.compute(sheet, lambda_i)
            return
        if isinstance(shape, Round):
            sheet.given(h=shape.D, r_outer=shape.D / 2)
            if isinstance(shape, Ring):
                sheet.given(r_inner=shape.D / 2 - shape.t)
            sheet.compute(A_b_of_ring, I_b_of_ring, r_inner="r_inner" if isinstance(shape, Ring) else 0)
        elif isinstance(shape, Rectangle):
            sheet.given(b=shape.h if view.lateral else shape.b, h=shape.b if view.lateral else shape.h)
            sheet.compute(*([I_b] if view == LATERAL else [A_b, I_b]))
        else:
            found, width = properties(shape.outline()), 2 * max(x for x, _y in shape.outline()[0])
            sheet.given(h=width if view.lateral else shape.h)
            measured = {"I_b": found.lateral_inertia} if view.lateral else {"A_b": found.area, "I_b": found.inertia}
            sheet.given(_("from the outline"), **measured)
        view.compute(sheet, i_b, lambda_i)


def all_steel(sheet: Sheet, member: Column) -> None:
    """A_s,tot and A_p,tot. What the member lacks is omitted."""
    sheet.omit(A_s_tot=0, A_p_tot=0)
    if member.bars or not member.tendons:
        sheet.need(elastic_axial.total_area, member)
    if member.tendons:
        sheet.given(A_p_tot=sum(row.total_area for row in member.tendons if row.bonded))


def _ratios(sheet: Sheet, member: Column) -> None:
    sheet.need(concrete_section, member, MAIN)
    sheet.note(_("The index lat marks bending out of the plane of the moment $M$."))
    sheet.need(concrete_section, member, LATERAL)
    if member.meshes or member.spiral:
        sheet.note(_("The index ef marks the concrete inside the indirect steel."))
        sheet.need(concrete_section, member, View(True, CORE))
    sheet.need(all_steel, member)
    sheet.compute(mu_tot)
    sheet.compute(mu_tot_min, lambda_i=max(("lambda_i", f"lambda_i[{LATERAL.index}]"), key=sheet.__getitem__))


@check("geometry", clause="5.16")
def geometry(sheet: Sheet, member: Column) -> None:
    """Effective length and section."""
    sheet.need(_ratios, member)


@check("slenderness", clause="5.16", rules=True)
def slenderness(sheet: Sheet, member: Column) -> None:
    """Slenderness and least steel."""
    sheet.need(_ratios, member)
    sheet.given(lambda_max=150 if member.member.erection else 120)
    sheet.require(not_too_slender)
    with sheet.index(LATERAL.index):
        sheet.require(not_too_slender, caption=_("Slenderness out of the plane of the moment"))
    sheet.require(enough_steel, reason=_("With less steel the member counts as plain concrete."))
