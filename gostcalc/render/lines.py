"""Breaking a long equation into lines. The sign at a break is repeated, as Russian practice has it."""

import re

WIDTH = 84.0  # of a line, in digits
_TOKEN = re.compile(r"\\text\{[^}]*\}|\\[A-Za-z]+|\\.|.", re.S)
_WIDTHS = {
    "=": 2.7, "+": 2.5, "-": 2.5, "<": 2.7, ">": 2.7, r"\le": 2.7, r"\ge": 2.7, r"\cdot": 1.5, r"\sum": 3.2,
    r"\sqrt": 2.0, r"\min": 3.4, r"\max": 3.8, r"\sin": 2.8, r"\cos": 2.8, r"\tan": 3.0, r"\arctan": 5.8,
    r"\left": 0.1, r"\right": 0.1, r"\mathrm": 0, r"\mathit": 0, r"\operatorname": 0, r"\quad": 2, r"\ ": 0.6,
    " ": 0, ",": 0.55, ".": 0.55, "'": 0.5, "(": 0.8, ")": 0.8,
}  # fmt: skip
_BREAKS = (("=", "<", ">", r"\le", r"\ge"), ("/",), ("+", "-"), (r"\cdot",))


def width(latex: str) -> float:
    """An estimate of the printed width, in digits."""
    tokens = iter(_TOKEN.findall(latex))

    def one(token: str) -> float:
        if token == "{":
            return sum(one(each) for each in iter(lambda: next(tokens, "}"), "}"))
        if token in ("_", "^"):
            return 0.72 * following()
        if token == r"\frac":
            return max(following(), following()) + 0.5
        if token.startswith(r"\text{"):
            return 1.15 * (len(token) - 7)
        return _WIDTHS.get(token, 1.0 if token.isdigit() else 1.45 if token.isupper() else 1.1)

    def following() -> float:
        return one(next((token for token in tokens if token != " "), " "))

    return sum(map(one, tokens))


def _split(latex: str, signs: tuple[str, ...]) -> list[tuple[str, str]]:
    """The pieces between these signs, outside all brackets, each with the sign before it."""
    pieces, depth = [("", "")], 0
    for match in _TOKEN.finditer(latex):
        token, (sign, text) = match[0], pieces[-1]
        depth += (token in ("{", r"\left")) - (token in ("}", r"\right"))
        inside_number = token == r"\cdot" and latex[match.end() :].startswith(" 10^")
        if depth == 0 and token in signs and text.strip() and not inside_number:
            pieces.append((token, ""))
        else:
            pieces[-1] = (sign, text + token)
    return [(sign, text.strip()) for sign, text in pieces]


def unbreakable(latex: str) -> float:
    """The width of the widest piece that running text cannot break."""
    signs = tuple(sign for level in _BREAKS for sign in level if sign != "/")
    return max(width(text) for _sign, text in _split(latex, signs)) + 2.7


def in_pieces(latex: str, widest: float, level: int = 0) -> list[str]:
    """The formula cut before its signs, for a program that cannot break one: each piece is a formula of its own."""
    if width(latex) <= widest or level == len(_BREAKS):
        return [latex]
    parts = [(sign, in_pieces(text, widest, level + 1)) for sign, text in _split(latex, _BREAKS[level])]
    return [f"{{}} {sign} {piece}" if sign and not k else piece for sign, each in parts for k, piece in enumerate(each)]


def _opened(latex: str) -> str:
    """The same value with its outermost fraction, root or bracket written flat, so that a line may end inside it."""
    groups, depth = [""], 0  # what stands outside brackets and inside them, by turns
    for token in _TOKEN.findall(latex):
        opens, closes = token in ("{", r"\left"), token in ("}", r"\right")
        depth += opens - closes
        if (opens and depth == 1) or (closes and depth == 0):
            groups.append("")
        groups[-1] += "" if token in (r"\left", r"\right") and depth == opens else token
    match [group.strip() for group in groups]:
        case [r"\frac", top, "}", bottom, "}"]:
            return f"[ {top[1:].strip()} ] / [ {bottom[1:].strip()} ]"
        case [r"\sqrt", inside, "}"]:
            return f"[ {inside[1:].strip()} ]^{{1/2}}"
    return "".join(groups)


def _pieces(sign: str, latex: str, level: int = 0) -> list[tuple[str, str]]:
    if width(latex) <= WIDTH - 6:
        return [(sign, latex)]
    if level == len(_BREAKS):
        can_open = sign != "/" and r"\left." not in latex and r"\right." not in latex
        opened = _opened(latex) if can_open and width(latex) > WIDTH else latex
        return [(sign, latex)] if opened == latex else _pieces(sign, opened)
    parts = _split(latex, _BREAKS[level])
    return [piece for each, text in parts for piece in _pieces(each or sign, text, level + 1)]


def broken(latex: str) -> list[str]:
    """Lines that fit the page, as far as there are signs to break at.

    A side that has to be broken begins a line, unless that takes a line more.
    """
    if width(latex) <= WIDTH:
        return [latex]
    pieces = _pieces("", latex)
    relation = [sign in _BREAKS[0] for sign, _text in pieces]
    long_sides = {k for k in range(1, len(pieces) - 1) if relation[k] and not relation[k + 1]}
    return min(_filled(pieces, long_sides), _filled(pieces, set()), key=len)


def _filled(pieces: list[tuple[str, str]], fresh: set[int]) -> list[str]:
    """Each line takes as many pieces as fit, but those whose numbers are in `fresh` begin a line."""
    lines = [pieces[0][1]]
    for k, (sign, text) in enumerate(pieces[1:], 1):
        joined = f"{lines[-1]} {sign} {text}"
        if (width(joined) <= WIDTH - 3 and k not in fresh) or width(lines[-1]) < 8:
            lines[-1] = joined
        else:
            repeated = r"\times" if sign == r"\cdot" else sign
            lines[-1] += f" {repeated} {{}}"
            lines.append(f"{{}} {repeated} {text}")
    return lines


def display(*equations: str) -> str:
    """One block of displayed maths, with a row for each line."""
    lines = [line for equation in equations for line in broken(equation)]
    if len(lines) == 1:
        return f"$${lines[0]}$$"
    return "$$\\begin{aligned}\n" + " \\\\\n".join(f"& {line}" for line in lines) + "\n\\end{aligned}$$"
