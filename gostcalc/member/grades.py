"""Names of grades, however they are typed. Which grades exist is for each code to say."""

import re
from typing import Annotated

from pydantic import BeforeValidator

from gostcalc.sheet import _
from gostcalc.sheet.units import fold

OLD_NAMES = {
    "A-I": "A240", "A-II": "A300", "Ac-II": "Ac300", "A-III": "A400", "A-IV": "A600", "A-V": "A800",
    "A-VI": "A1000", "At-IV": "At600", "At-V": "At800", "At-VI": "At1000", "At-VII": "At1200",
}  # fmt: skip


def _squeezed(typed: object) -> str:
    if not isinstance(typed, str) or not typed.strip():
        raise ValueError(_('a grade is needed, in quotes, such as "B30" or "A400"'))
    return re.sub(r"[\s\-‐‑–—−_]", "", fold(typed)).replace("і", "i").replace(",", ".")


def concrete_grade(typed: object) -> str:
    """`в22,5` is `B22.5`."""
    return re.sub(r"\.0+$", "", _squeezed(typed).upper())


def steel_grade(typed: object) -> str:
    """`А-III` and `a400` are `A400`; `к7о 1820` is `K7O-1820`; `Вр1400` is `Bp1400`."""
    name = _squeezed(typed)
    if strand := re.fullmatch(r"k(7|19)([o0]?)(\d{4})", name):
        return f"K{strand[1]}{'O' if strand[2] else ''}-{strand[3]}"
    if old := re.fullmatch(r"(a[ct]?|bp?)([iv]+)(b?)", name):
        name = f"{old[1].capitalize()}-{old[2].upper()}{old[3]}"
        return OLD_NAMES.get(name, name)
    return name.capitalize()


def _mark(typed: object, pattern: str, example: str) -> re.Match[str]:
    name = re.sub(r"[\s_]", "", fold(typed)).replace("₁", "1").replace("₂", "2") if isinstance(typed, str) else ""
    if not (found := re.fullmatch(pattern, name)):
        raise ValueError(_("a mark is needed, in quotes, such as {example}", example=example))
    return found


def frost_mark(typed: object) -> str:
    """`F1 200` is `F200`. A mark that is tested in salts, `F₂300`, is `F2 300`."""
    method, cycles = _mark(typed, r"f([12](?=[1-9]\d\d))?([1-9]\d{1,2}|1000)", '"F300", "F2 300"').groups()
    return f"F2 {cycles}" if method == "2" else f"F{cycles}"


def water_mark(typed: object) -> str:
    return "W" + _mark(typed, r"w([1-9]\d?)", '"W8"')[1]


FrostMark = Annotated[str, BeforeValidator(frost_mark)]
WaterMark = Annotated[str, BeforeValidator(water_mark)]
ConcreteGrade = Annotated[str, BeforeValidator(concrete_grade)]
SteelGrade = Annotated[str, BeforeValidator(steel_grade)]
