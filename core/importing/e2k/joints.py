"""Where beams meet columns: the lengths that lie inside the joints."""

import math
from collections import defaultdict
from collections.abc import Mapping
from functools import cache

import numpy as np

from cortante.core.geometry.plan import TOLERANCE, angle_of
from cortante.core.geometry.sections import Shape
from cortante.core.geometry.segments import contacts, segments
from cortante.core.importing.e2k.objects import Drawn
from cortante.core.importing.e2k.roles import Cast, Role
from cortante.core.importing.e2k.sections import FrameSection
from cortante.core.project.fields import Point

_OFFSETS = ("LENGTHOFFI", "LENGTHOFFJ")


def column_angle(column: Drawn) -> float:
    """In degrees from X to its width. At ANG 0, its depth lies along X."""
    return (column.assigned.number("ANG", 0.0) + 90) % 360


class Joints:
    """The columns under each floor, and the deepest beam at the head of each."""

    def __init__(self, cast: Cast, sections: Mapping[Drawn, FrameSection], length_unit: float) -> None:
        self._sections = sections
        self._unit = length_unit
        self._rounded = cache(_rounded)
        self._to_face = cache(_to_face)  # floors are mostly alike
        self._under: dict[int, dict[Point, Drawn]] = defaultdict(dict)
        for column in cast.members[Role.COLUMN]:
            for floor in range(column.first + 1, column.last + 1):
                self._under[floor][self._rounded(column.drawn.head.at)] = column.drawn
        beams = cast.by_floor(Role.BEAM)
        self._deepest = {floor: self._deepest_beams(floor, beams[floor]) for floor in self._under}

    def has_a_beam(self, column: Drawn, floor: int) -> bool:
        return column in self._deepest[floor]

    def beam_offsets(self, beam: Drawn, floor: int) -> Point:
        """From its ends i and j, in m: as assigned, or else to the faces of the columns under them."""
        start, end = beam.corners
        faces = []
        for corner in (start, end):
            column = self._under[floor].get(self._rounded(corner.at))
            if column is None:
                faces.append(0.0)
            else:
                faces.append(self._to_face(self._sections[column].shape, column_angle(column), start.at, end.at))
        return self._assigned(beam, _OFFSETS, (faces[0], faces[1]))

    def column_offsets(self, column: Drawn, floor: int) -> Point:
        """From its foot and its head, in m: as assigned, or else the depth of the deepest beam at its head."""
        keys = _OFFSETS if column.foot is column.corners[0] else _OFFSETS[::-1]
        return self._assigned(column, keys, (0.0, self._deepest[floor].get(column, 0.0)))

    def _assigned(self, line: Drawn, keys: tuple[str, ...], automatic: Point) -> Point:
        if not has_offsets(line):
            return automatic
        first, second = (
            line.assigned.number(key, length / self._unit) * self._unit
            for key, length in zip(keys, automatic, strict=True)
        )
        return first, second

    def _deepest_beams(self, floor: int, beams: list[Drawn]) -> dict[Drawn, float]:
        """A beam may end on a column, or run over it."""
        columns = list(self._under[floor].values())
        heads = segments([(point, point) for point in self._under[floor]])
        lines = segments([(beam.corners[0].at, beam.corners[1].at) for beam in beams])
        met = contacts(heads, lines, np.full(len(beams), TOLERANCE))
        deepest: dict[Drawn, float] = {}
        for column, beam in set(zip(met.lines.tolist(), met.others.tolist(), strict=True)):
            depth = self._sections[beams[beam]].shape.depth
            deepest[columns[column]] = max(depth, deepest.get(columns[column], 0.0))
        return deepest


def has_offsets(line: Drawn) -> bool:
    """Whether the file gives the length inside a joint at either end."""
    return not line.assigned.keys.keys().isdisjoint(_OFFSETS)


def _to_face(column: Shape, column_angle_deg: float, start: Point, end: Point) -> float:
    return column.to_face(angle_of(start, end) - math.radians(column_angle_deg))


def _rounded(point: Point) -> Point:
    """To the centimetre, within which the model joins members."""
    return round(100 * point[0]) / 100, round(100 * point[1]) / 100
