"""Member files whose utilisations come from an independent, model-made implementation."""

import csv

import pytest

from tests.support.members import CASES, calculate, keys_of

with (CASES / "expected.csv").open(encoding="utf-8") as lines:
    EXPECTED = [
        row
        for row in csv.DictReader(lines)
        if row["case"] in ("column", "column-ring", "section-biaxial", "beam-1984", "slab", "beam-tee", "beam-top-bars")
    ]


@pytest.mark.parametrize("row", EXPECTED, ids=lambda row: f"{row['case']}-{row['check']}")
def test_case(row):
    calculation = calculate(**keys_of(CASES / f"{row['case']}.toml"))
    assert calculation[row["check"]].utilisation == pytest.approx(
        float(row["utilisation"]), abs=float(row["tolerance"])
    )
