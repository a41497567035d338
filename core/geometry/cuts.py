"""A floor's beams, cut at their nodes, and what holds the end of each member."""

from collections.abc import Collection, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from cortante.core.common.errors import FieldPath
from cortante.core.geometry.meetings import SNAP, overlap_error
from cortante.core.geometry.members import PARALLEL, Member
from cortante.core.geometry.nodes import Nodes
from cortante.core.geometry.panels import Panel, Panels, panel_at
from cortante.core.geometry.patches import FloorPanels, Patch
from cortante.core.geometry.plan import midpoint, point_along
from cortante.core.project.fields import Point

Body = Member | Panel | Patch | Point
"""What moves as one in a floor: a lone wall's whole section, a part of joined walls, or a node that is in no wall."""


class Cut(NamedTuple):
    """A span before the joints are numbered, with the body that holds each end."""

    beam: Member
    start: Point
    end: Point
    start_body: Body
    end_body: Body
    walls: list[Member]  # those that it lies in or under
    beam_ends: tuple[bool, bool]
    wall_ends: tuple[bool, bool]


def cut_beams(nodes: Nodes, panels: FloorPanels, below: Collection[Member]) -> list[Cut]:
    """Cut each beam at its nodes, and at those of the panels along it. Two beams between the same nodes are refused."""
    taken: dict[frozenset[Point], Member] = {}
    cuts: list[Cut] = []
    for beam, along in nodes.along_beam.items():
        for start, end in pairwise(along):
            ends = frozenset((start, end))
            if ends in taken:
                raise overlap_error(beam, taken[ends])
            taken[ends] = beam
            # A span that lies in one wall is part of that wall, whatever else its ends touch.
            at_both = [wall for wall in nodes.walls_at[start] if wall in nodes.walls_at[end]]
            start_wall = _wall_for(beam, at_both or nodes.walls_at[start])
            end_wall = _wall_for(beam, at_both or nodes.walls_at[end])
            cut = Cut(
                beam=beam,
                start=start,
                end=end,
                start_body=_body_on(start_wall, start, panels),
                end_body=_body_on(end_wall, end, panels),
                walls=at_both,
                beam_ends=(start == along[0], end == along[-1]),
                wall_ends=(_is_in_plane(beam, start_wall), _is_in_plane(beam, end_wall)),
            )
            if at_both and start_wall and start_wall in panels.of_wall:
                is_under = not any(wall in below for wall in at_both)
                cuts += _along_panels(cut, start_wall, panels.of_wall, is_under=is_under)
            else:
                cuts.append(cut)
    return cuts


def body_at(node: Point, nodes: Nodes, panels: FloorPanels) -> Body:
    """What holds a column or a brace. Of the lone walls at a corner, it is tied to only one: the longest."""
    walls = _longest_first(nodes.walls_at[node])
    if walls and walls[0] in panels.of_wall:
        return panels.among_walls(walls, node)
    return walls[0] if walls else node


def _body_on(wall: Member | None, node: Point, panels: FloorPanels) -> Body:
    if wall is None:
        return node
    if wall in panels.of_wall:
        return panels.on_a_wall(wall, node)
    return wall


def _along_panels(cut: Cut, wall: Member, panels: Panels, *, is_under: bool) -> Iterator[Cut]:
    """A beam within a wall only follows each panel. One under a wall that starts on it bends from panel to panel."""
    beam = cut.beam
    first = beam.station(cut.start) + SNAP
    last = beam.station(cut.end) - SNAP
    stations = sorted(beam.station(panel.end) for panel in panels[wall])
    inner = [point_along(beam.start, beam.angle, station) for station in stations if first < station < last]
    for start, end in pairwise([cut.start, *inner, cut.end]):
        middle = midpoint(start, end)
        yield cut._replace(
            start=start,
            end=end,
            start_body=panel_at(wall, panels[wall], start if is_under else middle),
            end_body=panel_at(wall, panels[wall], end if is_under else middle),
            beam_ends=(cut.beam_ends[0] and start == cut.start, cut.beam_ends[1] and end == cut.end),
        )


def _is_in_plane(beam: Member, wall: Member | None) -> bool:
    return wall is not None and wall.slant(beam) < PARALLEL


def _wall_for(beam: Member, walls: Sequence[Member]) -> Member | None:
    """Of the walls at its end, a beam takes the one that most nearly runs its way, and of those the longest."""
    if not walls:
        return None
    candidates = _longest_first(walls)
    slants = [round(wall.slant(beam), 3) for wall in candidates]
    return candidates[slants.index(min(slants))]


def _longest_first(walls: Sequence[Member]) -> list[Member]:
    """Walls that are equally long, to the millimetre, go in the order of their rows."""

    def rank(wall: Member) -> tuple[float, FieldPath]:
        return -round(wall.length, 3), wall.path

    return sorted(walls, key=rank)
