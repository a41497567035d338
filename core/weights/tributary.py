"""Gravity load on walls, by tributary area: each part of a floor goes to the nearest wall or column."""

from functools import lru_cache

import numpy as np

from cortante.core.frame.cantilever_walls import ByStorey
from cortante.core.frame.condensation import VerticalMembers
from cortante.core.geometry.members import Member, lines_of, slabs_on
from cortante.core.geometry.plan import TOLERANCE, Array, distances, net_area, samples
from cortante.core.project.fields import Polygon
from cortante.core.seismic.case import SeismicInput
from cortante.core.weights.self_weight import dead_pressure

_SAMPLES_A_MEMBER = 300
_FEWEST_SAMPLES = 6000
_PAIRS_AT_ONCE = 12_000


def wall_gravity_loads(case: SeismicInput, storeys: list[VerticalMembers]) -> dict[Member, tuple[ByStorey, ByStorey]]:
    """Dead and live load at the foot of each storey. What a member carries when it stops passes to the nearest ones below."""
    count = len(storeys)
    loads: dict[Member, tuple[ByStorey, ByStorey]] = {}
    above: tuple[Member, ...] = ()
    carried, own_above = np.zeros((0, 2)), 0.0
    for index in reversed(range(count)):
        members, floor = storeys[index].members, case.floors[index]
        own = floor.height_m * np.array([member.shape.area * member.material.unit_weight_kN_m3 for member in members])
        if members != above:
            carried = _handed_down(carried, above, members)
        # A floor's weight has half of the storeys below and above it, which each member takes by itself.
        spread = max(floor.weight_kN - floor.seismic_live_kN - (own.sum() + own_above) / 2, 0.0)
        carried = carried + _floor_shares(case, index, members) * (spread, floor.live_kN or 0.0)
        carried[:, 0] += own
        for member, (dead, live) in zip(members, carried.tolist(), strict=True):
            if member not in loads:
                loads[member] = [None] * count, [None] * count
            loads[member][0][index], loads[member][1][index] = dead, live
        above, own_above = members, own.sum()
    return loads


def _floor_shares(case: SeismicInput, storey: int, members: tuple[Member, ...]) -> Array:
    """Each member's share of the floor's dead and live load. Slabs count by their own loads, or by area if they have none."""
    slabs = slabs_on(case.project.slabs, storey)
    if not slabs:  # the box around the members stands for the floor
        ends = lines_of(members).reshape(-1, 2)
        (left, bottom), (right, top) = (ends.min(axis=0) - TOLERANCE).tolist(), (ends.max(axis=0) + TOLERANCE).tolist()
        return _shares(members, ((left, bottom), (right, bottom), (right, top), (left, top)), (), 1.0)[:, None]
    areas = np.array([net_area(slab.outline_m, slab.openings_m) for slab in slabs])
    shares = [
        _shares(members, slab.outline_m, slab.openings_m, part)
        for slab, part in zip(slabs, (areas / areas.sum()).tolist(), strict=True)
    ]
    pressures = np.array([(dead_pressure(case.project, slab), slab.live_kPa) for slab in slabs])
    totals = areas[:, None] * np.where(pressures.any(axis=0), pressures, 1.0)
    by_member: Array = np.column_stack(shares) @ (totals / totals.sum(axis=0))
    return by_member


@lru_cache(maxsize=64)
def _shares(members: tuple[Member, ...], outline: Polygon, openings: tuple[Polygon, ...], part: float) -> Array:
    """How a region, which is this `part` of its floor, divides among the members."""
    wanted = max(_SAMPLES_A_MEMBER * len(members) * part, _FEWEST_SAMPLES)
    filled = max(net_area(outline, openings) / float(np.ptp(outline, axis=0).prod()), 0.2)
    points = samples(outline, openings, int(wanted / filled))
    return _nearest(points if len(points) else np.array(outline), lines_of(members))


def _nearest(points: Array, lines: Array) -> Array:
    """The share of the points that is nearest to each line. Ties are split equally."""
    low, high = points.min(axis=0), points.max(axis=0)
    from_middle = distances((low + high)[None] / 2, lines)[0]
    near = np.flatnonzero(from_middle <= from_middle.min() + np.hypot(*(high - low)) + 1e-6)  # no other can be nearest
    shares, size = np.zeros(len(lines)), len(points)
    if size * len(near) > _PAIRS_AT_ONCE:
        half, order = size // 2, np.argpartition(points[:, (high - low).argmax()], size // 2)
        for chosen in (order[:half], order[half:]):
            shares[near] += len(chosen) / size * _nearest(points[chosen], lines[near])
    else:
        gaps = distances(points, lines[near]).T.copy()
        closest = gaps <= gaps.min(axis=0) + 1e-7
        shares[near] = closest @ (1 / closest.sum(axis=0)) / size
    return shares


def _handed_down(carried: Array, above: tuple[Member, ...], members: tuple[Member, ...]) -> Array:
    rows, lines = {member: index for index, member in enumerate(members)}, lines_of(members)
    below = np.zeros((len(members), 2))
    for member, load in zip(above, carried, strict=True):
        if member in rows:
            below[rows[member]] += load
        else:
            below += np.outer(_nearest(np.linspace(member.start, member.end, 401)[1::2], lines), load)
    return below
