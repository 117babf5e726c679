"""What this code for buildings must be told about a member that `compare` brings from a code for bridges."""

from typing import Any

from gostcalc.member import Member
from gostcalc.sheet import Words, _

SUSTAINED, BRIEF = 0.9, 1.1  # Table 3.1


def adopt(keys: dict[str, Any], member: Member) -> list[Words]:
    """γ_b2 for traffic, unless the permanent forces alone would govern with the factor for sustained load."""
    design = member.forces.design
    pairs = ((design.M_permanent, design.M), (design.N_permanent, design.N))
    if member.member.footbridge or any(abs(part or 0) * BRIEF > abs(whole or 0) * SUSTAINED for part, whole in pairs):
        return [_("The factor $\\gamma_{b2}$ is that for sustained load: permanent loads or a crowd govern")]
    keys["concrete"]["gamma_b2"] = BRIEF
    return [_("The factor $\\gamma_{b2}$ is 1.1, which Table 3.1 gives for combinations with traffic")]
