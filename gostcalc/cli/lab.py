import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import click

from gostcalc.cli._options import language_option
from gostcalc.sheet import InputError, _


@click.command(context_settings={"ignore_unknown_options": True})
@click.argument("arguments", nargs=-1, type=click.UNPROCESSED, metavar="[PATH] [JUPYTERLAB OPTIONS]")
@language_option
def command(arguments: tuple[str, ...]) -> None:
    """Open JupyterLab on a notebook or a directory."""
    if arguments and not arguments[0].startswith("-") and not Path(arguments[0]).exists():
        raise InputError(arguments[0], _("there is no such file"))
    with subprocess.Popen([sys.executable, "-m", "jupyterlab", *arguments]) as lab:
        while lab.returncode is None:
            with suppress(KeyboardInterrupt):  # JupyterLab receives it too, and asks before it stops
                lab.wait()
    sys.exit(lab.returncode)
