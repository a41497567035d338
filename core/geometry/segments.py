"""Straight segments in plan: how near they come to points, and where they meet each other.

An array of segments has the axes segment × end × coordinate. A segment may be a single point, as a column is.
A station is a distance along a segment from its first end. Lengths are in metres.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from cortante.core.geometry.plan import Array, Indices, Mask
from cortante.core.project.fields import Point

Segment = tuple[Point, Point]

_LEAST_SQUARED_LENGTH = 1e-12  # m²: it keeps a segment that is a single point from dividing by zero
_LEAST_SLANT = 1e-3  # the sine of the angle under which two segments do not cross


class Contacts(NamedTuple):
    """Places where lines meet others, in order of line and then of station. Each array has an entry for each place."""

    lines: Indices
    others: Indices
    stations: Array  # along the line


def segments(lines: Sequence[Segment]) -> Array:
    """Pairs of points as an array: segment × end × coordinate."""
    return np.array(lines, dtype=np.float64).reshape(-1, 2, 2)


def vectors_of(lines: Array) -> Array:
    """From each segment's first end to its second: segment × coordinate."""
    return lines[:, 1] - lines[:, 0]


def lengths_of(lines: Array) -> Array:
    """The length of each segment."""
    vectors = vectors_of(lines)
    return np.hypot(vectors[:, 0], vectors[:, 1])


def distances(points: Array, lines: Array) -> Array:
    """The distance from each point to each segment: point × segment."""
    _stations, gaps = _projections(points[:, None], lines)
    return gaps


def contacts(lines: Array, others: Array, reach: Array) -> Contacts:
    """Where lines meet others. A pair may meet at several places.

    Two meet where they cross, and where an end of either is near the other one. `reach` says how near, for each of
    the others.
    """
    line_of_pair, other_of_pair = _nearby_pairs(lines, others, reach)
    ours = lines[line_of_pair]  # pair × end × coordinate
    theirs = others[other_of_pair]
    pair_reach = reach[other_of_pair, None]

    their_stations, their_gaps = _projections(theirs, ours[:, None])  # pair × end
    _stations, our_gaps = _projections(ours, theirs[:, None])
    crossing_shares, crosses = _crossings(ours, theirs)
    lengths = lengths_of(ours)

    # Pair × the five ways to meet: at their two ends, at our two ends, and by crossing.
    stations = np.column_stack([their_stations, np.zeros_like(lengths), lengths, crossing_shares * lengths])
    meets = np.column_stack([their_gaps <= pair_reach, our_gaps <= pair_reach, crosses])

    pairs, ways = np.nonzero(meets)
    found = stations[pairs, ways]
    order = np.lexsort((found, line_of_pair[pairs]))  # the last key sorts first
    ordered_pairs = pairs[order]
    return Contacts(line_of_pair[ordered_pairs], other_of_pair[ordered_pairs], found[order])


def _nearby_pairs(lines: Array, others: Array, reach: Array) -> tuple[Indices, Indices]:
    """The line and the other of each pair whose bounding boxes come within reach. No other pair can meet."""
    our_low = lines.min(axis=1)  # segment × coordinate
    our_high = lines.max(axis=1)
    their_low = others.min(axis=1) - reach[:, None]
    their_high = others.max(axis=1) + reach[:, None]
    near_in_x = (our_low[:, 0, None] <= their_high[:, 0]) & (our_high[:, 0, None] >= their_low[:, 0])  # line × other
    near_in_y = (our_low[:, 1, None] <= their_high[:, 1]) & (our_high[:, 1, None] >= their_low[:, 1])
    line_of_pair, other_of_pair = np.nonzero(near_in_x & near_in_y)
    return line_of_pair, other_of_pair


def _projections(points: Array, lines: Array) -> tuple[Array, Array]:
    """The station at which a segment is nearest to a point, and the gap between them there.

    The leading axes of the points and of the segments broadcast together, and are the axes of both results.
    """
    start_x = lines[..., 0, 0]
    start_y = lines[..., 0, 1]
    run = lines[..., 1, 0] - start_x
    rise = lines[..., 1, 1] - start_y
    lengths = np.hypot(run, rise)

    x = points[..., 0] - start_x
    y = points[..., 1] - start_y
    squared_lengths = np.maximum(lengths**2, _LEAST_SQUARED_LENGTH)
    shares = ((x * run + y * rise) / squared_lengths).clip(0, 1)
    gaps = np.sqrt((x - shares * run) ** 2 + (y - shares * rise) ** 2)
    return shares * lengths, gaps


def _crossings(ours: Array, theirs: Array) -> tuple[Array, Mask]:
    """For each pair, the share of our length at which the two lines cross, and whether that is inside both segments."""
    our_vectors = vectors_of(ours)
    their_vectors = vectors_of(theirs)
    between_starts = theirs[:, 0] - ours[:, 0]

    turn = _cross_product(our_vectors, their_vectors)
    slanted = np.abs(turn) > _LEAST_SLANT * lengths_of(ours) * lengths_of(theirs)
    divisor = np.where(slanted, turn, 1)  # the shares of a parallel pair are never used
    our_shares = _cross_product(between_starts, their_vectors) / divisor
    their_shares = _cross_product(between_starts, our_vectors) / divisor

    inside_ours = (our_shares > 0) & (our_shares < 1)
    inside_theirs = (their_shares > 0) & (their_shares < 1)
    return our_shares, slanted & inside_ours & inside_theirs


def _cross_product(first: Array, second: Array) -> Array:
    return first[:, 0] * second[:, 1] - first[:, 1] * second[:, 0]
