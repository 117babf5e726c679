"""What stands above on the sheet, and how a formula finds its arguments there."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

import numpy as np

from gostcalc.sheet import expression as tree
from gostcalc.sheet.formula import Formula
from gostcalc.sheet.steps import Value, Working
from gostcalc.sheet.symbols import Symbol


@dataclass
class Scope:
    values: dict[str, Value] = field(default_factory=dict)
    omitted: dict[str, float] = field(default_factory=dict)
    index: str = ""

    def _keys(self, name: str) -> tuple[str, ...]:
        """Under an index, the indexed value comes before the plain one."""
        return (f"{name}[{self.index}]", name) if self.index else (name,)

    def find(self, name: str) -> Value | float | None:
        """The value of a name, or the 0 or 1 as which it is omitted."""
        for key in self._keys(name):
            if key in self.values:
                return self.values[key]
            if key in self.omitted:
                return self.omitted[key]
        return None

    def define(self, symbol: Symbol, number: float) -> Value:
        value = Value(symbol.indexed(self.index), number)
        self.values[value.symbol.key] = value
        self.omitted.pop(value.symbol.key, None)
        return value

    def omit(self, name: str, number: float) -> None:
        key = self._keys(name)[0]
        self.omitted[key] = float(number)
        self.values.pop(key, None)

    def absorb(self, other: "Scope") -> None:
        for key in (*other.values, *other.omitted):
            self.values.pop(key, None)
            self.omitted.pop(key, None)
        self.values |= other.values
        self.omitted |= other.omitted

    def _indices(self, names: Iterable[str]) -> list[str]:
        found = [[v.symbol.index for v in self.values.values() if _is(v.symbol, name)] for name in names]
        if not found[0] or any(set(each) != set(found[0]) for each in found):
            raise NameError(f"the series {', '.join(names)} lack common indices: name them with `over`")
        return found[0]

    def apply(self, formula: Formula, bind: Mapping[str, str | float], over: Iterable[object] | None) -> Working:
        """Evaluate a formula. `bind` gives some arguments another name, or a number, for this once."""
        if unknown := bind.keys() - formula.arguments:
            raise TypeError(f"{formula.symbol} has no argument {', '.join(unknown)}")
        changes: dict[str, str | float] = {}
        for name in formula.arguments:
            source = bind.get(name, name)
            found = self.find(source) if isinstance(source, str) else float(source)
            if isinstance(found, float) or source != name:
                changes[name] = found if isinstance(found, float) else source
        symbolic = tuple(tree.substitute(side, frozenset(changes.items())) for side in formula.parts[0])

        used = {name for side in symbolic for name in tree.names_in(side)}
        series = frozenset(used & {changes.get(name, name) for name in formula.series})
        indices = [] if not series else self._indices(series) if over is None else [str(i) for i in over]
        expanded = tuple(tree.expand(side, series, indices) for side in symbolic)

        inputs = {}
        for name in (name for side in expanded for name in tree.names_in(side)):
            value = self.find(name)
            if not isinstance(value, Value):
                raise NameError(f"{formula.symbol} needs {name}, which does not stand above it on the sheet")
            inputs[name] = value
        numbers = {k: v.number / formula.working_unit(v.symbol.unit).size for k, v in inputs.items()}
        with np.errstate(all="ignore"):
            results = tuple(tree.evaluate(side, numbers) for side in expanded)
        symbols = {name: inputs[f"{name}[{indices[0]}]"].symbol.indexed("") for name in series}
        return Working(formula, symbolic, expanded, inputs, symbols, results)


def _is(symbol: Symbol, name: str) -> bool:
    return symbol.name == name and bool(symbol.index)
