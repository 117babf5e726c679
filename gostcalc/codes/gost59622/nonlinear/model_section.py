"""A member's section as the deformation model sees it, with the diagrams of its materials written on the sheet."""

from collections.abc import Container, Iterator, Sequence
from contextlib import AbstractContextManager, nullcontext
from functools import partial

from gostcalc.codes.gost59622.beams import tendons
from gostcalc.codes.gost59622.materials import concrete, steel
from gostcalc.codes.gost59622.nonlinear import diagrams
from gostcalc.codes.gost59622.nonlinear.diagrams import BAR_LIMIT, CRUSHING, TENDON_LIMIT
from gostcalc.codes.gost59622.prestress import tendon_steel
from gostcalc.drawing.diagrams import draw_diagrams
from gostcalc.mechanics.diagram import Diagram
from gostcalc.mechanics.plane_section import Concrete, Limit, PlaneSection, Steel
from gostcalc.mechanics.properties import properties
from gostcalc.member import Member, Reinforced
from gostcalc.member.deformation import Kind
from gostcalc.member.polygons import Ring
from gostcalc.member.steel import Row
from gostcalc.sheet import Sheet, _, formula

ASSUMPTIONS = _(
    "Sections stay plane, the concrete takes no tension, and the steel is not deducted from it. The diagrams are "
    "from the annexes of the draft of the standard, which the 2021 edition does not contain."
)


@formula()
def epsilon_p_initial(sigma_p_i: float, E_p: float) -> float:
    return sigma_p_i / E_p


def indexed(sheet: Sheet, number: int) -> AbstractContextManager[None]:
    """Under the number of a material, or under none for 0."""
    return sheet.index(number) if number else nullcontext()


def concrete_of(
    sheet: Sheet, member: Member, rings: Sequence[Ring], kind: Kind = "two-line", number: int = 0
) -> Concrete:
    """The member's concrete in this outline. Each of several has a number; one alone takes an R_b that stands above."""
    with indexed(sheet, number):
        if number:
            sheet.note(_("Index {k} stands for {grade}.", k=number, grade=member.concrete.grade))
            concrete.strength(sheet, member)
        elif "R_b" not in sheet:
            sheet.need(concrete.strength, member)
        if kind != "two-line":
            concrete.modulus(sheet, member) if number else sheet.need(concrete.modulus, member)
        diagram = diagrams.concrete_in_compression(sheet, kind, concrete.strength_class(member))
    return Concrete(rings, diagram, name=member.concrete.grade)


def _bar_diagram(sheet: Sheet, member: Member, row: Row, number: int) -> Diagram:
    with indexed(sheet, number):
        if number:
            sheet.note(_("Index {k} stands for {grade}.", k=number, grade=row.grade))
            steel.look_up_modulus(sheet, member, row.grade)
            steel.look_up_strength(sheet, member, steel.row_of(row))
        else:
            sheet.need(steel.look_up_modulus, member, row.grade, "E_s")
            sheet.need(steel.look_up_strength, member, steel.row_of(row), "R_s")
        sheet.compute(steel.R_sc)
        return diagrams.steel_diagram(sheet, row.grade in steel.ORDINARY, "R_s", "R_sc", "E_s")


def _tendon_diagram(sheet: Sheet, R_p: str, E_p: str, number: int) -> Diagram:
    with indexed(sheet, number):
        sheet.compute(steel.R_sc, into="R_pc", R_s=R_p, caption=_("Greatest compressive stress in the tendons"))
        return diagrams.steel_diagram(sheet, False, R_p, "R_pc", E_p)


def _kinds(kinds: Sequence[object]) -> list[int]:
    """For each row the number of the first with the same steel; 0 if there is but one steel."""
    return [kinds.index(kind) + 1 if len(set(kinds)) > 1 else 0 for kind in kinds]


def _bars(sheet: Sheet, member: Reinforced) -> Iterator[Steel]:
    known: dict[int, Diagram] = {}
    kinds = _kinds([steel.row_of(row) for row in member.bars])
    for k, (row, kind, points) in enumerate(zip(member.bars, kinds, member.places(), strict=False), 1):
        known[kind] = known.get(kind) or _bar_diagram(sheet, member, row, kind)
        yield Steel(points, row.area_of_one, known[kind], BAR_LIMIT, name=_("Bars, row {k}", k=k))


def _tendons(sheet: Sheet, member: Reinforced) -> Iterator[Steel]:
    sheet.need(tendons.stresses, member)
    sheet.need(tendon_steel.modulus, member)
    sheet.need(tendon_steel.resistances, member)
    known = {}
    moduli = [sheet.get(f"E_p[{k}]", sheet["E_p"]) for k in tendon_steel.rows(member)]
    kinds = _kinds(list(zip(map(tendon_steel.kind_of, member.tendons), moduli, strict=True)))
    for kind in dict.fromkeys(kinds):
        known[kind] = _tendon_diagram(sheet, "R_p_i" if kind else "R_p_i[1]", "E_p", kind)
    places = member.places()[len(member.bars) :]
    for k, (row, kind, points) in enumerate(zip(member.tendons, kinds, places, strict=True), 1):
        with sheet.index(k):
            diagram, strain = known[kind], sheet.compute(epsilon_p_initial)
        if not row.bonded:
            sheet.note(_("The tendons of row {k} have no bond, so their stress is kept constant.", k=k))
            diagram = Diagram((-strain, 0.0), (-sheet[f"sigma_p_i[{k}]"],) * 2)
        name = _("Tendons, row {k}", k=k)
        yield Steel(points, row.area_of_one, diagram, TENDON_LIMIT, (-strain, 0, 0), name, strain)


def steel_of(sheet: Sheet, member: Reinforced) -> list[Steel]:
    """The rows of bars, then those of tendons with their prestress after all losses."""
    return [*_bars(sheet, member), *(_tendons(sheet, member) if member.tendons else ())]


def assemble(sheet: Sheet, concretes: Sequence[Concrete], steels: Sequence[Steel]) -> PlaneSection:
    """State the strain limits and draw the diagrams. Moments are about the centroid of all the concrete."""
    whole = properties([ring for part in concretes for ring in part.rings])
    sheet.given(_("clause {n}", n="6.1.15"), epsilon_b0=CRUSHING.axial, epsilon_bu=CRUSHING.bending)
    limits = {"epsilon_s_ult": BAR_LIMIT, "epsilon_p_ult": TENDON_LIMIT}
    sheet.given(_("clause {n}", n="6.2.14"), **{k: v for k, v in limits.items() if any(s.limit == v for s in steels)})
    ends = [part.diagram.strains[-1] for part in concretes if part.diagram.slopes.min() < 0]
    crushing = Limit(min(CRUSHING.bending, *ends, 1), CRUSHING.axial)
    if crushing != CRUSHING:
        sheet.given(_("the end of the curved diagram"), epsilon_bu=crushing.bending)
    section = PlaneSection(concretes, steels, (whole.x, whole.y), crushing)
    sheet.draw(_("Diagrams of the concrete and the steel"), partial(draw_diagrams, section=section), (160, 52))
    return section


def section_of(
    sheet: Sheet, member: Reinforced, kind: Kind = "two-line", rings: Sequence[Ring] = (), without: Container[int] = ()
) -> PlaneSection:
    """A section of one concrete. `rings`: the part of the outline that works. `without`: rows of bars that do not."""
    sheet.note(ASSUMPTIONS)
    part = concrete_of(sheet, member, rings or member.section.outline(), kind)
    return assemble(sheet, [part], [row for k, row in enumerate(steel_of(sheet, member), 1) if k not in without])
