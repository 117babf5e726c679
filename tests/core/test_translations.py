"""No message lacks its Russian, and no translation outlives its message."""

import ast
import re
from collections import defaultdict

import polib

from gostcalc import codes
from gostcalc.render.legends import legend, needs_words
from gostcalc.sheet.text import LOCALE, catalogue
from tests.support.members import ROOT


def called(node):
    return ast.unparse(node.func) if isinstance(node, ast.Call) else ""


def messages_in(file):
    """Marked messages, the docstrings of formulas and checks, and the descriptions and choices of keys."""
    tree = ast.parse(file.read_text(encoding="utf-8"))
    has_keys = any(called(node) == "key" for node in ast.walk(tree))
    for node in ast.walk(tree):
        if called(node) in ("_", "key") and node.args and isinstance(node.args[0], ast.Constant):
            yield node.args[0].value
        if isinstance(node, ast.FunctionDef) and ast.get_docstring(node):
            decorators = map(called, node.decorator_list)
            if any(name.endswith(("formula", "check")) for name in decorators):
                yield " ".join(ast.get_docstring(node).split("\n\n")[0].split()).removesuffix(".")
        if has_keys and isinstance(node, ast.Subscript) and ast.unparse(node.value) == "Literal":
            yield from (n.value for n in ast.walk(node) if isinstance(n, ast.Constant) and isinstance(n.value, str))


MESSAGES = {message: file.name for file in sorted((ROOT / "gostcalc").rglob("*.py")) for message in messages_in(file)}
TABLES = [(code, table) for code in codes.codes().values() for table in code.tables()]


def words_of(key):
    """Those of a table's legend that are more than maths and whole numbers."""
    texts = [key.title, key.corner, *key.labels.values(), *key.notes]
    return [text for text in texts if re.search(r"[a-z]|\d\.\d", re.sub(r"\$[^$]+\$", "", text))]


MESSAGES |= {message: table.file.name for _code, table in TABLES for message in words_of(legend(table))}


def test_every_table_has_a_title_and_words_for_its_labels():
    missing = []
    for code, table in TABLES:
        key, (corner, *texts) = legend(table), [text for line in table.grid for text in line]
        unsaid = [text for text in texts + [corner] * (not key.corner) if needs_words(text)]
        missing += [(table.file.name, text) for text in unsaid if text not in key.labels | code.glossary]
        missing += [] if key.title else [(table.file.name, "title")]
    assert missing == []


def test_every_file_of_a_table_is_found_and_the_parts_of_a_table_differ_in_title():
    files = {file for code in codes.codes().values() for file in code.folder.glob("tables/*.csv")}
    assert {table.file for _code, table in TABLES} == files
    assert len({(code.name, table.number, legend(table).title) for code, table in TABLES}) == len(files)


def test_every_message_is_translated():
    missing = [f"{file}: {message}" for message, file in MESSAGES.items() if not catalogue("ru").get(message)]
    assert not missing, "\n".join(missing)


def test_no_translation_is_unused():
    assert sorted(catalogue("ru").keys() - MESSAGES.keys()) == []


def test_a_translation_keeps_the_fields_of_its_message():
    def fields(text):
        return sorted(re.findall(r"\{\w+\}", re.sub(r"\$[^$]+\$", "", text)))

    assert [english for english, russian in catalogue("ru").items() if fields(english) != fields(russian)] == []


def test_a_message_stands_in_one_catalogue():
    files = defaultdict(list)
    for file in (LOCALE / "ru").rglob("*.po"):
        for entry in polib.pofile(str(file), encoding="utf-8"):
            files[entry.msgid].append(file.name)
    assert {message: names for message, names in files.items() if len(names) > 1} == {}
