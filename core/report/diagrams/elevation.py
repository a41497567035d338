"""The members in a plane under one case. A place in it is a station and a height, in m."""

import math
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from cortante.core.frame.bending import Bending
from cortante.core.frame.end_forces import EndForces, storey_forces
from cortante.core.frame.span_forces import span_forces
from cortante.core.geometry.loads import STRETCHES
from cortante.core.geometry.members import Member
from cortante.core.geometry.panels import Panel, panel_at
from cortante.core.geometry.plan import Array
from cortante.core.project.fields import Point
from cortante.core.report.diagrams.cases import DiagramCase
from cortante.core.report.diagrams.planes import Plane

_SHARES = np.linspace(0, 1, STRETCHES + 1)

_BETWEEN_ENDS = np.column_stack([1 - _SHARES, _SHARES])
_UNDER_A_KINK = np.minimum(np.outer(_SHARES, 1 - _SHARES), np.outer(1 - _SHARES, _SHARES))


class Bar(NamedTuple):
    """A member in one storey. Its forces are at equal steps from its start, which is its left end or its foot."""

    member: Member
    storey: int
    start: Point
    end: Point
    forces: dict[str, Array]  # "M", positive where it stretches the underside or the right side; "V"; "N", compression
    outline: Array  # point × 2: its centre line, or a wall's edge
    moved: Array  # how each of those points moves


def elevation_of(plane: Plane, case: DiagramCase, *, storeys: int | None = None) -> list[Bar]:
    """Each storey's columns, walls, braces and beams, from the bottom up, or those of the lowest few."""
    shown = case.movement.frame.storeys[:storeys]
    levels = list(accumulate((storey.bars.placement.rise for storey in shown), initial=0.0))
    bars: list[Bar] = []
    for index in range(len(shown)):
        seen = _Storey(plane, case, index, (levels[index], levels[index + 1]))
        bars += [*seen.uprights(), *seen.braces(), *seen.beams()]
    return bars


class _Storey:
    """One storey, seen in a plane."""

    def __init__(self, plane: Plane, case: DiagramCase, index: int, levels: Point) -> None:
        self._plane = plane
        self._case = case
        self._index = index
        self._foot, self._head = levels
        self._frame = case.movement.frame
        self._storey = self._frame.storeys[index]
        self._forces = storey_forces(case.movement, index)
        self._joints = {floor: case.movement.of_joints(floor)[:, case.column] for floor in (index - 1, index)}

    def uprights(self) -> Iterator[Bar]:
        for row, member in enumerate(self._storey.members):
            if self._plane.holds(member):
                own = EndForces(*(forces[row, self._case.column] for forces in self._forces.uprights))
                yield self._upright(member, row, own)

    def braces(self) -> Iterator[Bar]:
        for row, brace in enumerate(self._storey.braces.members if self._storey.braces else ()):
            if self._plane.holds(brace):
                start = (self._plane.station(brace.start), self._foot)
                end = (self._plane.station(brace.end), self._head)
                moved = [self._at_a_brace(self._index - 1, brace.start), self._at_a_brace(self._index, brace.end)]
                forces = {"N": np.full(2, -self._forces.braces[row, self._case.column])}
                yield Bar(brace, self._index, start, end, forces, np.array([start, end]), np.array(moved))

    def beams(self) -> Iterator[Bar]:
        floor = self._frame.floors[self._index]
        rows = [row for row, span in enumerate(floor.spans) if self._plane.holds(span.beam)]
        if not (rows and floor.elements):
            return
        forces = span_forces(self._case.movement, self._index)
        moments = forces.moments_at(_SHARES[None])[..., self._case.column]
        shears = forces.shears_at(_SHARES[None])[..., self._case.column]
        for row in rows:
            span = floor.spans[row]
            ends = [(self._plane.station(point), self._head) for point in (span.start, span.end)]
            held = [(span.start, span.start_joint), (span.end, span.end_joint)]
            moved = _line([self._moved(self._index, point, joint) for point, joint in held])
            moved[:, 1] -= _bow(moments[row], floor.elements.about_u, row)
            moved[:, 1] -= (moments[row] - _line(moments[row, [0, -1]])) / (
                span.beam.shear_modulus * span.beam.shape.shear_v
            )
            way = 1 if ends[0] < ends[1] else -1
            along = {"M": moments[row, ::way], "V": way * shears[row, ::way]}
            yield Bar(span.beam, self._index, min(ends), max(ends), along, _line(ends), moved)

    def _upright(self, member: Member, row: int, own: EndForces) -> Bar:
        turn = member.angle + member.shape.turn - self._plane.angle
        of_u = math.cos(turn)  # the part of each of its axes that lies along the plane
        of_v = -math.sin(turn)
        along_u = _line([own.foot_moment_v, -own.head_moment_v])
        along_v = _line([-own.foot_moment_u, own.head_moment_u])
        forces = {
            "M": of_u * along_u + of_v * along_v,
            "V": np.full(2, of_u * own.shear_u + of_v * own.shear_v),
            "N": -np.array([own.foot_axial, own.head_axial]),
        }
        station = self._plane.station(member.centre)
        ends = [(station, self._foot), (station, self._head)]
        if member.kind == "wall":
            below = self._index - 1
            corners = [
                (below, member.start),
                (below, member.end),
                (self._index, member.end),
                (self._index, member.start),
            ]
            corners.append(corners[0])
            outline = [(self._plane.station(at), self._foot if floor == below else self._head) for floor, at in corners]
            moved = np.array([self._on_an_upright(floor, member, at) for floor, at in corners])
            return Bar(member, self._index, ends[0], ends[1], forces, np.array(outline), moved)
        bars = self._storey.bars
        bar = int(np.searchsorted(self._storey.owners, row))
        moved = _line([self._on_an_upright(floor, member, member.start) for floor in (self._index - 1, self._index)])
        moved[:, 0] += of_u * _bow(along_u, bars.about_v, bar) + of_v * _bow(along_v, bars.about_u, bar)
        return Bar(member, self._index, ends[0], ends[1], forces, _line(ends), moved)

    def _on_an_upright(self, floor: int, member: Member, point: Point) -> Point:
        layout = self._frame.floors[max(floor, 0)].level.layout
        part: Member | Panel = member
        if member in layout.panels:
            part = panel_at(member, layout.panels[member], point)
        return self._moved(floor, point, layout.joint_of[part])

    def _at_a_brace(self, floor: int, point: Point) -> Point:
        if floor < 0:
            return 0.0, 0.0
        return self._moved(floor, point, self._frame.floors[floor].level.layout.brace_joints[point])

    def _moved(self, floor: int, point: Point, joint: int) -> Point:
        """Along the plane, and up."""
        end = self._frame.floors[max(floor, 0)].level.freedoms.end([point], [joint])
        sway_x, sway_y, turn = self._case.movement.of_floor(floor)[:, self._case.column].tolist()
        x = sway_x - turn * (point[1] - self._frame.origin[1])
        y = sway_y + turn * (point[0] - self._frame.origin[0])
        z = float(end.lifts[0] @ self._joints[floor][end.rows[0]])
        return x * math.cos(self._plane.angle) + y * math.sin(self._plane.angle), z


def _line(ends: Sequence[Point] | Sequence[Array] | Array) -> Array:
    """From a figure, or a point, at each end to those at every step between."""
    line: Array = _BETWEEN_ENDS @ np.array(ends)
    return line


def _bow(moments: Array, bending: Bending, row: int) -> Array:
    """How far a member bends from its chord, towards the side that positive moments stretch: M/(E·I), integrated twice."""
    length = bending.lengths[row]
    start_zone, end_zone = bending.zones[row]
    bends = (_SHARES * length >= start_zone) & (_SHARES * length <= length - end_zone)
    bow: Array = length**2 / STRETCHES * _UNDER_A_KINK @ (bends * moments / bending.rigidity[row])
    return bow
