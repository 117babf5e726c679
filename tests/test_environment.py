"""environment.yml, pyproject.toml, the README and the CI script stay in step."""

import tomllib

import yaml

from tests.support.members import ROOT

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]


def test_conda_installs_what_pip_installs():
    environment = yaml.safe_load((ROOT / "environment.yml").read_text(encoding="utf-8"))
    *conda, pip = environment["dependencies"]
    pytest = next(each for each in PROJECT["optional-dependencies"]["test"] if each.startswith("pytest>"))
    expected = [*PROJECT["dependencies"], f"python{PROJECT['requires-python']}", pytest, "pip", "-e .[test]"]
    assert environment["channels"] == ["conda-forge"]
    assert sorted([*conda, *pip["pip"]]) == sorted(expected)


def test_ci_runs_the_test_command_of_the_readme():
    command = next(
        line for line in (ROOT / "README.md").read_text(encoding="utf-8").splitlines() if "bin/pytest" in line
    )
    assert command in (ROOT / ".ci" / "run").read_text(encoding="utf-8").splitlines()
