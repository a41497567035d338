"""How the members of one floor join: its joints, and its beams cut into spans."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise, product
from typing import NamedTuple

import numpy as np

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.geometry.members import Member, Members, lines_of
from cortante.core.geometry.plan import TOLERANCE, contacts, point_along, point_text
from cortante.core.project.fields import Point

MOST_JOINTS = 600
PARALLEL = 0.1  # the sine of the angle within which two members run the same way
_SNAP = 1.5 * TOLERANCE  # two lines that pass within tolerance of a column cross within this of it
_CELLS_AROUND = tuple(product((0, -1, 1), repeat=2))
Meetings = dict[tuple[Member, Member], list[float]]


class Span(NamedTuple):
    beam: Member
    start: Point
    end: Point
    start_joint: int
    end_joint: int


class Layout(NamedTuple):
    """A joint is a point, or a wall's whole rigid section, with all that is tied to it.

    The first `bearing` joints have a column or wall, and the rest only beams. `stacked` pairs each wall that starts
    here with those that it continues, upper first, in order of growing overlap.
    """

    joints: list[Point]
    bearing: int
    joint_of: dict[Member, int]
    spans: list[Span]
    columns_at: dict[Point, Member]
    walls_at: dict[Point, list[Member]]
    stacked: list[tuple[Member, Member]]
    free_ends: list[tuple[Member, Point]]
    near_misses: list[tuple[Member, Member]]


class _Groups:
    """Union-find."""

    def __init__(self) -> None:
        self._parents: dict[int, int] = {}

    def root(self, item: int) -> int:
        while (parent := self._parents.get(item, item)) != item:
            self._parents[item] = self._parents.get(parent, parent)
            item = parent
        return item

    def join(self, kept: int, other: int) -> None:
        self._parents[self.root(other)] = self.root(kept)


class _Joints:
    """Hands out a joint for each wall, and for each point that is in no wall."""

    def __init__(self, walls: list[Member]) -> None:
        self.positions = [wall.centre for wall in walls]
        self.numbers: dict[Member | Point, int] = {wall: index for index, wall in enumerate(walls)}
        self.walls_at: dict[Point, list[Member]] = defaultdict(list)
        self._cells: dict[tuple[int, int], list[Point]] = defaultdict(list)

    def place(self, point: Point, nearby: Sequence[Member]) -> Point:
        """The known point that this one stands for. It notes which of the nearby walls hold it."""
        known = self._snapped(point)
        self.walls_at[known] += [wall for wall in nearby if wall not in self.walls_at[known] and wall.holds(point)]
        return known

    def _snapped(self, point: Point) -> Point:
        x, y = round(point[0] / _SNAP), round(point[1] / _SNAP)
        for dx, dy in _CELLS_AROUND:
            for known in self._cells.get((x + dx, y + dy), ()):
                if math.dist(known, point) <= _SNAP:
                    return known
        self._cells[x, y].append(point)
        return point

    def at(self, point: Point, beam: Member | None = None, among: Sequence[Member] = ()) -> int:
        """Walls that touch form no flange. At their corner a beam takes the one that runs its way, a column the longest."""
        if walls := among or self.walls_at[point]:
            wall = min(
                walls,
                key=lambda wall: (round(wall.slant(beam), 3) if beam else 0, -round(wall.length, 3), wall.path),
            )
            return self.numbers[wall]
        if point not in self.numbers:
            self.numbers[point] = len(self.positions)
            self.positions.append(point)
        return self.numbers[point]


def meetings(members: Sequence[Member], others: Sequence[Member], reach: Sequence[float] = ()) -> Meetings:
    """For each pair that meets, how far along the first member it does so, in order."""
    found: Meetings = defaultdict(list)
    if members and others:
        reaches = np.array(reach or [other.reach for other in others])
        met = contacts(lines_of(members), lines_of(others), reaches)
        for first, second, station in zip(*(values.tolist() for values in met), strict=True):
            if members[first] is not others[second]:
                found[members[first], others[second]].append(station)
    return found


@lru_cache(maxsize=2)
def layouts(members: Members) -> list[Layout]:
    """Floors that are alike share one layout. It knows members by identity, so it is cached on these very ones."""
    known, found = {}, []
    for index, (below, beams) in enumerate(zip(members.uprights, members.beams, strict=True)):
        above = members.uprights[index + 1] if index + 1 < len(members.uprights) else ()
        floor = below, tuple(member for member in above if member.storeys.start > index), beams
        if floor not in known:
            known[floor] = _layout(*floor)
        found.append(known[floor])
    return found


def _layout(below: tuple[Member, ...], starting: tuple[Member, ...], beams: tuple[Member, ...]) -> Layout:
    uprights, lower = (*below, *starting), set(below)
    walls, columns = ([member for member in uprights if member.kind == kind] for kind in ("wall", "column"))
    joints, around = _Joints(walls), _partners(meetings(columns, walls))
    places = {column: joints.place(column.start, around[column]) for column in columns}
    _require_apart([column for column in columns if column in lower])
    cuts = _cuts(beams, uprights, joints)
    joint_of = {
        member: joints.at(places[member]) if member in places else joints.numbers[member] for member in uprights
    }
    spans = _spans(cuts, joints)
    rigid, stacked = _stand_walls(walls, below, joint_of)

    # Renumber, with one joint for each rigid group, and those of columns and walls first.
    roots = [rigid.root(joint) for joint in range(len(joints.positions))]
    bearing = dict.fromkeys(roots[joint] for joint in joint_of.values())
    order = {root: index for index, root in enumerate(bearing | dict.fromkeys(roots))}
    _require_few(len(order))
    number = [order[root] for root in roots]
    joint_of = {member: number[joint] for member, joint in joint_of.items()}
    spans = [Span(beam, start, end, number[first], number[second]) for beam, start, end, first, second in spans]
    _require_support(below, starting, spans, joint_of)

    ends = [(beam, *end) for beam, start, stop, first, second in spans for end in ((start, first), (stop, second))]
    counts = Counter(joint for _beam, _point, joint in ends)
    return Layout(
        joints=[joints.positions[root] for root in order],
        bearing=len(bearing),
        joint_of=joint_of,
        spans=spans,
        columns_at={point: column for column, point in places.items() if column in lower},
        walls_at={point: [wall for wall in found if wall in lower] for point, found in joints.walls_at.items()},
        stacked=stacked,
        free_ends=[(beam, point) for beam, point, joint in ends if joint >= len(bearing) and counts[joint] == 1],
        near_misses=[
            (beam, column)
            for beam, column in meetings(beams, columns, [column.shape.core + TOLERANCE for column in columns])
            if places[column] not in cuts[beam] and not joints.walls_at[places[column]]
        ],
    )


def _partners(met: Meetings) -> dict[Member, list[Member]]:
    partners = defaultdict(list)
    for member, other in met:
        partners[member].append(other)
    return partners


def _cuts(beams: Sequence[Member], uprights: Sequence[Member], joints: _Joints) -> dict[Member, dict[Point, None]]:
    """Along each beam, its ends and every column, wall end, wall and other beam that lies on it."""
    cuts: dict[Member, dict[Point, None]] = {}
    free: set[Point] = set()
    for beam, others, stations in _along(beams, (*beams, *uprights)):
        walls = [other for other in others if other.kind == "wall"]
        cuts[beam] = dict.fromkeys(joints.place(point_along(beam.start, beam.angle, at), walls) for at in stations)
        free.update(point for point in cuts[beam] if not joints.walls_at[point])
        _require_few(len(free))  # early, since a fine mesh of joists has very many
    return cuts


def _along(beams: Sequence[Member], others: Sequence[Member]) -> Iterator[tuple[Member, list[Member], list[float]]]:
    """Each beam, with what it meets and where. It meets itself at its ends."""
    if beams:
        which, met, stations = contacts(lines_of(beams), lines_of(others), np.array([other.reach for other in others]))
        bounds = np.searchsorted(which, np.arange(len(beams) + 1)).tolist()
        stations = stations.round(7)
        for beam, (first, last) in zip(beams, pairwise(bounds), strict=True):
            partners = [others[index] for index in sorted(set(met[first:last].tolist()))]
            yield beam, partners, list(dict.fromkeys(stations[first:last].tolist()))


def _spans(cuts: dict[Member, dict[Point, None]], joints: _Joints) -> list[Span]:
    spans: dict[frozenset[Point], Span] = {}
    for beam, points in cuts.items():
        for start, end in pairwise(points):
            # A span that lies in one wall is part of that wall, whatever else its ends touch.
            both = [wall for wall in joints.walls_at[start] if wall in joints.walls_at[end]]
            span = Span(beam, start, end, joints.at(start, beam, both), joints.at(end, beam, both))
            if (first := spans.setdefault(frozenset((start, end)), span)) is not span:
                raise _overlap(beam, first.beam)
    return list(spans.values())


def _stand_walls(
    walls: list[Member], below: tuple[Member, ...], joint_of: dict[Member, int]
) -> tuple[_Groups, list[tuple[Member, Member]]]:
    """A wall that starts at this floor joins those that it continues. Beyond them it bears on whatever is under it."""
    rigid, lower, met = _Groups(), set(below), meetings(walls, below)
    continued: dict[Member, list[list[float]]] = defaultdict(list)
    stacked = []
    for (wall, other), stations in met.items():
        if wall.slant(other) < PARALLEL and (overlap := stations[-1] - stations[0]) > _SNAP and other.kind == "wall":
            if wall in lower:
                raise _overlap(*sorted((wall, other), key=lambda member: member.path, reverse=True))
            rigid.join(joint_of[other], joint_of[wall])
            continued[wall].append(stations)
            stacked.append((overlap, wall, other))
    starting = [wall for wall in walls if wall not in lower]
    columns = [member for member in below if member.kind == "column"]
    on_columns = {
        (wall, column): [wall.station(column.start)] for column, wall in meetings(columns, starting)
    }  # as thick as the wall is, not only on its centre line
    for (wall, other), stations in (met | on_columns).items():
        margin = max(wall.reach, other.reach)
        if wall not in lower and not any(
            held[0] - margin <= at <= held[-1] + margin for held in continued[wall] for at in stations
        ):
            rigid.join(joint_of[other], joint_of[wall])
    return rigid, [(wall, other) for _overlap, wall, other in sorted(stacked, key=lambda entry: round(entry[0], 3))]


def _require_apart(columns: list[Member]) -> None:
    """A column whose centre is inside another is a slip of typing, and would count twice."""
    for column, other in meetings(columns, columns, [max(0.99 * column.shape.core, _SNAP) for column in columns]):
        raise _overlap(*sorted((column, other), key=columns.index, reverse=True))


def _require_few(joints: int) -> None:
    if joints > MOST_JOINTS:
        raise InputError(
            _("A floor has over {most} joints, which is the model's limit. Leave out the joists.", most=MOST_JOINTS),
            ("beams",),
        )


def _require_support(
    below: tuple[Member, ...], starting: tuple[Member, ...], spans: list[Span], joint_of: dict[Member, int]
) -> None:
    """Joints are rigid and the base is fixed, so whatever is connected to the storey below is stable."""
    ground, linked = -1, _Groups()
    for member in below:
        linked.join(ground, joint_of[member])
    for span in spans:
        linked.join(span.start_joint, span.end_joint)
    for member in starting:
        if linked.root(joint_of[member]) != linked.root(ground):
            raise InputError(
                _(
                    "{member} stands on nothing at storey {storey}. Start it on a column, a wall or a supported beam.",
                    member=member.label,
                    storey=member.storeys.start + 1,
                ),
                (*member.path, "storeys"),
            )
    for span in spans:
        if linked.root(span.start_joint) != linked.root(ground):
            raise InputError(
                _(
                    "{member}, from {start} to {end}, meets nothing that holds it. End it on a column, a wall or another beam, or change its storeys.",
                    member=span.beam.label,
                    start=point_text(span.beam.start),
                    end=point_text(span.beam.end),
                ),
                (*span.beam.path, "from_m"),
            )


def _overlap(member: Member, other: Member) -> InputError:
    return InputError(
        _(
            "{member} overlaps another: {other}. Remove one, or give them different storeys.",
            member=member.label,
            other=other.label,
        ),
        (*member.path, "storeys"),
    )
