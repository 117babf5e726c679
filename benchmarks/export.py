"""The speed of documents: `python -m benchmarks.export`. It exits with 1 if a target is missed.

Each figure is a ratio of the best of several times, taken side by side in one run.
"""

import subprocess
import sys
import tempfile
import timeit
from collections.abc import Callable
from pathlib import Path

import nbformat
from handcalcs.decorator import handcalc

from gostcalc import Sheet
from gostcalc.codes.gost59622 import CODE
from gostcalc.codes.gost59622.beams import bending
from gostcalc.render.forms import forms
from gostcalc.sheet.units import unit

ROOT = Path(__file__).parent.parent


@handcalc()
def by_handcalcs(omega, sigma_1, sigma_2):
    xi_y = omega / (1 + sigma_1 / sigma_2 * (1 - omega / 1.1))
    return xi_y  # noqa: RET504 - handcalcs typesets only assignments


def by_the_kit() -> object:
    """Formula (17), worked out and typeset with its numbers."""
    sheet = Sheet(CODE.glossary)
    sheet.given(omega=0.726, sigma_1=350, sigma_2=500)
    sheet.compute(bending.xi_y)
    return forms(sheet.steps[-1].working, 0, unit(""))


def best(jobs: list[Callable[[], object]], number: int) -> list[float]:
    """The jobs take turns, so that a busy moment does not favour one."""
    rounds = [[timeit.timeit(job, number=number) / number for job in jobs] for _round in range(6)]
    return [min(times) for times in zip(*rounds, strict=True)]


def command(*arguments: object) -> Callable[[], object]:
    return lambda: subprocess.run([sys.executable, "-m", *map(str, arguments)], check=True, capture_output=True)


def main(folder: Path) -> bool:
    nbformat.write(nbformat.v4.new_notebook(), folder / "empty.ipynb")
    pdf, empty = best(
        [
            command("gostcalc", "export", ROOT / "templates" / "beam.toml", "-o", folder / "beam.pdf"),
            command("nbconvert", "--execute", "--to=notebook", folder / "empty.ipynb"),
        ],
        1,
    )
    print(f"the beam to PDF {pdf:.2f} s, an empty notebook {empty:.2f} s: {pdf / empty:.2f} (under 0.75)")
    kit, other = best([by_the_kit, lambda: by_handcalcs(0.726, 350, 500)], 20)
    print(f"a formula {1e3 * kit:.3f} ms, @handcalc {1e3 * other:.1f} ms: {other / kit:.0f} times (at least 50)")
    return pdf / empty < 0.75 and other / kit >= 50


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        sys.exit(0 if main(Path(temporary)) else 1)
