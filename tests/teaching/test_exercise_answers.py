"""The statement of an exercise is enough to solve it: each is solved here from its words and the standard's tables."""

import re
from math import ceil, exp, pi, sqrt

import pytest
from numpy import interp

import gostcalc as gc

# Table 6 and Table 11: R_b, R_bt, R_bt,ser, R_b,sh and E_b
CONCRETE = {
    25: (13, 0.95, 1.6, 2.5, 30000), 27.5: (14.3, 1.05, 1.7, 2.75, 31500), 30: (15.5, 1.1, 1.8, 2.9, 32500),
    35: (17.5, 1.15, 1.95, 3.25, 34500), 40: (20, 1.25, 2.1, 3.6, 36000), 45: (22, 1.3, 2.2, 3.8, 37500),
    50: (25, 1.4, 2.3, 4.15, 39000),
}  # fmt: skip
STEEL = {240: (210, 210000), 300: (265, 210000), 400: (350, 200000)}
UNITS = {
    "mm": "x x_1 x_2 x_prime y_b_red h_0 b_f_prime R_r psi a_cr e_c e_0 f Delta_p", "mm2": "A_s A_s_prime A_sw A_r",
    "mm4": "I_red I_b_red", "N": "Q_1 Q_2 Q_u N_cr N_u", "N*mm": "M_g M_P M M_n M_crc M_u M_1962 M_limit M_2021",
    "MPa": "R_95 R_b E_b R_s R_sw sigma_s sigma_s_max R_sf E_bt sigma_1 sigma_p0 sigma_bp0 sigma_6 sigma_8 sigma_p "
    "sigma_loss_4 sigma_end",
    "N/mm": "g", "N*mm2": "B_short B_long", "1/m": "curvature", "rad": "theta_turn",
}  # fmt: skip


def area(count, d):
    return count * pi * d**2 / 4


def cracked(b, h_0, A_s, n, M_n):
    x = n * A_s / b * (sqrt(1 + 2 * b * h_0 / (n * A_s)) - 1)
    z = h_0 - x / 3
    return {"x_prime": x, "I_red": n * A_s * (h_0 - x) * z, "sigma_s": M_n * 1e6 / (A_s * z)}


def limit_states(_words, l, g_1, g_2, P, f_1, f_2, f_P, dynamic, M_u):
    g = f_1 * g_1 + f_2 * g_2
    M_g, M_P = 1e6 * g * l * l / 8, 1e6 * f_P * dynamic * P * l / 4
    M_n = 1e6 * ((g_1 + g_2) * l * l / 8 + P * l / 4)
    return {"g": g, "M_g": M_g, "M_P": M_P, "M": M_g + M_P, "M_n": M_n, "u": (M_g + M_P) / M_u / 1e6}


def materials(words, side, mean, v, _table, steel, _d, frost):
    assured, wet = mean * (1 - 1.645 * v / 100), "saturated" in words
    R_b, *_others, E_b = CONCRETE[max(grade for grade in CONCRETE if grade <= assured)]
    R_b *= (0.85 if side**2 <= 3e5 else 1) * [[1, 0.9], [0.9, 0.8]][wet][frost > 40]
    (R_s, E_s), E_b = STEEL[steel], E_b * (0.9 if wet else 1)
    return {"R_95": assured, "R_b": R_b, "E_b": E_b, "R_s": R_s, "n_1": E_s / E_b, "epsilon_s0": R_s / E_s}


def three_stages(_words, b, h, grade, count, _steel, d, a, M_n, n):
    (R_b, _R_bt, R_bt_ser, _R_sh, E_b), A_s = CONCRETE[grade], area(count, d)
    added = 200000 / E_b * A_s
    y = (b * h * h / 2 + added * a) / (b * h + added)
    inertia = b * (y**3 + (h - y) ** 3) / 3 + added * (y - a) ** 2
    M_u = 350 * A_s * (h - a - 175 * A_s / (R_b * b))
    whole = {"y_b_red": y, "I_b_red": inertia, "M_crc": R_bt_ser * inertia / y}
    return whole | cracked(b, h - a, A_s, n, M_n) | {"M_u": M_u}


def tee(_words, h, grade, b, b_f, h_f, count, _steel, d, low, high, M):
    width, A_s, h_0 = min(b_f, b + 12 * h_f), 2 * area(count, d), h - (low + high) / 2
    needed = 350 * A_s / CONCRETE[grade][0]
    top = min(needed / width, h_f)
    below = (needed - top * width) / b
    M_u = 350 * A_s * (h_0 - (width * top**2 / 2 + b * below * (top + below / 2)) / needed)
    return {"b_f_prime": width, "A_s": A_s, "h_0": h_0, "x": top + below, "M_u": M_u, "u": M * 1e6 / M_u}


def compression_bars(_words, b, h, grade, count, _steel, d, a, count_top, _steel_top, d_top, a_top, M):
    A_s, A_top, h_0, per_mm = area(count, d), area(count_top, d_top), h - a, CONCRETE[grade][0] * b
    x_1, x_2 = 350 * A_s / per_mm, 350 * (A_s - A_top) / per_mm
    if x_2 >= 2 * a_top:
        M_u = per_mm * x_2 * (h_0 - x_2 / 2) + 350 * A_top * (h_0 - a_top)
    else:
        M_u = 350 * A_s * (h_0 - min(x_1 / 2, a_top))
    return {"A_s": A_s, "A_s_prime": A_top, "x_1": x_1, "x_2": x_2, "M_u": M_u, "u": M * 1e6 / M_u}


def shear(_words, b, h, grade, _count, _steel, _d, a, steel, d, s, Q, tau):
    (_R_b, R_bt, _R_ser, R_sh, _E_b), h_0, R_sw = (
        CONCRETE[grade],
        h - a,
        0.8 * (340 if (steel, d) == (400, 8) else STEEL[steel][0]),
    )
    m = min(0.9 + 0.4 * R_sh / tau, 2.5)

    def capacity(c):
        return R_bt * b * h_0 * min(2 * h_0 / c, m) + (ceil(c / s) - 1) * R_sw * area(2, d)

    Q_u = min(map(capacity, range(1, int(2 * h_0) + 1)))
    sections = {"Q_1": capacity(s), "Q_2": capacity(2 * h_0), "Q_u": Q_u}
    return {"A_sw": area(2, d), "R_sw": R_sw, "m": m, "u": Q * 1e3 / Q_u} | sections


def strut(_words, b, h, grade, _count, _steel, _d, a, steel, d, s, Q):
    (R_b, *_others, E_b), mu = CONCRETE[grade], area(2, d) / (b * s)
    phi_w, phi_b = min(1 + 5 * STEEL[steel][1] / E_b * mu, 1.3), 1 - R_b / 100
    Q_u = 0.3 * phi_w * phi_b * R_b * b * (h - a)
    return {"A_sw": area(2, d), "mu_w": mu, "phi_w1": phi_w, "phi_b1": phi_b, "Q_u": Q_u, "u": Q * 1e3 / Q_u}


def cracks(_words, b, h, _grade, count, _steel, d, a, _M, M_n, n, radius):
    section = cracked(b, h - a, area(count, d), n, M_n)
    A_r = b * min(a + radius * d, h - section["x_prime"])
    psi = 15 * sqrt(A_r / (count * d) / 10)
    return section | {"A_r": A_r, "R_r": A_r / (count * d), "psi": psi, "a_cr": section["sigma_s"] / 200000 * psi}


def column(_words, grade, b, h, count, _steel, d, a, l_0, N, M, N_l, M_l, _formula):
    (R_b, *_others, E_b), A_s, l_0 = CONCRETE[grade], area(count, d), 1e3 * l_0
    e_c, phi_l = 1e3 * M / N + l_0 / 400, 1 + (M_l + N_l * h / 2e3) / (M + N * h / 2e3)
    left = (0.11 / (0.1 + max(e_c / h, 0.5 - l_0 / h / 100 - R_b / 100)) + 0.1) / phi_l
    N_cr = 6.4 * (E_b * left * b * h**3 / 12 + 200000 * 2 * A_s * (h / 2 - a) ** 2) / l_0**2
    eta, x = N_cr / (N_cr - 1e3 * N), 1e3 * N / (R_b * b)
    e_0 = eta * e_c + h / 2 - a
    u = e_0 / (h - a - x / 2 + 350 * A_s * (h - 2 * a) / (1e3 * N))
    return {"e_c": e_c, "phi_l": phi_l, "N_cr": N_cr, "eta": eta, "x": x, "e_0": e_0, "u": u}


def buckling(_words, h, grade, count, _steel, d, l_0, N, N_l):
    slender, rows = 1e3 * l_0 / h, range(10, 25, 2)
    live = interp(slender, rows, (1, 0.95, 0.9, 0.86, 0.82, 0.78, 0.72, 0.67))
    lasting = interp(slender, rows, (0.84, 0.79, 0.7, 0.65, 0.56, 0.47, 0.41, 0.32))
    phi = N / (N_l / lasting + (N - N_l) / live)
    N_u = phi * (CONCRETE[grade][0] * h * h + 350 * area(2 * count, d))
    return {"lambda_h": slender, "phi_m": live, "phi_long": lasting, "phi": phi, "N_u": N_u, "u": 1e3 * N / N_u}


def fatigue(words, h, grade, _strip, count, _steel, d, a, least, greatest):
    section, rho = cracked(1000, h - a, area(count, d), {25: 20, 40: 10}.get(grade, 15), greatest), least / greatest
    R_sf = 350 * interp(rho, (0, 0.1, 0.2, 0.3, 0.35, 0.4, 0.5), (0.54, 0.57, 0.59, 0.65, 0.67, 0.7, 0.75))
    R_sf *= interp(rho, (0, 0.2, 0.4), (0.6, 0.65, 0.75)) if "flash" in words else 1
    stress = section.pop("sigma_s")
    return section | {"sigma_s_max": stress, "rho_s": rho, "R_sf": R_sf, "u": stress / R_sf}


def deflection(_words, grade, l, b, h, count, _steel, d, a, M, M_g, _width, _table):
    E_b, creep = CONCRETE[grade][-1], {25: 100e-6, 30: 84e-6, 35: 75e-6, 40: 67e-6}[grade]
    inertia = b * h**3 / 12 + (h / 2 - a) ** 2 / (1 / (b * h) + E_b / (200000 * area(count, d)))
    E_bt = 1 / (1 / E_b + creep)
    short, long = 0.8 * E_b * inertia, 0.8 * E_bt * inertia
    curvature = 1e9 * (M_g / long + (M - M_g) / short)
    stiffness = {"I_b_red": inertia, "B_short": short, "E_bt": E_bt, "B_long": long}
    return stiffness | {"curvature": curvature, "f": 5e3 / 48 * curvature * l * l}


def losses(_words, grade, R_bp, count, one, jacked, R_pn, _table, heat, anchors, form, A, millions, _ten, e, M):
    def squeeze(stress):
        force = stress * count * one
        return force / (100 * A) + (force * e - 1e6 * M) * e / (millions * 1e10)

    relaxed = (0.22 * jacked / R_pn - 0.1) * jacked / 2
    first = jacked - relaxed / 2 - heat - anchors - form
    rapid = 0.85 * 40 * squeeze(first) / R_bp
    creep = 0.85 * 150 * squeeze(first - rapid) / R_bp
    last = first - rapid - relaxed / 2 - {35: 35, 40: 40}[grade] - creep
    early = {"sigma_1": relaxed, "sigma_p0": first, "sigma_bp0": squeeze(first), "sigma_6": rapid}
    return early | {"sigma_8": creep, "sigma_p": last}


def friction(words, l, sag, jacked, E_p):
    ducts = {"corroded": (0.003, 0.3), "corrugated": (0.0016, 0.2), "smooth": (0.003, 0.35), "concrete": (0.005, 0.55)}
    omega, delta = next(factors for name, factors in ducts.items() if name in words)
    turn = 4e-3 * sag / l
    whole = omega * l + 2 * delta * turn
    stresses = {"sigma_loss_4": jacked * (1 - exp(-whole / 2)), "sigma_end": jacked * exp(-whole)}
    return stresses | {"theta_turn": turn, "Delta_p": 1e3 * l * jacked / E_p * (1 - exp(-whole)) / whole}


def old_beam(_words, _year, b, h, _mark, count, d, a, R_c, R_a, _m_2, M_g, M_v, _name, old_axle, grade, *rest):
    def resisted(concrete, steel):
        return steel * area(count, d) * (h - a - steel * area(count, d) / (2 * concrete * b))

    _steel, _load, new_axle, factor = rest
    then, now = (factor * 9.80665e6 * (M_g + k * M_v) for k in (1, new_axle / (9.80665 * old_axle)))
    M_limit, M_u = 0.0980665 * resisted(R_c, R_a), resisted({22.5: 11.75, 30: 15.5, 40: 20}[grade], 265)
    return {"M_1962": then, "M_limit": M_limit, "u_1962": then / M_limit, "M_2021": now, "M_u": M_u, "u": now / M_u}


SOLUTIONS = [limit_states, materials, three_stages, tee, compression_bars, shear, strut, cracks]
SOLUTIONS += [column, buckling, fatigue, deflection, losses, friction, old_beam]


@pytest.mark.parametrize("solve", SOLUTIONS)
def test_an_independent_solution_is_marked_right(solve, english):
    unit_of = {name: unit for unit, names in UNITS.items() for name in names.split()}
    for variant in range(20):
        task = gc.exercise(solve.__name__.replace("_", "-"), variant)
        answers = solve(repr(task), *map(float, re.findall(r"(?<![_\d])\d+(?:\.\d+)?", repr(task))))
        marks = task.check(**{name: f"{number:.8f} {unit_of.get(name, '')}" for name, number in answers.items()})
        assert all(marks.right.values()), (variant, marks.right)
