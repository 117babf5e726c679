"""SNiP 2.03.01-84, as E. A. Chevskaya's textbook (Bratsk, 2010) gives it. Clauses and numbers are the textbook's."""

from gostcalc.codes.code import Code
from gostcalc.codes.snip84.bridges import adopt
from gostcalc.sheet import _

CODE = Code(
    "snip-2.03.01-84", _("SNiP 2.03.01-84, in the numbering of E. A. Chevskaya's textbook"), __name__, adopt=adopt
)
