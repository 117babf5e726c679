"""Member files to PDF, DOCX and HTML, alone and as a volume."""

import html
import re
import subprocess
import sys
import zipfile
from xml.etree import ElementTree

import pytest

import gostcalc as gc
from gostcalc import export
from tests.support.documents import assert_is_readable, assert_nothing_crosses_the_frame, pages_of, run, text_of
from tests.support.members import CASES, ROOT, TEMPLATES, keys_of

SMALL = CASES / "beam-top-bars.toml"
AWKWARD = r"""$x$ #set *a* _b_ <b>c</b> @d [e](f) `g` \h & "i" 'j' -- 50% ~k~ // l |m| {n}"""


def titled(title, **document):
    return gc.calculate(gc.describe(**keys_of(SMALL, title=title, document=document)))


@pytest.mark.parametrize("file", TEMPLATES, ids=lambda file: file.stem)
def test_every_template_stays_inside_the_frame_and_all_its_maths_is_typeset(file, tmp_path):
    assert_is_readable(gc.calculate(file).export(tmp_path / "a.pdf"))


def test_the_title_block_contents_page_numbers_and_version(tmp_path):
    calculation = titled("Балка Б-1", designation="12-345-ИС.РР", author="А. А.", organisation="ОКБ")
    first, *later = pages_of(calculation.export(tmp_path / "a.pdf"))
    for words in ("Балка Б-1", "12-345-ИС.РР", "А. А.", "ОКБ", "Содержание", f"gostcalc {gc.__version__}"):
        assert words in first
    assert all(f"Лист {number}" in page for number, page in enumerate(later, 2))
    assert "Лист" not in text_of(calculation.export(tmp_path / "b.pdf", frame=False))


def test_english_has_no_russian_but_the_users(tmp_path):
    assert run("export", ROOT / "templates/beam.toml", "-o", tmp_path / "a.pdf", "--lang", "en").exit_code == 0
    text = text_of(tmp_path / "a.pdf")
    assert "Strength in bending" in text
    assert set(re.findall("[А-яё]{3,}", text)) <= set(gc.load(ROOT / "templates/beam.toml").title.split())


@pytest.mark.parametrize("suffix", export.FORMATS)
def test_the_same_input_gives_the_same_bytes_in_another_process(tmp_path, suffix):
    here = gc.calculate(SMALL).export(tmp_path / f"a.{suffix}")
    command = [sys.executable, "-m", "gostcalc", "export", SMALL, "-o", tmp_path / f"b.{suffix}"]
    subprocess.run(command, cwd=ROOT, check=True)
    assert here.read_bytes() == (tmp_path / f"b.{suffix}").read_bytes()


def test_a_users_text_prints_as_typed(tmp_path):
    calculation = titled(AWKWARD, organisation=AWKWARD)
    assert pages_of(calculation.export(tmp_path / "a.pdf"))[0].replace(" ", "").count(AWKWARD.replace(" ", "")) == 3
    page = calculation.export(tmp_path / "a.html").read_text(encoding="utf-8")
    assert html.unescape(re.search("<h1.*?>(.*?)</h1>", page)[1]) == AWKWARD
    with zipfile.ZipFile(calculation.export(tmp_path / "a.docx")) as word:
        for name in ("word/document.xml", "word/header2.xml"):
            assert AWKWARD in "".join(ElementTree.fromstring(word.read(name)).itertext())


def test_long_words_wide_tables_and_long_formulas_stay_inside_the_frame(tmp_path):
    table = "|".join(["heading"] * 30) + "\n" + "|".join(["-"] * 30) + "\n" + "|".join(["row"] + ["123456"] * 29)
    sums = "+".join(["123456"] * 60)
    page = f"# {'Ж' * 300}\n\n{table}\n\n$$x = {sums}$$\n\n$$\\frac{{{sums}}}{{2}}$$\n\n```\n{'w' * 400}\n```"
    pdf = export.write(page, tmp_path / "a.pdf")
    assert_nothing_crosses_the_frame(pdf)
    assert text_of(pdf).count("123456") == 29 + 60 + 60


def test_word_has_native_equations_heading_styles_pictures_and_the_frame(tmp_path):
    with zipfile.ZipFile(gc.calculate(SMALL).export(tmp_path / "a.docx")) as word:
        for name in word.namelist():
            if name.endswith((".xml", ".rels")):
                ElementTree.fromstring(word.read(name))
        text = word.read("word/document.xml").decode()
        assert text.count("<m:oMath>") > 30 and "$" not in text
        assert 'w:val="Heading1"' in text and 'w:val="Heading2"' in text
        assert sum(name.endswith(".png") for name in word.namelist()) >= 2
        assert "Разраб." in word.read("word/header2.xml").decode()


def test_html_is_one_file_that_needs_no_network(tmp_path):
    page = gc.calculate(SMALL).export(tmp_path / "a.html").read_text(encoding="utf-8")
    addresses = re.findall(r'(?:src|href)="(.{5})', page)
    assert addresses and set(addresses) <= {"data:", "#sect"}
    assert "<math" in page and "<script" not in page and "url(" not in page


def test_a_volume_has_a_title_page_one_summary_and_running_numbers(tmp_path):
    first = tmp_path / "1.toml"
    first.write_text(SMALL.read_text(encoding="utf-8") + '\n[document]\nproject = "Мост через Оку"\n', encoding="utf-8")
    assert run("export", first, CASES / "beam-tee.toml", "-o", tmp_path / "a.pdf").exit_code == 0
    cover, opening, *rest = pages_of(tmp_path / "a.pdf")
    assert "Мост через Оку" in cover and "Содержание" in opening
    assert all(f"Лист {number}" in page for number, page in enumerate(rest, 3))
    assert f"2. {gc.load(CASES / 'beam-tee.toml').title}" in opening
    assert "НЕ ВСЕ" in opening + rest[0]
    assert_nothing_crosses_the_frame(tmp_path / "a.pdf")


def test_only_a_document_is_ever_replaced(tmp_path):
    (mine := tmp_path / "mine.toml").write_bytes(SMALL.read_bytes())
    assert run("export", mine, "-o", mine).exit_code == 2
    assert run("export", mine, "-o", tmp_path / "no folder" / "a.html").exit_code == 2
    assert [file.read_bytes() for file in tmp_path.iterdir()] == [SMALL.read_bytes()]


def test_a_member_file_needs_no_kernel(tmp_path):
    program = (
        "import sys, gostcalc; gostcalc.calculate(sys.argv[1]).export(sys.argv[2]);"
        "print(*sorted({'nbconvert', 'nbclient', 'jupyter_client', 'pandas', 'sympy'} & set(sys.modules)))"
    )
    done = subprocess.run([sys.executable, "-c", program, SMALL, tmp_path / "a.pdf"], cwd=ROOT, capture_output=True)
    assert (done.returncode, done.stdout.strip()) == (0, b"")
