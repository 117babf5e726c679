"""Reading back what was exported."""

import re

import nbformat
import numpy as np
import pypdfium2
from click.testing import CliRunner

from gostcalc.cli import main

DOTS = 3  # to a millimetre


def run(*arguments):
    return CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)


def pages_of(pdf):
    """The words of each page, on one line."""
    return [" ".join(page.get_textpage().get_text_range().split()) for page in pypdfium2.PdfDocument(pdf)]


def text_of(pdf):
    return " ".join(pages_of(pdf))


def assert_nothing_crosses_the_frame(pdf):
    """The strips just inside the frame's sides and top, and outside its right side, are blank."""
    strips = [(6, 250, 20.8, 23), (6, 250, 202, 204.2), (5.8, 9, 21, 204), (0, 297, 205.8, 210), (0, 200, 0, 19)]
    for number, page in enumerate(pypdfium2.PdfDocument(pdf), 1):
        dots = np.asarray(page.render(scale=DOTS * 25.4 / 72, grayscale=True).to_pil())
        for strip in strips:
            top, bottom, left, right = (round(each * DOTS) for each in strip)
            assert dots[top:bottom, left:right].min() > 200, (number, strip)


def assert_is_readable(pdf):
    """It stays inside the frame, all its maths is typeset, and no picture or letter is missing."""
    assert_nothing_crosses_the_frame(pdf)
    assert re.findall(r".{0,30}(?:\$|\\[a-z]{3,}|\[U\+|\[Picture|\[Рисунок).{0,30}", text_of(pdf)) == []


def write_notebook(path, *cells):
    """A cell that begins with `md:` is Markdown."""
    made = [
        nbformat.v4.new_markdown_cell(cell[3:]) if cell.startswith("md:") else nbformat.v4.new_code_cell(cell)
        for cell in cells
    ]
    nbformat.write(nbformat.v4.new_notebook(cells=made), path)
    return path
