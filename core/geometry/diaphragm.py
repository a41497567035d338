"""The shape of a floor's slabs, taken together: its notches and its openings."""

import math
from collections.abc import Sequence
from functools import lru_cache, partial
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from cortante.core.geometry.plan import Array, angle_of
from cortante.core.geometry.polygons import boundary, convex_hull, edges, net_area
from cortante.core.geometry.slabs import slabs_on
from cortante.core.project.fields import Point, Polygon
from cortante.core.project.members import Slab

_HAIRLINE = 1e-6  # m
_HAIRLINE_DECIMALS = 6
_CLEARLY_DEEPER = 10 * _HAIRLINE  # so that a notch that is exactly as deep as the limit is not over it
_CLEARLY_SMALLER = 0.99


class Diaphragm(NamedTuple):
    """A floor's slabs, in the rectangle that bounds them. Lengths are in m, and areas in m²."""

    sides: Array  # of the slabs and their openings, from a corner of the rectangle: side × end × coordinate
    size: Point  # of the rectangle
    area: float
    outline_area: float  # with the openings
    hull_area: float  # with the openings, the notches and the courtyards

    def widest_notch(self, depth: float) -> float:
        """The widest notch that is deeper than a share of the plan, as a share of the side that it is in."""
        shares = []
        for along, across in ((0, 1), (1, 0)):
            length = self.size[along]
            reach = depth * self.size[across] + _CLEARLY_DEEPER
            stations = self.sides[:, :, along]
            from_near_edge = self.sides[:, :, across]
            from_far_edge = self.size[across] - from_near_edge
            for depths in (from_near_edge, from_far_edge):
                strip = _Strip(stations, depths, reach, length)
                shares.append(strip.widest_gap() / length)
        return max(shares)


def diaphragms(slabs: Sequence[Slab], count: int) -> list[Diaphragm | None]:
    """The diaphragm of each of `count` floors, or None where it has no slab."""
    return [_diaphragm(slabs_on(slabs, storey)) for storey in range(count)]


@lru_cache(maxsize=8)
def _diaphragm(slabs: tuple[Slab, ...]) -> Diaphragm | None:
    if not slabs:
        return None
    hull = convex_hull([corner for slab in slabs for corner in slab.outline_m])
    as_drawn = np.vstack([boundary(slab.outline_m, slab.openings_m) for slab in slabs])
    squared_up = _in_turned_axes(as_drawn, _angle_of_plan(hull))
    sides = squared_up - squared_up.min(axis=(0, 1))
    width, length = sides.max(axis=(0, 1)).tolist()
    return Diaphragm(
        sides=sides,
        size=(width, length),
        area=sum(net_area(slab.outline_m, slab.openings_m) for slab in slabs),
        outline_area=sum(net_area(slab.outline_m) for slab in slabs),
        hull_area=net_area(hull),
    )


def _angle_of_plan(hull: Polygon) -> float:
    """Zero, unless the plan is drawn turned: then the direction of the side whose rectangle bounds it most tightly."""
    bounding_area = partial(_bounding_area, np.array(hull))
    angles = [angle_of(start, end) for start, end in edges(hull)]
    tightest = min(angles, key=bounding_area)
    if bounding_area(tightest) < _CLEARLY_SMALLER * bounding_area(0.0):
        return tightest
    return 0.0


def _bounding_area(corners: Array, angle: float) -> float:
    size = np.ptp(_in_turned_axes(corners, angle), axis=0)
    return float(size.prod())


def _in_turned_axes(points: Array, angle: float) -> Array:
    """The coordinates of points, which are the last axis, in axes that are turned anticlockwise by an angle."""
    cos = math.cos(angle)
    sin = math.sin(angle)
    rotation: Array = np.array([[cos, -sin], [sin, cos]])
    return points @ rotation


class _Strip:
    """A strip of the floor along one edge of its bounding rectangle, `reach` deep and `length` long.

    The slabs' sides are given by their `stations` along the strip and their `depths` into it, both as side × end.
    """

    def __init__(self, stations: Array, depths: Array, reach: float, length: float) -> None:
        self._reach = reach
        self._length = length
        enters_strip = depths.min(axis=1) < reach
        has_width = np.ptp(stations, axis=1) > _HAIRLINE
        counted = enters_strip & has_width

        # Each of these has an entry for each side that is counted.
        self._starts, self._ends = stations[counted].T
        self._start_depths, end_depths = depths[counted].T
        self._slopes = (end_depths - self._start_depths) / (self._ends - self._starts)
        self._leaves_strip = depths[counted].max(axis=1) > reach

    def widest_gap(self) -> float:
        """The length of the longest stretch that has no slab, in m."""
        widest = 0.0
        gap = 0.0
        for start, end in pairwise(self._breaks()):
            if self._slab_depth((start + end) / 2) < _HAIRLINE:
                gap += end - start
                widest = max(widest, gap)
            else:
                gap = 0.0
        return widest

    def _breaks(self) -> list[float]:
        """The stations at which a gap may start or end: where a side ends, or leaves the strip."""
        leaving = self._leaves_strip
        exits = self._starts[leaving] + (self._reach - self._start_depths[leaving]) / self._slopes[leaving]
        stations = np.concatenate([[0, self._length], self._starts, self._ends, exits])
        breaks: list[float] = sorted(set(stations.round(_HAIRLINE_DECIMALS).tolist()))
        return breaks

    def _slab_depth(self, station: float) -> float:
        """How much of the strip's depth is slab, at a station.

        Going in, the sides that are crossed enter and leave the slab in turn, and run opposite ways. So the depths
        that lie behind them, signed by the way that they run, add up to the slab's.
        """
        crossed = (self._starts - station) * (self._ends - station) < 0
        behind = self._reach - self._start_depths - self._slopes * (station - self._starts)
        signed = np.sign(self._ends - self._starts) * np.maximum(behind, 0)
        return float(abs(signed[crossed].sum()))
