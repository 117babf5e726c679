"""Composite members for tests, and a sum over thin strips that knows nothing of the kit. N, mm and MPa."""

import math

import numpy as np
from scipy.optimize import brentq

import gostcalc as gc
from gostcalc import codes
from tests.support.members import ROOT, effects, keys_of

R_B = {"B20": 10.5, "B25": 13, "B30": 15.5, "B35": 17.5, "B40": 20, "B45": 22}
E_B = {"B25": 30000, "B30": 32500, "B35": 34500, "B40": 36000, "B45": 37500}
PROPPED = {"design": effects(M=0, Q=0), "service": effects(M=0, Q=0)}


def keys(name, **changes):
    """Of a member in tests/members, or of the example."""
    file = ROOT / "tests" / "members" / f"composite-{name}.toml" if name else ROOT / "templates" / "composite-beam.toml"
    return keys_of(file, **changes)


def first_stage(M, Q=0):
    return {"design": effects(M=M, Q=Q), "service": effects(M=M, Q=Q)}


class Run:
    """One check, or a few in turn, with the last value of each name."""

    def __init__(self, member_keys, *names):
        member, derived = gc.describe(**member_keys), {}
        checks = {check.name: check for check in codes.checks_of(member)}
        outcomes = [checks[name].run(member, codes.codes()[member.code].glossary, derived) for name in names]
        self.outcome, steps = outcomes[-1], [step for outcome in outcomes for step in outcome.steps]
        self.values = {step.value.symbol.key: step.value.number for step in steps if hasattr(step, "value")}
        self.formulas = {step.working.formula.number for step in steps if getattr(step, "working", None)}
        self.capacity = self.outcome.comparisons[-1].capacity if self.outcome.comparisons else None

    def __getitem__(self, name):
        return self.values[name]


def area(count, diameter):
    return count * math.pi * diameter**2 / 4


def strips(*layers, step=0.25):
    """Levels and areas of strips of layers (width, thickness), from the bottom up."""
    widths = np.concatenate([np.full(round(thickness / step), width) for width, thickness in layers])
    return (np.arange(len(widths)) + 0.5) * step, widths * step


def balance(fibres, N, M, level):
    """The strain at `level` and the curvature. Each group of fibres is (levels, areas, stress of strain and level)."""

    def forces(strain, curvature):
        parts = [(law(strain + curvature * (y - level), y) * a, y - level) for y, a, law in fibres]
        return sum(np.sum(f) for f, _arm in parts), sum(np.sum(f * arm) for f, arm in parts)

    def strain_at(curvature):
        return brentq(lambda strain: forces(strain, curvature)[0] - N, -0.2, 0.2, xtol=1e-14)

    curvature = brentq(lambda k: forces(strain_at(k), k)[1] - M, -2e-5, 2e-5, xtol=1e-16)
    return strain_at(curvature), curvature
