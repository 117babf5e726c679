"""What the subcommands share."""

import json
from pathlib import Path

import click

from gostcalc.sheet import InputError, _
from gostcalc.sheet.text import LANGUAGES, set_language

FILE = click.Path(path_type=Path, readable=False)


def member_file(_context: click.Context, _argument: click.Parameter, path: Path) -> Path:
    """`new` gives two files of one name, and it is easy to take the wrong one."""
    if path.suffix.lower() == ".ipynb":
        raise InputError(str(path), _("this is a notebook; give its member file (.toml)"))
    return path


language_option = click.option(
    "--lang",
    type=click.Choice(LANGUAGES, case_sensitive=False),
    default="ru",
    envvar="GOSTCALC_LANG",
    show_default=True,
    help="Language of sheets and messages.",
    is_eager=True,
    expose_value=False,
    callback=lambda _context, _option, name: set_language(name),
)
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON.")


def echo_json(data: object) -> None:
    click.echo(json.dumps(data, ensure_ascii=False, indent=1, allow_nan=False))
