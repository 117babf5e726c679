"""The section without cracks, in both stages, and the moment at which it cracks: 11.2.4.3 to 11.2.4.7."""

from gostcalc.codes.gost59622.beams import tendons
from gostcalc.codes.gost59622.composite import parts
from gostcalc.codes.gost59622.composite.parts import CompositeBeam
from gostcalc.codes.gost59622.materials import concrete
from gostcalc.codes.gost59622.prestress import tendon_steel
from gostcalc.mechanics.two_parts import about, added
from gostcalc.member.section import IShape
from gostcalc.sheet import Series, Sheet, _, formula


@formula(clause="11.2.4.7")
def alpha_1(E_s: float, E_b1: float) -> float:
    return E_s / E_b1


@formula("140", clause="11.2.4.7")
def A_red(A_precast: float, A_slab: float, alpha_2: float, A_steel: float, alpha_1: float) -> float:
    return A_precast + A_slab * alpha_2 + A_steel * alpha_1


@formula(clause="11.2.4.7")
def y_red(
    A_precast: float, y_precast: float, A_slab: float, y_slab: float, alpha_2: float, A_steel: float, y_steel: float,
    alpha_1: float, A_red: float,
) -> float:  # fmt: skip
    return (A_precast * y_precast + A_slab * y_slab * alpha_2 + A_steel * y_steel * alpha_1) / A_red


@formula("139", clause="11.2.4.7")
def I_red(I_b1: float, I_b2: float, alpha_2: float, I_steel: float, alpha_1: float) -> float:
    return I_b1 + I_b2 * alpha_2 + I_steel * alpha_1


@formula("137", clause="11.2.4.7")
def W_red(I_red: float, y_red: float) -> float:
    return I_red / y_red


@formula("138", clause="11.2.4.7", reading=_("The core distance takes $W_{red}$; the draft prints $I_{red}$."))
def e_core(W_red: float, A_red: float) -> float:
    return W_red / A_red


@formula("136", clause="11.2.4.6")
def W_pl(W_red: float) -> float:
    return 1.3 * W_red


@formula()
def N_p(sigma_p_i: Series, A_p_i: Series) -> float:
    return sum(sigma_p_i * A_p_i)


@formula()
def y_prestress(sigma_p_i: Series, A_p_i: Series, y_p_i: Series, N_p: float) -> float:
    return sum(sigma_p_i * A_p_i * y_p_i) / N_p


@formula(clause="11.1.3")
def M_1_red(M_1_n: float, N_p: float, y_red1: float, y_prestress: float) -> float:
    return M_1_n - N_p * (y_red1 - y_prestress)


@formula(clause="11.1.3")
def sigma_1_at(N_p: float, A_red1: float, M_1_red: float, y_level: float, y_red1: float, I_red1: float) -> float:
    return N_p / A_red1 + M_1_red * (y_level - y_red1) / I_red1


@formula(clause="11.2.4.3")
def M_2_red(M_n: float, M_1_n: float, N_n: float, y_cb: float, y_red: float) -> float:
    return M_n - M_1_n + N_n * (y_cb - y_red)


@formula(clause="11.1.3")
def sigma_both_at(
    sigma_1_at: float, N_n: float, A_red: float, M_2_red: float, y_level: float, y_red: float, I_red: float
) -> float:
    return sigma_1_at + N_n / A_red + M_2_red * (y_level - y_red) / I_red


@formula(
    "135", clause="11.2.4.5",
    reading=_(
        "The last two terms are added to the formula of the draft: the first stage and any prestress act on the "
        "girder alone."
    ),
)  # fmt: skip
def M_first_crack(
    R_bt_ser: float, W_pl: float, N_n: float, e_core: float, M_1_n: float, sigma_1_bot: float, W_red: float
) -> float:
    return R_bt_ser * W_pl + N_n * e_core + M_1_n + sigma_1_bot * W_red


@formula("134", clause="11.2.4.3")
def stays_uncracked(M_1_n: float, M_2_red: float, M_first_crack: float) -> bool:
    return M_1_n + M_2_red <= M_first_crack


def transformed_girder(sheet: Sheet, member: CompositeBeam) -> None:
    """A_red, y_red and I_red of the girder alone."""
    for part in (parts.concretes, parts.section, parts.steel_modulus):
        sheet.need(part, member)
    sheet.compute(alpha_1)
    h = member.girder.h
    alone = added(
        (1, parts.profile(sheet, member).between(0, h)), (sheet["alpha_1"], parts.steel_moments(member, 0, h))
    )
    level = alone[1] / alone[0]
    sheet.given(_("from the outline"), A_red1=alone[0], y_red1=level, I_red1=about(alone, level)[1])


def transformed(sheet: Sheet, member: CompositeBeam) -> None:
    """The same, and of both parts."""
    sheet.need(transformed_girder, member)
    girder, slab = parts.profile(sheet, member).parts(0, sheet["h"])
    steel = parts.steel_moments(parts.whole(sheet, member), 0, sheet["h"])
    pieces = {"precast": girder, "slab": slab, "steel": steel}
    sheet.given(**{f"A_{name}": moments[0] for name, moments in pieces.items()})
    sheet.given(**{f"y_{name}": moments[1] / moments[0] for name, moments in pieces.items()})
    level = sheet.compute(A_red, y_red)
    inertias = {"I_b1": girder, "I_b2": slab, "I_steel": steel}
    sheet.given(**{name: about(moments, level)[1] for name, moments in inertias.items()})
    sheet.compute(I_red)


def first_stage_forces(sheet: Sheet, member: CompositeBeam) -> None:
    """The service moment on the girder alone, and the force of its tendons."""
    sheet.given(M_1_n=member.first_stage.service.M)
    if not member.tendons:
        sheet.omit(N_p=0)
        return
    sheet.need(tendons.stresses, member)
    for k, row in tendon_steel.rows(member).items():
        with sheet.index(k):
            sheet.given(y_p_i=row.y or 0.0)
    sheet.compute(N_p, y_prestress)


def first_stage(sheet: Sheet, member: CompositeBeam) -> None:
    """The moment about the centroid of the girder, and the stress at its bottom. Compression is positive."""
    sheet.need(transformed_girder, member)
    sheet.need(first_stage_forces, member)
    if member.tendons:
        sheet.compute(M_1_red)
    sheet.compute(sigma_1_at, into="sigma_1_bot", y_level=0, M_1_red=first_moment(member))


def first_moment(member: CompositeBeam) -> str:
    """The name of the moment about the centroid of the girder."""
    return "M_1_red" if member.tendons else "M_1_n"


def service_forces(sheet: Sheet, member: CompositeBeam) -> None:
    """M_n and N_n of both stages together, and the level about which they act."""
    sheet.given(M_n=parts.given_force(sheet, member, "service", "M"))
    if parts.axial_force(sheet, member.forces.service.N, "N_n"):
        sheet.need(parts.centroid, member)


def second_stage(sheet: Sheet, member: CompositeBeam) -> None:
    sheet.need(service_forces, member)
    sheet.need(first_stage, member)
    sheet.need(transformed, member)
    sheet.compute(M_2_red)


def cracking(sheet: Sheet, member: CompositeBeam) -> bool:
    """M_crc. It returns whether the bottom of the girder cracks, in either stage."""
    sheet.need(service_forces, member)
    sheet.need(first_stage, member)
    sheet.need(concrete.resistance, member, "R_bt_ser")
    plastic = not isinstance(member.section, IShape)
    if not plastic:
        sheet.note(_("Formula (136) is not meant for a stretched flange, so $W_{red}$ stands for $W_{pl}$."))
    early = -sheet["sigma_1_bot"] > (W_pl(1.0) if plastic else 1) * sheet["R_bt_ser"]
    if early:
        sheet.note(_("The girder cracks before the slab has hardened, so the cracking moment is its own."))
    else:
        sheet.need(second_stage, member)
    sheet.compute(W_red, **({"I_red": "I_red1", "y_red": "y_red1"} if early else {}))
    axial = "N_n" in sheet and not early
    for each in (*[W_pl] * plastic, *[e_core] * axial):
        sheet.compute(each)
    sheet.compute(M_first_crack, W_pl="W_pl" if plastic else "W_red", N_n="N_n" if axial else 0)
    return not sheet.decide(
        stays_uncracked, _("the bottom of the girder does not crack"), _("normal cracks form in the girder"),
        M_2_red=0 if early else "M_2_red",
    )  # fmt: skip
