"""Normative horizontal loads, and the overload factors: 2.4, 2.7, 2.11, 2.17 to 2.20, 2.23, 2.24 and 2.29."""

from gostcalc.codes.snip62 import CODE, TF_M, rail
from gostcalc.codes.snip62.actions import Action
from gostcalc.sheet import Sheet, Text, _, formula
from gostcalc.traffic.vehicles import TF, USUAL_CLASS

TABLE_7 = CODE.table("7", "2.11")
HEAVY_TRUCK = {"N-30": 30 * TF, "N-10": 13 * TF}


@formula(clause="2.7", symbol="T_i", units=TF_M)
def earth_pressure(mu_earth: float, w_layer: float, H: float, B: float) -> float:
    """Resultant of the earth pressure."""
    return mu_earth * w_layer * H**2 / 2 * B


@formula(clause="2.17", symbol="T_i", units=TF_M)
def surcharge(mu_earth: float, q_fill: float, H: float, B: float) -> float:
    """Resultant of the earth pressure from traffic."""
    return mu_earth * q_fill * H * B


@formula(clause="2.18", symbol="T_i", units=TF_M, empirical=True)
def centrifugal_of_train(n_lanes: float, R_curve: float, q_track: float, lambda_: float) -> float:
    """Centrifugal force."""
    return n_lanes * min(180 / R_curve, 0.15) * q_track * lambda_


@formula(clause="2.18", symbol="T_i", units=TF_M, empirical=True)
def centrifugal_on_sharp_curve(n_lanes: float, R_curve: float, P_column: float, P_truck: float) -> float:
    """Centrifugal force."""
    return n_lanes * max(15 / (100 + R_curve) * P_column, 0.15 * P_truck)


@formula(clause="2.18", symbol="T_i", units=TF_M, empirical=True)
def centrifugal_on_wide_curve(n_lanes: float, R_curve: float, P_column: float, P_truck: float) -> float:
    """Centrifugal force."""
    return n_lanes * max(15 / (100 + R_curve) * P_column, 40 / R_curve * P_truck)


@formula(clause="2.19", symbol="S_nosing", units=TF_M, empirical=True)
def nosing_of_train(K_class: float) -> float:
    return 0.06 * K_class


@formula(clause="2.19", symbol="T_i", units=TF_M)
def nosing(S_nosing: float, lambda_: float) -> float:
    """Force from lateral impacts."""
    return S_nosing * lambda_


@formula(clause="2.20", symbol="T_i", units=TF_M)
def braking_of_train(n_lanes: float, q_track: float, lambda_: float) -> float:
    """Braking force."""
    return n_lanes * 0.1 * q_track * lambda_


@formula(clause="2.20", symbol="T_i", units=TF_M)
def braking_of_trucks(n_lanes: float, k_braking: float, P_truck: float) -> float:
    """Braking force."""
    return n_lanes * k_braking * P_truck


@formula(clause="2.24", symbol="T_i", units=TF_M)
def wind(w_wind: float, F_wind: float) -> float:
    """Wind force."""
    return w_wind * F_wind


@formula(clause="2.29", symbol="T_i", units=TF_M)
def bearing_friction(f_bearing: float, N_bearing: float) -> float:
    """Friction in the bearings."""
    return f_bearing * N_bearing


def _clause(number: str) -> Text:
    return _("clause {n}", n=number)


def _of_train(sheet: Sheet, load: Action) -> None:
    sheet.given(K_class=load.K or USUAL_CLASS)
    if load.kind == "nosing":
        sheet.given(lambda_=load.length or 0)
        sheet.compute(nosing_of_train, nosing)
        return
    rail.write_equivalent_load(sheet, load.length or 0, 0)
    sheet.given(n_lanes=load.lanes)
    if load.radius:
        sheet.given(R_curve=load.radius)
    sheet.compute(centrifugal_of_train if load.radius else braking_of_train)


def _of_road(sheet: Sheet, load: Action) -> None:
    length, traffic = load.length or 0, load.traffic or ""
    if traffic not in HEAVY_TRUCK:
        sheet.given(_clause("2.19"), T_i=(5 if traffic == "NK-80" else 4) * TF)
    elif load.kind == "nosing":
        sheet.given(_clause("2.19"), S_nosing=(0.4 if traffic == "N-30" else 0.2) * TF / 1e3)
        sheet.given(lambda_=length)
        sheet.compute(nosing)
    elif load.radius and load.radius > 600e3:
        sheet.given(_("clause 2.18: none on a curve wider than 600 m"), T_i=0)
    else:
        sheet.given(n_lanes=load.lanes)
        sheet.given(_("second-hand"), P_truck=HEAVY_TRUCK[traffic])
        if load.radius:
            sheet.given(R_curve=load.radius, P_column=load.weight or 0)
            sheet.compute(centrifugal_on_sharp_curve if load.radius < 250e3 else centrifugal_on_wide_curve)
        else:
            sheet.given(_clause("2.20"), k_braking=0.3 if length <= 25e3 else 0.6 if length <= 50e3 else 0.9)
            sheet.compute(braking_of_trucks)


def horizontal_force(sheet: Sheet, load: Action) -> None:
    """T of a load that is worked out."""
    if load.mu:
        sheet.given(mu_earth=load.mu, H=load.height or 0, B=load.width or 0)
        sheet.given("", **({"q_fill": load.pressure} if load.pressure else {"w_layer": load.unit_weight or 0}))
        sheet.compute(surcharge if load.pressure else earth_pressure)
    elif load.area:
        sheet.given(F_wind=load.area)
        sheet.given(_clause("2.24"), w_wind={None: 0.18, "SK": 0.1}.get(load.traffic, 0.05) * TF / 1e6)
        sheet.compute(wind)
    elif load.f:
        sheet.given(f_bearing=load.f, N_bearing=load.reaction or 0)
        sheet.compute(bearing_friction)
    else:
        (_of_train if load.traffic == "SK" else _of_road)(sheet, load)


def dead_row(kind: str) -> str | None:
    """The row of Table 7, for a dead load."""
    row = {"own-weight": "structure", "earth-pressure": "earth"}.get(kind, kind)
    return row if row in TABLE_7.rows else None


def dead_factor(sheet: Sheet, kind: str, name: str = "gamma_layer_i", adds: bool = True) -> None:
    row = dead_row(kind) or ""
    sheet.look_up(name, TABLE_7, row, "n_adds" if adds else "n_relieves", row_name=Text(row))


def live_factor(sheet: Sheet, load: Action, name: str) -> None:
    """n of a temporary load."""
    if load.n:
        sheet.given(_("an input: clause {n} only names it", n="2.32"), **{name: load.n})
    elif load.traffic == "SK":
        sheet.given(lambda_=load.length or 0)
        sheet.compute(rail.n_of_train, into=name, l="lambda_")
    else:
        n = 1.0 if load.kind == "empty-train" else 1.1 if load.traffic in ("NK-80", "NG-60") else 1.4
        sheet.given(_clause("2.23"), **{name: n})
