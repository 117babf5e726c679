"""Notebooks to documents: run afresh, with the user's own cells and without their code."""

import re
import shutil
import tomllib

import nbformat
import pypdfium2
import pytest
from nbconvert.exporters import get_export_names, get_exporter

import gostcalc as gc
from gostcalc import export
from gostcalc.export import notebook
from tests.support.documents import assert_nothing_crosses_the_frame, run, text_of, write_notebook
from tests.support.members import ROOT

OWN_CHECK = '''\
@gc.formula(unit="MPa", symbols={"F": "kN", "A": "cm2"})
def p(F, A):
    """Pressure under the jack."""
    return F / A

@gc.formula(symbols={"p_u": "MPa"})
def bears(p, p_u):
    return p <= p_u

@gc.check("jack")
def jack(sheet, member):
    """Jacking point."""
    sheet.given(F="600 kN", A="400 cm2", p_u="20 MPa")
    sheet.compute(p)
    sheet.require(bears)

gc.calculate("beam.toml", extra=[jack])["jack"]'''


def test_a_template_is_run_afresh_in_its_folder(tmp_path):
    folder = tmp_path / "мост 1"
    assert run("new", "beam", folder).exit_code == 0
    text = (folder / "beam.toml").read_text(encoding="utf-8")
    (folder / "beam.toml").write_text(text.replace('"1420 кН·м"', '"1377 кН·м"'), encoding="utf-8")
    before = (folder / "beam.ipynb").read_bytes()
    assert run("export", folder / "beam.ipynb", "-o", folder / "a.pdf", "--lang", "en").exit_code == 0
    words = text_of(folder / "a.pdf")
    assert "1377" in words and "Strength in bending" in words and "calc[" not in words
    assert (folder / "beam.ipynb").read_bytes() == before
    assert words == text_of(gc.calculate(folder / "beam.toml").export(folder / "b.pdf"))


def test_the_users_own_cells_reach_the_pdf(tmp_path):
    shutil.copy(ROOT / "templates" / "beam.toml", tmp_path)
    path = write_notebook(
        tmp_path / "a.ipynb",
        "md:# My note\n\nSome **prose**, with $a^2$.",
        "import gostcalc as gc, handcalcs.render, pandas, matplotlib.pyplot as plt\nhidden_code = 1",
        "%%render\nq = 12.5\nw = q * 3",
        "pandas.DataFrame({'layer': ['asphalt'], 'load': [2.875]})",
        "plt.plot([0, 1], [0, 1])",
        OWN_CHECK,
        "print('printed words')",
    )
    assert run("export", path, "-o", tmp_path / "a.pdf", "--lang", "en").exit_code == 0
    words = text_of(tmp_path / "a.pdf")
    for expected in ("My note", "Some prose", "37.5", "asphalt 2.875", "Jacking point", "0.750", "printed words"):
        assert expected in words
    assert "hidden_code" not in words and "Line2D" not in words
    objects = [each.type for page in pypdfium2.PdfDocument(tmp_path / "a.pdf") for each in page.get_objects()]
    assert pypdfium2.raw.FPDF_PAGEOBJ_IMAGE in objects
    assert_nothing_crosses_the_frame(tmp_path / "a.pdf")


def test_a_failing_cell_is_named_and_the_previous_document_stays(tmp_path):
    path = write_notebook(tmp_path / "a.ipynb", "md:Prose", "a = 1", "b = a / 0")
    (tmp_path / "a.pdf").write_bytes(b"previous")
    result = run("export", path, "-o", tmp_path / "a.pdf", "--lang", "en")
    assert result.exit_code == 2
    assert "cell 3 (b = a / 0) fails: ZeroDivisionError" in result.stderr
    assert (tmp_path / "a.pdf").read_bytes() == b"previous"


@pytest.mark.parametrize("content", ["", "[]", "{}", '{"nbformat": 4, "cells": 3}'])
def test_what_is_not_a_notebook(tmp_path, content):
    (tmp_path / "a.ipynb").write_text(content)
    result = run("export", tmp_path / "a.ipynb", "-o", tmp_path / "a.pdf", "--lang", "en")
    assert result.exit_code == 2 and "not a Jupyter notebook" in result.stderr


def test_nbconvert_knows_the_exporters_and_does_not_trust_saved_outputs(tmp_path):
    assert {f"gostcalc_{name}" for name in export.FORMATS} <= set(get_export_names())
    stale = notebook.load(write_notebook(tmp_path / "a.ipynb", "print(6 * 7)"))
    stale.cells[0].outputs = [nbformat.v4.new_output("stream", name="stdout", text="stale")]
    exporter = get_exporter("gostcalc_pdf")()
    pdf, resources = exporter.from_notebook_node(stale)
    assert exporter.export_from_notebook and resources["output_extension"] == ".pdf"
    assert "42" in text_of(pdf) and "stale" not in text_of(pdf)


def test_the_server_has_a_route_for_each_item_of_the_export_menu():
    from jupyter_server.nbconvert.handlers import default_handlers

    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    for name in project["entry-points"]["nbconvert.exporters"]:
        assert any(re.fullmatch(route, f"/nbconvert/{name}/beam.ipynb") for route, _handler in default_handlers)


def test_a_picture_that_is_not_at_hand_is_said_to_be_missing(tmp_path, english):
    path = write_notebook(tmp_path / "a.ipynb", "md:![](missing.png) <script>x</script> `#panic()`")
    page = export.convert(notebook.chapter_of(notebook.load(path), path), "html").decode()
    assert "Picture not included: missing.png" in page and "<script" not in page and "#panic()" in page
