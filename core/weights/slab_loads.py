"""How the slabs' loads divide among the spans, walls and columns that bear them, and along each of those.

A slab is cut into thin strips that start at a bearer, and end where another bearer takes over. Two ways, they stand
square to it, with a fan of wedges around an open corner or a column. One way, they run along the slab's span.
"""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from cortante.core.common.series import clamp
from cortante.core.geometry.loads import STATIONS
from cortante.core.geometry.plan import Array, Indices, angle_of
from cortante.core.geometry.polygons import boundary
from cortante.core.geometry.rays import Rays, first_crossings, nearest_home, over_a_region
from cortante.core.geometry.segments import Segment, distances, lengths_of, segments, vectors_of
from cortante.core.project.fields import Point, Polygon

_STRIPS_ON_A_FLOOR = 4800  # on each side of its bearers
_STRIPS_OF_A_BEARER = (24, 192)
_CLEAR = 1e-6  # m: a strip starts this far from its bearer, which is then behind it
_NODE_DECIMALS = 6
_FAR = 1e9  # m


class Region(NamedTuple):
    """A slab's shape, and the angle of its span from X if it spans one way."""

    outline: Polygon
    openings: tuple[Polygon, ...]
    span_deg: float | None


class _Strips(NamedTuple):
    """Each array has an entry for each strip."""

    rays: Rays
    reach: Array  # in m
    widths: Array  # in m
    wedges: Array  # in radians: what a strip widens by
    bearers: Indices
    places: Array  # on the bearer, as a share of its length


@lru_cache(maxsize=16)
def slab_shares(bearers: tuple[Segment, ...], slabs: tuple[Region, ...]) -> list[tuple[Indices, Array]]:
    """For each slab of a floor, the bearers that it loads, and the share of its load at their stations.

    A column is a bearer of no length.
    """
    origin = np.array(slabs[0].outline[0])  # a near origin keeps the precision at survey coordinates
    lines = segments(bearers) - origin
    outlines = [boundary(slab.outline, slab.openings) - origin for slab in slabs]
    corners = np.vstack(outlines)[:, 0]
    two_ways = _two_way_strips(lines, corners)
    angles = {slab.span_deg for slab in slabs if slab.span_deg is not None}
    one_way = {angle: _one_way_strips(lines, corners, math.radians(angle)) for angle in angles}
    found = []
    for slab, sides in zip(slabs, outlines, strict=True):
        if slab.span_deg is None:
            areas = _areas(two_ways, sides, len(lines))
        else:
            areas = _areas(one_way[slab.span_deg], sides, len(lines))
            for band in _bands_without_a_bearer(lines, sides, math.radians(slab.span_deg)):
                areas += _areas(two_ways, sides, len(lines), band)
        if areas.sum() <= 0:  # it is so small that it lies between two strips
            areas[distances(sides[:1, 0], lines).argmin(), len(STATIONS) // 2] = 1
        loaded = np.flatnonzero(areas.any(axis=1))
        found.append((loaded, areas[loaded] / areas.sum()))
    return found


def _two_way_strips(lines: Array, corners: Array) -> _Strips:
    count = _strip_count(lines)
    bearers = np.flatnonzero(lengths_of(lines) > 0)
    x, y = vectors_of(lines[bearers]).T
    square = np.column_stack([-y, x]) / np.hypot(x, y)[:, None]
    bundles = _joined([_parallel(lines, bearers, square, corners, count), *_fans(lines, 2 * count)])
    leaves_x = bundles.rays.between(np.array([1, 0]), corners[:, 0].min(), corners[:, 0].max())[1]
    leaves_y = bundles.rays.between(np.array([0, 1]), corners[:, 1].min(), corners[:, 1].max())[1]
    return bundles._replace(reach=nearest_home(bundles.rays, lines, np.minimum(leaves_x, leaves_y)))


def _one_way_strips(lines: Array, corners: Array, angle: float) -> _Strips:
    """Each goes half of the way to the next bearer, or on for ever."""
    bearers = np.flatnonzero(np.abs(vectors_of(lines) @ _across(angle)) > _CLEAR)
    directions = np.tile([math.cos(angle), math.sin(angle)], (len(bearers), 1))
    breaks = np.vstack([corners, lines.reshape(-1, 2)])
    strips = _parallel(lines, bearers, directions, breaks, _strip_count(lines))
    return strips._replace(reach=np.minimum(first_crossings(strips.rays, lines[bearers]) / 2, _FAR))


def _strip_count(lines: Array) -> int:
    return int(clamp(_STRIPS_ON_A_FLOOR / len(lines), *_STRIPS_OF_A_BEARER))


def _across(angle: float) -> Array:
    return np.array([-math.sin(angle), math.cos(angle)])


def _parallel(lines: Array, bearers: Indices, directions: Array, breaks: Array, count: int) -> _Strips:
    """A bundle for each of some bearers, on both sides of it. Their edges move to pass through the points of a break."""
    starts = lines[bearers, 0]
    vectors = vectors_of(lines[bearers])
    across = directions[:, ::-1] * (-1, 1)
    widths = (vectors * across).sum(axis=1)[:, None]
    edges = np.tile(np.linspace(0, 1, count + 1), (len(bearers), 1))
    at_breaks = (across @ breaks.T - (across * starts).sum(axis=1)[:, None]) / widths  # bearer × break
    is_inside = (np.rint(at_breaks * count) > 0) & (np.rint(at_breaks * count) < count)
    edges[np.nonzero(is_inside)[0], np.rint(at_breaks[is_inside] * count).astype(np.intp)] = at_breaks[is_inside]

    places = np.tile((edges[:, :-1] + edges[:, 1:]) / 2, 2)
    sides = np.repeat([1, -1], count)
    dx = directions[:, :1] * sides
    dy = directions[:, 1:] * sides
    x = starts[:, :1] + places * vectors[:, :1] + _CLEAR * dx
    y = starts[:, 1:] + places * vectors[:, 1:] + _CLEAR * dy
    return _Strips(
        rays=Rays(x, y, dx, dy),
        reach=np.zeros(x.shape),
        widths=np.tile(np.diff(edges), 2) * np.abs(widths),
        wedges=np.zeros(x.shape),
        bearers=np.repeat(bearers[:, None], 2 * count, axis=1),
        places=places,
    )


def _fans(lines: Array, count: int) -> Iterator[_Strips]:
    """The bearers that end at a node share its fan. A column there has it only if it is alone."""
    leaving: dict[Point, list[tuple[float, int, float]]] = defaultdict(list)  # each one's angle, row and end
    columns = {}
    for row, (start, end) in enumerate(lines.tolist()):
        if start == end:
            columns[_node(start)] = row
        else:
            leaving[_node(start)].append((angle_of(start, end), row, 0.0))
            leaving[_node(end)].append((angle_of(end, start), row, 1.0))
    for node, row in columns.items():
        if node not in leaving:
            yield _fan(lines, (row, 0.0), (0.0, 2 * math.pi), 1.0, count)
    for ends in leaving.values():
        angles = sorted(angle for angle, _row, _place in ends)
        for before, after in zip(angles, [*angles[1:], angles[0] + 2 * math.pi], strict=True):
            if after - before > math.pi + _CLEAR:
                opening = (before + math.pi / 2, after - math.pi / 2)
                yield from (_fan(lines, (row, place), opening, 1 / len(ends), count) for _angle, row, place in ends)


def _node(point: Sequence[float]) -> Point:
    return round(point[0], _NODE_DECIMALS), round(point[1], _NODE_DECIMALS)


def _fan(lines: Array, end: tuple[int, float], angles: Point, share: float, count: int) -> _Strips:
    row, place = end
    x, y = lines[row, int(place)]
    wedge = (angles[1] - angles[0]) / count
    middles = angles[0] + wedge * (np.arange(count)[None] + 0.5)
    dx = np.cos(middles)
    dy = np.sin(middles)
    return _Strips(
        rays=Rays(x + _CLEAR * dx, y + _CLEAR * dy, dx, dy),
        reach=np.zeros(dx.shape),
        widths=np.zeros(dx.shape),
        wedges=np.full(dx.shape, share * wedge),
        bearers=np.full(dx.shape, row),
        places=np.full(dx.shape, place),
    )


def _joined(bundles: Sequence[_Strips]) -> _Strips:
    rays, *others = zip(*bundles, strict=True)
    return _Strips(Rays(*map(np.vstack, zip(*rays, strict=True))), *map(np.vstack, others))


def _bands_without_a_bearer(lines: Array, sides: Array, angle: float) -> Iterator[tuple[Array, float, float]]:
    """The bands of a slab, along its span, that no bearer crosses."""
    across = _across(angle)
    covered_to = float((sides @ across).min())
    last = float((sides @ across).max())
    for low, high in [*sorted(np.sort(lines @ across).tolist()), (last, last)]:
        if high - low > _CLEAR or low == last:
            if min(low, last) - covered_to > _CLEAR:
                yield across, covered_to, min(low, last)
            covered_to = max(covered_to, high)


def _areas(strips: _Strips, sides: Array, bearers: int, band: tuple[Array, float, float] | None = None) -> Array:
    """Bearer × station, in m². Each strip is split between the stations on either side of it, which keeps its moment."""
    near = np.zeros(strips.reach.shape)
    far = strips.reach
    limits = [(axis, (sides @ axis).min(), (sides @ axis).max()) for axis in np.eye(2)]
    for limit in [*limits, band] if band else limits:
        enters, leaves = strips.rays.between(*limit)
        near = np.maximum(near, enters)
        far = np.minimum(far, leaves)
    over = far > near
    length, moment = over_a_region(strips.rays.chosen(over), sides, near[over], far[over])
    areas = strips.widths[over] * length + strips.wedges[over] * moment

    count = len(STATIONS)
    place = np.interp(strips.places[over], STATIONS, np.arange(count))
    before = np.minimum(place.astype(np.intp), count - 2)
    to_the_next = areas * (place - before)
    total = np.zeros((bearers, count))
    np.add.at(total, (strips.bearers[over], before), areas - to_the_next)
    np.add.at(total, (strips.bearers[over], before + 1), to_the_next)
    return total
