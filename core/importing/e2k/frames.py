"""The rows of columns, beams and braces."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping

from cortante.core.importing.e2k.findings import Findings
from cortante.core.importing.e2k.joints import Joints, column_angle, has_offsets
from cortante.core.importing.e2k.loads import Load, uniform
from cortante.core.importing.e2k.materials import tidy
from cortante.core.importing.e2k.objects import Drawn
from cortante.core.importing.e2k.roles import Cast, Placed, Role
from cortante.core.importing.e2k.sections import FrameSection
from cortante.core.project.fields import Point
from cortante.core.project.members import Beam, Brace, Column

_PINNED = frozenset(("M2I", "M3I", "M2J", "M3J"))
RELEASES = {(False, False): None, (True, False): "start", (False, True): "end", (True, True): "both"}
LONGEST_ZONES = 0.89  # of a member's length, just under what the model takes


class Frames:
    """The rigid zone factor that most lines have is the model's. The others get rigid ends of their own."""

    def __init__(self, cast: Cast, sections: Mapping[Drawn, FrameSection], joints: Joints, findings: Findings) -> None:
        self._sections = sections
        self._joints = joints
        self._findings = findings
        lines = [placed.drawn for placed in cast.members[Role.COLUMN] + cast.members[Role.BEAM]]
        factors = Counter(_zone_factor(line) for line in lines if not has_offsets(line))
        self.rigid_zone_factor = max(factors, key=factors.__getitem__, default=0.0)

    def columns(self, placed: Placed, heights: list[float]) -> Iterator[tuple[Column, int]]:
        """A row for each storey that it runs through. Its hinges and rigid ends are at its own two ends."""
        column, first, last = placed
        hinges = self._hinges(column)
        if column.foot is not column.corners[0]:
            hinges = (hinges[1], hinges[0])
        at_foot, at_head = self._joints.column_offsets(column, last)
        for storey in range(first + 1, last + 1):
            is_lowest = storey == first + 1
            is_highest = storey == last
            offsets = (at_foot * is_lowest, at_head * is_highest)
            row = Column(
                name=column.name,
                at_m=(column.head.at,),
                section=self._sections[column].name,
                angle_deg=column_angle(column),
                releases=RELEASES[hinges[0] and is_lowest, hinges[1] and is_highest],
                rigid_ends_m=self._rigid_ends(column, offsets, heights[storey - 1]),
            )
            yield row, storey

    def beam(self, placed: Placed, offsets: Point, loads: list[Load]) -> Beam:
        beam = placed.drawn
        start, end = beam.corners
        if beam.assigned.number("ANG", 0.0) % 180:
            self._findings.note("turned_beams", beam.name)
        dead, live = gravity_loads(beam, loads, self._findings)
        return Beam(
            name=beam.name,
            from_m=start.at,
            to_m=end.at,
            section=self._sections[beam].name,
            releases=RELEASES[self._hinges(beam)],
            rigid_ends_m=self._rigid_ends(beam, offsets, math.dist(start.at, end.at)),
            dead_kN_m=dead,
            live_kN_m=live,
        )

    def brace(self, placed: Placed) -> Brace:
        brace = placed.drawn
        released = _released(brace)
        if not released >= _PINNED:
            self._findings.note("brace_moments", brace.name)
        if released - _PINNED - {"TI", "TJ"}:
            self._findings.note("releases", brace.name)
        return Brace(name=brace.name, from_m=brace.foot.at, to_m=brace.head.at, section=self._sections[brace].name)

    def _hinges(self, line: Drawn) -> tuple[bool, bool]:
        """At its ends i and j. Ours free both moments; in a level beam, the rigid floor leaves M2 nothing to do."""
        released = _released(line)
        if not released:
            return False, False
        ends = [end for end in "IJ" if f"M3{end}" in released]
        taken = {moment + end for end in ends for moment in ("M2", "M3")}
        is_level = line.corners[0].level == line.corners[1].level
        if released - taken or (taken - released and not is_level):
            self._findings.note("releases", line.name)
        return "I" in ends, "J" in ends

    def _rigid_ends(self, line: Drawn, offsets: Point, length: float) -> Point | None:
        """None where the model's factor gives the same. A stub that lies within a joint keeps some length to bend."""
        factor = _zone_factor(line)
        rigid = factor * sum(offsets)
        if rigid > LONGEST_ZONES * length:
            factor *= LONGEST_ZONES * length / rigid
            self._findings.note("short_spans", line.name)
        elif factor == self.rigid_zone_factor and not (factor and has_offsets(line)):
            return None
        return tidy(factor * offsets[0]), tidy(factor * offsets[1])


def gravity_loads(drawn: Drawn, loads: list[Load], findings: Findings) -> Point:
    """The uniform dead and live loads on a beam or a slab. Ours act only downwards."""
    if not loads:
        return 0.0, 0.0
    dead = tidy(uniform(loads, "dead"))
    live = tidy(uniform(loads, "live"))
    if min(dead, live) < 0:
        findings.note("upward_loads", drawn.name)
    return max(dead, 0.0), max(live, 0.0)


def _zone_factor(line: Drawn) -> float:
    return line.assigned.number("RIGIDZONE", 0.0)


def _released(line: Drawn) -> frozenset[str]:
    words = frozenset(line.assigned.choice("RELEASE").split())
    if "PINNED" in words:
        return (words - {"PINNED"}) | _PINNED
    return words
