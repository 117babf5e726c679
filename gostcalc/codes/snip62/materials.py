"""Design resistances and moduli: 1.30, 1.32, 3.4, and 3.8 to 3.14."""

from collections.abc import Callable, Iterable

from gostcalc.codes.snip62 import CODE, KGF_CM, inputs
from gostcalc.codes.snip62.inputs import Old
from gostcalc.member.section import Round
from gostcalc.member.steel import Row, Spaced, Tendons
from gostcalc.sheet import Amount, InputError, Sheet, Table, _, check, formula
from gostcalc.sheet.units import unit

TABLE_11 = CODE.table("11", "3.8")
TABLE_12 = CODE.table("12", "3.9")
TABLE_13 = CODE.table("13", "3.10")
TABLE_14 = CODE.table("14", "3.13")
TABLE_15 = CODE.table("15", "3.14")

BARS = {"A240": "A-I", "A300": "A-II", "Ac300": "A-II", "A400": "A-III"}
TENDONS = {"B-II": "B-II", "Bp-II": "Bp-II", "П7": "П-7", "K7": "П-7", "K": "K", "A600": "A-IV"}
LINES = {"R_pr": "1", "R_bend": "2", "R_sk": "3", "R_gsp": "6", "R_grp": "7", "R_gro": "9", "R_p1": "10"}
DEAD_LOAD_ALONE = 0.8


@formula(clause="1.32", units=KGF_CM)
def R_scaled(m_stage: float, R_table: float) -> float:
    return m_stage * R_table


def stage(member: Old) -> float:
    """The factor on resistances for strength under the design forces."""
    return 1.1 if member.snip62.construction else 1.0


def line_of(table: Table, member: Old, line: str) -> str:
    """The row for the conditions in which the concrete is made, where they matter."""
    return line if line in table.rows else line + ("А" if member.snip62.plant_made else "Б")


def concrete(sheet: Sheet, member: Old, name: str) -> None:
    sheet.look_up(name, TABLE_11, line_of(TABLE_11, member, LINES[name]), member.concrete.grade)


def _stage_factor(sheet: Sheet, _member: Old, factor: float) -> None:
    sheet.given(
        _("dead load alone, clause 1.32") if factor < 1 else _("construction loads, clause 1.30"), m_stage=factor
    )


def scaled(sheet: Sheet, member: Old, name: str, factor: float, state: Callable[[str], object]) -> None:
    """A resistance times the factor of the stage. `state(name)` puts the basic one on the sheet."""
    if factor == 1:
        state(name)
        return
    sheet.need(_stage_factor, member, factor)
    state("R_table")
    sheet.compute(R_scaled, into=name)


def concrete_strength(sheet: Sheet, member: Old, name: str, factor: float) -> None:
    if factor == 1:
        sheet.need(concrete, member, name)
        return
    row = line_of(TABLE_11, member, LINES[name])
    scaled(sheet, member, name, factor, lambda under: sheet.look_up(under, TABLE_11, row, member.concrete.grade))


def typed_strength(sheet: Sheet, member: Old, name: str, clause: str, factor: float) -> None:
    source, typed = _("an input: clause {n} only names it", n=clause), getattr(member.snip62, name)
    scaled(sheet, member, name, factor, lambda under: sheet.given(source, **{under: typed}))


def compression_zone(sheet: Sheet, member: Old, factor: float) -> None:
    """R_c of 3.35."""
    if member.snip62.R_c:
        typed_strength(sheet, member, "R_c", "3.35", factor)
        return
    sheet.need(concrete, member, "R_pr")
    source = _("$R_{\\text{пр}}$, the least that clause 3.35 allows")
    scaled(sheet, member, "R_c", factor, lambda under: sheet.given(source, **{under: sheet["R_pr"]}))


def weakest(steel: Iterable[Row | Spaced]) -> str:
    return min((BARS[each.grade] for each in steel), key=lambda name: TABLE_12.cell(name, "R_a"))


def bar_strength(sheet: Sheet, member: Old, name: str, of_class: str, factor: float) -> None:
    scaled(sheet, member, name, factor, lambda under: sheet.look_up(under, TABLE_12, of_class, "R_a"))
    if of_class == "A-II":
        sheet.need(_warn_of_a_ii, member)


def _warn_of_a_ii(sheet: Sheet, _member: Old) -> None:
    sheet.note(_("For class A-II the 2400 of 1962 is kept. The scan of the 1971 table has a stray 2100 near that row."))


def tendon_row(row: Tendons) -> str | None:
    """The row of Table 13."""
    for label in TABLE_13.rows:
        name, sizes = label.split(" Ø")
        if name == TENDONS.get(row.grade) and float(sizes.split("-")[0]) <= row.diameter <= float(sizes.split("-")[-1]):
            return label
    return None


def tendon_strength(sheet: Sheet, member: Old, name: str, factor: float) -> None:
    row = tendon_row(member.tendons[0]) or ""
    scaled(sheet, member, name, factor, lambda under: sheet.look_up(under, TABLE_13, row, "R_n"))


def modulus(sheet: Sheet, member: Old) -> None:
    sheet.look_up("E_b", TABLE_14, "E_b", member.concrete.grade)


def _accept_tendons(member: Old) -> None:
    for k, row in enumerate(member.tendons, 1):
        if row.grade not in TENDONS:
            raise InputError(f"tendons[{k}].grade", _("must be one of: {choices}", choices=sorted({*TENDONS.values()})))
        if not tendon_row(row):
            sizes = [label for label in TABLE_13.rows if label.startswith(f"{TENDONS[row.grade]} ")]
            raise InputError(f"tendons[{k}].diameter", _("must be one of: {choices}", choices=sizes))
        if tendon_row(row) != tendon_row(member.tendons[0]):
            raise InputError(f"tendons[{k}].grade", _("all tendons must be of one steel and diameter"))
        for name, refused in (("bonded", not row.bonded), ("angle", row.angle), ("profile", row.profile != "straight")):
            if refused:
                raise InputError(f"tendons[{k}].{name}", _("only straight bonded tendons are checked to this code"))
        if not (row.effective_stress or row.jacking_stress):
            raise InputError(f"tendons[{k}].effective_stress", _("this key is required"))
        if row.jacking_stress and row.jacking_stress <= (member.snip62.losses or 0):
            raise InputError("snip62.losses", _("the losses leave no prestress"))


def accept(member: Old, *needed: str) -> None:
    """Refuse materials that the tables lack, and a member without the coefficients that its checks need."""
    marks = TABLE_11.columns[2:] if member.tendons else TABLE_11.columns
    if member.concrete.grade not in marks:
        raise InputError("concrete.grade", _("must be one of: {choices}", choices=marks))
    steel: dict[str, Row | Spaced | None] = {f"bars[{k}]": row for k, row in enumerate(member.bars, 1)}
    for name, each in (steel | {key: getattr(member, key) for key in ("stirrups", "bent_bars", "web_bars")}).items():
        if each and each.grade not in BARS:
            raise InputError(f"{name}.grade", _("must be one of: {choices}", choices=TABLE_12.rows))
        if each and each.diameter > 40:
            raise InputError(f"{name}.diameter", _("must not exceed the limit of {limit}", limit=Amount(40, "mm")))
    for name in ("bars", "tendons"):
        for k, row in enumerate(getattr(member, name), 1):
            if row.y is None and not isinstance(member.section, Round):
                raise InputError(f"{name}[{k}].radius", _("this calculation needs horizontal rows: give y"))
    _accept_tendons(member)
    low, high = (TABLE_11.cell(line_of(TABLE_11, member, line), member.concrete.grade) for line in "12")
    if member.snip62.R_c and member.snip62.R_c > high * unit("kgf/cm2").size * (1 + 1e-9):
        cause = _("clause 3.35 allows from {low} to {high} kgf/cm²", low=low, high=high)
        raise InputError("snip62.R_c", cause)
    of_tendons = ["R_nc", "R_n_normative", "n_prestress"] if member.tendons else []
    inputs.require(member, [*needed, *of_tendons, *(["losses"] * any(row.jacking_stress for row in member.tendons))])


@check("materials", clause="3.8")
def materials(sheet: Sheet, member: Old) -> None:
    """Materials."""
    sheet.need(concrete, member, "R_pr")
    sheet.need(concrete, member, "R_bend")
    sheet.need(modulus, member)
