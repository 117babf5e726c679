"""The elastic section under N with M: no concrete in tension, and steel counted n' times (5.6, 6.2.15, 7.12.4).

With signed forces on the sheet (N > 0 compresses, M > 0 stretches the bottom):

    zone = elastic_axial.working_section(sheet, member, N="N_n", M="M_n")
    elastic_axial.stress(sheet, "sigma_bx", y=zone.face, N="N_n")                # concrete, compression > 0
    elastic_axial.stress(sheet, "sigma_s", y=level, N="N_n", of=bar_tension)     # a bar, tension > 0

Both calls may stand inside `sheet.index`, for several states of one section. Any shape and any ordinary bars will do.
The depth x' is found by iteration; the sheet then derives the neutral axis from it again, which is the proof.
"""

from functools import lru_cache
from typing import NamedTuple

from gostcalc.codes.gost59622.beams import bars
from gostcalc.codes.gost59622.materials import concrete
from gostcalc.mechanics.cracked import Profile, Steel, compressed_zone
from gostcalc.member import Reinforced
from gostcalc.member.section import Rectangle, Section
from gostcalc.sheet import Formula, Series, Sheet, _, formula


@formula()
def y_s_tot(A_s_i: Series, y_s_i: Series, A_s_tot: float) -> float:
    return sum(A_s_i * y_s_i) / A_s_tot


@formula()
def I_s_tot(A_s_i: Series, y_s_i: Series, y_s_tot: float) -> float:
    return sum(A_s_i * (y_s_i - y_s_tot) ** 2)


@formula(symbol="I_s_tot")
def I_s_tot_of_circles(A_s_i: Series, r_s_i: Series) -> float:
    return sum(A_s_i * r_s_i**2) / 2


@formula()
def A_bc(b: float, x_prime: float) -> float:
    return b * x_prime


@formula()
def I_bc(b: float, x_prime: float) -> float:
    return b * x_prime**3 / 12


@formula(clause="7.12.4")
def A_crc(A_bc: float, n_prime: float, A_s_tot: float) -> float:
    return A_bc + n_prime * A_s_tot


@formula(clause="7.12.4")
def y_crc(A_bc: float, y_bc: float, n_prime: float, A_s_tot: float, y_s_tot: float, A_crc: float) -> float:
    return (A_bc * y_bc + n_prime * A_s_tot * y_s_tot) / A_crc


@formula(clause="7.12.4")
def I_crc(
    I_bc: float, A_bc: float, y_bc: float, y_crc: float, n_prime: float, I_s_tot: float, A_s_tot: float, y_s_tot: float
) -> float:
    return I_bc + A_bc * (y_bc - y_crc) ** 2 + n_prime * (I_s_tot + A_s_tot * (y_s_tot - y_crc) ** 2)


@formula()
def M_crc_red(M: float, N: float, y_b_c: float, y_crc: float) -> float:
    return M + N * (y_b_c - y_crc)


@formula()
def y_axis(y_crc: float, N: float, I_crc: float, A_crc: float, M_crc_red: float) -> float:
    """Level of zero stress, which confirms $x'$."""
    return y_crc - N * I_crc / (A_crc * M_crc_red)


@formula(clause="7.12.4", symbol="sigma_bx")
def concrete_compression(N: float, A_crc: float, M_crc_red: float, y_f: float, y_crc: float, I_crc: float) -> float:
    return N / A_crc + M_crc_red * (y_f - y_crc) / I_crc


@formula(clause="7.12.4", symbol="sigma_s")
def bar_tension(
    n_prime: float, N: float, A_crc: float, M_crc_red: float, y_f: float, y_crc: float, I_crc: float
) -> float:
    return n_prime * (M_crc_red * (y_crc - y_f) / I_crc - N / A_crc)


class Zone(NamedTuple):
    """How the section works. It is the same for all the rows of a force table that have come this far."""

    on_top: bool  # the top face is the more compressed, or the less stretched
    face: float  # the level of that face
    compressed: bool  # some concrete is compressed
    stretched: bool  # some concrete is stretched


@lru_cache(maxsize=64)
def profile(section: Section) -> Profile:
    return Profile(section, section.h)


def levels(member: Reinforced) -> list[list[float]]:
    """The level of every bar, row by row."""
    return [[y for _x, y in points] for points in member.places()[: len(member.bars)]]


def total_area(sheet: Sheet, member: Reinforced) -> None:
    """A_s,tot of all the bars."""
    if not member.bars:
        sheet.fail(_("there are no bars"))
    sheet.need(bars.areas, member)
    sheet.compute(bars.A_s, into="A_s_tot")


def all_bars(sheet: Sheet, member: Reinforced) -> None:
    """The area of all the bars, the level of their centroid and their second moment about it."""
    sheet.need(total_area, member)
    rows = dict(enumerate(member.bars, 1))
    if all(row.y is not None for row in rows.values()):
        for k, row in rows.items():
            with sheet.index(k):
                sheet.given(y_s_i=row.y or 0)
        sheet.compute(y_s_tot, I_s_tot)
    elif all(row.radius and row.count > 2 for row in rows.values()):
        sheet.given(y_s_tot=member.section.h / 2)
        for k, row in rows.items():
            with sheet.index(k):
                sheet.given(r_s_i=row.radius or 0)
        sheet.compute(I_s_tot_of_circles)
    else:
        each = [(row.area_of_one, y) for row, ys in zip(member.bars, levels(member), strict=True) for y in ys]
        centroid = sum(area * y for area, y in each) / sheet["A_s_tot"]
        inertia = sum(area * (y - centroid) ** 2 for area, y in each)
        sheet.given(_("summed bar by bar"), y_s_tot=centroid, I_s_tot=inertia)


def centroid_of(member: Reinforced) -> float:
    return round(float(profile(member.section).part(0, member.section.h)[1]), 8)


def centroid(sheet: Sheet, member: Reinforced) -> None:
    """The level of the centroid of the concrete, about which the moments are given."""
    sheet.given(y_b_c=centroid_of(member))


def working_section(sheet: Sheet, member: Reinforced, N: str, M: str, ratio: str = "n_prime") -> Zone:
    """x', and the transformed section that works under the forces of these names. `ratio` names the modular ratio."""
    if ratio == "n_prime":
        sheet.need(concrete.vibrocreep_ratio, member)
    sheet.need(all_bars, member)
    sheet.need(centroid, member)
    section, n = member.section, sheet[ratio]
    steel = Steel(n * sheet["A_s_tot"], sheet["y_s_tot"], n * sheet["I_s_tot"])
    found = compressed_zone(profile(section), steel, sheet[N], sheet[M], sheet["y_b_c"])
    if not sheet.branch(found.balanced):
        sheet.fail(_("no elastic stresses balance these forces"))
    on_top = sheet.branch(found.on_top)
    compressed = sheet.branch(found.depth > 1e-6 * section.h)
    stretched = sheet.branch(found.depth < section.h)
    if compressed:
        side = _("by iteration, from the top face") if on_top else _("by iteration, from the bottom face")
        sheet.given(side if stretched else _("the whole section is compressed"), x_prime=found.depth)
        _compressed_concrete(sheet, member, on_top)
    else:
        sheet.given(_("the whole section is stretched, and the bars alone work"), x_prime=0 * found.depth)
        sheet.omit(A_bc=0, I_bc=0)
    sheet.compute(A_crc, y_crc, I_crc, n_prime=ratio)
    if not compressed and steel.inertia < 1e-9 * steel.area:  # bars at one level, pulled along their axis
        sheet.omit(M_crc_red=0)
    else:
        sheet.compute(M_crc_red, M=M, N=N)
    if compressed and stretched:
        sheet.compute(y_axis, N=N)
    return Zone(on_top, section.h if on_top else 0.0, compressed, stretched)


def _compressed_concrete(sheet: Sheet, member: Reinforced, on_top: bool) -> None:
    section, depth = member.section, sheet["x_prime"]
    area, level, inertia = profile(section).part(*((section.h - depth, section.h) if on_top else (0, depth)))
    if isinstance(section, Rectangle):
        sheet.given(b=section.b, y_bc=level)
        sheet.compute(A_bc, I_bc)
    else:
        sheet.given(_("from the outline, to the depth $x'$"), A_bc=area, y_bc=level, I_bc=inertia)


def stress(sheet: Sheet, into: str, y: float, N: str, of: Formula = concrete_compression, **bind: str) -> float:
    """The stress at a level of the section that stands on the sheet. In concrete, a negative one means a crack."""
    sheet.given(y_f=y)
    return sheet.compute(of, into=into, N=N, **bind)
