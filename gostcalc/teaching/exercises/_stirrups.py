"""The stirrups of the exercises on shear."""

from dataclasses import dataclass
from random import Random

from gostcalc.sheet import Amount, Words, _
from gostcalc.teaching.problem import Question, Slip


@dataclass(frozen=True)
class Stirrups:
    grade: str
    d: int
    spacing: int

    @classmethod
    def drawn(cls, random: Random) -> "Stirrups":
        return cls(random.choice(["A240", "A400"]), random.choice([8, 10, 12]), random.choice([100, 125, 150, 200]))

    @property
    def keys(self) -> dict[str, object]:
        return {"grade": self.grade, "legs": 2, "diameter": f"{self.d} mm", "spacing": f"{self.spacing} mm"}

    def words(self, Q: float) -> Words:
        """With the design shear force, in kN."""
        return _(
            "The cage is tied. Its vertical stirrups of {grade}, {d} in diameter, have two legs and stand {s} apart; "
            "the web has no other steel. The design shear force is {Q}.",
            grade=self.grade, d=Amount(self.d, "mm"), s=Amount(self.spacing, "mm"), Q=Amount(Q * 1e3, "kN"),
        )  # fmt: skip

    @staticmethod
    def area() -> Question:
        return Question("A_sw", [Slip(_("this is the area of one leg"), lambda v: v.A_sw / 2)])
