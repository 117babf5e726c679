"""Force tables as a notebook or a program sees them. pandas is imported only when one is checked."""

import os
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Literal

from gostcalc.calculation import Page
from gostcalc.files import write_atomically
from gostcalc.sheet import InputError, _
from gostcalc.workflows.batch.options import Options
from gostcalc.workflows.batch.progress import progress_line
from gostcalc.workflows.batch.project import Members, project_of

if TYPE_CHECKING:
    import pandas

    from gostcalc.workflows.batch.results import Results

TABLES, DOCUMENTS, PLOTS = (".csv", ".tsv", ".xlsx"), (".pdf", ".docx", ".html"), (".svg",)


def batch(
    members: Members,
    forces: "pandas.DataFrame | str | os.PathLike[str]",
    *,
    columns: Mapping[str, str] | None = None,
    units: Sequence[str] = (),
    ignore: Sequence[str] = (),
    positive_n: Literal["compression", "tension"] | None = None,
    decimal: Literal["point", "comma"] | None = None,
    sheet: str | None = None,
) -> "Batch":
    """Check each row of a table of forces. A row's forces take the place of all those of the member.

    members: a member or its file; or a folder, a list or a mapping by name of them, if the rows name their member.
    forces: a DataFrame, or a CSV, TSV or XLSX file.
    columns: what the headings do not tell, as `{"M": "Mz", "service.Q": "Q2", "member": "Mark"}`.
    units: of the columns that state none, as `["kN", "kN*m"]`.
    ignore: columns that are only to be carried through, although they look like forces.
    positive_n: what a positive axial force means in the table.
    decimal: the decimal mark, where the numbers do not show it.
    sheet: the sheet of a workbook that has several tables.
    """
    import pandas

    from gostcalc.workflows.batch.results import run

    if not isinstance(forces, pandas.DataFrame | str | os.PathLike):
        raise InputError("forces", _("a DataFrame or the name of a file is needed"))
    named = {role: str(name) for role, name in (columns or {}).items()}
    options = Options(named, _several(units), _several(ignore), positive_n, decimal, sheet)
    table = forces if isinstance(forces, pandas.DataFrame) else Path(forces)
    project = project_of(members)
    with progress_line() as progress:
        results = run(project, table, options, progress)
    return Batch(results, [*project.files, *([table] if isinstance(table, Path) else [])])


def _several(texts: Sequence[str]) -> list[str]:
    return [texts] if isinstance(texts, str) else list(map(str, texts))


def check_output(path: Path, inputs: Iterable[Path]) -> None:
    """Refuse a name of an unknown kind, and one that would replace an input."""
    if path.suffix.lower() not in (known := [*TABLES, *DOCUMENTS, *PLOTS]):
        raise InputError(str(path), _("the name must end in one of: {choices}", choices=known))
    if not os.path.isdir(path.parent):  # noqa: PTH112  (it takes any name, however long)
        raise InputError(str(path.parent), _("there is no such folder"))
    if os.path.exists(path) and any(os.path.exists(each) and path.samefile(each) for each in inputs):  # noqa: PTH110
        raise InputError(str(path), _("this is an input of the calculation; choose another name for the result"))


class Batch(Page):
    """The checks of a force table. Jupyter shows its summary and envelopes."""

    def __init__(self, results: "Results", inputs: Sequence[Path]) -> None:
        from gostcalc.render import batch as render

        super().__init__(lambda: render.summary(results), lambda: render.summary_text(results))
        self._results, self._inputs = results, [path.absolute() for path in inputs]

    @property
    def ok(self) -> bool:
        """Whether every row was checked, and every check that was made holds."""
        return self._results.ok

    @cached_property
    def table(self) -> "pandas.DataFrame":
        """The same rows, with the utilisation of each check under its name, and the verdict of each row."""
        return self._results.table()

    @cached_property
    def governing(self) -> "pandas.DataFrame":
        """The worst row of each check of each member. `row` is a label of the index of `table`."""
        import pandas

        index = self._results.grid.cells.index
        lines = [
            (name, each.check.name, index[each.row], each.utilisation, not each.failed)
            for name, member in self._results.members.items()
            for each in member.governing
        ]
        return pandas.DataFrame(lines, columns=["member", "check", "row", "utilisation", "ok"])

    def save(self, path: str | os.PathLike[str], *, semicolons: bool = False) -> Path:
        """Write the table (.csv, .tsv, .xlsx), the document (.pdf, .docx, .html) or the envelope (.svg).

        semicolons: a CSV file as a Russian Excel opens it, with semicolons and decimal commas.
        """
        path = Path(path)
        check_output(path, self._inputs)
        suffix = path.suffix.lower()
        if suffix in TABLES:
            write_atomically(path, self._table(suffix, semicolons))
        else:
            write_atomically(path, self._plot(path) if suffix in PLOTS else self._document(suffix))
        return path

    def _table(self, suffix: str, semicolons: bool) -> bytes:
        from gostcalc.workflows.batch import writing

        with progress_line() as progress:
            if suffix == ".xlsx":
                return writing.as_workbook(self._results.table(), len(self._results.grid.headings), progress)
            separator = "\t" if suffix == ".tsv" else ";" if semicolons else ","
            return writing.as_text(self._results.table(), separator, "," if semicolons else ".", progress)

    def _plot(self, path: Path) -> bytes:
        import numpy as np

        from gostcalc.render import envelope, figures

        if not (figure := envelope.envelope(self._results, np.arange(len(self._results.failed)))):
            raise InputError(str(path), _("there is no utilisation to plot"))
        return figures.svg(figure)

    def _document(self, suffix: str) -> bytes:
        from gostcalc import export
        from gostcalc.render import batch as render

        results = self._results
        pieces = [export.Piece(text) for text in (render.summary(results), *render.sheets(results))]
        title_block = results.project.members[next(iter(results.members))].document
        return export.convert(export.Chapter(pieces, title_block), suffix[1:])
