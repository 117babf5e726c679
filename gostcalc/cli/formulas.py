import click

from gostcalc.cli._options import echo_json, json_option, language_option
from gostcalc.codes import codes
from gostcalc.render.forms import equation
from gostcalc.render.terminal import columns


@click.command()
@json_option
@language_option
def command(as_json: bool) -> None:
    """List every formula: its code, number, clause and LaTeX."""
    rows = [
        {"code": code.name, "formula": each.number, "clause": each.clause, "latex": equation(each)}
        for code in codes().values()
        for each in code.formulas()
    ]
    if as_json:
        echo_json(rows)
    else:
        click.echo(columns([list(row.values()) for row in rows]))
