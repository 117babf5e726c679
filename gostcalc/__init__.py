"""Hand-calculation documents for reinforced-concrete road bridges.

The names in `__all__` are the public interface, which later releases keep. Subpackages are internal.
"""

from gostcalc.calculation import Calculation, calculate, describe, load
from gostcalc.choosing import design, solve
from gostcalc.comparing import compare
from gostcalc.force_tables import batch
from gostcalc.member import Member
from gostcalc.sheet import InputError, Sheet, check, formula
from gostcalc.sheet.text import set_language
from gostcalc.teaching.lookup import look_up
from gostcalc.teaching.sliders import explore
from gostcalc.teaching.task import exercise
from gostcalc.version import __version__
from gostcalc.widgets import form

__all__ = [
    "Calculation",
    "InputError",
    "Member",
    "Sheet",
    "__version__",
    "batch",
    "calculate",
    "check",
    "compare",
    "describe",
    "design",
    "exercise",
    "explore",
    "form",
    "formula",
    "load",
    "look_up",
    "set_language",
    "solve",
]
