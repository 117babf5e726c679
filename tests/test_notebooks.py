"""The worked examples are saved with their outputs, still run, and export."""

import nbformat
import pytest

from tests.support.documents import assert_is_readable, run
from tests.support.members import ROOT


@pytest.mark.parametrize("file", sorted((ROOT / "notebooks").glob("*.ipynb")), ids=lambda file: file.stem)
def test_a_worked_example(file, tmp_path):
    outputs = [output for cell in nbformat.read(file, 4).cells for output in cell.get("outputs", [])]
    assert outputs and not {"error", "stream"} & {output.output_type for output in outputs}
    assert run("export", file, "-o", tmp_path / "a.pdf").exit_code == 0
    assert_is_readable(tmp_path / "a.pdf")
