"""The first and second losses of each row of tendons in the checked section: 5.14 and Annex А."""

from collections.abc import Iterator

from gostcalc.codes.gost59622 import CODE
from gostcalc.codes.gost59622.materials import concrete
from gostcalc.codes.gost59622.prestress import loss_formulas as loss
from gostcalc.codes.gost59622.prestress import solid, tendon_steel, transfer
from gostcalc.member import Reinforced
from gostcalc.member.prestress import Prestressed, Stage
from gostcalc.member.steel import Tendons
from gostcalc.sheet import Formula, Sheet, Text, _

TABLE_A1 = CODE.table("А.1", "А.1", file="A1-shrinkage")
TABLE_A2 = CODE.table("А.2", "А.2", file="A2")
RELAXATION = {"low-relaxation": 0.5, "overstressed": 1.0, "not-overstressed": 2.0}


def each_row(sheet: Sheet, member: Reinforced) -> Iterator[Tendons]:
    """Go through the rows, with the sheet under the index of each."""
    for k, row in enumerate(member.tendons, 1):
        with sheet.index(k):
            yield row


def _item(number: str) -> Text:
    return _("Table А.1, item {n}", n=number)


def transfer_of(member: Prestressed) -> Stage | None:
    return next((stage for stage in member.stages if stage.kind == "transfer"), None)


def lengths(sheet: Sheet, member: Prestressed) -> None:
    sheet.given(l_tendon=member.prestress.length, x_section=member.prestress.x)


def transfer_moment(sheet: Sheet, member: Prestressed) -> None:
    """The moment that acts as the prestress is applied."""
    if stage := transfer_of(member):
        sheet.given(M_transfer=stage.M)
        return
    sheet.need(solid.gross, member)
    sheet.need(lengths, member)
    sheet.given(gamma_rc=25e-6)
    sheet.compute(loss.g_own, loss.M_transfer)


def jacking_stresses(sheet: Sheet, member: Prestressed) -> None:
    for row in each_row(sheet, member):
        sheet.given(sigma_con_i=row.jacking_stress or 0.0)


def friction_factors(sheet: Sheet, member: Prestressed) -> None:
    """ω and δ; a row of ribbed bars has a δ of its own. Without friction they are omitted."""
    process = member.prestress
    if process.pretensioned:
        sheet.omit(omega_f=0, delta_f=0)
        if any(row.y_end for row in member.tendons):
            sheet.given(_item("4б"), delta_f=0.25)
        return
    surface = process.duct_surface or ""
    sheet.look_up("omega_f", TABLE_A2, surface, "omega_f", row_name=Text(surface))
    if not all(map(tendon_steel.is_bar, member.tendons)):
        sheet.look_up("delta_f", TABLE_A2, surface, "delta_f", row_name=Text(surface))
    for row in each_row(sheet, member):
        if tendon_steel.is_bar(row):
            sheet.look_up("delta_f", TABLE_A2, surface, "delta_f_ribbed", row_name=Text(surface))


def _friction(sheet: Sheet, member: Prestressed) -> None:
    process = member.prestress
    x = process.from_end if process.jacked_ends == 2 else process.x
    sheet.need(friction_factors, member)
    sheet.omit(sigma_loss_4=0, theta_turn=0)
    if not process.pretensioned:
        sheet.given(x_jack=x)
    for row in each_row(sheet, member):
        if turn := member.path(row).turn(x):
            sheet.given(theta_turn=turn)
    for _row in each_row(sheet, member):
        if "theta_turn" in sheet or not process.pretensioned:
            sheet.compute(loss.sigma_loss_4)


def once_for_like_rows(sheet: Sheet, member: Prestressed, formulas: list[Formula]) -> None:
    """Work out a formula for each row. The largest group of rows with the same numbers shares one line."""
    cases = [(f, *map(sheet.get, f.arguments)) for f, _row in zip(formulas, each_row(sheet, member), strict=True)]
    alike = [k for k, case in enumerate(cases, 1) if case == max(cases, key=cases.count)]
    if len(alike) > 1:
        formula = formulas[alike[0] - 1]
        own = {name: f"{name}[{alike[0]}]" for name in formula.arguments if f"{name}[{alike[0]}]" in sheet}
        caption = _("{what}; rows {rows}", what=CODE.glossary[formula.symbol].meaning, rows=alike)
        sheet.compute(formula, into="", over=None, caption=caption, **own)
    for k, formula in enumerate(formulas, 1):
        if len(alike) == 1 or k not in alike:
            with sheet.index(k):
                sheet.compute(formula)


def _relaxation(sheet: Sheet, member: Prestressed) -> None:
    """Strand to GOST R 53772 is stabilised; other wire and strand is taken not to be, nor to be overstressed."""
    for row in each_row(sheet, member):
        if not tendon_steel.is_bar(row):
            sheet.given(R_pn_i=row.proof_stress or float(row.grade.lstrip("Bp")))
    for row in each_row(sheet, member):
        if not tendon_steel.is_bar(row):
            stabilised = tendon_steel.is_strand(row) and not tendon_steel.is_old_strand(row)
            kind = member.prestress.relaxation or ("low-relaxation" if stabilised else "not-overstressed")
            sheet.given(Text(kind), k_relax=RELAXATION[kind])
    of_bars = loss.relaxation_of_heated_bars if member.prestress.electrothermal else loss.relaxation_of_bars
    once_for_like_rows(
        sheet, member, [of_bars if tendon_steel.is_bar(r) else loss.sigma_loss_1 for r in member.tendons]
    )


def _on_the_bed(sheet: Sheet, member: Prestressed) -> None:
    """Items 2, 3а and 5."""
    process = member.prestress
    if heating := (65 if member.concrete.steam_cured else 0) if process.heating is None else process.heating:
        sheet.given(Delta_T_bed=heating)
        sheet.given(_item("2"), k_heating=1.25 if concrete.strength_class(member) <= 40 else 1.0)
        sheet.compute(loss.sigma_loss_2)
    slip = 2 if process.anchor_set is None else process.anchor_set
    sheet.given(l_bed=process.bed_length or process.length, n_jacks=process.jacked_ends, Delta_l_2=slip)
    sheet.compute(loss.sigma_loss_3)
    for k, _row in enumerate(each_row(sheet, member), 1):
        if f"E_p[{k}]" in sheet:
            sheet.compute(loss.sigma_loss_3)
    if process.form_shortening and process.groups:
        sheet.given(n_groups=process.groups, Delta_l_form=process.form_shortening, E_form=206_000)
        sheet.compute(loss.sigma_loss_5)
    elif process.on_form is not False:
        sheet.given(_item("5"), sigma_loss_5=30)


def _anchor_set(sheet: Sheet, member: Prestressed) -> None:
    """Item 3б."""
    process = member.prestress
    usual = 8 if any(map(tendon_steel.is_strand, member.tendons)) else 2
    sheet.given(l_jack=process.length / process.jacked_ends)
    sheet.given(_item("3б"), Delta_l_1=2)
    sheet.given(Delta_l_2=usual if process.anchor_set is None else process.anchor_set)
    sheet.omit(theta_far=0)
    for row in each_row(sheet, member):
        if turn := member.path(row).turn(sheet["l_jack"]):
            sheet.given(theta_far=turn)
    for formula in (loss.mean_friction, loss.l_set, loss.anchor_set_against_friction):
        for _row in each_row(sheet, member):
            sheet.compute(formula)


def _resultant(sheet: Sheet, member: Prestressed, names: dict[str, str], step: int) -> None:
    stress = f"sigma_p{step}_i"
    _insist_on_prestress(sheet, member, stress)
    sheet.compute(solid.N_p, into=f"N_p{step}", sigma_p_i=stress)
    sheet.compute(solid.M_p, into=f"M_p{step}", sigma_p_i=stress, y_red=names["y_red"])


def _concrete_at_tendons(sheet: Sheet, member: Prestressed, names: dict[str, str], step: int) -> None:
    """σ_bp at each row, under the prestress and the moment that acts with it."""
    forces = {"N_p": f"N_p{step}", "M_p": f"M_p{step}", "M_stage": "M_transfer", "y_level": "y_p_i"}
    for _row in each_row(sheet, member):
        sheet.compute(solid.sigma_b_at, into=f"sigma_bp_{step}", over=None, **solid.ALONE, **forces, **names)


def first_losses(sheet: Sheet, member: Prestressed) -> dict[str, str]:
    """σ_p1,i with its resultant. It returns the names of the section that this acts on."""
    names = sheet.need(solid.at_transfer, member)
    for part in (jacking_stresses, transfer.strength, transfer_moment):
        sheet.need(part, member)
    sheet.heading(_("First losses"))
    sheet.omit(sigma_loss_2=0, sigma_loss_5=0, sigma_loss_6=0, sigma_el=0, k_cure=1)
    if member.concrete.steam_cured:
        sheet.given(_item("6, 8"), k_cure=0.85)
    _friction(sheet, member)
    _relaxation(sheet, member)
    (_on_the_bed if member.prestress.pretensioned else _anchor_set)(sheet, member)
    for _row in each_row(sheet, member):
        sheet.compute(loss.sigma_p0_i)
    _resultant(sheet, member, names, 0)
    if member.prestress.pretensioned:
        _concrete_at_tendons(sheet, member, names, 0)
        for _row in each_row(sheet, member):
            low = sheet["sigma_bp_0"] <= 0.8 * sheet["R_bp"]
            sheet.compute(loss.sigma_loss_6 if low else loss.rapid_creep_at_high_stress)
    else:
        sheet.given(n_tendons=sum(row.count for row in member.tendons))
        sheet.compute(loss.Delta_sigma_b, A_red=names["A_red"], I_red=names["I_red"])
        sheet.compute(loss.m_later, loss.sigma_el)
    for _row in each_row(sheet, member):
        sheet.compute(loss.sigma_p1_i)
    _resultant(sheet, member, names, 1)
    return names


def _shrinkage(sheet: Sheet, member: Prestressed) -> None:
    """Item 7, and the factor for the climate, which creep takes too."""
    sheet.omit(k_climate=1)
    if member.concrete.desert_sun or member.creep.humidity < 0.4:
        sheet.given(_("clause {n}", n="5.15"), k_climate=1.5 if member.concrete.desert_sun else 1.25)
    grade = concrete.strength_class(member)
    item = "7б" if not member.prestress.pretensioned else "7а2" if member.concrete.steam_cured else "7а1"
    column = "<=B35" if grade <= 35 else "B40" if grade == 40 else ">=B45"
    sheet.look_up("sigma_loss_7_tab" if "k_climate" in sheet else "sigma_loss_7", TABLE_A1, item, column)
    if "k_climate" in sheet:
        sheet.compute(loss.sigma_loss_7)


def all_losses(sheet: Sheet, member: Prestressed) -> None:
    """σ_p,i, with every loss on the way to it."""
    process, names = member.prestress, sheet.need(first_losses, member)
    sheet.heading(_("Second losses"))
    sheet.omit(sigma_loss_9=0, sigma_loss_10=0)
    _shrinkage(sheet, member)
    _concrete_at_tendons(sheet, member, names, 1)
    for _row in each_row(sheet, member):
        sheet.compute(loss.sigma_loss_8 if sheet["sigma_bp_1"] <= 0.75 * sheet["R_bp"] else loss.creep_at_high_stress)
    if process.wound_diameter and process.wound_diameter <= 3000:
        sheet.given(d_ext=process.wound_diameter)
        sheet.compute(loss.sigma_loss_9)
    if process.joint_count and member.concrete.joint and "glue" not in member.concrete.joint.kind:
        sheet.need(lengths, member)
        sheet.given(n_joints=process.joint_count)
        sheet.given(_item("10"), Delta_l_joint=0.3)
        sheet.compute(loss.sigma_loss_10)
    for formula in (loss.sigma_loss_II, loss.sigma_p_i):
        for _row in each_row(sheet, member):
            sheet.compute(formula)
    _insist_on_prestress(sheet, member, "sigma_p_i")


def _insist_on_prestress(sheet: Sheet, member: Reinforced, name: str) -> None:
    if any(sheet[f"{name}[{k}]"] <= 0 for k in tendon_steel.rows(member)):
        sheet.fail(_("the losses leave no prestress"))


def at_age(sheet: Sheet, member: Prestressed, age: float) -> None:
    """σ_pt,i at a time after transfer. Shrinkage counts from casting."""
    sheet.need(all_losses, member)
    sheet.given(t_stage=age, t_load=member.creep.age)
    sheet.compute(loss.k_relax_t)
    sheet.compute(loss.k_creep_t, into="k_shrink_t")
    sheet.compute(loss.k_creep_t, t_load=0)
    for _row in each_row(sheet, member):
        sheet.compute(loss.sigma_pt_i)


def are_computed(member: Reinforced) -> bool:
    return bool(member.tendons and member.tendons[0].jacking_stress)


def effective_stresses(sheet: Sheet, member: Reinforced) -> None:
    """A_p,i and σ_p,i, as given or as computed."""
    sheet.need(tendon_steel.areas, member)
    if isinstance(member, Prestressed) and are_computed(member):
        sheet.need(all_losses, member)
        return
    for row in each_row(sheet, member):
        sheet.given(sigma_p_i=row.effective_stress or 0.0)
