import pytest

import gostcalc as gc

pytest.register_assert_rewrite("tests.support")


@pytest.fixture(autouse=True)
def _russian_by_default(monkeypatch):
    monkeypatch.delenv("GOSTCALC_LANG", raising=False)
    gc.set_language("ru")


@pytest.fixture
def english():
    gc.set_language("en")
