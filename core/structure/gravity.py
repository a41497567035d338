"""Gravity load on walls, by tributary area: each part of a floor goes to the nearest wall or column."""

from functools import lru_cache

import numpy as np

from cortante.core.analysis.case import Case
from cortante.core.project.members import Slab
from cortante.core.structure.condensation import Uprights
from cortante.core.structure.hand import ByStorey
from cortante.core.structure.members import Member, slabs_on
from cortante.core.structure.plane import Array, distances, polygon_properties, samples


def wall_gravity_loads(case: Case, storeys: list[Uprights]) -> dict[Member, tuple[ByStorey, ByStorey]]:
    """Dead and live load at the foot of each storey. What a member carries when it stops passes to the nearest ones below."""
    count = len(storeys)
    loads: dict[Member, tuple[ByStorey, ByStorey]] = {
        member: ([None] * count, [None] * count) for storey in storeys for member in storey.members
    }
    above: tuple[Member, ...] = ()
    carried, own_above = np.zeros((0, 2)), 0.0
    for index in reversed(range(count)):
        members, floor = storeys[index].members, case.floors[index]
        own = floor.height_m * np.array([member.shape.area * member.material.unit_weight_kN_m3 for member in members])
        if members != above:
            carried = _handed_down(above, members).T @ carried
        spread = max(floor.weight_kN - floor.seismic_live_kN - (own.sum() + own_above) / 2, 0.0)
        carried = carried + np.outer(
            _shares(members, slabs_on(case.project.slabs, index)), (spread, floor.live_kN or 0.0)
        )
        carried[:, 0] += own
        for member, (dead, live) in zip(members, carried.tolist(), strict=True):
            loads[member][0][index], loads[member][1][index] = dead, live
        above, own_above = members, own.sum()
    return loads


def _nearest(points: Array, members: tuple[Member, ...]) -> Array:
    """Point × member: all of a point goes to the nearest member, or in equal parts where several tie."""
    gaps = distances(
        points, np.array([member.start for member in members]), np.array([member.end for member in members])
    )
    closest = gaps <= gaps.min(axis=1, keepdims=True) + 1e-9
    shares: Array = closest / closest.sum(axis=1, keepdims=True)
    return shares


def _handed_down(above: tuple[Member, ...], members: tuple[Member, ...]) -> Array:
    rows = [
        np.eye(1, len(members), members.index(member))[0]
        if member in members
        else _nearest(np.linspace(member.start, member.end, 22)[1:-1], members).mean(axis=0)
        for member in above
    ]
    return np.array(rows).reshape(len(above), len(members))


@lru_cache(maxsize=16)
def _shares(members: tuple[Member, ...], slabs: tuple[Slab, ...]) -> Array:
    """Without slabs, the box around the members stands for the floor."""
    ends = np.array([point for member in members for point in (member.start, member.end)])
    (left, bottom), (right, top) = (ends.min(axis=0) - 0.01).tolist(), (ends.max(axis=0) + 0.01).tolist()
    total = np.zeros(len(members))
    for slab in slabs or (Slab(outline_m=((left, bottom), (right, bottom), (right, top), (left, top))),):
        area = polygon_properties(slab.outline_m)[0] - sum(
            polygon_properties(opening)[0] for opening in slab.openings_m
        )
        if len(points := samples(slab.outline_m, slab.openings_m)):
            total += area * _nearest(points, members).mean(axis=0)
    shares: Array = total / (total.sum() or 1)
    return shares
