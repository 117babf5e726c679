"""One member under each code, and corroded bars under all of them."""

import json

import pytest

import gostcalc as gc
from gostcalc import codes
from gostcalc.workflows.compare import concrete_under
from tests.support.documents import run
from tests.support.members import ROOT, TEMPLATES, keys_of

GOST, OF_1984, OF_1962 = "gost-r-59622", "snip-2.03.01-84", "snip-ii-d.7-62"
BEAM, SPAN = (ROOT / "templates" / f"{name}-1962.toml" for name in ("beam", "span"))


def columns(member):
    return {each["code"]: each for each in gc.compare(member).to_dict()["codes"]}


@pytest.mark.parametrize(
    ("source", "grade", "target", "mapped"),
    [
        (OF_1962, "M300", GOST, "B22.5"),
        (OF_1962, "M300", OF_1984, "B20"),
        (OF_1962, "M200", GOST, None),
        (GOST, "B30", OF_1962, "M400"),
        (GOST, "B27.5", OF_1962, "M300"),
        (GOST, "B60", OF_1962, "M600"),
    ],
)
def test_concrete_is_never_made_stronger(source, grade, target, mapped):
    assert concrete_under(codes.code_named(target), codes.code_named(source), grade) == mapped


@pytest.mark.parametrize(("code", "grade"), [(GOST, "B22.5"), (OF_1984, "B20")])
def test_a_column_is_the_check_of_the_file_with_its_code_changed(code, grade):
    concrete = {"grade": grade} | ({"gamma_b2": 1.1} if code == OF_1984 else {})
    alone = gc.calculate(gc.describe(**keys_of(BEAM, code=code, concrete=concrete))).to_dict()
    assert columns(BEAM)[code]["checks"] == alone["checks"]
    assert gc.compare(gc.load(BEAM))[code].to_dict()["checks"] == alone["checks"]


def test_each_code_applies_its_own_traffic():
    comparison = gc.compare(SPAN)
    assert comparison[OF_1962]["traffic"]["P_axle_i[1]"] == pytest.approx(20 * 9806.65)
    assert comparison[GOST]["traffic"]["P_axle_i[1]"] == pytest.approx(18 * 14e3)
    forces, own = comparison[OF_1984].member.forces, comparison[OF_1962]["envelopes"]
    assert (forces.design.M, forces.design.Q, forces.service.M) == pytest.approx((own["M"], own["Q"], own["M_n"]))


@pytest.mark.parametrize(("permanent", "footbridge", "factor"), [(81, False, 1.1), (82, False, 0.9), (9, True, 0.9)])
def test_the_code_of_1984_takes_the_factor_for_traffic(permanent, footbridge, factor):
    forces = {"design": {"M": "100 tf*m", "M_permanent": f"{permanent} tf*m"}}
    member = gc.describe(**keys_of(BEAM, forces=forces, member={"footbridge": footbridge}))
    assert gc.compare(member)[OF_1984]["materials"]["gamma_b2"] == factor


def test_want_of_a_method_is_not_a_failure(english):
    column = gc.describe(**keys_of(ROOT / "templates" / "column-1962.toml", member={"l_0": "5 m"}))
    found = columns(column)[OF_1984]
    assert (found["ok"], found["no_method"]) == (None, ["compression"])
    assert "No method — Strength in compression — formula (4.41) has no moment in it" in repr(gc.compare(column))


def test_every_grade_of_steel_is_named_under_each_code():
    assert columns(ROOT / "templates" / "beam.toml")[OF_1962]["steel"]["A400"] == "A-III"
    assert columns(BEAM)[GOST]["steel"] == {"A300": "A300", "A240": "A240"}
    assert columns(ROOT / "templates" / "slab-1984.toml")[GOST]["steel"] == {"A800": "A800", "Bp-I": None}


def test_a_file_of_another_code_can_carry_the_coefficients_of_1962(tmp_path):
    modern = ROOT / "templates" / "beam.toml"
    assert columns(modern)[OF_1962]["ok"] is None
    assert "snip62.xi_max" in repr(gc.compare(modern))
    file = tmp_path / "beam.toml"
    table = "\n[snip62]\nxi_max = 0.55\nm_2 = 1\nm_rows = 1\nk_Qb = 0.15\n"
    file.write_text(modern.read_text(encoding="utf-8") + table, encoding="utf-8")
    found = columns(file)
    assert found[GOST] == columns(modern)[GOST]
    assert found[OF_1962]["checks"][0]["name"] == "bending"
    assert "cut_offs" in found[OF_1962]["keys_left_out"]


def test_light_concrete_is_not_taken_for_heavy():
    light = {"grade": "B25", "kind": "fine-a", "gamma_b2": 0.9}
    found = columns(gc.describe(**keys_of(ROOT / "templates" / "beam-1984.toml", concrete=light)))
    assert found[GOST]["refused"][0].startswith("concrete.kind")


def test_the_command(tmp_path):
    result = run("compare", BEAM, "--lang", "en")
    assert result.exit_code == 0
    assert all(words in result.output for words in ("M300 = B22.5", "A300", "FAILS", "SNiP 2.03.01-84"))
    assert json.loads(run("compare", BEAM, "--json").stdout)["codes"][0]["code"] == OF_1962
    assert run("compare", tmp_path / "none.toml").exit_code == 2


def test_a_title_stays_text():
    assert "$x$" not in gc.compare(gc.describe(**keys_of(BEAM, title="$x$ | *a*")))._repr_markdown_()


@pytest.mark.parametrize("file", [file for file in TEMPLATES if "bars" in keys_of(file)], ids=lambda file: file.stem)
def test_corroded_bars_work_as_thinner_ones(file):
    """Losing 4.9375 % of the area leaves 97.5 % of the diameter. The spacing of cracks keeps the nominal one."""

    def utilisations(change):
        member = gc.load(file)
        bars = tuple(row.model_copy(update=change(row)) for row in member.bars)
        made = codes.run(member.model_copy(update={"bars": bars})).made
        return {each.check.name: each.utilisation for each in made if not each.check.rules}

    corroded = utilisations(lambda _row: {"corrosion": 1 - 0.975**2})
    assert corroded != utilisations(lambda _row: {})
    for name, thinner in utilisations(lambda row: {"diameter": 0.975 * row.diameter}).items():
        assert corroded[name] == pytest.approx(thinner, rel=0.01 if name == "crack_width" else 0.002), name


@pytest.mark.parametrize("loss", ["100 %", "-1 %", 15])
def test_a_senseless_loss_is_refused(loss):
    keys = keys_of(BEAM)
    keys["bars"][0]["corrosion"] = loss
    with pytest.raises(gc.InputError, match=r"bars\[1\].corrosion"):
        gc.describe(**keys)
