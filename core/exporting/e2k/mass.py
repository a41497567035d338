"""The loads that make each floor's mass in ETABS the same as ours."""

import numpy as np

from cortante.core.geometry.plan import Array
from cortante.core.project.fields import Point
from cortante.core.results import Floor
from cortante.core.weights.tally import Tally

_NEGLIGIBLE_KN = 1e-7
_FLAT = 0.02  # a measure that varies less than this share of the others, from joint to joint, cannot be met


def balancing_loads(floor: Floor, counted: Tally, joints: list[Point]) -> dict[Point, float]:
    """The least loads on some joints, in kN, that bring what the file's objects weigh to a floor's weight.

    They give it its centre and its gyration too, as far as the joints allow. They are negative where ETABS counts
    overlaps that the take-off does not.
    """
    centre = floor.mass_centre_m or counted.centre or joints[0]
    x, y = centre
    lacking = floor.weight_kN - counted.placed
    about_the_centre = (
        counted.polar - 2 * (x * counted.moment_x + y * counted.moment_y) + counted.placed * (x * x + y * y)
    )
    polar = floor.weight_kN * floor.gyration_m2 - about_the_centre if floor.gyration_m2 else 0.0
    moments = np.array([counted.placed * x - counted.moment_x, counted.placed * y - counted.moment_y, polar])
    loads, rank = _spread(lacking, moments, np.array(joints) - centre)
    if rank < len(moments):  # as at four corners, which are all as far from the centre
        joints = [*joints, centre]
        loads, rank = _spread(lacking, moments, np.array(joints) - centre)
    found: dict[Point, float] = {}
    for joint, load in zip(joints, loads.tolist(), strict=True):
        found[joint] = found.get(joint, 0.0) + load
    return {joint: load for joint, load in found.items() if abs(load) > _NEGLIGIBLE_KN}


def _spread(total: float, moments: Array, arms: Array) -> tuple[Array, int]:
    """Equal shares of a total, and on top of them the least loads that add up to nothing and give the moments."""
    reach = max(float(np.abs(arms).max()), 1.0)
    scales = np.array([reach, reach, reach**2])
    measures = np.column_stack([arms, (arms**2).sum(axis=1)]) / scales  # joint × (x, y, r²)
    means = measures.mean(axis=0)
    varying = measures - means
    added, _misfit, rank, _sizes = np.linalg.lstsq(varying.T, moments / scales - total * means, rcond=_FLAT)
    return total / len(arms) + added - added.mean(), int(rank)
