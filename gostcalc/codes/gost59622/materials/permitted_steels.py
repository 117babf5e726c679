"""Which makes of steel a climate permits: 6.2.1 and Table 14."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any, NamedTuple

from gostcalc.codes.gost59622 import CODE
from gostcalc.codes.gost59622.fatigue import fatigue_resistance
from gostcalc.codes.gost59622.materials import least_marks
from gostcalc.member import Member
from gostcalc.member.steel import Row
from gostcalc.sheet import Amount, InputError, Sheet, Words, _
from gostcalc.sheet.units import fold

TABLE_14 = CODE.table("14", "6.2.1")
_LATIN = str.maketrans({"г": "g", "к": "k", "п": "p", "р": "r", "с": "s", "т": "t", "х": "kh", "ц": "ts"})
_WELDABLE = ("A240", "A300", "Ac300", "A400", "A600", "A800")
_TABLES_OF_STEEL = {
    "bars": _("bars"),
    "tendons": _("tendons"),
    "stirrups": _("stirrups"),
    "prestressed_stirrups": _("prestressed stirrups"),
    "bent_bars": _("bent bars"),
    "web_bars": _("web bars"),
    "meshes": _("meshes"),
    "spiral": _("spiral"),
}
NOTES = {
    "1": _("only in tied cages and meshes"),
    "2": _("not as stirrups of a superstructure"),
    "3": _("not where the dynamic factor exceeds 1.1"),
    "4": _("only tied, where the dynamic factor exceeds 1.1"),
    "5": _("only with no welded splices"),
    "6": _("only in weldable or corrosion-resistant makes"),
    "7": _("only with a guaranteed uniform elongation of 2 or more"),
    "8": _("only of 5 to 8 mm"),
    "9": _("only of 5 mm"),
    "10": _("only after tests of cold resistance"),
    "11": _("with its properties confirmed yearly or for each batch"),
}


class Verdict(NamedTuple):
    permitted: bool | None  # None where the member file cannot tell
    words: Words


def _steels(member: Member) -> Iterator[tuple[str, Any]]:
    """Every row or table of steel, with its key."""
    for name in _TABLES_OF_STEEL:
        found = getattr(member, name, None)
        if isinstance(found, tuple):
            yield from ((f"{name}[{k}]", row) for k, row in enumerate(found, 1))
        elif found:
            yield name, found


def _lines(steel: Any) -> dict[str, str]:
    """The rows of Table 14 for a grade and diameter, by make. Wire and strand have no makes."""
    found = {}
    for line in TABLE_14.rows:
        least, most = map(float, TABLE_14.text(line, "d").split("-"))
        if steel.grade in TABLE_14.text(line, "grades").split() and least <= steel.diameter <= most:
            found[TABLE_14.text(line, "make")] = line
    return found


def _make(steel: Any) -> str | None:
    """The make as Table 14 writes it, whether it is typed in Cyrillic letters or transliterated."""
    typed = fold("".join((getattr(steel, "steel", None) or "").split()))
    return next((m for m in _lines(steel) if typed and typed in (fold(m), m.lower().translate(_LATIN))), None)


def accept(member: Member) -> None:
    for name, steel in _steels(member):
        if getattr(steel, "steel", None) is not None and not _make(steel):
            makes = [make for make in _lines(steel) if make] or "—"
            cause = _("for this grade and diameter Table 14 has the makes: {makes}", makes=makes)
            raise InputError(f"{name}.steel", cause)
        if getattr(steel, "weld", None) == "spot-controlled" and (_make(steel) != "25Г2С" or steel.diameter < 14):
            raise InputError(f"{name}.weld", _('Table 18 allows this only for steel = "25Г2С" of 14 mm or more'))


def _note_is_met(note: str, member: Member, name: str, steel: Any) -> bool | None:
    weld = (isinstance(steel, Row) and fatigue_resistance.weld_of(member, steel)) or ""
    factor, part = member.member.dynamic_factor, least_marks.part_of(member)
    cage = "welded" if weld.startswith("spot") or name == "meshes" else member.member.cage
    tied = None if cage is None else cage == "tied"
    calm = None if factor is None else factor <= 1.1
    return {
        "1": tied,
        "2": name != "stirrups" or (None if part is None else part != "superstructure"),
        "3": calm,
        "4": tied or calm or (None if None in (tied, calm) else False),
        "5": not weld,
        "8": steel.diameter >= 5,
        "9": steel.diameter == 5,
        "10": None,
    }.get(note, True)  # the others are terms of supply, which the sheet states


def has_fatigue(member: Member) -> bool:
    """A deck slab is always a member with a fatigue check (7.12.1)."""
    cycle = member.forces.fatigue
    return member.template == "slab" or cycle.M_max is not None or cycle.N_max is not None


def _column(member: Member) -> str:
    cold = member.concrete.coldest_five_days
    return ("F" if has_fatigue(member) else "N") + ("1" if cold >= -30 else "2" if cold >= -40 else "3")


def is_tied_only(member: Member, steel: Any) -> bool:
    """Whether note 1 or 4 keeps this steel to tied cages. Without its make, whether they keep any make."""
    lines, make = _lines(steel), _make(steel)
    cells = [TABLE_14.text(line, _column(member)) for line in ([lines[make]] if make else lines.values())]
    notes = {note for cell in cells for note in cell[1:].split()}
    return "1" in notes or ("4" in notes and (member.member.dynamic_factor or 2) > 1.1)


def _of_line(line: str, member: Member, name: str, steel: Any) -> Verdict:
    make, cell = TABLE_14.text(line, "make") or steel.grade, TABLE_14.text(line, _column(member))
    if cell == "-":
        return Verdict(False, _("{make} is not permitted", make=make))
    notes = [*cell[1:].split(), *TABLE_14.text(line, "notes").split()]
    if not notes:
        return Verdict(True, _("{make} is permitted", make=make))
    met = [_note_is_met(note, member, name, steel) for note in notes]
    words = _("{make} is permitted {terms}", make=make, terms=[NOTES[note] for note in notes])
    return Verdict(False if False in met else None if None in met else True, words)


def _verdict(member: Member, name: str, steel: Any) -> Verdict:
    """Without its make, a steel passes or fails only where every make does."""
    weld, lines = getattr(steel, "weld", None) or "", _lines(steel)
    if (weld and steel.grade not in _WELDABLE) or (name.startswith("tendons") and weld.startswith("spot")):
        return Verdict(False, _("such welds are forbidden on this steel"))
    if not lines:
        return Verdict(False, _("the table has no steel of this grade and diameter"))
    make = _make(steel)
    each = [_of_line(line, member, name, steel) for line in ([lines[make]] if make else lines.values())]
    if len(each) == 1:
        return each[0]
    outcomes = {verdict.permitted for verdict in each}
    words = _("the make is not given: {findings}", findings=tuple(verdict.words for verdict in each))
    return Verdict(outcomes.pop() if len(outcomes) == 1 else None, words)


def _in_words(keys: list[str]) -> list[Words]:
    """`bars[1]`, `bars[2]` and `stirrups` are "bars No. 1, 2" and "stirrups"."""
    said: list[Words] = []
    for name, words in _TABLES_OF_STEEL.items():
        if rows := [key[len(name) + 1 : -1] for key in keys if key.startswith(f"{name}[")]:
            said.append(_("{steel} No. {rows}", steel=words, rows=rows))
        elif name in keys:
            said.append(words)
    return said


def rules(sheet: Sheet, member: Member) -> None:
    """One rule for each grade and finding."""
    cold = Amount(member.concrete.coldest_five_days, "degC")
    found: dict[tuple[str, bool | None, str], list[tuple[str, Words]]] = defaultdict(list)
    for name, steel in _steels(member):
        permitted, words = _verdict(member, name, steel)
        found[steel.grade, permitted, repr(words)].append((name, words))
    for (grade, permitted, _words), same in found.items():
        fields = {"grade": grade, "t": cold, "where": _in_words([name for name, _words in same])}
        caption = (
            _("Steel {grade} by Table 14, with fatigue, at {t} ({where})", **fields)
            if _column(member).startswith("F")
            else _("Steel {grade} by Table 14, without fatigue, at {t} ({where})", **fields)
        )
        if permitted is None:
            sheet.leave(caption, same[0][1], clause="6.2.1")
        else:
            sheet.rule(caption, permitted, same[0][1], clause="6.2.1")
