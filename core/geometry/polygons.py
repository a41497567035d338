"""Polygons in plan, and regions: an outline less its openings. Lengths are in metres."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from cortante.core.geometry.plan import Array, Mask, along_and_across, angle_of, point_between
from cortante.core.geometry.segments import Segment, contacts, lengths_of, segments, vectors_of
from cortante.core.project.fields import Point, Polygon

_NO_AREA = 1e-9  # m²
_TOUCHING = 1e-6  # m: two sides this near each other meet
_AT_A_CORNER = 1e-5  # m
_TINY = 1e-300  # it keeps 0/0 out of a branch that np.where then discards
_QUADRANTS = ((1, 1), (1, -1), (-1, 1), (-1, -1))


class PolygonProperties(NamedTuple):
    """A polygon's area in m², its centroid, and the square of its polar radius of gyration about that, in m²."""

    area: float
    centroid: Point
    gyration: float


class _Moments(NamedTuple):
    """The integrals of 1, x, y and x² + y² over a polygon. Corners in clockwise order reverse their signs."""

    area: float
    of_x: float
    of_y: float
    polar: float


def edges(polygon: Polygon) -> list[Segment]:
    """A polygon's sides, in order. A repeated corner makes no side."""
    closed = (*polygon, polygon[0])
    return [(start, end) for start, end in pairwise(closed) if start != end]


def crosses_itself(polygon: Polygon) -> bool:
    """Whether two sides meet anywhere but at the corner between neighbours."""
    sides = segments(edges(polygon))
    count = len(sides)
    met = contacts(sides, sides, np.full(count, _TOUCHING))

    # Each of these has an entry for each contact.
    sides_ahead = (met.others - met.lines) % count
    lengths = lengths_of(sides)[met.lines]
    with_itself = sides_ahead == 0
    with_the_next = (sides_ahead == 1) & (met.stations > lengths - _AT_A_CORNER)
    with_the_previous = (sides_ahead == count - 1) & (met.stations < _AT_A_CORNER)
    return not np.all(with_itself | with_the_next | with_the_previous)


def polygon_properties(polygon: Polygon) -> PolygonProperties:
    """The area, centroid and gyration of a polygon. One that has no area is taken as a point at its first corner."""
    moments = _moments(polygon)
    if abs(moments.area) < _NO_AREA:
        return PolygonProperties(0.0, polygon[0], 0.0)
    x = moments.of_x / moments.area
    y = moments.of_y / moments.area
    first_x, first_y = polygon[0]
    return PolygonProperties(
        area=abs(moments.area),
        centroid=(x + first_x, y + first_y),
        gyration=moments.polar / moments.area - x**2 - y**2,
    )


def _moments(polygon: Polygon) -> _Moments:
    """About the first corner, which keeps their precision at survey coordinates."""
    first_x, first_y = polygon[0]
    shifted = tuple((x - first_x, y - first_y) for x, y in polygon)
    area = of_x = of_y = polar = 0.0
    for (x1, y1), (x2, y2) in edges(shifted):
        twice_triangle = x1 * y2 - x2 * y1  # between this side and the first corner
        area += twice_triangle / 2
        of_x += (x1 + x2) * twice_triangle / 6
        of_y += (y1 + y2) * twice_triangle / 6
        polar += (x1 * x1 + x1 * x2 + x2 * x2 + y1 * y1 + y1 * y2 + y2 * y2) * twice_triangle / 12
    return _Moments(area=area, of_x=of_x, of_y=of_y, polar=polar)


def net_area(outline: Polygon, openings: Sequence[Polygon] = ()) -> float:
    """The area of a region, in m²."""
    open_area = sum(polygon_properties(opening).area for opening in openings)
    return polygon_properties(outline).area - open_area


def boundary(outline: Polygon, openings: Sequence[Polygon] = ()) -> Array:
    """The sides of a region, each with the region on its left: side × end × coordinate."""
    sides = edges(_anticlockwise(outline))
    for opening in openings:
        clockwise = _anticlockwise(opening)[::-1]
        sides += edges(clockwise)
    return segments(sides)


def _anticlockwise(polygon: Polygon) -> Polygon:
    if _moments(polygon).area > 0:
        return polygon
    return polygon[::-1]


def shared_area(first: Array, second: Array) -> float:
    """The area in m² that two regions have in common, each given by its boundary.

    A region is the sum of the strips under its sides, each signed by the way that its side runs along X. So the
    common area is a sum over pairs of strips, one from each region, and two strips share what is under the lower side.
    """
    origin = first[0, 0]  # a near origin keeps the precision at survey coordinates
    first = first - origin
    second = second - origin

    # The range of x that two sides have in common: side of the first × side of the second.
    left = np.maximum.outer(first[:, :, 0].min(axis=1), second[:, :, 0].min(axis=1))
    right = np.minimum.outer(first[:, :, 0].max(axis=1), second[:, :, 0].max(axis=1))
    in_first, in_second = np.nonzero(right > left)
    ours = first[in_first]  # pair × end × coordinate
    theirs = second[in_second]

    limits = np.array([left[in_first, in_second], right[in_first, in_second]])  # left or right × pair
    widths = limits[1] - limits[0]
    lower_heights = _mean_of_lower(_heights_at(ours, limits), _heights_at(theirs, limits))
    signs = np.sign(vectors_of(ours)[:, 0]) * np.sign(vectors_of(theirs)[:, 0])
    return float((signs * widths * lower_heights).sum())


def _heights_at(sides: Array, x: Array) -> Array:
    """The y of each side at some values of x. Both x and y have the axes value × side."""
    start_x, start_y = sides[:, 0].T
    run, rise = vectors_of(sides).T
    heights: Array = start_y + (x - start_x) / run * rise
    return heights


def _mean_of_lower(ours: Array, theirs: Array) -> Array:
    """The mean height of the lower of two straight lines, from their heights as left or right × pair.

    The lower of a and b is (a + b − |a − b|)/2. The gap |a − b| is a trapezium, or two triangles if the lines cross.
    """
    left_gap, right_gap = ours - theirs
    both_gaps = np.abs(left_gap) + np.abs(right_gap)
    trapezium = both_gaps / 2
    triangles = (left_gap**2 + right_gap**2) / np.maximum(both_gaps, _TINY) / 2
    mean_gap = np.where(left_gap * right_gap < 0, triangles, trapezium)
    mean_sum = (ours + theirs).mean(axis=0)
    mean_lower: Array = (mean_sum - mean_gap) / 2
    return mean_lower


def inside(points: Array, outline: Polygon, openings: Sequence[Polygon] = ()) -> Mask:
    """Whether each point is in a region. It is in a polygon if a ray from it along X crosses an odd number of sides."""
    x, y = points.T
    within = np.zeros(len(points), dtype=bool)
    for (x1, y1), (x2, y2) in edges(outline):
        if y1 != y2:
            level_with_side = (y1 > y) != (y2 > y)
            left_of_side = ((y - y1) * (x2 - x1) - (x - x1) * (y2 - y1)) * math.copysign(1, y2 - y1) > 0
            within ^= level_with_side & left_of_side
    for opening in openings:
        within &= ~inside(points, opening)
    return within


def samples(outline: Polygon, openings: Sequence[Polygon] = (), count: int = 4000) -> Array:
    """Points that stand for equal parts of a region, out of at least `count` in the box around it: point × coordinate.

    They are mirrored about the box's axes, so that a symmetric plan gives symmetric results.
    """
    quadrant = _fibonacci_lattice(count / len(_QUADRANTS))
    about_the_origin = np.vstack([quadrant * signs for signs in _QUADRANTS])  # from -1 to 1
    low = np.min(outline, axis=0)
    high = np.max(outline, axis=0)
    in_the_box: Array = (low + high) / 2 + about_the_origin * (high - low) / 2
    return np.compress(inside(in_the_box, outline, openings), in_the_box, axis=0)


def _fibonacci_lattice(fewest: float) -> Array:
    """Points spread evenly over the unit square, in rows that do not line up with walls as a grid's do."""
    fibonacci = [1, 2]
    while fibonacci[-1] < fewest:
        fibonacci.append(fibonacci[-2] + fibonacci[-1])
    step, size = fibonacci[-2:]
    columns = np.arange(size)
    rows = columns * step % size
    return (np.column_stack([columns, rows]) + 0.5) / size


def convex_hull(points: Sequence[Point]) -> Polygon:
    """The smallest convex polygon around some points, anticlockwise, by Andrew's monotone chain."""
    left_to_right = sorted(set(points))
    lower = _half_hull(left_to_right)
    upper = _half_hull(left_to_right[::-1])
    return (*lower, *upper)


def clipped(polygon: Polygon, window: Polygon) -> Polygon:
    """The part of a polygon that is within a convex one, by Sutherland and Hodgman's method. It may have no corners."""
    for start, end in edges(_anticlockwise(window)):
        angle = angle_of(start, end)
        kept = []
        for first, second in edges(polygon) if polygon else ():
            _along, first_inside = along_and_across(start, angle, first)
            _along, second_inside = along_and_across(start, angle, second)
            if first_inside >= -_TOUCHING:
                kept.append(first)
            if min(first_inside, second_inside) < -_TOUCHING and max(first_inside, second_inside) > _TOUCHING:
                kept.append(point_between(first, second, first_inside / (first_inside - second_inside)))
        polygon = tuple(kept)
    return polygon


def _half_hull(ordered: Sequence[Point]) -> list[Point]:
    """The chain that only turns left, without its last point, at which the other half starts."""
    chain: list[Point] = []
    for point in ordered:
        while len(chain) > 1 and not _turns_left(chain[-2], chain[-1], point):
            chain.pop()
        chain.append(point)
    return chain[:-1]


def _turns_left(first: Point, second: Point, third: Point) -> bool:
    x1, y1 = first
    x2, y2 = second
    x3, y3 = third
    return (x2 - x1) * (y3 - y1) > (y2 - y1) * (x3 - x1)
