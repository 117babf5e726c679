"""A row's result is that of the member file with the row's forces, and no others."""

import numpy as np
import pandas as pd
import pytest

import gostcalc as gc
from gostcalc import codes
from gostcalc.workflows.batch import results
from gostcalc.workflows.batch.project import force_keys, force_of
from tests.support.members import ROOT, TEMPLATES, effects, keys_of, row, shape

BEAM = ROOT / "templates" / "beam.toml"


def own_forces(member):
    """The forces that the example gives and its template reads, in kN and kN·m."""
    reads, sizes = codes.template_of(member).reads, {"kN": 1e3, "kN*m": 1e6}
    keys = {key: like for key, like in force_keys(member).items() if reads(str(key)) and force_of(member, key)}
    return {(key, like): force_of(member, key) / sizes[like] for key, like in keys.items()}


def assert_row_is(line, calculation):
    made = {check["name"]: calculation[check["name"]] for check in calculation.to_dict()["checks"]}
    if "deformation_model" in made:  # a check that has handed over keeps its own column too
        made |= {o.check.name: calculation[o.name] for o in codes.run(calculation.member).made if o.method}
    for name in line.index[:-3]:
        if "kN" not in name:
            expected = made[name].utilisation if name in made else None
            assert line[name] == pytest.approx(np.nan if expected is None else expected, rel=1e-9, nan_ok=True), name
    assert set(made) <= set(line.index)
    assert (line["verdict"] == "FAILS") == any(not each.ok for each in made.values())


@pytest.mark.parametrize("file", [file for file in TEMPLATES if own_forces(gc.load(file))], ids=lambda file: file.stem)
def test_a_row_equals_its_sheet(file, monkeypatch):
    monkeypatch.setattr(results, "CHUNK", 5)
    random, own, keys = np.random.default_rng(6), own_forces(gc.load(file)), keys_of(file)
    accepted, refused = [], []
    for _k in range(12):
        factors = random.choice([-1, 0, 1], len(own), p=[0.1, 0.1, 0.8]) * random.uniform(0.7, 1.1, len(own))
        numbers = np.round(np.array(list(own.values())) * factors * random.uniform(0.1, 2.5), 3)
        typed = {}
        for (key, like), number in zip(own, numbers, strict=True):
            typed.setdefault(key.group, {})[key.name] = f"{number} {like}"
        try:
            accepted.append((numbers, gc.calculate(gc.describe(**keys | {"forces": typed}))))
        except gc.InputError:
            refused.append(numbers)

    headings = [f"{key}, {like}" for key, like in own]
    table = gc.batch(file, pd.DataFrame([numbers for numbers, _sheet in accepted], columns=headings)).table
    for k, (_numbers, calculation) in enumerate(accepted):
        assert_row_is(table.iloc[k], calculation)
    for numbers in refused:
        with pytest.raises(gc.InputError, match="строка 1"):
            gc.batch(file, pd.DataFrame([accepted[0][0], numbers], columns=headings))


def sheet(**groups):
    return gc.calculate(gc.describe(**keys_of(BEAM, forces={name: effects(**f) for name, f in groups.items()})))


def test_the_files_service_forces_do_not_raise_the_shear_capacity_of_a_row(english):
    """The factor m of (60) grows as the service shear falls, so a borrowed one could pass a row that fails."""
    alone, borrowed = sheet(design={"M": 100, "Q": 900}), sheet(design={"M": 100, "Q": 900}, service={"Q": 50})
    assert alone["shear"].utilisation > borrowed["shear"].utilisation
    member = gc.describe(**keys_of(BEAM, forces={"service": effects(M=500, Q=50)}))
    result = gc.batch(member, pd.DataFrame({"M, kN*m": [100], "Q, kN": [900]}))
    assert_row_is(result.table.iloc[0], alone)
    assert np.isnan(result.table["crack_width"][0])
    assert "forces.service.M is not given" in repr(result)
    assert "[forces] of the member file are not used" in repr(result)


def test_a_column_of_groups_sends_each_row_to_its_own_checks():
    frame = pd.DataFrame({"Группа": ["I", "нормативные", 2.0], "M, kN*m": [1400, 1000, 900], "Q, kN": [400, 300, 0]})
    table = gc.batch(BEAM, frame).table.drop(columns="Группа")
    assert_row_is(table.iloc[0], sheet(design={"M": 1400, "Q": 400}))
    assert_row_is(table.iloc[1], sheet(service={"M": 1000, "Q": 300}))
    assert_row_is(table.iloc[2], sheet(service={"M": 900, "Q": 0}))


def test_a_row_may_leave_out_a_whole_group(english):
    frame = pd.DataFrame({"M, kN*m": [1400, 1300, 1200], "M_n, kN*m": [1000, None, None]}, index=["a", "b", "c"])
    result = gc.batch(BEAM, frame)
    assert_row_is(result.table.loc["a"], sheet(design={"M": 1400}, service={"M": 1000}))
    assert_row_is(result.table.loc["b"], sheet(design={"M": 1300}))
    assert "forces.service.M is not given (rows: 2; the first is b)" in repr(result)


def test_checks_that_need_no_forces_do_not_pass_a_row(english):
    result = gc.batch(BEAM, pd.DataFrame({"M_permanent, kN*m": [1e6]}))
    assert (result.ok, result.table["verdict"][0]) == (False, "NOT CHECKED")
    assert "forces.design.M_permanent: no check of this template reads this force" in repr(result)


def test_the_governing_row_of_each_check():
    frame = pd.DataFrame({"M, kN*m": [900, 5000, 100], "Q, kN": [10, 20, -400]}, index=[7, 8, 9])
    result = gc.batch(BEAM, frame)
    governing = result.governing.set_index("check")
    assert governing.loc[["bending", "strut"], ["row", "ok"]].to_numpy().tolist() == [[8, False], [9, True]]
    assert list(result.table["verdict"]) == ["holds", "FAILS", "holds"]
    assert result.table.loc[8, "governing_check"] == "bending"
    assert result.table.loc[8, "max_utilisation"] == pytest.approx(sheet(design={"M": 5000})["bending"].utilisation)
    assert not result.ok


def test_rows_go_to_the_members_that_they_name(tmp_path, english):
    text = BEAM.read_text(encoding="utf-8")
    for name, grade in (("В1", "B30"), ("B2", "B40"), ("B3", "B40")):
        (tmp_path / f"{name}.toml").write_text(text.replace("B30", grade), encoding="utf-8")
    result = gc.batch(tmp_path, pd.DataFrame({"member": ["b2", "B1", "В2"], "Q, kN": [300.0] * 3}))
    strong, weak, again = result.table["strut"]
    assert weak == pytest.approx(sheet(design={"Q": 300})["strut"].utilisation)
    assert strong == again < weak
    assert "Members that no row names: B3" in repr(result)
    with pytest.raises(gc.InputError, match="each row must name its own"):
        gc.batch(tmp_path, pd.DataFrame({"Q, kN": [300]}))


def test_a_row_that_is_handed_over_says_so(english):
    """The formulas for a rectangle take one moment, so a second one calls for the deformation model."""
    frame = pd.DataFrame({"N, kN": [2400, 2400], "M, kN*m": [500, 500], "M_lateral, kN*m": [0, 200]})
    result = gc.batch(ROOT / "templates" / "column.toml", frame)
    assert np.isnan(result.table["deformation_model"][0])
    assert result.table["deformation_model"][1] == result.table["compression"][1]
    assert "also in the column deformation_model (rows: 1; the first is 1)" in repr(result)


@pytest.mark.parametrize("units", [("кН·м/м", "кН/м"), ("(kN*m)/m", "N/mm"), ("кН*м/п.м", "кН/пог. м")])
def test_forces_per_metre_act_on_the_width_of_the_strip(units, english):
    keys = keys_of(ROOT / "tests" / "cases" / "slab.toml", section=shape("rectangle", b=2000, h=200), forces=None)
    keys["bars"] = [row(20, 14, 40)]
    frame = pd.DataFrame({f"M, {units[0]}": [40], f"Q, {units[1]}": [70]})
    result = gc.batch(gc.describe(**keys), frame)
    whole = gc.calculate(gc.describe(**keys, forces={"design": effects(M=80, Q=140)}))
    assert_row_is(result.table.iloc[0, 2:], whole)
    assert "times the width of the strip" in repr(result)
    with pytest.raises(gc.InputError, match="only for a rectangular strip of a slab"):
        gc.batch(BEAM, frame)


def test_an_objection_to_every_row_is_said_once(english):
    with pytest.raises(gc.InputError, match=r"^DataFrame: every row: loads: give only one[^\n]*$"):
        gc.batch(ROOT / "templates" / "beam-1984.toml", pd.DataFrame({"M, kN*m": [1, 2, -3]}))
