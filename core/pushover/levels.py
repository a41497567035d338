"""ATC-40's performance levels, read from the worst storey's drift."""

from collections.abc import Sequence
from operator import attrgetter
from typing import NamedTuple

from cortante.core.common.language import N_
from cortante.core.common.numbers import exceeds
from cortante.core.common.series import differences, products, shears
from cortante.core.pushover.curve import Bilinear, Capacity
from cortante.core.results import Floor

LEVELS = {  # from best to worst
    "immediate_occupancy": N_("Immediate occupancy"),
    "damage_control": N_("Damage control"),
    "life_safety": N_("Life safety"),
    "structural_stability": N_("Structural stability"),
    "beyond_stability": N_("Beyond structural stability"),
}
LIFE_SAFETY_DRIFT = 0.02


class Demand(NamedTuple):
    """A point of the curve. `inelastic_mm` is the part of the roof's displacement that is past yield."""

    roof_mm: float
    inelastic_mm: float
    shear_kN: float


class Performance(NamedTuple):
    """`storey` is None where only the roof's drift is known."""

    level: str
    drift: float
    storey: int | None
    roof_mm: float

    @property
    def severity(self) -> tuple[int, float]:
        return list(LEVELS).index(self.level), self.drift


def demand_at(roof_mm: float, capacity: Capacity, bilinear: Bilinear) -> Demand:
    """The curve's point at a displacement of the roof."""
    return Demand(roof_mm, roof_mm - bilinear.yield_displacement, capacity.force_at(roof_mm))


def performance_level(drift: float, inelastic_drift: float, shear_over_weight: float) -> str:
    """ATC-40's drift limits. No level holds once the stability limit, 0.33·V/P, is passed."""
    if exceeds(drift, 0.33 * shear_over_weight):
        return "beyond_stability"
    for level, total, inelastic in (
        ("immediate_occupancy", 0.01, 0.005),
        ("damage_control", 0.02, 0.015),
        ("life_safety", LIFE_SAFETY_DRIFT, 1.0),
    ):
        if not exceeds(drift, total) and not exceeds(inelastic_drift, inelastic):
            return level
    return "structural_stability"


def performance(demand: Demand, floors: list[Floor], shapes: Sequence[Sequence[float]]) -> Performance:
    """The worst storey under any of the known shapes, each with the roof at 1. Without one, the roof's drift."""
    if shapes:
        storeys = (storey for shape in shapes for storey in _by_storey(demand, floors, shape))
        return max(storeys, key=attrgetter("severity"))
    height_mm = 1000 * floors[-1].elevation_m
    drift = demand.roof_mm / height_mm
    weight = sum(floor.weight_kN for floor in floors)
    level = performance_level(drift, demand.inelastic_mm / height_mm, demand.shear_kN / weight)
    return Performance(level, drift, None, demand.roof_mm)


def _by_storey(demand: Demand, floors: list[Floor], shape: Sequence[float]) -> list[Performance]:
    """The shape shares out the roof's displacement, and with the weights, the base shear."""
    weights = [floor.weight_kN for floor in floors]
    pattern = shears(products(weights, shape))
    storeys = []
    for index, (floor, share, load) in enumerate(zip(floors, differences(shape), shears(weights), strict=True)):
        per_mm = abs(share) / (1000 * floor.height_m)
        shear = demand.shear_kN * pattern[index] / pattern[0]
        level = performance_level(per_mm * demand.roof_mm, per_mm * demand.inelastic_mm, shear / load)
        storeys.append(Performance(level, per_mm * demand.roof_mm, index, demand.roof_mm))
    return storeys
