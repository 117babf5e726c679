"""A rectangular beam with one row of bars, on which several exercises are set."""

from dataclasses import dataclass
from math import pi
from random import Random
from typing import Any

from gostcalc import codes
from gostcalc.codes.gost59622.beams import elastic
from gostcalc.codes.gost59622.materials import concrete
from gostcalc.member import Member
from gostcalc.sheet import Amount, Words, _
from gostcalc.teaching.exercises import _shared as shared
from gostcalc.teaching.problem import Question, Slip


@dataclass(frozen=True)
class Rectangle:
    b: int
    h: int
    count: int
    d: int
    a: int
    grade: str

    @classmethod
    def drawn(cls, random: Random) -> "Rectangle | None":
        b, h = random.randrange(250, 501, 50), random.randrange(500, 1001, 50)
        count, d, a = random.randint(3, 6), random.choice([20, 22, 25, 28, 32]), random.choice([50, 55, 60, 65])
        grade = random.choice(shared.GRADES)
        return cls(b, h, count, d, a, grade) if shared.fits(b, count, d) else None

    @property
    def words(self) -> Words:
        return _(
            "A rectangular beam {b} wide and {h} deep is of concrete {grade}. Its {count} bars of A400, {d} in "
            "diameter, lie {a} from the stretched face.",
            b=Amount(self.b, "mm"), h=Amount(self.h, "mm"), grade=self.grade, count=self.count,
            d=Amount(self.d, "mm"), a=Amount(self.a, "mm"),
        )  # fmt: skip

    @property
    def n_prime(self) -> float:
        return concrete.N_PRIME.get(float(self.grade[1:]), 10)

    def moment(self, stress: float) -> int:
        """A round moment, in kN·m, that brings the bars to about this stress."""
        return 5 * round(stress * self.count * pi * self.d**2 / 4 * 0.87 * (self.h - self.a) / 5e6)

    def member(self, *, stirrups: dict[str, object] | None = None, **forces: dict[str, str]) -> Member:
        return codes.describe({
            "template": "beam",
            "concrete": {"grade": self.grade},
            "section": shared.section("rectangle", b=self.b, h=self.h),
            "bars": [shared.row(self.count, self.d, self.a)],
            "forces": forces,
            **({"stirrups": stirrups, "member": {"cage": "tied"}} if stirrups else {}),
        })  # fmt: skip

    def cracked_steps(self, *slips_of_stress: Slip) -> list[Question]:
        """x', I_red and σ_s of the cracked elastic section."""
        h_0 = self.h - self.a
        untransformed = _("the steel counts $n'$ times")

        def axis(v: Any, ratio: float, depth: float) -> float:
            return elastic.x_prime(ratio * v.A_0, v.b, ratio * v.A_0 * depth)

        return [
            Question(
                "x_prime",
                [
                    Slip(shared.WHOLE_DEPTH, lambda v: axis(v, 1, v.h)),
                    Slip(untransformed, lambda v: axis(v, 1 / v.n_prime, h_0)),
                ],
            ),
            Question(
                "I_red",
                [
                    Slip(
                        _("the compression zone is taken about its own centre, not about the neutral axis"),
                        lambda v: v.I_red - v.b * v.x_prime**3 / 4,
                    ),
                    Slip(shared.WHOLE_DEPTH, lambda v: v.b * v.x_prime**3 / 3 + v.A_0 * (v.h - v.x_prime) ** 2),
                ],
            ),
            Question(
                "sigma_s",
                [
                    Slip(untransformed, lambda v: v.sigma_s / v.n_prime),
                    Slip(shared.WHOLE_DEPTH, lambda v: v.sigma_s * (v.h - v.x_prime) / (h_0 - v.x_prime)),
                    *slips_of_stress,
                ],
            ),
        ]
