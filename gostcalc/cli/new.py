from pathlib import Path

import click

from gostcalc import load
from gostcalc.cli._options import FILE, language_option
from gostcalc.codes import codes, template_of
from gostcalc.files import bundled, copy_new
from gostcalc.member.fields import spelt
from gostcalc.render.terminal import columns
from gostcalc.sheet import InputError, _


@click.command()
@click.argument("template", required=False)
@click.argument("directory", type=FILE, default=".")
@click.option("--list", "listing", is_flag=True, help="List the templates.")
@language_option
def command(template: str | None, directory: Path, listing: bool) -> None:
    """Copy a template's notebook and member file into a directory. Nothing is overwritten."""
    files = {file.stem: file for file in sorted(bundled("templates").glob("*.toml"), key=lambda file: file.stem)}
    if listing:
        members = {name: load(file) for name, file in files.items()}
        click.echo(columns([[name, template_of(m).title, codes()[m.code].title] for name, m in members.items()]))
        return
    if (name := spelt(template, files)) not in files:
        raise InputError("TEMPLATE", _("must be one of: {choices}", choices=list(files)))
    for path in copy_new([files[name].with_suffix(".ipynb"), files[name]], directory):
        click.echo(path)
