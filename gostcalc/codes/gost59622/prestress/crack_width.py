"""Width of normal cracks in a prestressed member: 8.3.1, 8.3.2 and 8.3.4 to 8.3.6."""

from typing import Any

from gostcalc.codes.gost59622.beams import bars, cracks
from gostcalc.codes.gost59622.materials import steel
from gostcalc.codes.gost59622.prestress import normal_stress, stages, tendon_steel, transfer
from gostcalc.codes.gost59622.prestress.stages import State
from gostcalc.mechanics.cracked import Profile
from gostcalc.member import Reinforced
from gostcalc.member.prestress import Prestressed
from gostcalc.member.steel import Bars, Row, Tendons
from gostcalc.sheet import Series, Sheet, _, check, formula


@formula(clause="8.3.4")
def h_t(h: float, sigma_bot: float, sigma_top: float) -> float:
    return h * sigma_bot / (sigma_bot - sigma_top)


@formula(clause="8.3.4")
def sigma_bt(sigma_bot: float, a_bt: float, h_t: float) -> float:
    """Tension in the concrete at the centroid of that area."""
    return -sigma_bot * (1 - a_bt / h_t)


@formula(clause="8.1.2")
def within_ordinary_limit(sigma_bot: float, R_bt_ser: float) -> bool:
    return -sigma_bot <= 1.4 * R_bt_ser


@formula(clause="8.3.4")
def h_ts(h_t: float, R_bt_ser: float, sigma_bot: float) -> float:
    return h_t * (1 - 1.4 * R_bt_ser / abs(sigma_bot))


@formula()
def A_s_t(A_s_i: Series) -> float:
    return sum(A_s_i)


@formula()
def A_p_t(A_p_i: Series) -> float:
    return sum(A_p_i)


@formula(clause="8.3.4")
def mu_p_t(A_p_t: float, A_s_t: float, A_bt: float) -> float:
    return (A_p_t + A_s_t) / A_bt


@formula("95", clause="8.3.4")
def Delta_sigma_p(sigma_bt: float, mu_p_t: float) -> float:
    return sigma_bt / mu_p_t


@formula("96", clause="8.3.4", symbol="sigma_s")
def sigma_s_of_mixed_steel(sigma_bts: float, mu_s_t: float) -> float:
    return sigma_bts / mu_s_t


@formula("97", clause="8.3.4")
def mu_s_t(A_s_t: float, A_bts: float) -> float:
    return A_s_t / A_bts


@formula("91", clause="8.3.2")
def epsilon_cr(sigma_s: float, E_s: float, psi_s: float, Delta_sigma_p: float, E_p: float, psi_p: float) -> float:
    return (sigma_s / E_s * psi_s + Delta_sigma_p / E_p * psi_p) / (psi_s + psi_p)


@formula("92", clause="8.3.2", symbol="psi")
def psi_of_mixed_steel(psi_s: float, A_s_t: float, psi_p: float, A_p_t: float) -> float:
    return (psi_s * A_s_t + psi_p * A_p_t) / (A_s_t + A_p_t)


@formula("90", clause="8.3.1", symbol="a_cr")
def a_cr_of_mixed_steel(epsilon_cr: float, psi: float) -> float:
    return epsilon_cr * psi


@formula(clause="8.3.6", symbol="h_r")
def h_r(a_r: float, r_bond: float, h_t: float) -> float:
    return min(a_r + r_bond, h_t)


@formula(clause="8.1.2")
def bars_take_the_excess(sigma_s: float, R_s: float) -> bool:
    """The bars take the tension above the ordinary limit."""
    return sigma_s <= R_s


@formula(clause="8.2.3")
def stays_whole(sigma_bot: float, R_bt_ser: float) -> bool:
    """The concrete does not crack."""
    return -sigma_bot <= R_bt_ser


def _zone(member: Reinforced, bottom: bool, depth: Any) -> tuple[Any, Any]:
    """The area within a depth of a face, and its first moment about that face."""
    h = member.section.h
    profile = Profile(member.section, h)
    area, moment, _second = profile.below(depth if bottom else h - depth)
    if bottom:
        return area, moment
    whole = profile.below(h)
    return whole[0] - area, h * (whole[0] - area) - (whole[1] - moment)


def item_of_table_25(row: Row) -> str:
    if isinstance(row, Bars):
        return str(row.bundle)
    assert isinstance(row, Tendons)
    if row.strand_count == 1:
        return "1"
    return "3" if not row.grade.startswith("B") else "4" if row.strand_count <= 24 else "5"


def radius_of_reinforcement(sheet: Sheet, member: Reinforced, bottom: bool, rows: dict[str, Row]) -> None:
    level = cracks.reference_level(member, rows.values(), bottom)
    sheet.given(a_r=level, r_bond=max((6 if isinstance(r, Bars) else 5) * r.outer_diameter for r in rows.values()))
    sheet.compute(h_r)
    sheet.given(_("from the outline"), A_r=_zone(member, bottom, sheet["h_r"])[0])
    inside = {k: row for k, row in rows.items() if sheet.branch(bars.from_face(member, row, bottom) <= sheet["h_r"])}
    for k, row in inside.items():
        with sheet.index(k):
            sheet.given(n_r_i=row.count, d_r_i=row.outer_diameter)
            sheet.look_up("beta", cracks.TABLE_25, item_of_table_25(row), "beta")
    sheet.compute(cracks.R_r, over=inside, n_i="n_r_i", d_i="d_r_i")


def _band(sheet: Sheet, member: Prestressed, bottom: bool, names: tuple[str, str], start: float, end: float) -> None:
    """The area between two distances from the stretched face, and the distance of its centroid."""
    (near_area, near_moment), (area, moment) = (_zone(member, bottom, depth) for depth in (start, end))
    values = area - near_area, (moment - near_moment) / (area - near_area)
    sheet.given(_("from the outline"), **dict(zip(names, values, strict=True)))


def width_of_category(sheet: Sheet, member: Reinforced, name: str) -> None:
    """Δ_cr, or that of the member's exposure if it is less."""
    if name == "2а":
        sheet.given(_("clause {n}", n="8.1.3"), Delta_cr=0.1)
    elif name == "2б" and all(row.galvanised for row in member.tendons):
        sheet.given(_("note 3 to Table 23"), Delta_cr=0.2)
    else:
        sheet.look_up("Delta_cr", cracks.TABLE_23, name, "Delta_cr", row_name=normal_stress.category_name(name))
    exposure = cracks.exposure_of(member)
    if exposure != "ordinary" and cracks.TABLE_23.cell(exposure, "Delta_cr") * 10 < sheet["Delta_cr"]:
        sheet.need(cracks.allowed_width, member)
    sheet.need(cracks.cite_table_23, member)


def allowed_width(sheet: Sheet, member: Reinforced) -> None:
    width_of_category(sheet, member, normal_stress.category(member))


def _above_ordinary_limit(sheet: Sheet, member: Prestressed, bottom: bool, face: str, strength: str) -> None:
    """The bars take the part of the diagram above 1.4·R_bt,ser, and the tendons the rest."""
    sheet.compute(h_ts, sigma_bot=face, R_bt_ser=strength)
    _band(sheet, member, bottom, ("A_bts", "a_bts"), 0, sheet["h_ts"])
    sheet.compute(sigma_bt, into="sigma_bts", sigma_bot=face, a_bt="a_bts")
    sheet.compute(mu_s_t, sigma_s_of_mixed_steel)
    _band(sheet, member, bottom, ("A_bt", "a_bt"), sheet["h_ts"], sheet["h_t"])
    sheet.compute(sigma_bt, sigma_bot=face)
    sheet.compute(mu_p_t, A_s_t=0)
    sheet.compute(Delta_sigma_p, epsilon_cr, a_cr_of_mixed_steel)
    sheet.require(cracks.width_limit)
    sheet.compute(cracks.a_cr, psi="psi_s", caption=_("Width of a crack at the bars"))
    sheet.need(cracks.allowed_width, member)
    sheet.require(cracks.width_limit, clause="8.3.6")


def _opening_factors(sheet: Sheet, ordinary: bars.Rows, bonded: tendon_steel.Rows) -> None:
    smooth = {
        "psi_s": [row.grade == steel.SMOOTH for row in ordinary.values()],
        "psi_p": [row.grade.startswith("B") and not row.grade.startswith("Bp") for row in bonded.values()],
    }
    for name, rows in smooth.items():
        if rows:
            sheet.compute(
                cracks.psi_of_smooth_bars if any(rows) else cracks.psi, into=name if all(smooth.values()) else "psi"
            )
    if all(smooth.values()):
        sheet.compute(psi_of_mixed_steel)


def _width(sheet: Sheet, member: Prestressed, state: State, bottom: bool) -> None:
    sheet.need(stages.stresses, member, state)
    sheet.heading(state.title)
    face, other = [f"{name}[{state.label}]" for name in ("sigma_bot", "sigma_top")][:: 1 if bottom else -1]
    strength = stages.resistance_at(sheet, member, "R_bt_ser", state)
    sheet.compute(h_t, sigma_bot=face, sigma_top=other)

    def is_stretched(row: Row) -> bool:
        return sheet.branch(bars.from_face(member, row, bottom) < sheet["h_t"])

    ordinary = {k: row for k, row in enumerate(member.bars, 1) if is_stretched(row)}
    grouted, slipping = state.kind != "transfer" or member.prestress.pretensioned, transfer.rows_within(member)
    rows = {k: row for k, row in tendon_steel.rows(member).items() if row.bonded and grouted and k not in slipping}
    bonded = {k: row for k, row in rows.items() if is_stretched(row)}
    in_concrete: dict[str, Row] = {f"s{k}": row for k, row in ordinary.items()}
    in_concrete |= {f"p{k}": row for k, row in bonded.items() if not row.duct}
    if not in_concrete:
        sheet.note(_("No steel that limits the width of a crack lies in the tension zone."))
        sheet.require(stays_whole, sigma_bot=face, R_bt_ser=strength)
        return
    sheet.omit(A_s_t=0, A_p_t=0)
    for area, counted in ((A_s_t, ordinary), (A_p_t, bonded)):
        if counted:
            sheet.compute(area, over=counted)
    radius_of_reinforcement(sheet, member, bottom, in_concrete)
    _opening_factors(sheet, ordinary, bonded)
    _band(sheet, member, bottom, ("A_bt", "a_bt"), 0, sheet["h_t"])
    sheet.compute(sigma_bt, sigma_bot=face)
    sheet.compute(mu_p_t)
    stress = "Delta_sigma_p" if bonded else "sigma_s"
    sheet.compute(Delta_sigma_p, into=stress)
    sheet.compute(cracks.a_cr, sigma_s=stress, E_s="E_p" if bonded else "E_s")
    sheet.need(allowed_width, member)
    sheet.require(cracks.width_limit)
    shared = not ordinary or not bonded or sheet.decide(
        within_ordinary_limit, _("the bars and the tendons take the tension together"),
        _("the width is also found with the tension above this limit in the bars alone"),
        sigma_bot=face, R_bt_ser=strength,
    )  # fmt: skip
    if not shared:
        _above_ordinary_limit(sheet, member, bottom, face, strength)
    if ordinary and not (shared and bonded):
        weakest = min(map(steel.row_of, ordinary.values()), key=lambda row: steel.TABLE_16.cell(row, "R_s"))
        sheet.need(steel.look_up_strength, member, weakest, "R_s")
        sheet.require(bars_take_the_excess)
    if not ordinary and normal_stress.category(member) == "2б" and normal_stress.is_mixed(member, bottom):
        sheet.require(within_ordinary_limit, sigma_bot=face, R_bt_ser=strength)


def _may_crack(member: Prestressed) -> bool:
    name = normal_stress.category(member)
    return name in ("2б", "3б") or (name == "2а" and any(stage.kind == "crane" for stage in member.stages))


@check("crack_width", clause="8.3.4", when=_may_crack)
def crack_width(sheet: Sheet, member: Prestressed) -> None:
    """Width of normal cracks."""
    if member.forces.service.M is None and normal_stress.category(member) != "2а":
        sheet.skip(_("{key} is not given", key="forces.service.M"))
    bottom, closed = stages.bottom_is_precompressed(sheet, member), []
    for state in stages.states(sheet, member):
        if normal_stress.category(member) == "2а" and state.kind != "crane":
            continue
        sheet.need(stages.stresses, member, state)
        if sheet.branch(sheet[f"{'sigma_bot' if bottom else 'sigma_top'}[{state.label}]"] < 0):
            _width(sheet, member, state, bottom)
        else:
            closed.append(state.label)
    if closed:
        sheet.rule(_("Stages {stages}", stages=closed), True, _("the precompressed face stays in compression"))
