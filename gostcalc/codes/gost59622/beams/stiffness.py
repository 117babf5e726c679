"""Bending stiffness of members without prestress: 8.4.3."""

from gostcalc.codes.gost59622.beams import bars, cracks, elastic
from gostcalc.codes.gost59622.materials import concrete, creep, steel
from gostcalc.mechanics.properties import properties
from gostcalc.member import Reinforced
from gostcalc.member.serviceability import Creep
from gostcalc.sheet import Series, Sheet, _, formula


@formula()
def y_b_red(A_b: float, y_cb: float, n_1: float, A_s_i: Series, y_bar_i: Series) -> float:
    return (A_b * y_cb + n_1 * sum(A_s_i * y_bar_i)) / (A_b + n_1 * sum(A_s_i))


@formula(clause="8.4.3")
def I_b_red(I_b: float, A_b: float, y_cb: float, y_b_red: float, n_1: float, A_s_i: Series, y_bar_i: Series) -> float:
    return I_b + A_b * (y_cb - y_b_red) ** 2 + n_1 * sum(A_s_i * (y_bar_i - y_b_red) ** 2)


@formula("105", clause="8.4.3")
def B_short(E_b: float, I_b_red: float) -> float:
    return 0.8 * E_b * I_b_red


@formula(
    "106", clause="8.4.3", reading=_("The larger of $C_n$ and $C_{lim}$ is taken; formula (106) names only $C_n$.")
)
def E_bt(E_b: float, C_n: float, C_lim: float) -> float:
    return E_b / (1 + max(C_n, C_lim) * E_b)


@formula(clause="8.4.3", empirical=True)
def cracks_are_narrow(a_cr: float) -> bool:
    return a_cr <= 0.15


@formula(symbol="n_prime")
def long_term_ratio(n_prime: float, E_s: float, E_bt: float) -> float:
    """Modular ratio under permanent load."""
    return max(n_prime, E_s / E_bt)


@formula(symbol="B_short")
def B_of_cracked_section(B_short: float, E_s: float, n_prime: float, I_red: float) -> float:
    """Stiffness of the cracked section, without the concrete between the cracks."""
    return min(B_short, E_s / n_prime * I_red)


def whole_section(sheet: Sheet, member: Reinforced, conditions: Creep | None) -> None:
    """B by (105); and, given the conditions of creep, B*_g by (106)."""
    if not member.bars:
        sheet.fail(_("there are no bars in the half of the section that the moment stretches"))
    sheet.need(concrete.modulus, member)
    sheet.need(bars.areas, member)
    sheet.need(steel.look_up_modulus, member, min((r.grade for r in member.bars), key=lambda g: g != "A400"), "E_s")
    if conditions:
        sheet.need(creep.limit_creep, member, conditions)
        sheet.compute(E_bt)
    sheet.compute(steel.n_1)
    gross = properties(member.section.outline())
    if "A_b" not in sheet:
        sheet.given(_("from the outline"), A_b=gross.area)
    sheet.given(_("from the outline"), y_cb=gross.y, I_b=gross.inertia)
    for k, row in enumerate(member.bars, 1):
        with sheet.index(k):
            sheet.given(y_bar_i=bars.from_face(member, row, bottom=True))
    sheet.compute(y_b_red, I_b_red, B_short)
    if conditions:
        sheet.compute(B_short, into="B_long", E_b="E_bt")


def stiffnesses(sheet: Sheet, member: Reinforced, conditions: Creep | None, moment: float | None = None) -> None:
    """B and B*_g under a moment, or else the service one. Where its cracks are too wide for (105), they fall."""
    if moment is None:
        sheet.need(cracks.normal_crack_width, member)
    else:
        sheet.need(elastic.cracked_section, member, moment >= 0)
        sheet.given(_("the greatest in the diagram"), M_n=abs(moment))
        cracks.width_under_moment(sheet, member, moment >= 0)
    sheet.need(whole_section, member, conditions)
    if sheet.decide(
        cracks_are_narrow,
        _("the stiffnesses of formula (105) stand"),
        _(
            "formula (105) does not apply, and 8.4.3 refers to SP 63.13330; "
            "the cracked elastic section is taken instead, with no concrete in tension"
        ),
    ):
        return
    sheet.compute(B_of_cracked_section)
    if conditions:
        sheet.compute(long_term_ratio)
        elastic.neutral_axis(sheet)
        sheet.compute(B_of_cracked_section, into="B_long", B_short="B_long")
