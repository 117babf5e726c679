"""The `[concrete]` table: the grade, and the conditions from which its factors are chosen."""

from gostcalc.member.fields import Part, Temperature, key
from gostcalc.member.grades import ConcreteGrade


class Concrete(Part):
    grade: ConcreteGrade = key("Grade")
    coldest_five_days: Temperature = key("Mean air temperature of the coldest five days", -30.0)
    freeze_thaw: bool = key("Freezes and thaws while saturated with water", False)
    desert_sun: bool = key("Unshaded, in climatic subregion IVA", False)
    steam_cured: bool = key("Cured with heat and moisture", False)
