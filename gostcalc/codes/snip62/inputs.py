"""The table `[snip62]`: the coefficients that the text only names, and leaves to СН 200-62."""

from collections.abc import Iterable

from gostcalc.member import Reinforced
from gostcalc.member.fields import Factor, Part, Stress, key
from gostcalc.member.grades import ConcreteGrade
from gostcalc.member.prestress import Stage
from gostcalc.sheet import InputError, Sheet, Words, _

CLAUSES = {
    "xi_max": "3.32", "m_2": "3.34", "m_rows": "3.36", "k_Qb": "3.47", "phi": "3.48", "eta": "3.41",
    "gamma_a": "3.18", "R_nc": "3.12", "R_n_normative": "3.56", "n_prestress": "3.44", "losses": "2.6",
    "R_p_normative": "3.65",
}  # fmt: skip


class Coefficients(Part):
    xi_max: Factor | None = key("Limit of the relative depth of the compression zone", None)
    m_2: Factor | None = key("Working factor of normal sections", None)
    m_rows: Factor | None = key("Factor for tension steel in several rows", None)
    k_Qb: Factor | None = key("Factor of the shear taken by the concrete", None)
    phi: Factor | None = key("Buckling factor, with long-term load allowed for", None)
    eta: Factor | None = key("Factor by which deflection raises the eccentricity", None)
    gamma_a: Factor | None = key("Factor on the fatigue resistance of bars, for the cycle and the welds", None)
    R_nc: Stress | None = key("Design resistance of tendons in compression", None)
    R_n_normative: Stress | None = key("Normative strength of the tendons", None)
    n_prestress: Factor | None = key("Overload factor of the prestress in the compression zone", None)
    losses: Stress | None = key("All losses of prestress", None)
    R_c: Stress | None = key("Resistance of the compression zone", None)
    R_p_normative: Stress | None = key("Normative tensile strength of the concrete at transfer", None)
    transfer_grade: ConcreteGrade | None = key("Grade of the concrete at transfer", None)
    plant_made: bool = key("Concrete made under conditions A", False)
    construction: bool = key("Under construction loads", False)
    railway: bool = key("Part of a railway bridge", False)


class Old(Reinforced):
    snip62: Coefficients = key("Coefficients for SNiP II-D.7-62", Coefficients.model_construct())


class Beam(Old):
    stages: tuple[Stage, ...] = key("Stages before service", (), max_length=12)


def only_named(clause: str) -> Words:
    return _(
        "this key is required: clause {n} of SNiP II-D.7-62 only names the value; take it from SN 200-62 or the design",
        n=clause,
    )


def require(member: Old, names: Iterable[str]) -> None:
    """Refuse a member that lacks any of these, or has one beyond its range."""
    given = member.snip62
    problems = {f"snip62.{name}": only_named(CLAUSES[name]) for name in names if getattr(given, name) is None}
    for name in ("xi_max", "m_2", "m_rows", "phi", "k_Qb"):
        if (getattr(given, name) or 0) > 1:
            problems[f"snip62.{name}"] = _("must not exceed the limit of {limit}", limit=1)
    for name in ("eta", "n_prestress"):
        if (getattr(given, name) or 1) < 1:
            problems[f"snip62.{name}"] = _("must not be less than {other}", other=1)
    if problems:
        raise InputError(*next(iter(problems.items())), problems)


def named(sheet: Sheet, member: Old, *names: str) -> None:
    """Put coefficients of the table on the sheet."""
    for name in names:
        sheet.need(_state, member, name)


def _state(sheet: Sheet, member: Old, name: str) -> None:
    sheet.given(_("an input: clause {n} only names it", n=CLAUSES[name]), **{name: getattr(member.snip62, name)})
