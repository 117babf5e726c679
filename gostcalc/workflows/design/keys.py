"""The keys of a member file, which may be typed in another case or alphabet than the model's."""

from collections.abc import Mapping
from typing import Any

from gostcalc.member.fields import spelt


def entry(table: Mapping[str, Any], name: str) -> Any:
    return table.get(spelt(name, table))


def put(table: dict[str, Any], name: str, value: Any) -> None:
    """None takes the key away."""
    if value is None:
        table.pop(spelt(name, table), None)
    else:
        table[spelt(name, table)] = value
