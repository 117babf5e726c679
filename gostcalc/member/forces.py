"""The `[forces]` tables. M > 0 stretches the bottom face, N > 0 compresses, M_lateral > 0 compresses the right."""

from typing import Self

from pydantic import model_validator

from gostcalc.member.fields import Force, Moment, Part, key
from gostcalc.sheet import InputError, _


class Effects(Part):
    M: Moment | None = key("Bending moment", None)
    Q: Force | None = key("Shear force", None)
    N: Force | None = key("Axial force, compression positive", None)
    M_lateral: Moment | None = key("Lateral bending moment", None)
    N_permanent: Force | None = key("Axial force from permanent loads", None)
    M_permanent: Moment | None = key("Bending moment from permanent loads", None)


class Cycle(Part):
    M_max: Moment | None = key("Moment of the larger magnitude", None)
    M_min: Moment | None = key("Moment of the smaller magnitude", None)
    N_max: Force | None = key("Axial force that acts with M_max", None)
    N_min: Force | None = key("Axial force that acts with M_min", None)

    @model_validator(mode="after")
    def _is_a_cycle(self) -> Self:
        for larger, smaller in (("M_max", "M_min"), ("N_max", "N_min")):
            if (getattr(self, larger) is None) != (getattr(self, smaller) is None):
                missing = larger if getattr(self, larger) is None else smaller
                raise InputError(missing, _("a cycle needs both {a} and {b}", a=larger, b=smaller))
        if abs(self.M_min or 0) > abs(self.M_max or 0):
            raise InputError("M_min", _("must not exceed M_max in magnitude"))
        return self


class Forces(Part):
    design: Effects = key("Design forces (first group)", Effects.model_construct())
    service: Effects = key("Service forces (second group)", Effects.model_construct())
    fatigue: Cycle = key("Forces for fatigue", Cycle.model_construct())
