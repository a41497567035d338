"""Walls out of a drawing's lines, which may be their centre lines, their outlines or their two faces. Lengths are in m."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from cortante.core.geometry.plan import TOLERANCE, midpoint
from cortante.core.importing.dxf import Polyline, is_closed
from cortante.core.project.fields import Point

THINNEST_WALL = 0.06  # two lines nearer than this are one face, drawn again or with its plaster
THICKEST_WALL = 0.6
LONGEST_END = math.sqrt(2) * THICKEST_WALL  # of a wall, if it is mitred

_PARALLEL = 0.02  # the sine of the largest angle between parallel lines
_THICKEST_RECTANGLE = 0.9  # and only if it is so many times as long
_SLENDER = 4
_FARTHEST_FROM_AXIS = 0.16
_ODD_DIRECTION = (math.cos(0.7), math.sin(0.7))  # no wall is likely to be square to it

Stretch = tuple[float, float]
"""A part of a line, between two distances from its start."""


class Line(NamedTuple):
    """A straight line in plan. With a thickness, it is a wall's centre line."""

    start: Point
    end: Point
    thickness: float = 0.0

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)

    @property
    def direction(self) -> Point:
        return (self.end[0] - self.start[0]) / self.length, (self.end[1] - self.start[1]) / self.length

    def place_of(self, point: Point) -> tuple[float, float]:
        """How far a point is along the line, and how far to its left."""
        cosine, sine = self.direction
        x = point[0] - self.start[0]
        y = point[1] - self.start[1]
        return x * cosine + y * sine, y * cosine - x * sine

    def point_at(self, along: float, left: float = 0.0) -> Point:
        """The inverse of `place_of`."""
        cosine, sine = self.direction
        return self.start[0] + along * cosine - left * sine, self.start[1] + along * sine + left * cosine

    def part(self, stretch: Stretch) -> "Line":
        """A stretch of it, as a line."""
        return Line(self.point_at(stretch[0]), self.point_at(stretch[1]), self.thickness)

    def sine_to(self, other: "Line") -> float:
        """The sine of the angle from this line to another."""
        return self.direction[0] * other.direction[1] - self.direction[1] * other.direction[0]

    def shadow_of(self, other: "Line") -> Stretch:
        """Between which distances along this line the ends of another lie."""
        first, last = sorted(self.place_of(point)[0] for point in (other.start, other.end))
        return first, last

    def beside(self, other: "Line") -> tuple[Stretch, float] | None:
        """The stretch that a parallel line runs along, and how far to the left it is there. None for any other."""
        if abs(self.sine_to(other)) > _PARALLEL:
            return None
        first, last = self.shadow_of(other)
        stretch = max(first, 0.0), min(last, self.length)
        if stretch[1] - stretch[0] < TOLERANCE:
            return None
        middle = self.point_at(sum(stretch) / 2)
        return stretch, self.place_of(other.point_at(other.place_of(middle)[0]))[1]


class Neighbours:
    """Finds the lines that come near another, without measuring them all."""

    def __init__(self, lines: Sequence[Line]) -> None:
        ends = np.array([(line.start, line.end) for line in lines]).reshape(-1, 2, 2)  # line × end × coordinate
        self._low = ends.min(axis=1)
        self._high = ends.max(axis=1)

    def of(self, line: Line, reach: float) -> list[int]:
        """The indices of the lines whose boxes are within reach of this one's."""
        ends = np.array([line.start, line.end])
        is_near = (self._low <= ends.max(axis=0) + reach) & (self._high >= ends.min(axis=0) - reach)
        indices: list[int] = np.flatnonzero(is_near.all(axis=1)).tolist()
        return indices


class Paired(NamedTuple):
    """The walls between faces, and the lines or parts of lines that face no other."""

    walls: list[Line]
    lone_lines: list[Line]
    odd_ends: list[Line]  # what is left of a face where the other one stops


def sides_of(polyline: Polyline) -> list[Line]:
    """A polyline's straight stretches."""
    return [Line(start, end) for start, end in pairwise(polyline) if math.dist(start, end) >= TOLERANCE]


def total_length(lines: Sequence[Line]) -> float:
    """Their lengths, added up."""
    return sum(line.length for line in lines)


def outlined(polyline: Polyline) -> Paired | None:
    """The walls inside a thin closed outline, such as a rectangle or an L; None if it is not wholly one."""
    sides = sides_of(polyline)
    if not is_closed(polyline) or not sides:
        return None
    if wall := rectangle(polyline):
        is_slender = wall.thickness <= _THICKEST_RECTANGLE and wall.length >= _SLENDER * wall.thickness
        return Paired([wall], [], []) if wall.thickness <= THICKEST_WALL or is_slender else None
    found = paired(sides)
    ends = found.lone_lines + found.odd_ends
    if not found.walls or any(line.length > LONGEST_END for line in ends):
        return None
    return Paired(found.walls, [], ends)


def rectangle(polyline: Polyline) -> Line | None:
    """A rectangle as its longer centre line, with the shorter side for a thickness; None for any other shape."""
    sides = sides_of(polyline)
    if not is_closed(polyline) or len(sides) != 4:
        return None
    if any(abs(side.sine_to(following)) < 1 - _PARALLEL for side, following in pairwise(sides)):
        return None
    shorter = min(range(2), key=lambda index: sides[index].length)
    one_end = sides[shorter]
    other_end = sides[shorter + 2]
    thickness = min(one_end.length, other_end.length)
    return Line(midpoint(one_end.start, one_end.end), midpoint(other_end.start, other_end.end), thickness)


def without_axes(lines: Sequence[Line]) -> list[Line]:
    """The lines but those that run midway between two others, as a wall's axis does between its faces."""
    neighbours = Neighbours(lines)

    def is_axis(line: Line) -> bool:
        beside = filter(None, (line.beside(lines[near]) for near in neighbours.of(line, _FARTHEST_FROM_AXIS)))
        offsets = [left for _stretch, left in beside if THINNEST_WALL <= abs(left) <= _FARTHEST_FROM_AXIS]
        return any(abs(one + other) < TOLERANCE for one in offsets for other in offsets)

    return [line for line in lines if not is_axis(line)]


def paired(lines: Sequence[Line]) -> Paired:
    """Pair parallel lines a wall's thickness apart. Four side by side make two walls, so they are taken from one side."""
    faces = sorted(map(_pointing_one_way, lines), key=lambda face: face.place_of((0.0, 0.0))[1])
    free: list[list[Stretch]] = [[(0.0, face.length)] for face in faces]
    neighbours = Neighbours(faces)
    walls = []
    for index, face in enumerate(faces):
        for other, stretch, left in _facing(face, faces, neighbours):
            taken = [face.shadow_of(faces[other].part(part)) for part in free[other]]
            for shared in _common(_common(free[index], [stretch]), taken):
                if shared[1] - shared[0] > abs(left):  # or they are the ends of two walls, across a gap
                    walls.append(
                        Line(face.point_at(shared[0], left / 2), face.point_at(shared[1], left / 2), abs(left))
                    )
                    free[index] = less(free[index], shared)
                    free[other] = less(free[other], faces[other].shadow_of(face.part(shared)))
    lone = [face for face, parts in zip(faces, free, strict=True) if parts == [(0.0, face.length)]]
    odd = [
        face.part(part) for face, parts in zip(faces, free, strict=True) for part in parts if part != (0.0, face.length)
    ]
    return Paired(walls, lone, odd)


def less(stretches: Sequence[Stretch], removed: Stretch) -> list[Stretch]:
    """What is left of some stretches without another."""
    return _common(stretches, [(-math.inf, removed[0]), (removed[1], math.inf)])


def _common(ours: Sequence[Stretch], theirs: Sequence[Stretch]) -> list[Stretch]:
    overlaps = ((max(one[0], other[0]), min(one[1], other[1])) for one in ours for other in theirs)
    return [(first, last) for first, last in overlaps if last - first >= TOLERANCE]


def _pointing_one_way(line: Line) -> Line:
    cosine, sine = line.direction
    if cosine * _ODD_DIRECTION[0] + sine * _ODD_DIRECTION[1] < 0:
        return Line(line.end, line.start)
    return line


def _facing(face: Line, faces: Sequence[Line], neighbours: Neighbours) -> list[tuple[int, Stretch, float]]:
    """The faces that could be a wall's other one, nearest first, each with where it runs beside this one."""
    found = []
    for index in neighbours.of(face, THICKEST_WALL + TOLERANCE):
        beside = face.beside(faces[index])
        if beside and THINNEST_WALL <= abs(beside[1]) <= THICKEST_WALL + TOLERANCE:
            found.append((index, *beside))
    return sorted(found, key=lambda each: abs(each[2]))
