from pathlib import Path

import click

from gostcalc.cli._options import FILE, echo_json, json_option, language_option, member_file
from gostcalc.comparing import compare


@click.command()
@click.argument("file", type=FILE, callback=member_file)
@json_option
@language_option
def command(file: Path, as_json: bool) -> None:
    """Check one member under each code, side by side, whatever the verdicts."""
    comparison = compare(file)
    if as_json:
        echo_json(comparison.to_dict())
    else:
        click.echo(repr(comparison))
