"""The vertical planes along which the model can be seen: its grid lines, and the lines of the members off the grid."""

import math
from itertools import chain
from typing import NamedTuple

from cortante.core.common.language import _
from cortante.core.geometry.description import description_of, members_of
from cortante.core.geometry.grid_lines import grid_lines
from cortante.core.geometry.members import PARALLEL, Member
from cortante.core.geometry.plan import TOLERANCE, along_and_across, angle_of
from cortante.core.project.fields import Point
from cortante.core.project.records import Project


class Plane(NamedTuple):
    """It is seen with its stations growing to the right. `marks` are those of the grid lines that cross it."""

    name: str
    origin: Point
    angle: float
    marks: dict[str, float]

    @property
    def axis(self) -> str:
        """The one that it more nearly runs along."""
        return "x" if abs(math.cos(self.angle)) >= abs(math.sin(self.angle)) else "y"

    def station(self, point: Point) -> float:
        along, _across = along_and_across(self.origin, self.angle, point)
        return along

    def holds(self, member: Member) -> bool:
        """Whether it runs through the member's section from end to end."""
        if member.kind != "column" and abs(math.sin(member.angle - self.angle)) > PARALLEL:
            return False
        reach = TOLERANCE + min(member.shape.width, member.shape.depth) / 2
        return all(
            abs(along_and_across(self.origin, self.angle, end)[1]) <= reach for end in (member.start, member.end)
        )


def planes_of(project: Project) -> list[Plane]:
    """The numbered lines, then the lettered ones, then the rest. One with nothing but columns counts only if they have no other."""
    members = members_of(description_of(project))
    every = list(dict.fromkeys(chain(*members.uprights, *members.beams, *members.braces)))
    grid = grid_lines(project)
    lines = [Plane(_("Line {name}", name=name), (0.0, y), 0.0, grid.lettered) for name, y in grid.numbered.items()]
    lines += [
        Plane(_("Line {name}", name=name), (x, 0.0), math.pi / 2, grid.numbered) for name, x in grid.lettered.items()
    ]
    held = [[member for member in every if plane.holds(member)] for plane in lines]
    is_frame = [any(member.kind != "column" for member in on_it) for on_it in held]
    shown = set(chain(*(on_it for on_it, counts in zip(held, is_frame, strict=True) if counts)))
    planes = [plane for plane, on_it, counts in zip(lines, held, is_frame, strict=True) if counts or set(on_it) - shown]
    left = [member for member in every if member.kind != "column" and member not in shown]
    while left:
        start, end = sorted((left[0].start, left[0].end))
        planes.append(Plane(left[0].label, start, angle_of(start, end), {}))
        left = [member for member in left[1:] if not planes[-1].holds(member)]
    return planes
