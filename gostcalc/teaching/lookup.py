"""A clause, a formula or a table, looked up in a notebook."""

import re
from collections.abc import Sequence
from typing import Any

from gostcalc import codes
from gostcalc.calculation import Page
from gostcalc.codes.code import Code
from gostcalc.member.model import DEFAULT_CODE
from gostcalc.render import markdown, reference
from gostcalc.render.forms import equation
from gostcalc.render.lines import display
from gostcalc.render.words import cited
from gostcalc.render.words import reference as place_of
from gostcalc.sheet import Check, Formula, InputError, Outcome, Sheet, Table, _
from gostcalc.sheet.steps import Compared, Computed, Decided
from gostcalc.sheet.units import fold

_KINDS = {"table": r"(?:table|табл\w*)", "formula": r"(?:formula|форм\w*)", "clause": r"(?:clause|п(?:ункт)?)"}


class Evaluation(Page):
    """A formula with your numbers. `value` is in N, mm and MPa; for a comparison it is whether it is true."""

    def __init__(self, outcome: Outcome) -> None:
        last = outcome.steps[-1]
        if not isinstance(last, Computed | Decided | Compared):
            raise InputError(outcome.check.name, _("a comparison cannot be made with these values"))
        self.value = last.value.number if isinstance(last, Computed) else last.holds
        super().__init__(lambda: markdown.workings(outcome), lambda: str(self.value))


class Entry(Page):
    """What `look_up` found. Where that is several formulas, `entry["name"]` is one of them."""

    def __init__(self, code: Code, formulas: Sequence[Formula], tables: Sequence[Table] = ()) -> None:
        self._code, self._formulas, self._tables = code, formulas, tables
        super().__init__(self._page, lambda: "\n".join([*map(equation, formulas), *(t.number for t in tables)]))

    def _page(self) -> str:
        formulas = [reference.formulas_page(self._code, self._formulas)] if self._formulas else []
        return "\n\n".join([*formulas, reference.tables_page(self._code, self._tables)]).strip()

    def _names(self) -> list[str]:
        return [each.function.__name__ for each in self._formulas]

    def __getitem__(self, name: str) -> "Entry":
        if name not in self._names():
            raise InputError(name, _("must be one of: {choices}", choices=self._names()))
        return Entry(self._code, [each for each in self._formulas if each.function.__name__ == name])

    def _one(self, given: Sequence[str] = ()) -> Formula:
        """The only formula, or the only one with just these arguments, or the only one that has them all."""
        having = [each for each in self._formulas if set(each.arguments) >= set(given)]
        fitting = [each for each in having if set(each.arguments) == set(given)]
        if len(found := fitting or having or self._formulas) != 1:
            raise InputError("", _('choose one formula, as entry["name"], of: {choices}', choices=self._names()))
        return found[0]

    def evaluate(self, **values: Any) -> Evaluation:
        """Work the formula out: `R_b="15.5 MPa"`, a bare number for a ratio, a list inside a sum, 0 to drop a term."""
        formula = self._one(list(values))
        for name in (*values, *formula.arguments):
            if name not in values or name not in formula.arguments:
                raise InputError(name, _("the formula takes exactly these: {names}", names=list(formula.arguments)))
        if len({len(_listed(values[name])) for name in formula.series}) > 1:
            raise InputError(min(formula.series), _("the lists of a sum must be of one length"))

        def write(sheet: Sheet, _member: None) -> None:
            for name, value in values.items():
                if name not in formula.series:
                    sheet.omit(**{name: 0}) if value == 0 else sheet.given(**{name: str(value)})
                for k, each in enumerate(_listed(value) if name in formula.series else (), 1):
                    with sheet.index(k):
                        sheet.given(**{name: str(each)})
            if not formula.parts[1]:
                sheet.compute(formula)
            else:
                sheet.decide(formula)

        try:
            return Evaluation(Check(write, formula.symbol).run(None, self._code.glossary))
        except ZeroDivisionError:
            raise InputError(formula.symbol, _("a comparison cannot be made with these values")) from None

    def sympy(self, **values: Any) -> Any:
        """The formula in SymPy, with some names replaced. Its symbols are `sympy.Symbol(name)`, with no assumptions.

        If a name inside a sum is replaced, the sums have one term each.
        """
        import sympy

        formula = self._one(list(values))
        if unknown := sorted(values.keys() - formula.arguments):
            raise InputError(unknown[0], _("the formula takes exactly these: {names}", names=list(formula.arguments)))
        form = formula.sympy()
        if values.keys() & set(formula.series):
            form = form.replace(sympy.Function("sum"), lambda term: term)
        return form.subs({sympy.Symbol(name): value for name, value in values.items()}, simultaneous=True)

    def confirm(self, derived: Any, **values: Any) -> Page:
        """Prove that your SymPy expression is this formula, with some names replaced; else raise `InputError`.

        For a comparison, give the comparison, or the expression of its right side.
        """
        import sympy

        from gostcalc.sheet import symbolic

        formula, own = self._one(list(values)), self.sympy(**values)
        derived = sympy.nsimplify(derived, rational=True)
        if own.is_Relational and derived.is_Relational:
            difference = (own.gts - own.lts) - (derived.gts - derived.lts)
        else:
            difference = (own.rhs if own.is_Relational else own) - derived
        difference = difference.subs({each: sympy.Symbol(each.name) for each in difference.free_symbols})
        if (left := sympy.simplify(sympy.nsimplify(difference, rational=True))) != 0:
            raise InputError(formula.symbol, _("the expressions differ by {difference}", difference=str(left)))
        names = {each: formula.symbol_of(each.name).latex for each in own.free_symbols}
        shown = symbolic.latex(own, names)
        shown = shown if own.is_Relational else f"{formula.symbol_of(formula.symbol).latex} = {shown}"
        words = _("SymPy confirms that this is the formula of the kit")
        return Page(lambda: f"{display(shown)}\n\n{cited(words, place_of(formula.clause, formula.number))}.")


def _listed(value: Any) -> Sequence[Any]:
    return value if isinstance(value, list | tuple) else [value]


def _same(number: str, typed: str) -> bool:
    return fold(number).replace("б", "b") == fold(typed).replace("б", "b")


def _within(clause: str, typed: str) -> bool:
    return any(re.match(rf"{re.escape(fold(typed))}(?!\d)", fold(each.strip())) for each in clause.split(","))


def look_up(what: str | int, *, code: str = DEFAULT_CODE) -> Entry:
    """A clause ("7.3.1"), a formula ("(18)" or 18), a table ("Table 6", "табл. 6"), or a name ("xi_y")."""
    found = codes.code_named(code)
    typed = str(what).strip()
    kind = "formula" if typed.startswith("(") or typed.isdigit() else ""
    for name, word in _KINDS.items():
        if match := re.match(rf"{word}\.?\s*(?=\S)(?![a-zа-я]{{2}})", typed, re.I):
            kind, typed = name, typed[match.end() :]
            break
    typed = typed.strip("() ").rstrip(".")
    formulas = sorted(found.formulas(), key=lambda each: reference.in_order(each.clause))
    tables = sorted(found.tables(), key=lambda each: reference.in_order(each.number))
    choices = {
        "clause": ([f for f in formulas if _within(f.clause, typed)], [t for t in tables if _within(t.clause, typed)]),
        "formula": ([f for f in formulas if _same(f.number, typed)], []),
        "table": ([], [t for t in tables if _same(t.number, typed)]),
        "name": ([f for f in formulas if typed in (f.symbol, f.function.__name__)], []),
    }
    for name in [kind] if kind else ("name", "clause", "formula"):
        if typed and any(choices[name]):
            return Entry(found, *choices[name])
    raise InputError(str(what), _("{code} has no formula or table here that the kit uses", code=found.title))
