from pathlib import Path

import click

from gostcalc import codes, export, load
from gostcalc.cli._options import FILE, language_option
from gostcalc.sheet import InputError, _


def _chapter(file: Path) -> export.Chapter:
    if file.suffix.lower() == ".ipynb":
        from gostcalc.export import kernel, notebook

        return notebook.chapter_of(kernel.run(notebook.load(file), file), file)
    member = load(file)
    return export.of_report(codes.run(member), member)


@click.command()
@click.argument("files", type=FILE, nargs=-1, required=True, metavar="FILE...")
@click.option("-o", "--output", type=FILE, required=True, help="The document: a .pdf, .docx or .html file.")
@click.option("--frame/--no-frame", default=None, help="Draw the frame and the title block.  [default: frame]")
@language_option
def command(files: tuple[Path, ...], output: Path, frame: bool | None) -> None:
    """Make a document of a member file or a notebook, whatever its verdict. Several files make one volume."""
    export.format_of(output)
    if output.exists() and any(file.exists() and file.samefile(output) for file in files):
        raise InputError(str(output), _("this is an input; give the document another name"))
    click.echo(export.write([_chapter(file) for file in files], output, frame=frame))
