"""What kind of structure the model's members make, to compare with the one that is declared."""

import math
from itertools import pairwise
from typing import NamedTuple

from cortante.core.numbers import exceeds
from cortante.core.structure.condensation import Frame
from cortante.core.structure.layout import Layout
from cortante.core.structure.members import Member
from cortante.core.weights.items import is_concrete

_ALONG = 0.5  # a wall within 60° of a direction resists it
_SKEW = 0.02  # the sine of twice the angle to the axes
_LEAST_CONTINUED = 0.8  # of a wall's length, for it to go on below


class Framing(NamedTuple):
    """`uprights` are each storey's columns and walls, and `stopping` those that do not go on to the storey below."""

    uprights: list[tuple[Member, ...]]
    stopping: list[Member]
    has_beams: bool
    is_cracked: bool

    def walls(self, axis: str) -> list[list[Member]]:
        """Each storey's walls along a direction."""
        return [[member for member in storey if runs_along(member, axis)] for storey in self.uprights]

    def has_walls(self, axis: str) -> bool:
        return any(self.walls(axis))

    def stopping_walls(self, axis: str) -> list[Member]:
        return [member for member in self.stopping if runs_along(member, axis)]

    def other_than_concrete(self, axis: str) -> list[Member]:
        """The walls along a direction whose material does not count as concrete."""
        walls = dict.fromkeys(wall for storey in self.walls(axis) for wall in storey)
        return [wall for wall in walls if not is_concrete(wall.material.concrete, wall.material.unit_weight_kN_m3)]

    @property
    def has_columns(self) -> bool:
        return any(member.kind == "column" for storey in self.uprights for member in storey)

    @property
    def has_skew_walls(self) -> bool:
        walls = (member for storey in self.uprights for member in storey if member.kind == "wall")
        return any(abs(math.sin(2 * wall.angle)) > _SKEW for wall in walls)

    @property
    def has_offsets(self) -> bool:
        """Whether some column or wall is not centred on one below it."""
        return any(
            {member.centre for member in above} - {member.centre for member in below}
            for below, above in pairwise(self.uprights)
            if above != below
        )


def runs_along(member: Member, axis: str) -> bool:
    """Whether it is a wall that resists forces along X, or along Y. A diagonal one does both."""
    projection = math.cos(member.angle) if axis == "x" else math.sin(member.angle)
    return member.kind == "wall" and exceeds(abs(projection), _ALONG)


def framing_of(frame: Frame) -> Framing:
    """Sum up a solved frame's members."""
    uprights = [storey.members for storey in frame.storeys]
    beams = {span.beam for layout in frame.layouts for span in layout.spans}
    stopping = [
        member
        for index, (below, above) in enumerate(pairwise(uprights))
        for member in above
        if member.storeys.start > index and not _goes_on(member, below, frame.layouts[index])
    ]
    return Framing(
        uprights=uprights,
        stopping=stopping,
        has_beams=bool(beams),
        is_cracked=any(member.stiffness_factor < 1 for member in beams.union(*uprights)),
    )


def _goes_on(member: Member, below: tuple[Member, ...], floor: Layout) -> bool:
    """A wall goes on over walls in its own plane. A column does over anything within a third of its width."""
    if member.kind == "column":
        reach = min(member.shape.width, member.shape.depth) / 3
        return any(other.gap(member.start) <= max(reach, other.reach) for other in below)
    under = [lower for upper, lower in floor.stacked if upper is member]
    length = sum(abs(member.station(wall.end) - member.station(wall.start)) for wall in under)
    return not exceeds(_LEAST_CONTINUED * member.length, length)
