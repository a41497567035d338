"""Where a beam, a column or a brace is tied to joined walls, and which of their nodes it turns with."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence

from msgspec import Struct

from cortante.core.geometry.members import PARALLEL, Member
from cortante.core.geometry.panels import Panel, Panels, panel_at
from cortante.core.geometry.plan import along_and_across, angle_of
from cortante.core.project.fields import Point

_SHORTEST_SLOPE = 0.75  # m: a shorter panel bends by itself, and its slope would hinge what is tied to it


class Patch(Struct, frozen=True):
    """A part of joined walls that is not just one panel. It moves as a plane."""

    stretch: Panel  # between two nodes in line, which give its slope
    across: Panel | Point  # its tilt is that of a panel, or is given by a node of a wall that crosses it

    @property
    def centre(self) -> Point:
        return self.stretch.centre


class FloorPanels:
    """The panels of the walls that are under a floor or start on it."""

    def __init__(self, uprights: Iterable[Member], panels: Panels) -> None:
        self.of_wall = panels
        self._at_node: dict[Point, list[Panel]] = defaultdict(list)
        for member in uprights:
            for panel in panels.get(member, ()):
                self._at_node[panel.start].append(panel)
                self._at_node[panel.end].append(panel)

    def on_a_wall(self, wall: Member, point: Point) -> Panel | Patch:
        """The panel that a point is on. A short one takes its slope together with its neighbours."""
        panel = panel_at(wall, self.of_wall[wall], point)
        stretch = self._long_enough(panel)
        return panel if stretch == panel else Patch(stretch, panel)

    def among_walls(self, walls: Sequence[Member], point: Point) -> Panel | Patch:
        """Where another wall crosses the first, the point turns with the slopes of both."""
        first = walls[0]
        crossing = [wall for wall in walls if wall in self.of_wall and wall.slant(first) > PARALLEL]
        if not crossing:
            return self.on_a_wall(first, point)
        stretch, other = (self._long_enough(panel_at(wall, self.of_wall[wall], point)) for wall in (first, crossing[0]))

        def offset(node: Point) -> float:
            return abs(along_and_across(stretch.start, stretch.angle, node)[1])

        return Patch(stretch, max(other.start, other.end, key=offset))

    def _long_enough(self, stretch: Panel) -> Panel:
        while stretch.length < _SHORTEST_SLOPE:
            longer = Panel(self._next_node(stretch.end, stretch.start), self._next_node(stretch.start, stretch.end))
            if longer == stretch:
                break
            stretch = longer
        return stretch

    def _next_node(self, behind: Point, node: Point) -> Point:
        """The one that follows on the line from `behind` through a node, or that same node where the walls end."""
        angle = angle_of(behind, node)
        for panel in self._at_node[node]:
            far = panel.end if panel.start == node else panel.start
            if math.cos(angle_of(node, far) - angle) > math.sqrt(1 - PARALLEL**2):
                return far
        return node
