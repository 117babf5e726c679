"""The losses of prestress in a pretensioned beam."""

from random import Random

from gostcalc import codes
from gostcalc.sheet import Amount, Symbol, _
from gostcalc.teaching.exercises import _shared as shared
from gostcalc.teaching.problem import Exercise, Problem, Question, Slip, solved

_STEAM = _("the factor for heat curing is left out")
QUESTIONS = [
    Question(
        Symbol("sigma_1", "MPa", _("Loss from relaxation, in full")),
        [Slip(_("the strand is stabilised, and relaxes less"), lambda v: 2 * v.sigma_loss_1_1)],
        lambda v: v.sigma_loss_1_1,
    ),
    Question(
        Symbol("sigma_p0", "MPa", _("Stress in the strands just before transfer")),
        [
            Slip(
                _("only half of the relaxation has taken place by then"),
                lambda v: v.sigma_p0_i_1 - v.sigma_loss_1_1 / 2,
            ),
            Slip(_("the loss from heating is left out"), lambda v: v.sigma_p0_i_1 + v.sigma_loss_2),
        ],
        lambda v: v.sigma_p0_i_1,
    ),
    Question(
        Symbol("sigma_bp0", "MPa", _("Compression of the concrete at the level of the strands, at transfer")),
        [
            Slip(_("the force is eccentric, so it bends the beam too"), lambda v: v.N_p0 / v.A_red),
            Slip(
                _("the beam rises off the bed, and its own weight relieves this level"),
                lambda v: v.sigma_bp_0_1 + v.M_transfer * (v.y_red - v.y_p_i_1) / v.I_red,
            ),
        ],
        lambda v: v.sigma_bp_0_1,
    ),
    Question(
        Symbol("sigma_6", "MPa", _("Loss from rapid creep")),
        [Slip(_STEAM, lambda v: v.sigma_loss_6_1 / v.k_cure)],
        lambda v: v.sigma_loss_6_1,
    ),
    Question(
        Symbol("sigma_8", "MPa", _("Loss from creep")),
        [Slip(_STEAM, lambda v: v.sigma_loss_8_1 / v.k_cure)],
        lambda v: v.sigma_loss_8_1,
    ),
    Question(
        Symbol("sigma_p", "MPa", _("Prestress after all losses")),
        [
            Slip(_("the second losses are left out"), lambda v: v.sigma_p1_i_1),
            Slip(_("shrinkage is left out"), lambda v: v.sigma_p_i_1 + v.sigma_loss_7),
            Slip(_("the second half of the relaxation is left out"), lambda v: v.sigma_p_i_1 + v.sigma_loss_1_1 / 2),
        ],
        lambda v: v.sigma_p_i_1,
    ),
]


def draw(random: Random) -> Problem | None:
    b, h, length = random.randrange(400, 551, 50), random.randrange(700, 1101, 50), random.choice([12, 15, 18])
    count, y, jacked = random.randrange(12, 21, 2), random.randrange(180, 301, 20), random.randrange(1150, 1241, 10)
    grade, R_bp = random.choice([("B35", 28), ("B35", 30), ("B40", 30), ("B40", 32), ("B40", 35)])
    member = codes.describe({
        "template": "prestress-losses",
        "concrete": {"grade": grade, "steam_cured": True},
        "section": shared.section("rectangle", b=b, h=h),
        "prestress": {"method": "pretensioned", "length": f"{length} m", "transfer_strength": f"{R_bp} MPa"},
        "tendons": [{
            "grade": "K7-1860", "count": count, "diameter": "15.2 mm", "area": "139 mm2", "y": f"{y} mm",
            "jacking_stress": f"{jacked} MPa", "proof_stress": "1650 MPa",
        }],
    })  # fmt: skip
    solution = solved(member, "section_properties", "losses")
    v = Problem([], solution, QUESTIONS).numbers
    statement = [
        _(
            "A pretensioned beam of concrete {grade} is steam cured, and takes its prestress at a strength of {R_bp}. "
            "Its {count} stabilised strands, of 139 mm² each, are jacked to {jacked}; their $R_{pn}$ is 1650 MPa, and "
            "they relax half as much as the formula of Table А.1 gives for wire. Heating, the anchors and the form "
            "take {heating}, {anchors} and {form}.",
            grade=grade, R_bp=Amount(R_bp, "MPa"), count=count, jacked=Amount(jacked, "MPa"),
            heating=Amount(v.sigma_loss_2, "MPa"), anchors=Amount(v.sigma_loss_3, "MPa"),
            form=Amount(v.sigma_loss_5, "MPa"),
        ),
        _(
            "At midspan the transformed section has $A_{red}$ = {area} and $I_{red}$ = {inertia}, the strands lie {e} "
            "below its centroid, and the beam's own weight gives {M}. The climate is ordinary.",
            area=Amount(v.A_red, "cm2"), inertia=Amount(v.I_red, "cm4"), e=Amount(v.y_red - y, "mm"),
            M=Amount(v.M_transfer, "kN*m"),
        ),
    ]  # fmt: skip
    return Problem(statement, solution, QUESTIONS) if 0.2 < v.sigma_bp_0_1 / R_bp < 0.5 else None


EXERCISE = Exercise(_("Losses of prestress in a pretensioned beam"), draw)
