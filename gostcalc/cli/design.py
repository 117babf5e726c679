import sys
from pathlib import Path

import click

from gostcalc.choosing import design
from gostcalc.cli._options import FILE, language_option, member_file
from gostcalc.files import refuse_existing


@click.command()
@click.argument("file", type=FILE, callback=member_file)
@click.option("-o", "--output", type=FILE, help="A new member file to write, with the bars that were chosen.")
@click.option("--cover", metavar="LENGTH", help='The least cover to the main bars, such as "50 mm".')
@language_option
def command(file: Path, output: Path | None, cover: str | None) -> None:
    """Choose the lightest main bars and stirrups for a beam, a slab or a column."""
    refuse_existing([output] if output else [])
    found = design(file, cover=cover)
    if output and found.ok:
        found.save(output)
    click.echo(repr(found))
    sys.exit(0 if found.ok else 1)
