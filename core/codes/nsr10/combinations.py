"""The combinations of B.2.3 and B.2.4, in the sets that a design needs."""

from cortante.core.codes.combinations import Equation, earthquakes, outside_scales, spell_out
from cortante.core.codes.nsr10.irregularities import TORSIONAL
from cortante.core.codes.nsr10.systems import system_of
from cortante.core.common.language import _
from cortante.core.common.numbers import exceeds
from cortante.core.common.units import quantity
from cortante.core.results import Combination
from cortante.core.seismic.case import DirectionAnalysis, SeismicInput

HEAVIEST_FOR_HALF_LIVE = 4.8  # kN/m²
WORKING_STRESS: list[Equation] = [
    ("B.2.3-1", {"D": 1}),
    ("B.2.3-2", {"D": 1, "L": 1}),
    ("B.2.3-3", {"D": 1, "Lr": 1}),
    ("B.2.3-4", {"D": 1, "L": 0.75, "Lr": 0.75}),
    ("B.2.3-5", {"D": 1, "W": 1}),
    ("B.2.3-6", {"D": 1, "E": 0.7}),
    ("B.2.3-7", {"D": 1, "L": 0.75, "Lr": 0.75, "W": 0.75}),
    ("B.2.3-8", {"D": 1, "L": 0.75, "Lr": 0.75, "E": 0.75 * 0.7}),
    ("B.2.3-9", {"D": 0.6, "W": 1}),
    ("B.2.3-10", {"D": 0.6, "E": 0.7}),
]


def strength_equations(live: float) -> list[Equation]:
    """B.2.4.2, in its 2011 wording."""
    return [
        ("B.2.4-1", {"D": 1.4}),
        ("B.2.4-2", {"D": 1.2, "L": 1.6, "Lr": 0.5}),
        ("B.2.4-3", {"D": 1.2, "L": live, "Lr": 1.6}),
        ("B.2.4-3", {"D": 1.2, "Lr": 1.6, "W": 0.5}),
        ("B.2.4-4", {"D": 1.2, "L": live, "Lr": 0.5, "W": 1}),
        ("B.2.4-5", {"D": 1.2, "L": live, "E": 1}),
        ("B.2.4-6", {"D": 0.9, "W": 1}),
        ("B.2.4-7", {"D": 0.9, "E": 1}),
    ]


def needs_orthogonal_effects(case: SeismicInput) -> bool:
    """A.3.6.3: in the intermediate and high zones they count at least for the columns."""
    is_shed = case.project.building.shed and case.code.uses("building.shed")
    return case.hazard.site.hazard_zone != "low" and not (is_shed and "5P" not in case.irregularities)


def live_factor(case: SeismicInput) -> float:
    """B.2.4.2.1: the factor on L in B.2.4-3 to -5. Half is not allowed under a heavy live load."""
    if not case.project.building.half_live:
        return 1.0
    pressures = [floor.live_kN / floor.area_m2 for floor in case.floors if floor.live_kN and floor.area_m2]
    pressures += [slab.live_kPa for slab in case.project.slabs]
    if any(exceeds(pressure, HEAVIEST_FOR_HALF_LIVE) for pressure in pressures):
        case.log.warn(
            _(
                "The combinations keep 1.0·L: the live load reaches {load}, and B.2.4.2.1 allows 0.5·L only up to {limit}.",
                load=quantity(max(pressures), "kN/m²", 2),
                limit=quantity(HEAVIEST_FOR_HALF_LIVE, "kN/m²", 2),
            )
        )
        return 1.0
    if any(floor.live_kN and not floor.area_m2 for floor in case.floors):
        case.log.warn(_("0.5·L is not allowed over 4.8 kN/m². Some floors have no area, so that was not verified."))
    return 0.5


def with_vertical_term(equations: list[Equation], term: float) -> list[Equation]:
    """A.3.3-2: ±0.5·Aa·Fa·D, which adds where gravity does (B.2.4-5) and relieves where it resists (B.2.4-7)."""
    signs = {"B.2.4-5": 1, "B.2.4-7": -1}
    return [(clause, factors | {"D": factors["D"] + signs[clause] * term}) for clause, factors in equations]


def vertical_term(case: SeismicInput) -> float:
    """0.5·Aa·Fa. The plateau is 2.5·Aa·Fa·I, which also gives the product for a microzone or a site study."""
    plateau = max(curve.spectrum.sa(0) for curve in case.hazard.curves)
    return 0.5 * plateau / (2.5 * case.hazard.site.importance)


def combinations(case: SeismicInput, analyses: list[DirectionAnalysis]) -> list[Combination]:
    """The sets for drift, strength and foundations, and those for shear where there are concrete DMO frames (C.21.3.3)."""
    building = case.project.building
    x, y = (analysis.result for analysis in analyses)
    if not (x.r and y.r and x.omega0 and y.omega0):
        return []
    strength = strength_equations(live_factor(case))
    seismic = [equation for equation in strength if "E" in equation[1]]
    absent = [load for load, present in (("Lr", building.roof_live), ("W", building.wind)) if not present]
    scale_x, scale_y = outside_scales(case, analyses)
    importance = case.hazard.site.importance
    ex = scale_x / x.r
    ey = scale_y / y.r
    orthogonal = needs_orthogonal_effects(case)
    found = spell_out("drift", seismic, earthquakes(scale_x / importance, scale_y / importance, False))
    found += spell_out("strength", strength, earthquakes(ex, ey, orthogonal), absent)
    if any(system_of(case, analysis.axis).has_concrete_dmo_frames for analysis in analyses):
        overstrength = with_vertical_term(seismic, vertical_term(case))
        found += spell_out("column_shear", overstrength, earthquakes(x.omega0 * ex, y.omega0 * ey, orthogonal))
        found += spell_out("beam_shear", seismic, earthquakes(2 * ex, 2 * ey, orthogonal))
    whole_structure = orthogonal and bool(case.irregularities & (TORSIONAL | {"5P"}))  # A.3.6.3.1 (a)
    return found + spell_out("foundations", WORKING_STRESS, earthquakes(ex, ey, whole_structure), absent)
