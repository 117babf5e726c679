from pathlib import Path

import click

from gostcalc import codes, export
from gostcalc.cli._options import FILE, language_option
from gostcalc.member.model import DEFAULT_CODE
from gostcalc.render.reference import handbook


@click.command()
@click.option("-o", "--output", type=FILE, required=True, help="The document: a .pdf, .docx or .html file.")
@click.option("--code", default=DEFAULT_CODE, show_default=True, help="The design code.")
@language_option
def command(output: Path, code: str) -> None:
    """Make a handbook of every formula and table of a code."""
    export.format_of(output)
    click.echo(export.write(handbook(codes.code_named(code)), output, frame=False))
