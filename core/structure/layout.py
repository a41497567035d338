"""How the members of one floor join: its joints, and its beams cut into spans."""

import math
from collections import Counter
from functools import lru_cache
from itertools import combinations, pairwise, product
from typing import NamedTuple

import numpy as np

from cortante.core.errors import InputError
from cortante.core.language import _
from cortante.core.project.fields import Point
from cortante.core.structure.members import Member, Members
from cortante.core.structure.plane import TOLERANCE, along_and_off, crossings, distances, point_text, unit

MOST_JOINTS = 600


class Span(NamedTuple):
    beam: Member
    start: Point
    end: Point
    start_joint: int
    end_joint: int


class Layout(NamedTuple):
    """A joint is a point, or a wall's whole rigid section, with all that is tied to it."""

    joints: list[Point]
    joint_of: dict[Member, int]
    spans: list[Span]
    columns_at: dict[Point, Member]
    free_ends: list[tuple[Member, Point]]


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
    """Hands out the joint at a point. The first joints are the walls'."""

    def __init__(self, walls: list[Member]) -> None:
        self.walls, self.positions = walls, [wall.centre for wall in walls]
        self._starts, self._ends = (
            np.array([getattr(wall, side) for wall in walls]).reshape(-1, 2) for side in ("start", "end")
        )
        self._reach = np.array([max(wall.shape.depth / 2, TOLERANCE) for wall in walls])
        self._cells: dict[tuple[int, int], Point] = {}
        self._free: dict[Point, int] = {}

    def snapped(self, point: Point) -> Point:
        x, y = round(point[0] / TOLERANCE), round(point[1] / TOLERANCE)
        for dx, dy in product((0, -1, 1), repeat=2):
            if known := self._cells.get((x + dx, y + dy)):
                return known
        return self._cells.setdefault((x, y), point)

    def walls_at(self, point: Point) -> list[int]:
        if not self.walls:
            return []
        return [
            int(index)
            for index in np.flatnonzero(distances(np.array([point]), self._starts, self._ends)[0] <= self._reach)
        ]

    def at(self, point: Point, angle: float = 0.0) -> int:
        """Walls that touch form no flange, so a beam at their corner is tied to the one that runs its way."""
        if walls := self.walls_at(point):
            return max(walls, key=lambda index: round(abs(math.cos(self.walls[index].angle - angle)), 6))
        if point not in self._free:
            self._free[point] = len(self.positions)
            self.positions.append(point)
        return self._free[point]


def layouts(members: Members) -> list[Layout]:
    above = [*members.uprights[1:], ()]
    return [_layout(*floor) for floor in zip(members.uprights, above, members.beams, strict=True)]


@lru_cache(maxsize=200)
def _layout(below: tuple[Member, ...], above: tuple[Member, ...], beams: tuple[Member, ...]) -> Layout:
    uprights = list(dict.fromkeys((*below, *above)))
    joints = _Joints([member for member in uprights if member.kind == "wall"])
    joint_of = {wall: index for index, wall in enumerate(joints.walls)}
    columns_at: dict[Point, Member] = {}
    for column in (member for member in uprights if member.kind == "column"):
        point = joints.snapped(column.start)
        joint_of[column] = joints.at(point)
        if column in below and columns_at.setdefault(point, column) is not column:
            raise _overlap(column, columns_at[point])
    spans = _spans(beams, uprights, joints)

    rigid = _Groups()
    for first, second in combinations(joints.walls, 2):
        if _share_a_line(first, second):
            if first in below and second in below:
                raise _overlap(second, first)
            rigid.join(joint_of[first], joint_of[second])
    _require_support(below, above, spans, joint_of, joints, rigid)

    roots = sorted({rigid.root(index) for index in range(len(joints.positions))})
    if len(roots) > MOST_JOINTS:
        raise InputError(
            _(
                "A floor has {count} joints, and the model takes up to {most}. Leave out the joists.",
                count=len(roots),
                most=MOST_JOINTS,
            ),
            ("beams",),
        )
    number = {root: index for index, root in enumerate(roots)}
    meetings = Counter([*joint_of.values(), *(joint for span in spans for joint in (span.start_joint, span.end_joint))])
    return Layout(
        [joints.positions[root] for root in roots],
        {member: number[rigid.root(joint)] for member, joint in joint_of.items()},
        [
            span._replace(
                start_joint=number[rigid.root(span.start_joint)], end_joint=number[rigid.root(span.end_joint)]
            )
            for span in spans
        ],
        columns_at,
        [
            (span.beam, point)
            for span in spans
            for point, joint in ((span.start, span.start_joint), (span.end, span.end_joint))
            if meetings[joint] == 1
        ],
    )


def _spans(beams: tuple[Member, ...], uprights: list[Member], joints: _Joints) -> list[Span]:
    """Cut each beam at every column, wall end, wall and other beam that lies on it."""
    if not beams:
        return []
    lines, marked = [*beams, *joints.walls], [*beams, *uprights]
    starts, ends = np.array([line.start for line in lines]), np.array([line.end for line in lines])
    marks = np.array([point for member in marked for point in (member.start, member.end)])
    reach = np.repeat(
        [max(member.shape.depth / 2, TOLERANCE) if member.kind == "wall" else TOLERANCE for member in marked], 2
    )
    spans: dict[frozenset[Point], Span] = {}
    for index, beam in enumerate(beams):
        x, y = unit(beam.start, beam.end)
        on_it = marks[distances(marks, starts[index : index + 1], ends[index : index + 1])[:, 0] <= reach]
        stations = np.unique(
            np.clip(
                [*((on_it - beam.start) @ (x, y)), *crossings(beam.start, beam.end, starts, ends)], 0, beam.length
            ).round(6)
        )
        points = dict.fromkeys(
            joints.snapped((beam.start[0] + x * station, beam.start[1] + y * station)) for station in stations.tolist()
        )
        for (start, first), (end, second) in pairwise((point, joints.at(point, beam.angle)) for point in points):
            span = spans.setdefault(frozenset((start, end)), Span(beam, start, end, first, second))
            if span.beam is not beam:
                raise _overlap(beam, span.beam)
    return list(spans.values())


def _share_a_line(first: Member, second: Member) -> bool:
    if abs(math.sin(first.angle - second.angle)) > 0.01:
        return False
    (a, off_a), (b, off_b) = (along_and_off(point, first.start, first.end) for point in (second.start, second.end))
    in_line = max(abs(off_a), abs(off_b)) < max(first.shape.depth, second.shape.depth) / 2
    return in_line and min(max(a, b), first.length) - max(min(a, b), 0) > TOLERANCE


def _require_support(
    below: tuple[Member, ...],
    above: tuple[Member, ...],
    spans: list[Span],
    joint_of: dict[Member, int],
    joints: _Joints,
    rigid: _Groups,
) -> None:
    """Joints are rigid and the base is fixed, so whatever is connected to the storey below is stable."""
    ground, linked = -1, _Groups()
    for member in below:
        linked.join(ground, rigid.root(joint_of[member]))
    for span in spans:
        linked.join(rigid.root(span.start_joint), rigid.root(span.end_joint))

    def is_held(joint: int) -> bool:
        return linked.root(rigid.root(joint)) == linked.root(ground)

    for member in above:
        if not is_held(joint_of[member]):
            bearers = [
                wall
                for wall in below
                if wall.kind == "wall"
                and member.kind == "wall"
                and len(crossings(member.start, member.end, np.array([wall.start]), np.array([wall.end])))
            ]
            if not bearers:
                raise InputError(
                    _(
                        "{member} stands on nothing at storey {storey}. Start it on a column, a wall or a supported beam.",
                        member=member.label,
                        storey=member.storeys.start + 1,
                    ),
                    (*member.path, "storeys"),
                )
            linked.join(ground, rigid.root(joint_of[member]))
            for wall in bearers:
                rigid.join(joint_of[wall], joint_of[member])
    for span in spans:
        if not is_held(span.start_joint):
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
