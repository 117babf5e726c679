"""A prestressed beam at transfer, in transport and in erection: 3.65 and 3.66."""

from gostcalc.codes.snip62 import KGF_CM, elastic, inputs, materials
from gostcalc.codes.snip62.inputs import Beam
from gostcalc.sheet import InputError, Sheet, Text, _, check, formula


@formula(clause="3.65", units=KGF_CM)
def no_transverse_cracks(sigma_min: float, R_p_normative: float) -> bool:
    """Tension in the concrete."""
    return abs(sigma_min) <= R_p_normative


@formula(
    clause="3.66",
    units=KGF_CM,
    reading=_("The text puts the limit between lines 4 and 5 of Table 11; the lower is taken."),
)
def no_longitudinal_cracks(sigma_max: float, R_pr_T: float) -> bool:
    """Compression in the concrete."""
    return sigma_max <= R_pr_T


def accept(member: Beam) -> None:
    if not member.stages:
        return
    if not member.tendons:
        raise InputError("tendons", _("is needed together with {other}", other="stages"))
    for k, row in enumerate(member.tendons, 1):
        if not row.jacking_stress:
            raise InputError(f"tendons[{k}].jacking_stress", _("is needed together with {other}", other="stages"))
    marks = materials.TABLE_11.columns
    allowed = marks[2 : marks.index(member.concrete.grade) + 1]
    if member.snip62.transfer_grade not in allowed:
        raise InputError("snip62.transfer_grade", _("must be one of: {choices}", choices=allowed))
    inputs.require(member, ["R_p_normative"])


def _stresses(sheet: Sheet, **prestress: str) -> None:
    top = sheet.compute(elastic.sigma_b, into="sigma_top", y="y_top", **prestress)
    bottom = sheet.compute(elastic.sigma_b, into="sigma_bottom", y="y_bottom", **prestress)
    most, least = ("sigma_top", "sigma_bottom") if top > bottom else ("sigma_bottom", "sigma_top")
    sheet.require(no_longitudinal_cracks, sigma_max=most)
    if sheet[least] < 0:
        sheet.require(no_transverse_cracks, sigma_min=least)


@check("stages", clause="3.65", when=lambda member: member.tendons)
def stages(sheet: Sheet, member: Beam) -> None:
    """Stresses before service."""
    if not member.stages:
        sheet.skip(_("{key} is not given", key="stages"))
    sheet.need(elastic.whole, member)
    inputs.named(sheet, member, "R_p_normative")
    row = materials.line_of(materials.TABLE_11, member, "4")
    sheet.look_up("R_pr_T", materials.TABLE_11, row, member.snip62.transfer_grade or "")
    rows = elastic.tendon_rows(member)
    sheet.compute(elastic.N_prestress, into="N_jacked", over=rows, sigma_n_i="sigma_nk")
    sheet.compute(elastic.M_prestress, into="M_jacked", over=rows, sigma_n_i="sigma_nk")
    for k, stage in enumerate(member.stages, 1):
        sheet.heading(_("{n}. {name}", n=k, name=Text(stage.kind)))
        sheet.given(M_n=stage.M)
        _stresses(sheet, N_prestress="N_jacked", M_prestress="M_jacked")
        if stage.kind != "transfer":
            sheet.note(_("The same after all the losses."))
            _stresses(sheet)
