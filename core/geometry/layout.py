"""What a floor is made of once its members are joined: joints, and spans between them."""

import math
from typing import NamedTuple

from cortante.core.geometry.members import Member
from cortante.core.geometry.panels import Panel, Panels
from cortante.core.geometry.patches import Patch
from cortante.core.project.fields import Point


class Span(NamedTuple):
    """The part of a beam between two nodes that follow each other, and the joint at each end."""

    beam: Member
    start: Point
    end: Point
    start_joint: int
    end_joint: int
    in_wall: bool  # it lies in a wall or under one, and has no forces of its own
    beam_ends: tuple[bool, bool]  # whether each of its ends is an end of the whole beam
    wall_ends: tuple[bool, bool]  # whether each is on a wall, in that wall's plane

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)

    @property
    def hinges(self) -> tuple[bool, bool]:
        """A beam has its hinges at its own ends, and not where it is split."""
        return self.beam.hinges[0] and self.beam_ends[0], self.beam.hinges[1] and self.beam_ends[1]


class Layout(NamedTuple):
    """One floor's joints and spans. A joint is a point, a panel, or a lone wall's whole section, with all that is tied to it."""

    joints: list[Point]  # where each one is
    bearing: int  # how many joints have a column, a wall or a brace; they come first, and the rest have only beams
    joint_of: dict[Member | Panel, int]  # for the columns, lone walls and panels under the floor or starting on it
    panels: Panels
    in_joined_walls: dict[int, Panel | Patch]  # the joints that move with the nodes of panels
    brace_joints: dict[Point, int]  # at the heads of the braces below, and the feet of those above
    spans: list[Span]
    columns_at: dict[Point, Member]  # the column under a node
    walls_at: dict[Point, list[Member]]  # the walls under each node
    stacked: list[tuple[Member, Member]]  # a wall that starts here and one that it continues, by growing overlap
    free_ends: list[tuple[Member, Point]]  # a beam, and an end of it that meets nothing
    near_misses: list[tuple[Member, Member]]  # a beam, and a column that it runs into without joining it

    @property
    def clear_spans(self) -> list[Span]:
        """Those that are in no wall, by row and then along each beam. They are the ones that have forces."""
        return [span for span in self.spans if not span.in_wall]

    def between_columns(self) -> list[list[Span]]:
        """Each beam's spans, in runs that are parted at the columns under it."""
        runs: list[list[Span]] = []
        for span in self.spans:
            if span.beam_ends[0] or span.start in self.columns_at:
                runs.append([])
            runs[-1].append(span)
        return runs

    def faces(self, span: Span) -> Point:
        """At each end of a span, the distance from the centre of the column under it to that column's face, or 0."""
        start, end = (
            self.columns_at[node].to_face(span.beam.angle) if node in self.columns_at else 0.0
            for node in (span.start, span.end)
        )
        return start, end
