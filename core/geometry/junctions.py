"""Where the walls of all the storeys meet in plan, and the nodes that this puts along each of them."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from operator import attrgetter
from statistics import fmean
from typing import NamedTuple

from msgspec import Struct
from msgspec.structs import replace

from cortante.core.geometry.groups import Groups
from cortante.core.geometry.meetings import SNAP, meetings
from cortante.core.geometry.members import PARALLEL, Member
from cortante.core.geometry.plan import TOLERANCE, along_and_across, point_along
from cortante.core.project.fields import Point


class WallLine(NamedTuple):
    """Walls that stand over one another. All are taken on one centre line."""

    nodes: list[Point]  # their ends and junctions, in order along it
    ends: dict[Member, tuple[Point, Point]]  # the nodes at each wall's two ends
    meets_another: bool


class _Mark(Struct, frozen=True, eq=False):
    """A place on a line, where one of its walls ends or another line meets it."""

    axis: Member  # the line's lowest wall, moved sideways onto that line
    station: float
    is_crossing: bool = False

    @property
    def point(self) -> Point:
        return point_along(self.axis.start, self.axis.angle, self.station)


def touching_walls(walls: Sequence[Member]) -> list[tuple[Member, Member]]:
    """Each pair, once, whose centre lines meet or of which one ends within the other's thickness."""
    order = {wall: index for index, wall in enumerate(walls)}
    pairs = {(min(order[wall], order[other]), max(order[wall], order[other])) for wall, other in meetings(walls, walls)}
    near = [(walls[first], walls[second]) for first, second in sorted(pairs)]
    return [
        (wall, other) for wall, other in near if wall.slant(other) > PARALLEL or _overlap(wall, other) >= -TOLERANCE
    ]


def wall_lines(shares: Mapping[Member, float]) -> list[WallLine]:
    """The lines of some walls, given from the lowest up, each with its share in where its line is taken."""
    walls = list(shares)
    pairs = touching_walls(walls)
    stacks = Groups(pair for pair in pairs if _is_stacked(*pair))
    in_stack = defaultdict(list)
    for wall in walls:
        in_stack[stacks.leader(wall)].append(wall)
    axes = {leader: _mean_line(stack, shares) for leader, stack in in_stack.items()}
    axis_of = {wall: axes[stacks.leader(wall)] for wall in walls}
    ends = {wall: (_mark_at(axis_of[wall], wall.start), _mark_at(axis_of[wall], wall.end)) for wall in walls}

    links: list[tuple[_Mark, _Mark]] = []
    for wall, other in pairs:
        if axis_of[wall] is not axis_of[other]:
            links += _junction(wall, other, ends)
    met = {mark.axis for link in links for mark in link}
    marks = [mark for pair in (*ends.values(), *links) for mark in pair]
    node_of = _nodes(marks, links)

    nodes_on: dict[Member, dict[Point, float]] = defaultdict(dict)
    for mark in marks:
        nodes_on[mark.axis][node_of[mark]] = _mark_at(mark.axis, node_of[mark]).station
    ends_on: dict[Member, dict[Member, tuple[Point, Point]]] = defaultdict(dict)
    for wall, (start, end) in ends.items():
        ends_on[start.axis][wall] = (node_of[start], node_of[end])
    return [
        WallLine(nodes=sorted(stations, key=stations.__getitem__), ends=ends_on[axis], meets_another=axis in met)
        for axis, stations in nodes_on.items()
    ]


def _mean_line(stack: Sequence[Member], shares: Mapping[Member, float]) -> Member:
    lowest = stack[0]
    offsets = [along_and_across(lowest.start, lowest.angle, wall.centre)[1] for wall in stack]
    if max(map(abs, offsets)) <= TOLERANCE:
        return lowest
    shift = fmean(offsets, [shares[wall] for wall in stack])
    start, end = (point_along(point, lowest.angle + math.pi / 2, shift) for point in (lowest.start, lowest.end))
    return replace(lowest, start=start, end=end)


def _overlap(wall: Member, other: Member) -> float:
    """The length that two parallel walls have in common. It is negative across a gap."""
    first, last = sorted(_mark_at(wall, end).station for end in (other.start, other.end))
    return min(last, wall.length) - max(first, 0.0)


def _is_stacked(wall: Member, other: Member) -> bool:
    offsets = [along_and_across(wall.start, wall.angle, end)[1] for end in (other.start, other.end)]
    is_in_line = max(map(abs, offsets)) <= max(wall.reach, other.reach)
    return is_in_line and wall.slant(other) <= PARALLEL and _overlap(wall, other) > SNAP


def _mark_at(axis: Member, point: Point) -> _Mark:
    station, _across = along_and_across(axis.start, axis.angle, point)
    return _Mark(axis, station)


def _junction(wall: Member, other: Member, ends: dict[Member, tuple[_Mark, _Mark]]) -> Iterator[tuple[_Mark, _Mark]]:
    """The marks that are one node because these two walls meet."""
    axis = ends[wall][0].axis
    other_axis = ends[other][0].axis
    if axis.slant(other_axis) > PARALLEL:
        ours = _Mark(axis, axis.crossing(other_axis), is_crossing=True)
        theirs = _Mark(other_axis, other_axis.crossing(axis), is_crossing=True)
        yield ours, theirs
        yield from _moved_end(ends[wall], ours, other.reach / axis.slant(other_axis))
        yield from _moved_end(ends[other], theirs, wall.reach / axis.slant(other_axis))
        return
    reach = max(wall.reach, other.reach)
    for ending, holding in ((wall, other), (other, wall)):
        for point, end in zip((ending.start, ending.end), ends[ending], strict=True):
            if holding.gap(point) <= reach:
                yield _mark_at(ends[holding][0].axis, point), end


def _moved_end(ends: tuple[_Mark, _Mark], crossing: _Mark, reach: float) -> Iterator[tuple[_Mark, _Mark]]:
    """An end that stops short of a crossing, or passes it within the other wall's thickness, moves to it."""
    first, last = sorted(ends, key=attrgetter("station"))
    past_first = crossing.station - first.station
    before_last = last.station - crossing.station
    if min(past_first, before_last) <= reach:
        yield crossing, first if past_first < before_last else last


def _nodes(marks: Sequence[_Mark], links: Sequence[tuple[_Mark, _Mark]]) -> dict[_Mark, Point]:
    """Marks that are linked, or close on one line, are one node. It is where centre lines cross, if they do."""
    on_line = defaultdict(list)
    for mark in marks:
        on_line[mark.axis].append(mark)
    close = []
    for along in on_line.values():
        neighbours = pairwise(sorted(along, key=attrgetter("station")))
        close += [(mark, following) for mark, following in neighbours if following.station - mark.station <= SNAP]
    same = Groups([*links, *close])
    places: dict[_Mark, Point] = {}
    crossings_first = sorted(marks, key=attrgetter("is_crossing"), reverse=True)
    return {mark: places.setdefault(same.leader(mark), mark.point) for mark in crossings_first}
