"""A prestressed section that has cracked: elastic, with no concrete in tension. Compression is positive.

The forces that stress the solid section, prestress included, are put on the cracked one.
"""

from typing import Any

from gostcalc.codes.gost59622.axial import elastic_axial
from gostcalc.codes.gost59622.prestress import solid, stages
from gostcalc.mechanics.cracked import Steel, compressed_zone
from gostcalc.member import Reinforced
from gostcalc.sheet import Sheet, _, formula


@formula()
def N_solid(sigma_bot: float, sigma_top: float, y_red: float, h: float, A_red: float) -> float:
    return (sigma_bot + (sigma_top - sigma_bot) * y_red / h) * A_red


@formula(reading=_("7.12.2 does not cover category 3б, so its cracked section is taken without concrete in tension."))
def M_solid(sigma_top: float, sigma_bot: float, I_red: float, h: float) -> float:
    return (sigma_top - sigma_bot) * I_red / h


def stresses(sheet: Sheet, member: Reinforced, state: stages.State) -> None:
    """The plane of stress at both faces, under the index of the state. Where it is tensile, only steel follows it."""
    sheet.need(stages.stresses, member, state)
    sheet.heading(_("{stage}: the cracked section", stage=state.title))
    parts = [k for k in solid.labels(member, grouted=True) if not k.startswith("d")]
    pieces = [(sheet[f"Delta_A[{k}]"], sheet[f"y_part[{k}]"]) for k in parts]
    area = sum(each for each, _y in pieces)
    level = sum(each * y for each, y in pieces) / area if area else 0.0
    steel = Steel(area, level, sum(each * (y - level) ** 2 for each, y in pieces))
    profile, h = elastic_axial.profile(member.section), member.section.h
    with sheet.index(state.label):
        sheet.compute(N_solid, M_solid)
        zone = compressed_zone(profile, steel, sheet["N_solid"], sheet["M_solid"], sheet["y_red"])
        if not sheet.branch(zone.balanced & (zone.depth > 0)):
            sheet.fail(_("no elastic stresses balance these forces"))
        on_top = sheet.branch(zone.on_top)
        side = _("by iteration, from the top face") if on_top else _("by iteration, from the bottom face")
        sheet.given(side, x_prime=zone.depth)
        A_bc, y_bc, I_bc = profile.part(*((h - zone.depth, h) if on_top else (0, zone.depth)))
        sheet.given(_("from the outline, to the depth $x'$"), A_bc=A_bc, y_bc=y_bc, I_bc=I_bc)
        concrete: dict[str, Any] = {"A_b": "A_bc", "Delta_A": "Delta_A" if parts else 0}
        sheet.compute(solid.A_red, into="A_crc", over=parts, **concrete)
        sheet.compute(solid.y_red, into="y_crc", over=parts, y_cb="y_bc", A_red="A_crc", **concrete)
        sheet.compute(solid.I_red, into="I_crc", over=parts, I_b="I_bc", y_cb="y_bc", y_red="y_crc", **concrete)
        sheet.compute(elastic_axial.M_crc_red, M="M_solid", N="N_solid", y_b_c="y_red")
        for face, y in (("sigma_top_crc", "h"), ("sigma_bot_crc", 0)):
            sheet.compute(elastic_axial.concrete_compression, into=face, N="N_solid", y_f=y)
