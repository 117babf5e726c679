"""Stresses in a prestressed beam in service: 3.55, 3.56 and 3.64."""

from gostcalc.codes.snip62 import KGF_CM, elastic, inputs, materials, section
from gostcalc.codes.snip62.inputs import Old
from gostcalc.sheet import Sheet, _, check, formula


@formula(clause="3.55", units=KGF_CM)
def jacking_limit(sigma_nk: float, k_limit: float, R_n_normative: float) -> bool:
    """Jacking stress."""
    return sigma_nk <= k_limit * R_n_normative


@formula(clause="3.56", units=KGF_CM)
def sigma_tendon(sigma_n_i: float, n_ratio: float, M_n: float, y_i: float, I_0: float) -> float:
    return sigma_n_i + n_ratio * M_n * y_i / I_0


@formula(clause="3.56", units=KGF_CM)
def service_limit(sigma_tendon: float, k_limit: float, R_n_normative: float) -> bool:
    """Stress in the tendons in service."""
    return sigma_tendon <= k_limit * R_n_normative


@formula(clause="3.64", units=KGF_CM)
def M_decompression(M_prestress: float, N_prestress: float, I_0: float, F_0: float, y: float) -> float:
    return abs(M_prestress + N_prestress * I_0 / (F_0 * y))


@formula(
    clause="3.64",
    units=KGF_CM,
    reading=_("The text forbids tension or limits it, and gives no limit; none is allowed here."),
)
def no_tension(M_n: float, M_decompression: float) -> bool:
    """No tension in the concrete."""
    return abs(M_n) <= M_decompression


def _of_bars(member: Old) -> bool:
    return materials.TENDONS[member.tendons[0].grade] == "A-IV"


def service_factor(sheet: Sheet, member: Old) -> None:
    sheet.given(_("clause {n}", n="3.56"), k_limit=0.8 if _of_bars(member) else 0.6)


@check("jacking_stress", clause="3.55", when=lambda member: member.tendons)
def jacking_stress(sheet: Sheet, member: Old) -> None:
    """Jacking stress."""
    if not all(row.jacking_stress for row in member.tendons):
        sheet.skip(_("{key} is not given", key="tendons.jacking_stress"))
    inputs.named(sheet, member, "R_n_normative")
    sheet.given(sigma_nk=max(row.jacking_stress or 0 for row in member.tendons))
    sheet.given(_("clause {n}", n="3.55"), k_limit=0.9 if _of_bars(member) else 0.65)
    sheet.require(jacking_limit)


@check("tendon_stress", clause="3.56", when=lambda member: member.tendons)
def tendon_stress(sheet: Sheet, member: Old) -> None:
    """Stress in the tendons in service."""
    forces = member.forces
    if forces.fatigue.M_max is None:
        sheet.skip(_("the normative moment with its dynamic factor, forces.fatigue.M_max, is not given"))
    moment = forces.fatigue.M_max
    if forces.service.M is not None and sheet.branch(abs(forces.service.M) > abs(moment)):
        moment = forces.service.M
    sheet.need(elastic.whole, member)
    sheet.given(_("with the dynamic factor"), M_n=moment)
    inputs.named(sheet, member, "R_n_normative")
    service_factor(sheet, member)
    for k in elastic.tendon_rows(member):
        with sheet.index(k):
            sheet.compute(sigma_tendon)
            sheet.require(service_limit)


@check("decompression", clause="3.64", when=lambda member: member.tendons)
def decompression(sheet: Sheet, member: Old) -> None:
    """Formation of transverse cracks."""
    if member.forces.service.M is None:
        sheet.skip(_("{key} is not given", key="forces.service.M"))
    face = "y_bottom" if section.sags(sheet, member, member.forces.service.M) else "y_top"
    sheet.need(elastic.whole, member)
    sheet.given(M_n=member.forces.service.M)
    if (
        elastic.sigma_b(*(sheet[name] for name in ("N_prestress", "F_0", "M_prestress")), 0, sheet[face], sheet["I_0"])
        < 0
    ):
        sheet.fail(_("the prestress itself stretches the face that the moment stretches"))
    sheet.compute(M_decompression, y=face)
    sheet.require(no_tension)
