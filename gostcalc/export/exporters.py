"""The nbconvert exporters, which JupyterLab lists in its export menu."""

import os
from pathlib import Path
from typing import Any

from nbconvert.exporters.exporter import Exporter
from traitlets import Bool, CaselessStrEnum, default

from gostcalc import export
from gostcalc.export import kernel, notebook
from gostcalc.sheet.text import LANGUAGES, speaking


class _Exporter(Exporter):
    """Not a `MarkdownExporter`: that one refuses a binary mimetype."""

    format = ""
    execute = Bool(True, help="Run the notebook afresh; otherwise take its saved outputs.").tag(config=True)
    frame = Bool(None, allow_none=True, help="Draw the frame and the title block.").tag(config=True)
    lang = CaselessStrEnum(LANGUAGES, None, allow_none=True, help="By default, that of the saved outputs.").tag(
        config=True
    )

    @default("file_extension")
    def _extension(self) -> str:
        return f".{self.format}"

    def from_notebook_node(self, nb: Any, resources: Any = None, **options: Any) -> tuple[Any, Any]:
        nb, resources = super().from_notebook_node(nb, resources, **options)
        about = resources["metadata"]
        path = Path(about.get("path") or ".") / f"{about.get('name') or 'notebook'}.ipynb"
        with speaking(self.lang or notebook.chapter_of(nb, path).language or os.environ.get("GOSTCALC_LANG")):
            chapter = notebook.chapter_of(kernel.run(nb, path) if self.execute else nb, path)
            content = export.convert(chapter, self.format, frame=self.frame)
        return content.decode() if self.format == "html" else content, resources


class PDFExporter(_Exporter):
    format = "pdf"
    export_from_notebook = "gostcalc PDF"
    output_mimetype = "application/pdf"


class DOCXExporter(_Exporter):
    format = "docx"
    export_from_notebook = "gostcalc Word"
    output_mimetype = "application/vnd.openxmlformats-officedocument.wordprocessingml.document"


class HTMLExporter(_Exporter):
    format = "html"
    export_from_notebook = "gostcalc HTML"
    output_mimetype = "text/html"
