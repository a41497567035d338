"""How the members of one floor join: its joints, and its beams cut into spans."""

from collections import Counter
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from cortante.core.common.errors import FieldPath, InputError
from cortante.core.common.language import _
from cortante.core.geometry.groups import Groups
from cortante.core.geometry.meetings import SNAP, meetings, overlap_error
from cortante.core.geometry.members import Member, Members, columns_among
from cortante.core.geometry.nodes import Nodes, nodes_of, require_few_joints
from cortante.core.geometry.plan import TOLERANCE, point_text
from cortante.core.geometry.wall_supports import wall_supports
from cortante.core.project.fields import Point

_WELL_INSIDE = 0.99  # of a column's core: a centre on its very edge is not inside it
_GROUND = -1  # a joint number that no joint has

_Body = Member | Point
"""What moves as one in a floor: a wall's whole section, or a node that is in no wall."""


class Span(NamedTuple):
    """The part of a beam between two nodes that follow each other, and the joint at each end."""

    beam: Member
    start: Point
    end: Point
    start_joint: int
    end_joint: int


class Layout(NamedTuple):
    """One floor's joints and spans. A joint is a point, or a wall's whole rigid section with all that is tied to it."""

    joints: list[Point]  # where each one is
    bearing: int  # how many joints have a column or a wall; they come first, and the rest have only beams
    joint_of: dict[Member, int]  # for the columns and walls under the floor, and those that start on it
    spans: list[Span]
    columns_at: dict[Point, Member]  # the column under a node
    walls_at: dict[Point, list[Member]]  # the walls under each node
    stacked: list[tuple[Member, Member]]  # a wall that starts here and one that it continues, by growing overlap
    free_ends: list[tuple[Member, Point]]  # a beam, and an end of it that meets nothing
    near_misses: list[tuple[Member, Member]]  # a beam, and a column that it runs into without joining it


class _FloorMembers(NamedTuple):
    """The columns and walls under a floor, those that start on it, and its beams."""

    below: tuple[Member, ...]
    starting: tuple[Member, ...]
    beams: tuple[Member, ...]


class _Cut(NamedTuple):
    """A span before the joints are numbered, with the body that holds each end."""

    beam: Member
    start: Point
    end: Point
    start_body: _Body
    end_body: _Body


@lru_cache(maxsize=2)
def layouts(members: Members) -> list[Layout]:
    """Each floor's layout, from the bottom up. Floors that have the same members share the very same one."""
    known: dict[_FloorMembers, Layout] = {}
    found = []
    storeys_above = [*members.uprights[1:], ()]
    for index, below in enumerate(members.uprights):
        starting = tuple(member for member in storeys_above[index] if member.storeys.start > index)
        floor = _FloorMembers(below, starting, members.beams[index])
        if floor not in known:
            known[floor] = _layout(floor)
        found.append(known[floor])
    return found


def _layout(floor: _FloorMembers) -> Layout:
    _require_columns_apart(columns_among(floor.below))
    uprights = (*floor.below, *floor.starting)
    nodes = nodes_of(uprights, floor.beams)
    cuts = _cut_beams(nodes)
    supports = wall_supports(floor.below, floor.starting)

    body_of = {member: _body_of_upright(member, nodes) for member in uprights}
    joints = _Joints([(body_of[support], body_of[wall]) for wall, support in supports.tied])
    joint_of = {member: joints.number(body) for member, body in body_of.items()}
    bearing = len(joints.positions)  # only columns and walls have been numbered so far
    spans = [joints.span(cut) for cut in cuts]
    require_few_joints(len(joints.positions))
    _require_support(floor, spans, joint_of)

    below = set(floor.below)
    return Layout(
        joints=joints.positions,
        bearing=bearing,
        joint_of=joint_of,
        spans=spans,
        columns_at={node: column for column, node in nodes.of_column.items() if column in below},
        walls_at={node: [wall for wall in walls if wall in below] for node, walls in nodes.walls_at.items()},
        stacked=supports.stacked,
        free_ends=_free_ends(spans, bearing),
        near_misses=_near_misses(nodes),
    )


class _Joints:
    """Numbers a floor's joints in the order that they are asked for. Bodies that are tied together are one joint."""

    def __init__(self, ties: list[tuple[_Body, _Body]]) -> None:
        self.positions: list[Point] = []
        self._tied = Groups(ties)
        self._numbers: dict[_Body, int] = {}

    def number(self, body: _Body) -> int:
        leader = self._tied.leader(body)
        if leader not in self._numbers:
            self._numbers[leader] = len(self.positions)
            self.positions.append(leader.centre if isinstance(leader, Member) else leader)
        return self._numbers[leader]

    def span(self, cut: _Cut) -> Span:
        return Span(
            beam=cut.beam,
            start=cut.start,
            end=cut.end,
            start_joint=self.number(cut.start_body),
            end_joint=self.number(cut.end_body),
        )


def _cut_beams(nodes: Nodes) -> list[_Cut]:
    """Cut each beam at its nodes. Two beams between the same two nodes are refused."""
    cuts: dict[frozenset[Point], _Cut] = {}
    for beam, along in nodes.along_beam.items():
        for start, end in pairwise(along):
            ends = frozenset((start, end))
            if ends in cuts:
                raise overlap_error(beam, cuts[ends].beam)
            at_start = nodes.walls_at[start]
            at_end = nodes.walls_at[end]
            # A span that lies in one wall is part of that wall, whatever else its ends touch.
            at_both = [wall for wall in at_start if wall in at_end]
            cuts[ends] = _Cut(
                beam=beam,
                start=start,
                end=end,
                start_body=_body_of_beam_end(beam, start, at_both or at_start),
                end_body=_body_of_beam_end(beam, end, at_both or at_end),
            )
    return list(cuts.values())


def _body_of_upright(member: Member, nodes: Nodes) -> _Body:
    """Walls that touch form no flange, so a column at their corner is part of only one: the longest."""
    if member.kind == "wall":
        return member
    node = nodes.of_column[member]
    if not nodes.walls_at[node]:
        return node
    return _longest_first(nodes.walls_at[node])[0]


def _body_of_beam_end(beam: Member, node: Point, walls: Sequence[Member]) -> _Body:
    """Of the walls at its end, a beam takes the one that most nearly runs its way, and of those the longest."""
    if not walls:
        return node
    candidates = _longest_first(walls)
    slants = [round(wall.slant(beam), 3) for wall in candidates]
    return candidates[slants.index(min(slants))]


def _longest_first(walls: Sequence[Member]) -> list[Member]:
    """Walls that are equally long, to the millimetre, go in the order of their rows."""

    def rank(wall: Member) -> tuple[float, FieldPath]:
        return -round(wall.length, 3), wall.path

    return sorted(walls, key=rank)


def _free_ends(spans: Sequence[Span], bearing: int) -> list[tuple[Member, Point]]:
    """The ends of spans whose joint has no column, no wall and no other span."""
    spans_at = Counter(joint for span in spans for joint in (span.start_joint, span.end_joint))
    free = {joint for joint, count in spans_at.items() if joint >= bearing and count == 1}
    ends = []
    for span in spans:
        if span.start_joint in free:
            ends.append((span.beam, span.start))
        if span.end_joint in free:
            ends.append((span.beam, span.end))
    return ends


def _near_misses(nodes: Nodes) -> list[tuple[Member, Member]]:
    """The beams that enter a column's core, but pass too far from its centre to join it."""
    beams = list(nodes.along_beam)
    columns = list(nodes.of_column)
    cores = [column.shape.core + TOLERANCE for column in columns]
    misses = []
    for beam, column in meetings(beams, columns, cores):
        node = nodes.of_column[column]
        if node not in nodes.along_beam[beam] and not nodes.walls_at[node]:
            misses.append((beam, column))
    return misses


def _require_columns_apart(columns: list[Member]) -> None:
    """A column whose centre is inside another is a slip of typing, and would count twice."""
    cores = [max(_WELL_INSIDE * column.shape.core, SNAP) for column in columns]
    overlapping = list(meetings(columns, columns, cores))
    if overlapping:
        earlier, later = sorted(overlapping[0], key=columns.index)
        raise overlap_error(later, earlier)


def _require_support(floor: _FloorMembers, spans: Sequence[Span], joint_of: dict[Member, int]) -> None:
    """Joints are rigid and the base is fixed, so whatever is connected to the storey below is stable."""
    links = [(_GROUND, joint_of[member]) for member in floor.below]
    links += [(span.start_joint, span.end_joint) for span in spans]
    connected = Groups(links)
    ground = connected.leader(_GROUND)
    for member in floor.starting:
        if connected.leader(joint_of[member]) != ground:
            raise InputError(
                _(
                    "{member} stands on nothing at storey {storey}. Start it on a column, a wall or a supported beam.",
                    member=member.label,
                    storey=member.storeys.start + 1,
                ),
                (*member.path, "storeys"),
            )
    for span in spans:
        if connected.leader(span.start_joint) != ground:
            raise InputError(
                _(
                    "{member}, from {start} to {end}, meets nothing that holds it. End it on a column, a wall or another beam, or change its storeys.",
                    member=span.beam.label,
                    start=point_text(span.beam.start),
                    end=point_text(span.beam.end),
                ),
                (*span.beam.path, "from_m"),
            )
