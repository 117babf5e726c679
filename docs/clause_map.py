"""Write docs/clauses.md from docs/clauses.csv and from what the checks cite: `python -m docs.clause_map`."""

import csv
import re
from pathlib import Path

from gostcalc import codes
from gostcalc.codes.usage import usage
from gostcalc.member.model import DEFAULT_CODE
from gostcalc.render.reference import in_order
from gostcalc.sheet import Formula
from tests.support.coverage import outcomes

PAGE = Path(__file__).with_name("clauses.md")
OPENING = """\
# The standard, clause by clause

Every clause of sections 5-10 and the annexes of GOST R 59622-2021, with the checks that apply it and their templates.
A remark says what is left to the engineer, or why there is nothing to compute. Where the kit departs from the text, see
[readings](readings.md).

This page is written by `python -m docs.clause_map`, from `clauses.csv` and from the clauses that the checks cite on the
example and test members.
"""


def clauses() -> list[dict[str, str]]:
    """`checks` names those that apply a clause without citing it."""
    with PAGE.with_suffix(".csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file, delimiter=";", restval=""))


def cited() -> dict[str, set[tuple[str, str]]]:
    """The (check, template) pairs that cite each clause. A value that checks share counts where it is worked out."""
    found: dict[str, set[tuple[str, str]]] = {}
    for template, outcome in outcomes(DEFAULT_CODE):
        places = [outcome.check.clause]
        for step in outcome.steps:
            holders = (step, getattr(step, "table", None), getattr(step, "working", [None])[0])
            places += [getattr(each, "clause", "") for each in holders]
        for clause in re.findall(r"[\dАБ]+(?:\.\d+)*", " ".join(places)):
            found.setdefault(clause, set()).add((outcome.check.name, template))
    return found


def rows() -> list[list[str]]:
    code, found = codes.codes()[DEFAULT_CODE], cited()
    everywhere = {(check.name, name) for name in code.template_names() for check in code.template(name).checks}
    lines = []
    for row in clauses():
        pairs = found.get(row["clause"], set())
        citing = {template for _check, template in pairs}
        for name in set(row["checks"].split()) - {check for check, _template in pairs}:
            named = {pair for pair in everywhere if pair[0] == name}
            pairs = pairs | ({pair for pair in named if pair[1] in citing} or named)
        numbers = {f.number for f in usage(code) if isinstance(f, Formula) and f.clause == row["clause"] and f.number}
        checks, templates = (sorted({pair[k] for pair in pairs}) for k in (0, 1))
        formulas = " ".join(f"({number})" for number in sorted(numbers, key=in_order))
        subject = f"{row['subject']} {formulas}".strip()
        lines.append([row["clause"], subject, ", ".join(f"`{c}`" for c in checks), ", ".join(templates), row["remark"]])
    return lines


def page() -> str:
    lines = ["| Clause | Subject and formulas | Checks | Templates | Remark |", "|---|---|---|---|---|"]
    return "\n".join([OPENING, *lines, *(f"| {' | '.join(row)} |" for row in rows()), ""])


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8", newline="\n")
