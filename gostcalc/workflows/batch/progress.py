"""One line that shows how far a long run has come."""

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager

from gostcalc.sheet import Words
from gostcalc.workflows.batch.options import Progress, quietly

PATIENCE = 0.5  # seconds before the line first appears


@contextmanager
def progress_line() -> Iterator[Progress]:
    """It is written to a terminal or a notebook, never to a log, and is wiped at the end."""
    stream, start, shown = sys.stderr, time.monotonic(), ""

    def show(stage: Words, done: int, total: int) -> None:
        nonlocal shown
        line = f"{stage}: {100 * done // total}%".ljust(len(shown))
        if line != shown and time.monotonic() - start >= PATIENCE:
            print("\r" + (shown := line), end="", file=stream, flush=True)

    try:
        yield show if stream and (stream.isatty() or "ipykernel" in type(stream).__module__) else quietly
    finally:
        if shown:
            print("\r" + " " * len(shown), end="\r", file=stream, flush=True)
