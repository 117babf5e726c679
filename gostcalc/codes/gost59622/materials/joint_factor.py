"""m_b10, by which joints weaken a member of segments or blocks: 6.1.11, 6.1.12 and 6.1.13."""

import math

from gostcalc.codes.gost59622 import CODE
from gostcalc.member import Member
from gostcalc.member.concrete import Joint
from gostcalc.sheet import Amount, InputError, Sheet, _, formula
from gostcalc.sheet.table import position

TABLE_10 = CODE.table("10", "6.1.11")
THICKEST_MORTAR = 15  # mm


@formula(clause="6.1.12", symbol="m_b10")
def m_b10_of_close_joints(m_b10_tab: float) -> float:
    """The same, for closely spaced joints."""
    return m_b10_tab - 0.05


def _row(thickness: float) -> int | None:
    found = (20 <= thickness <= 40, math.isclose(thickness, 70), thickness >= 200)
    return found.index(True) if any(found) else None


def _column(ratio: float) -> str | None:
    """A filling that is stronger than the segments counts as equal to them."""
    return next((each for each in TABLE_10.columns if math.isclose(position(each), min(max(ratio, 0.2), 1))), None)


def accept(member: Member) -> None:
    """The text allows no interpolation in Table 10, and has no factor for thick or weak mortar."""
    if not (joint := member.concrete.joint):
        return
    if joint.kind == "cast" and _row(joint.thickness or 0) is None:
        cause = _("Table 10 has joints of 20–40, 70, and 200 mm or more, and is not interpolated; thicker is safer")
        raise InputError("concrete.joint.thickness", cause)
    if joint.kind == "cast" and _column(joint.strength_ratio or 0) is None:
        cause = _("Table 10 has this ratio in tenths, and is not interpolated; round it down")
        raise InputError("concrete.joint.strength_ratio", cause)
    if joint.thin_or_ducted is False and any(row.duct for row in getattr(member, "tendons", ())):
        raise InputError("concrete.joint.thin_or_ducted", _("cannot be false, since the tendons have ducts"))
    if joint.kind == "mortar" and (joint.thickness or 0) > THICKEST_MORTAR:
        cause = _("must not exceed the limit of {limit}", limit=Amount(THICKEST_MORTAR, "mm"))
        raise InputError("concrete.joint.thickness", cause)
    if joint.kind == "mortar" and (joint.strength_ratio or 1) < 1:
        raise InputError("concrete.joint.strength_ratio", _("must not be less than {other}", other=1))


def _of_cast_joint(sheet: Sheet, joint: Joint) -> None:
    """Segments count as thin or ducted unless it is stated that they are not."""
    row, column = _row(joint.thickness or 0), _column(joint.strength_ratio or 0)
    assert row is not None and column  # the member has been accepted
    if joint.thin_or_ducted is not False and row < 2:
        row += 1
        sheet.note(_("The segments count as thin or ducted, so Table 10 is entered with the next thicker joint."))
    sheet.look_up("m_b10", TABLE_10, TABLE_10.rows[row], column)


def factor(sheet: Sheet, joint: Joint, strength_class: float) -> None:
    """Put m_b10 on the sheet. Glued joints count as closely spaced unless it is stated that they are not."""
    if joint.kind == "cast":
        _of_cast_joint(sheet, joint)
    elif joint.kind == "glued":
        sheet.given(_("clause 6.1.12, hardened glue"), m_b10=1)
    elif joint.kind == "wet-glue":
        source = _("clause 6.1.12, ribbed faces") if joint.ribbed else _("clause 6.1.12, smooth faces")
        close = joint.closely_spaced is not False
        sheet.given(source, **{"m_b10_tab" if close else "m_b10": 0.9 if joint.ribbed else 0.85})
        if close:
            sheet.compute(m_b10_of_close_joints)
    else:
        m_b10 = 0.85 if strength_class < 25 else 0.75 if strength_class <= 35 else 0.7
        sheet.given(_("clause {n}", n="6.1.13"), m_b10=m_b10)
