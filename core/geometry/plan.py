"""Points in plan, in metres, and the kinds of array that the geometry works with."""

import math

import numpy as np
from numpy.typing import NDArray

from cortante.core.common.numbers import brief
from cortante.core.project.fields import Point

Array = NDArray[np.float64]
Indices = NDArray[np.intp]
Mask = NDArray[np.bool_]

TOLERANCE = 0.01  # m: a point this near a line is on it
SHORTEST_MEMBER = 5 * TOLERANCE  # a beam or a wall
_COORDINATE_DIGITS = 11  # enough for a survey coordinate, to the millimetre


def point_text(point: Point) -> str:
    """A point as messages show it, to the millimetre: (6; 4.25)."""
    x = brief(round(point[0], 3), _COORDINATE_DIGITS)
    y = brief(round(point[1], 3), _COORDINATE_DIGITS)
    return f"({x}; {y})"


def midpoint(start: Point, end: Point) -> Point:
    """The point halfway between two others."""
    return (start[0] + end[0]) / 2, (start[1] + end[1]) / 2


def angle_of(start: Point, end: Point) -> float:
    """The direction from one point to another, in radians anticlockwise from X."""
    return math.atan2(end[1] - start[1], end[0] - start[0])


def point_along(start: Point, angle: float, station: float) -> Point:
    """The point that is `station` metres from the start, in a direction given in radians."""
    return start[0] + station * math.cos(angle), start[1] + station * math.sin(angle)


def along_and_across(start: Point, angle: float, point: Point) -> Point:
    """A point's station on the endless line from a start in a direction, and how far it is to the left of that line."""
    x = point[0] - start[0]
    y = point[1] - start[1]
    return x * math.cos(angle) + y * math.sin(angle), y * math.cos(angle) - x * math.sin(angle)


def point_between(start: Point, end: Point, share: float) -> Point:
    """The point at a share of the way from one to another."""
    return start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])
