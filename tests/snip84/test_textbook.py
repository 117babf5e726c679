"""The textbook's inventory is complete, and its printed tables follow from the formulas."""

import csv
import math
from collections import Counter
from pathlib import Path

import pytest

import gostcalc as gc
from gostcalc.codes.snip84 import CODE, concrete, normal_section, required_steel, section, steel
from gostcalc.sheet.steps import Noted
from tests.support import coverage
from tests.support.members import assert_can_be_followed

LAST_FORMULAS = {2: 6, 3: 1, 4: 44, 5: 13, 6: 5}
LAST_TABLES = {"2": 2, "3": 2, "4": 2, "5": 6, "6": 3, "П1": 2, "П2": 4}
PRINTED = ("P3.1", "P3.2", "P3-alpha_m")


def printed(name):
    with (Path(__file__).parent / "printed" / f"{name}.csv").open(encoding="utf-8") as lines:
        return list(csv.DictReader(lines))


def test_all_71_formulas_are_reached_by_a_check():
    numbers = {f"{chapter}.{n}" for chapter, last in LAST_FORMULAS.items() for n in range(1, last + 1)}
    reached = {formula for formula in coverage.formulas_reached(CODE.name) if formula.number}
    assert {formula.number for formula in reached} == numbers
    assert {formula.symbol for formula in CODE.formulas() if formula.number and formula not in reached} == set()
    meanings = Counter(number for number, _symbol in {(f.number, f.symbol) for f in reached})
    assert (meanings["5.10"], meanings["5.12"]) == (2, 2)  # the textbook uses these two numbers twice
    assert len(numbers) + 2 == 71


def test_all_24_tables_are_reached_by_a_check_or_tested_here():
    numbers = {f"{chapter}.{n}" for chapter, last in LAST_TABLES.items() for n in range(1, last + 1)}
    notes = [step.words.message for step in coverage.steps(CODE.name, Noted)]
    assert any(note.startswith("Bars of Table П2.2") for note in notes)
    assert {table.number for table in coverage.tables_reached(CODE.name)} | {"П2.2"} == numbers
    assert [len(printed(name)) for name in PRINTED] == [18, 12, 74]
    assert len(numbers) + len(PRINTED) == 24


@pytest.mark.parametrize("file", [f for f in coverage.MEMBERS if "snip84" in f.name], ids=lambda file: file.stem)
def test_the_sheet_can_be_followed(file):
    assert_can_be_followed(gc.calculate(file))


def limits_that_differ(name, alpha, tolerance, gamma_of=float):
    """The cells of Table П3.1 or П3.2 that (4.6) does not give."""
    differ, cells = set(), 0
    for line in printed(name):
        gamma, stress = gamma_of(line["gamma_b2"]), {"A400": 365, "A300": 280, "A240": 225}[line["steel"]]
        for grade in list(line)[3:]:
            R_b = {"B5": 2.8, "B7.5": 4.5}.get(grade) or concrete.TABLE_R_B.cell("heavy", grade)
            xi_R = normal_section.xi_R(normal_section.omega(alpha, gamma * R_b), stress, 500 if gamma < 1 else 400)
            value, within = (xi_R, tolerance) if line["value"] == "xi_R" else (normal_section.alpha_R(xi_R), 0.002)
            cells += 1
            if abs(value - float(line[grade])) > within:
                differ.add((line["gamma_b2"], line["value"], line["steel"], grade))
    return cells, differ


def test_the_limits_for_heavy_concrete_but_for_eight_misprints():
    misprints = {
        ("0.9", "xi_R", "A300", "B20"), ("0.9", "alpha_R", "A400", "B45"), ("1.1", "alpha_R", "A300", "B45"),
        *(("1.1", "xi_R", grade, "B50") for grade in ("A300", "A240")),
        *(("1.1", "alpha_R", grade, "B50") for grade in ("A400", "A300", "A240")),
    }  # fmt: skip
    assert limits_that_differ("P3.1", 0.85, 0.0031) == (198, misprints)


def test_the_limits_for_light_concrete_whose_second_block_is_for_1_1():
    assert limits_that_differ("P3.2", 0.80, 0.003, {"0.9": 0.9, "1.0": 1.1}.get) == (120, set())


def test_the_table_of_relative_moments():
    differ = []
    for line in printed("P3-alpha_m"):
        xi, eta, alpha_m = map(float, line.values())
        assert required_steel.eta_z(xi) == pytest.approx(eta, abs=1e-12)
        assert required_steel.xi_of_moment(xi * eta) == pytest.approx(xi, abs=1e-7)
        differ += [xi] * (abs(normal_section.alpha_R(xi) - alpha_m) > 0.0006)
    assert differ == [0.28, 0.29]


def test_the_areas_and_masses_of_bars():
    differ = []
    for line in printed("P2.2"):
        d = float(line["diameter"])
        for n in range(1, 10):
            area = section.A_s_i(n, d, 0)
            differ += [(n, d)] * bool(abs(area - float(line[str(n)])) > max(0.7, 0.0005 * area))
        if d > 5:
            assert section.A_s_i(1, d, 0) * 7850e-6 == pytest.approx(float(line["mass"]), rel=0.002)
    assert set(differ) <= {(9, 5), (6, 28), (9, 60)} and {(6, 28), (9, 60)} <= set(differ)
    assert [line["diameter"] for line in printed("P2.2")] == required_steel.TABLE_P2_2.rows


@pytest.mark.parametrize("row", steel.TABLE_P2_1.rows)
def test_the_resistances_of_steel_follow_from_table_3_2(row):
    name, table, factors = row.split()[0], steel.TABLE_P2_1, steel.TABLE_3_2
    R_s = table.cell(row, "R_s")
    share = factors.cell("3а", "gamma_si") * (factors.cell("3б", "gamma_si") if name == "Bp-I" else 1)
    assert table.cell(row, "R_sw") == pytest.approx(share * R_s, abs=5.001)
    if name not in ("A540", "A-IIIb"):
        words = {"A1000"} if name == "At1200" else set(row.split()) if name == "A400" else {name}
        (case,) = (each for each in factors.rows if words <= set(each.split()))
        assert R_s == pytest.approx(table.cell(row, "R_s_ser") / factors.cell(case, "gamma_si"), abs=5.001)


def test_the_resistances_of_heavy_concrete_follow_from_the_characteristic_ones():
    for design, service, factor, within in (
        (concrete.TABLE_R_B, concrete.TABLE_R_B_SER, 1.3, 0.4),
        (concrete.TABLE_R_BT, concrete.TABLE_R_BT_SER, 1.5, 0.04),
    ):
        expected = [cell / factor for cell in service.line("heavy", None)[1]]
        assert design.line("heavy", None)[1] == pytest.approx(expected, abs=within)


def test_a_strand_has_the_area_of_its_wires():
    table = steel.TABLE_P2_3
    for row in table.rows[:-1]:
        assert table.cell(row, "A_strand") == pytest.approx(7 * math.pi * table.cell(row, "d_wire") ** 2 / 4, rel=0.035)
