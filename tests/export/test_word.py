"""What LibreOffice needs of the equations in a DOCX file."""

import pytest

from gostcalc.export import maths
from gostcalc.render import lines


@pytest.mark.parametrize(
    ("latex", "written"),
    [
        (r"B^{*}_{p}", r"B^{\text{*}}_{p}"),
        (r"M^- + R^*", r"M^{\text{−}} + R^{\text{*}}"),
        (r"(1/r)_{1} + \left(a\right)^2", r"\left(1/r\right)_{1} + \left(a\right)^2"),
        (r"\bar{B}", r"\overline{B}"),
        (r"10^{-9}", r"10^{-9}"),
    ],
)
def test_a_mark_on_a_letter_is_not_an_operation(latex, written):
    assert maths.with_plain_marks(latex) == written


def test_a_formula_in_a_cell_is_cut_at_its_signs():
    pieces = lines.in_pieces(r"\ge 0{,}002 \cdot 2871{,}6 = 5{,}743 \cdot 10^{3}", 12)
    assert pieces == [r"\ge 0{,}002", r"{} \cdot 2871{,}6", r"{} = 5{,}743 \cdot 10^{3}"]
    assert lines.in_pieces("a = 1", 12) == ["a = 1"]
