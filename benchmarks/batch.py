"""The speed and the memory of `gostcalc batch`: `python -m benchmarks.batch`. It exits with 1 if a target is missed.

Times are CPU times of one run, from the file of forces to the file of results.
"""

import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np
import pandas as pd

import gostcalc

ROOT = Path(__file__).parent.parent
BEAM = ROOT / "templates" / "beam.toml"


def forces(folder: Path, count: int) -> Path:
    """Design and service forces of both signs, some beyond what the beam carries."""
    random = np.random.default_rng(0)
    M, Q = random.uniform(-200, 1800, count), random.uniform(-900, 900, count)
    labels = {"element": np.arange(count) // 20, "case": [f"LC{k % 20}" for k in range(count)]}
    columns = {"M, kN*m": M, "Q, kN": Q, "service.M, kN*m": 0.75 * M, "service.Q, kN": 0.75 * Q}
    pd.DataFrame(labels | columns).round(2).to_csv(file := folder / f"{count}.csv", index=False)
    return file


def seconds(job: Callable[[], object]) -> float:
    start = time.process_time()
    job()
    return time.process_time() - start


def peak_gigabytes(table: Path, output: Path) -> float:
    """Of the command, in a process of its own. Windows does not tell it."""
    if sys.platform == "win32":
        return float("nan")
    import resource

    command = [sys.executable, "-m", "gostcalc", "batch", BEAM, table, "-o", output]
    assert subprocess.run(command, cwd=ROOT, stdout=subprocess.DEVNULL).returncode < 2 and output.exists()
    return resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e9


def main(folder: Path) -> bool:
    output = folder / "results.csv"

    def kit(count: int) -> float:
        table = forces(folder, count)
        return seconds(lambda: gostcalc.batch(BEAM, table).save(output))

    kit(100)  # imports
    small, large = kit(30_000), kit(300_000)
    reference = seconds(lambda: pd.read_csv(output).to_csv(folder / "copy.csv", index=False))
    print(f"30,000 rows: {small:.2f} s; 300,000 rows: {large:.2f} s; pandas on their results: {reference:.2f} s")
    figures = [
        ("300,000 rows, against pandas reading and writing the results", large / reference, 3),
        ("ten times the rows, against the time", large / small, 11),
        ("a million rows, GB", peak_gigabytes(forces(folder, 1_000_000), folder / "million.csv"), 2),
    ]
    for name, figure, target in figures:
        print(f"{name}: {figure:.2f} (at most {target})")
    return not any(figure > target for _name, figure, target in figures)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        sys.exit(0 if main(Path(temporary)) else 1)
