"""The slips of a first day at the command line."""

import pytest

from tests.support.documents import run
from tests.support.members import ROOT


@pytest.mark.parametrize("command", ["check", "compare", "design"])
def test_a_notebook_in_place_of_its_member_file(command):
    result = run(command, ROOT / "templates" / "beam.ipynb", "--lang", "en")
    assert result.exit_code == 2 and "this is a notebook" in result.output
