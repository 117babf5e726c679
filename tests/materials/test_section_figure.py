"""The labels of the opening figure keep apart, whatever the proportions of the section."""

from itertools import combinations

import matplotlib
import pytest
from matplotlib.figure import Figure

import gostcalc as gc
from gostcalc.drawing.section import draw_section, figure_size
from gostcalc.render.figures import STYLE
from tests.support.members import row, shape


@pytest.mark.parametrize(("h", "b_f"), [(2400, 7000), (1400, 14000), (6000, 4000)])
def test_labels_of_a_box_neither_overlap_nor_leave_the_figure(h, b_f):
    section = shape("box", h=h, t=350, b_f=b_f, h_f=240, b_f_bottom=3800, h_f_bottom=240)
    bars = [row(10, 20, y) for y in (50, 100, h - 50)]
    member = gc.describe(template="beam", concrete={"grade": "B30"}, section=section, bars=bars)
    with matplotlib.rc_context(STYLE):
        figure = Figure(figsize=[size / 25.4 for size in figure_size(member)])
        draw_section(axes := figure.add_axes((0, 0, 1, 1)), member)
        figure.draw_without_rendering()
        boxes = [text.get_window_extent().padded(-1) for text in axes.texts if text.get_text().strip()]
    assert not any(one.overlaps(other) for one, other in combinations(boxes, 2))
    assert all(figure.bbox.contains(*corner) for box in boxes for corner in box.corners())
