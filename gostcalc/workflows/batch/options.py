"""What the user may say about a force table, and the limits of one."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from gostcalc.sheet import InputError, Words, _

MAX_ROWS = 1_048_576  # with the header: a sheet of Excel
MAX_CELLS = 20_000_000
MAX_BYTES = 256 * 2**20
CHUNK = 50_000  # rows that are handled at once

Progress = Callable[[Words, int, int], object]  # the stage, how much of it is done, and of how much


def quietly(stage: Words, done: int, total: int) -> None:
    """Show no progress."""


@dataclass(frozen=True)
class Options:
    """The arguments of `gostcalc.batch`, which describes them."""

    columns: Mapping[str, str] = field(default_factory=dict)
    units: Sequence[str] = ()
    ignore: Sequence[str] = ()
    positive_n: str | None = None
    decimal: str | None = None
    sheet: str | None = None

    def __post_init__(self) -> None:
        for name, known in (("positive_n", ["compression", "tension"]), ("decimal", ["point", "comma"])):
            if getattr(self, name) not in (None, *known):
                raise InputError(name, _("must be one of: {choices}", choices=known))


def within_limits(name: str, rows: int, columns: int = 1) -> None:
    if rows > MAX_ROWS:
        raise InputError(name, _("the table has more than the limit of {limit} rows; split it", limit=MAX_ROWS))
    if rows * columns > MAX_CELLS:
        raise InputError(name, _("the table has more than the limit of {limit} cells; split it", limit=MAX_CELLS))
