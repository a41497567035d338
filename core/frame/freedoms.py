"""The unknowns of a floor's joints, and how a point that is tied to a joint moves with them.

A joint has three: uz, rx and ry. A panel has three too, but shares two with its neighbours: the uz of the nodes at its
ends. Its third is its tilt about its own line.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from cortante.core.geometry.layout import Layout
from cortante.core.geometry.panels import Panel
from cortante.core.geometry.patches import Patch
from cortante.core.geometry.plan import Array, Indices, along_and_across
from cortante.core.project.fields import Point


class End(NamedTuple):
    """Where some members end in plan, and how those points follow three freedoms each."""

    points: Array  # member × (x, y)
    rows: Indices  # member × 3
    follows: Array  # member × (uz, rx, ry) × 3

    @property
    def lifts(self) -> Array:
        """How each point rises with its three freedoms. A vertical load there acts on them in the same proportions."""
        return self.follows[:, 0]


class Freedoms(NamedTuple):
    """A floor's. The first `kept` belong to the joints that have a column, a wall or a brace."""

    places: Array  # joint × (x, y)
    rows: Indices  # joint × 3
    bases: Array  # joint × (uz, rx, ry) × 3: how its place moves with its freedoms
    of_node: dict[Point, int]
    kept: int
    total: int

    def end(self, points: Sequence[Point] | Array, joints: Sequence[int] | Indices) -> End:
        """Points that are tied to joints by rigid arms."""
        at = np.array(points, dtype=np.float64).reshape(-1, 2)
        chosen = np.array(joints, dtype=np.intp)
        arm_x, arm_y = (at - self.places[chosen]).T
        follows = self.bases[chosen]
        follows[:, 0] += arm_y[:, None] * follows[:, 1] - arm_x[:, None] * follows[:, 2]
        return End(at, self.rows[chosen], follows)

    def joint_with(self, row: int) -> int:
        """The first joint that has a freedom."""
        return int(np.flatnonzero((self.rows == row).any(axis=1))[0])


def freedoms_of(layout: Layout) -> Freedoms:
    """Number them in the order of the joints."""
    bases = np.tile(np.eye(3), (len(layout.joints), 1, 1))
    numbers: dict[Point | Panel | tuple[int, str], int] = {}
    rows = []
    for joint in range(len(layout.joints)):
        names: list[Point | Panel | tuple[int, str]] = [(joint, "uz"), (joint, "rx"), (joint, "ry")]
        if body := layout.in_joined_walls.get(joint):
            patch = body if isinstance(body, Patch) else Patch(body, body)
            names = [patch.stretch.start, patch.stretch.end, patch.across]  # a panel names its own tilt
            bases[joint] = _patch_basis(patch)
        rows.append([numbers.setdefault(name, len(numbers)) for name in names])
    panels = [part for part in layout.joint_of if isinstance(part, Panel)]
    return Freedoms(
        places=np.array(layout.joints),
        rows=np.array(rows),
        bases=bases,
        of_node={node: numbers[node] for panel in panels for node in (panel.start, panel.end)},
        kept=max(map(max, rows[: layout.bearing])) + 1,
        total=len(numbers),
    )


def _patch_basis(patch: Patch) -> Array:
    """Its middle rises by the mean of two nodes, and turns with their slope and its tilt."""
    stretch = patch.stretch
    cos = math.cos(stretch.angle)
    sin = math.sin(stretch.angle)
    slope = np.array([-1.0, 1.0, 0.0]) / stretch.length
    rise = np.array([0.5, 0.5, 0.0])
    tilt = np.array([0.0, 0.0, 1.0])
    if not isinstance(patch.across, Panel):  # the third freedom is then a node's uz
        along, across = along_and_across(stretch.centre, stretch.angle, patch.across)
        tilt = (tilt - rise - along * slope) / across
    return np.array([rise, cos * tilt + sin * slope, sin * tilt - cos * slope])


def add_rows(total: Array, rows: Indices, values: Array) -> None:
    """total[rows] += values, where a row may be named more than once. It is several times as fast as np.add.at."""
    if len(rows) == 1:  # one member's rows are all different
        total[rows[0]] += values[0]
        return
    targets = rows.ravel()
    addends = values.reshape(len(targets), total.shape[1])
    waiting = np.arange(len(targets))
    while len(waiting):
        _distinct, first = np.unique(targets[waiting], return_index=True)
        total[targets[waiting[first]]] += addends[waiting[first]]
        waiting = np.delete(waiting, first)


def add_blocks(total: Array, rows: Indices, blocks: Array) -> None:
    """Add each member's square block to a matrix, at its rows and at the same columns."""
    np.add.at(total, (rows[:, :, None], rows[:, None, :]), blocks)
