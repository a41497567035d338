"""Members in one plane of bending, with their hinges and rigid zones. Each array has an entry for each member.

An end's rotation is measured from the chord. Between the zones lies the flexible part, a Timoshenko bar.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from cortante.core.geometry.ends import Ends
from cortante.core.geometry.loads import STATIONS
from cortante.core.geometry.plan import Array


class Bending(NamedTuple):
    """Some members' bending, in m and kN."""

    lengths: Array
    zones: Array  # member × (start, end)
    rigidity: Array  # E·I
    flexible: Array  # member × 2 × 2: from the rotations at the ends of the flexible part to its moments, over E·I

    @property
    def flexible_lengths(self) -> Array:
        lengths: Array = self.lengths - self.zones.sum(axis=1)
        return lengths

    @property
    def through_zones(self) -> Array:
        """From the joints' rotations to those of the flexible part, whose chord turns as the zones do."""
        matrix: Array = np.eye(2) + (self.zones / self.flexible_lengths[:, None])[:, None, :]
        return matrix


def bending_of(lengths: Array, rigidity: Array, shear_rigidity: Array, ends: Sequence[Ends]) -> Bending:
    """`rigidity` is E·I, and `shear_rigidity` G times the shear area."""
    zones = np.array([each.zones for each in ends])
    is_fixed = ~np.array([each.hinges for each in ends])
    clear = lengths - zones.sum(axis=1)
    phi = 12 * rigidity / (shear_rigidity * clear**2)  # Timoshenko's ratio of shear to bending flexibility
    both_fixed = is_fixed.all(axis=1)
    near = np.where(both_fixed, (4 + phi) / (1 + phi), 12 / (4 + phi)) / clear
    matrix = np.zeros((len(lengths), 2, 2))
    matrix[:, 0, 0] = near * is_fixed[:, 0]
    matrix[:, 1, 1] = near * is_fixed[:, 1]
    matrix[:, 0, 1] = matrix[:, 1, 0] = both_fixed * (2 - phi) / ((1 + phi) * clear)
    return Bending(lengths, zones, rigidity, matrix)


def joint_stiffness(bending: Bending, ends: Sequence[Ends]) -> Array:
    """From the rotations of the two joints to the moments at their centres: member × 2 × 2."""
    through = bending.through_zones
    matrix: Array = bending.rigidity[:, None, None] * (through.transpose(0, 2, 1) @ bending.flexible @ through)
    for index, each in enumerate(ends):
        if each.is_pinned:
            matrix[index] = _with_a_free_start(matrix[index], each)
    return matrix


def _with_a_free_start(matrix: Array, ends: Ends) -> Array:
    """A pinned base is under any zone. With a hinge further up, the member is a link that resists nothing."""
    (start, mixed), (_same, end) = matrix
    freed = np.zeros((2, 2))
    if ends.hinges == (False, False):
        freed[1, 1] = end - mixed**2 / start
    elif not ends.hinges[1] and not ends.zones[0]:
        freed[1, 1] = end  # the hinge is the pin itself
    return freed


def held_moments(bending: Bending, loads: Array) -> Array:
    """What keeps the joints from turning under loads at the stations: member × (start, end) × case.

    They follow the right-hand rule about the axis to the left of the member, so hogging is negative at its start.
    """
    places = STATIONS * bending.lengths[:, None]  # member × station
    start_zone = bending.zones[:, :1]
    end_zone = bending.zones[:, 1:]
    clear = bending.flexible_lengths[:, None]
    past = ((places - start_zone) / clear).clip(0, 1)  # the share of the flexible part that is before the load
    ahead = 1 - past

    # Under a unit load: E·I times the end rotations of the flexible part if simply supported, and the zones' moments.
    rotations = np.stack([1 + ahead, -1 - past], axis=1) * (clear**2 * past * ahead / 6)[:, None]
    on_start_zone = -ahead * np.minimum(places, start_zone)
    on_end_zone = past * np.minimum(bending.lengths[:, None] - places, end_zone)
    restraint = bending.through_zones.transpose(0, 2, 1) @ bending.flexible @ rotations
    moments: Array = (np.stack([on_start_zone, on_end_zone], axis=1) - restraint) @ loads
    return moments
