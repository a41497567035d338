"""The combinations of B.2.3 and B.2.4, in the sets that a design needs."""

from cortante.core.codes.combinations import Equation, earthquakes, outside_scale, spell_out
from cortante.core.codes.nsr10.irregularities import TORSIONAL
from cortante.core.codes.nsr10.systems import system_of
from cortante.core.common.language import _
from cortante.core.common.numbers import exceeds
from cortante.core.common.steps import Log
from cortante.core.common.units import quantity
from cortante.core.project.building import Building
from cortante.core.project.records import AXES, Project
from cortante.core.results import Combination, Floor
from cortante.core.seismic.design import DirectionDesign
from cortante.core.seismic.hazard import Hazard
from cortante.core.seismic.inputs import SeismicInput

HEAVIEST_FOR_HALF_LIVE = 4.8  # kN/m²
WORKING_STRESS = [
    Equation("B.2.3-1", {"D": 1}),
    Equation("B.2.3-2", {"D": 1, "L": 1}),
    Equation("B.2.3-3", {"D": 1, "Lr": 1}),
    Equation("B.2.3-4", {"D": 1, "L": 0.75, "Lr": 0.75}),
    Equation("B.2.3-5", {"D": 1, "W": 1}),
    Equation("B.2.3-6", {"D": 1, "E": 0.7}),
    Equation("B.2.3-7", {"D": 1, "L": 0.75, "Lr": 0.75, "W": 0.75}),
    Equation("B.2.3-8", {"D": 1, "L": 0.75, "Lr": 0.75, "E": 0.75 * 0.7}),
    Equation("B.2.3-9", {"D": 0.6, "W": 1}),
    Equation("B.2.3-10", {"D": 0.6, "E": 0.7}),
]


def strength_equations(live: float) -> list[Equation]:
    """B.2.4.2, in its 2011 wording. `live` is the factor on L in B.2.4-3 to -5."""
    return [
        Equation("B.2.4-1", {"D": 1.4}),
        Equation("B.2.4-2", {"D": 1.2, "L": 1.6, "Lr": 0.5}),
        Equation("B.2.4-3", {"D": 1.2, "L": live, "Lr": 1.6}),
        Equation("B.2.4-3", {"D": 1.2, "Lr": 1.6, "W": 0.5}),
        Equation("B.2.4-4", {"D": 1.2, "L": live, "Lr": 0.5, "W": 1}),
        Equation("B.2.4-5", {"D": 1.2, "L": live, "E": 1}),
        Equation("B.2.4-6", {"D": 0.9, "W": 1}),
        Equation("B.2.4-7", {"D": 0.9, "E": 1}),
    ]


def needs_orthogonal_effects(zone: str, irregularities: set[str], *, is_shed: bool) -> bool:
    """A.3.6.3: in the intermediate and high zones they count at least for the columns. A shed without 5P is exempt."""
    if zone == "low":
        return False
    return not is_shed or "5P" in irregularities


def live_factor(project: Project, floors: list[Floor], log: Log) -> float:
    """B.2.4.2.1: the factor on L in B.2.4-3 to -5. Half is not allowed under a heavy live load."""
    if not project.building.half_live:
        return 1.0
    pressures = [floor.live_kN / floor.area_m2 for floor in floors if floor.live_kN and floor.area_m2]
    pressures += [slab.live_kPa for slab in project.slabs]
    if any(exceeds(pressure, HEAVIEST_FOR_HALF_LIVE) for pressure in pressures):
        log.warn(
            _(
                "The combinations keep 1.0·L: the live load reaches {load}, and B.2.4.2.1 allows 0.5·L only up to {limit}.",
                load=quantity(max(pressures), "kN/m²", 2),
                limit=quantity(HEAVIEST_FOR_HALF_LIVE, "kN/m²", 2),
            )
        )
        return 1.0
    if any(floor.live_kN and not floor.area_m2 for floor in floors):
        log.warn(_("0.5·L is not allowed over 4.8 kN/m². Some floors have no area, so that was not verified."))
    return 0.5


def vertical_term(hazard: Hazard) -> float:
    """A.3.3-2: 0.5·Aa·Fa. The plateau is 2.5·Aa·Fa·I, which also gives the product for a microzone or a site study."""
    plateau = max(curve.spectrum.sa(0) for curve in hazard.curves)
    return 0.5 * plateau / (2.5 * hazard.site.importance)


def with_vertical_term(equations: list[Equation], term: float) -> list[Equation]:
    """A.3.3-2: ±0.5·Aa·Fa·D, which adds where gravity does (B.2.4-5) and relieves where it resists (B.2.4-7)."""
    signs = {"B.2.4-5": 1, "B.2.4-7": -1}
    return [Equation(clause, factors | {"D": factors["D"] + signs[clause] * term}) for clause, factors in equations]


def drift_combinations(
    seismic: SeismicInput, designs: list[DirectionDesign], equations: list[Equation]
) -> list[Combination]:
    """A.6.2.1.2: the equations that have E, with I = 1 and without R."""
    x, y = designs
    importance = seismic.hazard.site.importance
    ex = outside_scale(seismic.project, x) / importance
    ey = outside_scale(seismic.project, y) / importance
    return spell_out("drift", _with_earthquake(equations), earthquakes(ex, ey, orthogonal=False))


def _with_earthquake(equations: list[Equation]) -> list[Equation]:
    return [equation for equation in equations if "E" in equation.factors]


def load_combinations(
    seismic: SeismicInput, designs: list[DirectionDesign], irregularities: set[str], log: Log
) -> list[Combination]:
    """B.2.4 for drift and strength, C.21.3.3 for shear where there are concrete DMO frames, and B.2.3 for foundations."""
    project = seismic.project
    x, y = designs
    if not (x.reduction.r and y.reduction.r and x.reduction.omega0 and y.reduction.omega0):
        return []
    ex = outside_scale(project, x) / x.reduction.r
    ey = outside_scale(project, y) / y.reduction.r
    strength = strength_equations(live_factor(project, seismic.floors, log))
    absent = _absent_loads(project.building)
    orthogonal = needs_orthogonal_effects(
        seismic.hazard.site.hazard_zone, irregularities, is_shed=project.building.shed
    )

    found = drift_combinations(seismic, designs, strength)
    found += spell_out("strength", strength, earthquakes(ex, ey, orthogonal=orthogonal), absent)
    if any(system_of(seismic, axis).has_concrete_dmo_frames for axis in AXES):
        overstrength = with_vertical_term(_with_earthquake(strength), vertical_term(seismic.hazard))
        amplified = earthquakes(x.reduction.omega0 * ex, y.reduction.omega0 * ey, orthogonal=orthogonal)
        doubled = earthquakes(2 * ex, 2 * ey, orthogonal=orthogonal)
        found += spell_out("column_shear", overstrength, amplified)
        found += spell_out("beam_shear", _with_earthquake(strength), doubled)
    whole_structure = orthogonal and bool(irregularities & (TORSIONAL | {"5P"}))  # A.3.6.3.1 (a)
    found += spell_out("foundations", WORKING_STRESS, earthquakes(ex, ey, orthogonal=whole_structure), absent)
    return found


def _absent_loads(building: Building) -> list[str]:
    absent = []
    if not building.roof_live:
        absent.append("Lr")
    if not building.wind:
        absent.append("W")
    return absent
