"""Member files whose utilisations come from an independent, model-made implementation."""

import csv

import pytest

from tests.support.members import CASES, calculate, keys_of

with (CASES / "expected.csv").open(encoding="utf-8") as lines:
    EXPECTED = list(csv.DictReader(lines))


@pytest.mark.parametrize("row", EXPECTED, ids=lambda row: f"{row['case']}-{row['check']}")
def test_case(row):
    calculation = calculate(**keys_of(CASES / f"{row['case']}.toml"))
    assert calculation[row["check"]].utilisation == pytest.approx(
        float(row["utilisation"]), abs=float(row["tolerance"])
    )
