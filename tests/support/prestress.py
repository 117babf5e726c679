"""A prestressed rectangle, 400 × 1000 mm and 20 m long, simple enough to work out in a test."""

from tests.support.members import calculate, shape

B, H, L, E_B, E_P = 400, 1000, 20_000, 36_000, 195_000


def strands(count=10, y=100, **more):
    stress = {} if "effective_stress" in more else {"jacking_stress": "1300 MPa", "proof_stress": "1650 MPa"}
    row = {"grade": "K7-1860", "count": count, "diameter": "15.2 mm", "area": "139 mm2", "y": f"{y} mm"}
    return row | stress | more


def cable(count=2, y=150, **more):
    return strands(count, y, **{"strands": 7, "area": "973 mm2", "duct": "70 mm"} | more)


def keys(tendons=None, process=None, **more):
    tendons = tendons or [strands()]
    method = {"method": "post-tensioned", "duct_surface": "corrugated-steel"} if "duct" in tendons[0] else {}
    usual = {"method": "pretensioned", "length": "20 m", "transfer_strength": "30 MPa", "double_control": True}
    return {
        "template": "prestressed-beam",
        "concrete": {"grade": "B40"},
        "section": shape("rectangle", b=B, h=H),
        "tendons": tendons,
        "prestress": usual | method | (process or {}),
    } | more


def girder(tendons=None, process=None, **more):
    return calculate(**keys(tendons, process, **more))


def section(*added):
    """Area, centroid and second moment of the rectangle with some (area, level) added."""
    parts = [(B * H, H / 2), *added]
    area = sum(a for a, _y in parts)
    centroid = sum(a * y for a, y in parts) / area
    return area, centroid, B * H**3 / 12 + sum(a * (y - centroid) ** 2 for a, y in parts)
