"""Jacking and the losses of prestress in one section."""

from gostcalc.codes.code import Template
from gostcalc.codes.gost59622.prestress import jacking, loss_account, losses, solid, stages
from gostcalc.member.prestress import Prestressed
from gostcalc.sheet import InputError, Sheet, _, check


def accept(member: Prestressed) -> None:
    jacking.accept(member)
    for name in ("torsion_stress", "support_reaction"):
        if getattr(member.prestress, name):
            raise InputError(f"prestress.{name}", _("only the template prestressed-beam reads it"))
    if not losses.are_computed(member):
        raise InputError("tendons[1].jacking_stress", _("this key is required"))


@check("losses_in_time", clause="5.15", when=lambda member: len(stages.before_service(member)) > 1)
def losses_in_time(sheet: Sheet, member: Prestressed) -> None:
    """Prestress at the stages before service."""
    for state in stages.before_service(member)[1:]:
        sheet.heading(state.title)
        stages.tendon_stresses(sheet, member, state.age)


TEMPLATE = Template(
    _("Losses of prestress"),
    Prestressed,
    checks=(solid.section_properties, jacking.jacking, loss_account.losses_of_prestress, losses_in_time),
    takes=(
        "concrete", "section", "bars", "tendons", *jacking.TAKES, "stages.kind", "stages.age", "stages.M",
        "member.footbridge",
    ),
    shapes=("rectangle", "tee", "i", "box"),
    accept=accept,
)  # fmt: skip
