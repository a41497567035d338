"""The room that each member of a storey takes in plan, once its overlaps with the others are taken off.

Where members overlap, the volume goes to the first of: column, wall, deeper beam, shallower beam. Lengths are in m.
"""

import math
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from cortante.core.geometry.layout import Layout, Span
from cortante.core.geometry.meetings import meetings
from cortante.core.geometry.members import PARALLEL, Member, columns_among, walls_among
from cortante.core.geometry.plan import TOLERANCE, Array, point_along
from cortante.core.project.fields import Point

_NEGLIGIBLE = 1e-9


class Footprint(NamedTuple):
    """The rectangle in plan of a column, a wall, or a span of a beam between the faces of its supports."""

    member: Member
    centre: Point
    length: float  # along the member's angle
    width: float
    kept: float  # the share of its section that is its own
    span: Span | None = None  # a beam's

    def volume(self, depth: float) -> float:
        """Its volume within a depth under the floor's surface, in m³."""
        shape = self.member.shape
        if self.member.kind == "beam":
            return self.kept * (self.length * shape.area_within(depth))
        return self.kept * (shape.area * depth)

    def weight(self, depth: float) -> float:
        """That volume's weight, in kN."""
        return self.volume(depth) * self.member.material.unit_weight_kN_m3


def footprints(uprights: Sequence[Member], layout: Layout) -> list[Footprint]:
    """Those of a storey's columns and walls, and then those of the beams on top of it."""
    return [*_upright_footprints(uprights), *_beam_footprints(layout)]


def quarter_centres(parts: Sequence[Footprint]) -> Array:
    """The centres of each footprint's four quarters: footprint × quarter × coordinate."""
    centres = np.array([part.centre for part in parts]).reshape(-1, 2)
    angles = np.array([part.member.angle for part in parts])
    lengths = np.array([part.length for part in parts])
    widths = np.array([part.width for part in parts])

    along = np.outer(lengths / 4, (-1, -1, 1, 1))  # footprint × quarter
    across = np.outer(widths / 4, (-1, 1, -1, 1))
    cos = np.cos(angles)[:, None]
    sin = np.sin(angles)[:, None]
    x = centres[:, 0, None] + along * cos - across * sin
    y = centres[:, 1, None] + along * sin + across * cos
    return np.stack([x, y], axis=2)


def _upright_footprints(uprights: Sequence[Member]) -> list[Footprint]:
    lost_areas = _areas_lost(walls_among(uprights), columns_among(uprights))
    return [
        Footprint(
            member=member,
            centre=member.centre,
            length=member.shape.width,
            width=member.shape.depth,
            kept=max(1 - lost_areas[member] / member.shape.area, 0),
        )
        for member in uprights
    ]


def _areas_lost(walls: Sequence[Member], columns: Sequence[Member]) -> dict[Member, float]:
    """How much of each one's section is counted in another, in m². Only walls lose any."""
    lost = dict.fromkeys([*walls, *columns], 0.0)
    columns_in: dict[Member, set[Member]] = {wall: set() for wall in walls}
    for column, wall in meetings(columns, walls):
        lost[wall] += _area_in_column(wall, column)
        columns_in[wall].add(column)
    for wall, other in meetings(walls, walls):
        meet_in_a_column = bool(columns_in[wall] & columns_in[other])
        if wall.slant(other) > PARALLEL and not meet_in_a_column:
            lost[wall] += wall.shape.depth * _length_in_wall(wall, other)
    return lost


def _area_in_column(wall: Member, column: Member) -> float:
    """How much of a wall's section is counted in a column that it meets."""
    station = wall.station(column.start)
    length = _length_around(wall, station, column.to_face(wall.angle))
    if station in (0, wall.length):  # the column's centre may be beyond the wall's end
        wall_end = point_along(wall.start, wall.angle, station)
        length -= math.dist(column.start, wall_end)
    column_across = 2 * column.to_face(wall.angle + math.pi / 2)
    return max(length, 0) * min(wall.shape.depth, column_across)


def _length_in_wall(wall: Member, other: Member) -> float:
    """How much of a wall's length is counted in another that it runs into or crosses."""
    station = wall.crossing(other)
    crossing = point_along(wall.start, wall.angle, station)
    if not _is_between_ends(other, other.station(crossing)):
        return 0.0  # at a corner, the overlap equals the notch that the centre lines leave
    if _is_between_ends(wall, station) and wall.path < other.path:
        return 0.0  # of two that cross, the first keeps the overlap
    to_other_face = other.shape.depth / 2 / wall.slant(other)
    return max(_length_around(wall, station, to_other_face), 0)


def _is_between_ends(wall: Member, station: float) -> bool:
    return TOLERANCE < station < wall.length - TOLERANCE


def _length_around(wall: Member, station: float, reach: float) -> float:
    """How much of a wall is within reach of a station. It is negative if the wall ends short of that."""
    return min(station + reach, wall.length) - max(station - reach, 0)


def _beam_footprints(layout: Layout) -> list[Footprint]:
    beams_at: dict[Point, list[Member]] = defaultdict(list)
    for span in layout.spans:
        beams_at[span.start].append(span.beam)
        beams_at[span.end].append(span.beam)

    found = []
    for span in layout.spans:
        beam = span.beam
        hidden_at_start = _hidden_length(beam, span.start, layout, beams_at[span.start])
        hidden_at_end = _hidden_length(beam, span.end, layout, beams_at[span.end])
        length = math.dist(span.start, span.end) - hidden_at_start - hidden_at_end
        kept = _share_outside_walls(span, layout)
        if length > 0 and kept > _NEGLIGIBLE:
            centre = point_along(span.start, beam.angle, hidden_at_start + length / 2)
            found.append(
                Footprint(member=beam, centre=centre, length=length, width=beam.shape.width, kept=kept, span=span)
            )
    return found


def _hidden_length(beam: Member, node: Point, layout: Layout, beams_there: Sequence[Member]) -> float:
    """How much of a span's end is counted in the column at a node, or else in a wall or a beam across it."""
    if node in layout.columns_at:
        return layout.columns_at[node].to_face(beam.angle)
    to_faces = {wall: wall.shape.depth / 2 - wall.gap(node) for wall in layout.walls_at[node]}
    for other in beams_there:
        if _takes_overlap(other, beam):
            to_faces[other] = other.shape.web / 2
    hidden = 0.0
    for other, to_face in to_faces.items():
        slant = beam.slant(other)
        if slant > PARALLEL:
            hidden = max(hidden, to_face / slant)
    return hidden


def _takes_overlap(beam: Member, other: Member) -> bool:
    """Whether a beam has the volume that it shares with another: the deeper one does, or else the earlier row."""
    if beam.shape.depth == other.shape.depth:
        return beam.path < other.path
    return beam.shape.depth > other.shape.depth


def _share_outside_walls(span: Span, layout: Layout) -> float:
    """The share of a span's section that is not counted in a wall that it lies along."""
    thicknesses = [wall.shape.depth for wall in layout.walls_at[span.start] if wall in layout.walls_at[span.end]]
    if not thicknesses:
        return 1.0
    shape = span.beam.shape
    buried_width = min(max(thicknesses), shape.web)
    if shape.hollow:
        return 1 - buried_width / shape.width
    return 1 - buried_width * shape.depth / shape.area
