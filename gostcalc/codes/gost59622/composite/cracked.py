"""The cracked elastic section: (143) to (146), (149), (155) and (156).

The slab is taken as if it had been strained with the girder from the start; the fictitious forces make up for that.
"""

from typing import Any

from gostcalc.codes.gost59622.beams import elastic
from gostcalc.codes.gost59622.composite import parts, solid
from gostcalc.codes.gost59622.composite.parts import CompositeBeam
from gostcalc.codes.gost59622.materials import concrete
from gostcalc.mechanics.two_parts import about, added
from gostcalc.sheet import Sheet, _, formula


@formula(clause="11.2.4.9")
def kappa_fictitious(M_1_red: float, E_b1: float, I_red1: float) -> float:
    return M_1_red / (0.85 * E_b1 * I_red1)


@formula("145", clause="11.2.4.9")
def M_fictitious(alpha_2: float, E_b1: float, I_slab: float, kappa_fictitious: float) -> float:
    return 0.85 * alpha_2 * E_b1 * I_slab * kappa_fictitious


@formula(
    "146", clause="11.2.4.9",
    reading=_(r"The stress $\sigma_{b1}$ is taken at the level of the tension steel, from which the arm is measured."),
)  # fmt: skip
def N_fictitious(
    alpha_2: float, E_b1: float, A_slab: float, h_0: float, y_slab_prime: float, kappa_fictitious: float,
    sigma_1_steel: float,
) -> float:  # fmt: skip
    return 0.85 * alpha_2 * E_b1 * A_slab * (h_0 - y_slab_prime) * kappa_fictitious + sigma_1_steel * alpha_2 * A_slab


@formula("143", clause="11.2.4.9")
def M_on_steel(
    M_n: float, N_p: float, e_prestress: float, N_n: float, e_centroid: float, M_fictitious: float,
    N_fictitious: float, h_0: float, y_slab_prime: float,
) -> float:  # fmt: skip
    return M_n + N_p * e_prestress + N_n * e_centroid + M_fictitious + N_fictitious * (h_0 - y_slab_prime)


@formula(clause="11.3.7")
def M_hogging(M_1_n: float, M_n: float) -> float:
    return M_1_n - M_n


@formula("144", clause="11.2.4.9")
def N_tot(N_p: float, N_n: float, N_fictitious: float) -> float:
    return N_p + N_n + N_fictitious


@formula("149", clause="11.2.4.12", symbol="I_axis")
def I_axis(
    I_b1_0: float, I_b2_0: float, alpha_2: float, I_s0: float, alpha_s1: float, I_s0_prime: float, alpha_s2: float
) -> float:
    return I_b1_0 + I_b2_0 * alpha_2 + I_s0 * alpha_s1 + I_s0_prime * alpha_s2


@formula(clause="11.2.4.12")
def S_compressed(S_b1_0: float, S_b2_0: float, alpha_2: float, S_s0_prime: float, alpha_s2: float) -> float:
    return S_b1_0 + S_b2_0 * alpha_2 + S_s0_prime * alpha_s2


@formula(
    "155", clause="11.2.4.12", symbol="S_compressed",
    reading=_("The compression steel is on the side of the concrete; the draft prints it on the other."),
)  # fmt: skip
def S_stretched(S_s0: float, alpha_s1: float) -> float:
    """The same of the tension steel, which must equal it."""
    return S_s0 * alpha_s1


@formula(
    "156", clause="11.2.4.12",
    reading=_("The first moment of the tension steel is subtracted; the draft adds it."),
)  # fmt: skip
def y_force(I_axis: float, S_compressed: float, S_s0: float, alpha_s1: float) -> float:
    return I_axis / (S_compressed - S_s0 * alpha_s1)


@formula(clause="11.2.4.12")
def M_axis(M_on_steel: float, N_tot: float, h_0: float, x_axis: float) -> float:
    return M_on_steel - N_tot * (h_0 - x_axis)


@formula(clause="11.2.4.12", symbol="y_force")
def y_force_of_load(M_axis: float, N_tot: float) -> float:
    """The same from the forces, which must equal it."""
    return M_axis / N_tot


def _steel(sheet: Sheet, member: CompositeBeam, sagging: bool) -> tuple[Any, Any]:
    """The steel of the stretched half and of the other. Where the slab is compressed its bars are left out."""
    holder, middle = member if sagging else parts.whole(sheet, member), sheet["h"] / 2
    low, high = parts.steel_moments(holder, 0, middle), parts.steel_moments(holder, middle, sheet["h"])
    return (low, high) if sagging else (high, low)


def tension_steel(sheet: Sheet, member: CompositeBeam, sagging: bool) -> None:
    """The area of the bars and tendons in tension, and the h_0 of their centroid."""
    sheet.need(parts.concretes, member)
    sheet.need(parts.section, member)
    area, first, _second = _steel(sheet, member, sagging)[0]
    if not (sagging or member.cast_slab.bars):
        sheet.fail(_("the second stage stretches the slab, and cast_slab.bars is not given"))
    if not area:
        sheet.fail(_("there are no bars in the half of the section that the moment stretches"))
    sheet.given(A_tension=area, h_0=sheet["h"] - first / area if sagging else first / area)


def modular_ratio(sheet: Sheet, member: CompositeBeam) -> str:
    """The name of the ratio for stresses: n' without prestress (6.2.15), and α_1 with it."""
    sheet.need(solid.transformed_girder if member.tendons else concrete.vibrocreep_ratio, member)
    return "alpha_1" if member.tendons else "n_prime"


def girder_section(sheet: Sheet, member: CompositeBeam) -> tuple[str, str]:
    """The girder alone, as it carries the first stage: whole if it is prestressed, and otherwise cracked (5.6).

    It returns the names of its centroid and its second moment.
    """
    if member.tendons:
        sheet.need(solid.first_stage, member)
        return "y_red1", "I_red1"
    sheet.need(elastic.cracked_section, member, True)
    sheet.given(y_crc1=sheet["h"] - sheet["x_prime"], I_crc1=sheet["I_red"])
    return "y_crc1", "I_crc1"


def fictitious_forces(sheet: Sheet, member: CompositeBeam) -> None:
    if not (member.tendons or member.first_stage.service.M):
        sheet.need(tension_steel, member, True)
        sheet.omit(N_p=0, M_fictitious=0, N_fictitious=0)
        return
    centroid, inertia = sheet.need(girder_section, member)
    sheet.need(solid.first_stage_forces, member)
    sheet.need(tension_steel, member, True)
    width, thickness = sheet["b_f_prime"], sheet["h_f_prime"]
    sheet.given(A_slab=width * thickness, I_slab=width * thickness**3 / 12, y_slab_prime=thickness / 2)
    sheet.given(a_tension=sheet["h"] - sheet["h_0"])
    if member.tendons:
        sheet.given(e_prestress=sheet["y_prestress"] - sheet["a_tension"])
    else:
        sheet.note(_("The girder is taken as cracked; taken whole, as in the draft, it gives too small a stress."))
    moment = solid.first_moment(member)
    sheet.compute(
        solid.sigma_1_at, into="sigma_1_steel", y_level="a_tension", M_1_red=moment, y_red1=centroid, I_red1=inertia
    )
    sheet.compute(kappa_fictitious, M_1_red=moment, I_red1=inertia)
    sheet.compute(M_fictitious, N_fictitious)


def forces_on(sheet: Sheet, member: CompositeBeam, sagging: bool) -> None:
    """N_tot, and all of (143) but the moment. A stretched slab leaves the girder's own stresses out of it."""
    sheet.need(solid.service_forces, member)
    if sagging:
        sheet.need(fictitious_forces, member)
    else:
        sheet.need(tension_steel, member, False)
        sheet.omit(N_p=0, M_fictitious=0, N_fictitious=0)
    if "N_n" in sheet:
        sheet.given(e_centroid=sheet["h_0"] - (sheet["h"] - sheet["y_cb"] if sagging else sheet["y_cb"]))
    if any(name in sheet for name in N_tot.arguments):
        sheet.compute(N_tot)
    else:
        sheet.omit(N_tot=0)


def neutral_axis(
    sheet: Sheet, member: CompositeBeam, sagging: bool, alpha_s1: str, alpha_s2: str, brief: bool = False
) -> None:
    """x and I_red about it, for the M and N_tot on the sheet; without N_tot, in pure bending.

    `brief` states the two without their working, for a sheet that has shown it already.
    """
    h, sign = sheet["h"], 1 if sagging else -1
    stretched, compressed = _steel(sheet, member, sagging)
    N, M = (sheet["N_tot"], sheet["M_on_steel"]) if "N_tot" in sheet else (0.0, 1.0)
    # A fictitious tension is not a real one, so it cracks nothing.
    uncut = "N_fictitious" in sheet and sheet.get("N_fictitious") < 0
    profile = parts.profile(sheet, member, (1, 0 if uncut else sheet["alpha_2"]))
    slab = profile.parts(0, h)[1]
    whole = added((sheet[alpha_s1], stretched), (sheet[alpha_s2], compressed), (uncut * sheet["alpha_2"], slab))
    axis, zone = profile.neutral_axis(whole, N, sign * M, stretched[1] / stretched[0])
    if brief:
        inertia = about(added((1, whole), (1, profile.between(*zone))), axis)[1]
        sheet.given(_("as above, by (149), (155) and (156)"), x_axis=h - axis if sagging else axis, I_axis=inertia)
        if "N_tot" in sheet:
            sheet.compute(M_axis)
        return
    girder, cut = profile.parts(*zone)
    found: dict[str, Any] = {}
    for name, moments, side in (
        ("b1_0", girder, sign), ("b2_0", slab if uncut else cut, sign), ("s0_prime", compressed, sign),
        ("s0", stretched, -sign),
    ):  # fmt: skip
        first, second = about(moments, axis)
        if sheet.branch(moments[0] > 0):
            found |= {f"S_{name}": side * first, f"I_{name}": second}
        else:
            sheet.omit(**{f"S_{name}": 0, f"I_{name}": 0})
    sheet.given(_("found by iteration"), x_axis=h - axis if sagging else axis)
    sheet.given(**found)
    sheet.compute(I_axis, alpha_s1=alpha_s1, alpha_s2=alpha_s2)
    sheet.compute(S_compressed, alpha_s2=alpha_s2)
    if "N_tot" in sheet:
        sheet.compute(y_force, alpha_s1=alpha_s1)
        sheet.compute(M_axis, y_force_of_load)
    else:
        sheet.compute(S_stretched, alpha_s1=alpha_s1)


def moment_about_axis(sheet: Sheet) -> str:
    """Its name, after `neutral_axis`."""
    return "M_axis" if "N_tot" in sheet else "M_on_steel"


def pure_bending(sheet: Sheet, member: CompositeBeam, sagging: bool) -> None:
    """The composite section under a moment alone."""
    ratio = sheet.need(modular_ratio, member)
    sheet.heading(_("The composite section in bending alone"))
    sheet.need(tension_steel, member, sagging)
    neutral_axis(sheet, member, sagging, ratio, ratio)


def under_service_load(sheet: Sheet, member: CompositeBeam, sagging: bool) -> str:
    """The section under the service forces. It returns the name of the modular ratio.

    A stretched slab takes the second stage alone.
    """
    ratio = sheet.need(modular_ratio, member)
    sheet.need(solid.first_stage_forces, member)
    sheet.need(forces_on, member, sagging)
    if not sagging:
        sheet.compute(M_hogging)
    sheet.compute(M_on_steel, M_n="M_n" if sagging else "M_hogging")
    if "N_tot" in sheet:
        neutral_axis(sheet, member, sagging, ratio, ratio)
    else:
        sheet.need(pure_bending, member, sagging)
    return ratio
