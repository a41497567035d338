"""What kind of structure the model's members make, to compare with the one that is declared."""

import math
from itertools import chain, pairwise
from operator import attrgetter
from typing import NamedTuple

from cortante.core.common.numbers import exceeds
from cortante.core.geometry.layout import Layout, Span
from cortante.core.geometry.members import Member, Members
from cortante.core.geometry.plan import TOLERANCE
from cortante.core.project.fields import Point
from cortante.core.project.items import is_concrete

_ALONG = 0.5  # a wall or beam within 60° of a direction resists it
_SKEW = 0.02  # the sine of twice the angle to the axes
_LEAST_CONTINUED = 0.8  # of a wall's length or a column's width, for it to go on below


class Framing(NamedTuple):
    """`uprights` are each storey's columns and walls, and `stopping` those that do not go on to the storey below."""

    uprights: list[tuple[Member, ...]]
    members: list[Member]  # every column and wall, once
    stopping: list[Member]
    beams: set[Member]
    moment_beams: set[Member]  # those that are joined to a column under them, with no hinge between
    braces: list[tuple[Member, ...]]  # by storey

    def walls(self, axis: str) -> list[list[Member]]:
        """Each storey's walls along a direction."""
        return [[member for member in storey if is_wall_along(member, axis)] for storey in self.uprights]

    def has_walls(self, axis: str) -> bool:
        return any(is_wall_along(member, axis) for member in self.members)

    def has_beams(self, axis: str) -> bool:
        """Whether some beam along a direction makes a frame with a column."""
        return any(_is_along(beam, axis) for beam in self.moment_beams)

    def braces_along(self, axis: str) -> list[Member]:
        return [brace for brace in self.all_braces if _is_along(brace, axis)]

    def have_links(self, axis: str) -> list[bool]:
        """For each brace along a direction, in each of its storeys: whether it ends by itself on a beam."""
        found = []
        for index, braces in enumerate(self.braces):
            for brace in braces:
                if _is_along(brace, axis):
                    found.append(self._has_a_link_above(brace, index) or self._has_a_link_below(brace, index))
        return found

    def _has_a_link_above(self, brace: Member, index: int) -> bool:
        heads = [other.end for other in self.braces[index] if other is not brace]
        going_on = [other.start for other in chain(*self.braces[index + 1 : index + 2]) if _same_way(brace, other)]
        return _is_alone(brace.end, self.uprights[index], heads + going_on)

    def _has_a_link_below(self, brace: Member, index: int) -> bool:
        if index == 0:
            return False
        feet = [other.start for other in self.braces[index] if other is not brace]
        going_on = [other.end for other in self.braces[index - 1] if _same_way(brace, other)]
        return _is_alone(brace.start, self.uprights[index - 1], feet + going_on)

    def stiffeners(self, axis: str) -> list[list[Member]]:
        """Each storey's walls and braces along a direction."""
        by_storey = zip(self.walls(axis), self.braces, strict=True)
        return [walls + [brace for brace in braces if _is_along(brace, axis)] for walls, braces in by_storey]

    def inertia_factors(self, axis: str) -> set[float]:
        """Those of the columns, and of the walls and beams along a direction."""
        members = chain(self.members, self.beams)
        return {member.stiffness_factor for member in members if member.kind == "column" or _is_along(member, axis)}

    def is_cracked(self, axis: str) -> bool:
        return any(factor < 1 for factor in self.inertia_factors(axis))

    def spreads(self, side: int) -> list[float]:
        """By storey, how far its columns and walls spread along one axis, in m. It is zero for those in one line."""
        found: list[float] = []
        for index, storey in enumerate(self.uprights):
            if index and storey == self.uprights[index - 1]:
                found.append(found[-1])
                continue
            positions = [point[side] for member in storey for point in (member.start, member.end)]
            spread = max(positions) - min(positions)
            found.append(spread if spread > TOLERANCE else 0.0)
        return found

    def stopping_walls(self, axis: str) -> list[Member]:
        return [member for member in self.stopping if is_wall_along(member, axis)]

    def other_than_concrete(self, axis: str) -> list[Member]:
        """The walls along a direction whose material does not count as concrete."""
        walls = [member for member in self.members if is_wall_along(member, axis)]
        return [wall for wall in walls if not is_concrete(wall.material.concrete, wall.material.unit_weight_kN_m3)]

    @property
    def all_braces(self) -> list[Member]:
        """Each one once, in the order of their rows."""
        return sorted(set(chain(*self.braces)), key=attrgetter("path"))

    @property
    def columns(self) -> list[Member]:
        return [member for member in self.members if member.kind == "column"]

    @property
    def narrowing(self) -> list[Member]:
        """The columns that stand on one over 20% narrower."""
        found = []
        for below, above in pairwise(self.uprights):
            lower = {member.start: member for member in below if member.kind == "column"}
            columns = [member for member in above if member.kind == "column" and member.start in lower]
            found += [column for column in columns if _is_narrower(lower[column.start], column)]
        return found

    @property
    def has_skew_walls(self) -> bool:
        return any(_is_skew(member) for member in self.members if member.kind == "wall")

    @property
    def has_skew_members(self) -> bool:
        """A column that is as stiff one way as the other has no direction."""
        directed = [
            member for member in self.members if not math.isclose(member.shape.inertia_u, member.shape.inertia_v)
        ]
        return any(map(_is_skew, chain(directed, self.beams, *self.braces)))

    @property
    def has_offsets(self) -> bool:
        """Whether some column or wall is not centred on one below it."""
        changes = [(below, above) for below, above in pairwise(self.uprights) if above != below]
        return any(_centres(above) - _centres(below) for below, above in changes)


def is_wall_along(member: Member, axis: str) -> bool:
    """Whether it is a wall that resists forces along X, or along Y. A diagonal one does both."""
    return member.kind == "wall" and _is_along(member, axis)


def framing_of(members: Members, floors: list[Layout]) -> Framing:
    """Sum up each storey's columns and walls, and the floor on top of it."""
    uprights = members.uprights
    stopping = []
    for index, (below, above) in enumerate(pairwise(uprights)):
        starting = [member for member in above if member.storeys.start > index]
        stopping += [member for member in starting if not _goes_on(member, below, floors[index])]
    distinct = {id(floor): floor for floor in floors}.values()
    return Framing(
        uprights=uprights,
        members=list(dict.fromkeys(chain(*uprights))),
        stopping=stopping,
        beams={span.beam for floor in distinct for span in floor.spans},
        moment_beams={span.beam for floor in distinct for span in floor.spans if _takes_moment(span, floor)},
        braces=members.braces,
    )


def _takes_moment(span: Span, floor: Layout) -> bool:
    ends = zip((span.start, span.end), span.hinges, strict=True)
    columns = [floor.columns_at[node] for node, is_hinged in ends if node in floor.columns_at and not is_hinged]
    return any(not column.hinges[1] for column in columns)


def _is_alone(point: Point, uprights: tuple[Member, ...], others: list[Point]) -> bool:
    in_an_upright = any(member.covers(point) for member in uprights)
    return not in_an_upright and all(math.dist(point, other) > TOLERANCE for other in others)


def _same_way(brace: Member, other: Member) -> bool:
    return math.cos(brace.angle - other.angle) > _ALONG


def _centres(members: tuple[Member, ...]) -> set[Point]:
    return {member.centre for member in members}


def _goes_on(member: Member, below: tuple[Member, ...], floor: Layout) -> bool:
    """A wall goes on over walls in its own plane. A column does over anything within a third of its width."""
    if member.kind == "column":
        reach = min(member.shape.width, member.shape.depth) / 3
        return any(other.gap(member.start) <= max(reach, other.reach) for other in below)
    under = [lower for upper, lower in floor.stacked if upper is member]
    length = sum(abs(member.station(wall.end) - member.station(wall.start)) for wall in under)
    return not exceeds(_LEAST_CONTINUED * member.length, length)


def _is_along(member: Member, axis: str) -> bool:
    projection = math.cos(member.angle) if axis == "x" else math.sin(member.angle)
    return exceeds(abs(projection), _ALONG)


def _is_skew(member: Member) -> bool:
    return abs(math.sin(2 * member.angle)) > _SKEW


def _is_narrower(lower: Member, upper: Member) -> bool:
    sizes = [lower.shape.width, lower.shape.depth]
    if lower.slant(upper) > math.sqrt(0.5):  # one is turned across the other
        sizes.reverse()
    width, depth = sizes
    return exceeds(_LEAST_CONTINUED * upper.shape.width, width) or exceeds(_LEAST_CONTINUED * upper.shape.depth, depth)
