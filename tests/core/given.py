"""Inputs for tests of the calculation, and ways to read its results.

The default site has Fa = 1.3 and Fv = 1.9, so the plateau is 2.5·0.25·1.3 = 0.8125 g, TC = 0.7015 s and Cu = 1.2.
Three storeys of 3 m stay on the plateau with k = 1 at any period, since the cap is 0.41 s.
"""

from itertools import accumulate

import pytest

from cortante.core import calculate
from cortante.core.common.errors import InputError
from tests.buildings import building

FORCES = [406.25, 812.5, 1218.75]  # of three storeys: 0.8125·3000 kN, shared 1:2:3
SHEARS = [2437.5, 2031.25, 1218.75]
LOW, INTERMEDIATE = {"aa": 0.1, "av": 0.1}, {"aa": 0.2, "av": 0.2}


def run(count=3, **tables):
    return calculate(building(count, **tables))


def city(name, **site):
    return {"municipality": name, "aa": None, "av": None, "soil": None, **site}


def covenin(count=3, site=None, building=None, **tables):
    """Zone 5 (Ao = 0.3) on form S2 (T* = 0.7 s, β = 2.6) with φ = 1, in group B2, on ND3 frames (R = 6)."""
    site = {"aa": None, "av": None, "soil": None, "zone": 5, "spectral_form": "S2", "phi": 1.0, **(site or {})}
    building = {"system": None, "use_group": "B2", "structural_type": "I", "design_level": "ND3", **(building or {})}
    return run(count, code="COVENIN 1756-2001", site=site, building=building, **tables)


def storeys(**columns):
    """Storeys of 3 m and 1000 kN, with some keys given storey by storey."""
    rows = (dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True))
    return [{"height_m": 3.0, "weight_kN": 1000.0, **row} for row in rows]


def drifting(*drifts_mm, **keys):
    """A direction with one round that shows these storey drifts."""
    return {"rounds": [{"displacements_mm": list(accumulate(drifts_mm)), **keys}]}


def with_stiffness(*stiffnesses):
    """A direction whose storeys have these stiffnesses, in kN/mm."""
    count = len(stiffnesses)
    return drifting(*(1000 * (count - i) / k for i, k in enumerate(stiffnesses)), forces_kN=[1000] * count)


def points(axis, **drifts_mm):
    return [{"name": name, f"u{axis}_mm": list(accumulate(drifts))} for name, drifts in drifts_mm.items()]


def ends(axis, first, second):
    """A direction with two paired points that show these storey drifts."""
    return {"points": points(axis, A=first, B=second), "ends": [["A", "B"]]}


def both(direction):
    return {"x": direction, "y": direction}


def column(results, name, axis="x"):
    return [getattr(storey, name) for storey in results.directions[axis].storeys]


def step(results, symbol):
    return next(entry for entry in results.steps if entry.symbol == symbol)


def status(results, check):
    return results.checks[check].status


def warned(results, words):
    return any(words in warning for warning in results.warnings)


def refusal(calculation=run, **tables):
    with pytest.raises(InputError) as caught:
        calculation(**tables)
    return caught.value
