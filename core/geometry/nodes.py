"""A floor's nodes: the points in plan at which a column stands, a brace ends, or a beam ends or meets something."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise, product
from typing import NamedTuple

import numpy as np

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.geometry.meetings import SNAP, meetings
from cortante.core.geometry.members import Member, columns_among, lines_of, walls_among
from cortante.core.geometry.plan import TOLERANCE, point_along
from cortante.core.geometry.segments import contacts, segments
from cortante.core.project.fields import Point

MOST_JOINTS = 600
_CELLS_AROUND = tuple(product((0, -1, 1), repeat=2))  # a cell itself, and then its eight neighbours
_STATION_DECIMALS = 7  # stations that differ only by rounding are placed once


class Nodes(NamedTuple):
    """The nodes of one floor. Points that are within SNAP of each other are one node."""

    of_column: dict[Member, Point]
    of_brace_end: dict[Point, Point]
    along_beam: dict[Member, list[Point]]  # from its start to its end
    walls_at: dict[Point, list[Member]]  # every node, with the walls that it lies in


class _BeamPath(NamedTuple):
    """What lies along a beam: the walls that it meets, and the stations at which it ends or meets anything."""

    beam: Member
    walls: list[Member]
    stations: list[float]


def nodes_of(uprights: Sequence[Member], beams: Sequence[Member], brace_ends: Sequence[Point]) -> Nodes:
    """The nodes of a floor's members. Columns are placed first, so a beam near one goes to it."""
    grid = _NodeGrid()
    columns = columns_among(uprights)
    walls_near = defaultdict(list)
    for column, wall in meetings(columns, walls_among(uprights)):
        walls_near[column].append(wall)
    of_column = {column: grid.place(column.start, walls_near[column]) for column in columns}

    along_beam = {}
    outside_walls: set[Point] = set()
    for beam, walls, stations in _beam_paths(beams, uprights, brace_ends):
        nodes = [grid.place(point_along(beam.start, beam.angle, station), walls) for station in stations]
        along_beam[beam] = list(dict.fromkeys(nodes))
        outside_walls.update(node for node in nodes if not grid.walls_at[node])
        require_few_joints(len(outside_walls))  # early, since a fine mesh of joists has very many
    of_brace_end = {point: grid.place(point, walls_among(uprights)) for point in brace_ends}
    return Nodes(of_column, of_brace_end, along_beam, grid.walls_at)


def require_few_joints(count: int) -> None:
    """Refuse a floor that has more joints than the model can solve."""
    if count > MOST_JOINTS:
        raise InputError(
            _("A floor has over {most} joints, which is the model's limit. Leave out the joists.", most=MOST_JOINTS),
            ("beams",),
        )


def _beam_paths(
    beams: Sequence[Member], uprights: Sequence[Member], brace_ends: Sequence[Point]
) -> Iterator[_BeamPath]:
    if not beams:
        return
    others = (*beams, *uprights)  # a beam meets itself, which gives its two ends
    reach = np.array([other.reach for other in others] + [TOLERANCE] * len(brace_ends))
    lines = np.vstack([lines_of(others), segments([(point, point) for point in brace_ends])])
    met = contacts(lines_of(beams), lines, reach)
    stations = met.stations.round(_STATION_DECIMALS)

    # The contacts are in order of beam, so each beam's are one slice of them.
    slice_starts = np.searchsorted(met.lines, np.arange(len(beams) + 1)).tolist()
    for beam, (first, last) in zip(beams, pairwise(slice_starts), strict=True):
        others_met = sorted(set(met.others[first:last].tolist()))
        walls = walls_among([others[index] for index in others_met if index < len(others)])
        distinct_stations = dict.fromkeys(stations[first:last].tolist())
        yield _BeamPath(beam, walls, list(distinct_stations))


class _NodeGrid:
    """The nodes found so far. They are filed in square cells, so that a point is compared only with those near it."""

    def __init__(self) -> None:
        self.walls_at: dict[Point, list[Member]] = {}
        self._cells: dict[tuple[int, int], list[Point]] = defaultdict(list)

    def place(self, point: Point, nearby_walls: Sequence[Member]) -> Point:
        """The node that a point belongs to. Those of the nearby walls that hold the point are noted at that node."""
        node = self._node_for(point)
        walls = self.walls_at.setdefault(node, [])
        for wall in nearby_walls:
            if wall not in walls and wall.holds(point):
                walls.append(wall)
        return node

    def _node_for(self, point: Point) -> Point:
        """A known node that is near enough, or else the point itself as a new one."""
        cell_x = round(point[0] / SNAP)
        cell_y = round(point[1] / SNAP)
        for step_x, step_y in _CELLS_AROUND:
            for node in self._cells.get((cell_x + step_x, cell_y + step_y), ()):
                if math.dist(node, point) <= SNAP:
                    return node
        self._cells[cell_x, cell_y].append(point)
        return point
