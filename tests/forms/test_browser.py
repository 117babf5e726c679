"""A calculation from start to PDF, by mouse and keyboard, in a real JupyterLab."""

import pytest

from gostcalc.export.exporters import PDFExporter
from tests.support import lab
from tests.support.documents import run, text_of

FLAGGED = "sheet => getComputedStyle(sheet, '::before').content.includes('УСТАРЕЛО')"


@pytest.fixture
def opened(tmp_path):
    browser, folder = lab.chromium(), tmp_path / "мост 1"
    assert run("new", "beam", folder).exit_code == 0
    with lab.jupyterlab(folder, tmp_path) as address, lab.browser_page(browser) as page:
        lab.open_notebook(page, address("beam.ipynb"))
        yield page, folder


def test_a_whole_calculation(opened, tmp_path):
    from playwright.sync_api import expect

    page, folder = opened
    lab.command(page, "notebook:run-all-cells")
    form = page.locator(".gc-form")
    verdict, moment = form.locator(".gc-verdict"), form.get_by_label("Изгибающий момент M", exact=True).first
    summary = page.locator(".jp-RenderedMarkdown", has_text="Сводка результатов")
    expect(verdict).to_contain_class("gc-holds")
    expect(summary).to_contain_text("выполнены")
    expect(form.locator(".gc-drawing img")).to_be_attached()
    assert not summary.evaluate(FLAGGED)

    moment.fill("много")
    expect(form.locator(".gc-field.gc-wrong")).to_contain_text("Изгибающий момент")
    expect(form.get_by_role("button", name="PDF")).to_be_disabled()
    page.wait_for_function(FLAGGED, arg=summary.element_handle())

    moment.clear()
    moment.press_sequentially("2737", delay=30)
    expect(verdict).to_contain_class("gc-fails")
    expect(summary).to_contain_text("2737")
    expect(summary).to_contain_text("НЕ УДОВЛЕТВОРЯЕТ")
    assert not summary.evaluate(FLAGGED)
    assert 'M = "2737 кН·м"' in (folder / "beam.toml").read_text(encoding="utf-8")

    form.get_by_role("button", name="PDF").click()
    with page.expect_download() as download:
        form.get_by_role("link", name="beam.pdf").click()
    download.value.save_as(tmp_path / "downloaded.pdf")
    assert (tmp_path / "downloaded.pdf").read_bytes() == (folder / "beam.pdf").read_bytes()
    assert "2737" in text_of(folder / "beam.pdf") and "НЕ УДОВЛЕТВОРЯЕТ" in text_of(folder / "beam.pdf")

    page.wait_for_function(f"![...document.querySelectorAll('.jp-RenderedMarkdown')].some({FLAGGED})")
    for cell in page.locator(".jp-Cell").all():
        cell.scroll_into_view_if_needed()
        expect(cell.locator(".jp-RenderedMarkdown", has_text="$")).to_have_count(0)  # every formula is typeset
    assert page.locator("mjx-container").count() > 100
    assert page.locator("mjx-merror, [data-mjx-error], mjx-mtext[style*=red], [data-mime-type$=stderr]").count() == 0

    # The notebook, as it is saved now, makes the same document: the form leaves no trace.
    page.evaluate("window.jupyterapp.shell.currentWidget.context.save()")
    saved, _resources = PDFExporter(execute=False).from_filename(str(folder / "beam.ipynb"))
    assert text_of(saved) == text_of(folder / "beam.pdf")

    # After a restart the form has the same numbers, and flags the sheets that it can no longer reach.
    page.evaluate("window.jupyterapp.shell.currentWidget.sessionContext.restartKernel()")
    page.evaluate("window.jupyterapp.shell.currentWidget.content.activeCellIndex = 0")
    form.evaluate("form => form.remove()")
    lab.command(page, "notebook:run-cell")
    expect(moment).to_have_value("2737")
    assert not summary.evaluate(FLAGGED)
    moment.fill("1001")
    expect(verdict).to_contain_class("gc-holds")
    page.wait_for_function(FLAGGED, arg=summary.element_handle())

    # An edit in a text editor reaches the form.
    text = (folder / "beam.toml").read_text(encoding="utf-8")
    (folder / "beam.toml").write_text(text.replace('"1001 ', '"1002 '), encoding="utf-8")
    expect(moment).to_have_value("1002")


@pytest.mark.parametrize(("ci", "outcome"), [("", pytest.skip.Exception), ("true", pytest.fail.Exception)])
def test_without_a_browser_it_skips_but_not_in_ci(ci, outcome, monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setenv("CI", ci)
    with pytest.raises((pytest.skip.Exception, pytest.fail.Exception), match="Chromium") as raised:
        lab.chromium()
    assert raised.type is outcome
