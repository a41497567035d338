"""Joined walls in their own planes: a storey's panels that share nodes, solved together. docs/model.md has the equations.

A group's freedoms are the floor below, the uz of its nodes there, the floor above, and their uz there.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from cortante.core.frame.freedoms import add_blocks
from cortante.core.geometry.members import Member
from cortante.core.geometry.plan import Array, Indices
from cortante.core.project.fields import Point


class PanelForces(NamedTuple):
    """What the floors apply to each panel in its plane, signed as for a bar. Each is panel × case."""

    shear: Array
    foot_axial: Array
    head_axial: Array
    foot_moment: Array
    head_moment: Array


class PanelGroup(NamedTuple):
    """Panels that work together through one storey. Lengths are in m, and forces in kN."""

    nodes: list[Point]
    ends: Indices  # panel × (a, b), among the nodes
    lengths: Array
    axial_rigidity: Array  # f·E·t·L, by panel
    height: float
    shears: Array  # panel × freedom
    spread: Array  # node × panel: h/2·A⁻¹·Bᵀ, the strain that the shears add between mid-height and an end
    stiffness: Array  # freedom × freedom

    def forces(self, freedoms: Array) -> PanelForces:
        """Under a movement of the group, freedom × case. Each panel takes its own part of A times the strains."""
        count = len(self.nodes)
        mean_strain = (freedoms[6 + count :] - freedoms[3 : 3 + count]) / self.height
        shear = self.shears @ freedoms
        foot_axial, foot_moment = self._resultants(mean_strain - self.spread @ shear)
        head_axial, head_moment = self._resultants(mean_strain + self.spread @ shear)
        return PanelForces(shear, foot_axial, head_axial, foot_moment, -head_moment)

    def _resultants(self, strains: Array) -> tuple[Array, Array]:
        at_a = strains[self.ends[:, 0]]
        at_b = strains[self.ends[:, 1]]
        rigidity = self.axial_rigidity[:, None]
        return rigidity * (at_a + at_b) / 2, rigidity * self.lengths[:, None] * (at_b - at_a) / 12


def panel_group(panels: Sequence[Member], height: float, origin: Point) -> PanelGroup:
    """Each of `panels` is a stretch of wall between two nodes."""
    numbers: dict[Point, int] = {}
    ends = np.array([[numbers.setdefault(node, len(numbers)) for node in (each.start, each.end)] for each in panels])
    lengths = np.array([panel.length for panel in panels])
    areas = lengths * [panel.shape.depth for panel in panels]
    axial_rigidity = areas * [panel.stiffness_factor * panel.modulus for panel in panels]
    shear_rigidity = areas * [panel.shear_modulus for panel in panels]

    axial = np.zeros((len(numbers), len(numbers)))  # A
    add_blocks(axial, ends, np.multiply.outer(axial_rigidity / 6, [[2, 1], [1, 2]]))
    slopes = np.zeros((len(panels), len(numbers)))  # B
    slopes[np.arange(len(panels))[:, None], ends] = np.outer(1 / lengths, (-1, 1))
    spread = height / 2 * np.linalg.solve(axial, slopes.T)
    flexibility = np.diag(height / shear_rigidity) + height**2 / 6 * slopes @ spread  # F

    sway = _sway(panels, origin)
    distortions = np.hstack([-sway, height / 2 * slopes, sway, height / 2 * slopes])  # g
    shears = np.linalg.solve(flexibility, distortions)
    stiffness = distortions.T @ shears
    feet = slice(3, 3 + len(numbers))
    heads = slice(6 + len(numbers), None)
    for first, second, sign in ((feet, feet, 1), (feet, heads, -1), (heads, feet, -1), (heads, heads, 1)):
        stiffness[first, second] += sign * axial / height
    return PanelGroup(
        nodes=list(numbers),
        ends=ends,
        lengths=lengths,
        axial_rigidity=axial_rigidity,
        height=height,
        shears=shears,
        spread=spread,
        stiffness=stiffness,
    )


def _sway(panels: Sequence[Member], origin: Point) -> Array:
    """From a floor's ux, uy and θ to each panel's movement along its own line."""
    x, y = (np.array([panel.start for panel in panels]) - origin).T
    angles = np.array([panel.angle for panel in panels])
    return np.column_stack([np.cos(angles), np.sin(angles), x * np.sin(angles) - y * np.cos(angles)])
