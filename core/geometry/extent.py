"""How far a floor of the model extends in plan."""

from functools import lru_cache

from cortante.core.geometry.description import description_of, members_of
from cortante.core.geometry.members import Member
from cortante.core.geometry.plan import TOLERANCE
from cortante.core.geometry.slabs import slabs_on
from cortante.core.project.fields import Point
from cortante.core.project.members import Slab
from cortante.core.project.records import Project


def plan_box(project: Project, storey: int) -> tuple[Point, Point] | None:
    """The lower left and upper right corners of the box around a floor's slabs and members. None if it has neither."""
    members = members_of(description_of(project))
    return _box(members.uprights[storey] + members.beams[storey], slabs_on(project.slabs, storey))


def plan_size(project: Project, storey: int) -> Point | None:
    """The size of that box along X and along Y, in m. It is never zero, even where the members are in one line."""
    box = plan_box(project, storey)
    if box is None:
        return None
    (left, bottom), (right, top) = box
    return max(right - left, TOLERANCE), max(top - bottom, TOLERANCE)


@lru_cache(maxsize=2)
def _box(members: tuple[Member, ...], slabs: tuple[Slab, ...]) -> tuple[Point, Point] | None:
    points = [point for member in members for point in (member.start, member.end)]
    points += [point for slab in slabs for point in slab.outline_m]
    if not points:
        return None
    xs, ys = zip(*points, strict=True)
    return (min(xs), min(ys)), (max(xs), max(ys))
