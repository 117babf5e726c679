"""Limits of the normal stresses in a prestressed member: Table 23, 8.1.2 to 8.1.4, 8.2.2 to 8.2.4."""

from functools import partial

from gostcalc.codes.gost59622 import CODE
from gostcalc.codes.gost59622.beams import bars, flanges, tendons
from gostcalc.codes.gost59622.prestress import stages, tendon_steel
from gostcalc.codes.gost59622.prestress.stages import State
from gostcalc.drawing.stress_diagrams import Diagram, draw_stress_diagrams
from gostcalc.member import Reinforced
from gostcalc.member.prestress import Prestressed
from gostcalc.sheet import Sheet, Words, _, check, formula

TABLE_23 = CODE.table("23", "8.1.1", file="23-tension")
CATEGORIES = ("joint", "2а", "2б", "3б")  # the strictest first


@formula(clause="8.2.2")
def compression_limit(sigma_top: float, sigma_bot: float, R_b_mc2: float) -> bool:
    return max(sigma_top, sigma_bot) <= R_b_mc2


@formula(clause="8.2.3")
def tension_limit(sigma_bot: float, k_bt: float, R_bt_ser: float) -> bool:
    return -sigma_bot <= k_bt * R_bt_ser


@formula(clause="8.2.4")
def cracks_close(sigma_bot: float, sigma_b_least: float) -> bool:
    """Compression without live load."""
    return sigma_bot >= sigma_b_least


def category(member: Reinforced) -> str:
    """The row of Table 23. The thinnest steel decides, and a member with joints is checked at one."""
    if member.concrete.joint:
        return "joint"

    def of_row(bar: bool, strand: bool, diameter: float) -> str:
        return "3б" if bar else "2а" if diameter <= (9 if strand else 3) else "2б"

    found = (of_row(tendon_steel.is_bar(row), tendon_steel.is_strand(row), row.diameter) for row in member.tendons)
    return min(found, key=CATEGORIES.index)


def category_name(name: str) -> Words:
    return _("precompressed joints, category 2а") if name == "joint" else _("category {name}", name=name)


def _state_category(sheet: Sheet, member: Prestressed) -> None:
    sheet.note(
        _("Requirements for crack resistance, by Table 23: {category}.", category=category_name(category(member)))
    )


def is_mixed(member: Prestressed, bottom: bool) -> bool:
    """Whether bars and bonded tendons both lie at a face."""
    return bool(bars.tension_rows(member, bottom)) and any(
        r.bonded for r in tendons.tension_rows(member, bottom).values()
    )


def _wire_in_deck_slab(member: Prestressed) -> bool:
    slab = flanges.flange_on(member, top=True)
    rows = [row for row in member.tendons_here() if not tendon_steel.is_bar(row)]
    return slab is not None and any(bars.from_face(member, row, bottom=False) <= slab[1] for row in rows)


def _tension_factor(sheet: Sheet, member: Prestressed, state: State, bottom: bool) -> None:
    """k_bt: the tension allowed at a face, over R_bt,ser. Category 3б has no limit at its precompressed face."""
    name, precompressed = category(member), bottom == stages.bottom_is_precompressed(sheet, member)
    if name == "2а" and state.kind == "crane" and precompressed:
        sheet.given(_("clause {n}", n="8.1.3"), k_bt=1.15)
    elif name in ("2б", "3б") and not precompressed:
        sheet.given(_("clause {n}", n="8.1.4"), k_bt=0.8)
    elif name == "2б" and not bottom and _wire_in_deck_slab(member):
        sheet.given(_("note 2 to Table 23"), k_bt=0.8)
    elif name == "2б" and is_mixed(member, bottom):
        sheet.given(_("mixed steel, clause 8.1.2"), k_bt=2)
    elif name != "3б":
        sheet.look_up("k_bt", TABLE_23, name, "k_bt", row_name=category_name(name))


def _compressive_resistance(sheet: Sheet, member: Prestressed, state: State) -> str:
    return stages.resistance_at(sheet, member, "R_b_mc2" if state.in_service else "R_b_mc1", state)


@check("longitudinal_cracks", clause="8.2.2")
def longitudinal_cracks(sheet: Sheet, member: Prestressed) -> None:
    """Longitudinal cracks."""
    for state in stages.states(sheet, member):
        sheet.need(stages.stresses, member, state)
        limit = _compressive_resistance(sheet, member, state)
        with sheet.index(state.label):
            sheet.require(compression_limit, caption=state.title, R_b_mc2=limit)


@check("crack_formation", clause="8.2.3")
def crack_formation(sheet: Sheet, member: Prestressed) -> None:
    """Tension in the concrete."""
    sheet.need(_state_category, member)
    diagrams = []
    for state in stages.states(sheet, member):
        sheet.need(stages.stresses, member, state)
        compression, tension = (
            _compressive_resistance(sheet, member, state),
            stages.resistance_at(sheet, member, "R_bt_ser", state),
        )
        with sheet.index(state.label):
            bottom = sheet.branch(sheet["sigma_bot"] <= sheet["sigma_top"])
            _tension_factor(sheet, member, state, bottom)
            if "k_bt" in sheet:
                face = "sigma_bot" if bottom else "sigma_top"
                sheet.require(tension_limit, caption=state.title, sigma_bot=face, R_bt_ser=tension)
            else:
                sheet.rule(state.title, True, _("category 3б limits only the width of cracks at this face"))
            limit = sheet["k_bt"] * sheet[tension] if "k_bt" in sheet else None
            diagrams.append(Diagram(state.label, sheet["sigma_top"], sheet["sigma_bot"], sheet[compression], limit))
    if category(member) == "joint":
        sheet.leave(
            _("Tension in the joint under design permanent load"), _("the template joint checks it"), clause="7.10.3"
        )
    if diagrams:
        caption = _("Stresses at each stage in MPa, compression to the right; the dashed lines are their limits")
        sheet.draw(
            caption, partial(draw_stress_diagrams, diagrams=diagrams), (160, 52 * (1 + (len(diagrams) - 1) // 5))
        )


@check("crack_closing", clause="8.2.4", when=lambda member: category(member) in ("joint", "2б"))
def crack_closing(sheet: Sheet, member: Prestressed) -> None:
    """Closing of cracks."""
    if member.forces.service.M_permanent is None:
        sheet.skip(_("{key} is not given", key="forces.service.M_permanent"))
    state = stages.in_service(member, "M_permanent")
    sheet.need(stages.stresses, member, state)
    sheet.given(_("Table {n}", n="23"), sigma_b_least=0.5)
    first = stages.bottom_is_precompressed(sheet, member)
    reverses = bars.sags(sheet, member, member.forces.service.M_permanent, member.forces.service.M) != first
    both = category(member) == "joint" or (reverses and stages.has_tendons_at(member, not first))
    with sheet.index(state.label):
        for bottom in (first, not first) if both else (first,):
            sheet.require(cracks_close, sigma_bot="sigma_bot" if bottom else "sigma_top")
    for earlier in (each for each in stages.before_service(member) if each.kind in ("transfer", "erection")):
        sheet.need(stages.stresses, member, earlier)
        if sheet.branch(sheet[f"{'sigma_bot' if first else 'sigma_top'}[{earlier.label}]"] < sheet["sigma_b_least"]):
            reason = _("its cracks do not close, so it must not last more than 28 days")
            sheet.leave(earlier.title, reason, clause="8.1.1")
