"""What the prose of a lesson says of its example is what the kit finds."""

import nbformat
import pytest

from tests.support.members import ROOT

# The words, with {} for the number; the number as it is written there; and how the lesson's own objects give it.
QUOTED = {
    "07-columns": [
        ("= {} и коэффициент", "1,06", "gc.calculate(column(6))['compression']['eta']"),
        ("использования равен {}", "0,87", "gc.calculate(column(6))['compression'].utilisation"),
        ("= {}, и прочности", "1,50", "gc.calculate(column(14))['compression']['eta']"),
        ("не хватает: {}", "1,11", "gc.calculate(column(14))['compression'].utilisation"),
    ],
    "08-fatigue": [
        ("использования равен {}", "0,93", "strip['bending'].utilisation"),
        ("выносливости бетона {}", "0,73", "strip['fatigue_concrete'].utilisation"),
        ("выносливости арматуры {}", "1,08", "strip['fatigue_steel'].utilisation"),
        ("восьми дают {}", "0,97", "gc.calculate(slab(9))['fatigue_steel'].utilisation"),
    ],
    "10-prestress": [("осталось {} МПа", "963", "gc.calculate(girder)['losses']['sigma_p_i[1]']")],
    "11-deflection": [("Из {} мм", "30", "gc.calculate(beam())['deflection']['f']")],
    "12-deformation-model": [("$M_u$ = {}", "390", "gc.calculate(beam)['deformation_model']['M_carried'] / 1e6")],
    "13-codes": [
        ("вырос с {}", "1368", "both[OLD]['bending']['M'] / 1e6"),
        ("до {} кН·м", "1603", "both[NEW]['bending']['M'] / 1e6"),
        ("остался равным {}", "0,92", "both[OLD]['bending'].utilisation"),
        ("остался равным {}", "0,92", "both[NEW]['bending'].utilisation"),
    ],
}


@pytest.mark.parametrize("name", QUOTED)
def test_the_prose_quotes_the_kit(name):
    cells = nbformat.read(ROOT / "notebooks" / "lessons" / f"{name}.ipynb", 4).cells
    code, prose = ("\n".join(cell.source for cell in cells if cell.cell_type == kind) for kind in ("code", "markdown"))
    exec(code, scope := {})
    for words, number, expression in QUOTED[name]:
        assert words.format(number) in " ".join(prose.split())
        assert f"{eval(expression, scope):.{len(number.partition(',')[2])}f}".replace(".", ",") == number
