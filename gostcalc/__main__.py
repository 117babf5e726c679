"""The process of the `gostcalc` command."""

import atexit
import gc

from gostcalc.cli import main


def run() -> None:
    """Nearly all that a command builds lives until it ends, so looking for garbage would take a sixth of its time."""
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)
    main()


if __name__ == "__main__":
    run()
