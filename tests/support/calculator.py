"""A reviewer's calculator: it reads printed LaTeX and shares no code with the kit."""

import math
import re

TOKEN = re.compile(r"\d+(?:\.\d+)?|\\[A-Za-z]+|\S")
FUNCTIONS = {
    r"\sin": math.sin, r"\cos": math.cos, r"\tan": math.tan, r"\arctan": math.atan, r"\ln": math.log,
    r"\min": lambda *a: min(a), r"\max": lambda *a: max(a),
}  # fmt: skip
FENCES = {"(": lambda x: x, "|": abs, r"\lfloor": math.floor, r"\lceil": math.ceil}


class Calculator:
    def __init__(self, latex):
        latex = latex.replace(r"\operatorname{tg}", r"\tan").replace(r"\operatorname{arctg}", r"\arctan")
        self.tokens = [*TOKEN.findall(latex.replace("{,}", ".").replace("\\ ", " ")), "end"]

    def take(self, *expected):
        return self.tokens.pop(0) if self.tokens[0] in expected else None

    def expect(self, token):
        assert self.take(token), f"expected {token} before {self.tokens}"

    def sum(self):
        value = -self.product() if self.take("-") else self.product()
        while sign := self.take("+", "-"):
            value = value + self.product() if sign == "+" else value - self.product()
        return value

    def product(self):
        value = self.power()
        while self.take(r"\cdot"):
            value *= self.power()
        return value

    def power(self):
        value = self.atom()
        if self.take("^"):
            if self.tokens[1] == r"\circ":
                del self.tokens[:3]
                return math.radians(value)
            return math.pow(value, self.group())
        return value

    def group(self):
        self.expect("{")
        value = self.sum()
        self.expect("}")
        return value

    def fenced(self):
        fence, values = self.tokens.pop(0), [self.sum()]
        while self.take(";", ","):
            values.append(self.sum())
        self.expect(r"\right")
        self.tokens.pop(0)
        return fence, values

    def atom(self):
        token = self.tokens.pop(0)
        if token == r"\frac":
            return self.group() / self.group()
        if token == r"\sqrt":
            if self.take("["):
                del self.tokens[:2]
                return math.cbrt(self.group())
            return math.sqrt(self.group())
        if token == r"\left":
            fence, [value] = self.fenced()
            return FENCES[fence](value)
        if token in FUNCTIONS:
            self.expect(r"\left")
            return FUNCTIONS[token](*self.fenced()[1])
        return {r"\pi": math.pi, "e": math.e}.get(token) or float(token)


def key_in(latex):
    calculator = Calculator(latex)
    value = calculator.sum()
    calculator.expect("end")
    return value


def printed_number(result):
    """The number with which a result begins."""
    return key_in(re.match(r"-?[\d.]+(\{,\}\d+)?( \\cdot 10\^\{-?\d+\})?", result)[0])


def assert_reproduces(substituted, result):
    """The keyed-in line, rounded to four figures, is the printed result."""
    keyed, printed = key_in(substituted), printed_number(result)
    half_unit = 0.5 * 10 ** (math.floor(math.log10(abs(printed))) - 3) if printed else 1e-6
    assert abs(keyed - printed) <= half_unit * (1 + 1e-6), f"{substituted} gives {keyed}, not {result}"
