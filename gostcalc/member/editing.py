"""Changing the values of a member file while its comments and its layout stay."""

import re
import uuid
from collections.abc import Mapping
from contextlib import suppress
from difflib import SequenceMatcher
from typing import Any

import tomlkit
from tomlkit.container import OutOfOrderTableProxy
from tomlkit.exceptions import TOMLKitError
from tomlkit.items import AoT, Array, Comment, InlineTable, Table, Whitespace

from gostcalc.member import file
from gostcalc.sheet import InputError, _

_DROPPED = uuid.uuid4().hex  # marks a header that is to go; the comments under it may belong to the next table


def rewritten(text: str, keys: Mapping[str, Any]) -> str:
    """The text of a member file, changed only where `keys` differ from its own."""
    now = file.parse(text, "")
    for name in [name for name in {**now, **keys} if repr(now.get(name)) != repr(keys.get(name))]:
        without = {other: value for other, value in now.items() if other != name}
        now = now | {name: keys[name]} if name in keys else without
        try:
            text = _written(text, now)
        except InputError:  # dotted keys, say, cannot take a table in place: it is written anew
            text = _written(_written(text, without), now)
    return text


def _written(text: str, keys: Mapping[str, Any]) -> str:
    """What is written is read back, so that a file never gets other values than were meant."""
    with suppress(TOMLKitError, ValueError):
        document = tomlkit.parse(text.removesuffix("\n") + "\n" if text else "")
        _update(document, file.parse(text, ""), keys)
        new = re.sub(rf"^.*{_DROPPED}\n+", "", document.as_string(), flags=re.M).rstrip("\n") + "\n"
        if file.parse(new, "") == keys:
            return new
    raise InputError("", _("the layout of the file does not allow this change: make it in a text editor"))


def _is_rows(value: Any) -> bool:
    return isinstance(value, list) and bool(value) and all(isinstance(row, dict) for row in value)


def _update(table: Any, old: Mapping[str, Any], new: Mapping[str, Any]) -> None:
    for name in old.keys() - new.keys():
        if not _emptied(table[name]):
            del table[name]
    for name, value in new.items():
        if name not in old:
            _add(table, name, value)
        elif old[name] == value and type(old[name]) is type(value):
            continue
        elif isinstance(value, dict) and isinstance(old[name], dict):
            _update(table[name], old[name], value)
        elif isinstance(table[name], AoT) and _is_rows(value):
            _update_rows(table[name], old[name], value)
        elif isinstance(table[name], Array) and isinstance(value, list):
            _update_array(table[name], old[name], value)
        elif isinstance(table[name], AoT | Table):
            raise ValueError("a table cannot become a value in place")
        else:
            table[name] = value


def _emptied(item: Any) -> bool:
    """Take the keys and the header from a table, or from each of a list of them. False for anything else."""
    if isinstance(item, AoT):
        return all([_emptied(row) for row in item])  # noqa: C419  # every row, whatever the first returns
    if not isinstance(item, Table | OutOfOrderTableProxy):
        return False
    has_header = isinstance(item, Table) and not item.is_super_table()
    for name in list(item):
        if not _emptied(item[name]):
            del item[name]
    if has_header and isinstance(item, Table):
        item.comment(_DROPPED)
    return has_header or bool(item)


def _add(table: Any, name: str, value: Any) -> None:
    tail = _cut_tail(table)
    table[name] = _inline(value) if isinstance(table, InlineTable) else value
    _put_tail(table, tail)


def _inline(value: Any) -> Any:
    if isinstance(value, dict):
        table = tomlkit.inline_table()
        table.update({name: _inline(each) for name, each in value.items()})
        return table
    if isinstance(value, list):
        array = tomlkit.array()
        array.extend(map(_inline, value))
        return array
    return value


def _cut_tail(table: Any) -> list[Any]:
    """Take away the blank lines and comments that end a table: they introduce the next one."""
    tail: list[Any] = []
    body = table.value.body if isinstance(table, Table) else []
    while body and isinstance(body[-1][1], Comment | Whitespace):
        tail.insert(0, body.pop())
    return tail


def _put_tail(table: Any, tail: list[Any]) -> None:
    if tail:
        table.value.body.extend(tail)


def _pairs(old: list[Any], new: list[Any]) -> list[tuple[int | None, int | None]]:
    """Which old item became which new one, in order. None stands opposite one that is removed or added."""
    pairs: list[tuple[int | None, int | None]] = []
    for _tag, i, end_i, j, end_j in SequenceMatcher(None, [*map(repr, old)], [*map(repr, new)], False).get_opcodes():
        for k in range(max(end_i - i, end_j - j)):
            pairs.append((i + k if i + k < end_i else None, j + k if j + k < end_j else None))
    return pairs


def _update_rows(rows: AoT, old: list[Any], new: list[Any]) -> None:
    for position, (i, j) in enumerate(_pairs(old, new)):
        if j is None:
            _emptied(rows[position])
        elif i is not None:
            _update(rows[position], old[i], new[j])
        else:
            tail = _cut_tail(rows[position - 1]) if position else []
            rows.insert(position, new[j])
            rows[position].trivia.indent = "\n"
            _put_tail(rows[position], tail)


def _update_array(array: Array, old: list[Any], new: list[Any]) -> None:
    position = 0
    for i, j in _pairs(old, new):
        if j is None:
            del array[position]
            continue
        if i is None:
            array.insert(position, _inline(new[j]))
        elif old[i] != new[j]:
            array[position] = _inline(new[j])
        position += 1
