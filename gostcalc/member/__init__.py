"""What the user describes: shapes, steel, forces; and the member file. This package knows no standard."""

from gostcalc.member.model import Member, Reinforced

__all__ = ["Member", "Reinforced"]
