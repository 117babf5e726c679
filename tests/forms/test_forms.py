"""Forms without a browser. Outside a kernel a form acts on each change at once."""

import re
import shutil

import ipywidgets
import pytest

import gostcalc as gc
from gostcalc import codes, live
from gostcalc.export import kernel
from gostcalc.widgets import fields, tables
from tests.support.documents import text_of
from tests.support.members import ROOT, TEMPLATES

BEAM = """\
# A comment of the user's
template = "beam"

[concrete]
grade = "в30"

[section]
shape = "rectangle"
b = "0,3 м"  # the web
H = "1100 мм"

[[bars]]
grade = "A-III"
count = 3
diameter = "32 мм"
y = "60 мм"

[forces.design]
M = "700 кН·м"
N_permanent = "0 кН"
"""


@pytest.fixture(autouse=True)
def _no_drawings(monkeypatch):
    """They take most of the time; the browser's test has them."""
    monkeypatch.setattr("gostcalc.render.figures.svg", lambda drawn: b"")


@pytest.fixture
def file(tmp_path):
    path = tmp_path / "балка.toml"
    path.write_text(BEAM, encoding="utf-8")
    return path


def read(path):
    return path.read_text(encoding="utf-8")


def at(form, key):
    editor = form.fields
    for step in re.findall(r"\[\d+\]|\w+", key):
        step = step if step[0] == "[" else f".{step}"
        editor.reveal(step)
        editor = dict(editor.parts())[step]
    return editor


def enter(form, key, typed):
    control = at(form, key).control
    setattr(control, "label" if isinstance(control, ipywidgets.Dropdown) else "value", typed)


def family(widget):
    return [widget, *(each for child in getattr(widget, "children", ()) for each in family(child))]


def press(widget, label):
    next(w for w in family(widget) if isinstance(w, ipywidgets.Button) and w.description.startswith(label)).click()


def everything(editor, add=False):
    """Every editor, with nothing folded; with `add`, also of each table and list that is absent."""
    if add and editor.value is None and (isinstance(editor, tables.Items) and editor.slot.kind.is_list):
        press(editor.widget, "Add")
    if isinstance(editor, tables.Table):
        if add and not editor._present:
            press(editor.widget, "Add")
        editor._unfold()
    return [editor, *(each for _step, part in editor.parts() for each in everything(part, add))]


@pytest.mark.parametrize("template", TEMPLATES, ids=lambda file: file.stem)
def test_the_form_of_every_template(template, tmp_path, english, monkeypatch):
    path = shutil.copy(template, tmp_path / template.name)
    before, member = path.stat().st_mtime_ns, gc.load(path)
    form = gc.form(path)
    editors = everything(form.fields)
    form.update()
    assert form.status.value == f"Saved in {template.name}"
    assert (path.read_bytes(), path.stat().st_mtime_ns) == (template.read_bytes(), before)

    monkeypatch.setattr(form, "update", lambda: None)
    for editor in editors:  # as if each value were typed again, just as it is shown
        if isinstance(editor, fields.Field) and editor.value is not None:
            editor._value = editor.read()
        editor._touched = True
    assert codes.describe(form.fields.value).model_dump() == member.model_dump()

    shown = [editor for editor in everything(form.fields, add=True) if isinstance(editor, fields.Field)]
    assert [each.slot.path for each in shown if not codes.template_of(member).reads(each.slot.path)] == []
    assert [each.slot.path for each in shown if isinstance(each, fields.Source)] == []
    assert [each.slot.path for each in shown if each.slot.kind.spelling and not isinstance(each, fields.Choice)] == []
    assert [each.slot.path for each in shown if re.search("[а-я]{3}", each.slot.heading)] == []


def test_a_value_changes_the_verdict_and_only_its_own_line(file):
    form = gc.form(file)
    assert "gc-holds" in form.verdict.value
    enter(form, "section.h", "800")
    assert "gc-fails" in form.verdict.value
    assert read(file) == BEAM.replace("1100", "800")


def test_units_are_chosen_or_typed(file):
    form = gc.form(file)
    assert (at(form, "section.b").control.value, at(form, "section.b").unit.value) == ("0,3", "м")
    enter(form, "forces.design.M", "70,5")
    at(form, "forces.design.M").unit.value = "тс·м"
    enter(form, "section.b", "35 cm")
    member = gc.load(file)
    assert (member.forces.design.M, member.section.b) == (pytest.approx(70.5 * 9.80665e6), 350)


@pytest.mark.parametrize(
    ("key", "typed", "cause"),
    [
        ("section.h", "abc", "does not begin with a number"),
        ("section.h", "", "required"),
        ("section.b", "3 kN", "wrong kind"),
        ("bars[1].count", "2,5", "whole number"),
        ("bars[1].y", "5", "outside the section"),
        ("bars[1].diameter", "50", "Table 16"),
    ],
)
def test_a_wrong_value_is_marked_at_its_field_and_not_saved(file, english, key, typed, cause):
    form = gc.form(file)
    enter(form, key, typed)
    assert cause in at(form, key).message.value and cause in form.verdict.value
    assert "gc-holds" not in form.verdict.value + form.checks.value
    form.export("html")
    assert (read(file), list(file.parent.iterdir())) == (BEAM, [file])
    press(form, "Undo")
    assert "gc-holds" in form.verdict.value and not at(form, key).message.value


def test_a_file_with_a_wrong_value_opens_and_can_be_mended(file, english):
    file.write_text(BEAM.replace("в30", "B31"), encoding="utf-8")
    form = gc.form(file)
    assert at(form, "concrete.grade").control.label == "B31" and "B31" in at(form, "concrete.grade").message.value
    enter(form, "concrete.grade", "B35")
    assert read(file) == BEAM.replace("в30", "B35")


def test_rows_and_tables_are_added_and_removed(file, english):
    form = gc.form(file)
    press(at(form, "bars").widget, "Add")
    enter(form, "bars[2].y", "150")
    assert [row.y for row in gc.load(file).bars] == [60, 150]
    press(at(form, "bars[1]").widget, "✕")
    assert [row.y for row in gc.load(file).bars] == [150]
    press(at(form, "stirrups").widget, "Add")
    assert "required" in at(form, "stirrups.legs").message.value
    for key, typed in {"grade": "A240", "legs": "2", "diameter": "8", "spacing": "150"}.items():
        enter(form, f"stirrups.{key}", typed)
    assert gc.load(file).stirrups.spacing == 150
    press(at(form, "stirrups").widget, "Remove")
    assert gc.load(file).stirrups is None


def test_a_shape_brings_its_own_fields_and_remembers_the_others(file, english):
    form = gc.form(file)
    enter(form, "section.shape", "tee")
    enter(form, "section.b_f", "1200")
    enter(form, "section.h_f", "180")
    tee = gc.load(file).section
    assert (tee.shape, tee.b, tee.b_f) == ("tee", 300, 1200)
    enter(form, "section.shape", "rectangle")
    assert read(file) == BEAM
    enter(form, "section.shape", "tee")
    assert gc.load(file).section == tee


def test_corners_of_a_polygon(tmp_path, english):
    path = shutil.copy(ROOT / "tests" / "cases" / "section-biaxial.toml", tmp_path / "a.toml")
    form = gc.form(path)
    enter(form, "section.shape", "polygon")
    corners = [("-2000", "0"), ("2000", "0"), ("0", "4000")]
    for number, corner in enumerate(corners, 1):
        if number > 1:
            press(at(form, "section.points").widget, "Add")
        for axis, typed in enumerate(corner, 1):
            enter(form, f"section.points[{number}][{axis}]", typed)
    assert gc.load(path).section.points == ((-2000, 0), (2000, 0), (0, 4000))
    enter(form, "section.points[2][2]", "-1")
    assert "negative" in at(form, "section.points[2][2]").message.value


def test_an_edit_made_elsewhere_is_never_overwritten(file, english):
    form = gc.form(file)
    enter(form, "section.h", "1200")
    theirs = BEAM.replace("700", "650")
    file.write_text(theirs, encoding="utf-8")
    for act in (form.undo, lambda: enter(form, "section.h", "1300"), form._watch, lambda: form.export("html")):
        act()
        assert "changed outside the form" in form.verdict.value
        assert (read(file), list(file.parent.iterdir())) == (theirs, [file])
    press(form, "Reload")
    enter(form, "section.h", "1300")
    assert read(file) == theirs.replace("1100", "1300")


def test_an_idle_form_takes_up_an_edit_made_elsewhere(file):
    form = gc.form(file)
    file.write_text(BEAM.replace("700", "1700"), encoding="utf-8")
    form._watch()
    assert at(form, "forces.design.M").control.value == "1700" and "gc-fails" in form.verdict.value


def test_undo_restores_the_file_and_line_ends_are_kept(file, english):
    original = BEAM.replace("\n", "\r\n").encode()
    file.write_bytes(original)
    form = gc.form(file)
    enter(form, "section.h", "1200")
    assert file.read_bytes() == original.replace(b"1100", b"1200")
    press(form, "Undo")
    assert file.read_bytes() == original and at(form, "section.h").control.value == "1100"


def test_a_calculation_of_the_file_follows_the_form_and_one_of_a_member_does_not(file):
    form, following, fixed = gc.form(file), gc.calculate(file), gc.calculate(gc.load(file))
    bending = following["bending"]
    enter(form, "forces.design.M", "1400")
    assert (following.ok, fixed.ok) == (False, True)
    assert bending.utilisation == pytest.approx(2 * fixed["bending"].utilisation)


def test_a_fault_in_a_check_leaves_no_verdict_standing(file, monkeypatch):
    form = gc.form(file)
    monkeypatch.setattr(codes, "run", lambda member: 1 / 0)
    enter(form, "section.h", "800")
    assert "ZeroDivisionError" in form.verdict.value and not form.checks.value


def test_the_users_text_stays_text(file):
    form = gc.form(file)
    enter(form, "section.h", "<b>x</b>")
    assert "&lt;b&gt;x" in form.verdict.value and "&lt;b&gt;x" in at(form, "section.h").message.value


def test_the_language_button_and_the_pdf(file, monkeypatch):
    form = gc.form(file)
    monkeypatch.undo()
    enter(form, "forces.design.M", "713")
    press(form, "English")
    assert at(form, "concrete").slot.heading == "Concrete"
    press(form, "PDF")
    words = text_of(file.with_suffix(".pdf"))
    assert "713" in words and "Strength in bending" in words and 'download="балка.pdf"' in form.status.value


def test_the_button_chooses_bars_and_undo_brings_the_old_ones_back(file, english):
    form = gc.form(file)
    expected = gc.design(file).member
    press(form, "Choose bars")
    assert gc.load(file) == expected and "Steel, kg/m" in form.status.value
    press(form, "Undo")
    assert read(file) == BEAM


def test_no_form_is_built_for_a_document(monkeypatch):
    monkeypatch.setenv(live.EXPORTING, kernel._environment()[live.EXPORTING])
    assert gc.form("there is no need even of the file")._repr_markdown_() == ""


def test_an_older_code_shows_a_steel_under_its_own_name(tmp_path):
    form = gc.form(shutil.copy(ROOT / "templates" / "beam-1962.toml", tmp_path))
    grade = at(form, "bars[1].grade").control
    assert grade.label == "A-II" and [label for label, _k in grade.options] == ["A-I", "A-II", "A-III"]


def test_a_check_that_lacks_data_names_the_field_to_fill_in(file):
    checks = gc.form(file).checks.value
    assert "заполните «Усилия → Усилия для расчёта на выносливость»" in checks and "forces." not in checks


def test_the_verdict_names_a_check_that_fails_or_is_no_longer_made(tmp_path, english):
    form = gc.form(shutil.copy(ROOT / "templates" / "beam.toml", tmp_path))
    assert "Not checked" not in form.verdict.value
    enter(form, "forces.design.M", "")
    assert "Not checked:</b> Strength in bending" in form.verdict.value
    enter(form, "forces.design.M", "1700")
    assert "Failures:</b> Strength in bending" in form.verdict.value


def test_the_verdict_counts_the_missing_checks_that_it_has_no_room_to_name(file, english):
    missing = [each for each in codes.run(gc.load(file)).outcomes if each.not_made]
    assert f"and {len(missing) - 3} more" in gc.form(file).verdict.value


def test_a_field_that_is_cleared_and_typed_again_keeps_its_place_and_comment(file):
    text = BEAM.replace('кН·м"', 'кН·м"  # from the model')
    file.write_text(text, encoding="utf-8")
    form = gc.form(file)
    enter(form, "forces.design.M", "")
    assert gc.load(file).forces.design.M is None
    enter(form, "forces.design.M", "650")
    assert read(file) == text.replace("700", "650")


@pytest.mark.parametrize("spoil", [lambda file: file.unlink(), lambda file: file.write_bytes(b"[section")])
def test_the_verdict_goes_with_the_file_and_comes_back_with_it(file, spoil):
    form = gc.form(file)
    spoil(file)
    form._watch()
    assert "gc-holds" not in form.verdict.value
    file.write_text(BEAM, encoding="utf-8")
    form._watch()
    assert "gc-holds" in form.verdict.value


def test_each_hole_has_a_number_and_its_own_buttons(tmp_path, english):
    path = shutil.copy(ROOT / "templates" / "section.toml", tmp_path)
    head = at(gc.form(path), "section.holes[1]").widget.children[0]
    assert head.children[0].value == "No. 1"
    press(head, "✕")
    assert not gc.load(path).section.holes
