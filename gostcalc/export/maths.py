"""LaTeX made ready for pandoc."""

import re

from gostcalc.render.lines import broken

COMMA = "\ue000"  # stands for a decimal comma, which each writer closes up
_NOTHING = "\\text{\u200b}"
_SIGN = r"[=<>]|\\(?:le|ge|leq|geq|lt|gt|times|approx)(?![A-Za-z])"
_OPEN_END = re.compile(rf"^\s*\{{\}}(?![_^])|(?<=\s)\{{\}}\s*$|^(?=\s*(?:{_SIGN}))|(?<==)\s*$")
_PRIMED = re.compile(r"(\\[A-Za-z]+|(?<![A-Za-z\\])[A-Za-z])'(?!')")
_LONE_SIGN = re.compile(r"([_^])(?:\{([-+*])\}|([-+*]))")
_INDEXED_BRACKET = re.compile(r"(?<!\\left)\(([^()]*)(?<!\\right)\)(?=[_^])")
_ROWS = re.compile(
    r"\s*\\begin\{((?:aligned|align|equation|gather|gathered|split|multline)\*?)\}(.*)\\end\{\1\}\s*", re.S
)


def rows(latex: str) -> list[str]:
    """An equation for each line of the page: LibreOffice garbles `aligned`, and Typst does not break its rows."""
    latex = re.sub(r"\\tag\*?\{([^{}]*)\}", r"\\qquad\\text{(\1)}", latex)
    inner = latex
    while match := _ROWS.fullmatch(inner):
        inner = match[2]
    if r"\begin" in inner or r"\substack" in inner:
        return [latex]
    lines = [re.sub(rf"^\s*&|&(?=\s*(?:{_SIGN}))", "", row) for row in re.split(r"\\\\(?:\[\d\w*\])?", inner)]
    return [line for row in lines if row.strip() for line in broken(re.sub(r"(?<!\\)&", r"\\quad ", row).strip())]


def marked(latex: str) -> str:
    """Pandoc drops braces: it would space out `0{,}5`, and leave a sign at the end of a line with no operand."""
    return _OPEN_END.sub(lambda _match: _NOTHING, latex).replace("{,}", rf"\text{{{COMMA}}}")


def with_full_primes(latex: str) -> str:
    """LibreOffice and browsers shrink a raised prime to a speck, and a′ is not a."""
    return _PRIMED.sub(r"{\1\\text{′}}", latex)


def with_plain_marks(latex: str) -> str:
    """LibreOffice prints ¿ for the star of B* and for an index on a bare bracket, and an acute accent for a bar."""
    latex = _INDEXED_BRACKET.sub(r"\\left(\1\\right)", latex.replace(r"\bar{", r"\overline{"))
    return _LONE_SIGN.sub(lambda m: rf"{m[1]}{{\text{{{(m[2] or m[3]).replace('-', '−')}}}}}", latex)
