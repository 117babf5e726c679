from pathlib import Path

import click

from gostcalc.cli._options import FILE, language_option
from gostcalc.files import create_all
from gostcalc.member.fields import spelt
from gostcalc.render.terminal import columns
from gostcalc.teaching import task, variants


@click.command()
@click.argument("exercise", required=False)
@click.argument("directory", type=FILE, default=".")
@click.option(
    "-n",
    "--count",
    type=click.IntRange(1, variants.MAX_VARIANTS),
    default=10,
    show_default=True,
    help="How many variants.",
)
@click.option(
    "--seed", type=click.IntRange(0), default=1, show_default=True, help="The same seed gives the same variants."
)
@click.option("--list", "listing", is_flag=True, help="List the exercises.")
@language_option
def command(exercise: str | None, directory: Path, count: int, seed: int, listing: bool) -> None:
    """Make variants of an exercise: a notebook for each student, and one PDF of solutions. Nothing is overwritten."""
    if listing:
        click.echo(columns([[name, task.exercise_named(name).title] for name in task.names()]))
        return
    files = variants.files_of(spelt(exercise or "", task.names()), count, seed)
    for path in create_all({directory / name: content for name, content in files.items()}):
        click.echo(path)
