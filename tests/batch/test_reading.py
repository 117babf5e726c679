"""Tables as people save them give the same forces; a doubtful one stops the run."""

import datetime

import openpyxl
import pandas as pd
import pytest

import gostcalc as gc
from gostcalc.workflows.batch import options
from tests.support.members import ROOT

pytestmark = pytest.mark.usefixtures("english")
BEAM = gc.load(ROOT / "templates" / "beam.toml")
G = 9.80665


@pytest.fixture
def run(tmp_path):
    def run(text, encoding="utf-8", member=BEAM, **said):
        (tmp_path / "f.csv").write_bytes(text.encode(encoding))
        return gc.batch(member, tmp_path / "f.csv", **said)

    return run


def forces(result):
    """M and Q of the first row, in kN·m and kN."""
    design = next(iter(result._results.members.values())).cases[0].at(0).forces.design
    return design.M / 1e6, design.Q / 1e3


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1251"])
def test_encodings(run, encoding):
    result = run("Усилия в балке, кН\r\n\r\nСечение;М, кН*м;Q, кН\r\nОпора;1 250,5;-420\r\n;;\r\n", encoding)
    assert forces(result) == (1250.5, -420)
    assert result.table["Сечение"].to_dict() == {4: "Опора"}


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ('"M, kN*m","Q, kN"\n1250.5,-420', {}),
        ('"M, kN*m","Q, kN"\n"1250,5",-420', {}),
        ('M (kNm), Q [kN]\n"1,250.5", -420', {}),
        ("m_kNm\tq kN\n1\u00a0250,5\t−420", {}),
        ("sep=;\nM;Q\n(кН·м);[кН]\n1.250,5;-4,2E+02", {}),
        ("Moment, span 1\nElem,Axial (kN),Shear-z (kN),Moment-y (kN*m),Torsion (kN*m)\n1,0,-420,1250.5,0.00", {}),
        ('"Эпюра" 1\n"Изгибающий\nмомент, кН·м";Поперечная сила, кН;\n1250,5;-420;', {}),
        ("N п/п;M, кН·м;Q, кН\n1;1250,500;-420", {}),
        ("Элемент;Значение;;Формула\n;My;Qz;\n;кН*м;кН;\n1;1250,5;-420;L1+L2", {}),
        ("M,Q\n1250.5,-420", {"units": ["кН", "kN*m"]}),
        ("a;b;Mk\n-1250,5;-420;3", {"columns": {"M": "-a", "Q": "#2"}, "units": ["kN", "kN*m"], "ignore": "Mk"}),
    ],
)
def test_ways_of_writing(run, text, said):
    assert forces(run(text, **said)) == (1250.5, -420)


def test_tonnes(run):
    assert forces(run("My (тс·м);Qz (т)\n100;20")) == pytest.approx((100 * G, 20 * G))


@pytest.mark.parametrize(("mark", "moment"), [("point", 1250), ("comma", 1.25)])
def test_the_decimal_mark_can_be_given(run, mark, moment):
    assert forces(run("M, kN*m\tQ, kN\n1,250\t4", decimal=mark)) == (moment, 4)


HEAD = "M, kN*m;Q, kN\n"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        *(
            (f"{HEAD}1;2\n\n3;{c}", f'row 4: Q, kN: "{c}" is not a number')
            for c in ("x", "nan", "inf", "1_0", "1 2", "-")
        ),
        (f"{HEAD}1;1e25", "row 2: .* outside any sensible range"),
        (f"{HEAD}1;2\n;3", "row 3: the cell of forces.design.M is blank"),
        (f"{HEAD}1;2\n3", "row 3: the cell of forces.design.Q is blank"),
        (f"{HEAD}1;\n2;", "the column is empty"),
        (f"{HEAD}1.250;2,5", "row 2: .* give --decimal"),
        (f"{HEAD}1.250;1.100", "row 2: .* give --decimal"),
        ("M, kN*m\tQ, kN\n1.250\t960", "row 2: .* give --decimal"),
        ("M, kN*m\tQ, kN\n1,250\t4", "row 2: .* give --decimal"),
        (f'{HEAD}1;2\n"3;4\n5;6', "row 3: a quotation mark"),
        (HEAD + "x;1\n" * 25, "not listed: 5"),
        (HEAD, "no rows"),
        ("", "no header"),
        ("1;2\n3;4", "no header"),
        ("M (kN*m),Q (kN)\n1250,5,420", "row 2: it has more cells than the header"),
        ("Forces, span 1, left\nM (kN*m),Q (kN)\n1250,5,420", "row 3: it has more cells than the header"),
        ("M, kN*m/m;Q, kN\n1;2", "only for a rectangular strip"),
        ("M, kN*m;Q, kN*m/m\n1;2", "is not a unit like kN"),
        ("case;M, kN*m\na;1\nTotal;", "row 3: the row gives no force"),
        ("M;Q\n1;2", "the unit is missing"),
        ("M, kN;Q, kN\n1;2", '"kN" is not a unit like kN·m'),
        ("M, kip*ft;Q, kN\n1;2", "is not a unit like"),
        ("M, kN*m;My, kN*m\n1;2", "means the same"),
        ("My, kN*m;Mz, kN*m\n1;2", 'column "Mz, kN.m": looks like a force'),
        ("M, kN*m;Qy\n1;2", 'column "Qy": looks like a force'),
        ("Mmax, kN*m;Mmin, kN*m\n2;1", "envelope of design forces"),
        ("M, kN*m;N, kN\n1;0\n1;5", 'row 3: forces.design.N: the template "beam" cannot take'),
        ("M, kN*m;M_lateral, kN*m\n1;5", "row 2: forces.design.M_lateral"),
        ("M, kN*m;M_max, kN*m;M_min, kN*m\n1;5;-4\n1;5;-6", "^[^\n]*row 3: forces.fatigue.M_min: must not exceed"),
        ("group;M, kN*m\n1;1\nA;2", 'row 3: group: "A" is not one of'),
        ("group;M, kN*m\nfatigue;1", "row 2: the group fatigue has no force M"),
        ("group;M, kN*m;service.M, kN*m\n2;1;1", "row 2: forces.service.M is given twice"),
        ("member;M, kN*m\nB7;1", 'row 2: member: "B7" is not one of'),
        ("M, kN*m;bending\n1;0.5", "a column of results has this name"),
    ],
)
def test_what_stops_the_run(run, text, message):
    with pytest.raises(gc.InputError, match=message):
        run(text)


def test_an_option_does_not_overrule_the_unit_of_the_header(run):
    with pytest.raises(gc.InputError, match="the header says tf, and --unit says kN"):
        run("Q, тс\n1", units=["kN"])


def test_the_limit_of_rows(run, monkeypatch):
    monkeypatch.setattr(options, "MAX_ROWS", 3)
    assert len(run(HEAD + "1;2\n" * 2).table) == 2
    with pytest.raises(gc.InputError, match="limit of 3 rows"):
        run(HEAD + "1;2\n" * 3)


@pytest.mark.parametrize("cell", [True, datetime.date(2024, 5, 1), float("inf")])
def test_a_flag_or_a_date_is_not_a_force(cell):
    with pytest.raises(gc.InputError, match=r"row 0: .* is not a number"):
        gc.batch(BEAM, pd.DataFrame({"M, kN*m": [cell]}))


def test_a_workbook(tmp_path):
    book, file = openpyxl.Workbook(), tmp_path / "f.xlsx"
    book.active.append(["Notes"])
    for name, moment in (("Пролёт 1", 1.234), ("Пролёт 2", 7)):
        sheet = book.create_sheet(name)
        for row in (["Усилия"], [], [None, "M", "Q"], [None, "кН·м", "кН"], [None, moment, "420,5"]):
            sheet.append(row)
    book.save(file)
    with pytest.raises(gc.InputError, match="--sheet: Пролёт 1, Пролёт 2"):
        gc.batch(BEAM, file)
    result = gc.batch(BEAM, file, sheet="пролёт 1")
    assert (forces(result), list(result.table.index)) == ((1.234, 420.5), [5])
    file.write_bytes(file.read_bytes()[:500])
    with pytest.raises(gc.InputError, match="not a readable XLSX"):
        gc.batch(BEAM, file)
