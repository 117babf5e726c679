import sys
from pathlib import Path

import click

from gostcalc import InputError, codes, load
from gostcalc.cli._options import FILE, echo_json, json_option, language_option, member_file
from gostcalc.render import data, summary, terminal


@click.command()
@click.argument("file", type=FILE, callback=member_file)
@json_option
@language_option
def command(file: Path, as_json: bool) -> None:
    """Check a member file and print the summary."""
    report = codes.run(load(file))
    if as_json:
        echo_json(data.report_data(report))
    else:
        click.echo(terminal.summary_text(report))
    if report.idle:
        raise InputError(str(file), summary.conclusion(report))
    sys.exit(0 if report.ok else 1)
