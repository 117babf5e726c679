"""The losses as the reader sees them: their table, and the stress along a tendon."""

from functools import partial

import numpy as np

from gostcalc.codes.gost59622 import CODE
from gostcalc.codes.gost59622.prestress import losses, tendon_steel, transfer
from gostcalc.drawing.pen import Axes, label
from gostcalc.member.prestress import Prestressed
from gostcalc.sheet import Amount, Sheet, _, check
from gostcalc.sheet.sheet import Stop


def stresses_at(member: Prestressed, x: float) -> Sheet | None:
    """The losses in another section. A given moment at transfer is taken to vary as a parabola."""
    process = member.prestress
    scale = x * (process.length - x) / (process.x * (process.length - process.x))
    stages = (stage.model_copy(update={"M": stage.M * scale}),) if (stage := losses.transfer_of(member)) else ()
    moved = member.model_copy(update={"prestress": process.model_copy(update={"section_at": x}), "stages": stages})
    sheet = Sheet(CODE.glossary)
    try:
        losses.all_losses(sheet, moved)
    except Stop:
        return None
    return sheet


def _plot(axes: Axes, member: Prestressed, k: int, zone: float) -> None:
    length = member.prestress.length
    xs = np.linspace(max(zone, length / 1000), length - max(zone, length / 1000), 61)
    sheets = [stresses_at(member, float(x)) for x in xs]

    def line(name: str) -> "np.typing.NDArray[np.float64]":
        return np.array([sheet.get(f"{name}[{k}]") if sheet else np.nan for sheet in sheets])

    axes.plot(xs / 1e3, line("sigma_con_i") - line("sigma_loss_4"), label=label(_("while jacking")))
    axes.plot(xs / 1e3, line("sigma_p1_i"), label=label(_("after the first losses")))
    axes.plot(xs / 1e3, line("sigma_p_i"), label=label(_("after all losses")))
    axes.axvline(member.prestress.x / 1e3, color="0.6", linewidth=2, linestyle="-", label=label(_("checked section")))
    axes.set(xlabel=label(_("From the jacked end, m")), ylabel=label(_("Stress, MPa")), xlim=(0, length / 1e3))
    axes.legend(loc="center left", bbox_to_anchor=(1, 0.5), frameon=False)


def _elevation(axes: Axes, member: Prestressed) -> None:
    length = member.prestress.length
    xs = np.linspace(0, length, 121)
    for k, row in enumerate(member.tendons, 1):
        axes.plot(xs / 1e3, [member.path(row).level(x) for x in xs], label=label(_("row {n}", n=k)))
    axes.axvline(member.prestress.x / 1e3, color="0.6", linewidth=2, linestyle="-", label=label(_("checked section")))
    axes.set(xlabel=label(_("From the jacked end, m")), ylabel=label(_("$y$, mm")))
    axes.set(xlim=(0, length / 1e3), ylim=(0, member.section.h))
    axes.legend(loc="center left", bbox_to_anchor=(1, 0.5), frameon=False, ncols=1 + len(member.tendons) // 7)


_ACCOUNT = (
    "sigma_con_i", *(f"sigma_loss_{n}" for n in range(1, 7)), "sigma_el", "sigma_p1_i", "sigma_loss_1",
    *(f"sigma_loss_{n}" for n in range(7, 11)), "sigma_p_i",
)  # fmt: skip


@check("losses", clause="5.14", when=losses.are_computed)
def losses_of_prestress(sheet: Sheet, member: Prestressed) -> None:
    """Losses of prestress."""
    if any(row.y_end for row in member.tendons):
        sheet.draw(_("Tendons along the member; the scales differ"), partial(_elevation, member=member), (160, 42))
    sheet.need(losses.all_losses, member)
    lines: list[list[object]] = []
    for name in _ACCOUNT:
        share, what = 1.0, CODE.glossary[name].meaning
        if name == "sigma_loss_1":
            share, what = 0.5, _("{what}: a half", what=what)
        cells = [Amount(share * sheet[name]) if name in sheet else "—" for _row in losses.each_row(sheet, member)]
        if any(cell != "—" for cell in cells):
            lines.append([what, *cells])
    sheet.tabulate(_("Stresses and losses, MPa"), ["", *(_("row {n}", n=k) for k in tendon_steel.rows(member))], lines)
    k = min(tendon_steel.rows(member), key=lambda k: sheet[f"sigma_p_i[{k}]"] / sheet[f"sigma_con_i[{k}]"])
    paint = partial(_plot, member=member, k=k, zone=transfer.zone(Sheet(CODE.glossary), member))
    sheet.draw(_("Stress along row {n}, which loses the most in the checked section", n=k), paint, (160, 55))
