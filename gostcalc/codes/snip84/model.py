"""The keys that this code adds to the member file."""

import re
from typing import Annotated, Literal, Self

from pydantic import model_validator

from gostcalc.member import (
    Reinforced,
    column,
    concrete,
    detailing,
    forces,
    indirect,
    particulars,
    prestress,
    serviceability,
    slab,
)
from gostcalc.member.fields import Count, Factor, Force, Measured, Moment, Part, Span, Stress, key
from gostcalc.member.grades import ConcreteGrade
from gostcalc.member.model import MAX_ROWS
from gostcalc.sheet import InputError, _

MAX_LOADS = 50
Kind = Literal["heavy", "fine-a", "fine-b", "fine-c", "light-dense", "light-porous", "porized", "cellular"]
Weight = Literal["metalwork", "concrete-or-timber", "factory-layer", "site-layer", "natural-soil", "filled-soil"]
Offset = Annotated[float, Measured("m", "not negative")]


class Concrete(concrete.Concrete):
    kind: Kind = key("Kind of concrete", "heavy")
    density: Count | None = key("Density mark D", None)
    autoclaved: bool | None = key("Cured in an autoclave", None)
    gamma_b2: Factor | None = key("Factor for the duration of the load", None)
    moisture: Literal["natural", "saturated", "wet-and-dry"] = key("Moisture of the concrete", "natural")


class Particulars(particulars.Particulars):
    environment: Literal["indoors", "outdoors", "groundwater"] = key("Conditions of service", "outdoors")
    crack_free: bool = key("No cracks are allowed (first category)", False)
    shear_span: Span | None = key("From the support to the force that causes the shear", None)
    responsibility: Literal["class-1", "class-2", "class-3", "temporary"] | None = key("Class of the building", None)


class ColumnParticulars(Particulars, column.ColumnParticulars):
    pass


class Deflection(serviceability.Deflection):
    element: Literal["floor", "low-floor", "wall-panel"] = key("Element, for the limit of deflection", "floor")
    a: Offset | None = key("From the support to the point force", None)


class Load(Part):
    """A load spread evenly over the span."""

    name: str = key("Load", "", max_length=200)
    q: Annotated[float, Measured("kN/m", "positive")] = key("Characteristic value")
    duration: Literal["permanent", "long-term", "short-term"] = key("Duration", "permanent")
    weight_of: Weight | None = key("Weight of", None)
    gamma_f: Factor | None = key("Load factor", None)

    @model_validator(mode="after")
    def _has_one_factor(self) -> Self:
        if (self.weight_of is None) == (self.gamma_f is None):
            raise InputError("gamma_f", _("give one of {a} and {b}", a="gamma_f", b="weight_of"))
        if self.gamma_f is not None and self.gamma_f < 1:
            raise InputError("gamma_f", _("must not be less than {other}", other=1))
        return self


class Prestress(prestress.Prestress):
    transfer_strength: Stress | None = key("Cube strength of the concrete at transfer", None)  # type: ignore[assignment]
    transfer_grade: ConcreteGrade | None = key("Grade of the concrete at transfer", None)
    M_transfer: Moment | None = key("Moment from self-weight at transfer", None)
    electrothermomechanical: bool | None = key("Tensioned by heating and a jack together", None)
    grips: Literal["washers", "clamps"] | None = key("Grips on the stops", None)
    turn: Annotated[float, Measured("deg", "not negative")] | None = key("Total turn of the tendon", None)
    rigid_former: bool | None = key("A duct in concrete is made by a rigid former", None)
    dry_joints: bool | None = key("The joints are dry", None)

    @property
    def way(self) -> Literal["mechanical", "electrothermal", "electrothermomechanical"]:
        if self.electrothermomechanical:
            return "electrothermomechanical"
        return "electrothermal" if self.electrothermal else "mechanical"

    @property
    def cube_strength(self) -> float:
        """R_bp: as given, or the number of the grade at transfer."""
        return self.transfer_strength or float((self.transfer_grade or "")[1:])

    @model_validator(mode="after")
    def _suits_this_code(self) -> Self:
        on_stops = ("grips", "electrothermal", "electrothermomechanical")
        for name in ("rigid_former", "dry_joints") if self.pretensioned else on_stops:
            if getattr(self, name):
                raise InputError(name, _("does not apply to this method of prestressing"))
        if not self.pretensioned and not self.duct_surface:
            raise InputError("duct_surface", _("this key is required"))
        if self.dry_joints and not self.joint_count:
            raise InputError("joint_count", _("is needed together with {other}", other="dry_joints"))
        if not self.transfer_strength and not re.fullmatch(r"B[1-9]\d?(\.5)?", self.transfer_grade or ""):
            raise InputError(
                "transfer_strength", _("give one of {a} and {b}", a="transfer_strength", b="transfer_grade")
            )
        return self


class Effects(forces.Effects):
    N_permanent: Force | None = key("Axial force from permanent and long-term loads", None)
    M_permanent: Moment | None = key("Bending moment from permanent and long-term loads", None)


class Forces(forces.Forces):
    design: Effects = key("Design forces (first group)", Effects.model_construct())
    service: Effects = key("Service forces (second group)", Effects.model_construct())


class Element(Reinforced):
    """A member under this code."""

    concrete: Concrete = key("Concrete")
    member: Particulars = key("Member", Particulars.model_construct())
    forces: Forces = key("Forces", Forces.model_construct())
    creep: serviceability.Creep = key("Creep and shrinkage", serviceability.Creep.model_construct())
    prestress: Prestress | None = key("Prestressing", None)


class Flexural(Element):
    loads: tuple[Load, ...] = key("Uniform loads", (), max_length=MAX_LOADS)
    deflection: Deflection = key("Deflection", Deflection.model_construct())


# These also accept the tables that only GOST R 59622 reads, so that one file serves both codes.


class Beam(Flexural, detailing.DetailedBeam):
    cut_offs: tuple[serviceability.CutOff, ...] = key("Places where bars are cut off", (), max_length=20)


class Slab(Flexural, slab.Strip, detailing.DetailedSlab):
    bars: tuple[slab.SlabBars, ...] = key("Bars", (), max_length=MAX_ROWS)


class Column(Element, indirect.Confined, detailing.DetailedColumn):
    member: ColumnParticulars = key("Member", ColumnParticulars.model_construct())
    frame: column.Frame | None = key("Frame", None)


class Tie(Element, detailing.DetailedTie):
    pass
