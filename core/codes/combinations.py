"""Spelling load combinations out, case by case."""

from collections.abc import Iterable
from itertools import product

from cortante.core.common.language import N_
from cortante.core.results import Combination
from cortante.core.seismic.case import DirectionAnalysis, SeismicInput

GROUPS = {
    "drift": N_("Drift"),
    "strength": N_("Strength"),
    "column_shear": N_("Column shear, concrete DMO"),
    "beam_shear": N_("Beam shear, concrete DMO"),
    "foundations": N_("Foundations"),
}
_PREFIXES = {"drift": "DER", "strength": "RES", "column_shear": "COL", "beam_shear": "VIG", "foundations": "CIM"}
Factors = dict[str, float]
Equation = tuple[str, Factors]


def earthquakes(x: float, y: float, orthogonal: bool) -> list[Factors]:
    """The cases that stand for one E: ±X and ±Y, with 30% of the other where orthogonal effects count."""
    if not orthogonal:
        return [{"EX": x}, {"EX": -x}, {"EY": y}, {"EY": -y}]
    return [
        {"EX": a * share_x * x, "EY": b * share_y * y}
        for (share_x, share_y), a, b in product(((1, 0.3), (0.3, 1)), (1, -1), (1, -1))
    ]


def outside_scales(case: SeismicInput, analyses: list[DirectionAnalysis]) -> list[float]:
    """EX and EY are an outside spectral analysis where there is one, and then need its scale factor."""
    return [
        analysis.result.modal_scale_factor or 1.0
        if case.project.modes or case.project.direction(analysis.axis).modal_base_shear_kN
        else 1.0
        for analysis in analyses
    ]


def spell_out(
    group: str, equations: Iterable[Equation], quakes: list[Factors], absent: Iterable[str] = ()
) -> list[Combination]:
    """Expand each E and both signs of each W. Loads that the building lacks drop out, and so do the repeats that leaves."""
    found: list[Combination] = []
    for clause, equation in equations:
        loads = {load: factor for load, factor in equation.items() if load not in absent and load != "E"}
        if "W" in equation and "W" not in loads:
            continue
        variants = (
            [{load: factor * equation["E"] for load, factor in quake.items()} for quake in quakes]
            if "E" in equation
            else [{}]
        )
        if "W" in loads:
            variants = [{}, {"W": -loads["W"]}]
        for factors in (loads | variant for variant in variants):
            if all(factors != other.factors for other in found):
                found.append(Combination(group, f"{_PREFIXES[group]}{len(found) + 1:02}", clause, factors))
    return found
