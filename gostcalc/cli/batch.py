import sys
from pathlib import Path
from typing import Any

import click

from gostcalc.cli._options import FILE, language_option
from gostcalc.force_tables import batch, check_output
from gostcalc.sheet import InputError, _


def _columns(pairs: tuple[str, ...]) -> dict[str, str]:
    columns = {}
    for pair in pairs:
        role, _sign, heading = (part.strip() for part in pair.partition("="))
        if not heading or role in columns:
            raise InputError(f"--column {pair}", _("write each force once, with its heading, as in M=My"))
        columns[role] = heading
    return columns


@click.command()
@click.argument("files", type=FILE, nargs=-1, required=True, metavar="FILE...")
@click.argument("forces", type=FILE)
@click.option(
    "-o", "--output", "outputs", type=FILE, multiple=True,
    help="The table (.csv, .tsv, .xlsx), the document (.pdf, .docx, .html) or the envelope (.svg). May be repeated.",
)  # fmt: skip
@click.option(
    "--column", "columns", multiple=True, metavar="NAME=HEADING",
    help="What a column is: M=Mz, service.Q=Q2, member=Mark, group=LS, x=Station. M=-Mz changes the sign.",
)  # fmt: skip
@click.option("--unit", "units", multiple=True, metavar="UNIT", help="Of columns that state none: kN, or kN*m.")
@click.option("--ignore", multiple=True, metavar="HEADING", help="Only carry this column through.")
@click.option(
    "--positive-n", type=click.Choice(["compression", "tension"], case_sensitive=False),
    help="What N > 0 means in the table.",
)  # fmt: skip
@click.option("--decimal", type=click.Choice(["point", "comma"], case_sensitive=False), help="The mark in FORCES.")
@click.option("--sheet", help="The sheet of a workbook that has several tables.")
@click.option("--semicolons", is_flag=True, help="Write CSV for a Russian Excel: semicolons and decimal commas.")
@language_option
def command(
    files: tuple[Path, ...], forces: Path, outputs: tuple[Path, ...], columns: tuple[str, ...], semicolons: bool,
    **options: Any,
) -> None:  # fmt: skip
    """Check each row of a table of forces (CSV, TSV or XLSX).

    A row's forces take the place of all those of the member file. With several files, or a folder of them,
    each row names its member.
    """
    for output in outputs:
        check_output(output, [*files, forces])
    result = batch(files, forces, columns=_columns(columns), **options)
    for output in outputs:
        result.save(output, semicolons=semicolons)
    click.echo(repr(result))
    sys.exit(0 if result.ok else 1)
