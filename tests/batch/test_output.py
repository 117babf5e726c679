"""The command, and the files that it writes."""

import csv
import shutil

import numpy as np
import openpyxl
import pandas as pd
import pypdfium2
import pytest
from click.testing import CliRunner

import gostcalc as gc
from gostcalc.cli import main
from gostcalc.render import envelope
from gostcalc.workflows.batch import progress
from tests.support.members import ROOT

BEAM = ROOT / "templates" / "beam.toml"
RISKY = ["=1+1", "+A1", "-A1", "@SUM(A1)", " =1", "#N/A"]


def command(*arguments):
    return CliRunner().invoke(main, ["batch", *map(str, arguments), "--lang", "en"], catch_exceptions=False)


@pytest.mark.parametrize(("moment", "status"), [("1000,5", 0), ("5000", 1), ("many", 2)])
def test_exit_status(tmp_path, moment, status):
    (tmp_path / "f.csv").write_text(f"id;x;My\n007;2,5;{moment}\n")
    done = command(BEAM, tmp_path / "f.csv", "-o", tmp_path / "out.csv", "--unit", "kN*m")
    assert (done.exit_code, (tmp_path / "out.csv").exists()) == (status, status < 2)
    if status == 0:
        assert (tmp_path / "out.csv").read_text().splitlines()[1].startswith("007,2.5,1000.5,0.")


def test_the_sample_passes():
    assert command(BEAM, BEAM.with_name("beam-forces.csv")).exit_code == 0


def test_an_input_is_never_overwritten(tmp_path):
    table = shutil.copy(BEAM.with_name("beam-forces.csv"), tmp_path / "f.csv")
    before = table.read_bytes()
    assert command(BEAM, table, "-o", tmp_path / ".." / tmp_path.name / "f.csv").exit_code == 2
    with pytest.raises(gc.InputError):
        gc.batch(BEAM, table).save(table)
    assert table.read_bytes() == before


@pytest.fixture
def risky():
    return gc.batch(BEAM, pd.DataFrame({"=note": [*RISKY, "-5"], "Q, kN": -100.5}))


def test_text_stays_text_in_csv(tmp_path, risky):
    text = risky.save(tmp_path / "out.csv", semicolons=True).read_text(encoding="utf-8")
    rows = list(csv.reader(text.removeprefix("\ufeff").splitlines(), delimiter=";"))
    assert [row[0] for row in rows] == ["'=note", *(f"'{each}" for each in RISKY[:-1]), "#N/A", "-5"]
    assert (text[0], rows[1][1]) == ("\ufeff", "-100,5")


def test_text_stays_text_in_xlsx(tmp_path, risky):
    sheet = openpyxl.load_workbook(risky.save(tmp_path / "out.xlsx")).active
    assert [(cell.value, cell.data_type) for cell in sheet["A"]] == [(text, "s") for text in ["=note", *RISKY, "-5"]]
    assert sheet["B2"].value == -100.5


def test_the_document_has_the_sheets_of_the_governing_rows_only(tmp_path, english):
    frame = pd.DataFrame({"case": ["$a$ *b*", "mild", "c"], "M, kN*m": [1234, 77, 5], "Q, kN": [1, 2, 345]})
    result = gc.batch(BEAM, frame)
    pages = pypdfium2.PdfDocument(result.save(tmp_path / "out.pdf").read_bytes())
    text = " ".join(" ".join(page.get_textpage().get_text_range() for page in pages).split())
    assert all(words in text for words in ("beam, row 0", "beam, row 2", "case: $a$ *b*", "1234", "Envelope"))
    assert "mild" not in text
    assert b"<svg" in result.save(tmp_path / "out.svg").read_bytes()


def test_the_envelope_keeps_the_peak_of_many_rows():
    used = np.full(100_000, 0.5)
    used[[0, 54_321]] = np.nan, 1.2
    places, highest = envelope.highest(np.arange(100_000.0), used)
    assert len(places) <= envelope.POINTS + 1
    assert (places[highest.argmax()], highest.max()) == (54_321, 1.2)


@pytest.mark.parametrize("terminal", [True, False])
def test_progress_shows_only_on_a_terminal(monkeypatch, capsys, english, terminal):
    monkeypatch.setattr(progress, "PATIENCE", 0)
    monkeypatch.setattr("sys.stderr.isatty", lambda: terminal)
    gc.batch(BEAM, pd.DataFrame({"M, kN*m": [1]}))
    assert ("Checking: 100%" in capsys.readouterr().err) == terminal
