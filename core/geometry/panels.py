"""Joined walls, cut into panels. Panels that end at one point share their vertical movement there."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import chain, pairwise

from msgspec import Struct

from cortante.core.common.errors import InputError
from cortante.core.common.language import _
from cortante.core.geometry.groups import Groups
from cortante.core.geometry.junctions import WallLine, wall_lines
from cortante.core.geometry.members import Member, Members, walls_among
from cortante.core.geometry.plan import along_and_across, angle_of, midpoint, point_between
from cortante.core.project.fields import Point

LONGEST_PANEL = 1.5  # m
MOST_PANELS = 1000  # in a storey
MOST_PANELS_IN_ALL = 24_000
MOST_WALL_PLACES = 3000  # different ones in plan, over all the storeys
_ROUNDING = 1e-6


class Panel(Struct, frozen=True):
    """A stretch of plan between two nodes. Walls that stand over one another have the very same ones."""

    start: Point
    end: Point

    @property
    def centre(self) -> Point:
        return midpoint(self.start, self.end)

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)

    @property
    def angle(self) -> float:
        return angle_of(self.start, self.end)


Panels = dict[Member, tuple[Panel, ...]]
"""Those of each wall that is joined to another. A wall that is not here stays one bar."""


@lru_cache(maxsize=2)
def panels_of(members: Members) -> Panels:
    """Each joined wall's panels, cut at every end and junction of any storey. Too many are refused."""
    if not members.options.joined_walls:
        return {}
    at_place = defaultdict(list)
    for wall in walls_among(dict.fromkeys(chain(*members.uprights))):
        at_place[frozenset((wall.start, wall.end))].append(wall)
    if len(at_place) > MOST_WALL_PLACES:
        raise _too_many(
            _("The walls stand in over {most} different places, which is the model's limit."), MOST_WALL_PLACES
        )
    alike = {max(walls, key=_thickness): walls for walls in at_place.values()}
    count = len(members.uprights)
    shares = {first: sum(_flexibility(wall, count) for wall in walls) for first, walls in alike.items()}
    lines = [line for line in wall_lines(shares) if line.meets_another or len(line.nodes) > 2]
    found: Panels = {}
    for line in lines:
        for standing_in, panels in _cut(line).items():
            found |= dict.fromkeys(alike[standing_in], panels)
    _require_few_panels(members, found)
    return found


def parts_of(member: Member, panels: Panels) -> Sequence[Member | Panel]:
    """A joined wall's panels. Any other wall, or a column, is its own only part."""
    if member in panels:
        return panels[member]
    return (member,)


def panel_at(wall: Member, panels: Sequence[Panel], point: Point) -> Panel:
    """The panel of a wall that a point is on. At a node it is the one nearer to the wall's middle."""

    def rank(panel: Panel) -> tuple[float, float]:
        station, _across = along_and_across(panel.start, panel.angle, point)
        beyond = max(-station, station - panel.length, 0.0)
        return round(beyond, 3), round(math.dist(panel.centre, wall.centre), 3)

    return min(panels, key=rank)


def joined_groups(uprights: Iterable[Member], panels: Panels) -> list[list[Member]]:
    """A storey's walls that have panels, in the groups that work together."""
    walls = [wall for wall in uprights if wall in panels]
    nodes = Groups((panel.start, panel.end) for wall in walls for panel in panels[wall])
    groups = defaultdict(list)
    for wall in walls:
        groups[nodes.leader(panels[wall][0].start)].append(wall)
    return list(groups.values())


def working_together(members: Members, storey: int) -> list[list[Member]]:
    """A storey's groups of two or more joined walls."""
    return [walls for walls in joined_groups(members.uprights[storey], panels_of(members)) if len(walls) > 1]


def _thickness(wall: Member) -> float:
    return wall.shape.depth


def _flexibility(wall: Member, storey_count: int) -> float:
    """Roughly what it adds to the top storey's drift as a flange: the moment grows as the square of the depth below the roof."""
    moments = sum((storey_count - storey - 0.5) ** 2 for storey in wall.storeys)
    return moments * wall.length / (wall.stiffness_factor * wall.modulus * _thickness(wall))


def _cut(line: WallLine) -> Panels:
    """Each stretch between two nodes of a line becomes equal panels."""
    panels: list[Panel] = []
    first_at = {line.nodes[0]: 0}
    for start, end in pairwise(line.nodes):
        count = max(math.ceil(math.dist(start, end) / LONGEST_PANEL - _ROUNDING), 1)
        inner = [point_between(start, end, index / count) for index in range(1, count)]
        panels += [Panel(*ends) for ends in pairwise([start, *inner, end])]
        first_at[end] = len(panels)
        if len(panels) > MOST_PANELS_IN_ALL:
            raise _too_many_in_all()
    found = {}
    for wall, ends in line.ends.items():
        first, last = sorted(first_at[end] for end in ends)
        if first == last:
            message = _(
                "{member} lies within the thickness of other walls. Remove it, or make it longer.", member=wall.label
            )
            raise InputError(message, (*wall.path, "to_m"))
        found[wall] = tuple(panels[first:last])
    return found


def _require_few_panels(members: Members, panels: Panels) -> None:
    counts = [sum(len(panels.get(member, ())) for member in uprights) for uprights in members.uprights]
    if max(counts) > MOST_PANELS:
        raise _too_many(
            _("The joined walls make over {most} panels in a storey, which is the model's limit."), MOST_PANELS
        )
    if sum(counts) > MOST_PANELS_IN_ALL:
        raise _too_many_in_all()


def _too_many_in_all() -> InputError:
    return _too_many(
        _("The joined walls make over {most} panels in all, which is the model's limit."), MOST_PANELS_IN_ALL
    )


def _too_many(finding: str, most: int) -> InputError:
    remedy = _("Check that they are in metres, and leave out the partitions.")
    return InputError(f"{finding.format(most=most)} {remedy}", ("walls",))
