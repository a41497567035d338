"""The shape of a floor's slabs, taken together: its notches and its openings."""

import math
from collections.abc import Sequence
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

import numpy as np

from cortante.core.geometry.members import slabs_on
from cortante.core.geometry.plan import Array, boundary, edges, net_area
from cortante.core.project.fields import Point, Polygon
from cortante.core.project.members import Slab

_HAIRLINE = 1e-6  # m
_CLEARLY_SMALLER = 0.99


class Diaphragm(NamedTuple):
    """`sides` are those of its slabs and openings, measured from a corner of the rectangle of `size` that bounds it."""

    sides: Array
    size: Point
    area: float
    outline_area: float  # with the openings
    hull_area: float  # with the openings, the notches and the courtyards

    def widest_notch(self, depth: float) -> float:
        """The widest notch that is deeper than a share of the plan, as a share of the side that it is in."""
        widths = []
        for along, across in ((0, 1), (1, 0)):
            stations = self.sides[:, :, along]
            near = self.sides[:, :, across]
            far = self.size[across] - near
            reach = depth * self.size[across] + 10 * _HAIRLINE
            widths += [_widest_gap(stations, depths, reach, self.size[along]) for depths in (near, far)]
        return max(widths)


def diaphragms(slabs: Sequence[Slab], count: int) -> list[Diaphragm | None]:
    """Each floor's, or None where it has no slab."""
    return [_diaphragm(slabs_on(slabs, storey)) for storey in range(count)]


@lru_cache(maxsize=8)
def _diaphragm(slabs: tuple[Slab, ...]) -> Diaphragm | None:
    if not slabs:
        return None
    hull = _convex_hull([corner for slab in slabs for corner in slab.outline_m])
    sides = np.vstack([boundary(slab.outline_m, slab.openings_m) for slab in slabs]) @ _axes(hull)
    sides -= sides.min(axis=(0, 1))
    width, length = sides.max(axis=(0, 1)).tolist()
    return Diaphragm(
        sides=sides,
        size=(width, length),
        area=sum(net_area(slab.outline_m, slab.openings_m) for slab in slabs),
        outline_area=sum(net_area(slab.outline_m) for slab in slabs),
        hull_area=net_area(hull),
    )


def _axes(hull: Polygon) -> Array:
    """The project's axes, unless the plan is drawn turned: then those of the side that bounds it most tightly."""

    def turned(angle: float) -> Array:
        return np.array([[math.cos(angle), -math.sin(angle)], [math.sin(angle), math.cos(angle)]])

    def bounding_area(angle: float) -> float:
        return float(np.ptp(corners @ turned(angle), axis=0).prod())

    corners = np.array(hull)
    tightest = min((math.atan2(y2 - y1, x2 - x1) for (x1, y1), (x2, y2) in edges(hull)), key=bounding_area)
    return turned(tightest if bounding_area(tightest) < _CLEARLY_SMALLER * bounding_area(0) else 0)


def _convex_hull(points: Sequence[Point]) -> Polygon:
    """Andrew's monotone chain."""

    def half(ordered: Sequence[Point]) -> list[Point]:
        chain: list[Point] = []
        for point in ordered:
            while len(chain) > 1 and not _turns_left(chain[-2], chain[-1], point):
                chain.pop()
            chain.append(point)
        return chain[:-1]

    ordered = sorted(set(points))
    return (*half(ordered), *half(ordered[::-1]))


def _turns_left(first: Point, second: Point, third: Point) -> bool:
    return (second[0] - first[0]) * (third[1] - first[1]) > (second[1] - first[1]) * (third[0] - first[0])


def _widest_gap(stations: Array, depths: Array, reach: float, length: float) -> float:
    """The share of a strip's length that its longest stretch without slab takes.

    The strip runs along one side of the bounding rectangle, and is `reach` deep. Each slab's side is given by its two
    ends' stations along the strip, and their depths into it.
    """
    counts = (depths.min(axis=1) < reach) & (np.ptp(stations, axis=1) > _HAIRLINE)
    first, last = stations[counts].T
    first_depth, last_depth = depths[counts].T
    slopes = (last_depth - first_depth) / (last - first)
    leaving = depths[counts].max(axis=1) > reach
    exits = first[leaving] + (reach - first_depth[leaving]) / slopes[leaving]
    cuts = np.unique(np.concatenate([[0, length], first, last, exits]).round(6))

    def is_empty(station: float) -> bool:
        """Going in, sides enter and leave the slab in turn, so their signed depths add up to the depth that it fills."""
        crossed = (first - station) * (last - station) < 0
        inside = np.maximum(reach - first_depth - slopes * (station - first), 0)
        return bool(abs((np.sign(last - first) * inside)[crossed].sum()) < _HAIRLINE)

    stretches = zip(map(is_empty, (cuts[:-1] + cuts[1:]) / 2), np.diff(cuts).tolist(), strict=True)
    gaps = [sum(width for _empty, width in run) for empty, run in groupby(stretches, lambda each: each[0]) if empty]
    return float(max(gaps, default=0.0) / length)
