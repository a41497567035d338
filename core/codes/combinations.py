"""Spelling load combinations out, case by case."""

from collections.abc import Collection, Iterable
from itertools import product
from typing import NamedTuple

from cortante.core.common.language import N_
from cortante.core.project.records import Project
from cortante.core.results import Combination
from cortante.core.seismic.design import DirectionDesign

GROUPS = {
    "drift": N_("Drift"),
    "strength": N_("Strength"),
    "column_shear": N_("Column shear, concrete DMO"),
    "beam_shear": N_("Beam shear, concrete DMO"),
    "foundations": N_("Foundations"),
}
_PREFIXES = {"drift": "DER", "strength": "RES", "column_shear": "COL", "beam_shear": "VIG", "foundations": "CIM"}
_ORTHOGONAL = 0.3  # of the other direction's earthquake
_SIGNS = (1, -1)

Factors = dict[str, float]


class Equation(NamedTuple):
    """A code's combination, with one E for every case of the earthquake and one W for both senses of the wind."""

    clause: str
    factors: Factors


def earthquakes(x: float, y: float, *, orthogonal: bool) -> list[Factors]:
    """The cases that stand for one E: ±X and ±Y, with 30% of the other where orthogonal effects count (A.3.6.3.2)."""
    if not orthogonal:
        return [{"EX": x}, {"EX": -x}, {"EY": y}, {"EY": -y}]
    cases = []
    for share_x, share_y in ((1, _ORTHOGONAL), (_ORTHOGONAL, 1)):
        for sign_x, sign_y in product(_SIGNS, _SIGNS):
            cases.append({"EX": sign_x * share_x * x, "EY": sign_y * share_y * y})
    return cases


def outside_scale(project: Project, design: DirectionDesign) -> float:
    """EX and EY are an outside spectral analysis where there is one, and then need its scale factor."""
    is_outside = project.modes or project.direction(design.axis).modal_base_shear_kN
    if is_outside and design.modal.scale_factor:
        return design.modal.scale_factor
    return 1.0


def spell_out(
    group: str, equations: Iterable[Equation], quakes: list[Factors], absent: Collection[str] = ()
) -> list[Combination]:
    """Number each case of each equation. Loads that the building lacks drop out, and so do the repeats that leaves."""
    found: list[Combination] = []
    for equation in equations:
        for factors in _cases(equation.factors, quakes, absent):
            if all(factors != other.factors for other in found):
                name = f"{_PREFIXES[group]}{len(found) + 1:02}"
                found.append(Combination(group=group, name=name, clause=equation.clause, factors=factors))
    return found


def _cases(factors: Factors, quakes: list[Factors], absent: Collection[str]) -> list[Factors]:
    """No equation has both wind and earthquake."""
    loads = {load: factor for load, factor in factors.items() if load not in absent and load != "E"}
    if "W" in loads:
        return [loads, loads | {"W": -loads["W"]}]
    if "W" in factors:
        return []
    if "E" in factors:
        return [loads | {case: share * factors["E"] for case, share in quake.items()} for quake in quakes]
    return [loads]
