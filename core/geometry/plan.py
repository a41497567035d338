"""Geometry in plan."""

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from cortante.core.common.numbers import brief
from cortante.core.project.fields import Point, Polygon

Array = NDArray[np.float64]
Indices = NDArray[np.intp]
Segment = tuple[Point, Point]
TOLERANCE = 0.01  # a point this near a line is on it


def point_text(point: Point) -> str:
    return f"({brief(round(point[0], 3), 11)}; {brief(round(point[1], 3), 11)})"


def midpoint(start: Point, end: Point) -> Point:
    return (start[0] + end[0]) / 2, (start[1] + end[1]) / 2


def point_along(start: Point, angle: float, station: float) -> Point:
    return start[0] + station * math.cos(angle), start[1] + station * math.sin(angle)


def segments(lines: Sequence[Segment]) -> Array:
    """Segment × end × coordinate. A segment may be a single point."""
    return np.array(lines, dtype=np.float64).reshape(-1, 2, 2)


def projections(points: Array, lines: Array) -> tuple[Array, Array]:
    """How far along each segment its nearest point to a point is, and the distance between those two. They broadcast."""
    span_x, span_y = lines[..., 1, 0] - lines[..., 0, 0], lines[..., 1, 1] - lines[..., 0, 1]
    x, y, lengths = points[..., 0] - lines[..., 0, 0], points[..., 1] - lines[..., 0, 1], np.hypot(span_x, span_y)
    shares = ((x * span_x + y * span_y) / np.maximum(lengths**2, 1e-12)).clip(0, 1)
    return shares * lengths, np.sqrt((x - shares * span_x) ** 2 + (y - shares * span_y) ** 2)


def distances(points: Array, lines: Array) -> Array:
    """From each point (rows) to each segment (columns)."""
    return projections(points[:, None], lines)[1]


def contacts(lines: Array, others: Array, reach: Array) -> tuple[Indices, Indices, Array]:
    """Where lines meet others: they cross, or an end of one is within the other's `reach` of the other one.

    Gives the line, the other and the distance along the line, in order of line and distance. A pair may meet many times.
    """
    low, high = others.min(axis=1) - reach[:, None], others.max(axis=1) + reach[:, None]
    (left, bottom), (right, top) = lines.min(axis=1).T[..., None], lines.max(axis=1).T[..., None]
    first, second = np.nonzero(
        (left <= high[:, 0]) & (right >= low[:, 0]) & (bottom <= high[:, 1]) & (top >= low[:, 1])
    )
    ours, theirs = lines[first], others[second]
    their_ends, their_gaps = projections(theirs, ours[:, None])
    our_gaps = projections(ours, theirs[:, None])[1]
    lengths, (share, crosses) = np.hypot(*(ours[:, 1] - ours[:, 0]).T), _crossings(ours, theirs)
    stations = np.column_stack([their_ends, 0 * lengths, lengths, share * lengths])
    met = np.column_stack([np.hstack([their_gaps, our_gaps]) <= reach[second, None], crosses])
    pair, found = np.nonzero(met)[0], stations[met]
    order = np.lexsort((found, first[pair]))
    return first[pair[order]], second[pair[order]], found[order]


def _crossings(ours: Array, theirs: Array) -> tuple[Array, NDArray[np.bool_]]:
    """At what share of its length each segment crosses its partner's line, and whether that is inside both."""
    a, b, apart = ours[:, 1] - ours[:, 0], theirs[:, 1] - theirs[:, 0], theirs[:, 0] - ours[:, 0]
    turn = a[:, 0] * b[:, 1] - a[:, 1] * b[:, 0]
    slanted = np.abs(turn) > 1e-3 * np.hypot(*a.T) * np.hypot(*b.T)
    turn = np.where(slanted, turn, 1)
    share, theirs_share = ((apart[:, 0] * line[:, 1] - apart[:, 1] * line[:, 0]) / turn for line in (b, a))
    return share, slanted & (share > 0) & (share < 1) & (theirs_share > 0) & (theirs_share < 1)


def edges(polygon: Polygon) -> list[Segment]:
    return [(a, b) for a, b in zip(polygon, (*polygon[1:], polygon[0]), strict=True) if a != b]


def crosses_itself(polygon: Polygon) -> bool:
    """A side may meet only itself and its two neighbours, and those only at its ends."""
    sides = segments(edges(polygon))
    side, other, stations = contacts(sides, sides, np.full(len(sides), 1e-6))
    apart, lengths = (other - side) % len(sides), np.hypot(*(sides[:, 1] - sides[:, 0]).T)[side]
    at_a_corner = ((apart == 1) & (stations > lengths - 1e-5)) | ((apart == len(sides) - 1) & (stations < 1e-5))
    return not np.all((apart == 0) | at_a_corner)


def polygon_properties(polygon: Polygon) -> tuple[float, Point, float]:
    """Area, centroid, and the squared polar radius of gyration about it."""
    area, moment_x, moment_y, polar = _moments(polygon)
    if abs(area) < 1e-9:
        return 0.0, polygon[0], 0.0
    x, y = moment_x / area, moment_y / area
    return abs(area), (x + polygon[0][0], y + polygon[0][1]), polar / area - x**2 - y**2


def _moments(polygon: Polygon) -> tuple[float, float, float, float]:
    """About the first corner, which keeps their precision at survey coordinates. Anticlockwise is positive."""
    area = moment_x = moment_y = polar = 0.0
    for (x, y), (x2, y2) in edges(tuple((x - polygon[0][0], y - polygon[0][1]) for x, y in polygon)):
        twice = x * y2 - x2 * y
        area += twice / 2
        moment_x += (x + x2) * twice / 6
        moment_y += (y + y2) * twice / 6
        polar += (x * x + x * x2 + x2 * x2 + y * y + y * y2 + y2 * y2) * twice / 12
    return area, moment_x, moment_y, polar


def net_area(outline: Polygon, openings: Sequence[Polygon] = ()) -> float:
    return polygon_properties(outline)[0] - sum(polygon_properties(opening)[0] for opening in openings)


def boundary(outline: Polygon, openings: Sequence[Polygon] = ()) -> Array:
    """The sides of a region, each with the region on its left."""
    rings = [(outline, True), *((opening, False) for opening in openings)]
    return segments(
        [side for ring, outer in rings for side in edges(ring if (_moments(ring)[0] > 0) == outer else ring[::-1])]
    )


def shared_area(first: Array, second: Array) -> float:
    """Of two boundaries. A region is a signed sum of the strips under its sides, and two strips share the lower one."""
    first, second = first - first[0, 0], second - first[0, 0]
    left = np.maximum.outer(first[:, :, 0].min(axis=1), second[:, :, 0].min(axis=1))
    right = np.minimum.outer(first[:, :, 0].max(axis=1), second[:, :, 0].max(axis=1))
    ours, theirs = np.nonzero(right > left)
    x, heights, sign = np.array([left[ours, theirs], right[ours, theirs]]), [], np.ones(len(ours))
    for sides in (first[ours], second[theirs]):
        run, rise = (sides[:, 1] - sides[:, 0]).T
        heights.append(sides[:, 0, 1] + (x - sides[:, 0, 0]) / run * rise)
        sign *= np.sign(run)
    a, b = heights[0] - heights[1]
    spread = np.abs(a) + np.abs(b)
    mean_gap = np.where(a * b < 0, (a * a + b * b) / np.maximum(spread, 1e-300), spread) / 2
    return float((sign * (x[1] - x[0]) * ((heights[0] + heights[1]).mean(axis=0) - mean_gap) / 2).sum())


def inside(points: Array, outline: Polygon, openings: Sequence[Polygon] = ()) -> NDArray[np.bool_]:
    x, y = points.T
    within = np.zeros(len(points), dtype=bool)
    for (x1, y1), (x2, y2) in edges(outline):
        if y1 != y2:
            within ^= ((y1 > y) != (y2 > y)) & (x < x1 + (y - y1) * (x2 - x1) / (y2 - y1))
    for opening in openings:
        within &= ~inside(points, opening)
    return within


def samples(outline: Polygon, openings: Sequence[Polygon] = (), count: int = 4000) -> Array:
    """Points that stand for equal parts of a region, from at least `count` in the box around it.

    They form a Fibonacci lattice, whose rows do not line up with walls as a grid's do. It is mirrored about the box's
    axes, so that a symmetric plan gives symmetric results.
    """
    step, size = 1, 2
    while 4 * size < count:
        step, size = size, step + size
    numbers = np.arange(size)
    quarter = (np.column_stack([numbers, numbers * step % size]) + 0.5) / size
    low, high = np.min(outline, axis=0), np.max(outline, axis=0)
    points: Array = np.vstack([quarter * signs for signs in ((1, 1), (1, -1), (-1, 1), (-1, -1))])
    points = (low + high) / 2 + points * (high - low) / 2
    return np.compress(inside(points, outline, openings), points, axis=0)
