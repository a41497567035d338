"""A storey's columns, walls and braces, tied to the joints of the floors below and above it."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from msgspec.structs import replace

from cortante.core.frame.elements import Elements, Placement, brace_elements, vertical_elements
from cortante.core.frame.freedoms import Freedoms, add_rows
from cortante.core.frame.panel_groups import PanelGroup, panel_group
from cortante.core.geometry.ends import upright_ends
from cortante.core.geometry.layout import Layout
from cortante.core.geometry.members import Member, Members
from cortante.core.geometry.panels import Panel, joined_groups, parts_of
from cortante.core.geometry.plan import Array, Indices
from cortante.core.geometry.sections import rectangle
from cortante.core.project.fields import Point


class Level(NamedTuple):
    """A floor's joints, and their freedoms."""

    layout: Layout
    freedoms: Freedoms


class Links(NamedTuple):
    """Things of one kind that join two floors: bars, or one group of panels.

    The freedoms of each are the floor below, those at its foot, the floor above, and those at its head.
    """

    feet: Indices  # link × freedom: rows of the floor below
    heads: Indices
    stiffness: Array  # link × freedom × freedom

    @property
    def foot(self) -> slice:
        return slice(3, 3 + self.feet.shape[1])

    @property
    def head(self) -> slice:
        return slice(6 + self.feet.shape[1], None)

    @property
    def floors(self) -> Indices:
        """The three freedoms of the floor below, and then those of the floor above."""
        return np.array([0, 1, 2, *range(self.foot.stop, self.head.start)])


class JoinedWalls(NamedTuple):
    """A group of panels, and which of the storey's bars each of them is."""

    group: PanelGroup
    bars: Indices
    links: Links


class Storey(NamedTuple):
    """`bars` are the columns, the lone walls, and the panels of joined walls as they bend out of their planes."""

    members: tuple[Member, ...]  # its columns and walls
    bars: Elements
    owners: Indices  # the member that each bar is part of
    shares: Array  # each bar's share of that member
    joined: list[JoinedWalls]
    braces: Elements | None
    links: list[Links]  # all of those

    def by_bar(self, weights: Array) -> Array:
        """From the members' weights, member × case, to their bars'."""
        return self.shares[:, None] * weights[self.owners]

    def pass_up(self, matrix: Array, rows_above: int) -> Array:
        """Kᵀ·matrix, K being the coupling of the freedoms at the feet to those at the heads."""
        parts = [(links.stiffness[:, links.head, links.foot], links.feet, links.heads) for links in self.links]
        return _passed(parts, matrix, rows_above)

    def pass_down(self, matrix: Array, rows_below: int) -> Array:
        """K·matrix."""
        parts = [(links.stiffness[:, links.foot, links.head], links.heads, links.feet) for links in self.links]
        return _passed(parts, matrix, rows_below)


def storey_of(members: Members, index: int, height: float, levels: Sequence[Level], origin: Point) -> Storey:
    """The storey under the floor of that index. The base does not move, so the joints above stand in for its own."""
    uprights = members.uprights[index]
    above = levels[index]
    below = levels[max(index - 1, 0)]
    parts = [(owner, part) for owner, member in enumerate(uprights) for part in parts_of(member, above.layout.panels)]
    owners = np.array([owner for owner, _part in parts])
    sizes = np.array([part.length if isinstance(part, Panel) else 1.0 for _owner, part in parts])
    shares = sizes / np.bincount(owners, sizes)[owners]
    bars = [_bar(uprights[owner], part, share) for (owner, part), share in zip(parts, shares.tolist(), strict=True)]

    centres = [bar.centre for bar in bars]
    foot = below.freedoms.end(centres, [below.layout.joint_of[part] for _owner, part in parts])
    head = above.freedoms.end(centres, [above.layout.joint_of[part] for _owner, part in parts])
    ends = upright_ends(bars, height, above.layout, members.options, index)
    elements = vertical_elements(bars, Placement(foot, head, origin, height), ends)

    joined = []
    for walls in joined_groups(uprights, above.layout.panels):
        chosen = np.flatnonzero(np.isin(owners, [uprights.index(wall) for wall in walls]))
        group = panel_group([bars[bar] for bar in chosen], height, origin)
        feet, heads = (np.array([[level.freedoms.of_node[node] for node in group.nodes]]) for level in (below, above))
        joined.append(JoinedWalls(group, chosen, Links(feet, heads, group.stiffness[None])))
    braces = _braces(members.braces[index], height, below if index else None, above, origin)
    links = [links_of(elements), *(walls.links for walls in joined)]
    if braces:
        links.append(links_of(braces))
    return Storey(uprights, elements, owners, shares, joined, braces, links)


def links_of(elements: Elements) -> Links:
    """Bars as links between two floors."""
    return Links(elements.placement.start.rows, elements.placement.end.rows, elements.stiffness)


def _bar(member: Member, part: Member | Panel, share: float) -> Member:
    """A panel is a bar only out of its plane, with its share of the wall's torsion constant."""
    if not isinstance(part, Panel):
        return member
    whole = rectangle(part.length, member.shape.depth)
    shape = whole._replace(area=0.0, inertia_u=0.0, torsion=share * member.shape.torsion)
    return replace(member, start=part.start, end=part.end, angle=part.angle, shape=shape)


def _braces(
    braces: Sequence[Member], height: float, below: Level | None, above: Level, origin: Point
) -> Elements | None:
    if not braces:
        return None
    feet = [brace.start for brace in braces]
    heads = [brace.end for brace in braces]
    head_joints = [above.layout.brace_joints[point] for point in heads]
    if below:
        foot = below.freedoms.end(feet, [below.layout.brace_joints[point] for point in feet])
    else:
        foot = above.freedoms.end(feet, head_joints)
    return brace_elements(braces, Placement(foot, above.freedoms.end(heads, head_joints), origin, height))


def _passed(parts: list[tuple[Array, Indices, Indices]], matrix: Array, count: int) -> Array:
    """Each part has its blocks, the rows of the matrix that they take, and the rows of the result that they give."""
    blocks, sources, targets = parts[0]
    if len(parts) == 1 and _in_order(sources, len(matrix)) and _in_order(targets, count):
        return (blocks @ matrix.reshape(-1, 3, matrix.shape[1])).reshape(count, -1)
    total = np.zeros((count, matrix.shape[1]))
    for blocks, sources, targets in parts:
        add_rows(total, targets, blocks @ matrix[sources])
    return total


def _in_order(rows: Indices, count: int) -> bool:
    """Whether each member has the joint of its own number, as in most frames. It saves copying."""
    return np.array_equal(rows.ravel(), np.arange(count))
