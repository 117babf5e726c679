"""What the heading of a column says: `M, кН*м`, `Shear-z (kN)`, `service.Q`."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from gostcalc.sheet.units import Dimension, Unit, fold, unit
from gostcalc.workflows.batch.project import FORCE, MOMENT, ForceKey

_LONGEST = 120


def squeezed(text: object) -> str:
    """Only the letters and digits, whatever their case or alphabet."""
    return re.sub(r"[\W_]", "", fold(str(text)).replace("ё", "e"))


def _spellings(words: dict[str, str]) -> dict[str, str]:
    return {squeezed(each): name for name, others in words.items() for each in (name, *others.split())}


# The names that ЛИРА, SCAD and midas give to the forces in the vertical plane of a bar are among these.
_FORCES = {
    "M": "My moment moment-y bending-moment момент изгибающий-момент",
    "Q": "Qz V Vz shear-z shear-force поперечная-сила",
    "N": "axial axial-force продольная-сила",
}
_AFFIXES = {"design": "uls расч расчётный расчётная", "service": "sls ser n н норм нормативный нормативная"}
LABELS = _spellings(
    {
        "member": "конструкция",
        "group": "limit-state limit-state-group группа группа-пс предельное-состояние группа-предельных-состояний",
        "x": "",
    }
)
GROUPS = _spellings(
    {
        "design": "1 I uls first первая расч расчётные расчётная расчётное расчётный",
        "service": "2 II sls second вторая норм нормативные нормативная нормативное нормативный",
        "fatigue": "выносливость",
    }
)
_FORCE_WORDS = fold(
    "moment|shear|axial|torsion|torque|force|момент|поперечн|продольн|крутящ|изгибающ|сил[аы]|усили[ея]"
)
_LIKE_A_FORCE = re.compile(
    rf"(?!n\W*({fold('п.?п|эл|сеч|загр|стр|узл')}))"  # N also stands for №
    rf"([mqnv]|[mqnvf][xyzkt\d]{{1,2}}|[mqnv](kp|p|ed|max|min))(?![^\W_])|.*({_FORCE_WORDS})"
)


class Heading(NamedTuple):
    text: str
    name: str
    unit: str

    @property
    def like_a_force(self) -> bool:
        return bool(force_unit(self.unit) or _LIKE_A_FORCE.match(fold(self.name)))

    def is_called(self, typed: str) -> bool:
        """Whether an option means this column: by its whole heading, or by its name without the unit."""
        return bool(squeezed(typed)) and squeezed(typed) in (squeezed(self.text), squeezed(self.name))


def bare(unit_text: str) -> str:
    return re.sub(r"[\[\]()]|(?<=/)\s*(пог|п)\.?\s*(?=м)", " ", unit_text).strip(" ,;\n")


def force_unit(text: str) -> Unit | None:
    """The unit, if it is one of a force or of a moment, or of one of them per unit of width."""
    try:
        found = unit(bare(text)[:_LONGEST])
    except ValueError:
        return None
    return found if kind_of(found) in (FORCE.dimension, MOMENT.dimension) else None


def is_per_width(found: Unit) -> bool:
    return len(found.powers) > 1 and found.powers[-1][1] == -1 and found.powers[-1][0] in ("m", "cm", "mm")


def kind_of(found: Unit) -> Dimension:
    """The dimension of the force on a whole strip: kN·m/m is a moment, although its metres cancel."""
    return tuple(a + b * is_per_width(found) for a, b in zip(found.dimension, unit("mm").dimension, strict=True))


def heading(cell: object) -> Heading:
    text = "" if cell is None else " ".join(str(cell).split())
    for mark in re.finditer(r" ?[,(\[/]|[ _](?=\S\S)", text[:_LONGEST]):  # the n of M_n is not a newton
        if mark.start() and force_unit(text[mark.end() :]):
            return Heading(text, text[: mark.start()], bare(text[mark.end() :]))
    name, *rest = re.split(r"[,(\[]", text, maxsplit=1)
    return Heading(text, name.strip(), bare("".join(rest)))


def vocabulary(keys: Iterable[ForceKey]) -> dict[str, ForceKey]:
    """The force that each squeezed name means. Its group is empty where the name does not tell it."""
    known = {}
    for key in keys:
        for name in (key.name, *_FORCES.get(key.name, "").split()):
            known[squeezed(name)] = ForceKey("", key.name)
            for group in (key.group, *_AFFIXES.get(key.group, "").split()):
                known[squeezed(name + group)] = key
            known[squeezed(key.group + name)] = known[squeezed(f"forces{key.group}{name}")] = key
    return known
