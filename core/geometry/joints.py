"""How the members of one floor join: its joints, and its beams cut into spans."""

from collections import Counter
from collections.abc import Sequence
from functools import lru_cache
from itertools import chain
from typing import NamedTuple

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.geometry.cuts import Body, Cut, body_at, cut_beams
from cortante.core.geometry.groups import Groups
from cortante.core.geometry.layout import Layout, Span
from cortante.core.geometry.meetings import SNAP, meetings, overlap_error
from cortante.core.geometry.members import Member, Members, columns_among
from cortante.core.geometry.nodes import Nodes, nodes_of, require_few_joints
from cortante.core.geometry.panels import Panel, Panels, panels_of, parts_of
from cortante.core.geometry.patches import FloorPanels, Patch
from cortante.core.geometry.plan import TOLERANCE, point_text
from cortante.core.geometry.wall_supports import wall_supports
from cortante.core.project.fields import Point

_WELL_INSIDE = 0.99  # of a column's core: a centre on its very edge is not inside it
_GROUND = -1  # a joint number that no joint has


class _FloorMembers(NamedTuple):
    """The columns and walls under a floor, those that start on it, its beams, and the braces under and over it."""

    below: tuple[Member, ...]
    starting: tuple[Member, ...]
    beams: tuple[Member, ...]
    braces_below: tuple[Member, ...]
    braces_above: tuple[Member, ...]

    @property
    def brace_ends(self) -> list[Point]:
        return [brace.end for brace in self.braces_below] + [brace.start for brace in self.braces_above]


@lru_cache(maxsize=2)
def layouts(members: Members) -> list[Layout]:
    """Each floor's layout, from the bottom up. Floors that have the same members share the very same one."""
    panels = panels_of(members)
    known: dict[_FloorMembers, Layout] = {}
    found = []
    storeys_above = [*members.uprights[1:], ()]
    braces_above = [*members.braces[1:], ()]
    for index, below in enumerate(members.uprights):
        starting = tuple(member for member in storeys_above[index] if member.storeys.start > index)
        floor = _FloorMembers(below, starting, members.beams[index], members.braces[index], braces_above[index])
        if floor not in known:
            known[floor] = _layout(floor, panels, index)
        found.append(known[floor])
    return found


def _layout(floor: _FloorMembers, panels: Panels, index: int) -> Layout:
    _require_columns_apart(columns_among(floor.below))
    _require_braces_apart(floor.braces_below)
    below = set(floor.below)
    uprights = (*floor.below, *floor.starting)
    nodes = nodes_of(uprights, floor.beams, floor.brace_ends)
    _require_brace_ends(floor, nodes, index)
    own_panels = FloorPanels(uprights, panels)
    cuts = cut_beams(nodes, own_panels, below)
    supports = wall_supports(floor.below, floor.starting)

    body_of = _bodies(uprights, nodes, own_panels)
    rigid = {part: body for part, body in body_of.items() if not isinstance(body, Panel | Patch)}
    joints = _Joints([(rigid[support], wall) for wall, support in supports.tied if wall in rigid and support in rigid])
    joint_of = {part: joints.number(body) for part, body in body_of.items()}
    brace_joints = {end: joints.number(body_at(node, nodes, own_panels)) for end, node in nodes.of_brace_end.items()}
    tied = chain(joints.numbers, *((cut.start_body, cut.end_body) for cut in cuts))
    in_joined_walls = {joints.number(body): body for body in list(tied) if isinstance(body, Panel | Patch)}
    bearing = len(joints.positions)  # those with only beams have not been numbered yet
    spans = [joints.span(cut) for cut in cuts]
    require_few_joints(len(joints.positions) - len(in_joined_walls))

    walls_at = {node: cut.walls for cut in cuts for node in (cut.start, cut.end)} | nodes.walls_at
    layout = Layout(
        joints=joints.positions,
        bearing=bearing,
        joint_of=joint_of,
        panels=panels,
        in_joined_walls=in_joined_walls,
        brace_joints=brace_joints,
        spans=spans,
        columns_at={node: column for column, node in nodes.of_column.items() if column in below},
        walls_at={node: [wall for wall in walls if wall in below] for node, walls in walls_at.items()},
        stacked=supports.stacked,
        free_ends=_free_ends(spans, bearing),
        near_misses=_near_misses(nodes),
    )
    _require_support(floor, layout)
    return layout


def _bodies(uprights: Sequence[Member], nodes: Nodes, panels: FloorPanels) -> dict[Member | Panel, Body]:
    """What each column, lone wall and panel moves with, in the members' order."""
    bodies: dict[Member | Panel, Body] = {}
    for member in uprights:
        if member.kind == "column":
            bodies[member] = body_at(nodes.of_column[member], nodes, panels)
        else:
            bodies |= {part: part for part in parts_of(member, panels.of_wall)}
    return bodies


class _Joints:
    """Numbers a floor's joints in the order that they are asked for. Bodies that are tied together are one joint."""

    def __init__(self, ties: list[tuple[Body, Body]]) -> None:
        self.positions: list[Point] = []
        self._tied = Groups(ties)
        self.numbers: dict[Body, int] = {}

    def number(self, body: Body) -> int:
        leader = self._tied.leader(body)
        if leader not in self.numbers:
            self.numbers[leader] = len(self.positions)
            self.positions.append(leader if isinstance(leader, tuple) else leader.centre)
        return self.numbers[leader]

    def span(self, cut: Cut) -> Span:
        return Span(
            beam=cut.beam,
            start=cut.start,
            end=cut.end,
            start_joint=self.number(cut.start_body),
            end_joint=self.number(cut.end_body),
            in_wall=bool(cut.walls),
            beam_ends=cut.beam_ends,
            wall_ends=cut.wall_ends,
        )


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


def _require_braces_apart(braces: Sequence[Member]) -> None:
    between: dict[tuple[Point, Point], Member] = {}
    for brace in braces:
        earlier = between.setdefault((brace.start, brace.end), brace)
        if earlier is not brace:
            raise overlap_error(brace, earlier)


def _require_brace_ends(floor: _FloorMembers, nodes: Nodes, index: int) -> None:
    """A brace ends on a column, a wall or a beam. Another brace does not hold it."""
    held = set(chain(nodes.of_column.values(), *nodes.along_beam.values()))
    ends = [(brace, brace.end, "to_m") for brace in floor.braces_below]
    ends += [(brace, brace.start, "from_m") for brace in floor.braces_above]
    for brace, point, key in ends:
        node = nodes.of_brace_end[point]
        if node not in held and not nodes.walls_at[node]:
            message = _(
                "{member} ends on nothing at {point}, on the floor of storey {storey}. End it on a column, a wall or a beam, or change its storeys.",
                member=brace.label,
                point=point_text(point),
                storey=index + 1,
            )
            raise InputError(message, (*brace.path, key))


def _require_support(floor: _FloorMembers, layout: Layout) -> None:
    """Everything is connected to the storey below. Whether hinges leave it stable is for the solver to find."""
    joint_of = layout.joint_of
    spans = layout.spans
    links: list[tuple[int | Point, int | Point]] = [(span.start_joint, span.end_joint) for span in spans]
    links += [(_GROUND, joint_of[part]) for member in floor.below for part in parts_of(member, layout.panels)]
    links += [(_GROUND, layout.brace_joints[brace.end]) for brace in floor.braces_below]
    for joint, body in layout.in_joined_walls.items():
        stretch = body.stretch if isinstance(body, Patch) else body
        links += [(joint, stretch.start), (joint, stretch.end)]
    connected = Groups(links)
    ground = connected.leader(_GROUND)
    for member in floor.starting:
        if connected.leader(joint_of[parts_of(member, layout.panels)[0]]) != ground:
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
