"""The `gostcalc` command. Each module here is a subcommand, imported only when it is asked for."""

import importlib
import io
import pkgutil
import sys
from typing import Any

import click

from gostcalc.sheet import InputError
from gostcalc.version import __version__


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(each.name for each in pkgutil.iter_modules(__path__) if not each.name.startswith("_"))

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        known = cmd_name in self.list_commands(ctx)
        return importlib.import_module(f"{__name__}.{cmd_name}").command if known else None

    def invoke(self, ctx: click.Context) -> Any:
        _write_any_letter()
        try:
            return super().invoke(ctx)
        except InputError as error:
            click.echo(str(error), err=True)
            ctx.exit(2)


def _write_any_letter() -> None:
    """Print UTF-8 whatever the locale. A Windows console takes it as it is."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="surrogateescape")


@click.group(cls=_Commands)
@click.version_option(__version__, prog_name="gostcalc")
def main() -> None:
    """Hand-calculation documents for reinforced-concrete road bridges.

    Exit status: 0 done, and every check holds; 1 a check fails; 2 bad input.
    """
