"""The solver beside the fibre integrator of structuralcodes: `python -m benchmarks.solver`.

Both take the same tee with 12 bars. Times are the best of five in CPU time. It exits with 1 if a target is missed.
"""

import sys
import time
import timeit
from collections.abc import Callable
from functools import partial

import numpy as np

from gostcalc.mechanics.equilibrium import ultimate
from gostcalc.member.polygons import circle
from tests.support.sections import bars, in_structuralcodes, section, tee, two_line

LOADS = 10_000


def milliseconds(job: Callable[[], object], number: int) -> float:
    job()  # imports, and the mesh of fibres
    return min(timeit.repeat(job, timer=time.process_time, number=number, repeat=5)) / number * 1e3


def main() -> bool:
    steel = [
        bars([(x, y) for x in (-100, 0, 100) for y in (60, 145)], 804),
        bars([(x, 1040) for x in range(-600, 601, 240)], 201),
    ]
    beam = section([tee(300, 1100, 1400, 180)], two_line(15.5), steel)
    pier = section([circle(1200, (0, 600))], two_line(15.5), [bars(circle(1060, (0, 600), 20), 616)])
    fibres = in_structuralcodes(beam, "fiber")
    loads = np.random.default_rng(0).uniform([-5e5, -3e8, -5e8], [4e6, 1.8e9, 5e8], (LOADS, 3)).T
    assert np.isfinite([ultimate(each, loads).factor for each in (beam, pier)]).all()
    capacities = ultimate(beam, (0, 1e6, 0)).factor[0], -fibres.calculate_bending_strength().m_y / 1e6
    print("capacity: {:.1f} kN*m, and by fibres {:.1f}".format(*capacities))

    theirs = milliseconds(fibres.calculate_bending_strength, 20)
    one = milliseconds(lambda: ultimate(beam, (0, 1, 0)), 20)
    many, round_pier = (milliseconds(partial(ultimate, each, loads), 1) / LOADS for each in (beam, pier))
    print(f"structuralcodes: {theirs:.2f} ms; one capacity: {one:.2f} ms; each of {LOADS:,} loads: {many:.4f} ms")
    print(f"each of the same loads on a round pier with 20 bars: {round_pier:.4f} ms")
    figures = [("one capacity", theirs / one, 1), (f"each of {LOADS:,} biaxial loads", theirs / many, 20)]
    for name, figure, target in figures:
        print(f"{name}: {figure:.1f} times as fast (at least {target})")
    return all(figure >= target for _name, figure, target in figures)


if __name__ == "__main__":
    sys.exit(0 if main() else 1)
