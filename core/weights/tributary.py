"""Gravity load on walls, by tributary area: each part of a floor goes to the nearest wall or column."""

from functools import lru_cache
from itertools import chain
from typing import NamedTuple

import numpy as np

from cortante.core.common.series import ByStorey
from cortante.core.geometry.members import Member, lines_of
from cortante.core.geometry.plan import TOLERANCE, Array
from cortante.core.geometry.polygons import net_area, samples
from cortante.core.geometry.segments import distances
from cortante.core.geometry.slabs import slabs_on
from cortante.core.project.fields import Polygon
from cortante.core.project.records import Project
from cortante.core.results import Floor
from cortante.core.weights.self_weight import dead_pressure

_SAMPLES_A_MEMBER = 300
_FEWEST_SAMPLES = 6000
_SAMPLES_ALONG_A_MEMBER = 200
_PAIRS_AT_ONCE = 12_000
_DEAD = 0  # the columns of an array of member × load
_LIVE = 1


class TributaryLoads(NamedTuple):
    """A member's axial load at the foot of each storey, in kN."""

    dead: ByStorey
    live: ByStorey


def tributary_loads(
    project: Project, floors: list[Floor], uprights: list[tuple[Member, ...]]
) -> dict[Member, TributaryLoads]:
    """The loads of each storey's columns and walls. What one carries when it stops passes to the nearest ones below."""
    count = len(floors)
    loads = {member: TributaryLoads([None] * count, [None] * count) for member in set(chain(*uprights))}
    above: tuple[Member, ...] = ()
    own_above = 0.0
    carried = np.zeros((0, 2))
    for index in reversed(range(count)):
        members = uprights[index]
        floor = floors[index]
        own = floor.height_m * np.array([member.shape.area * member.material.unit_weight_kN_m3 for member in members])
        if members != above:
            carried = _handed_down(carried, above, members)
        # A floor's weight has half of the storeys below and above it, which each member takes by itself.
        spread = max(floor.weight_kN - floor.seismic_live_kN - (own.sum() + own_above) / 2, 0.0)
        shares = _floor_shares(project, index, members)
        carried[:, _DEAD] += shares[:, _DEAD] * spread
        carried[:, _DEAD] += own
        if floor.live_kN:
            carried[:, _LIVE] += shares[:, _LIVE] * floor.live_kN
        for member, (dead, live) in zip(members, carried.tolist(), strict=True):
            loads[member].dead[index] = dead
            loads[member].live[index] = live
        above = members
        own_above = own.sum()
    return loads


def _floor_shares(project: Project, storey: int, members: tuple[Member, ...]) -> Array:
    """Each member's share of the floor's dead and live load. Slabs count by their own loads, or by area if they have none."""
    slabs = slabs_on(project.slabs, storey)
    if not slabs:
        by_area = _shares(members, _box_around(members), (), 1.0)
        return np.column_stack([by_area, by_area])
    areas = np.array([net_area(slab.outline_m, slab.openings_m) for slab in slabs])
    parts = (areas / areas.sum()).tolist()
    by_slab = [_shares(members, slab.outline_m, slab.openings_m, part) for slab, part in zip(slabs, parts, strict=True)]
    pressures = np.array([(dead_pressure(project, slab), slab.live_kPa) for slab in slabs])
    totals = areas[:, None] * np.where(pressures.any(axis=0), pressures, 1.0)
    by_member: Array = np.column_stack(by_slab) @ (totals / totals.sum(axis=0))
    return by_member


def _box_around(members: tuple[Member, ...]) -> Polygon:
    """It stands for a floor that has no slab."""
    ends = lines_of(members).reshape(-1, 2)
    left, bottom = (ends.min(axis=0) - TOLERANCE).tolist()
    right, top = (ends.max(axis=0) + TOLERANCE).tolist()
    return (left, bottom), (right, bottom), (right, top), (left, top)


@lru_cache(maxsize=64)
def _shares(members: tuple[Member, ...], outline: Polygon, openings: tuple[Polygon, ...], part: float) -> Array:
    """How a region, which is this `part` of its floor, divides among the members."""
    wanted = max(_SAMPLES_A_MEMBER * len(members) * part, _FEWEST_SAMPLES)
    box_area = float(np.ptp(outline, axis=0).prod())
    filled = max(net_area(outline, openings) / box_area, 0.2)
    points = samples(outline, openings, int(wanted / filled))
    if not len(points):  # a sliver
        points = np.array(outline)
    return _nearest(points, lines_of(members))


def _nearest(points: Array, lines: Array) -> Array:
    """The share of the points that is nearest to each line. Ties are split equally."""
    low = points.min(axis=0)
    high = points.max(axis=0)
    from_middle = distances((low + high)[None] / 2, lines)[0]
    near = np.flatnonzero(from_middle <= from_middle.min() + np.hypot(*(high - low)) + 1e-6)  # no other can be nearest
    count = len(points)
    shares = np.zeros(len(lines))
    if count * len(near) > _PAIRS_AT_ONCE:  # each half of the points is near to fewer lines
        half = count // 2
        order = np.argpartition(points[:, (high - low).argmax()], half)
        for chosen in (order[:half], order[half:]):
            shares[near] += len(chosen) / count * _nearest(points[chosen], lines[near])
    else:
        gaps = distances(points, lines[near]).T.copy()
        is_closest = gaps <= gaps.min(axis=0) + 1e-7
        shares[near] = is_closest @ (1 / is_closest.sum(axis=0)) / count
    return shares


def _handed_down(carried: Array, above: tuple[Member, ...], members: tuple[Member, ...]) -> Array:
    """From the loads of the storey above to this storey's members."""
    rows = {member: index for index, member in enumerate(members)}
    lines = lines_of(members)
    below = np.zeros((len(members), 2))
    for member, load in zip(above, carried, strict=True):
        if member in rows:
            below[rows[member]] += load
        else:
            midpoints = np.linspace(member.start, member.end, 2 * _SAMPLES_ALONG_A_MEMBER + 1)[1::2]
            below += np.outer(_nearest(midpoints, lines), load)
    return below
