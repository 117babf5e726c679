"""Normal stresses in the concrete at each stage, summed over the stages before it (5.5). Compression is positive."""

from typing import Any, NamedTuple

from gostcalc.codes.gost59622.beams import bars
from gostcalc.codes.gost59622.materials import concrete
from gostcalc.codes.gost59622.prestress import losses, solid, tendon_steel, transfer
from gostcalc.member import Reinforced
from gostcalc.member.prestress import Prestressed
from gostcalc.sheet import Amount, Series, Sheet, Text, Words, _, check, formula

NUMERALS = "I II III IV V VI VII VIII IX X XI XII XIII XIV XV".split()  # noqa: SIM905
CRANE_AGE = 365  # 8.1.3
MATURE = 28  # days after transfer, from which the concrete is taken to have its grade


class State(NamedTuple):
    """A stage, or a load in service. Its values stand on the sheet under its label, as an index."""

    label: str
    kind: str  # that of a stage, or the force that acts in service: "M_permanent", "M", "M_min" or "M_max"
    age: float | None = None  # since transfer; None is after all losses
    M: float | None = None
    Q: float | None = None

    @property
    def in_service(self) -> bool:
        return self.age is None

    @property
    def young(self) -> bool:
        return self.age is not None and self.age < MATURE

    @property
    def title(self) -> Words:
        name = {
            "M_permanent": _("service, permanent load"), "M": _("service, full load"),
            "M_min": _("Under the smaller moment of the cycle"), "M_max": _("Under the greater moment of the cycle"),
        }.get(self.kind) or Text(self.kind)  # fmt: skip
        if self.age:
            name = _("{stage}, {age}", stage=name, age=Amount(self.age, "d"))
        if self.label not in NUMERALS:
            return name
        return _("Stage {n}: {name}", n=self.label, name=name)


@formula(clause="5.5")
def Delta_N_p(sigma_p_i: Series, sigma_p1_i: Series, A_p_i: Series, k_axial_i: Series) -> float:
    return sum((sigma_p_i - sigma_p1_i) * A_p_i * k_axial_i)


@formula(clause="5.5")
def Delta_M_p(
    sigma_p_i: Series, sigma_p1_i: Series, A_p_i: Series, k_axial_i: Series, y_p_i: Series, y_red: float
) -> float:
    return sum((sigma_p_i - sigma_p1_i) * A_p_i * k_axial_i * (y_p_i - y_red))


@formula(clause="5.13")
def N_s_c(
    sigma_loss_6: float, k_shrink_t: float, sigma_loss_7: float, k_creep_t: float, sigma_loss_8: float, A_s_i: Series
) -> float:
    return (sigma_loss_6 + k_shrink_t * sigma_loss_7 + k_creep_t * sigma_loss_8) * sum(A_s_i)


@formula(clause="5.13")
def M_s_c(N_s_c: float, y_s_c: float, y_red: float) -> float:
    return N_s_c * (y_s_c - y_red)


@formula()
def sigma_b_between(sigma_bot: float, sigma_top: float, y_level: float, h: float) -> float:
    return sigma_bot + (sigma_top - sigma_bot) * y_level / h


def before_service(member: Reinforced) -> list[State]:
    """The transfer comes first. Without the losses no such stage can be worked out."""
    if not (isinstance(member, Prestressed) and losses.are_computed(member)):
        return []
    first = losses.transfer_of(member)
    later = sorted((stage for stage in member.stages if stage is not first), key=lambda s: s.age or CRANE_AGE)
    return [
        State("I", "transfer", 0, None, first.Q if first else None),
        *(State(NUMERALS[k], s.kind, s.age or CRANE_AGE, s.M, s.Q) for k, s in enumerate(later, 1)),
    ]


def in_service(member: Reinforced, kind: str) -> State:
    if kind in ("M_min", "M_max"):
        return State(kind[2:], kind)
    return State(NUMERALS[len(before_service(member)) + (kind == "M")], kind)


def moment_of(member: Reinforced, state: State) -> Any:
    if not state.in_service:
        return state.M
    return getattr(member.forces.fatigue if state.kind in ("M_min", "M_max") else member.forces.service, state.kind)


def states(sheet: Sheet, member: Reinforced) -> list[State]:
    """Every stage whose moment is known. The others are listed as not checked."""
    found = before_service(member)
    if not found:
        sheet.leave(_("Stages before service"), _("{key} is not given", key="tendons.jacking_stress"))
    for state in (in_service(member, "M_permanent"), in_service(member, "M")):
        if moment_of(member, state) is None:
            sheet.leave(state.title, _("{key} is not given", key=f"forces.service.{state.kind}"))
        else:
            found.append(state)
    return found


def has_tendons_at(member: Reinforced, bottom: bool) -> bool:
    return any(
        bars.from_face(member, row, bottom) <= member.section.h / 2 for row in tendon_steel.rows(member).values()
    )


def bottom_is_precompressed(sheet: Sheet, member: Reinforced) -> bool:
    """Of the two faces, the one that service stretches, if it has tendons; or else the one that has the most."""
    service = member.forces.service
    bottom = bars.sags(sheet, member, service.M, service.M_permanent)
    return bottom if has_tendons_at(member, bottom) else bars.sags(sheet, member)


def tendon_stresses(sheet: Sheet, member: Reinforced, age: float | None) -> str:
    """Put the stress of each row at an age on the sheet, and return its name."""
    if age is None or not isinstance(member, Prestressed):
        sheet.need(losses.effective_stresses, member)
        return "sigma_p_i"
    if age == 0:
        sheet.need(losses.first_losses, member)
        return "sigma_p1_i"
    sheet.need(losses.at_age, member, age)
    return "sigma_pt_i"


def _restraint_of_bars(sheet: Sheet, member: Reinforced) -> bool:
    """Creep and shrinkage compress the bars beside the tendons, and the concrete loses that force (5.13)."""
    rows = bars.tension_rows(member, bottom_is_precompressed(sheet, member))
    if not rows or not losses.are_computed(member):
        return False
    k = max(range(1, len(member.tendons) + 1), key=lambda k: sheet[f"sigma_loss_8[{k}]"])
    own = {name: f"{name}[{k}]" for name in ("sigma_loss_6", "sigma_loss_8") if f"{name}[{k}]" in sheet}
    sheet.compute(N_s_c, into="N_s_c", over=rows, caption="", **own)
    moment = sum(row.total_area * (row.y or 0) for row in rows.values())
    sheet.given(y_s_c=moment / sum(row.total_area for row in rows.values()))
    sheet.compute(M_s_c)
    return True


def _prestress(sheet: Sheet, member: Reinforced, age: float | None, index: str) -> dict[str, Any]:
    """What acts on the transformed section. It returns the names that the formula of stress is to take."""
    sheet.need(solid.transformed, member)
    stress = tendon_stresses(sheet, member, age)
    names: dict[str, Any] = dict(solid.ALONE)
    with sheet.index(index):
        if losses.are_computed(member) and sheet.need(solid.at_transfer, member) is solid.NET:
            sheet.compute(Delta_N_p, Delta_M_p, sigma_p_i=stress)
            names |= {"N_p": "Delta_N_p", "M_p": "Delta_M_p", "M_transfer": "M_transfer"}
        else:
            sheet.compute(solid.N_p, solid.M_p, sigma_p_i=stress)
        if age is None:
            sheet.omit(k_shrink_t=1, k_creep_t=1)
        if _restraint_of_bars(sheet, member):
            names |= {"N_s_c": "N_s_c", "M_s_c": "M_s_c"}
    return names


def lasting_prestress(sheet: Sheet, member: Reinforced) -> dict[str, Any]:
    return _prestress(sheet, member, None, "")


def stresses(sheet: Sheet, member: Reinforced, state: State) -> None:
    """σ_top and σ_bot, under the index of the state."""
    sheet.need(solid.transformed, member)
    sheet.heading(state.title)
    names: dict[str, Any]
    if state.kind == "transfer":
        names = solid.ALONE | sheet.need(losses.first_losses, member)
        names |= {"N_p": "N_p1", "M_p": "M_p1", "M_stage": "M_transfer"}
    else:
        in_service = state.in_service
        names = (
            sheet.need(lasting_prestress, member) if in_service else _prestress(sheet, member, state.age, state.label)
        )
        with sheet.index(state.label):
            sheet.given(M_stage=moment_of(member, state))
    if summed := bool(names["M_transfer"]):
        sheet.need(stresses, member, before_service(member)[0])
    with sheet.index(state.label):
        for face, level in (("sigma_top", "h"), ("sigma_bot", 0)):
            earlier = {"sigma_b_before": f"{face}[I]"} if summed else {}
            sheet.compute(solid.sigma_b_at, into=face, y_level=level, **(names | earlier))


def resistance(sheet: Sheet, member: Prestressed, name: str, young: bool) -> float:
    """A resistance of Table 6. That of young concrete has a name of its own, which ends in `_p`."""
    if not young:
        sheet.need(concrete.resistance, member, name)
        return sheet[name]
    sheet.need(transfer.strength, member)
    return sheet.interpolate(f"{name}_p", concrete.TABLE_6, "R_bp", row=name)


def resistance_at(sheet: Sheet, member: Prestressed, name: str, state: State) -> str:
    """Put the resistance of a state on the sheet, and return the name that it has there."""
    sheet.need(resistance, member, name, state.young)
    return f"{name}_p" if state.young else name


@check("stresses", clause="5.5")
def stresses_by_stage(sheet: Sheet, member: Prestressed) -> None:
    """Stresses in the concrete, stage by stage."""
    sheet.note(_("Compression is positive, and so is a moment that stretches the bottom face."))
    known = [
        in_service(member, kind) for kind in ("M_permanent", "M") if getattr(member.forces.service, kind) is not None
    ]
    for state in (*before_service(member), *known):
        sheet.need(stresses, member, state)
