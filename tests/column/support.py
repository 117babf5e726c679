"""Columns and ties for tests. Unless changed: B30, 600 × 800 mm, 5Ø25 A400 at 70 mm from each face, l_0 = 9 m."""

import math

import gostcalc as gc
from tests.support.members import calculate, effects, row, shape

R_B, R_S, E_B, N_1 = 15.5, 350, 32500, 200000 / 32500
FACE = 5 * math.pi * 25**2 / 4
MESHES = {
    "grade": "A400", "diameter": "10 mm", "count_x": 9, "length_x": "540 mm", "count_y": 7, "length_y": "740 mm",
    "spacing": "80 mm",
}  # fmt: skip
SPIRAL = {"grade": "A400", "diameter": "14 mm", "spacing": "50 mm", "core_diameter": "740 mm"}


def circle_of(count, diameter, radius):
    return {"grade": "A400", "count": count, "diameter": f"{diameter} mm", "radius": f"{radius} mm"}


def strands(count, y, stress=900, **more):
    """K7-1860: R_p = 1250 MPa, 140 mm² each."""
    return row(count, 15.2, y, "K7-1860", area="140 mm2", effective_stress=f"{stress} MPa", **more)


def keys(template="column", l_0=9, member=(), service=None, **changes):
    """Forces are in kN and kN·m; any other name replaces a table."""
    forces = {name: changes.pop(name) for name in list(changes) if name[0] in "NMQ"}
    return {
        "template": template,
        "concrete": {"grade": "B30"},
        "section": shape("rectangle", b=600, h=800),
        "bars": [row(5, 25, 70), row(5, 25, 730)],
        "member": ({"l_0": f"{l_0} m"} if template == "column" and l_0 else {}) | dict(member),
        "forces": {"design": effects(**forces), "service": effects(**service or {})},
    } | changes


def column(**changes):
    return calculate(**keys(**changes))


def tie(**changes):
    return calculate(**keys("tie", **changes))


def quick(template="column", **changes):
    """Without keying in every line again."""
    return gc.calculate(gc.describe(**keys(template, **changes)))


def formulas(calculation):
    return {step.get("formula") for step in calculation.to_dict()["steps"]}


def critical_force(e_c, phi_l, l_0=9000, b=600, h=800, I_s=2 * FACE * 330**2, phi_p=1, n_1=N_1):
    delta = max(e_c / h, 0.5 - 0.01 * l_0 / h - 0.01 * R_B)
    return 6.4 * E_B / l_0**2 * (b * h**3 / 12 / phi_l * (0.11 / (0.1 + delta / phi_p) + 0.1) + n_1 * I_s)
