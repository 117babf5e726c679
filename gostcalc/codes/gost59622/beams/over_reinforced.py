"""A beam with ξ > ξ_y, which 7.2.6 sends to the deformation model."""

from gostcalc.codes.gost59622.beams import bars
from gostcalc.codes.gost59622.nonlinear import model_section
from gostcalc.codes.gost59622.nonlinear.deformation_model import strength_by_model
from gostcalc.codes.gost59622.prestress import transfer
from gostcalc.member import Reinforced
from gostcalc.member.polygons import Ring
from gostcalc.member.section import Box, Flanged
from gostcalc.member.zones import within
from gostcalc.sheet import Sheet, _


def _working_outline(sheet: Sheet, member: Reinforced) -> list[Ring]:
    """The outline, without the parts of a compressed flange that lie beyond its b'_f."""
    section = member.section
    if "h_f_prime" not in sheet or not isinstance(section, Flanged) or sheet["b_f_prime"] >= sheet["b_f"]:
        return [*section.outline()]
    sheet.note(_("The section is taken no wider than $b'_f$."))
    half = sheet["b_f_prime"] / 2
    strips = [(-half, half)]
    if isinstance(section, Box):
        outer = section.b_f_bottom / 2 + min(
            sheet["l_f"], max((half - section.t) / 2, half - section.t - sheet["l_in"])
        )
        strips = [(-outer, half - outer), (outer - half, outer)] if outer > half + 1e-6 else strips
    windows = [[(a, 0), (b, 0), (b, section.h), (a, section.h)] for a, b in strips]
    return [ring for window in windows for ring in within(section.outline(), window)]


def strength(sheet: Sheet, member: Reinforced, moment: float) -> None:
    """It goes on from the sheet of `bending`, with its R_b and b'_f. The moment has its sign."""
    if transfer.rows_within(member):
        sheet.no_method(_("the deformation model needs the full bond of the tendons, which the transfer zone lacks"))
    sheet.hand_over("deformation_model")
    sheet.heading(_("Strength by the deformation model"))
    left_out = bars.compression_rows(member, bars.sags(sheet, member, moment)) if bars.may_buckle(member) else {}
    if left_out:
        sheet.note(_("Rows {rows} are not counted: the slab has no stirrups (9.8.8).", rows=list(left_out)))
    section = model_section.section_of(sheet, member, rings=_working_outline(sheet, member), without=left_out)
    strength_by_model(sheet, member, 0.0, moment, section=section)
