"""Fatigue of a prestressed member: 7.12.2 and 7.12.3. Only category 3б is taken to crack."""

from gostcalc.codes.gost59622.beams import bars, tendons
from gostcalc.codes.gost59622.fatigue import fatigue, fatigue_resistance
from gostcalc.codes.gost59622.materials import steel
from gostcalc.codes.gost59622.prestress import (
    cracked,
    loss_formulas,
    losses,
    normal_stress,
    solid,
    stages,
    tendon_steel,
    transfer,
)
from gostcalc.member.prestress import Prestressed
from gostcalc.sheet import Series, Sheet, _, check, formula


@formula(clause="7.12.2")
def sigma_pg(n_p: float, M_f_min: float, y_red: float, y_p_i: float, I_red: float) -> float:
    return n_p * M_f_min * (y_red - y_p_i) / I_red


@formula(clause="7.12.2")
def sigma_pv(n_p: float, M_f_max: float, M_f_min: float, y_red: float, y_p_i: float, I_red: float) -> float:
    return n_p * (M_f_max - M_f_min) * (y_red - y_p_i) / I_red


@formula()
def sigma_p_crc(
    n_p: float, sigma_bot: float, sigma_bot_crc: float, sigma_top: float, sigma_top_crc: float, y_p_i: float, h: float
) -> float:
    return n_p * ((sigma_bot - sigma_bot_crc) * (1 - y_p_i / h) + (sigma_top - sigma_top_crc) * y_p_i / h)


@formula("77", clause="7.12.2")
def sigma_p_max(
    sigma_p_i: float, sigma_el_c: float, sigma_el: float, sigma_pg: float, sigma_pv: float, sigma_p_crc: float
) -> float:
    return sigma_p_i - sigma_el_c + sigma_el + sigma_pg + sigma_pv + sigma_p_crc


@formula("78", clause="7.12.2")
def sigma_p_min(sigma_p_i: float, sigma_el_c: float, sigma_el: float, sigma_pg: float, sigma_p_crc: float) -> float:
    return sigma_p_i - sigma_el_c + sigma_el + sigma_pg + sigma_p_crc


@formula(clause="6.2.7")
def rho_p(sigma_p_min: float, sigma_p_max: float) -> float:
    return sigma_p_min / sigma_p_max


@formula("77", clause="7.12.2")
def tendons_endure(sigma_p_max: float, R_pf: float) -> bool:
    """Fatigue of the tendons."""
    return sigma_p_max <= R_pf


@formula(
    clause="7.12.2",
    reading=_("7.12.2 has no formulas for bars; they take the stress of the same section, and the resistance (5)."),
)
def sigma_s_I(n_1: float, sigma_bot: float, sigma_top: float, y_s_i: float, h: float, sigma_s_creep: float) -> float:
    return -n_1 * (sigma_bot + (sigma_top - sigma_bot) * y_s_i / h) - sigma_s_creep


@formula(clause="5.13")
def sigma_s_creep(N_s_c: float, A_s_i: Series) -> float:
    return N_s_c / sum(A_s_i)


@formula(clause="7.12.2")
def sigma_bcv(M_f_max: float, M_f_min: float, y_level: float, y_red: float, I_red: float) -> float:
    return (M_f_max - M_f_min) * (y_level - y_red) / I_red


@formula("80", clause="7.12.2")
def sigma_bc_min(sigma_top: float) -> float:
    """Least compression, from the prestress and the permanent load together."""
    return sigma_top


@formula("79", clause="7.12.2")
def sigma_bc_max(sigma_bc_min: float, sigma_bcv: float) -> float:
    return sigma_bc_min + sigma_bcv


@formula(clause="6.1.9")
def rho_b(sigma_bc_min: float, sigma_bc_max: float) -> float:
    return sigma_bc_min / sigma_bc_max


@formula("79", clause="7.12.2")
def concrete_endures(sigma_bc_max: float, R_bf: float) -> bool:
    """Fatigue of the concrete."""
    return sigma_bc_max <= R_bf


def _cycle(sheet: Sheet, member: Prestressed) -> None:
    cycle = member.forces.fatigue
    assert cycle.M_max is not None and cycle.M_min is not None
    sheet.given(M_f_max=cycle.M_max, M_f_min=cycle.M_min)


def _stretched_faces(sheet: Sheet, member: Prestressed) -> dict[bool, tuple[str, str]]:
    """For each face that the cycle stretches (True is the bottom), the end that does so most, and the other."""
    cycle = member.forces.fatigue
    if cycle.M_max is None or cycle.M_min is None:
        sheet.skip(_("{key} is not given", key="forces.fatigue"))
    sheet.need(solid.transformed, member)
    sheet.need(_cycle, member)
    sagging = bars.sags(sheet, member, cycle.M_max)
    reverses = sheet.branch(cycle.M_max * cycle.M_min < 0)
    return {sagging: ("max", "min")} | ({not sagging: ("min", "max")} if reverses else {})


def _plane(sheet: Sheet, member: Prestressed, end: str) -> dict[str, str]:
    """The stresses at the faces at one end of the cycle. It returns the names that they have."""
    state = stages.in_service(member, f"M_{end}")
    sheet.need(stages.stresses, member, state)
    names = {face: f"{face}[{end}]" for face in ("sigma_top", "sigma_bot")}
    if not _is_cracked(sheet, member, end):
        return names
    sheet.need(cracked.stresses, member, state)
    return {face: f"{face}_crc[{end}]" for face in names}


def _is_cracked(sheet: Sheet, member: Prestressed, end: str) -> bool:
    return normal_stress.category(member) == "3б" and sheet.branch(
        (sheet[f"sigma_top[{end}]"] < 0) | (sheet[f"sigma_bot[{end}]"] < 0)
    )


def _concrete_at_face(sheet: Sheet, member: Prestressed, top: bool, most: str, least: str) -> None:
    face = "sigma_top" if top else "sigma_bot"
    lower = _plane(sheet, member, least)[face]
    upper = _plane(sheet, member, most)[face] if normal_stress.category(member) == "3б" else ""
    sheet.heading(_("Concrete at the top face") if top else _("Concrete at the bottom face"))
    sheet.compute(sigma_bc_min, sigma_top=lower)
    if "_crc" in lower + upper:
        sheet.given(sigma_bc_max=sheet[upper])
    else:
        sheet.compute(sigma_bcv, y_level="h" if top else 0, M_f_max=f"M_f_{most}", M_f_min=f"M_f_{least}")
        sheet.compute(sigma_bc_max)
    if not sheet.branch(sheet["sigma_bc_max"] > 0):
        sheet.rule(_("Fatigue of the concrete"), True, _("this face is not compressed at any point of the cycle"))
        return
    sheet.compute(rho_b)
    fatigue_resistance.of_concrete(sheet, member)
    sheet.require(concrete_endures)


@check("fatigue_concrete", clause="7.12.2")
def fatigue_concrete(sheet: Sheet, member: Prestressed) -> None:
    """Fatigue of the concrete."""
    for bottom, ends in _stretched_faces(sheet, member).items():
        _concrete_at_face(sheet, member, bottom, *ends)


def _shortening(sheet: Sheet, member: Prestressed) -> None:
    """Pretensioned steel loses σ_el,c. Of post-tensioned steel the last to be jacked governs: it has lost nothing."""
    sheet.omit(sigma_el_c=0)
    if "sigma_el" in sheet:
        sheet.note(_("The tendon that is jacked last governs, so the mean loss to shortening is added back."))
    else:
        sheet.omit(sigma_el=0)
    if member.prestress.pretensioned:
        sheet.compute(solid.sigma_b_at, into="sigma_bp_own", over=None, y_level="y_p_i", M_stage=0, **solid.ALONE)
        sheet.compute(loss_formulas.sigma_el_c)


def _tendons_of_row(sheet: Sheet, member: Prestressed, k: int) -> None:
    sheet.heading(_("Tendons of row {n}", n=k))
    with sheet.index(k):
        _shortening(sheet, member)
        sheet.compute(sigma_pg, sigma_pv)
        for end, stress in (("min", sigma_p_min), ("max", sigma_p_max)):
            sheet.omit(sigma_p_crc=0)
            if f"sigma_top_crc[{end}]" in sheet:
                faces = {name: f"{name}[{end}]" for name in sigma_p_crc.arguments if name.startswith("sigma")}
                sheet.compute(sigma_p_crc, into="", over=None, caption="", **faces)
            sheet.compute(stress)
        least, most = ("sigma_p_min", "sigma_p_max")[
            :: 1 if sheet.branch(sheet["sigma_p_min"] <= sheet["sigma_p_max"]) else -1
        ]
        sheet.compute(rho_p, sigma_p_min=least, sigma_p_max=most)
        sheet.given(R_p=sheet["R_p_i"])
        fatigue_resistance.of_tendons(sheet, member, member.tendons[k - 1])
        sheet.require(tendons_endure, sigma_p_max=most)


def _bars_of_row(sheet: Sheet, member: Prestressed, k: int, planes: dict[str, dict[str, str]], creep: bool) -> None:
    row, caption = member.bars[k - 1], _("Bars of row {n}", n=k)
    sheet.heading(caption)
    with sheet.index(k):
        sheet.given(y_s_i=row.y or 0.0)
        one, other = (
            sheet.compute(
                sigma_s_I,
                into=name,
                over=None,
                caption="",
                sigma_s_creep="sigma_s_creep" if creep else 0,
                **planes[end],
            )
            for name, end in (("sigma_s_I", "max"), ("sigma_s_II", "min"))
        )
        if not sheet.branch((one > 0) | (other > 0)):
            sheet.rule(caption, True, _("they stay in compression"), clause="7.12.1")
            return
        larger, smaller = (one, other) if sheet.branch(abs(one) >= abs(other)) else (other, one)
        sheet.given(sigma_s_max=larger, sigma_s_min=smaller)
        sheet.compute(fatigue.rho_s)
        sheet.need(steel.look_up_strength, member, steel.row_of(row), "R_s")
        fatigue_resistance.of_bars(sheet, member, row)
        condition = fatigue.bars_in_bending if sheet.branch(larger > 0) else fatigue.bars_mostly_compressed
        sheet.require(condition, caption=caption)


@check("fatigue_steel", clause="7.12.2")
def fatigue_steel(sheet: Sheet, member: Prestressed) -> None:
    """Fatigue of the tendons and the bars."""
    faces = _stretched_faces(sheet, member)
    if transfer.rows_within(member):
        sheet.skip(_("the checked section lies in the transfer zone"))
    if not all(row.bonded for row in member.tendons):
        sheet.leave(_("Unbonded tendons"), _("6.2.12 refers their fatigue to GOST R 59623"), clause="6.2.12")
    bonded = {k for bottom in faces for k, row in tendons.tension_rows(member, bottom).items() if row.bonded}
    ordinary = {k for bottom in faces for k in bars.tension_rows(member, bottom)}
    if not bonded and not ordinary:
        sheet.skip(_("there is no bonded steel in the half of the section that the moment stretches"))
    needed = ordinary or normal_stress.category(member) == "3б"
    planes = {end: _plane(sheet, member, end) for end in ("min", "max")} if needed else {}
    sheet.need(
        stages.lasting_prestress if needed or member.prestress.pretensioned else losses.effective_stresses, member
    )
    if bonded:
        sheet.need(tendon_steel.resistances, member)
    for k in sorted(bonded):
        _tendons_of_row(sheet, member, k)
    restraining = bars.tension_rows(member, stages.bottom_is_precompressed(sheet, member)) if "N_s_c" in sheet else {}
    if ordinary & restraining.keys():
        sheet.compute(sigma_s_creep, over=restraining)
    for k in sorted(ordinary):
        _bars_of_row(sheet, member, k, planes, k in restraining)
