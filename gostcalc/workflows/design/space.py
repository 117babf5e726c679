"""The members among which a design chooses, as the keys of their files, and the mass of their steel."""

import copy
import math
from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Any, NamedTuple

from gostcalc import codes
from gostcalc.codes.code import Template
from gostcalc.codes.gost59622 import CODE
from gostcalc.codes.gost59622.detailing.transverse import largest_stirrup_spacing
from gostcalc.codes.gost59622.materials import steel
from gostcalc.member.detailing import Detailed, DetailedBeam, DetailedColumn, DetailedSlab
from gostcalc.member.section import Box, Polygon, Round
from gostcalc.sheet import InputError, _
from gostcalc.sheet.units import decimal
from gostcalc.workflows.design.keys import entry, put
from gostcalc.workflows.design.layouts import Hoops, Layouts, Place, faces, main_rows

DIAMETERS = (10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40)
HOOP_DIAMETERS = (6, 8, 10, 12, 14, 16)
SPACINGS = (75, 100, 125, 150, 175, 200, 250, 300, 350, 400)
LEG_PITCH = 75  # mm of the web for each leg, at least
DENSITY = 7850e-6  # kg in a metre of 1 mm²
_PLACING = ("count", "diameter", "y", "width", "x", "radius", "bundle", "spacing")


def can_design(code: str, template: Template) -> bool:
    """The layouts are those of GOST R 59622, and only its rules of detailing can judge their cover and spacing."""
    return code == CODE.name and issubclass(template.model, (DetailedBeam, DetailedSlab, DetailedColumn))


class Choice(NamedTuple):
    """`bars` of this diameter at each face that has main bars."""

    diameter: float
    bars: float
    hoops: Hoops | None


class Space:
    def __init__(self, keys: Mapping[str, Any], least_cover: float = 0) -> None:
        member = codes.describe(keys)
        template = codes.template_of(member)
        if not isinstance(member, Detailed) or member.tendons or not can_design(member.code, template):
            cause = _("bars are chosen for a beam, a slab or a column to GOST R 59622, without prestress")
            raise InputError("template", cause)
        if isinstance(member.section, Polygon):
            raise InputError("section.shape", _("bars are not laid out in a polygon"))
        if not member.bars:
            raise InputError("bars", _("give a row of any bars, to state their grade"))
        if codes.run(member).idle:
            raise InputError("forces", _("There is no verdict: the data allow no calculation."))
        self.keys, self.member, self.layouts = keys, member, Layouts(member, least_cover)
        self._main = main_rows(member)
        self._model = self._main[0] if self._main else 0  # the row whose grade and other keys the new ones take
        self.grade = member.bars[self._model].grade
        self.hoop_grade = member.stirrups.grade if member.stirrups else self.grade
        self._mm = "mm" if str(entry(entry(keys, "bars")[self._model], "diameter")).isascii() else "мм"

    def mains(self) -> Iterator[tuple[float, float]]:
        """Each diameter of the grade, with each number of bars that can fit."""
        for diameter in (each for each in DIAMETERS if steel.table_row(self.grade, each)):
            yield from ((diameter, n) for n in self.layouts.counts() if self.layouts.of(diameter, n, self.roomiest))

    def _legs(self) -> list[int]:
        """A slab or a column keeps the legs that it has; a slab, or a column with a spiral, may have none."""
        member, section = self.member, self.layouts.section
        given = [member.stirrups.legs] if member.stirrups else []
        if isinstance(member, DetailedBeam):
            usual = [4] if isinstance(section, Box) else range(2, max(int(section.b // LEG_PITCH), 2) + 1, 2)[:6]
            return sorted({*given, *usual})
        if given or isinstance(member, DetailedSlab) or getattr(member, "spiral", None):
            return given
        return [2] if isinstance(section, Round) else [2, 4]

    @cached_property
    def hoops(self) -> list[list[Hoops | None]]:
        """A list for each diameter and number of legs, from the closest spacing to the widest."""
        diameters = [each for each in HOOP_DIAMETERS if steel.table_row(self.hoop_grade, each)]
        kinds = [(diameter, legs) for diameter in diameters for legs in self._legs()]
        member = self.member
        widest = largest_stirrup_spacing(member) if isinstance(member, DetailedBeam | DetailedSlab) else math.inf
        return [[Hoops(*kind, spacing) for spacing in SPACINGS if spacing <= widest] for kind in kinds] or [[None]]

    @cached_property
    def strongest(self) -> Hoops | None:
        return self.hoops[-1][0]

    @cached_property
    def roomiest(self) -> Hoops | None:
        """The stirrups that leave the bars the best places: the thinnest, with the most legs."""
        thinnest, strongest = self.hoops[0][0], self.strongest
        return thinnest and strongest and thinnest._replace(legs=strongest.legs)

    def mass(self, choice: Choice) -> float:
        """Of the main bars and the stirrups, in kg for a metre of the member."""
        volume = len(faces(self.member)) * choice.bars * choice.diameter**2
        if hoops := choice.hoops:
            section = self.layouts.section
            depth = section.h - 60  # inside the covers
            round_it = isinstance(section, Round)
            length = hoops.legs * depth * math.pi / 2 if round_it else hoops.legs * depth + 2 * (section.b - 60)
            volume += hoops.diameter**2 * length / hoops.spacing
        return DENSITY * math.pi / 4 * volume

    def rows(self, choice: Choice) -> list[Place]:
        """The rows of a choice, or none if it cannot be built: in a web or a column each leg needs a bar."""
        rows = self.layouts.of(choice.diameter, choice.bars, choice.hoops)
        held = not isinstance(self.member, DetailedSlab) and not isinstance(self.member.section, Box)
        return [] if rows and held and choice.hoops and choice.hoops.legs > rows[0].bars else rows

    def keys_of(self, choice: Choice, rows: list[Place]) -> dict[str, Any]:
        keys = copy.deepcopy(dict(self.keys))
        old = entry(keys, "bars")
        new = [self._row(old[self._model], choice.diameter, place) for place in rows]
        kept = [k for k in range(len(old)) if k not in self._main]
        before = sum(k < min(self._main, default=len(old)) for k in kept)
        put(keys, "bars", [*(old[k] for k in kept[:before]), *new, *(old[k] for k in kept[before:])])
        numbers = {k + 1: place + 1 + (len(new) if place >= before else 0) for place, k in enumerate(kept)}
        numbers |= {k + 1: before + place + 1 for place, k in enumerate(self._main[: len(new)])}
        self._follow(keys, numbers, choice.diameter)
        if hoops := choice.hoops:
            table = entry(keys, "stirrups") or {"grade": self.hoop_grade}
            put(table, "legs", hoops.legs)
            put(table, "diameter", self._length(hoops.diameter))
            put(table, "spacing", self._length(hoops.spacing))
            put(keys, "stirrups", table)
        return keys

    def _length(self, number: float) -> str:
        return f"{decimal(number, 10)} {self._mm}"

    def _row(self, model: dict[str, Any], diameter: float, place: Place) -> dict[str, Any]:
        row = dict(model)
        new: dict[str, Any] = {} if "spacing" in place.lengths else {"count": int(place.bars)}
        new |= {name: self._length(each) for name, each in ({"diameter": diameter} | place.lengths).items()}
        for name in _PLACING:
            put(row, name, new.get(name))
        return row

    def _follow(self, keys: dict[str, Any], numbers: dict[int, int], diameter: float) -> None:
        """Cut-offs name rows by their numbers, and anchorages, laps and welds name bars by their diameters."""
        for typed, cut_off in zip(entry(keys, "cut_offs") or (), getattr(self.member, "cut_offs", ()), strict=True):
            put(typed, "rows", [numbers[each] for each in cut_off.rows if each in numbers])
        replaced = {(self.member.bars[k].grade, self.member.bars[k].diameter) for k in self._main}
        for name in ("anchorages", "laps", "welds"):
            tables = entry(entry(keys, "detailing") or {}, name) or ()
            for typed, end in zip(tables, getattr(self.member.detailing, name), strict=True):
                if (end.grade, end.diameter) in replaced and getattr(end, "kind", "") != "torsion-stirrup":
                    put(typed, "diameter", self._length(diameter))
