"""A member file keeps its comments and its layout, whatever is changed in it."""

import copy
import random
import re
import tomllib

import pytest

from gostcalc.member.editing import rewritten
from tests.support.members import TEMPLATES

TEXT = """\
# opening
title = "a"  # the title

# about the bars
[[bars]]  # first
y = "60 mm"  # low

# about the second
[[bars]]  # second
y = "140 mm"  # high

# about the stirrups
[stirrups]
legs = 2  # a hoop

# about the forces
[forces.design]
M = "1 kN*m"
"""


def edited(text, change):
    keys = tomllib.loads(text)
    change(keys)
    new = rewritten(text, keys)
    assert tomllib.loads(new) == keys
    return new


def test_a_changed_value_changes_only_itself():
    assert edited(TEXT, lambda keys: keys["bars"][1].update(y="150 mm")) == TEXT.replace("140", "150")


def test_a_new_key_and_a_new_row_go_above_the_comment_of_the_next_table():
    assert edited(TEXT, lambda keys: keys["stirrups"].update(n=1)) == TEXT.replace("hoop\n", "hoop\nn = 1\n")
    longer = edited(TEXT, lambda keys: keys["bars"].append({"y": "9 mm"}))
    assert longer == TEXT.replace("high\n", 'high\n\n[[bars]]\ny = "9 mm"\n')


def test_a_removed_row_takes_only_its_own_lines():
    shorter = edited(TEXT, lambda keys: keys["bars"].pop(0))
    assert shorter == TEXT.replace('[[bars]]  # first\ny = "60 mm"  # low\n\n', "")


def test_a_removed_table_leaves_the_comment_of_the_next():
    shorter = edited(TEXT, lambda keys: keys.pop("stirrups"))
    assert shorter == TEXT.replace("[stirrups]\nlegs = 2  # a hoop\n\n", "")


COMPACT = """\
# opening
concrete.grade = "B30"
section = {shape = "polygon", points = [[1, 2], [3, 4], [5, 6]]}
bars = [
  {count = 2, y = "1 mm"},
  {count = 3, y = "2 mm"},
]
[forces.design]
M = "1"
[member]
span = "2"
[forces.service]
M = "3"
[[cut_offs]]
rows = [1, 2]
[cut_offs.inner]
a = 1"""


def containers(value):
    if isinstance(value, dict | list):
        yield value
        for each in value.values() if isinstance(value, dict) else value:
            yield from containers(each)


def mutate(keys, rng):
    place = rng.choice([each for each in containers(keys) if each])
    name = rng.choice(list(place) if isinstance(place, dict) else range(len(place)))
    action = rng.choice(["remove", "add", "change"])
    if action == "remove":
        del place[name]
    elif action == "add" and isinstance(place, list):
        place.insert(rng.randint(0, len(place)), copy.deepcopy(place[name]))
    elif action == "add":
        place[f"k{rng.randrange(999)}"] = rng.choice(
            [1, 'a "b"\n\\', [1, 2], {"a": 1}, [{"a": 1}], {}, {"a": {"b": 1}}]
        )
    elif not isinstance(place[name], dict | list):
        place[name] = rng.choice([7, 0.5, "# новое"])


@pytest.mark.parametrize(
    "text", [TEXT, COMPACT, TEMPLATES[0].read_text(encoding="utf-8")], ids=["plain", "compact", "template"]
)
def test_random_changes_are_written_exactly_and_keep_every_line_of_comment(text):
    rng = random.Random(1)
    for _case in range(80):
        new = edited(text, lambda keys: [mutate(keys, rng) for _change in range(3)])
        assert re.findall("^#.*", new, re.M) == re.findall("^#.*", text, re.M)
