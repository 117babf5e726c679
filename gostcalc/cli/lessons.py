from pathlib import Path

import click

from gostcalc.cli._options import FILE, language_option
from gostcalc.files import bundled, copy_new


@click.command()
@click.argument("directory", type=FILE, default="lessons")
@language_option
def command(directory: Path) -> None:
    """Copy the course's notebooks into a directory, by default `lessons`. Nothing is overwritten."""
    for path in copy_new(sorted(bundled("notebooks/lessons").glob("*.ipynb")), directory):
        click.echo(path)
