"""The elastic section under N with M, against a sum over thin layers."""

import numpy as np
import pytest

from gostcalc.codes.gost59622 import CODE
from gostcalc.codes.gost59622.axial import elastic_axial
from gostcalc.member import Reinforced
from gostcalc.member.polygons import chords
from gostcalc.sheet import Sheet
from tests.support.members import row, shape

CIRCLE = [{"grade": "A400", "count": 12, "diameter": "25 mm", "radius": "330 mm"}]
SECTIONS = {
    "rectangle": (shape("rectangle", b=400, h=800), [row(4, 28, 60), row(2, 16, 750)]),
    "one row": (shape("rectangle", b=400, h=800), [row(4, 28, 60)]),
    "tee": (shape("tee", b=300, h=800, b_f=900, h_f=150, haunch_width=100, haunch_height=100), [row(3, 28, 60)]),
    "circle": (shape("circle", D=800), CIRCLE),
    "ring": (shape("ring", D=800, t=140), CIRCLE),
}


def member_of(name):
    section, bars = SECTIONS[name]
    return Reinforced(template="column", concrete={"grade": "B30"}, section=section, bars=bars)


def face_stresses(member, N, M):
    sheet = Sheet(CODE.glossary)
    sheet.given(N_n=N, M_n=M)
    elastic_axial.working_section(sheet, member, "N_n", "M_n")
    return [elastic_axial.stress(sheet, "sigma_bx", y, "N_n") for y in (0, 800)]


@pytest.mark.parametrize("name", SECTIONS)
def test_the_stresses_add_up_to_the_forces(name):
    member, y = member_of(name), np.arange(0.25, 800, 0.5)
    if name in ("circle", "ring"):
        width = 2 * np.sqrt(400**2 - (y - 400) ** 2)
        width -= 2 * np.sqrt(np.maximum(260**2 - (y - 400) ** 2, 0)) * (name == "ring")
    else:
        width = np.array([sum(b - a for a, b in chords(member.section.outline(), each)) for each in y])
    centre = (width * y).sum() / width.sum()
    steel = np.array([(r.area_of_one, p[1]) for r, ps in zip(member.bars, member.places(), strict=True) for p in ps])
    for angle in np.arange(24) * np.pi / 12:
        N, M = 1e6 * np.cos(angle), 2e8 * np.sin(angle)
        faces = face_stresses(member, N, M)
        levels = np.concatenate([y, steel[:, 1]])
        stresses = np.interp(levels, [0, 800], faces)
        forces = np.concatenate([np.maximum(stresses[: len(y)], 0) * width / 2, 15 * stresses[len(y) :] * steel[:, 0]])
        assert [forces.sum() / 1e6, (forces * (levels - centre)).sum() / 2e8] == pytest.approx(
            [N / 1e6, M / 2e8], abs=2e-3
        )


def test_one_row_pulled_along_its_axis_takes_the_whole_force():
    member = member_of("one row")
    sheet = Sheet(CODE.glossary)
    sheet.given(N_n=-5e5, M_n=5e5 * 340)
    elastic_axial.working_section(sheet, member, "N_n", "M_n")
    stress = elastic_axial.stress(sheet, "sigma_s", 60, "N_n", elastic_axial.bar_tension)
    assert stress == pytest.approx(5e5 / (np.pi * 28**2))


def test_no_forces_give_no_stresses():
    assert face_stresses(member_of("rectangle"), 0.0, 0.0) == [0, 0]
